"""The calculators described in words: the command's help, and `docs/calculators.md`."""

import sys
from pathlib import Path

from ...knowledge.calc_schema import Input
from ..units import System, format_quantity, kinds, to_display
from .catalogue import Calculator, calculators, liquids
from .liquid import valid_range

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


def markdown_reference() -> str:
    """Every calculator and liquid, as the generated part of the manual's page."""
    lines = [_MARKER, ""]
    for group, members in by_group().items():
        lines += [f"## {group}", ""]
        for one in members:
            lines += [f"### {one.name}", "", f"{one.title}. {' '.join(one.assumes)}".strip(), ""]
            lines += ["```text", *map(str.strip, one.formula.split(";")), "```", ""]
            lines += ["| Input | What it is | Accepts |", "|---|---|---|"]
            lines += [
                f"| `{key}` | {spec.label} | {input_hint(one, spec)} |" for key, spec in one.inputs.items()
            ]
            lines += ["", "```sh", example_command(one), "```", ""]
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
