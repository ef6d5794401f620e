"""The look and the wording of figures that every report shares."""

import math
import re

from ..engine.reliability.rates import Estimate
from ..engine.text import printable

INK, SOFT, RULE, TINT = "#1b232c", "#525e6b", "#c9d0d8", "#f0f4f8"
ACCENT, ALARM = "#17456b", "#a52a1a"
FONTS = ("Arial", "Liberation Sans", "Helvetica", "DejaVu Sans")
_NOT_XML = re.compile("[\ufffe\uffff]")


def drawable(text: str) -> str:
    """The text on one line, with nothing that an SVG file cannot hold."""
    return _NOT_XML.sub("\ufffd", " ".join(printable(text).split()))


def shorten(text: str, length: int) -> str:
    """The text on one line, cut to `length` with an ellipsis, at the end of a word if one is near."""
    line = " ".join(text.split())
    if len(line) <= length:
        return line
    words = line[:length].rpartition(" ")[0]
    return (words if len(words) > 0.8 * length else line[: length - 1].rstrip()) + "…"


def figure(value: float | None) -> str:
    """Three significant figures, or the whole number if that is longer; blank for None."""
    if value is None:
        return ""
    if value and not 1e-4 <= abs(value) < 1e12:
        return f"{value:.3g}"
    decimals = max(0, 2 - math.floor(math.log10(abs(value)))) if value else 0
    return f"{value:,.{decimals}f}"


def amount(value: float | None) -> str:
    """A cost or a total of hours: whole units, but a small one keeps its fraction. Blank for None."""
    if value is None:
        return ""
    return f"{value:,.0f}" if abs(value) >= 100 else f"{round(value, 2):g}"


def percent(share: float) -> str:
    """A whole percentage that never rounds down to nothing."""
    return "under 1%" if share < 0.01 else f"{share:.0%}"


def bounds(estimate: Estimate) -> str:
    """As in `1.02 to 2.68`."""
    if math.isinf(estimate.upper):
        return f"at least {figure(estimate.lower)}"
    return f"{figure(estimate.lower)} to {figure(estimate.upper)}"
