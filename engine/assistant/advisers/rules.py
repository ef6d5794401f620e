"""Run an adviser's rules, in order, over facts and figures."""

from ....knowledge.advisers_schema import COMPARISON, Adviser, handbook
from ....knowledge.articles_schema import library
from ...units import System, parse_quantity
from ..figures import fill_limits
from .result import Point, Recommendation


def apply_rules(
    adviser: Adviser, facts: set[str], figures: dict[str, float], system: System, summary: str
) -> Recommendation:
    """What the rules say. Facts that they add are put into `facts`."""
    advice = Recommendation(adviser=adviser.id, summary=summary)
    said: dict[str, list[Point]] = {topic: [] for topic in adviser.topics}
    for rule in handbook().rules.values():
        if rule.adviser != adviser.id or not all(
            any(_holds(test, adviser, facts, figures) for test in condition.split(" or "))
            for condition in rule.when
        ):
            continue
        topics = [topic for topic in rule.says if topic in adviser.several or not said[topic]]
        if rule.says and not topics:
            continue
        facts.update(rule.adds)
        # A rule's reason stands once, beside its longest piece of advice.
        explained = max(topics, key=lambda topic, rule=rule: len(rule.says[topic]), default=None)
        for topic in topics:
            notes = {"reason": rule.reason, "side_effect": rule.side_effect} if topic == explained else {}
            said[topic].append(Point(topic=topic, text=fill_limits(rule.says[topic], system), **notes))
        advice.warnings += [library().cautions[name].text for name in rule.cautions]
        advice.sources += [rule.source] if topics else []
    advice.points = [point for points in said.values() for point in points]
    return advice


def _holds(test: str, adviser: Adviser, facts: set[str], figures: dict[str, float]) -> bool:
    if compared := COMPARISON.fullmatch(test):
        name, sign, edge = compared.groups()
        if name not in figures:
            return False
        kind = next(field.kind for field in adviser.inputs if field.name == name)
        excess = figures[name] - parse_quantity(edge, kind).value
        return excess > 1e-6 if sign == ">" else excess < -1e-6
    return test[4:] not in facts if test.startswith("not ") else test in facts
