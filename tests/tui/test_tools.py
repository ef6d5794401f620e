import pytest

from cutwater.engine.assistant.advisers.registry import advisers
from cutwater.engine.bench.figures import inputs_from_case, on_curve
from cutwater.engine.calc import calculate_text, calculator, calculators
from cutwater.engine.calc.curve_text import curve_from_text
from cutwater.engine.diagnosis.api import diagnose
from cutwater.engine.records.register import set_curve
from cutwater.tui.tools.calculators import Calculate

POINTS = "0:120 200:116:48 400:104:72 600:84:76 800:56:60"


async def test_a_calculator_shows_its_verdict_and_working_and_follows_the_units(open_app):
    async with open_app(size=(160, 48)) as app:
        await app.press("ctrl+r")
        await app.say("npsha-gauge")
        assert "Still needed" in app.text
        await app.say("nonsense")
        assert "suction:" in app.text or "Still needed" in app.text
        await app.press("f3")
        app.app.screen.fill({"suction": "20 inHg vac", "temperature": "160 F", "npshr": "12 ft"})
        await app.settle()
        assert "FAIL" in app.text and "Formula" in app.text and "Sources" in app.text
        await app.press("f12")
        assert "3.658 m" in app.text


async def test_every_calculators_example_is_answered(open_app):
    async with open_app():
        for name, chosen in calculators().items():
            opening, rest = Calculate(name).answer(dict.fromkeys(chosen.inputs, "") | chosen.example)
            assert "Formula" in rest.plain, name


async def test_the_open_case_is_drawn_on_its_pumps_curve(open_app, plant):
    set_curve(plant, "P-1", curve_from_text(POINTS, "gpm,ft").as_dict())
    async with open_app(size=(160, 48)) as app:
        await app.press("ctrl+t", "enter")
        await app.say("suction 5 psig, discharge 55 psig, flow 200 gpm")
        await app.menu("pump curve and")
        assert "55 psig" in app.text and app.text.count("●") == 2 and "◇ BEP" in app.text
        point, best = (next(line.index(it) for line in app.text.splitlines() if it in line) for it in "●◇")
        assert point < best


def test_a_case_lends_a_figure_only_to_the_input_that_means_it():
    diagnosis = diagnose("impeller diameter 10 in, suction 5 psig")
    assert inputs_from_case(calculator("total-head"), diagnosis, "us") == {"suction": "5 psig"}
    assert "diameter" not in inputs_from_case(calculator("shaft-stiffness"), diagnosis, "us")


def test_the_curve_is_drawn_at_the_speed_in_use():
    curve = curve_from_text(POINTS, "gpm,ft")
    given = {"flow": "200 gpm", "speed": "900 rpm", "curve_speed": "1800 rpm"}
    placed = on_curve(curve, calculate_text("curve-position", given, curve=curve))
    assert placed.curve.head_at(0) == pytest.approx(curve.head_at(0) / 4)


async def test_each_adviser_opens_and_the_elastomer_one_answers(open_app):
    async with open_app() as app:
        await app.menu("advisers")
        for adviser in advisers().values():
            await app.press("enter")
            assert adviser.inputs[0].label in app.text
            if adviser.id == "elastomer":
                await app.say("diesel")
                assert "FKM" in app.text
            await app.press("escape", "down")


async def test_the_knowledge_browser_searches_and_gives_the_source(open_app):
    async with open_app() as app:
        await app.press("ctrl+k")
        await app.say("soft foot")
        assert "Soft foot is" in app.text and "Source:" in app.text
