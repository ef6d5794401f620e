import pytest

from cutwater.engine import open_plant
from cutwater.engine.conversation.conversation import Conversation
from cutwater.engine.records.cases import get_case
from cutwater.engine.records.register import add_pump, edit_pump, pump_tags


def present(conversation):
    return {each.id for each in conversation.interview.diagnosis.findings if each.present}


def said(*messages):
    conversation = Conversation()
    for message in messages:
        lines = conversation.say(message)
    return conversation, "\n".join(line.text for line in lines)


@pytest.mark.parametrize(
    ("note", "correction", "meant"),
    [
        ("inboard bearing is hot", "no, the outboard one", "outboard bearing is hot"),
        ("suction gauge reads 5 psi", "sorry, discharge", "discharge gauge reads 5 psi"),
        ("bearing at 150 F", "no, 190", "bearing at 190 F"),
        ("seal is hot", "i meant the bearing", "bearing is hot"),
    ],
)
def test_a_short_correction_rewords_the_last_note(note, correction, meant):
    conversation, _ = said(note, correction)
    assert conversation.interview.case.notes_as_meant == [meant]
    assert conversation.interview.case.notes == [note, correction]


def test_a_longer_correction_outranks_the_notes():
    conversation, _ = said("bearing hot, oil is milky", "actually the oil is not milky")
    assert present(conversation) == {"bearing-hot"}
    assert conversation.interview.diagnosis.doubts == []


@pytest.mark.parametrize(
    ("reply", "value"),
    [("y", True), ("Yep.", True), ("1", True), ("nah", False), ("dunno", None), ("?", None)],
)
def test_a_question_takes_the_usual_replies(reply, value):
    conversation = Conversation()
    conversation.ask_about("oil-milky")
    conversation.say(reply)
    assert conversation.interview.case.entries[0].values == {"oil-milky": value}


def test_a_reply_may_go_on_to_describe():
    conversation = Conversation()
    conversation.ask_about("oil-milky")
    conversation.say("yes, and the bearing is hot")
    assert {"oil-milky", "bearing-hot"} <= present(conversation)


def test_no_leak_is_a_description_and_not_an_answer():
    conversation = Conversation()
    conversation.ask_about("oil-milky")
    conversation.say("no leak at the seal")
    assert [entry.kind for entry in conversation.interview.case.entries] == ["note"]


def test_a_choice_takes_several_numbers():
    conversation = Conversation()
    conversation.ask_about("main-complaint")
    options = conversation.question.options
    conversation.say("1 3")
    assert present(conversation) >= {options[0].id, options[2].id}


def test_a_typed_reading_keeps_its_unit_and_a_wild_one_is_refused():
    conversation = Conversation(system="si")
    conversation.ask_about("bearing_temperature")
    assert "cannot be" in conversation.say("9000")[0].text
    conversation.say("85")
    assert conversation.interview.case.entries[0].text == "85 °C"
    assert "bearing-hot" in present(conversation)


def test_a_question_is_answered_and_adds_no_evidence():
    conversation, reply = said("bearing is hot", "what is soft foot")
    assert "foot" in reply
    assert conversation.interview.case.notes == ["bearing is hot"]


def test_every_answer_is_saved_at_once_and_the_case_resumes():
    conversation, _ = said("bearing is hot", "dont know")
    with open_plant() as plant:
        assert get_case(plant, conversation.case_id).case == conversation.interview.case
    resumed = Conversation(resume=conversation.case_id)
    assert resumed.question == conversation.question
    resumed.undo()
    assert len(resumed.interview.case.entries) == 1


def test_answers_survive_a_file_that_cannot_be_written(tmp_path):
    path = tmp_path / "other.db"
    path.write_text("not a database", encoding="utf-8")
    conversation = Conversation(path)
    assert any("Not saved" in line.text for line in conversation.say("bearing is hot"))
    path.unlink()
    conversation.say("oil is milky")
    with open_plant(path) as plant:
        assert get_case(plant, conversation.case_id).case.notes == ["bearing is hot", "oil is milky"]


@pytest.mark.parametrize(
    ("note", "pump"),
    [
        ("p101a seal leaks", "P-101A"),
        ("Pump P 101, seal leaks", "P-101"),
        ("P-101B seal leaks", None),
        ("P-101-2 seal leaks", None),
        ("seal leaks, as on P-101", None),
        ("2 seals failed", None),
    ],
)
def test_a_note_that_opens_with_a_registered_tag_chooses_the_pump(note, pump):
    with open_plant() as plant:
        for tag in ("P-101", "P-101A", "2"):
            add_pump(plant, tag)
    case = said(note)[0].interview.case
    assert (case.pump, case.notes) == (pump, [note])


def test_two_windows_on_one_case_lose_neither_ones_notes():
    first, _ = said("bearing is hot")
    second = Conversation(resume=first.case_id)
    first.say("oil is milky")
    assert any("another window" in line.text for line in second.say("seal leaks"))
    with open_plant() as plant:
        assert {*get_case(plant, first.case_id).case.notes} == {
            "bearing is hot",
            "oil is milky",
            "seal leaks",
        }


def test_a_pump_renamed_during_a_case_is_not_registered_again():
    conversation = Conversation()
    conversation.choose_pump("P-1")
    conversation.say("bearing is hot")
    with open_plant() as plant:
        edit_pump(plant, "P-1", {"tag": "P-1A"})
        conversation.say("oil is milky")
        conversation.undo()
        assert pump_tags(plant) == ["P-1A"]


def test_undo_withdraws_a_conclusion_aloud():
    conversation, _ = said("bearing failed", "oil is milky, races rusty")
    assert conversation.interview.diagnosis.conclusive
    assert conversation.undo()[-1].text == conversation.interview.diagnosis.summary


def test_a_change_of_units_leaves_a_bare_figure_as_it_was_meant():
    conversation, _ = said("bearing temp 90 deg")
    (before,) = conversation.interview.diagnosis.readings
    conversation.set_system("si")
    assert [each.value for each in conversation.interview.diagnosis.readings] == [before.value]
