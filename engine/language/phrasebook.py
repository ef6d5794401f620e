"""The compiled wording of a rule base, and the search for its phrases in a run of tokens."""

import hashlib
from collections import Counter
from collections.abc import Container, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from ...knowledge.cache import cached
from ...knowledge.rulebase import RuleBase
from .compiler import GAP, compile_phrases
from .words import COMMA, STOP, Words

MAX_GAP = 4
Span = tuple[int, int]
"""The index of a first token, and of the one after the last."""


class Pattern(NamedTuple):
    """One way of saying, hinting at or denying a finding, or of naming a reading."""

    purpose: str
    target: str
    text: str
    groups: list[tuple[bool, list[tuple[str, str]]]]
    """Whether each group may stand anywhere, and the mode and symbol of each of its slots."""


class _Trie:
    def __init__(self, edges: list[dict[str, int]], gives: dict[str, list[str]]) -> None:
        self._edges = edges
        self._gives = {int(node): symbols for node, symbols in gives.items()}

    def search(
        self,
        seeds: Sequence[list[tuple[str, int]]],
        walls: Container[int],
        barred: Container[tuple[str, int]],
    ) -> list[dict[str, set[int]]]:
        """For each position, the symbols that start there and where they end.

        Going from right to left, all that a phrase can continue with is known when it starts.
        """
        chart: list[dict[str, set[int]]] = [{} for _ in range(len(seeds) + 1)]
        root = self._edges[0]
        for start in range(len(seeds) - 1, -1, -1):
            agenda = list(seeds[start])
            while agenda:
                symbol, end = agenda.pop()
                if end in chart[start].get(symbol, ()) or (
                    (symbol, start) in barred and (symbol, end - 1) in barred
                ):
                    continue
                chart[start].setdefault(symbol, set()).add(end)
                if symbol in root:
                    agenda += self._walk(root[symbol], end, chart, walls)
        return chart

    def _walk(
        self, node: int, position: int, chart: list[dict[str, set[int]]], walls: Container[int]
    ) -> list[tuple[str, int]]:
        found = []
        stack = [(node, position)]
        while stack:
            node, position = stack.pop()
            if node in self._gives:
                found += [(symbol, position) for symbol in self._gives[node]]
            if not (edges := self._edges[node]):
                continue
            here = chart[position]
            for symbol in edges.keys() & here.keys():
                stack += [(edges[symbol], end) for end in here[symbol]]
            if GAP in edges:
                for after in range(position, min(position + MAX_GAP + 1, len(chart))):
                    stack.append((edges[GAP], after))
                    if after in walls:
                        break
        return found


class Phrasebook:
    """Finds the rule base's terms and pattern slots."""

    def __init__(self, base: RuleBase) -> None:
        compiled = cached("phrasebook", base.version + _code_version(), lambda: compile_phrases(base))
        self.words = Words(base, compiled["vocabulary"])
        self.kinds: dict[str, str] = compiled["kinds"]
        self.empty_phrases: list[str] = compiled["empty"]
        self._phrases, self._exceptions = _Trie(*compiled["phrases"]), _Trie(*compiled["exceptions"])
        self._gap_ends = {
            COMMA,
            STOP,
            *(stem for word in base.word_lists["gap-ends"] for stem in self.words.stems(word)),
        }
        self._patterns = [Pattern(*pattern) for pattern in compiled["patterns"]]
        self._needs = [
            frozenset(symbol for _, slots in pattern.groups for mode, symbol in slots if mode != "missing")
            for pattern in self._patterns
        ]
        # File each pattern under its least shared symbol, so that few are tried on any one note.
        shared = Counter(symbol for needs in self._needs for symbol in needs)
        self._by_symbol: dict[str, list[int]] = {}
        for index, needs in enumerate(self._needs):
            self._by_symbol.setdefault(min(needs, key=shared.__getitem__), []).append(index)

    def spans(
        self, stems: Sequence[str], given: Mapping[int, list[tuple[str, int]]]
    ) -> dict[str, list[Span]]:
        """Where each symbol stands. `given` holds symbols already known, such as numbers, by their start."""
        seeds = [[(stem, index + 1), *given.get(index, ())] for index, stem in enumerate(stems)]
        walls = {index for index, stem in enumerate(stems) if stem in self._gap_ends}
        barred = {
            (symbol, index)
            for start, symbols in enumerate(self._exceptions.search(seeds, walls, ()))
            for symbol, ends in symbols.items()
            if symbol in self.kinds
            for index in range(start, max(ends))
        }
        spans: dict[str, list[Span]] = {}
        for start, symbols in enumerate(self._phrases.search(seeds, walls, barred)):
            for symbol, ends in symbols.items():
                spans.setdefault(symbol, []).extend((start, end) for end in sorted(ends, reverse=True))
        return spans

    def candidates(self, spans: Mapping[str, list[Span]]) -> list[Pattern]:
        """The patterns whose slots are all somewhere in the note, in the rule base's order."""
        present = spans.keys()
        found = (index for symbol in present & self._by_symbol.keys() for index in self._by_symbol[symbol])
        return [self._patterns[index] for index in sorted(found) if self._needs[index] <= present]


@cache
def phrasebook(base: RuleBase) -> Phrasebook:
    """The phrasebook of a rule base, built once."""
    return Phrasebook(base)


def _code_version() -> str:
    """Changes when the code that compiles phrases does, so that a stale cache is never read."""
    folder = Path(__file__).parent
    return hashlib.sha256(
        b"".join((folder / name).read_bytes() for name in ("words.py", "compiler.py"))
    ).hexdigest()
