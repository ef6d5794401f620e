"""From typed text to stems: shorthand, typos, word endings and the little words that carry nothing."""

import re
import unicodedata
from collections.abc import Iterable
from functools import cache, lru_cache
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA
from snowballstemmer.english_stemmer import EnglishStemmer

from ...knowledge.rulebase import RuleBase
from ...knowledge.shelf import ROOT

COMMA, STOP = ",", "."
_LETTER = r"[^\W\d_]"
_PIECES = re.compile(
    rf"(?P<word>\b[a-z]/[a-z]?(?!{_LETTER})|\d+(?:[.,/]\d+)*(?:[x×](?!{_LETTER}))?|(?<!\w)\.\d+"
    rf"|\b[a-z]{{1,2}}\d\b|{_LETTER}+(?:['’`]{_LETTER}+)*|[%°&@+])"
    r"|(?P<stop>[.!?;\n]+)|(?P<comma>[,:()\[\]—]|\s[-–/]+\s)",
    re.IGNORECASE,
)
_SHORTEST_TYPO = 4
_TWO_SLIPS_FROM = 9
_LONGEST_WORD = 30


class Token(NamedTuple):
    """A stem, `COMMA` or `STOP`, and where it was typed."""

    stem: str
    start: int
    end: int


class Words:
    """Turns text into tokens. Patterns and notes go through the same steps, so they meet."""

    def __init__(self, base: RuleBase, vocabulary: Iterable[str] = ()) -> None:
        self._spellings = {
            written: (item.means if item.means is not None else item.id).split()
            for item in base.spellings.values()
            for written in item.written
        }
        self._dropped = frozenset(base.word_lists["dropped"])
        self._unstemmed = frozenset(base.word_lists["unstemmed"])
        # Patterns are read with no vocabulary, so that their words are never corrected.
        self._vocabulary = frozenset([*vocabulary, *base.word_lists["not-typos"]] if vocabulary else [])
        self._by_initial: dict[str, list[str]] = {}
        for word in sorted(self._vocabulary):
            self._by_initial.setdefault(word[0], []).append(word)
        self.stems = lru_cache(maxsize=20_000)(self._stems)

    def tokens(self, text: str) -> list[Token]:
        """The stems and punctuation of a text."""
        pieces = [(match.lastgroup, plain(match.group()), *match.span()) for match in _PIECES.finditer(text)]
        tokens: list[Token] = []
        index = 0
        while index < len(pieces):
            kind, word, start, end = pieces[index]
            index += 1
            if kind != "word":
                tokens.append(Token(STOP if kind == "stop" else COMMA, start, end))
                continue
            if index < len(pieces) and (pair := f"{word} {pieces[index][1]}") in self._spellings:
                word, end = pair, pieces[index][3]
                index += 1
            tokens += [Token(stem, start, end) for stem in self.stems(word)]
        return tokens

    def _stems(self, word: str) -> tuple[str, ...]:
        if word not in self._spellings:
            word = self._corrected(word.removesuffix("'s").replace("'", ""))
        meant = self._spellings.get(word, [word])
        return tuple(self._stem(each) for each in meant if each not in self._dropped)

    def _stem(self, word: str) -> str:
        if word in self._unstemmed or len(word) > _LONGEST_WORD:
            return word
        if word.removesuffix("s") in self._unstemmed:
            return word.removesuffix("s")
        # The stemmer cuts "scuffed" to "scuf" but leaves "scuff".
        return re.sub(r"(?<=..)([bdfgmnprt])\1$", r"\1", EnglishStemmer().stemWord(word))

    def _corrected(self, word: str) -> str:
        """The nearest known word, for one that is neither known nor ordinary English."""
        candidates = self._by_initial.get(word[:1])
        if not candidates or not _SHORTEST_TYPO <= len(word) <= _LONGEST_WORD or not word.isalpha():
            return word
        if word in self._spellings or self._is_known(word):
            return word
        slips = 2 if len(word) >= _TWO_SLIPS_FROM else 1
        near = process.extract(word, candidates, scorer=OSA.distance, score_cutoff=slips, limit=None)
        # A dropped letter is the commonest slip, so the longer of two equally near words wins.
        return min(near, key=lambda hit: (hit[1], -len(hit[0])))[0] if near else word

    def _is_known(self, word: str) -> bool:
        """Whether it is a word of the vocabulary or of English, or a regular form of one."""
        roots = {word, word.removesuffix("s")}
        if root := re.fullmatch(r"(.{4,}?)(?:ed|ing|er|ers)", word):
            roots |= {root[1], root[1] + "e", re.sub(r"(.)\1$", r"\1", root[1])}
        roots |= {root.removeprefix("re") for root in roots if len(root) > 5 and root != word}
        return not (self._vocabulary.isdisjoint(roots) and _english().isdisjoint(roots))


def plain(text: str) -> str:
    """Lower case, without accents, and with one kind of apostrophe."""
    if not text.isascii():
        text = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return text.lower().replace("’", "'").replace("`", "'").replace("×", "x")


def vocabulary_of(texts: Iterable[str], base: RuleBase) -> list[str]:
    """The words in `texts`, with every ordinary form of each, as targets for the correction of typos."""
    words = {word for text in texts for word in re.findall(r"[a-z]{4,}", text.lower())}
    words.update(
        word for item in base.spellings.values() for word in (item.id, *item.written) if word.isalpha()
    )
    forms = {
        stem + ending
        for word in words
        for stem in (word, word.removesuffix("e"), word + word[-1])
        for ending in ("s", "es", "ed", "ing", "ly", "er")
    }
    return sorted(word for word in words | (forms & _english()) if len(word) >= _SHORTEST_TYPO)


@cache
def _english() -> frozenset[str]:
    return frozenset((ROOT / "diagnosis/vocabulary/english.txt").read_text("utf-8").split())
