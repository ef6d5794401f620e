"""The compiled wording of a rule base, and the search for its phrases in a run of tokens."""

import hashlib
from collections import Counter
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from ...knowledge.cache import cached
from ...knowledge.rulebase import RuleBase
from .chart import Spans, Trie
from .compiler import compile_phrases
from .words import COMMA, STOP, Words


class Pattern(NamedTuple):
    """One way of saying, hinting at or denying a finding, or of naming a reading."""

    purpose: str
    target: str
    text: str
    groups: list[tuple[bool, list[tuple[str, str]]]]
    """Whether each group may stand anywhere, and the mode and symbol of each of its slots."""


class Phrasebook:
    """Finds the rule base's terms and pattern slots."""

    def __init__(self, base: RuleBase) -> None:
        compiled = cached("phrasebook", base.version + _code_version(), lambda: compile_phrases(base))
        self.words = Words(base, compiled["vocabulary"])
        self.pronouns = frozenset(base.word_lists["pronouns"])
        self.kinds: dict[str, str] = compiled["kinds"]
        self._terms = frozenset(self.kinds)
        self.empty_phrases: list[tuple[str, str, str]] = compiled["empty"]
        self._phrases, self._exceptions = Trie(*compiled["phrases"]), Trie(*compiled["exceptions"])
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

    def spans(self, stems: Sequence[str], given: Mapping[int, list[tuple[str, int]]]) -> Spans:
        """Where each symbol stands. `given` holds symbols already known, such as numbers, by their start."""
        seeds = [[(stem, index + 1), *given.get(index, ())] for index, stem in enumerate(stems)]
        walls = {index for index, stem in enumerate(stems) if stem in self._gap_ends}
        barred: dict[int, frozenset[str]] = {}
        for (start, end), symbols in self._exceptions.search(seeds, walls, {}):
            if terms := symbols & self._terms:
                barred.update((index, barred.get(index, terms) | terms) for index in range(start, end))
        return Spans(self._phrases.search(seeds, walls, barred))

    def candidates(self, spans: Spans) -> list[Pattern]:
        """The patterns whose slots are all somewhere in the note, in the rule base's order."""
        present = spans.symbols
        found = [
            index
            for symbol in self._by_symbol.keys() & present
            for index in self._by_symbol[symbol]
            if self._needs[index] <= present
        ]
        return [self._patterns[index] for index in sorted(found)]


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
