"""One import, as one transaction."""

import json
from dataclasses import asdict
from pathlib import Path

from ....knowledge.errors import CutwaterError
from ...tables import read_tables
from ...text import printable
from ..plant import Plant
from ..register import clean_tag, ensure_pump, find_pump, set_curve
from ..values import now
from .events import Destination
from .headers import MissingColumn, recogniser
from .orders import OrderSheet
from .pumps import PumpSheet
from .readings import ReadingSheet
from .sheet import Sheet
from .terms import ImportOptions, ImportResult, Progress

_READERS = {"orders": OrderSheet, "pumps": PumpSheet, "readings": ReadingSheet}
KINDS = (*_READERS, "curve")


def import_file(
    plant: Plant,
    kind: str,
    path: Path,
    options: ImportOptions | None = None,
    progress: Progress | None = None,
) -> ImportResult:
    """Import one of `KINDS`. On any error, and in a dry run, the plant is left as it was."""
    if kind not in KINDS:
        raise CutwaterError(f"cannot import {kind!r}; use one of {', '.join(KINDS)}")
    options = options or ImportOptions()
    if options.pump is not None:
        clean_tag(options.pump)
    result = ImportResult(dry_run=options.dry_run)
    name = printable(path.name)
    with plant.writing(keep=not options.dry_run):
        import_id = plant.insert("imports", {"at": now(), "kind": kind, "file": name})
        to = Destination(plant, import_id, f"import of {name}", progress or (lambda *_: None))
        if kind == "curve":
            _import_curve(to, path, options, result)
        else:
            _import_sheets(to, kind, path, options, result)
        plant.update("imports", import_id, {"result": json.dumps(asdict(result))})
    return result


def _import_sheets(
    to: Destination, kind: str, path: Path, options: ImportOptions, result: ImportResult
) -> None:
    """Each sheet is matched as a file of its own, so a filtered copy of another sheet adds nothing."""
    tables = read_tables(path, recognise=recogniser(kind), encoding=options.encoding, sheet=options.sheet)
    if not options.encoding and not tables[0].encoding.startswith("utf"):
        result.notes.append(
            f"the text was read as {tables[0].encoding}; if letters look wrong, give --encoding"
        )
    passed_over = []
    for table in tables:
        try:
            sheet = Sheet(table, kind, options, result)
            reader = _READERS[kind](sheet, {key for (key,) in to.plant.stream("SELECT tag_key FROM pumps")})
        except MissingColumn as error:
            passed_over.append((table.lines, table.sheet, error))
            continue
        reader.store(to)
        sheet.report()
    if len(passed_over) == len(tables):
        raise max(passed_over, key=lambda passed: passed[0])[2]
    result.notes += [f"sheet {sheet} was left out: {error}" for _, sheet, error in passed_over]


def _import_curve(to: Destination, path: Path, options: ImportOptions, result: ImportResult) -> None:
    """A curve counts as one record, however many points it has."""
    from ...calc.curve_file import read_curve

    if not options.pump:
        raise CutwaterError("say which pump the curve is for, with --pump TAG")
    curve = read_curve(
        path,
        units=options.curve_units,
        select=options.curve_name,
        sheet=options.sheet,
        encoding=options.encoding,
    )
    result.new_pumps = int(not find_pump(to.plant, options.pump))
    had_curve = bool(ensure_pump(to.plant, options.pump).curve)
    points = curve.as_dict()
    if not set_curve(to.plant, options.pump, points, reason=to.reason):
        result.unchanged = 1
    elif had_curve:
        result.updated = 1
    else:
        result.added = 1
    result.notes += [f"{len(points['flow'])} points of {', '.join(points)}", *curve.notes]
