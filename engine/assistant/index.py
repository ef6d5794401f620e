"""Rank entries against a question's terms.

Three things count: how closely one of an entry's ways of asking matches the question, how much of the
question the entry covers at all, and how much a single sentence of it covers. Rare terms weigh most.
"""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

from ...knowledge.articles_schema import library
from .wording import split_words, thesaurus

_ASK_SHARE, _COVER_SHARE, _SENTENCE_SHARE = 0.45, 0.37, 0.18
_ORDER_BONUS = 0.03
_IN_BODY = 0.6
_BROADER = 0.85
_LIGHT_WEIGHT = 0.8
_TELLING_WEIGHT = 4.0
_UNKNOWN_WEIGHT = 2.2


@dataclass(frozen=True)
class Match:
    """How well one entry fits a question. Every figure runs from 0 to about 1."""

    id: str
    score: float
    recall: float
    """How much of the entry's closest way of asking the question holds."""
    sentence: float
    """How much of the question the entry's best sentence holds."""
    missed: tuple[str, ...]
    """The question's terms that are in none of the entry's ways of asking."""
    absent: tuple[str, ...] = ()
    """Those that are not in its text either."""


def analyse(asks: Iterable[str], body: str) -> dict[str, list[list[str]]]:
    """The terms of each way of asking and of each sentence, in a form that can be cached."""
    terms = thesaurus().terms
    return {
        "asks": [found for ask in asks if (found := terms(split_words(ask)))],
        "sentences": [terms(split_words(sentence)) for sentence in re.split(r"(?<=[.?])\s+", body)],
    }


class Index:
    """Analysed entries by id."""

    def __init__(self, entries: dict[str, dict[str, list[list[str]]]]) -> None:
        self._entries = entries
        self._presence: dict[str, dict[str, float]] = defaultdict(dict)
        for entry_id, entry in entries.items():
            for part, strength in (("sentences", _IN_BODY), ("asks", 1.0)):
                for term in (term for terms in entry[part] for term in terms):
                    self._presence[term][entry_id] = strength
        shelf = library()
        self._broader = {term.id: term.broader for term in shelf.terms.values()}
        self._weights = dict.fromkeys(thesaurus().terms(shelf.word_lists["light"].words), _LIGHT_WEIGHT)
        self._weights |= {term.id: term.weight for term in shelf.terms.values() if term.weight}

    def asked(self, term: str) -> bool:
        """Whether any entry's ways of asking hold the term."""
        return 1.0 in self._presence.get(term, {}).values()

    def knows(self, term: str) -> bool:
        """Whether any entry holds the term."""
        return term in self._presence

    def weight(self, term: str) -> float:
        """How much a term counts."""
        if term not in self._weights:
            strengths = Counter(self._presence.get(term, {}).values())
            if not strengths:
                return _UNKNOWN_WEIGHT
            spread = strengths[1.0] + 0.25 * strengths[_IN_BODY]
            rarity = math.log(1 + len(self._entries) / (1 + spread))
            # A word that nobody asks by is usually incidental to the question.
            self._weights[term] = rarity if strengths[1.0] else 0.6 * rarity
        return self._weights[term]

    def rank(self, terms: list[str]) -> list[Match]:
        """The entries that share a term with the question, best first."""
        # A broader term stands in only where the question does not hold it already.
        broader = {
            term: [wide for wide in self._broader.get(term, ()) if wide not in terms] for term in terms
        }
        forms = {term: {**dict.fromkeys(broader[term], _BROADER), term: 1.0} for term in terms}
        weights = {term: self.weight(term) for term in terms}
        total = sum(weights.values())
        covered: dict[str, dict[str, float]] = defaultdict(dict)
        for term in terms:
            for form, likeness in forms[term].items():
                for entry_id, strength in self._presence.get(form, {}).items():
                    covered[entry_id][term] = max(covered[entry_id].get(term, 0), likeness * strength)
        coverage = {
            entry_id: sum(weights[term] * strength for term, strength in found.items()) / total
            for entry_id, found in covered.items()
        }
        likeness_of = {form: value for term in terms for form, value in forms[term].items()}
        likeness_of |= dict.fromkeys(terms, 1.0)

        def share(held: list[str]) -> float:
            return (
                sum(weights[t] * max(v if f in held else 0 for f, v in forms[t].items()) for t in terms)
                / total
            )

        def fit(ask: list[str]) -> tuple[float, float]:
            weight = sum(map(self.weight, ask))
            recall = sum(self.weight(t) * likeness_of.get(t, 0) for t in ask) / weight
            # A vague way of asking, such as "seal", must account for more of the question to count as much.
            return recall * share(ask) ** (0.5 if weight >= _TELLING_WEIGHT else 0.8), recall

        matches, pairs = [], set(pairwise(terms))
        for entry_id in sorted(coverage, key=lambda entry_id: -coverage[entry_id])[:40]:
            entry = self._entries[entry_id]
            closeness, recall = max(map(fit, entry["asks"]))
            sentence = max(share(held + entry["asks"][0]) for held in entry["sentences"])
            score = _ASK_SHARE * closeness + _COVER_SHARE * coverage[entry_id] + _SENTENCE_SHARE * sentence
            # Word order settles near ties: "high head low flow" is not "low head high flow".
            score += (
                _ORDER_BONUS
                * max(len(pairs & set(pairwise(ask))) for ask in entry["asks"])
                / max(len(pairs), 1)
            )
            missed = tuple(term for term in terms if covered[entry_id].get(term, 0) <= _IN_BODY)
            absent = tuple(term for term in missed if term not in covered[entry_id])
            matches.append(Match(entry_id, score, recall, sentence, missed, absent))
        return sorted(matches, key=lambda match: -match.score)
