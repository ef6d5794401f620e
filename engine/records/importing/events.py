"""Put incoming orders and readings on the timeline: add the new, update the changed, leave the rest."""

import json
from collections.abc import Callable
from typing import Any, NamedTuple

from ..corrections import correct
from ..plant import Plant
from ..register import clean_tag
from .matching import Identity, Matcher, counts_rows, number_key
from .sheet import Sheet
from .spellings import Spellings
from .terms import Progress, listed

Values = dict[str, Any]

_BLANK: Values = {
    **dict.fromkeys(("pump_id", "date", "hours", "downtime", "cost", "value", "import_line")),
    **dict.fromkeys(("time", "text", "details", "number", "order_type", "status", "who", "parts"), ""),
    **dict.fromkeys(("mode", "part", "quantity", "unit"), ""),
    **dict.fromkeys(("failure", "replaced"), 0),
}
_TAKEN_AS_EDIT = "taken as an edit of an entry of the same day; its old values are kept as corrections"
_BATCH = 10_000


class Incoming(NamedTuple):
    """An entry as a file gives it. `values` leaves blank cells out, so that they erase nothing."""

    line: int
    tag: str
    values: Values
    notification: str = ""
    area: str = ""


class Destination(NamedTuple):
    """The plant, and the import on whose behalf it is being written to."""

    plant: Plant
    import_id: int
    reason: str
    progress: Progress


def store_events(
    to: Destination, sheet: Sheet, kind: str, entries: list[Incoming], derive: Callable[[Values], Values]
) -> None:
    """Count each line once in the sheet's result. `derive` gives the fields that follow from the others."""
    _attach_pumps(to.plant, sheet, entries)
    lines = {entry.line for entry in entries}
    entries, identities = _without_repeats(sheet, entries)
    surely_orders = any(sheet.layout.is_named("number", at) for at in sheet.layout.fields.get("number", ()))
    row_counter = not surely_orders and counts_rows(identities, len(lines) + sheet.result.rejected)
    matcher = Matcher(to.plant, kind, identities)
    matcher.match(row_counter=row_counter, may_move=not sheet.options.pump)
    sheet.remarks["added, though much like an entry of the same day that this file lacks"] += [
        entries[position].line for position in matcher.look_alikes()
    ]
    sheet.remarks["added, though its order number is on another pump too"] += [
        entries[position].line for position in matcher.numbered_twice()
    ]
    new, updated = [], set()
    for position, (entry, identity) in enumerate(zip(entries, identities, strict=True)):
        if not identity.event_id:
            new.append(entry)
            continue
        if not position % _BATCH:
            to.progress("Comparing", position, len(entries))
        if row_counter:
            entry.values.pop("number", None)
        if changes := _update(to, identity.event_id, entry.values, derive):
            updated.add(entry.line)
            if "pump_id" in changes:
                sheet.remarks["the order was on another pump, and has moved to this one"].append(entry.line)
            if not identity.number and changes.keys() & {"text", "cost", "value"}:
                sheet.remarks[_TAKEN_AS_EDIT].append(entry.line)
    _insert(to, kind, new, derive)
    added = {entry.line for entry in new}
    sheet.result.added += len(added)
    sheet.result.updated += len(updated - added)
    sheet.result.unchanged += len(lines - added - updated)


def _attach_pumps(plant: Plant, sheet: Sheet, entries: list[Incoming]) -> None:
    by_key = dict(plant.stream("SELECT tag_key, id FROM pumps"))
    spellings = Spellings(by_key)
    by_tag: dict[str, int] = {}
    had_pumps, new_tags = bool(by_key), []
    for entry in entries:
        if entry.tag not in by_tag:
            key = spellings.key(entry.tag, sheet, entry.line)
            if key not in by_key:
                by_key[key] = plant.insert(
                    "pumps", {"tag": clean_tag(entry.tag), "tag_key": key, "area": entry.area}
                )
                new_tags.append(entry.tag)
            by_tag[entry.tag] = by_key[key]
        entry.values["pump_id"] = by_tag[entry.tag]
    sheet.result.new_pumps += len(new_tags)
    if had_pumps and new_tags:
        sheet.result.notes.append(f"tags that were not in the register: {listed(new_tags)}")


def _without_repeats(sheet: Sheet, entries: list[Incoming]) -> tuple[list[Incoming], list[Identity]]:
    """Drop a numbered order that the file gives twice. Like rows with no number may be two real jobs."""
    kept, identities = [], []
    seen: set[tuple[Any, ...]] = set()
    numbers: set[tuple[int, str]] = set()
    for entry in entries:
        it = Identity.of(entry.values)
        it.other_number = number_key(entry.notification)
        whole = (it.pump_id, it.number, it.date, it.time, it.words, it.amount)
        if it.number:
            whole += tuple(map(entry.values.get, ("hours", "who", "parts", "details")))
        if whole in seen and it.number:
            sheet.remarks["an earlier row again, order number and all; counted as unchanged"].append(
                entry.line
            )
            continue
        if whole in seen:
            sheet.remarks[
                "just like an earlier row, with no order number; kept as a record of its own"
            ].append(entry.line)
        elif (it.pump_id, it.number) in numbers:
            sheet.remarks["the order number of an earlier row, but other contents; both are kept"].append(
                entry.line
            )
        seen.add(whole)
        if it.number:
            numbers.add((it.pump_id, it.number))
        kept.append(entry)
        identities.append(it)
    return kept, identities


def _update(to: Destination, event_id: int, given: Values, derive: Callable[[Values], Values]) -> Values:
    """Take what the file has changed since it was last read. A correction by hand outlives an old value."""
    stored = to.plant.query("SELECT * FROM events WHERE id = ?", [event_id])[0]
    uncorrected = json.loads(stored["uncorrected"] or "{}")
    changes = {
        name: value
        for name, value in given.items()
        if not _same(name, value, stored[name])
        and not (name in uncorrected and _same(name, value, uncorrected[name]))
    }
    if not changes:
        return changes
    derived = {
        name: value for name, value in derive(stored | changes).items() if name not in uncorrected | given
    }
    correct(to.plant, "events", event_id, derived | changes, reason=to.reason)
    if uncorrected:
        uncorrected = {name: value for name, value in uncorrected.items() if name not in changes}
        to.plant.update("events", event_id, {"uncorrected": json.dumps(uncorrected) if uncorrected else None})
    return changes


def _same(name: str, new: Any, old: Any) -> bool:
    """Equal but for how the file was saved."""
    if new == old:
        return True
    if name == "time":
        return new[:5] == old[:5]
    if name == "number":
        return number_key(new) == number_key(old)
    return isinstance(new, str) and new.casefold().split() == old.casefold().split()


def _insert(to: Destination, kind: str, entries: list[Incoming], derive: Callable[[Values], Values]) -> None:
    """Rows go through a scratch table: the search index is many times faster fed by one statement."""
    connection, names = to.plant.connection, ", ".join(_BLANK)
    connection.execute(f"CREATE TEMP TABLE incoming ({names})")
    entries.sort(key=lambda entry: entry.values["date"])
    for start in range(0, len(entries), _BATCH):
        to.progress("Saving", start, len(entries))
        rows = (
            tuple({**_BLANK, **derive(entry.values), **entry.values, "import_line": entry.line}.values())
            for entry in entries[start : start + _BATCH]
        )
        connection.executemany(f"INSERT INTO incoming VALUES ({', '.join('?' * len(_BLANK))})", rows)
        connection.execute(
            f"INSERT INTO events (kind, import_id, {names}) SELECT ?, ?, * FROM incoming",
            [kind, to.import_id],
        )
        connection.execute("DELETE FROM incoming")
    connection.execute("DROP TABLE incoming")
