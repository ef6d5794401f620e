"""The one place to type."""

from textual import events
from textual.timer import Timer
from textual.widgets import Input

# A lone digit is sent after this pause. Any further key before then makes it the start of a note.
ONE_KEY_PAUSE = 0.6


class MessageBox(Input):
    """Free text, or one key for a numbered answer."""

    def __init__(self) -> None:
        super().__init__(placeholder="Describe, answer or ask", select_on_focus=False)
        self.answer_keys: set[str] = set()
        self._pending: Timer | None = None
        self._was_empty = True

    def on_input_changed(self, event: Input.Changed) -> None:
        if self._pending:
            self._pending.stop()
        typed = event.value

        async def send() -> None:
            if self.value == typed:
                await self.action_submit()

        self._pending = self.set_timer(ONE_KEY_PAUSE, send) if self._began_with(typed) else None

    def _began_with(self, typed: str) -> bool:
        """Whether an answer key went into an empty box, and is not what is left after deleting."""
        was_empty, self._was_empty = self._was_empty, not typed
        return was_empty and typed in self.answer_keys

    def _on_paste(self, event: events.Paste) -> None:
        # Input would keep only the first line.
        self.insert_text_at_cursor(
            "; ".join(line.strip() for line in event.text.splitlines() if line.strip())
        )
        event.prevent_default()
        event.stop()
