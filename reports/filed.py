"""Reports on what is in a maintenance file."""

import contextlib
import re
import webbrowser
from pathlib import Path
from typing import Literal

from ..engine.diagnosis.result import Diagnosis
from ..engine.records.actions import list_actions
from ..engine.records.backup import refuse_own_file
from ..engine.records.cases import StoredCase, get_case
from ..engine.records.photos import list_photos
from ..engine.records.plant import Plant
from ..engine.records.register import get_pump
from ..engine.records.timeline import Event, get_event, timeline
from ..engine.reliability.failures import AUTOPSY_WITHIN_DAYS, day_number, pump_histories
from ..engine.reliability.fleet import fleet_figures
from ..engine.reliability.window import iso
from ..engine.text import counted
from ..engine.units import System
from ..knowledge.errors import CutwaterError
from .case import case_document
from .case_file import AssignedAction, CaseFile, Confirmation
from .document import Document
from .fleet import FLEET_FORMATS, write_fleet_report
from .names import Names
from .pictures import photo
from .pump import history_blocks, pump_document, register_facts
from .render import PAGE_FORMATS, format_of, write_document
from .style import amount
from .teardown import teardown_document

ReportKind = Literal["case", "pump", "teardown", "fleet"]
DEMO_IMPORT = "invented"
"""The `kind` of the row in `imports` that marks a file as the demonstration plant."""
INVENTED = "Demonstration only: this plant and all its records are invented."
_MOST_HISTORY_ENTRIES = 8


def write_report(
    plant: Plant, kind: ReportKind, subject: str | int | None, path: Path, system: System = "us"
) -> None:
    """Write one report. `subject` is a case's id, a pump's tag, or for the fleet an area or None."""
    refuse_own_file(plant, path)
    format_of(path, FLEET_FORMATS if kind == "fleet" else PAGE_FORMATS)
    if kind == "fleet":
        write_fleet_report(fleet_figures(plant, area=str(subject or "")), path, system, plant_notice(plant))
    else:
        write_document(filed_document(plant, kind, subject, system), path)


def filed_document(
    plant: Plant, kind: Literal["case", "pump", "teardown"], subject: str | int | None, system: System
) -> Document:
    """A report on one case or pump, before it takes any format."""
    notice = plant_notice(plant)
    if kind == "pump":
        return pump_document(plant, str(subject), system, notice)
    if kind == "teardown":
        return teardown_document(get_pump(plant, str(subject)) if subject else None, system, notice=notice)
    stored = get_case(plant, int(subject or 0))
    diagnosis = stored.diagnosis or Diagnosis(summary="Nothing has been diagnosed in this case yet.")
    return case_document(stored.case, diagnosis, system, _case_file(plant, stored, system, notice))


def publish(
    plant: Plant,
    kind: ReportKind,
    subject: str | int | None = None,
    system: System = "us",
    extension: str = "html",
) -> Path:
    """Write a report into `reports` beside the maintenance file, and return its path."""
    folder = plant.path.absolute().parent / "reports"
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise CutwaterError(f"cannot make {folder}: {error.strerror}") from error
    path = folder / f"{report_name(plant.path.stem, kind, subject)}.{extension}"
    write_report(plant, kind, subject, path, system)
    return path


def report_name(*parts: str | int | None) -> str:
    """A file name that is safe on any system, whatever the tag."""
    return re.sub(r"[\W_]+", "-", "-".join(str(part)[:40] for part in parts if part)).strip("-")


def open_report(path: Path) -> bool:
    """Show the file in the browser; False if there is none. It never takes over the terminal."""
    with contextlib.suppress(webbrowser.Error, OSError):
        browser = webbrowser.get()
        # Text browsers are run in the foreground; every other kind returns at once.
        if type(browser) is not webbrowser.GenericBrowser and not isinstance(browser, webbrowser.Elinks):
            return browser.open(path.absolute().as_uri())
    return False


def plant_notice(plant: Plant) -> str:
    """What every page of every report from this file must say, if anything."""
    return INVENTED if plant.query("SELECT 1 FROM imports WHERE kind = ?", [DEMO_IMPORT]) else ""


def pump_background(plant: Plant, tag: str, system: System) -> CaseFile:
    """What the pump's file adds to the report on a case that is not filed."""
    pump = get_pump(plant, tag)
    return CaseFile(
        service=pump.service,
        duty=register_facts(pump, system),
        history=history_blocks(timeline(plant, pump.tag), _MOST_HISTORY_ENTRIES, "History"),
        notice=plant_notice(plant),
    )


def _case_file(plant: Plant, stored: StoredCase, system: System, notice: str) -> CaseFile:
    names, event = Names(), get_event(plant, stored.event_id)
    pump = get_pump(plant, stored.pump) if stored.pump else None
    others = [it for it in timeline(plant, pump.tag) if it.id != event.id] if pump else []
    repairs = _repair_orders(event, others)
    # Later entries are left out, so that the report reads the same in years to come.
    earlier = [it for it in others if it.date <= event.date or it in repairs]
    photos = [
        (it.name, photo(it.content, it.caption or it.name))
        for entry in (event, *repairs)
        if entry.photos
        for it in list_photos(plant, entry.id)
    ]
    code, costs = stored.confirmed_cause, _costs(event, repairs)
    signed = Confirmation(
        code, names.cause(code), stored.confirmed_by, stored.confirmed_on or "", stored.remark
    )
    return CaseFile(
        number=str(stored.id) + (" (still open)" if stored.state == "open" else ""),
        date=stored.date,
        examined_by=stored.who,
        service=pump.service if pump else "",
        impact=_impact(plant, event, dict(costs)),
        duty=register_facts(pump, system) if pump else (),
        history=history_blocks(earlier, _MOST_HISTORY_ENTRIES, "History"),
        photos=[picture for _, picture in photos if picture],
        unreadable_photos=[name for name, picture in photos if not picture],
        confirmation=signed if code else None,
        actions=[
            AssignedAction(action.text, action.owner, action.due or "", action.state)
            for action in list_actions(plant, case_id=stored.id)
        ],
        costs=costs,
        failure_mode=names.mode(
            next((it.mode for it in (*repairs, event) if it.mode not in ("", "UNK")), "")
        ),
        notice=notice,
    )


def _impact(plant: Plant, autopsy: Event, costs: dict[str, str]) -> str:
    lines = [f"{label}: {costs[label]}." for label in ("Repair cost", "Downtime") if costs[label]]
    if autopsy.pump:
        before = day_number(autopsy.date) - AUTOPSY_WITHIN_DAYS
        histories = pump_histories(plant, get_pump(plant, autopsy.pump).id)
        if days := [it.day for _, history in histories for it in history.failures if it.day < before]:
            lines.append(
                f"This pump had {counted(len(days), 'earlier failure')}, the last on {iso(days[-1])}."
            )
    return " ".join(lines)


def _repair_orders(autopsy: Event, others: list[Event]) -> list[Event]:
    """The orders that the fleet's figures count as the same failure: those of the nearest day."""

    def apart(event: Event) -> tuple[int, str]:
        return abs(day_number(event.date) - day_number(autopsy.date)), event.date

    near = [it for it in others if it.kind == "order" and it.failure and apart(it)[0] <= AUTOPSY_WITHIN_DAYS]
    nearest = min(map(apart, near), default=None)
    return [it for it in near if apart(it) == nearest]


def _costs(autopsy: Event, repairs: list[Event]) -> list[tuple[str, str]]:
    def known(name: str) -> list[float]:
        from_orders = [value for it in repairs if (value := getattr(it, name)) is not None]
        return from_orders or [value for value in [getattr(autopsy, name)] if value is not None]

    cost, hours, downtime = known("cost"), known("hours"), known("downtime")
    return [
        ("Repair cost", amount(sum(cost)) if cost else ""),
        ("Labour", f"{amount(sum(hours))} h" if hours else ""),
        ("Downtime", f"{amount(max(downtime))} h" if downtime else ""),
        ("Work order", ", ".join(filter(None, (it.number for it in repairs or [autopsy])))),
        ("Parts", "; ".join(filter(None, (it.parts for it in repairs))) or autopsy.parts),
    ]
