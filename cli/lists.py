"""`cutwater search` and `cutwater list`."""

import click

from ..engine.records import lists
from ..engine.records.search import search as search_plant
from .options import Options, json_option, pass_options, print_message
from .records import existing_plant, print_records, pump_option

_on_option = click.option("--on", metavar="DATE", help="As of this date. Default: today.")


@click.command()
@click.argument("words", nargs=-1, required=True)
@pump_option
@click.option(
    "--limit", type=click.IntRange(1, 10**7), default=50, show_default=True, help="The most to show."
)
@json_option
@pass_options
def search(options: Options, words: tuple[str, ...], pump: str | None, limit: int, as_json: bool) -> None:
    """Search the timeline, the register, actions and photo captions.

    Example: cutwater search P-101 seal leak
    """
    with existing_plant(options) as plant:
        hits = search_plant(plant, " ".join(words), pump=pump, limit=limit)
    print_records(hits, "kind id pump date text", "Nothing holds all of those words.", as_json)
    if len(hits) == limit and not as_json:
        print_message("There may be more; add words, or raise --limit.")


@click.group("list")
def list_() -> None:
    """Lubrication due, actions overdue, repeat failures and parts used."""


@list_.command()
@pump_option
@_on_option
@click.option("--within", type=click.IntRange(0), default=7, show_default=True, help="Days to look ahead.")
@json_option
@pass_options
def lubrication(options: Options, pump: str | None, on: str | None, within: int, as_json: bool) -> None:
    """Pumps due for lubrication. One with an interval but no date to count from is always listed."""
    with existing_plant(options) as plant:
        due = lists.lubrication_due(plant, on=on, within_days=within, pump=pump)
    if_none = "No pump with a lubrication interval is due."
    print_records(due, "pump due days_overdue last interval_days lubricant", if_none, as_json)


@list_.command()
@pump_option
@_on_option
@json_option
@pass_options
def overdue(options: Options, pump: str | None, on: str | None, as_json: bool) -> None:
    """Open actions past their due date."""
    with existing_plant(options) as plant:
        late = lists.overdue_actions(plant, on=on, pump=pump)
    print_records(late, "id pump due owner text", "No action is overdue.", as_json)


@list_.command()
@pump_option
@json_option
@pass_options
def repeats(options: Options, pump: str | None, as_json: bool) -> None:
    """Parts that failed again soon on the same pump."""
    with existing_plant(options) as plant:
        found = lists.repeat_failures(plant, pump=pump)
    print_records(found, "pump part repeats shortest_days last", "No repeat failures.", as_json)


@list_.command()
@pump_option
@click.option("--year", type=int, help="Only this year.")
@json_option
@pass_options
def parts(options: Options, pump: str | None, year: int | None, as_json: bool) -> None:
    """Parts used in each year."""
    with existing_plant(options) as plant:
        used = lists.parts_used(plant, year=year, pump=pump)
    print_records(used, "year quantity part", "No parts are on record.", as_json)
