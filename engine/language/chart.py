"""Find every phrase of a trie in a run of tokens. Phrases may be built of other phrases."""

from collections.abc import Container, Mapping, Sequence
from functools import cache, lru_cache

GAP = ".."
MAX_GAP = 4
Span = tuple[int, int]
"""The index of a first token, and of the one after the last."""
Cell = tuple[Span, frozenset[str]]
_NONE: frozenset[str] = frozenset()


class Spans(dict[str, list[Span]]):
    """Where each symbol stands, in order and longest first. A symbol is looked up when first asked for."""

    def __init__(self, cells: list[Cell]) -> None:
        super().__init__()
        self._cells = cells
        self.symbols = _NONE.union(*(symbols for _, symbols in cells))

    def __missing__(self, symbol: str) -> list[Span]:
        cells = self._cells if symbol in self.symbols else ()
        found = self[symbol] = [span for span, symbols in cells if symbol in symbols]
        return found


class Trie:
    """Node 0 is the root; `gives` holds the symbols that are complete at a node."""

    def __init__(self, edges: list[dict[str, int]], gives: dict[str, list[str]]) -> None:
        self._edges = edges
        self._gives: list[Sequence[str]] = [()] * len(edges)
        for node, symbols in gives.items():
            self._gives[int(node)] = symbols
        self._keys = cache(lambda node: frozenset(edges[node]))
        self._meanings = lru_cache(maxsize=20_000)(self._meanings_of)

    def search(
        self,
        seeds: Sequence[list[tuple[str, int]]],
        walls: Container[int],
        barred: Mapping[int, frozenset[str]],
    ) -> list[Cell]:
        """The symbols of each span. No gap crosses a wall, and `barred` holds terms not to find at a token.

        Going from right to left, all that a phrase can continue with is known when it starts.
        """
        chart: list[dict[int, frozenset[str]]] = [{} for _ in range(len(seeds) + 1)]
        for start in range(len(seeds) - 1, -1, -1):
            here, agenda, walked = chart[start], list(seeds[start]), set()
            while agenda:
                symbol, end = agenda.pop()
                if symbol in here.get(end, _NONE):
                    continue
                bars = barred[start] & barred.get(end - 1, _NONE) if start in barred else _NONE
                symbols, nodes = self._meanings(symbol, bars)
                here[end] = here[end] | symbols if end in here else symbols
                onward = [(node, end) for node in nodes if (node, end) not in walked]
                walked.update(onward)
                if onward:
                    agenda += self._walk(onward, chart, walls)
        return [
            ((start, end), ends[end])
            for start, ends in enumerate(chart)
            for end in sorted(ends, reverse=True)
        ]

    def _meanings_of(self, symbol: str, barred: frozenset[str]) -> tuple[frozenset[str], list[int]]:
        """All that a symbol is on its own, and the nodes from which longer phrases go on."""
        found, nodes = [] if symbol in barred else [symbol], []
        for each in found:
            if node := self._edges[0].get(each):
                found += [given for given in self._gives[node] if given not in barred and given not in found]
                nodes += [node] if self._edges[node] else []
        return frozenset(found), nodes

    def _walk(
        self, stack: list[tuple[int, int]], chart: list[dict[int, frozenset[str]]], walls: Container[int]
    ) -> list[tuple[str, int]]:
        found, all_edges, gives = [], self._edges, self._gives
        while stack:
            node, position = stack.pop()
            edges = all_edges[node]
            keys = self._keys(node)
            for end, symbols in chart[position].items():
                if keys.isdisjoint(symbols):
                    continue
                for symbol in keys & symbols:
                    onward = edges[symbol]
                    for given in gives[onward]:
                        found.append((given, end))
                    if all_edges[onward]:
                        stack.append((onward, end))
            if GAP in keys:
                for after in range(position, min(position + MAX_GAP + 1, len(chart))):
                    stack.append((edges[GAP], after))
                    if after in walls:
                        break
        return found
