"""Place a rub on a drawn volute, by the clock."""

import math
from collections.abc import Callable

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal
from textual.content import Content
from textual.widget import Widget
from textual.widgets import Static

from ...engine.bench.clock import DEGREES_AN_HOUR, HOURS, Rub, clock_name
from ...knowledge.pictures_schema import Shape
from ..canvas import DOTS_ACROSS, DOTS_DOWN, Canvas, Frame, dot_of_cell, polar
from ..page import Page
from ..text import literal, stacked

_ROTATION, _CUTWATER, _RUB = range(3)
_QUESTIONS = ("Which way does the impeller turn?", "Where is the cutwater?", "Where is the rub?")
_HINTS = (
    "Look from either end, but keep to that end, with the pump the way up that it stands.",
    "It is the tongue where the discharge leaves the volute.",
    "Take the middle of the mark on the stationary ring or bushing.",
)
_RING, _TONGUE, _THROAT, _DIAL = 0.36, 0.66, 0.92, 0.53
_ARROWS = "→↘↓↙←↖↑↗"


class _Casing(Widget):
    """The drawing, turned and mirrored to match the answers so far."""

    def __init__(self, volute: "Volute") -> None:
        super().__init__()
        self._volute = volute

    def _frame(self) -> Frame:
        canvas = Canvas(*self.size)
        width, height = canvas.columns * DOTS_ACROSS, canvas.rows * DOTS_DOWN
        return Frame(canvas, (width / 2, height / 2), min(width, height) / 2 - 1)

    def render(self) -> Content:
        frame, rub = self._frame(), self._volute.rub
        start, way = rub.cutwater * DEGREES_AN_HOUR, 1 if rub.clockwise else -1
        wall = [
            polar(start + way * turn, _TONGUE + (_THROAT - _TONGUE) * turn / 360) for turn in range(0, 361, 6)
        ]
        across, up = polar(start + way * 90, 0.62)
        nozzle = [(x + across, y + up) for x, y in (wall[0], wall[-1])]
        frame.draw([Shape(line=(nozzle[0], *wall, nozzle[1])), Shape(circle=(0, 0, _RING))])
        frame.draw([Shape(circle=(*wall[0], 0.04), fill=True)], "$text-accent")
        frame.canvas.write(frame.dot(polar(start - way * 22, 0.77)), "cutwater", "bold $text-accent")
        frame.canvas.write(frame.dot(polar(start + way * 32, 0.94)), "out", "dim")
        for hour in range(1, HOURS + 1):
            frame.canvas.write(frame.dot(polar(hour * DEGREES_AN_HOUR, _DIAL)), str(hour), "dim")
        for eighth in range(0, len(_ARROWS), 2):
            arrow = _ARROWS[(eighth + (0 if rub.clockwise else 4)) % len(_ARROWS)]
            frame.canvas.write(frame.dot(polar(eighth * 45, 0.15)), arrow, "bold")
        if self._volute.asking == _RUB:
            middle = rub.at * DEGREES_AN_HOUR
            frame.draw(
                [Shape(circle=(0, 0, _RING), arc=(middle - 20, middle + 20), width=0.14)], "$text-error"
            )
        return frame.canvas.content()

    def on_click(self, event: events.Click) -> None:
        (x, y), (centre_x, centre_y) = dot_of_cell(event.x, event.y), self._frame().centre
        self._volute.point_at(
            round(math.degrees(math.atan2(x - centre_x, centre_y - y)) / DEGREES_AN_HOUR * 2) / 2
        )


class Volute(Page):
    """Asks the rotation, the cutwater and the rub in turn, and calls `answer`."""

    HELP = """
    Three questions: the rotation, the cutwater, and the rub. Change each
    with Left and Right, by typing the hour, or with a click; Enter takes it.
    The angle from the cutwater is worked out for you. It tells of the flow
    only in a single volute. For a mark all round, go back and say so.
    """
    BINDINGS = [
        Binding("right,up", "turn(1)", "Change", key_display="← →"),
        Binding("left,down", "turn(-1)", show=False),
        Binding("enter", "next", "Next"),
        Binding("backspace", "previous", "Previous"),
        *(Binding(str(digit), f"digit({digit})", show=False) for digit in range(10)),
    ]
    DEFAULT_CSS = """
    Volute {
        #middle { height: 1fr; }
        _Casing { width: 60%; height: 100%; text-wrap: nowrap; }
        #answers { width: 1fr; padding: 1; }
    }
    """

    def __init__(self, title: str, answer: Callable[[Rub], object]) -> None:
        super().__init__(title)
        self._answer, self._typed_one = answer, False
        self.rub, self.asking = Rub(at=0, cutwater=0, clockwise=True), _ROTATION

    def body(self) -> ComposeResult:
        with Horizontal(id="middle"):
            yield _Casing(self)
            yield Static(id="answers")

    def on_mount(self) -> None:
        self.reload()

    def reload(self) -> None:
        rub, lines = self.rub, []
        answers = [
            "Clockwise" if rub.clockwise else "Anticlockwise",
            *map(clock_name, (rub.cutwater, rub.at)),
        ]
        for at in range(self.asking):
            lines += [literal(_QUESTIONS[at], "dim"), literal(f"  {answers[at]}\n")]
        lines += [
            literal(_QUESTIONS[self.asking], "bold"),
            literal(f"< {answers[self.asking]} >", "bold reverse"),
        ]
        lines += [literal(f"\n{_HINTS[self.asking]}", "dim")]
        if self.asking == _RUB:
            lines += [
                literal(f"\n{rub.angle:g}° past the cutwater{', straight down' * rub.straight_down}", "bold")
            ]
        self.query_one("#answers", Static).update(stacked(lines))
        self.query_one(_Casing).refresh()

    def point_at(self, hours: float) -> None:
        """Move what is being asked about to a clock position; while that is the rotation, reverse it."""
        if self.asking == _ROTATION:
            self.rub = self.rub._replace(clockwise=not self.rub.clockwise)
        elif self.asking == _CUTWATER:
            self.rub = self.rub._replace(cutwater=hours % HOURS)
        else:
            self.rub = self.rub._replace(at=hours % HOURS)
        self._typed_one = False
        self.reload()

    def action_turn(self, way: int) -> None:
        self.point_at((self.rub.cutwater if self.asking == _CUTWATER else self.rub.at) + way / 2)

    def action_digit(self, digit: int) -> None:
        if self.asking != _ROTATION:
            hour = 10 + digit if self._typed_one and digit <= 2 else digit
            self.point_at(hour)
            self._typed_one = hour == 1

    def action_next(self) -> None:
        if self.asking == _RUB:
            self.app.pop_screen()
            self._answer(self.rub)
            return
        self.asking, self._typed_one = self.asking + 1, False
        self.reload()

    def action_previous(self) -> None:
        self.asking, self._typed_one = max(self.asking - 1, _ROTATION), False
        self.reload()
