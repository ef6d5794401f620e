"""What the maintenance-file commands share: opening the file, options made from fields, and tables."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import asdict
from typing import Any, TypeVar

import click

from ..engine.records.corrections import Correction
from ..engine.records.plant import Plant, open_plant
from ..engine.text import one_line
from .options import Options, print_json, print_message, print_text

Command = TypeVar("Command", bound=Callable[..., Any])

_WIDEST_CELL = 64

pump_option = click.option("--pump", metavar="TAG", help="Only this pump.")
by_option = click.option("--by", default="", metavar="NAME", help="Who is making the change.")
reason_option = click.option("--reason", default="", help="Why, for the record.")


def existing_plant(options: Options) -> Plant:
    """The maintenance file, which is not created just to be read."""
    plant = open_plant(options.db, create=False)
    if options.db and not plant.path.exists():
        print_message(f"There is no maintenance file at {plant.path} yet.")
    return plant


def field_options(helps: Mapping[str, str]) -> Callable[[Command], Command]:
    """An option for each field; `given` then picks out those that were used."""

    def decorate(command: Command) -> Command:
        for name, text in reversed(list(helps.items())):
            command = click.option(f"--{name.replace('_', '-')}", name, help=text)(command)
        return command

    return decorate


def given(fields: Mapping[str, Any]) -> dict[str, Any]:
    """The options that the user gave."""
    return {name: value for name, value in fields.items() if value is not None}


def changes(fields: Mapping[str, Any]) -> dict[str, Any]:
    """The options that the user gave, of which there must be one."""
    if not given(fields):
        raise click.UsageError("give at least one field to change; see --help")
    return given(fields)


def print_done(record: Any, message: str, as_json: bool) -> None:
    """The record that a command made or changed, or else a line that says so."""
    if as_json:
        print_json(asdict(record))
    else:
        print_text(message)


def print_records(records: Sequence[Any], columns: str, if_none: str, as_json: bool = False) -> None:
    """Dataclasses in full as JSON, or some of their fields as a table."""
    if as_json:
        print_json([asdict(record) for record in records])
    elif records:
        print_table(
            columns.split(), ([getattr(record, name) for name in columns.split()] for record in records)
        )
    else:
        print_message(if_none)


def print_table(header: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
    """Aligned columns. The last is never cut short."""
    from rich.cells import cell_len, set_cell_size

    lines = [
        [name.replace("_", " ").capitalize() for name in header],
        *([_cell(v) for v in row] for row in rows),
    ]
    widths = [min(max(map(cell_len, column)), _WIDEST_CELL) for column in zip(*lines, strict=True)]
    for *cells, last in lines:
        fitted = (
            set_cell_size(cell, width) if cell_len(cell) <= width else set_cell_size(cell, width - 1) + "…"
            for cell, width in zip(cells, widths, strict=False)
        )
        print_text("  ".join([*fitted, last]).rstrip())


def print_fields(fields: Iterable[tuple[str, Any]]) -> None:
    """A label and value to a line, leaving out the blank ones."""
    filled = [(label, value) for label, value in fields if _cell(value)]
    width = max(len(label) for label, _ in filled)
    for label, value in filled:
        text = value.replace("\n", "\n" + " " * (width + 2)) if isinstance(value, str) else _cell(value)
        print_text(f"{label:{width}}  {text}")


def print_corrections(corrections: Sequence[Correction]) -> None:
    """What was changed, if anything."""
    if corrections:
        print_text("\nCorrections")
        print_records(corrections, "at who field old new reason", "")


def _cell(value: Any) -> str:
    return f"{value:,.12g}" if isinstance(value, float) else one_line(value)
