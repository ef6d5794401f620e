"""The advisers behind one door, for the command, the app and the chat.

>>> advise("elastomer", {"liquid": "diesel", "compound": "EPDM"}).summary[:26]
'No: EPDM is not suitable i'
"""

import re
from collections.abc import Mapping

from ....knowledge.advisers_schema import Adviser, Input, handbook
from ....knowledge.errors import CutwaterError
from ...calc import calculate
from ...units import System
from ..figures import both_units
from ..reply import spelt_out
from .elastomer import advise_elastomer, seal_elastomer
from .form import Form, read_form
from .result import Point, Recommendation
from .rules import apply_rules


def advisers() -> dict[str, Adviser]:
    """Every adviser by name, with the `inputs` from which to build its form."""
    return handbook().advisers


def suggestions(field: Input) -> list[str]:
    """What a field can be given: option ids, or the names of known liquids, compounds or bearings."""
    book = handbook()
    if field.kind == "liquid":
        return [liquid.id.replace("-", " ") for liquid in book.liquids.values()]
    if field.kind == "compound":
        return [compound.name for compound in book.compounds.values()]
    return list(book.bearing_sizes) if field.name == "bearing" else [option.id for option in field.options]


def find_adviser(name: str) -> Adviser:
    """The adviser that `name` means; "start-up" and "startup" are the same."""
    for adviser in advisers().values():
        if adviser.id.replace("-", "") == re.sub(r"[\W_]", "", name.lower()):
            return adviser
    raise CutwaterError(f"no adviser {name[:40]!r}; use one of {', '.join(advisers())}")


def advise(name: str, given: Mapping[str, str], system: System = "us") -> Recommendation:
    """Run an adviser on inputs as typed. Blank means not known; several choices are joined by commas."""
    adviser = find_adviser(name)
    form = read_form(adviser, given, system)
    if adviser.id == "elastomer":
        advice = advise_elastomer(form.liquid, form.compounds, form.figures.get("temperature"), system)
    elif adviser.id == "seal":
        advice = _advise_seal(adviser, form, system)
    elif adviser.id == "lubrication":
        advice = _advise_lubrication(adviser, form, system)
    else:
        chosen = [
            option.label for field in adviser.inputs for option in field.options if option.id in form.facts
        ]
        advice = apply_rules(
            adviser, form.facts, form.figures, system, f"{adviser.title}: {', '.join(chosen).lower()}."
        )
    advice.assumptions = [*form.assumptions.values(), *advice.assumptions]
    advice.sources = spelt_out(advice.sources)
    return advice


def _advise_seal(adviser: Adviser, form: Form, system: System) -> Recommendation:
    if not (form.liquid or form.facts or form.figures.keys() - form.defaulted):
        raise CutwaterError('say what is pumped, such as liquid="diesel", or give its hazard or service')
    duty = form.liquid.name if form.liquid else "this duty"
    facts = form.facts | {
        trait for part in (form.liquid.parts if form.liquid else ()) for trait in part.traits
    }
    if not (form.liquid and form.liquid.known):
        facts = (facts - {"aqueous"}) | {"unknown-liquid"}
    if facts & {"very-hot", "hot-water", "cryogenic"} and "temperature" in form.defaulted:
        # No figure was given, and the default would contradict the service.
        del form.assumptions["temperature"]
        form.liquid = form.liquid if "hot-water" in facts else None
    for fact, name in (("high-pressure", "pressure"), ("vacuum", "pressure"), ("high-speed", "speed")):
        if fact in facts and name in form.defaulted:
            form.assumptions.pop(name, None)
    advice = apply_rules(adviser, facts, form.figures, system, "")
    if "no-elastomer" not in facts:
        advice.points.append(seal_elastomer(form.liquid, form.figures["temperature"], system))
    services = [point.text for point in advice.points if point.topic == "Service"]
    advice.points = sorted(
        (point for point in advice.points if point.topic != "Service"),
        key=lambda point: adviser.topics.index(point.topic),
    )
    advice.summary = f"Seal for {duty} ({', '.join(services)}):" if services else f"Seal for {duty}:"
    advice.warnings.append("Have the seal maker confirm the final choice.")
    return advice


def _advise_lubrication(adviser: Adviser, form: Form, system: System) -> Recommendation:
    figures, facts, worked = form.figures, form.facts, {}
    if number := form.texts.get("bearing"):
        size = handbook().bearing_sizes.get(number[:4])
        if size is None:
            raise CutwaterError(
                f"bearing: I have no sizes for {number!r}; give bore, outside_diameter and width"
            )
        figures = {name: mm / 1000 for name, mm in size.model_dump(exclude={"id"}).items()} | figures
    # The amount needs no bore and the interval no outer sizes, so a stand-in fills whichever is not known.
    sized, bore = {"outside_diameter", "width"} <= figures.keys(), figures.get("bore")
    if sized or bore:
        outside = figures.get("outside_diameter") or 2 * figures["bore"]
        results = calculate(
            "grease",
            outside_diameter=outside,
            width=figures.get("width", outside / 4),
            bore=bore or outside / 2,
            speed=figures["speed"],
            temperature=figures["temperature"],
            kind=next(kind for kind in ("ball", "cylindrical", "spherical") if kind in facts),
            vertical="vertical" in facts,
        ).results
        if sized:
            facts.add("sized")
            worked["{amount}"] = both_units(float(results["amount"].value), "mass", "si")
        if bore and "interval" in results:
            facts.add("timed")
            hours = float(results["interval"].value) / 3600
            worked["{interval}"] = f"{float(f'{hours:.2g}'):,.0f} hours"
        elif bore:
            facts.add("past-grease")
    advice = apply_rules(adviser, facts, figures, system, "Lubrication for these bearings:")
    advice.points = [_filled(point, worked) for point in advice.points]
    return advice


def _filled(point: Point, worked: dict[str, str]) -> Point:
    for placeholder, figure in worked.items():
        point.text = point.text.replace(placeholder, figure)
    return point
