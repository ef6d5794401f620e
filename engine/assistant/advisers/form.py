"""Read an adviser's inputs as typed."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from ....knowledge.advisers_schema import Adviser, Compound, Input, handbook
from ....knowledge.errors import CutwaterError
from ...diagnosis.phrasing import in_sentence
from ...units import STANDARD_ATMOSPHERE, System, format_quantity, parse_quantity
from ..wording import plain, split_words
from .names import Mixture, find_named, read_liquid

MAX_INPUT_CHARACTERS = 300


@dataclass
class Form:
    """The inputs, understood. `figures` are SI."""

    facts: set[str] = field(default_factory=set)
    figures: dict[str, float] = field(default_factory=dict)
    texts: dict[str, str] = field(default_factory=dict)
    liquid: Mixture | None = None
    compounds: list[Compound] = field(default_factory=list)
    assumptions: dict[str, str] = field(default_factory=dict)
    defaulted: set[str] = field(default_factory=set)


def read_form(adviser: Adviser, given: Mapping[str, str], system: System) -> Form:
    """Understand each input, taking its default where it is blank."""
    fields = {one.name: one for one in adviser.inputs}
    texts = {key.strip().lower().replace("-", "_"): text.strip() for key, text in given.items()}
    if strangers := [key for key in texts if key not in fields]:
        raise CutwaterError(f"{adviser.id} has no input {strangers[0][:40]!r}; use {', '.join(fields)}")
    form = Form()
    for name, one in fields.items():
        text = texts.get(name) or one.default
        try:
            if text:
                _enter(form, one, text, system)
        except CutwaterError as error:
            raise CutwaterError(f"{name}: {error}") from error
        if text and not texts.get(name):
            form.defaulted.add(name)
            shown = format_quantity(form.figures[name], one.kind, system) if name in form.figures else text
            form.assumptions[name] = f"{in_sentence(one.label)} {shown}"
    return form


def _enter(form: Form, one: Input, text: str, system: System) -> None:
    if len(text) > MAX_INPUT_CHARACTERS:
        raise CutwaterError(f"over the limit of {MAX_INPUT_CHARACTERS} characters")
    if one.options:
        form.facts |= _chosen(one, text)
    elif one.kind == "liquid":
        form.liquid = read_liquid(text)
    elif one.kind == "compound":
        form.compounds, _ = find_named(split_words(text), handbook().compounds.values())
        if not form.compounds:
            raise CutwaterError(f"no compound {text!r}; use one of {', '.join(handbook().compounds)}")
    elif one.kind == "text":
        form.texts[one.name] = text
    else:
        quantity = parse_quantity(text, one.kind, system)
        if quantity.value <= (-STANDARD_ATMOSPHERE - 1 if one.kind == "pressure_gauge" else 0):
            raise CutwaterError(f"{text!r} is too low to be real")
        form.figures[one.name] = quantity.value
        if quantity.assumption:
            form.assumptions[one.name] = quantity.assumption


def _chosen(one: Input, text: str) -> set[str]:
    if labelled := {option.id for option in one.options if plain(option.label) == plain(text)}:
        return labelled
    options, rest = find_named(split_words(text), one.options)
    if not options or set(rest) - {"", "and", "pump", "flow"} or (one.kind == "choice" and len(options) > 1):
        count = "one" if one.kind == "choice" else "any"
        raise CutwaterError(
            f"cannot read {text!r}; use {count} of {', '.join(option.id for option in one.options)}"
        )
    return {option.id for option in options}
