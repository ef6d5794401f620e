"""Read one typed quantity."""

import re

from ...knowledge.errors import CutwaterError
from .convert import STANDARD_ATMOSPHERE, Context, Quantity, convert
from .numbers import DECIMAL, FRACTION, MINUS, read_number
from .table import System, table

MAX_QUANTITY_LENGTH = 100

_SPACED_THOUSANDS = r"[1-9]\d{0,2}(?: \d{3}){1,4}(?!\d)(?:[.,]\d{1,20})?"
_QUANTITY = re.compile(
    rf"[~≈]? ?(?P<sign>[{MINUS}+]|minus|plus)? ?"
    rf"(?P<number>{FRACTION}|{_SPACED_THOUSANDS}|,\d{{1,20}}|{DECIMAL})\.? ?(?P<unit>.*)",
    re.IGNORECASE,
)
_VACUUM_FIRST = re.compile(r"^vac(?:uum)?(?: of)? (.*)", re.IGNORECASE)
_FEET_AND_INCHES = re.compile(r"(?:'|’|′|ft\.?|feet|foot)[ -]*(?P<inches>\d.*)", re.IGNORECASE)


def parse_quantity(
    text: str,
    kind: str,
    system: System = "us",
    *,
    atmosphere: float = STANDARD_ATMOSPHERE,
    density: float | None = None,
) -> Quantity:
    """Read `text` as a quantity of `kind`, or raise `CutwaterError` with the reason.

    A bare number takes the kind's unit in `system`. `atmosphere` (Pa) converts between gauge and absolute,
    and `density` (kg/m³) turns cP into cSt and a pressure loss into head.
    """
    if len(text) > MAX_QUANTITY_LENGTH:
        raise CutwaterError(f"a quantity is at most {MAX_QUANTITY_LENGTH} characters")
    wanted = table().kind(kind)
    plain = _VACUUM_FIRST.sub(r"\1 vacuum", " ".join(text.split()))
    match = _QUANTITY.fullmatch(plain.lstrip("$€£" if kind == "price" else ""))
    if match is None:
        raise CutwaterError(f"{text.strip()!r} does not start with a number; give {wanted.label}")
    sign = -1 if (match["sign"] or "+").lower() not in ("+", "plus") else 1
    number, other = read_number(match["number"])
    spelling = match["unit"]
    if wanted.dimension == "length" and (rest := _FEET_AND_INCHES.fullmatch(spelling)):
        number, other, spelling = number + parse_quantity(rest["inches"], "length").value / 0.3048, None, "ft"
    if re.match(r"(?:to |[-–+*/,.^x] ?)?\d", spelling) and not table().meanings(spelling):
        raise CutwaterError(f"{text.strip()!r} is not one number; give a single figure with its unit")
    context = Context(system, atmosphere, density)
    return convert(sign * number, None if other is None else sign * other, spelling, kind, context)


def unit_kinds(spelling: str) -> tuple[str, ...]:
    """The kinds that a unit could measure, likeliest first; empty if it is no unit."""
    units = table()
    return units.kinds_of(units.meanings(spelling))
