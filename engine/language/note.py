"""The shape of one note: its sentences and clauses, what is negated, and what "it" stands for."""

import re
from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field

from ...knowledge.syntax import NUMBER_TERM, QUANTITY_TERM_PREFIX
from ..units import Hit, find_quantities
from .chart import Span
from .phrasebook import Phrasebook
from .words import COMMA, STOP

NEGATION_REACH = 4
LIST_ITEM_LENGTH = 3
# Unpunctuated text is cut at these lengths, which keeps matching linear in the note's length.
LONGEST_CLAUSE = 40
CLAUSES_IN_A_SENTENCE = 16
_CLAUSE_FLAGS = {
    "hedge": "hedged",
    "unchecked": "unchecked",
    "other-pump": "elsewhere",
    "at-times": "at_times",
}


@dataclass
class Clause:
    """A run of tokens that says one thing."""

    index: int
    start: int
    end: int
    sentence: int
    parts: list[Span] = field(default_factory=list)
    topic: list[Span] = field(default_factory=list)
    """The parts last named, when this clause names none."""
    hedged: bool = False
    unchecked: bool = False
    elsewhere: bool = False
    """It speaks of another pump."""
    at_times: bool = False
    """What it says held only at some times, or in the past."""
    fresh: bool = False
    """Its topic is from the sentence before, and no pronoun ties the two."""


class Note:
    """A note, parsed."""

    def __init__(self, text: str, book: Phrasebook) -> None:
        self.text = text
        self.tokens = book.words.tokens(text)
        self.stems = [token.stem for token in self.tokens]
        self.quantities = self._quantities()
        numbers = {
            start: [(f"${NUMBER_TERM}", end), *((_quantity_term(kind), end) for kind in hit.kinds)]
            for hit, (start, end) in self.quantities
        }
        self.spans = book.spans(self.stems, numbers)
        self.terms = {symbol: book.kinds[symbol] for symbol in sorted(book.kinds.keys() & self.spans.symbols)}
        self.parts, self.conditions = self._of_kind("part"), self._of_kind("condition")
        self.clauses = self._clauses()
        self.clause_at = [clause for clause in self.clauses for _ in range(clause.start, clause.end)]
        self._describe_clauses(book.pronouns)
        self.negated_by = self._negations()

    def of(self, term: str) -> list[Span]:
        """Where a term of the vocabulary stands."""
        return self.spans[f"${term}"]

    def starts(self, term: str) -> set[int]:
        """Where a term begins."""
        return {start for start, _ in self.of(term)}

    def within(self, symbol: str, start: int, end: int) -> list[Span]:
        """The spans of a symbol that begin from `start` up to `end`."""
        spans = self.spans[symbol]
        return spans[bisect_left(spans, (start, 0)) : bisect_left(spans, (end, 0))]

    def quote(self, first: Clause, last: Clause) -> str:
        """The user's words, from one clause to another."""
        start = self.tokens[first.start - 1].end if first.start else 0
        end = self.tokens[last.end].start if last.end < len(self.tokens) else len(self.text)
        if self.stems[last.end - 1] in (COMMA, STOP):
            end = self.tokens[last.end - 1].start
        return " ".join(self.text[start:end].split())

    def _quantities(self) -> list[tuple[Hit, Span]]:
        starts, ends = [token.start for token in self.tokens], [token.end for token in self.tokens]
        found = [
            (hit, (bisect_right(ends, hit.start), bisect_left(starts, hit.end)))
            for hit in find_quantities(self.text)
        ]
        for _, (start, end) in found:
            for index in range(start, end):
                # The marks inside "5 bar (g)" or "9 in. Hg" end nothing.
                if self.stems[index] in (COMMA, STOP):
                    self.stems[index] = "°"
        return [(hit, span) for hit, span in found if span[0] < span[1]]

    def _of_kind(self, kind: str) -> list[Span]:
        return sorted(
            {span for symbol, its in self.terms.items() if its == kind for span in self.spans[symbol]}
        )

    def _clauses(self) -> list[Clause]:
        breaks, continuations = self.starts("clause-break"), self.starts("continuation")
        part_starts = {start for start, _ in self.parts}
        part_ends = {end for _, end in self.parts}
        in_part = {index for start, end in self.parts for index in range(start + 1, end)}
        states = self.conditions + self.of("fine")
        state_starts, state_ends = {start for start, _ in states}, {end for _, end in states}
        described = {start for start, end in self.parts if end in state_starts}
        joins = self.starts("join")
        clauses: list[Clause] = []
        start = sentence = sentence_start = 0
        named_part = False
        for index, stem in enumerate([*self.stems, STOP]):
            end = None
            if stem == STOP or (stem == COMMA and index + 1 not in continuations):
                end = min(index + 1, len(self.stems))
            elif index in breaks or index - start >= LONGEST_CLAUSE:
                end = index
            elif named_part and index not in part_ends and index not in in_part:
                # "bearing hot and seal leaks" and "bearing hot seal leaks" each say two things.
                joined = index in joins and not part_starts.isdisjoint((index + 1, index + 2))
                end = index if joined or (index in described and index in state_ends) else None
            if end is not None and end > start:
                clauses.append(Clause(len(clauses), start, end, sentence))
                start, named_part = end, False
            if stem == STOP or len(clauses) - sentence_start >= CLAUSES_IN_A_SENTENCE:
                sentence, sentence_start = sentence + 1, len(clauses)
            named_part = named_part or index in part_starts
        return clauses

    def _describe_clauses(self, pronouns: frozenset[str]) -> None:
        for span in self.parts:
            self.clause_at[span[0]].parts.append(span)
        for term, flag in _CLAUSE_FLAGS.items():
            for start in self.starts(term):
                setattr(self.clause_at[start], flag, True)
        last_named, machines = None, self.starts("whole-machine")
        for clause in self.clauses:
            mark = self.tokens[clause.end - 1]
            clause.hedged |= mark.stem == STOP and "?" in self.text[mark.start : mark.end]
            if clause.parts:
                last_named = clause
            elif clause.start in machines:
                last_named = None
            elif last_named and clause.sentence - last_named.sentence <= 1:
                clause.topic = last_named.parts
                clause.fresh = clause.sentence > last_named.sentence and pronouns.isdisjoint(
                    re.findall(r"[a-z]+", self.quote(clause, clause).lower())
                )

    def _negations(self) -> dict[int, int]:
        """For each negated token, where its negator stands."""
        negated: dict[int, int] = {}
        scope_ends, list_joins = self.starts("negation-end"), self.starts("or")
        for start, end in self.of("negator"):
            reach = NEGATION_REACH
            for index in range(end, min(end + LONGEST_CLAUSE, len(self.stems))):
                if index in list_joins or (
                    self.stems[index] == COMMA and self._list_goes_on(index, list_joins)
                ):
                    reach = NEGATION_REACH
                    continue
                if not reach or self.stems[index] in (COMMA, STOP) or (index in scope_ends and index > end):
                    break
                negated[index] = start
                reach -= 1
        for start, _ in self.of("negator-after"):
            clause = self.clause_at[start]
            if clause.start == start and clause.index and self.stems[start - 1] == COMMA:
                clause = self.clauses[clause.index - 1]
            negated.update(dict.fromkeys(range(max(clause.start, start - NEGATION_REACH), start), start))
        return negated

    def _list_goes_on(self, comma: int, list_joins: set[int]) -> bool:
        """Whether a comma is one of those in "no rust, pitting or scoring"."""
        item_length = 0
        for index in range(comma + 1, min(comma + LONGEST_CLAUSE, len(self.stems))):
            if index in list_joins:
                return True
            item_length = 0 if self.stems[index] == COMMA else item_length + 1
            if self.stems[index] == STOP or item_length >= LIST_ITEM_LENGTH:
                break
        return False


def _quantity_term(kind: str) -> str:
    return f"${QUANTITY_TERM_PREFIX}{kind.replace('_', '-')}"
