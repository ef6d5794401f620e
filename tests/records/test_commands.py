"""A planner's day, through the command."""

import csv
import io

import openpyxl
import pytest

from cutwater.engine.records.lists import split_parts
from cutwater.engine.records.plant import plant_path


@pytest.fixture
def run(cutwater, examples):
    for kind in ("pumps", "orders"):
        assert cutwater("import", kind, examples / f"{kind}.csv", "--json").json["rejected"] == 0
    return cutwater


def test_a_dry_run_shows_the_columns_and_saves_nothing(cutwater, examples):
    out = cutwater("import", "orders", examples / "orders.csv", "--dry-run").out
    assert ["Equipment", "pump", "P-101"] in [line.split() for line in out.splitlines()]
    assert "nothing saved: 12 added" in out
    assert cutwater("export", "orders", "--format", "json").json == []
    assert not plant_path().exists()


def test_editing_a_pump_keeps_the_old_value(run):
    run(
        "pump",
        "edit",
        "p-101",
        "--elastomers",
        "FKM",
        "--lube-interval-days",
        "6 weeks",
        "--reason",
        "swelled",
    )
    pump = run("pump", "show", "P-101", "--json").json
    assert (pump["elastomers"], pump["lube_interval_days"], len(pump["timeline"])) == ("FKM", 42, 5)
    assert (pump["corrections"][0]["old"], pump["corrections"][0]["reason"]) == ("EPDM", "swelled")
    assert [pump["tag"] for pump in run("pump", "list", "--area", "tank farm", "--json").json] == ["P-305"]


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        (["pump", "add", "p - 101"], "already in the register"),
        (["pump", "add", " "], "needs a tag"),
        (["pump", "add", "P-9", "--flow", "500"], "give the unit"),
        (["pump", "add", "P-9", "--make", "\udcff"], "make"),
        (["pump", "edit", "P-101"], "at least one field"),
        (["pump", "show", "P101"], "did you mean P-101"),
        (["log", "work", "P-101", "leak", "--date", "03/04/2024"], "YYYY-MM-DD"),
        (["log", "work", "P-101", "leak", "--cost", "lots"], "not a number"),
        (["log", "work", "P-101", "leak", "--hours", "-1"], "hours"),
        (["log", "work", "P-101", "leak", "--mode", "XYZ"], "no failure mode"),
        (["log", "work", "P-101", "leak", "--number", "4000118"], "already entry"),
        (["log", "work", "P-101", "leak", "--photo", __file__], "not a JPEG"),
        (["entry", "show", 10**30], "no entry"),
        (["action", "add", "fit gauge"], "needs a pump or a case"),
        (["search", "*"], "give some words"),
        (["export", "orders", "--format", "xlsx"], "-o"),
        (["import", "orders", "missing.csv"], "cannot read"),
    ],
)
def test_bad_input_gets_one_line_and_changes_nothing(run, arguments, reason):
    before = plant_path().read_bytes()
    done = run(*arguments)
    assert (done.status, done.err.count("\n")) == (2, 1)
    assert reason in done.err
    assert plant_path().read_bytes() == before


def test_work_is_logged_with_a_photo_then_corrected_and_withdrawn(run, photo, tmp_path):
    logged = run("log", "work", "P-102", "brg noisy", "--cost", "$1,200", "--photo", photo, "--json").json
    assert (logged["mode"], logged["cost"], logged["photos"]) == ("NOI", 1200, 1)
    run("entry", "correct", logged["id"], "--mode", "vib")
    run("entry", "correct", logged["id"], "--text", "coupling noisy")
    run("entry", "add-photo", logged["id"], photo)
    entry = run("entry", "show", logged["id"], "--json").json
    assert (entry["mode"], entry["part"], len(entry["photos"])) == ("VIB", "coupling", 1)
    assert "brg noisy" in run("entry", "show", logged["id"]).out
    run("entry", "save-photo", 1, tmp_path / "out.png")
    assert (tmp_path / "out.png").read_bytes() == photo.read_bytes()
    assert run("search", "seal face", "--json").json[0]["id"] == logged["id"]
    run("entry", "withdraw", logged["id"])
    assert run("search", "coupling", "--json").json == []


def test_a_reading_may_be_negative(run):
    assert (
        run("log", "reading", "P-101", "suction", "-3,5", "psi", "--json").json["text"] == "suction -3.5 psi"
    )


def test_search_finds_word_forms_phrases_and_the_register(run):
    def found(*words):
        return [(hit["kind"], hit["pump"]) for hit in run("search", *words, "--json").json]

    assert found("leaks") == [("order", "P-201"), ("order", "P-101"), ("order", "P-101")]
    assert found("p-201", "leak") == found('"gland leaking"') == [("order", "P-201")]
    assert found("tolu*") == [("pump", "P-305")]
    assert found('text: NEAR( OR " ; DROP') == []


def test_lubrication_falls_due_from_the_last_greasing_however_recorded(run):
    def due():
        return [
            item["due"]
            for item in run("list", "lubrication", "--pump", "P-101", "--on", "2025-04-10", "--json").json
        ]

    assert due() == ["2025-04-14"]
    run("log", "lubrication", "P-101", "--date", "2025-04-09")
    assert due() == []


def test_an_action_is_overdue_until_done(run):
    run("action", "add", "Fit a gauge", "--pump", "P-101", "--owner", "planning", "--due", "2025-03-01")
    assert run("list", "overdue", "--on", "2025-03-01", "--json").json == []
    assert "Fit a gauge" in run("list", "overdue", "--on", "2025-03-02").out
    assert run("search", "gauge", "--json").json[0]["kind"] == "action"
    assert run("action", "done", 1, "--json").json["closed"]
    assert run("list", "overdue", "--json").json == run("action", "list", "--json").json == []


def test_repeat_failures_are_listed(run):
    [repeat] = run("list", "repeats", "--json").json
    assert (repeat["pump"], repeat["part"], repeat["shortest_days"]) == ("P-101", "Mechanical seal", 99)


def test_parts_are_counted_from_lists_or_else_from_the_text(run):
    run(
        "log",
        "work",
        "P-101",
        "replace brgs",
        "--parts",
        "2 x 6309 bearing; mechanical seal",
        "--date",
        "2024-12-01",
    )
    used = run("list", "parts", "--pump", "P-101", "--year", 2024, "--json").json
    assert {use["part"].lower(): use["quantity"] for use in used} == {
        "mechanical seal": 3,
        "6309 bearing": 2,
        "impeller": 1,
    }
    assert split_parts("6309 bearing, 2 gaskets, shim (4)") == [
        ("6309 bearing", 1),
        ("gaskets", 2),
        ("shim", 4),
    ]


@pytest.mark.parametrize(
    "text", ["=1+1", "+1", "-1 leak", "@SUM(A1)", "{=1}", "http://example.invalid", "<r>x</r>"]
)
def test_no_exported_cell_becomes_a_formula_or_link(run, tmp_path, text):
    run("log", "work", "--cost=-5", "--", "P-305", text)
    row = list(csv.DictReader(io.StringIO(run("export", "orders").out)))[-1]
    assert (row["text"][0] not in "=+-@", row["text"].lstrip("'"), row["cost"]) == (True, text, "-5.0")
    run("export", "orders", "-o", tmp_path / "out.xlsx")
    cell = openpyxl.load_workbook(tmp_path / "out.xlsx").active["E14"]
    assert (cell.data_type, cell.hyperlink, cell.value.strip()) == ("s", None, text)


def test_terminal_escapes_and_markup_are_shown(run):
    run("log", "work", "P-305", "\x1b[2J[bold]leak")
    assert "\\x1b[2J[bold]leak" in run("pump", "show", "P-305").out


def test_a_backup_restores_and_what_it_replaces_is_kept(run, tmp_path):
    backup = tmp_path / "copy.db"
    assert run("backup", backup).status == 0
    assert "already exists" in run("backup", backup).err
    run("pump", "add", "P-999")
    assert run("restore", backup).status == 0
    assert run("pump", "show", "P-999").status == 2
    assert len(run("export", "orders", "--json").json) == 12
    [kept] = tmp_path.glob("plant-before-restore-*.db")
    assert run("--db", kept, "pump", "show", "P-999").status == 0


def test_no_output_overwrites_the_maintenance_file(run):
    assert "itself" in run("export", "orders", "--format", "csv", "-o", plant_path()).err
    assert "itself" in run("backup", plant_path(), "--force").err
