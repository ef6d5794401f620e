"""Diagnosis from a pump's curve and gauge readings, with no symptom described."""

import pytest

from cutwater.engine.diagnosis.api import diagnose
from cutwater.engine.diagnosis.case import Case, Entry

GPM, FOOT, HORSEPOWER = 6.30902e-5, 0.3048, 745.7
# The best efficiency is near 510 gpm and 95 ft.
CURVE = {
    "flow": [GPM * each for each in (0, 100, 200, 300, 400, 500, 600, 700, 800)],
    "head": [FOOT * each for each in (120, 119, 116, 111, 104, 95, 84, 71, 56)],
    "efficiency": [0, 0.313, 0.523, 0.662, 0.746, 0.779, 0.758, 0.694, 0.586],
    "power": [HORSEPOWER * each for each in (7.5, 9.6, 11.2, 12.7, 14.1, 15.4, 16.8, 18.1, 19.3)],
    "npshr": [FOOT * each for each in (4, 4, 4.5, 5.5, 7, 9.5, 13, 17.5, 23)],
}


def from_readings(note="water", curve=CURVE, **readings):
    entries = [Entry(kind="reading", target=name, text=text) for name, text in readings.items()]
    return diagnose(Case(entries=[Entry(kind="note", text=note), *entries], curve=curve))


def states(diagnosis):
    return {finding.id: finding.present for finding in diagnosis.findings}


def fired(diagnosis):
    return {rule.id for rule in diagnosis.rules}


def npsh_from_gauge(suction, note="water", temperature="190 F"):
    return from_readings(note, None, suction_pressure=suction, liquid_temperature=temperature, npshr="13 ft")


def test_gauges_near_shut_off_show_low_flow():
    diagnosis = from_readings(suction_pressure="5 psig", discharge_pressure="56 psig", flow="140 gpm")
    assert states(diagnosis)["left-of-bep"]
    assert diagnosis.causes[0].code == "low-flow-operation"


def test_a_low_head_on_the_curve_shows_run_out_without_a_flowmeter():
    diagnosis = from_readings(suction_pressure="5 psig", discharge_pressure="32 psig")
    assert states(diagnosis)["right-of-bep"]
    assert diagnosis.causes[0].code == "high-flow-operation"


def test_low_head_with_high_power_shows_worn_rings():
    diagnosis = from_readings(
        suction_pressure="5 psig",
        discharge_pressure="42 psig",
        flow="400 gpm",
        motor_power="16.2 hp",
        liquid_temperature="70 F",
    )
    assert states(diagnosis)["head-below-curve"] and states(diagnosis)["power-above-curve"]
    assert diagnosis.causes[0].code == "internal-wear"


def test_a_deep_vacuum_under_a_full_tank_shows_a_choked_suction():
    diagnosis = from_readings(
        suction_pressure="25 inHg vacuum",
        discharge_pressure="24 psig",
        flow="400 gpm",
        liquid_temperature="70 F",
        supply_height="10 ft",
    )
    assert states(diagnosis)["suction-loss-high"] and states(diagnosis)["npsh-short"]
    assert diagnosis.causes[0].code == "suction-restriction"


def test_the_same_vacuum_on_a_high_lift_is_not_a_choke():
    diagnosis = from_readings(
        suction_pressure="25 inHg vacuum", flow="400 gpm", liquid_temperature="70 F", lift_height="26 ft"
    )
    assert states(diagnosis)["suction-loss-high"] is False
    assert diagnosis.causes[0].code == "low-npsh-margin"


def test_a_pump_at_its_best_point_gets_no_conclusion():
    diagnosis = from_readings(
        suction_pressure="5 psig", discharge_pressure="46 psig", flow="500 gpm", motor_power="15.4 hp"
    )
    assert not any(states(diagnosis)[name] for name in ("left-of-bep", "right-of-bep", "head-below-curve"))
    assert not diagnosis.conclusive


def test_the_pump_is_placed_on_its_curve_only_once():
    diagnosis = from_readings(suction_pressure="5 psig", discharge_pressure="46 psig", flow="500 gpm")
    assert [each.name for each in diagnosis.calculations] == ["curve-position"]


def test_gauges_on_a_light_liquid_are_not_read_as_water():
    gauges = {"suction_pressure": "5 psig", "discharge_pressure": "35 psig", "flow": "500 gpm"}
    assert "head-below-curve" not in states(from_readings("gasoline", **gauges))
    assert states(from_readings("gasoline", specific_gravity="0.73", **gauges))["head-on-curve"]


def test_a_gauge_and_a_temperature_give_the_npsh_margin():
    diagnosis = npsh_from_gauge("9 inHg vacuum")
    # (14.70 - 4.42 - 9.35) psi is 2.2 ft of water at 190 F.
    assert diagnosis.calculations[0].results["margin"].value / FOOT == pytest.approx(2.2 - 13, abs=0.1)
    assert states(diagnosis)["npsh-short"]


def test_a_margin_inside_the_gauges_error_gives_no_finding():
    diagnosis = npsh_from_gauge("0 psig")
    assert diagnosis.calculations[0].verdict.status == "undecided"
    assert "npsh-short" not in states(diagnosis)
    assert "npsh-margin-undecided" in fired(diagnosis)


def test_an_ample_margin_counts_against_a_shortage():
    assert states(npsh_from_gauge("10 psig"))["npsh-short"] is False


@pytest.mark.parametrize("note", ["pump is noisy", "hot oil pump", "glycol and water"])
def test_no_margin_is_worked_out_for_a_liquid_of_unknown_vapour_pressure(note):
    diagnosis = npsh_from_gauge("9 inHg vacuum", note)
    assert not diagnosis.calculations
    assert "npsh-short" not in states(diagnosis)


def test_a_named_liquid_uses_its_own_vapour_pressure():
    # Propane boils at about 110 psig at 70 F.
    assert states(npsh_from_gauge("105 psig", "propane", "70 F"))["npsh-short"]
    assert states(npsh_from_gauge("105 psig", "water", "70 F"))["npsh-short"] is False
