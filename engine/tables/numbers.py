"""Numbers as people write them. Whether `1,234` is above a thousand is decided by its column."""

import math
import re
import unicodedata
from collections.abc import Callable, Iterable

from .cells import NO_VALUE, CellError, SheetNumber, shown

_CURRENCY = (
    r"(?:[A-Z]{0,2}[$€£¥₹₩₽]|USD|EUR|GBP|AUD|CAD|NZD|CHF|JPY|CNY|INR|ZAR|BRL|MXN|SEK|NOK|DKK|PLN|SAR|AED"
    r"|kr\.?|zł|R)"
)
_NUMBER = re.compile(
    rf"(?P<before>[-+(]?) ?(?:{_CURRENCY} ?)?(?P<inside>[-+(]?) ?"
    r"(?P<digits>\d+(?:[ ']\d{3})*(?:[.,]\d+)*[.,]?|[.,]\d+)(?P<exponent>E[-+]?\d{1,3})?"
    rf"(?P<minus>-(?!\S))?(?: ?{_CURRENCY}(?![A-Z/]))?(?P<close>\))? ?(?P<unit>.*)",
    re.IGNORECASE | re.ASCII,
)
_PLAIN = re.compile(r"-?\d{1,15}(?:\.\d\d?)?", re.ASCII)
_EITHER_WAY = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_GROUPED = {
    ".": re.compile(r"(?:\d*|\d{1,3}(?:,\d\d)*(?:,\d{3})+)(?:\.\d*)?"),
    ",": re.compile(r"(?:\d*|\d{1,3}(?:\.\d{3})+)(?:,\d*)?"),
}
_SIGNS = str.maketrans("−–’", "--'")
_LONGEST = 80


def is_number(cell: str) -> bool:
    """Whether the cell is a number and nothing else, in any spelling."""
    match = _match(cell)
    return bool(match and match["unit"] in ("", "%") and _decimal_mark(match["digits"]) != "bad")


def decimal_marks(cells: Iterable[str]) -> set[str]:
    """The decimal marks that these cells prove to be in use."""
    matches = (_match(cell) for cell in cells if not isinstance(cell, SheetNumber))
    return {_decimal_mark(match["digits"]) for match in matches if match and not match["unit"]} & {".", ","}


class NumberColumn:
    """Reads the numbers of one column. `decide` gives the decimal mark for a cell such as `1,234`."""

    def __init__(self, decide: Callable[[str], str]) -> None:
        self._decide = decide

    def read(self, cell: str) -> float | None:
        """The cell's number, or None if it is blank. Currency signs are dropped."""
        if _PLAIN.fullmatch(cell):
            return float(cell)
        value, unit = self.read_with_unit(cell)
        if unit:
            raise CellError(f"{shown(cell)} is not a number")
        return value

    def read_with_unit(self, cell: str) -> tuple[float | None, str]:
        """The cell's number and whatever follows it: `3,5 mm/s` is 3.5, `mm/s`."""
        if cell.strip("$€£ ").casefold() in NO_VALUE:
            return None, ""
        match = _match(cell)
        if not match or (mark := _decimal_mark(match["digits"])) == "bad" or match["unit"][:1].isdigit():
            raise CellError(f"{shown(cell)} is not a number")
        digits = re.sub("[ ']", "", match["digits"])
        if mark == "either":
            if isinstance(cell, SheetNumber):
                mark = "."
            else:
                mark = ("," if "," in digits else ".") if match["exponent"] else self._decide(digits)
        digits = digits.replace("." if mark == "," else ",", "").replace(",", ".")
        value = float(digits + (match["exponent"] or ""))
        signs = match["before"] + match["inside"] + (match["minus"] or "")
        if not math.isfinite(value) or ("(" in signs) != bool(match["close"]):
            raise CellError(f"{shown(cell)} is not a number")
        return (-value if "-" in signs or "(" in signs else value), match["unit"]


def _match(cell: str) -> re.Match[str] | None:
    if len(cell) > _LONGEST:
        return None
    return _NUMBER.fullmatch(unicodedata.normalize("NFKC", cell).translate(_SIGNS).lstrip("'"))


def _decimal_mark(digits: str) -> str:
    """`.` or `,` where the spelling proves it; else `none`, `either` or `bad`."""
    if _EITHER_WAY.fullmatch(digits):
        return "either"
    digits = re.sub("[ ']", "", digits)
    if digits.isdigit():
        return "none"
    if re.fullmatch(r"0[.,]\d+", digits):
        return digits[1]
    return next((mark for mark, pattern in _GROUPED.items() if pattern.fullmatch(digits)), "bad")
