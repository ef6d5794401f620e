"""What counts as one failure, and how long parts lasted, read from a pump's timeline."""

import datetime
from bisect import bisect_left
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import groupby
from operator import attrgetter, itemgetter
from typing import Any

from ..records.plant import Plant

AUTOPSY_WITHIN_DAYS = 14
DEFINITION = (
    "A failure is a work order marked as one, or a finished autopsy. Planned work, readings and "
    "lubrication do not count. One pump's failure orders of the same day are one failure, and an autopsy "
    f"within {AUTOPSY_WITHIN_DAYS} days of them is part of it."
)

_SELECT = """
    SELECT pump_id, kind, date, failure, mode, part, cause, cost, downtime FROM events
    WHERE NOT withdrawn AND (failure OR replaced) AND kind IN ('order', 'autopsy') AND pump_id {pumps}
    ORDER BY pump_id, date, id
"""


@dataclass(slots=True)
class Failure:
    """One failure of one pump. `day` is a date's ordinal; `cause` is a confirmed code."""

    day: int
    mode: str
    part: str
    cause: str
    cost: float | None
    downtime: float | None


@dataclass(slots=True)
class PumpHistory:
    """A pump's failures in order, and each day on which a part was renewed, with whether it had failed."""

    failures: list[Failure] = field(default_factory=list)
    renewals: dict[str, dict[int, bool]] = field(default_factory=dict)

    def lives(self, first_day: int, last_day: int) -> Iterator[tuple[str, int, bool]]:
        """Each part, its age in days, and whether it failed, for lives that began within these days."""
        for part, renewals in self.renewals.items():
            days = sorted(day for day in renewals if first_day <= day <= last_day)
            for start, end in zip(days, [*days[1:], None], strict=False):
                yield part, (end or last_day) - start, bool(end and renewals[end])


@lru_cache(maxsize=50_000)
def day_number(date: str) -> int:
    """An ISO date's ordinal."""
    return datetime.date.fromisoformat(date).toordinal()


def pump_histories(plant: Plant, pump_id: int | None = None) -> Iterator[tuple[int, PumpHistory]]:
    """The history of one pump, or of every pump that has any, by pump id."""
    sql = _SELECT.format(pumps="IS NOT NULL" if pump_id is None else "= :id")
    for found_id, rows in groupby(plant.stream(sql, {"id": pump_id}), itemgetter(0)):
        yield found_id, _history(rows)


def _history(rows: Iterable[tuple[Any, ...]]) -> PumpHistory:
    history, autopsies = PumpHistory(), []
    failures = history.failures
    for _, kind, date, failed, mode, part, cause, cost, downtime in rows:
        entry = Failure(day_number(date), "" if mode == "UNK" else mode, part, cause, cost, downtime)
        if kind == "autopsy":
            autopsies += [entry] if failed else []
            continue
        if part:
            days = history.renewals.setdefault(part, {})
            days[entry.day] = bool(failed) or days.get(entry.day, False)
        if failed and failures and failures[-1].day == entry.day:
            _join_order(failures[-1], entry)
        elif failed:
            failures.append(entry)
    alone: list[Failure] = []
    for autopsy in autopsies:
        after = bisect_left(failures, autopsy.day, key=attrgetter("day"))
        near = [
            it for it in failures[max(after - 1, 0) : after + 1] if _apart(it, autopsy) <= AUTOPSY_WITHIN_DAYS
        ]
        near = near or [it for it in alone[-1:] if not _apart(it, autopsy)]
        if near:
            failure = min(near, key=lambda it, autopsy=autopsy: _apart(it, autopsy))
            _join_autopsy(failure, autopsy)
        else:
            alone.append(failure := autopsy)
        if failure.part:
            history.renewals.setdefault(failure.part, {})[failure.day] = True
    history.failures = sorted(failures + alone, key=attrgetter("day"))
    return history


def _apart(one: Failure, other: Failure) -> int:
    return abs(one.day - other.day)


def _join_order(failure: Failure, order: Failure) -> None:
    """Two trades' costs add up, but the pump is down only once."""
    _fill_codes(failure, order)
    if order.cost is not None:
        failure.cost = (failure.cost or 0) + order.cost
    if order.downtime is not None:
        failure.downtime = max(failure.downtime or 0, order.downtime)


def _join_autopsy(failure: Failure, autopsy: Failure) -> None:
    """An autopsy's cost restates the repair's, so it stands only where the orders give none."""
    _fill_codes(failure, autopsy)
    failure.cost = autopsy.cost if failure.cost is None else failure.cost
    failure.downtime = autopsy.downtime if failure.downtime is None else failure.downtime


def _fill_codes(failure: Failure, other: Failure) -> None:
    failure.cause = other.cause or failure.cause
    failure.part = failure.part or other.part
    if failure.mode in ("", "OTH"):
        failure.mode = other.mode or failure.mode
