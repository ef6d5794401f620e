"""Read a pump curve from a CSV or XLSX file."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import cache
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from ...knowledge.errors import CutwaterError
from ...knowledge.textfile import MEGABYTE
from ..tables import CellError, Row, Table, read_table
from ..units import parse_quantity, unit_kinds
from .curve import SERIES, Curve
from .curve_columns import Column, count_known, read_name, table_columns
from .curve_text import KINDS, column_units

MAX_CURVE_FILE_BYTES = 5 * MEGABYTE
MAX_CURVE_CELLS = 200_000


class _Point(NamedTuple):
    series: str
    flow: float
    flow_unit: str
    value: float
    unit: str


def read_curve(
    path: Path, *, units: str = "", select: str = "", sheet: str | None = None, encoding: str | None = None
) -> Curve:
    """The curve in a file, in SI; its `notes` say what was assumed or left out.

    `units`, such as `m3/h,m,kW`, serves columns that state none. `select` picks one curve of several.
    """
    if path.is_file() and path.stat().st_size > MAX_CURVE_FILE_BYTES:
        raise CutwaterError(f"{path} is over the limit of {MAX_CURVE_FILE_BYTES // MEGABYTE} MB for a curve")
    given = column_units(units)
    table = read_table(path, recognise=count_known, sheet=sheet, encoding=encoding)
    try:
        return _curve(_chosen(_curves(table), select), given)
    except CutwaterError as error:
        raise CutwaterError(str(error) if str(path) in str(error) else f"{path}: {error}") from error


def _curves(table: Table) -> dict[str, list[_Point]]:
    """The file's points, by the name of the curve that each belongs to."""
    columns = table_columns(table)
    rows = list(islice(table.rows(), MAX_CURVE_CELLS // table.width + 1))
    if len(rows) * table.width > MAX_CURVE_CELLS:
        raise CutwaterError(f"over the limit of {MAX_CURVE_CELLS:,} cells for a curve")
    naming = [at for at, column in enumerate(columns) if _names_curves(column, at, rows)]
    points: dict[tuple[str, str], list[_Point]] = {}
    for row, label, point in _points(table, columns, rows):
        points.setdefault((" ".join(filter(None, (row.cells[at] for at in naming))), label), []).append(point)
    # A series with no label of its own, such as one NPSHr for every trim, goes with each head.
    return {
        f"{name} {label}".strip(): found + (points.get((name, ""), []) if label else [])
        for (name, label), found in points.items()
        if any(point.series == "head" for point in found)
    }


def _names_curves(column: Column, at: int, rows: list[Row]) -> bool:
    if column.role not in ("curve", "speed") or not all(row.cells[at] for row in rows):
        return False
    # A test log's speed wanders from point to point; a family of curves has several points at each.
    return column.role == "curve" or min(Counter(row.cells[at] for row in rows).values(), default=0) > 2


def _points(table: Table, columns: list[Column], rows: list[Row]) -> Iterator[tuple[Row, str, _Point]]:
    roles = [column.role for column in columns]
    flows = [at for at, role in enumerate(roles) if role == "flow"]
    numbers, named = cache(table.numbers), cache(read_name)
    for at, column in enumerate(columns):
        stacked = column.role == "value" and "quantity" in roles
        if column.role not in SERIES and not stacked:
            continue
        flow_at = max((other for other in flows if other < at), default=flows[0])
        twins = [other for other in columns if other.role == column.role]
        if any(other.label == column.label for other in columns[:at] if other in twins):
            if len({other.unit for other in twins}) > 1:
                continue  # The same series again, in other units.
            raise CutwaterError(
                f"two columns both give {column.role}; name them apart, like Head 250 and Head 230"
            )
        label = column.label if len({other.label for other in twins}) > 1 else ""
        for row in rows:
            holds = named(row.cells[roles.index("quantity")]) if stacked else column
            try:
                flow, flow_unit = numbers(flow_at).read_with_unit(row.cells[flow_at])
                value, unit = numbers(at).read_with_unit(row.cells[at])
                if stray := next((text for text in (flow_unit, unit) if text and not unit_kinds(text)), None):
                    raise CellError(f"{stray[:40]!r} is not part of a number or a unit")
            except CellError as error:
                if row.cells[at] and any(re.match(r"[-+.,]?\d", row.cells[cell]) for cell in (at, flow_at)):
                    raise CutwaterError(f"line {row.line}: {error}") from error
                continue  # A remark under the table.
            if value is not None and flow is None:
                raise CutwaterError(f"line {row.line}: a {holds.role or 'value'} with no flow")
            if flow is not None and value is not None and holds.role in SERIES:
                yield (
                    row,
                    label,
                    _Point(holds.role, flow, flow_unit or columns[flow_at].unit, value, unit or holds.unit),
                )


def _chosen(curves: dict[str, list[_Point]], select: str) -> list[_Point]:
    def words(text: str) -> str:
        return " " + " ".join(re.findall(r"[^\W_]+", text.casefold())) + " "

    if not curves:
        raise CutwaterError("no points of head against flow")
    if len(curves) == 1 and (not select or "" in curves):
        return next(iter(curves.values()))
    found = [name for name in curves if words(name) == words(select)]
    found = found or [name for name in curves if not select or words(select) in words(name)]
    if len(found) == 1 and select:
        return curves[found[0]]
    names = found if len(found) > 1 else list(curves)
    listed = ", ".join(repr(name[:60]) for name in names[:8]) + (", ..." if len(names) > 8 else "")
    problem = f"{len(names)} curves" if found else f"no curve called {select[:60]!r}"
    raise CutwaterError(f"{problem}; give the curve's name, one of {listed}")


def _curve(points: list[_Point], given: dict[str, str]) -> Curve:
    notes: dict[str, None] = {}
    head_unit = next(point.unit for point in points if point.series == "head")
    given = {"npshr": head_unit, **given} if head_unit else given
    fractions = all(point.value <= 1 for point in points if point.series == "efficiency")

    @cache
    def scale(name: str, unit: str) -> float | None:
        if name == "efficiency":
            return 1 if fractions else 0.01
        if unit := unit or given.get(name, ""):
            one = parse_quantity(f"1 {unit}", KINDS[name])
            if one.assumption:
                notes[f"The curve's {name} is a pressure, taken to be of cold water."] = None
            return one.value
        if name in ("flow", "head"):
            raise CutwaterError(f"no unit is stated for {name}; give the units, such as gpm,ft or m3/h,m,kW")
        notes[f"The curve's {name} is left out, since no unit is stated for it."] = None
        return None

    series: dict[str, list[tuple[float, float]]] = {}
    for point in points:
        per_flow, per_value = scale("flow", point.flow_unit), scale(point.series, point.unit)
        if per_flow and per_value:
            series.setdefault(point.series, []).append((point.flow * per_flow, point.value * per_value))
    return Curve.from_points(series, notes)
