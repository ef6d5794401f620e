"""Read life data from a table, in the shapes that people keep it. docs/reports.md lists them."""

import datetime
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import islice
from pathlib import Path

from ...knowledge.errors import CutwaterError
from ...knowledge.reliability_schema import life_columns, life_states
from ..tables import CellError, Row, Table, header_key, read_table, split_header
from ..tables.cells import shown
from ..tables.dates import DateOrder
from ..tables.numbers import is_number
from ..units import parse_quantity
from .weibull import LifeData

MAX_COUNT = 10**12
_STATE_ROLES = ("failed", "suspended", "status", "censoring")

_Group = tuple[float, bool, float]
"""An age, whether the units failed at it, and how many there were."""
_RowReader = Callable[[list[str]], list[_Group]]


@dataclass(frozen=True)
class LifeFile:
    """The data, and how the file was read where that was not plain."""

    data: LifeData
    notes: list[str]


def read_life_file(
    path: Path,
    *,
    time: str | None = None,
    status: str | None = None,
    count: str | None = None,
    sheet: str | None = None,
    dates: DateOrder | None = None,
    as_of: datetime.date | None = None,
    encoding: str | None = None,
) -> LifeFile:
    """`time`, `status` and `count` pick columns by name or number; `as_of` ends lives with no end date."""
    reader = _Reader(path, sheet, dates, as_of, encoding)
    reader.choose({"age": time, "status": status, "count": count})
    groups = list(reader.groups())
    if not groups:
        raise CutwaterError(f"{path} holds no life data")
    ages, failed, counts = zip(*groups, strict=True)
    return LifeFile(LifeData.of(ages, failed, counts, reader.unit), reader.notes)


class _Reader:
    def __init__(
        self,
        path: Path,
        sheet: str | None,
        dates: DateOrder | None,
        as_of: datetime.date | None,
        encoding: str | None,
    ) -> None:
        self._roles = {header_key(name): role for role, names in life_columns().items() for name in names}
        self._states = {header_key(word): state for state, words in life_states().items() for word in words}
        self.table = self._reshaped(
            read_table(path, recognise=self._count_known, sheet=sheet, encoding=encoding)
        )
        self.columns: dict[str, int] = {}
        self.notes: list[str] = []
        self.unit = ""
        self._path, self._as_of = path, as_of
        self._dates: DateOrder | None = dates

    def _reshaped(self, table: Table) -> Table:
        """Columns set apart by spaces, and one line of times, made into an ordinary table."""
        names, rows = table.header[0].split(), list(islice(table.rows(), 2))
        if table.width == 1 and len(names) > 1 and rows and len(rows[0].cells[0].split()) == len(names):
            if all(map(self._role, names)):
                split = [Row(0, names), *(Row(line, cells[0].split()) for line, cells in table.rows())]
                return Table(table.name, partial(iter, split), self._count_known)
        elif len(rows) == 1 and table.width > 3 and not any(table.header):
            return Table(table.name, partial(iter, [Row(rows[0].line, [cell]) for cell in rows[0].cells]))
        return table

    def _count_known(self, cells: list[str]) -> int:
        return 0 if any(map(is_number, cells)) else sum(bool(self._role(cell)) for cell in cells)

    def _role(self, name: str) -> str:
        role = self._roles.get(header_key(split_header(name)[0]), "")
        return "age" if role == "unit" or (not role and self._unit_in(name)) else role

    def _unit_in(self, name: str) -> str:
        words = re.findall(r"[A-Z]?[a-z]+|[A-Z]+", name[:200])
        return next((word.lower() for word in words if self._roles.get(word.lower()) == "unit"), "")

    def _title(self, index: int) -> str:
        return shown(self.table.header[index]) if self.table.header[index] else str(index + 1)

    def choose(self, picked: dict[str, str | None]) -> None:
        """Decide what each column is: as the user picked, else by its name, else by what it holds."""
        header = self.table.header
        for role, name in picked.items():
            if name:
                index = self._index_of(name)
                named = self._role(header[index])
                self.columns[named if role == "status" and named in ("failed", "suspended") else role] = index
        for role in dict.fromkeys(map(self._role, header)):
            if not role or role in self.columns or (picked["status"] and role in _STATE_ROLES):
                continue
            found = [index for index in self._unused() if self._role(header[index]) == role]
            if role == "status":
                # A "Type" column may hold the type of pump.
                found = [
                    index
                    for index in found
                    if header_key(header[index]) == "status"
                    or any(map(self._state_of, self.table.column(index)))
                ]
            if role == "count":
                # A "Units" column may hold the unit of time.
                found = [index for index in found if any(map(is_number, self.table.column(index)))]
            if len(found) > 1 and role not in ("start", "end"):
                option = {"age": "--time", "count": "--count"}.get(role, "--status")
                names = " and ".join(map(self._title, found[:4]))
                raise CutwaterError(f"{self._path}: columns {names} are alike; pick one with {option}")
            if found:
                self.columns[role] = found[0]
        self._choose_by_content()
        if "age" in self.columns:
            name = header[self.columns["age"]]
            self.unit = self._unit_in(name) or split_header(name)[1]
        if unused := [self._title(index) for index in self._unused() if any(self.table.column(index))]:
            self.notes.append(f"columns not used: {', '.join(unused[:10])}")

    def _index_of(self, name: str) -> int:
        keys = [header_key(title) for title in self.table.header]
        bare = [header_key(split_header(title)[0]) for title in self.table.header]
        for candidates in (keys, bare, [str(number) for number in range(1, len(keys) + 1)]):
            if header_key(name) in candidates:
                return candidates.index(header_key(name))
        raise CutwaterError(f"{self._path} has no column {shown(name)}")

    def _unused(self) -> list[int]:
        return [index for index in range(self.table.width) if index not in self.columns.values()]

    def _choose_by_content(self) -> None:
        columns = self.columns
        filled = {index: {cell for cell in self.table.column(index) if cell} for index in self._unused()}
        filled = {index: cells for index, cells in filled.items() if cells}
        flags = [index for index, cells in filled.items() if all(map(self._state_of, cells))]
        if flags and not any(role in columns for role in _STATE_ROLES):
            # A column of ones beside the flags is a count.
            index = next((index for index in flags if len(filled[index]) > 1), flags[0])
            in_words = any(self._state_of(cell) in ("failed", "suspended") for cell in filled[index])
            if self.table.header[index] and not in_words:
                raise CutwaterError(
                    f"{self._path}: column {self._title(index)} may say which units failed; name it 'failed' "
                    "or 'censored', or remove it"
                )
            columns["status"] = index
        numeric = [
            index
            for index, cells in filled.items()
            if index not in columns.values() and 2 * sum(map(_looks_like_age, cells)) >= len(cells)
        ]
        if "age" in columns or {"start", "end"} <= columns.keys():
            return
        named_state = [columns[role] for role in ("failed", "suspended") if role in columns]
        if named_state and not all(
            all(map(self._state_of, filter(None, self.table.column(at)))) for at in named_state
        ):
            return
        if (
            not any(self.table.header)
            and len(numeric) == 2
            and numeric[0] < columns.get("status", -1) < numeric[1]
        ):
            columns["count"] = numeric.pop()
            self.notes.append("with no header, the columns are read as time, failed and count")
        if len(numeric) != 1:
            raise CutwaterError(
                f"{self._path}: cannot tell which column holds the running times; head the columns "
                "time, failed and count, or pick one with --time"
            )
        columns["age"] = numeric[0]

    def _state_of(self, cell: str) -> str:
        """`failed`, `suspended`, `yes`, `no`, or blank if the cell says none of these."""
        if re.fullmatch(r"[01]([.,]0*)?", cell):
            return "yes" if cell[0] == "1" else "no"
        return "" if is_number(cell) else self._states.get(header_key(cell), "")

    def groups(self) -> Iterator[_Group]:
        """Every group of units in the table."""
        read_row = self._row_reader()
        for line, cells in self.table.rows():
            try:
                if any(cells[self.table.width :]):
                    raise CellError("it has more cells than the rest; quote any number that holds a comma")
                for group in read_row(cells):
                    if group[0] == 0 and group[1] and group[2]:
                        raise CellError(
                            "a Weibull life cannot end at age 0; give the true age, however short"
                        )
                    yield group
            except CellError as error:
                raise CutwaterError(f"{self._path}, line {line}: {error}") from error

    def _row_reader(self) -> _RowReader:
        columns, count_of = self.columns, self._count_reader(self.columns.get("count"), blank=1)
        sides = [(columns[role], role == "failed") for role in ("failed", "suspended") if role in columns]
        if "age" in columns:
            life_of = self._age_reader(columns["age"])
        elif {"start", "end"} <= columns.keys():
            life_of = self._date_reader()
        else:
            lists = [(index, self._age_reader(index), failed) for index, failed in sides]
            return lambda cells: [
                (age, failed and ended, count_of(cells))
                for index, read, failed in lists
                if cells[index]
                for age, ended in [read(cells)]
            ]
        if len(sides) == 2 and all(
            is_number(cell) for index, _ in sides for cell in self.table.column(index) if cell
        ):
            tallies = [(self._count_reader(index, blank=0), failed) for index, failed in sides]
            return lambda cells: [
                (life_of(cells)[0], failed, tally(cells) * count_of(cells)) for tally, failed in tallies
            ]
        failed_in = self._state_reader()

        def read_row(cells: list[str]) -> list[_Group]:
            age, ended = life_of(cells)
            failed = failed_in(cells) if failed_in else ended
            if failed and not ended:
                raise CellError("it is marked as failed, and also as still running")
            return [(age, failed, count_of(cells))]

        return read_row

    def _age_reader(self, index: int) -> Callable[[list[str]], tuple[float, bool]]:
        """Gives the age, and False where `500+` or `>500` marks a unit that is still running."""
        numbers = self.table.numbers(index)

        def read(cells: list[str]) -> tuple[float, bool]:
            bare = cells[index].lstrip("> ").rstrip("+* ")
            ended = bare == cells[index]
            age, unit = numbers.read_with_unit(cells[index] if ended else bare)
            if self._states.get(header_key(unit)) in ("failed", "suspended"):
                ended, unit = self._states[header_key(unit)] == "failed", ""
            if age is None or age < 0:
                raise CellError("it has no running time" if age is None else f"the time {age:g} is negative")
            return age * self._unit_factor(unit), ended

        return read

    def _unit_factor(self, unit: str) -> float:
        self.unit = self.unit or unit
        if header_key(unit) in ("", header_key(self.unit)):
            return 1
        try:
            return (
                parse_quantity(f"1 {unit}", "duration").value
                / parse_quantity(f"1 {self.unit}", "duration").value
            )
        except CutwaterError as error:
            raise CellError(f"{shown(unit)} cannot be turned into {shown(self.unit)}") from error

    def _date_reader(self) -> Callable[[list[str]], tuple[float, bool]]:
        self.unit = "days"
        readers = [
            (self.columns[role], self.table.dates(self.columns[role], self._dates))
            for role in ("start", "end")
        ]

        def read(cells: list[str]) -> tuple[float, bool]:
            start, end = (
                None if self._state_of(cells[index]) == "suspended" else dates.read(cells[index])
                for index, dates in readers
            )
            if start is None:
                raise CellError("it has no start date")
            last = datetime.date.fromisoformat(end) if end else self._as_of
            if last is None:
                raise CellError(
                    "it has no end date; if it is still running, give --as-of with the list's date"
                )
            if last.isoformat() < start:
                raise CellError(f"it ends on {last}, before it starts on {start}")
            return (last - datetime.date.fromisoformat(start)).days, bool(end)

        return read

    def _count_reader(self, index: int | None, blank: int) -> Callable[[list[str]], float]:
        if index is None:
            return lambda _: blank
        numbers = self.table.numbers(index)
        if blank and not all(self.table.column(index)):
            self.notes.append(f"a blank in column {self._title(index)} is read as one unit")

        def read(cells: list[str]) -> float:
            count = numbers.read(cells[index])
            if count is not None and not (0 <= count <= MAX_COUNT and count.is_integer()):
                raise CellError(f"the count {shown(cells[index])} is not a whole number of units")
            return blank if count is None else count

        return read

    def _state_reader(self) -> Callable[[list[str]], bool] | None:
        role = next((role for role in _STATE_ROLES if role in self.columns), None)
        if role is None:
            self.notes.append(
                "no column says which units failed, so all did that are not marked as still running"
            )
            return None
        index = self.columns[role]
        meanings = {cell: self._state_of(cell) for cell in set(self.table.column(index))}
        if "yes" in meanings.values():
            # Beside T, an F is false and not failed.
            meanings |= {cell: "no" for cell in meanings if cell.casefold() == "f"}
        if {"yes", "no"} & set(meanings.values()):
            if role == "censoring":
                raise CutwaterError(
                    f"{self._path}: programs disagree on what 1 means in column {self._title(index)}; "
                    "name it 'failed' or 'censored'"
                )
            if role == "status":
                self.notes.append(f"in column {self._title(index)}, 1 is read as failed and 0 as suspended")
        failing = ("failed", "no" if role == "suspended" else "yes")

        def read(cells: list[str]) -> bool:
            if not (meaning := meanings[cells[index]]):
                raise CellError(
                    f"{shown(cells[index])} in column {self._title(index)} does not say whether the unit "
                    "failed; use F for a failure and S for a suspension"
                )
            return meaning in failing

        return read


def _looks_like_age(cell: str) -> bool:
    return bool(re.match(r"[>-]? ?[\d.,' ]*\d[.,]?(e[-+]?\d+)? ?([a-z]+|[+*])?$", cell[:40], re.IGNORECASE))
