import pytest

from cutwater.engine.records.plant import open_plant
from cutwater.engine.records.register import add_pump
from cutwater.knowledge import reliability_schema, teardown_schema
from cutwater.knowledge.teardown_schema import teardown_for, teardown_types


def step_ids(*words):
    return [step.id for step in teardown_for(*words).steps]


def test_the_shipped_knowledge_is_sound():
    assert teardown_schema.problems() + reliability_schema.problems() == []


def test_a_sites_dangling_ids_are_named(site):
    (site / "steps.yaml").write_text(
        "teardown_steps: [{id: casing, asks+: [no-such-mark]}]\n"
        "teardown_types: [{id: hose, steps+: [no-such-step]}]",
        "utf-8",
    )
    first, second = teardown_schema.problems()
    assert "steps.yaml: teardown_types 'hose': no step 'no-such-step'" in first
    assert "no finding, choice or reading 'no-such-mark'" in second


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("ANSI centrifugal", "overhung"),
        ("Vertical in-line", "overhung"),
        ("Horizontal SPLIT-CASE centrifugal", "between-bearings"),
        ("multi-stage centrifugal", "multistage"),
        ("submersible sump pump", "submersible"),
        ("mag drive gear pump", "rotary"),
        ("screw centrifugal", "overhung"),
        ("eccentric screw", "progressive-cavity"),
        ("plunger metering pump", "reciprocating"),
        ("between-bearings", "between-bearings"),
    ],
)
def test_a_type_is_known_by_the_registers_words(words, expected):
    teardown = teardown_for(words)
    assert (teardown.type.id, teardown.type_assumed) == (expected, False)


def test_sealing_decides_which_steps_apply():
    sealing = {"mechanical-seal", "packing", "magnet-drive"}
    assert sealing & {*step_ids("mag-drive ANSI")} == {"magnet-drive"}
    assert sealing & {*step_ids("ANSI", "gland packing")} == {"packing"}
    assert sealing & {*step_ids("ANSI")} == {"mechanical-seal", "packing"}


def test_nothing_is_touched_before_the_pump_is_made_safe():
    for pump_type in teardown_types():
        assert step_ids(pump_type)[:3] == ["history", "running", "make-safe"]


def test_every_place_to_look_feeds_the_diagnosis():
    steps = {step.id: step for name in teardown_types() for step in teardown_for(name, "").steps}
    assert [step.id for step in steps.values() if step.look_for and not step.asks] == []


def test_the_sheet_follows_the_register_and_the_units(cutwater, tmp_path, read):
    with open_plant() as plant:
        add_pump(plant, "P-7", type="gear", seal="packed")
        add_pump(plant, "P-8")
    path = tmp_path / "sheet.pdf"
    assert cutwater("report", "teardown", "P-7", "--units", "si", "-o", path).status == 0
    page = read(path)
    assert (
        page.shows("Relief valve") and page.shows("lantern ring") and page.shows("Runout (TIR) [mm] 0.051 mm")
    )
    assert not page.shows("Impeller") and not page.shows("type is not known")
    cutwater("report", "teardown", "P-8", "-o", path)
    assert read(path).shows("type is not known")
