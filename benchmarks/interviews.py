"""Simulate interviews: python benchmarks/interviews.py [--each 4]

A cause is drawn, and its findings are drawn from the network itself, so this checks the model only against
itself. The mechanic gives one complaint, then answers wrongly 10 % of the time and "don't know" 20 %.
With --red-herrings, each pump also shows signs that have nothing to do with its fault.
"""

import argparse
import statistics
from collections import Counter

import numpy as np

from cutwater.engine.diagnosis.interview import Interview
from cutwater.engine.diagnosis.network import network
from cutwater.engine.diagnosis.result import Question
from cutwater.knowledge.rulebase import RuleBase, load_rulebase

WRONG, DONT_KNOW = 0.1, 0.2
MOST_QUESTIONS = 30


def draw_findings(row: int, base: RuleBase, random: np.random.Generator, herrings: bool = False) -> set[str]:
    """What is true of one pump with this cause."""
    net = network(base)
    active = np.zeros(len(net.mechanisms), dtype=bool)
    for index in range(len(active)):
        idle = (
            (1 - net.mechanism_leak[index] * herrings)
            * (1 - net.starts[row, index])
            * (1 - net.leads[active, index]).prod()
        )
        active[index] = random.random() > idle
    unprompted = net.leak * [herrings or finding.role == "context" for finding in base.findings.values()]
    unseen = (1 - unprompted) * (1 - net.direct[row]) * (1 - net.shows[active]).prod(axis=0)
    drawn = [net.findings[index] for index in np.flatnonzero(random.random(len(unseen)) > unseen)]
    cause = base.causes[net.causes[row]]
    # What the cause needs comes first, then its own signs, so that a clash is settled in their favour.
    drawn.sort(key=lambda name: -net.expected[row, net.finding_at[name]] / net.leak[net.finding_at[name]])
    true: set[str] = set()
    barred = set(cause.not_with)
    for name in [*([str(random.choice(cause.needs))] if cause.needs else []), *drawn]:
        family = {name, *base.implied[name]}
        rivals = {rival for each in family for rival in base.findings[each].excludes}
        for choice in base.choices.values():
            if choice.exclusive and not family.isdisjoint(choice.options):
                rivals |= set(choice.options) - family
        if barred.isdisjoint(family) and true.isdisjoint(rivals):
            true |= family
            barred |= rivals
    return true


def draw_case(row: int, base: RuleBase, random: np.random.Generator, herrings: bool) -> tuple[set[str], str]:
    """A pump that someone complained of, and the complaint: one effect that its fault brought about."""
    net = network(base)
    brought_about = (net.expected[row] - net.expected[net.nothing]).clip(min=0)
    is_effect = np.array([finding.role == "effect" for finding in base.findings.values()])
    while True:
        true = draw_findings(row, base, random, herrings)
        chances = brought_about * is_effect * [name in true for name in net.findings]
        if chances.any():
            return true, net.findings[random.choice(len(chances), p=chances / chances.sum())]


def answer(interview: Interview, question: Question, true: set[str], random: np.random.Generator) -> None:
    """Answer as a fallible mechanic would. The simulation has no gauges, so readings are not known."""
    luck = random.random()
    if luck < DONT_KNOW or question.kind == "reading":
        interview.skip(question)
        return
    wrong = luck < DONT_KNOW + WRONG
    if question.kind == "yes_no":
        interview.answer(question.id, (question.id in true) != wrong)
        return
    right = [option.id for option in question.options if option.id in true]
    mistakes = [[option.id] for option in question.options if option.id not in true] + [[]] * bool(right)
    interview.choose(question, mistakes[random.integers(len(mistakes))] if wrong else right)


def run_interview(
    row: int, base: RuleBase, random: np.random.Generator, herrings: bool
) -> tuple[str, int, bool]:
    """The code ranked first at the end, the questions asked, and whether it concluded."""
    true, complaint = draw_case(row, base, random, herrings)
    interview = Interview()
    interview.answer(complaint, True)
    asked = 0
    while not interview.diagnosis.conclusive and interview.question and asked < MOST_QUESTIONS:
        answer(interview, interview.question, true, random)
        asked += 1
    causes = interview.diagnosis.causes
    return causes[0].code if causes else "", asked, interview.diagnosis.conclusive


def main() -> None:
    """Run the same number of interviews for every cause code, and print the figures."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--each", type=int, default=4, help="interviews for each cause code")
    parser.add_argument("--red-herrings", action="store_true")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    base, random = load_rulebase(), np.random.default_rng(options.seed)
    net = network(base)
    results, missed = [], Counter()
    for index, code in enumerate(net.codes):
        rows = np.flatnonzero(net.code_of == index)
        for row in random.choice(rows, options.each, p=net.prior[rows] / net.prior[rows].sum()):
            first, asked, concluded = run_interview(row, base, random, options.red_herrings)
            results.append((first == code, asked, concluded))
            missed[code] += first != code
    right, asked, concluded = zip(*results, strict=True)
    print(f"interviews {len(right)}  cause first {np.mean(right):.1%}  concluded {np.mean(concluded):.1%}")
    print(f"median questions {statistics.median(asked):g}  most missed: {dict(missed.most_common(8))}")


if __name__ == "__main__":
    main()
