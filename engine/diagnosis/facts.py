"""What is known about a case, gathered from its register, notes and answers."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from ...knowledge.errors import CutwaterError
from ...knowledge.rulebase import RuleBase
from ..language.measures import Measured
from ..language.reader import Mention, Understanding, read_note
from ..units import System, format_quantity, parse_quantity
from .case import Case, Entry


class Known(NamedTuple):
    """A finding, present or absent, and how we know."""

    present: bool
    origin: Literal["note", "near", "register", "answer", "rule"]
    quote: str = ""
    source: str = ""
    asked: str = ""
    """For an answer, the id of the question."""


class Value(NamedTuple):
    """A reading in SI."""

    value: float
    quote: str = ""
    assumption: str = ""
    computed: bool = False


@dataclass
class Facts:
    """The evidence of one case. `values` is keyed by reading, as `flow`, `flow.before` or `flow.rated`."""

    findings: dict[str, Known] = field(default_factory=dict)
    values: dict[str, Value] = field(default_factory=dict)
    skipped: set[str] = field(default_factory=set)
    """The questions that the user could not answer."""
    unsure: set[str] = field(default_factory=set)
    """The options of a choice that the user could not answer. A narrower question may yet settle one."""
    passed_over: dict[str, str] = field(default_factory=dict)
    """Options that were not picked, with their choice. One key picks only one, so each is a weak no."""
    doubts: list[str] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)
    wording: dict[str, str] = field(default_factory=dict)
    on_topic: bool = False

    def firmly(self, present: bool) -> list[str]:
        """The findings known, beyond a loose match, to be present or to be absent."""
        return [
            name
            for name, known in self.findings.items()
            if known.present == present and known.origin != "near"
        ]


def gather(case: Case, base: RuleBase, system: System) -> Facts:
    """Answers outrank corrections, which outrank notes, which outrank the pump's register."""
    facts = Facts()
    typed_in = {entry.meant or entry.text: entry.units for entry in case.entries}

    def read(texts: list[str]) -> list[Understanding]:
        return [read_note(text, base, typed_in.get(text) or system) for text in texts]

    register = [entry.text for entry in case.entries if entry.kind == "register"]
    _add_read(facts, read(register), "register", base, system)
    _add_read(facts, read(case.notes_as_meant), "note", base, system)
    for entry in case.entries:
        if entry.kind == "correction" and not entry.meant:
            correction = read([entry.text])
            _drop_rivals(facts, correction[0].mentions, base)
            _add_read(facts, correction, "note", base, system)
    for entry in case.entries:
        if entry.kind == "answer":
            _add_answer(facts, entry, base)
        elif entry.kind == "reading" and entry.target in base.readings:
            _add_typed_reading(facts, entry, base, system)
    _settle_clashes(facts, base)
    return facts


def _add_read(
    facts: Facts,
    read: list[Understanding],
    origin: Literal["register", "note"],
    base: RuleBase,
    system: System,
) -> None:
    _add_mentions(facts, [mention for each in read for mention in each.mentions], origin, base)
    for each in read:
        _add_figures(facts, each, base, system)
        if origin == "note":
            facts.unread += each.unread
            facts.wording = each.wording | facts.wording
            facts.on_topic |= each.on_topic


def _drop_rivals(facts: Facts, mentions: list[Mention], base: RuleBase) -> None:
    """Forget the findings that a correction's own findings contradict."""
    said = {mention.finding for mention in mentions if mention.present}
    denied = {mention.finding for mention in mentions} - said
    rivals = {rival for name in said for rival in base.findings[name].excludes}
    for name in list(facts.findings):
        if (
            name in rivals
            or said.intersection(base.findings[name].excludes)
            or denied.intersection(base.implied[name])
        ):
            del facts.findings[name]


def _add_mentions(
    facts: Facts, mentions: list[Mention], origin: Literal["register", "note"], base: RuleBase
) -> None:
    by_finding: dict[str, list[Mention]] = {}
    for mention in sorted(mentions, key=lambda mention: (mention.near, not mention.plain, mention.quote)):
        by_finding.setdefault(mention.finding, []).append(mention)
    for finding, said in by_finding.items():
        # A register describes the pump, so a service named "vibrating screen wash" is no symptom.
        if origin == "register" and base.findings[finding].role != "context":
            continue
        yes = next((mention for mention in said if mention.present), None)
        no = next((mention for mention in said if not mention.present), None)
        if yes and no and yes.plain and no.plain and not yes.near and yes.quote != no.quote:
            facts.doubts.append(f'The notes say both "{yes.quote}" and "{no.quote}". Neither is counted.')
        elif yes and not yes.near:
            facts.findings[finding] = Known(True, origin, yes.quote)
        elif no:
            facts.findings[finding] = Known(False, origin, no.quote)
        elif yes and finding not in facts.findings:
            facts.findings[finding] = Known(True, "near", yes.quote)


def _add_figures(facts: Facts, read: Understanding, base: RuleBase, system: System) -> None:
    for figure in read.measured:
        if problem := implausible(figure.reading, figure.value, base, system):
            facts.doubts.append(f'"{figure.quote}": {problem} It is not counted.')
        else:
            facts.values[_key(figure)] = Value(figure.value, figure.quote, figure.assumption)


def _key(figure: Measured) -> str:
    return f"{figure.reading}.{figure.form}" if figure.form else figure.reading


def implausible(reading_id: str, value: float, base: RuleBase, system: System) -> str:
    """Why a figure cannot be believed, or nothing."""
    reading = base.readings[reading_id]
    if reading.plausible:
        low, high = (parse_quantity(end, reading.kind).value for end in reading.plausible)
        if not low <= value <= high:
            shown, low, high = (format_quantity(each, reading.kind, system) for each in (value, low, high))
            return f"{reading.label} cannot be {shown} (expected {low} to {high}); check the figure and unit."
    return ""


def _add_answer(facts: Facts, entry: Entry, base: RuleBase) -> None:
    facts.passed_over.update(
        (option, entry.target) for option in entry.passed_over if option in base.findings
    )
    for finding, present in entry.values.items():
        if finding not in base.findings:
            continue
        facts.findings.pop(finding, None)
        facts.skipped.discard(finding)
        if present is None and entry.target in base.choices:
            facts.skipped.add(entry.target)
            facts.unsure.add(finding)
        elif present is None:
            facts.skipped.add(finding)
        else:
            facts.findings[finding] = Known(present, "answer", asked=entry.target or finding)


def _add_typed_reading(facts: Facts, entry: Entry, base: RuleBase, system: System) -> None:
    facts.values.pop(entry.target, None)
    facts.skipped.add(entry.target)
    if not entry.text.strip():
        return
    try:
        facts.values[entry.target] = typed_reading(entry.target, entry.text, base, system)
    except CutwaterError as error:
        facts.doubts.append(f'"{entry.text}": {error} It is not counted.')


def typed_reading(reading_id: str, text: str, base: RuleBase, system: System) -> Value:
    """The answer to a question that asks for a figure. Raises CutwaterError if it cannot be one."""
    quantity = parse_quantity(text, base.readings[reading_id].kind, system)
    if problem := implausible(reading_id, quantity.value, base, system):
        raise CutwaterError(problem)
    bare = text.strip()[-1].isdigit() and not any(character.isalpha() for character in text)
    quote = f"{text.strip()} {quantity.unit}".strip() if bare else text.strip()
    return Value(quantity.value, quote, quantity.assumption or "")


_RANK = {"near": 0, "register": 1, "note": 2, "rule": 3, "answer": 4}


def _settle_clashes(facts: Facts, base: RuleBase) -> None:
    """Of two findings that cannot both hold, the better-founded one stays; equals both go."""
    found = facts.findings
    present = sorted(name for name, known in found.items() if known.present)
    pairs = {
        tuple(sorted((name, other)))
        for name in present
        for other in base.findings[name].excludes
        if other in present
    }
    # "No leak" in a note is outweighed by a leak named more exactly, but an answer is not.
    pairs.update(
        (name, general)
        for name in present
        for general in base.implied[name]
        if general in found and not found[general].present and found[general].origin == "answer"
    )
    dropped = set()
    for pair in sorted(pairs):
        ranks = [_RANK[found[name].origin] for name in pair]
        losers = [name for name, rank in zip(pair, ranks, strict=True) if rank == min(ranks)]
        dropped.update(losers)
        if min(ranks) > _RANK["register"]:
            first, second = (describe(name, found[name].present, base) for name in pair)
            outcome = "Neither is counted" if len(losers) == 2 else "Your answer is the one counted"
            facts.doubts.append(f'"{first}" does not agree with "{second}". {outcome}.')
    for name in dropped:
        del found[name]
    for name in facts.firmly(True):
        for general in base.implied[name]:
            if general in found and not found[general].present:
                del found[general]


def describe(finding: str, present: bool, base: RuleBase) -> str:
    """A finding in words."""
    label = base.findings[finding].label
    return label if present else f"Not found: {label}"
