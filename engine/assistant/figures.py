"""Limits as the assistant quotes them: in both systems, from the data that the rules use."""

from ...knowledge.articles_schema import PLACEHOLDER
from ...knowledge.citations import limits
from ..units import System, format_number, format_quantity, parse_quantity

_INCH = 0.0254


def both_units(value: float, kind: str, system: System) -> str:
    """An SI value in the reader's units, with the other system's in brackets."""
    digits = 2 if kind in ("temperature", "clearance", "pressure_difference", "head", "vibration") else 3
    us, si = (format_quantity(value, kind, shown, digits) for shown in ("us", "si"))
    if us == si:
        return us.replace(" %", "%")
    if kind == "clearance":
        inches = f"{format_number(value / _INCH)} in"
        return f"{inches} ({us}, {si})" if system == "us" else f"{si} ({inches})"
    return f"{us} ({si})" if system == "us" else f"{si} ({us})"


def limit_value(limit_id: str) -> float:
    """A limit in SI."""
    limit = limits()[limit_id]
    return parse_quantity(limit.value, limit.kind).value


def fill_limits(text: str, system: System) -> str:
    """Replace each `{limit-id}` with its value."""
    known = limits()
    return PLACEHOLDER.sub(
        lambda name: (
            both_units(limit_value(name[1]), known[name[1]].kind, system) if name[1] in known else name[0]
        ),
        text,
    )
