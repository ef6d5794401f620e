"""A table: header found, title, blank and total rows set aside, and each column's spelling decided."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from functools import cache, partial
from itertools import islice
from pathlib import Path

from ...knowledge.errors import CutwaterError
from ...knowledge.textfile import MEGABYTE, UnclearEncoding, decode, detect_encoding, read_bytes
from .cells import AmbiguousColumn, Row, shown
from .dates import DateColumn, DateOrder, is_date, order_votes
from .delimited import find_separator, split_rows
from .numbers import NumberColumn, decimal_marks, is_number
from .workbook import MAX_CELLS, is_workbook, workbook_sheets

MAX_FILE_BYTES = 256 * MEGABYTE
MAX_ROWS = 1_048_576  # As many as a spreadsheet holds.
MAX_COLUMNS = 1000
_HEADER_WITHIN = 50
_HINT_ROWS = 2000
_RULE = re.compile(r"[-=_+|:` ]*")
_TOTAL = re.compile(
    r"\*+|\**\s?(?:(?:grand|sub|overall|report)[ -]?)?"
    r"(?:totals?|sum|summe|gesamt(?:summe|ergebnis)?|totaal|totale)"
    r"(?: (?:for|of|costs?|amount|hours|records|orders|rows)\b.{0,40})?\s?:?|\S{1,20}\d\S{0,3} (?:sub)?total",
    re.IGNORECASE,
)
_UNIT = re.compile(r"[(\[][^()\[\]]{0,14}[)\]]|[^\s\d]\S{0,9}|1/\w+|deg \w")

Recogniser = Callable[[list[str]], int]
"""Counts the cells of a row that are column names which the caller knows."""


def read_tables(
    path: Path, *, recognise: Recogniser | None = None, encoding: str | None = None, sheet: str | None = None
) -> list["Table"]:
    """A table for each visible sheet that holds anything; for a text file, just one."""
    name = str(path)
    if path.is_file() and path.stat().st_size > MAX_FILE_BYTES:
        raise CutwaterError(f"{name} is over the limit of {MAX_FILE_BYTES // MEGABYTE} MB")
    raw = read_bytes(path, MAX_FILE_BYTES)
    if is_workbook(raw):
        sheets = workbook_sheets(raw, name, sheet)
        tables = [Table(name, rows, recognise, sheet=title) for title, rows in sheets.items()]
    else:
        try:
            encoding = encoding or detect_encoding(raw, name)
        except UnclearEncoding as error:
            raise UnclearEncoding(f"{error}, or give --encoding") from error
        tables = [_text_table(decode(raw, name, encoding), name, recognise)]
        tables[0].encoding = encoding
    tables = [table for table in tables if table.width]
    if not tables:
        raise CutwaterError(f"{name} is empty")
    return tables


def read_table(
    path: Path, *, recognise: Recogniser | None = None, encoding: str | None = None, sheet: str | None = None
) -> "Table":
    """The file's table. Of several sheets, the first with the most recognised column names."""
    tables = read_tables(path, recognise=recognise, encoding=encoding, sheet=sheet)
    return max(tables, key=lambda table: recognise(table.header) if recognise else table.width > 1)


def _text_table(text: str, name: str, recognise: Recogniser | None) -> "Table":
    if text.lstrip()[:1] in ("<", "M"):
        from .markup import is_markup, markup_rows

        if is_markup(text):
            return Table(name, partial(iter, markup_rows(text)), recognise)
    lines = text.count("\n")
    if lines > MAX_ROWS:
        raise CutwaterError(f"{name} is over the limit of {MAX_ROWS:,} rows")
    if any(text.find("\n", at, at + MEGABYTE) < 0 for at in range(0, len(text) - MEGABYTE, MEGABYTE)):
        raise CutwaterError(f"{name} has a line over the limit of 1 MB")
    separator = find_separator(text, recognise)
    return Table(name, partial(split_rows, text, separator), recognise, separator=separator, lines=lines)


class Table:
    """Rows of text under a header. `rows()` streams, and may be called again.

    - `header`: the column names, `width` of them; all empty if the file has none. A row of units
      under the header is folded in, as `Flow (gpm)`.
    - `above`: the rows over the header, such as a title or group names.
    - `skipped`: the line and reason of each row that `rows()` has passed over, blank ones apart.
    """

    def __init__(
        self,
        name: str,
        source: Callable[[], Iterator[Row]],
        recognise: Recogniser | None = None,
        *,
        sheet: str = "",
        separator: str = "",
        lines: int = 0,
    ) -> None:
        self.name, self.sheet, self.separator, self._source = name, sheet, separator, source
        self.lines = lines or sum(1 for _ in source())
        """About how many lines there are, for a progress bar."""
        self.encoding = "utf-8"
        self.skipped: dict[int, str] = {}
        top = list(islice((row for row in source() if not _is_blank(row.cells)), _HEADER_WITHIN))
        if any(len(row.cells) > MAX_COLUMNS and any(row.cells[MAX_COLUMNS:]) for row in top):
            raise CutwaterError(f"{name} is over the limit of {MAX_COLUMNS:,} columns")
        top = [Row(line, cells[:MAX_COLUMNS]) for line, cells in top]
        at, has_header = _find_header(top, recognise)
        self.above = top[:at]
        self.width = len(top[at].cells) if top else 0
        if self.width * self.lines > MAX_CELLS:
            raise CutwaterError(f"{name} is over the limit of {MAX_CELLS:,} cells")
        self._names = top[at].cells if has_header else []
        self.header = [" ".join(cell.split()) for cell in self._names] or [""] * self.width
        self._first_line = top[at].line + has_header if top else 0
        if has_header and _is_units_row(top[at + 1 : at + 7]):
            self._first_line = top[at + 1].line + 1
            for index, unit in enumerate(top[at + 1].cells[: self.width]):
                if (unit := unit.strip("()[]- ")) and not self.header[index].endswith((")", "]")):
                    self.header[index] += f" ({unit})"

    def rows(self) -> Iterator[Row]:
        """The data rows, each at least `width` cells long."""
        width, first_line = self.width, self._first_line
        for row in self._source():
            line, cells = row
            if line < first_line or _is_blank(cells):
                continue
            if len(cells) < width:
                cells += [""] * (width - len(cells))
            if reason := self._not_data(cells):
                self.skipped[line] = reason
            else:
                yield row

    def column(self, index: int) -> Iterator[str]:
        """One column's cells."""
        return (row.cells[index] for row in self.rows())

    def numbers(
        self,
        index: int,
        decimal: str | None = None,
        *,
        money: bool = False,
        fix: str = "save the numbers without thousands separators",
    ) -> NumberColumn:
        """A reader for a column of numbers. `decimal` is `.` or `,` where the user has said.

        `money` seldom has three decimals. `fix` ends the message for a column that cannot be decided.
        """
        proven = cache(lambda: decimal_marks(self.column(index)) or self._marks_elsewhere())

        def decide(digits: str) -> str:
            if decimal:
                return decimal
            if len(proven()) == 1:
                return next(iter(proven()))
            if not proven():
                if "," in digits and (money or self.separator == ","):
                    return "."
                if "." in digits and (self.separator == "," if money else self.separator != ";"):
                    return "."
            raise AmbiguousColumn(
                f"{self.name}: in column {self._title(index)}, {shown(digits)} may hold a decimal mark or a "
                f"thousands separator; {fix}"
            )

        return NumberColumn(decide)

    def dates(self, index: int, order: DateOrder | None = None) -> DateColumn:
        """A reader for a column of dates. `order` is given where the user has said."""

        def decide(text: str) -> DateOrder:
            if order:
                return order
            votes = order_votes(self.column(index)) or self._votes_elsewhere()
            if not votes and "." in text:
                return "day-first"  # No country writes month.day.year.
            ranked = votes.most_common()
            # A rare slip is rejected as one bad row; more than that means that the column is mixed.
            if len(ranked) == 1 or (ranked and ranked[0][1] >= 10 * ranked[1][1]):
                return ranked[0][0]
            trouble = "mixes day-first and month-first dates" if votes else f"has dates such as {shown(text)}"
            raise AmbiguousColumn(
                f"{self.name}: column {self._title(index)} {trouble}, so the order of day and month is "
                "ambiguous; give --dates day-first or --dates month-first"
            )

        return DateColumn(decide)

    def _title(self, index: int) -> str:
        return shown(self.header[index]) if self.header[index] else str(index + 1)

    def _marks_elsewhere(self) -> set[str]:
        columns = zip(*(row.cells for row in islice(self.rows(), _HINT_ROWS)), strict=False)
        numeric = (cells for cells in columns if all(is_number(cell) for cell in cells if cell))
        return {mark for cells in numeric for mark in decimal_marks(cells)}

    def _votes_elsewhere(self) -> Counter[DateOrder]:
        cells = (cell for row in islice(self.rows(), _HINT_ROWS) for cell in row.cells)
        # A four-digit year keeps codes such as 10-20-30 out of the vote.
        return order_votes(cell for cell in cells if re.match(r"\d\d?\D\d\d?\D(19|20)\d\d\b", cell))

    def _not_data(self, cells: list[str]) -> str:
        if cells == self._names:
            return "the header again"
        if cells[0].startswith("#") and self.width > 1 and not any(cells[1:]):
            return "a comment"
        label = ""
        for cell in cells:
            if cell and (cell[0].isalpha() or cell[0] == "*"):
                if not label and _TOTAL.fullmatch(cell):
                    label = cell
                elif not (len(cell) == 3 and cell.isupper() and label) and not is_number(cell):
                    return ""
        is_total = label and not any(is_date(cell) for cell in cells if cell)
        return "a total" if is_total else ""


def _is_blank(cells: list[str]) -> bool:
    return all(map(_RULE.fullmatch, cells))


def _is_value(cell: str) -> bool:
    return is_number(cell) or is_date(cell)


def _find_header(top: list[Row], recognise: Recogniser | None) -> tuple[int, bool]:
    """The position of the header among the top rows, or else of the first row of data."""
    if not top:
        return 0, False
    if recognise:
        counts = [recognise(row.cells) for row in top]
        if max(counts) > 1 or (max(counts) and all(len(row.cells) == 1 for row in top)):
            return counts.index(max(counts)), True
    filled = [[] if row.cells[0].startswith("# ") else [cell for cell in row.cells if cell] for row in top]
    typical = sorted(map(len, filled))[len(filled) // 2]
    first_data = next(
        (
            at
            for at, cells in enumerate(filled)
            if 2 * len(cells) > typical and 2 * sum(map(_is_value, cells)) >= min(len(cells), 2)
            if not cells[0].endswith(":")
        ),
        len(top),
    )
    candidates = [at for at in range(first_data) if 2 * len(filled[at]) > typical]
    if not candidates:
        return min(first_data, len(top) - 1), False
    widest = max(len(filled[at]) for at in candidates)
    widest_rows = [at for at in candidates if len(filled[at]) == widest]
    return widest_rows[-1 if widest == 1 and first_data < len(top) else 0], True


def _is_units_row(rows: list[Row]) -> bool:
    """Whether the first row holds only short words, each above a column of numbers."""
    if len(rows) < 2:
        return False
    units = {index: cell for index, cell in enumerate(rows[0].cells) if cell}
    return all(
        _UNIT.fullmatch(unit)
        and not _is_value(unit)
        and (
            unit == "-"
            or unit[0] in "(["
            or any(is_number(row.cells[index]) for row in rows[1:] if index < len(row.cells))
        )
        for index, unit in units.items()
    )
