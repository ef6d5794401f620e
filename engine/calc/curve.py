"""A pump curve: head, and any of efficiency, power and NPSHr, against flow."""

import math
from bisect import bisect_right
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from statistics import fmean

from ...knowledge.errors import CutwaterError
from ..units import GRAVITY, WATER_DENSITY

MAX_POINTS = 2000
SERIES = ("head", "efficiency", "power", "npshr")
Points = Sequence[tuple[float, float]]
_WATER_WEIGHT = WATER_DENSITY * GRAVITY


class Spline:
    """A smooth line through points that follows a parabola exactly and does not swing between them.

    Written here, not taken from scipy, whose import would double the start-up time of a diagnosis.
    """

    def __init__(self, points: Points) -> None:
        self.x, self.y = (tuple(column) for column in zip(*points, strict=True))
        widths = [b - a for a, b in zip(self.x, self.x[1:], strict=False)]
        rises = [(b - a) / width for a, b, width in zip(self.y, self.y[1:], widths, strict=False)]
        self._slopes = [rises[0]] * len(self.x) if rises else [0.0]
        if len(rises) > 1:
            self._slopes = [self._slope(index, widths, rises) for index in range(len(self.x))]

    @staticmethod
    def _slope(index: int, widths: list[float], rises: list[float]) -> float:
        first = min(max(index - 1, 0), len(rises) - 2)
        bend = (rises[first + 1] - rises[first]) / (widths[first] + widths[first + 1])
        beside = rises[max(index - 1, 0) : index + 1]
        slope = rises[0] - bend * widths[0] if index == 0 else rises[index - 1] + bend * widths[index - 1]
        if len(beside) == 1 and slope * beside[0] < 0:
            return 0.0
        return math.copysign(min(abs(slope), 3 * min(map(abs, beside))), slope)

    def __call__(self, x: float) -> float:
        """The value at `x`; past either end, along the tangent there."""
        if not self.x[0] < x < self.x[-1]:
            end = 0 if x <= self.x[0] else -1
            return self.y[end] + self._slopes[end] * (x - self.x[end])
        index = bisect_right(self.x, x) - 1
        width = self.x[index + 1] - self.x[index]
        t = (x - self.x[index]) / width
        rise = self.y[index + 1] - self.y[index]
        start, end = self._slopes[index] * width - rise, self._slopes[index + 1] * width - rise
        return self.y[index] + t * rise + t * (1 - t) * ((1 - t) * start - t * end)


@dataclass(frozen=True)
class Curve:
    """Equal-length series in SI, by rising flow. Power is for water. `notes` says what was assumed."""

    flow: tuple[float, ...]
    head: tuple[float, ...]
    efficiency: tuple[float, ...] = ()
    power: tuple[float, ...] = ()
    npshr: tuple[float, ...] = ()
    notes: tuple[str, ...] = ()

    @classmethod
    def from_points(cls, series: Mapping[str, Points], notes: Iterable[str] = ()) -> "Curve":
        """Build from (flow, value) points in any order. Other series are read off at the head's flows."""
        notes = list(notes)
        tidy = {name: _tidy(name, series[name]) for name in SERIES if series.get(name)}
        if "head" not in tidy:
            raise CutwaterError("a curve needs head against flow")
        flow, head = zip(*_completed(tidy.pop("head"), notes), strict=True)
        if head[-1] >= head[0]:
            raise CutwaterError("the head rises with flow, which is no pump curve; are the columns swapped?")
        others = {}
        for name, points in tidy.items():
            if len(points) == 1:
                notes.append(f"One {name} figure makes no curve, so it is left out.")
                continue
            line = Spline([(0.0, 0.0), *points] if name == "efficiency" and points[0][0] > 0 else points)
            # NPSHr does not keep falling to the left of where the maker stopped drawing it.
            start = points[0][0] if name == "npshr" else 0.0
            others[name] = tuple(max(line(max(q, start)), 0.0) for q in flow)
        curve = cls(flow, head, notes=tuple(notes), **others)
        if not curve.efficiency and max(curve._efficiencies, default=0) > 1:
            raise CutwaterError("the curve's power is less than the water receives; check the units")
        return curve

    @classmethod
    def from_dict(cls, lists: Mapping[str, Sequence[float]]) -> "Curve":
        """Build from the lists that `as_dict` gives."""
        flow = lists.get("flow", ())
        if any(len(lists[name]) != len(flow) for name in SERIES if lists.get(name)):
            raise CutwaterError("each series of a curve needs one value for each flow")
        return cls.from_points(
            {name: list(zip(flow, lists.get(name) or (), strict=False)) for name in SERIES}
        )

    def as_dict(self) -> dict[str, list[float]]:
        """The curve as `Case.curve` stores it."""
        return {name: list(getattr(self, name)) for name in ("flow", *SERIES) if getattr(self, name)}

    def scaled(self, speed: float = 1, trim: float = 1) -> "Curve":
        """The curve at these ratios of speed and impeller diameter, by the affinity laws."""
        ratio = speed * trim
        return Curve(
            tuple(q * ratio for q in self.flow),
            tuple(h * ratio**2 for h in self.head),
            self.efficiency,
            tuple(p * ratio**3 for p in self.power),
            tuple(n * speed**2 for n in self.npshr),
            self.notes,
        )

    def head_at(self, flow: float) -> float:
        """The head at a flow."""
        return self._lines["head"](flow)

    def power_at(self, flow: float) -> float | None:
        """The shaft power on water, as drawn or from the efficiency."""
        return self._lines["power"](flow) if "power" in self._lines else None

    def efficiency_at(self, flow: float) -> float | None:
        """The efficiency, as drawn or from the power."""
        return max(self._lines["efficiency"](flow), 0.0) if "efficiency" in self._lines else None

    def npshr_at(self, flow: float) -> float | None:
        """The NPSH required, if drawn."""
        return self._lines["npshr"](max(flow, self.flow[0])) if "npshr" in self._lines else None

    @cached_property
    def bep_flow(self) -> float | None:
        """The flow of best efficiency; None if the curve does not show efficiency rising and falling."""
        values = self._efficiencies
        if not values or max(values) in (values[0], values[-1]):
            return None
        # The middle of the hilltop is steadier than its highest point, which digitising shifts.
        flows = [self.flow[0] + (self.flow[-1] - self.flow[0]) * step / 400 for step in range(401)]
        heights = [self._lines["efficiency"](q) for q in flows]
        top = max(heights)
        return fmean(q for q, height in zip(flows, heights, strict=True) if height >= 0.998 * top)

    @cached_property
    def _efficiencies(self) -> tuple[float, ...]:
        rows = zip(self.flow, self.head, self.power, strict=False)
        return self.efficiency or tuple(_WATER_WEIGHT * q * h / p if p else 0.0 for q, h, p in rows)

    @cached_property
    def _lines(self) -> dict[str, Spline]:
        series = {
            "head": self.head,
            "efficiency": self._efficiencies,
            "power": self.power,
            "npshr": self.npshr,
        }
        points = {name: list(zip(self.flow, values, strict=False)) for name, values in series.items()}
        rows = zip(self.flow, self.head, self.efficiency, strict=False)
        points["power"] = points["power"] or [
            (q, _WATER_WEIGHT * q * h / e) for q, h, e in rows if q * h * e > 0
        ]
        return {name: Spline(line) for name, line in points.items() if len(line) > 1}


def _tidy(name: str, points: Points) -> list[tuple[float, float]]:
    if len(points) > MAX_POINTS:
        raise CutwaterError(f"a curve has at most {MAX_POINTS:,} points")
    by_flow: dict[float, list[float]] = {}
    for flow, value in points:
        if not (0 <= flow < 1e4 and 0 <= value < 1e10):
            raise CutwaterError(f"the curve has a negative or impossible figure for flow or {name}")
        if name == "efficiency" and value > 1:
            raise CutwaterError("the curve has an efficiency over 100 %")
        by_flow.setdefault(round(flow, 12), []).append(value)
    if any(max(values) > 1.05 * min(values) for values in by_flow.values()):
        raise CutwaterError(f"one flow has two different figures for {name}; is this more than one curve?")
    return sorted((flow, fmean(values)) for flow, values in by_flow.items())


def _completed(points: list[tuple[float, float]], notes: list[str]) -> list[tuple[float, float]]:
    """One or two points are filled out to a parabola, as network models do."""
    if len(points) > 2:
        return points
    last_flow, last_head = points[-1]
    if last_flow * points[0][1] == 0:
        raise CutwaterError("a curve needs a point with both flow and head above zero")
    if len(points) == 1:
        notes.append(
            "One point is no curve: shut-off is taken as 4/3 of its head, on a parabola. Treat it as rough."
        )
        return [(0.0, last_head * 4 / 3), points[0], (1.5 * last_flow, last_head * 7 / 12)]
    notes.append("The curve's two points are joined by a parabola that is level at shut-off.")
    first_flow, first_head = points[0]
    middle = (first_flow + last_flow) / 2
    share = (middle**2 - first_flow**2) / (last_flow**2 - first_flow**2)
    return [points[0], (middle, first_head + share * (last_head - first_head)), points[1]]
