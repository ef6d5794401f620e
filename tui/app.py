"""The Textual app: the interview, with the other screens a key or a palette entry away."""

import asyncio
import contextlib
from collections.abc import Callable
from importlib import import_module
from inspect import cleandoc
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from textual import events
from textual.app import App
from textual.binding import Binding
from textual.screen import ModalScreen, Screen
from textual.widgets import Input

from ..engine.bench.conversation import BenchConversation
from ..engine.records.plant import Plant, open_plant
from ..engine.settings import load_settings, save_settings
from ..engine.text import one_line, printable
from ..engine.units import System
from ..knowledge.errors import CutwaterError
from .commands import COMMANDS_WITH_KEYS, Commands, Menu
from .dialogs import Confirm, HelpScreen
from .interview.screen import InterviewScreen
from .page import WIDE, Page, screen_actions
from .tasks import complain, work
from .text import literal

if TYPE_CHECKING:
    from ..reports.filed import ReportKind

Result = TypeVar("Result")
_NOTICE_SECONDS = 6


class CutwaterApp(App[None]):
    """`db` is the maintenance file; `units` overrides the remembered units."""

    TITLE = "Cutwater"
    CSS_PATH = "app.tcss"
    COMMANDS = {Commands}
    HORIZONTAL_BREAKPOINTS = [(WIDE, "-wide")]
    BINDINGS = [
        Binding("ctrl+c", "copy_or_quit", show=False, priority=True),
        *(
            Binding(it.key.lower(), it.action, it.title, show=False, priority=True)
            for it in COMMANDS_WITH_KEYS
        ),
    ]

    def __init__(self, db: Path | None = None, units: System | None = None) -> None:
        super().__init__()
        self.db = db
        self.settings = load_settings()
        self.system: System = units or self.settings.units
        self.interview = InterviewScreen(BenchConversation(db, self.system))
        self.who = ""
        """The name last typed into a form, offered in the next."""
        self.jobs = 0
        """How many threads are at work."""

    def get_default_screen(self) -> InterviewScreen:
        return self.interview

    def on_mount(self) -> None:
        if self.settings.theme in self.available_themes:
            self.theme = self.settings.theme
        self.theme_changed_signal.subscribe(self, lambda theme: self.remember(theme=theme.name))

    async def on_event(self, event: events.Event) -> None:
        if isinstance(event, events.Paste):
            # A field would keep only the first line, and pass any escapes on to the terminal.
            event.text = "; ".join(filter(None, map(one_line, event.text.splitlines())))
        await super().on_event(event)

    async def run_action(self, *arguments: Any, **options: Any) -> bool:
        try:
            return await super().run_action(*arguments, **options)
        except Exception as error:
            # A key typed ahead can reach a screen that has no widgets yet.
            if self.screen.is_mounted:
                complain(self, error)
            return True

    def remember(self, **preferences: str) -> None:
        """Keep preferences for next time. Failing to is not worth interrupting anyone for."""
        self.settings = self.settings.model_copy(update=preferences)
        with contextlib.suppress(CutwaterError):
            save_settings(self.settings)

    async def in_thread(self, job: Callable[[], Result]) -> Result:
        """Run slow work off the screen's thread."""
        self.jobs += 1
        try:
            return await asyncio.to_thread(job)
        finally:
            self.jobs -= 1

    async def attempt(self, job: Callable[[], Result]) -> Result | None:
        """As `in_thread`, but a failure becomes a message and None."""
        try:
            return await self.in_thread(job)
        except Exception as error:
            complain(self, error)
            return None

    def on_file(self, job: Callable[[Plant], Result], *, create: bool = False) -> Result:
        """Run a job on the maintenance file. It may wait on a lock, so call it from a thread."""
        with open_plant(self.db, create=create) as plant:
            return job(plant)

    def tell(self, message: str) -> None:
        """Say that something was done."""
        self.clear_notifications()
        if message:
            self.notify(printable(message), timeout=_NOTICE_SECONDS, markup=False)

    @work
    async def change(self, job: Callable[[Plant], object], done: str) -> None:
        """Change the maintenance file, and show the screen afresh."""
        if await self.attempt(lambda: [self.on_file(job)]):
            self.tell(done)
            self._reload()

    def _reload(self) -> None:
        if isinstance(self.screen, Page):
            self.screen.reload()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        # A dialog is answered or left first, so that nothing typed in it is lost.
        in_dialog = isinstance(self.screen, ModalScreen) or getattr(self.screen, "unsaved", False)
        return not (in_dialog and action in ("go", "interview", "command_palette"))

    @work
    async def action_go(self, place: str, *arguments: object) -> None:
        """Open `module:name`: a screen's class, or a function of the app that returns a screen."""
        module, _, name = place.partition(":")
        if loaded := await self.attempt(lambda: import_module(f".{module}", __package__)):
            maker = getattr(loaded, name)
            if not isinstance(maker, type):
                self.push_screen(maker(self, *arguments))
            elif arguments or type(self.screen) is not maker:
                self.push_screen(maker(*arguments))

    async def action_interview(self, then: str = "") -> None:
        """Go back to the interview, and run one of its actions."""
        while len(self.screen_stack) > 1:
            await self.pop_screen()
        if then:
            await self.interview.run_action(then)

    @work
    async def action_report(self, kind: "ReportKind", subject: str | int | None = None) -> None:
        self.tell("Writing the report...")
        if done := await self.attempt(lambda: self.report(kind, subject)):
            self.tell(done)

    def report(self, kind: "ReportKind", subject: str | int | None) -> str:
        """Write a report, open it if there is a browser, and say where it is."""
        from ..reports import open_report, publish

        path = self.on_file(lambda plant: publish(plant, kind, subject, self.system))
        open_report(path)
        return f"Report: {path}"

    def action_units(self) -> None:
        self.system = "si" if self.system == "us" else "us"
        self.remember(units=self.system)
        self.interview.step(lambda: self.interview.conversation.set_system(self.system) or [])
        self.tell(f"Units: {self.system.upper()}. From now on, a bare number is read in them.")
        self._reload()

    def action_command_palette(self) -> None:
        self.push_screen(Menu())

    def action_help(self) -> None:
        if isinstance(self.screen, HelpScreen):
            self.pop_screen()
        else:
            self.push_screen(HelpScreen("Help", literal(_help(self.screen))))

    async def action_copy_or_quit(self) -> None:
        focused = self.focused
        if text := self.screen.get_selected_text() or (isinstance(focused, Input) and focused.selected_text):
            self.copy_to_clipboard(text)
            self.screen.clear_selection()
            self.tell("Copied. Ctrl+Q quits.")
        else:
            await self.action_quit()

    async def action_quit(self) -> None:
        self._quit_when_saved()

    @work
    async def _quit_when_saved(self) -> None:
        await self.interview.caught_up()
        conversation = self.interview.conversation
        if not conversation.saved:
            warning = "The last answers of this case could not be saved."
        elif self.interview.draft:
            warning = "What you typed in the message box has not been sent."
        elif any(getattr(screen, "unsaved", False) for screen in self.screen_stack):
            warning = "What you began here is not saved yet."
        else:
            kept = f"Case {conversation.case_id} is saved. Next time, Ctrl+O resumes it."
            self.exit(message=kept if conversation.case_id else None)
            return
        if not isinstance(self.screen, Confirm):
            self.push_screen(Confirm(warning, "Quit anyway", self.exit))


def _help(screen: Screen) -> str:
    parts = [cleandoc(getattr(screen, "HELP", None) or "Type to search. Enter picks, and Escape goes back.")]
    if isinstance(screen, Page):
        parts.append("\n".join(f"{key or 'Ctrl+P':<8}{title}" for key, title, _ in screen_actions(screen)))
    if not isinstance(screen, ModalScreen):
        keys = [("Ctrl+P", "The menu of everything"), *((it.key, it.title) for it in COMMANDS_WITH_KEYS)]
        parts.append("\n".join(["Anywhere", *(f"{key:<8}{title}" for key, title in keys)]))
    return "\n\n".join(filter(None, parts))


def run_app(db: Path | None = None, units: System | None = None) -> None:
    """Open the interview."""
    app = CutwaterApp(db, units)
    app.run()
    if app.return_code:
        raise SystemExit(app.return_code)
