"""A list to pick from, narrowed by typing."""

import re
from collections.abc import Sequence

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Vertical
from textual.screen import ModalScreen
from textual.widgets import Input, OptionList, Static
from textual.widgets.option_list import Option

from .text import literal

MOST_SHOWN = 200
_PUNCTUATION = re.compile(r"[-_./']")


class Picker(ModalScreen[str | None]):
    """Returns the key of the chosen `(key, label)`. With `new`, what was typed can be chosen too."""

    HELP = "Type to narrow the list. Up and Down move, Enter or a click picks, and Escape goes back."
    BINDINGS = [
        Binding("escape", "dismiss", "Back"),
        Binding("down", "move(1)", show=False),
        Binding("up", "move(-1)", show=False),
    ]
    DEFAULT_CSS = "Picker OptionList { height: auto; max-height: 16; }"

    def __init__(
        self, title: str, options: Sequence[tuple[str, str]], new: str = "", if_empty: str = ""
    ) -> None:
        super().__init__()
        self._title, self._options, self._new = title, options, new
        self._if_empty = if_empty or "There is nothing to pick from."
        self._keys: list[str] = []
        self._list, self._hint = OptionList(compact=True), Static(classes="hint")
        self._list.can_focus = False

    def compose(self) -> ComposeResult:
        with Vertical(classes="dialog") as dialog:
            dialog.border_title, dialog.border_subtitle = literal(self._title), "Enter: pick   Esc: back"
            yield Input(placeholder="Type to narrow the list", compact=True)
            yield self._list
            yield self._hint

    def on_mount(self) -> None:
        self._show("")

    @on(Input.Changed)
    def _typed(self, event: Input.Changed) -> None:
        self._show(event.value.strip())

    def _show(self, typed: str) -> None:
        words = _loosely(typed).split()
        shown = [each for each in self._options if all(word in _loosely(each[1]) for word in words)]
        # An exact match comes first, so that P-1 is not taken for P-10.
        shown.sort(key=lambda each: _loosely(each[0]) != "".join(words))
        del shown[MOST_SHOWN:]
        if self._new and typed and not any(key.casefold() == typed.casefold() for key, _ in shown):
            shown.append((typed, f"{self._new}: {typed}"))
        self._keys = [key for key, _ in shown]
        options = self._list.clear_options().add_options(Option(literal(label)) for _, label in shown)
        options.highlighted = 0 if shown else None
        self._hint.update("Nothing holds all of those words." if self._options else self._if_empty)
        self._hint.display = not shown

    def action_move(self, step: int) -> None:
        options = self._list
        options.action_cursor_down() if step > 0 else options.action_cursor_up()

    @on(Input.Submitted)
    @on(OptionList.OptionSelected)
    def _picked(self) -> None:
        # Enter pressed twice comes here twice, and would close the screen beneath as well.
        if self.is_active and (index := self._list.highlighted) is not None:
            self.dismiss(self._keys[index])


def _loosely(text: str) -> str:
    """So that p101 finds P-101, and oring finds o-ring."""
    return _PUNCTUATION.sub("", text.casefold())
