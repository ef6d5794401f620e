from pathlib import Path

import pytest
import yaml

from cutwater.engine.calc import calculate_text
from cutwater.engine.units import parse_quantity

CASES = yaml.safe_load(Path(__file__).with_name("published.yaml").read_text("utf-8"))


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["calc"])
def test_published_figures_are_reproduced(case):
    results = calculate_text(case["calc"], case["given"]).results
    for name, (value, unit, tolerance) in case["gives"].items():
        low, high = (
            parse_quantity(f"{value + s:.8f} {unit}", results[name].kind).value
            for s in (-tolerance, tolerance)
        )
        assert low <= results[name].value <= high, name


@pytest.mark.parametrize(
    ("name", "given", "expected"),
    [
        # Well-known property values, and sums worked separately from the formula shown.
        ("liquid", "liquid=ISO VG 68; temperature=40 C", "kinematic_viscosity=68 cSt"),
        ("liquid", "liquid=propane; temperature=100 F", "vapor_pressure=188.6 psia; sg=0.472"),
        ("liquid", "liquid=NH3; temperature=-33.3 C", "vapor_pressure=1 atm"),
        ("liquid", "liquid=50% ethylene glycol; temperature=20 C", "sg=1.07"),
        ("pipe", "pipe=DN100", "pipe_id=4.026 in"),
        ("pipe", 'pipe=1-1/2" sch 80', "pipe_id=1.5 in"),
        ("pipe", "pipe=6; schedule=10s", "pipe_id=6.357 in"),
        ("friction", "flow=300; pipe=4; length=0; fittings=2 x elbows, 45 elbow, exit", "fittings_k=2.24"),
        ("hazen-williams", "flow=300 gpm; pipe_id=4.026 in; length=100 ft; c=100", "loss=9.05 ft"),
        ("system-head", "static_head=60 ft; destination_pressure=20 psig; friction=5 psi", "head=117.7 ft"),
        ("suction-lift", "npshr=10 ft; temperature=70 F; friction=2 ft", "lift=18.1 ft"),
        ("npsh-margin", "npsha=40 ft; npshr=30 ft; service=paper-high-nss", "required_margin=6 ft"),
        ("strainer", "upstream=2 psig; downstream=8 inHg vac", "differential=5.93 psi"),
        ("minimum-flow", "bep_flow=10 gpm; shutoff_power=30 hp", "minimum_flow=10.2 gpm"),
        ("motor-size", "flow=800 gpm; head=56 ft; efficiency=60 %; sg=1.2", "motor=25 hp"),
        ("pd-slip", "displacement=0.05 gal; speed=1000; flow=45 gpm", "slip=5 gpm"),
        ("wear-cost", "flow=2000; head=120; efficiency=77; worn_efficiency=70; price=0.1", "cost=5590"),
        ("throttling-cost", "flow=36 m3/h; valve_loss=1 bar; efficiency=50; price=0.1", "cost=1904"),
        ("shaft-deflection", "force=1 kN; overhang=200 mm; diameter=40 mm", "impeller_deflection=0.106 mm"),
        ("axial-thrust", "suction=0; discharge=100; ring_diameter=5; shaft_diameter=3", "force=942 lbf"),
        ("grease", "od=110 mm; width=27 mm; bore=50 mm; speed=1800", "amount=14.9 g; interval=9000 h"),
        ("grease", "od=110 mm; width=27 mm; bore=50 mm; speed=1800; temperature=85 C", "interval=4500 h"),
        ("frequencies", "speed=1800; peak=60 Hz", "order=2.00"),
        ("frequencies", "speed=1797; balls=9; ball_diameter=.3126; pitch_diameter=1.537", "outer_race=107.4"),
        ("seal-chamber", "suction=5 psig; discharge=95 psig", "pressure=14 psig"),
        ("balance-ratio", "od=60 mm; id=50 mm; balance_diameter=53 mm", "ratio=0.719"),
        ("barrier-pressure", "chamber=3 barg; plan=74", "minimum_pressure=4.72 barg"),
        ("wear-ring", "diameter=150 mm", "minimum_clearance=0.46 mm"),
        ("wear-ring", "diameter=5.95 in", "minimum_clearance=17 mil"),
        ("wear-ring", "diameter=2 in; galling=yes", "minimum_clearance=16 mil"),
        ("wear-ring", "diameter=25 in", "minimum_clearance=37 mil"),
        ("alignment-tolerance", "speed=2950", "offset_limit=0.06 mm; angle_limit=0.04 mm/100 mm"),
        ("alignment-tolerance", "speed=1780; spacer=5 in", "offset_limit=5 mil"),
    ],
)
def test_the_other_calculators_match_independent_figures(name, given, expected):
    results = calculate_text(name, dict(pair.split("=") for pair in given.split("; "))).results
    for key, text in (pair.split("=") for pair in expected.split("; ")):
        assert results[key].value == pytest.approx(parse_quantity(text, results[key].kind).value, rel=0.01), (
            key
        )
