"""Work out every further reading that the known ones allow."""

from collections.abc import Mapping
from functools import cache
from typing import Any

from ...knowledge.diagnosis_schema import Derivation
from ...knowledge.errors import CutwaterError
from ...knowledge.rulebase import RuleBase
from ..calc.result import Calculation
from ..units import System
from .chaining import settle
from .facts import Facts, Value

CURVE = "curve"


def derive(
    facts: Facts, curve: Mapping[str, list[float]] | None, base: RuleBase, system: System
) -> list[Calculation]:
    """Add computed readings to `facts`, and return the calculations behind them. A given figure is kept."""
    if not facts.values:
        return []
    known = settle(facts, base)
    waiting = [each for each in base.derivations.values() if not known.excludes(each.needs, each.not_with)]
    calculations = []
    while True:
        figures: dict[str, Any] = {name: each.value for name, each in facts.values.items()}
        if curve:
            figures[CURVE] = curve
        at_hand = figures.keys() | known.present
        ready = next((each for each in waiting if at_hand >= {*_required(each), *each.given}), None)
        if ready is None:
            return calculations
        waiting.remove(ready)
        if figures.keys() >= set(_outputs(ready)):
            continue
        try:
            results, calculation = _run(ready, figures, known.present, system)
        except CutwaterError as error:
            facts.doubts.append(f"The readings do not fit together: {error}")
            continue
        calculations += [calculation] if calculation else []
        # Other ways to the same readings would only repeat the calculation.
        waiting = [each for each in waiting if results.keys().isdisjoint(_outputs(each))]
        for name, value in results.items():
            facts.values.setdefault(name, Value(value, computed=True))


def _required(derivation: Derivation) -> list[str]:
    return list(derivation.difference or derivation.ratio or derivation.inputs.values())


def _outputs(derivation: Derivation) -> list[str]:
    return [derivation.gives] if derivation.gives else list(derivation.results.values())


def _run(
    derivation: Derivation, figures: dict[str, Any], present: set[str], system: System
) -> tuple[dict[str, float], Calculation | None]:
    if not derivation.calculator:
        (first, second), (output,) = (figures[name] for name in _required(derivation)), _outputs(derivation)
        if derivation.difference:
            return {output: first - second}, None
        return ({output: first / second} if second > 0 else {}), None
    from ..calc import calculate

    inputs: dict[str, Any] = {}
    for finding, settings in derivation.when_found.items():
        inputs |= settings if finding in present else {}
    inputs |= {
        key: figures[name]
        for key, name in (derivation.inputs | derivation.optional).items()
        if name in figures
    }
    calculation = calculate(derivation.calculator, system, **inputs)
    results = {
        name: calculation.results[key].value
        for key, name in derivation.results.items()
        if key in calculation.results
    }
    return {name: value for name, value in results.items() if not isinstance(value, str)}, calculation


@cache
def inputs_behind(figure: str, base: RuleBase, passed: tuple[str, ...] = ()) -> frozenset[str]:
    """The figures that someone must give before a rule can test this one."""
    reading, _, form = figure.partition(".")
    if form in ("ratio", "change", "of_rated"):
        return frozenset({reading, f"{reading}.rated" if form == "of_rated" else f"{reading}.before"})
    source = next((each for each in base.derivations.values() if figure in _outputs(each)), None)
    if source is None or figure in passed or base.readings[reading].question:
        return frozenset({figure})
    needed = [*_required(source), *(name for name in source.given if name in base.readings)]
    return frozenset(each for name in needed for each in inputs_behind(name, base, (*passed, figure)))
