"""Search and list the knowledge, for a browser."""

from rapidfuzz.distance import OSA

from ...knowledge.advisers_schema import handbook
from ..units import System
from .advisers.elastomer import describe_compounds
from .advisers.names import find_named
from .message import MAX_QUESTION_CHARACTERS, read_message
from .reply import spelt_out
from .topics import Topic, articles, rule_topics
from .wording import split_words

_WEAKEST = 0.25
_RULE_DISCOUNT = 0.85
_SHORTEST_MISTYPED = 6
_LEAST_OF_A_TITLE = 0.5


def search_knowledge(query: str = "", system: System = "us", limit: int | None = 30) -> list[Topic]:
    """The topics that fit, best first; words may be half typed. A blank query lists them all, by group."""
    collections = (articles(), rule_topics())
    if not query.strip():
        listed = [[one.topic(topic_id, system) for topic_id in one.topics] for one in collections]
        return (
            sorted(
                listed[0] + _compound_topics(list(handbook().compounds), system),
                key=lambda topic: topic.group,
            )
            + listed[1]
        )
    message = read_message(query[:MAX_QUESTION_CHARACTERS])
    typed = split_words(message.typed)
    # The start of a title outranks a guess at the spelling: "brinel" is not brine.
    start_bonus = 0.3 if typed == message.words else 1.0
    scores: dict[tuple[int, str], float] = {}
    for position, one in enumerate(collections):
        discount = _RULE_DISCOUNT**position
        for match in one.index.rank(message.terms):
            if match.score >= _WEAKEST:
                scores[position, match.id] = match.score * discount
        for topic_id, topic in one.topics.items():
            title = split_words(topic["title"])
            if typed and all(any(word.startswith(start) for word in title) for start in typed):
                scores[position, topic_id] = scores.get((position, topic_id), 0) + discount * (
                    start_bonus + len(typed) / len(title) / 4
                )
            if (named := _share_of_title(" ".join(typed), " ".join(title))) >= _LEAST_OF_A_TITLE:
                scores[position, topic_id] = scores.get((position, topic_id), 0) + discount * named
    compounds = [compound.id for compound in find_named(message.words, handbook().compounds.values())[0]]
    best = sorted(scores, key=lambda key: -scores[key])[:limit]
    return (
        _compound_topics(compounds, system)
        + [collections[position].topic(topic_id, system) for position, topic_id in best]
    )[:limit]


def _share_of_title(typed: str, title: str) -> float:
    """How much of the title has been typed from its start, allowing one slip; 0 if it starts otherwise."""
    slips = int(len(typed) >= _SHORTEST_MISTYPED)
    lengths = range(len(typed) - slips, len(typed) + slips + 1)
    distance = min(OSA.distance(typed, title[:length]) for length in lengths)
    return (len(typed) - distance) / len(title) if distance <= slips else 0


def _compound_topics(ids: list[str], system: System) -> list[Topic]:
    topics = []
    for compound in (handbook().compounds[compound_id] for compound_id in ids):
        advice = describe_compounds([compound], system)
        text = "\n".join(advice.lines()[: 1 + len(advice.points)])
        topics.append(
            Topic(
                f"compound:{compound.id}",
                compound.name,
                "O-rings",
                text,
                advice.warnings,
                spelt_out(advice.sources),
            )
        )
    return topics
