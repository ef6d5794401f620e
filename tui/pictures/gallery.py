"""Pick answers from drawings: zones of one part, or tiles to compare."""

import math
from collections.abc import Callable

from textual import events, on
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal
from textual.content import Content
from textual.widget import Widget
from textual.widgets import OptionList, Static
from textual.widgets.option_list import Option

from ...engine.diagnosis.result import Question
from ...knowledge.pictures_schema import Drawing, Point, drawings, pictures
from ..canvas import DOTS_ACROSS, DOTS_DOWN, Canvas, Frame, dot_of_cell
from ..page import Page
from ..text import literal, stacked

_TILES_ACROSS = 3


class _Sheet(Widget):
    """The drawings. A click ticks the nearest."""

    def __init__(self, question: Question, ticked: set[int], tick: Callable[[int], None]) -> None:
        super().__init__()
        self._picture, self._ticked, self._tick = pictures()[question.picture], ticked, tick
        self._drawings = [drawings().get(it.id) or Drawing(id=it.id) for it in question.options]
        self._anchors: dict[int, Point] = {}

    def render(self) -> Content:
        canvas = Canvas(*self.size)
        width, height = canvas.columns * DOTS_ACROSS, canvas.rows * DOTS_DOWN
        whole = Frame(canvas, (width / 2, height / 2), min(width, height) / 2 - 1)
        zones = self._picture.layout == "zones"
        if zones:
            whole.draw(self._picture.shapes)
            for words, point in self._picture.labels.items():
                canvas.write(whole.dot(point), words, "dim")
        for number, drawing in enumerate(self._drawings, 1):
            frame = whole if zones else self._tile(canvas, number)
            ticked = number in self._ticked
            frame.draw(() if zones else self._picture.shapes, "dim")
            frame.draw(drawing.shapes, "$text-error" if ticked else "$text-primary")
            self._anchors[number] = frame.dot(drawing.at)
            corner = frame.dot(drawing.at if zones else (-1.1, 1))
            canvas.write(corner, f"{number}{'x' * ticked}", "bold reverse" if ticked else "bold $text-accent")
        return canvas.content()

    def _tile(self, canvas: Canvas, number: int) -> Frame:
        width = canvas.columns // _TILES_ACROSS * DOTS_ACROSS
        height = canvas.rows // max(math.ceil(len(self._drawings) / _TILES_ACROSS), 2) * DOTS_DOWN
        row, column = divmod(number - 1, _TILES_ACROSS)
        return Frame(
            canvas, ((column + 0.55) * width, (row + 0.5) * height), min(width * 0.85, height) / 2 - 1
        )

    def on_click(self, event: events.Click) -> None:
        dot = dot_of_cell(event.x, event.y)
        self._tick(min(self._anchors, key=lambda number: math.dist(self._anchors[number], dot)))


class Gallery(Page):
    """Calls `answer` with the numbers of the options that were ticked."""

    HELP = """
    Tick each drawing that looks like your part, by its number or with a
    click, and press Enter. Escape goes back without answering.
    """
    AUTO_FOCUS = ""
    BINDINGS = [
        Binding("enter", "answer", "Answer with these"),
        Binding("space", "tick", "Tick"),
        Binding("0", "none", "None of these"),
        Binding("down", "move(1)", show=False),
        Binding("up", "move(-1)", show=False),
        *(Binding(str(number), f"tick({number})", show=False) for number in range(1, 10)),
    ]
    DEFAULT_CSS = """
    Gallery {
        #about { padding: 0 1; }
        #choices { height: 1fr; }
        _Sheet { width: 56%; height: 100%; text-wrap: nowrap; }
        OptionList { width: 1fr; height: 100%; background: transparent; }
    }
    """

    def __init__(self, question: Question, answer: Callable[[list[int]], object]) -> None:
        super().__init__(question.text)
        self._question, self._answer = question, answer
        self._ticked: set[int] = set()

    def body(self) -> ComposeResult:
        about = [literal(pictures()[self._question.picture].caption, "dim")]
        about += (
            [literal(f"! {self._question.warning}", "bold $text-warning")] if self._question.warning else []
        )
        yield Static(stacked(about), id="about")
        with Horizontal(id="choices"):
            yield _Sheet(self._question, self._ticked, self.action_tick)
            options = OptionList(
                *(Option(self._label(at + 1)) for at, _ in enumerate(self._question.options)), compact=True
            )
            options.can_focus = False
            yield options

    def _label(self, number: int) -> Content:
        box = literal(f"{number} [{'x' if number in self._ticked else ' '}] ", "bold")
        return box + literal(self._question.options[number - 1].label)

    def action_move(self, step: int) -> None:
        options = self.query_one(OptionList)
        options.action_cursor_down() if step > 0 else options.action_cursor_up()

    @on(OptionList.OptionSelected)
    def _clicked(self, event: OptionList.OptionSelected) -> None:
        self.action_tick(event.option_index + 1)

    def action_tick(self, number: int | None = None) -> None:
        options = self.query_one(OptionList)
        number = number or (options.highlighted or 0) + 1
        if number <= options.option_count:
            self._ticked ^= {number}
            options.replace_option_prompt_at_index(number - 1, self._label(number)).highlighted = number - 1
            self.query_one(_Sheet).refresh()

    def action_answer(self) -> None:
        if not self._ticked:
            self.cutwater.tell("Tick at least one, or press 0 for none of these.")
            return
        self.app.pop_screen()
        self._answer(sorted(self._ticked))

    def action_none(self) -> None:
        self.app.pop_screen()
        self._answer([0])
