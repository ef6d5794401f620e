"""Read XLSX, XLS and ODS sheets as rows of text."""

import datetime
import io
import re
import zipfile
from collections.abc import Callable, Iterator
from functools import partial
from typing import IO, Any

from ...knowledge.errors import CutwaterError
from ...knowledge.textfile import MEGABYTE
from .cells import MergedBlank, Row, SheetNumber

MAX_UNPACKED_BYTES = 512 * MEGABYTE
MAX_CELLS = 40_000_000
_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_FILLED_COLUMN = re.compile(rb'<c r="([A-Z]{1,3})\d+"[^<>/]{0,80}>')
_FILLED_ROW = re.compile(rb'<row r="(\d{1,9})"[^<>]{0,300}><c')
_ODS_TAG = re.compile(rb"<table:table(-row|-cell|)(?=[\s>/])([^<>]*)>")
_ODS_REPEATED = re.compile(rb"-repeated=.(\d{1,12})")


def is_workbook(raw: bytes) -> bool:
    """Judged by content, since exports are often misnamed."""
    return raw.startswith((_ZIP, _OLE))


def workbook_sheets(raw: bytes, name: str, wanted: str | None) -> dict[str, Callable[[], Iterator[Row]]]:
    """The rows of each visible sheet, or of the `wanted` one, by sheet name."""
    import python_calamine as calamine

    try:
        if raw.startswith(_ZIP):
            _check_size(raw, name)
        book = calamine.CalamineWorkbook.from_filelike(io.BytesIO(raw))
        names = [
            sheet.name
            for sheet in book.sheets_metadata
            if sheet.typ == calamine.SheetTypeEnum.WorkSheet
            and (
                sheet.name.strip().casefold() == wanted.strip().casefold()
                if wanted
                else sheet.visible == calamine.SheetVisibleEnum.Visible
            )
        ]
        if wanted and not names:
            raise CutwaterError(f"{name} has no sheet {wanted!r}; it has {', '.join(book.sheet_names)}")
        sheets = {sheet: book.get_sheet_by_name(sheet) for sheet in names}
    except calamine.PasswordError as error:
        raise CutwaterError(f"{name} is protected by a password; save a copy without one") from error
    except (CutwaterError, KeyboardInterrupt):
        raise
    except BaseException as error:  # The Rust reader's panics are not Exceptions.
        raise CutwaterError(f"{name} is damaged, or is not a workbook") from error
    return {title: partial(_rows, sheet) for title, sheet in sheets.items() if sheet.start is not None}


def _check_size(raw: bytes, name: str) -> None:
    """The reader unpacks a sheet into a full grid, so one far-off cell can cost gigabytes."""
    with zipfile.ZipFile(io.BytesIO(raw)) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise CutwaterError(f"{name} unpacks to over the limit of {MAX_UNPACKED_BYTES // MEGABYTE} MB")
        for member in archive.infolist():
            with archive.open(member) as part:
                is_ods = member.filename == "content.xml"
                cells = _ods_cells(part.read(member.file_size)) if is_ods else _xlsx_cells(part)
            if cells > MAX_CELLS:
                raise CutwaterError(f"{name} has a sheet that spans over the limit of {MAX_CELLS:,} cells")


def _xlsx_cells(part: IO[bytes]) -> int:
    columns: set[bytes] = set()
    height = 0
    while chunk := part.read(4 * MEGABYTE):
        columns.update(_FILLED_COLUMN.findall(chunk))
        height = max([height, *map(int, _FILLED_ROW.findall(chunk))])
    return height * max(map(_column_number, columns), default=0)


def _ods_cells(content: bytes) -> int:
    """ODS writes a run of like cells once. A run of long text counts for more, as each copy is made."""
    height = width = rows = columns = repeat = copies = 0
    for tag in _ODS_TAG.finditer(content):
        repeated = _ODS_REPEATED.search(tag[2])
        count = int(repeated[1]) if repeated else 1
        if not tag[1]:
            rows = 0
        elif tag[1] == b"-row":
            rows, columns, repeat = rows + count, 0, count
        else:
            columns += count
            if b"value-type" in tag[2]:
                height, width = max(height, rows), max(width, columns)
                if repeat * count > 1:
                    length = content.find(b"table-cell", tag.end()) - tag.end()
                    copies += repeat * count * (4 + max(length, 0) // 16)
    return max(height * width, copies)


def _column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters)))


def _rows(sheet: Any) -> Iterator[Row]:
    merged_from: dict[int, list[tuple[int, int]]] = {}
    for (top, left), (bottom, _) in getattr(sheet, "merged_cell_ranges", None) or ():
        if bottom > top:
            merged_from.setdefault(top + 1, []).append((left - sheet.start[1], bottom + 1))
    running: dict[int, tuple[int, MergedBlank]] = {}
    for line, values in enumerate(sheet.iter_rows(), 1):
        cells = [value.strip() if type(value) is str else _text(value) for value in values]
        for at, (last, blank) in running.items():
            if line <= last and not cells[at]:
                cells[at] = blank
        for at, last in merged_from.get(line, ()):
            if 0 <= at < len(cells):
                blank = MergedBlank()
                blank.above = cells[at]
                running[at] = last, blank
        yield Row(line, cells)


def _text(value: Any) -> str:
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, datetime.timedelta):
        minutes = round(value.total_seconds() / 60)
        return f"{minutes // 60}:{minutes % 60:02}"
    if isinstance(value, int | float):
        return SheetNumber(f"{value:.15g}")
    return str(value)
