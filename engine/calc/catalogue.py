"""What the calculators are, what they ask for, and the tables that they look up."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from typing import Any

from ...knowledge.calc_schema import Entry, Input, LiquidData, Lookup, Option
from ...knowledge.errors import CutwaterError
from ...knowledge.shelf import Shelf, read_shelf
from ..units import unit_kinds


@dataclass(frozen=True)
class Calculator:
    """One calculator: `inputs` come in the order to ask for them, and `example` is a full set of texts."""

    name: str
    title: str
    group: str
    words: tuple[str, ...]
    formula: str
    source: str
    assumes: tuple[str, ...]
    example: dict[str, str]
    inputs: dict[str, Input]
    function: str

    def input(self, key: str) -> Input:
        """The input that `key` names, in any case or by one of its other words."""
        if key in self.inputs:
            return self.inputs[key]
        names = {name_key(word): spec for spec in reversed(self.inputs.values()) for word in spec.words}
        names |= {name_key(name): spec for name, spec in self.inputs.items()}
        if name_key(key) not in names:
            raise unknown(f"{self.name} has no input", key, self.inputs)
        return names[name_key(key)]

    def pair(self, key: str, text: str) -> tuple[str, str]:
        """An input's name and text, where the key may be a unit, as in `gpm=500`, or `lift` for a level."""
        try:
            return self.input(key).name, text
        except CutwaterError:
            if name_key(key) in ("lift", "suctionlift") and "level" in self.inputs:
                return "level", f"{text.removeprefix('-')} below"
            fitting = [name for name, spec in self.inputs.items() if spec.kind in unit_kinds(key)]
            if len(fitting) != 1:
                raise
            return fitting[0], f"{text} {key}" if text[-1:].isdigit() else text

    def choices(self, key: str) -> list[str]:
        """The words that an input accepts; empty if it takes only figures."""
        spec = self.inputs[key]
        if spec.kind == "liquid":
            return list(liquids())
        return ["yes", "no"] if spec.kind == "flag" else [option.name for option in options(spec.options)]


def calculators() -> dict[str, Calculator]:
    """Every calculator, by name, in the catalogue's order."""
    shelf = read_shelf("calc")
    return {name: _calculator(shelf, name) for name in shelf.sections["calculators"]}


def calculator(name: str) -> Calculator:
    """One calculator, without loading the others."""
    shelf = read_shelf("calc")
    known = shelf.sections["calculators"]
    found = name if name in known else {name_key(other): other for other in known}.get(name_key(name))
    if found is None:
        called = [
            key for key, entry in known.items() if name_key(name) in map(name_key, entry.get("words", ()))
        ]
        found = called[0] if len(called) == 1 else None
    if found is None:
        raise unknown("no calculator", name, known, "`cutwater calc` lists them")
    return _calculator(shelf, found)


@cache
def _calculator(shelf: Shelf, name: str) -> Calculator:
    entry = shelf.item("calculators", name, Entry)
    inputs = {}
    for key in (*entry.needs, *entry.takes):
        if key not in shelf.sections["calculator_inputs"]:
            raise CutwaterError(f"{shelf.where('calculators', name)}: no input {key!r}")
        changes: dict[str, Any] = {"required": key in entry.needs, **entry.changes.get(key, {})}
        if key in entry.example:
            changes["example"] = entry.example[key]
        if "words" in changes:
            changes["words"] = tuple(changes["words"])
        inputs[key] = shelf.item("calculator_inputs", key, Input).model_copy(update=changes)
    shared = entry.model_dump(include={"title", "group", "words", "formula", "source", "assumes", "example"})
    return Calculator(name=name, inputs=inputs, function=entry.function, **shared)


def options(group: str) -> list[Option]:
    """The choices in a group, such as `metal`."""
    return _options(read_shelf("calc"), group)


@cache
def _options(shelf: Shelf, group: str) -> list[Option]:
    ids = (name for name in shelf.sections["calculator_options"] if name.startswith(f"{group}."))
    return [shelf.item("calculator_options", name, Option) for name in ids]


def find_option(group: str, text: str) -> Option | None:
    """The choice that `text` names, if any."""
    key = name_key(text)
    return next(
        (one for one in options(group) if key in map(name_key, (one.name, one.label, *one.names))), None
    )


def option(group: str, text: str) -> Option:
    """The choice that `text` names."""
    if found := find_option(group, text):
        return found
    raise unknown("no such choice as", text, [one.name for one in options(group)])


def lookup(name: str) -> Lookup:
    """One table of figures."""
    return read_shelf("calc").item("calculator_tables", name, Lookup)


def liquids() -> dict[str, LiquidData]:
    """Every liquid whose properties are known, by name."""
    return _liquids(read_shelf("calc"))


@cache
def _liquids(shelf: Shelf) -> dict[str, LiquidData]:
    return shelf.items("liquid_properties", LiquidData)


def find_liquid(text: str) -> LiquidData | None:
    """The liquid that `text` names, if it is known. "50% glycol" and "glycol 50" are the same."""
    if text in read_shelf("calc").sections["liquid_properties"]:
        return read_shelf("calc").item("liquid_properties", text, LiquidData)
    key = _liquid_key(text)
    return next((one for one in liquids().values() if key in map(_liquid_key, (one.id, *one.names))), None)


def _liquid_key(text: str) -> tuple[str, list[str]]:
    return name_key(re.sub(r"\d", "", text)), re.findall(r"\d+", text)


def name_key(text: str) -> str:
    """A name with case, gaps and British spelling evened out."""
    return re.sub(r"[\W_]", "", text.casefold()).replace("vapour", "vapor").replace("sulph", "sulf")


def unknown(what: str, text: str, known: Iterable[str], advice: str = "") -> CutwaterError:
    """The error for a name that is not among `known`, with the nearest ones."""
    from difflib import get_close_matches

    known = list(known)
    text = text[:60]
    near = [name for name in known if len(text) > 2 and name_key(text) in name_key(name)]
    near = near or get_close_matches(text.lower(), known, n=2, cutoff=0.7)
    guess = f"did you mean {' or '.join(near[:4])}? " if near else ""
    return CutwaterError(f"{what} {text!r}; {guess}{advice or 'use one of: ' + ', '.join(known)}")
