"""The span of time that a fleet's figures cover."""

import datetime
from dataclasses import dataclass
from itertools import pairwise

from ...knowledge.errors import CutwaterError
from ..records.plant import Plant
from .failures import day_number

EARLIEST_YEAR = 1900
# A silence is worth a warning when it is both long, and far longer than usual for this file.
_LONG_SILENCE_DAYS, _TIMES_USUAL_GAP = 180, 10


@dataclass(frozen=True)
class Window:
    """The first and last day counted, as ordinals, and any doubt about the records between them."""

    first: int
    last: int
    warning: str = ""


def iso(day: int) -> str:
    """An ordinal as an ISO date."""
    return datetime.date.fromordinal(day).isoformat()


def find_window(plant: Plant, start: datetime.date | None, end: datetime.date | None) -> Window:
    """As asked, else from the file's first work order or autopsy to its last. It never runs past today."""
    if start and end and start > end:
        raise CutwaterError(f"the window starts on {start}, after it ends on {end}")
    if early := [day for day in (start, end) if day and day.year < EARLIEST_YEAR]:
        raise CutwaterError(f"{early[0]} is before {EARLIEST_YEAR}, the earliest year that a window may have")
    today = datetime.date.today().toordinal()
    if start and start.toordinal() > today:
        raise CutwaterError(f"the window starts on {start}, which is still to come")
    sql = "SELECT DISTINCT date FROM events WHERE NOT withdrawn AND kind IN ('order', 'autopsy')"
    recorded = sorted(day_number(date) for (date,) in plant.stream(sql))
    limit = min(end.toordinal(), today) if end else today
    days = [day for day in recorded if (start.toordinal() if start else 0) <= day <= limit]
    last = days[-1] if days and not end else limit
    first = start.toordinal() if start else days[0] if days else last
    return Window(first, last, _silence([first, *days, last]) if days else "")


def _silence(days: list[int]) -> str:
    start, end = max(pairwise(days), key=lambda pair: pair[1] - pair[0])
    usual = (days[-1] - days[0] - (end - start)) / (len(days) - 2)
    if end - start < max(_LONG_SILENCE_DAYS, _TIMES_USUAL_GAP * usual):
        return ""
    return (
        f"The file holds no work from {iso(start)} to {iso(end)}. If records are missing there, the MTBF is "
        "too high and the trend misleads; narrow the window."
    )
