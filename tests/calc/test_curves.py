from pathlib import Path

import pytest
import xlsxwriter

from cutwater.engine.calc import calculate, calculate_text
from cutwater.engine.calc.curve import Curve
from cutwater.engine.calc.curve_file import read_curve
from cutwater.engine.calc.curve_text import curve_from_text
from cutwater.knowledge.errors import CutwaterError

EXAMPLE = Path(__file__).parents[2] / "examples" / "curve.csv"
GPM, FOOT = 6.30901964e-5, 0.3048


def place(**readings):
    found = calculate_text("curve-position", {"curve": str(EXAMPLE), "temperature": "70 F", **readings})
    return {name: figure.value for name, figure in found.results.items()} | {"status": found.verdict.status}


@pytest.mark.parametrize(
    ("readings", "position", "signature"),
    [
        ({"discharge": "46 psig", "flow": "500", "shaft_power": "15.4"}, "near", "as-curve"),
        ({"discharge": "56 psig", "flow": "150"}, "left", "as-curve"),
        ({"discharge": "56 psig", "shaft_power": "10.4"}, "left", "as-curve"),
        ({"discharge": "32 psig"}, "right", "unknown"),
        ({"discharge": "32 psig", "current": "22.5", "voltage": "460"}, "right", "as-curve"),
        ({"discharge": "42 psig", "flow": "400", "shaft_power": "15.5"}, "below", "internal-leakage"),
        ({"discharge": "42 psig", "flow": "400", "shaft_power": "14.1"}, "below", "passage-losses"),
        ({"discharge": "42 psig", "flow": "400", "shaft_power": "11.5"}, "below", "less-work"),
        ({"discharge": "46 psig", "flow": "500", "shaft_power": "19"}, "near", "drag"),
        ({"discharge": "70 psig"}, "above", "more-work"),
        ({"suction": "25 inHg vac", "discharge": "20 psig", "flow": "400"}, "below", "starved-suction"),
        ({"suction": "26 inHg vac", "discharge": "20 psig", "shaft_power": "11"}, "below", "starved-suction"),
    ],
)
def test_readings_alone_tell_low_flow_run_out_worn_rings_and_a_choked_suction(readings, position, signature):
    found = place(**{"suction": "5 psig", **readings})
    assert (found["position"], found["signature"]) == (position, signature)


def test_a_poor_gauge_on_a_flat_curve_leaves_the_side_undecided():
    found = place(suction="5 psig", discharge="53 psig", discharge_gauge_range="300 psi")
    assert found["percent_bep_low"] < 0.7 < found["percent_bep_high"]
    assert (found["side"], found["status"]) == ("undecided", "undecided")


def test_a_slowed_pump_is_placed_on_the_slowed_curve():
    found = place(head="60.8 ft", flow="400", speed="1424", curve_speed="1780")
    assert found["head_ratio"] == pytest.approx(1)
    assert found["percent_bep"] == pytest.approx(1, abs=0.04)


def test_the_stored_form_of_a_curve_serves_the_rules():
    stored = read_curve(EXAMPLE).as_dict()
    assert Curve.from_dict(stored).as_dict()["head"] == stored["head"]
    found = calculate("curve-position", curve=stored, head=116 * FOOT, flow=200 * GPM)
    assert found.results["side"].value == "left"


def test_a_curve_is_scaled_for_viscosity_as_the_standard_does():
    given = {
        "curve": "0:92 66:87.3:60 88:83:66 110:77:68 132:69.7:66",
        "curve_units": "m3/h,m",
        "speed": "2950",
    }
    found = calculate_text(
        "curve", given | {"viscosity": "120 cSt", "sg": "0.9", "bep_flow": "110 m3/h"}
    ).results
    assert found["bep_flow"].value * 3600 == pytest.approx(103.2, abs=0.1)
    assert found["bep_head"].value == pytest.approx(72.2, abs=0.1)
    assert found["bep_efficiency"].value == pytest.approx(0.502, abs=0.001)


SYSTEM = {"curve": "0:120 400:104 800:56", "static_head": "60", "friction": "30", "at_flow": "500"}


def test_the_speed_for_a_duty_brings_the_pump_to_that_flow():
    ratio = calculate_text("duty", SYSTEM | {"flow": "350"}).results["ratio"].value
    settled = calculate_text("operating-point", SYSTEM | {"speed_ratio": str(ratio)})
    assert settled.results["flow"].value == pytest.approx(350 * GPM)


def test_two_like_pumps_share_as_identical_ones_do():
    pair = calculate_text("parallel-pumps", SYSTEM | {"second_curve": SYSTEM["curve"]})
    twins = calculate_text("operating-point", SYSTEM | {"parallel": "2"})
    assert pair.results["flow"].value == pytest.approx(twins.results["flow"].value)


def test_a_weak_pump_in_parallel_is_dead_headed():
    found = calculate_text("parallel-pumps", SYSTEM | {"second_curve": "0:85 200:75 400:45"})
    assert found.results["second_flow"].value == 0
    assert found.verdict.status == "fail"


@pytest.mark.parametrize(
    ("text", "units"),
    [
        ("0:120 400:104 800:56", "gpm,ft"),
        ("800:56, 0:120, 400:104", "FT GPM"),
        ("0:120,400:104,800:56", "gpm/ft"),
        ("0 : 120; 400 : 104; 800 : 56", ""),
        ("0gpm:120ft 400 gpm:104 ft 800 gpm:56 ft", ""),
        ("0:36,576 90,85:31,6992 181,7:17,0688", "m³/h, m"),
        ("0:120 800:56", ""),
    ],
)
def test_typed_points_read_the_same_however_written(text, units):
    assert curve_from_text(text, units).head_at(600 * GPM) == pytest.approx(84 * FOOT, rel=1e-4)


def test_a_single_point_is_filled_out_and_says_so():
    curve = curve_from_text("1500:250", "gpm,ft")
    assert curve.head_at(0) == pytest.approx(250 * FOOT * 4 / 3)
    assert "rough" in curve.notes[0]


@pytest.mark.parametrize(
    ("content", "options"),
    [
        ("Flow (gpm),Head (ft)\n0,120\n400,104\n800,56\n", {}),
        ("Pump 3x4-10\n\nQ;H;P\nm³/h;m;kW\n0;36,576;5\n90,85;31,6992;11\n181,7;17,0688;14\n", {}),
        ("TDH ft\tCapacity USgpm\n120\t0\n104\t400\n56\t800\nFrom the shop test\n", {}),
        ("flow,head\n0 gpm,120 ft\n400 gpm,104 ft\n800 gpm,56 ft\n", {}),
        ("0,120\n400,104\n800,56\n", {"units": "gpm,ft"}),
        ("gpm,Head 10 in (ft),Head 9 in (ft)\n0,120,97\n400,104,80\n800,56,\n", {"select": "10"}),
        ("curve,flow_gpm,head_ft\nA,100,50\nB,0,120\nB,400.,104.\nB,800,56\n", {"select": "b"}),
        ("quantity,flow_gpm,value\npower_W,0,5000\ndp_Pa,0,358329\ndp_Pa,400,310552\ndp_Pa,800,167220\n", {}),
        (
            "250_headxflow,,230_headxflow,,250_effxflow,\nX,Y,X,Y,X,Y\n"
            "400,104,0,99,200,50\n800,56,500,70,500,75\n0,120,,,800,60\n",
            {"select": "250", "units": "gpm,ft"},
        ),
    ],
)
def test_a_curve_file_reads_the_same_in_any_layout(content, options, tmp_path):
    path = tmp_path / "curve.csv"
    path.write_text(content, encoding="utf-16")
    assert read_curve(path, **options).head_at(600 * GPM) == pytest.approx(84 * FOOT, rel=1e-4)


def test_a_workbook_reads_as_its_csv_does(tmp_path):
    header, *rows = (line.split(",") for line in EXAMPLE.read_text("utf-8").splitlines())
    with xlsxwriter.Workbook(tmp_path / "curve.xlsx") as book:
        sheet = book.add_worksheet()
        for at, row in enumerate([header, *([float(cell) for cell in row] for row in rows)]):
            sheet.write_row(at, 0, row)
    assert read_curve(tmp_path / "curve.xlsx") == read_curve(EXAMPLE)


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        ("flow,head\n0,120\n400,104\n", "no unit"),
        ("date,cost,text\n1,2,3\n", "no flow column"),
        ("pump,gpm,ft\nA,0,120\nA,400,104\nB,0,90\nB,300,70\n", "2 curves.*'A', 'B'"),
        ("gpm,ft\n0,120\n400,1O4\n800,56\n", "line 3"),
        ("gpm,ft\n0,120\n400,bad\n800,56\n", "line 3"),
        ("gpm,ft\n0,56\n400,104\n800,120\n", "rises with flow"),
        ("gpm,ft\n0,120\n400,104\n400,80\n", "two different figures"),
        ("gpm,ft\n0,120\n400,-104\n", "negative"),
        ("gpm,ft,Power (W)\n0,120,7\n400,104,14\n800,56,19\n", "check the units"),
    ],
)
def test_an_unclear_curve_file_is_refused_with_the_reason(content, reason, tmp_path):
    path = tmp_path / "curve.csv"
    path.write_text(content, encoding="utf-8")
    with pytest.raises(CutwaterError, match=reason):
        read_curve(path)


def test_without_a_temperature_npsh_can_be_short_but_never_ample():
    readings = {"temperature": "", "discharge": "20 psig", "flow": "400"}
    assert "npsh_margin" not in place(suction="5 psig", **readings)
    assert place(suction="26 inHg vac", **readings)["npsh_margin"] < 0
