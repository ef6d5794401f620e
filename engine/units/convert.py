"""Turn a number and its unit into SI, saying what had to be assumed."""

from dataclasses import dataclass

from ...knowledge.errors import CutwaterError
from ...knowledge.units_schema import Kind, Unit
from .display import format_number, format_quantity
from .table import Meaning, System, basis_fits, table

GRAVITY = 9.80665
STANDARD_ATMOSPHERE = 101325.0
WATER_DENSITY = 999.0
"""The density that SG 1.0 stands for, kg/m³."""

_BASIS_SUFFIX = {"gauge": "g", "absolute": "a", "difference": "d", "vacuum": " vacuum", None: ""}
# People write a full vacuum as -14.7 psig, a hair past the standard atmosphere.
_ROUNDING_SLACK = 50.0


@dataclass(frozen=True)
class Quantity:
    """A reading in SI, the unit it was read in, and what was assumed to read it (empty if nothing)."""

    value: float
    kind: str
    unit: str
    assumption: str = ""


@dataclass(frozen=True)
class Context:
    """What a conversion may depend on."""

    system: System = "us"
    atmosphere: float = STANDARD_ATMOSPHERE
    density: float | None = None


def convert(number: float, other: float | None, spelling: str, kind_name: str, context: Context) -> Quantity:
    """`other` is the number's second reading, taken only if the first is far from usual for the kind."""
    kind = table().kind(kind_name)
    meaning, notes = _meaning(number, spelling, kind, context.system)
    unit = meaning.unit
    if other is not None and kind.usual and unit.dimension == kind.dimension:
        low, high = kind.usual
        if not low <= abs(number) * unit.factor <= high and low <= abs(other) * unit.factor <= high:
            number, other = other, number
            notes.append(f"the number is read as {number:g}")
    if other is not None and abs(other) < abs(number) and not notes:
        notes.append(f"the number is read as {number:g}, not {other:g}")
    written = f"{number:.10g} {unit.symbol}{_BASIS_SUFFIX[meaning.basis] * (unit.dimension == 'pressure')}"
    if unit.dimension != kind.dimension:
        value = _through_density(number * unit.factor, kind, context, notes)
    elif kind.dimension == "pressure":
        value = _pressure(number, meaning, kind, context, notes)
    elif kind.basis == "level":
        value = (number + unit.offset) * unit.factor
        if value <= 0:
            raise CutwaterError(f"{written} is at or below absolute zero")
    else:
        value = (_saybolt_to_centistokes(number) if unit.saybolt else number) * unit.factor
    return Quantity(value, kind.id, written.partition(" ")[2], "; ".join(notes))


def _meaning(number: float, spelling: str, kind: Kind, system: System) -> tuple[Meaning, list[str]]:
    units = table()
    shown = units.shown_unit(kind, system)
    if not spelling:
        if kind.fraction and abs(number) <= 1:
            return Meaning(units.units["one"], None), [f"a bare {number:g} is read as {100 * number:g} %"]
        if kind.small_bare and system == "us" and abs(number) < kind.small_bare.below:
            shown = units.units[kind.small_bare.unit]
        notes = [f"a bare number is read as {shown.symbol}{kind.suffix}"] if shown.symbol else []
        return Meaning(shown, kind.basis if kind.suffix else None), notes
    meanings = units.meanings(spelling)
    example = " or ".join(dict.fromkeys(unit + kind.suffix for unit in (kind.us, kind.si) if unit))
    advice = f"give {kind.label}" + (f" in a unit such as {example}" if example else " with no unit")
    if not meanings:
        raise CutwaterError(f"unknown unit {spelling!r}; {advice}")
    for meaning in meanings:
        if meaning.unit.dimension in (kind.dimension, kind.converts) and basis_fits(meaning.basis, kind):
            if meaning.unit.unnamed:
                return Meaning(shown, None), [f"degrees are read as {shown.symbol}"]
            return meaning, []
    for unit, basis in meanings:
        if unit.column and basis is None and kind.dimension == "length":
            return Meaning(units.units[unit.column], None), [f"{unit.symbol} is read as head of the liquid"]
    measured = units.kind(units.kinds_of(meanings)[0]).label
    raise CutwaterError(f"{spelling!r} measures {measured}; {advice}")


def _pressure(number: float, meaning: Meaning, kind: Kind, context: Context, notes: list[str]) -> float:
    unit, basis = meaning
    if basis is None and kind.basis in ("gauge", "absolute"):
        basis = unit.bare if unit.bare and kind.basis == "gauge" else kind.basis
        notes.append(f"a bare {unit.symbol} is read as {basis}")
    value = -abs(number) * unit.factor if basis == "vacuum" else number * unit.factor
    if basis is None or basis == "difference":
        return value
    absolute = value if basis == "absolute" else value + context.atmosphere
    if absolute < (0 if basis == "absolute" else -_ROUNDING_SLACK):
        full = _in_unit(context.atmosphere, unit)
        reason = "an absolute pressure cannot be negative" if basis == "absolute" else f"that is {full} here"
        raise CutwaterError(
            f"{abs(number):g} {unit.symbol} below {_zero(basis)} is past a full vacuum: {reason}"
        )
    if kind.basis is None:
        notes.append(f"the pressure is taken as it stands, counted from {_zero(basis)}")
        return value
    if (basis == "absolute") != (kind.basis == "absolute"):
        air = format_quantity(context.atmosphere, "pressure_absolute", context.system)
        notes.append(f"converted to {kind.basis} with the atmosphere at {air}")
    return max(absolute, 0) if kind.basis == "absolute" else _gauge(value, basis, context.atmosphere)


def _gauge(value: float, basis: str, atmosphere: float) -> float:
    return value - atmosphere if basis == "absolute" else max(value, -atmosphere)


def _zero(basis: str) -> str:
    return "absolute zero" if basis == "absolute" else "atmosphere"


def _in_unit(value: float, unit: Unit) -> str:
    return f"{format_number(value / unit.factor)} {unit.symbol}"


def _through_density(value: float, kind: Kind, context: Context, notes: list[str]) -> float:
    density = context.density or WATER_DENSITY
    notes.append(f"converted with SG {density / WATER_DENSITY:.3f}")
    return value / (density * GRAVITY) if kind.converts == "pressure" else value / density


def _saybolt_to_centistokes(seconds: float) -> float:
    if seconds < 32:
        raise CutwaterError("the Saybolt scale starts at 32 SSU")
    return 0.226 * seconds - 195 / seconds if seconds <= 100 else 0.220 * seconds - 135 / seconds
