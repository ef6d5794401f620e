import pytest
from hypothesis import given
from hypothesis import strategies as st

from cutwater.engine import CutwaterError, diagnose
from cutwater.engine.language.reader import MAX_NOTE_CHARACTERS
from cutwater.engine.units import parse_quantity


def state(text, finding):
    found = next((each for each in diagnose(text).findings if each.id == finding), None)
    return found and ("near" if found.origin == "near" else "yes" if found.present else "no")


@pytest.mark.parametrize(
    ("text", "finding", "expected"),
    [
        ("BRG RUNNING HOT", "bearing-hot", "yes"),
        ("bearnig overheting", "bearing-hot", "yes"),
        ("mech seal leeking", "seal-leaks", "yes"),
        ("shift was hot today", "shaft-tight", None),
        ("bearing isn’t hot", "bearing-hot", "no"),
        ("no noise or vibration", "vibration-high", "no"),
        ("no leaks, noise or vibration", "noisy", "no"),
        ("no leaks, bearing is hot", "bearing-hot", "yes"),
        ("no noise but it shakes", "vibration-high", "yes"),
        ("seal won't stop leaking", "seal-leaks", "yes"),
        ("no flow", "no-flow", "yes"),
        ("vibration ruled out", "vibration-high", "no"),
        ("oil and bearings are fine", "oil-milky", "no"),
        ("oil: ok", "oil-milky", "no"),
        ("oil is not ok", "oil-milky", None),
        ("bearing is fine when cold", "bearing-hot", None),
        ("Drained the oil. It was milky.", "oil-milky", "yes"),
        ("motor hot and bearing noisy", "bearing-hot", None),
        ("brg hot seal leaking", "seal-leaks", "yes"),
        ("lip seal leaking", "seal-leaks", None),
        ("bearing might be hot", "bearing-hot", "near"),
        ("haven't checked if the oil is milky", "oil-milky", None),
        ("discharge was 64 psi, now 16", "pressure-low", "yes"),
        ("discharge crept from 55 to 74 psi", "pressure-high", "yes"),
        ("discharge 61 psi, normally 60", "pressure-low", "no"),
        ("discharge pressure was 40 psi", "pressure-low", None),
        ("0.47 in/s", "vibration-high", "yes"),
        ("1,5 mm/s", "vibration-high", "no"),
        ("bearing housing 95C", "bearing-hot", "yes"),
        ("bearing at 180 F", "bearing-hot", "no"),
        ("no idea why the bearing is hot", "bearing-hot", "yes"),
        ("bearings on the chilled water pump went from 55 to 92 C", "bearing-hot", "yes"),
        ("shaft broke in the middle", "shaft-broken", "yes"),
        ("no noise until last week", "noisy", None),
        ("casing painted after the drain leaked", "casing-leaks", "near"),
        ("Casing is cast iron. The roof of the shed leaks.", "casing-leaks", "near"),
        ("Casing is cast iron. Pump leaks.", "casing-leaks", None),
        ("peaks at 1x and 2x", "vibration-fractions", None),
    ],
)
def test_a_note_gives_a_finding(text, finding, expected):
    assert state(text, finding) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "motor at 27 A, was 20, plate 22",
            {"motor_current": "27 A", "motor_current.before": "20 A", "motor_current.rated": "22 A"},
        ),
        ("strobe at 1780 on a 3550 rpm pump", {"speed": "1780 rpm", "speed.rated": "3550 rpm"}),
        ("suction 5 psi, discharge 4 bar", {"suction_pressure": "5 psig", "discharge_pressure": "4 barg"}),
        ("water at 90 C and bearing at 60 C", {"liquid_temperature": "90 C", "bearing_temperature": "60 C"}),
    ],
)
def test_each_figure_goes_to_what_it_measures(text, expected):
    readings = {each.id: each for each in diagnose(text).readings if not each.computed}
    assert readings.keys() == expected.keys()
    for name, figure in expected.items():
        assert readings[name].value == pytest.approx(parse_quantity(figure, readings[name].kind).value)


def test_what_was_not_understood_is_quoted():
    diagnosis = diagnose("The oil is milky. Ring the office about Tuesday.")
    assert diagnosis.unread == ["Ring the office about Tuesday"]
    assert next(each.quote for each in diagnosis.findings if each.id == "oil-milky") == "The oil is milky"


def test_a_note_past_the_limit_is_refused():
    with pytest.raises(CutwaterError, match="over the limit"):
        diagnose("x" * (MAX_NOTE_CHARACTERS + 1))


WORDS = ["no", "not", "seal", "brg", "oil", "hot", "fine", "or", "and", "was", "now", "from", "to", "suction"]
WORDS += [*",.:%?\n05", "-3", "1e9", "psi", "F", "rpm", "thou", "NPSHr", "ft"]


@given(st.one_of(st.text(max_size=200), st.lists(st.sampled_from(WORDS), max_size=40).map(" ".join)))
def test_any_text_gets_a_reply_that_can_be_stored(text):
    diagnosis = diagnose(text)
    assert diagnosis.summary
    assert all(0 <= cause.probability < 1 for cause in diagnosis.causes)
    assert "NaN" not in diagnosis.model_dump_json(
        exclude={"unread", "findings", "readings", "causes", "doubts"}
    )


@pytest.mark.parametrize("text", ["seal is on plan 53A", "pump 2A tripped", "P-101A tripped"])
def test_the_letter_of_a_name_is_not_a_unit(text):
    assert diagnose(text).readings == []
