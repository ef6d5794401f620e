"""What every full screen shares: a title bar, a footer of keys, and a way back."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, ClassVar, cast

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal
from textual.dom import DOMNode
from textual.screen import Screen
from textual.widgets import Footer, Static

from .text import literal

if TYPE_CHECKING:
    from .app import CutwaterApp


WIDE = 120
"""From this many columns, panes stand side by side."""


def app_of(node: DOMNode) -> "CutwaterApp":
    """The app, with its own type."""
    return cast("CutwaterApp", node.app)


def screen_actions(screen: Screen) -> Iterator[tuple[str, str, str]]:
    """The key, title and action of all that a screen offers: its bindings, then its `MORE`."""
    for binding in Binding.make_bindings(type(screen).__dict__.get("BINDINGS", ())):
        if binding.description:
            key = binding.key.replace("+", " ").title().replace(" ", "+")
            yield key, binding.tooltip or binding.description, binding.action
    for action, title in getattr(screen, "MORE", {}).items():
        yield "", title, action


class Page(Screen[None]):
    """A full screen on top of the interview."""

    HELP = ""
    MORE: ClassVar[dict[str, str]] = {}
    """Titles of the actions that have no key, for the command palette."""
    BINDINGS = [Binding("escape", "app.pop_screen", show=False)]

    def __init__(self, title: str) -> None:
        # Set now, the class spares styling every widget a second time.
        super().__init__(classes="-wide" if self.app.size.width >= WIDE else None)
        self._heading = title

    @property
    def cutwater(self) -> "CutwaterApp":
        """The app."""
        return app_of(self)

    def compose(self) -> ComposeResult:
        with Horizontal(id="bar"):
            yield Static(literal(self._heading, "bold"), id="title")
            yield Static(
                "[@click=app.pop_screen]Esc back[/] | [@click=app.help]F1 help[/]"
                " | [@click=app.command_palette]^P menu[/]",
                id="ways",
            )
        yield from self.body()
        yield Footer(compact=True, show_command_palette=False)

    def body(self) -> ComposeResult:
        """What stands between the title bar and the footer."""
        raise NotImplementedError

    def reload(self) -> None:
        """Show it afresh, as after a change of units."""
