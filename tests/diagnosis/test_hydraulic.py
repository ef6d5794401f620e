"""Which liquid is pumped, and what the place of a rub says about the flow."""

import pytest

from cutwater.engine import Case, Entry, diagnose
from cutwater.engine.diagnosis.facts import gather
from cutwater.knowledge.rulebase import load_rulebase

BASE = load_rulebase()
LIQUIDS = {"liquid-water", "liquid-not-water", "liquid-toluene", "liquid-hexane", "liquid-propane"}


@pytest.mark.parametrize(
    ("register", "notes", "expected"),
    [
        ("", ["acid pump, water flush"], {"liquid-not-water"}),
        ("", ["acid pump", "water flush is on"], {"liquid-not-water"}),
        ("", ["caustic diluted with water at 60 C"], {"liquid-not-water"}),
        ("", ["propane and butane mix"], {"liquid-not-water"}),
        ("Toluene", ["water 160F"], {"liquid-water"}),
        ("Toluene", ["hexane"], {"liquid-not-water", "liquid-hexane"}),
        ("Water", ["toluene at 120F"], {"liquid-not-water", "liquid-toluene"}),
        ("Water", ["no water coming out, pump oil is milky"], {"liquid-water"}),
        ("Water", ["diesel fire pump, glycol barrier fluid, cleaned with solvent"], {"liquid-water"}),
        ("Acid", ["water in the oil, hosed down with water"], {"liquid-not-water"}),
        ("Acid", ["tested on water", "cooling water at 30 C"], {"liquid-not-water"}),
    ],
)
def test_one_liquid_is_settled_on_without_a_doubt(register, notes, expected):
    entries = [Entry(kind="register", text=f"liquid: {register}")]
    entries += [Entry(kind="note", text=note) for note in notes]
    facts = gather(Case(entries=entries), BASE, "us")
    assert LIQUIDS.intersection(facts.firmly(True)) == expected
    assert not facts.doubts


@pytest.mark.parametrize(("angle", "code"), [(60, "low-flow-operation"), (240, "high-flow-operation")])
def test_the_angle_of_a_deflected_rub_names_the_flow_on_findings_alone(monkeypatch, angle, code):
    monkeypatch.setitem(load_rulebase().scales["ranking"], "cue_weight", 0)
    first, second, *_ = diagnose(
        "Impeller wear ring is scored all the way round. The casing ring is rubbed in one spot only, "
        f"about {angle} degrees past the cutwater. Shaft is straight in the lathe."
    ).causes
    assert first.code == code
    assert first.probability > 5 * second.probability
