import re
import tomllib
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from cutwater.engine.assistant.browse import search_knowledge
from cutwater.engine.assistant.chat import Assistant
from cutwater.engine.assistant.intent import is_question
from cutwater.knowledge import advisers_schema, articles_schema


def ask(question, system="us"):
    return Assistant(system).reply(question)


def is_right(example):
    reply = ask(example["question"])
    if "must" not in example:
        return not reply.answered
    matches = all(re.search(pattern, reply.answer, re.IGNORECASE) for pattern in example["must"])
    return reply.answered and matches and len(reply.answer.split()) < 250


@pytest.mark.parametrize(("name", "allowed_misses"), [("guideline", 0), ("shop", 6)])
def test_questions_are_answered_or_declined_as_they_should_be(name, allowed_misses):
    examples = tomllib.loads(Path(__file__).with_name(f"{name}.toml").read_text("utf-8"))["example"]
    misses = [example["question"] for example in examples if not is_right(example)]
    assert len(misses) <= allowed_misses, misses


def test_the_shelves_have_no_problems():
    assert articles_schema.problems() + advisers_schema.problems() == []


def test_every_title_fetches_its_own_short_sourced_article():
    articles = articles_schema.library().articles.values()
    assert len(articles) >= 200
    for article in articles:
        reply = ask(article.title)
        assert reply.answer.startswith(article.answer.partition("{")[0]), article.id
        assert reply.sources and "{" not in reply.answer and len(reply.answer.split()) < 250


def test_a_site_limit_changes_the_answer_and_the_judgement(tmp_path, cutwater):
    (tmp_path / "limits.yaml").write_text(
        "limits: [{id: bearing-temperature, value: 165 F}]", encoding="utf-8"
    )
    answer = cutwater("--site", tmp_path, "ask", "is a bearing at 170F too hot", "--json").json["answer"]
    assert "up to 165 °F (74 °C) is still safe" in answer
    assert "above the highest safe" in answer


def test_a_site_can_add_an_article(tmp_path, cutwater):
    article = "{id: crib, title: Tool crib, asks: [where is the crib], answer: By bay 4., source: practice}"
    (tmp_path / "ours.yaml").write_text(f"articles: [{article}]", encoding="utf-8")
    assert cutwater("--site", tmp_path, "ask", "wheres the tool crib", "--json").json["answer"] == "By bay 4."


def test_limits_lead_with_the_readers_units():
    assert "0.051 mm (0.002 in)" in ask("soft foot limit", "si").answer


@pytest.mark.parametrize(
    ("question", "warning"),
    [
        ("how do i do a shutoff test", "radial pumps only"),
        ("how do i stop cavitation", "never bleed air into a flammable"),
        ("can i drill balance holes", "approval"),
        ("how do i check end play", "Lock out"),
    ],
)
def test_risky_advice_carries_its_warning(question, warning):
    assert warning in ask(question).answer


@pytest.mark.parametrize("question", ["pump is on fire what do I do?", "what do i do the pump is on fire"])
def test_a_hazard_in_the_question_gets_its_stop_first(question):
    reply = ask(question)
    assert reply.answer.startswith("STOP: ") and "NFPA" not in reply.answer


def test_a_general_question_about_a_hazard_raises_no_stop():
    assert not ask("whats explosive decompression").stops


def test_plans_named_together_are_all_described():
    answer = ask("plan 52 vs 53A vs 54").answer
    assert all(f"Plan {plan} " in answer for plan in ("52", "53A", "54"))


def test_disagreeing_sources_are_both_given():
    answer = ask("how much gas stops a pump").answer
    assert "6%" in answer and "Elsey 12%" in answer


def test_a_decline_offers_topics_that_can_be_asked_for():
    reply = ask("what torque on the gland bolts of a model ZX-9 seal")
    assert not reply.answered and reply.topics
    assert all(ask(title).answered for title in reply.topics)


@pytest.mark.parametrize(
    "text",
    [
        "whats npsh",
        "how do i check soft foot",
        "ok so can i use viton",
        "plan 52 vs 53a",
        "170F ok?",
        "max runout",
    ],
)
def test_a_question_needs_no_question_mark(text):
    assert is_question(text)


@pytest.mark.parametrize(
    "text",
    [
        "seal leaking again",
        "when we opened it the impeller was pitted",
        "is leaking at the gland",
        "has been noisy since monday",
        "bearing hot and noisy, any ideas?",
        "no, the outboard one",
        "",
    ],
)
def test_a_description_is_not_a_question(text):
    assert not is_question(text)


def test_the_browser_finds_misspelt_and_half_typed_words():
    assert search_knowledge("lantren ring")[0].id == "lantern-ring"
    assert search_knowledge("brinel")[0].id == "brinelling"
    assert search_knowledge("viton")[0].id == "compound:fkm"
    assert search_knowledge("zzzz") == []


@pytest.mark.parametrize("typed", ["soft fot", "soft fo", "sotf foot", "sof foot", "Soft foot"])
def test_a_half_typed_or_mistyped_title_comes_first(typed):
    assert search_knowledge(typed)[0].title == "Soft foot"


def test_the_browser_lists_the_rule_bases_causes_and_checks_too():
    topics = search_knowledge()
    assert {"Causes", "Checks", "O-rings"} <= {topic.group for topic in topics}
    assert all(topic.text and topic.sources for topic in topics)


PIECES = "npsha head at to 0 -5 1e9 3600 rpm gpm psi ft 100% 0% F in"
PIECES += " viton seal for trim half Hz P-101 why ? , é ½ 6310 grease"


@given(
    st.lists(st.sampled_from(PIECES.split()), min_size=1, max_size=10).map(" ".join)
    | st.text(min_size=1).filter(str.strip)
)
def test_any_text_gets_a_short_reply(text):
    assistant = Assistant()
    assistant.reply("300 gpm at 1750 rpm, what flow at 1450?")
    assistant.expects(text)
    assert 0 < len(assistant.reply(text).answer.split()) < 250
