"""Decide which column holds which field, from its name and then from its values."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice

from ....knowledge.errors import CutwaterError
from ....knowledge.orders_schema import known_columns
from ...tables import Table, header_key, split_header
from ...units import unit_kinds

Sample = list[str]
"""A column's filled cells in the first rows."""

_SAMPLE_ROWS = 300
_CURRENCY = re.compile(r"[$€£¥]|\b(?:usd|eur|gbp|aud|cad|chf)\b", re.IGNORECASE)
_OWNER = re.compile("^(?:workorder|wo|order|job)")
_WORD = re.compile(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+")


class MissingColumn(CutwaterError):
    """A table lacks a column that the import cannot do without."""


@dataclass(frozen=True)
class Header:
    """A column name: the keys under which it may be known, best first, and its unit."""

    name: str
    unit: str
    keys: tuple[str, ...]
    words: frozenset[str]
    qualifiers: frozenset[str]
    """The words in its brackets, which may rule a field out, as in `Cost (planned)`."""


@lru_cache(5000)
def read_header(text: str) -> Header:
    """Take a column name apart. Its unit may be in brackets or be its last words, as in `flow_gpm`."""
    name, unit = split_header(text)
    whole = header_key(name)
    qualifiers = frozenset(word.casefold() for word in _WORD.findall(unit))
    pieces = name.replace("_", " ").split()
    for count in (2, 1):
        if not unit and len(pieces) > count:
            for spelling in ("/".join(pieces[-count:]), " ".join(pieces[-count:])):
                if not unit and unit_kinds(spelling):
                    name, unit = " ".join(pieces[:-count]), spelling
    keys = [whole, header_key(name), header_key(text[:200])]
    words = {word.casefold() for word in _WORD.findall(split_header(text)[0])}
    if _CURRENCY.search(text[:200].replace("_", " ")):
        key = header_key(_CURRENCY.sub("", name.replace("_", " ")))
        keys = [key + "cost", key]
    keys += [_OWNER.sub("", key) for key in keys]
    return Header(name, unit, tuple(filter(None, dict.fromkeys(keys))), frozenset(words), qualifiers)


def recogniser(kind: str) -> Callable[[list[str]], int]:
    """Counts the fields that a row names, which tells a header from a title or a row of data."""
    columns = reversed(known_columns(kind).values())
    fields = {header_key(name): column.id for column in columns for name in column.names}

    def count(cells: list[str]) -> int:
        named = (cell for cell in cells[:200] if 0 < len(cell) < 80 and not cell.endswith(":"))
        return len(
            {next((key for key in read_header(cell).keys if key in fields), "") for cell in named} - {""}
        )

    return count


class Layout:
    """The columns of one table, by field, best first."""

    def __init__(self, table: Table, kind: str, chosen: Mapping[str, str]) -> None:
        self.table = table
        self.headers = [read_header(name) for name in table.header]
        self._rows = rows = [row.cells for row in islice(table.rows(), _SAMPLE_ROWS)]
        self.samples: list[Sample] = [[cells[at] for cells in rows if cells[at]] for at in range(table.width)]
        self.fields: dict[str, list[int]] = {}
        self.how: dict[int, str] = {}
        self._known = known_columns(kind)
        self._chosen: set[str] = set()
        for field, name in chosen.items():
            if field not in self._known:
                raise CutwaterError(f"--column: no field {field!r}; use one of {', '.join(self._known)}")
            self.assign(field, [self._column(name)] if name else [], "as you chose")
            self._chosen.add(field)

    def candidates(self, field: str, fits: Callable[[Sample], bool] | None = None) -> list[int]:
        """The free columns whose names fit the field, best first. `fits` vets their values."""
        column = self._known[field]
        free = [
            at
            for at in self.free()
            if self.headers[at].qualifiers.isdisjoint(column.qualified_out)
            and (not fits or not self.samples[at] or fits(self.samples[at]))
        ]

        def named(names: list[str]) -> list[int]:
            ranks = {header_key(name): rank for rank, name in reversed(list(enumerate(names)))}
            found = {at: [ranks[key] for key in self.headers[at].keys if key in ranks] for at in free}
            return sorted((at for at in free if found[at]), key=lambda at: found[at][0])

        return (
            named(column.names)
            or [
                at for at in self.unbarred(field) if at in free and self.headers[at].words & set(column.words)
            ]
            or named(column.last_resort)
        )

    def claim(self, field: str, fits: Callable[[Sample], bool] | None = None, *, most: int = 1) -> None:
        """Give the field its best columns, unless the user has chosen."""
        self.assign(field, self.candidates(field, fits)[:most])

    def claim_by_values(self, field: str, score: Callable[[Sample], float]) -> None:
        """For a field that no name fits, take the column whose values score best, if any scores."""
        scores = {at: score(self.samples[at]) for at in self.unbarred(field) if self.samples[at]}
        if not self.fields.get(field) and any(scores.values()):
            self.assign(field, [max(scores, key=scores.__getitem__)], "judged by its values")

    def assign(self, field: str, columns: list[int], how: str = "") -> None:
        """Give the field these columns, unless the user has chosen."""
        if field not in self._chosen:
            self.fields[field] = columns
            self.how |= dict.fromkeys(columns, how)

    def require(self, field: str, what: str, hint: str = "") -> None:
        """Refuse the table if the field has no column."""
        if not self.fields.get(field):
            names = ", ".join(name[:30] for name in self.table.header[:30] if name) or "none"
            raise MissingColumn(
                f"{self.table.name} has no column for {what}; {hint}name one with --column {field}=NAME "
                f"(its column names: {names})"
            )

    def is_named(self, field: str, at: int) -> bool:
        """Whether the column has one of the field's own names."""
        return not set(map(header_key, self._known[field].names)).isdisjoint(self.headers[at].keys)

    def variety(self, at: int, groups: list[int]) -> int:
        """How often the first rows give this column a further value for one value of the `groups` columns."""
        pairs = {(tuple(cells[group] for group in groups), cells[at]) for cells in self._rows if cells[at]}
        return len(pairs) - len({key for key, _ in pairs})

    def free(self) -> list[int]:
        """The columns that no field has."""
        return [at for at in range(self.table.width) if at not in self.how]

    def unbarred(self, field: str) -> list[int]:
        """The free columns whose names do not rule the field out."""
        return [at for at in self.free() if self.headers[at].words.isdisjoint(self._known[field].never)]

    def _column(self, name: str) -> int:
        for at, header in enumerate(self.table.header):
            if header_key(name) in (header_key(header), *self.headers[at].keys[:1]):
                return at
        if name.isdecimal() and len(name) < 6 and 1 <= int(name) <= self.table.width:
            return int(name) - 1
        raise MissingColumn(
            f"{self.table.name} has no column {name!r}; it has {', '.join(self.table.header[:30])}"
        )
