"""A case's figures as a calculator's inputs, and a calculation's place on the pump curve."""

from collections import defaultdict
from typing import NamedTuple

from ...knowledge.rulebase import load_rulebase
from ..calc import Calculation, Calculator, calculator
from ..calc.curve import Curve
from ..diagnosis.result import Diagnosis
from ..units import System, format_quantity, kinds

_DIGITS = 5


class OnCurve(NamedTuple):
    """A curve at the speed and trim in use, with what is known of the point on it, in SI."""

    curve: Curve
    flow: float | None = None
    head: float | None = None
    band: tuple[float, float] | None = None
    """The flows that the gauges' error allows."""


def inputs_from_case(chosen: Calculator, diagnosis: Diagnosis, system: System) -> dict[str, str]:
    """The inputs that the case already knows, as they would be typed."""
    if done := next((each for each in diagnosis.calculations if each.name == chosen.name), None):
        known = {each.name: each.value for each in done.inputs if not each.assumed}
    else:
        measured = {each.id: each.value for each in diagnosis.readings if not each.computed}
        known = {key: measured[name] for key, name in _readings_for(chosen).items() if name in measured}
    return {
        key: value if isinstance(value, str) else format_quantity(value, spec.kind, system, _DIGITS)
        for key, spec in chosen.inputs.items()
        if (value := known.get(key)) is not None and spec.kind in (*kinds(), "liquid")
    }


def _readings_for(chosen: Calculator) -> dict[str, str]:
    """An input takes a reading only if the rules never give another to an input of that name and label."""
    given: dict[tuple[str, str], set[str]] = defaultdict(set)
    for derivation in load_rulebase().derivations.values():
        if derivation.calculator:
            inputs = calculator(derivation.calculator).inputs
            for key, name in (derivation.inputs | derivation.optional).items():
                given[key, inputs[key].label].add(name)
    found = {key: given[key, spec.label] for key, spec in chosen.inputs.items()}
    return {key: next(iter(names)) for key, names in found.items() if len(names) == 1}


def on_curve(curve: Curve, calculation: Calculation | None) -> OnCurve:
    """Where a calculation puts the pump. Two pumps together have no place on the curve of one."""
    if calculation is None or any(each.name == "second_curve" for each in calculation.inputs):
        return OnCurve(curve)

    def figures(values: dict[str, float | str]) -> dict[str, float]:
        return {name: value for name, value in values.items() if not isinstance(value, str)}

    given = figures({each.name: each.value for each in calculation.inputs})
    known = given | figures({name: each.value for name, each in calculation.results.items()})
    speed, trim = (
        given[name] / given[f"curve_{name}"] if {name, f"curve_{name}"} <= given.keys() else 1
        for name in ("speed", "diameter")
    )
    band = (known["flow_low"], known["flow_high"]) if "flow_low" in known else None
    head = given.get("head", known.get("head"))
    return OnCurve(curve.scaled(speed, trim), known.get("flow"), head, band)
