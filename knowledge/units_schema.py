"""The shape of `knowledge/units/`: kinds of quantity, units, and how people spell them."""

from typing import Literal

from .shelf import Item, Model, read_shelf


class SmallBare(Model):
    """The unit of a bare US number under `below`."""

    below: float
    unit: str


class Kind(Item):
    """What a number measures. `basis` keeps gauge from absolute pressure, and a temperature from a rise."""

    label: str
    dimension: str
    us: str
    si: str
    basis: Literal["level", "gauge", "absolute", "difference"] | None = None
    suffix: str = ""
    usual: tuple[float, float] | None = None
    small_bare: SmallBare | None = None
    fraction: bool = False
    """A bare number up to 1 is a fraction, not a percentage."""
    converts: str = ""
    """Another dimension that the liquid's density turns into this one."""


class Unit(Item):
    """One unit: SI value = (number + offset) × factor."""

    symbol: str
    dimension: str
    factor: float
    offset: float = 0
    spellings: tuple[str, ...] = ()
    per: tuple[str, str] | None = None
    kinds: tuple[str, ...] = ()
    basis: Literal["difference"] | None = None
    bare: Literal["vacuum", "absolute"] | None = None
    """What this unit means as a gauge reading when nothing follows it."""
    vacuum: str = ""
    column: str = ""
    """The length that this pressure unit stands for when it is given as a head."""
    unnamed: bool = False
    saybolt: bool = False


class PressureBasis(Item):
    """The words that mark a pressure as gauge, absolute, difference or vacuum."""

    spellings: tuple[str, ...]


class Lookalike(Item):
    """Unit spellings that are plain words when one of `before` follows."""

    spellings: tuple[str, ...]
    before: tuple[str, ...]


def problems() -> list[str]:
    """References between kinds and units that lead nowhere."""
    shelf = read_shelf("units")
    kinds, units = shelf.items("quantity_kinds", Kind), shelf.items("units", Unit)
    shelf.items("pressure_bases", PressureBasis)
    shelf.items("unit_lookalikes", Lookalike)
    symbols = {(unit.dimension, unit.symbol) for unit in units.values()}
    found = [
        f"{shelf.where('quantity_kinds', kind.id)}: no {kind.dimension} unit has the symbol {symbol!r}"
        for kind in kinds.values()
        for symbol in (kind.us, kind.si)
        if (kind.dimension, symbol) not in symbols
    ]
    for unit in units.values():
        unknown = [
            name for name in (*(unit.per or ()), unit.vacuum, unit.column) if name and name not in units
        ]
        unknown += [name for name in unit.kinds if name not in kinds]
        found += [f"{shelf.where('units', unit.id)}: unknown {name!r}" for name in unknown]
        if unit.factor <= 0:
            found.append(f"{shelf.where('units', unit.id)}: the factor must be above zero")
    return found
