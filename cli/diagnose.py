"""`cutwater diagnose`."""

import sys
from functools import partial
from pathlib import Path
from typing import Any

import click

from ..engine.diagnosis.api import diagnose as diagnose_case
from ..engine.diagnosis.case import Case, Entry
from ..engine.diagnosis.describe import describe_diagnosis
from ..engine.diagnosis.result import Diagnosis
from ..engine.units import System
from ..knowledge.errors import CutwaterError
from ..knowledge.textfile import MEGABYTE, decode, read_text
from .batch import run_batch
from .options import Options, json_option, pass_options, print_json, print_message, print_text


@click.command()
@click.argument("text", nargs=-1)
@click.option(
    "--file", type=click.Path(path_type=Path), help="Read the notes from a text file, or - for stdin."
)
@click.option(
    "--batch", type=click.Path(path_type=Path), help='Diagnose each {"id", "text"} line of a JSON Lines file.'
)
@click.option("--report", type=click.Path(path_type=Path), help="Also write a report: .html, .md or .pdf.")
@click.option("--pump", metavar="TAG", help="Use this pump's register, curve and past failures.")
@click.option(
    "--curve",
    type=click.Path(path_type=Path),
    help="The pump's curve: a CSV or XLSX file that states its units.",
)
@click.option("--save", is_flag=True, help="File the case in the maintenance file.")
@json_option
@pass_options
def diagnose(
    options: Options,
    text: tuple[str, ...],
    file: Path | None,
    batch: Path | None,
    report: Path | None,
    pump: str | None,
    curve: Path | None,
    save: bool,
    as_json: bool,
) -> None:
    """Rank the root causes that a mechanic's notes point to.

    \b
    Example: cutwater diagnose "brg noisy, oil is milky, area gets hosed down"
    """
    if [bool(text), file is not None, batch is not None].count(True) != 1:
        raise CutwaterError(
            'give the notes once: as text, as in cutwater diagnose "seal leaks", or by --file or --batch'
        )
    if batch and (report or save):
        raise CutwaterError("--report and --save take one case, so they cannot go with --batch")
    system, background = options.system, _background(options, pump, curve)
    if batch:
        run_batch(batch, partial(_diagnosed, background, system), slow=True)
        return
    case = _with_notes(background, system, _read_notes(file) if file else " ".join(text).strip())
    diagnosis = diagnose_case(case, system)
    if report:
        _write_report(options, pump, case, diagnosis, report)
    if as_json:
        print_json(diagnosis.model_dump())
    else:
        print_text(describe_diagnosis(diagnosis, system))
    if save:
        from ..engine.records.cases import finish_case, start_case
        from ..engine.records.plant import open_plant

        with open_plant(options.db, create=True) as plant, plant.writing():
            case_id = start_case(plant, case, diagnosis)
            finish_case(plant, case_id)
        print_message(f"Saved as case {case_id}")
    if report:
        print_message(f"Wrote {report}")


def _with_notes(background: Case, system: System, notes: str) -> Case:
    entries = [*background.entries, Entry(kind="note", text=notes, units=system)]
    return background.model_copy(update={"entries": entries})


def _diagnosed(background: Case, system: System, notes: str) -> dict[str, Any]:
    return diagnose_case(_with_notes(background, system, notes), system).model_dump()


def _write_report(options: Options, pump: str | None, case: Case, diagnosis: Diagnosis, path: Path) -> None:
    from ..reports import write_case_report

    file = None
    if pump:
        from ..engine.records.plant import open_plant
        from ..reports.filed import pump_background

        with open_plant(options.db) as plant:
            file = pump_background(plant, pump, options.system)
    write_case_report(case, diagnosis, path, options.system, file)


def _read_notes(file: Path) -> str:
    if str(file) == "-":
        return decode(sys.stdin.buffer.read(MEGABYTE), "the input").strip()
    return read_text(file, MEGABYTE).strip()


def _background(options: Options, pump: str | None, curve: Path | None) -> Case:
    case = Case()
    if pump:
        from ..engine.records.history import case_for_pump
        from ..engine.records.plant import open_plant

        with open_plant(options.db) as plant:
            case = case_for_pump(plant, pump)
    if curve:
        from ..engine.calc.curve_file import read_curve

        read = read_curve(curve)
        case.curve = read.as_dict()
        for note in read.notes:
            print_message(note)
    return case
