"""`cutwater weibull`: fit life data."""

import datetime
from pathlib import Path
from typing import Literal

import click

from .options import Options, json_option, pass_options, print_json, print_message, print_text

confidence_option = click.option(
    "--confidence",
    type=float,
    default=90,
    show_default=True,
    metavar="PERCENT",
    callback=lambda _context, _parameter, level: level / 100 if level > 1 else level,
    help="The level of the two-sided bounds.",
)
DAY = click.DateTime(["%Y-%m-%d"])


@click.command()
@click.argument("file", type=click.Path(path_type=Path))
@click.option(
    "-o",
    "--output",
    "--report",
    "--plot",
    type=click.Path(path_type=Path),
    help="Write a report (.html, .md, .pdf), or the probability plot alone (.svg, .png).",
)
@confidence_option
@click.option("--time", metavar="COLUMN", help="The column of running times, by name or number.")
@click.option("--status", metavar="COLUMN", help="The column that says which units failed.")
@click.option("--count", metavar="COLUMN", help="The column that says how many units a row stands for.")
@click.option("--sheet", help="The sheet of a workbook.")
@click.option("--encoding", help="The text encoding, such as cp1251, if it cannot be told.")
@click.option("--dates", type=click.Choice(["day-first", "month-first"]), help="How to read 01/02/2024.")
@click.option("--as-of", type=DAY, metavar="DATE", help="The day to which units with no end date have run.")
@json_option
@pass_options
def weibull(
    options: Options,
    file: Path,
    output: Path | None,
    confidence: float,
    time: str | None,
    status: str | None,
    count: str | None,
    sheet: str | None,
    encoding: str | None,
    dates: Literal["day-first", "month-first"] | None,
    as_of: datetime.datetime | None,
    as_json: bool,
) -> None:
    """Fit a Weibull distribution to life data, with suspensions.

    FILE is a table with a column of running times and, optionally, columns `failed` (1 or 0, F or S)
    and `count`.

    Example: cutwater weibull examples/life-seals.csv -o seals.pdf
    """
    from ..engine.reliability.life_file import read_life_file
    from ..engine.reliability.weibull import fit_weibull
    from ..reports.weibull import weibull_text, write_weibull_report

    life = read_life_file(
        file,
        time=time,
        status=status,
        count=count,
        sheet=sheet,
        dates=dates,
        as_of=as_of and as_of.date(),
        encoding=encoding,
    )
    for note in life.notes:
        print_message(f"Note: {note}.")
    fit = fit_weibull(life.data, confidence)
    if output:
        write_weibull_report(fit, output, file.name, options.system)
        print_message(f"Wrote {output}")
    if as_json:
        print_json(fit.as_json())
    else:
        print_text(weibull_text(fit))
