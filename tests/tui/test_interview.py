from textual.events import Paste

from cutwater.engine import open_plant
from cutwater.engine.records.cases import get_case
from cutwater.tui.interview import message_box
from cutwater.tui.interview.message_box import MessageBox


def entries(app):
    return app.app.interview.conversation.interview.case.entries


def question(app):
    return app.app.interview.conversation.question


def transcript(app):
    return "\n".join(str(line.content) for line in app.app.interview.query("Transcript Static"))


async def one_key(app, key):
    await app.pilot.press(key)
    await app.until(lambda: not app.app.interview.query_one(MessageBox).value)
    await app.settle()


async def test_a_whole_interview_by_key_presses_ends_in_a_report(open_app, tmp_path, monkeypatch):
    # The test answers faster than anyone can read, which would pass for typing one number.
    monkeypatch.setattr(message_box, "DIGIT_SECONDS", 0)
    true = {"oil-milky", "races-rusted", "water-in-oil", "bearing-failed", "centrifugal"}
    async with open_app() as app:
        assert isinstance(app.app.focused, MessageBox)
        await app.say("brg failed")
        assert "not enough evidence" in app.text
        for _ in range(3):
            await app.show_question()
            asked = question(app)
            keys = [str(number) for number, option in enumerate(asked.options, 1) if option.id in true]
            await (one_key(app, keys[0]) if keys else app.press("f2"))
        assert len(entries(app)) == 4
        await app.say("oil milky, races rusty")
        assert "Most likely cause" in app.text
        await app.press("f7")
        assert "I confirm" in app.text
        await app.press("down", "enter")
        assert "Case 1 is filed" in app.text
    (report,) = tmp_path.rglob("*.html")
    assert "brg failed" in report.read_text("utf-8")
    with open_plant() as plant:
        assert get_case(plant, 1).confirmed_cause == "lubricant-water"


async def test_a_note_may_start_with_an_answers_digit(open_app):
    async with open_app() as app:
        await app.say("2 bearings failed")
        assert [(entry.kind, entry.text) for entry in entries(app)] == [("note", "2 bearings failed")]


async def test_a_slow_typists_first_digit_is_taken_back(open_app, monkeypatch):
    monkeypatch.setattr(message_box, "SEPARATOR_SECONDS", 600)
    async with open_app() as app:
        await one_key(app, "2")
        assert [entry.kind for entry in entries(app)] == ["answer"]
        await app.say(" bearings failed")
        assert [(entry.kind, entry.text) for entry in entries(app)] == [("note", "2 bearings failed")]


async def test_a_number_typed_ahead_does_not_pass_a_stop_that_was_never_seen(open_app):
    async with open_app() as app:
        async with app.app.interview._turn:
            await app.say("pump is on fire")
            await app.say("1")
            assert "Working..." in app.text
        await app.settle()
        assert "safe to go on" in app.text and len(entries(app)) == 1


async def test_a_long_reply_folds_the_question_on_a_small_screen(open_app):
    async with open_app() as app:
        first = question(app).options[0].label
        await app.say("what is soft foot")
        assert "Press Enter for the question" in app.text and first not in app.text
        await app.press("enter")
        assert first in app.text
        await app.press("pageup")
        assert first not in app.text
        await app.pilot.click("#folded")
        await app.settle()
        assert first in app.text


async def test_tab_or_a_click_shows_the_causes_in_full(open_app):
    async with open_app(size=(160, 48)) as app:
        await app.say("brg failed, oil milky")
        await app.press("tab")
        assert "For: " in app.text
        await app.press("escape")
        await app.pilot.click("Sidebar", offset=(5, 1))
        await app.settle()
        assert "For: " in app.text


async def test_finishing_offers_the_pump_and_no_mere_suspect(open_app, plant):
    async with open_app() as app:
        await app.say("noisy")
        await app.press("f7")
        assert "I confirm" not in app.text
        await app.press("down", "down", "enter")
        await app.say("p2")
        await app.press("enter")
        assert "Case 1 is filed on P-2. No cause was settled." in transcript(app)
    assert (get_case(plant, 1).pump, get_case(plant, 1).state) == ("P-2", "finished")


async def test_ctrl_c_saves_what_was_sent_before_it_quits(open_app, plant):
    async with open_app() as app:
        async with app.app.interview._turn:
            await app.say("brg hot")
            await app.say("oil milky")
            await app.press("ctrl+c")
            assert app.app.return_code is None
        await app.exited()
    assert get_case(plant, 1).case.notes == ["brg hot", "oil milky"]


async def test_quitting_saves_what_could_not_be_saved_before(open_app, tmp_path):
    path = tmp_path / "other.db"
    path.write_text("not a database " * 100, encoding="utf-8")
    async with open_app(db=path) as app:
        await app.say("brg hot")
        assert "NOT SAVED" in app.text
        path.unlink()
        app._send("ctrl+q")
        await app.exited()
    with open_plant(path) as plant:
        assert get_case(plant, 1).case.notes == ["brg hot"]


async def test_ctrl_c_asks_before_it_drops_an_unsent_note(open_app):
    async with open_app() as app:
        await app.type("brg hot")
        await app.press("ctrl+c")
        assert "has not been sent" in app.text
        await app.press("enter", "enter")
        assert entries(app)[0].text == "brg hot"


async def test_the_screen_answers_keys_while_the_file_is_locked(open_app, plant):
    async with open_app() as app:
        with plant.writing():
            await app.type("brg hot")
            app._send("enter")
            await app.until(lambda: app.app.jobs)
            app._send("f1")
            await app.until(lambda: "Resume a case" in app.text)
            assert app.app.jobs
        await app.settle()
    assert get_case(plant, 1).case.notes == ["brg hot"]


async def test_why_how_undo_and_change_are_at_hand(open_app):
    async with open_app() as app:
        await app.say("brg hot")
        await app.show_question()
        asked = question(app)
        await app.press("f3", "f4")
        assert asked.why in transcript(app) and asked.how in transcript(app)
        await app.press("f2", "f5")
        assert question(app) == asked and len(entries(app)) == 1
        await app.press("f2")
        await app.press("f6", "enter")
        assert question(app).id == asked.id and len(entries(app)) == 1


async def test_an_answer_can_be_clicked(open_app):
    async with open_app() as app:
        first = question(app).options[0].id
        await app.pilot.click("QuestionPanel OptionList", offset=(3, 0))
        await app.settle()
        assert entries(app)[0].values == {first: True}


async def test_a_case_is_resumed_after_quitting(open_app):
    async with open_app() as app:
        await app.press("ctrl+t", *"P-7", "enter")
        await app.say("brg hot")
    async with open_app() as app:
        assert "Unfinished cases: 1" in app.text
        await app.press("ctrl+o")
        await app.press("enter")
        assert "case 1 | P-7" in app.text and "> brg hot" in app.text


async def test_a_stop_comes_before_any_further_question(open_app):
    async with open_app() as app:
        await app.say("pump is on fire")
        assert "STOP" in app.text and "None of these" not in app.text
        for refusal in ("no", "2", "dk"):
            await app.say(refusal)
            assert "safe to go on" in app.text
        await app.say("1")
        assert len(entries(app)) == 1
        assert "safe to go on" not in app.text


async def test_a_conversation_mixes_describing_asking_calculating_and_correcting(open_app):
    async with open_app(size=(160, 48)) as app:
        await app.say("inboard brg hot")
        await app.say("what is soft foot")
        await app.say("convert 50 psi to feet of water")
        await app.say("no, the outboard one")
        shown = transcript(app)
        assert "Soft foot is" in shown and "115" in shown and "Read as: outboard brg hot" in shown
        assert question(app).text[:40] in app.text


async def test_markup_and_escapes_are_shown_not_obeyed(open_app):
    async with open_app(size=(160, 48)) as app:
        app.app.post_message(Paste("[bold]x[/] \x1b[2J\nbrg hot"))
        await app.pilot.pause()
        await app.press("enter")
        assert r"> [bold]x[/] \x1b[2J; brg hot" in app.text


async def test_words_stand_in_for_keys_and_are_not_filed_as_notes(open_app, plant):
    async with open_app() as app:
        await app.say("brg hot")
        await app.say("ok")
        await app.say("causes")
        assert "Causes and evidence" in app.text
        await app.press("escape")
        await app.say("new case")
        assert "new case |" in app.text
        await app.type("quit")
        app._send("enter")
        await app.exited()
    assert get_case(plant, 1).case.notes == ["brg hot"]


async def test_help_opens_and_closes(open_app):
    async with open_app() as app:
        await app.press("f1")
        assert "Resume a case" in app.text
        await app.press("escape")
        assert isinstance(app.app.focused, MessageBox)
