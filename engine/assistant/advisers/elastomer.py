"""Compounds against liquids and temperature, either way round."""

from dataclasses import dataclass

from ....knowledge.advisers_schema import Compound, Liquid, handbook
from ....knowledge.errors import CutwaterError
from ...units import System, parse_quantity
from ..figures import both_units
from .names import Mixture
from .result import Point, Recommendation

_GRADES = {"A": "Good", "B": "Check the compound", "?": "Not rated", "X": "Not suitable"}
_SCREENING = "screening only; confirm with the o-ring maker"
_ROOM_TEMPERATURE_UP_TO = 323.15


@dataclass(frozen=True)
class _Rating:
    compound: Compound
    grade: str
    why: str = ""
    sources: tuple[str, ...] = ()
    """Empty unless a source confirms the rating for every liquid in question."""

    @property
    def label(self) -> str:
        return self.compound.name + ("*" if self.sources else "")


def _kelvin(text: str) -> float:
    return parse_quantity(text, "temperature").value


def _degrees(kelvin: float, system: System) -> str:
    return both_units(kelvin, "temperature", system)


def _range(compound: Compound, system: System) -> str:
    return f"{_degrees(_kelvin(compound.coldest), system)} to {_degrees(_kelvin(compound.hottest), system)}"


def _grade(compound: Compound, liquid: Liquid, temperature: float | None) -> str:
    hot = liquid.when_hot
    ratings = (
        hot.ratings if hot and temperature and temperature > _kelvin(hot.above) + 0.01 else liquid.ratings
    )
    position = list(handbook().compounds).index(compound.id)
    return ratings[position : position + 1] or "?"


def _rate(compound: Compound, liquids: list[Liquid], temperature: float | None, system: System) -> _Rating:
    grade = max((_grade(compound, one, temperature) for one in liquids), key=list(_GRADES).index, default="A")
    if temperature is not None and grade != "X":
        if not _kelvin(compound.coldest) - 0.01 <= temperature <= _kelvin(compound.hottest) + 0.01:
            return _Rating(compound, "X", f"Its range is {_range(compound, system)}.")
        for liquid in liquids:
            if (top := liquid.hottest.get(compound.id)) and temperature > _kelvin(top) + 0.01:
                return _Rating(
                    compound, "X", f"In {liquid.name} its limit is {_degrees(_kelvin(top), system)}."
                )
    confirmed = all(
        compound.id in one.confirmed and _grade(compound, one, temperature) == _grade(compound, one, None)
        for one in liquids
    )
    return _Rating(compound, grade, "", tuple(one.confirmed[compound.id] for one in liquids if confirmed))


def _rate_all(liquids: list[Liquid], temperature: float | None, system: System) -> list[_Rating]:
    """Confirmed ratings first, and the costly compounds last."""
    ratings = [_rate(compound, liquids, temperature, system) for compound in handbook().compounds.values()]
    return sorted(ratings, key=lambda rating: (rating.compound.costly, not rating.sources))


def _is_rated(mixture: Mixture) -> bool:
    return mixture.known and all(part.ratings for part in mixture.parts)


def seal_elastomer(mixture: Mixture | None, temperature: float, system: System) -> Point:
    """The seal adviser's line on elastomers."""
    if mixture is None or not _is_rated(mixture):
        return Point(topic="Elastomer", text="Not rated for this liquid; have the seal maker confirm one")
    good = [
        rating.compound.name
        for rating in _rate_all(mixture.parts, temperature, system)
        if rating.grade == "A"
    ]
    text = f"{' or '.join(good[:2])} (screening only)" if good else "None listed stands this duty"
    return Point(topic="Elastomer", text=text)


def advise_elastomer(
    mixture: Mixture | None, compounds: list[Compound], temperature: float | None, system: System
) -> Recommendation:
    """Rate whatever was given against the rest."""
    if mixture and not _is_rated(mixture):
        summary = (
            f"I have no rating for {mixture.name}, so I cannot say that any compound suits it. "
            "Ask the o-ring maker, giving its strength and temperature."
        )
        return Recommendation(adviser="elastomer", summary=summary, decided=False)
    if mixture is None and temperature is None:
        if not compounds:
            raise CutwaterError('give a liquid, a compound or a temperature, such as liquid="diesel"')
        return describe_compounds(compounds, system)
    liquids = mixture.parts if mixture else []
    duty = " ".join(
        filter(
            None,
            (mixture and f"in {mixture.name}", f"at {_degrees(temperature, system)}" if temperature else ""),
        )
    )
    ratings = _rate_all(liquids, temperature, system)
    if compounds:
        asked = [rating for compound in compounds for rating in ratings if rating.compound is compound]
        summary = " ".join(_verdict(rating, duty, system, judged=bool(liquids)) for rating in asked)
        shown = [r for r in ratings if r.grade == "A"] if any(r.grade != "A" for r in asked) else []
    else:
        asked, shown = [], ratings
        good = [rating.compound.name for rating in ratings if rating.grade == "A"]
        summary = (
            f"Use {' or '.join(good[:2])} {duty}." if good else f"No compound that I list is good {duty}."
        )
    points = [
        Point(topic=topic, text=", ".join(names))
        for grade, topic in _GRADES.items()
        if (names := [rating.label for rating in shown if rating.grade == grade])
    ]
    return Recommendation(
        adviser="elastomer",
        summary=summary,
        points=points,
        assumptions=[
            f"{one.name} is {one.strength[0]:g} to {one.strength[1]:g}%" for one in liquids if one.strength
        ],
        warnings=_warnings(liquids, temperature, starred=any(rating.sources for rating in shown)),
        sources=[
            "oring-makers",
            *(r.compound.source for r in asked),
            *(s for r in asked + shown for s in r.sources),
        ],
    )


def _verdict(rating: _Rating, duty: str, system: System, *, judged: bool) -> str:
    name, about = rating.compound.name, rating.compound.about
    if rating.grade == "X":
        return f"No: {name} is not suitable {duty}. {rating.why or about}"
    limits = f"Its range is {_range(rating.compound, system)}."
    if not judged:
        return f"Yes, {name} can be used {duty} if the liquid suits it. {limits}"
    if rating.grade == "A":
        backing = ", which a source confirms" if rating.sources else ""
        return f"Yes: {name} is rated good, or compatible, {duty}{backing}. {limits}"
    return f"{name} is doubtful {duty}: check the exact compound with its maker. {about}"


def _warnings(liquids: list[Liquid], temperature: float | None, *, starred: bool) -> list[str]:
    if not liquids:
        return [
            "These ranges are for dry heat. The liquid must suit the compound too, and can lower its limit."
        ]
    lead = "A source confirms those marked *. The rest are" if starred else "Grades differ, so this is"
    warnings = [f"{lead} {_SCREENING}."]
    if len(liquids) > 1:
        warnings.append(f"Each is rated as in the worst of: {', '.join(liquid.name for liquid in liquids)}.")
    if temperature and temperature > _ROOM_TEMPERATURE_UP_TO and not all(one.when_hot for one in liquids):
        warnings.append("Ratings are for room temperature, and heat speeds attack.")
    return warnings + [liquid.note for liquid in liquids if liquid.note]


def describe_compounds(compounds: list[Compound], system: System) -> Recommendation:
    """Each compound's range and character; for a single one, the liquids that it does and does not suit."""
    summary = " ".join(f"{one.name} serves from {_range(one, system)}. {one.about}" for one in compounds)
    points = []
    if len(compounds) == 1:
        for grade in "AXB":
            names = [
                one.name for one in handbook().liquids.values() if _grade(compounds[0], one, None) == grade
            ]
            points += [Point(topic=_GRADES[grade], text=", ".join(names))] if names else []
    return Recommendation(
        adviser="elastomer",
        summary=summary,
        points=points,
        warnings=[f"Liquids can lower the temperature limit. Ratings are {_SCREENING}."],
        sources=[compound.source for compound in compounds],
    )
