"""Small dialogs: something to read, and a question to answer yes or no."""

from collections.abc import Callable

from textual import on
from textual.app import ComposeResult
from textual.containers import Vertical, VerticalScroll
from textual.content import Content
from textual.screen import ModalScreen
from textual.widgets import OptionList, Static

from .text import literal

BACK = "[@click=screen.dismiss]Esc: back[/]"


class TextScreen(ModalScreen[None]):
    """Text to read and scroll."""

    HELP = "Up, Down, PgUp and PgDn scroll. Escape goes back."
    BINDINGS = [("escape,enter", "dismiss", "Back")]

    def __init__(self, title: str, text: Content) -> None:
        super().__init__()
        self._title, self._text = title, text

    def compose(self) -> ComposeResult:
        with VerticalScroll(classes="dialog") as dialog:
            dialog.border_title, dialog.border_subtitle = literal(self._title), BACK
            yield Static(self._text)


class HelpScreen(TextScreen):
    """What F1 shows. Each screen keeps its own text in `HELP`."""


class Confirm(ModalScreen[None]):
    """Calls `then` on a yes. The cursor starts on the answer that changes nothing."""

    HELP = "Up and Down move, Enter or a click chooses, and Escape goes back with nothing changed."
    BINDINGS = [("escape", "dismiss", "Back")]
    DEFAULT_CSS = "Confirm OptionList { height: auto; margin-top: 1; }"

    def __init__(self, question: str, yes: str, then: Callable[[], object]) -> None:
        super().__init__()
        self._question, self._yes, self._then = question, yes, then

    def compose(self) -> ComposeResult:
        with Vertical(classes="dialog") as dialog:
            dialog.border_title, dialog.border_subtitle = "Are you sure?", BACK
            yield Static(literal(self._question))
            yield OptionList("No, go back", literal(self._yes), compact=True)

    @on(OptionList.OptionSelected)
    def _chosen(self, event: OptionList.OptionSelected) -> None:
        if not self.is_active:
            return
        self.dismiss()
        if event.option_index:
            self.app.call_later(self._then)
