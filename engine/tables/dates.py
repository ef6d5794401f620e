"""Dates as people write them. Whether the day or the month comes first is decided by the column."""

import datetime
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable
from typing import Literal

from .cells import NO_VALUE, CellError, shown

DateOrder = Literal["day-first", "month-first"]

_TIME = re.compile(
    r"(?:,? (?:at )?|(?<=\d)[t:-])(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,]\d+)?)?|\.(\d\d)\.(\d\d)(?:\.\d+)?)"
    r" ?([ap])?(?:\.?m\.?)? ?(?:z|utc|gmt|[a-z]{1,3}t)?(?:[-+]\d\d(?::?\d\d)?)?$"
)
_YEAR_FIRST = re.compile(r"(\d{4}) ?[-/.年] ?(\d\d?) ?[-/.月] ?(\d\d?)[.日]?|(\d{4})(\d\d)(\d\d)(?:\d{6})?")
_YEAR_LAST = re.compile(r"(\d\d?) ?[-/. ] ?(\d\d?) ?[-/. ] ?(\d{4}|\d\d)\.?")
_SERIAL = re.compile(r"(\d{5})(?:[.,](\d+))?")
_NO_DATE = re.compile(
    r"[0/. :#-]*|0?[01][-/.]0?[01][-/.]1900|0?0[-/.]0?1[-/.]00|0?1[-/.]0?0[-/.]00|1899-12-3[01]|1900-01-0[01]"
)
_WEEKDAY = re.compile(r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? ")
# English, German, Dutch, French, Spanish, Portuguese and Italian, by the letters that tell them apart.
_MONTHS = (
    "jan|ene|gen", "feb|fev", "mar|mrz|mrt|maa", "apr|avr|abr", "may|mai|mei|mag", "jun|juin|giu",
    "jul|juil|lug", "aug|aou|ago", "sep|set", "oct|okt|out|ott", "nov", "dec|dez|dic",
)  # fmt: skip
_SHEET_EPOCH = datetime.datetime(1899, 12, 30)
_LONGEST = 60
_MAX_REMEMBERED = 50_000


class DateColumn:
    """Reads the dates of one column. `decide` gives the order for a cell such as `03/04/2024`."""

    def __init__(self, decide: Callable[[str], DateOrder]) -> None:
        self._decide = decide
        self._days: dict[str, str] = {}
        self.order: DateOrder | None = None
        """How the column was read, once a cell has needed the choice."""

    def read(self, cell: str) -> str | None:
        """The cell's date as `YYYY-MM-DD`, or None for a blank or a placeholder such as `00.00.0000`."""
        return self.read_with_time(cell)[0] or None

    def read_with_time(self, cell: str) -> tuple[str, str]:
        """The date, and the clock time as `HH:MM:SS`. Either is empty where there is none."""
        if day := self._days.get(cell):
            return day, ""
        text, time = _split(cell)
        day = self._days.get(text)
        if day is None:
            try:
                day, serial_time = self._day(text)
            except (ValueError, OverflowError) as error:
                order = f" ({self.order})" if self.order and _YEAR_LAST.fullmatch(text) else ""
                raise CellError(f"{shown(cell)} is not a date{order}") from error
            time = time or serial_time
            if not serial_time and len(self._days) < _MAX_REMEMBERED:
                self._days[text] = day
        return day, "" if time == "00:00:00" else time

    def _day(self, text: str) -> tuple[str, str]:
        if text in NO_VALUE or _NO_DATE.fullmatch(text):
            return "", ""
        if match := _SERIAL.fullmatch(text):
            seconds = round(float(f"{match[1]}.{match[2] or 0}") * 86400)
            moment = _SHEET_EPOCH + datetime.timedelta(seconds=seconds)
            if not 1950 <= moment.year <= 2100:
                raise ValueError(text)
            return moment.date().isoformat(), moment.time().isoformat() if match[2] else ""
        if match := _YEAR_FIRST.fullmatch(text):
            year, month, day = filter(None, match.groups())
        elif match := _YEAR_LAST.fullmatch(text):
            day, month, year = match.groups()
            if int(day) != int(month):
                self.order = self.order or self._decide(text)
                if self.order == "month-first":
                    day, month = month, day
        else:
            year, month, day = _with_month_name(text)
        century = 0 if len(year) == 4 else 2000 if int(year) < 70 else 1900
        date = datetime.date(century + int(year), int(month), int(day))
        if not 1900 <= date.year <= 2200:
            raise ValueError(text)
        return date.isoformat(), ""


def is_date(cell: str) -> bool:
    """Whether the cell is written as a date, in either order. Bare numbers are not."""
    text = _split(cell)[0]
    if text.isdigit():
        return False
    if _YEAR_FIRST.fullmatch(text) or _YEAR_LAST.fullmatch(text):
        return True
    try:
        _with_month_name(text)
    except ValueError:
        return False
    return True


def clock_time(cell: str) -> str:
    """A time of day on its own, as `HH:MM:SS`; empty if the cell is not one."""
    return _split(f"today {cell}")[1] if cell else ""


def order_votes(cells: Iterable[str]) -> Counter[DateOrder]:
    """How many of these dates can only be day-first, and how many only month-first."""
    votes: Counter[DateOrder] = Counter()
    for start, count in Counter(cell[:14] for cell in cells).items():
        if match := _YEAR_LAST.match(_WEEKDAY.sub("", start.casefold())):
            first, second = int(match[1]), int(match[2])
            if 1 <= second <= 12 < first <= 31:
                votes["day-first"] += count
            elif 1 <= first <= 12 < second <= 31:
                votes["month-first"] += count
    return votes


def _split(cell: str) -> tuple[str, str]:
    if len(cell) > _LONGEST:
        return "too long", ""
    text = _WEEKDAY.sub("", " ".join(unicodedata.normalize("NFKC", cell).casefold().lstrip("'").split()))
    match = _TIME.search(text, 5)
    if not match:
        return text, ""
    hour, minute, second = int(match[1]), match[2] or match[4], match[3] or match[5] or "00"
    if match[6]:
        hour = hour % 12 + (12 if match[6] == "p" else 0)
    return text[: match.start()], f"{hour:02}:{minute}:{second}"


def _with_month_name(text: str) -> tuple[str, str, str]:
    plain = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
    words = [word for word in re.findall("[a-z]+", plain) if word not in ("st", "nd", "rd", "th", "of", "de")]
    numbers = re.findall(r"\d+", plain)
    if len(words) == 1 and len(numbers) == 2:
        day, year = reversed(numbers) if len(numbers[0]) == 4 else numbers
        for month, names in enumerate(_MONTHS, 1):
            if re.match(names, words[0]) and len(year) in (2, 4):
                return year, str(month), day
    raise ValueError(text)
