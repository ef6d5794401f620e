"""What a typed message is for, and what a correction puts right."""

import re
from collections.abc import Iterable

from ...knowledge.rulebase import RuleBase
from ..diagnosis.case import Case, Entry
from ..language.chart import Span
from ..language.note import Note
from ..language.phrasebook import phrasebook
from ..language.words import plain

_REPLY = "reply-"
_SWAPS = "swaps-"
# A longer correction is a statement in its own right.
MOST_WORDS_IN_A_SWAP = 4
_LONGEST_TAG = 40


def stock_reply(text: str, base: RuleBase) -> str | None:
    """The name of the `reply-` word list, such as `yes`, `unknown` or `undo`, that holds all it says."""
    if text.strip() == "?":
        return "unknown"
    said = " ".join(re.findall(r"\w+", plain(text).replace("'", "")))
    lists = base.word_lists.items()
    return next(
        (name.removeprefix(_REPLY) for name, words in lists if name.startswith(_REPLY) and said in words),
        None,
    )


def opening_tag(text: str, tags: Iterable[str]) -> tuple[str, str] | None:
    """The one tag that opens a message, however it is spaced, and the rest of the message.

    >>> opening_tag("pump p 101a: seal leaks", ["P-101", "P-101A"])
    ('P-101A', 'seal leaks')
    """
    words = list(re.finditer(r"[^\W_]+", text[:_LONGEST_TAG]))
    known: dict[str, list[str]] = {}
    for tag in tags:
        # A tag such as "A" or "2" could be an ordinary word or figure.
        if re.search(r"\d", tag) and re.search(r"[^\W\d_]", tag):
            known.setdefault(re.sub(r"[\W_]", "", tag).casefold(), []).append(tag)
    for first in (0, 1) if words and words[0].group().casefold() == "pump" else (0,):
        for last in range(len(words), first, -1):
            found = known.get("".join(word.group() for word in words[first:last]).casefold(), [])
            rest = text[words[last - 1].end() :]
            if len(found) == 1 and not re.match(r"[-/]?\w", rest):
                return found[0], rest.lstrip(" ,.:;-")
    return None


def opening_reply(text: str, base: RuleBase) -> tuple[str | None, str]:
    """The `yes`, `no` or `correction` that opens a longer message, and the rest of it."""
    lists = base.word_lists
    openers = {
        "correction": rf"(?:no[\s,]+)?(?:{_any_of(lists['correction-openers'])})\b[\s,.:;!-]*",
        "yes": rf"(?:{_any_of(word for word in lists['reply-yes'] if word.startswith('y'))})\b[\s,.:;!-]+",
        # Without the comma, "no leak" is a description.
        "no": rf"(?:{_any_of(lists['reply-no'])})(?:\s*[,.:;!]|\s-|\s(?=(?:the|its|it's|it is)\b))\s*",
    }
    for kind, pattern in openers.items():
        if (found := re.match(pattern, text, re.IGNORECASE)) and text[found.end() :].strip():
            return kind, text[found.end() :]
    return None, text


def rewording(typed: str, said: str, case: Case, base: RuleBase) -> Entry | None:
    """The correction, if `said` only swaps a place, a figure, a part or a state in the last note."""
    if not (notes := case.notes_as_meant):
        return None
    book = phrasebook(base)
    old, new = Note(notes[-1], book), Note(said, book)
    if len(new.tokens) > MOST_WORDS_IN_A_SWAP or new.negated_by:
        return None
    swap = _swapped_word(old.text, said, base) or _swapped_figure(old, new) or _swapped_term(old, new)
    if swap is None:
        return None
    start, end, replacement = swap
    return Entry(
        kind="correction", text=typed, target=old.text, meant=old.text[:start] + replacement + old.text[end:]
    )


def _any_of(words: Iterable[str]) -> str:
    return "|".join(map(re.escape, sorted(words, key=len, reverse=True)))


def _swapped_word(old: str, new: str, base: RuleBase) -> tuple[int, int, str] | None:
    for name, words in base.word_lists.items():
        pattern = re.compile(rf"\b(?:{_any_of(words)})\b", re.IGNORECASE) if name.startswith(_SWAPS) else None
        if pattern and (meant := pattern.search(new)) and (wrong := pattern.search(old)):
            return *wrong.span(), meant.group()
    return None


def _swapped_figure(old: Note, new: Note) -> tuple[int, int, str] | None:
    if len(new.quantities) != 1 or new.parts:
        return None
    ((meant, _),) = new.quantities
    alike = [hit for hit, _ in old.quantities if not meant.kinds or set(hit.kinds) & set(meant.kinds)]
    if len(alike) != 1:
        return None
    unit = "" if meant.unit else f" {alike[0].unit}".rstrip()
    return alike[0].start, alike[0].end, new.text[meant.start : meant.end] + unit


def _swapped_term(old: Note, new: Note) -> tuple[int, int, str] | None:
    def extent(note: Note, spans: list[Span]) -> tuple[int, int] | None:
        """Where the one thing that these spans name was typed."""
        if not spans or max(start for start, _ in spans) >= max(
            end for start, end in spans if start == spans[0][0]
        ):
            return None
        return note.tokens[spans[0][0]].start, note.tokens[max(end for _, end in spans) - 1].end

    if bool(new.parts) == bool(new.conditions):
        return None
    wrong, meant = (
        extent(old, old.parts if new.parts else old.conditions),
        extent(new, new.parts or new.conditions),
    )
    return (*wrong, new.text[meant[0] : meant[1]]) if wrong and meant else None
