"""`cutwater entry`: look at, correct, illustrate or withdraw one timeline entry."""

from dataclasses import asdict
from pathlib import Path
from typing import Any

import click

from ..engine.files import write_whole
from ..engine.records import photos, timeline
from ..engine.records.backup import refuse_own_file
from ..engine.records.corrections import list_corrections
from .log import EFFORT, ORDER, WHEN_AND_WHO, failure_option
from .options import Options, json_option, pass_options, print_json, print_message, print_text
from .records import (
    by_option,
    changes,
    existing_plant,
    field_options,
    print_corrections,
    print_done,
    print_fields,
    reason_option,
)

_CORRECTABLE = {
    "pump": "Move it to this pump.",
    "text": "What was found or done.",
    **WHEN_AND_WHO,
    "date": "The date.",
    **EFFORT,
    **ORDER,
    "quantity": "What a reading measured.",
    "value": "A reading's value.",
    "unit": "A reading's unit.",
}
_entry_argument = click.argument("entry_id", metavar="ENTRY", type=int)


@click.group()
def entry() -> None:
    """Look at or correct a timeline entry. `pump show` and `search` give its number."""


@entry.command()
@_entry_argument
@json_option
@pass_options
def show(options: Options, entry_id: int, as_json: bool) -> None:
    """An entry in full, with its photos and corrections."""
    with existing_plant(options) as plant:
        event = asdict(timeline.get_event(plant, entry_id))
        attached = [
            {"id": it.id, "name": it.name, "caption": it.caption}
            for it in photos.list_photos(plant, entry_id)
        ]
        corrections = list_corrections(plant, "events", entry_id)
    if as_json:
        print_json(event | {"photos": attached, "corrections": [asdict(change) for change in corrections]})
        return
    event["photos"] = "\n".join("{id}  {name}  {caption}".format(**photo).strip() for photo in attached)
    print_fields(
        (name.replace("_", " ").capitalize(), value) for name, value in event.items() if value is not False
    )
    print_corrections(corrections)


@entry.command()
@_entry_argument
@field_options(_CORRECTABLE)
@failure_option
@by_option
@reason_option
@json_option
@pass_options
def correct(options: Options, entry_id: int, by: str, reason: str, as_json: bool, **fields: Any) -> None:
    """Change an entry, keeping what the change replaces.

    Example: cutwater entry correct 12 --cost 1850 --reason "invoice came in"
    """
    with existing_plant(options) as plant:
        event = timeline.correct_event(plant, entry_id, changes(fields), who=by, reason=reason)
    print_done(event, f"Corrected entry {entry_id}.", as_json)


@entry.command()
@_entry_argument
@click.option("--undo", is_flag=True, help="Put it back.")
@by_option
@reason_option
@json_option
@pass_options
def withdraw(options: Options, entry_id: int, undo: bool, by: str, reason: str, as_json: bool) -> None:
    """Take an entry out of the timeline and all figures. It stays on file, and no import brings it back."""
    with existing_plant(options) as plant:
        event = timeline.withdraw_event(plant, entry_id, who=by, reason=reason, undo=undo)
    print_done(event, f"{'Put back' if undo else 'Withdrew'} entry {entry_id}.", as_json)


@entry.command("add-photo")
@_entry_argument
@click.argument("file", type=click.Path(path_type=Path))
@click.option("--caption", default="", help="What it shows.")
@pass_options
def add_photo(options: Options, entry_id: int, file: Path, caption: str) -> None:
    """Copy a photo into the maintenance file."""
    with existing_plant(options) as plant:
        print_text(f"Photo {photos.add_photo(plant, entry_id, file, caption)} is on entry {entry_id}.")


@entry.command("save-photo")
@click.argument("photo_id", metavar="PHOTO", type=int)
@click.argument("output", metavar="OUT", type=click.Path(path_type=Path))
@pass_options
def save_photo(options: Options, photo_id: int, output: Path) -> None:
    """Write a photo out, by the number that `entry show` gives."""
    with existing_plant(options) as plant:
        refuse_own_file(plant, output)
        write_whole(output, photos.get_photo(plant, photo_id).content)
    print_message(f"Wrote {output}")
