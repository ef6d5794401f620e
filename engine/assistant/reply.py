"""What the assistant says."""

from collections.abc import Iterable
from typing import Literal

from pydantic import BaseModel

from ...knowledge.citations import citations, sources
from ..calc.result import Calculation

MAX_WORDS = 245


class Reply(BaseModel):
    """One answer, or a decline."""

    answered: bool
    answer: str
    sources: list[str] = []
    kind: Literal["article", "sum", "advice", "case", "plant", "decline"]
    stops: list[str] = []
    """Safety stops for a hazard that the question describes. `answer` opens with them, one to a line."""
    topics: list[str] = []
    """Titles worth asking about next; each is itself a question that gets an answer."""
    calculation: Calculation | None = None
    needs: list[str] = []
    """The inputs that the answer asks for; the next message may give them."""


def decline(reason: str, topics: list[str] | None = None) -> Reply:
    """Say that there is no answer, and offer the nearest topics."""
    offer = f" The nearest topics I have are: {'; '.join(topics)}." if topics else ""
    return Reply(answered=False, answer=reason + offer, kind="decline", topics=topics or [])


def within_limit(needed: list[str], optional: list[str], closing: list[str] | None = None) -> str:
    """Join lines, leaving out the optional ones that would take the answer past `MAX_WORDS`."""
    closing = closing or []
    room = MAX_WORDS - sum(len(line.split()) for line in needed + closing)
    kept = []
    for line in optional:
        if len(line.split()) <= room:
            kept.append(line)
            room -= len(line.split())
    return "\n".join(needed + kept + closing)


def spelt_out(references: Iterable[str]) -> list[str]:
    """Each cited work once, in full. A reference that is spelt out already stays as it is."""
    spelt = [
        citations(reference) if reference.split(";")[0].partition(" ")[0] in sources() else [reference]
        for reference in references
    ]
    return list(dict.fromkeys(one for several in spelt for one in several))
