"""Turn a sentence into a calculator and its inputs, and a follow-up into a change of them."""

import math
from dataclasses import dataclass, field, replace
from itertools import takewhile

from ...knowledge.advisers_schema import handbook
from ...knowledge.articles_schema import SumWording, library
from ..calc import Calculator, calculator, calculators
from ..calc.catalogue import find_liquid, find_option, liquids, name_key
from ..units import Hit, find_quantities, kinds, unit_kinds
from .advisers.names import find_named
from .conversions import wanted_units
from .message import Message
from .scaling import put_old_first, scaled_inputs, stated_ratio, stated_step
from .slots import Slot, beside, fill_slots, is_below_pump, typed
from .topics import articles
from .wording import holds, split_words, thesaurus, word_list

_BEFORE_A_LIQUID = ("of", "for", "with", "on", "pumping", "does")
_AFTER_A_LIQUID = (["vapor"], ["vapour"], ["density"], ["viscosity"], ["at"])
_HEAD_TERMS = {"head", "feet", "ft", "meter", "metr", "convert"}


@dataclass(frozen=True)
class Sum:
    """A calculator and its inputs as text. `unused` are figures that found no place."""

    name: str
    given: dict[str, str]
    unused: list[str] = field(default_factory=list)
    stand_ins: frozenset[str] = frozenset()
    """Inputs made up only to carry a ratio."""
    strange_liquid: str = ""
    """Words that seem to name a liquid that nothing is known of."""

    @property
    def wording(self) -> SumWording:
        """How this sum is put into words."""
        return library().sums.get(self.name) or SumWording(id=self.name)

    @property
    def missing(self) -> list[str]:
        """The inputs still to be asked for."""
        required = [name for name, spec in calculator(self.name).inputs.items() if spec.required]
        # A saturated liquid, or one whose vapor pressure is given, needs no temperature.
        settled = "vapor_pressure" in self.given or "saturated" in self.given.values()
        return [
            name for name in (*required, *([] if settled else self.wording.wants)) if name not in self.given
        ]


def find_sum(message: Message) -> Sum | None:
    """The calculator that the message names and that best uses its figures."""
    terms = set(message.terms)
    # A unit names a sum only where it is asked for, as in "how many feet", or shows what changes with speed.
    terms |= {kind.partition("_")[0] for unit in wanted_units(message) for kind in unit_kinds(unit)[:1]}
    terms |= {"speed"} if len(message.hits) > 2 or _is_two_speeds(message) else set()
    terms |= {"pressure"} if "gauge" in terms else set()
    terms |= {broader for term in terms & library().terms.keys() for broader in library().terms[term].broader}
    terms -= {"hot"} - set(message.terms)
    offers = []
    for order, one in enumerate(calculators().values()):
        blank = Sum(one.name, {})
        own, further = _naming(one.words, terms), _naming(blank.wording.calls, terms)
        if not (own or further) or "curve" in (name for name, spec in one.inputs.items() if spec.required):
            continue
        found = _read(blank, message, _slots(one, blank.wording))
        used = len(message.hits) - len(found.unused)
        # A bare "head" or "flow" calls for a sum only when every figure fits it.
        is_loose = max(own, further) < 2 and not own and (found.missing or found.unused or not used)
        if is_loose or (one.name == "affinity" and not any(name.startswith("new_") for name in found.given)):
            continue
        # "60 psi" with "pressure", or "100 ft" with "head", asks for no conversion.
        if one.name == "head" and not terms & (
            {"pressure", "convert"} if "head" in found.given else _HEAD_TERMS
        ):
            continue
        if one.name == "water" and found.given.get("liquid", "water") != "water":
            continue
        if one.name == "liquid-change" and not _starts_from_water(found, message):
            continue
        score = (
            2 * used
            - 1.5 * len(found.unused)
            - 2 * len(found.missing)
            + 0.8 * max(own, further)
            + 0.5 * bool(own)
        )
        offers.append((score, -order, found))
    return max(offers, key=lambda offer: offer[:2])[2] if offers else None


def _starts_from_water(found: Sum, message: Message) -> bool:
    """Whether the power or pressure given is that on water, and another liquid is named."""
    duty = [hit for hit in message.hits if {"power", "pressure"} & set(hit.kinds)]
    has_other = "sg" in found.given or found.given.get("liquid", "water") != "water"
    return has_other and any("water" in words[:5] for hit in duty for words in beside(message, hit))


def _is_two_speeds(message: Message) -> bool:
    """As in "run a 1750 pump at 3550"."""
    speeds = [hit for hit in message.hits if hit.kinds in ((), ("speed",)) and 700 <= hit.number <= 3600]
    return len(speeds) == 2 and "run" in message.terms


def amend_sum(last: Sum, message: Message) -> Sum | None:
    """The last sum with the message's figures put in, if the message holds nothing else."""
    one = calculator(last.name)
    slots = _slots(one, last.wording)
    understood = [cue for slot in slots for cue in slot.cues] + [*last.wording.sets, _liquid(message) or ""]
    understood += library().word_lists["follow-up-filler"].words
    strangers = set(message.terms) - set(thesaurus().terms(split_words(" ; ".join(understood))))
    if any(not term[0].isdigit() for term in strangers):
        return None
    # What was asked for comes first, then what was given, latest first: "and at 3600?" changes the new speed.
    order = [*last.missing, *sorted(last.given, key=lambda name: not name.startswith("new_"))]
    slots.sort(key=lambda slot: order.index(slot.name) if slot.name in order else len(order))
    found = _read(
        replace(last, unused=[]),
        message,
        [replace(slot, eager=slot.eager or slot.name in order) for slot in slots],
    )
    if len(message.hits) == 1 and found.unused and not message.hits[0].kinds:
        found = _place_bare(last, message.hits[0], [slot.name for slot in slots if slot.name in order])
    return found if found and not found.unused and found.given != last.given else None


def _place_bare(last: Sum, hit: Hit, names: list[str]) -> Sum | None:
    """A bare number answers the question asked, or else replaces the figure nearest to it in size."""
    if last.missing:
        return replace(last, given=last.given | {last.missing[0]: f"{hit.number:g}"}, unused=[])
    earlier = [
        (name, old)
        for name in names
        for old in find_quantities(last.given[name])[:1]
        if old.number * hit.number > 0
    ]
    if not earlier:
        return None
    name, old = min(earlier, key=lambda pair: abs(math.log(pair[1].number / hit.number)))
    return replace(last, given=last.given | {name: f"{hit.number:g} {old.unit}".strip()}, unused=[])


def _naming(phrases: tuple[str, ...] | list[str], terms: set[str]) -> int:
    """The length in words of the longest phrase whose terms the message holds."""
    read = ((thesaurus().terms(words), len(words)) for words in map(split_words, phrases))
    return max((length for needed, length in read if needed and terms.issuperset(needed)), default=0)


def _slots(one: Calculator, wording: SumWording) -> list[Slot]:
    slots = []
    for name in dict.fromkeys((*wording.cues, *one.inputs)):
        spec = one.inputs[name]
        # A nominal pipe size is text to the calculator, but is typed as a length.
        kind = "length" if name == "pipe" else spec.kind
        if kind in kinds() or kind in ("count", "price"):
            cues = (name.replace("_", " "), *spec.words, *wording.cues.get(name, ()))
            first_of_kind = all(slot.kind != kind for slot in slots)
            slots.append(
                Slot(name, kind, cues, spec.required or first_of_kind or wording.cues.get(name) == [])
            )
    return slots


def _read(start: Sum, message: Message, slots: list[Slot]) -> Sum:
    filled = fill_slots(message, slots)
    given, used, stand_ins = dict(start.given), list(filled.values()), start.stand_ins
    if start.name == "affinity":
        # In "I get 400 gpm, what speed for 500" the bare figure is a flow too.
        if (
            filled.keys() & {"flow", "head", "new_flow", "new_head"} == {"new_flow", "new_head"}
            and not filled["new_head"].kinds
        ):
            filled["flow"] = replace(filled.pop("new_head"), unit=filled["new_flow"].unit)
        put_old_first(message, filled)
        for name in ("flow", "head"):
            if f"new_{name}" in filled and name not in filled | given:
                filled[name] = filled.pop(f"new_{name}")
    given |= {name: typed(hit, message) for name, hit in filled.items()}
    if start.name == "affinity" and (step := stated_step(message, filled)) is not None:
        given = {name: text for name, text in given.items() if not name.startswith("new_")} | step
    if "level" in filled and filled["level"].number > 0 and is_below_pump(message, filled["level"]):
        given["level"] = f"-{given['level']}"
    if (
        start.name == "affinity"
        and not any(name.startswith("new_") for name in filled)
        and (stated := stated_ratio(message))
    ):
        name, ratio, hits = stated
        old = find_quantities(given[name])[0] if name in given else None
        stand_ins |= set() if old else {name, f"new_{name}"}
        given |= scaled_inputs(name, ratio, old)
        used += hits
    if "fittings" in calculator(start.name).inputs and (fittings := _fittings(message)):
        given["fittings"] = ", ".join(fittings.values())
        used += fittings
    for phrase, inputs in start.wording.sets.items():
        given |= inputs if holds(message.words, [phrase]) else {}
    takes_liquid = start.name == "water" or "liquid" in calculator(start.name).inputs
    liquid = _liquid(message) if takes_liquid else None
    if start.name == "liquid-change" and liquid == "water":
        liquid = None
    for hit in (hit for hit in message.hits if "percent" in hit.kinds and hit not in used):
        # The tables hold one strength of a solution, and another must not pass for it.
        if liquid and beside(message, hit)[1][:1] == liquid.split()[:1]:
            strong = [f"{hit.number:g}% {name}" for name in (liquid, liquid.split()[0])]
            liquid = next(filter(find_liquid, strong), strong[0])
            used.append(hit)
    if liquid and (find_liquid(liquid) or "sg" not in given):
        given["liquid"] = liquid
    unused = [typed(hit, message) for hit in message.hits if hit not in used]
    stranger = _strange_liquid(message, slots) if takes_liquid and not liquid else ""
    return Sum(start.name, given, unused, stand_ins, stranger or start.strange_liquid)


def _strange_liquid(message: Message, slots: list[Slot]) -> str:
    """The words in a liquid's place, as in "50 psi of molten sulfur", so that it cannot pass for water."""
    ordinary = {word for name in ("ignored", "light", "follow-up-filler") for word in word_list(name)}
    ordinary |= {word for slot in slots for cue in slot.cues for word in cue.split()}

    def is_strange(word: str) -> bool:
        if word in ordinary or not word.isalpha() or unit_kinds(word):
            return False
        return word in word_list("vague-liquids") or not all(
            map(articles().index.knows, thesaurus().terms([word]))
        )

    words = [word for word in message.words if word not in word_list("liquid-states")]
    for start, word in enumerate(words):
        is_placed = words[start - 1] in _BEFORE_A_LIQUID or words[start + 1 : start + 2] in _AFTER_A_LIQUID
        if is_strange(word) and (is_placed or word in word_list("vague-liquids")):
            return " ".join(takewhile(is_strange, words[start : start + 3]))
    return ""


def _fittings(message: Message) -> dict[Hit, str]:
    """Counted fittings, such as "4 elbows", by the figure that counts them."""
    found = {}
    for hit in (hit for hit in message.hits if not hit.kinds):
        after = beside(message, hit)[1]
        names = (" ".join(after[:count]).removesuffix("s") for count in (3, 2, 1))
        if name := next((name for name in names if name and find_option("fitting", name)), None):
            found[hit] = f"{hit.number:g} {name}"
    return found


def _liquid(message: Message) -> str | None:
    """The liquid named, whether or not its properties are known."""
    words = message.words
    names = (
        " ".join(words[start : start + count])
        for count in (3, 2, 1)
        for start in range(len(words) - count + 1)
    )
    tabled = {name_key(name) for liquid in liquids().values() for name in (liquid.id, *liquid.names)}
    known = next((name for name in names if name_key(name) in tabled and find_liquid(name)), None)
    others = [
        liquid.name
        for liquid in find_named(words, handbook().liquids.values())[0]
        if "water" not in liquid.id
    ]
    return others[0] if others and known in (None, "water") else known
