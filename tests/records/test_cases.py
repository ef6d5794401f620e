import pytest

from cutwater.engine.diagnosis.api import diagnose
from cutwater.engine.diagnosis.case import Case, Entry
from cutwater.engine.diagnosis.result import Diagnosis, RankedCause
from cutwater.engine.records import cases
from cutwater.engine.records.corrections import list_corrections
from cutwater.engine.records.history import case_for_pump
from cutwater.engine.records.importing import import_file
from cutwater.engine.records.register import add_pump, edit_pump, pump_tags, set_curve
from cutwater.engine.records.search import search
from cutwater.engine.records.timeline import timeline, withdraw_event
from cutwater.knowledge.errors import CutwaterError

CASE = Case(pump="P-1", entries=[Entry(kind="note", text="Seal leaking;\n  faces chipped")])
DIAGNOSIS = Diagnosis(
    summary="Likely misalignment.",
    conclusive=True,
    knowledge_version="abc",
    causes=[
        RankedCause(code=code, id=code, name=code, probability=0.5)
        for code in ("misalignment", "pipe-strain")
    ],
)


def test_an_open_case_resumes_as_last_saved_and_is_no_failure_until_finished(plant):
    case_id = cases.start_case(plant, Case())
    cases.save_case(plant, case_id, CASE, DIAGNOSIS)
    [listed] = cases.list_cases(plant, state="open")
    resumed = cases.get_case(plant, listed.id)
    assert (resumed.case, resumed.diagnosis, resumed.knowledge_version) == (CASE, DIAGNOSIS, "abc")
    assert timeline(plant, "P-1", failures_only=True) == []
    cases.finish_case(plant, case_id)
    [event] = timeline(plant, "P-1", failures_only=True)
    assert (event.case_id, event.mode, event.part, event.cause) == (case_id, "ELP", "seal", "")
    assert search(plant, "chipped")[0].kind == "autopsy"


def test_a_finished_case_changes_only_by_reopening_which_keeps_the_old_ranking(plant):
    case_id = cases.start_case(plant, CASE, DIAGNOSIS)
    cases.confirm_case(plant, case_id)
    with pytest.raises(CutwaterError, match="finished"):
        cases.save_case(plant, case_id, CASE, None)
    reopened = cases.reopen_case(plant, case_id)
    assert (reopened.diagnosis, reopened.confirmed_cause) == (DIAGNOSIS, "")
    cases.save_case(plant, case_id, CASE, None)
    assert DIAGNOSIS.model_dump_json() in [change.old for change in list_corrections(plant, "cases", case_id)]


def test_only_confirmed_causes_feed_the_next_diagnosis(plant):
    ids = [cases.start_case(plant, CASE, DIAGNOSIS) for _ in range(4)]
    cases.finish_case(plant, ids[0])
    assert not cases.confirm_case(plant, ids[1], who="planner").overridden
    assert cases.confirm_case(plant, ids[2], "Pipe strain").overridden
    withdraw_event(plant, cases.confirm_case(plant, ids[3]).event_id)
    assert case_for_pump(plant, "p-1").history == {"misalignment": 1, "pipe-strain": 1}


def test_an_inconclusive_case_needs_its_cause_named(plant):
    case_id = cases.start_case(plant, CASE, DIAGNOSIS.model_copy(update={"conclusive": False}))
    with pytest.raises(CutwaterError, match="no conclusion"):
        cases.confirm_case(plant, case_id)
    with pytest.raises(CutwaterError, match="nearest are air-ingress"):
        cases.confirm_case(plant, case_id, "air-ingres")
    assert cases.get_case(plant, case_id).state == "open"
    assert cases.confirm_case(plant, case_id, "air-ingress").confirmed_cause == "air-ingress"


def test_choosing_a_pump_brings_its_register_and_curve_and_keeps_what_was_said(plant):
    add_pump(plant, "P-1", liquid="brine")
    add_pump(plant, "P-2", type="vertical turbine", speed=3550, npshr="12 ft", seal_plan="11")
    set_curve(plant, "P-2", {"flow": [0.0, 0.1], "head": [50.0, 40.0]})
    case = case_for_pump(plant, "P-2", case_for_pump(plant, "P-1", CASE))
    assert [entry.text for entry in case.entries] == [
        "pump type: vertical turbine",
        "rated speed 3550 rpm",
        "NPSHr 12 ft",
        "seal flush: plan 11",
        *CASE.notes,
    ]
    assert (case.pump, case.curve["head"]) == ("P-2", [50, 40])


def test_a_case_follows_its_pump_to_a_new_tag(plant):
    case_id = cases.start_case(plant, CASE)
    edit_pump(plant, "P-1", {"tag": "P-1A"})
    assert cases.get_case(plant, case_id).case.pump == "P-1A"


def test_the_commands_list_confirm_and_export_a_case(plant, cutwater, photo):
    cases.start_case(plant, CASE, DIAGNOSIS)
    assert [case["id"] for case in cutwater("case", "list", "--open", "--json").json] == [1]
    assert "overriding" in cutwater("case", "confirm", 1, "--cause", "pipe-strain", "--by", "shift A").out
    assert cutwater("case", "add-photo", 1, photo).status == 0
    assert "pipe-strain by shift A" in cutwater("case", "show", 1).out
    [exported] = cutwater("export", "cases", "--format", "json").json
    assert (exported["notes"], exported["diagnosis"]["summary"]) == (CASE.notes[0], DIAGNOSIS.summary)
    assert cutwater("export", "cases", "-o", photo.with_name("cases.xlsx")).status == 0


def test_the_register_is_understood_and_alone_suggests_no_fault(plant, examples):
    import_file(plant, "pumps", examples / "pumps.csv")
    for tag in pump_tags(plant):
        diagnosis = diagnose(case_for_pump(plant, tag))
        assert "flow.rated" in [reading.id for reading in diagnosis.readings]
        assert "register" in [finding.origin for finding in diagnosis.findings]
        assert not (diagnosis.conclusive or diagnosis.stops or diagnosis.doubts)
