"""The two small languages inside the rule base: wording patterns and rule conditions."""

import re
from dataclasses import dataclass
from typing import Literal, NamedTuple

_TERM = re.compile(r"\$([a-z0-9][a-z0-9-]*)")
_COMPARISON = re.compile(r"(\S+)\s*(<=|>=|<|>)\s*(.+)")
READING_FORMS = ("before", "rated", "ratio", "of_rated", "change")
# Terms that the reader supplies itself: any number, and a number whose unit can be of a given kind.
NUMBER_TERM = "number"
QUANTITY_TERM_PREFIX = "any-"


class Slot(NamedTuple):
    """Alternative phrases, of which one must be said, be negated (`NO`) or be missing (`UNLESS`)."""

    mode: Literal["said", "negated", "missing"]
    phrases: tuple[str, ...]


class Group(NamedTuple):
    """Slots in one clause. It stands within a sentence of the first group, or `anywhere` in the note."""

    slots: tuple[Slot, ...]
    anywhere: bool


def parse_pattern(text: str) -> list[Group]:
    """Split `$seal + $hot & NO flush ~ UNLESS $packing`. Raises ValueError with the reason."""
    pieces = re.split(r"\s([&~])\s", text)
    groups = [
        Group(tuple(_parse_slot(slot) for slot in re.split(r"\s\+\s", piece)), joiner == "~")
        for joiner, piece in zip(["&", *pieces[1::2]], pieces[0::2], strict=True)
    ]
    if all(slot.mode == "missing" for slot in groups[0].slots):
        raise ValueError("it must start with something that is said")
    return groups


def _parse_slot(text: str) -> Slot:
    keyword, _, rest = text.strip().partition(" ")
    mode = "negated" if keyword == "NO" else "missing" if keyword == "UNLESS" else "said"
    phrases = tuple(phrase.strip() for phrase in (text if mode == "said" else rest).split("|"))
    for phrase in phrases:
        check_phrase(phrase)
    return Slot(mode, phrases)


def check_phrase(phrase: str) -> None:
    """Raise ValueError unless this is a run of words, `$terms`, `a/b` alternatives and `..` gaps."""
    if not phrase or phrase.startswith("..") or phrase.endswith(".."):
        raise ValueError("a phrase is empty, or starts or ends with a gap")
    if stray := re.search(r"[+&~|(),;]|\b(?:NO|UNLESS)\b", phrase):
        raise ValueError(f"{stray.group()!r} cannot stand inside the phrase {phrase!r}")


def terms_in(text: str) -> list[str]:
    """The ids of the terms that a pattern or phrase names, without the reader's own."""
    named = _TERM.findall(text)
    return [term for term in named if term != NUMBER_TERM and not term.startswith(QUANTITY_TERM_PREFIX)]


@dataclass(frozen=True)
class Condition:
    """`finding`, `not finding` (known to be absent), or `reading > 3 ft`, `reading.ratio < 0.8`."""

    fact: str
    operator: str = ""
    threshold: str = ""

    @property
    def subject(self) -> str:
        """The id of the finding or reading."""
        return self.fact.removeprefix("not ").partition(".")[0]

    @property
    def form(self) -> str:
        """Which of `READING_FORMS` is tested, or nothing for the value itself."""
        return self.fact.partition(".")[2]

    @property
    def limit(self) -> str | None:
        """The id of the limit, where the threshold is written `limit:<id>`."""
        return self.threshold.removeprefix("limit:") if self.threshold.startswith("limit:") else None


def parse_condition(text: str) -> Condition:
    """One line of a rule's `all`, `any`, `none` or `then`."""
    comparison = _COMPARISON.fullmatch(text.strip())
    return Condition(*comparison.groups()) if comparison else Condition(" ".join(text.split()))
