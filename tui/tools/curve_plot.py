"""The pump curve and operating point, drawn in the terminal."""

import math

from textual.content import Content
from textual.widget import Widget

from ...engine.bench.figures import OnCurve
from ...engine.units import System, format_number, to_display
from ...knowledge.pictures_schema import Point
from ..canvas import DOTS_ACROSS, DOTS_DOWN, Canvas
from ..text import literal, stacked

_MARGIN = 6 * DOTS_ACROSS


class CurvePlot(Widget):
    """Head against flow. Marks differ by shape, so colour is not needed."""

    DEFAULT_CSS = "CurvePlot { height: 10; text-wrap: nowrap; }"

    def __init__(self) -> None:
        super().__init__()
        self._plotted: tuple[OnCurve, System] | None = None
        self.display = False

    def show(self, placed: OnCurve | None, system: System) -> None:
        """Draw a curve, or hide the plot."""
        self._plotted, self.display = placed and (placed, system), placed is not None
        self.refresh()

    def render(self) -> Content:
        if not self._plotted:
            return Content()
        (curve, flow, head, band), system = self._plotted
        (per_flow, flow_unit), (per_head, head_unit) = (to_display(1, it, system) for it in ("flow", "head"))
        canvas = Canvas(self.size.width, self.size.height - 1)
        right, bottom = canvas.columns * DOTS_ACROSS - 3, (canvas.rows - 1) * DOTS_DOWN - 2
        flows = _ticks(max(curve.flow[-1], flow or 0) * per_flow, canvas.columns // 10)
        heads = _ticks(max(*curve.head, head or 0) * per_head, canvas.rows // 2)

        def dot(q: float, h: float) -> Point:
            across, up = min(q * per_flow / flows[-1], 1), h * per_head / heads[-1]
            return _MARGIN + across * (right - _MARGIN), bottom - up * (bottom - 2)

        canvas.line([(_MARGIN, 0), (_MARGIN, bottom), (right, bottom)], "dim")
        for tick in flows:
            canvas.write((dot(tick / per_flow, 0)[0], bottom + DOTS_DOWN), format_number(tick), "dim")
        for tick in heads:
            canvas.write((_MARGIN / 2 - 1, dot(0, tick / per_head)[1]), f"{format_number(tick):>5}", "dim")
        along = (curve.flow[0] + (curve.flow[-1] - curve.flow[0]) * step / 60 for step in range(61))
        canvas.line([dot(q, curve.head_at(q)) for q in along], "$text-primary")
        legend = [f"{head_unit} against {flow_unit}, on water"]
        if best := curve.bep_flow:
            canvas.write(dot(best, curve.head_at(best)), "◇", "bold $text-success")
            legend.append("◇ BEP")
        if flow is not None and head is not None:
            for end, mark in zip(band or (), "[]", strict=False):
                canvas.write(dot(end, head), mark, "$text-error")
            canvas.write(dot(flow, head), "●", "bold $text-error")
            legend.append("● the pump" + "  [ ] error" * bool(band))
        elif flow is not None:
            canvas.line([dot(flow, 0), dot(flow, curve.head_at(flow))], "$text-error")
            legend.append("| the flow")
        return stacked([canvas.content(), literal("  ".join(legend), "dim")])


def _ticks(largest: float, most: int) -> list[float]:
    """Round figures from zero to just past `largest`."""
    rough = largest / max(most, 2)
    power = 10 ** math.floor(math.log10(rough))
    step = next(size * power for size in (1, 2, 2.5, 5, 10) if size * power >= rough)
    return [step * count for count in range(math.ceil(largest / step - 1e-9) + 1)]
