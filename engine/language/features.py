"""A note's wording as a bag of cues: stems, pairs of stems, terms, and parts with their states."""

from .chart import Span
from .note import Note
from .words import COMMA, STOP

NUMBER = "#"


def features(note: Note, sound: list[Span]) -> tuple[dict[str, str], dict[int, set[str]]]:
    """Each cue with the typed words that gave it, and the cues of each sentence.

    What is negated or called sound starts with `no:`.
    """
    denied = set(note.negated_by) | {index for start, end in sound for index in range(start, end)}
    stems = [NUMBER if stem[0].isdigit() and not stem.endswith("x") else stem for stem in note.stems]
    found: dict[str, str] = {}
    by_sentence: dict[int, set[str]] = {}

    def add(cue: str, start: int, end: int) -> None:
        typed = note.text[note.tokens[start].start : note.tokens[end - 1].end]
        cue = f"no:{cue}" if start in denied else cue
        found.setdefault(cue, typed)
        by_sentence.setdefault(note.clause_at[start].sentence, set()).add(cue)

    for index, stem in enumerate(stems):
        if stem in (COMMA, STOP):
            continue
        if stem != NUMBER and stem[0] != STOP:
            add(stem, index, index + 1)
        if index + 1 < len(stems) and stems[index + 1] not in (COMMA, STOP):
            add(f"{stem} {stems[index + 1]}", index, index + 2)
    parts: dict[int, list[tuple[str, Span]]] = {}
    for symbol, kind in note.terms.items():
        for span in note.spans[symbol]:
            add(symbol, *span)
            if kind == "part":
                parts.setdefault(note.clause_at[span[0]].index, []).append((symbol, span))
    for symbol, kind in note.terms.items():
        for span in note.spans[symbol] if kind == "condition" else ():
            clause = note.clause_at[span[0]]
            holder = note.clause_at[clause.topic[0][0]] if clause.topic else clause
            for part, _ in parts.get(holder.index, ()):
                add(f"{part} {symbol}", *span)
    return found, by_sentence
