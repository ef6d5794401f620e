"""Find liquids, compounds and options by the words that people use for them."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TypeVar

from ....knowledge.advisers_schema import Compound, Liquid, Option, handbook
from ..wording import plain, split_words, stem, word_list

_Named = TypeVar("_Named", Compound, Liquid, Option)
_STRENGTH = re.compile(r"(\d{1,3}(?:\.\d{1,3})?) ?(?:%|percent|pct)")


def find_named(words: list[str], items: Iterable[_Named]) -> tuple[list[_Named], list[str]]:
    """The items that the words name, longest names first, and the words with those names blanked."""
    names: dict[tuple[str, ...], list[_Named]] = {}
    for item in items:
        # A chemical's ending is part of its name, so only an option is matched by its stem.
        trim = stem if isinstance(item, Option) else _singular
        for name in dict.fromkeys(tuple(map(trim, split_words(name))) for name in (item.id, *item.words)):
            names.setdefault(name, []).append(item)
    forms = [(stem(word), _singular(word)) for word in words]
    rest, found = list(words), []
    present = {form for pair in forms for form in pair}
    for name in sorted((name for name in names if present.issuperset(name)), key=len, reverse=True):
        form = 0 if isinstance(names[name][0], Option) else 1
        for start in range(len(words) - len(name) + 1):
            if all(rest[start + n] and forms[start + n][form] == part for n, part in enumerate(name)):
                found += [(start, item) for item in names[name]]
                rest[start : start + len(name)] = [""] * len(name)
    return list({item.id: item for _, item in sorted(found, key=lambda pair: pair[0])}.values()), rest


def _singular(word: str) -> str:
    return word.removesuffix("s")


@dataclass(frozen=True)
class Mixture:
    """What a liquid's name was taken to mean. It is rated as the worst of its `parts`."""

    name: str
    parts: list[Liquid]
    known: bool
    """False if any word of the name was not understood, or the strength is outside those listed."""


def read_liquid(text: str) -> Mixture:
    """The liquids in a name such as "hot 50% caustic". Every word must be understood for it to be known."""
    stated = [float(number) for number in _STRENGTH.findall(plain(text))]
    parts, rest = find_named(split_words(_STRENGTH.sub(" ", plain(text))), handbook().liquids.values())
    known = bool(parts) and not set(rest) - {"", *word_list("liquid-qualifiers")}
    if stated and any(part.strength for part in parts):
        fitting = [p for p in parts if not p.strength or p.strength[0] <= stated[0] <= p.strength[1]]
        # A strength chooses between the grades of one liquid, and must never drop another from a mixture.
        names = {name for part in fitting for name in part.words}
        if len(stated) == 1 and all(names.intersection(part.words) for part in parts):
            parts = fitting
        else:
            known = False
    return Mixture(" ".join(text.split()), parts, known)
