import pytest

from cutwater.engine.assistant.chat import Assistant
from cutwater.engine.diagnosis.api import diagnose
from cutwater.engine.diagnosis.case import Case
from cutwater.engine.records.plant import open_plant
from cutwater.engine.records.register import add_pump
from cutwater.engine.records.timeline import log_work

NOTES = "oil in the bearing housing is milky and the races are rusty"


def talk(*messages, **context):
    assistant = Assistant()
    return [assistant.reply(message, **context) for message in messages]


def test_a_sum_keeps_its_figures_for_a_follow_up():
    first, faster, more = talk("200 gpm at 1800 rpm, what flow at 900?", "and at 3600?", "what about 250 gpm")
    assert "100 gpm" in first.answer and "400 gpm" in faster.answer and "500 gpm" in more.answer


def test_a_sum_asks_for_what_is_missing_and_takes_a_bare_reply():
    assistant = Assistant()
    assert assistant.reply("work out npsha with the tank 15 ft above the pump").needs == ["temperature"]
    assert assistant.expects("70F") and not assistant.expects("the seal is leaking too")
    assert assistant.reply("70F").calculation.results["npsha"].value == pytest.approx(48.1 * 0.3048, abs=0.05)


@pytest.mark.parametrize(
    ("wording", "feet"),
    [
        ("tank 8 ft below the pump", -8),
        ("pump 8 ft above the sump", -8),
        ("8 ft lift", -8),
        ("pump 8 ft below the tank", 8),
    ],
)
def test_a_lift_is_told_from_a_flooded_suction(wording, feet):
    inputs = talk(f"npsha for 70F water, {wording}")[0].calculation.inputs
    assert next(figure.value for figure in inputs if figure.name == "level") == pytest.approx(feet * 0.3048)


@pytest.mark.parametrize(
    ("question", "expected"),
    [
        ("head at 1450 rpm if its 40 m at 2900", "10 m"),
        ("at 1450 it makes 40 m, what head at 2900 rpm", "160 m"),
        ("13 in impeller, what trim to go from 200 ft to 180 ft", "12.3 in"),
        ("i want 400 gpm and get 500 gpm at 1800 rpm, what speed", "1440 rpm"),
        ("2 barg suction and 9 barg discharge, sg 0.8, what head", "89.3 m"),
        ("friction in 200 ft of 4 in pipe at 250 gpm with 4 elbows", "4 elbow"),
    ],
)
def test_each_figure_goes_to_the_input_that_the_wording_means(question, expected):
    assert expected in talk(question)[0].answer


def test_an_impossible_sum_is_refused_with_the_reason():
    reply = talk("npsha for water at 250F in an open tank 5 ft above the pump")[0]
    assert not reply.answered and "boil" in reply.answer


def test_an_article_stays_the_subject():
    _, causes, cure = talk("what is cavitation", "what causes it", "how do i stop it")
    assert "clogged strainer" in causes.answer and cure.answer.startswith("Get NPSHa")
    assert "0.0015 in" in talk("whats the alignment tolerance", "and at 3600?")[1].answer


def test_an_adviser_keeps_its_inputs_but_a_new_question_starts_afresh():
    epdm, viton, hot, other = talk("epdm in kerosene?", "what about viton", "and at 450F?", "what is plan 11")
    assert [reply.answer[:3] for reply in (epdm, viton, hot)] == ["No:", "Yes", "No:"]
    assert other.kind == "article"


def test_case_questions_are_answered_from_the_diagnosis():
    diagnosis = diagnose(NOTES)
    leader = diagnosis.causes[0]
    why, why_not, mind, general = talk(
        "why", "why not misalignment", "what would change your mind", "what is npsh", diagnosis=diagnosis
    )
    assert leader.name in why.answer and leader.supporting[0].label in why.answer
    assert why_not.kind == "case" and why_not.answer != why.answer
    assert leader.confirm in mind.answer
    assert general.kind == "article"


def test_a_case_question_with_no_case_is_declined():
    reply = talk("what would change your mind")[0]
    assert not reply.answered and "no case" in reply.answer


@pytest.fixture
def plant():
    with open_plant() as plant:
        add_pump(plant, "P-101", seal="cartridge, plan 11")
        add_pump(plant, "P-7A")
        log_work(plant, "P-101", "seal leaking, replaced seal", date="2024-01-10", cost=900)
        log_work(plant, "P-101", "bearing failed, replaced bearing", date="2024-06-02", cost=400)
        log_work(plant, "P-7A", "seal leaking", date="2024-03-05", cost=5000)


def test_plant_questions_are_answered_from_the_maintenance_file(plant):
    last, count, seal, part = talk(
        "when did p101 last fail",
        "how many times has it failed",
        "what seal does P-101 have",
        "when did the seal last fail on P-101",
    )
    assert "2024-06-02" in last.answer and "2 failures" in count.answer
    assert "cartridge, plan 11" in seal.answer and "2024-01-10" in part.answer


def test_the_worst_pump_depends_on_the_measure(plant):
    failures, cost = talk("which pumps are worst", "which pump costs the most")
    assert "1. P-101" in failures.answer and "1. P-7A" in cost.answer


def test_the_cases_pump_is_the_one_meant_by_it(plant):
    assert "2024-03-05" in talk("when did it last fail", case=Case(pump="P-7A"))[0].answer


def test_an_unknown_pump_or_an_empty_file_is_declined_and_no_file_is_made(tmp_path):
    unknown, empty = talk("when did P-999 last fail", "which pumps are worst")
    assert not unknown.answered and "P-999" in unknown.answer
    assert not empty.answered and "import orders" in empty.answer
    assert not (tmp_path / "plant.db").exists()


def test_the_command_prints_the_answer_its_source_and_follow_ups(cutwater):
    run = cutwater("ask", "what", "is", "plan", "11", "--then", "what is a lantern ring")
    assert run.status == 0 and "orifice" in run.out and "slotted" in run.out and "Source: " in run.out


def test_the_command_answers_about_notes(cutwater):
    assert cutwater("ask", "why", "--notes", NOTES, "--json").json["kind"] == "case"


def test_batch_lines_do_not_share_a_subject(cutwater, tmp_path):
    lines = '{"id": 1, "text": "200 gpm at 1800 rpm, what flow at 900?"}\n{"id": 2, "text": "and at 3600?"}\n'
    (tmp_path / "questions.jsonl").write_text(lines, encoding="utf-8")
    first, second = cutwater("ask", "--batch", tmp_path / "questions.jsonl").out.splitlines()
    assert "100 gpm" in first and "400 gpm" not in second


@pytest.mark.parametrize("arguments", [(), ("  ",), ("why " * 400,), ("why", "--case", "99")])
def test_bad_input_to_the_command_is_one_line_and_exit_2(cutwater, arguments):
    run = cutwater("ask", *arguments)
    assert (run.status, run.out, run.err.count("\n")) == (2, "", 1)
