"""The reasoning of a root-cause report: the tree, the case for each cause, and what else was weighed."""

from ..engine.diagnosis.result import Diagnosis, Question, RankedCause, Support
from ..engine.text import sentence
from .case_file import Conclusion, likelihood
from .document import Block, Bullets, Callout, Cell, Column, Drawing, Paragraph, Section, Table, distinct
from .sketch import Branch, cause_outline, cause_tree
from .sources import Sources
from .style import shorten

_MOST_BRANCHES = 3
_STRONG_FACTOR, _MODERATE_FACTOR = 8, 2


def cause_sections(diagnosis: Diagnosis, conclusion: Conclusion, sources: Sources) -> list[Section]:
    """The sections from the cause tree to the causes ruled out."""
    reasoning = [block for cause in conclusion.causes for block in _case_for(cause, conclusion, sources)]
    inferred = _inferred(diagnosis, sources)
    told = {finding.quote for finding in diagnosis.findings}
    rules = [
        sources.cited(sentence(it.because), it.sources) for it in diagnosis.rules if it.because not in told
    ]
    checks = [
        [
            Cell(ask.text, ask.why if conclusion.lead else ""),
            Cell(f"{ask.how} {look_for(ask)}".strip(), ask.warning and f"Warning: {ask.warning}"),
        ]
        for ask in ([] if conclusion.confirmed else diagnosis.next_questions)
    ]
    others = [
        _still_open(conclusion, sources),
        Table(
            [Column("Check"), Column("How", 2, optional=True)], checks, title="The most telling checks left"
        ),
        _ruled_out(diagnosis, conclusion),
    ]
    return [
        Section("Cause tree", [_tree(diagnosis, conclusion)], keep=True),
        Section(
            "Reasoning", [*reasoning, inferred, Bullets(distinct(rules), title="Other rules that applied")]
        ),
        Section("Other causes and checks" if conclusion.lead else "What to check", others),
    ]


def look_for(ask: Question, most: int | None = None) -> str:
    """A choice's options, without which its question means little on paper."""
    labels = "; ".join(option.label for option in ask.options[:most])
    return f"Look for: {labels}." if labels else ""


def _inferred(diagnosis: Diagnosis, sources: Sources) -> Table:
    """Kept apart from the as-found evidence, since nobody saw these."""
    rows = [
        [
            sentence(it.label),
            Cell("Yes", strong=True) if it.present else "No",
            Cell("", sources.cited(it.quote, it.sources)),
        ]
        for it in sorted(diagnosis.findings, key=lambda it: not it.present)
        if it.origin == "rule"
    ]
    columns = [Column("Inference", 4.6), Column("Holds", 0.9), Column("Because", 5.8)]
    return Table(columns, rows, title="Inferred by rule, not observed")


def _tree(diagnosis: Diagnosis, conclusion: Conclusion) -> Drawing | None:
    seen = {finding.label for finding in diagnosis.findings}
    causes = conclusion.causes + ([] if conclusion.confirmed else conclusion.still_open)
    branches = [
        Branch(
            [sentence(step) for step in cause.chain or [cause.name]],
            conclusion.standing(cause),
            " · ".join(
                [f"Lies with {cause.origin}"]
                + ([] if conclusion.confirmed and cause is conclusion.lead else [likelihood(cause)])
            ),
            leading=conclusion.settled and cause is conclusion.lead,
            starts_with_symptom=not seen.isdisjoint(cause.chain[:1]),
        )
        for cause in causes[:_MOST_BRANCHES]
        if cause.id
    ]
    if not branches:
        return None
    caption = "Read downwards, asking why."
    if not all(branch.leading for branch in branches):
        caption += " Dashed paths are possible, but not established."
    return Drawing(cause_tree(branches), caption, cause_outline(branches))


def _case_for(cause: RankedCause, conclusion: Conclusion, sources: Sources) -> list[Block]:
    def row(support: Support, side: str) -> list[Cell | str]:
        factor = max(support.weight, 1 / support.weight) if support.weight > 0 else _STRONG_FACTOR
        strength = (
            "strong" if factor >= _STRONG_FACTOR else "moderate" if factor >= _MODERATE_FACTOR else "weak"
        )
        label = sentence(support.label) if support.present else f"Not found: {support.label}"
        return [
            Cell(side, strong=True),
            Cell(label, shorten(support.quote, 160)),
            strength,
            sources.mark(support.sources),
        ]

    if not cause.id:
        return []
    rows = [row(support, "For") for support in cause.supporting]
    rows += [row(support, "Against") for support in cause.against]
    explanation = sources.cited(cause.explanation or sentence(cause.name), cause.sources)
    if cause.history_factor > 1:
        explanation += f" This pump's own history raised its starting odds {cause.history_factor:.2g}-fold."
    if cause.wording:
        explanation += (
            f" The notes' wording leans this way, which proves nothing: {', '.join(cause.wording)}."
        )
    proved = conclusion.confirmed and cause is conclusion.lead
    return [
        Paragraph(explanation, title=f"{conclusion.standing(cause)}: {cause.name}"),
        Table(
            [
                Column("Bears", 1.1),
                Column("Evidence", 7),
                Column("Weight", 1.3),
                Column("Source", 1.2, optional=True),
            ],
            rows,
            note="" if cause.against else "Nothing that was reported counts against it.",
        ),
        Callout("The check that would prove it", text="" if proved else _check(cause)),
        Bullets(
            [f"{sentence(other.name)}: {other.check}" for other in cause.look_alikes], title="Look-alikes"
        ),
    ]


def _check(cause: RankedCause) -> str:
    return cause.confirm + (f" Warning: {cause.confirm_warning}" if cause.confirm_warning else "")


def _still_open(conclusion: Conclusion, sources: Sources) -> Table:
    rows = [
        [
            Cell(sources.cited(sentence(cause.name), cause.sources), _reasons(cause)),
            likelihood(cause),
            _check(cause),
        ]
        for cause in conclusion.still_open
    ]
    columns = [
        Column("Cause", 4),
        Column("Likelihood", 1.3),
        Column("The check that would settle it", 5, optional=True),
    ]
    return Table(columns, rows, title="Still open")


def _reasons(cause: RankedCause) -> str:
    sides = (("For", cause.supporting), ("Against", cause.against))
    return " ".join(
        f"{side}: {'; '.join(item.label + ('' if item.present else ' (not found)') for item in items[:3])}."
        for side, items in sides
        if items
    )


def _ruled_out(diagnosis: Diagnosis, conclusion: Conclusion) -> Table:
    by_reason: dict[str, list[str]] = {}
    for cause in diagnosis.ruled_out:
        if not (conclusion.lead and cause.code == conclusion.lead.code):
            by_reason.setdefault(cause.reason, []).append(sentence(cause.name))
    rows = [["; ".join(names), sentence(reason)] for reason, names in by_reason.items()]
    return Table([Column("Cause"), Column("Why")], rows, title="Ruled out")
