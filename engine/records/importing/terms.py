"""What an import is told, and what it answers."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Literal

from ...tables import Table
from ...tables.dates import DateOrder

Progress = Callable[[str, int, int], None]
"""Called with the step, how much of it is done, and its total."""

_MOST_NAMED = 8


@dataclass(frozen=True)
class ImportOptions:
    """Choices that the user has made. Whatever is left out is read from the file."""

    pump: str | None = None
    """The tag for rows that name no pump."""
    columns: dict[str, str] = field(default_factory=dict)
    """Field to column name or number. An empty name leaves the field out."""
    dates: DateOrder | None = None
    decimal: Literal[".", ","] | None = None
    encoding: str | None = None
    sheet: str | None = None
    curve_units: str = ""
    """For a curve whose file states none, as in `m3/h,m,kW`."""
    curve_name: str = ""
    """Which curve, in a file of several."""
    dry_run: bool = False


@dataclass(frozen=True)
class ColumnUse:
    """How one column was read. `field` is empty if it was not."""

    sheet: str
    column: str
    field: str
    how: str
    example: str


@dataclass(frozen=True)
class RowLeftOut:
    """A row that did not go in."""

    sheet: str
    line: int
    reason: str


@dataclass
class ImportResult:
    """`added`, `updated`, `unchanged` and `rejected` count rows, and sum to the file's rows of data."""

    added: int = 0
    updated: int = 0
    unchanged: int = 0
    rejected: int = 0
    new_pumps: int = 0
    dry_run: bool = False
    rejections: list[RowLeftOut] = field(default_factory=list)
    skipped: list[RowLeftOut] = field(default_factory=list)
    """Totals, comments and repeated headers."""
    columns: list[ColumnUse] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def reject(self, table: Table, line: int, reason: str) -> None:
        """Account for a row that cannot be read."""
        self.rejected += 1
        self.rejections.append(RowLeftOut(table.sheet, line, reason))

    def note(self, table: Table, lines: list[int], text: str) -> None:
        """Draw the user's eye to some lines, if there are any."""
        if lines:
            lines = sorted(set(lines))
            sheet = f"{table.sheet}, " if table.sheet else ""
            self.notes.append(f"{sheet}line{'s' if len(lines) > 1 else ''} {listed(lines)}: {text}")


def listed(items: Sequence[object]) -> str:
    """The first few, and how many more there are."""
    more = f" and {len(items) - _MOST_NAMED:,} more" if len(items) > _MOST_NAMED else ""
    return ", ".join(str(item)[:40] for item in items[:_MOST_NAMED]) + more
