"""Decide whether the evidence is enough, how urgent the case is, and what to say about it."""

import math

from ...knowledge.rulebase import RuleBase
from .chaining import Firing
from .facts import Facts
from .phrasing import in_sentence, listed
from .result import Question, RankedCause, Urgency

_MOST_PRESSING_FIRST: list[Urgency] = ["stop", "plan", "watch"]
# A cause is one of two faults when it is this probable beside the first.
SECOND_FAULT_FROM = 0.6


def is_proved(cause: RankedCause, facts: Facts, base: RuleBase) -> bool:
    """Whether firm signs of a fault, not just context, a failed part or a loose match, stand behind it."""
    firm = [
        each for each in cause.supporting if each.present and facts.findings[each.finding].origin != "near"
    ]
    signs = [facts.findings[each.finding] for each in firm if base.findings[each.finding].role == "sign"]
    # One slip of a key, or one misreading in a healthy note, must not make a conclusion.
    if len(signs) == 1 and (signs[0].origin == "answer" or _reads_as_healthy(facts, base)):
        return False
    return bool(signs) and math.prod(each.weight for each in firm) >= base.scales["ranking"]["firm_support"]


def _reads_as_healthy(facts: Facts, base: RuleBase) -> bool:
    """Whether things are called sound and nobody complains."""
    seen = [each for name in facts.firmly(True) for each in (name, *base.implied[name])]
    answered = any(known.present and known.origin in ("answer", "rule") for known in facts.findings.values())
    complaint = any(base.findings[name].role == "effect" for name in seen)
    return not (complaint or answered) and bool(facts.firmly(False) or "$fine" in facts.wording)


def is_conclusive(causes: list[RankedCause], facts: Facts, base: RuleBase) -> bool:
    """Whether the first cause is probable enough, and rests on enough, to act on."""
    least = base.scales["ranking"]["conclusive"]
    return bool(causes) and causes[0].probability >= least and is_proved(causes[0], facts, base)


def second_fault(causes: list[RankedCause], facts: Facts, base: RuleBase) -> RankedCause | None:
    """The other cause that the evidence needs as well as the first."""
    needed = (
        len(causes) > 1 and causes[1].probability >= SECOND_FAULT_FROM and is_proved(causes[1], facts, base)
    )
    return causes[1] if needed else None


def urgency(facts: Facts, firings: list[Firing], base: RuleBase) -> tuple[Urgency, str]:
    """The most pressing urgency that a rule or a finding gives, and the reason."""
    seen = [
        base.findings[each] for name in sorted(facts.firmly(True)) for each in (name, *base.implied[name])
    ]
    raised = [("stop" if rule.stop else rule.urgency, rule.because) for rule, _ in firings]
    raised += [(finding.urgency, f"{finding.label}.") for finding in seen]
    for level in _MOST_PRESSING_FIRST:
        if reason := next((reason for given, reason in raised if given == level), None):
            return level, reason
    fault = next((finding for finding in seen if finding.role != "context"), None)
    return ("plan", f"{fault.label}.") if fault else ("unknown", "")


def summary(
    causes: list[RankedCause],
    conclusive: bool,
    second: RankedCause | None,
    facts: Facts,
    questions: list[Question],
) -> str:
    """The finding in a sentence or two, or why there is none yet."""
    if conclusive:
        also = f" There is also evidence of a second fault: {_named(second)}." if second else ""
        how = f" How it came about is still open: {listed(causes[0].variants)}." if causes[0].variants else ""
        return f"Most likely cause: {_named(causes[0])}.{how}{also} To confirm: {causes[0].confirm}"
    next_check = f" Next: {questions[0].text}" if questions else ""
    if causes:
        settle = next_check or f" To settle it: {causes[0].confirm}"
        return f"Not enough evidence yet. The leading suspect is {_named(causes[0])}.{settle}"
    if facts.doubts:
        return f"Not enough evidence: {facts.doubts[0]}{next_check}"
    if facts.firmly(False) or facts.values:
        return "Nothing here points to a fault. If something is wrong, say what you see, hear or measure."
    return (
        "Not enough evidence: nothing here describes a fault. Say what the pump is doing or what the parts "
        'look like, such as "seal leaks, o-ring is swollen" or "rattles and flow is down".'
    )


def _named(cause: RankedCause) -> str:
    return f"{in_sentence(cause.name)} ({cause.probability:.0%})"
