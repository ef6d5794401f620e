"""The advisers shelf: each adviser's inputs and rules, and the liquids and compounds that they draw on."""

import re
from dataclasses import dataclass
from functools import cache

from pydantic import Field

from .articles_schema import reference_problems
from .shelf import Item, Model, Shelf, read_shelf

COMPARISON = re.compile(r"([a-z_]+) ([<>]) (.+)")
# Facts and figures that the engine supplies to the rules.
_SUPPLIED_FACTS = {"unknown-liquid", "sized", "timed"}
_SUPPLIED_FIGURES = re.compile(r"\{(amount|interval)\}")


class Option(Item):
    """One answer to a choice; its id becomes a fact."""

    label: str
    words: list[str] = []


class Input(Model):
    """One field of an adviser's form.

    `kind` is `choice`, `choices` (any number), `liquid`, `compound`, `text`, or a kind of quantity.
    """

    name: str
    label: str
    kind: str
    default: str = ""
    help: str = ""
    words: list[str] = []
    options: list[Option] = []


class Adviser(Item):
    """An adviser's form and the topics of its answer."""

    title: str
    summary: str
    inputs: list[Input]
    calls: list[str] = []
    """Phrases that ask for it in the chat."""
    topics: list[str] = []
    several: list[str] = []


class Rule(Item):
    """When every condition holds, add facts and say something under each topic."""

    adviser: str
    when: list[str] = []
    adds: list[str] = []
    says: dict[str, str] = {}
    reason: str = ""
    side_effect: str = ""
    cautions: list[str] = []
    source: str


class Compound(Item):
    """An o-ring material."""

    name: str
    words: list[str]
    coldest: str
    hottest: str
    about: str
    costly: bool = False
    source: str


class HotRatings(Model):
    """Ratings that take over above a temperature."""

    above: str
    ratings: str = Field(pattern="^[ABX]+$")


class Liquid(Item):
    """A liquid, with one rating letter for each compound in order."""

    name: str
    words: list[str]
    ratings: str = Field(default="", pattern="^[ABX]*$")
    when_hot: HotRatings | None = None
    traits: list[str] = []
    confirmed: dict[str, str] = {}
    hottest: dict[str, str] = {}
    strength: tuple[float, float] | None = None
    note: str = ""


class BearingSize(Item):
    """A bearing number's dimensions in mm."""

    bore: float
    outside_diameter: float
    width: float


@dataclass(frozen=True, eq=False)
class Handbook:
    """The whole shelf, validated."""

    advisers: dict[str, Adviser]
    rules: dict[str, Rule]
    compounds: dict[str, Compound]
    liquids: dict[str, Liquid]
    bearing_sizes: dict[str, BearingSize]
    version: str


def handbook() -> Handbook:
    """The advisers' knowledge, with the site's own laid over it."""
    return _handbook(read_shelf("advisers"))


@cache
def _handbook(shelf: Shelf) -> Handbook:
    return Handbook(
        shelf.items("advisers", Adviser),
        shelf.items("adviser_rules", Rule),
        shelf.items("compounds", Compound),
        shelf.items("liquids", Liquid),
        shelf.items("bearing_sizes", BearingSize),
        shelf.version,
    )


def problems() -> list[str]:
    """Everything wrong with the shelf, one line each."""
    book, shelf = handbook(), read_shelf("advisers")
    found = []
    for rule in book.rules.values():
        found += [f"{shelf.where('adviser_rules', rule.id)}: {fault}" for fault in _rule_faults(rule, book)]
    for liquid in book.liquids.values():
        faults = [
            f"unknown compound {name!r}"
            for name in liquid.confirmed | liquid.hottest
            if name not in book.compounds
        ]
        faults += [
            fault for source in liquid.confirmed.values() for fault in reference_problems("", source, [])
        ]
        if len(liquid.ratings) > len(book.compounds):
            faults.append("it has more ratings than there are compounds")
        found += [f"{shelf.where('liquids', liquid.id)}: {fault}" for fault in faults]
    for compound in book.compounds.values():
        found += [
            f"{shelf.where('compounds', compound.id)}: {fault}"
            for fault in reference_problems("", compound.source, [])
        ]
    return found


def _rule_faults(rule: Rule, book: Handbook) -> list[str]:
    if rule.adviser not in book.advisers:
        return [f"unknown adviser {rule.adviser!r}"]
    adviser = book.advisers[rule.adviser]
    facts = _SUPPLIED_FACTS | {option.id for field in adviser.inputs for option in field.options}
    facts |= {trait for liquid in book.liquids.values() for trait in liquid.traits}
    facts |= {fact for other in book.rules.values() if other.adviser == rule.adviser for fact in other.adds}
    faults = reference_problems(
        _SUPPLIED_FIGURES.sub("", " ".join(rule.says.values())), rule.source, rule.cautions
    )
    faults += [f"unknown topic {topic!r}" for topic in rule.says if topic not in adviser.topics]
    for test in (test for condition in rule.when for test in condition.split(" or ")):
        if compared := COMPARISON.fullmatch(test):
            if compared[1] not in {field.name for field in adviser.inputs}:
                faults.append(f"unknown input {compared[1]!r}")
        elif test.removeprefix("not ") not in facts:
            faults.append(f"unknown fact {test!r}")
    return faults
