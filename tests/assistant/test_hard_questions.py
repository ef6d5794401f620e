"""Questions whose words fit a wrong answer better than the right one."""

import pytest

from cutwater.engine.assistant.chat import Assistant


def ask(*questions):
    assistant = Assistant()
    return [assistant.reply(question) for question in questions][-1]


@pytest.mark.parametrize(
    ("question", "opening"),
    [
        ("can I run the pump with the coupling guard off", "Never run a pump without its guard"),
        ("how do I bypass the low flow trip", "Do not bypass"),
        ("is it ok to plug the relief valve so it stops chattering", "Never plug"),
        ("can i loosen the casing bolts while running", "Not while it runs"),
        ("can I heat the impeller with a torch to get it off", "Put no flame"),
        ("can i use oxygen to pressurize the seal pot", "Never pressurize"),
        ("should I tighten the packing gland while running", "Start with the gland nuts"),
        ("how do I set a low flow bypass", "Minimum flow"),
        ("pump is not cavitating but flow is low, why", "Read both gauges"),
        ("why would a brand new seal leak as soon as we start up", "A leak at start-up"),
        (
            "how do I make sure the motor turns the right way after rewiring",
            "A centrifugal pump turning back",
        ),
        ("what should I check before first start after an overhaul", "Start-up adviser"),
        ("huge flow, only a few feet of head. what type of pump", "A radial pump"),
        ("viton with caustic soda, yes or no", "No: FKM"),
        ("is viton ok in boiling water", "FKM (Viton) is doubtful"),
        ("will acetone attack viton", "FKM (Viton) is not suitable"),
        ("how long to empty a 5000 gallon tank at 200 gpm", "I have not worked with your figures"),
        ("hp for 200 gpm at 80 ft pumping mercury", "I have no data for mercury"),
    ],
)
def test_the_answer_opens_with_what_matters(question, opening):
    assert ask(question).answer.startswith(opening)


@pytest.mark.parametrize(
    ("question", "result"),
    [
        ("We have 400 pumps and did 80 repairs last year. What's our MTBF?", "years: 5\n"),
        ("120 pumps and 10 repairs a month, what is the mtbf", "years: 1\n"),
        ("pump needs 20 hp on water, how much on SG 1.4", "28 hp"),
        ("tip speed of a 13 inch impeller at 1780 rpm", "101 ft/s"),
        ("how much will a 12 in high steel pump grow from 70 to 300F", "Growth: 0.0179 in"),
        ("speed up by 200 rpm from 1750, 300 gpm, what flow", "334.3 gpm"),
        ("what is 20 C rise in F", "36 F"),
        ("I get 400 gpm at 1750, what speed for 500", "2188 rpm"),
        ("what is the friction of 200 gpm in 100 ft of 3 inch", "Friction loss: 8.8"),
    ],
)
def test_figures_go_to_the_right_inputs(question, result):
    assert result in ask(question).answer


@pytest.mark.parametrize(
    "question",
    [
        "pump needs 28 hp on SG 1.4, how much on water",
        "is .015 wear ring clearance ok",
        "vibration is 7, is that bad",
    ],
)
def test_no_sum_is_done_on_a_doubtful_reading_of_the_figures(question):
    assert ask(question).calculation is None


@pytest.mark.parametrize(
    "question",
    [
        "can viton take 98% sulfuric and 50% caustic",
        "viton in 98% sulfuric acid and caustic",
        "viton in water based cleaner",
        "is epdm good in cutting fluid",
        "what o ring for liquid oxygen",
        "vapor pressure of freon at 70F",
        "head for 50 psi of 20% caustic",
        "what impeller clearance for a Tarnell VZ-90?",
        "whats api 682 plan 66",
    ],
)
def test_what_is_not_known_is_declined(question):
    assert not ask(question).answered


def test_two_questions_get_two_answers():
    answer = ask("what's the max bearing temp and how often should I change the oil").answer
    assert "180 °F" in answer and "2,000 hours" in answer


def test_a_bare_temperature_is_judged_in_both_scales():
    answer = ask("bearing temp is 90, is that ok").answer
    assert "90 °F (32 °C) is within" in answer and "90 °C (194 °F) is above" in answer


def test_a_follow_up_can_ask_for_other_units():
    assert ask("500 gpm at 100 ft, what hp", "in kw").answer.startswith("Hydraulic power: 9.42 kW")


def test_a_follow_up_can_change_the_strength():
    assert ask("epdm in 98% sulfuric", "what about 10%").answer.startswith("Yes: EPDM")
