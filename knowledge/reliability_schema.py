"""The words by which a table of life data is read, and the names of ISO 14224's codes."""

from collections import Counter
from typing import Literal

from .shelf import Item, read_shelf


class LifeColumn(Item):
    """What a column holds, and the names that it goes by."""

    names: tuple[str, ...]


class LifeState(Item):
    """Whether a unit failed, and the words that say so."""

    words: tuple[str, ...]


class IsoCode(Item):
    """A failure mechanism or cause, by its number."""

    name: str


def iso_code(section: Literal["iso_mechanisms", "iso_causes"], number: str) -> str:
    """The number with its name, as in `2.1 Cavitation`; anything else is given back as it is."""
    known = read_shelf("reliability").items(section, IsoCode).get(number)
    return f"{number} {known.name}" if known else number


def life_columns() -> dict[str, tuple[str, ...]]:
    """The names of each kind of column."""
    return {
        id_: item.names for id_, item in read_shelf("reliability").items("life_columns", LifeColumn).items()
    }


def life_states() -> dict[str, tuple[str, ...]]:
    """The words for each state."""
    return {
        id_: item.words for id_, item in read_shelf("reliability").items("life_states", LifeState).items()
    }


def problems() -> list[str]:
    """Names and words that are given two meanings."""
    return [
        f"{section}: {word!r} is listed twice"
        for section, lists in (("life_columns", life_columns()), ("life_states", life_states()))
        for word, count in Counter(word.casefold() for words in lists.values() for word in words).items()
        if count > 1
    ]
