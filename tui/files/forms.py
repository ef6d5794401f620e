"""The forms that write to a pump's file."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any

from ...engine.records import register, timeline
from ...engine.records.coding import mode_names, part_names
from ...engine.records.photos import add_photo
from ...engine.records.plant import Plant
from ...engine.records.register import FIGURES, Pump, PumpFields
from ...engine.records.timeline import Event
from ...engine.records.values import today, typed_numbers
from ..form import Field, FormScreen, Values
from ..text import typed_path

if TYPE_CHECKING:
    from ..app import CutwaterApp

DATE_HINT = "such as 2026-03-31, or today"
_REASON = Field("reason", "Reason for the change", hint="kept with the old value")
_PHOTO = Field("photo", "Photo", hint="the path of a picture to copy in", is_path=True)
_ENTRY_FIELDS = {
    "pump": ("Pump", "another tag moves the entry there"),
    "text": ("Found or done", "such as seal leaking, replaced"),
    "quantity": ("What was measured", "such as vibration, or discharge pressure"),
    "value": ("Value", "such as 0.18 in/s"),
    "unit": ("Unit", ""),
    "date": ("Date", DATE_HINT),
    "who": ("Who", ""),
    "number": ("Order number", ""),
    "parts": ("Parts", "such as 2 x 6309 bearing; seal kit"),
    "hours": ("Labour, hours", ""),
    "downtime": ("Downtime, hours", ""),
    "cost": ("Cost", ""),
    "details": ("Long text", ""),
}
_EFFORT = ("date", "who", "parts", "hours", "cost")
_FIELDS_OF = {
    "order": ("text", *_EFFORT, "downtime", "number", "details"),
    "reading": ("quantity", "value", "unit", "date", "who"),
    "lubrication": ("text", *_EFFORT),
    "autopsy": (*_EFFORT, "downtime", "number"),
}


def record_form(
    app: "CutwaterApp",
    title: str,
    fields: Sequence[Field],
    save: Callable[[Plant, Values], str],
    changes_only: bool = False,
) -> FormScreen:
    """A form that is saved in one transaction. The name in a field `by` is always passed, and remembered."""

    def in_transaction(plant: Plant, values: Values) -> str:
        if any(field.name == "by" for field in fields):
            app.who = values.setdefault("by", app.who)
        with plant.writing():
            return save(plant, values)

    return FormScreen(
        title,
        fields,
        lambda values: app.on_file(lambda plant: in_transaction(plant, values), create=True),
        changes_only=changes_only,
    )


def by_field(app: "CutwaterApp") -> Field:
    """Who is making a change."""
    return Field("by", "Your name", app.who)


def add_pump(app: "CutwaterApp") -> FormScreen:
    """Register a pump."""

    def save(plant: Plant, values: Values) -> str:
        return f"Added pump {register.add_pump(plant, values.pop('tag'), **values).tag}."

    return record_form(app, "Add a pump (only the tag is required)", _register_fields(None), save)


def edit_pump(app: "CutwaterApp", pump: Pump, saved: Callable[[Pump], None] | None = None) -> FormScreen:
    """Change a pump's register. `saved` is told the result, as its tag may have changed."""

    def save(plant: Plant, values: Values) -> str:
        who, reason = values.pop("by"), values.pop("reason", "")
        edited = register.edit_pump(plant, pump.tag, values, who=who, reason=reason)
        if saved:
            saved(edited)
        return f"Saved pump {edited.tag}."

    fields = [*_register_fields(pump), by_field(app), _REASON]
    return record_form(app, f"Register of {pump.tag}", fields, save, changes_only=True)


def log_entry(app: "CutwaterApp", tag: str, kind: str) -> FormScreen:
    """Put an `order`, a `reading` or a `lubrication` on a pump's timeline."""

    def save(plant: Plant, values: Values) -> str:
        photo = values.pop("photo", "")
        given: dict[str, Any] = {name: value for name, value in values.items() if value}
        if kind == "reading":
            number, unit = typed_numbers().read_with_unit(given.pop("value", ""))
            quantity = given.pop("quantity", "")
            event = timeline.log_reading(
                plant, tag, quantity, "" if number is None else number, unit, **given
            )
        else:
            log = timeline.log_work if kind == "order" else timeline.log_lubrication
            event = log(plant, tag, given.pop("text", ""), **given)
        if photo:
            add_photo(plant, event.id, typed_path(photo))
        app.who = event.who or app.who
        coded = f" as a failure ({event.mode})" if event.failure else " as planned work" * (kind == "order")
        return f"Logged entry {event.id} on {event.pump}{coded}."

    starting = {"date": today(), "who": app.who, "text": "Lubricated" * (kind == "lubrication")}
    fields = [_entry_field(name, starting.get(name)) for name in _FIELDS_OF[kind] if name != "unit"]
    fields += [*_coding_fields(None), _PHOTO] if kind == "order" else []
    what = {"order": "work", "reading": "a reading"}.get(kind, kind)
    return record_form(app, f"Log {what} on {tag}", fields, save)


def correct_entry(app: "CutwaterApp", event: Event) -> FormScreen:
    """Change an entry, keeping what the change replaces."""

    def save(plant: Plant, values: Values) -> str:
        who, reason = values.pop("by"), values.pop("reason", "")
        timeline.correct_event(plant, event.id, values, who=who, reason=reason)
        return f"Corrected entry {event.id}." if values else "Nothing was changed."

    fields = [_entry_field(name, getattr(event, name)) for name in (*_FIELDS_OF[event.kind], "pump")]
    fields += [*(_coding_fields(event) if event.kind == "order" else []), by_field(app), _REASON]
    return record_form(app, f"Correct entry {event.id}", fields, save, changes_only=True)


def withdraw_entry(app: "CutwaterApp", event_id: int, what: str) -> FormScreen:
    """Take an entry out of the timeline and all figures."""

    def save(plant: Plant, values: Values) -> str:
        timeline.withdraw_event(plant, event_id, who=values["by"], reason=values["reason"])
        return f"Withdrew {what}. It stays on file, and can be put back."

    return record_form(app, f"Withdraw {what}", [_REASON, by_field(app)], save)


def attach_photo(app: "CutwaterApp", event_id: int, what: str) -> FormScreen:
    """Copy a photo into the maintenance file."""

    def save(plant: Plant, values: Values) -> str:
        add_photo(plant, event_id, typed_path(values["photo"]), values["caption"])
        return f"The photo is on {what}."

    return record_form(app, f"Add a photo to {what}", [_PHOTO, Field("caption", "Caption")], save)


def _register_fields(pump: Pump | None) -> list[Field]:
    hints = {name: f"with its unit, such as {unit}" for name, unit in FIGURES.items()}
    hints |= {"installed": DATE_HINT, "lube_interval_days": "such as 90, or 3 months"}
    return [
        Field(name, str(field.title), getattr(pump, name, ""), hints.get(name, ""))
        for name, field in PumpFields.model_fields.items()
    ]


def _entry_field(name: str, value: object) -> Field:
    label, hint = _ENTRY_FIELDS[name]
    return Field(name, label, value, hint)


def _coding_fields(event: Event | None) -> list[Field]:
    unset = {"": "(none)" if event else "(read from the text)"}
    kinds = ({} if event else unset) | {"yes": "A failure", "no": "Planned work"}
    modes = {code: f"{code} {name}" for code, name in mode_names().items()}
    return [
        Field("failure", "Failure or planned", event and event.failure, options=kinds),
        Field("mode", "Failure mode", event and event.mode, options=unset | modes),
        Field("part", "Part", event and event.part, options=unset | part_names()),
    ]
