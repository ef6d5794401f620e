"""The fleet's figures: MTBF, bad actors, Pareto counts, repeats, trend and part lives."""

import contextlib
import datetime
import gc
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import numpy as np

from ...knowledge.errors import CutwaterError
from ..records.plant import Plant
from ..records.register import get_pump
from .failures import Failure, PumpHistory, day_number, pump_histories
from .rates import (
    DEFAULT_CONFIDENCE,
    Estimate,
    Trend,
    check_confidence,
    crow_amsaa,
    mean_time_between_failures,
)
from .weibull import FEW_FAILURES, LifeData, NoFitError, WeibullFit, fit_weibull
from .window import Window, find_window

DAYS_A_YEAR = 365.25
REPEAT_WITHIN_DAYS = 180
FEWEST_FOR_A_FIT = 5
MOST_BAD_ACTORS = 10

Measure = Literal["failures", "cost", "downtime_hours"]


@dataclass(slots=True)
class Tally:
    """The failures of a pump, an area, a year or the fleet. A total is None if no failure gave a figure."""

    name: str
    pumps: int = 0
    pump_years: float = 0
    failures: int = 0
    cost: float | None = None
    downtime_hours: float | None = None

    def add(self, failures: Iterable[Failure]) -> None:
        """Count these failures in."""
        for failure in failures:
            self.failures += 1
            if failure.cost is not None:
                self.cost = (self.cost or 0) + failure.cost
            if failure.downtime is not None:
                self.downtime_hours = (self.downtime_hours or 0) + failure.downtime

    def mtbf(self, confidence: float) -> Estimate:
        """In years in service for each failure."""
        return mean_time_between_failures(self.pump_years, self.failures, confidence)


class PumpRecord(NamedTuple):
    """A pump in the window: its first day there, and its failures."""

    area: str
    service: str
    first_day: int
    failures: list[Failure]
    tally: Tally


class Repeat(NamedTuple):
    """A part that failed again on one pump; `last` is the day of its latest repeat."""

    pump: str
    part: str
    repeats: int
    shortest_days: int
    last: int


class PartLife(NamedTuple):
    """The lives of one kind of part in days, with their fit or the reason that there is none."""

    part: str
    data: LifeData
    fit: WeibullFit | None
    reason: str


class FleetTrend(NamedTuple):
    """The fit, and on each of `days` the failures so far, as they were and as fitted."""

    fit: Trend
    days: list[datetime.date]
    actual: list[int]
    fitted: list[float]


@dataclass
class FleetFigures:
    """Everything in a fleet report. `pareto` counts the failures by `cause`, `mode` and `part`."""

    area: str | None
    window: Window
    confidence: float
    summary: Tally = field(default_factory=lambda: Tally("All"))
    pumps: list[PumpRecord] = field(default_factory=list)
    areas: list[Tally] = field(default_factory=list)
    years: list[Tally] = field(default_factory=list)
    pareto: dict[str, list[tuple[str, int]]] = field(default_factory=dict)
    repeats: list[Repeat] = field(default_factory=list)
    trend: FleetTrend | None = None
    part_lives: list[PartLife] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def bad_actors(self, measure: Measure = "failures") -> list[PumpRecord]:
        """The worst pumps by one measure, worst first; cost breaks ties."""
        counted = [pump for pump in self.pumps if (getattr(pump.tally, measure) or 0) > 0]
        counted.sort(key=lambda pump: (getattr(pump.tally, measure), pump.tally.cost or 0), reverse=True)
        return counted[:MOST_BAD_ACTORS]


@contextlib.contextmanager
def _collector_paused() -> Iterator[None]:
    """A large plant makes many small objects and no cycles; scanning them takes a quarter of the time."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


@_collector_paused()
def fleet_figures(
    plant: Plant,
    *,
    area: str | None = None,
    start: datetime.date | None = None,
    end: datetime.date | None = None,
    tag: str | None = None,
    confidence: float = DEFAULT_CONFIDENCE,
) -> FleetFigures:
    """The figures for the whole file, for one area, or for the one pump `tag`."""
    check_confidence(confidence)
    only = get_pump(plant, tag).id if tag else None
    sql = "SELECT id, tag, area, service, installed FROM pumps WHERE ?1 IS NULL OR id = ?1 ORDER BY tag_key"
    register = _in_area(list(plant.stream(sql, [only])), area)
    window = find_window(plant, start, end)
    figures = FleetFigures(register[0][2] if area else None, window, confidence)
    histories = dict(pump_histories(plant, only))
    lives: dict[str, Counter[tuple[int, bool]]] = defaultdict(Counter)
    for pump_id, name, its_area, service, installed in register:
        history = histories.pop(pump_id, None) or PumpHistory()
        # A failure before the install date shows that an earlier pump stood under the tag.
        known_from = [day_number(installed) if installed else 0, *(it.day for it in history.failures[:1])]
        first_day = max(min(known_from), window.first)
        if first_day > window.last:
            continue
        failures = [failure for failure in history.failures if first_day <= failure.day <= window.last]
        tally = Tally(name, 1, (window.last - first_day + 1) / DAYS_A_YEAR)
        tally.add(failures)
        figures.pumps.append(PumpRecord(its_area, service, first_day, failures, tally))
        figures.repeats += _repeats(name, history.failures, window)
        for part, age, failed in history.lives(window.first, window.last):
            lives[part][age, failed] += 1
    figures.repeats.sort(key=lambda repeat: (-repeat.repeats, -repeat.last))
    figures.part_lives = _part_lives(lives, confidence)
    _add_totals(figures)
    figures.warnings = _warnings(figures, plant, whole_file=not (area or tag))
    return figures


def _area_key(area: str) -> str:
    return " ".join(area.casefold().split())


def _in_area(register: list[tuple], area: str | None) -> list[tuple]:
    if not area:
        return register
    if chosen := [row for row in register if _area_key(row[2]) == _area_key(area)]:
        return chosen
    known = sorted({row[2] for row in register if row[2]})
    hint = f"the areas are {', '.join(known[:20])}" if known else "no pump has an area yet"
    raise CutwaterError(f"no pump is in area {area!r}; {hint}")


def _repeats(tag: str, failures: list[Failure], window: Window) -> list[Repeat]:
    previous: dict[str, int] = {}
    found: dict[str, list[tuple[int, int]]] = {}
    for failure in failures:
        if failure.part:
            gap = failure.day - previous.get(failure.part, 0)
            if gap <= REPEAT_WITHIN_DAYS and window.first <= failure.day <= window.last:
                found.setdefault(failure.part, []).append((gap, failure.day))
            previous[failure.part] = failure.day
    return [Repeat(tag, part, len(again), min(again)[0], again[-1][1]) for part, again in found.items()]


def _part_lives(lives: dict[str, Counter[tuple[int, bool]]], confidence: float) -> list[PartLife]:
    found = []
    for part, counts in sorted(lives.items()):
        ages, failed = zip(*counts, strict=True)
        data = LifeData.of(ages, failed, list(counts.values()), "days")
        fit, reason = None, f"Too few to fit: it takes {FEWEST_FOR_A_FIT} failures of known age."
        if data.failures.sum() >= FEWEST_FOR_A_FIT:
            try:
                fit, reason = fit_weibull(data, confidence), ""
            except NoFitError as error:
                reason = str(error)
        found.append(PartLife(part, data, fit, reason))
    return sorted(found, key=lambda life: -life.data.failures.sum())


def _add_totals(figures: FleetFigures) -> None:
    window, areas = figures.window, {}
    failures = [failure for pump in figures.pumps for failure in pump.failures]
    for pump in figures.pumps:
        for tally in (figures.summary, areas.setdefault(_area_key(pump.area), Tally(pump.area))):
            tally.pumps += 1
            tally.pump_years += pump.tally.pump_years
            tally.add(pump.failures)
    figures.areas = sorted(areas.values(), key=lambda tally: (-tally.failures, tally.name))
    for code in ("cause", "mode", "part"):
        counts = Counter(getattr(failure, code) for failure in failures)
        figures.pareto[code] = sorted(counts.items(), key=lambda pair: (not pair[0], -pair[1], pair[0]))
    if not figures.pumps:
        return
    span = window.last - window.first + 1
    in_service = np.bincount(
        [pump.first_day - window.first for pump in figures.pumps], minlength=span
    ).cumsum()
    figures.years = _years(window, in_service, failures)
    days = np.array([failure.day for failure in failures], dtype=int) - window.first
    figures.trend = _trend(window, in_service, days, figures.confidence)


def _years(window: Window, in_service: np.ndarray, failures: list[Failure]) -> list[Tally]:
    by_year: dict[int, list[Failure]] = defaultdict(list)
    for failure in failures:
        by_year[datetime.date.fromordinal(failure.day).year].append(failure)
    years = []
    first_year, last_year = (datetime.date.fromordinal(day).year for day in (window.first, window.last))
    for year in range(first_year, last_year + 1):
        opens, closes = (datetime.date(year, *day).toordinal() - window.first for day in ((1, 1), (12, 31)))
        pumps = in_service[max(opens, 0) : closes + 1]
        if pumps[-1]:
            years.append(Tally(str(year), int(pumps[-1]), float(pumps.sum()) / DAYS_A_YEAR))
            years[-1].add(by_year[year])
    return years


def _trend(window: Window, in_service: np.ndarray, days: np.ndarray, confidence: float) -> FleetTrend | None:
    """Fitted against pump-years, so that a growing fleet does not read as a worsening one.

    A window often opens and closes on a failure, as the records do. Those two days are left out of the
    fit, since a failure at time zero would pass for a strong sign of improvement.
    """
    inside = days[(days > 0) & (days < len(in_service) - 1)]
    if len(inside) < FEWEST_FOR_A_FIT or inside.min() == inside.max():
        return None
    elapsed = in_service.cumsum() / DAYS_A_YEAR
    midday = elapsed - in_service / DAYS_A_YEAR / 2
    fit = crow_amsaa(midday[inside], float(elapsed[-1]), confidence)
    actual = np.bincount(days, minlength=len(in_service)).cumsum()
    fitted = actual[0] + len(inside) * (elapsed / elapsed[-1]) ** fit.beta.value
    dates = [datetime.date.fromordinal(day) for day in range(window.first, window.last + 1)]
    return FleetTrend(fit, dates, actual.tolist(), fitted.tolist())


def _warnings(figures: FleetFigures, plant: Plant, whole_file: bool) -> list[str]:
    total, warnings = figures.summary.failures, [figures.window.warning]
    if not figures.pumps:
        return [
            "Too few data: no pump was in service in this window. Import a register and work orders first."
        ]
    if not total:
        warnings.append("Too few data: no failure is recorded in this window, so there is no MTBF to give.")
    elif total < FEW_FAILURES:
        warnings.append(f"Too few failures ({total}) for firm figures: go by the bounds.")
    if len(figures.pumps) > 1 and all(pump.failures for pump in figures.pumps):
        warnings.append(
            "Every pump here has failed. If the register was made from work orders alone, it lacks the pumps "
            "that have not, and the MTBF is too low."
        )
    for measure in ("cost", "downtime"):
        blank = sum(getattr(it, measure) is None for pump in figures.pumps for it in pump.failures)
        if 0 < blank < total:
            warnings.append(
                f"No {measure} is recorded for {blank:,} of the {total:,} failures, so its totals are low."
            )
    if whole_file:
        sql = "SELECT count(*) FROM events WHERE pump_id IS NULL AND failure AND NOT withdrawn"
        if orphans := next(plant.stream(sql))[0]:
            warnings.append(f"Failures that name no pump are left out: {orphans:,} in the file.")
    return [warning for warning in warnings if warning]
