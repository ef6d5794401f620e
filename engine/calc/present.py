"""A calculation as text or JSON, in US or SI units."""

from typing import Any

from ...knowledge.citations import cite
from ..units import System, format_quantity, to_display
from .result import Calculation, Figure


def show_figure(figure: Figure, system: System = "us", digits: int = 3) -> str:
    """A figure's value with its unit. A machined size always gets four digits."""
    if isinstance(figure.value, str):
        return figure.value
    return format_quantity(
        figure.value, figure.kind, system, max(digits, 4) if figure.kind == "length" else digits
    )


def describe(calculation: Calculation, system: System = "us") -> list[str]:
    """The whole sum as lines of plain text: results and verdict first, then how they were reached."""
    figures = [*calculation.results.values(), *calculation.inputs]
    width = max((len(figure.label) for figure in figures), default=0)

    def row(figure: Figure, digits: int = 3) -> str:
        shown = show_figure(figure, system, digits)
        return f"  {figure.label:<{width}}  {shown}{' (assumed)' * figure.assumed}"

    lines = [calculation.title, *map(row, calculation.results.values())]
    if calculation.verdict:
        lines += ["", f"{calculation.verdict.status.upper()}: {calculation.verdict.text}"]
    sections = {
        "Warnings": [f"  - {text}" for text in calculation.warnings],
        "Formula": [f"  {part.strip()}" for part in calculation.formula.split(";")],
        "Inputs": [row(figure, 4) for figure in calculation.inputs],
        "Assumptions": [f"  - {text}" for text in calculation.assumptions],
        "Sources": [f"  - {cite(source)}" for source in calculation.sources],
    }
    for heading, body in sections.items():
        lines += ["", heading, *body] if body else []
    return lines


def as_json(calculation: Calculation, system: System = "us") -> dict[str, Any]:
    """What `cutwater calc --json` prints: each figure as a value and unit in `system`."""

    def entry(figure: Figure) -> dict[str, Any]:
        text = isinstance(figure.value, str)
        value, unit = (figure.value, "") if text else to_display(float(figure.value), figure.kind, system)
        return {"value": value, "unit": unit, "label": figure.label}

    return calculation.model_dump() | {
        "results": {name: entry(figure) for name, figure in calculation.results.items()},
        "inputs": {figure.name: entry(figure) | {"assumed": figure.assumed} for figure in calculation.inputs},
        "sources": [cite(source) for source in calculation.sources],
    }
