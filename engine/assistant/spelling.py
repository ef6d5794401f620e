"""Mend misspelt words, leaving real ones alone: "cavatation" is cavitation, but "truck" is not "track"."""

import re
from functools import cache

from rapidfuzz import process
from rapidfuzz.distance import OSA

from ...knowledge.articles_schema import library
from ...knowledge.diagnosis_schema import Spelling
from ...knowledge.shelf import ROOT, Shelf, read_shelf
from ..units import unit_kinds
from .wording import stem

_ENGLISH = ROOT / "diagnosis" / "vocabulary" / "english.txt"


@cache
def _english() -> frozenset[str]:
    return frozenset(_ENGLISH.read_text("utf-8").split())


@cache
def _note_shorthand(shelf: Shelf) -> dict[str, str]:
    spellings = shelf.items("spellings", Spelling).values()
    return {written.lower(): one.means or one.id for one in spellings for written in one.written}


class Speller:
    """Corrects toward a vocabulary, given as each word's count. It is stricter about `chemicals`."""

    def __init__(self, counts: dict[str, int], chemicals: set[str]) -> None:
        self._counts = counts
        self._chemicals = chemicals
        self._words = [word for word, count in counts.items() if count and word.isalpha()]

    def mend(self, text: str) -> str:
        """The text with each misspelt word replaced, and all else as typed."""
        for meaning, shortcuts in library().shorthand.items():
            written = "|".join(map(re.escape, shortcuts.words))
            text = re.sub(rf"(?i)(?<![\w/])(?:{written})(?!\w)", meaning.replace("-", " "), text)
        return re.sub(r"(?<![\w'’/-])[A-Za-z]{3,24}(?![\w'’]|-\d)", lambda word: self._mend(word[0]), text)

    def _mend(self, typed: str) -> str:
        word = typed.lower()
        if word in self._counts or word in _english() or stem(word) in self._counts or unit_kinds(word):
            return typed
        if (spelt_out := _note_shorthand(read_shelf("diagnosis")).get(word)) or len(word) < 4:
            return spelt_out or typed
        return self._nearest(word, 1) or self._split(word) or self._further(word) or typed

    def _further(self, word: str) -> str | None:
        return self._nearest(word, 3 if len(word) > 10 else 2) if len(word) > 5 else None

    def _nearest(self, word: str, edits: int) -> str | None:
        near = process.extract(word, self._words, scorer=OSA.distance, score_cutoff=edits, limit=12)
        # Past one slip, only a word that sounds the same will do, unless the word is long.
        ranked = [
            (distance, _sound(other) != _sound(word), other[0] != word[0], -self._counts[other], other)
            for other, distance, _ in near
            if distance == 1
            or _sound(other) == _sound(word)
            or (distance == 2 and len(word) > 7 and other[0] == word[0])
            if other not in self._chemicals or _is_same_chemical(word, other)
        ]
        return min(ranked)[-1] if ranked else None

    def _split(self, word: str) -> str | None:
        for cut in range(3, len(word) - 2):
            if min(self._counts.get(word[:cut], 0), self._counts.get(word[cut:], 0)) > 3:
                return f"{word[:cut]} {word[cut:]}"
        return None


def _is_same_chemical(word: str, name: str) -> bool:
    """Ethanal is not ethanol, nor butene butane: one changed letter in the ending makes another liquid."""
    other_ending = len(word) == len(name) and word[-3:] != name[-3:] and sorted(word) != sorted(name)
    return OSA.distance(word, name) == 1 and not (
        other_ending and re.search("(?:[aeyo]ne|al|ol|i[dt]e|ate)$", word)
    )


def _sound(word: str) -> str:
    """The consonants, as they are heard."""
    for spelt, heard in (
        ("ph", "f"),
        ("[ts]ion", "shn"),
        ("c(?=[eiy])|z", "s"),
        ("ck|c|q", "k"),
        ("[aeiouy]", ""),
    ):
        word = re.sub(spelt, heard, word)
    return re.sub(r"(.)\1+", r"\1", word)
