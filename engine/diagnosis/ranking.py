"""Invert the network: how probable is each cause, alone or as one of two, given the evidence."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

import numpy as np

from ...knowledge.rulebase import RuleBase
from .chaining import Gate, Settled, by_gate
from .cues import leaning
from .facts import Facts
from .likelihood import Observed
from .network import Floats, Indexes, Network, network

CODES_PAIRED = 10


@dataclass(frozen=True)
class Ranking:
    """A posterior over hypotheses: no known cause, each cause alone, and the likeliest pairs."""

    hypotheses: Indexes
    posterior: Floats
    activity: Floats
    """For each hypothesis, the chance that each mechanism is at work, given what was seen."""
    by_cause: Floats
    by_code: Floats
    weights: dict[str, float]
    """The findings that were counted, and the power on each."""
    excluded: dict[str, str]
    """The causes that construction rules out, each with the finding that does so."""
    history: Floats


def rank(facts: Facts, known: Settled, history: Mapping[str, int], base: RuleBase) -> Ranking:
    """Weigh every cause against the facts."""
    net, tuning = network(base), base.scales["ranking"]
    weights = _counted(facts, base)
    observed = Observed(facts, weights, base)
    counts = np.array([*(history.get(code, 0) for code in net.codes), 0]).clip(min=0)
    raised = np.minimum(1 + tuning["history"] * counts, tuning["history_cap"])
    excluded = {
        name: reason
        for gate, names in _gated(base).items()
        if (reason := known.excludes(*gate))
        for name in names
    }
    log_prior = np.log(net.prior * raised[net.code_of])
    log_prior[[net.cause_at[name] for name in excluded]] += np.log(tuning["ruled_out"])
    for finding in sorted(known.present & _opposed(base).keys()):
        log_prior[_opposed(base)[finding]] += np.log(tuning["against"])
    # Wording stands in for what nobody has been asked yet, so answers take its place.
    answers = len({known.asked for known in facts.findings.values()} - {""})
    cue_power = (
        tuning["cue_weight"]
        * _wordiness(facts, base) ** 0.5
        / (1 + answers / tuning["answers_to_halve_cues"])
    )
    lean = cue_power * leaning(facts.wording, base)[net.code_of]

    single_fit, single_activity = observed.fit(net.singles, net.single_activity.copy())
    single_score = single_fit + log_prior + lean
    pairs = _pairs(single_score[:-1], net)
    pair_fit, pair_activity = observed.fit(pairs, net.activity(pairs))
    # Wording can tell of two faults at once, so the second is set against the ordinary code, not the first.
    lesser, greater = np.sort(lean[pairs], axis=1).T
    leans = greater + tuning["second_cue_share"] * (lesser - np.median(lean))
    pair_score = pair_fit + log_prior[pairs].sum(axis=1) + leans + np.log(tuning["second_fault"])

    hypotheses, score = np.vstack([net.singles, pairs]), np.concatenate([single_score, pair_score])
    posterior = np.exp(score - np.logaddexp.reduce(score))
    by_cause = np.bincount(hypotheses.ravel(), np.repeat(posterior, 2))[:-1].astype(float)
    return Ranking(
        hypotheses=hypotheses,
        posterior=posterior,
        activity=np.vstack([single_activity, pair_activity]),
        by_cause=by_cause,
        by_code=np.bincount(net.code_of[:-1], by_cause, len(net.codes)).clip(max=1),
        weights=weights,
        excluded=excluded,
        history=raised,
    )


def _wordiness(facts: Facts, base: RuleBase) -> float:
    """From 0 to 1. The patterns read a few words well and in full; a long account needs its cues."""
    return min(len(facts.wording) / base.scales["ranking"]["long_note"], 1)


def _counted(facts: Facts, base: RuleBase) -> dict[str, float]:
    """A general finding is not counted again beside a particular form of it, nor the reverse when absent."""
    tuning = base.scales["ranking"]
    power = {"answer": 1.0, "rule": tuning["rule_weight"], "near": tuning["near_weight"]}
    from_note = 1 - (1 - tuning["note_weight"]) * _wordiness(facts, base)
    weights = {name: power.get(facts.findings[name].origin, from_note) for name in sorted(facts.findings)}
    covered = {general for name in facts.firmly(True) for general in base.implied[name]}
    absent = set(facts.firmly(False))
    covered.update(name for name in absent if not absent.isdisjoint(base.implied[name]))
    return {name: weight for name, weight in weights.items() if name not in covered}


@cache
def _gated(base: RuleBase) -> dict[Gate, list[str]]:
    return by_gate((cause, cause.id) for cause in base.causes.values())


@cache
def _opposed(base: RuleBase) -> dict[str, list[int]]:
    rows: dict[str, list[int]] = {}
    for row, cause in enumerate(base.causes.values()):
        for finding in cause.against:
            rows.setdefault(finding, []).append(row)
    return rows


def _pairs(scores: Floats, net: Network) -> Indexes:
    """Every pairing of the best variants of the leading codes."""
    order = np.argsort(-scores, kind="stable")
    leaders = order[np.sort(np.unique(net.code_of[order], return_index=True)[1])[:CODES_PAIRED]]
    return leaders[np.column_stack(np.triu_indices(len(leaders), 1))]
