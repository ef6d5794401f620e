"""Numbers as people write them: 3,550, 0,5, .004, 1-3/8, 1⅜, 1.2e-5."""

import re
import unicodedata

_DENOMINATOR = r"(?:64|32|16|8|4|3|2)(?![\d/]|[.,]\d)"
_VULGAR = "¼½¾⅓⅔⅛⅜⅝⅞"
FRACTION = rf"(?:\d{{1,3}}[ -])?\d{{1,2}}[/⁄]{_DENOMINATOR}|(?:\d{{1,3}}[ -]?)?[{_VULGAR}]"
DECIMAL = (
    r"(?:[1-9]\d{0,2}(?:,\d{3}){1,4}(?!\d)(?:\.\d{1,20})?"
    r"|[1-9]\d{0,2}(?:\.\d{3}){1,4},\d{1,20}|[1-9]\d{0,2}(?:\.\d{3}){2,4}(?!\d)"
    r"|[1-9]\d{0,2}(?:[\u00a0\u202f\u2009]\d{3}){1,4}(?!\d)(?:[.,]\d{1,20})?"
    r"|\d{1,20}(?:[.,]\d{1,20})?|\.\d{1,20})(?:[eE][-+]?\d{1,2}(?!\d))?"
)
MINUS = "-−–—"
_FRACTION_PARTS = re.compile(rf"(?:(\d+)[ -]?)??(?:(\d+)[/⁄](\d+)|([{_VULGAR}]))")
_ONE_MARK_THEN_THREE = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")


def read_number(text: str) -> tuple[float, float | None]:
    """The value of an unsigned number, and its other reading if the mark in `1,375` or `1.750` allows one."""
    if parts := _FRACTION_PARTS.fullmatch(text):
        whole, top, bottom, vulgar = parts.groups()
        return int(whole or 0) + (unicodedata.numeric(vulgar) if vulgar else int(top) / int(bottom)), None
    text = "".join(text.split())
    if _ONE_MARK_THEN_THREE.fullmatch(text):
        digits = float(re.sub("[.,]", "", text))
        return (digits, digits / 1000) if "," in text else (float(text), digits)
    marks = re.findall("[.,]", text)
    if len(marks) > 1:
        text = text.replace(marks[0], "")
    return float(text.replace(",", ".")), None
