"""The durable-rules matcher, through its low-level module only.

Its `Host`, `$not`, `$any` and retraction give wrong results or crash, so each alternative of `any` is a
rule of its own, `none` is tested here when a rule fires, and every case starts from an empty state.
"""

import json
import math
import threading
import weakref
from collections import Counter
from collections.abc import Container, Iterator, Mapping, Sequence
from importlib import import_module
from typing import Any

from ...knowledge.errors import KnowledgeError
from .matcher import Outcome
from .program import TRUE, Step, Test

MAX_RULES = 4096
MAX_CONDITIONS = 16
MAX_USES_OF_A_TEST = 255
MAX_TESTS_OF_A_NAME = 64
# The engine hangs past 512 distinct values of one property, so names are numbered and put in buckets.
NAMES_IN_A_BUCKET = 32
_OPERATORS = {"=": "$eq", "<": "$lt", "<=": "$lte", ">": "$gt", ">=": "$gte"}


def _alternatives(step: Step) -> list[tuple[Test, ...]]:
    return [(*step.all, test) for test in step.any] or [step.all]


def limit_breaches(steps: Sequence[Step]) -> Iterator[str]:
    """Each way in which a program is past what durable-rules runs correctly."""
    expanded = [(step.id, tests) for step in steps for tests in _alternatives(step)]
    if len(expanded) >= MAX_RULES:
        yield f"{len(expanded)} rules, counting each `any` alternative; the limit is {MAX_RULES - 1}"
    for rule_id in sorted({rule_id for rule_id, tests in expanded if len(tests) > MAX_CONDITIONS}):
        yield f"rule {rule_id!r} has more than {MAX_CONDITIONS} conditions"
    uses = Counter(test for _, tests in expanded for test in tests)
    for test, count in uses.items():
        if count > MAX_USES_OF_A_TEST:
            yield f"rules make one test of {test.name!r} {count} times; the limit is {MAX_USES_OF_A_TEST}"
    for name, count in Counter(test.name for test in uses).items():
        if count > MAX_TESTS_OF_A_NAME:
            yield f"rules test {name!r} in {count} ways; the limit is {MAX_TESTS_OF_A_NAME}"


class DurableMatcher:
    """One ruleset, run one case at a time."""

    def __init__(self, steps: Sequence[Step]) -> None:
        if breach := next(limit_breaches(steps), None):
            raise KnowledgeError(breach)
        self._engine: Any = import_module("durable_rules_engine")
        self._steps = steps
        self._numbers: dict[str, int] = {}
        self._lock = threading.Lock()
        # Deleting a state in which no action has started can crash, so a boot rule always fires first.
        rules = ['"boot":{"all":[{"m":{"boot":1}}]}']
        for position, step in enumerate(steps):
            for branch, tests in enumerate(_alternatives(step)):
                conditions = ",".join(self._condition(index, test) for index, test in enumerate(tests))
                rules.append(
                    f'"{position}.{branch}":{{"pri":{step.stratum + 1},"dist":0,"all":[{conditions}]}}'
                )
        self._ruleset = self._engine.create_ruleset("pump", "{" + ",".join(rules) + "}")
        weakref.finalize(self, self._engine.delete_ruleset, self._ruleset).atexit = False

    def _condition(self, index: int, test: Test) -> str:
        number = self._numbers.setdefault(test.name, len(self._numbers))
        value = f'{{"{_OPERATORS[test.operator]}":{{"v":{_literal(test.value)}}}}}'
        return f'{{"c{index}":{{"$and":[{{"b":{number // NAMES_IN_A_BUCKET}}},{{"n":{number}}},{value}]}}}}'

    def _assert(self, name: str, value: float) -> None:
        number = self._numbers.get(name)
        if number is not None and math.isfinite(value):
            fact = f'{{"id":{number},"b":{number // NAMES_IN_A_BUCKET},"n":{number},"v":{_literal(value)}}}'
            self._engine.assert_fact(self._ruleset, fact)

    def run(self, facts: Mapping[str, float], refused: Container[str] = ()) -> Outcome:
        """Fire every rule that holds."""
        known, fired = dict(facts), set()
        with self._lock:
            state = self._engine.assert_fact(self._ruleset, '{"id":"boot","boot":1}')[1]
            self._engine.start_action_for_state(self._ruleset, state)
            try:
                for name, value in facts.items():
                    self._assert(name, value)
                while action := self._engine.complete_and_start_action(self._ruleset, state):
                    step = self._steps[int(next(iter(json.loads(action))).partition(".")[0])]
                    if step.id in fired or any(test.holds(known) for test in step.none):
                        continue
                    fired.add(step.id)
                    for fact in step.then:
                        if fact not in known and fact not in refused:
                            known[fact] = TRUE
                            self._assert(fact, TRUE)
            finally:
                self._engine.delete_state(self._ruleset, None)
        return Outcome(known, fired)


def _literal(value: float) -> str:
    """The engine cannot parse `1e-05` as JSON writes it."""
    return f"{value:.17e}"
