import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from cutwater.engine.records.coding import code_order, mode_names
from cutwater.knowledge.orders_schema import problems


@pytest.mark.parametrize(
    ("text", "mode", "part"),
    [
        ("M/SEAL LEEKING", "ELP", "seal"),
        ("oil weeping from lip seal", "ELU", "bearing-seal"),
        ("NRV passing", "INL", "valve"),
        ("pmp won't start", "FTS", "pump"),
        ("pump does not shut off", "STP", "pump"),
        ("DE brg o/heating", "OHE", "bearing"),
        ("cplg viberating", "VIB", "coupling"),
        ("no. 2 pump noisy", "NOI", "pump"),
        ("suction strainer chokedagain", "PLU", "strainer"),
        ("low discharge pressure", "LOO", ""),
        ("flow hunting", "ERO", ""),
        ("discharge gauge faulty", "AIR", "instrument"),
        ("volute badly coroded", "STD", "casing"),
        ("coupling guard missing", "SER", "guard"),
        ("motor u/s", "BRD", "motor"),
        ("pump tripped", "UST", "pump"),
        ("not leaking or noisy but running hot", "OHE", ""),
        ("c/o wear ring on hot oil pump", "UNK", "wear-ring"),
    ],
)
def test_shop_words_give_the_mode_and_part(text, mode, part):
    assert code_order(text)[:2] == (mode, part)


@pytest.mark.parametrize(
    ("text", "order_type", "failure"),
    [
        ("26W mech service", "", False),
        ("monthly vibration route", "", False),
        ("check for leaks", "PM01", False),
        ("change oil", "", False),
        ("annual inspection found casing cracked", "", True),
        ("replace seal", "", True),
        ("replace seal", "PM02", False),
        ("seal leaking", "PM02", True),
        ("seal leaking", "PM02 - Preventive", False),
        ("calibrate switch", "Corrective", True),
    ],
)
def test_planned_work_is_told_from_failure(text, order_type, failure):
    assert code_order(text, order_type).failure is failure


def test_long_text_fills_in_but_a_checklist_reports_no_fault():
    assert code_order("repair pump", details="seal was leaking, replaced it") == ("ELP", "seal", True, True)
    assert not code_order("weekly PM", details="report if leaking or noisy").failure


def test_a_site_can_add_its_own_words(cutwater, tmp_path):
    (tmp_path / "words.yaml").write_text(
        "order_rules:\n  - {id: noise, phrases+: [singing]}\n", encoding="utf-8"
    )
    assert cutwater("failure-mode", "pump singing", "--json", "--site", tmp_path).json["mode"] == "NOI"


def test_a_batch_answers_under_each_id(cutwater, tmp_path):
    (tmp_path / "in.jsonl").write_text(
        '{"id": "a", "text": "seized"}\n{"id": "b", "text": ""}\n', encoding="utf-8"
    )
    answers = map(json.loads, cutwater("failure-mode", "--batch", tmp_path / "in.jsonl").out.splitlines())
    assert [(answer["id"], answer["mode"]) for answer in answers] == [("a", "BRD"), ("b", "UNK")]


@given(st.text())
def test_any_text_gets_a_known_code(text):
    assert code_order(text, text, text).mode in mode_names()


def test_the_shelf_is_sound():
    assert problems() == []
