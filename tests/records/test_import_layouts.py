"""Exports as different systems and people lay them out."""

# ruff: noqa: E501

import openpyxl
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from cutwater.engine.records.importing import import_file
from cutwater.engine.records.register import add_pump, get_pump, pump_tags
from cutwater.knowledge.errors import CutwaterError

LAYOUTS = {
    "sap": """Order;Notification;Order Type;Description;Functional Loc.;Equipment;Description;Bas. start date;Cost Center;TotalPlnndCosts;Total act.costs
        000004001;100;PM01;seal leaking;PL-01;P-1;Feed pump;25.03.2024;4711;9,00;1.250,50""",
    "sap, equipment first": """Equipment;Description;Order;Description;Created On;Total act.costs
        P-1;Feed pump;4001;seal leaking;25.03.2024;1.250,50""",
    "sap, no equipment": """Order\tFunctional Loc.\tEquipment\tDescription\tActual start\tTotal act.costs
        4001\tP-1\t\tseal leaking\t03/25/2024\t1,250.50""",
    "sap list": """25.03.2024    Dynamic List Display    1
        -----------------------------------------
        |  |Order|Equipment|Description |Created On|Total act.costs|
        |---------------------------------------|
        |  |4001 |P-1      |seal leaking|25.03.2024|      1.250,50 |
        |* |     |         |            |          |      1.250,50 |""",
    "sap in german": """Auftrag;Auftragsart;Kurztext;Techn. Platz;Eckstarttermin;Istkosten
        4001;PM01;seal leaking;P-1;25.03.24;1250,50 EUR""",
    "sap extract": """Functional Location Description,Work Order Functional Location,Work Order Description,Work Order Created On Timestamp (UTC),Work Order Total Actual Costs
        Feed pump,P-1,seal leaking,2024-03-25T08:00:00Z,1250.5""",
    "maximo": """Work Order,Description,Location,Asset,Status,Status Date,Reported Date,Downtime,Actual Labor Cost,Actual Material Cost
        4001,seal leaking,BOILER,P-1,CLOSE,4/2/24 9:00 AM,3/25/24 2:15 PM,N,250.50,"1,000.00" """,
    "maximo attributes": """WONUM,DESCRIPTION,ASSETNUM,LOCATION,REPORTDATE,ACTLABCOST,ACTTOTALCOST
        4001,seal leaking,P-1,B1,2024-03-25-14.15.00.000000,250.5,1250.5""",
    "home-made": """Pump repair log,,,
        Printed:,2024-04-01,,

        Date fixed,Pump #,What was wrong?,Parts $,Labour ($)
        25-Mar-24,P-1,seal leaking,"$1,000.00",$250.50
        Total,,,1000,250.5""",
    "unknown names": """Wanneer,Welke,Wat,Kosten
        2024-03-25,P-1,seal leaking,1250.50""",
    "currency in the name": """asset_id,wo_date,notes,cost_usd
        P-1,20240325,seal leaking,1250.5""",
}  # fmt: skip


@pytest.mark.parametrize("layout", LAYOUTS)
def test_headers_are_recognised_unaided(load, stored, layout):
    result = load(*(line.strip(" ") for line in LAYOUTS[layout].splitlines()))
    assert stored("pump date text cost mode") == [("P-1", "2024-03-25", "seal leaking", 1250.5, "ELP")]
    assert (result.added, result.rejected) == (1, 0)


def test_a_column_can_be_chosen_or_left_out(load, stored):
    lines = "Pump,Date,Shut,Text,Cost", "P-1,2024-01-05,2024-02-06,leak,5"
    load(*lines, columns={"date": "shut", "cost": ""})
    assert stored("date cost") == [("2024-02-06", None)]
    with pytest.raises(CutwaterError, match="no column 'nope'"):
        load(*lines, columns={"date": "nope"})


def test_the_column_whose_tags_are_registered_is_preferred(plant, load, stored):
    add_pump(plant, "P-1")
    load("Equipment,Functional Loc.,Date,Text", "10004711,P-1,2024-01-05,leak")
    assert stored("pump") == [("P-1",)]


def test_a_file_with_no_tags_asks_for_the_pump(load, stored):
    with pytest.raises(CutwaterError, match="--pump"):
        load("Date,Text", "2024-01-05,leak")
    load("Date,Text", "2024-01-05,leak", pump="P-9")
    assert stored("pump") == [("P-9",)]


def test_tags_match_in_any_case_and_spacing(plant, load):
    result = load(
        "Pump,Date,Text", "P-1,2024-01-05,a leak", " p-1 ,2024-01-06,a leak", "P - 1,2024-01-07,a leak"
    )
    assert (pump_tags(plant), result.new_pumps) == (["P-1"], 1)


def test_each_bad_row_is_listed_with_its_line_and_reason(load):
    result = load(
        "Pump,Date,Text,Cost",
        "P-1,2024-02-30,leak,1",
        ",2024-01-05,leak,1",
        "P-1,,leak,1",
        "",
        "P-1,2024-01-05,leak,PM01",
        "P-1,2024-01-05,leak, badly,1",
        "P-1,2024-01-05,refund,-20",
    )
    assert [(row.line, row.reason) for row in result.rejections] == [
        (2, "'2024-02-30' is not a date"),
        (3, "no pump tag"),
        (4, "no date"),
        (6, "Cost: 'PM01' is not a number"),
        (7, "5 cells under 4 column names; is a quote mark missing?"),
    ]
    assert (result.added, result.rejected) == (1, 5)


def test_ambiguous_dates_stop_the_whole_import(plant, load, stored):
    lines = "Pump,Date,Text", "P-1,2024-01-05,leak", "P-1,03/04/2024,leak"
    with pytest.raises(CutwaterError, match="--dates"):
        load(*lines)
    assert pump_tags(plant) == []
    load(*lines, dates="day-first")
    assert stored("date") == [("2024-01-05",), ("2024-04-03",)]


def test_a_cost_that_may_be_one_or_a_thousand_needs_the_option(load, stored):
    lines = "Pump\tDate\tText\tCost", "P-1\t2024-01-05\tleak\t1.250"
    with pytest.raises(CutwaterError, match="--decimal"):
        load(*lines)
    load(*lines, decimal=",")
    assert stored("cost") == [(1250,)]


def test_lengths_of_time_become_hours(load, stored):
    load(
        "Pump,Date,Text,Hours,Downtime (min)",
        "P-1,2024-01-05,leak,2:30,90",
        "P-1,2024-01-06,leak,a while,2 days",
    )
    assert stored("hours downtime details") == [(2.5, 1.5, ""), (None, 48, "hours: a while")]


def test_type_status_and_breakdown_mark_decide_what_is_a_failure(load, stored):
    load(
        "Pump,Date,Text,Work Type,Status,Breakdown",
        "P-1,2024-01-01,replace seal,PM,CLOSE,",
        "P-1,2024-01-02,check pump,CM,CLOSE,",
        "P-1,2024-01-03,seal leaking,CM,CAN,",
        "P-1,2024-01-04,look at pump,,CLOSE,X",
    )
    assert stored("failure") == [(False,), (True,), (False,), (True,)]


def test_every_sheet_is_read_and_a_copy_adds_nothing(plant, stored, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Read me first"])
    sheets = {
        "2023": [["Pump", "Date", "Text"], ["P-1", "2023-01-05", "leak"]],
        "Leaks only": [["Pump", "Date", "Text"], ["P-1", "2023-01-05", "leak"]],
        "P-2": [["Date", "Text"], ["2024-01-05", "noisy"]],
    }
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(tmp_path / "log.xlsx")
    result = import_file(plant, "orders", tmp_path / "log.xlsx")
    assert stored("pump text") == [("P-1", "leak"), ("P-2", "noisy")]
    assert any("sheet Sheet was left out" in note for note in result.notes)


def test_a_register_takes_units_from_its_header(plant, load):
    load(
        "Tag;Manufacturer;flow_m3_h;Head [m];RPM;kW;Lube interval (months);Installed",
        "P-1;Acme;120,5;45;2950;22;3;spring",
        kind="pumps",
    )
    pump = get_pump(plant, "P-1")
    assert (pump.make, pump.flow, pump.head, pump.power) == ("Acme", "120.5 m3/h", "45 m", "22 kW")
    assert (pump.lube_interval_days, pump.installed, pump.notes) == (91, None, "Installed: spring")


def test_readings_come_wide_or_long_to_the_same_end(load, stored):
    wide = load("Tag,Date,Vibration (mm/s),Temp (C),Shift", "P-1,2024-01-05,3.5,61,night", kind="readings")
    long = load(
        "Tag,Date,Parameter,Value,Unit",
        "P-1,2024-01-05,Vibration,3.5,mm/s",
        "P-1,2024-01-05,Temp,61,C",
        kind="readings",
    )
    assert stored("quantity value unit", "readings") == [("Vibration", 3.5, "mm/s"), ("Temp", 61, "C")]
    assert (wide.added, long.unchanged) == (1, 2)


def test_a_curve_is_stored_once_in_si(plant, load):
    lines = "Flow (m3/h),Head (m)", "0,50", "36,46", "72,35"
    assert load(*lines, kind="curve", pump="P-1").added == 1
    assert load(*lines, kind="curve", pump="p-1").unchanged == 1
    assert get_pump(plant, "P-1").curve["flow"] == pytest.approx([0, 0.01, 0.02])


CELLS = [
    "",
    "P-1",
    "p-2",
    "2024-01-05",
    "13/1/24",
    "1/2/24",
    "leak",
    "1,5",
    "7",
    "1e300",
    '"',
    "Total",
    "-",
    "9:30",
]


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(
    st.sampled_from(["orders", "pumps", "readings"]), st.lists(st.lists(st.sampled_from(CELLS), max_size=7))
)
def test_any_rows_are_counted_or_refused_and_never_added_twice(load, kind, rows):
    lines = ["Tag;Date;Description;Cost;Order;Hours", *map(";".join, rows)]
    try:
        first = load(*lines, kind=kind)
    except CutwaterError:
        return
    again = load(*lines, kind=kind)
    assert (again.added, again.updated, again.rejected) == (0, 0, first.rejected)
    assert again.unchanged == first.added + first.updated + first.unchanged


SAP_LIST = [
    "|Order  |Bsc start |Equipment|Description|Description|TotSum (plan)|TotSum (actual)|",
    "|4000101|13.02.2025|10004711 |Seal leak  |CW PUMP A  |       900,00|       1.240,50|",
    "|4000102|14.02.2025|10004711 |Noisy | hot|CW PUMP A  |       100,00|          80,00|",
]


def test_a_ruled_sap_list_gives_the_orders_own_text_and_actual_cost(load, stored):
    result = load(*SAP_LIST, "|4000103|15.02.2025|10004711|a | b|CW PUMP A|1,00|2,00|")
    assert sorted(stored("text cost")) == [("Noisy | hot", 80), ("Seal leak", 1240.5)]
    assert [row.line for row in result.rejections] == [4]


def test_a_planned_cost_is_not_read_and_the_import_says_so(load, stored):
    result = load("Pump,Date,Text,Cost (planned),Cost (actual)", "P-1,2024-01-05,leak,900,120")
    assert stored("cost") == [(120,)]
    assert any(note.startswith("columns not read: Cost (planned)") for note in result.notes)


def test_a_merged_or_dittoed_tag_holds_for_each_row_but_a_merged_cost_counts_once(plant, stored, tmp_path):
    book = openpyxl.Workbook()
    rows = [["Pump", "Date", "Job", "Cost"], ["P-7", "2025-01-04", "seal", 500], [None, None, "bearing"]]
    for row in [*rows, ['"', "2025-03-01", "coupling", 40], [None, "2025-04-01", "whose?", 1]]:
        book.active.append([None, *row])
    for column in "BCE":
        book.active.merge_cells(f"{column}2:{column}3")
    book.save(tmp_path / "log.xlsx")
    assert import_file(plant, "orders", tmp_path / "log.xlsx").rejected == 1
    assert sorted(stored("text pump date cost")) == [
        ("bearing", "P-7", "2025-01-04", None),
        ("coupling", "P-7", "2025-03-01", 40),
        ("seal", "P-7", "2025-01-04", 500),
    ]
