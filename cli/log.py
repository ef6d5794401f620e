"""`cutwater log`: put work, a reading or lubrication on a pump's timeline."""

from pathlib import Path
from typing import Any

import click

from ..engine.records import timeline
from ..engine.records.photos import add_photo
from ..engine.records.values import typed_numbers
from .options import Options, json_option, pass_options
from .records import existing_plant, field_options, given, print_done

WHEN_AND_WHO = {"date": "The date. Default: today.", "who": "Who did it."}
EFFORT = {"parts": 'Parts used: "2 x 6309 bearing; seal kit".', "hours": "Hours of labour.", "cost": "Cost."}
ORDER = {
    "downtime": "Hours that the pump was out of service.",
    "number": "The work order's number.",
    "details": "Long text.",
    "mode": "The ISO 14224 failure mode, if the text is misread.",
    "part": "The part, such as seal or bearing, if the text is misread.",
}
failure_option = click.option(
    "--failure/--planned", default=None, help="Which it was, if the text is misread."
)


@click.group()
def log() -> None:
    """Record work, a reading or lubrication."""


@log.command()
@click.argument("tag")
@click.argument("text", nargs=-1, required=True)
@field_options(WHEN_AND_WHO | EFFORT | ORDER)
@failure_option
@click.option("--photo", "photos", multiple=True, type=click.Path(path_type=Path), help="A photo to attach.")
@json_option
@pass_options
def work(
    options: Options, tag: str, text: tuple[str, ...], photos: tuple[Path, ...], as_json: bool, **fields: Any
) -> None:
    """Record a job.

    Example: cutwater log work P-101 "seal leaking, replaced" --hours 4 --cost 1850
    """
    with existing_plant(options) as plant, plant.writing():
        event = timeline.log_work(plant, tag, " ".join(text), **given(fields))
        for photo in photos:
            add_photo(plant, event.id, photo)
        event = timeline.get_event(plant, event.id)
    kind = f"a failure ({event.mode})" if event.failure else "planned work"
    print_done(event, f"Logged entry {event.id} on {event.pump} as {kind}.", as_json)


@log.command(context_settings={"ignore_unknown_options": True})
@click.argument("tag")
@click.argument("name")
@click.argument("value", nargs=-1, required=True)
@field_options(WHEN_AND_WHO)
@json_option
@pass_options
def reading(
    options: Options, tag: str, name: str, value: tuple[str, ...], as_json: bool, **fields: Any
) -> None:
    """Record a measurement.

    Example: cutwater log reading P-101 vibration 0.18 in/s
    """
    if unknown := [word for word in value if word.startswith("--")]:
        raise click.NoSuchOption(unknown[0])
    number, unit = typed_numbers().read_with_unit(" ".join(value))
    with existing_plant(options) as plant:
        event = timeline.log_reading(
            plant, tag, name, "" if number is None else number, unit, **given(fields)
        )
    print_done(event, f"Logged entry {event.id} on {event.pump}: {event.text}.", as_json)


@log.command()
@click.argument("tag")
@click.argument("text", nargs=-1)
@field_options(WHEN_AND_WHO | EFFORT)
@json_option
@pass_options
def lubrication(options: Options, tag: str, text: tuple[str, ...], as_json: bool, **fields: Any) -> None:
    """Record greasing or an oil change, which restarts the pump's interval."""
    with existing_plant(options) as plant:
        event = timeline.log_lubrication(plant, tag, " ".join(text), **given(fields))
    print_done(event, f"Logged entry {event.id} on {event.pump}: {event.text}.", as_json)
