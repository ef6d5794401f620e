"""The properties that a ranking must have."""

import random

import pytest

from cutwater.engine import Case, Entry, Interview, diagnose
from cutwater.knowledge.rulebase import load_rulebase

BASE = load_rulebase()
WATER = "oil is milky and the races have rust spots"


def answered(stage=None, history=None, **values):
    entries = [
        Entry(kind="answer", target=name.replace("_", "-"), values={name.replace("_", "-"): value})
        for name, value in values.items()
    ]
    return Case(entries=entries, stage=stage, history=history or {})


def chance(diagnosis, code):
    return next((cause.probability for cause in diagnosis.causes if cause.code == code), 0)


def odds(diagnosis, code):
    return chance(diagnosis, code) / (1 - chance(diagnosis, code))


def questions_asked(interview, count):
    asked = []
    while (question := interview.question) and len(asked) < count:
        asked.append(question)
        interview.skip(question)
    return asked


@pytest.mark.parametrize("seed", range(5))
def test_the_order_of_answers_does_not_matter(seed):
    shuffler = random.Random(seed)
    entries = [
        Entry(kind="answer", target=name, values={name: shuffler.random() < 0.6})
        for name in shuffler.sample(sorted(BASE.findings), 8)
    ] + [Entry(kind="note", text=text) for text in ("bearing is hot", "rattles, strainer clean")]
    first = diagnose(Case(entries=entries))
    shuffler.shuffle(entries)
    second = diagnose(Case(entries=entries))
    assert (second.causes, second.next_questions) == (first.causes, first.next_questions)


def test_an_answer_can_be_changed_withdrawn_and_undone():
    interview = Interview(answered(bearing_failed=True))
    before = interview.diagnosis
    interview.answer("oil-milky", True)
    interview.answer("oil-milky", False)
    assert interview.diagnosis == diagnose(answered(bearing_failed=True, oil_milky=False))
    interview.withdraw(2)
    assert interview.diagnosis.causes[0].code == "lubricant-water"
    assert interview.undo() and interview.undo() and interview.undo()
    assert interview.diagnosis == before


def test_unmentioned_is_unknown_and_checked_fine_counts_against():
    code, note = "lubricant-water", "bearing failed, rust spots on the races"
    silent = Interview()
    silent.tell(note)
    unknown, clear = Interview(silent.case), Interview(silent.case)
    unknown.answer("oil-milky", None)
    clear.answer("oil-milky", False)
    assert chance(clear.diagnosis, code) < chance(silent.diagnosis, code) == chance(unknown.diagnosis, code)


def test_signs_of_one_mechanism_prove_less_than_independent_signs(tmp_path, monkeypatch):
    def odds_from(signs, mechanisms):
        site = tmp_path / str(len(mechanisms))
        site.mkdir()
        findings = "".join(
            f"  - {{id: sign-{n}, label: Sign, part: seal, background: unusual}}\n" for n in "abcde"
        )
        (site / "site.yaml").write_text(
            f"findings:\n{findings}{mechanisms}"
            "cause_codes: [{id: gremlins, name: Gremlins, group: other, prior: usual}]\n"
            "causes: [{id: gremlins, code: gremlins, name: Gremlins, explanation: They get in.,"
            " origin: design, confirm: Look., now: [Act.], lasting: [Act.], look_alikes: {erosion: Look.},"
            f" signs: {signs}}}]",
            encoding="utf-8",
        )
        monkeypatch.setenv("CUTWATER_SITE", str(site))
        one, five = answered(sign_a=True), answered(**{f"sign_{n}": True for n in "abcde"})
        return odds(diagnose(one), "gremlins"), odds(diagnose(five), "gremlins")

    signs = "{sign-a: usually, sign-b: usually, sign-c: usually, sign-d: usually, sign-e: usually}"
    mechanism = f"mechanisms: [{{id: gnawing, name: Gnawing, explanation: Teeth., signs: {signs}}}]\n"
    one_apart, five_apart = odds_from(signs, "")
    one_bound, five_bound = odds_from("{gnawing: always}", mechanism)
    assert one_bound < five_bound
    assert five_bound / one_bound < five_apart / one_apart / 10


def test_two_faults_at_once_both_surface():
    diagnosis = diagnose(
        f"{WATER}. dial on one motor foot lifts 9 thou when its bolt is loosened, it rocks on its feet, "
        "and the vibration drops when that hold-down bolt is slackened"
    )
    assert {diagnosis.causes[0].code, diagnosis.second_fault} == {"lubricant-water", "soft-foot"}
    assert diagnosis.causes[1].probability > 0.8


@pytest.mark.parametrize(
    "note", ["seal failed", "bearing collapsed", "seal leaking and bearing failed again"]
)
def test_a_failed_seal_or_bearing_is_never_the_answer(note):
    diagnosis = diagnose(note)
    assert not diagnosis.conclusive
    assert len(diagnosis.causes) >= 3
    assert diagnosis.summary.startswith("Not enough evidence")
    assert diagnosis.next_questions[0].text in diagnosis.summary


def test_a_sealless_pump_gets_no_packing_or_seal_questions_or_causes():
    interview = Interview()
    interview.tell("mag drive pump is leaking and runs hot")
    assert not any(cause.code.startswith(("packing", "seal")) for cause in interview.diagnosis.causes)
    for question in questions_asked(interview, 60):
        parts = {
            BASE.checks[name].part for name in (question.id, *(option.id for option in question.options))
        }
        assert parts.isdisjoint({"packing", "seal", "seal-system"}), question.id


def test_a_gear_pump_gets_no_impeller_questions():
    interview = Interview()
    interview.tell("gear pump has lost flow")
    assert all(BASE.checks[question.id].part != "impeller" for question in questions_asked(interview, 60))


def test_contradictory_notes_are_pointed_out_and_give_no_cause():
    diagnosis = diagnose("The oil is milky. The oil is not milky.")
    assert "both" in diagnosis.doubts[0]
    assert diagnosis.causes == []


def test_contradictory_answers_are_pointed_out():
    diagnosis = diagnose(answered(no_flow=True, flow_high=True))
    assert "does not agree" in diagnosis.doubts[0]
    assert diagnosis.findings == []


def test_a_reading_that_contradicts_an_answer_is_pointed_out():
    interview = Interview(answered(bearing_hot=False))
    interview.tell("bearing at 190 F")
    assert "does not agree with your answer" in interview.diagnosis.doubts[0]


def test_an_implausible_reading_is_pointed_out_and_not_counted():
    diagnosis = diagnose("bearing at 9000 F")
    assert "cannot be" in diagnosis.doubts[0]
    assert diagnosis.readings == diagnosis.causes == []


@pytest.mark.parametrize(
    ("stage", "barred"), [("running", {"stopped", "bench", "lab"}), ("bench", {"running"})]
)
def test_only_checks_that_can_be_made_now_are_asked(stage, barred):
    asked = questions_asked(Interview(answered(stage, vibration_high=True)), 25)
    assert len(asked) == 25
    assert not barred & {BASE.stage(BASE.checks[question.id]) for question in asked}


def test_the_next_question_separates_the_suspects_and_effort_counts(tmp_path, monkeypatch):
    case = answered(bearing_failed=True)
    first = diagnose(case).next_questions[0]
    assert BASE.checks[first.id].part in ("bearings", "lubricant")
    assert first.why
    section = "choices" if first.kind == "choice" else "findings"
    (tmp_path / "site.yaml").write_text(f"{section}: [{{id: {first.id}, effort: high}}]", encoding="utf-8")
    monkeypatch.setenv("CUTWATER_SITE", str(tmp_path))
    assert diagnose(case).next_questions[0].id != first.id


def test_a_ranking_explains_itself():
    diagnosis = diagnose(f"{WATER}. bearing housing at 200 F. no leak at the seal")
    cause = diagnosis.causes[0]
    assert diagnosis.conclusive and cause.code == "lubricant-water"
    milky = next(each for each in cause.supporting if each.finding == "oil-milky")
    assert milky.weight > 5 and "milky" in milky.quote and "Bachus" in milky.sources[0]
    assert cause.chain[-1] == cause.name and len(cause.chain) >= 2
    rule = next(rule for rule in diagnosis.rules if rule.id == "bearing_temperature.over")
    assert rule.facts == ["Bearing temperature: 200 °F"] and rule.sources


def test_confirmed_history_shifts_a_prior_gently_and_visibly():
    code = diagnose(answered(bearing_failed=True)).causes[1].code
    plain, often = (diagnose(answered(history=history, bearing_failed=True)) for history in ({}, {code: 50}))
    assert 1 < odds(often, code) / odds(plain, code) < 3
    assert next(cause.history_factor for cause in often.causes if cause.code == code) == 2.5


def test_wording_alone_never_concludes():
    assert not diagnose("bearing hot. washdown hose breather rain condensation crackle ppm").conclusive


@pytest.mark.parametrize(
    "note", ["", "   ", "who has the forklift keys", "pump is not right", "no leaks, no noise, oil is fine"]
)
def test_an_empty_off_topic_or_healthy_note_gets_a_reply_and_no_cause(note):
    diagnosis = diagnose(note)
    assert diagnosis.causes == [] and not diagnosis.conclusive
    assert "say what" in diagnosis.summary.lower()


def test_a_variant_is_named_only_when_the_evidence_picks_it():
    bare = diagnose("oil is milky and the races are rusty")
    assert bare.conclusive
    assert bare.causes[0].name == BASE.codes["lubricant-water"].name
    assert len(bare.causes[0].variants) > 1
    assert "still open" in bare.summary
    hosed = diagnose("oil is milky and the races are rusty, operators hose the pump down every shift").causes[
        0
    ]
    assert (hosed.id, hosed.variants) == ("washdown-water-in-oil", [])


def test_a_note_keeps_the_units_that_it_was_typed_in():
    interview = Interview(system="si")
    interview.tell("bearing at 90 deg")
    assert interview.diagnosis.readings
    assert diagnose(interview.case, "us").readings[0].value == interview.diagnosis.readings[0].value
    assert diagnose("bearing at 90 deg", "us").readings[0].value < interview.diagnosis.readings[0].value
