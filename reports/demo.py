"""An invented plant in a file of its own, and every report written from it."""

import datetime
import random
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ..engine.diagnosis.api import diagnose
from ..engine.diagnosis.case import Case, Entry
from ..engine.files import replacing, write_whole
from ..engine.records import actions, cases, photos, register, timeline
from ..engine.records.history import case_for_pump
from ..engine.records.plant import Plant, open_plant
from ..engine.records.values import now
from ..engine.reliability.fleet import FleetFigures, fleet_figures
from ..engine.units import System, parse_quantity
from ..knowledge.errors import CutwaterError
from ..knowledge.yamlfile import parse_yaml
from .document import Document
from .filed import DEMO_IMPORT, INVENTED, filed_document, plant_notice, report_name
from .fleet import fleet_document, write_fleet_report
from .names import Names
from .render import PAGE_FORMATS, render_png, write_document
from .weibull import weibull_document

PLANT_NAME = "invented-plant.db"
_SEED = 11
_DESCRIPTION = Path(__file__).with_name("demo-plant.yaml")


def write_demo(folder: Path, system: System = "us") -> Iterator[Path]:
    """Build the plant in `folder`, unless it is there already, and write its reports. Yields each file."""
    path = folder / PLANT_NAME
    if not path.exists():
        try:
            folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise CutwaterError(f"cannot make the folder {folder}: {error.strerror}") from error
        with replacing(path) as partial, open_plant(partial) as plant:
            build_demo_plant(plant, system)
    with open_plant(path) as plant:
        if not plant_notice(plant):
            raise CutwaterError(f"{path} is not the demonstration plant; choose another folder")
        yield path
        figures = fleet_figures(plant)
        for name, document in _documents(plant, figures, system):
            for extension in PAGE_FORMATS:
                write_document(document, report := folder / f"{name}.{extension}")
                yield report
        for report in (folder / "fleet.json", folder / "fleet.xlsx"):
            write_fleet_report(figures, report, system, INVENTED)
            yield report


def _documents(plant: Plant, figures: FleetFigures, system: System) -> Iterator[tuple[str, Document]]:
    """The latest cases, the worst pump, the fleet, and the part that fails most."""
    for case in cases.list_cases(plant)[:3]:
        yield report_name("case", case.id), filed_document(plant, "case", case.id, system)
    for tag in [pump.tally.name for pump in figures.bad_actors()[:1]]:
        for kind in ("pump", "teardown"):
            yield report_name(kind, tag), filed_document(plant, kind, tag, system)
    yield "fleet", fleet_document(figures, system, INVENTED)
    for part, fit in [(life.part, life.fit) for life in figures.part_lives if life.fit][:1]:
        yield report_name("weibull", part), weibull_document(fit, Names().part(part), system, INVENTED)


def build_demo_plant(plant: Plant, system: System = "us") -> None:
    """Fill an empty file with the same invented history each time, ending today."""
    story = parse_yaml(_DESCRIPTION.read_text("utf-8"), _DESCRIPTION.name, trusted=True)
    chance, span = random.Random(_SEED), 365 * story["years"]
    with plant.writing():
        plant.insert("imports", {"at": now(), "kind": DEMO_IMPORT, "file": INVENTED})
        orders = []
        for pump in story["pumps"]:
            fields = (
                story["kinds"][pump["kind"]] | pump | {"notes": "Invented.", "installed": _day(span + 400)}
            )
            tag = fields.pop("tag")
            register.add_pump(
                plant, tag, **{key: it for key, it in fields.items() if key not in ("kind", "wear")}
            )
            orders += [(days_ago, tag, order) for days_ago, order in _orders(pump, story, span, chance)]
            if interval := fields.get("lube_interval_days"):
                for days_ago in range(chance.randrange(interval + 30), span, interval):
                    timeline.log_lubrication(plant, tag, date=_day(days_ago))
        for number, (days_ago, tag, order) in enumerate(sorted(orders, key=lambda it: -it[0]), 1001):
            timeline.log_work(plant, tag, date=_day(days_ago), number=f"WO-{number}", **order)
        _add_measurements(plant, story, chance)
        for told in sorted(story["cases"], key=lambda told: -told["days_ago"]):
            _add_case(plant, told, system)


def _day(days_ago: int) -> str:
    return (datetime.date.today() - datetime.timedelta(days_ago)).isoformat()


def _orders(
    pump: dict[str, Any], story: dict[str, Any], span: int, chance: random.Random
) -> Iterator[tuple[int, dict[str, Any]]]:
    """Each order, with how many days ago it was."""

    def repair(fault: dict[str, Any]) -> dict[str, Any]:
        size = chance.uniform(0.7, 1.4)
        return {
            "text": fault["text"],
            "parts": fault["parts"],
            "cost": round(fault["cost"] * size, -1),
            "downtime": round(fault["downtime"] * size),
            "hours": round(fault["downtime"] * size * 0.8),
        }

    for days_ago in range(chance.randrange(365), span, 365):
        yield days_ago, story["planned"]
    # Every autopsy is of a seal failure, the first of the faults; chance supplies those before them.
    autopsies = [case["days_ago"] for case in story["cases"] if case["pump"] == pump["tag"]]
    for days_ago in autopsies:
        yield days_ago, repair(story["faults"][0])
    for fault in story["faults"]:
        days_ago, latest = span + 400, max(autopsies, default=-30) + 30
        while pump["wear"] and pump["kind"] in fault["kinds"]:
            days_ago -= 1 + round(chance.weibullvariate(fault["eta"] / pump["wear"], fault["beta"]))
            if days_ago <= latest:
                break
            if days_ago < span:
                yield days_ago, repair(fault)


def _add_measurements(plant: Plant, story: dict[str, Any], chance: random.Random) -> None:
    tag, units = story["pumps"][0]["tag"], {"flow": "gpm", "head": "ft", "efficiency": "%"}
    curve = {
        kind: [parse_quantity(f"{value} {units[kind]}", kind).value for value in values]
        for kind, values in story["curve"].items()
    }
    register.set_curve(plant, tag, curve)
    for series in story["readings"]:
        for month in range(24):
            drift = series["first"] + (series["last"] - series["first"]) * (month / 23) ** 3
            value = float(f"{chance.gauss(drift, series['scatter']):.3g}")
            timeline.log_reading(
                plant, tag, series["quantity"], value, series["unit"], date=_day(705 - 30 * month)
            )


def _add_case(plant: Plant, told: dict[str, Any], system: System) -> None:
    case = case_for_pump(plant, told["pump"], Case(entries=[Entry(kind="note", text=told["notes"])]))
    case_id = cases.start_case(
        plant, case, diagnose(case, system), date=_day(told["days_ago"]), who="Workshop"
    )
    stored = cases.finish_case(plant, case_id)
    if cause := told.get("confirmed"):
        signed = {"who": "Reliability", "remark": told.get("remark", ""), "date": _day(told["days_ago"] - 2)}
        cases.confirm_case(plant, case_id, cause, **signed)
    for action in told.get("actions", ()):
        due = _day(-action["due_in"])
        added = actions.add_action(plant, action["text"], case_id=case_id, owner=action["owner"], due=due)
        actions.edit_action(plant, added.id, {"state": action.get("state", "open")})
    if caption := told.get("photo"):
        with tempfile.TemporaryDirectory(prefix="cutwater-") as scratch:
            picture = Path(scratch) / "wear-ring.png"
            write_whole(picture, render_png(_RUBBED_RING))
            photos.add_photo(plant, stored.event_id, picture, caption)


_RUBBED_RING = """<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 300 200" fill="none">
<rect width="300" height="200" fill="#4a4f55"/>
<circle cx="150" cy="100" r="72" stroke="#8a6b3c" stroke-width="26"/>
<path d="M188 49a64 64 0 0 1 26 48" stroke="#f3e6c4" stroke-width="10" stroke-linecap="round"/>
</svg>"""
