"""A form whose answer follows the typing: the frame of each calculator and adviser."""

import asyncio
from collections.abc import Iterable, Sequence

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Container, VerticalScroll
from textual.content import Content
from textual.timer import Timer
from textual.widgets import Input, Select, Static

from ...engine.bench.figures import OnCurve
from ..form import Field, Fields, Values
from ..page import Page
from ..tasks import work
from ..text import explained, literal, stacked
from .curve_plot import CurvePlot

_TYPING_PAUSE = 0.5


class Worksheet(Page):
    """A subclass gives `answer`."""

    AUTO_FOCUS = "Input, Select"
    BINDINGS = [
        Binding("pagedown", "scroll_answer(1)", "Scroll", key_display="PgUp PgDn", priority=True),
        Binding("pageup", "scroll_answer(-1)", show=False, priority=True),
    ]
    DEFAULT_CSS = """
    Worksheet {
        #sheet { height: 1fr; }
        Fields { padding: 0 1; max-height: 38%; }
        #working { padding: 0 1; border-top: solid $primary-muted; }
        &.-wide #sheet { layout: horizontal; }
        &.-wide Fields { width: 48%; max-height: 100%; }
        &.-wide #working { border-top: none; border-left: solid $primary-muted; }
    }
    """

    def __init__(self, title: str, fields: Sequence[Field]) -> None:
        super().__init__(title)
        self.fields = Fields(fields)
        self.fields.styles.height = self.fields.rows
        self.on_curve: OnCurve | None = None
        """Drawn under the answer's opening; `answer` may set it."""
        self._turn = asyncio.Lock()
        self._pause: Timer | None = None

    def answer(self, values: Values) -> tuple[Content, Content]:
        """What matters most, and the rest. It runs in a thread."""
        raise NotImplementedError

    def body(self) -> ComposeResult:
        with Container(id="sheet"):
            yield self.fields
            with VerticalScroll(id="working", can_focus=False):
                yield Static(id="opening")
                yield CurvePlot()
                yield Static(id="rest")

    def on_mount(self) -> None:
        self.reload()

    @on(Input.Changed)
    @on(Select.Changed)
    def _typed(self) -> None:
        if self._pause:
            self._pause.stop()
        self._pause = self.set_timer(_TYPING_PAUSE, self.reload)
        self.query_one("#working").styles.text_opacity = 0.5

    @on(Input.Submitted)
    def _entered(self) -> None:
        self.focus_next()
        self.reload()

    def reload(self) -> None:
        if self._pause:
            self._pause.stop()
        self._work_out()

    @work
    async def _work_out(self) -> None:
        async with self._turn:
            values, self.on_curve = self.fields.values, None
            try:
                opening, rest = await self.cutwater.in_thread(lambda: self.answer(values))
            except Exception as error:
                opening, rest = literal(explained(error), "bold $text-warning"), Content()
            self.query_one("#opening", Static).update(opening)
            self.query_one("#rest", Static).update(rest)
            self.query_one(CurvePlot).show(self.on_curve, self.cutwater.system)
            self.query_one("#working").styles.text_opacity = 1

    def fill(self, values: Values) -> None:
        """Put these in the form, and answer at once."""
        with self.prevent(Input.Changed, Select.Changed):
            self.fields.fill(values)
        self.reload()

    def action_scroll_answer(self, way: int) -> None:
        working = self.query_one("#working")
        working.scroll_relative(y=way * max(working.size.height - 1, 1), animate=False)


def warnings(texts: Iterable[str]) -> list[Content]:
    """Each warning as a line that is marked in words as well as colour."""
    return [literal(f"Warning: {text}", "$text-warning") for text in texts]


def sourced(lines: Iterable[Content], sources: Iterable[str]) -> Content:
    """Some lines, and their sources."""
    return stacked([*lines, *(literal(f"Source: {source}", "dim") for source in sources)])
