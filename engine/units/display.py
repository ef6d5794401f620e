"""Show an SI value in US or SI units."""

import math

from .table import System, table


def to_display(value: float, kind: str, system: System = "us") -> tuple[float, str]:
    """The number and unit to show: `to_display(0.3048, "head")` gives `(1.0, "ft")`."""
    units = table()
    found = units.kind(kind)
    unit = units.shown_unit(found, system)
    number = value / unit.factor - (unit.offset if found.basis == "level" else 0)
    # Twelve digits drop the dust that a round trip through SI leaves.
    return float(f"{round(number, 12):.12g}") + 0.0, unit.symbol + found.suffix


def format_quantity(value: float, kind: str, system: System = "us", digits: int = 3) -> str:
    """The value with its unit, such as `44.1 ft`; `parse_quantity` reads it back."""
    number, unit = to_display(value, kind, system)
    return f"{format_number(number, digits)}{'' if unit in ('', '°') else ' '}{unit}"


def format_number(number: float, digits: int = 3) -> str:
    """At least `digits` significant figures and every whole digit, with no trailing zeros."""
    if number == 0 or not math.isfinite(number):
        return f"{abs(number):g}"
    magnitude = math.floor(math.log10(abs(number)))
    if not -6 <= magnitude < 12:
        return f"{number:.{digits}g}"
    text = f"{number:{',' if magnitude >= 4 else ''}.{max(0, digits - 1 - magnitude)}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text
