"""Decide which input each figure in a sentence belongs to, by its unit and the words beside it."""

import re
from dataclasses import dataclass

from ...knowledge.errors import CutwaterError
from ..units import Hit
from .message import Message
from .wording import split_words, word_list

_BREAK = re.compile(r"[,;?]|\.\s|\b(?:and|but|with|if|what|whats)\b", re.IGNORECASE)
_UNITLESS = ("number", "ratio", "count", "price")
_SPEEDS = (400, 30_000)
_CUE_REACH = 5
# "From 70 to 300" and "100 ft of 3 inch": these words point one way only.
_LEAD_ONLY, _TRAIL_ONLY = {"from", "to", "for"}, {"of"}
_BARE_INCHES_UNDER = 0.25


@dataclass(frozen=True)
class Slot:
    """An input that takes a figure. An `eager` one takes a figure of its kind that no word points to."""

    name: str
    kind: str
    cues: tuple[str, ...]
    eager: bool


def beside(message: Message, hit: Hit) -> tuple[list[str], list[str]]:
    """The words before and after a figure, up to the next figure or break."""
    start = max((other.end for other in message.hits if other.end <= hit.start), default=0)
    end = min((other.start for other in message.hits if other.start >= hit.end), default=len(message.text))
    before, after = (
        _BREAK.split(message.text[start : hit.start])[-1],
        _BREAK.split(message.text[hit.end : end])[0],
    )
    return split_words(before), split_words(after)


def fill_slots(message: Message, slots: list[Slot]) -> dict[str, Hit]:
    """Each slot's figure. Where nothing else decides, figures go to slots in order."""
    offers = []
    # "suction 5 psi discharge 50 psi" puts labels first, and "5 psi suction 50 psi discharge" last.
    cues = tuple(cue for slot in slots for cue in slot.cues)
    labels_lead = (
        bool(message.hits) and _cue_strength(beside(message, message.hits[0])[0][::-1], cues, -1) > 3
    )
    for position, hit in enumerate(message.hits):
        before, after = beside(message, hit)
        for rank, slot in enumerate(slots):
            cue = max(
                _cue_strength(before[::-1], tuple(set(slot.cues) - _TRAIL_ONLY), -1)
                * (1 if labels_lead else 0.8),
                _cue_strength(after, tuple(set(slot.cues) - _LEAD_ONLY), 1) * (0.8 if labels_lead else 1),
            )
            if slot.kind == "speed" and before[-1:] in (["at"], ["to"], ["from"]):
                cue = max(cue, 3)
            if fit := _fit(hit, slot, cued=cue > 0):
                offers.append((-(fit + cue + 0.3 * slot.eager), rank, position, slot.name))
    filled: dict[str, Hit] = {}
    for _, _, position, name in sorted(offers):
        if name not in filled and message.hits[position] not in filled.values():
            filled[name] = message.hits[position]
    return filled


def _cue_strength(words: list[str], cues: tuple[str, ...], direction: int) -> float:
    """Greater for a nearer and a longer cue; `words` run away from the figure."""
    strengths = [0.0]
    for cue in cues:
        parts = cue.split()[::direction]
        for distance in range(min(len(words), _CUE_REACH)):
            if words[distance : distance + len(parts)] == parts:
                strengths.append(3 - 0.4 * distance + 0.3 * len(parts))
    return max(strengths)


def _fit(hit: Hit, slot: Slot, *, cued: bool) -> float:
    if not hit.kinds:
        if slot.kind == "speed":
            return 1.5 * (_SPEEDS[0] <= hit.number <= _SPEEDS[1])
        if slot.kind == "clearance" and abs(hit.number) < _BARE_INCHES_UNDER:
            return 5.0 * (cued or slot.eager)
        # A bare 7 is fair in mm/s and ruinous in in/s, so it is not guessed at.
        if slot.kind == "vibration" and hit.number >= 1:
            return 0
        return (1.0 if slot.kind in _UNITLESS else 0.5) * cued
    if slot.kind in ("count", "number", "ratio") or not (cued or slot.eager):
        return 0
    if slot.kind == "length" and hit.kinds[0] == "head" and not cued:
        return 0
    if slot.name.startswith("new_") and slot.kind not in hit.kinds:
        return 0
    if slot.kind == "price":
        return 1.0 * (cued and "energy" in hit.kinds)
    if slot.kind in hit.kinds:
        # Feet are likelier a head than a length, and inches a length than a clearance, unless tiny.
        is_fine = "length" in hit.kinds and hit.to("length").value < 0.0025
        return 3.0 if is_fine and slot.kind == "clearance" else 2 - 0.1 * hit.kinds.index(slot.kind) - is_fine
    try:
        hit.to(slot.kind)
    except CutwaterError:
        return 1.0 * (cued and slot.kind == "head_loss" and "pressure" in hit.kinds)
    return 1.0 if cued else 0.2 * (slot.kind != "head")


def typed(hit: Hit, message: Message) -> str:
    """A figure as text that the calculators read. One end of a range takes the other's unit."""
    text = message.text[hit.start : hit.end]
    return text if text.endswith(hit.unit) else f"{text} {hit.unit}"


def is_below_pump(message: Message, hit: Hit) -> bool:
    """Whether a level is a lift: "tank 8 ft below the pump", "pump 8 ft above the sump" or "8 ft lift"."""
    before, after = beside(message, hit)
    named = [word for word in after if word in ("pump", *word_list("liquid-surfaces"))][:1]
    measured_from_liquid = named != ["pump"] and (
        bool(named) or before[-2:] in (["pump", "is"], ["pump", "sits"]) or before[-1:] == ["pump"]
    )
    if {"below", "under", "down", "lower"} & set(after[:2]):
        return not measured_from_liquid
    if {"above", "over", "higher"} & set(after[:2]):
        return measured_from_liquid
    return bool({"lift", "lifting", "lifts"} & {*before[-3:], *after[:3]})
