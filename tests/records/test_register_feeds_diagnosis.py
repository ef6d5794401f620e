import pytest

from cutwater.engine.diagnosis.api import diagnose
from cutwater.engine.records.history import case_for_pump
from cutwater.engine.records.register import add_pump

GAUGES = "noisy. suction gauge 6 inHg vacuum, discharge 44 psi"


def present(findings):
    return {finding.id for finding in findings if finding.present}


@pytest.mark.parametrize(
    ("field", "value", "finding"),
    [
        ("type", "API 610 BB3", "multistage"),
        ("type", "Gear", "gear-pump"),
        ("seal", "double, cartridge", "dual-seal"),
        ("seal_plan", "53A", "dual-seal"),
        ("seal_plan", "API Plan 11/52", "dual-seal"),
        ("elastomers", "Viton", "rubber-fkm"),
        ("liquid", "toluene", "liquid-flammable"),
    ],
)
def test_a_terse_register_entry_is_understood_and_is_no_reading(plant, field, value, finding):
    add_pump(plant, "P-1", **{field: value})
    diagnosis = diagnose(case_for_pump(plant, "P-1"))
    assert finding in present(diagnosis.findings) and not diagnosis.readings


def test_a_code_counts_only_where_it_stands_alone(plant):
    add_pump(plant, "P-1", type="gear driven centrifugal")
    assert "gear-pump" not in present(diagnose(case_for_pump(plant, "P-1")).findings)


def test_the_registers_npshr_liquid_and_curve_are_used_with_the_gauges(cutwater, examples):
    cutwater("pump", "add", "P-1", "--liquid", "water", "--temperature", "195 F", "--npshr", "14 ft")
    cutwater("import", "curve", examples / "curve.csv", "--pump", "P-1")
    known = cutwater("diagnose", GAUGES, "--pump", "P-1", "--json").json
    sums = {it["name"]: it for it in known["calculations"]}
    [npsh] = [it for name, it in sums.items() if "npsh" in name]
    assert npsh["verdict"]["status"] == "fail" and "curve-position" in sums
    alone = cutwater("diagnose", GAUGES, "--json").json
    assert not [it for it in alone["calculations"] if it["name"] in (npsh["name"], "curve-position")]
