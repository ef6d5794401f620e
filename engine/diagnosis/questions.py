"""Choose what to ask next: the most expected information about the cause, for the effort."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache

import numpy as np

from ...knowledge.diagnosis_schema import Check, Choice, Finding, Measure
from ...knowledge.rulebase import RuleBase
from .case import Stage
from .chaining import Gate, Settled, by_gate
from .derive import inputs_behind
from .facts import Facts
from .likelihood import unpicked
from .network import Floats, Indexes, network
from .phrasing import in_sentence
from .program import program
from .ranking import Ranking
from .result import Option, Question

# Questions are weighed over the likeliest hypotheses, up to this many or this much of the belief.
HYPOTHESES_WEIGHED = 200
BELIEF_WEIGHED = 0.98
QUESTIONS_WEIGHED = 40
MOST_OPTIONS = 9
# What was seen while it ran can be remembered, and is marked `any`; these must be done now.
POSSIBLE_AT: dict[Stage | None, list[str]] = {
    None: ["any", "running", "stopped", "bench", "lab"],
    "running": ["any", "running"],
    "stopped": ["any", "stopped"],
    "bench": ["any", "stopped", "bench", "lab"],
    "lab": ["any", "stopped", "bench", "lab"],
}


@dataclass(frozen=True)
class _Catalogue:
    """Every question as a row of the findings that can answer it, padded with -1."""

    checks: list[Check]
    row_of: dict[str, int]
    options: Indexes
    cost: Floats
    possible: dict[Stage | None, np.ndarray]
    needs_opening: np.ndarray
    gated_rows: dict[Gate, list[int]]
    gated_findings: dict[Gate, list[int]]
    wanted: dict[int, list[frozenset[str]]]
    """For a reading's row, the other figures that each of its findings needs."""


@cache
def _catalogue(base: RuleBase) -> _Catalogue:
    net = network(base)
    checks = [check for check in base.checks.values() if check.question]
    options = np.full((len(checks), MOST_OPTIONS), -1)
    wanted = {}
    settles = _findings_settled(base)
    for row, check in enumerate(checks):
        names = check.options if isinstance(check, Choice) else [check.id]
        if isinstance(check, Measure):
            settled = dict(list(settles.get(check.id, {}).items())[:MOST_OPTIONS])
            names, wanted[row] = list(settled), list(settled.values())
        options[row, : len(names)] = [net.finding_at[name] for name in names]

    def gated(items: Iterable[Check]) -> dict[Gate, list[int]]:
        return by_gate((gate, at) for at, item in enumerate(items) for gate in (item, base.parts[item.part]))

    stages = [base.stage(check) for check in checks]
    return _Catalogue(
        checks=checks,
        row_of={check.id: row for row, check in enumerate(checks)},
        options=options,
        cost=np.array([base.scales["effort"][check.effort] for check in checks]),
        possible={stage: np.isin(stages, allowed) for stage, allowed in POSSIBLE_AT.items()},
        needs_opening=np.isin(stages, ["bench", "lab"]),
        gated_rows=gated(checks),
        gated_findings=gated(base.findings.values()),
        wanted=wanted,
    )


def _findings_settled(base: RuleBase) -> dict[str, dict[str, frozenset[str]]]:
    """For each reading, the findings that rules can draw from it, with the other figures that they need."""
    settles: dict[str, dict[str, frozenset[str]]] = {}
    for step in program(base):
        tested = {test.name for test in step.all + step.any if test.operator != "="}
        figures = {figure for name in tested for figure in inputs_behind(name, base)}
        for figure in sorted(figures):
            for finding in base.rules[step.id].then:
                if finding in base.findings:
                    settles.setdefault(figure, {}).setdefault(finding, frozenset(figures - {figure}))
    return settles


def next_questions(
    ranking: Ranking, facts: Facts, known: Settled, stage: Stage | None, base: RuleBase, count: int
) -> list[Question]:
    """The best few questions that can be answered now, best first."""
    net, catalogue, tuning = network(base), _catalogue(base), base.scales["questions"]
    options, cost = _open_options(facts, known, stage, base)
    rows = np.flatnonzero((options >= 0).any(axis=1))
    if not rows.size:
        return []
    likeliest = np.argsort(-ranking.posterior, kind="stable")[:HYPOTHESES_WEIGHED]
    likeliest = likeliest[: np.searchsorted(ranking.posterior[likeliest].cumsum(), BELIEF_WEIGHED) + 1]
    hypotheses, weights = ranking.hypotheses[likeliest], ranking.posterior[likeliest]
    chances = net.chances(hypotheses, ranking.activity[likeliest])
    rival_of, names = _rivals(ranking, base)
    rivals, member = np.unique(rival_of[hypotheses] @ [len(names), 1], return_inverse=True)
    pool = (member == np.arange(len(rivals))[:, None]) * weights
    belief = pool.sum(axis=1)
    chances = np.vstack([pool @ chances / np.maximum(belief, 1e-300)[:, None], net.typical])
    belief = np.append(belief, max(1 - belief.sum(), 0))
    chances = np.column_stack([chances, np.zeros(len(belief))])
    passed_over = [net.finding_at[name] for name in unpicked(facts, base)]
    chances[:, passed_over] *= tuning["second_look"]
    gain = np.zeros(len(options))
    wrong = base.scales["ranking"]["wrong_answer"]
    promise = _spread(chances, belief, wrong)[options[rows]].sum(axis=1) / cost[rows]
    rows = rows[np.argsort(-promise.round(9), kind="stable")[:QUESTIONS_WEIGHED]]
    gain[rows] = _information(chances[:, options[rows]], belief, wrong)
    worth = np.where(gain >= tuning["least_gain"], gain / cost, 0).round(9)
    questions: list[Question] = []
    covered: set[int] = set()
    for row in np.argsort(-worth, kind="stable")[: 4 * count]:
        columns = [int(column) for column in options[row] if column >= 0]
        if worth[row] > 0 and len(questions) < count and not covered.issuperset(columns):
            covered.update(columns)
            why = _why(columns, chances[:-1], belief[:-1], rivals // len(names), names)
            questions.append(
                ask(catalogue.checks[row], base, [net.findings[column] for column in columns], why)
            )
    return questions


def _rivals(ranking: Ranking, base: RuleBase) -> tuple[Indexes, list[str]]:
    """What a question must tell apart, as an index for each cause and a name for each index.

    The variants of a code count as one until that code is settled. "No known cause" has no name.
    """
    net = network(base)
    rival_of, names = net.code_of.copy(), [*(code.name for code in base.codes.values()), ""]
    if ranking.by_code.max() >= base.scales["ranking"]["conclusive"]:
        for row in np.flatnonzero(net.code_of == ranking.by_code.argmax()):
            rival_of[row] = len(names)
            names.append(base.causes[net.causes[row]].name)
    return rival_of, names


def _open_options(
    facts: Facts, known: Settled, stage: Stage | None, base: RuleBase
) -> tuple[Indexes, Floats]:
    """The catalogue's options with -1 for all that is known or cannot be asked, and each row's cost."""
    net, catalogue, tuning = network(base), _catalogue(base), base.scales["questions"]
    is_open = np.ones(len(net.findings) + 1, dtype=bool)
    is_open[
        [
            net.finding_at[name]
            for name in (known.present | known.absent | facts.skipped) & net.finding_at.keys()
        ]
    ] = False
    for gate, columns in catalogue.gated_findings.items():
        if known.excludes(*gate):
            is_open[columns] = False
    options = np.where(is_open[catalogue.options], catalogue.options, -1)
    options[~catalogue.possible[stage]] = -1
    for gate, rows in catalogue.gated_rows.items():
        if known.excludes(*gate):
            options[rows] = -1
    options[[catalogue.row_of[name] for name in facts.skipped & catalogue.row_of.keys()]] = -1
    cost = catalogue.cost.copy()
    if facts.unsure:
        unsure = np.isin(options, [net.finding_at[name] for name in facts.unsure]).sum(axis=1)
        cost *= tuning["asked_again"] ** (unsure / (options >= 0).sum(axis=1).clip(min=1))
    for row, wanted in catalogue.wanted.items():
        if catalogue.checks[row].id in facts.values:
            options[row] = -1
            continue
        missing = [others - facts.values.keys() for others in wanted]
        reachable = [all(_can_ask(figure, facts, base) for figure in figures) for figures in missing]
        options[row, : len(wanted)][np.logical_not(reachable)] = -1
        cost[row] *= 1 + min(
            (len(figures) for figures, ok in zip(missing, reachable, strict=True) if ok), default=0
        )
    opened = any(base.stage(base.findings[name]) == "bench" for name in facts.findings)
    if stage is None and not opened:
        cost[catalogue.needs_opening] *= tuning["not_yet_open"]
    near = [net.finding_at[name] for name, each in facts.findings.items() if each.origin == "near"]
    cost[np.isin(options[:, 0], near) & (options[:, 1] < 0)] /= tuning["near_match"]
    return options, cost


def _can_ask(figure: str, facts: Facts, base: RuleBase) -> bool:
    return figure in base.readings and bool(base.readings[figure].question) and figure not in facts.skipped


def _spread(chances: Floats, belief: Floats, wrong: float) -> Floats:
    """How far each finding's chance differs between hypotheses: a quick guide to what it would tell."""
    mean = belief @ chances
    return (belief @ chances**2 - mean**2) / (mean * (1 - mean) + wrong / 2)


def _information(chances: Floats, belief: Floats, wrong: float) -> Floats:
    """In bits, for each question, from its options' chances by hypothesis, question and option."""
    none = (1 - chances).prod(axis=2, keepdims=True)
    answers = np.concatenate([chances / chances.sum(axis=2, keepdims=True) * (1 - none), none], axis=2)
    offered = answers[:1] > 0
    answers = (1 - wrong) * answers + wrong * offered * (1 - answers) / (
        offered.sum(axis=2, keepdims=True) - 1
    )
    return _entropy(np.einsum("h,hqa->qa", belief, answers)) - belief @ _entropy(answers)


def _entropy(chances: Floats) -> Floats:
    return -(chances * np.log2(np.maximum(chances, 1e-300))).sum(axis=-1)


def _why(columns: list[int], chances: Floats, belief: Floats, rivals: Indexes, names: list[str]) -> str:
    """Name the causes that the answer would move most."""
    known = rivals != names.index("")
    chances, belief, rivals = chances[known][:, columns], belief[known], rivals[known]
    shift = belief[:, None] * (chances - belief @ chances / belief.sum())

    def leaders(scores: Floats) -> list[str]:
        totals = np.bincount(rivals, scores)
        order = np.argsort(-totals, kind="stable")[:3]
        return [in_sentence(names[rival]) for rival in order if totals[rival] > 0.2 * totals.max() > 0]

    raised, lowered = leaders(shift.max(axis=1)), leaders(-shift.max(axis=1))
    if not raised:
        return "It would confirm the leading cause or count against it."
    if len(columns) > 1:
        return f"The answer bears on: {'; '.join(raised + lowered[:1])}."
    return f"Finding it points to {' or '.join(raised)}." + (
        f" Not finding it points to {lowered[0]}." if lowered else ""
    )


def ask(check: Check, base: RuleBase, options: list[str] | None = None, why: str = "") -> Question:
    """A finding, choice or reading as a question. A choice offers `options`, or else all of its own."""
    offered = (options or check.options) if isinstance(check, Choice) else []
    warnings = [base.warning(check), *(base.findings[option].warning for option in offered)]
    return Question(
        id=check.id,
        kind="choice" if offered else "reading" if isinstance(check, Measure) else "yes_no",
        text=check.question or (f"{check.label}?" if isinstance(check, Finding | Measure) else ""),
        how=check.how,
        why=why,
        warning=" ".join(dict.fromkeys(re.split(r"(?<=\.) +", " ".join(filter(None, warnings))))),
        options=[Option(id=option, label=base.findings[option].label) for option in offered],
        picture=check.picture if isinstance(check, Choice) else "",
    )
