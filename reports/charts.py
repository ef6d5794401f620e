"""Charts as SVG. Series differ in line and marker as well as colour, so they print in black and white."""

import contextlib
import datetime
import io
import re
import warnings
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib import rc_context
from matplotlib.axes import Axes
from matplotlib.dates import AutoDateLocator, ConciseDateFormatter, date2num
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, MaxNLocator, NullFormatter

from ..engine.reliability.weibull import WeibullFit
from ..engine.units import System, to_display
from .style import ACCENT, ALARM, FONTS, INK, RULE, SOFT, drawable, shorten

_WIDTH_INCHES = 7.1
_MOST_POINTS = 300
_BAND = "#dbe5ee"
_STYLE: dict[Any, Any] = {
    "svg.fonttype": "none",
    "svg.hashsalt": "cutwater",
    # A dollar sign in a tag would otherwise start a formula.
    "text.parse_math": False,
    "text.usetex": False,
    "font.family": "sans-serif",
    "font.sans-serif": list(FONTS),
    "font.size": 8.5,
    "text.color": INK,
    "axes.edgecolor": SOFT,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.formatter.useoffset": False,
    "grid.color": RULE,
    "grid.linewidth": 0.4,
    "legend.frameon": False,
}


class _Chart:
    """One set of axes; `svg` is filled in when the `_chart` block ends."""

    def __init__(self, height: float) -> None:
        self.figure = Figure((_WIDTH_INCHES, height), layout="constrained")
        self.axes: Axes = self.figure.add_subplot()
        self.svg = ""

    def legend(self) -> None:
        self.figure.legend(loc="outside upper center", ncols=4)


@contextlib.contextmanager
def _chart(height: float) -> Iterator[_Chart]:
    # The reader's own fonts draw the text, so a glyph that matplotlib lacks is no loss.
    with rc_context(_STYLE), warnings.catch_warnings(action="ignore", category=UserWarning):
        chart = _Chart(height)
        yield chart
        saved = io.StringIO()
        chart.figure.savefig(
            saved, format="svg", metadata=dict.fromkeys(("Creator", "Date", "Format", "Type"))
        )
    svg = saved.getvalue()
    # Several charts share a page, so their group ids must go.
    chart.svg = re.sub(r'<g id="[^"]*"', "<g", svg[svg.index("<svg") :])


def _thinned(count: int) -> np.ndarray:
    """Which of `count` points to draw, so that a long history stays a small file."""
    return np.unique(np.linspace(0, count - 1, min(count, _MOST_POINTS)).astype(int))


def _plain_numbers() -> FuncFormatter:
    return FuncFormatter(lambda value, _: f"{value:,.0f}" if 1000 <= value < 1e9 else f"{value:g}")


def _date_axis(axes: Axes) -> None:
    locator = AutoDateLocator(minticks=3, maxticks=10)
    axes.xaxis.set_major_locator(locator)
    axes.xaxis.set_major_formatter(ConciseDateFormatter(locator))


def pump_curve(
    curve: Mapping[str, Sequence[float]], flow: float | None, head: float | None, system: System
) -> str:
    """Head and efficiency against flow, with the measured point; all given in SI."""

    def shown(values: Sequence[float], kind: str) -> list[float]:
        return [to_display(value, kind, system)[0] for value in values]

    with _chart(3.0) as chart:
        axes = chart.axes
        flows = shown(curve["flow"], "flow")
        axes.plot(flows, shown(curve["head"], "head"), color=ACCENT, marker=".", label="Head")
        axes.set_xlabel(f"Flow ({to_display(0, 'flow', system)[1]})")
        axes.set_ylabel(f"Head ({to_display(0, 'head', system)[1]})")
        if len(curve.get("efficiency", ())) == len(flows):
            efficiency = 100 * np.array(curve["efficiency"])
            right = axes.twinx()
            right.plot(flows, efficiency, color=SOFT, linestyle="--", label="Efficiency")
            best = int(efficiency.argmax())
            right.plot(flows[best], efficiency[best], "D", color=SOFT, mfc="white", label="Best efficiency")
            right.set(ylabel="Efficiency (%)", ylim=(0, 100))
            right.grid(False)
            right.spines["right"].set_visible(True)
        measured: dict[str, Any] = {"color": ALARM, "label": "Operating point"}
        if flow is not None and head is not None:
            axes.plot(shown([flow], "flow"), shown([head], "head"), "X", ms=11, clip_on=False, **measured)
        elif flow is not None:
            axes.axvline(shown([flow], "flow")[0], linestyle=":", **measured)
        elif head is not None:
            axes.axhline(shown([head], "head")[0], linestyle=":", **measured)
        axes.set(xlim=(0, None), ylim=(0, 1.08 * axes.get_ylim()[1]))
        chart.legend()
    return chart.svg


def probability_plot(fit: WeibullFit, height: float = 4.2) -> str:
    """Failures on Weibull paper, with the fitted line and its bounds."""

    def reduced(fraction: Any) -> Any:
        return np.log(-np.log1p(-np.asarray(fraction)))

    ages, fractions = fit.data.plotting_positions()
    low, high = min(0.02, fractions[0] / 2), max(0.9, (1 + fractions[-1]) / 2)
    heights = np.linspace(reduced(low), reduced(high), 60)
    best, lower, upper = np.array([fit.life(-np.expm1(-np.exp(height))) for height in heights]).T
    left = max(min(ages[0], best[0]) / 1.5, ages[0] / 1000)
    right = min(max(fit.data.ages[-1], best[-1]) * 1.5, fit.data.ages[-1] * 1000)
    with _chart(height) as chart:
        axes = chart.axes
        axes.set(xscale="log", xlim=(left, right), ylim=(heights[0], heights[-1]), ylabel="Failed (%)")
        lower, upper = np.clip([lower, upper], left / 10, right * 10)
        drawn = _thinned(len(ages))
        axes.plot(ages[drawn], reduced(fractions[drawn]), "o", ms=4, color=INK, zorder=3, label="Failures")
        axes.plot(best, heights, color=ACCENT, label="Fit")
        axes.fill_betweenx(heights, lower, upper, color=_BAND, linewidth=0, alpha=0.7)
        axes.plot(lower, heights, "--", color=SOFT, linewidth=0.8, label=f"{100 * fit.confidence:g}% bounds")
        axes.plot(upper, heights, "--", color=SOFT, linewidth=0.8)
        axes.plot(fit.b10.value, reduced(0.1), "D", color=ALARM, mfc="white", zorder=4, label="B10")
        percents = [0.0001, 0.001, 0.01, 0.1, 1, 2, 5, 10, 20, 40, 63.2, 90, 99]
        percents = [percent for percent in percents if low <= percent / 100 <= high]
        axes.set_yticks(reduced(np.array(percents) / 100), [f"{percent:g}" for percent in percents])
        if right / left > 10:
            axes.xaxis.set_major_locator(LogLocator(subs=(1, 2, 5) if right / left < 2000 else (1,)))
        else:
            axes.xaxis.set_major_locator(MaxNLocator(7))
        axes.xaxis.set_major_formatter(_plain_numbers())
        axes.xaxis.set_minor_formatter(NullFormatter())
        axes.set_xlabel(f"Age ({drawable(fit.data.unit)})" if fit.data.unit else "Age")
        chart.legend()
    return chart.svg


def pareto(counts: Sequence[tuple[str, int]], total: int, measure: str) -> str:
    """Bars, longest first, each marked with its count and the running share of `total`."""
    values = [count for _, count in counts]
    with _chart(0.55 + 0.24 * len(counts)) as chart:
        axes = chart.axes
        bars = axes.barh(range(len(counts)), values, height=0.66, color=ACCENT)
        axes.bar_label(bars, [f"{value:,}" for value in values], padding=3)
        axes.set_yticks(range(len(counts)), [shorten(drawable(label), 48) for label, _ in counts])
        axes.set(xlim=(0, max(values) * 1.16), ylim=(len(counts) - 0.5, -0.5), xlabel=measure)
        axes.xaxis.set_major_locator(MaxNLocator(5, integer=True, steps=[1, 2, 5, 10]))
        axes.xaxis.set_major_formatter(_plain_numbers())
        axes.grid(False, axis="y")
        shares = axes.secondary_yaxis("right")
        shares.set_yticks(range(len(counts)), [f"{running / total:.0%}" for running in np.cumsum(values)])
        for side in (axes, shares):
            side.tick_params(axis="y", length=0)
    return chart.svg


def cumulative_failures(
    days: Sequence[datetime.date], actual: Sequence[float], fitted: Sequence[float]
) -> str:
    """The running count of failures beside the Crow-AMSAA fit."""
    drawn = _thinned(len(days))
    when = date2num(np.array(days)[drawn])
    with _chart(2.6) as chart:
        axes = chart.axes
        axes.step(
            when, np.array(actual)[drawn], where="post", color=INK, linewidth=1, label="Failures so far"
        )
        axes.plot(when, np.array(fitted)[drawn], "--", color=ALARM, label="Crow-AMSAA fit")
        axes.set(ylim=(0, None), ylabel="Failures")
        axes.yaxis.set_major_locator(MaxNLocator(6, integer=True, steps=[1, 2, 5, 10]))
        axes.yaxis.set_major_formatter(_plain_numbers())
        _date_axis(axes)
        chart.legend()
    return chart.svg


def reading_trend(days: Sequence[datetime.date], values: Sequence[float], label: str) -> str:
    """One reading over time."""
    with _chart(1.7) as chart:
        axes = chart.axes
        axes.plot(
            date2num(days), values, color=ACCENT, linewidth=1, marker="." if len(days) < _MOST_POINTS else ""
        )
        axes.set_title(shorten(drawable(label), 90), loc="left", fontsize=9, fontweight="bold")
        _date_axis(axes)
    return chart.svg


def timeline(lanes: Mapping[str, Sequence[datetime.date]]) -> str:
    """A row of marks for each kind of event; the first row is the one to notice."""
    with _chart(0.5 + 0.26 * len(lanes)) as chart:
        axes = chart.axes
        for row, days in enumerate(lanes.values()):
            when = np.unique(date2num(days))
            marker, colour = "Xo|sD"[row % 5], ACCENT if row else ALARM
            axes.plot(when, [row] * len(when), marker, color=colour, ms=5 if row else 7, clip_on=False)
        axes.set_yticks(range(len(lanes)), list(lanes))
        axes.set_ylim(len(lanes) - 0.5, -0.5)
        _date_axis(axes)
    return chart.svg
