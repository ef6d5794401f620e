import datetime
import zipfile

import openpyxl
import pytest
import xlwt
from hypothesis import given
from hypothesis import strategies as st
from odf import opendocument, table, text

from cutwater.engine.tables import AmbiguousColumn, CellError, header_key, read_table, split_header
from cutwater.engine.tables import table as table_module
from cutwater.engine.tables import workbook as workbook_module
from cutwater.knowledge.errors import CutwaterError

ROWS = [["Tag", "Note", "Cost"], ["P-1", "Öl leak", "12"], ["P-2", "noisy", "7"]]


@pytest.fixture
def read(tmp_path):
    def read(content, **options):
        path = tmp_path / "table.csv"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_table(path, **options)

    return read


def grid(found):
    return [found.header, *(row.cells for row in found.rows())]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_text_reads_the_same_however_saved(read, encoding, separator, line_end):
    assert grid(read(line_end.join(map(separator.join, ROWS)).encode(encoding))) == ROWS


def test_workbooks_read_the_same_as_text(tmp_path):
    xlsx, xls, ods = openpyxl.Workbook(), xlwt.Workbook(), opendocument.OpenDocumentSpreadsheet()
    xls_sheet, ods_sheet = xls.add_sheet("a"), table.Table(name="a")
    for number, cells in enumerate(ROWS):
        ods_sheet.addElement(ods_row := table.TableRow())
        for column, cell in enumerate(cells):
            value = int(cell) if cell.isdigit() else cell
            xlsx.active.cell(number + 3, column + 1, value)
            xls_sheet.write(number, column, value)
            ods_row.addElement(ods_cell := table.TableCell(valuetype="string"))
            ods_cell.addElement(text.P(text=cell))
    ods.spreadsheet.addElement(ods_sheet)
    for book, name in ((xlsx, "t.xlsx"), (xls, "t.xls"), (ods, "t.ods")):
        book.save(str(tmp_path / name))
        assert grid(read_table(tmp_path / name)) == ROWS
    assert [row.line for row in read_table(tmp_path / "t.xlsx").rows()] == [4, 5]


def test_a_workbooks_own_numbers_and_dates_are_never_ambiguous(tmp_path):
    book = openpyxl.Workbook()
    for cells in (["When", "Cost"], [datetime.datetime(2024, 3, 4, 9, 30), 1.234], ["2024-03-05", "2,50"]):
        book.active.append(cells)
    book.save(tmp_path / "t.xlsx")
    found = read_table(tmp_path / "t.xlsx")
    assert list(map(found.numbers(1).read, found.column(1))) == [1.234, 2.5]
    assert found.dates(0).read_with_time(next(found.column(0))) == ("2024-03-04", "09:30:00")


def test_a_web_page_saved_as_xls_is_read(read):
    page = "".join("<tr>" + "".join(f"<td>{cell}</td>" for cell in cells) + "</tr>" for cells in ROWS)
    assert grid(read(f"<html><body><table>{page}</table>")) == ROWS


def test_title_blank_and_total_rows_are_set_aside_and_lines_kept(read):
    found = read(
        "sep=;\nPump report;;\n\nTag;Note;Cost\nP-1;Total loss;12\n;;\nTag;Note;Cost\nP-2;b;7\nTotal;;19\n"
    )
    assert [(row.line, row.cells[0]) for row in found.rows()] == [(5, "P-1"), (8, "P-2")]
    assert found.skipped == {7: "the header again", 9: "a total"}
    assert found.above[0].cells[0] == "Pump report"


def test_a_row_of_units_joins_the_header(read):
    assert grid(read("Flow,Head\ngpm,[ft]\n0,100\n")) == [["Flow (gpm)", "Head (ft)"], ["0", "100"]]


def test_a_file_may_have_no_header_or_one_column(read):
    assert grid(read("54,1\n187,0\n200,1\n".replace(",", "\t"))) == [
        ["", ""],
        ["54", "1"],
        ["187", "0"],
        ["200", "1"],
    ]
    assert grid(read("hours\n1,5\n20,25\n")) == [["hours"], ["1,5"], ["20,25"]]


def test_a_quoted_cell_may_span_lines(read):
    rows = list(read('a,b,c\n1,"two,\nlines ""x""",2\n3,z,4\n').rows())
    assert rows == [(2, ["1", 'two,\nlines "x"', "2"]), (4, ["3", "z", "4"])]


@pytest.mark.parametrize("last", ["plain", 'pipe 6"', '"quoted, text"'])
def test_a_stray_quote_swallows_no_rows(read, last):
    found = read(f'a,b,c\n1,"open,2\n3,fine,4\n5,{last},6\n')
    assert [(row.cells[0], row.cells[2]) for row in found.rows()] == [("1", "2"), ("3", "4"), ("5", "6")]


@pytest.mark.parametrize(
    ("cells", "values"),
    [
        (["1.234,50", "1.234", "7"], [1234.5, 1234, 7]),
        (["$1,234.50", "1,234", "($3.00)"], [1234.5, 1234, -3]),
        (["1 234,5 €", "1,234", "12,5-"], [1234.5, 1.234, -12.5]),
        (
            ["USD 5", "−2", "1e-05", "n/a", "104.", "1'200.5", "0,125"],
            [5, -2, 1e-5, None, 104, 1200.5, 0.125],
        ),
    ],
)
def test_the_column_decides_the_decimal_mark(read, cells, values):
    found = read("tag;n\n" + "".join(f"p;{cell}\n" for cell in cells))
    assert list(map(found.numbers(1).read, found.column(1))) == values


def test_an_undecidable_number_is_refused_unless_the_user_says(read):
    found = read("tag;n\np;1,234\n")
    with pytest.raises(AmbiguousColumn, match="1,234"):
        found.numbers(1).read("1,234")
    assert found.numbers(1, ",").read("1,234") == 1.234


@pytest.mark.parametrize("cell", ["PM01", "1.2.3", "1e999", "12 13", "inf", "2024-01-02", "(5"])
def test_other_text_is_not_a_number(read, cell):
    with pytest.raises(CellError):
        read("a,b\n1,2\n").numbers(0).read(cell)


@pytest.mark.parametrize(
    "cell",
    [
        *("2024-03-04", "2024/3/4", "20240304", "04.03.2024", "4-Mar-24", "March 4th, 2024", "45355"),
        *("2024-03-04T23:10:00+05:30", "Mon, 4 Mar 2024 1:05 PM", "4. März 2024", "04MAR2024"),
    ],
)
def test_dates_are_read_in_any_spelling(read, cell):
    assert read(f"when;n\n{cell};1\n").dates(0).read(cell) == "2024-03-04"


def test_one_telling_date_decides_the_whole_column(read):
    assert read("when,n\n03/04/2024,1\n13/04/2024,1\n").dates(0).read("03/04/2024") == "2024-04-03"
    assert read("when,n\n03/04/2024,1\n4/13/24 2:00 PM,1\n").dates(0).read("03/04/2024") == "2024-03-04"
    assert read("when,end\n03/04/2024,25/04/2024\n").dates(0).read("03/04/2024") == "2024-04-03"


@pytest.mark.parametrize("more", ["", "13/04/2024,1\n04/13/2024,1\n"])
def test_ambiguous_or_mixed_dates_need_the_option(read, more):
    found = read(f"when,n\n03/04/2024,1\n{more}")
    with pytest.raises(AmbiguousColumn, match="--dates"):
        found.dates(0).read("03/04/2024")
    assert found.dates(0, "month-first").read("03/04/2024") == "2024-03-04"


@pytest.mark.parametrize("cell", ["", "0/1/00", "00.00.0000", "N/A"])
def test_placeholders_are_no_date(read, cell):
    assert read("a,b\n1,2\n").dates(0).read(cell) is None


def test_header_names_are_compared_plainly():
    assert header_key(" Bas. Start_Daté ") == "basstartdate"
    assert split_header("Flow （m³/h）") == ("Flow", "m3/h")


def test_files_past_the_limits_are_refused(read, tmp_path, monkeypatch):
    monkeypatch.setattr(table_module, "MAX_ROWS", 2)
    with pytest.raises(CutwaterError, match="limit of 2 rows"):
        read("a\n1\n2\n3\n")
    book = openpyxl.Workbook()
    book.active["A1"] = book.active["XFD1000000"] = "x"
    book.save(tmp_path / "far.xlsx")
    with pytest.raises(CutwaterError, match="cells"):
        read_table(tmp_path / "far.xlsx")
    with zipfile.ZipFile(tmp_path / "runs.ods", "w") as archive:
        archive.writestr(
            "content.xml",
            '<table:table-row table:number-rows-repeated="1000000">'
            '<table:table-cell table:number-columns-repeated="90" office:value-type="float"/>',
        )
    with pytest.raises(CutwaterError, match="cells"):
        read_table(tmp_path / "runs.ods")
    with pytest.raises(CutwaterError, match="line over the limit"):
        read("," * 3_000_000)
    monkeypatch.setattr(workbook_module, "MAX_UNPACKED_BYTES", 1000)
    with zipfile.ZipFile(tmp_path / "big.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("sheet.xml", " " * 2000)
    with pytest.raises(CutwaterError, match="unpacks"):
        read_table(tmp_path / "big.xlsx")


@pytest.mark.parametrize(("content", "reason"), [(b"", "empty"), (b"PK\x03\x04junk", "damaged")])
def test_unreadable_files_get_a_reason(read, content, reason):
    with pytest.raises(CutwaterError, match=reason):
        read(content)


@given(st.text('ab1.,;"\n\t/-$ ', max_size=80))
def test_any_text_gives_rows_or_a_message(tmp_path_factory, content):
    path = tmp_path_factory.getbasetemp() / "any.csv"
    path.write_text(content, encoding="utf-8")
    try:
        found = read_table(path)
        assert all(len(row.cells) >= found.width for row in found.rows())
        for cell in found.column(0):
            found.numbers(0).read(cell)
            found.dates(0).read(cell)
    except CutwaterError as error:
        assert "\n" not in str(error)
