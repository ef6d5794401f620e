"""Diagnose a case: text and answers, to facts, calculators, rules, a ranking and the next question."""

import numpy as np

from ...knowledge.citations import citations
from ...knowledge.rulebase import RuleBase, load_rulebase
from ..units import System, format_quantity, parse_quantity
from . import explain, verdict
from .case import Case, Entry
from .chaining import NOT, Firing, chain, settle
from .danger import danger_questions, suspect_danger
from .derive import derive
from .facts import Facts, Value, describe, gather
from .network import network
from .questions import next_questions
from .ranking import Ranking, rank
from .result import Diagnosis, Evidence, FiredRule, Reading

CAUSES_LISTED = 5
QUESTIONS_LISTED = 3
_FORM_LABELS = {"": "", "before": ", before", "rated": ", as specified"}


def diagnose(case: Case | str, system: System = "us") -> Diagnosis:
    """Rank the root causes of a failure. `system` sets the units of bare numbers and of the wording.

    >>> diagnose("oil is milky and the races are rusty").causes[0].code
    'lubricant-water'
    """
    if isinstance(case, str):
        case = Case(entries=[Entry(kind="note", text=case)])
    base = load_rulebase()
    facts = gather(case, base, system)
    calculations = derive(facts, case.curve, base, system)
    firings = chain(facts, base)
    known = settle(facts, base)
    ranking = rank(facts, known, case.history, base)
    advised = [
        base.guidance[name] for name in dict.fromkeys(name for rule, _ in firings for name in rule.advise)
    ]
    causes = [
        explain.ranked_cause(code, ranking, facts, advised, base)
        for code in _leading_codes(ranking, facts, base)
    ]
    conclusive = verdict.is_conclusive(causes, facts, base)
    second = verdict.second_fault(causes, facts, base)
    questions = next_questions(ranking, facts, known, case.stage, base, QUESTIONS_LISTED)
    if not any(rule.stop for rule, _ in firings):
        firings += suspect_danger(case, facts, base, system)
        questions = [*danger_questions(facts, base), *questions][:QUESTIONS_LISTED]
    urgency, urgency_reason = verdict.urgency(facts, firings, base)
    return Diagnosis(
        summary=verdict.summary(causes, conclusive, second, facts, questions),
        conclusive=conclusive,
        causes=causes,
        second_fault=second.code if second else None,
        urgency=urgency,
        urgency_reason=urgency_reason,
        stops=[
            explain.advice(base.guidance[name])
            for name in dict.fromkeys(rule.stop for rule, _ in firings)
            if name
        ],
        findings=_evidence(facts, base),
        readings=[_reading(name, value, base) for name, value in sorted(facts.values.items())],
        calculations=calculations,
        rules=[_fired(firing, facts, base, system) for firing in firings],
        advice=[explain.advice(each) for each in advised if not each.for_codes],
        ruled_out=explain.ruled_out(causes[0], ranking, facts, known, base) if causes else [],
        doubts=list(dict.fromkeys(facts.doubts)),
        unread=facts.unread,
        next_questions=questions,
        knowledge_version=base.version,
    )


def _leading_codes(ranking: Ranking, facts: Facts, base: RuleBase) -> list[str]:
    """The codes worth listing: none until something has been said about a fault."""
    seen = [base.findings[name].role for name, known in facts.findings.items() if known.present]
    if not any(role != "context" for role in seen) and (facts.doubts or not facts.on_topic):
        return []
    order = np.argsort(-ranking.by_code.round(12), kind="stable")[:CAUSES_LISTED]
    return [network(base).codes[index] for index in order if ranking.by_code[index] > 0]


def _evidence(facts: Facts, base: RuleBase) -> list[Evidence]:
    return [
        Evidence(
            id=name,
            label=base.findings[name].label,
            present=known.present,
            origin=known.origin,
            part=base.parts[base.findings[name].part].label,
            quote=known.quote,
            sources=citations(known.source or base.findings[name].source),
        )
        for name, known in sorted(facts.findings.items(), key=lambda item: (not item[1].present, item[0]))
    ]


def _reading(name: str, value: Value, base: RuleBase) -> Reading:
    reading_id, _, form = name.partition(".")
    measure = base.readings[reading_id]
    reading = Reading(id=name, label=measure.label + _FORM_LABELS[form], kind=measure.kind, **value._asdict())
    if measure.limit and not form:
        limit = base.limits[measure.limit]
        reading.limit, reading.limit_label = parse_quantity(limit.value, measure.kind).value, limit.label
        excess = round((value.value - reading.limit) / (abs(reading.limit) or 1), 9)
        reading.within_limit = excess >= 0 if measure.below else excess <= 0
    return reading


def _fired(firing: Firing, facts: Facts, base: RuleBase, system: System) -> FiredRule:
    grounds = []
    for name in firing.facts:
        subject = name.removeprefix(NOT).partition(".")[0]
        if subject in base.findings:
            grounds.append(describe(subject, name == subject, base))
            continue
        for key in (subject, f"{subject}.before", f"{subject}.rated"):
            if key in facts.values and (key == name or name != subject):
                reading = _reading(key, facts.values[key], base)
                grounds.append(f"{reading.label}: {format_quantity(reading.value, reading.kind, system)}")
    rule = firing.rule
    return FiredRule(
        id=rule.id, because=rule.because, facts=list(dict.fromkeys(grounds)), sources=citations(rule.source)
    )
