import json
import random
import shlex
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cutwater.engine.calc import as_json, calculate, calculate_text, calculator, calculators, describe
from cutwater.engine.calc.reference import example_command, markdown_reference
from cutwater.engine.units import format_quantity, kinds
from cutwater.knowledge import calc_schema
from cutwater.knowledge.errors import CutwaterError

NAMES = list(calculators())
PAGE = Path(__file__).parents[2] / "docs" / "calculators.md"


def run(name, given):
    return calculate_text(name, dict(pair.split("=") for pair in given.split("; ")))


@pytest.mark.parametrize("name", NAMES)
def test_the_example_in_the_help_runs_and_shows_its_working(name, cutwater):
    command = example_command(calculator(name))
    assert command in cutwater("calc", name, "--help").out
    shown = cutwater(*shlex.split(command)[1:])
    assert shown.status == 0, shown.err
    assert all(heading in shown.out for heading in ("Formula", "Inputs", "Sources"))


@pytest.mark.parametrize("name", NAMES)
def test_odd_inputs_give_a_result_or_a_plain_refusal(name):
    chosen, dice = calculator(name), random.Random(name)
    odd = ["0", "-1", "1", "0.001", "3", "250", "1e9", "1e-9", "x", ""]
    for _ in range(40):
        texts = dict(chosen.example)
        for key in dice.choices(list(chosen.inputs), k=dice.randint(1, 4)):
            texts[key] = dice.choice([*odd, *[chosen.inputs[key].example] * 8])
        try:
            calculation = calculate_text(name, texts, dice.choice(["us", "si"]))
        except CutwaterError as error:
            assert "\n" not in str(error)
        else:
            assert json.dumps(as_json(calculation), allow_nan=False) and describe(calculation)


@settings(max_examples=4)
@given(st.floats(0.97, 1.03))
def test_us_and_si_inputs_agree(scale):
    for name, chosen in calculators().items():
        figures = [one for one in calculate_text(name, chosen.example).inputs if one.kind in kinds()]
        scaled = [one for one in figures if not one.assumed and chosen.inputs[one.name].kind != "count"]
        us, si = (
            calculate_text(
                name,
                chosen.example
                | {one.name: format_quantity(one.value * scale, one.kind, system, 11) for one in scaled},
            )
            for system in ("us", "si")
        )
        in_us, in_si = (
            {key: one.value for key, one in side.results.items() if one.kind != "text"} for side in (us, si)
        )
        assert in_si == pytest.approx(in_us, rel=1e-6, abs=1e-12), name


@pytest.mark.parametrize(
    ("name", "given", "reason"),
    [
        ("npsha", "temperature=250 F; level=5 ft", "boil"),
        ("npsha", "temperature=20 F; level=5 ft", "freeze"),
        ("npsha", "sg=0.7; level=5 ft", "vapor_pressure"),
        ("npsha", "liquid=unobtainium; level=5 ft", "no data"),
        ("npsha", "temperature=70 F", "level="),
        ("npsha-gauge", "suction=26 inHg vacuum; altitude=7000 ft", "vacuum"),
        ("liquid", "liquid=propane; temperature=200 C", "outside the range"),
        ("head", "pressure=120 gpm", "pressure"),
        ("head", "pressure=120 psi; sg=0", "sg: must be above zero"),
        ("head", "presure=120 psi", "did you mean pressure"),
        ("power", "flow=3000; head=200; efficiency=120 %", "efficiency: cannot be over"),
        ("power", "flow=3000; head=200; shaft_power=100 hp", "over 100 %"),
        ("shutoff-head", "diameter=10; speed=1800; stages=1.5", "whole number"),
        ("operating-point", "curve=0:120 800:56; static_head=130; friction=1; at_flow=5", "shut-off"),
        ("pipe", "pipe=7.3 in", "pipe_id"),
        ("npsah", "level=1", "did you mean npsha"),
    ],
)
def test_an_impossible_input_is_refused_with_the_reason(name, given, reason):
    with pytest.raises(CutwaterError, match=reason):
        run(name, given)


@pytest.mark.parametrize(
    ("name", "given", "status"),
    [
        ("npsha-gauge", "suction=0 psig; temperature=70 F; npshr=20 ft", "pass"),
        ("npsha-gauge", "suction=0 psig; temperature=70 F; npshr=31 ft", "marginal"),
        ("npsha-gauge", "suction=0 psig; temperature=70 F; npshr=31 ft; gauge_range=300 psi", "undecided"),
        ("npsha-gauge", "suction=0 psig; temperature=70 F; npshr=36 ft", "fail"),
        ("npsha-gauge", "suction=0 psig; temperature=250 F", "fail"),
        ("npsha", "temperature=100 C; level=2 m; npshr=3 m", "fail"),
        ("vapor-margin", "chamber=10 psig; temperature=250 F", "fail"),
        ("vapor-margin", "chamber=15.2 psig; temperature=250 F", "undecided"),
        ("vapor-margin", "suction=20; discharge=200; temperature=70 F", "pass"),
        ("vibration", "velocity=5.1 mm/s", "pass"),
        ("vibration", "velocity=9 mm/s", "fail"),
        ("vibration", "velocity=9 mm/s; power=250 kW", "marginal"),
        ("vibration", "velocity=3.5 mm/s; standard=API 610", "fail"),
        ("vibration", "velocity=3.5 mm/s; standard=API 610; percent_bep=50", "pass"),
        ("dial-checks", "runout=0.0508 mm", "pass"),
        ("wear-ring", "diameter=6.25 in; clearance=36 mil", "fail"),
        ("percent-bep", "flow=75; bep_flow=100", "pass"),
        ("percent-bep", "flow=75; bep_flow=100; ns=6000", "marginal"),
        ("barrier-pressure", "chamber=60; barrier=50", "fail"),
        ("soft-foot", "lift=3 mil", "fail"),
        ("pipe-strain", "vertical=-1 mil", "pass"),
    ],
)
def test_a_result_is_judged_against_its_limit(name, given, status):
    assert run(name, given).verdict.status == status


@pytest.mark.parametrize(
    ("name", "given", "warning"),
    [
        ("npsha", "level=10 ft", "No temperature"),
        ("affinity", "head=100; diameter=10; new_diameter=7", "drift"),
        ("viscosity", "flow=20; head=50; speed=1750; viscosity=5000 cSt", "too viscous"),
        ("acceleration-head", "length=80 ft; velocity=2; speed=300; pump=triplex", "unreliable"),
    ],
)
def test_a_sum_outside_its_range_warns(name, given, warning):
    assert warning in " ".join(run(name, given).warnings)


def test_si_values_give_what_typed_text_gives():
    typed = run("npsha-gauge", "suction=-0.4 barg; temperature=70 C; npshr=3 m")
    direct = calculate("npsha-gauge", suction=-4e4, temperature=343.15, npshr=3, flow=None)
    assert direct.results["margin"].value == pytest.approx(typed.results["margin"].value)


def test_the_command_takes_unquoted_units_and_shows_how_a_bare_number_was_read(cutwater):
    answer = cutwater("calc", "total-head", "suction=1", "Discharge=4", "bar", "--units", "si", "--json").json
    assert answer["results"]["head"]["value"] == pytest.approx(30.62, abs=0.01)
    assert answer["results"]["head"]["unit"] == "m"
    assert "suction: a bare number is read as barg." in answer["assumptions"]


@pytest.mark.parametrize("words", [["120"], ["sg=1", "sg=2"], ["pressure="], ["pressure=1", "--jsn"]])
def test_a_malformed_command_exits_2_with_one_line(words, cutwater):
    refused = cutwater("calc", "head", *words)
    assert (refused.status, refused.out, refused.err.count("\n")) == (2, "", 1)


def test_the_command_alone_lists_every_calculator(cutwater):
    listing = cutwater("calc").out
    assert all(f"  {name} " in listing for name in NAMES)


def test_a_site_can_change_a_limit_and_add_a_liquid(cutwater, tmp_path):
    (tmp_path / "site.yaml").write_text(
        "limits: [{id: vane-gap, value: 6 %}]\n"
        "liquid_properties: [{id: syrup, label: syrup, source: practice,"
        " rows: [[10, 1300, 1, 200, 3], [30, 1280, 3, 60, 3]]}]\n",
        encoding="utf-8",
    )
    gap = cutwater("--site", tmp_path, "calc", "vane-gap", "diameter=10", "--json").json
    syrup = cutwater("--site", tmp_path, "calc", "liquid", "liquid=syrup", "temperature=20C", "--json").json
    assert gap["results"]["minimum_gap"]["value"] == pytest.approx(0.6)
    assert syrup["results"]["sg"]["value"] == pytest.approx(1290 / 999)


def test_the_sums_that_rules_use_load_no_heavy_package():
    script = (
        "import sys; from cutwater.engine.calc import calculate_text, calculator\n"
        "for name in ('npsha', 'npsha-gauge', 'curve-position', 'vapor-margin', 'alignment-tolerance'):\n"
        "    calculate_text(name, calculator(name).example)\n"
        "print({'scipy', 'fluids', 'pint', 'numpy'} & set(sys.modules))"
    )
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout == "set()\n"


def test_the_calc_shelf_is_sound():
    assert calc_schema.problems() == []


def test_the_manual_lists_the_calculators_as_they_are():
    advice = "run: python -m cutwater.engine.calc.reference docs/calculators.md"
    assert PAGE.read_text("utf-8").endswith(markdown_reference()), advice


@pytest.mark.parametrize(
    ("typed", "formal"),
    [
        ("npsha lift=10ft temp=120", "npsha level=-10ft temperature=120F"),
        ("npsha level=10 ft below altitude=sea level", "npsha level=-10ft"),
        ("power gpm=500 head = 100 ft", "power flow=500gpm head=100ft"),
        ("tdh suction=5 discharge=60", "total-head suction=5psig discharge=60psig"),
    ],
)
def test_shop_ways_of_typing_give_the_same_results(typed, formal, cutwater):
    first, second = (cutwater("calc", *words.split(), "--json").json["results"] for words in (typed, formal))
    assert first == second
