"""Why a cause stands where it does: the evidence for and against it, and the chain that leads to it."""

import numpy as np

from ...knowledge.citations import citations
from ...knowledge.diagnosis_schema import Cause, Guidance
from ...knowledge.rulebase import RuleBase
from .chaining import Settled
from .cues import telling_words
from .facts import Facts, describe
from .network import network
from .phrasing import listed
from .ranking import Ranking
from .result import Advice, LookAlike, RankedCause, RuledOut, Support

LEAST_SUPPORT = 1.3
LEAST_OBJECTION = 0.87
MOST_RULED_OUT = 6
MOST_VARIANTS = 3
LEAST_VARIANT_SHARE = 0.04


def best_variant(code: str, ranking: Ranking, base: RuleBase) -> Cause:
    """The likeliest cause that carries a code."""
    net = network(base)
    rows = np.flatnonzero(net.code_of[:-1] == net.code_at[code])
    return base.causes[net.causes[rows[ranking.by_cause[rows].argmax()]]]


def open_variants(code: str, ranking: Ranking, base: RuleBase) -> list[str]:
    """The ways in which a code may have come about, likeliest first; none when the evidence picks one."""
    net, tuning = network(base), base.scales["ranking"]
    rows = np.flatnonzero(net.code_of[:-1] == net.code_at[code])
    shares = ranking.by_cause[rows] / ranking.by_cause[rows].sum()
    best = shares.argmax()
    # Being the commonest variant is not enough: the evidence must have halved the room left to the others.
    others_before = 1 - net.prior[rows[best]] / net.prior[rows].sum()
    if 1 - shares[best] <= min(1 - tuning["variant_settled"], others_before / 2):
        return []
    likeliest = np.argsort(-shares.round(9), kind="stable")[:MOST_VARIANTS]
    names = [base.causes[net.causes[rows[at]]].name for at in likeliest if shares[at] >= LEAST_VARIANT_SHARE]
    return names if len(names) > 1 else []


def factors(cause: Cause, ranking: Ranking, facts: Facts, base: RuleBase) -> dict[str, float]:
    """For each counted finding, taken alone, the factor by which it moves the odds of this cause."""
    net = network(base)
    row = net.cause_at[cause.id]
    moved = {}
    for name, weight in ranking.weights.items():
        column = net.finding_at[name]
        here, typical = float(net.expected[row, column]), float(net.typical[column])
        if not facts.findings[name].present:
            moved[name] = max((1 - here) / (1 - typical), base.scales["ranking"]["missed_check"]) ** weight
        elif not {name, *base.implied[name]}.isdisjoint(cause.against):
            moved[name] = base.scales["ranking"]["against"]
        elif here > typical:
            moved[name] = (here / typical) ** weight
    return moved


def ranked_cause(
    code: str, ranking: Ranking, facts: Facts, advised: list[Guidance], base: RuleBase
) -> RankedCause:
    """One cause code with all that explains it. `advised` is the guidance that the rules chose."""
    net = network(base)
    cause = best_variant(code, ranking, base)
    moved = sorted(factors(cause, ranking, facts, base).items(), key=lambda item: -item[1])
    supporting = [_support(name, factor, facts, base) for name, factor in moved if factor >= LEAST_SUPPORT]
    guidance = [base.guidance[name] for name in cause.advice] + [
        each for each in advised if code in each.for_codes
    ]
    variants = open_variants(code, ranking, base)
    unsettled = (
        f"The evidence does not yet say how: {listed(variants)}. If it is the first: " if variants else ""
    )
    name = base.codes[code].name if variants else cause.name
    seen = [each.finding for each in supporting if each.present]
    return RankedCause(
        code=code,
        probability=round(min(float(ranking.by_code[net.code_at[code]]), 0.99), 4),
        id=cause.id,
        name=name,
        variants=variants,
        explanation=unsettled + cause.explanation,
        origin=cause.origin,
        chain=[*_chain(cause, seen, base), name],
        supporting=supporting,
        against=[
            _support(name, factor, facts, base) for name, factor in moved[::-1] if factor <= LEAST_OBJECTION
        ],
        wording=telling_words(facts.wording, code, base),
        confirm=cause.confirm,
        confirm_warning=cause.confirm_warning,
        look_alikes=[
            LookAlike(code=other, name=base.codes[other].name, check=check)
            for other, check in cause.look_alikes.items()
        ],
        actions_now=cause.now,
        actions_lasting=cause.lasting,
        verify=cause.verify,
        advice=[advice(each) for each in {each.id: each for each in guidance}.values()],
        iso_mechanism=cause.iso_mechanism,
        iso_cause=cause.iso_cause,
        history_factor=float(ranking.history[net.code_at[code]]),
        sources=citations(cause.source),
    )


def advice(guidance: Guidance) -> Advice:
    """Guidance as a diagnosis keeps it."""
    return Advice(
        id=guidance.id, text=guidance.text, warning=guidance.warning, sources=citations(guidance.source)
    )


def _support(name: str, factor: float, facts: Facts, base: RuleBase) -> Support:
    finding, known = base.findings[name], facts.findings[name]
    return Support(
        finding=name,
        label=finding.label,
        present=known.present,
        weight=round(factor, 2),
        quote=known.quote,
        sources=citations(known.source or finding.source),
    )


def _chain(cause: Cause, seen: list[str], base: RuleBase) -> list[str]:
    """The fullest path from something seen, best of all a failed part, back toward the cause."""
    observed = {each: name for name in reversed(seen) for each in (*base.implied[name], name)}

    def paths(signs: dict) -> list[list[str]]:
        direct = [[observed[sign]] for sign in signs if sign in observed]
        onward = [(sign, base.mechanisms[sign].signs) for sign in signs if sign in base.mechanisms]
        return direct + [[*path, sign] for sign, further in onward for path in paths(further)]

    def merit(path: list[str]) -> tuple[bool, bool, int, int]:
        role = base.findings[path[0]].role
        return role != "context", len(path) > 1, (role == "effect") - len(path), -seen.index(path[0])

    symptom, *mechanisms = max(paths(cause.signs), key=merit, default=[""])
    steps = [base.findings[symptom].label] if symptom and base.findings[symptom].role != "context" else []
    return [*steps, *(base.mechanisms[name].name for name in mechanisms)]


def ruled_out(
    leader: RankedCause, ranking: Ranking, facts: Facts, known: Settled, base: RuleBase
) -> list[RuledOut]:
    """The leader's look-alikes, and other causes with some support, that checks or construction exclude."""
    net = network(base)
    columns = [net.finding_at[name] for name in ranking.weights if facts.findings[name].present]
    fit = np.log(net.expected[:-1, columns] / net.typical[columns]).clip(min=0).sum(axis=1)
    rivals = [
        net.codes[net.code_of[row]]
        for row in np.argsort(-fit, kind="stable")[: 2 * MOST_RULED_OUT]
        if fit[row] > 1
    ]
    excluded = []
    for code in dict.fromkeys([*(other.code for other in leader.look_alikes), *rivals]):
        if not 0 < ranking.by_code[net.code_at[code]] <= 0.03 or len(excluded) == MOST_RULED_OUT:
            continue
        cause = best_variant(code, ranking, base)
        objections = sorted(
            (factor, name) for name, factor in factors(cause, ranking, facts, base).items() if factor < 0.6
        )
        reasons = [describe(name, facts.findings[name].present, base) for _, name in objections[:2]]
        if gate := ranking.excluded.get(cause.id):
            reasons = [f"Does not apply to this pump ({describe(gate, gate in known.present, base)})"]
        if reasons:
            excluded.append(RuledOut(code=code, name=base.codes[code].name, reason="; ".join(reasons) + "."))
    return excluded
