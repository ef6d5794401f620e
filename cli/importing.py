"""`cutwater import`."""

import contextlib
import sys
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path
from typing import Any

import click

from ..engine.records.importing import KINDS, ImportOptions, ImportResult, import_file
from ..engine.records.importing.terms import Progress, RowLeftOut
from ..engine.records.plant import open_plant
from ..engine.text import counted
from .options import Options, json_option, pass_options, print_json, print_message, print_text
from .records import print_table


@click.command("import")
@click.argument("kind", type=click.Choice(KINDS, case_sensitive=False))
@click.argument("file", type=click.Path(path_type=Path))
@click.option("--pump", metavar="TAG", help="The pump, for a curve or for rows that name none.")
@click.option(
    "--column", "columns", multiple=True, metavar="FIELD=NAME", help="Read a field from this column."
)
@click.option("--dates", type=click.Choice(["day-first", "month-first"]), help="How to read 03/04/2024.")
@click.option("--decimal", type=click.Choice([".", ","]), help="The decimal mark, for reading 1,234.")
@click.option("--encoding", help="The text encoding, such as cp1251, if it is misjudged.")
@click.option("--sheet", help="Read only this sheet of a workbook.")
@click.option("--curve-units", default="", metavar="UNITS", help="For a curve that states none: m3/h,m,kW.")
@click.option("--curve", "curve_name", default="", metavar="NAME", help="Which curve, in a file of several.")
@click.option(
    "--dry-run", is_flag=True, help="Show how each column is read and what would change; save nothing."
)
@json_option
@pass_options
def import_(
    options: Options, kind: str, file: Path, columns: tuple[str, ...], as_json: bool, **choices: Any
) -> None:
    """Import orders, pumps, readings or a curve from CSV, TSV, XLSX, XLS or ODS.

    Importing a file again adds nothing twice. Example: cutwater import orders iw39.xlsx --dry-run
    """
    if any("=" not in column for column in columns):
        raise click.UsageError('--column takes FIELD=NAME, as in --column "date=Actual start"')
    chosen = {
        field.strip().lower(): name.strip() for field, name in (column.split("=", 1) for column in columns)
    }
    wanted = ImportOptions(columns=chosen, **choices)
    with open_plant(options.db, create=not wanted.dry_run) as plant, _progress_bar() as progress:
        result = import_file(plant, kind, file, wanted, progress)
    for row in result.rejections:
        print_message(f"Rejected {_place(row)}: {row.reason}")
    if as_json:
        print_json(asdict(result))
    else:
        _print_result(result)


def _print_result(result: ImportResult) -> None:
    if result.dry_run and result.columns:
        several = len({use.sheet for use in result.columns}) > 1
        print_table(
            ["column", "read as", "example"],
            (
                [
                    f"{use.sheet}: {use.column}" if several else use.column,
                    f"{use.field} ({use.how})" if use.field and use.how else use.field or "(not used)",
                    use.example,
                ]
                for use in result.columns
            ),
        )
        print_text()
    for row in result.skipped:
        print_message(f"Skipped {_place(row)}: {row.reason}")
    for note in result.notes:
        print_message(f"Note: {note}")
    counts = ", ".join(
        f"{getattr(result, name):,} {name}" for name in ("added", "updated", "unchanged", "rejected")
    )
    pumps = f"; {counted(result.new_pumps, 'new pump')}" if result.new_pumps else ""
    print_text(f"{'Dry run, nothing saved: ' * result.dry_run}{counts}{pumps}.")


def _place(row: RowLeftOut) -> str:
    return f"{row.sheet}, line {row.line}" if row.sheet else f"line {row.line}"


@contextlib.contextmanager
def _progress_bar() -> Iterator[Progress | None]:
    if not sys.stderr.isatty():
        yield None
        return
    from rich.console import Console
    from rich.progress import Progress as Bar

    with Bar(console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task("Opening", total=None)
        yield lambda step, done, total: bar.update(task, description=step, completed=done, total=total)
