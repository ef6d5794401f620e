"""A curve as typed: a few points, or the name of a file."""

import re
from pathlib import Path

from ...knowledge.errors import CutwaterError
from ..units import System, parse_quantity, to_display, unit_kinds
from .curve import SERIES, Curve

KINDS = {
    "flow": "flow",
    "head": "head_loss",
    "efficiency": "efficiency",
    "power": "power",
    "npshr": "head_loss",
}
"""What each column measures; a head may also be given as a pressure of water."""

_POINTS = re.compile(r"\s*[\d.][^:\\]*:\s*-?[\d.:]")
# A new point starts after a space or semicolon, at a number that a colon follows.
_BETWEEN_POINTS = re.compile(r"(?<!:)(?:[;\n]|,? )\s*(?=-?[\d.][\d.,]* ?(?:[^\W\d][^\s:;]*)?:)")


def curve_from_text(text: str, units: str = "", select: str = "", system: System = "us") -> Curve:
    """Read `flow:head[:efficiency[:power[:npshr]]]` points, such as `0:120 400:104 800:56`, or a file."""
    if not _POINTS.match(text):
        from .curve_file import read_curve

        return read_curve(Path(text).expanduser(), units=units, select=select)
    stated = column_units(units)
    text = re.sub(r" ?: ?", ":", re.sub(r"[^\S\n]+", " ", text)).strip(" ;,")
    if not re.search(r"[\s;]", text) and text.count(":") == text.count(",") + 1:
        text = text.replace(",", " ")  # One comma between each two points, so none is a decimal mark.
    rows = [point.strip(" ;,").split(":") for point in _BETWEEN_POINTS.split(text)]
    series: dict[str, list[tuple[float, float]]] = {name: [] for name in SERIES}
    assumed: dict[str, str] = {}
    notes: list[str] = []

    def value(cell: str, name: str) -> float:
        unit = ""
        if cell[-1:].isdigit():
            unit = stated.get(name) or assumed.setdefault(name, to_display(0, KINDS[name], system)[1])
        quantity = parse_quantity(f"{cell} {unit}", KINDS[name], system)
        if name != "efficiency" and quantity.assumption:
            notes.append(f"In the curve's {name}, {quantity.assumption}.")
        return quantity.value

    efficiencies = [row[2] for row in rows if len(row) > 2]
    if efficiencies and all(re.fullmatch(r"0?(?:[.,]\d+)?", cell) for cell in efficiencies):
        stated.pop("efficiency", None)
        assumed["efficiency"] = ""
    for row in rows:
        if not 2 <= len(row) <= 1 + len(SERIES):
            raise CutwaterError(
                f"{':'.join(row)[:40]!r} is not a point; write flow:head, as in 0:120 400:104"
            )
        for name, cell in zip(SERIES, row[1:], strict=False):
            if cell:
                series[name].append((value(row[0], "flow"), value(cell, name)))
    read_as = ", ".join(f"{name} in {unit}" for name, unit in assumed.items() if name != "efficiency")
    if read_as:
        notes.append(f"The curve's bare numbers are read as {read_as}.")
    return Curve.from_points(series, notes)


def column_units(text: str) -> dict[str, str]:
    """Sort a list such as `m3/h,m,kW` by what each unit measures. NPSHr shares the head's unit."""
    found: dict[str, str] = {}
    if "/" in text and not re.search(r"[,;:\s]", text) and not quantity_of_unit(text):
        text = ",".join(text.rsplit("/", 1))
    for unit in filter(None, map(str.strip, re.split(r"[,;:]" if re.search("[,;:]", text) else r"\s", text))):
        name = quantity_of_unit(unit)
        name = "npshr" if name == "head" and name in found else name
        if name is None:
            raise CutwaterError(f"{unit!r} is not a unit of flow, head or power; write them like gpm,ft,hp")
        found[name] = unit
    if "head" in found:
        found.setdefault("npshr", found["head"])
    return found


def quantity_of_unit(unit: str) -> str | None:
    """The part of a curve that a unit measures, if any."""
    kinds = {"head_loss" if kind == "pressure" else kind for kind in unit_kinds(unit)}
    return next((name for name, kind in KINDS.items() if kind in kinds), None)
