"""Never lose or double a record."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from cutwater.engine.records.corrections import list_corrections
from cutwater.engine.records.export import export_file, records
from cutwater.engine.records.importing import import_file
from cutwater.engine.records.plant import open_plant
from cutwater.engine.records.register import add_pump, edit_pump, get_pump
from cutwater.engine.records.timeline import correct_event, log_reading, log_work, withdraw_event

PLAIN, NUMBERED = "Pump,Date,Text,Cost", "Order,Pump,Date,Text,Cost"
LEAK, NOISE = "P-1,2024-01-05,seal leaking,100", "P-1,2024-01-05,bearing noisy,50"


def counts(result):
    return result.added, result.updated, result.unchanged


def test_two_like_orders_on_one_day_both_survive_and_are_not_doubled(load):
    assert counts(load(PLAIN, LEAK, LEAK)) == (2, 0, 0)
    assert counts(load(PLAIN, LEAK)) == (0, 0, 1)
    assert counts(load(PLAIN, LEAK, NOISE, LEAK, LEAK)) == (2, 0, 2)


def test_like_orders_with_their_own_numbers_or_times_are_distinct(load):
    load(NUMBERED, f"41,{LEAK}")
    assert counts(load(NUMBERED, f"42,{LEAK}")) == (1, 0, 0)
    load(PLAIN, "P-2,2024-01-05 08:00,trip,0")
    assert counts(load(PLAIN, "P-2,2024-01-05 15:00,trip,0")) == (1, 0, 0)


def test_another_way_of_saving_changes_nothing(load):
    load(NUMBERED, "0041,P-1,2024-01-25 08:30:15,seal leaking,1000")
    again = load("COST;TEXT;DATE;PUMP;ORDER", "1.000,00;SEAL  LEAKING;25.01.2024 08:30;p-1;41")
    assert counts(again) == (0, 0, 1)


@pytest.mark.parametrize("number", ["4000101.0", '"4,000,101"', "4.00E+06"])
def test_an_order_number_formatted_by_a_spreadsheet_doubles_nothing(load, number):
    load(NUMBERED, f"4000101,{LEAK}")
    assert counts(load(NUMBERED, f"{number},{LEAK}")) == (0, 0, 1)


def test_a_misread_accent_doubles_nothing(load):
    load(PLAIN, "P-1,2024-01-05,bearing at 95 °C,")
    assert load(PLAIN, "P-1,2024-01-05,bearing at 95 °C,", encoding="cp1252").added == 0


def test_exports_with_and_without_numbers_match_each_other(load, stored):
    load(PLAIN, LEAK)
    assert counts(load(NUMBERED, f"41,{LEAK}")) == (0, 1, 0)
    assert counts(load(PLAIN, LEAK)) == (0, 0, 1)
    assert stored("number") == [("41",)]


def test_a_notification_that_becomes_an_order_stays_one_record(load, stored):
    load(f"Notification,{NUMBERED}", f"900,,{LEAK}")
    load(f"Notification,{NUMBERED}", f"900,41,{LEAK}")
    assert stored("number") == [("41",)]


def test_an_edited_order_is_updated_coded_again_and_keeps_its_old_values(plant, load, stored):
    load(NUMBERED, f"41,{LEAK}")
    assert counts(load(NUMBERED, "41,P-1,2024-01-09,bearing noisy,250")) == (0, 1, 0)
    assert stored("date cost mode") == [("2024-01-09", 250, "NOI")]
    old = {change.field: change.old for change in list_corrections(plant, "events", 1)}
    assert (old["text"], old["cost"]) == ("seal leaking", 100)


def test_an_order_moved_to_another_pump_follows(load, stored):
    load(NUMBERED, f"41,{LEAK}")
    load(NUMBERED, "41,P-2,2024-01-05,seal leaking,100")
    assert stored("pump") == [("P-2",)]


def test_one_order_on_two_pumps_is_kept_for_each(load):
    lines = NUMBERED, f"41,{LEAK}", "41,P-2,2024-01-05,seal leaking,100"
    assert counts(load(*lines)) == (2, 0, 0)
    assert counts(load(*lines)) == (0, 0, 2)


def test_a_late_cost_updates_an_unnumbered_order_and_a_blank_erases_nothing(load, stored):
    load(PLAIN, LEAK, "P-1,2024-01-05,seal leaking,0")
    assert counts(load(PLAIN, "P-1,2024-01-05,seal leaking,70", LEAK)) == (0, 1, 1)
    assert counts(load(PLAIN, "P-1,2024-01-05,seal leaking,")) == (0, 0, 1)
    assert stored("cost") == [(100,), (70,)]


def test_a_reworded_row_is_updated_only_on_good_evidence(load):
    load(PLAIN, "P-1,2024-01-05,seel leaking,100", NOISE)
    assert counts(load(PLAIN, LEAK, NOISE)) == (0, 1, 1)
    doubtful = load(PLAIN, "P-1,2024-01-05,seal leaking badly,30")
    assert doubtful.added == 1
    assert "much like an entry" in doubtful.notes[0]


def test_a_numbered_row_given_twice_goes_in_once(load):
    result = load(NUMBERED, f"41,{LEAK}", f"41,{LEAK}", f"41,{NOISE}")
    assert counts(result) == (2, 0, 1)
    assert len(result.notes) == 2


def test_row_counters_are_not_taken_for_order_numbers(load):
    load("No,Pump,Date,Text,Cost", f"1,{LEAK}", f"2,{NOISE}")
    assert counts(load("No,Pump,Date,Text,Cost", f"1,{NOISE}", f"2,{LEAK}")) == (0, 0, 2)
    assert counts(
        load("No,Pump,Date,Text,Cost", "1,P-1,2024-02-01,repack,5", "2,P-1,2024-02-02,align,5")
    ) == (2, 0, 0)


def test_a_short_job_number_used_again_years_later_is_a_new_job(load):
    load(NUMBERED, f"17,{LEAK}")
    assert counts(load(NUMBERED, "17,P-1,2026-01-05,seal leaking,100")) == (1, 0, 0)


@pytest.mark.parametrize(("header", "row"), [(PLAIN, LEAK), (NUMBERED, f"41,{LEAK}")])
def test_importing_again_undoes_no_correction_or_withdrawal(plant, load, stored, header, row):
    load(header, row)
    add_pump(plant, "P-2")
    correct_event(plant, 1, {"pump": "P-2", "date": "2024-01-06", "text": "gland leaking", "cost": 5})
    assert counts(load(header, row)) == (0, 0, 1)
    assert stored("pump text cost part") == [("P-2", "gland leaking", 5, "packing")]
    withdraw_event(plant, 1)
    assert counts(load(header, row)) == (0, 0, 1)
    assert stored("text") == []


def test_work_logged_by_hand_is_matched_but_a_hand_reading_is_not_overwritten(plant, load, stored):
    add_pump(plant, "P-1")
    log_work(plant, "P-1", "Seal leaking", date="2024-01-05")
    assert counts(load(PLAIN, LEAK)) == (0, 1, 0)
    log_reading(plant, "P-1", "vibration", 3, date="2024-01-05")
    load("Pump,Date,Vibration", "P-1,2024-01-05,4", kind="readings")
    assert stored("value", "readings") == [(3,), (4,)]


def test_a_register_updates_without_erasing_or_undoing(plant, load):
    lines = "Tag,Make,Liquid", "P-1,Acme,water", "p-1,Other,water"
    assert load(*lines, kind="pumps").rejections[0].reason == "p-1 is also on line 2, with another make"
    edit_pump(plant, "P-1", {"liquid": "brine"})
    assert load(*lines, kind="pumps").updated == 0
    assert load("Tag,Make,Liquid", "P-1,Best,", kind="pumps").updated == 1
    assert (get_pump(plant, "P-1").make, get_pump(plant, "P-1").liquid) == ("Best", "brine")


@pytest.mark.parametrize("form", ["csv", "xlsx"])
@pytest.mark.parametrize("kind", ["orders", "pumps", "readings"])
def test_an_export_comes_back_unchanged_here_or_in_a_new_file(plant, load, examples, tmp_path, kind, form):
    import_file(plant, kind, examples / f"{kind}.csv")
    if kind == "orders":
        load(PLAIN, 'P-1,2024-01-05 09:30,"=1+1, ""x""\n-2",-1.234')
    export_file(plant, kind, tmp_path / f"out.{form}", form)
    assert counts(import_file(plant, kind, tmp_path / f"out.{form}"))[:2] == (0, 0)
    with open_plant(tmp_path / "other.db") as other:
        import_file(other, kind, tmp_path / f"out.{form}")
        copy, original = ([row | {"entry": 0} for row in records(each, kind)] for each in (other, plant))
    assert copy == original


ORDERS = st.lists(
    st.tuples(st.integers(1, 6), st.sampled_from(["P-1", "P-2"]), st.sampled_from(["leak", "noise"]))
)


@given(ORDERS, st.lists(st.tuples(st.integers(1, 6), st.integers(0, 4)), max_size=4), st.data())
def test_overlapping_exports_add_up_to_the_whole_history(tmp_path_factory, orders, windows, data):
    path = tmp_path_factory.getbasetemp() / "window.csv"
    with open_plant(path.with_name("missing.db"), create=False) as plant:
        for first, length in [*windows, (1, 6)]:
            numbered = data.draw(st.booleans())
            rows = [
                f"{500 + number if numbered else ''},{tag},2024-01-0{day},{text},9"
                for number, (day, tag, text) in enumerate(orders)
                if first <= day <= first + length
            ]
            path.write_text("\n".join([NUMBERED, *data.draw(st.permutations(rows))]), encoding="utf-8")
            import_file(plant, "orders", path)
        found = [(int(row["date"][-1]), row["pump"], row["text"]) for row in records(plant, "orders")]
    assert sorted(found) == sorted(orders)


@pytest.mark.parametrize(
    "later",
    ["4000101,P-9,2024-01-05,replaced both faces,900", "4000101,P-9,2024-01-09,seal leaking - replaced,900"],
)
def test_an_order_put_on_its_right_pump_and_reworded_is_still_one_order(load, stored, later):
    load(NUMBERED, f"4000101,{LEAK}")
    result = load(NUMBERED, later)
    assert counts(result) == (0, 1, 0) and "has moved" in " ".join(result.notes)
    assert stored("pump cost") == [("P-9", 900)]


def test_another_sites_order_of_the_same_number_is_kept_apart(load):
    load(NUMBERED, f"4000101,{LEAK}", f"12,{NOISE}")
    result = load(NUMBERED, "4000101,N-9,2024-02-11,motor tripped,5", "12,N-9,2024-01-05,repack gland,5")
    assert counts(result) == (2, 0, 0)
    assert "line 2: added, though its order number is on another pump too" in result.notes


def test_operations_of_one_order_keep_their_own_costs(load, stored):
    lines = [f"{NUMBERED},Operation", f"4000101,{LEAK},0010", f"4000101,{LEAK},0030"]
    assert counts(load(*lines)) == (2, 0, 0)
    assert counts(load(*lines)) == (0, 0, 2)
    assert stored("cost") == [(100,), (100,)]


def test_a_tag_respelt_without_its_dash_doubles_neither_pump_nor_order(load, stored):
    load("Tag", "P-1", "P-1-12", kind="pumps")
    load(PLAIN, LEAK)
    assert counts(load(PLAIN, LEAK.replace("P-1", "P1"))) == (0, 0, 1)
    assert counts(load("Tag,Area", "P_1,North", "P-11-2,South", kind="pumps")) == (1, 1, 0)
    assert stored("tag area", "pumps") == [("P-1", "North"), ("P-1-12", ""), ("P-11-2", "South")]
