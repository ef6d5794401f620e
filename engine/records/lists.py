"""The planner's lists: lubrication due, actions overdue, repeat failures and parts used."""

import datetime
import re
from collections import defaultdict
from dataclasses import dataclass
from typing import Any

from .actions import Action, list_actions
from .coding import part_names
from .plant import Plant
from .register import get_pump
from .values import today, typed_date

_LAST_LUBRICATED = """
    SELECT tag, lubricant, lube_interval_days, installed, (
        SELECT date FROM events WHERE pump_id = pumps.id AND NOT withdrawn AND date <= :on
        AND (kind = 'lubrication' OR (kind = 'order' AND part = 'relubrication')) ORDER BY date DESC LIMIT 1
    ) FROM pumps WHERE lube_interval_days AND (:pump IS NULL OR id = :pump)
"""
_PARTS = """
    SELECT substr(date, 1, 4), parts, part, count(*) FROM events
    WHERE NOT withdrawn AND (parts != '' OR replaced) AND (:pump IS NULL OR pump_id = :pump) GROUP BY 1, 2, 3
"""
# A bare number is a count only if small: 6309 is a bearing.
_COUNT_FIRST = re.compile(
    r"(?:qty:? ?)?(\d{1,4}(?:\.\d+)?) ?(?:x|×|ea|off|pcs?)\.? (.+)|(\d) ([^\W\d]{3}.*)", re.I
)
_COUNT_LAST = re.compile(r"(.+) (?:[x×] ?|qty:? ?|\()(\d{1,3})\)?", re.I)


@dataclass(frozen=True)
class LubricationDue:
    """`due` is None where nothing on file says when the interval began."""

    pump: str
    lubricant: str
    interval_days: int
    last: str | None
    due: str | None
    days_overdue: int | None


@dataclass(frozen=True)
class RepeatFailure:
    """A part that failed again soon on the same pump, as the fleet report counts it."""

    pump: str
    part: str
    repeats: int
    shortest_days: int
    last: str


@dataclass(frozen=True)
class PartUse:
    """How many of one part went in during a year."""

    year: int
    part: str
    quantity: float


def lubrication_due(
    plant: Plant, *, on: Any = None, within_days: int = 7, pump: str | None = None
) -> list[LubricationDue]:
    """Pumps with an interval that has run out, or soon will; the most overdue first."""
    day = datetime.date.fromisoformat(typed_date(on) or today())
    due = []
    rows = plant.stream(_LAST_LUBRICATED, {"on": day.isoformat(), "pump": _pump_id(plant, pump)})
    for tag, lubricant, interval, installed, last in rows:
        if not (last or installed):
            due.append(LubricationDue(tag, lubricant, interval, None, None, None))
            continue
        date = datetime.date.fromisoformat(last or installed) + datetime.timedelta(interval)
        if (date - day).days <= within_days:
            due.append(LubricationDue(tag, lubricant, interval, last, date.isoformat(), (day - date).days))
    return sorted(due, key=lambda item: (item.due or "", item.pump))


def overdue_actions(plant: Plant, *, on: Any = None, pump: str | None = None) -> list[Action]:
    """Open actions whose due date has passed."""
    day = typed_date(on) or today()
    return [
        action for action in list_actions(plant, pump=pump, state="open") if action.due and action.due < day
    ]


def repeat_failures(plant: Plant, *, pump: str | None = None) -> list[RepeatFailure]:
    """The most repeated first."""
    from ..reliability.fleet import fleet_figures

    if not plant.query("SELECT 1 FROM timeline WHERE failure AND pump IS NOT NULL LIMIT 1"):
        return []
    names = part_names()
    return [
        RepeatFailure(
            repeat.pump,
            names.get(repeat.part, repeat.part),
            repeat.repeats,
            repeat.shortest_days,
            datetime.date.fromordinal(repeat.last).isoformat(),
        )
        for repeat in fleet_figures(plant, tag=pump).repeats
    ]


def parts_used(plant: Plant, *, year: int | None = None, pump: str | None = None) -> list[PartUse]:
    """Parts by year, from each entry's list of parts, or else the part that its text says was renewed."""
    names = part_names()
    used: dict[tuple[int, str], float] = defaultdict(float)
    spelling: dict[str, str] = {}
    for in_year, listed, part, entries in plant.stream(_PARTS, {"pump": _pump_id(plant, pump)}):
        if year in (None, int(in_year)):
            for name, quantity in split_parts(listed) or [(names.get(part) or part, 1)]:
                used[int(in_year), spelling.setdefault(name.casefold(), name)] += quantity * entries
    uses = (PartUse(*key, quantity) for key, quantity in used.items() if key[1])
    return sorted(uses, key=lambda use: (-use.year, -use.quantity, use.part))


def split_parts(listed: str) -> list[tuple[str, float]]:
    """Each name and count in a list such as `2 x 6309 bearing; seal kit`."""
    parts = []
    for item in re.split(r"[;\n]" if ";" in listed else r",(?!\d)|\n", listed):
        item = " ".join(item.split())[:200]
        if match := _COUNT_FIRST.fullmatch(item):
            parts.append((match[2] or match[4], float(match[1] or match[3])))
        elif match := _COUNT_LAST.fullmatch(item):
            parts.append((match[1], float(match[2])))
        elif item:
            parts.append((item, 1.0))
    return parts


def _pump_id(plant: Plant, tag: str | None) -> int | None:
    return get_pump(plant, tag).id if tag else None
