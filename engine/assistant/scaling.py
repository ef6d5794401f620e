"""Read the many ways of stating a change of speed or impeller, for the affinity laws."""

import re

from ..units import Hit
from .message import Message
from .slots import beside
from .wording import holds

_FACTORS = {
    "double": 2,
    "doubled": 2,
    "doubling": 2,
    "twice": 2,
    "half": 0.5,
    "halve": 0.5,
    "halved": 0.5,
    "triple": 3,
}
_DOWN = r"\b(?:slow|drop|reduc|cut|lower|decreas|trim|down|less|off|small)"
_UP = r"\b(?:increas|rais|up\b|faster|more|bump|bigger)"
_COMPARATIVES = {"faster", "slower", "more", "less", "off", "smaller", "bigger"}
_WANTING = {"want", "need", "for", "to"}
# Only the ratio matters, so any speed or diameter will do as the starting one.
_STAND_INS = {"speed": (1000, "rpm"), "diameter": (10, "in")}


def put_old_first(message: Message, filled: dict[str, Hit]) -> None:
    """Settle which of each pair is the present figure and which the new one."""
    duty = [hit.start for name, hit in filled.items() if name in ("flow", "head", "power")]
    for name in ("speed", "diameter", "flow", "head"):
        if name in filled and f"new_{name}" in filled:
            first, second = sorted((filled[name], filled[f"new_{name}"]), key=lambda hit: hit.start)
            is_swapped = _is_new_first(message, first, second, duty if name in _STAND_INS else None)
            filled[name], filled[f"new_{name}"] = (second, first) if is_swapped else (first, second)


def _is_new_first(message: Message, first: Hit, second: Hit, duty: list[int] | None) -> bool:
    """As in "to 1450 from 1750", "flow at 1450 if it does 300 gpm at 1750" or "I want 400 gpm, I get 500"."""
    before_first, before_second = (set(beside(message, hit)[0][-3:]) for hit in (first, second))
    if "from" in before_first | before_second:
        return "from" not in before_first
    if duty is None:
        return bool(_WANTING & before_first) and not _WANTING & before_second
    if "to" in before_second or not duty or min(duty) < first.start:
        return False
    lead, link = message.text[: first.start], message.text[first.end : min(duty)]
    return bool(
        re.search(r"(?i)\b(?:what|whats|how much|new|to)\b", lead)
        or re.search(r"(?i)\b(?:if|when|given)\b|\?", link)
    )


def stated_step(message: Message, filled: dict[str, Hit]) -> dict[str, str] | None:
    """The old and new figure where one of a pair is a step, as in "up by 200 rpm from 1750".

    Empty if the step's direction or unit is in doubt, and None if there is no step.
    """
    for name in ("speed", "diameter", "flow", "head"):
        pair = [filled[key] for key in (name, f"new_{name}") if key in filled]
        for step, old in zip(pair, pair[::-1], strict=True):
            before, after = beside(message, step)
            if before[-1:] != ["by"] and not _COMPARATIVES.intersection(after[:1]):
                continue
            near = " ".join(before + after[:1])
            is_down, is_up = (bool(re.search(way, near)) for way in (_DOWN, _UP))
            units = {old.unit, step.unit} - {""}
            if old is step or is_down == is_up or len(units) > 1:
                return {}
            unit, new = "".join(units), old.number + (step.number if is_up else -step.number)
            return {name: f"{old.number:g} {unit}", f"new_{name}": f"{new:g} {unit}"}
    return None


def stated_ratio(message: Message) -> tuple[str, float, list[Hit]] | None:
    """What changes and by what ratio, when that is given as a percentage, a word or two frequencies."""
    name = (
        "diameter"
        if {"trim", "diameter", "impeller"} & set(message.terms) and "speed" not in message.terms
        else "speed"
    )
    hertz = [hit for hit in message.hits if "frequency" in hit.kinds and hit.number > 0]
    if len(hertz) == 2:
        return "speed", hertz[1].number / hertz[0].number, hertz
    for hit in (hit for hit in message.hits if "percent" in hit.kinds):
        before, after = beside(message, hit)
        near, share = " ".join(before + after[:2]), hit.number / 100
        if before[-1:] not in (["to"], ["at"]) and (re.search(_DOWN, near) or re.search(_UP, near)):
            return name, 1 - share if re.search(_DOWN, near) else 1 + share, [hit]
        if not holds(after[:1] + before[-1:], ["efficiency", "efficient", "eff"]):
            return name, share, [hit]
    return next(((name, factor, []) for word, factor in _FACTORS.items() if word in message.words), None)


def scaled_inputs(name: str, ratio: float, old: Hit | None) -> dict[str, str]:
    """The old and new figure for a ratio."""
    number, unit = (old.number, old.unit) if old else _STAND_INS[name]
    return {name: f"{number:g} {unit}", f"new_{name}": f"{number * ratio:.4f} {unit}"}
