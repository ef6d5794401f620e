import errno
from pathlib import Path

import openpyxl
import pytest

from cutwater.engine.diagnosis.case import Entry
from cutwater.engine.records import actions, cases, photos, register, timeline
from cutwater.engine.records.plant import open_plant
from cutwater.knowledge.errors import CutwaterError
from cutwater.reports import write_case_report, write_report

FORMATS = ["html", "md", "pdf"]
MARKUP = [
    '<script>alert(1)</script><u onclick="x">&amp;</u></style></svg>',
    "{{ 7*191 }}{% raw %}{# c #}",
    "**b** _i_ [a](b) ![i](c) `d` | e ~~f~~ \\* ``` <http://g>",
    '#panic("x") #read("/f") $x^2$ @ref <l> // c /* \\u{41} ]]',
    "# 1. - > = $\\frac$",
]
MADE_BY_MARKUP = {"script", "u", "a", "del", "s", "iframe"}


@pytest.mark.parametrize("extension", FORMATS)
def test_markup_in_a_note_or_a_tag_comes_out_as_typed(case, diagnosis, tmp_path, read, extension):
    path = tmp_path / f"report.{extension}"
    for text in MARKUP:
        case.pump, case.curve, case.entries = (
            f"tag {text}",
            None,
            [Entry(kind="note", text=f"{text}\n{text}")],
        )
        diagnosis.findings[0].quote, diagnosis.unread = f"quote {text}", [f"unread {text}"]
        diagnosis.causes[0].chain[0], diagnosis.causes[0].actions_now = f"Link {text}", [text]
        write_case_report(case, diagnosis, path)
        page = read(path)
        for expected in (f"{text}\n{text}", f"tag {text}", f"quote {text}", f"unread {text}", f"Link {text}"):
            assert page.shows(expected), expected
        assert not (MADE_BY_MARKUP | {"img"}) & set(page.tags)
        assert "onclick" not in dict(page.attributes)


@pytest.mark.parametrize("extension", FORMATS)
def test_markup_in_the_maintenance_file_comes_out_as_typed(case, diagnosis, png, tmp_path, read, extension):
    text, path = "<u>x<u> {{7}} *b* #panic() $\\x$", tmp_path / f"report.{extension}"
    picture = tmp_path / "{{7}} _b_ #panic() $x$ &lt;.png"
    picture.write_bytes(png)
    with open_plant(create=False) as plant:
        case.pump = register.add_pump(plant, f"tag {text}", area=f"area {text}", service=text).tag
        register.add_pump(plant, "other")
        for day in ("2023-01-01", "2023-02-01"):
            timeline.log_work(plant, case.pump, f"order {text}", date=day, failure=True, part=f"Part {text}")
            timeline.log_reading(plant, case.pump, f"Reading {text}", 1, text, date=day)
        stored = cases.finish_case(plant, cases.start_case(plant, case, diagnosis, date="2023-02-01"))
        photos.add_photo(plant, stored.event_id, picture)
        actions.add_action(plant, f"action {text}", case_id=stored.id)
        for kind, subject, expected in (
            ("case", stored.id, [picture.name, f"order {text}", f"action {text}"]),
            ("pump", case.pump, [f"Reading {text}", f"order {text}", f"action {text}"]),
            ("teardown", case.pump, []),
            ("fleet", None, [f"area {text}", f"Part {text}"]),
        ):
            write_report(plant, kind, subject, path)
            page = read(path)
            assert all(map(page.shows, [case.pump, *expected])), kind
            assert not MADE_BY_MARKUP & set(page.tags)


def test_markup_in_a_life_files_name_comes_out_as_typed(cutwater, tmp_path, read):
    data = tmp_path / "#panic() {{7}} _b_ &lt;.csv"
    data.write_text("time ($\\x$ <u>)\n1\n2\n3", "utf-8")
    for path in (tmp_path / f"fit.{extension}" for extension in FORMATS):
        assert cutwater("weibull", data, "-o", path).status == 0
        assert read(path).shows(data.name) and read(path).shows("$\\x$ <u>")


def test_no_cell_of_the_workbook_is_a_formula_or_a_link(tmp_path):
    tags = ["=1+1", "{=1+1}", "https://example.com/pump"]
    with open_plant(create=False) as plant:
        for tag in tags:
            register.add_pump(plant, tag)
        write_report(plant, "fleet", None, tmp_path / "fleet.xlsx")
    cells = openpyxl.load_workbook(tmp_path / "fleet.xlsx")["Pumps"]["A"][1:]
    assert {(cell.value, cell.data_type, cell.hyperlink) for cell in cells} == {
        (tag, "s", None) for tag in tags
    }


@pytest.mark.parametrize("extension", FORMATS)
def test_control_characters_are_spelt_out(case, diagnosis, tmp_path, read, extension):
    case.pump, case.curve = "P\x1b[2J\x00\ud800", None
    diagnosis.causes[0].chain[0] = "\x07\uffff"
    write_case_report(case, diagnosis, path := tmp_path / f"report.{extension}")
    assert read(path).shows(r"P\x1b[2J\x00\ud800")


@pytest.mark.parametrize("extension", FORMATS)
def test_a_full_disk_is_named_and_the_older_report_survives(
    case, diagnosis, tmp_path, monkeypatch, extension
):
    path = tmp_path / f"report.{extension}"
    path.write_text("older", "utf-8")
    write_bytes = Path.write_bytes

    def fill_the_disk(target, content):
        write_bytes(target, content[:10] if target.parent == tmp_path else content)
        if target.parent == tmp_path:
            raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", fill_the_disk)
    with pytest.raises(CutwaterError, match=f"cannot write .*report.{extension}: No space left"):
        write_case_report(case, diagnosis, path)
    assert [(file.name, file.read_text("utf-8")) for file in tmp_path.iterdir()] == [(path.name, "older")]


@pytest.mark.parametrize(
    ("name", "reason"),
    [("missing/report.pdf", "No such file"), ("report.docx", "must end in"), ("a.md", "a folder")],
)
def test_a_path_that_cannot_be_written_is_named(case, diagnosis, tmp_path, name, reason):
    (tmp_path / "a.md").mkdir()
    with pytest.raises(CutwaterError, match=reason):
        write_case_report(case, diagnosis, tmp_path / name)
    assert [path.name for path in tmp_path.rglob("*")] == ["a.md"]
