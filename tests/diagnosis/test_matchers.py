import random

import pytest

from cutwater.engine import diagnose
from cutwater.engine.diagnosis.durable import limit_breaches
from cutwater.engine.diagnosis.matcher import PlainMatcher, build_matcher, matcher_name
from cutwater.engine.diagnosis.program import Step, program
from cutwater.engine.diagnosis.program import Test as Check
from cutwater.knowledge.rulebase import load_rulebase

needs_durable = pytest.mark.skipif(matcher_name() != "durable", reason="durable-rules does not run here")


def fact(name):
    return Check(name, "=", 1.0)


def random_facts(steps, chance):
    """Facts that come close to satisfying some rules, with figures on and about their thresholds."""
    facts = {}
    for step in chance.sample(steps, 12):
        for test in step.all + step.any + step.none:
            if chance.random() < 0.75:
                nudge = 0 if test.operator == "=" else chance.choice([-0.5, -1e-7, 0, 1e-7, 0.5])
                facts[test.name] = test.value + nudge * (abs(test.value) or 1)
    return facts


@needs_durable
def test_both_matchers_fire_the_same_rules_on_the_real_rule_base():
    steps = program(load_rulebase())
    durable, plain = build_matcher(steps, "durable"), PlainMatcher(steps)
    chance, fired = random.Random(2), set()
    for _ in range(600):
        facts = random_facts(steps, chance)
        refused = {name for step in chance.sample(steps, 10) for name in step.then}
        expected = plain.run(facts, refused)
        assert durable.run(facts, refused) == expected
        fired |= expected.fired
    assert len(fired) > 0.95 * len(steps)


@needs_durable
def test_both_matchers_give_the_same_diagnosis(monkeypatch):
    notes = [rule.example for rule in load_rulebase().rules.values() if rule.example][::5]
    with_durable = [diagnose(note) for note in notes]
    monkeypatch.setenv("CUTWATER_MATCHER", "plain")
    assert [diagnose(note) for note in notes] == with_durable


@pytest.mark.parametrize("name", ["plain", pytest.param("durable", marks=needs_durable)])
def test_none_waits_for_a_fact_that_is_derived_late(name):
    steps = [
        Step("blocked", (fact("a"),), (), (fact("c"),), ("wrong",), stratum=1),
        Step("second", (fact("b"),), (), (), ("c",)),
        Step("first", (fact("a"),), (), (), ("b",)),
        Step("range", (Check("x", ">", 1e-5), Check("x", "<", 5.0)), (), (), ()),
    ]
    assert build_matcher(steps, name).run({"a": 1.0, "x": 2e-5}).fired == {"first", "second", "range"}


@pytest.mark.parametrize(
    ("steps", "message"),
    [
        ([Step("long", tuple(fact(f"f{n}") for n in range(17)), (), (), ())], "more than 16 conditions"),
        ([Step(f"r{n}", (fact("a"),), (), (), ()) for n in range(256)], "256 times"),
        ([Step(f"r{n}", (Check("x", ">", n),), (), (), ()) for n in range(65)], "in 65 ways"),
        ([Step("wide", (), tuple(fact(f"f{n}") for n in range(4096)), (), ())], "4096 rules"),
    ],
)
def test_a_program_past_the_limits_of_durable_rules_is_named(steps, message):
    assert message in next(limit_breaches(steps))


def test_the_version_names_the_matcher_chosen(cutwater, monkeypatch):
    monkeypatch.setenv("CUTWATER_MATCHER", "plain")
    assert "matcher: plain" in cutwater("--version").out
    monkeypatch.setenv("CUTWATER_MATCHER", "rete")
    assert cutwater("diagnose", "seal leaks").status == 2
