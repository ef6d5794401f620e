"""Run a sum and put its result, or what it still needs, into words."""

import re

from ...knowledge.errors import CutwaterError
from ..calc import calculate_text, calculator
from ..calc.result import Figure
from ..diagnosis.phrasing import in_sentence
from ..units import System, find_quantities, format_quantity, to_display
from .conversions import in_unit
from .figures import both_units
from .reply import Reply, spelt_out, within_limit
from .sums import Sum
from .topics import articles

_METRIC = re.compile(
    r"(?i)\d ?(?:m|mm|meters?|metres?|bar[ag]?|kpa|kw|m3/hr?|m³/h|l/s|l/min|°? ?c|deg c|mm/s)\b"
)
_CUSTOMARY = re.compile(r"(?i)\d ?(?:ft|feet|in|inch|psi[ag]?|gpm|b?hp|°? ?f|mils?)\b")


def answer_sum(asked: Sum, system: System, units: list[str]) -> Reply:
    """The result in the units that were typed or asked for, with what it rests on."""
    one = calculator(asked.name)
    stranger = "" if {"sg", "density", "liquid"} & asked.given.keys() else asked.strange_liquid
    if stranger and (asked.name == "water" or "vapor_pressure" in one.inputs):
        answer = f"I have no data for {stranger}. Take its SG and vapor pressure from its data sheet."
        return Reply(answered=False, answer=answer, kind="sum")
    if asked.missing:
        return Reply(
            answered=True,
            answer=request(asked),
            kind="sum",
            needs=asked.missing,
            sources=spelt_out([one.source]),
        )
    system = _typed_system(asked, system)
    try:
        calculation = calculate_text(
            asked.name, {k: v for k, v in asked.given.items() if k in one.inputs}, system
        )
    except CutwaterError as error:
        return Reply(answered=False, answer=f"I cannot work that out: {error}.", kind="sum")
    shown = [figure for figure in calculation.results.values() if figure.name not in asked.stand_ins]
    # A bare ratio or an input repeated is not the answer, unless there is nothing else.
    shown = [
        one for one in shown if one.name != "ratio" and f"new_{one.name}" not in asked.given
    ] or shown * (asked.name != "affinity")
    results = [f"{figure.label}: {_show(figure, asked, system, units)}" for figure in shown]
    if asked.name == "affinity":
        ratio = float(calculation.results["ratio"].value)
        if not 0.05 <= ratio <= 20:
            return Reply(
                answered=False,
                answer="I may have misread that. Give the old and new figures with their units.",
                kind="sum",
            )
        results.append(
            f"Flow becomes {ratio:.0%} of what it was, head {ratio**2:.0%} and power {ratio**3:.1%}."
        )
    inputs = [
        f"{in_sentence(figure.label)} {_as_typed(figure, asked, system)}{' (assumed)' * figure.assumed}"
        for figure in calculation.inputs
        if figure.name not in asked.stand_ins and not (figure.assumed and figure.value in (0, 1, "no"))
    ]
    needed = [f"I have no data for {stranger}, so this is for water. Give its SG to correct it."] * bool(
        stranger
    )
    needed += [calculation.verdict.text] if calculation.verdict else []
    needed += [*results, f"From: {'; '.join(inputs)}." if inputs else ""]
    needed += [f"I did not use: {', '.join(asked.unused)}."] if asked.unused else []
    optional = [
        *(text for text in calculation.assumptions if "bare number" not in text),
        f"Method: {calculation.formula}.",
    ]
    warnings, sources = list(calculation.warnings), list(calculation.sources)
    if asked.wording.article:
        topic = articles().topic(asked.wording.article, system)
        optional[-1:] = [topic.text]
        warnings, sources = warnings + topic.warnings, sources + topic.sources
    answer = within_limit(list(filter(None, needed)), optional, [f"Warning: {text}" for text in warnings])
    return Reply(
        answered=True, answer=answer, sources=spelt_out(sources), kind="sum", calculation=calculation
    )


def request(asked: Sum) -> str:
    """Ask for the inputs that a sum lacks."""
    one = calculator(asked.name)
    wanted = [
        f"{in_sentence(one.inputs[name].label)} (such as {one.inputs[name].example})"
        for name in asked.missing
    ]
    return f"{one.title}: to work it out I need the {' and the '.join(wanted)}."


def _typed_system(asked: Sum, system: System) -> System:
    text = " ; ".join(text for name, text in asked.given.items() if name not in asked.stand_ins)
    metric, customary = len(_METRIC.findall(text)), len(_CUSTOMARY.findall(text))
    return system if metric == customary else "si" if metric > customary else "us"


def _as_typed(figure: Figure, asked: Sum, system: System) -> str:
    """An input as it was typed, or with the unit that a bare number was given."""
    text = asked.given.get(figure.name, "")
    return text if any(hit.unit for hit in find_quantities(text)) else _plain(figure, system)


def _plain(figure: Figure, system: System) -> str:
    if isinstance(figure.value, str):
        return figure.value
    digits = 4 if 100 <= abs(to_display(figure.value, figure.kind, system)[0]) < 1000 else 3
    return format_quantity(figure.value, figure.kind, system, digits)


def _show(figure: Figure, asked: Sum, system: System, units: list[str]) -> str:
    if isinstance(figure.value, str):
        return figure.value
    if figure.kind == "clearance":
        return both_units(figure.value, figure.kind, system)
    shown = [_plain(figure, system), _plain(figure, "si" if system == "us" else "us")]
    # A flow typed in L/s comes back in L/s.
    same = [hit.unit for hit in find_quantities(asked.given.get(figure.name, "")) if hit.unit]
    for unit in (*units, *same):
        if converted := in_unit(figure.value, figure.kind, unit):
            number = converted.split()[0]
            shown.insert(0, next((text for text in shown if text.split()[0] == number), converted))
            break
    first, *others = dict.fromkeys(shown)
    return f"{first} ({others[0]})" if others else first
