"""Answer from the articles, or from the rule base when no article fits."""

from ...knowledge.articles_schema import library
from ...knowledge.citations import limits
from ...knowledge.errors import CutwaterError
from ..units import System
from .figures import both_units, limit_value
from .index import Match
from .message import Message
from .reply import MAX_WORDS, Reply, decline, within_limit
from .topics import Collection, Topic, articles, rule_topics
from .wording import holds, split_words, thesaurus, word_list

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
    return None


def nearest_topics(matches: list[Match]) -> list[str]:
    """Titles to offer in place of an answer."""
    return [articles().topics[match.id]["title"] for match in matches[:3] if match.score >= _WORTH_OFFERING]


def look_up(message: Message, matches: list[Match], system: System) -> tuple[Reply, str | None]:
    """The answer, and the id of the article that gave it."""
    if matches and is_answer(matches[0], message):
        chosen = [matches[0].id, *_companions(message, matches)]
        # A looser fit is given under its title, so that the reader can see which question it answers.
        heading = [f"The closest I have is on this: {articles().topics[chosen[0]]['title']}."] * (
            matches[0].score < LOOSE
        )
        reply = _reply(articles(), chosen, system, _judgement(message, chosen[0], system) or heading)
        reply.topics = nearest_topics([match for match in matches if match.id not in chosen])
        return reply, chosen[0]
    from_rules = rule_topics().index.rank(message.terms)[:1] if is_shop_talk(message) else []
    if from_rules and from_rules[0].score >= _ENOUGH_FROM_RULES:
        return _reply(rule_topics(), [from_rules[0].id], system, []), None
    return decline("I don't have an answer to that.", nearest_topics(matches)), None


def compare_articles(ids: list[str], system: System) -> Reply:
    """Several articles together, as far as they fit."""
    return _reply(articles(), ids, system, [])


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


def _reply(collection: Collection, ids: list[str], system: System, opening: list[str]) -> Reply:
    first, *others = (collection.topic(topic_id, system) for topic_id in ids)
    shown = [first]
    for other in others:
        if len(" ".join(opening + _lines([*shown, other])).split()) <= MAX_WORDS:
            shown.append(other)
    lines = _lines(shown)
    body = len(lines) - len(_warnings(shown))
    return Reply(
        answered=True,
        answer=within_limit([*opening, lines[0]], lines[1:body], lines[body:]),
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
    try:
        value = hits[0].to(kind, system).value
    except CutwaterError:
        return []
    if not 0 < value < 100 * limit_value(judges[-1].id):
        return []
    passed = [limit for limit in judges if value > limit_value(limit.id) * (1 + 1e-9)]
    places = [("above", limit) for limit in passed[-1:]] + [
        ("within", limit) for limit in judges[len(passed) :][:1]
    ]
    said = [f"{word} the {limit.label[0].lower()}{limit.label[1:]}" for word, limit in places]
    if len(judges) == 1:
        said = ["over the limit, which is too much" if passed else "within the limit, which is acceptable"]
    return [f"{both_units(value, kind, system)} is {' but '.join(said)}."]
