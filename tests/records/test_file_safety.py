"""Kills, rivals and bad files."""

import contextlib
import sqlite3
import subprocess
import sys

import pytest

from cutwater.engine.records import cases
from cutwater.engine.records import plant as plant_module
from cutwater.engine.records.importing import import_file
from cutwater.engine.records.plant import open_plant, plant_path
from cutwater.engine.records.register import add_pump, pump_tags
from cutwater.knowledge.errors import CutwaterError

PRELUDE = """
import sys
from pathlib import Path
from cutwater.engine.diagnosis.case import Case, Entry
from cutwater.engine.records import cases, importing, timeline
from cutwater.engine.records.plant import open_plant
plant = open_plant()
"""


def start(script, *arguments):
    command = [sys.executable, "-u", "-c", PRELUDE + script, *map(str, arguments)]
    return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)


def sql(statement, path=None):
    with contextlib.closing(sqlite3.connect(path or plant_path())) as connection, connection:
        return connection.execute(statement).fetchall()


def assert_sound():
    assert sql("PRAGMA integrity_check") == [("ok",)]
    assert sql("PRAGMA foreign_key_check") == []
    sql("INSERT INTO events_fts (events_fts, rank) VALUES ('integrity-check', 1)")


@pytest.fixture
def orders(tmp_path):
    rows = "".join(f"P-{number % 9},2024-01-05,seal leak {number}\n" for number in range(1500))
    (tmp_path / "many.csv").write_text("Pump,Date,Text\n" + rows, encoding="utf-8")
    return tmp_path / "many.csv"


@pytest.fixture
def saved(cutwater, monkeypatch):
    monkeypatch.setattr(plant_module, "WAIT_SECONDS", 0.05)
    cutwater("pump", "add", "OLD-1")
    return plant_path()


def test_a_kill_during_an_import_leaves_what_was_there_before(saved, orders):
    script = """
from cutwater.engine.records.importing import events
events._BATCH = 500
plant.connection.execute("PRAGMA cache_size = 1")  # So that half-done work reaches the file.
def pause(step, done, total):
    if (step, done) == ("Saving", 1000):
        input("half way\\n")
importing.import_file(plant, "orders", Path(sys.argv[1]), progress=pause)
"""
    size = saved.stat().st_size
    with start(script, orders) as process:
        assert process.stdout.readline() == "half way\n"
        process.kill()
    assert saved.stat().st_size > size
    with open_plant() as plant:
        assert pump_tags(plant) == ["OLD-1"]
        assert import_file(plant, "orders", orders).added == 1500
    assert_sound()


def test_a_kill_during_an_interview_loses_no_saved_answer():
    script = """
case = Case(pump="P-1")
case_id = cases.start_case(plant, case)
while True:
    case.entries.append(Entry(kind="answer", target=f"question-{len(case.entries)}"))
    cases.save_case(plant, case_id, case, None)
    print(len(case.entries))
"""
    with start(script) as process:
        answered = [int(process.stdout.readline()) for _ in range(10)]
        process.kill()
        answered += map(int, process.stdout.read().split())
    with open_plant() as plant:
        [left_open] = cases.list_cases(plant, state="open")
        assert len(cases.get_case(plant, left_open.id).case.entries) >= answered[-1]
    assert_sound()


def test_four_writers_on_a_new_file_lose_and_double_nothing(orders):
    script = """
importing.import_file(plant, "orders", Path(sys.argv[1]))
for number in range(10):
    timeline.log_work(plant, "P-1", f"job {number}", who=sys.argv[2])
"""
    writers = [start(script, orders, name) for name in "abcd"]
    for writer in writers:
        writer.communicate()
    assert [writer.returncode for writer in writers] == [0] * 4
    assert dict(sql("SELECT who, count(*) FROM events GROUP BY who")) == {
        "": 1500,
        **dict.fromkeys("abcd", 10),
    }
    assert_sound()


def test_ctrl_c_or_a_full_disk_undoes_only_the_import(saved, orders):
    def interrupt(*_):
        raise KeyboardInterrupt

    with open_plant() as plant:
        with pytest.raises(KeyboardInterrupt):
            import_file(plant, "orders", orders, progress=interrupt)
        plant.connection.execute("PRAGMA max_page_count = 1")
        with pytest.raises(CutwaterError, match="disk is full"):
            import_file(plant, "orders", orders)
        assert pump_tags(plant) == ["OLD-1"]
    assert_sound()


def make_foreign(path):
    path.unlink()
    sql("CREATE TABLE pumps (tag)")


SPOILERS = {
    "read-only": lambda path: path.chmod(0o444),
    "another program's": make_foreign,
    "not a Cutwater": lambda path: path.write_text("Pump,Date\n" * 50, encoding="utf-8"),
    "newer version": lambda _: sql("PRAGMA user_version = 99"),
    "upgrade Cutwater": lambda _: sql(
        "INSERT INTO _sqlite_migrations (migration_set, name) VALUES ('cutwater', '9999_later')"
    ),
}


@pytest.mark.parametrize("reason", SPOILERS)
def test_a_file_that_must_not_be_written_is_named_and_untouched(cutwater, saved, orders, tmp_path, reason):
    cutwater("backup", tmp_path / "copy.db")
    SPOILERS[reason](saved)
    before, files = saved.read_bytes(), set(tmp_path.iterdir())
    for arguments in (
        ["import", "orders", orders],
        ["pump", "add", "P-2"],
        ["restore", tmp_path / "copy.db"],
    ):
        done = cutwater(*arguments)
        assert done.status == 2
        assert reason in done.err
    assert (saved.read_bytes(), set(tmp_path.iterdir())) == (before, files)


def test_a_read_only_file_can_still_be_read(cutwater, saved):
    saved.chmod(0o444)
    assert cutwater("search", "old-1", "--json").json[0]["pump"] == "OLD-1"


@pytest.mark.parametrize("lock", ["IMMEDIATE", "EXCLUSIVE"])
def test_a_locked_file_is_named_and_untouched(cutwater, saved, tmp_path, lock):
    cutwater("backup", tmp_path / "copy.db")
    before = saved.read_bytes()
    with contextlib.closing(sqlite3.connect(saved)) as rival:
        rival.execute(f"BEGIN {lock}")
        assert "locked" in cutwater("pump", "add", "P-2").err
        assert "locked" in cutwater("restore", tmp_path / "copy.db").err
    assert saved.read_bytes() == before


def test_a_damaged_file_is_never_backed_up_and_can_be_restored_over(cutwater, saved, tmp_path):
    cutwater("backup", tmp_path / "good.db")
    saved.write_bytes(saved.read_bytes()[:5000])
    assert "damaged" in cutwater("pump", "list").err
    assert "damaged" in cutwater("backup", tmp_path / "bad.db").err
    assert "damaged" in cutwater("--db", tmp_path / "good.db", "restore", saved).err
    assert cutwater("restore", tmp_path / "good.db").status == 0
    assert cutwater("pump", "show", "OLD-1").status == 0


def test_an_older_file_is_upgraded_when_opened(monkeypatch):
    from cutwater.engine.records import schema
    from cutwater.engine.records.search import search

    with monkeypatch.context() as patch:
        patch.setattr(schema, "MIGRATIONS", dict(list(schema.MIGRATIONS.items())[:1]))
        patch.setattr(schema, "FORMAT_VERSION", 1)
        with open_plant() as plant:
            add_pump(plant, "P-1", liquid="brine")
    for mode in (0o444, 0o644):
        plant_path().chmod(mode)
        with open_plant() as plant:
            assert search(plant, "brine")[0].pump == "P-1"
    assert sql("PRAGMA user_version") == [(schema.FORMAT_VERSION,)]


def test_a_closed_pipe_ends_an_export_quietly(cutwater, orders):
    cutwater("import", "orders", orders)
    command = [sys.executable, "-m", "cutwater.cli", "export", "orders", "--json"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.readline()
        process.stdout.close()
        assert process.stderr.read() == b""
