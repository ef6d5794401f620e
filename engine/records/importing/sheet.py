"""What the readers of orders, pumps and readings share: tags, dates, and accounting for every row."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import cache
from typing import TypeVar

from ...tables import CellError, Table
from ...tables.cells import NO_VALUE, MergedBlank
from ...tables.dates import clock_time, is_date
from ..values import MAX_AMOUNT, MAX_TAG_CHARACTERS, MAX_TEXT_CHARACTERS, tag_key
from .headers import Layout, Sample
from .terms import ColumnUse, ImportOptions, ImportResult, Progress, RowLeftOut, listed

T = TypeVar("T")

_LIKE_A_TAG = re.compile(r"(?:\w{1,6}[-_/. ]){0,3}\d{0,4}(?:p|pu|pmp|pump)[-_ ]?\d{1,6}[-_/ ]?[a-z]?", re.I)
_GUARDED_FORMULA = re.compile(r"'[-=+@]")
_DECIMAL_FIX = "name the decimal mark, with --decimal . or --decimal ,"
_DITTO = frozenset({'"', "''", "”", "〃", '-"-', "ditto", "same", "as above"})
_PROGRESS_ROWS = 2000


class Sheet:
    """One table being imported."""

    def __init__(self, table: Table, kind: str, options: ImportOptions, result: ImportResult) -> None:
        self.table, self.options, self.result = table, options, result
        self.layout = Layout(table, kind, options.columns)
        self.remarks: dict[str, list[int]] = defaultdict(list)
        """Notes for the user, each with the lines that it is about."""
        self.dates = cache(lambda at: table.dates(at, options.dates))
        self.numbers = cache(
            lambda at, money=False: table.numbers(at, options.decimal, money=money, fix=_DECIMAL_FIX)
        )
        self._default_tag = options.pump
        self._last_tag = ""

    def find_pump_column(self, known_tags: set[str], field: str = "pump") -> None:
        """Of several columns that could name the pump, prefer one whose tags are in the register."""
        layout = self.layout
        columns = layout.candidates(field)
        known = [at for at in columns if any(tag_key(cell) in known_tags for cell in layout.samples[at])]
        layout.assign(field, (known or [at for at in columns if layout.samples[at]] or columns)[:1])

    def require_pump(self) -> None:
        """With no column of tags, fall back on the option, a sheet named for its pump, or the values."""
        if self.layout.fields.get("pump") and self.options.pump:
            self.result.notes.append(
                "the file has a column of tags, so --pump is only for rows that leave it blank"
            )
        if not (self.layout.fields.get("pump") or self._default_tag):
            if _LIKE_A_TAG.fullmatch(self.table.sheet):
                self._default_tag = self.table.sheet
                self.result.notes.append(
                    f"sheet {self.table.sheet} has no column of tags, so its name is the tag"
                )
                return
            self.layout.claim_by_values("pump", lambda sample: mostly(_LIKE_A_TAG.fullmatch, sample))
            self.layout.require("pump", "the pump's tag", "give --pump TAG if it is all about one pump, or ")

    def find_date_columns(self, most: int) -> None:
        """The date, and the time of day if that has a column of its own."""
        self.layout.claim("date", lambda sample: any(re.search(r"\d", cell) for cell in sample), most=most)
        self.layout.claim_by_values("date", lambda sample: mostly(is_date, sample))
        self.layout.require("date", "the date")
        self.layout.claim("time", lambda sample: mostly(clock_time, sample))

    def read(self, read_row: Callable[[int, list[str]], T], progress: Progress) -> Iterator[T]:
        """What `read_row` makes of each row. A `CellError` rejects that row."""
        table, width = self.table, self.table.width
        # What follows the last bar of a ruled list is no column: text there has been pushed out of place.
        ruled = table.separator == "|" and any(table.header) and not (table.header[0] or table.header[-1])
        for line, cells in table.rows():
            if not line % _PROGRESS_ROWS:
                progress("Reading", line, table.lines)
            try:
                if ruled and any(cells[width - 1 :]):
                    raise CellError("more cells than column names; does its text hold a | ?")
                if len(cells) > width and any(cells[width:]):
                    cells = self._rejoined(cells)
                yield read_row(line, cells)
            except CellError as error:
                self.result.reject(table, line, str(error))
        self.result.skipped += [
            RowLeftOut(table.sheet, line, reason) for line, reason in table.skipped.items()
        ]

    def text(self, cells: list[str], field: str) -> str:
        """The first filled cell among the field's columns."""
        for at in self.layout.fields.get(field, ()):
            if cell := cells[at]:
                return cleaned(cell)
        return ""

    def tag(self, cells: list[str], field: str = "pump") -> str:
        """The row's pump."""
        tag = self.text(cells, field) or "".join(
            _unmerged(cells[at]) for at in self.layout.fields.get(field, ())
        )
        if tag.casefold() in _DITTO:
            tag = self._last_tag
        if not tag or (len(tag) < 5 and tag.casefold() in NO_VALUE) or not tag_key(tag):
            location = self.text(cells, "location")
            tag = self._default_tag or (location if re.search(r"\d", location) else "")
        if not tag:
            raise CellError("no pump tag")
        if len(tag) > MAX_TAG_CHARACTERS:
            raise CellError(f"the tag is over the limit of {MAX_TAG_CHARACTERS} characters")
        self._last_tag = tag
        return tag

    def moment(self, cells: list[str]) -> tuple[str, str]:
        """The row's date and time, from the first of the date columns that is filled."""
        for at in self.layout.fields["date"]:
            day, time = self.dates(at).read_with_time(_unmerged(cells[at]))
            if day:
                return day, time or clock_time(self.text(cells, "time"))
        raise CellError("no date")

    def report(self) -> None:
        """Add the remarks, and how each column was read, to the result."""
        table, layout = self.table, self.layout
        for text, lines in self.remarks.items():
            self.result.note(table, lines, text)
        fields = {at: field for field, columns in layout.fields.items() for at in columns}
        unread = [
            name for at, name in enumerate(table.header) if name and layout.samples[at] and at not in fields
        ]
        if unread and not self.options.dry_run:
            self.result.notes.append(f"columns not read: {listed(unread)}; --column FIELD=NAME reads one")
        for at, name in enumerate(table.header):
            field, sample = fields.get(at, ""), layout.samples[at]
            how = [layout.how.get(at), self.dates(at).order]
            if field in ("date", "cost", "who") and layout.fields[field][0] != at:
                how.append("where the better columns are blank")
            if name or sample:
                example = sample[0][:60] if sample else ""
                use = ColumnUse(
                    table.sheet, name or f"column {at + 1}", field, ", ".join(filter(None, how)), example
                )
                self.result.columns.append(use)

    def _rejoined(self, cells: list[str]) -> list[str]:
        """Mend a row whose last column, being free text, holds an unquoted separator."""
        last = self.table.width - 1
        if not any(last in self.layout.fields.get(field, ()) for field in ("text", "details", "notes")):
            raise CellError(f"{len(cells)} cells under {last + 1} column names; is a quote mark missing?")
        return [*cells[:last], f"{self.table.separator} ".join(filter(None, cells[last:]))]


def _unmerged(cell: str) -> str:
    """A tag or date merged over several rows holds for each. A cost would be counted twice."""
    return cell.above if isinstance(cell, MergedBlank) else cell


def cleaned(cell: str) -> str:
    """A cell as stored: without the apostrophe that an export puts before a would-be formula."""
    if len(cell) > MAX_TEXT_CHARACTERS:
        raise CellError(f"a cell is over the limit of {MAX_TEXT_CHARACTERS:,} characters")
    if cell[0] == "'" and _GUARDED_FORMULA.match(cell):
        cell = cell[1:]
    return str(cell) if cell.isascii() else unicodedata.normalize("NFC", cell).replace("\xa0", " ")


def bounded(value: float | None) -> float | None:
    """The value, unless it is too large to be meant."""
    if value and abs(value) > MAX_AMOUNT:
        raise CellError(f"{value:g} is over the limit of {MAX_AMOUNT:g}")
    return value


def mostly(test: Callable[[str], object], sample: Sample) -> bool:
    """Whether over half of the cells pass."""
    return 2 * sum(bool(test(cell)) for cell in sample) > len(sample)


def has_numbers(sample: Sample) -> bool:
    """Whether any cell starts as a figure does."""
    return any(re.match(r"[^\w]{0,3}(?:[A-Z]{1,3}\$? ?)?[\d]", cell) for cell in sample)
