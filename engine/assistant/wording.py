"""Turn typed text into words, and words into the terms that articles are indexed by."""

import re
import unicodedata
from collections.abc import Iterable
from functools import cache, lru_cache
from typing import Any

from ...knowledge.articles_schema import Library, library

_WORD = re.compile(r"plan-\d\d[a-c]?|[a-z][a-z0-9]*|\d+(?:\.\d+)?[a-z0-9]*|%")
_PLAN_NUMBER = r"\d\d?(?:[a-c]\b| [bc]\b| a\b(?! [a-z]{3})|\b)"
_PLAN_JOINER = (
    r" ?(?:[,/&]|vs\.?|versus|[vn]|and|or|to|over|than|instead of"
    r"|(?:differ(?:ent)? )?from|compared? (?:to|with)) ?(?:an? )?"
)
_PLANS = re.compile(
    r"\b(?:plans?|api(?= ?\d\d[a-c]?\b)) ?[#-]?"
    rf"({_PLAN_NUMBER}(?:{_PLAN_JOINER}{_PLAN_NUMBER}(?! ?(?:psi|bar|%|f\b|c\b)))*)"
)


def plain(text: str) -> str:
    """Lower case, with no accents or apostrophes and single spaces."""
    decomposed = unicodedata.normalize("NFKD", re.sub("['’`]", "", text))
    return " ".join("".join(c for c in decomposed if not unicodedata.combining(c)).lower().split())


def split_words(text: str) -> list[str]:
    """The words of a text. Each piping plan is one word, so "plan 52 vs 53A" holds two."""
    return list(_split_words(text))


@lru_cache(maxsize=4096)
def _split_words(text: str) -> list[str]:
    # 53A to 53C are known without the word "plan", though 53 C alone could be a temperature.
    text = re.sub(r"(?<!plan )(?<!api )\b(?=53[ab]\b)", "plan ", plain(text), count=1)
    named = _PLANS.sub(lambda found: re.sub(_PLAN_NUMBER, _plan_word, found[1]), text)
    return ["percent" if word == "%" else word for word in _WORD.findall(named)]


def _plan_word(number: re.Match[str]) -> str:
    digits = number[0].rstrip(" abc")
    return f" plan-{digits:0>2}{number[0][len(digits) :].strip()} "


@lru_cache(maxsize=20_000)
def stem(word: str) -> str:
    """The word without its ending."""
    return _stemmer().stemWord(word)


@cache
def _stemmer() -> Any:
    import snowballstemmer

    return snowballstemmer.stemmer("english")


def holds(words: list[str], phrases: Iterable[str]) -> bool:
    """Whether any phrase stands among the words, as written or in the plural."""
    text = f" {' '.join(words)} "
    return any(f" {phrase} " in text or f" {phrase}s " in text for phrase in phrases)


def opening(words: list[str], phrases: Iterable[str]) -> int:
    """How many words the longest phrase that opens the message has; 0 if none does."""
    text = f"{' '.join(words)} "
    return max((len(phrase.split()) for phrase in phrases if text.startswith(f"{phrase} ")), default=0)


def word_list(name: str) -> list[str]:
    """One of the shelf's word lists."""
    return library().word_lists[name].words


class Thesaurus:
    """Maps runs of words to terms."""

    def __init__(self, shelf: Library) -> None:
        self._ignored = set(shelf.word_lists["ignored"].words)
        self._whole = set(shelf.word_lists["whole-words"].words)
        self._phrases = {
            tuple(map(self._stem, split_words(phrase))): term.id
            for term in shelf.terms.values()
            for phrase in term.words
        }
        self._longest = max(map(len, self._phrases))

    def _stem(self, word: str) -> str:
        return word.removesuffix("s").removesuffix("d") if word in self._whole else stem(word)

    def terms(self, words: list[str]) -> list[str]:
        """The terms that the words hold, each once, in order."""
        stems = [self._stem(word) for word in words]
        found = []
        start = 0
        while start < len(words):
            for length in range(min(self._longest, len(words) - start), 1, -1):
                if term := self._phrases.get(tuple(stems[start : start + length])):
                    found.append(term)
                    start += length
                    break
            else:
                if words[start] not in self._ignored:
                    found.append(self._phrases.get((stems[start],), stems[start]))
                start += 1
        return list(dict.fromkeys(found))


def thesaurus() -> Thesaurus:
    """The thesaurus of the current shelf."""
    return _thesaurus(library())


_thesaurus = cache(Thesaurus)
