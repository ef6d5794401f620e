"""The column names and status words by which a table of life data is read."""

from collections import Counter

from .shelf import Item, read_shelf


class LifeColumn(Item):
    """What a column holds, and the names that it goes by."""

    names: tuple[str, ...]


class LifeState(Item):
    """Whether a unit failed, and the words that say so."""

    words: tuple[str, ...]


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
