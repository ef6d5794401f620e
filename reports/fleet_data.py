"""The fleet's figures for programs and spreadsheets. The workbook is made from the JSON, so they agree."""

import io
from collections.abc import Iterator
from typing import Any

from ..engine.reliability.failures import DEFINITION
from ..engine.reliability.fleet import REPEAT_WITHIN_DAYS, FleetFigures, PumpRecord, Tally
from ..engine.reliability.window import iso
from ..engine.text import printable
from .names import Names

MEASURES = ("failures", "cost", "downtime_hours")
_WIDEST_COLUMN = 60


def fleet_json(figures: FleetFigures, notice: str = "") -> dict[str, Any]:
    """docs/reports.md describes each key."""
    names, total, trend = Names(), figures.summary.failures, figures.trend

    def tally(counted: Tally) -> dict[str, Any]:
        return {
            "pumps": counted.pumps,
            "pump_years": counted.pump_years,
            "failures": counted.failures,
            **counted.mtbf(figures.confidence).named("mtbf_years"),
            "cost": counted.cost,
            "downtime_hours": counted.downtime_hours,
        }

    def pump(record: PumpRecord) -> dict[str, Any]:
        row = {
            "pump": record.tally.name,
            "area": record.area,
            "service": record.service,
            **tally(record.tally),
        }
        del row["pumps"]
        return row

    return {
        "notice": notice,
        "area": figures.area,
        "from": iso(figures.window.first),
        "to": iso(figures.window.last),
        "confidence": figures.confidence,
        "failure_definition": DEFINITION,
        "repeat_within_days": REPEAT_WITHIN_DAYS,
        "warnings": figures.warnings,
        "summary": tally(figures.summary) | {"pumps_failed": sum(bool(it.failures) for it in figures.pumps)},
        "trend": trend
        and {**trend.fit.beta.named("beta"), "scale": trend.fit.scale, "direction": trend.fit.direction},
        "areas": [{"area": it.name, **tally(it)} for it in figures.areas],
        "years": [{"year": int(it.name), **tally(it)} for it in figures.years],
        "bad_actors": {measure: [pump(it) for it in figures.bad_actors(measure)] for measure in MEASURES},
        "pareto": {
            kind: [
                {
                    "code": code,
                    "name": names.of(kind, code) or "Not recorded",
                    "failures": count,
                    "share": count / total,
                }
                for code, count in counts
            ]
            for kind, counts in figures.pareto.items()
        },
        "repeats": [repeat._asdict() | {"last": iso(repeat.last)} for repeat in figures.repeats],
        "part_lives": [
            {
                "part": life.part,
                "failures": round(life.data.failures.sum()),
                "suspensions": round(life.data.suspensions.sum()),
                **(life.fit.as_json() if life.fit else {"beta": None, "eta": None, "reason": life.reason}),
            }
            for life in figures.part_lives
        ],
        "pumps": [pump(it) for it in figures.pumps],
    }


def fleet_workbook(figures: dict[str, Any]) -> bytes:
    """A summary sheet, then a sheet for each list in `fleet_json`. No cell is ever a formula or a link."""
    import xlsxwriter

    saved = io.BytesIO()
    with xlsxwriter.Workbook(saved, {"in_memory": True}) as workbook:
        heading = workbook.add_format({"bold": True, "bottom": 1})
        decimal = workbook.add_format({"num_format": "#,##0.00"})
        wrapped = workbook.add_format({"text_wrap": True, "valign": "top", "align": "left"})
        for title, rows in _sheets(figures):
            sheet = workbook.add_worksheet(title)
            sheet.add_write_handler(str, type(sheet).write_string)
            keys = list(dict.fromkeys(key for row in rows for key in row))
            sheet.write_row(0, 0, [_heading(key) for key in keys], heading)
            for number, row in enumerate(rows, 1):
                sheet.write_row(number, 0, [_cell(row.get(key)) for key in keys])
            for column, key in enumerate(keys):
                sample = [row.get(key) for row in rows[:200]]
                longest = max([len(key) + 2, *(len(str(it)) for it in sample if isinstance(it, str | list))])
                style = decimal if any(isinstance(it, float) for it in sample) else None
                is_summary = key == "value"
                sheet.set_column(
                    column, column, min(longest + 2, _WIDEST_COLUMN), wrapped if is_summary else style
                )
            sheet.freeze_panes(1, 1)
            sheet.autofilter(0, 0, len(rows), len(keys) - 1)
    return saved.getvalue()


def _sheets(figures: dict[str, Any]) -> Iterator[tuple[str, list[dict[str, Any]]]]:
    facts = {key: value for key, value in figures.items() if value and not isinstance(value, list | dict)}
    facts |= figures["summary"] | {f"trend_{key}": value for key, value in (figures["trend"] or {}).items()}
    pairs = [*facts.items(), *(("warning", text) for text in figures["warnings"])]
    sheets = {
        "Summary": [{"figure": _heading(key), "value": value} for key, value in pairs],
        **{_heading(key): figures[key] for key in ("areas", "years", "pumps", "repeats", "part_lives")},
        **{f"Worst by {key.split('_')[0]}": rows for key, rows in figures["bad_actors"].items()},
        **{f"{_heading(key)}s": rows for key, rows in figures["pareto"].items()},
    }
    return ((title, rows) for title, rows in sheets.items() if rows)


def _heading(key: str) -> str:
    return key.replace("_", " ").capitalize().replace("Mtbf", "MTBF")


def _cell(value: Any) -> Any:
    value = " ".join(value) if isinstance(value, list) else value
    return printable(value) if isinstance(value, str) else value
