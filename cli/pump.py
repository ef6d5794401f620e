"""`cutwater pump`: the register."""

from dataclasses import asdict

import click

from ..engine.records import register
from ..engine.records.actions import list_actions
from ..engine.records.corrections import list_corrections
from ..engine.records.history import confirmed_causes
from ..engine.records.plant import open_plant
from ..engine.records.timeline import Event, timeline
from .options import Options, json_option, pass_options, print_json, print_message, print_text
from .records import (
    by_option,
    changes,
    existing_plant,
    field_options,
    given,
    print_corrections,
    print_fields,
    print_records,
    print_table,
    reason_option,
)

_HELPS = {
    name: f"{field.title}, with its unit, such as {register.FIGURES[name]}."
    if name in register.FIGURES
    else f"{field.title}."
    for name, field in register.PumpFields.model_fields.items()
    if name != "tag"
}


@click.group()
def pump() -> None:
    """Add, change and look at pumps."""


@pump.command()
@click.argument("tag")
@field_options(_HELPS)
@json_option
@pass_options
def add(options: Options, tag: str, as_json: bool, **fields: str | None) -> None:
    """Register a pump. Only the tag is required.

    Example: cutwater pump add P-101 --liquid condensate --flow "500 gpm"
    """
    with open_plant(options.db) as plant:
        _print_saved(register.add_pump(plant, tag, **given(fields)), "Added", as_json)


@pump.command()
@click.argument("old_tag", metavar="TAG")
@field_options({"tag": "A new tag.", **_HELPS})
@by_option
@reason_option
@json_option
@pass_options
def edit(options: Options, old_tag: str, by: str, reason: str, as_json: bool, **fields: str | None) -> None:
    """Change a pump's register, keeping the old values. "" clears a field."""
    with existing_plant(options) as plant:
        _print_saved(
            register.edit_pump(plant, old_tag, changes(fields), who=by, reason=reason), "Saved", as_json
        )


@pump.command()
@click.argument("tag")
@click.option("--all", "everything", is_flag=True, help="The whole timeline, and changes to the register.")
@json_option
@pass_options
def show(options: Options, tag: str, everything: bool, as_json: bool) -> None:
    """A pump's file: its register, confirmed causes, open actions and latest entries."""
    with existing_plant(options) as plant:
        found = register.get_pump(plant, tag)
        events, causes = timeline(plant, tag), confirmed_causes(plant, tag)
        actions = list_actions(plant, pump=tag, state="open")
        corrections = list_corrections(plant, "pumps", found.id)
    if as_json:
        lists = {"timeline": events, "actions": actions, "corrections": corrections}
        plain = {name: [asdict(item) for item in items] for name, items in lists.items()}
        print_json(found.model_dump() | {"confirmed_causes": causes} | plain)
        return
    curve = f"{len(found.curve['flow'])} points" if found.curve else ""
    confirmed = ", ".join(f"{code} ({count})" for code, count in causes.items())
    print_fields([*found.described(), ("Curve", curve), ("Confirmed causes", confirmed)])
    if actions:
        print_text("\nOpen actions")
        print_records(actions, "id due owner text", "")
    if events:
        shown = events if everything else events[:20]
        print_text(
            "\nTimeline"
            + (f" (latest {len(shown)} of {len(events):,}; see --all)" if shown != events else "")
        )
        print_table(["entry", "date", "kind", "mode", "cost", "text"], map(_timeline_row, shown))
    print_corrections(corrections if everything else [])


@pump.command("list")
@click.option("--area", help="Only this area.")
@json_option
@pass_options
def list_(options: Options, area: str | None, as_json: bool) -> None:
    """The register."""
    with existing_plant(options) as plant:
        pumps = register.list_pumps(plant, area=area)
    if as_json:
        print_json([each.model_dump() for each in pumps])
    elif pumps:
        print_records(pumps, "tag area make model service", "")
    else:
        print_message("No pumps. Add one with `cutwater pump add`, or import some.")


def _timeline_row(event: Event) -> list[object]:
    kind = event.kind
    if event.kind == "order":
        kind = "failure" if event.failure else "planned"
    elif event.case_id:
        kind = f"case {event.case_id}" + ("" if event.status == "finished" else " (open)")
    text = f"[{event.cause}] {event.text}" if event.cause else event.text
    return [event.id, event.date, kind, event.mode if event.failure else "", event.cost, text]


def _print_saved(saved: register.Pump, verb: str, as_json: bool) -> None:
    if as_json:
        print_json(saved.model_dump())
    else:
        print_text(f"{verb} pump {saved.tag}.")
