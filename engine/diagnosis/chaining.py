"""Run the rules over a case's facts and add what they conclude."""

from collections.abc import Iterable, Sequence
from functools import cache
from typing import NamedTuple, TypeVar

from ...knowledge.diagnosis_schema import Gated, Rule
from ...knowledge.rulebase import RuleBase
from .facts import Facts, Known, describe
from .matcher import Matcher, build_matcher, matcher_name
from .program import TRUE, Step, program, rounded

NOT = "not "
Gate = tuple[tuple[str, ...], tuple[str, ...]]
"""An item's `needs` and `not_with`."""
Key = TypeVar("Key")


class Firing(NamedTuple):
    """A rule that held, and the names of the facts that it rested on."""

    rule: Rule
    facts: list[str]


class Settled(NamedTuple):
    """Every finding whose state is known, with those that merely follow from others."""

    present: set[str]
    absent: set[str]

    def excludes(self, needs: Sequence[str], not_with: Sequence[str]) -> str | None:
        """The finding that rules out an item with these gates, if there is one."""
        if needs and self.absent.issuperset(needs):
            return needs[0]
        return next((finding for finding in not_with if finding in self.present), None)


def by_gate(items: Iterable[tuple[Gated, Key]]) -> dict[Gate, list[Key]]:
    """Group the keys of gated items, so that each gate is tested once."""
    grouped: dict[Gate, list[Key]] = {}
    for item, key in items:
        if item.needs or item.not_with:
            grouped.setdefault((tuple(item.needs), tuple(item.not_with)), []).append(key)
    return grouped


def chain(facts: Facts, base: RuleBase) -> list[Firing]:
    """Fire the rules, adding their conclusions and doubts to `facts`."""
    known = settle(facts, base)
    given = dict.fromkeys([*sorted(known.present), *(NOT + name for name in sorted(known.absent))], TRUE)
    given.update((name, rounded(value)) for name, value in _figures(facts).items())
    refused = {
        NOT + name if each.present else name
        for name, each in facts.findings.items()
        if each.origin == "answer"
    }
    outcome = _matcher(base, matcher_name()).run(given, refused | facts.skipped)
    firings = []
    fired = [step for step in program(base) if step.id in outcome.fired]
    for step in fired:
        rested_on = [test.name for test in step.all + step.any if test.holds(outcome.facts)]
        firings.append(Firing(base.rules[step.id], list(dict.fromkeys(rested_on))))
    asserted = {fact for step in fired for fact in step.then}
    for step in fired:
        _conclude(step, asserted, facts, base)
    return firings


def settle(facts: Facts, base: RuleBase) -> Settled:
    """Add to the firm findings all that they imply and exclude."""
    present = {each for name in facts.firmly(True) for each in (name, *base.implied[name])}
    rivals, particulars = _relations(base)
    absent = set(facts.firmly(False))
    absent.update(rival for name in present for rival in rivals.get(name, ()))
    absent.update([particular for name in absent for particular in particulars.get(name, ())])
    return Settled(present, absent - present)


@cache
def _relations(base: RuleBase) -> tuple[dict[str, set[str]], dict[str, set[str]]]:
    """For each finding, those that cannot hold beside it, and those that cannot hold without it."""
    rivals: dict[str, set[str]] = {}
    particulars: dict[str, set[str]] = {}
    for finding in base.findings.values():
        for other in finding.excludes:
            rivals.setdefault(finding.id, set()).add(other)
            rivals.setdefault(other, set()).add(finding.id)
        for general in base.implied[finding.id]:
            particulars.setdefault(general, set()).add(finding.id)
    for choice in base.choices.values():
        for option in choice.options if choice.exclusive else ():
            rivals.setdefault(option, set()).update(set(choice.options) - {option})
    return rivals, particulars


@cache
def _matcher(base: RuleBase, name: str) -> Matcher:
    return build_matcher(program(base), name)


def _figures(facts: Facts) -> dict[str, float]:
    """The readings, each with how it compares with what it was and what it should be."""
    figures = {name: each.value for name, each in facts.values.items()}
    for name, value in list(figures.items()):
        rated = figures.get(f"{name}.rated")
        earlier = figures.get(f"{name}.before", rated)
        if earlier is not None:
            figures[f"{name}.change"] = value - earlier
        if earlier and earlier > 0:
            figures[f"{name}.ratio"] = value / earlier
        if rated and rated > 0:
            figures[f"{name}.of_rated"] = value / rated
    return figures


def _conclude(step: Step, asserted: set[str], facts: Facts, base: RuleBase) -> None:
    rule = base.rules[step.id]
    for fact in rule.then:
        name, present = fact.removeprefix(NOT), not fact.startswith(NOT)
        known = facts.findings.get(name)
        if name in facts.skipped or (not present and name in asserted):
            continue
        if known is None or known.origin in ("near", "register"):
            facts.findings[name] = Known(present, "rule", rule.because, rule.source)
        elif known.present == present:
            continue
        elif known.origin == "answer":
            answer = describe(name, known.present, base)
            facts.doubts.append(f'{rule.because} That does not agree with your answer, "{answer}".')
        elif present:
            facts.findings[name] = Known(True, "rule", rule.because, rule.source)
        else:
            # The figure may be of another bearing or another day, so the words still count a little.
            facts.findings[name] = known._replace(origin="near")
