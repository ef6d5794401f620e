import pytest

from cutwater.engine.assistant.advisers.registry import advise, advisers, suggestions
from cutwater.engine.assistant.chat import Assistant
from cutwater.knowledge.advisers_schema import handbook


def said(name, **given):
    topics = {}
    for point in advise(name, given).points:
        topics[point.topic] = f"{topics.get(point.topic, '')} {point.text}"
    return topics


SERVICES = {
    "crystallizing": "quench",
    "solidifying": "jacket",
    "vaporizing": "above vapor pressure",
    "film-forming": "quench",
    "very-hot": "heat exchanger",
    "non-lubricating": "barrier",
    "dry-running": "barrier",
    "dangerous": "barrier",
    "gas": "barrier",
    "suspended-solids": "Flush",
    "cryogenic": "nitrogen",
    "corrosive": "corrosion resistant",
    "high-pressure": "tandem",
    "vacuum": "o-rings",
    "high-speed": "flush",
}


@pytest.mark.parametrize(("service", "control"), SERVICES.items())
def test_each_difficult_service_gets_a_whole_seal_and_its_control(service, control):
    topics = said("seal", services=service)
    assert {"Arrangement", "Type", "Faces", "Elastomer", "Piping plan"} <= topics.keys()
    assert control in topics["Control"]


@pytest.mark.parametrize(
    ("given", "topic", "expected"),
    [
        ({"liquid": "water"}, "Piping plan", "Plan 11"),
        ({"liquid": "water"}, "Consider", "Packing"),
        ({"liquid": "water", "temperature": "120 C"}, "Piping plan", "Plan 23"),
        ({"liquid": "water", "shaft": "vertical"}, "Piping plan", "Plan 13"),
        ({"liquid": "water", "solids": "slurry"}, "Piping plan", "Plan 32"),
        ({"liquid": "water", "speed": "20000"}, "Type", "stationary"),
        ({"liquid": "propane"}, "Piping plan", "Plan 52"),
        ({"liquid": "benzene"}, "Consider", "sealless"),
        ({"liquid": "benzene", "pressure": "20 barg"}, "Piping plan", "Plan 53B"),
        ({"liquid": "crude oil", "temperature": "600 F"}, "Type", "bellows"),
        ({"liquid": "furfural"}, "Arrangement", "only if the liquid is harmless"),
        ({"liquid": "furfural"}, "Elastomer", "Not rated"),
    ],
)
def test_the_seal_follows_the_duty(given, topic, expected):
    assert expected in said("seal", **given)[topic]


def test_packing_is_never_offered_for_a_hazardous_or_unknown_liquid():
    hazardous = [
        one.words[-1] for one in handbook().liquids.values() if {"toxic", "flammable"} & set(one.traits)
    ]
    for liquid in (*hazardous, "cyanide water"):
        assert "Packing" not in said("seal", liquid=liquid).get("Consider", ""), liquid


def test_forty_or_more_liquids_are_rated_the_same_both_ways_round():
    rated = [liquid for liquid in handbook().liquids.values() if liquid.ratings]
    assert len(rated) >= 40
    for compound in handbook().compounds.values():
        good = said("elastomer", compound=compound.id)["Good"].strip().split(", ")
        for liquid in rated:
            by_liquid = said("elastomer", liquid=liquid.id).get("Good", "")
            assert (liquid.name in good) == (f" {compound.name}" in by_liquid), (compound.id, liquid.id)


@pytest.mark.parametrize(
    "liquid",
    [
        "furfural",
        "silicone oil",
        "chlorine water",
        "water with furfural",
        "70% nitric acid",
        "ethanal",
        "acid",
        "paint",
    ],
)
def test_an_unknown_liquid_is_never_called_compatible(liquid):
    assert not advise("elastomer", {"liquid": liquid, "compound": "FFKM"}).decided
    assert not Assistant().reply(f"is kalrez ok in {liquid}").answered


@pytest.mark.parametrize(
    ("given", "verdict"),
    [
        ({"compound": "viton", "liquid": "water"}, "Yes"),
        ({"compound": "viton", "liquid": "water", "temperature": "260 F"}, "No"),
        ({"compound": "epdm", "liquid": "20% sulfuric acid"}, "Yes"),
        ({"compound": "epdm", "liquid": "sulfuric acid"}, "No"),
        ({"compound": "epdm", "liquid": "water and diesel"}, "No"),
        ({"compound": "nbr", "liquid": "diesel", "temperature": "-60 F"}, "No"),
    ],
)
def test_heat_strength_and_mixtures_change_a_rating(given, verdict):
    assert advise("elastomer", given).summary.startswith(verdict)


def test_a_rating_is_marked_confirmed_or_screening_only():
    advice = advise("elastomer", {"liquid": "caustic"})
    assert "EPDM*" in advice.points[0].text and "FFKM (Kalrez)," in advice.points[0].text
    assert "screening only" in advice.warnings[0]


def test_grease_follows_the_published_formulas():
    topics = said("lubrication", bearing="6310", speed="1800", lubricant="grease")
    assert "14.8 g" in topics["Amount"] and "9,000 hours" in topics["Interval"]


def test_oil_or_grease_follows_the_conditions():
    assert "Grease" in said("lubrication", shaft="vertical")["Lubricant"]
    assert "Oil" in said("lubrication", shaft="vertical", temperature="220 F")["Lubricant"]
    assert "lowest ball" in said("lubrication", speed="3600")["Level"]


@pytest.mark.parametrize("pump", ["axial", "regenerative", "gear pump"])
def test_pumps_that_must_not_be_deadheaded_start_with_the_discharge_open(pump):
    steps = said("startup", pump=pump)["Step"]
    assert steps.index("Open the discharge valve") < steps.index("Start,") and "closed" not in steps


def test_a_hot_radial_pump_is_warmed_and_started_closed():
    steps = said("startup", pump="radial", temperature="400 F")["Step"]
    assert steps.index("Warm") < steps.index("closed") < steps.index("Start,")


def test_a_form_can_offer_every_suggestion():
    for adviser in advisers().values():
        for field in adviser.inputs:
            for text in [*suggestions(field), *(option.label for option in field.options)]:
                assert advise(adviser.id, {field.name: text}).summary


def test_the_command_lists_inputs_and_gives_advice(cutwater):
    assert "hazard" in cutwater("advise", "seal").out
    assert cutwater("advise", "start-up", "pump=axial", "--json").json["points"][0]["topic"] == "Step"
    assert "1.4 bar (20 psi)" in cutwater("--units", "si", "advise", "seal", "hazard=toxic").out


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        (["gasket"], "no adviser"),
        (["seal", "colour=red"], "colour"),
        (["seal", "diesel"], "key=value"),
        (["seal", "liquid=water", "temperature=5 gpm"], "temperature"),
        (["seal", "hazard=maybe"], "toxic"),
        (["elastomer", "compound=cork"], "cork"),
        (["lubrication", "bearing=99999"], "bore"),
        (["lubrication", "speed=0"], "speed"),
    ],
)
def test_bad_input_names_its_cause(cutwater, arguments, named):
    run = cutwater("advise", *arguments)
    assert run.status == 2 and named in run.err
