"""`cutwater report`: reports from the maintenance file."""

import datetime
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from .options import Options, json_option, pass_options, print_json, print_message
from .weibull import DAY, confidence_option

if TYPE_CHECKING:
    from ..reports.filed import ReportKind


def _output_options(command: Callable[..., Any]) -> Callable[..., Any]:
    where = click.option(
        "-o",
        "--output",
        type=click.Path(path_type=Path),
        help="The file to write; its extension sets the format. Default: HTML, in this folder.",
    )
    return where(click.option("--open", "show", is_flag=True, help="Open it in the browser.")(command))


def _default_path(*parts: str | int | None) -> Path:
    from ..reports.filed import report_name

    return Path(f"{report_name(*parts)}.html")


def _announce(path: Path, show: bool) -> None:
    from ..reports.filed import open_report

    print_message(f"Wrote {path}")
    if show and not open_report(path):
        print_message("There is no browser here to open it in.")


def _write(options: Options, kind: "ReportKind", subject: str | int, output: Path | None, show: bool) -> None:
    from ..engine.records.plant import open_plant
    from ..reports.filed import write_report

    output = output or _default_path(kind, subject)
    with open_plant(options.db, create=False) as plant:
        write_report(plant, kind, subject, output, options.system)
    _announce(output, show)


@click.group()
def report() -> None:
    """Write a report as .html, .md or .pdf.

    Example: cutwater report case 12 -o case-12.pdf
    """


@report.command()
@click.argument("case_id", metavar="ID", type=int)
@_output_options
@pass_options
def case(options: Options, case_id: int, output: Path | None, show: bool) -> None:
    """The root-cause report of a filed case."""
    _write(options, "case", case_id, output, show)


@report.command()
@click.argument("tag")
@_output_options
@pass_options
def pump(options: Options, tag: str, output: Path | None, show: bool) -> None:
    """A pump's card: register, open actions, timeline, parts and reading trends."""
    _write(options, "pump", tag, output, show)


@report.command()
@click.argument("tag", required=False)
@click.option("--type", "pump_type", default="", help="The type of pump, such as gear or multistage.")
@click.option("--seal", default="", help="How its shaft is sealed, such as packing or mechanical seal.")
@_output_options
@pass_options
def teardown(
    options: Options, tag: str | None, pump_type: str, seal: str, output: Path | None, show: bool
) -> None:
    """A blank checklist for the bench, for a registered pump or for a type of pump."""
    from ..engine.records.plant import open_plant
    from ..engine.records.register import get_pump
    from ..reports.filed import plant_notice
    from ..reports.render import write_document
    from ..reports.teardown import teardown_document

    output = output or _default_path("teardown", tag or pump_type)
    with open_plant(options.db, create=False) as plant:
        found, notice = (get_pump(plant, tag), plant_notice(plant)) if tag else (None, "")
    write_document(teardown_document(found, options.system, pump_type, seal, notice), output)
    _announce(output, show)


@report.command()
@click.option("--area", help="Only the pumps of this area.")
@click.option("--from", "--since", "start", type=DAY, metavar="DATE", help="The first day, as YYYY-MM-DD.")
@click.option("--to", "--until", "end", type=DAY, metavar="DATE", help="The last day.")
@confidence_option
@_output_options
@json_option
@pass_options
def fleet(
    options: Options,
    area: str | None,
    start: datetime.datetime | None,
    end: datetime.datetime | None,
    confidence: float,
    output: Path | None,
    show: bool,
    as_json: bool,
) -> None:
    """MTBF, bad actors, Pareto charts, repeats, trend and part lives. Also as .json and .xlsx."""
    from ..engine.records.backup import refuse_own_file
    from ..engine.records.plant import open_plant
    from ..engine.reliability.fleet import fleet_figures
    from ..reports.filed import plant_notice
    from ..reports.fleet import FLEET_FORMATS, write_fleet_report
    from ..reports.fleet_data import fleet_json
    from ..reports.render import format_of

    output = output or (None if as_json else _default_path("fleet", area))
    if output:
        format_of(output, FLEET_FORMATS)
    with open_plant(options.db, create=False) as plant:
        if output:
            refuse_own_file(plant, output)
        if not plant.path.exists():
            print_message(f"There is no maintenance file at {plant.path} yet.")
        first, last = (day.date() if day else None for day in (start, end))
        figures = fleet_figures(plant, area=area, start=first, end=last, confidence=confidence)
        notice = plant_notice(plant)
    for warning in figures.warnings:
        print_message(warning)
    if output:
        write_fleet_report(figures, output, options.system, notice)
        _announce(output, show)
    if as_json:
        print_json(fleet_json(figures, notice))
