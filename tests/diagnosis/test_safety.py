"""Safety stops, lesser urgencies, and warnings against risky remedies."""

import pytest

from cutwater.engine.conversation.conversation import Conversation
from cutwater.engine.diagnosis.api import diagnose
from cutwater.engine.diagnosis.case import Case, Entry
from cutwater.engine.diagnosis.interview import Interview
from cutwater.knowledge.rulebase import load_rulebase

STOPS = {
    "stop-fire": [
        "the fuel spray ignited",
        "the gland caught light",
        "mud pump on the drill rig is on fire",
        "pump caught fire ten minutes ago",
        "FIRE",
        "motor is on fier",
        "pump is on fire what do I do if it spreads",
        "pump is on fire",
        "pump's on fire!!",
        "theres a fire at P-101",
        "the fire pump is on fire",
        "I think the motor has caught fire",
        "flames coming out of the seal",
        "lagging is alight",
        "oil on the baseplate is burning",
        "seal blew and it went up in flames",
    ],
    "stop-smoke-or-sparks": [
        "pump is glowing",
        "no flow pump smoking",
        "no idea why the pump is smoking",
        "smell of burning oil",
        "smoke pouring off the motor",
        "brg smokin",
        "motor smoking what should i do if it keeps on",
        "gland is smoking",
        "fire water pump bearing is smoking",
        "burning smell from the pump",
        "it smells like something is burning",
        "bearing housing is glowing red",
        "sparks coming from the coupling guard",
        "motor is sparking",
        "it's burning",
        "arcing in the terminal box",
        "starter flashed over and is still crackling",
    ],
    "stop-gas-release": [
        "white vapour coming off the propane pump seal",
        "frost and hissing at the LPG pump seal",
        "vapour cloud around the pump",
        "H2S alarm going off",
        "gas detector tripped by the pump",
        "strong smell of ammonia",
        "i can smell gas",
        "seal is hissing and there is a white cloud",
        "fumes coming off the seal",
    ],
    "stop-toxic-leak": [
        "losing acid through the gland",
        "ammonia pump flange is blowing",
        "acid leaking from the suction flange",
        "caustic spraying out of the check valve",
        "acid started dripping from the seal two months ago",
        "how long can I run with the acid leaking?",
        "chemical spraying from the seal",
        "dont know where the acid is leaking from",
        "cant tell where the acid is leaking from",
        "acid pump gland dripping about 45 a minute",
        "acid spraying from the seal",
        "caustic pump seal is dripping",
        "seal leaking. its sulphuric acid",
        "chlorine leak at the pump",
        "pool of acid under the pump",
        "HF coming out of the gland",
        "maybe a small cyanide leak at the flange",
    ],
    "stop-flammable-leak": [
        "gasoline is getting out past the seal",
        "there's a pool of diesel by the pump",
        "hot oil all over the baseplate",
        "toluene running out the gland",
        "seal has failed on the propane pump",
        "diesel fire pump is leaking fuel",
        "LPG release at the loading pump",
        "hot oil dripping onto the bearing housing",
        "petrol pissing out of the seal",
        "propane pump seal has let go",
        "diesel all over the floor",
        "hot oil leaking onto the lagging",
        "naphtha weeping from the casing joint",
        "engine driven pump is leaking gasoline",
    ],
    "stop-scalding-leak": [
        "boiling water spraying out",
        "steam blowing from the gland",
        "seal is leaking, water is at 150 C",
        "hot condensate pouring from the casing gasket",
    ],
    "stop-dead-headed-hot": [
        "forgot to open the discharge, been running 40 min, casing is really hot",
        "been deadheaded an hour, casing too hot to touch",
        "discharge valve shut and the pump is steaming",
        "no flow, valve closed, pump boiling hot",
        "discharge was left closed for 2 hours and the casing is 140 C",
        "left running against a closed valve, paint is blistering",
        "pump was running blocked in and is red hot",
        "ran all night with both valves closed, very hot",
        "dead headed 40 min, case temp 215F",
        "suction and disch both closed w/ motor on. paint is blistering on the volute",
    ],
    "stop-dead-headed": ["pump is dead-heading", "running with the discharge closed"],
    "stop-hot-without-flow": ["no flow and the casing is too hot to touch"],
    "stop-displacement-blocked": [
        "relief didnt lift and the hose blew off",
        "gear pump running against a closed valve",
        "started the PC pump with the discharge valve shut",
        "triplex is deadheaded",
        "gear pump running into closed valve",
        "lobe pump, outlet valve closed, pressure climbing",
    ],
    "stop-running-dry": [
        "pump is running dry",
        "mag drive running with no liquid",
        "tank is empty and the pump is still running",
        "is it running dry? no water in the casing",
    ],
    "stop-magnet-slipping": ["mag drive keeps decoupling"],
    "stop-bearing": ["brg housing at 230F", "outboard bearing 105 C and climbing"],
    "stop-vibration": [
        "vibration 18 mm/s",
        "0.8 in/s on the pump",
        "it is shaking violently",
        "shaking itself to bits",
    ],
    "stop-cracked-casing": [
        "the pump burst",
        "casing has cracked at the foot",
        "casing is cracked and weeping",
        "crack in the volute",
        "discharge hose is bulging",
    ],
    "stop-guard": [
        "guard was taken off and its still running",
        "coupling guard lying on the floor, pump running",
        "laboratory pump has no coupling guard",
        "bar screen is out of service. coupling guard is missing",
        "it was on the bench last week, now running with no guard",
        "no coupling guard",
        "guard is missing",
        "the guard was never put back on",
        "running with the guard off",
        "belt guard has fallen off",
        "coupling is unguarded",
    ],
    "stop-electric": [
        "water is dripping on the motor junction box",
        "sump flooded, motor is standing in water",
        "got a shock off the pump",
        "I got shocked touching the motor",
        "tingling when you touch the pipe",
        "bare wires at the motor",
        "got a belt off the motor frame",
        "cable is damaged and lying in water",
        "water spraying onto the motor",
    ],
    "stop-possible-danger": [
        "shaking so hard two anchor bolts have sheared and its walking off the plinth",
        "Avgas running down the side of the pump and into the pit, fumes are pretty fierce",
    ],
    "stop-person-hurt": [
        "apprentice is at the eyewash",
        "operator fell in the wet well",
        "operator got a face full of caustic",
        "operator got burned",
        "my mate is hurt",
        "Dave got hit by a piece of the coupling",
        "he's not responding",
        "got caustic in my eyes",
        "fitter was sprayed with acid",
        "he caught his hand in the coupling",
        "someone collapsed next to the pump",
        "I burnt my arm on the casing",
        "man down in the pump pit",
    ],
}

HARMLESS = [
    "checked for leaks on the acid pump",
    "o-rings covered in cracks",
    "impeller is full of holes",
    "caustic spray system pump is noisy",
    "the shaft let go on the diesel transfer pump",
    "petrol pump is hard to start, weak spark",
    "sheared off",
    "drained oil is dark and smells burnt",
    "hot water pump, packing drips as it should",
    "grease is oozing from the bearing of the hot water pump",
    "cooling water seal weeps, the crust fizzes in acid",
    "spent fuel cooling pump seal drips",
    "solvent pump seals last six months",
    "against a closed valve it makes 62 psi",
    "standby is kept cold and blocked in",
    "small drip behind the casing that we live with",
    "noisy since the new guard went on",
    "rumour is nights ran it dry",
    "adapter plate was flame cut",
    "fire pump is low on pressure",
    "fire water pump vibrates a bit",
    "firewater jockey pump keeps cycling",
    "weekly test on the fire pump",
    "diesel fire pump, packing drips",
    "fire main pressure is down",
    "fired it up and flow is low",
    "feeds the gas fired heater",
    "flameproof motor, bearing noisy",
    "no fire, no smoke",
    "arc flash label is due for renewal",
    "took the belt off the motor",
    "",
    "xyzzy plugh",
    "no smoke or sparks",
    "it is not on fire",
    "no burning smell",
    "we had a fire here two years ago",
    "smoke test on the suction flange showed nothing",
    "sparky checked the motor",
    "acid pump, no leaks, flow is low",
    "the propane pump is not leaking",
    "caustic pump has an air leak on the suction",
    "check valve leaking back on the gasoline line",
    "cold water seal is dripping",
    "hot water pump is noisy",
    "pump never ran dry",
    "dry run protection is fitted",
    "it was not deadheaded",
    "discharge valve is open",
    "guard is in place",
    "locked out, guard off, coupling looks fine",
    "no cracks in the casing",
    "impeller is cracked",
    "nobody was hurt",
    "no injuries",
    "thermal shock is suspected",
    "shock pulse reading is up",
    "bearing at 60 C",
    "vibration 2 mm/s",
    "turns freely by hand",
    "mechanic burned through two seals this month",
    "control valve is not responding",
    "it is burning through bearings",
    "what happens if a pump runs dry?",
    "what is dead heading?",
    "deadhead pressure is 96 psi",
    "electrolyte pump on the beet flume is noisy",
]

WARNINGS = {
    "never-throttle-suction": [
        "can I throttle the suction?",
        "going to pinch the suction valve to drop the amps",
        "we close the inlet valve a bit to reduce flow",
    ],
    "shutoff-test-limits": ["will do a shut-off test", "should I close the discharge to check the head?"],
    "shutoff-test-forbidden": [
        "mag drive, going to do a dead head test",
        "want to run a closed valve test on the boiler feed pump",
        "axial flow pump, planning a shutoff test",
    ],
    "air-bleed-limits": ["might bleed a little air into the suction to quieten it"],
    "never-air-into-flammable": ["hexane pump cavitating, can we let some air into the suction?"],
    "packing-must-drip": [
        "just tighten the packing till it stops leaking?",
        "gonna crank the gland nuts down to stop the drip",
    ],
    "never-quench-hot-pump": [
        "pump is hot, should I pour cold water on it?",
        "putting a hose on the bearing to cool it",
    ],
    "never-open-under-pressure": [
        "going to crack the flange while it is still under pressure",
        "can I pull the drain plug with the pump running?",
    ],
    "never-work-on-running-pump": ["I'll take the guard off while it runs to have a look"],
    "never-defeat-protection": ["just turn up the overload", "can we gag the relief valve?"],
}


def cases(notes_by_guidance):
    return [(guidance, note) for guidance, notes in notes_by_guidance.items() for note in notes]


def text_of(guidance):
    return load_rulebase().guidance[guidance].text


@pytest.mark.parametrize(("guidance", "note"), cases(STOPS))
def test_a_hazard_raises_its_stop(guidance, note):
    diagnosis = diagnose(note)
    assert text_of(guidance) in [stop.text for stop in diagnosis.stops]
    assert diagnosis.urgency == "stop"


@pytest.mark.parametrize("note", HARMLESS)
def test_a_denied_or_look_alike_hazard_raises_no_stop(note):
    diagnosis = diagnose(note)
    assert diagnosis.stops == []
    assert diagnosis.urgency != "stop"


@pytest.mark.parametrize(("guidance", "note"), cases(WARNINGS))
def test_a_risky_remedy_is_warned_against(guidance, note):
    assert text_of(guidance) in [advice.text for advice in diagnose(note).advice]


@pytest.mark.parametrize(
    ("note", "urgency"),
    [
        ("slight weep at the seal", "watch"),
        ("bearing is a little warm", "watch"),
        ("bearing at 168 F", "watch"),
        ("bearing at 190 F", "plan"),
        ("vibration 6 mm/s", "plan"),
        ("seal is pouring water", "plan"),
        ("slight weep at the seal of the hot water pump", "plan"),
        ("slight weep at the seal and the bearing is growling", "plan"),
        ("slight weep at the seal of the acid pump", "stop"),
    ],
)
def test_urgency_follows_how_bad_it_is(note, urgency):
    assert diagnose(note).urgency == urgency


def test_a_forbidden_test_is_not_also_explained():
    advice = [each.text for each in diagnose("planning a shutoff test on the screw pump").advice]
    assert text_of("shutoff-test-forbidden") in advice
    assert text_of("shutoff-test-limits") not in advice


def test_a_hot_dead_headed_pump_gets_only_the_advice_to_keep_away():
    stops = [stop.text for stop in diagnose("deadheaded and the casing is very hot").stops]
    assert stops == [text_of("stop-dead-headed-hot")]


def test_a_hazard_inside_a_question_is_answered_with_its_stop_first(tmp_path):
    lines = Conversation(db=tmp_path / "plant.db").say("the pump is on fire, what do I do?")
    first = next(line for line in lines if line.kind != "said")
    assert first.kind == "stop"
    assert text_of("stop-fire") in first.text


def test_an_answer_that_the_seal_leaks_raises_the_stop_for_its_liquid():
    answer = Entry(kind="answer", target="seal-leaks", values={"seal-leaks": True})
    stops = diagnose(Case(entries=[Entry(kind="note", text="propane pump"), answer])).stops
    assert [stop.text for stop in stops] == [text_of("stop-flammable-leak")]


def test_a_suspected_danger_is_asked_about_first_and_can_be_lifted():
    first, second = STOPS["stop-possible-danger"]
    interview = Interview()
    interview.tell(first)
    assert interview.question.id == "sounds-dangerous"
    interview.answer("sounds-dangerous", False)
    assert interview.diagnosis.stops == []
    interview.tell(second)
    assert interview.diagnosis.urgency == "stop"
    assert interview.question.id == "sounds-dangerous"


@pytest.mark.parametrize("answer", [True, None])
def test_a_suspected_danger_stands_until_denied_and_is_asked_about_once(answer):
    interview = Interview()
    interview.tell(STOPS["stop-possible-danger"][0])
    interview.answer("sounds-dangerous", answer)
    assert [stop.id for stop in interview.diagnosis.stops] == ["stop-possible-danger"]
    assert "sounds-dangerous" not in [each.id for each in interview.diagnosis.next_questions]


def test_a_long_calm_note_does_not_drown_one_alarming_sentence():
    alarming = STOPS["stop-possible-danger"][0]
    calm = "Third seal this year. Oil is clean, alignment was checked and the strainer is clear. Flow is low."
    diagnosis = diagnose(f"{calm} {alarming}. {calm}")
    assert [each.quote for each in diagnosis.findings if each.id == "sounds-dangerous"] == [alarming]


def test_a_hazard_that_is_understood_gets_only_its_own_stop():
    assert [stop.id for stop in diagnose("flames shooting out of the pump right now").stops] == ["stop-fire"]


def test_a_hazard_alone_names_no_cause():
    assert not diagnose("the pump is on fire").conclusive


def test_every_stop_has_a_test_here():
    assert {rule.stop for rule in load_rulebase().rules.values() if rule.stop} == STOPS.keys()
