import contextlib

import pytest

from cutwater.tui.app import CutwaterApp


class Driver:
    """The app under real key presses."""

    def __init__(self, app, pilot):
        self.app, self.pilot = app, pilot

    async def settle(self):
        """Wait for the work that a key began, but not for work that waits on a dialog."""
        for _ in range(3):
            await self.pilot.pause()
            for worker in list(self.app.workers):
                if not worker.name.startswith(("action_", "_chosen")):
                    await worker.wait()
            async with self.app.interview._turn:
                pass
        await self.pilot.pause()

    async def press(self, *keys):
        await self.pilot.press(*keys)
        await self.settle()

    async def say(self, text):
        await self.press(*text, "enter")

    @property
    def text(self):
        """The screen as it is drawn."""
        return "\n".join(strip.text for strip in self.app.screen._compositor.render_strips())


@pytest.fixture
def open_app(monkeypatch):
    """`async with open_app() as app:` gives a Driver. No browser is opened."""
    monkeypatch.setattr("webbrowser.open", lambda *_: True)

    @contextlib.asynccontextmanager
    async def opened(size=(80, 24), **options):
        app = CutwaterApp(**options)
        async with app.run_test(size=size) as pilot:
            driver = Driver(app, pilot)
            await driver.settle()
            yield driver

    return opened
