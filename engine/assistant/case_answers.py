"""Questions about the case in hand, answered from its diagnosis."""

import re

from ...knowledge.articles_schema import library
from ..diagnosis.result import Advice, Diagnosis, Question, RankedCause, RuledOut, Support
from ..units import System
from .lookup import subject_terms
from .message import Message
from .reply import Reply, spelt_out, within_limit
from .topics import articles
from .wording import opening, split_words, thesaurus, word_list

_SHOWN = 4
_WORTH_NAMING = 0.25
_URGENCY = {
    "stop": "Stop the pump as soon as that is safe.",
    "plan": "Plan a repair soon, and watch it until then.",
    "watch": "Nothing you have told me calls for a stop, but keep watching it.",
    "unknown": "I do not have enough evidence to say how urgent it is.",
}


def _intent(message: Message) -> str | None:
    """What the message asks about the case, if it is worded as such a question."""
    if message.words in (["why"], ["how", "come"], ["why", "is", "that"]):
        return "why"
    return next(
        (name[5:] for name in library().intents if name.startswith("case.") and message.says(name)), None
    )


def _own_subject(message: Message, intent: str) -> list[str]:
    """What the message names besides its intent: "coupling" in "why not the coupling"."""
    phrases = " ; ".join([*library().intents[f"case.{intent}"].words, *word_list("case-filler")])
    return subject_terms(
        [term for term in message.terms if term not in thesaurus().terms(split_words(phrases))]
    )


def needs_case(message: Message) -> bool:
    """Whether the message can only be about a case."""
    intent = _intent(message)
    if intent is None or len(message.words) > 7:
        return False
    return not _own_subject(message, intent) or (
        message.words[:2] == ["why", "not"] and len(message.words) < 5
    )


def answer_case(message: Message, diagnosis: Diagnosis) -> Reply | None:
    """The answer, or None if the message is a general question after all."""
    intent = _intent(message) or ("why" if message.words[:1] == ["why"] and len(message.words) < 5 else None)
    if intent is None:
        return None
    subject = _own_subject(message, intent)
    named = _named_cause(subject, diagnosis) if subject else None
    if subject and intent not in ("why", "why-not", "what-about", "change-mind"):
        return None
    if subject and named is None:
        is_pointed = intent == "why-not" and len(subject) < 3 and all(map(articles().index.asked, subject))
        return (
            _reply(
                [
                    "Nothing you have told me points to that, so it is not among the causes that I rank.",
                    *_next_checks(diagnosis),
                ]
            )
            if is_pointed
            else None
        )
    if intent == "what-about" and named is None:
        return None
    if isinstance(named, RuledOut):
        return _reply([f"{named.name} is ruled out: {named.reason}"])
    if intent in ("next", "asking"):
        return _reply(_next_checks(diagnosis, 1 if intent == "asking" else 3) or [diagnosis.summary])
    if intent == "urgency":
        stops = [f"Stop: {stop.text}" for stop in diagnosis.stops]
        return _reply([*stops, _URGENCY[diagnosis.urgency], diagnosis.urgency_reason])
    if not diagnosis.causes:
        return _reply([diagnosis.summary, *_next_checks(diagnosis)])
    leader = diagnosis.causes[0]
    cause = named or leader
    if intent == "others" or (intent == "why-not" and named is None):
        lines = [f"{_titled(other)}." for other in diagnosis.causes[1 : 1 + _SHOWN]]
        return _reply(
            [
                "The other causes that fit, likeliest first:" if lines else "No other cause fits so far.",
                *lines,
                *_telling_apart(leader),
            ],
            cause,
        )
    if intent == "actions":
        lead = (
            f"For {cause.name}:"
            if diagnosis.conclusive
            else f"{cause.name} is not yet proved. Confirm it first: {cause.confirm} If it holds:"
        )
        return _reply(
            [lead, f"Now: {' '.join(cause.actions_now)}", f"For good: {' '.join(cause.actions_lasting)}"],
            cause,
            warn=True,
        )
    if intent == "change-mind":
        lines = [
            f"{cause.name} stands or falls by this check: {cause.confirm}",
            *_telling_apart(cause),
        ]
        return _reply([*lines, *_next_checks(diagnosis)], cause, warn=True)
    return _reply(_reasons(cause, diagnosis), cause, warn=True)


def stops_in(message: Message, system: System) -> list[Advice]:
    """The safety stops for a hazard that the message describes. "Can a pump run dry" describes none."""
    is_one_question = opening(message.words, word_list("question-openers")) and not re.search(
        r"[,.;:!?] *\w", message.text
    )
    if is_one_question and "fix" not in message.terms and "help" not in message.words:
        return []
    from ..diagnosis.api import diagnose

    return diagnose(message.typed, system).stops


def read_as_symptoms(message: Message, system: System) -> Reply | None:
    """What the rule base makes of a question that describes a fault, if it makes anything of it."""
    from ..diagnosis.api import diagnose

    diagnosis = diagnose(message.typed, system)
    if (
        not diagnosis.causes
        or diagnosis.causes[0].probability < _WORTH_NAMING
        or not diagnosis.causes[0].supporting
    ):
        return None
    others = (
        [f"Also possible: {'; '.join(map(_titled, diagnosis.causes[1:3]))}."] if diagnosis.causes[1:] else []
    )
    return _reply([*_reasons(diagnosis.causes[0], diagnosis), *others], diagnosis.causes[0], warn=True)


def _named_cause(subject: list[str], diagnosis: Diagnosis) -> RankedCause | RuledOut | None:
    """The cause whose name, or failing that whose chain of mechanisms, holds most of the subject."""
    terms = library().terms
    forms = [{term, *(terms[term].broader if term in terms else ())} for term in subject]

    def overlap(cause: RankedCause | RuledOut) -> float:
        name = set(thesaurus().terms(split_words(f"{cause.name} ; {cause.code}")))
        chain = (
            set(thesaurus().terms(split_words(" ; ".join(cause.chain[1:]))))
            if isinstance(cause, RankedCause)
            else set()
        )
        return sum(1 if form & name else 0.6 * bool(form & chain) for form in forms) / len(forms)

    best = max((*diagnosis.causes, *diagnosis.ruled_out), key=overlap, default=None)
    return best if best and overlap(best) > 0.5 else None


def _reasons(cause: RankedCause, diagnosis: Diagnosis) -> list[str]:
    leader = diagnosis.causes[0]
    if cause is leader:
        doubt = "" if diagnosis.conclusive else " The evidence is not yet enough to be sure."
        lines = [f"The leading cause: {_titled(cause)}.{doubt}"]
    else:
        lines = [f"{_titled(cause)}. That ranks below the leader: {_titled(leader)}."]
    lines.append(
        f"For it: {_listed(cause.supporting)}." if cause.supporting else "Nothing so far points to it."
    )
    lines += [f"Against it: {_listed(cause.against)}."] if cause.against else []
    if cause is leader:
        return [*lines, cause.explanation, f"To confirm: {cause.confirm}"]
    explained = {support.finding for support in cause.supporting}
    if unexplained := [support for support in leader.supporting if support.finding not in explained]:
        lines.append(f"The leader also explains: {_listed(unexplained)}.")
    apart = [look.check for look in leader.look_alikes if look.code == cause.code]
    return [*lines, f"To tell them apart: {apart[0]}" if apart else f"To test it: {cause.confirm}"]


def _titled(cause: RankedCause) -> str:
    return (
        f"{cause.name} ({cause.probability:.0%})" if cause.probability >= 0.01 else f"{cause.name} (under 1%)"
    )


def _listed(supports: list[Support]) -> str:
    return "; ".join(
        one.label if one.present else f"{one.label} (checked, not found)" for one in supports[:_SHOWN]
    )


def _telling_apart(cause: RankedCause) -> list[str]:
    return [f"To tell it from {look.name}: {look.check}" for look in cause.look_alikes[:2]]


def _next_checks(diagnosis: Diagnosis, count: int = 1) -> list[str]:
    return [
        " ".join(
            filter(
                None,
                (
                    f"Check: {one.text}",
                    _options(one),
                    one.how,
                    one.why,
                    one.warning and f"Warning: {one.warning}",
                ),
            )
        )
        for one in diagnosis.next_questions[:count]
    ]


def _options(question: Question) -> str:
    return f"({'; '.join(option.label for option in question.options)})" if question.options else ""


def _reply(lines: list[str], cause: RankedCause | None = None, *, warn: bool = False) -> Reply:
    warnings = [f"Warning: {cause.confirm_warning}"] if warn and cause and cause.confirm_warning else []
    answer = within_limit(lines[:1], list(filter(None, lines[1:])), warnings)
    return Reply(answered=True, answer=answer, sources=spelt_out(cause.sources if cause else []), kind="case")
