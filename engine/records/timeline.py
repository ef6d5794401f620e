"""One timeline a pump: work orders, readings, lubrication and autopsies."""

import json
from dataclasses import dataclass, fields
from typing import Any, Literal

from ...knowledge.errors import CutwaterError
from .coding import code_order, known_mode
from .corrections import correct
from .plant import Plant
from .register import get_pump
from .values import Amount, Day, Hours, Text, Typed, checked, today

Kind = Literal["order", "reading", "lubrication", "autopsy"]


@dataclass(frozen=True)
class Event:
    """An entry on the timeline. `hours` and `downtime` are in hours; `cost` is in the plant's currency."""

    id: int
    pump: str | None
    kind: Kind
    date: str
    time: str
    text: str
    details: str
    number: str
    order_type: str
    status: str
    who: str
    parts: str
    hours: float | None
    downtime: float | None
    cost: float | None
    failure: bool
    """False for planned work, and for whatever else is not a failure."""
    mode: str
    """The ISO 14224 failure mode."""
    part: str
    replaced: bool
    """Whether the text says that `part` was renewed."""
    cause: str
    """An autopsy's confirmed cause code."""
    quantity: str
    value: float | None
    unit: str
    withdrawn: bool
    case_id: int | None
    photos: int


class EventFields(Typed):
    """What a user may set. `parts` is a list as typed: `2 x 6309 bearing; seal kit`."""

    date: Day = None
    text: Text = ""
    details: Text = ""
    number: Text = ""
    order_type: Text = ""
    status: Text = ""
    who: Text = ""
    parts: Text = ""
    hours: Hours = None
    downtime: Hours = None
    cost: Amount = None
    failure: bool = False
    mode: Text = ""
    part: Text = ""
    replaced: bool = False
    quantity: Text = ""
    value: Amount = None
    unit: Text = ""


_JOINED = {
    "pump": "pumps.tag",
    "case_id": "(SELECT id FROM cases WHERE event_id = events.id)",
    "photos": "(SELECT count(*) FROM photos WHERE event_id = events.id)",
}
_SELECT = (
    "SELECT "
    + ", ".join(
        f"{_JOINED.get(field.name, f'events.{field.name}')} AS {field.name}" for field in fields(Event)
    )
    + " FROM events LEFT JOIN pumps ON pumps.id = events.pump_id"
)


def _event(row: dict[str, Any]) -> Event:
    """A row of `_SELECT` as an event."""
    row.update({flag: bool(row[flag]) for flag in ("failure", "replaced", "withdrawn")})
    return Event(**row)


def get_event(plant: Plant, event_id: int) -> Event:
    """One entry, even if withdrawn."""
    return _event(plant.one(f"{_SELECT} WHERE events.id = ?", event_id, f"no entry {event_id}"))


def timeline(
    plant: Plant, tag: str, *, kind: Kind | None = None, failures_only: bool = False, limit: int = -1
) -> list[Event]:
    """A pump's entries, newest first."""
    rows = plant.query(
        f"{_SELECT} WHERE pump_id = :pump AND NOT withdrawn AND (:kind IS NULL OR kind = :kind)"
        " AND failure >= :failure ORDER BY date DESC, time DESC, events.id DESC LIMIT :limit",
        {"pump": get_pump(plant, tag).id, "kind": kind, "failure": failures_only, "limit": limit},
    )
    return [_event(row) for row in rows]


def withdrawn_events(plant: Plant, tag: str) -> list[Event]:
    """The entries taken off a pump's timeline, newest first."""
    sql = f"{_SELECT} WHERE pump_id = ? AND withdrawn ORDER BY date DESC, events.id DESC"
    return [_event(row) for row in plant.query(sql, [get_pump(plant, tag).id])]


def log_work(plant: Plant, tag: str, text: str, **given: Any) -> Event:
    """Add a work order, dated today unless `date` is given. It is coded from its text, unless told."""
    values = event_values({**given, "text": text})
    if not values["text"]:
        raise CutwaterError("say what was found or done")
    with plant.writing():
        pump = get_pump(plant, tag)
        same_number = "SELECT id FROM timeline WHERE pump_id = ? AND number = ? AND number != ''"
        if rows := plant.query(same_number, [pump.id, values.get("number", "")]):
            raise CutwaterError(
                f"order {values['number']} is already entry {rows[0]['id']}; correct that one"
            )
        return _add(plant, tag, "order", coded(values) | values)


def log_reading(
    plant: Plant, tag: str, quantity: str, value: float | str, unit: str = "", **given: Any
) -> Event:
    """Add one measurement, kept in the unit that it was taken in."""
    values = event_values({**given, "quantity": quantity, "value": value, "unit": unit})
    if not values["quantity"] or values["value"] is None:
        raise CutwaterError("a reading needs a name and a value")
    return _add(plant, tag, "reading", values | {"text": reading_text(values)})


def log_lubrication(plant: Plant, tag: str, text: str = "", **given: Any) -> Event:
    """Record greasing or an oil change, which restarts the pump's interval."""
    return _add(plant, tag, "lubrication", event_values({**given, "text": text.strip() or "Lubricated"}))


def correct_event(
    plant: Plant, event_id: int, changes: dict[str, Any], *, who: str = "", reason: str = ""
) -> Event:
    """Change some fields, or the `pump`, and keep the old values. A repeated import does not undo it."""
    values = event_values({name: value for name, value in changes.items() if name != "pump"})
    if values.get("date", "kept") is None:
        raise CutwaterError("an entry needs a date")
    with plant.writing():
        event = get_event(plant, event_id)
        stored = plant.query("SELECT * FROM events WHERE id = ?", [event_id])[0]
        uncorrected = json.loads(stored["uncorrected"] or "{}")
        if "pump" in changes:
            values["pump_id"] = get_pump(plant, changes["pump"]).id
        if event.kind == "reading":
            if (stored | values)["value"] is None:
                raise CutwaterError("a reading needs a value")
            values["text"] = reading_text(stored | values)
        by_hand = correct(plant, "events", event_id, values, who, reason)
        uncorrected = by_hand | uncorrected
        plant.update("events", event_id, {"uncorrected": json.dumps(uncorrected) if uncorrected else None})
        if event.kind == "order" and by_hand.keys() & CODED_FROM:
            recoded = {
                name: value for name, value in coded(stored | values).items() if name not in uncorrected
            }
            correct(plant, "events", event_id, recoded, who, "coded again from the corrected text")
        return get_event(plant, event_id)


def withdraw_event(
    plant: Plant, event_id: int, *, who: str = "", reason: str = "", undo: bool = False
) -> Event:
    """Take an entry off the timeline and out of all figures, or put it back. Nothing is erased."""
    with plant.writing():
        get_event(plant, event_id)
        correct(plant, "events", event_id, {"withdrawn": not undo}, who, reason)
        return get_event(plant, event_id)


CODED_FROM = frozenset({"text", "details", "order_type", "status"})


def coded(order: dict[str, Any]) -> dict[str, Any]:
    """The fields that follow from an order's words."""
    return code_order(**{name: order[name] for name in CODED_FROM & order.keys()})._asdict()


def reading_text(reading: dict[str, Any]) -> str:
    """A reading as the timeline shows it."""
    return f"{reading['quantity']} {reading['value']:.10g} {reading['unit']}".strip()


def event_values(given: dict[str, Any]) -> dict[str, Any]:
    """Typed fields as the table stores them."""
    values = checked(EventFields, given)
    if values.get("mode"):
        values["mode"] = known_mode(values["mode"])
    return values


def _add(plant: Plant, tag: str, kind: Kind, values: dict[str, Any]) -> Event:
    with plant.writing():
        place = {"pump_id": get_pump(plant, tag).id, "kind": kind, "date": values.get("date") or today()}
        return get_event(plant, plant.insert("events", values | place))
