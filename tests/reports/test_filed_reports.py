import json
import webbrowser

import openpyxl
import pytest

from cutwater.engine.records import actions, cases, photos, register, timeline
from cutwater.engine.records.plant import open_plant
from cutwater.reports import open_report, publish, write_case_report
from cutwater.reports.filed import pump_background


@pytest.fixture
def plant(case, diagnosis, png, tmp_path):
    with open_plant() as plant, plant.writing():
        register.add_pump(plant, "P-101", area="North", service="Reactor feed", flow="400 gpm", type="gear")
        register.add_pump(plant, "P-102", area="South")
        for month in (1, 2, 4, 5, 8, 9, 12):
            order = {"date": f"2023-{month:02}-01", "cost": 1000, "downtime": 5, "parts": "seal kit"}
            timeline.log_work(plant, "P-101", f"Seal leaking, replaced seal, job {month}", **order)
        timeline.log_reading(plant, "P-101", "Vibration", 2.54, "mm/s", date="2023-01-05")
        timeline.log_reading(plant, "P-101", "vibration", 0.2, "in/s", date="2023-06-05")
        cases.start_case(plant, case, diagnosis, date="2023-09-03", who="Shift B")
        (tmp_path / "ring.png").write_bytes(png)
        photos.add_photo(plant, cases.finish_case(plant, 1).event_id, tmp_path / "ring.png", "The ring")
        actions.add_action(plant, "Fit a bypass", case_id=1, owner="Projects", due="2023-10-01")
    with open_plant() as plant:
        yield plant


@pytest.fixture
def report(cutwater, tmp_path, read):
    def written(*arguments, extension="md"):
        path = tmp_path / f"out.{extension}"
        run = cutwater("report", *arguments, "-o", path)
        assert (run.status, run.out) == (0, ""), run.err
        return read(path)

    return written


@pytest.mark.parametrize("extension", ["html", "md", "pdf"])
def test_a_filed_case_brings_its_pump_history_photos_cost_and_actions(plant, report, extension):
    page = report("case", 1, extension=extension)
    for expected in ("Reactor feed", "400 gpm", "job 8", "The ring", "1,000", "Projects", "(ELP)", "Shift B"):
        assert page.shows(expected), expected
    assert page.shows("Downtime: 5 h. This pump had 5 earlier failures, the last on 2023-08-01")
    assert not page.shows("job 12"), "the history ends at the failure"


def test_a_confirmed_case_says_who_confirmed_it(plant, report):
    assert "Confirmed" not in report("case", 1).text
    cases.confirm_case(plant, 1, who="Reliability", date="2023-09-05")
    assert report("case", 1).shows("Confirmed (By Reliability on 2023-09-05)")


def test_a_damaged_photo_is_named_and_the_report_still_written(plant, report):
    with plant.writing():
        plant.connection.execute("UPDATE photos SET content = x'00'")
    assert report("case", 1).shows("The photo ring.png could not be shown")


def test_the_pump_card_puts_readings_of_any_unit_on_one_trend(plant, report):
    page = report("pump", "p-101", "--units", "si")
    assert page.shows("Vibration mm/s 2 2.54 2.54 5.08 5.08")
    assert page.shows("90.8 m³/h (400 gpm)")
    assert page.shows("Fit a bypass (Case 1) Projects 2023-10-01 (OVERDUE)")
    assert page.shows("Seal kit 7 7 2023-01-01 2023-12-01")


def test_a_pump_with_only_a_tag_has_a_card(plant, report):
    assert "Timeline" not in report("pump", "P-102", extension="pdf").text


def test_the_fleet_report_states_its_window_and_what_it_counts(plant, report):
    page = report("fleet", extension="pdf")
    for expected in (
        "2023-01-01 to 2023-12-01",
        "A failure is a work order",
        "Too few failures (7)",
        "Crow-AMSAA",
    ):
        assert page.shows(expected), expected


def test_the_page_the_json_and_the_workbook_hold_the_same_figures(plant, report, cutwater, tmp_path):
    window = ("--from", "2023-01-01", "--to", "2023-12-31")
    figures = cutwater("report", "fleet", *window, "--json", "-o", tmp_path / "fleet.json").json
    assert json.loads((tmp_path / "fleet.json").read_text("utf-8")) == figures
    assert figures["summary"]["mtbf_years"] == pytest.approx(2 * 365 / 365.25 / 7)
    assert report("fleet", *window).shows("0.286 years")
    cutwater("report", "fleet", *window, "-o", tmp_path / "fleet.xlsx")
    book = openpyxl.load_workbook(tmp_path / "fleet.xlsx")
    assert dict(book["Summary"].values)["MTBF years"] == pytest.approx(figures["summary"]["mtbf_years"])
    lives = dict(zip(*book["Part lives"].values, strict=True))
    assert lives["Beta"] == pytest.approx(figures["part_lives"][0]["beta"])


@pytest.mark.parametrize("extension", ["html", "md", "pdf", "json", "xlsx"])
def test_an_empty_plant_says_that_the_data_are_too_few(cutwater, tmp_path, extension):
    run = cutwater("report", "fleet", "-o", tmp_path / f"fleet.{extension}")
    assert run.status == 0 and "Too few data" in run.err
    assert [path.name for path in tmp_path.iterdir()] == [f"fleet.{extension}"]


def test_an_area_with_no_failure_gets_a_lower_bound_and_no_mtbf(plant, cutwater, report):
    summary = cutwater("report", "fleet", "--area", "south", "--json").json["summary"]
    assert summary["mtbf_years"] is None and summary["mtbf_years_lower"] > 0
    assert report("fleet", "--area", "south").shows("MTBF: Not known")


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        (("case", 9), "no case 9"),
        (("case", 10**30), "no case"),
        (("pump", "P-1O1"), "did you mean P-101"),
        (("pump", "P-101", "-o", "card.xlsx"), "must end in one of .html, .md, .pdf"),
        (("fleet", "--from", "last year"), "--from"),
        (("teardown", "--type", "turbofan"), "use one of submersible"),
    ],
)
def test_a_bad_request_gets_one_line_and_no_file(plant, cutwater, tmp_path, monkeypatch, arguments, reason):
    monkeypatch.chdir(tmp_path)
    before = set(tmp_path.iterdir())
    run = cutwater("report", *arguments)
    assert (run.status, run.err.count("\n")) == (2, 1) and reason in run.err
    assert set(tmp_path.iterdir()) == before


def test_publishing_keeps_any_tag_inside_the_reports_folder(plant, tmp_path):
    register.add_pump(plant, "../CON/x:1")
    assert publish(plant, "pump", "../CON/x:1") == tmp_path / "reports" / "plant-pump-CON-x-1.html"


def test_a_report_opens_in_a_window_but_never_in_a_text_browser(tmp_path, monkeypatch):
    opened = []
    for kind, expected in ((webbrowser.GenericBrowser, False), (webbrowser.BackgroundBrowser, True)):
        browser = kind("browser")
        monkeypatch.setattr(browser, "open", lambda address: opened.append(address) or True)
        monkeypatch.setattr(webbrowser, "get", lambda browser=browser: browser)
        assert open_report(tmp_path / "a b.html") is expected
    assert opened == [(tmp_path / "a b.html").as_uri()]


def test_a_part_year_is_marked(plant, report):
    assert report("fleet", "--from", "2022-12-20", "--to", "2023-12-31").shows("From 2022-12-20")


def test_a_case_that_is_not_filed_can_have_its_pumps_background(plant, case, diagnosis, tmp_path, read):
    write_case_report(case, diagnosis, tmp_path / "r.md", "us", pump_background(plant, "p-101", "us"))
    assert all(map(read(tmp_path / "r.md").shows, ("Reactor feed", "400 gpm", "job 12")))
