"""The articles shelf: short answers, the warnings beside them, and how people word their questions."""

import re
from dataclasses import dataclass
from functools import cache

from pydantic import Field

from .citations import citations, limits
from .errors import KnowledgeError
from .shelf import Item, Shelf, read_shelf

PLACEHOLDER = re.compile(r"\{([a-z0-9-]+)\}")
MAX_ARTICLE_WORDS = 170


class Article(Item):
    """One short answer. `{soft-foot}` in it stands for that limit.

    A figure in the question is set against the limits in `judges`, which stand in rising order.
    A question that holds a phrase from each list in `always_for` gets this article before any other.
    """

    title: str
    group: str = "Site"
    asks: list[str] = Field(min_length=1)
    always_for: list[list[str]] = []
    answer: str
    cautions: list[str] = []
    judges: list[str] = []
    source: str


class Caution(Item):
    """A warning shown beside the answers that name it."""

    text: str


class Term(Item):
    """Words that mean the same."""

    words: list[str]
    broader: list[str] = []
    weight: float | None = Field(default=None, gt=0)


class WordList(Item):
    """Words with one job in reading a question."""

    words: list[str]


class Decline(Item):
    """A subject that is not covered, however like an article it sounds."""

    words: list[str]
    reason: str
    unless: list[str] = []
    figures_only: bool = False


class SumWording(Item):
    """How a sum for the calculator `id` is put into words, beyond the calculator's own.

    `calls` are further phrases that ask for it. `cues` are words that stand beside an input's figure; an
    input with an empty list also takes a figure that no word points to. A phrase in `sets` fills in inputs.
    `wants` are optional inputs that are still asked for, and `article` is shown under the result. With one
    figure only, a sum yields to a fitting article unless it `outranks` it.
    """

    calls: list[str] = []
    cues: dict[str, list[str]] = {}
    sets: dict[str, dict[str, str]] = {}
    wants: list[str] = []
    article: str | None = None
    outranks: list[str] = []


@dataclass(frozen=True, eq=False)
class Library:
    """The whole shelf, validated."""

    articles: dict[str, Article]
    cautions: dict[str, Caution]
    terms: dict[str, Term]
    word_lists: dict[str, WordList]
    declines: dict[str, Decline]
    shorthand: dict[str, WordList]
    intents: dict[str, WordList]
    sums: dict[str, SumWording]
    version: str


def library() -> Library:
    """The articles and their wording, with the site's own laid over them."""
    return _library(read_shelf("articles"))


@cache
def _library(shelf: Shelf) -> Library:
    return Library(
        shelf.items("articles", Article),
        shelf.items("cautions", Caution),
        shelf.items("question_terms", Term),
        shelf.items("question_words", WordList),
        shelf.items("declines", Decline),
        shelf.items("question_shorthand", WordList),
        shelf.items("question_intents", WordList),
        shelf.items("sum_wording", SumWording),
        shelf.version,
    )


def reference_problems(text: str, source: str, cautions: list[str]) -> list[str]:
    """The limits, sources and cautions that an item names but that do not exist."""
    found = [f"unknown limit {name!r}" for name in PLACEHOLDER.findall(text) if name not in limits()]
    found += [f"unknown caution {name!r}" for name in cautions if name not in library().cautions]
    try:
        citations(source)
    except KnowledgeError as error:
        found.append(str(error))
    return found


def problems() -> list[str]:
    """Everything wrong with the shelf, one line each."""
    shelf = read_shelf("articles")
    found = []
    for article in library().articles.values():
        faults = reference_problems(article.answer, article.source, article.cautions)
        faults += [f"unknown limit {name!r}" for name in article.judges if name not in limits()]
        if len(article.answer.split()) > MAX_ARTICLE_WORDS:
            faults.append(f"the answer is over {MAX_ARTICLE_WORDS} words")
        found += [f"{shelf.where('articles', article.id)}: {fault}" for fault in faults]
    calculators = read_shelf("calc").sections["calculators"]
    for wording in library().sums.values():
        entry = calculators.get(wording.id, {})
        named = {
            *wording.cues,
            *wording.wants,
            *(name for inputs in wording.sets.values() for name in inputs),
        }
        faults = [
            f"no input {name!r}"
            for name in sorted(named - {*entry.get("needs", ()), *entry.get("takes", ())})
        ]
        faults += ["no such calculator"] * (not entry)
        faults += [f"no article {wording.article!r}"] * (wording.article not in (None, *library().articles))
        found += [f"{shelf.where('sum_wording', wording.id)}: {fault}" for fault in faults]
    return found
