"""`cutwater calc`: list the calculators, explain one, or run it."""

import textwrap

import click

from ..engine.calc import Calculator, calculate_text, calculator, calculators, describe
from ..engine.calc import as_json as calculation_json
from ..engine.units import System
from ..knowledge.citations import cite
from ..knowledge.errors import CutwaterError
from .options import Options, json_option, pass_options, print_json, print_text

_WIDTH = 100


@click.command("calc", add_help_option=False, context_settings={"ignore_unknown_options": True})
@click.argument("name", required=False)
@click.argument("inputs", nargs=-1, metavar="[KEY=VALUE]...")
@json_option
@click.option(
    "-h", "--help", "wants_help", is_flag=True, help="Show this, or a calculator's inputs and example."
)
@pass_options
def calc(
    options: Options, name: str | None, inputs: tuple[str, ...], as_json: bool, wants_help: bool
) -> None:
    """Work out NPSH, head, alignment and more. With no NAME, lists the calculators.

    \b
    Example:
      cutwater calc npsha-gauge suction="12 inHg vac" temperature=160F npshr=12ft
    """
    if name is None and wants_help:
        print_text(click.get_current_context().get_help())
    elif name is None:
        _list(as_json)
    elif wants_help:
        _explain(calculator(name), options.system)
    else:
        _run(name, inputs, options.system, as_json)


def _run(name: str, words: tuple[str, ...], system: System, json_wanted: bool) -> None:
    calculation = calculate_text(name, _pairs(calculator(name), words), system)
    if json_wanted:
        print_json(calculation_json(calculation, system))
    else:
        print_text("\n".join(describe(calculation, system)))


def _pairs(chosen: Calculator, words: tuple[str, ...]) -> dict[str, str]:
    """Gather `key=value` words. A word with no `=` belongs to the value before it: `flow=300 gpm`."""
    typed: list[list[str]] = []
    for word in _rejoined(words):
        if "=" in word:
            typed.append(word.split("=", 1))
        elif typed and not word.startswith("--"):
            typed[-1][1] += f" {word}"
        else:
            from ..engine.calc.reference import example_command

            raise CutwaterError(f"{word!r} is not key=value; for example: {example_command(chosen)}")
    pairs: dict[str, str] = {}
    for name, text in typed:
        if not text.strip():
            raise CutwaterError(f"{name} has no value")
        key, value = chosen.pair(name, text.strip())
        if key in pairs:
            raise CutwaterError(f"{key} is given twice")
        pairs[key] = value
    return pairs


def _rejoined(words: tuple[str, ...]) -> list[str]:
    """The words, with `flow = 300` put together again."""
    joined: list[str] = []
    for word in words:
        if word.startswith("=") and joined and "=" not in joined[-1]:
            joined[-1] += word
        else:
            joined.append(word)
    return joined


def _list(json_wanted: bool) -> None:
    from ..engine.calc.reference import by_group

    if json_wanted:
        print_json(
            [
                {"name": one.name, "title": one.title, "group": one.group, "inputs": list(one.inputs)}
                for one in calculators().values()
            ]
        )
        return
    for group, members in by_group().items():
        print_text("\n".join((group, *(f"  {one.name:<21}{one.title}" for one in members), "")))
    print_text("`cutwater calc NAME --help` gives a calculator's inputs and an example.")


def _explain(chosen: Calculator, system: System) -> None:
    from ..engine.calc.reference import example_command, input_hint, liquid_ranges

    width = max(map(len, chosen.inputs)) + 2
    lines = [f"{chosen.name}: {chosen.title}", "", "Example", f"  {example_command(chosen)}", "", "Inputs"]
    for key, spec in chosen.inputs.items():
        text = f"  {key:<{width}}{spec.label} ({input_hint(chosen, spec, system)})"
        lines += textwrap.wrap(text, _WIDTH, subsequent_indent=" " * (width + 2), break_on_hyphens=False)
    if "curve" in chosen.inputs:
        lines += ["", "A curve is a CSV or XLSX file, or points: flow:head[:efficiency[:power[:npshr]]] ..."]
    if "liquid" in chosen.inputs and chosen.inputs["liquid"].required:
        lines += ["", "Liquids", *(f"  {name:<22}{span}" for name, span in liquid_ranges(system).items())]
    lines += ["", "Formula", *(f"  {part.strip()}" for part in chosen.formula.split(";"))]
    lines += ["", *chosen.assumes] if chosen.assumes else []
    print_text("\n".join((*lines, "", f"Source: {cite(chosen.source)}")))
