"""Number a report's sources in the order in which it cites them."""

import contextlib
from collections.abc import Iterable

from ..knowledge.citations import citations
from ..knowledge.errors import KnowledgeError
from .document import Column, Table


class Sources:
    """The works cited so far."""

    def __init__(self) -> None:
        self._numbers: dict[str, int] = {}

    def mark(self, references: Iterable[str]) -> str:
        """As in `[1, 3]`; blank for none. A reference may be spelt out already, or be like `bachus ch. 9`."""
        numbers = set()
        for reference in filter(None, references):
            works = [reference]
            with contextlib.suppress(KnowledgeError):
                works = citations(reference)
            numbers |= {self._numbers.setdefault(work, len(self._numbers) + 1) for work in works}
        return f"[{', '.join(map(str, sorted(numbers)))}]" if numbers else ""

    def cited(self, text: str, references: Iterable[str]) -> str:
        """The text with its mark after it."""
        return f"{text} {self.mark(references)}".strip() if text else ""

    def table(self) -> Table:
        """The list that the marks refer to."""
        rows = [[f"[{number}]", work] for work, number in self._numbers.items()]
        return Table([Column("No."), Column("Work", 16)], rows)
