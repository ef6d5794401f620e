"""Tell which incoming rows are already on the timeline.

Each stored entry answers for one row at most, so two like orders on one day both survive, and a
second import of them adds nothing. The surest matches are made first.
"""

import datetime
import json
from collections import defaultdict, deque
from collections.abc import Callable, Hashable
from dataclasses import dataclass
from itertools import islice
from typing import Any

from rapidfuzz import fuzz

from ..plant import Plant

_CANDIDATES_TRIED = 50
_SAME_JOB_DAYS = 180
_SHORT_NUMBER = 5
_LIKE_TEXT = 75


@dataclass(slots=True)
class Identity:
    """What tells one entry from another. `amount` is an order's cost or a reading's value."""

    pump_id: int
    date: str
    time: str
    words: str
    number: str
    amount: float | None
    imported: bool = True
    event_id: int = 0
    """The stored entry: its own, or the one that an incoming row has matched."""
    other_number: str = ""
    """The notification behind an order, under which it may have come in before."""

    @classmethod
    def of(cls, values: dict[str, Any]) -> "Identity":
        """The identity of an entry's fields, of which blank ones may be left out."""
        get = values.get
        words = "".join((get("quantity") or get("text", "")).casefold().split())
        plain = words.encode("ascii", "ignore").decode()
        words = (
            plain if 2 * len(plain) > len(words) else words
        )  # A misread accent must not make a second record.
        amount = get("value") if get("quantity") else get("cost")
        return cls(
            values["pump_id"],
            values["date"],
            get("time", "")[:5],
            words,
            number_key(get("number", "")),
            amount,
        )


def number_key(number: str) -> str:
    """An order number without the leading zeros that spreadsheets drop."""
    return number.upper().lstrip("0")


def counts_rows(rows: list[Identity], lines: int) -> bool:
    """Whether the numbers only count the sheet's rows from 1, and so shift when it is sorted or added to."""
    numbers = {row.number for row in rows} - {""}
    return "1" in numbers and all(n.isdecimal() and len(n) < 9 and int(n) <= lines for n in numbers)


class Matcher:
    """Sets `event_id` on each incoming row that the plant already holds."""

    def __init__(self, plant: Plant, kind: str, rows: list[Identity]) -> None:
        self._plant, self._kind, self._rows = plant, kind, rows
        self._taken: set[int] = set()
        pumps = json.dumps(list({row.pump_id for row in rows}))
        self._stored = self._load(
            "(pump_id IN (SELECT value FROM json_each(?)) OR uncorrected IS NOT NULL)", pumps
        )

    def match(self, *, row_counter: bool, may_move: bool) -> None:
        """`may_move` lets a numbered order follow the file to another pump."""

        def could_be(new: Identity, old: Identity) -> bool:
            numbers = (
                row_counter or not (new.number and old.number) or old.number in (new.number, new.other_number)
            )
            return numbers and (new.time == old.time or not (new.time and old.time))

        self._pair(lambda it: (it.pump_id, it.date, it.words, it.number, it.time, it.amount))
        if row_counter:
            numbering_holds = 2 * len(self._taken) >= len(self._stored)
        else:
            numbering_holds = False
            self._pair(lambda it: it.number and (it.pump_id, it.number, it.date, it.words))
            self._pair(lambda it: it.number and (it.pump_id, it.number, it.words), _near_in_time)
            self._pair(lambda it: it.number and (it.pump_id, it.number), _near_in_time)
        self._pair(lambda it: (it.pump_id, it.date, it.words, it.amount), could_be)
        # A changed cost is an update, unless the first figure was typed in by hand.
        self._pair(
            lambda it: (it.pump_id, it.date, it.words),
            lambda new, old: could_be(new, old) and (old.imported or None in (old.amount, new.amount)),
        )
        if numbering_holds:
            self._pair(
                lambda it: it.number and (it.pump_id, it.number),
                lambda new, old: new.date == old.date or (new.words, new.amount) == (old.words, old.amount),
            )
        if self._taken and self._kind == "order":  # A reworded row in a file that overlaps what is stored.
            self._pair(
                lambda it: it.amount and (it.pump_id, it.date, it.amount),
                lambda new, old: could_be(new, old) and _alike(new, old),
            )
        if may_move and not row_counter:
            numbers = json.dumps([row.number for row in self._rows if row.number and not row.event_id])
            where = "number != '' AND ltrim(upper(number), '0') IN (SELECT value FROM json_each(?))"
            self._stored += self._load(where, numbers)
            self._pair(lambda it: it.number and (it.number, it.date, it.words))
            self._pair(lambda it: it.number, _same_job)

    def numbered_twice(self) -> list[int]:
        """The positions of new rows whose long order number is on another pump as well."""
        left = self._index(lambda it: it.number)
        return [
            position
            for position, new in enumerate(self._rows)
            if not new.event_id and len(new.number) > _SHORT_NUMBER and new.number in left
        ]

    def look_alikes(self) -> list[int]:
        """The positions of new rows that resemble an entry of the same day which the file lacks."""
        left = self._index(lambda it: (it.pump_id, it.date))
        return [
            position
            for position, new in enumerate(self._rows)
            if not new.event_id
            and any(
                not (new.number and old.number) and _alike(new, old)
                for old in islice(left.get((new.pump_id, new.date), ()), _CANDIDATES_TRIED)
            )
        ]

    def _pair(
        self, key: Callable[[Identity], Hashable], accept: Callable[[Identity, Identity], bool] | None = None
    ) -> None:
        if not (index := self._index(key)):
            return
        for new in self._rows:
            if new.event_id or not (candidates := index.get(key(new))):
                continue
            while candidates and candidates[0].event_id in self._taken:
                candidates.popleft()
            for old in islice(candidates, _CANDIDATES_TRIED):
                if old.event_id not in self._taken and (not accept or accept(new, old)):
                    new.event_id = old.event_id
                    self._taken.add(old.event_id)
                    break

    def _index(self, key: Callable[[Identity], Hashable]) -> dict[Hashable, deque[Identity]]:
        index = defaultdict(deque)
        for old in self._stored:
            if old.event_id not in self._taken and (value := key(old)):
                index[value].append(old)
        return index

    def _load(self, where: str, parameter: str) -> list[Identity]:
        """A corrected entry is known both as it stands and as it first came in."""
        names = ("pump_id", "date", "time", "text", "number", "cost", "quantity", "value")
        sql = f"SELECT id, import_id, uncorrected, {', '.join(names)} FROM events WHERE kind = ? AND {where}"
        found = []
        for event_id, import_id, uncorrected, *cells in self._plant.stream(sql, [self._kind, parameter]):
            values: dict[str, Any] = dict(zip(names, cells, strict=True))
            for version in (values | json.loads(uncorrected), values) if uncorrected else (values,):
                identity = Identity.of(version)
                identity.event_id, identity.imported = event_id, bool(import_id)
                found.append(identity)
        return found


def _near_in_time(new: Identity, old: Identity) -> bool:
    """Sites reuse short job numbers, but rarely within half a year."""
    apart = datetime.date.fromisoformat(new.date) - datetime.date.fromisoformat(old.date)
    return len(new.number) > _SHORT_NUMBER or abs(apart.days) < _SAME_JOB_DAYS


def _same_job(new: Identity, old: Identity) -> bool:
    """For one number on two pumps. Sites may share numbers, so the date or the words must agree as well."""
    if len(new.number) <= _SHORT_NUMBER:
        return new.date == old.date and (_alike(new, old) or bool(new.time) and new.time == old.time)
    apart = datetime.date.fromisoformat(new.date) - datetime.date.fromisoformat(old.date)
    return new.date == old.date or (abs(apart.days) < _SAME_JOB_DAYS and _alike(new, old))


def _alike(new: Identity, old: Identity) -> bool:
    first, second = new.words[:200], old.words[:200]
    return first.startswith(second) or second.startswith(first) or fuzz.ratio(first, second) >= _LIKE_TEXT
