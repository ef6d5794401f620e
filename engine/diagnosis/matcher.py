"""Forward chaining: durable-rules where it is installed, and a plain matcher that stands in elsewhere."""

import os
from collections.abc import Container, Mapping, Sequence
from functools import cache
from importlib.util import find_spec
from typing import NamedTuple, Protocol

from ...knowledge.errors import CutwaterError
from .program import TRUE, Step


class Outcome(NamedTuple):
    """All facts after chaining, and the ids of the rules that fired."""

    facts: dict[str, float]
    fired: set[str]


class Matcher(Protocol):
    """Runs a program over one case."""

    def run(self, facts: Mapping[str, float], refused: Container[str] = ()) -> Outcome:
        """Fire every rule that holds. No rule may add a fact that is in `refused`."""
        ...


class PlainMatcher:
    """A fixpoint over each stratum in turn."""

    def __init__(self, steps: Sequence[Step]) -> None:
        strata = sorted({step.stratum for step in steps})
        self._strata = [[step for step in steps if step.stratum == stratum] for stratum in strata]

    def run(self, facts: Mapping[str, float], refused: Container[str] = ()) -> Outcome:
        """Fire every rule that holds."""
        known, fired = dict(facts), set()
        for steps in self._strata:
            while ready := [step for step in steps if step.id not in fired and _holds(step, known)]:
                fired.update(step.id for step in ready)
                known.update((fact, TRUE) for step in ready for fact in step.then if fact not in refused)
        return Outcome(known, fired)


def _holds(step: Step, facts: Mapping[str, float]) -> bool:
    for test in step.all:
        if test.name not in facts or not test.holds(facts):
            return False
    if step.any and not any(test.holds(facts) for test in step.any):
        return False
    return not any(test.holds(facts) for test in step.none)


def matcher_name() -> str:
    """`durable` or `plain`: as `CUTWATER_MATCHER` says, else durable-rules if it is installed."""
    wanted = os.environ.get("CUTWATER_MATCHER", "").strip().lower()
    if wanted not in ("", "plain", "durable", "durable-rules"):
        raise CutwaterError(f"CUTWATER_MATCHER is {wanted!r}; use durable or plain")
    if wanted == "plain":
        return "plain"
    if _durable_works():
        return "durable"
    if wanted:
        raise CutwaterError("durable-rules does not run on this Python; set CUTWATER_MATCHER=plain")
    return "plain"


@cache
def _durable_works() -> bool:
    try:
        return find_spec("durable_rules_engine") is not None and bool(__import__("durable_rules_engine"))
    except ImportError:
        return False


def build_matcher(steps: Sequence[Step], name: str) -> Matcher:
    """The matcher called `name`, loaded with a program."""
    if name == "plain":
        return PlainMatcher(steps)
    from .durable import DurableMatcher

    return DurableMatcher(steps)
