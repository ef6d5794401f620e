"""The conversation so far."""

from textual.containers import VerticalScroll
from textual.widgets import Static

from ...engine.conversation.conversation import Line
from ..text import literal

# Words, not colour alone, tell the kinds apart.
_PREFIXES = {
    "said": "> ",
    "understood": "Understood: ",
    "doubt": "! ",
    "stop": "STOP: ",
    "source": "Source: ",
}


class Transcript(VerticalScroll, can_focus=False):
    """Lines, newest last."""

    DEFAULT_CSS = """
    Transcript { padding: 0 1; }
    Transcript .said { text-style: bold; color: $text-primary; margin-top: 1; }
    Transcript .understood, Transcript .source { color: $text-muted; }
    Transcript .doubt { color: $text-warning; }
    Transcript .stop { color: $text-error; text-style: bold; }
    Transcript .conclusion { color: $text-success; text-style: bold; }
    """

    async def add(self, lines: list[Line]) -> None:
        """Show more lines, from their start if they are too many to fit."""
        widgets = [
            Static(literal(_PREFIXES.get(kind, "") + text), classes=kind) for kind, text in lines if text
        ]
        if widgets:
            await self.mount_all(widgets)
            self.call_after_refresh(self._reveal, widgets[0])

    def _reveal(self, first: Static) -> None:
        self.scroll_to(y=min(first.virtual_region.y, self.max_scroll_y), animate=False, immediate=True)
