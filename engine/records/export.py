"""Export records as JSON, CSV or XLSX. No cell becomes a formula."""

import csv
import datetime
import json
import re
from collections.abc import Iterable, Iterator
from dataclasses import fields
from pathlib import Path
from typing import Any, TextIO

from ...knowledge.errors import CutwaterError
from ..files import replacing
from .actions import Action, list_actions
from .backup import refuse_own_file
from .cases import CaseSummary, get_case, list_cases
from .plant import Plant
from .register import PumpFields, get_pump, list_pumps

Record = dict[str, Any]

FORMATS = ("json", "csv", "xlsx")
_ORDER_COLUMNS = (
    "pump date time number text details order_type status who parts hours downtime cost failure mode part"
    " entry"
)
COLUMNS = {
    "orders": _ORDER_COLUMNS.split(),
    "pumps": list(PumpFields.model_fields),
    "cases": [*(field.name for field in fields(CaseSummary)), "notes"],
    "readings": ["pump", "date", "time", "quantity", "value", "unit", "who", "details", "entry"],
    "lubrication": ["pump", "date", "text", "who", "parts", "hours", "cost", "entry"],
    "actions": [field.name for field in fields(Action)],
}
_EVENT_KINDS = {"orders": "order", "readings": "reading", "lubrication": "lubrication"}
_DATE_COLUMNS = frozenset({"date", "installed", "due", "created", "closed", "confirmed_on"})
_FORMULA = re.compile(r"[\t\r]|\s*[-=+@＝＋－＠]")
_SHEET_ROWS = 1_048_575
_CELL_CHARACTERS = 32_767


def records(plant: Plant, kind: str, pump: str | None = None) -> Iterator[Record]:
    """The records of one of `COLUMNS`. Pumps and cases hold nested values besides, which only JSON keeps."""
    chosen = get_pump(plant, pump) if pump else None
    if kind == "pumps":
        return (each.model_dump(exclude={"id"}) for each in ([chosen] if chosen else list_pumps(plant)))
    if kind == "cases":
        return (case_record(plant, summary.id) for summary in reversed(list_cases(plant, pump=pump)))
    if kind == "actions":
        return map(vars, list_actions(plant, pump=pump))
    return _events(plant, kind, chosen.id if chosen else None)


def case_record(plant: Plant, case_id: int) -> Record:
    """A case as plain data."""
    stored = get_case(plant, case_id)
    diagnosis = stored.diagnosis.model_dump(mode="json") if stored.diagnosis else None
    nested = {"case": stored.case.model_dump(mode="json"), "diagnosis": diagnosis}
    return vars(stored) | {"notes": "\n".join(stored.case.notes)} | nested


def export_file(plant: Plant, kind: str, path: Path, form: str, pump: str | None = None) -> int:
    """Write the whole file or none of it, and return the number of records."""
    refuse_own_file(plant, path)
    rows = records(plant, kind, pump)
    with replacing(path) as partial:
        if form == "xlsx":
            return _write_workbook(rows, COLUMNS[kind], partial, kind)
        # Excel reads a CSV as UTF-8 only if it starts with a byte-order mark.
        with partial.open("w", encoding="utf-8-sig" if form == "csv" else "utf-8", newline="") as file:
            return write_text(rows, COLUMNS[kind], file, form)


def write_text(rows: Iterable[Record], columns: list[str], file: TextIO, form: str) -> int:
    """Write JSON or CSV, and return the number of records."""
    count = 0
    if form == "json":
        file.write("[")
        for count, row in enumerate(rows, 1):
            file.write(("\n" if count == 1 else ",\n") + json.dumps(row))
        file.write("]\n")
        return count
    writer = csv.writer(file, lineterminator="\n")
    writer.writerow(columns)
    for row in rows:
        writer.writerow(_csv_cell(row[column]) for column in columns)
        count += 1
    return count


def _events(plant: Plant, kind: str, pump_id: int | None) -> Iterator[Record]:
    columns = COLUMNS[kind]
    sql = (
        f"SELECT {', '.join(columns[:-1])}, id FROM timeline WHERE kind = :kind"
        " AND (:pump IS NULL OR pump_id = :pump) ORDER BY date, time, id"
    )
    for cells in plant.stream(sql, {"kind": _EVENT_KINDS[kind], "pump": pump_id}):
        record = dict(zip(columns, cells, strict=True))
        if "failure" in record:
            record["failure"] = bool(record["failure"])
        yield record


def _csv_cell(value: Any) -> Any:
    if isinstance(value, str):
        value = value.replace("\r\n", "\n").replace("\r", "\n")
        return f"'{value}" if _FORMULA.match(value) else value
    return value


def _write_workbook(rows: Iterable[Record], columns: list[str], path: Path, title: str) -> int:
    import xlsxwriter
    from xlsxwriter.exceptions import FileCreateError

    count = 0
    path.touch()  # An unwritable place is found before the work, and with a plain error.
    try:
        with xlsxwriter.Workbook(path, {"constant_memory": True}) as book:
            sheet, as_date = book.add_worksheet(title), book.add_format({"num_format": "yyyy-mm-dd"})
            for at, column in enumerate(columns):
                sheet.set_column(
                    at, at, 48 if column in ("text", "summary", "notes") else max(12, len(column) + 3)
                )
            sheet.write_row(0, 0, columns, book.add_format({"bold": True}))
            sheet.freeze_panes(1, 0)
            for count, row in enumerate(rows, 1):
                if count > _SHEET_ROWS:
                    raise CutwaterError(f"a sheet holds {_SHEET_ROWS:,} rows at most; export as CSV")
                for at, column in enumerate(columns):
                    value = row[column]
                    if value is None or value == "":
                        continue
                    if column in _DATE_COLUMNS:
                        sheet.write_datetime(count, at, datetime.datetime.fromisoformat(value), as_date)
                    elif not isinstance(value, str):
                        sheet.write(count, at, value)
                    elif len(value) > _CELL_CHARACTERS:
                        raise CutwaterError(f"record {count} has more text than a cell holds; export as CSV")
                    else:
                        # XlsxWriter takes a string wrapped in <r> tags for its own XML.
                        sheet.write_string(count, at, f" {value}" if value.startswith("<r>") else value)
            sheet.autofilter(0, 0, count, len(columns) - 1)
    except FileCreateError as error:
        raise OSError(str(error)) from error
    return count
