"""Compile every term and pattern into one trie of phrases, as plain data that can be cached."""

import re
from typing import Any

from ...knowledge.rulebase import RuleBase
from ...knowledge.syntax import parse_pattern
from .chart import GAP
from .words import Words, vocabulary_of


class _Trie:
    """Phrases as paths of symbols. A symbol is a stem, a `$term`, or a numbered set of alternatives."""

    def __init__(self, words: Words) -> None:
        self._words = words
        self._alternatives: dict[frozenset[tuple[str, ...]], str] = {}
        self.edges: list[dict[str, int]] = [{}]
        self.gives: dict[str, list[str]] = {}
        self.item: tuple[str, str] = ("", "")
        """The section and id whose phrases are being added."""
        self.empty: list[tuple[str, str, str]] = []

    def add(self, phrase: str, symbol: str) -> None:
        self._add_path(self._path(phrase), symbol)

    def symbol_for(self, phrases: tuple[str, ...]) -> str:
        """One symbol that stands for any of the phrases."""
        paths = frozenset(map(self._path, phrases)) - {()}
        if len(paths) == 1 and len(only := next(iter(paths))) == 1:
            return only[0]
        if paths not in self._alternatives:
            self._alternatives[paths] = f"#{len(self._alternatives)}"
            for path in sorted(paths):
                self._add_path(path, self._alternatives[paths])
        return self._alternatives[paths]

    def _path(self, phrase: str) -> tuple[str, ...]:
        path: list[str] = []
        plain_run: list[str] = []
        for element in [*phrase.split(), ""]:
            # 1/2, 24/7 and u/s are words, not alternatives.
            is_choice = "/" in element and not re.fullmatch(r"\d/\d\d?x?|24/7|[a-z]/[a-z]?", element)
            if element and element != GAP and not element.startswith("$") and not is_choice:
                plain_run.append(element)
                continue
            path += [token.stem for token in self._words.tokens(" ".join(plain_run))]
            plain_run = []
            if element:
                path.append(self.symbol_for(tuple(element.split("/"))) if is_choice else element)
        while path[:1] == [GAP] or path[-1:] == [GAP]:
            path.pop(0 if path[0] == GAP else -1)
        if not path:
            self.empty.append((*self.item, phrase))
        return tuple(path)

    def _add_path(self, path: tuple[str, ...], symbol: str) -> None:
        node = 0
        for step in path:
            node = self.edges[node].setdefault(step, len(self.edges))
            if node == len(self.edges):
                self.edges.append({})
        if node and symbol not in self.gives.setdefault(str(node), []):
            self.gives[str(node)].append(symbol)


def compile_phrases(base: RuleBase) -> dict[str, Any]:
    """The tries, the patterns over their symbols, and the words that typos are corrected to."""
    words = Words(base)
    phrases, exceptions = _Trie(words), _Trie(words)
    for term in base.terms.values():
        phrases.item = ("terms", term.id)
        for phrase in term.says:
            phrases.add(phrase, f"${term.id}")
        for phrase in term.not_in:
            exceptions.add(phrase, f"${term.id}")
    written = [
        (purpose, finding.id, text)
        for finding in base.findings.values()
        for purpose in ("says", "hints", "denies")
        for text in getattr(finding, purpose)
    ] + [("reads", reading.id, text) for reading in base.readings.values() for text in reading.says]
    patterns = []
    for purpose, target, text in written:
        phrases.item = ("readings" if purpose == "reads" else "findings", target)
        groups = [
            [group.anywhere, [[slot.mode, phrases.symbol_for(slot.phrases)] for slot in group.slots]]
            for group in parse_pattern(text)
        ]
        patterns.append([purpose, target, text, groups])
    wording = [text for _, _, text in written] + [" ".join(term.says) for term in base.terms.values()]
    return {
        "phrases": [phrases.edges, phrases.gives],
        "exceptions": [exceptions.edges, exceptions.gives],
        "patterns": patterns,
        "kinds": {f"${term.id}": term.kind for term in base.terms.values()},
        "vocabulary": vocabulary_of(wording, base),
        "empty": sorted(set(phrases.empty)),
    }
