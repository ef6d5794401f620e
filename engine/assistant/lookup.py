"""Answer from the articles, or from the rule base when no article fits."""

import re

from ...knowledge.advisers_schema import handbook
from ...knowledge.articles_schema import library
from ...knowledge.citations import Limit, limits
from ...knowledge.errors import CutwaterError
from ..diagnosis.phrasing import in_sentence
from ..units import Hit, System
from .advisers.names import find_named
from .figures import both_units, limit_value
from .index import Match
from .message import Message
from .reply import MAX_WORDS, Reply, decline, within_limit
from .topics import Collection, Topic, articles, rule_topics
from .wording import holds, opening, split_words, stem, thesaurus, word_list

SURE = 0.75
LOOSE = 0.55
_FITS = 0.62
_ENOUGH = 0.42
_ENOUGH_OUTSIDE_THE_SHOP = 0.52
_ENOUGH_FROM_RULES = 0.68
_CLOSE_SECOND = 0.88
_WORTH_OFFERING = 0.2
_SPECIFIC_WEIGHT = 2.0
_TELLING_TERM = 2.9
_EITHER_SCALE = 120
# P-101 is a pump's tag, and VG68 or DN100 a size.
_MODEL = re.compile(
    r"(?i:\b([a-z]{4,}) (?!p|vg|iso|dn|sch|api|ss|sae|nlgi)[a-z]{1,4}-?\d{2,})"
    r"|(?<=[a-z] )([A-Z][a-z]{3,}) \d{3,4}\b"
)


def subject_terms(terms: list[str]) -> list[str]:
    """The terms that name something, as against those that only say what kind of answer is wanted."""
    weight = articles().index.weight
    return [term for term in terms if weight(term) >= _SPECIFIC_WEIGHT]


def rank_articles(terms: list[str]) -> list[Match]:
    """The articles that fit best. A number counts only if an article is asked for by it."""
    index = articles().index
    return index.rank([term for term in terms if not term[0].isdigit() or index.asked(term)])


def is_answer(match: Match, message: Message) -> bool:
    """Whether an article fits well enough to be given as the answer."""
    is_broad = len(subject_terms([term for term in message.terms if term not in match.missed])) > 1
    if is_shop_talk(message):
        return match.score >= _ENOUGH - (0.05 if match.recall >= 0.8 else 0.03 if is_broad else 0) and (
            match.recall >= 0.35 or match.sentence >= 0.7 or is_broad
        )
    # Common words such as "hot" and "motor" meet by chance in many articles.
    weights = [articles().index.weight(term) for term in message.terms if term not in match.missed]
    if max(weights, default=0) < _TELLING_TERM and match.recall < 0.6 and match.score < SURE:
        return False
    strangers = [term for term in message.terms if not articles().index.knows(term) and not term[0].isdigit()]
    if not subject_terms(message.terms):
        return match.score >= SURE
    if strangers:
        return match.recall >= 0.75 and match.score >= (_FITS if is_broad else SURE - 0.05)
    return match.score >= (_ENOUGH_OUTSIDE_THE_SHOP if match.recall >= 0.75 or is_broad else _FITS)


def is_shop_talk(message: Message) -> bool:
    """Whether the message names something that belongs to pumps."""
    shop = thesaurus().terms(split_words(" ; ".join(word_list("shop-words"))))
    return any(term in shop or term.startswith("plan-") for term in message.terms)


def out_of_scope(message: Message) -> str | None:
    """Why the question is not covered, if it is on a subject that is known not to be."""
    wants_method = bool({"cause", "check", "fix", "vs"} & set(message.terms))
    for subject in library().declines.values():
        is_excepted = holds(message.words, subject.unless) or (subject.figures_only and wants_method)
        if holds(message.words, subject.words) and not is_excepted:
            return subject.reason
    if not wants_method and _names_a_model(message):
        return library().declines["makers"].reason
    if any(term.startswith("plan-") and not articles().index.knows(term[:7]) for term in message.terms):
        known = {term for term in message.terms if term.startswith("plan-") and articles().index.knows(term)}
        return None if known else "I have nothing on that piping plan."
    return None


def _names_a_model(message: Message) -> bool:
    """Whether a strange name stands before a model code, as in "Tarnell VZ-90"."""
    if any(hit.kinds for hit in message.hits):
        return False
    names = (found[1] or found[2] for found in _MODEL.finditer(message.typed))
    return any(
        not all(map(articles().index.knows, thesaurus().terms([name.lower()])))
        and not find_named([name.lower()], handbook().liquids.values())[0]
        and not find_named([name.lower()], handbook().compounds.values())[0]
        for name in names
    )


def forced_article(message: Message) -> str | None:
    """The article whose `always_for` the message meets. Endings do not matter."""
    stems = [stem(word) for word in message.words]
    for article in library().articles.values():
        if article.always_for and all(
            holds(stems, (" ".join(map(stem, split_words(phrase))) for phrase in phrases))
            for phrases in article.always_for
        ):
            return article.id
    return None


def nearest_topics(matches: list[Match]) -> list[str]:
    """Titles to offer in place of an answer."""
    return [articles().topics[match.id]["title"] for match in matches[:3] if match.score >= _WORTH_OFFERING]


def look_up(message: Message, matches: list[Match], system: System) -> tuple[Reply, str | None]:
    """The answer, and the id of the article that gave it."""
    if matches and is_answer(matches[0], message):
        chosen = [matches[0].id, *_companions(message, matches)]
        heading = _heading(message, matches[0])
        reply = _reply(articles(), chosen, system, _judgement(message, chosen[0], system) or heading)
        reply.topics = nearest_topics([match for match in matches if match.id not in chosen])
        return reply, chosen[0]
    from_rules = rule_topics().index.rank(message.terms)[:1] if is_shop_talk(message) else []
    if from_rules and from_rules[0].score >= _ENOUGH_FROM_RULES:
        return _reply(rule_topics(), [from_rules[0].id], system, []), None
    return decline("I don't have an answer to that.", nearest_topics(matches)), None


def _heading(message: Message, match: Match) -> list[str]:
    """A looser fit is given under its title, so that the reader can see which question it answers."""
    closest = f"The closest I have is on this: {articles().topics[match.id]['title']}."
    wants_leave = opening(message.words, word_list("permissions")) or holds(
        message.words, ["ok to", "safe to", "fine to"]
    )
    if wants_leave and match.score < _FITS and subject_terms([*match.absent]):
        return [f"I cannot say yes or no to that. {closest}"]
    if sum(bool(hit.kinds) for hit in message.hits) > 1:
        return [f"I have not worked with your figures. {closest}"]
    return [closest] if match.score < LOOSE else []


def compare_articles(ids: list[str], system: System) -> Reply:
    """Several articles together. Those that do not fit are named, to be asked for."""
    reply = _reply(articles(), ids, system, [])
    titles = (articles().topics[other]["title"] for other in ids[1:])
    reply.topics = [title for title in titles if f"\n{title}. " not in reply.answer]
    rest = [f"For the rest, ask me: {'; '.join(reply.topics)}."] if reply.topics else []
    reply.answer = within_limit([reply.answer], rest)
    return reply


def _companions(message: Message, matches: list[Match]) -> list[str]:
    """A second article: one for the other half of a comparison, or one that fits nearly as well."""
    best = matches[0]
    if {"vs", "and", "or"} & {*message.terms, *message.words} and (rest := subject_terms(list(best.missed))):
        others = [match for match in rank_articles(rest) if match.id != best.id][:1]
        if others and others[0].score >= SURE:
            return [others[0].id]
    second = matches[1:2]
    is_tie = (
        second
        and best.score < 0.98
        and second[0].score >= (_CLOSE_SECOND if best.score >= SURE else _CLOSE_SECOND - 0.08) * best.score
        and is_answer(second[0], message)
    )
    return [second[0].id] if is_tie else []


def _reply(collection: Collection, ids: list[str], system: System, lead: list[str]) -> Reply:
    first, *others = (collection.topic(topic_id, system) for topic_id in ids)
    shown = [first]
    for other in others:
        if len(" ".join(lead + _lines([*shown, other])).split()) <= MAX_WORDS:
            shown.append(other)
    lines = _lines(shown)
    body = len(lines) - len(_warnings(shown))
    return Reply(
        answered=True,
        answer=within_limit([*lead, lines[0]], lines[1:body], lines[body:]),
        sources=list(dict.fromkeys(source for topic in shown for source in topic.sources)),
        kind="article",
    )


def _lines(topics: list[Topic]) -> list[str]:
    others = [f"\n{topic.title}. {topic.text}" for topic in topics[1:]]
    return [*topics[0].text.splitlines(), *others, *_warnings(topics)]


def _warnings(topics: list[Topic]) -> list[str]:
    return list(dict.fromkeys(f"Warning: {warning}" for topic in topics for warning in topic.warnings))


def _judgement(message: Message, article_id: str, system: System) -> list[str]:
    """The question's own figure set against the article's limits, which stand in rising order."""
    judges = [limits()[limit_id] for limit_id in library().articles[article_id].judges]
    if not judges:
        return []
    kind = judges[0].kind
    hits = [hit for hit in message.hits if kind in hit.kinds] or [
        hit for hit in message.hits if not hit.kinds
    ]
    if len(hits) != 1 or (not hits[0].kinds and kind != "temperature"):
        return []
    # A bare 90 is a cool bearing in one scale and a hot one in the other.
    scales: list[System] = ["us", "si"] if not hits[0].kinds and hits[0].number <= _EITHER_SCALE else [system]
    return [line for scale in scales for line in _judged(hits[0], judges, scale)]


def _judged(hit: Hit, judges: list[Limit], system: System) -> list[str]:
    kind = judges[0].kind
    try:
        value = hit.to(kind, system).value
    except CutwaterError:
        return []
    if not 0 < value < 100 * limit_value(judges[-1].id):
        return []
    passed = [limit for limit in judges if value > limit_value(limit.id) * (1 + 1e-9)]
    places = [("above", limit) for limit in passed[-1:]] + [
        ("within", limit) for limit in judges[len(passed) :][:1]
    ]
    said = [f"{word} the {in_sentence(limit.label)}" for word, limit in places]
    if len(judges) == 1:
        said = ["over the limit, which is too much" if passed else "within the limit, which is acceptable"]
    return [f"{both_units(value, kind, system)} is {' but '.join(said)}."]
