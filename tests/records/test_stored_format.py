"""Every release must open the files of every earlier one. Add a fixture with each migration; change none."""

import shutil
from pathlib import Path

import pytest

from cutwater.engine.diagnosis.api import diagnose
from cutwater.engine.records import actions, cases, photos, register, timeline
from cutwater.engine.records.corrections import list_corrections
from cutwater.engine.records.history import case_for_pump
from cutwater.engine.records.importing import import_file
from cutwater.engine.records.plant import open_plant, plant_path
from cutwater.engine.records.schema import FORMAT_VERSION
from cutwater.engine.records.search import search

FIXTURES = Path(__file__).with_name("fixtures")


@pytest.fixture(params=sorted(FIXTURES.glob("format-*.sqlite")), ids=lambda path: path.stem)
def old(request):
    shutil.copyfile(request.param, plant_path())
    with open_plant() as plant:
        yield plant


def test_this_format_version_has_a_fixture():
    assert (FIXTURES / f"format-{FORMAT_VERSION}.sqlite").exists()


def test_a_stored_file_has_the_same_tables_as_a_new_one(old, tmp_path):
    sql = "SELECT name, sql FROM sqlite_master WHERE name NOT LIKE '%fts%' ORDER BY name"
    with open_plant(tmp_path / "new.db") as new:
        assert old.query(sql) == new.query(sql)


def test_its_register_and_timeline_read_as_written(old):
    pump = register.get_pump(old, "P-101")
    assert (pump.flow, pump.installed, len(pump.curve["flow"])) == ("500 gpm", "2019-05-14", 9)
    assert (timeline.get_event(old, 2).cost, list_corrections(old, "events", 2)[0].old) == (2200, 2140.5)
    assert timeline.get_event(old, 3).withdrawn
    assert len(timeline.timeline(old, "P-101", kind="reading")) == 9
    assert search(old, "strainer blocked")[0].pump == "P-305"


def test_its_autopsy_reads_as_written(old, cutwater, tmp_path):
    case = cases.get_case(old, 1)
    assert (case.diagnosis.causes[0].code, case.confirmed_cause) == ("misalignment", "misalignment")
    assert photos.list_photos(old, case.event_id)[0].caption == "Shredded insert"
    assert actions.list_actions(old, case_id=1)[0].due == "2027-01-15"
    assert case_for_pump(old, "P-102").history == {"misalignment": 1}
    assert cutwater("report", "case", 1, "-o", tmp_path / "case.md").status == 0
    assert "Coupling insert shredded" in (tmp_path / "case.md").read_text("utf-8")


def test_its_open_case_resumes_and_its_imports_are_not_doubled(old, examples):
    [left_open] = cases.list_cases(old, state="open")
    case = cases.get_case(old, left_open.id).case
    cases.save_case(old, left_open.id, case, diagnose(case))
    assert cases.finish_case(old, left_open.id).case.notes == ["seal leaking again"]
    assert import_file(old, "orders", examples / "orders.csv").unchanged == 12
