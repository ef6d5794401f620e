"""The orders shelf: column names, and the words that give a work order's failure mode and part."""

from dataclasses import dataclass
from functools import cache

from .citations import citations
from .errors import KnowledgeError
from .shelf import Item, Shelf, read_shelf

COLUMN_SECTIONS = {"orders": "order_columns", "pumps": "pump_columns", "readings": "reading_columns"}


class Mode(Item):
    """An ISO 14224 failure mode; the id is its code."""

    name: str
    source: str


class ModeRule(Item):
    """Phrases that give a mode, where one of `beside`, if given, is in the text too."""

    mode: str
    weight: float
    phrases: list[str]
    beside: list[str] = []
    source: str = "practice"


class Part(Item):
    """A part that an order can be about. Renewing a `consumable` is not counted as fitting a part."""

    name: str
    phrases: list[str]
    weight: float = 3
    consumable: bool = False


class Words(Item):
    """Phrases that play one role in a text."""

    phrases: list[str]


class Shorthand(Item):
    """Other ways to write a word."""

    means: str
    forms: list[str]


class OrderType(Item):
    """Order types that mark a failure, or planned work."""

    failure: bool
    sure: bool = False
    names: list[str]


class Column(Item):
    """The names under which a field turns up; the id is the field."""

    names: list[str]
    words: list[str] = []
    never: list[str] = []
    last_resort: list[str] = []
    qualified_out: list[str] = []


class RegisterWording(Item):
    """How a field of the register is put to the diagnosis; the id is the field."""

    says: str
    codes: dict[str, str] = {}


@dataclass(frozen=True, eq=False)
class OrderLanguage:
    """All that codes an order, by id."""

    modes: dict[str, Mode]
    rules: dict[str, ModeRule]
    parts: dict[str, Part]
    words: dict[str, Words]
    shorthand: dict[str, Shorthand]
    types: dict[str, OrderType]


def order_language() -> OrderLanguage:
    """The coding rules, with the site's additions."""
    return _order_language(read_shelf("orders"))


def known_columns(kind: str) -> dict[str, Column]:
    """The fields of `orders`, `pumps` or `readings`, with their column names."""
    return read_shelf("orders").items(COLUMN_SECTIONS[kind], Column)


def register_wording() -> dict[str, RegisterWording]:
    """The fields of the register that bear on a diagnosis."""
    return read_shelf("orders").items("register_wording", RegisterWording)


def problems() -> list[str]:
    """What is wrong with the shelf."""
    try:
        language = order_language()
        for cited in (*language.modes.values(), *language.rules.values()):
            citations(cited.source)
        for kind in COLUMN_SECTIONS:
            known_columns(kind)
        register_wording()
    except KnowledgeError as error:
        return [str(error)]
    return []


@cache
def _order_language(shelf: Shelf) -> OrderLanguage:
    language = OrderLanguage(
        shelf.items("order_modes", Mode),
        shelf.items("order_rules", ModeRule),
        shelf.items("order_parts", Part),
        shelf.items("order_words", Words),
        shelf.items("order_shorthand", Shorthand),
        shelf.items("order_types", OrderType),
    )
    for rule in language.rules.values():
        if rule.mode.lower() not in language.modes:
            raise KnowledgeError(f"{shelf.where('order_rules', rule.id)}: unknown mode {rule.mode!r}")
    return language
