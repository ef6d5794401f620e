"""The shape of `knowledge/calc/`: the calculators' catalogue, liquids, and the tables that they look up."""

from typing import Literal

from pydantic import Field

from .citations import citations
from .errors import KnowledgeError
from .shelf import Item, read_shelf


class Input(Item):
    """What a calculator asks for: a kind of quantity, or count, flag, choice, text, liquid or curve."""

    label: str
    kind: str
    example: str
    words: tuple[str, ...] = ()
    """What people call it; each also works as its name on the command line."""
    default: str = ""
    typical: str = ""
    """Like `default`, but taken only when the other inputs call for it."""
    sign: Literal["positive", "not_negative", "any"] = "positive"
    least: str = ""
    most: str = ""
    options: str = ""
    """The group in `calculator_options` whose names it accepts."""
    required: bool = False

    @property
    def name(self) -> str:
        """The key it is given under."""
        return self.id


class Entry(Item):
    """A calculator in the catalogue. `needs` and `takes` name inputs; `changes` adapts them to it."""

    title: str
    group: str
    function: str = Field(pattern=r"^[a-z_]+:[a-z_]+$")
    formula: str
    source: str
    example: dict[str, str]
    words: tuple[str, ...] = ()
    needs: tuple[str, ...] = ()
    takes: tuple[str, ...] = ()
    changes: dict[str, dict[str, str | list[str]]] = {}
    assumes: tuple[str, ...] = ()


class Option(Item):
    """One choice in a group, with the figures that go with it. Its id is `group.name`."""

    label: str
    names: tuple[str, ...] = ()
    values: dict[str, float] = {}
    source: str = ""
    note: str = ""

    @property
    def name(self) -> str:
        """The id without its group."""
        return self.id.partition(".")[2]


class Lookup(Item):
    """A table of figures; the column names carry the units."""

    label: str
    columns: tuple[str, ...]
    rows: tuple[tuple[float, ...], ...] = Field(min_length=1)
    source: str


class LiquidData(Item):
    """A liquid's properties by rising temperature: [°C, kg/m³, vapor pressure kPa, cP, kJ/kg/K]."""

    label: str
    source: str
    names: tuple[str, ...] = ()
    rows: tuple[tuple[float, float, float, float, float], ...] = ()
    note: str = ""


def problems() -> list[str]:
    """Names that lead nowhere, unknown sources, and tables out of order."""
    shelf = read_shelf("calc")
    inputs = shelf.items("calculator_inputs", Input)
    entries = shelf.items("calculators", Entry)
    liquids = shelf.items("liquid_properties", LiquidData)
    lookups = shelf.items("calculator_tables", Lookup)
    options = shelf.items("calculator_options", Option)
    found = []
    for entry in entries.values():
        asked = {*entry.needs, *entry.takes}
        unknown = (asked - inputs.keys()) | ((entry.changes.keys() | entry.example.keys()) - asked)
        found += [f"{shelf.where('calculators', entry.id)}: no input {name!r}" for name in sorted(unknown)]
    for liquid in liquids.values():
        temperatures = [row[0] for row in liquid.rows]
        in_order = temperatures == sorted(set(temperatures)) and len(temperatures) > 1
        if liquid.id != "water" and not (in_order and all(min(row[1:]) > 0 for row in liquid.rows)):
            where = shelf.where("liquid_properties", liquid.id)
            found.append(f"{where}: give two or more rows by rising temperature, with figures above zero")
    for lookup in lookups.values():
        if any(len(row) != len(lookup.columns) for row in lookup.rows):
            found.append(f"{shelf.where('calculator_tables', lookup.id)}: a row does not fit the columns")
    for item in (*entries.values(), *liquids.values(), *lookups.values(), *options.values()):
        try:
            citations(item.source or "practice")
        except KnowledgeError as error:
            found.append(f"calculator item {item.id!r}: {error}")
    return found
