"""Find the numbers in a sentence, each with the unit written after it."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache

from .convert import STANDARD_ATMOSPHERE, Context, Quantity, convert
from .numbers import DECIMAL, FRACTION, MINUS, read_number
from .table import System, Table, table

_NUMBER = re.compile(
    # Dates, times and tags such as P-101 hold no quantities.
    r"(?P<skip>(?<!\d)(?:\d{1,4}(?P<mark>[-/.])\d{1,2}(?P=mark)\d{2,4}|\d{1,2}:\d\d)(?!\d)"
    r"|(?-i:\b[A-Z]{1,3}-\d{2,6}[A-Z]?\b))"
    rf"|(?P<sign>(?<![\w)%\"'°])[{MINUS}]|\b(?:minus|negative|neg) )?"
    rf"(?<!\w)(?<!\d[.,])(?P<number>{FRACTION}|{DECIMAL})(?!\d)",
    re.IGNORECASE,
)
# What may follow a number: no comma, line break or full stop that ends a sentence.
_TAIL = re.compile(
    r"[ \t\u00a0\u202f-]?[ \t]?((?:[^\s,;:.!?]|\.(?=\S| (?i:hg|h2o|wc|of merc))|[ \u00a0]){1,32})"
)
_PIECE = re.compile(r"[^\W\d_]+|\d|[^\w\s(\[.^*·-]")
_NEXT_WORD = re.compile(r" +([^\W\d_]+)")
_RANGE_GAP = re.compile(rf" ?(?:[{MINUS}~]|to|and|or|/|->|→|(?:up|down) to) ?", re.IGNORECASE)


@dataclass(frozen=True)
class Hit:
    """A number in a text. `start` and `end` span the number and any unit written after it."""

    start: int
    end: int
    number: float
    unit: str
    """As typed; empty for a bare number. In "40-60 psi" both numbers have it."""
    kinds: tuple[str, ...]
    """What the unit could measure, likeliest first; empty for a bare number."""
    range_to: float | None = None
    """The next hit's number, when "40-60 psi" or "40 to 60 psi" joins the two."""
    other_number: float | None = None
    """The second way to read "1,375" or "1.750"."""

    def to(self, kind: str, system: System = "us", *, atmosphere: float = STANDARD_ATMOSPHERE) -> Quantity:
        """This hit as a quantity of `kind`; raises `CutwaterError` if it cannot be one."""
        return convert(self.number, self.other_number, self.unit, kind, Context(system, atmosphere))


def find_quantities(text: str) -> list[Hit]:
    """Every number in the text, in order. Tags, dates and words like 316SS or 2x are passed over."""
    units = table()
    hits: list[Hit] = []
    position = 0
    while match := _NUMBER.search(text, position):
        position, written = match.end(), match["number"]
        if match["skip"]:
            continue
        position, spelling, kinds = _unit_after(units, text, position)
        if "/" in written and kinds and not {"length", "duration", "power", "percent"} & set(kinds):
            # "15/32 psi" is two readings, where "15/32 in" is one.
            written = re.split(r"\D", written)[0]
            position, spelling, kinds = match.start("number") + len(written), "", ()
        if not spelling and text[position : position + 1].isalpha():
            continue
        sign = -1 if match["sign"] else 1
        number, other = read_number(written)
        hit = Hit(match.start(), position, sign * number, spelling, kinds, None, other and sign * other)
        if hits and not hits[-1].unit and (gap := _RANGE_GAP.fullmatch(text, hits[-1].end, hit.start)):
            is_range = gap[0].strip().lower() not in ("/", "and", "or")
            hits[-1] = replace(
                hits[-1], unit=spelling, kinds=kinds, range_to=hit.number if is_range else None
            )
        hits.append(hit)
    return hits


def _unit_after(units: Table, text: str, position: int) -> tuple[int, str, tuple[str, ...]]:
    """Where the unit after a number ends, its spelling and its kinds; `position` itself if there is none."""
    if tail := _TAIL.match(text, position):
        spelling, kinds = _leading_unit(units, tail[1], tail.start(1) == position)
        if spelling:
            return tail.start(1) + len(spelling), spelling, kinds
    return position, "", ()


@lru_cache(maxsize=2048)
def _leading_unit(units: Table, tail: str, joined: bool) -> tuple[str, tuple[str, ...]]:
    """The longest start of `tail` that is a unit."""
    for piece in reversed(list(_PIECE.finditer(tail))[:8]):
        spelling, rest = tail[: piece.end()], tail[piece.end() :]
        if len(re.findall(r"[(\[]", spelling)) != len(re.findall(r"[)\]]", spelling)):
            continue
        if (meanings := units.meanings(spelling)) and not _is_plain_word(units, spelling, rest, joined):
            return spelling, units.kinds_of(meanings)
    return "", ()


def _is_plain_word(units: Table, spelling: str, rest: str, joined: bool) -> bool:
    last = spelling.rpartition(" ")[2]
    following = _NEXT_WORD.match(rest)
    if (
        last.lower() == "of"
        or " of " in spelling
        and last.isdigit()
        or (rest[:1].isalnum() and spelling[-1].isalnum())
    ):
        return True
    if following is None or (joined and last == spelling):
        return False
    # "3 a day", "5 psi a week" and "2 n 3" hold no amperes, absolute pressure or newtons.
    return last in ("a", "n") or following[1].lower() in units.lookalikes.get(spelling.lower(), ())
