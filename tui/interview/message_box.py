"""The one place to type."""

from time import monotonic

from textual.message import Message
from textual.timer import Timer
from textual.widgets import Input

# A lone digit is sent after this pause. Any further key before then makes it the start of a note.
ONE_KEY_PAUSE = 0.8
# A slow typist's next key may come later still. Within these times it continues the digit that was sent:
# no message starts with a space or a comma, and nobody reads a new question in a second.
SEPARATOR_SECONDS, DIGIT_SECONDS = 5.0, 1.2
PROMPT = "Describe, answer or ask"


class MessageBox(Input):
    """Free text, or one key for a numbered answer."""

    class Continued(Message):
        """The digit last sent was only the start of a message, and is back in the box."""

    def __init__(self) -> None:
        super().__init__(placeholder=PROMPT, select_on_focus=False, compact=True)
        self.answer_keys: set[str] = set()
        self._pending: Timer | None = None
        self._was_empty = True
        self._sent, self._sent_at = "", 0.0

    def on_input_changed(self, event: Input.Changed) -> None:
        if self._pending:
            self._pending.stop()
        typed = event.value
        if typed and self._continues(typed):
            self.value = self._sent + self.value
            self.cursor_position = len(self.value)
            self._was_empty = False
            self.post_message(self.Continued())
        self._sent = "" if typed else self._sent

        async def send() -> None:
            if self.value == typed:
                self._sent, self._sent_at = typed, monotonic()
                await self.action_submit()

        self._pending = self.set_timer(ONE_KEY_PAUSE, send) if self._began_with(typed) else None

    def _continues(self, typed: str) -> bool:
        seconds = SEPARATOR_SECONDS if typed[0] in " ,./" else DIGIT_SECONDS * typed[0].isdigit()
        return bool(self._sent) and monotonic() - self._sent_at < seconds

    def _began_with(self, typed: str) -> bool:
        """Whether an answer key went into an empty box, and is not what is left after deleting."""
        was_empty, self._was_empty = self._was_empty, not typed
        return was_empty and typed in self.answer_keys
