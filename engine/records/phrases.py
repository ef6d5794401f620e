"""Find known phrases in a work order, through its shorthand, slips and run-together words."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cache, lru_cache
from itertools import product
from typing import Any, NamedTuple

import snowballstemmer
from rapidfuzz import process
from rapidfuzz.distance import OSA

_TOKEN = re.compile(r"[^\W_]+(?:['/&+][^\W\d_]+)*|[,;.:!?()]")
_INTERVAL = re.compile(r"\b\d{1,3} ?(?:w|wk|wks|mth|mths|y|yr)\b|\b\d{3,5} ?(?:h|hr)\b|^\d\d?m\b")
_LABELS = ""
"""The key under which a node of the phrase tree keeps what a phrase that ends there means."""


class Match(NamedTuple):
    """A phrase's place among the words, and the labels that it was entered under."""

    start: int
    end: int
    labels: list[str]


class PhraseFinder:
    """A tree of phrases by word stem. `shorthand` maps a form to what it means."""

    def __init__(
        self,
        phrases: Mapping[str, Iterable[str]],
        shorthand: Mapping[str, str],
        filler: Iterable[str],
        correct: Iterable[str],
        unstemmed: Iterable[str],
    ) -> None:
        self._stemmer = snowballstemmer.stemmer("english")
        self._unstemmed = set(unstemmed)
        self._filler, self._correct = set(filler), set(correct)
        self._shorthand = {form: means for form, means in shorthand.items() if _TOKEN.fullmatch(form)}
        self._spaced = {form: means for form, means in shorthand.items() if form not in self._shorthand}
        forms = "|".join(map(re.escape, sorted(self._spaced, key=len, reverse=True)))
        self._spaced_form = re.compile(rf"\b(?:{forms})\b")
        self._tree: dict[str, Any] = {}
        self._known: set[str] = set()
        self._learn = cache(self._learn_word)
        self._spellings: dict[str, dict[str, str]] = defaultdict(dict)
        for label, entries in phrases.items():
            for phrase in entries:
                self._enter(phrase.casefold(), label)
        self._read = lru_cache(200_000)(self._read_word)

    def find(self, text: str) -> list[Match]:
        """Every phrase, in order of its start, and the longest first."""
        text = _INTERVAL.sub(" interval ", text.casefold().replace("’", "'"))
        text = self._spaced_form.sub(lambda form: self._spaced[form[0]], text)
        stems = [stem for token in _TOKEN.findall(text) for stem in self._read(token)]
        matches = []
        for start, stem in enumerate(stems):
            node, end, position = self._tree.get(stem), start + 1, len(matches)
            while node:
                if _LABELS in node:
                    matches.insert(position, Match(start, end, node[_LABELS]))
                node = node.get(stems[end]) if end < len(stems) else None
                end += 1
        return matches

    def _stem(self, word: str) -> str:
        return word if word in self._unstemmed else self._stemmer.stemWord(word)

    def _enter(self, phrase: str, label: str) -> None:
        slots = [[self._learn(word) for word in slot.split("|")] for slot in self._words(phrase)]
        # "Won't" denies like "not", but only "won't run" means a failure to start.
        for stems in product(*([*slot, "wont"] if "not" in slot else slot for slot in slots)):
            node = self._tree
            for stem in stems:
                node = node.setdefault(stem, {})
            node.setdefault(_LABELS, []).append(label)

    def _words(self, phrase: str) -> list[str]:
        phrase = self._spaced_form.sub(lambda form: self._spaced[form[0]], phrase)
        words = (word for slot in phrase.split() for word in self._shorthand.get(slot, slot).split())
        return [word for word in words if word not in self._filler]

    def _learn_word(self, word: str) -> str:
        stem = self._stem(self._shorthand.get(word, word))
        self._known.add(stem)
        root = re.sub("(?:ed|ing|ion|e)$", "", word)
        for spelling in (word, root + "ing", root + "ed", root + "e"):
            self._spellings[spelling[:1]].setdefault(spelling, stem)
        return stem

    def _read_word(self, word: str) -> tuple[str, ...]:
        if word in self._shorthand:
            return tuple(map(self._stem, self._shorthand[word].split()))
        if word in self._filler:
            return ()
        if len(pieces := re.split("['/&+]", word)) > 1:
            return tuple(stem for piece in pieces for stem in self._read(piece))
        if not word.isalpha() or len(word) > 30:
            return (word,)
        stem = self._stem(word)
        if stem in self._known or word in self._correct or len(word) < 6:
            return (stem,)
        return self._mend(word) or (stem,)

    def _mend(self, word: str) -> tuple[str, ...]:
        spellings = self._spellings.get(word[0], {})
        if (doubled := re.sub("(.)(ed|ing)$", r"\1\1\2", word)) in spellings:
            return (spellings[doubled],)
        slips = 1 if len(word) < 10 else 2
        if near := process.extractOne(word, list(spellings), scorer=OSA.distance, score_cutoff=slips):
            return (spellings[near[0]],)
        for cut in range(len(word) - 2, 2, -1):
            first, rest = word[:cut], word[cut:]
            if first in spellings and (
                cut >= 7 or rest in self._filler or rest in self._spellings.get(rest[0], ())
            ):
                return (spellings[first], *self._read(rest))
        return ()
