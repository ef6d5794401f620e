"""Split delimited text into rows. A stray quote spoils its own line and never swallows the next ones."""

import csv
import re
from collections import Counter, deque
from collections.abc import Callable, Iterator
from itertools import islice, pairwise

from .cells import Row

_SEPARATORS = "\t;|,"
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t ]*\n', re.IGNORECASE)
_CHUNK = 1 << 20
_SAMPLE_ROWS = 200


def find_separator(text: str, recognise: Callable[[list[str]], int] | None) -> str:
    """The separator that a `sep=` line declares, else the one that gives the most regular table."""
    if declared := _DECLARED.match(text):
        return declared[1]
    start = text[:_CHUNK]
    lines = start.split("\n", _SAMPLE_ROWS)[:_SAMPLE_ROWS]
    if "," not in lines[0] and all(re.fullmatch(r"-?\d+(,\d+)?|", line.strip()) for line in lines[1:]):
        return ";"  # One column of numbers with decimal commas.

    def fit(separator: str) -> tuple[int, int]:
        rows = [row.cells for row in islice(split_rows(start, separator), _SAMPLE_ROWS)]
        widths = Counter(len(cells) for cells in rows if len(cells) > 1)
        known = max(map(recognise, rows[:50]), default=0) if recognise else 0
        return known, widths.total() + max(widths.values(), default=0)

    return max((separator for separator in _SEPARATORS if separator in start), key=fit, default=",")


def split_rows(text: str, separator: str) -> Iterator[Row]:
    """Each row with its line number."""
    lines = _Lines(text)
    if _DECLARED.match(text):
        next(lines)
    width, last = 0, ""
    for number, line in lines:
        cells = _quoted(line, lines, separator, width) if '"' in line else line.split(separator)
        if separator == "|" and len(cells) > 3:
            if len(cells) > width and len(line) == len(last):
                cells = _ruled_like(last, line) or cells
            else:
                last = line
        width = len(cells) if len(cells) > 1 else width
        yield Row(number, [cell.strip() for cell in cells])


def _ruled_like(model: str, line: str) -> list[str]:
    """SAP's fixed-width list does not quote a bar in its text; the row above shows which bars are rules."""
    bars = [at for at, character in enumerate(model) if character == "|"]
    if not model.startswith("|") or any(line[at] != "|" for at in bars):
        return []
    return [line[start + 1 : end] for start, end in pairwise([-1, *bars, len(line)])]


class _Lines:
    """Numbered lines, which can be put back."""

    def __init__(self, text: str) -> None:
        self._fresh = enumerate(self._split(text), 1)
        self.returned: deque[tuple[int, str]] = deque()

    def __iter__(self) -> "_Lines":
        return self

    def __next__(self) -> tuple[int, str]:
        return self.returned.popleft() if self.returned else next(self._fresh)

    @staticmethod
    def _split(text: str) -> Iterator[str]:
        start = 0
        while start < len(text):
            end = text.find("\n", start + _CHUNK)
            end = len(text) if end < 0 else end
            yield from text[start:end].split("\n")
            start = end + 1


def _quoted(line: str, lines: _Lines, separator: str, width: int) -> list[str]:
    further: list[tuple[int, str]] = []

    def feed() -> Iterator[str]:
        yield line + "\n"
        for numbered in islice(lines, 1000):
            further.append(numbered)
            yield numbered[1] + "\n"

    try:
        cells = next(csv.reader(feed(), delimiter=separator, skipinitialspace=True, strict=True))
        # Two inch marks can pair up across lines that are each a whole row.
        if not further or any(
            text.count(separator) + 1 != width for _, text in [(0, line), *further] if text
        ):
            return [_without_formula(cell) for cell in cells] if '="' in line else cells
    except csv.Error:
        pass
    lines.returned.extendleft(reversed(further))
    try:
        cells = next(csv.reader([line + "\n"], delimiter=separator, skipinitialspace=True))
    except csv.Error:
        return line.split(separator)
    return line.split(separator) if cells[-1].endswith("\n") else cells


def _without_formula(cell: str) -> str:
    """Exporters write `="00123"` so that a spreadsheet keeps the zeros."""
    return cell[2:-1] if cell.startswith('="') and cell.endswith('"') and cell.count('"') == 2 else cell
