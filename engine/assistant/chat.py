"""The conversation: route each message, and keep the subject for a follow-up.

>>> assistant = Assistant()
>>> "248.6 gpm" in assistant.reply("300 gpm at 1750 rpm, what flow at 1450?").answer
True
>>> "617.1 gpm" in assistant.reply("and at 3600?").answer
True
"""

import re
from dataclasses import dataclass
from pathlib import Path

from ...knowledge.articles_schema import library
from ...knowledge.errors import CutwaterError
from ..diagnosis.case import Case
from ..diagnosis.result import Diagnosis
from ..units import System
from .case_answers import answer_case, needs_case, read_as_symptoms, stops_in
from .consulting import Consultation, amend_consultation, answer_consultation, find_consultation
from .conversions import convert_units, wanted_units
from .index import Match
from .intent import is_question
from .lookup import (
    LOOSE,
    SURE,
    compare_articles,
    forced_article,
    is_answer,
    is_shop_talk,
    look_up,
    nearest_topics,
    out_of_scope,
    rank_articles,
    subject_terms,
)
from .message import MAX_QUESTION_CHARACTERS, Message, read_message
from .reply import Reply, decline, spelt_out, within_limit
from .sum_answers import answer_sum, request
from .sums import Sum, amend_sum, find_sum
from .topics import articles
from .wording import holds, opening, split_words, word_list

_TAG = re.compile(r"(?<![\w.])(?:\d+-)?[A-Za-z]{1,6}[-_]?\d[\w-]*|\b(?:[Pp]|[Pp]ump) \d{1,6}[A-Za-z]?\b")
_SECOND_QUESTION = re.compile(
    r"(?i)(?:,? and|\?(?: and| also)?|,? also) (?=(?:what|whats|what's|how|why|when|where|which)\b)"
)


@dataclass(frozen=True)
class _Article:
    id: str


@dataclass(frozen=True)
class _Pump:
    tag: str


class Assistant:
    """One conversation. `system` and `db` may be changed between messages."""

    def __init__(self, system: System = "us", db: Path | None = None) -> None:
        self.system: System = system
        self.db = db
        self._subject: Sum | Consultation | _Article | _Pump | None = None

    def expects(self, text: str) -> bool:
        """Whether the text is for the assistant: a question, a follow-up, or a figure that it asked for."""
        if is_question(text):
            return True
        if len(text) > MAX_QUESTION_CHARACTERS:
            return False
        message, subject = read_message(text), self._subject
        is_waiting = (
            bool(subject.missing)
            if isinstance(subject, Sum)
            else isinstance(subject, Consultation) and not subject.given
        )
        if is_waiting or opening(message.words, word_list("follow-up-openers")):
            return self._amended(message) is not None
        return convert_units(message) is not None

    def reply(self, text: str, case: Case | None = None, diagnosis: Diagnosis | None = None) -> Reply:
        """Answer or decline, given any `case` and `diagnosis` in hand. Blank or overlong text raises."""
        if not text.strip():
            raise CutwaterError('ask something, such as "what is compression set?"')
        message = read_message(text)
        reply = self._route(message, case, diagnosis)
        if not _titled(message) and (stops := stops_in(message, self.system)):
            reply.stops = [" ".join(filter(None, (stop.text, stop.warning))) for stop in stops]
            # Cutting an answer short could lose its warning, so it stays whole or goes.
            rest = [reply.answer] if reply.answered else []
            reply.answer = within_limit([f"STOP: {stop}" for stop in reply.stops], rest)
            reply.answered, reply.sources = (
                True,
                spelt_out([*(one for stop in stops for one in stop.sources), *reply.sources]),
            )
        return reply

    def _route(self, message: Message, case: Case | None, diagnosis: Diagnosis | None) -> Reply:
        if forced := _titled(message) is None and forced_article(message):
            self._subject = _Article(forced)
            return compare_articles([forced], self.system)
        if diagnosis and (reply := answer_case(message, diagnosis)):
            return reply
        if amended := self._amended(message):
            return self._run(amended, message)
        if reply := self._about_plant(message, case):
            return reply
        if isinstance(self._subject, _Article) and _leans_on_subject(message):
            if message.hits and not message.terms and not library().articles[self._subject.id].judges:
                return decline(
                    "What should I work out with that? Ask it in one sentence, with all its figures."
                )
            named = read_message(f"{_name_of(self._subject.id)} {message.typed}"[:MAX_QUESTION_CHARACTERS])
            if (reply := self._answer(named)).answered:
                return reply
        if needs_case(message):
            return decline(
                "There is no case in hand. Describe the pump's trouble first, and then ask me that."
            )
        return self._in_two_parts(message) or self._answer(message)

    def _in_two_parts(self, message: Message) -> Reply | None:
        """Two questions in one message, where each has an article of its own."""
        texts = _SECOND_QUESTION.split(message.text, maxsplit=1)
        if len(texts) < 2 or message.hits or not is_question(texts[0]) or out_of_scope(message):
            return None
        ids: list[str] = []
        for text in texts:
            part = read_message(text[:MAX_QUESTION_CHARACTERS])
            if ids and _leans_on_subject(part):
                part = read_message(f"{_name_of(ids[0])} {text}"[:MAX_QUESTION_CHARACTERS])
            matches = rank_articles(part.terms)
            if not matches or matches[0].score < SURE or find_consultation(part, matches):
                return None
            ids.append(matches[0].id)
        if ids[0] == ids[1]:
            return None
        self._subject = _Article(ids[0])
        return compare_articles(ids, self.system)

    def _amended(self, message: Message) -> Sum | Consultation | None:
        if isinstance(self._subject, Sum):
            return self._subject if _only_asks_units(message) else amend_sum(self._subject, message)
        if isinstance(self._subject, Consultation) and not holds(message.words, word_list("fresh-starts")):
            return amend_consultation(self._subject, message)
        return None

    def _run(self, subject: Sum | Consultation, message: Message) -> Reply:
        self._subject = subject
        if isinstance(subject, Sum):
            return answer_sum(subject, self.system, wanted_units(message))
        return answer_consultation(subject, self.system)

    def _about_plant(self, message: Message, case: Case | None) -> Reply | None:
        tags = [
            tag
            for tag in _TAG.findall(message.typed)
            if not all(map(articles().index.asked, split_words(tag)[:1] if tag.isalnum() else ["-"]))
        ]
        tags = [
            form
            for tag in tags
            for form in dict.fromkeys((tag, tag.removeprefix("pump ").removeprefix("Pump ")))
        ]
        about_record = any(message.says(f"pump.{intent}") for intent in ("last", "record", "lubrication"))
        if not tags and about_record and holds(message.words, ["it", "this pump", "this one", "that pump"]):
            known = self._subject.tag if isinstance(self._subject, _Pump) else case and case.pump
            if not known and not subject_terms(
                [term for term in message.terms if term not in ("fail", "life")]
            ):
                return decline("Which pump? Give me its tag.")
            tags = [known] if known else []
        # With counts of its own, "what is our MTBF" is a sum.
        about_fleet = message.says("plant.worst") or (message.says("plant.fleet") and len(message.hits) < 2)
        if not (tags or about_fleet):
            return None
        # The maintenance file brings in heavy packages, which other questions do without.
        from .plant_answers import answer_plant

        if found := answer_plant(message, tags, self.db):
            self._subject = _Pump(found[1]) if found[1] else None
        return found and found[0]

    def _answer(self, message: Message) -> Reply:
        matches = rank_articles(message.terms)
        if titled := _titled(message):
            return self._article(message, [Match(titled, 1, 1, 1, ())])
        if reason := out_of_scope(message):
            return decline(reason, nearest_topics(matches))
        if (
            len(plans := [term for term in message.terms if term.startswith("plan-")]) > 1
            and set(plans) <= library().articles.keys()
        ):
            return compare_articles(plans, self.system)
        if reply := convert_units(message):
            return reply
        if consultation := find_consultation(message, matches):
            return self._run(consultation, message)
        is_command = bool(opening(message.words, word_list("sum-openers")))
        asked = find_sum(message) if message.hits or is_command else None
        if asked is None or not (asked.given or is_command):
            return self._article(message, matches)
        has_article = bool(matches) and is_answer(matches[0], message)
        worked = answer_sum(asked, self.system, wanted_units(message))
        is_aside = has_article and not wanted_units(message) and _is_beside_the_point(asked, matches)
        if has_article and not is_command and (not worked.calculation or is_aside):
            reply = self._article(message, matches)
            if asked.missing and len(asked.given) >= len(asked.missing) and not asked.unused:
                self._subject, reply.needs = asked, asked.missing
                if asked.wording.wants and not {"calculate", "limit"} & set(message.terms):
                    return worked
                reply.answer = within_limit([], [reply.answer, request(asked)])
            elif not worked.answered and (len(asked.given) > 1 or asked.strange_liquid) and not asked.unused:
                return worked
            return reply
        self._subject = asked
        return worked

    def _article(self, message: Message, matches: list[Match]) -> Reply:
        reply, article_id = look_up(message, matches, self.system)
        self._subject = _Article(article_id) if article_id else self._subject
        is_unsure = not reply.answered or (article_id and matches[0].score < LOOSE)
        diagnosed = read_as_symptoms(message, self.system) if is_unsure and is_shop_talk(message) else None
        if diagnosed and reply.answered:
            # A loosely fitting article is worth less than the rule base's reading, so both are given.
            reply.answer = within_limit([reply.answer], ["\n" + " ".join(diagnosed.answer.splitlines()[:3])])
            reply.sources = list(dict.fromkeys(reply.sources + diagnosed.sources))
        return reply if reply.answered else diagnosed or reply


def _titled(message: Message) -> str | None:
    """The article whose title was typed, or whose wording if that has no terms, as "what can you do" has."""
    typed = split_words(message.typed)
    for one in library().articles.values():
        if typed in map(split_words, [one.title, *([] if message.terms else one.asks)]):
            return one.id
    return None


def _only_asks_units(message: Message) -> bool:
    """As in "and in kW?"."""
    units = wanted_units(message)
    rest = set(message.words) - set(split_words(" ".join(units)))
    return bool(units) and not message.hits and rest <= {*word_list("follow-up-filler"), "whats", "please"}


def _is_beside_the_point(asked: Sum, matches: list[Match]) -> bool:
    """Whether a sum that one figure happens to fit should yield to an article that fits the words."""
    best, near = matches[0], {match.id for match in matches[:3] if match.score >= 0.8 * matches[0].score}
    figures = asked.given.keys() - asked.stand_ins - {"liquid"}
    if not figures:
        return best.score >= 0.6
    return (
        len(figures) == 1
        and not asked.stand_ins
        and best.score >= SURE - 0.1
        and near.isdisjoint((asked.wording.article, *asked.wording.outranks))
    )


def _leans_on_subject(message: Message) -> bool:
    """Whether the message makes no sense alone, as in "how do I check it" or "and at 3600?"."""
    named = [term for term in subject_terms(message.terms) if not term[0].isdigit()]
    refers_back = holds(message.words, word_list("pronouns")) or opening(
        message.words, word_list("follow-up-openers")
    )
    return not named or (
        bool(refers_back)
        and len(named) == 1
        and rank_articles(message.terms)[:1] != []
        and rank_articles(message.terms)[0].score < SURE
    )


def _name_of(article_id: str) -> str:
    """An article's subject: its first way of asking, less the words for the kind of answer wanted."""
    words = library().articles[article_id].asks[0].split()
    return " ".join(
        word
        for word in words
        if word not in ("how", "what", "why", "to", "causes", "signs", "check", "stop", "of")
    )
