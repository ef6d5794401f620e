"""The help that F1 shows. Each screen keeps its own text in `HELP`."""

from inspect import cleandoc

from textual.app import ComposeResult
from textual.containers import VerticalScroll
from textual.screen import ModalScreen
from textual.widgets import Static

from .text import literal


class HelpScreen(ModalScreen[None]):
    """A screen's help."""

    BINDINGS = [("escape", "dismiss", "Back")]

    def __init__(self, text: str) -> None:
        super().__init__()
        self._text = cleandoc(text)

    def compose(self) -> ComposeResult:
        with VerticalScroll(classes="dialog") as dialog:
            dialog.border_title, dialog.border_subtitle = "Help", "Esc: back"
            yield Static(literal(self._text))
