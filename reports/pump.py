"""The pump card, and the parts of a pump's file that other reports show too."""

import datetime
from collections.abc import Sequence

from ..engine.records.actions import list_actions
from ..engine.records.lists import split_parts
from ..engine.records.plant import Plant
from ..engine.records.register import Pump, get_pump
from ..engine.records.timeline import Event, timeline
from ..engine.reliability.fleet import fleet_figures
from ..engine.reliability.window import iso
from ..engine.text import counted, sentence
from ..engine.units import System, format_number, parse_quantity, to_display, unit_kinds
from ..knowledge.errors import CutwaterError
from .document import Block, Cell, Column, Document, Drawing, Facts, Paragraph, Section, Table, distinct
from .fleet import headline_tiles
from .names import Names
from .style import amount, shorten

MOST_CARD_ENTRIES = 200
_MOST_TRENDS = 8
_DUTY_KINDS = {
    "flow": "flow",
    "head": "head",
    "npshr": "head",
    "power": "power",
    "temperature": "temperature",
}


def pump_document(plant: Plant, tag: str, system: System, notice: str = "") -> Document:
    """The register, open actions, timeline, parts and reading trends of one pump."""
    pump, events, names = get_pump(plant, tag), timeline(plant, tag), Names()
    figures = fleet_figures(plant, tag=tag)
    window = (
        f"From {iso(figures.pumps[0].first_day)} to {iso(figures.window.last)}, by the calendar. "
        "Orders and autopsies of one failure count once."
        if figures.pumps and events
        else ""
    )
    sections = [
        Section("", [headline_tiles(figures), Paragraph(window, small=True)] if window else []),
        Section(
            "Register",
            [
                Facts(register_facts(pump, system), across=2),
                Facts([("Notes", pump.notes)]),
                _curve(pump, system),
            ],
        ),
        Section("Open actions", [_open_actions(plant, tag)]),
        Section("Timeline", history_blocks(events, MOST_CARD_ENTRIES)),
        Section("Parts", _parts(events, names)),
        Section(
            "Readings", _readings([event for event in reversed(events) if event.kind == "reading"], system)
        ),
    ]
    reference = f"{datetime.date.today()} · {system.upper()} units"
    return Document("pump", "Pump card", pump_title(pump), sections, system, reference, notice)


def pump_title(pump: Pump) -> str:
    """The tag and the service."""
    return shorten(" · ".join(filter(None, (pump.tag, pump.service))), 120)


def register_facts(pump: Pump, system: System) -> list[tuple[str, str]]:
    """The register as typed. A duty figure in other units has the report's beside it."""
    converted = {}
    for name, kind in _DUTY_KINDS.items():
        typed = getattr(pump, name)
        try:
            quantity = parse_quantity(typed, kind, system)
        except CutwaterError:
            continue
        number, unit = to_display(quantity.value, kind, system)
        if unit != quantity.unit and not quantity.assumption:
            converted[name] = f"{format_number(number)} {unit} ({typed})"
    return pump.model_copy(update=converted | {"notes": ""}).described()


def history_blocks(events: Sequence[Event], most: int, title: str = "") -> list[Block]:
    """A drawn timeline of all the entries, given newest first, and a table of the latest `most` jobs."""
    names = Names()
    lanes: dict[str, list[datetime.date]] = {name: [] for name in ("Failure", "Planned work", "Lubrication")}
    jobs = [event for event in events if event.kind != "reading"]
    for event in jobs:
        if _label(event) in lanes or event.failure:
            lanes["Failure" if event.failure else _label(event)].append(
                datetime.date.fromisoformat(event.date)
            )
    lanes = {name: days for name, days in lanes.items() if days}
    blocks: list[Block] = []
    if len({day for days in lanes.values() for day in days}) > 1:
        from .charts import timeline as drawn

        blocks.append(Drawing(drawn(lanes), "Each mark is a day with an entry in the pump's file."))
    work = [event for event in jobs if event.kind != "lubrication"]
    rows = [
        [
            event.date,
            Cell(_label(event), f"Case {event.case_id}" if event.case_id else event.number, event.failure),
            Cell(shorten(event.text, 300), _remarks(event, names)),
            amount(event.downtime),
            amount(event.cost),
        ]
        for event in work[:most]
    ]
    notes = [f"The latest {most} of {len(work):,} entries."] if len(work) > most else []
    if oiled := lanes.get("Lubrication"):
        notes.append(f"Lubricated {counted(len(oiled), 'time')}, last on {oiled[0]}.")
    numbers = [Column(heading, 1.1, numeric=True, optional=True) for heading in ("Down, h", "Cost")]
    columns = [Column("Date", 1.45), Column("Entry", 1.7), Column("What", 6), *numbers]
    if last := Table(columns, rows, " ".join(notes)) or Paragraph(" ".join(notes)):
        blocks.append(last)
    if blocks:
        blocks[0].title = title
    return blocks


def _label(event: Event) -> str:
    if event.kind == "order":
        return "Failure" if event.failure else "Planned work"
    return "Open case" if event.kind == "autopsy" and not event.failure else sentence(event.kind)


def _remarks(event: Event, names: Names) -> str:
    cause = event.cause and f"Confirmed cause: {names.cause(event.cause)}"
    return " · ".join(
        distinct([cause, names.mode(event.mode) if event.failure else "", shorten(event.who, 60)])
    )


def _curve(pump: Pump, system: System) -> Drawing | None:
    if not pump.curve:
        return None
    from .charts import pump_curve

    return Drawing(pump_curve(pump.curve, None, None, system), "The maker's curve.", share=0.85)


def _open_actions(plant: Plant, tag: str) -> Table:
    today = datetime.date.today().isoformat()
    rows = [
        [
            Cell(action.text, f"Case {action.case_id}" if action.case_id else ""),
            action.owner,
            Cell(action.due, "OVERDUE", strong=True)
            if action.due and action.due < today
            else action.due or "",
        ]
        for action in list_actions(plant, pump=tag, state="open")
    ]
    return Table([Column("Action", 6), Column("Owner", 2), Column("Due", 1.4)], rows)


def _parts(events: Sequence[Event], names: Names) -> list[Block]:
    """From each entry's list of parts, or else the part that its text says was renewed."""
    used: dict[str, list[tuple[str, str, float]]] = {}
    for event in events:
        renewed = [(names.part(event.part), 1.0)] if event.replaced and event.part else []
        for name, quantity in split_parts(event.parts) or renewed:
            used.setdefault(name.casefold(), []).append((name, event.date, quantity))
    rows = [
        [sentence(uses[0][0]), amount(sum(use[2] for use in uses)), str(len(uses)), uses[-1][1], uses[0][1]]
        for uses in sorted(used.values(), key=len, reverse=True)[:MOST_CARD_ENTRIES]
    ]
    numbers = [Column(heading, numeric=True) for heading in ("Quantity", "Jobs", "First", "Latest")]
    return [Table([Column("Part", 3), *numbers], rows)]


def _readings(events: Sequence[Event], system: System) -> list[Block]:
    """One series for each quantity, oldest first, in the report's units where its own are known."""
    series: dict[tuple[str, str], list[tuple[str, float]]] = {}
    labels: dict[str, str] = {}
    for event in events:
        value, unit = _in_system(event.value or 0, event.unit, system)
        label = labels.setdefault(" ".join(event.quantity.casefold().split()), sentence(event.quantity))
        series.setdefault((label, unit), []).append((event.date, value))
    rows, charts = [], []
    for (label, unit), points in series.items():
        dates, values = zip(*points, strict=True)
        shown = [format_number(value) for value in (values[0], min(values), max(values))]
        rows.append(
            [label, unit, f"{len(points):,}", *shown, Cell(format_number(values[-1]), dates[-1], True)]
        )
        if len(set(dates)) > 1 and len(charts) < _MOST_TRENDS:
            from .charts import reading_trend

            days = [datetime.date.fromisoformat(date) for date in dates]
            title = f"{label} ({unit})" if unit else label
            charts.append(Drawing(reading_trend(days, values, title), f"{title}, {dates[0]} to {dates[-1]}."))
    numbers = [Column(heading, numeric=True) for heading in ("Count", "First", "Lowest", "Highest")]
    return [
        Table([Column("Reading", 3), Column("Unit"), *numbers, Column("Latest", 1.3, True)], rows),
        *charts,
    ]


def _in_system(value: float, unit: str, system: System) -> tuple[float, str]:
    try:
        kind = unit_kinds(unit)[0] if unit else ""
        return to_display(parse_quantity(f"{value:.9e} {unit}", kind, system).value, kind, system)
    except (CutwaterError, IndexError):
        return value, unit
