"""Find what a note calls sound: "strainer clean", "alignment and oil are good", "clean strainer"."""

from collections.abc import Iterable

from .chart import Span
from .note import Note
from .words import COMMA, STOP

WORDS_BEFORE_VERDICT = 2


def called_sound(note: Note, subjects: Iterable[str]) -> list[tuple[str, Span]]:
    """Each of the terms in `subjects` that is called sound, with the span of the statement."""
    verdicts = note.of("fine")
    if not verdicts:
        return []
    ending: dict[int, list[tuple[int, str]]] = {}
    for term in subjects:
        for start, end in note.of(term):
            ending.setdefault(end, []).append((start, term))
    states = {index for start, end in note.conditions for index in range(start, end)}
    nouns = {start for start, _ in note.parts + note.conditions}
    in_part = {index for start, end in note.parts for index in range(start, end)}
    joins, qualifiers = note.starts("join"), note.starts("qualifier")
    found = []
    for start, end in verdicts:
        clause = note.clause_at[start]
        if (
            start in note.negated_by
            or clause.hedged
            or clause.unchecked
            or clause.elsewhere
            or end in qualifiers
        ):
            continue
        position = start
        # A colon may stand between a thing and its verdict.
        if start == clause.start and start and note.text[note.tokens[start - 1].start] in ": ":
            position -= note.stems[start - 1] == COMMA
        for _ in range(WORDS_BEFORE_VERDICT):
            if (
                position in ending
                or position <= clause.start
                or position - 1 in states
                or position - 1 in in_part
            ):
                break
            position -= 1
        if position in ending and end not in nouns:
            while position in ending:
                first = min(ending[position])[0]
                found += [(term, (first, end)) for at, term in ending[position] if at == first]
                position = first - 1 if first - 1 in joins else -1
        elif start == clause.start:
            last = clause.end - (note.stems[clause.end - 1] in (COMMA, STOP))
            found += [(term, (start, last)) for at, term in ending.get(last, ()) if at == end]
    return found
