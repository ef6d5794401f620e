"""`cutwater export`."""

import io
import sys
from pathlib import Path

import click

from ..engine.records.export import COLUMNS, FORMATS, export_file, records, write_text
from ..engine.text import counted, printable
from ..knowledge.errors import CutwaterError
from .options import Options, pass_options, print_message
from .records import existing_plant, pump_option


@click.command()
@click.argument("kind", type=click.Choice(list(COLUMNS), case_sensitive=False))
@click.option(
    "--format",
    "form",
    type=click.Choice(FORMATS, case_sensitive=False),
    help="Default: as OUT ends, else CSV.",
)
@click.option(
    "-o", "--output", type=click.Path(path_type=Path), metavar="OUT", help="Default: standard output."
)
@click.option("--json", "as_json", is_flag=True, help="The same as --format json.")
@pump_option
@pass_options
def export(
    options: Options, kind: str, form: str | None, output: Path | None, as_json: bool, pump: str | None
) -> None:
    """Export records as JSON, CSV or XLSX.

    Example: cutwater export orders -o orders.xlsx
    """
    form = form or ("json" if as_json else output.suffix[1:].lower() if output else "csv")
    if form not in FORMATS:
        raise CutwaterError(f"end the name in .json, .csv or .xlsx, or give --format; {output} does not say")
    if form == "xlsx" and not output:
        raise CutwaterError("a workbook needs a file; give -o OUT")
    with existing_plant(options) as plant:
        if output:
            count = export_file(plant, kind, output, form, pump)
            print_message(f"Wrote {counted(count, 'record')} to {output}")
            return
        rows = records(plant, kind, pump)
        if form == "csv" and sys.stdout.isatty():
            rows = (
                {name: printable(v) if isinstance(v, str) else v for name, v in row.items()} for row in rows
            )
        elif isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(encoding="utf-8")
        write_text(rows, COLUMNS[kind], sys.stdout, form)
