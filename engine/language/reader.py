"""Read one note: what it says is there, what it says is not, its figures, and what was not understood."""

from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import groupby
from typing import NamedTuple

from ...knowledge.errors import CutwaterError
from ...knowledge.rulebase import RuleBase
from ..units import System
from .chart import Span
from .features import features
from .matching import Match, matches
from .measures import Measured, measure
from .note import Clause, Note
from .phrasebook import phrasebook
from .soundness import called_sound
from .words import COMMA, STOP

MAX_NOTE_CHARACTERS = 20_000
# A clause with this few words beyond the match says nothing that could reconcile it with its opposite.
PLAIN_STATEMENT_SPARE_WORDS = 1


class Mention(NamedTuple):
    """A finding said to be present or absent."""

    finding: str
    present: bool
    quote: str
    near: bool = False
    plain: bool = False
    """Said with no place or time that might limit it."""
    pattern: str = ""


@dataclass(frozen=True)
class Understanding:
    """All that was read from a note."""

    mentions: list[Mention]
    measured: list[Measured]
    unread: list[str]
    wording: dict[str, str]
    """The note's words, word pairs and terms, each with the text that it came from."""
    on_topic: bool
    sentences: dict[str, set[str]]
    """The cues of each sentence, by its text."""


@lru_cache(maxsize=256)
def read_note(text: str, base: RuleBase, system: System = "us") -> Understanding:
    """Understand a note. Bare numbers are read in the units of `system`."""
    if len(text) > MAX_NOTE_CHARACTERS:
        raise CutwaterError(f"the note is over the limit of {MAX_NOTE_CHARACTERS:,} characters; split it")
    book = phrasebook(base)
    note = Note(text, book)
    mentions: list[Mention] = []
    names: list[tuple[str, Match]] = []
    used: list[Span] = []
    for pattern in book.candidates(note.spans):
        for match in matches(pattern, note):
            if pattern.purpose == "reads":
                names += [] if match.clauses[0].unchecked else [(pattern.target, match)]
            elif mention := _mention(pattern.purpose, pattern.target, match, note, base):
                mentions.append(mention._replace(pattern=pattern.text))
                used += match.spans
    subjects = _subjects(base)
    sound = called_sound(note, subjects.keys())
    for term, span in sound:
        quote = note.quote(note.clause_at[span[0]], note.clause_at[span[1] - 1])
        mentions += [Mention(finding, False, quote, pattern=f"${term} is fine") for finding in subjects[term]]
        used.append(span)
    measured, figure_spans = measure(note, names, base, system)
    states_something = bool(note.conditions) and any(
        start not in note.negated_by for start, _ in note.conditions
    )
    wording, cues_of = features(note, [span for _, span in sound])
    sentences = [list(run) for _, run in groupby(note.clauses, lambda clause: clause.sentence)]
    return Understanding(
        mentions=mentions,
        measured=measured,
        unread=_unread(note, used + figure_spans),
        wording=wording,
        on_topic=bool(note.parts) and states_something,
        sentences={note.quote(run[0], run[-1]): cues_of.get(run[0].sentence, set()) for run in sentences},
    )


@cache
def _subjects(base: RuleBase) -> dict[str, list[str]]:
    """For each term, the findings that are absent when it is called sound."""
    subjects: dict[str, list[str]] = {}
    for finding in base.findings.values():
        for term in finding.about:
            subjects.setdefault(term, []).append(finding.id)
    return subjects


def _mention(purpose: str, finding: str, match: Match, note: Note, base: RuleBase) -> Mention | None:
    clause = match.clauses[0]
    doubtful = match.loose or any(each.hedged for each in match.clauses)
    present = purpose != "denies" and not match.negated
    if not present and (
        doubtful or clause.elsewhere or purpose == "hints" or (purpose == "denies" and match.negated)
    ):
        return None
    if not present and clause.at_times and base.findings[finding].role == "effect":
        return None
    if present and base.parts[base.findings[finding].part].heed_hedges:
        doubtful = match.loose
    elif any(each.unchecked for each in match.clauses):
        return None
    ordered = sorted(
        {each.index for each in match.clauses} | {note.clause_at[span[0]].index for span in match.spans}
    )
    # Neighbouring clauses are quoted as one run.
    runs = [
        [index for _, index in run] for _, run in groupby(enumerate(ordered), lambda pair: pair[1] - pair[0])
    ]
    quote = " ... ".join(note.quote(note.clauses[run[0]], note.clauses[run[-1]]) for run in runs)
    matched = sum(end - start for start, end in match.spans if start >= clause.start) + match.negated
    plain = len(ordered) == 1 and _word_count(clause, note) - matched <= PLAIN_STATEMENT_SPARE_WORDS
    return Mention(finding, present, quote, doubtful or purpose == "hints", plain)


def _word_count(clause: Clause, note: Note) -> int:
    return sum(stem not in (COMMA, STOP) for stem in note.stems[clause.start : clause.end])


def _unread(note: Note, used: list[Span]) -> list[str]:
    understood = {note.clause_at[index].index for start, end in used for index in range(start, end)}
    runs = groupby(note.clauses, lambda clause: (clause.index in understood, clause.sentence))
    unread = [list(run) for (is_understood, _), run in runs if not is_understood]
    return [note.quote(run[0], run[-1]) for run in unread if any(_word_count(clause, note) for clause in run)]
