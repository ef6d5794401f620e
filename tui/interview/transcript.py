"""The conversation so far."""

from textual.containers import VerticalScroll
from textual.widgets import Static

from ...engine.conversation.conversation import Line
from ..text import literal, wrapped

# Words, not colour alone, tell the kinds apart.
_PREFIXES = {
    "said": "> ",
    "understood": "Understood: ",
    "doubt": "! ",
    "stop": "STOP: ",
    "source": "Source: ",
}


def _worded(line: Line) -> str:
    return _PREFIXES.get(line.kind, "") + line.text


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

    def rows_for(self, lines: list[Line]) -> int:
        """How many rows the replies among these lines would take."""
        width = self.size.width - self.styles.scrollbar_size_vertical
        return sum(len(wrapped(_worded(line), width)) for line in lines if line.text and line.kind != "said")

    async def add(self, lines: list[Line]) -> None:
        """Show more lines, from the start of the reply if they are too many to fit."""
        widgets = [Static(literal(_worded(line)), classes=line.kind) for line in lines if line.text]
        if widgets:
            await self.mount_all(widgets)
            self.call_after_refresh(
                self._reveal, next((it for it in widgets if not it.has_class("said")), widgets[-1])
            )

    def _reveal(self, first: Static) -> None:
        if first.is_attached:
            self.scroll_to(y=min(first.virtual_region.y, self.max_scroll_y), animate=False, immediate=True)
