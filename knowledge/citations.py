"""Sources and limits: the reference shelf that rules, calculators and articles share."""

from functools import cache

from .errors import KnowledgeError
from .shelf import Item, Shelf, read_shelf


class Source(Item):
    """A work that items cite as `<id>` or `<id> <chapter or section>`."""

    title: str
    url: str = ""


class Limit(Item):
    """A threshold with its unit, such as `0.002 in`. `kind` is a kind of quantity in `engine.units`."""

    label: str
    value: str
    kind: str
    source: str
    note: str = ""


def sources() -> dict[str, Source]:
    """Every work that can be cited, by id."""
    return _sources(read_shelf("reference"))


def limits() -> dict[str, Limit]:
    """Every limit, by id, with the site's overrides."""
    return _limits(read_shelf("reference"))


def cite(reference: str) -> str:
    """Spell out a reference: `bachus ch. 9` gives the book's title and chapter. `;` joins several."""
    return "; ".join(citations(reference))


def citations(reference: str) -> list[str]:
    """Each work in a reference, spelt out."""
    return list(_citations(reference, read_shelf("reference")))


@cache
def _citations(reference: str, shelf: Shelf) -> list[str]:
    known = _sources(shelf)
    spelt = []
    for single in reference.split(";"):
        source_id, _, place = single.strip().partition(" ")
        if source_id not in known:
            raise KnowledgeError(f"unknown source {source_id!r}")
        spelt.append(", ".join(filter(None, (known[source_id].title, place, known[source_id].url))))
    return spelt


@cache
def _sources(shelf: Shelf) -> dict[str, Source]:
    return shelf.items("sources", Source)


@cache
def _limits(shelf: Shelf) -> dict[str, Limit]:
    return shelf.items("limits", Limit)
