import pytest
from hypothesis import given
from hypothesis import strategies as st

from cutwater.engine.calc import calculate, calculate_text

MIL = 2.54e-5
SPAN, FACE, FRONT, REAR = 0.2, 0.15, 0.3, 0.9
shafts = st.tuples(st.floats(-1e-3, 1e-3), st.floats(-2e-3, 2e-3))
"""The motor shaft in one plane: its offset at the motor-side dial, and its slope."""


def rim_readings(up, right, sag):
    """Bottom, left and right, zeroed at the top, on a hub `up` and `right` of the bracket's axis."""
    return -2 * up - sag, -right - up - sag / 2, right - up - sag / 2


def assert_cancelled(results, vertical, horizontal, target=(0, 0)):
    for foot, distance, wanted in (("front", FRONT, target[0]), ("rear", REAR, target[1])):
        height, across = (offset + slope * distance for offset, slope in (vertical, horizontal))
        assert height + results[f"{foot}_move"].value == pytest.approx(wanted, abs=1e-12)
        assert across + results[f"{foot}_side_move"].value == pytest.approx(0, abs=1e-12)


@given(shafts, shafts, st.floats(0, 2e-4), st.lists(st.floats(0, 3e-4), min_size=3, max_size=3))
def test_reverse_dial_moves_cancel_a_misalignment_up_to_the_thermal_target(vertical, horizontal, sag, growth):
    motor = rim_readings(vertical[0], horizontal[0], sag)
    pump = rim_readings(*(slope * SPAN - offset for offset, slope in (vertical, horizontal)), sag)
    dials = dict(zip(("motor_dial", "motor_left", "motor_right"), motor, strict=True))
    dials |= zip(("pump_dial", "pump_left", "pump_right"), pump, strict=True)
    dials |= zip(("pump_growth", "front_growth", "rear_growth"), growth, strict=True)
    found = calculate("reverse-dial", span=SPAN, front_foot=FRONT, rear_foot=REAR, sag=sag, **dials)
    assert_cancelled(found.results, vertical, horizontal, (growth[0] - growth[1], growth[0] - growth[2]))
    assert found.verdict is None


@given(shafts, shafts, st.floats(0, 2e-4))
def test_rim_and_face_moves_cancel_a_misalignment(vertical, horizontal, sag):
    rim = rim_readings(vertical[0], horizontal[0], sag)
    # A shaft that climbs away from the pump leans the top of its hub toward the face dial.
    face = rim_readings(vertical[1] * FACE / 2, horizontal[1] * FACE / 2, 0)
    dials = dict(
        zip(("rim", "rim_left", "rim_right", "face", "face_left", "face_right"), rim + face, strict=True)
    )
    found = calculate("rim-face", face_diameter=FACE, front_foot=FRONT, rear_foot=REAR, sag=sag, **dials)
    assert_cancelled(found.results, vertical, horizontal)


READINGS = {"pump_dial": "-10", "motor_dial": "20", "span": "8", "front_foot": "12", "rear_foot": "36"}


def test_readings_that_do_not_close_are_not_to_be_acted_on():
    sides = {"pump_left": "-8", "pump_right": "-2", "motor_left": "14", "motor_right": "9"}
    found = calculate_text("reverse-dial", READINGS | sides | {"speed": "1780"})
    assert found.verdict.status == "undecided"
    assert "motor dial" in found.warnings[0]


def test_speed_adds_a_tolerance_verdict():
    assert calculate_text("reverse-dial", READINGS | {"speed": "1780"}).verdict.status == "fail"


def test_the_shims_in_place_are_replaced_by_one_new_stack():
    found = calculate_text("reverse-dial", READINGS | {"front_shims": "57.5"})
    assert found.results["front_action"].value == "replace the shims with 75 mil"


def test_a_motor_that_cannot_drop_far_enough_is_pointed_out():
    found = calculate_text("reverse-dial", READINGS | {"motor_dial": "-20", "front_shims": "5"})
    assert "more than their shims" in found.warnings[0]


@given(st.integers(1, 130))
def test_a_stack_has_three_shims_at_most_and_comes_within_two_mils(mils):
    results = calculate("shims", thickness=mils * MIL).results
    assert results["stack"].value.count("+") <= 2
    assert results["total"].value == pytest.approx(mils * MIL, abs=2.01 * MIL)
