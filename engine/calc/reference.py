"""The calculators described in words: the command's help, and `docs/calculators.md`."""

import sys
from pathlib import Path

from ...knowledge.calc_schema import Input
from ..units import System, format_quantity, kinds, to_display
from .catalogue import Calculator, calculators, liquids
from .liquid import valid_range
from .worksheet import SURROUNDINGS

_MARKER = "<!-- Generated from here on by: python -m cutwater.engine.calc.reference docs/calculators.md -->"


def example_command(calculator: Calculator) -> str:
    """The calculator's example as a command line, quoted to suit any shell."""
    pairs = (
        f'{key}="{text}"' if " " in text or "," in text else f"{key}={text}"
        for key, text in calculator.example.items()
    )
    return " ".join(("cutwater calc", calculator.name, *pairs))


def input_hint(calculator: Calculator, spec: Input, system: System = "us") -> str:
    """What an input accepts: an example or its choices, the unit of a bare number, and its default."""
    choices = ", ".join(calculator.choices(spec.name)) if spec.kind != "liquid" else ""
    parts = [choices if spec.kind in ("choice", "flag") else f"such as {spec.example}"]
    if choices and spec.kind not in ("choice", "flag"):
        parts.append(f"{'from' if spec.kind == 'text' else 'or'} {choices}")
    if spec.kind in kinds() and (unit := to_display(0, spec.kind, system)[1]):
        parts.append(f"bare: {unit}")
    if spec.required:
        parts.append("required")
    elif spec.default or spec.typical:
        parts.append(f"default {spec.default or spec.typical}")
    return "; ".join(parts)


def by_group() -> dict[str, list[Calculator]]:
    """The calculators under their headings."""
    groups: dict[str, list[Calculator]] = {}
    for calculator in calculators().values():
        groups.setdefault(calculator.group, []).append(calculator)
    return groups


def liquid_ranges(system: System = "us") -> dict[str, str]:
    """Each known liquid, with the temperatures that its data covers."""
    return {
        name: " to ".join(format_quantity(end, "temperature", system) for end in valid_range(data))
        for name, data in liquids().items()
    }


def _section(one: Calculator) -> list[str]:
    shared = [key for key, spec in one.inputs.items() if key in SURROUNDINGS and not spec.required]
    own = [spec for key, spec in one.inputs.items() if key not in shared]
    return [
        f"### {one.name}",
        "",
        f"{one.title}: `{one.formula}`. {' '.join(one.assumes)}".strip(),
        *([f"Also takes {', '.join(f'`{key}`' for key in shared)}."] if shared else []),
        "",
        "| Input | What it is | Accepts |",
        "|---|---|---|",
        *(f"| `{spec.name}` | {spec.label} | {input_hint(one, spec)} |" for spec in own),
        "",
        f"Example: `{example_command(one)}`",
        "",
    ]


def markdown_reference() -> str:
    """Every calculator and liquid, as the generated part of the manual's page."""
    lines = [_MARKER, ""]
    for group, members in by_group().items():
        lines += [f"## {group}", "", *(line for one in members for line in _section(one))]
    lines += ["## Known liquids", "", "| `liquid=` | What it is | Valid from | Source |", "|---|---|---|---|"]
    ranges = liquid_ranges("si")
    lines += [
        f"| `{name}` | {data.label} | {ranges[name]} | {data.source} |" for name, data in liquids().items()
    ]
    return "\n".join(lines) + "\n"


def rewrite_page(path: Path) -> None:
    """Replace the generated part of the manual's page."""
    written = path.read_text("utf-8").partition(_MARKER)[0]
    path.write_text(written + markdown_reference(), encoding="utf-8", newline="\n")


if __name__ == "__main__":
    rewrite_page(Path(sys.argv[1]))
