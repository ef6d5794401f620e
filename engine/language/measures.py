"""Decide what each number in a note measures, and whether it is now, before or on the data sheet."""

import re
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from ...knowledge.diagnosis_schema import Measure
from ...knowledge.errors import CutwaterError
from ...knowledge.rulebase import RuleBase
from ..units import Hit, System, parse_quantity
from .chart import Span
from .matching import Match
from .note import Note
from .words import plain

FARTHEST_NAME = 7
FARTHEST_BARE_NAME = 3
FARTHEST_COMPARISON = 7
WORD_WORTH = 3
UNIT_ALONE_SCORE = -20


class Measured(NamedTuple):
    """A figure in SI. `form` is empty for the present value, else `before` or `rated`."""

    reading: str
    form: str
    value: float
    quote: str
    assumption: str


@dataclass
class _Number:
    hit: Hit
    span: Span
    role: str
    reading: Measure | None = None
    named: bool = False
    score: float = -1e9


def measure(
    note: Note, names: list[tuple[str, Match]], base: RuleBase, system: System
) -> tuple[list[Measured], list[Span]]:
    """The figures in a note and the spans that they used. `names` holds where each reading is named."""
    numbers = _numbers(note, base)
    by_sentence: dict[int, list[_Number]] = {}
    for number in numbers:
        by_sentence.setdefault(note.clause_at[number.span[0]].sentence, []).append(number)
    for reading_id, match in names:
        _offer(base.readings[reading_id], match, by_sentence.get(match.clauses[0].sentence, []), note)
    for first, second in zip(numbers, numbers[1:], strict=False):
        _compare(first, second, note)
    for first, second in zip(numbers[-2::-1], numbers[:0:-1], strict=False):
        _compare(second, first, note)
    grouped: dict[str, list[_Number]] = {}
    for number in numbers:
        if number.reading:
            grouped.setdefault(number.reading.id, []).append(number)
    found = [
        each for name, group in grouped.items() for each in _forms(base.readings[name], group, note, system)
    ]
    return found, [number.span for number in numbers if number.reading]


def _numbers(note: Note, base: RuleBase) -> list[_Number]:
    leading, trailing = _role_cues(base)
    numbers = []
    previous_end = 0
    in_name = {end - 1 for _, end in note.of("designation")}
    for hit, span in note.quantities:
        if span[0] in in_name and len(hit.unit or "") <= 1:
            continue
        before = plain(note.text[max(previous_end, hit.start - 60) : hit.start])
        cue = trailing.match(plain(note.text[hit.end : hit.end + 30])) or leading.search(before)
        previous_end = hit.end
        if not note.clause_at[span[0]].elsewhere or numbers:
            role = "before" if note.clause_at[span[0]].elsewhere else (cue.lastgroup or "") if cue else ""
            numbers.append(_Number(hit, span, role))
    return numbers


@cache
def _role_cues(base: RuleBase) -> tuple[re.Pattern[str], re.Pattern[str]]:
    def roles(side: str, *names: str) -> str:
        lists = ((name, base.word_lists[f"{name}-{side}"]) for name in names)
        return "|".join(rf"(?P<{name}>(?:{'|'.join(map(re.escape, words))})\b)" for name, words in lists)

    filler = "|".join(map(re.escape, base.word_lists["cue-fillers"]))
    cue = roles("leading", "change", "rated", "before", "was", "now")
    leading = rf"\b(?:{cue})(?:[\s:=~]+(?:{filler})\b)*[\s:=~]*$"
    return re.compile(leading), re.compile(rf"\s+(?:{roles('trailing', 'change', 'rated', 'before', 'now')})")


def _offer(reading: Measure, match: Match, numbers: list[_Number], note: Note) -> None:
    """Give each number to this reading if no better name for it has been seen."""
    inside = [n for n in numbers if any(start <= n.span[0] < end for start, end in match.spans)]
    words = sum(end - start for start, end in match.spans) - sum(n.span[1] - n.span[0] for n in inside)
    for number in inside or numbers:
        start, end = number.span
        gap = max(min(max(start - right, left - end) for left, right in match.spans), 0)
        clauses_on = note.clause_at[start].index - match.clauses[0].index
        if number.hit.kinds:
            fits = reading.kind in number.hit.kinds and gap <= FARTHEST_NAME and clauses_on in (0, 1)
        else:
            follows = clauses_on == 0 and (number in inside or start >= min(end for _, end in match.spans))
            fits = reading.bare is not None and gap <= FARTHEST_BARE_NAME and follows
        score = WORD_WORTH * min(words, 4) - gap - 4 * clauses_on if words else UNIT_ALONE_SCORE
        if fits and score > number.score:
            number.reading, number.score, number.named = reading, score, bool(words) and clauses_on == 0


def _compare(known: _Number, other: _Number, note: Note) -> None:
    """In "64 psi, now 16" or "27 A, plate 22", the unnamed number measures what its neighbour does."""
    if not known.reading or other.named or (other.reading and not known.named):
        return
    gap = max(other.span[0] - known.span[1], known.span[0] - other.span[1])
    sentences = abs(note.clause_at[known.span[0]].sentence - note.clause_at[other.span[0]].sentence)
    paired = other.role not in ("", "change") or (known.role in ("before", "rated") and bool(other.hit.kinds))
    if not paired or gap > FARTHEST_COMPARISON or sentences > 1:
        return
    if not other.hit.kinds or known.reading.kind in other.hit.kinds:
        other.reading, other.named = known.reading, known.named


def _forms(reading: Measure, numbers: list[_Number], note: Note, system: System) -> list[Measured]:
    unit = next((number.hit.unit for number in numbers if number.hit.unit), "")
    figures: dict[str, list[Measured]] = {}
    for number in numbers:
        try:
            if number.hit.unit:
                quantity = number.hit.to(reading.kind, system)
            else:
                quantity = parse_quantity(
                    f"{number.hit.number:f} {unit or reading.bare or ''}", reading.kind, system
                )
        except CutwaterError:
            continue
        assumed = f"read as {reading.bare}" if reading.bare and not unit else quantity.assumption or ""
        clause = note.clause_at[number.span[0]]
        figures.setdefault(number.role, []).append(
            Measured(reading.id, "", quantity.value, note.quote(clause, clause), assumed)
        )
    # "Was" is only the past tense unless something later is given.
    now = figures.get("now") or figures.get("") or figures.pop("was", [])
    if now and "now" in figures and not figures.keys() & {"before", "was"}:
        figures["before"] = figures.get("", [])
    present = [max(now, key=lambda figure: figure.value) if reading.above else now[0]] if now else []
    before = figures.get("before") or figures.get("was", [])
    return [
        *present,
        *(figure._replace(form="before") for figure in before[:1]),
        *(figure._replace(form="rated") for figure in figures.get("rated", [])[:1]),
    ]
