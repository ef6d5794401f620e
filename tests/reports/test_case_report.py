import re

import pytest

from cutwater.engine.diagnosis.case import Case, Entry
from cutwater.engine.diagnosis.result import Advice, Diagnosis, Evidence, Option, Question, Reading
from cutwater.reports import write_case_report
from cutwater.reports.case_file import AssignedAction, CaseFile, Confirmation

FORMATS = ["html", "md", "pdf"]


@pytest.fixture
def report(case, diagnosis, tmp_path, read):
    def written(extension="md", system="us", file=None):
        path = tmp_path / f"report.{extension}"
        write_case_report(case, diagnosis, path, system, file)
        return read(path)

    return written


@pytest.mark.parametrize("extension", FORMATS)
def test_every_format_gives_the_finding_its_evidence_and_sources(report, case, extension):
    page = report(extension)
    for expected in (
        case.notes[0],
        "Running far below best flow",
        "Shaft deflection",
        "Not found: hot casing",
        "The pump has a seal",
        "Put a dial on the shaft.",
        "OUTSIDE",
        "H = Δp / (ρ g)",
        "Fit a minimum-flow bypass.",
        "Know and Understand Centrifugal Pumps, Elsevier 2003, ch. 9",
        "Sign-off",
    ):
        assert page.shows(expected), expected


def test_page_one_stands_alone_however_much_was_found(report, case, diagnosis):
    case.entries += [
        Entry(kind="note", text=f"note {n}: the seal faces were scored. " * 4) for n in range(60)
    ]
    diagnosis.findings += [
        Evidence(id=f"f{n}", label=f"mark {n}", present=True, origin="note") for n in range(60)
    ]
    diagnosis.stops *= 4
    diagnosis.stops[0].text *= 5
    diagnosis.causes[0].actions_now += [f"Step {n} of a long repair. " * 5 for n in range(12)]
    first, second, *_ = (page := report("pdf")).pages
    for expected in (
        "P-101",
        "seal leaking again",
        "Running far below",
        "87%",
        "Plan a repair",
        "Open the discharge",
    ):
        assert expected in first
    assert second.startswith("Notes as typed")
    assert page.shows("note 59") and page.shows("Mark 59") and page.shows("Step 11")


@pytest.mark.parametrize("conclusive", [True, False])
def test_a_suspected_cause_is_never_worded_as_confirmed(report, diagnosis, conclusive):
    diagnosis.conclusive = conclusive
    text = report("html").text.lower()
    assert "confirmed" not in text
    assert ("probable root cause" in text) == conclusive
    assert ("not enough evidence" in text) != conclusive


def test_an_unsettled_case_asks_for_checks_before_any_repair(report, diagnosis):
    diagnosis.conclusive = False
    first = report("pdf").pages[0]
    assert "Is the casing hot?" in first
    assert "Open the discharge valve" not in first


def test_a_person_can_confirm_the_cause(report):
    signed = Confirmation("low-flow-operation", "low flow", "Shift B", "2024-05-02")
    action = AssignedAction("Open the discharge valve.", "Operations", "2024-05-09", "open")
    page = report(file=CaseFile(confirmation=signed, actions=[action]))
    assert page.shows("Confirmed root cause: Running far below best flow")
    assert page.shows("By Shift B on 2024-05-02")
    assert page.shows("(Operations, due 2024-05-09, open)")


def test_an_override_is_shown_beside_what_the_ranking_said(report):
    page = report(file=CaseFile(confirmation=Confirmation("pipe-strain", "pipe strain")))
    assert page.shows("Confirmed root cause: Pipe strain")
    assert page.shows("put first: running far below best flow (87%)")
    assert not page.shows("Open the discharge valve")


def test_a_second_fault_is_on_page_one(report, diagnosis):
    diagnosis.second_fault = "bent-shaft"
    assert "SUSPECTED SECOND FAULT Bent shaft" in report("pdf").pages[0]


def test_units_follow_the_system(report):
    assert report(system="us").shows("160 ft")
    assert report(system="si").shows("48.8 m")


@pytest.mark.parametrize("extension", FORMATS)
def test_empty_sections_are_left_out(tmp_path, read, extension):
    path = tmp_path / f"report.{extension}"
    write_case_report(Case(), Diagnosis(summary="Tell me what you see."), path)
    page = read(path)
    assert page.shows("No cause found")
    for heading in ("As found", "Cause tree", "Calculations", "Actions", "Sources", "What to do", "The pump"):
        assert heading not in page.text


def test_the_html_is_one_file_with_its_drawings_inside(report):
    page = report("html")
    assert page.tags.count("svg") == 3
    assert not {"script", "link", "iframe"} & set(page.tags)
    addresses = [value for name, value in page.attributes if re.search("src|href", name)]
    assert all(address.startswith(("data:", "#")) for address in addresses)


def test_a_rub_is_drawn_only_where_its_place_is_known(report, diagnosis):
    assert report().shows("Rub near 60°  from the cutwater")
    diagnosis.findings[0].id = "rub-elsewhere"
    assert not report().shows("Rub marks")
    diagnosis.readings.append(Reading(id="rub_angle", label="rub angle", value=135, kind="angle"))
    assert report().shows("Rub at 135° from the cutwater")


def test_what_a_rule_inferred_is_not_listed_as_found(case, diagnosis, tmp_path):
    diagnosis.findings.append(Evidence(id="x", label="shaft is deflected", present=True, origin="rule"))
    write_case_report(case, diagnosis, tmp_path / "r.md")
    found, reasoning = (tmp_path / "r.md").read_text("utf-8").split("## Reasoning")
    assert "Shaft is deflected" in reasoning and "Shaft is deflected" not in found


def test_page_one_gives_the_main_evidence_and_readings_outside_limits(report, diagnosis):
    diagnosis.stops = []
    first = " ".join(report("pdf").pages[0].split())
    assert "Main evidence Rub near 60°." in first and "Outside limits: runout." in first


def test_no_check_comes_before_a_safety_stop(report, diagnosis):
    diagnosis.stops = [Advice(id="fire", text="Stop the pump.")]
    assert "1. Do what “Safety first” says" in " ".join(report("pdf").pages[0].split())


def test_a_choice_is_printed_with_what_to_look_for(report, diagnosis):
    options = [Option(id="a", label="Heat cracks"), Option(id="b", label="Blisters")]
    diagnosis.conclusive = False
    diagnosis.next_questions = [
        Question(id="faces", kind="choice", text="How are the faces?", options=options)
    ]
    assert report().shows("How are the faces? Look for: Heat cracks; Blisters.")
