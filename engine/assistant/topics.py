"""Everything that can be looked up: articles, compounds, and the rule base's causes and checks."""

import hashlib
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import Any

from ...knowledge.advisers_schema import handbook
from ...knowledge.articles_schema import library
from ...knowledge.cache import cached
from ...knowledge.shelf import read_shelf
from ..units import System
from .figures import fill_limits
from .index import Index, analyse
from .reply import spelt_out
from .spelling import Speller
from .wording import split_words


@dataclass(frozen=True)
class Topic:
    """One entry of the browser. Ids other than an article's start `cause:`, `check:` or `compound:`."""

    id: str
    title: str
    group: str
    text: str
    warnings: list[str] = field(default_factory=list)
    sources: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Collection:
    """Topics and their index."""

    topics: dict[str, dict[str, Any]]
    index: Index

    def topic(self, topic_id: str, system: System) -> Topic:
        """A topic with its limits filled in and its sources spelt out."""
        stored = Topic(**self.topics[topic_id])
        return replace(stored, text=fill_limits(stored.text, system), sources=spelt_out(stored.sources))


def articles() -> Collection:
    """The articles."""
    return _collection("articles", library().version, _article_entries)


def rule_topics() -> Collection:
    """The rule base's causes, and how to make each of its checks."""
    return _collection("rules", library().version + read_shelf("diagnosis").version, _rule_entries)


def speller() -> Speller:
    """A speller that knows the words of the articles and advisers."""
    return _speller(library().version + handbook().version)


@cache
def _code_version() -> str:
    """A stored index is stale once the code that built it changes."""
    files = (Path(__file__).with_name(name) for name in ("topics.py", "index.py", "wording.py"))
    return hashlib.sha256(b"".join(file.read_bytes() for file in files)).hexdigest()[:12]


@cache
def _collection(name: str, version: str, entries: Callable[[], list[tuple[Topic, list[str]]]]) -> Collection:
    def build() -> dict[str, Any]:
        found = entries()
        return {
            "topics": {topic.id: vars(topic) for topic, _ in found},
            "terms": {topic.id: analyse([*asks, topic.title], topic.text) for topic, asks in found},
        }

    stored = cached(f"assistant-{name}", version + _code_version(), build)
    return Collection(stored["topics"], Index(stored["terms"]))


@cache
def _speller(version: str) -> Speller:
    book, shelf = handbook(), library()

    def build() -> dict[str, int]:
        texts = [text for one in shelf.articles.values() for text in (one.title, one.answer, *one.asks * 3)]
        named = (shelf.terms, shelf.word_lists, shelf.intents, book.liquids, book.compounds)
        texts += [word for items in named for item in items.values() for word in (item.id, *item.words)]
        options = [
            option for one in book.advisers.values() for field in one.inputs for option in field.options
        ]
        texts += [word for option in options for word in (option.id, *option.words)]
        texts += [
            call for one in shelf.sums.values() for words in (one.calls, *one.cues.values()) for call in words
        ]
        # A maker's name is a real word, but no slip is mended into one.
        declined = [word for one in shelf.declines.values() for word in split_words(" ; ".join(one.words))]
        return dict.fromkeys(declined, 0) | Counter(split_words(" ; ".join(texts)))

    counts = cached("assistant-words", version + _code_version(), build)
    in_names = {word for liquid in book.liquids.values() for name in liquid.words for word in name.split()}
    in_names |= set(shelf.word_lists["chemical-words"].words)
    return Speller(counts, {word for word in in_names if len(word) > 5 and counts.get(word, 0) < 25})


def _article_entries() -> list[tuple[Topic, list[str]]]:
    shelf = library()
    return [
        (
            Topic(
                one.id,
                one.title,
                one.group,
                one.answer,
                [shelf.cautions[name].text for name in one.cautions],
                [one.source],
            ),
            one.asks,
        )
        for one in shelf.articles.values()
    ]


def _rule_entries() -> list[tuple[Topic, list[str]]]:
    from ...knowledge.rulebase import load_rulebase

    rulebase = load_rulebase()
    entries = []
    for cause in rulebase.causes.values():
        signs = [rulebase.findings[sign].label for sign in cause.signs if sign in rulebase.findings][:5]
        text = "\n".join(
            [
                cause.explanation,
                *([f"Signs: {'; '.join(signs)}."] if signs else []),
                f"To confirm: {cause.confirm}",
                f"Now: {' '.join(cause.now)}",
                f"For good: {' '.join(cause.lasting)}",
            ]
        )
        warnings = [cause.confirm_warning] if cause.confirm_warning else []
        entries.append(
            (Topic(f"cause:{cause.id}", cause.name, "Causes", text, warnings, [cause.source]), [cause.name])
        )
    for check_id, check in rulebase.checks.items():
        if check.how and check.question:
            label = getattr(check, "label", check.question)
            warnings = [warning] if (warning := rulebase.warning(check)) else []
            text = f"{check.how}\nThe question to settle: {check.question}"
            source = getattr(check, "source", "practice")
            topic = Topic(f"check:{check_id}", f"Check: {label}", "Checks", text, warnings, [source])
            entries.append((topic, [f"check {label}"]))
    return entries
