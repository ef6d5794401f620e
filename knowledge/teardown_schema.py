"""The teardown: the steps for each type of pump, in the order in which parts come off."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from typing import TypeVar

from pydantic import Field

from .citations import citations, limits
from .errors import CutwaterError, KnowledgeError
from .shelf import Item, Model, read_shelf

DEFAULT_TYPE = "overhung"
# A pump whose sealing is not known gets the steps of both the common kinds.
_USUAL_SEALINGS = {"mechanical-seal", "packing"}


class Measurement(Model):
    """A figure to write down. `kind` is a kind of quantity, and `limit` the id of a limit."""

    label: str
    kind: str
    limit: str = ""


class Step(Item):
    """One place to look. `safety` comes first; `checklist` is things to do, `look_for` things to note."""

    title: str
    safety: str = ""
    do: str
    checklist: tuple[str, ...] = ()
    look_for: tuple[str, ...] = ()
    measure: tuple[Measurement, ...] = ()
    asks: tuple[str, ...] = ()
    """Ids of findings, choices and readings in the rule base."""
    sealing: tuple[str, ...] = ()
    """The kinds of sealing that it applies to; empty for all."""
    picture: str = ""
    source: str


class Named(Item):
    """Something that a register names in its own words."""

    name: str
    words: tuple[str, ...]
    weak_words: tuple[str, ...] = ()


class PumpType(Named):
    """A type of pump, with the ids of its steps in order."""

    steps: tuple[str, ...] = Field(min_length=1)


NamedT = TypeVar("NamedT", bound=Named)


@dataclass(frozen=True)
class Teardown:
    """The steps for one pump. `type_assumed` is set when its type was not recognised."""

    type: PumpType
    type_assumed: bool
    sealing: Named | None
    steps: list[Step]


def teardown_types() -> dict[str, PumpType]:
    """Every type of pump that has a teardown."""
    return read_shelf("teardown").items("teardown_types", PumpType)


def teardown_sealings() -> dict[str, Named]:
    """Every kind of shaft sealing."""
    return read_shelf("teardown").items("teardown_sealings", Named)


def teardown_for(pump_type: str = "", seal: str = "", *, strict: bool = False) -> Teardown:
    """The steps for a pump, from a register's words or from ids: `teardown_for("gear pump", "packed")`.

    With `strict`, words that name no known type or sealing are an error.
    """
    types, sealings = teardown_types(), teardown_sealings()
    found = _recognise(pump_type, types.values())
    sealing = _recognise(seal, sealings.values()) or _recognise(pump_type, sealings.values())
    for words, match, known in ((pump_type, found, types), (seal, sealing, sealings)):
        if strict and words and not match:
            raise CutwaterError(f"there is no teardown for {words!r}; use one of {', '.join(known)}")
    chosen, steps = found or types[DEFAULT_TYPE], _steps()
    if missing := [step_id for step_id in chosen.steps if step_id not in steps]:
        raise KnowledgeError(
            f"{read_shelf('teardown').where('teardown_types', chosen.id)}: no step {missing[0]!r}"
        )
    fitted = {sealing.id} if sealing else _USUAL_SEALINGS
    in_order = [steps[step_id] for step_id in chosen.steps]
    return Teardown(
        chosen, not found, sealing, [it for it in in_order if not it.sealing or fitted & {*it.sealing}]
    )


def _steps() -> dict[str, Step]:
    return read_shelf("teardown").items("teardown_steps", Step)


def _recognise(text: str, candidates: Collection[NamedT]) -> NamedT | None:
    def spaced(words: str) -> str:
        return f" {' '.join(re.findall('[a-z0-9]+', words.casefold()))} "

    said = spaced(text)
    matches = [
        ((strength, len(word)), item)
        for item in candidates
        for strength, words in enumerate((item.weak_words, item.words))
        for word in words
        if spaced(word) in said
    ]
    named = [item for item in candidates if said in (spaced(item.id), spaced(item.name))]
    return named[0] if named else max(matches, key=lambda match: match[0], default=(0, None))[1]


def problems() -> list[str]:
    """Dangling ids, and steps that no type uses."""
    from .rulebase import load_rulebase

    shelf, steps, types = read_shelf("teardown"), _steps(), teardown_types()
    found = [
        f"{shelf.where('teardown_types', pump_type.id)}: no step {step_id!r}"
        for pump_type in types.values()
        for step_id in pump_type.steps
        if step_id not in steps
    ]
    for step in steps.values():
        where = shelf.where("teardown_steps", step.id)
        references = (
            ("finding, choice or reading", step.asks, load_rulebase().checks),
            ("limit", [it.limit for it in step.measure if it.limit], limits()),
            (
                "kind of quantity",
                [it.kind for it in step.measure],
                read_shelf("units").sections["quantity_kinds"],
            ),
            ("sealing", step.sealing, teardown_sealings()),
        )
        found += [
            f"{where}: no {what} {it!r}" for what, ids, known in references for it in ids if it not in known
        ]
        if not any(step.id in pump_type.steps for pump_type in types.values()):
            found.append(f"{where}: no type of pump uses it")
        try:
            citations(step.source)
        except KnowledgeError as error:
            found.append(f"{where}: {error}")
    return found
