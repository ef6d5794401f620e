"""The Textual app: the interview, with the other screens a key or a palette entry away."""

import contextlib
from pathlib import Path

from textual.app import App
from textual.binding import Binding

from ..engine.conversation.conversation import Conversation
from ..engine.settings import load_settings, save_settings
from ..engine.units import System
from ..knowledge.errors import CutwaterError
from .help import HelpScreen
from .interview.screen import InterviewScreen


class CutwaterApp(App[None]):
    """`db` is the maintenance file; `units` overrides the remembered units."""

    TITLE = "Cutwater"
    CSS_PATH = "app.tcss"
    BINDINGS = [Binding("f1", "help", "Help", priority=True)]

    def __init__(self, db: Path | None = None, units: System | None = None) -> None:
        super().__init__()
        self.db = db
        self.settings = load_settings()
        self.system: System = units or self.settings.units
        self.interview = InterviewScreen(Conversation(db, self.system))

    def get_default_screen(self) -> InterviewScreen:
        return self.interview

    def on_mount(self) -> None:
        if self.settings.theme in self.available_themes:
            self.theme = self.settings.theme
        self.theme_changed_signal.subscribe(self, lambda theme: self.remember(theme=theme.name))

    def remember(self, **preferences: str) -> None:
        """Keep preferences for next time. Failing to is not worth interrupting anyone for."""
        self.settings = self.settings.model_copy(update=preferences)
        with contextlib.suppress(CutwaterError):
            save_settings(self.settings)

    def action_help(self) -> None:
        if isinstance(self.screen, HelpScreen):
            self.pop_screen()
        else:
            self.push_screen(HelpScreen(getattr(self.screen, "HELP", None) or "Press Escape to go back."))


def run_app(db: Path | None = None, units: System | None = None) -> None:
    """Open the interview."""
    CutwaterApp(db, units).run()
