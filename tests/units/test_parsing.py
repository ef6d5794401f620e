import pytest
from hypothesis import given
from hypothesis import strategies as st

from cutwater.engine.units import format_quantity, kinds, parse_quantity, to_display, unit_kinds
from cutwater.engine.units.table import table
from cutwater.knowledge import units_schema
from cutwater.knowledge.errors import CutwaterError

PSI, INCH, GPM = 6894.757, 0.0254, 6.30902e-5


@pytest.mark.parametrize(
    ("kind", "value", "spellings"),
    [
        ("length", 1.375 * INCH, '1-3/8"|1 3/8 in|1⅜”|1,375 in|1.375 INCHES|34,925 mm|11/8 in'),
        ("clearance", 0.004 * INCH, '4 thou|4 mils|.004"|0.004|4|101.6 µm|4e-3 in'),
        ("clearance", -0.004 * INCH, "-4 mil|−4 mil|minus 4 thou|- .004 in"),
        ("head", 2133.6, "7,000 ft|7 000 feet|7000'|2.133,6 m|2,133.6 m|7000 ft of water"),
        ("head", 66 * INCH, "5' 6\"|5 ft 6 in|5'-6\"|1.6764 mWC"),
        ("flow", 0.01, "36 m³/hr|36 M3/H|36m^3/h|36 cubic metres per hour|10 l/s|600 LPM"),
        ("flow", 300 * GPM, "300gpm|300 US gal/min|300 USGPM|300 g.p.m.|18000 gph"),
        ("pressure_gauge", 2e5, "2 barg|2 bar(g)|2,0 BAR G|200 kPag|3.01325 bara|2.03943 kg/cm2"),
        ("pressure_gauge", -33864, '10 inHg vacuum|10" Hg vac|-10 in. Hg|254 mmHg|vacuum 10 inHg'),
        ("pressure_gauge", -33864, "10 inches of mercury vacuum|10 inches of vacuum|19.9213 inHg abs"),
        ("pressure_absolute", 14.7 * PSI, "14.7 psia|14.7 psi|14.7 PSI abs|29.93 inHg|0.004 psig"),
        ("pressure_difference", 5 * PSI, "5 psid|5 psi|5 lb/in²"),
        ("temperature", 373.15, "212F|212 °F|212 deg. F|100ºC|100 ℃|100 degrees Celsius|212"),
        ("temperature_difference", 10, "10 C|10 K|18 F|10 delta_degC"),
        ("speed", 1750, "1,750 rpm|1.750 rpm|1750 r/min|1750 min-1|1750 1/min"),
        ("vibration", 0.00508, "0.2 in/s|0.2 ips|5,08 mm/s RMS|0.28284 in/s pk"),
        ("efficiency", 0.85, "85 %|85|0.85|85 per cent"),
        ("viscosity", 1.0973e-4, "109.73 cSt|109.73 mm²/s|109.62 mPa·s|500 SSU"),
        ("specific_heat", 4186.8, "4.1868 kJ/(kg·K)|1 BTU/lb-F|1 kcal/kg/°C"),
        ("price", 0.1, "$0.10|0.10 $/kWh|10 cents|100 EUR/MWh"),
    ],
)
def test_every_way_of_writing_a_value_reads_the_same(kind, value, spellings):
    for text in spellings.split("|"):
        assert parse_quantity(text, kind).value == pytest.approx(value, rel=3e-4), text


@pytest.mark.parametrize(
    ("text", "kind", "system", "said"),
    [
        ("12", "pressure_gauge", "us", "psig"),
        ("12", "pressure_gauge", "si", "barg"),
        ("12 psi", "pressure_gauge", "us", "gauge"),
        ("12 psi", "pressure_absolute", "us", "absolute"),
        ("12 inHg", "pressure_gauge", "us", "vacuum"),
        ("95 deg", "temperature", "si", "°C"),
        ("4,026 in", "length", "us", "4.026"),
        ("1,500 m", "head", "si", "1500, not 1.5"),
    ],
)
def test_what_was_assumed_is_stated(text, kind, system, said):
    assert said in parse_quantity(text, kind, system).assumption


def test_a_fully_stated_quantity_assumes_nothing():
    assert parse_quantity("12 psig", "pressure_gauge").assumption == ""


def test_the_local_atmosphere_converts_absolute_to_gauge():
    assert parse_quantity("1 bara", "pressure_gauge", atmosphere=80_000).value == pytest.approx(20_000)


@pytest.mark.parametrize(
    ("text", "kind", "reason"),
    [
        ("35 inHg vacuum", "pressure_gauge", "full vacuum"),
        ("-15 psig", "pressure_gauge", "full vacuum"),
        ("-1 psia", "pressure_absolute", "negative"),
        ("5 psia", "pressure_difference", "pressure difference"),
        ("5 psid", "pressure_gauge", "gauge pressure"),
        ("5 delta_degC", "temperature", "temperature rise"),
        ("-500 F", "temperature", "absolute zero"),
        ("120 gpm", "pressure", "measures a flow"),
        ("3 furlongs", "length", "unknown unit"),
        ("2*3 ft", "head", "not one number"),
        ("9**9**9", "number", "unknown unit"),
        ("40-60 psi", "pressure_gauge", "not one number"),
        ("1/0 in", "length", "not one number"),
        ("nan", "number", "does not start with a number"),
        ("9" * 500, "number", "at most"),
    ],
)
def test_an_impossible_or_unclear_quantity_is_refused_with_the_reason(text, kind, reason):
    with pytest.raises(CutwaterError, match=reason):
        parse_quantity(text, kind)


def test_a_unit_alone_says_what_it_could_measure():
    assert unit_kinds("m3/hr") == ("flow",)
    assert unit_kinds("psia")[0] == "pressure_absolute"
    assert unit_kinds("banana") == ()


def test_values_are_shown_in_either_system():
    assert to_display(0.3048, "head") == (1, "ft")
    assert format_quantity(293.15, "temperature", "si") == "20 °C"
    assert format_quantity(10, "temperature_difference") == "18 °F"
    assert format_quantity(18 * 2.54e-5, "clearance") == "18 mil"


@given(st.floats(30, 1e5), st.sampled_from(["us", "si"]))
def test_what_is_shown_reads_back(value, system):
    for kind in kinds():
        text = format_quantity(value, kind, system, digits=9)
        if not (quantity := parse_quantity(text, kind, system)).assumption:
            # Display keeps twelve decimals, which in GPa is a thousandth of a pascal.
            assert quantity.value == pytest.approx(value, rel=1e-6, abs=1e-3 * (kind == "modulus")), text


@given(st.text("0123456789.,/-+ eE'\"½⁄°%()²٣psigbarftmHCvac", max_size=14) | st.text(max_size=20))
def test_any_text_gives_a_quantity_or_a_plain_refusal(text):
    for kind in kinds():
        try:
            assert parse_quantity(text, kind).kind == kind
        except CutwaterError as error:
            assert str(error)


PINT_NAMES = {
    "mil": "thou",
    "mld": "megaliter/day",
    "metric-hp": "metric_horsepower",
    "gpm": "gallon/min",
    "gph": "gallon/hour",
    "gpd": "gallon/day",
    "igpm": "imperial_gallon/min",
    "imp-gal": "imperial_gallon",
    "mgd": "megagallon/day",
    "bbl": "oil_barrel",
    "bpd": "oil_barrel/day",
    "bph": "oil_barrel/hour",
    "inh2o": "inch_H2O",
    "fth2o": "foot_H2O",
    "mh2o": "meter * 1000 * kg / m**3 * g_0",
    "mmh2o": "millimeter * 1000 * kg / m**3 * g_0",
    "ata": "technical_atmosphere",
    "btu-lb-f": "Btu_it/lb/delta_degF",
}


def test_the_factors_agree_with_pint():
    import pint

    registry = pint.UnitRegistry()
    plain = {"length", "time", "volume", "flow", "pressure", "power", "force", "mass", "density", "energy"}
    plain |= {"velocity", "dynamic_viscosity", "kinematic_viscosity", "specific_heat", "voltage"}
    for unit in table().units.values():
        if unit.dimension in plain and not unit.saybolt and "peak" not in unit.id:
            expected = registry(PINT_NAMES.get(unit.id, unit.symbol)).to_base_units().magnitude
            assert unit.factor == pytest.approx(expected, rel=2e-6), unit.id


def test_the_units_shelf_is_sound():
    assert units_schema.problems() == []
