"""Turn a sentence into an adviser and its inputs, and the advice into a short answer."""

import re
from dataclasses import dataclass

from ...knowledge.advisers_schema import Adviser, handbook
from ...knowledge.errors import CutwaterError
from ..units import System, kinds
from .advisers.names import find_named, read_liquid
from .advisers.registry import advise
from .index import Match
from .lookup import SURE, subject_terms
from .message import Message
from .reply import MAX_WORDS, Reply, within_limit
from .slots import Slot, fill_slots, typed
from .topics import articles
from .wording import holds, split_words, thesaurus, word_list

_FAIR = 0.63
_BEARING_NUMBER = re.compile(r"\b6[23][01]\d(?!\d| ?rpm)")


@dataclass(frozen=True)
class Consultation:
    """An adviser and its inputs as text. `rest` are the message's words that were not understood."""

    name: str
    given: dict[str, str]
    rest: list[str]
    is_reversed: bool = False
    """Asked so that yes would mean unsuitable, as in "does acetone attack Viton"."""


def find_consultation(message: Message, matches: list[Match]) -> Consultation | None:
    """The adviser that the message calls for, unless an article answers it better."""
    article = matches[0].score if matches else 0
    wanted = {
        "elastomer": _wants_elastomer,
        "seal": _wants_seal,
        "lubrication": _wants_lubrication,
        "startup": _wants_startup,
    }
    for name, wants in wanted.items():
        adviser = handbook().advisers[name]
        found = _read(adviser, message)
        if wants(found, message, holds(message.words, adviser.calls), article):
            if "liquid" in found.given and holds(
                message.words, ["what else", "other than", "besides", "alternative"]
            ):
                found.given.pop("compound", None)
            return found
    return None


def _other_subjects(found: Consultation) -> set[str]:
    return set(subject_terms(thesaurus().terms(found.rest)))


def _wants_elastomer(found: Consultation, message: Message, is_called: bool, article: float) -> bool:
    if "compound" in found.given:
        return "liquid" in found.given or not any(map(articles().index.asked, _other_subjects(found)))
    is_named = "liquid" not in found.given or bool(read_liquid(found.given["liquid"]).parts) or article < SURE
    return is_called and bool(found.given) and is_named and not (_other_subjects(found) and article >= _FAIR)


def _wants_seal(found: Consultation, message: Message, is_called: bool, article: float) -> bool:
    if any(term.startswith("plan-") for term in message.terms):
        return False
    # "What is a seal flush for" ends where a duty would begin.
    is_called = (
        is_called and bool({"seal", "plan", "flush"} & set(message.terms)) and message.words[-1] != "for"
    )
    if is_called and not {"cause", "check"} & set(message.terms):
        is_understood = not _other_subjects(found) - {"seal", "plan", "flush", "arrang", "api", "pipe"}
        return (is_understood and found.given.keys() != {"shaft"}) or (
            bool(found.given) and article < _FAIR + 0.1
        )
    liquid = read_liquid(found.given.get("liquid", ""))
    is_difficult = any(set(part.traits) - {"aqueous", "flammable"} for part in liquid.parts)
    return (
        "seal" in message.terms
        and (is_difficult or bool(found.given.keys() & {"services", "solids", "hazard"}))
        and article < _FAIR
    )


def _wants_lubrication(found: Consultation, message: Message, is_called: bool, article: float) -> bool:
    has_size = bool(found.given.keys() & {"bearing", "bore", "outside_diameter", "width"})
    is_asked = is_called and article < (_FAIR if found.given else _FAIR - 0.1)
    return bool({"grease", "oil", "lubrication"} & set(message.terms)) and (has_size or is_asked)


def _wants_startup(found: Consultation, message: Message, is_called: bool, article: float) -> bool:
    is_about_a_pump = bool(found.given or {"pump", "rebuild", "check", "seal"} & set(message.terms))
    return is_called and is_about_a_pump and not {"parallel", "cause", "leak"} & set(message.terms)


def amend_consultation(last: Consultation, message: Message) -> Consultation | None:
    """The last consultation with the message's inputs put in, if the message holds nothing else."""
    found = _read(handbook().advisers[last.name], message)
    strengths = [hit.number for hit in message.hits if "percent" in hit.kinds]
    if strengths and "liquid" in last.given and "liquid" not in found.given:
        found.given["liquid"] = f"{strengths[0]:g}% {re.sub(r'[0-9.]+% ', '', last.given['liquid'])}"
    filler = word_list("follow-up-filler")
    strangers = [word for word in found.rest if word not in filler]
    if not found.given or thesaurus().terms(strangers):
        return None
    return Consultation(last.name, last.given | found.given, [], found.is_reversed)


def answer_consultation(asked: Consultation, system: System) -> Reply:
    """The advice, with as many of its reasons as fit."""
    if asked.name == "seal" and not asked.given:
        answer = "Tell me the liquid and, if you can, its temperature, pressure, solids and hazard."
        return Reply(answered=True, answer=answer, kind="advice", needs=["liquid"])
    try:
        advice = advise(asked.name, asked.given, system)
    except CutwaterError as error:
        return Reply(answered=False, answer=f"I cannot advise on that: {error}.", kind="advice")
    explained = len(advice.points)
    while explained and len(" ".join(advice.lines(explained)).split()) > MAX_WORDS:
        explained -= 1
    lines, body = advice.lines(explained), 1 + len(advice.points)
    passed_over = [word for word in asked.rest if subject_terms(thesaurus().terms([word]))][:8]
    if asked.name == "elastomer" and "liquid" in asked.given and advice.decided and passed_over:
        lines.append(
            f"That is for {asked.given['liquid']} alone. I took no account of: {', '.join(passed_over)}."
        )
    answer = within_limit(lines[:1], lines[1:body], lines[body:])
    if asked.is_reversed:
        answer = re.sub(r"\b(?:Yes|No)[:,] ", "", answer)
    return Reply(answered=advice.decided, answer=answer, sources=advice.sources, kind="advice")


def _read(adviser: Adviser, message: Message) -> Consultation:
    slots = [
        Slot(one.name, one.kind, (one.name, *one.words), True)
        for one in adviser.inputs
        if one.kind in kinds()
    ]
    number = _BEARING_NUMBER.search(message.text) if adviser.id == "lubrication" else None
    hits = [hit for hit in message.hits if not (number and hit.start == number.start())]
    filled = fill_slots(Message(message.typed, message.text, message.words, hits, message.terms), slots)
    if "temperature" not in filled and adviser.id == "elastomer":
        bare = [hit for hit in hits if not hit.kinds and message.text[: hit.start].endswith((" at ", " to "))]
        filled |= {"temperature": bare[0]} if bare else {}
    given = {name: typed(hit, message) for name, hit in filled.items()} | (
        {"bearing": number[0]} if number else {}
    )
    if (
        given.keys() & {"bore", "width", "outside_diameter"} == {"bore", "outside_diameter"}
        and "x" in message.words
    ):
        # "110 x 27 mm" is outside diameter by width.
        given["outside_diameter"], given["width"] = given.pop("bore"), given["outside_diameter"]
    text = message.text
    for hit in reversed(message.hits):
        text = f"{text[: hit.start]} {text[hit.end :]}"
    rest = split_words(text)
    names = {one.kind: one.name for one in adviser.inputs}
    if "compound" in names:
        # Silicone is a compound, but silicone oil is a liquid.
        rest = re.sub(r"\bsilicone (?=oil|grease|fluid)", "silicone-based ", " ".join(rest)).split()
        compounds, rest = find_named(rest, handbook().compounds.values())
        given |= {"compound": ", ".join(compound.id for compound in compounds)} if compounds else {}
    options_from = rest
    if "liquid" in names:
        name, rest = _liquid_name(rest, seeking=adviser.id == "elastomer")
        strength = "".join(f"{hit.number:g}% " for hit in message.hits if "percent" in hit.kinds)
        given |= {"liquid": strength + name} if name else {}
        options_from = [word if word != "acid" else "" for word in options_from] if name else options_from
    for one in (one for one in adviser.inputs if one.options):
        options, left = find_named(options_from, one.options)
        # "None" and "some" answer a form's question, but say nothing in a sentence.
        if options and not {"none", "some", "heavy"} >= {
            w for w, kept in zip(options_from, left, strict=True) if w and not kept
        }:
            is_either = one.kind == "choice" and len(options) > 1 and "or" in message.words
            chosen = options if one.kind == "choices" else [max(options, key=one.options.index)]
            given |= {} if is_either else {one.name: ", ".join(option.id for option in chosen)}
            rest = [
                word if kept or not was else ""
                for word, was, kept in zip(rest, options_from, left, strict=True)
            ]
    filler = {"", *word_list("elastomer-filler")} if adviser.id == "elastomer" else {""}
    rest = [word for word in rest if word not in filler]
    return Consultation(adviser.id, given, rest, holds(message.words, word_list("reversals")))


def _liquid_name(words: list[str], *, seeking: bool) -> tuple[str, list[str]]:
    """The words that name a liquid, with any strange word that may be part of the name, and the others.

    "Silicone oil" must not pass for oil, so a strange word beside a liquid makes the whole name unknown.
    """
    liquids, rest = find_named(words, handbook().liquids.values())
    named = [bool(word and not kept) for word, kept in zip(words, rest, strict=True)]
    ordinary = {
        "",
        *word_list("ignored"),
        *word_list("light"),
        *word_list("elastomer-filler"),
        *word_list("follow-up-filler"),
    }
    terms, asked, chemical = thesaurus().terms, articles().index.asked, word_list("chemical-words")
    for _ in range(3):
        for position, word in enumerate(words):
            if named[position] or word in ordinary or word[0].isdigit():
                continue
            is_beside = any(named[max(position - 1, 0) : position + 2])
            is_kind_of_fluid = seeking and not liquids and words[position + 1 : position + 2] == ["fluid"]
            is_pump_word = all(map(asked, terms([word]))) and word not in chemical and not is_kind_of_fluid
            lead = next((one for one in words[:position][::-1] if one not in word_list("liquid-states")), "")
            introduced = lead in word_list("before-a-liquid") and (
                seeking or liquids or lead in ("for", "pumping")
            )
            is_placed = is_beside or introduced or (seeking and word in chemical)
            named[position] = not is_pump_word and bool(is_placed)
    if not liquids:
        named = [
            own or (word == "fluid" and after)
            for word, own, after in zip(words, named, [False, *named], strict=False)
        ]
    if not liquids and not seeking and _names_option(words, named):
        return "", words
    name = " ".join(word for word, is_named in zip(words, named, strict=True) if is_named)
    return name, ["" if is_named else word for word, is_named in zip(words, named, strict=True)]


def _names_option(words: list[str], named: list[bool]) -> bool:
    """Whether the supposed liquid is really a service, as in "a seal for slurry"."""
    options = [option for one in handbook().advisers["seal"].inputs for option in one.options]
    return not any(
        word and is_named for word, is_named in zip(find_named(words, options)[1], named, strict=True)
    )
