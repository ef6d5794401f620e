import pytest

from cutwater.engine.bench.clock import Rub
from cutwater.engine.bench.conversation import BenchConversation
from cutwater.knowledge import pictures_schema
from cutwater.knowledge.teardown_schema import teardown_for, teardown_types


def conversation(app):
    return app.app.interview.conversation


def found(talk):
    return {each.id for each in talk.interview.diagnosis.findings if each.present}


async def ask(app, check):
    app.app.interview.step(lambda: conversation(app).ask_about(check))
    await app.settle()


@pytest.mark.parametrize(
    ("rub", "angle", "finding"),
    [
        (Rub(at=2, cutwater=12, clockwise=True), 60, "rub-near-60"),
        (Rub(at=4, cutwater=12, clockwise=False), 240, "rub-near-240"),
        (Rub(at=1, cutwater=11, clockwise=True), 60, "rub-near-60"),
        (Rub(at=6, cutwater=2, clockwise=True), 120, "rub-straight-down"),
        (Rub(at=4, cutwater=12, clockwise=True), 120, "rub-elsewhere"),
    ],
)
def test_a_clock_position_becomes_the_finding_that_the_rules_give_its_angle(rub, angle, finding):
    talk = BenchConversation()
    talk.place_rub(talk.interview.question_about("rub-position"), rub)
    places = {"rub-near-60", "rub-near-240", "rub-straight-down", "rub-elsewhere"}
    assert rub.angle == angle and found(talk) & places == {finding}
    assert "rub-position" not in [question.id for question in talk.interview.diagnosis.next_questions]
    talk.undo()
    assert not talk.interview.case.entries


def test_every_pictured_answer_has_a_drawing():
    assert pictures_schema.problems() == []


@pytest.mark.parametrize("kind", teardown_types())
def test_every_teardown_visits_its_steps_in_order_and_ends(kind):
    talk, teardown, seen = BenchConversation(), teardown_for(kind), []
    talk.start_teardown(teardown)
    while talk.place:
        if place := talk.step_to_read:
            seen.append(place.step)
            talk.say("1" if place.step.checklist else "2")
    assert seen == teardown.steps and talk.end_finished_teardown()


def test_a_teardown_asks_nothing_that_is_already_known_or_cannot_apply():
    talk = BenchConversation()
    talk.say("no rub marks")
    talk.start_teardown(teardown_for("overhung"))
    talk.walk.jump_to("wear-rings")
    talk.say("1")
    talk.say("1")
    asked = []
    while talk.question:
        asked.append(talk.question.id)
        talk.dont_know()
    assert "ring_clearance" in asked and not {"rub-marks", "rub-pattern", "rub-position"} & {*asked}


async def test_the_teardown_holds_at_making_safe_and_judges_a_measurement(open_app, plant):
    async with open_app() as app:
        await app.press("ctrl+t", "enter", "ctrl+g")
        assert "Step 1" in app.text
        await app.press("ctrl+g")
        await app.say("shaft in its")
        await app.say("2")
        assert "SAFETY" in app.text and "locked out" in app.text and "Every line is done" in app.text
        await app.say("1")
        await app.say("1")
        await app.say("6 thou")
        assert "shaft-runout-high" in found(conversation(app)) and "outside" in app.text
        await app.press("f5")
        assert conversation(app).question.id == "shaft_runout"


async def test_a_pump_of_unknown_type_is_not_assumed_to_be_free_of_magnets(open_app):
    async with open_app() as app:
        await app.press("ctrl+g")
        await app.say("end-suction")
        await app.say("sealless")
        assert "magnet-drive" in [step.id for step in conversation(app).walk.steps]


async def test_a_rub_is_placed_on_the_volute_by_keys_and_mouse(open_app):
    async with open_app() as app:
        await ask(app, "rub-position")
        assert "F9" in app.text
        await app.press("f9", "right", "enter", "1", "1", "enter")
        casing = app.app.screen.query_one("_Casing")
        await app.pilot.click(casing, offset=(1, casing.size.height // 2))
        assert "9 o'clock" in app.text and "60° past the cutwater" in app.text
        await app.press("enter")
        assert "rub-near-60" in found(conversation(app))


async def test_drawings_are_ticked_by_number_or_click(open_app):
    async with open_app() as app:
        await ask(app, "cavitation-damage-place")
        await app.press("f9", "2", "enter")
        await ask(app, "oring-appearance")
        await app.press("f9")
        await app.pilot.click("_Sheet", offset=(6, 2))
        await app.press("enter")
        await ask(app, "seal-wear-track")
        await app.press("f9", "2", "3", "3", "enter")
        assert {"pitting-hidden-side", "oring-swollen", "track-wide"} <= found(conversation(app))
        assert "track-off-centre" not in found(conversation(app))
