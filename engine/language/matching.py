"""Match a pattern against a parsed note."""

from bisect import bisect_left
from collections.abc import Iterator
from typing import NamedTuple

from .chart import Span
from .note import Clause, Note
from .phrasebook import Pattern

FARTHEST_SLOT = 9
FARTHEST_FIRM_SLOT = 6
# A new sentence that states its condition this soon has no subject of its own: "Bearing out. Badly pitted."
WORDS_BEFORE_BARE_STATE = 1
Slots = list[tuple[str, str]]


class Match(NamedTuple):
    """Where a pattern's slots stand. It is `loose` when the state may belong to something else."""

    clauses: list[Clause]
    spans: list[Span]
    negated: bool
    loose: bool


def matches(pattern: Pattern, note: Note) -> Iterator[Match]:
    """Each place where the pattern holds. Only a pattern of one group can come back `negated`."""
    (_, first), *others = pattern.groups
    found = list(_group_matches(first, note))
    if not found or not others:
        yield from found
        return
    companions = []
    for anywhere, slots in others:
        forbidden = all(mode == "missing" for mode, _ in slots)
        sought = [("said", symbol) for _, symbol in slots] if forbidden else slots
        held = [match for match in _group_matches(sought, note) if not match.negated]
        companions.append((anywhere, forbidden, held))
    denies = all(forbidden for _, forbidden, _ in companions)
    for match in found:
        if (denies or not match.negated) and (whole := _joined(match, companions)):
            yield whole


def _joined(match: Match, companions: list[tuple[bool, bool, list[Match]]]) -> Match | None:
    sentence = match.clauses[0].sentence
    for anywhere, forbidden, held in companions:
        position = bisect_left(held, match.clauses[0].index, key=lambda other: other.clauses[0].index)
        near = [
            other
            for other in held[max(position - 2, 0) : position + 3]
            if (anywhere or abs(other.clauses[0].sentence - sentence) <= 1)
            and (forbidden or other.spans[0] not in match.spans)
        ]
        if bool(near) == forbidden:
            return None
        if near:
            best = min(near, key=lambda other: (other.loose, abs(other.spans[0][0] - match.spans[0][0])))
            match = Match(
                match.clauses + best.clauses, match.spans + best.spans, False, match.loose or best.loose
            )
    return match


def _group_matches(slots: Slots, note: Note) -> Iterator[Match]:
    wanted = [(mode, symbol) for mode, symbol in slots if mode != "missing"]
    unwanted = [symbol for mode, symbol in slots if mode == "missing"]
    # A part may be carried from an earlier clause, so any slot can be the one that is in this clause.
    indexes = {note.clause_at[start].index for _, symbol in wanted for start, _ in note.spans[symbol]}
    for index in sorted(indexes):
        clause = note.clauses[index]
        if any(_is_said(symbol, clause, note) for symbol in unwanted):
            continue
        if match := _clause_match(wanted, clause, note):
            yield match


def _is_said(symbol: str, clause: Clause, note: Note) -> bool:
    spans = note.within(symbol, clause.start, clause.end) + _carried(symbol, clause, note)
    return any(start not in note.negated_by for start, _ in spans)


def _carried(symbol: str, clause: Clause, note: Note) -> list[Span]:
    return [
        span for part in clause.topic for span in note.within(symbol, part[0], part[0] + 1) if span == part
    ]


def _clause_match(slots: Slots, clause: Clause, note: Note) -> Match | None:
    options, carried = [], []
    for mode, symbol in slots:
        spans = note.within(symbol, clause.start, clause.end)
        if mode == "negated":
            spans = [span for span in spans if span[0] in note.negated_by]
        if spans:
            options.append((mode, spans))
        elif mode == "said" and (earlier := _carried(symbol, clause, note)):
            carried.append(earlier[0])
        else:
            return None
    if not options:
        return None
    best = None
    for anchor in options[0][1]:
        chosen = _nearest(anchor, [spans for _, spans in options[1:]])
        if chosen is None:
            continue
        # A negator inside a matched phrase, as in "no drip", is part of its meaning.
        negators = [
            note.negated_by.get(span[0])
            for span, (mode, _) in zip(chosen, options, strict=True)
            if mode == "said"
        ]
        negated = any(
            at is not None and not any(start <= at < end for start, end in chosen) for at in negators
        )
        adrift = bool(carried) and clause.fresh and min(chosen)[0] - clause.start > WORDS_BEFORE_BARE_STATE
        match = Match([clause], chosen + carried, negated, adrift or _held_apart(chosen, clause, note))
        if best is None or (match.loose, match.negated) < (best.loose, best.negated):
            best = match
    return best


def _nearest(anchor: Span, options: list[list[Span]]) -> list[Span] | None:
    """For each further slot, its span nearest to those chosen that overlaps none of them."""
    chosen = [anchor]
    for spans in options:
        gaps = [
            (min(max(start - right, left - end) for left, right in chosen), -end, start)
            for start, end in spans
        ]
        gap, end, start = min((each for each in gaps if each[0] >= 0), default=(FARTHEST_SLOT + 1, 0, 0))
        if gap > FARTHEST_SLOT:
            return None
        chosen.append((start, -end))
    return chosen


def _held_apart(chosen: list[Span], clause: Clause, note: Note) -> bool:
    """Whether, as in "bearing cover off and the gasket split", the state may belong to another part."""
    if len(chosen) != 2:
        return False
    (left, right), parts = sorted(chosen), clause.parts
    named = [span for span in chosen if span in parts]
    if len(named) != 1:
        return False
    events = note.within("$another-event", left[1], right[0])
    if right[0] - left[1] > FARTHEST_FIRM_SLOT or (events and not set(chosen).isdisjoint(note.conditions)):
        return True
    joins = note.starts("join") | note.starts("or")
    attached = set(range(named[0][0], named[0][1]))
    for start, end in parts if named[0] == left else reversed(parts):
        if start < left[1] and end <= left[1] or start >= right[0]:
            continue
        neighbours = {start - 1 - (start - 1 in joins), start, end - 1, end + (end in joins)}
        if neighbours & attached:
            attached.update(range(start, end))
        elif left[1] <= start and end <= right[0]:
            return True
    return False
