"""`cutwater action`."""

from typing import Any, get_args

import click

from ..engine.records import actions
from .options import Options, json_option, pass_options
from .records import (
    by_option,
    changes,
    existing_plant,
    field_options,
    given,
    print_done,
    print_records,
    pump_option,
)

_FIELDS = {"owner": "Who is to do it.", "due": "The date by which it is to be done."}
_action_argument = click.argument("action_id", metavar="ACTION", type=int)


@click.group()
def action() -> None:
    """Raise and close actions."""


@action.command()
@click.argument("text", nargs=-1, required=True)
@click.option("--pump", metavar="TAG", help="The pump that it is for.")
@click.option("--case", "case_id", type=int, help="The case that it comes from.")
@field_options(_FIELDS)
@json_option
@pass_options
def add(options: Options, text: tuple[str, ...], as_json: bool, **fields: Any) -> None:
    """Raise an action for a pump or a case.

    Example: cutwater action add "Fit a suction gauge" --pump P-101 --owner planning --due 2027-03-01
    """
    with existing_plant(options) as plant:
        added = actions.add_action(plant, " ".join(text), **given(fields))
    print_done(added, f"Added action {added.id}.", as_json)


@action.command()
@_action_argument
@field_options({"text": "What is to be done.", **_FIELDS})
@click.option("--state", type=click.Choice(get_args(actions.State)), help="Its new state.")
@by_option
@json_option
@pass_options
def edit(options: Options, action_id: int, by: str, as_json: bool, **fields: Any) -> None:
    """Change, cancel or reopen an action."""
    with existing_plant(options) as plant:
        edited = actions.edit_action(plant, action_id, changes(fields), who=by)
    print_done(edited, f"Saved action {action_id}.", as_json)


@action.command()
@_action_argument
@by_option
@json_option
@pass_options
def done(options: Options, action_id: int, by: str, as_json: bool) -> None:
    """Mark an action as done."""
    with existing_plant(options) as plant:
        closed = actions.edit_action(plant, action_id, {"state": "done"}, who=by)
    print_done(closed, f"Action {action_id} is done.", as_json)


@action.command("list")
@pump_option
@click.option("--all", "everything", is_flag=True, help="Those done and cancelled too.")
@json_option
@pass_options
def list_(options: Options, pump: str | None, everything: bool, as_json: bool) -> None:
    """Open actions, the soonest due first."""
    with existing_plant(options) as plant:
        found = actions.list_actions(plant, pump=pump, state=None if everything else "open")
    print_records(found, "id pump state due owner text", "No actions.", as_json)
