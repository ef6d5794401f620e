"""The fleet report."""

import datetime
import json
import math
from pathlib import Path

from ..engine.files import write_whole
from ..engine.reliability.failures import DEFINITION
from ..engine.reliability.fleet import FEWEST_FOR_A_FIT, REPEAT_WITHIN_DAYS, FleetFigures, Measure, Tally
from ..engine.reliability.window import iso
from ..engine.text import counted, sentence
from ..engine.units import System
from .document import (
    Block,
    Bullets,
    Callout,
    Cell,
    Column,
    Document,
    Drawing,
    Paragraph,
    Section,
    Table,
    Tiles,
)
from .fleet_data import MEASURES, fleet_json, fleet_workbook
from .names import Names
from .render import PAGE_FORMATS, format_of, write_document
from .style import amount, bounds, figure, percent, shorten

FLEET_FORMATS = (*PAGE_FORMATS, "json", "xlsx")
_MOST_ROWS, _MOST_BARS, _MOST_PLOTS = 20, 10, 3
_REST = "The JSON and XLSX forms list all {}."
_DIRECTIONS = {
    "improving": ("Improving", "Failures are coming less often for each pump in service."),
    "worsening": ("Worsening", "Failures are coming more often for each pump in service."),
    "undecided": ("No clear trend", "The bounds on beta include 1, so the failure rate may be steady."),
}


def write_fleet_report(figures: FleetFigures, path: Path, system: System = "us", notice: str = "") -> None:
    """Write the figures as `.html`, `.md`, `.pdf`, `.json` or `.xlsx`."""
    chosen = format_of(path, FLEET_FORMATS)
    if chosen == "json":
        write_whole(path, json.dumps(fleet_json(figures, notice), allow_nan=False) + "\n")
    elif chosen == "xlsx":
        write_whole(path, fleet_workbook(fleet_json(figures, notice)))
    else:
        write_document(fleet_document(figures, system, notice), path)


def fleet_document(figures: FleetFigures, system: System, notice: str = "") -> Document:
    """The report, before it takes any format."""
    names = Names()
    areas = figures.areas if len(figures.areas) > 1 else []
    years = figures.years if len(figures.years) > 1 else []
    overview = [
        headline_tiles(figures) if figures.pumps else None,
        Callout("Read with care", text="\n".join(figures.warnings), tone="warning"),
        Bullets(_main_points(figures, names), title="What stands out"),
        Paragraph(_basis(figures), small=True, title="What is counted"),
    ]
    sections = [
        Section("", overview),
        Section(
            "Mean time between failures", [_tallies("Area", areas, figures), _tallies("Year", years, figures)]
        ),
        Section("Bad actors", [_bad_actors(figures, measure) for measure in MEASURES]),
        Section("What fails, and why", [_pareto(figures, kind, names) for kind in figures.pareto]),
        Section("Repeat failures", [_repeats(figures, names)]),
        Section("Trend", _trend(figures), keep=True),
        Section("Part lives", _part_lives(figures, names)),
    ]
    window = f"{iso(figures.window.first)} to {iso(figures.window.last)}"
    return Document(
        "fleet",
        "Fleet reliability report",
        shorten(figures.area or "All pumps", 120),
        sections,
        system,
        reference=f"{window} · written {datetime.date.today()}",
        notice=notice,
    )


def headline_tiles(figures: FleetFigures) -> Tiles:
    """MTBF, failures, cost and downtime."""
    total, mtbf = figures.summary, figures.summary.mtbf(figures.confidence)
    if total.failures:
        life = Cell(f"{figure(mtbf.value)} years", f"{bounds(mtbf)} at {100 * figures.confidence:g}%")
    else:
        life = Cell("Not known", f"No failure in {figure(total.pump_years)} pump-years")
    failed = sum(bool(pump.failures) for pump in figures.pumps)
    spread = (
        f"On {failed:,} of {total.pumps:,} pumps"
        if total.pumps > 1
        else f"In {figure(total.pump_years)} years"
    )
    tiles = [("MTBF", life), ("Failures", Cell(f"{total.failures:,}", spread))]
    if total.cost is not None:
        tiles.append(("Cost", Cell(amount(total.cost), "Of failures only")))
    if total.downtime_hours is not None:
        tiles.append(("Downtime", Cell(f"{amount(total.downtime_hours)} h", "From failures only")))
    return Tiles(tiles)


def _level(figures: FleetFigures) -> str:
    return f"{100 * figures.confidence:g}% bounds"


def _basis(figures: FleetFigures) -> str:
    total = figures.summary
    return (
        f"The window runs from {iso(figures.window.first)} to {iso(figures.window.last)}. {DEFINITION} MTBF "
        f"is time in service, here {figure(total.pump_years)} pump-years on {counted(total.pumps, 'pump')}, "
        "divided by failures. Every registered pump counts, failed or not, from its install date or the "
        "start of the window. Time is by the calendar, so a spare counts as fully as a running pump. "
        "Bounds are two-sided, by chi-squared, and assume a steady rate. Costs are in the plant's own "
        "currency."
    )


def _main_points(figures: FleetFigures, names: Names) -> list[str]:
    total, points = figures.summary.failures, []
    worst = [pump.tally for pump in figures.bad_actors()[:3] if pump.tally.failures > 1]
    if worst and len(figures.pumps) > len(worst):
        share = sum(tally.failures for tally in worst) / total
        listed = ", ".join(f"{tally.name} ({tally.failures})" for tally in worst)
        points.append(
            f"Most failures: {listed}. That is {percent(share)} of all, on {counted(len(worst), 'pump')}."
        )
    for kind, label in (("part", "The part that fails most"), ("cause", "The commonest confirmed cause")):
        (code, count), (other, next_count), *_ = *figures.pareto[kind], ("", 0), ("", 0)
        if code and count > max(next_count if other else 0, 1):
            known = total - dict(figures.pareto[kind]).get("", 0)
            points.append(
                f"{label}: {names.of(kind, code)}, in {count:,} of the {known:,} failures that name a {kind}."
            )
    if repeats := sum(repeat.repeats for repeat in figures.repeats):
        points.append(
            f"Repeats: {counted(repeats, 'failure')} ({percent(repeats / total)}) came within "
            f"{REPEAT_WITHIN_DAYS} days of the last on the same part, which suggests that the cause was not "
            "removed."
        )
    if figures.trend:
        points.append(". ".join(_DIRECTIONS[figures.trend.fit.direction]))
    return points


def _tally_columns(figures: FleetFigures) -> list[Column]:
    return [
        Column("Failures", 1.2, numeric=True),
        Column("MTBF, years", 1.2, numeric=True),
        Column(_level(figures), 2.1, numeric=True),
        Column("Cost", 1.7, numeric=True, optional=True),
        Column("Down, h", 1.4, numeric=True, optional=True),
    ]


def _tally_cells(tally: Tally, figures: FleetFigures, stressed: Measure | None = None) -> list[Cell]:
    mtbf = tally.mtbf(figures.confidence)
    return [
        Cell(f"{tally.failures:,}", strong=stressed == "failures"),
        Cell(figure(mtbf.value) if math.isfinite(mtbf.value) else "–"),
        Cell(bounds(mtbf)),
        Cell(amount(tally.cost), strong=stressed == "cost"),
        Cell(amount(tally.downtime_hours), strong=stressed == "downtime_hours"),
    ]


def _tallies(heading: str, tallies: list[Tally], figures: FleetFigures) -> Table:
    shown = tallies[-_MOST_ROWS:] if heading == "Year" else tallies[:_MOST_ROWS]
    return Table(
        [
            Column(heading, 2.4),
            Column("Pumps", 1.1, True),
            Column("Pump-years", 1.2, True),
            *_tally_columns(figures),
        ],
        [
            [
                Cell(it.name or "No area", _part_of_year(it, figures) if heading == "Year" else ""),
                f"{it.pumps:,}",
                figure(it.pump_years),
                *_tally_cells(it, figures),
            ]
            for it in shown
        ],
        note=_REST.format(len(tallies)) if len(tallies) > len(shown) else "",
        title=f"By {heading.lower()}",
    )


def _part_of_year(year: Tally, figures: FleetFigures) -> str:
    first, last = iso(figures.window.first), iso(figures.window.last)
    if first.startswith(year.name) and not first.endswith("01-01"):
        return f"From {first}"
    return f"To {last}" if last.startswith(year.name) and not last.endswith("12-31") else ""


def _bad_actors(figures: FleetFigures, measure: Measure) -> Table:
    rows = [
        [
            Cell(pump.tally.name, strong=True),
            shorten(pump.service, 60),
            *_tally_cells(pump.tally, figures, measure),
        ]
        for pump in figures.bad_actors(measure)
    ]
    columns = [Column("Pump", 1.7), Column("Service", 3, optional=True), *_tally_columns(figures)]
    return Table(columns, rows, title=f"By {measure.split('_')[0]}")


def _pareto(figures: FleetFigures, kind: str, names: Names) -> Block | None:
    title = {"cause": "Confirmed causes", "mode": "Failure modes (ISO 14224)", "part": "Parts"}[kind]
    total = figures.summary.failures
    counts = [(names.of(kind, code), count) for code, count in figures.pareto[kind] if code]
    known = sum(count for _, count in counts)
    if not known:
        return Paragraph(f"No failure has a {kind} on record.", title=title) if total else None
    from .charts import pareto

    if len(counts) > _MOST_BARS + 1:
        rest = counts[_MOST_BARS:]
        counts = [*counts[:_MOST_BARS], (f"{len(rest)} others", sum(count for _, count in rest))]
    caption = (
        f"A {kind} is on record for {known:,} of {counted(total, 'failure')}. At right, the running share."
    )
    longest = max(count for _, count in counts)
    lines = [
        f"{shorten(name, 44):<45}{count:>7,} {'█' * math.ceil(24 * count / longest)}"
        for name, count in counts
    ]
    outline = "\n".join([*lines, f"{'Not recorded':<45}{total - known:>7,}"])
    return Drawing(pareto(counts, known, "Failures"), caption, outline, title=title)


def _repeats(figures: FleetFigures, names: Names) -> Table:
    note = f"A repeat is the same part failing again on the same pump within {REPEAT_WITHIN_DAYS} days."
    if len(figures.repeats) > _MOST_ROWS:
        note += " " + _REST.format(f"{len(figures.repeats):,}")
    numbers = [Column(heading, numeric=True) for heading in ("Repeats", "Shortest gap, days", "Latest")]
    rows = [
        [
            Cell(it.pump, strong=True),
            names.part(it.part),
            str(it.repeats),
            str(it.shortest_days),
            iso(it.last),
        ]
        for it in figures.repeats[:_MOST_ROWS]
    ]
    return Table([Column("Pump"), Column("Part", 1.5), *numbers], rows, note)


def _trend(figures: FleetFigures) -> list[Block]:
    if not (trend := figures.trend):
        too_few = f"Too few data for a trend: it takes {FEWEST_FOR_A_FIT} failures spread through the window."
        return [Paragraph(too_few)] if figures.summary.failures else []
    from .charts import cumulative_failures

    verdict, meaning = _DIRECTIONS[trend.fit.direction]
    beta = f"Crow-AMSAA beta is {figure(trend.fit.beta.value)} ({_level(figures)}: {bounds(trend.fit.beta)})."
    caption = "Fitted by maximum likelihood against pump-years, so that new pumps do not read as decline."
    return [
        Callout(verdict, text=f"{beta} {meaning}"),
        Drawing(cumulative_failures(trend.days, trend.actual, trend.fitted), caption),
    ]


def _part_lives(figures: FleetFigures, names: Names) -> list[Block]:
    fits = [(names.part(life.part), life.fit) for life in figures.part_lives if life.fit]
    rows = [
        [
            Cell(name, "Rough: few failures" if fit.is_rough else "", strong=True),
            f"{fit.failures:,}",
            f"{fit.suspensions:,}",
            *(Cell(figure(it.value), bounds(it)) for it in (fit.beta, fit.eta, fit.b10)),
            sentence(fit.pattern),
        ]
        for name, fit in fits
    ]
    numbers = (("Failed", 0.9), ("Not failed", 0.9), ("Beta", 1.6), ("Eta, days", 1.9), ("B10, days", 1.7))
    method = (
        f"Weibull fits by maximum likelihood, with {_level(figures)} by likelihood ratio. A life starts "
        "when a part is renewed or repaired within the window, and ends when it next fails; a planned "
        "renewal or the window's end suspends it. All pumps and causes are pooled, which pulls beta down."
    )
    unfitted = [
        f"{names.part(life.part)} ({life.data.failures.sum():.0f})"
        for life in figures.part_lives
        if life.data.failures.any() and not life.fit
    ]
    too_few = (
        f"Too few data to fit, which takes {FEWEST_FOR_A_FIT} failures of known and differing ages: "
        f"{', '.join(unfitted)}."
    )
    columns = [
        Column("Part", 2.2),
        *(Column(*number, numeric=True) for number in numbers),
        Column("Pattern", 1.4),
    ]
    if not (fits or unfitted):
        too_few = "Too few data to fit: no part has failed since a recorded renewal or repair."
    shortfall = too_few if unfitted or (figures.summary.failures and not fits) else ""
    blocks: list[Block] = [Table(columns, rows, method), Paragraph(shortfall)]
    for name, fit in fits[:_MOST_PLOTS]:
        from .charts import probability_plot

        blocks.append(Drawing(probability_plot(fit, 2.9), fit.meaning, title=name))
    return blocks
