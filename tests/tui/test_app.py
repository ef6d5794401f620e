import pkgutil
import subprocess
import sys
from importlib import import_module

from textual.events import Paste
from textual.screen import Screen

from cutwater import tui
from cutwater.engine.records.register import list_pumps
from cutwater.engine.settings import load_settings
from cutwater.tui.commands import COMMANDS
from cutwater.tui.dialogs import HelpScreen


async def test_every_place_in_the_menu_opens_with_help_and_closes_on_an_empty_plant(open_app, tmp_path):
    async with open_app() as app:
        for command in (each for each in COMMANDS if each.action.startswith("go(")):
            await app.app.run_action(command.action)
            await app.settle()
            assert app.app.screen is not app.app.interview, command.title
            await app.press("f1")
            assert isinstance(app.app.screen, HelpScreen), command.title
            await app.press("escape", "escape")
            assert app.app.screen is app.app.interview, command.title
    assert not (tmp_path / "plant.db").exists()


def test_every_screen_has_help():
    modules = [import_module(each.name) for each in pkgutil.walk_packages(tui.__path__, "cutwater.tui.")]
    screens = {
        each
        for module in modules
        for each in vars(module).values()
        if isinstance(each, type) and issubclass(each, Screen) and each.__module__ == module.__name__
    }
    frames = {"Page", "TableScreen", "Worksheet"}
    assert {each.__name__ for each in screens if not each.HELP.strip()} == frames


async def test_help_lists_a_screens_keys_and_the_menu_its_actions(open_app, plant):
    async with open_app(size=(160, 48)) as app:
        await app.press("ctrl+l", "enter", "f1")
        assert isinstance(app.app.screen, HelpScreen) and "F3      Log a reading" in app.text
        await app.press("f1")
        await app.menu("whole register")
        assert "Service: Boiler feed" in app.text


async def test_units_and_theme_are_remembered(open_app):
    async with open_app() as app:
        await app.press("f12")
        await app.menu("light or dark")
        await app.say("discharge 3 bar")
        assert app.app.interview.conversation.interview.system == "si"
    assert (load_settings().units, load_settings().theme) == ("si", "textual-light")
    async with open_app() as app:
        assert "| SI" in app.text and app.app.theme == "textual-light"


async def test_a_foreign_file_gives_messages_and_quitting_warns_of_unsaved_answers(open_app, tmp_path):
    foreign = tmp_path / "notes.db"
    foreign.write_text("not a database " * 100, encoding="utf-8")
    async with open_app(db=foreign) as app:
        await app.say("brg hot")
        assert "NOT SAVED" in app.text
        await app.press("ctrl+l")
        assert "maintenance file" in app.text
        await app.press("ctrl+q")
        assert "could not be saved" in app.text and app.app.return_code is None
        await app.press("enter")
        assert "Pumps" in app.text
    assert foreign.read_text("utf-8").startswith("not a database")


async def test_a_half_filled_form_is_not_lost_to_a_stray_key(open_app, plant):
    async with open_app() as app:
        await app.press("ctrl+l", "f2")
        await app.type("P-9")
        await app.press("ctrl+k", "ctrl+q")
        assert "not saved yet" in app.text
        await app.press("escape", "escape")
        assert "Throw it away" in app.text
        await app.press("enter", "ctrl+s")
    assert [pump.tag for pump in list_pumps(plant)] == ["P-1", "P-2", "P-9"]


async def test_a_screen_may_be_left_while_it_is_still_reading(open_app):
    async with open_app() as app:
        for _ in range(3):
            await app.press("ctrl+k")
            for key in (*"seal", "escape"):
                app._send(key)
            await app.settle()
            assert app.app.screen is app.app.interview and app.app.return_code is None


async def test_enter_pressed_twice_in_a_list_picks_once(open_app, plant):
    async with open_app() as app:
        await app.press("ctrl+t")
        app._send("enter")
        app._send("enter")
        await app.settle()
        assert app.app.screen is app.app.interview and app.text.count("Pump P-1.") == 1


async def test_a_paste_into_a_form_keeps_every_line_and_no_escape(open_app, plant):
    async with open_app() as app:
        await app.press("ctrl+l", "f2", *"P-9", "down", "down")
        app.app.post_message(Paste("Slops\r\nreturn \x1b[2J"))
        await app.settle()
        assert r"Slops; return \x1b[2J" in app.text


async def test_without_colour_the_cursor_still_shows(open_app, plant, monkeypatch):
    monkeypatch.setenv("NO_COLOR", "1")
    async with open_app() as app:
        await app.press("ctrl+l", "down")
        reversed_text = [
            segment.text
            for strip in app.app.screen._compositor.render_strips()
            for segment in strip
            if segment.style and segment.style.reverse
        ]
        assert "Cooling water" in "".join(reversed_text) and "Boiler" not in "".join(reversed_text)


def test_opening_the_app_imports_no_other_screen():
    program = "import sys, cutwater.tui.app; print(*sys.modules)"
    loaded = subprocess.run(
        [sys.executable, "-c", program], capture_output=True, text=True, check=True
    ).stdout
    assert not [name for name in ("tui.files", "tui.tools", "tui.pictures", "matplotlib") if name in loaded]
