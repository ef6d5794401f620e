"""Rules as a matcher runs them: thresholds in SI, implied findings spelt out, and sorted into strata."""

import operator
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache
from typing import NamedTuple

from ...knowledge.diagnosis_schema import Rule
from ...knowledge.errors import CutwaterError, KnowledgeError
from ...knowledge.rulebase import RuleBase
from ...knowledge.syntax import Condition, parse_condition
from ..units import parse_quantity

OPERATORS = {"=": operator.eq, "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_CHANGE_KINDS = {"temperature": "temperature_difference", "pressure_gauge": "pressure_difference"}
TRUE = 1.0


class Test(NamedTuple):
    """A test of one fact. A finding is the fact `id`, and its known absence the fact `not id`."""

    name: str
    operator: str
    value: float

    def holds(self, facts: Mapping[str, float]) -> bool:
        """Whether the fact is known and passes."""
        return self.name in facts and OPERATORS[self.operator](facts[self.name], self.value)


@dataclass(frozen=True)
class Step:
    """A compiled rule. It runs only after every rule of a lower stratum."""

    id: str
    all: tuple[Test, ...]
    any: tuple[Test, ...]
    none: tuple[Test, ...]
    then: tuple[str, ...]
    stratum: int = 0


def rounded(value: float) -> float:
    """Nine figures, so that 2 thou equals a limit of 0.002 in."""
    return float(f"{value:.9g}")


@cache
def program(base: RuleBase) -> tuple[Step, ...]:
    """Every rule, compiled."""
    return _stratified([_compile(rule, base) for rule in base.rules.values()], base)


def _compile(rule: Rule, base: RuleBase) -> Step:
    def tests(lines: list[str]) -> tuple[Test, ...]:
        return tuple(_test(parse_condition(line), base) for line in lines)

    outcomes = [parse_condition(line).fact for line in rule.then]
    outcomes += [general for outcome in outcomes for general in base.implied.get(outcome, ())]
    try:
        return Step(
            rule.id, tests(rule.all), tests(rule.any), tests(rule.none), tuple(dict.fromkeys(outcomes))
        )
    except CutwaterError as error:
        raise KnowledgeError(f"{_where(rule.id, base)}: {error}") from error


def _test(condition: Condition, base: RuleBase) -> Test:
    if not condition.operator:
        return Test(condition.fact, "=", TRUE)
    kind = base.readings[condition.subject].kind
    if condition.form in ("ratio", "of_rated"):
        kind = "number"
    elif condition.form == "change":
        kind = _CHANGE_KINDS.get(kind, kind)
    threshold = base.limits[condition.limit].value if condition.limit else condition.threshold
    size = parse_quantity(
        threshold.removeprefix("-") if condition.form == "change" else threshold, kind
    ).value
    falls = condition.form == "change" and threshold.startswith("-")
    return Test(condition.fact, condition.operator, rounded(-size if falls else size))


def _stratified(steps: list[Step], base: RuleBase) -> tuple[Step, ...]:
    """A rule stands above all that could give a fact in its `none`, and no lower than those it builds on."""
    ready: dict[str, int] = {}
    for _ in range(len(steps) + 1):
        risen = None
        for index, step in enumerate(steps):
            stratum = max(
                [ready.get(test.name, 0) for test in step.all + step.any]
                + [ready[test.name] + 1 for test in step.none if test.name in ready]
            )
            if stratum > step.stratum or any(ready.get(fact, -1) < stratum for fact in step.then):
                steps[index] = risen = replace(step, stratum=stratum)
                ready.update((fact, max(stratum, ready.get(fact, 0))) for fact in step.then)
        if risen is None:
            return tuple(steps)
    looped = next(
        step for step in steps if not _consequences(step, steps).isdisjoint(t.name for t in step.none)
    )
    raise KnowledgeError(f"{_where(looped.id, base)}: its `none` depends on its own conclusion")


def _consequences(first: Step, steps: list[Step]) -> set[str]:
    """Every fact that a rule's firing can bear on."""
    facts, count = set(first.then), 0
    while count < len(facts):
        count = len(facts)
        for step in steps:
            if any(test.name in facts for test in step.all + step.any + step.none):
                facts.update(step.then)
    return facts


def _where(rule_id: str, base: RuleBase) -> str:
    if ("rules", rule_id) in base.shelf.files:
        return base.shelf.where("rules", rule_id)
    return base.shelf.where("readings", rule_id.partition(".")[0])
