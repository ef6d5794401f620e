import asyncio
import contextlib

import pytest
from textual.events import Key
from textual.keys import _character_to_key

from cutwater.engine.records.actions import add_action
from cutwater.engine.records.plant import open_plant
from cutwater.engine.records.register import add_pump
from cutwater.engine.records.timeline import log_work
from cutwater.tui.app import CutwaterApp


class Driver:
    """The app under real key presses."""

    def __init__(self, app, pilot):
        self.app, self.pilot = app, pilot

    async def settle(self):
        """Wait until no thread has been at work for a few turns of the screen."""
        quiet = 0
        while quiet < 3:
            await asyncio.sleep(0.01)
            busy = self.app.jobs or any(
                node.message_queue_size for node in self.app.screen.walk_children(with_self=True)
            )
            quiet = 0 if busy or self.app.message_queue_size else quiet + 1
        await self.pilot.pause(0.02)

    async def until(self, condition):
        """Wait for something, and fail rather than hang if it never comes."""
        async with asyncio.timeout(120):
            while not condition():
                await asyncio.sleep(0.02)

    async def exited(self):
        await self.until(lambda: self.app.return_code is not None)

    async def press(self, *keys):
        for key in keys:
            self._send(key)
            await self.settle()

    def _send(self, key):
        # Pilot.press waits for an idle processor after each key, which is slow on a busy machine.
        character = key if len(key) == 1 else None
        self.app.post_message(Key(_character_to_key(key) if character else key, character))

    async def type(self, text):
        for character in text:
            self._send(character)
        await self.settle()

    async def show_question(self):
        """Open out the question, if a long reply has folded it."""
        await self.press("enter")

    async def say(self, text):
        await self.type(text)
        await self.press("enter")

    async def menu(self, words):
        """Run the first command that the palette finds."""
        await self.press("ctrl+p")
        await self.type(words)
        while any(worker.node is self.app.screen and not worker.is_finished for worker in self.app.workers):
            await self.settle()
        await self.press("enter")

    async def fill(self, *texts):
        """Type into one field after another, and save."""
        for text in texts:
            await self.type(text)
            await self.press("down")
        await self.press("ctrl+s")

    @property
    def notices(self):
        return "\n".join(notice.message for notice in self.app._notifications)

    @property
    def text(self):
        """The screen as it is drawn."""
        return "\n".join(strip.text for strip in self.app.screen._compositor.render_strips())


@pytest.fixture
def open_app(monkeypatch):
    """`async with open_app() as app:` gives a Driver. No browser is opened."""
    monkeypatch.setattr("cutwater.reports.open_report", lambda _: True)

    @contextlib.asynccontextmanager
    async def opened(size=(80, 24), **options):
        app = CutwaterApp(**options)
        async with app.run_test(size=size, notifications=True) as pilot:
            driver = Driver(app, pilot)
            await driver.settle()
            yield driver
            if app.return_code is None:
                await driver.settle()
                assert "fault of its own" not in driver.text + driver.notices

    return opened


@pytest.fixture
def plant():
    """A maintenance file with two pumps, a repeated failure and an overdue action."""
    with open_plant() as opened:
        add_pump(opened, "P-1", service="Boiler feed", type="end suction", seal="mechanical seal")
        add_pump(opened, "P-2", service="Cooling water", lube_interval_days=30, installed="2020-01-01")
        log_work(opened, "P-1", "seal leaking, replaced", date="2024-01-05", parts="2 x seal kit", cost=900)
        log_work(opened, "P-1", "seal leaking again, replaced", date="2024-02-05")
        log_work(opened, "P-1", "routine inspection", date="2024-03-05")
        add_action(opened, "Fit a suction gauge", pump="P-1", due="2024-04-01")
        yield opened
