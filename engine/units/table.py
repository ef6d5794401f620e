"""Look up a unit by any of its spellings. Unit text is only ever a key in this table, never an expression."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cache
from itertools import product
from typing import Literal, NamedTuple

from ...knowledge.errors import CutwaterError
from ...knowledge.shelf import Shelf, read_shelf
from ...knowledge.units_schema import Kind, Lookalike, PressureBasis, Unit

System = Literal["us", "si"]

_MARKS = str.maketrans({"º": "°", "˚": "°", "”": '"', "“": '"', "″": '"', "’": "'", "′": "'", "−": "-"})
_TOKEN = re.compile(r"[^\W\d_]+|[^\s.()\[\]^*·⋅_-]")


class Meaning(NamedTuple):
    """One thing a spelling can mean: a unit, and gauge, absolute, difference or vacuum if it says so."""

    unit: Unit
    basis: str | None


@dataclass(frozen=True, eq=False)
class Table:
    """The units shelf, indexed."""

    kinds: dict[str, Kind]
    units: dict[str, Unit]
    by_symbol: dict[tuple[str, str], Unit]
    by_key: dict[str, list[Unit]]
    bases: dict[str, str]
    lookalikes: dict[str, tuple[str, ...]]

    def kind(self, name: str) -> Kind:
        """The kind of that name."""
        if name not in self.kinds:
            raise CutwaterError(f"unknown kind of quantity {name!r}; use one of {', '.join(self.kinds)}")
        return self.kinds[name]

    def shown_unit(self, kind: Kind, system: System) -> Unit:
        """The unit that a kind is printed in."""
        return self.by_symbol[kind.dimension, kind.us if system == "us" else kind.si]

    def meanings(self, spelling: str) -> list[Meaning]:
        """Everything the spelling can mean; empty if it is no unit."""
        key = spelling_key(spelling)
        if key in self.by_key:
            return [Meaning(unit, unit.basis) for unit in self.by_key[key]]
        for suffix, basis in self.bases.items():
            if key.endswith(suffix):
                for unit in self.by_key.get(key.removesuffix(suffix).rstrip(), ()):
                    if unit.dimension == "pressure":
                        return [Meaning(unit, basis)]
                    if unit.vacuum and basis == "vacuum" and len(suffix) > 1:
                        return [Meaning(self.units[unit.vacuum], basis)]
        return []

    def kinds_of(self, meanings: list[Meaning]) -> tuple[str, ...]:
        """The kinds that these units could measure, the likeliest first."""
        found: list[str] = []
        for unit, basis in meanings:
            alike = (kind for kind in self.kinds.values() if kind.dimension == unit.dimension)
            fitting = [kind for kind in alike if basis_fits(basis, kind) and kind.id != "modulus"]
            fitting.sort(key=lambda kind, basis=basis: basis is not None and kind.basis != _level(basis))
            found += unit.kinds or [kind.id for kind in fitting]
        return tuple(dict.fromkeys(found))


def _level(basis: str) -> str:
    return "gauge" if basis == "vacuum" else basis


def basis_fits(basis: str | None, kind: Kind) -> bool:
    """A difference is never a level, nor a level a difference."""
    return basis is None or kind.basis is None or (basis == "difference") == (kind.basis == "difference")


def spelling_key(spelling: str) -> str:
    """A spelling with case, punctuation and look-alike characters evened out."""
    plain = unicodedata.normalize("NFKC", spelling.translate(_MARKS)).casefold()
    return " ".join("/" if token == "per" else token for token in _TOKEN.findall(plain) if token != "of")


def _keys(spelling: str) -> set[str]:
    """The spelling with each of its gaps open or closed."""
    first, *rest = spelling.split(" ")
    joined = (
        first + "".join(gap + word for gap, word in zip(gaps, rest, strict=True))
        for gaps in product((" ", ""), repeat=len(rest))
    )
    return {spelling_key(text) for text in joined}


def table() -> Table:
    """The units in force, with the site's additions."""
    return _table(read_shelf("units"))


def kinds() -> dict[str, Kind]:
    """Every kind of quantity, by name."""
    return table().kinds


@cache
def _table(shelf: Shelf) -> Table:
    units = shelf.items("units", Unit)
    own = {
        unit.id: {key for spelling in (unit.symbol, *unit.spellings) for key in _keys(spelling) if key}
        for unit in units.values()
    }
    by_key: dict[str, list[Unit]] = {}
    for unit in units.values():
        above, below = (own.get(name, ()) for name in unit.per or ("", ""))
        for key in own[unit.id] | {f"{top} / {bottom}" for top in above for bottom in below}:
            by_key.setdefault(key, []).append(unit)
    bases = shelf.items("pressure_bases", PressureBasis).values()
    suffixes = {spelling_key(word): basis.id for basis in bases for word in basis.spellings}
    lookalikes = shelf.items("unit_lookalikes", Lookalike).values()
    return Table(
        kinds=shelf.items("quantity_kinds", Kind),
        units=units,
        by_symbol={(unit.dimension, unit.symbol): unit for unit in units.values()},
        by_key=by_key,
        bases=dict(sorted(suffixes.items(), key=lambda pair: -len(pair[0]))),
        lookalikes={word: item.before for item in lookalikes for word in item.spellings},
    )
