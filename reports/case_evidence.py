"""What was found and measured, and the sums done on it."""

from ..engine.calc.present import show_figure
from ..engine.calc.result import Calculation, Figure
from ..engine.diagnosis.case import Case
from ..engine.diagnosis.result import Diagnosis, Evidence, Reading
from ..engine.text import sentence
from ..engine.units import System, format_quantity
from .case_file import CaseFile
from .document import Block, Bullets, Callout, Cell, Column, Drawing, Facts, Paragraph, Photos, Section, Table
from .sketch import volute
from .sources import Sources
from .style import shorten

_ORIGINS = {
    "note": "Notes",
    "near": "Notes, loosely matched",
    "register": "Pump's file",
    "answer": "Answer",
}
_VERDICTS = {"pass": "Passes", "marginal": "Marginal", "fail": "Fails", "undecided": "Undecided"}
# Where each finding is drawn, in degrees from the cutwater.
_RUB_MARKS = {"rub-near-60": 60, "rub-near-240": 240}


def evidence_section(diagnosis: Diagnosis, file: CaseFile, system: System) -> Section:
    """What was seen, by part; readings against their limits, the rub and the photos."""
    # What the register supplied stands under the pump's own heading, when there is one.
    left_out = ("rule", "register") if file.duty else ("rule",)
    found = [finding for finding in diagnosis.findings if finding.origin not in left_out]
    unreadable = [f"The photo {name} could not be shown." for name in file.unreadable_photos]
    return Section(
        "As found",
        [
            _findings(found),
            _readings(diagnosis, system),
            _rub(diagnosis),
            Photos(file.photos, title="Photos"),
            Bullets(unreadable, small=True),
            Bullets(diagnosis.doubts, title="Contradictions and doubtful readings"),
            Bullets(
                [f"“{shorten(text, 300)}”" for text in diagnosis.unread],
                title="Not understood, so not weighed",
            ),
        ],
    )


def _findings(findings: list[Evidence]) -> Table:
    by_part: dict[str, list[Evidence]] = {}
    for finding in sorted(findings, key=lambda finding: (finding.part.casefold(), not finding.present)):
        by_part.setdefault(sentence(finding.part) or "General", []).append(finding)
    rows = [
        [
            Cell("" if position else part, strong=True),
            sentence(finding.label),
            Cell("Yes", strong=True) if finding.present else "No",
            _basis(finding),
        ]
        for part, members in by_part.items()
        for position, finding in enumerate(members)
    ]
    return Table(
        [Column("Part", 1.8), Column("Finding", 4.6), Column("Found", 0.9), Column("Basis", 4)], rows
    )


def _basis(finding: Evidence) -> Cell:
    quote = f": “{shorten(finding.quote, 200)}”" if finding.quote else ""
    return Cell("", _ORIGINS[finding.origin] + quote)


def _readings(diagnosis: Diagnosis, system: System) -> Table:
    def row(reading: Reading) -> list[Cell | str]:
        basis = "Computed" if reading.computed else reading.quote and f"“{shorten(reading.quote, 120)}”"
        limit = "" if reading.limit is None else format_quantity(reading.limit, reading.kind, system)
        judged = {True: Cell("Within"), False: Cell("OUTSIDE", strong=True), None: Cell("")}
        return [
            sentence(reading.label),
            format_quantity(reading.value, reading.kind, system),
            Cell(limit, reading.limit_label),
            judged[reading.within_limit],
            Cell("", "; ".join(filter(None, (basis, reading.assumption)))),
        ]

    columns = [
        Column("Reading", 3.3),
        Column("Value", 1.7),
        Column("Limit", 2.6, optional=True),
        Column("Judged", 1.3, optional=True),
        Column("Basis", 3.3, optional=True),
    ]
    worked = {figure.value for sum_ in diagnosis.calculations for figure in sum_.results.values()}
    shown = [
        it for it in diagnosis.readings if it.limit is not None or not (it.computed and it.value in worked)
    ]
    shown.sort(
        key=lambda it: (it.within_limit is not False, it.limit is None, it.computed, it.id.endswith(".rated"))
    )
    note = "What is worked out from these is judged under Calculations." if diagnosis.calculations else ""
    return Table(columns, [row(reading) for reading in shown], note, title="Readings")


def _rub(diagnosis: Diagnosis) -> Drawing | None:
    found = {finding.id for finding in diagnosis.findings if finding.present}
    angle = _value(diagnosis, "rub_angle")
    marks = [angle % 360] if angle is not None else [at for name, at in _RUB_MARKS.items() if name in found]
    if marks:
        where = " and ".join(f"{mark:.0f}°" for mark in marks)
        nearness = "near" if angle is None else "at"
        caption = f"Rub {nearness} {where} from the cutwater, in the direction of rotation."
    elif "rub-straight-down" in found:
        marks, caption = (
            [180],
            "Rub straight down, which is 180° only if the cutwater is at the top, as drawn.",
        )
    elif "rub-all-round" in found:
        caption = "Rub all the way round the stationary part."
    else:
        return None
    caption += " Schematic: a single volute, turning clockwise."
    return Drawing(volute(marks, all_round=not marks), caption, share=0.42, title="Rub marks")


def calculation_section(case: Case, diagnosis: Diagnosis, system: System, sources: Sources) -> Section:
    """Each calculation with its working, then the pump curve."""
    working = [block for sum_ in diagnosis.calculations for block in _working(sum_, system, sources)]
    return Section("Calculations", [*working, _curve(case, diagnosis, system)])


def _working(calculation: Calculation, system: System, sources: Sources) -> list[Block]:
    def shown(figure: Figure) -> str:
        return show_figure(figure, system) + (" (assumed)" if figure.assumed else "")

    results = [figure for figure in calculation.results.values() if figure.value != "unknown"]
    rows = [
        [
            Cell("" if position else side),
            Cell(sentence(figure.label)),
            Cell(shown(figure), strong=side == "Result"),
        ]
        for side, figures in (("Given", calculation.inputs), ("Result", results))
        for position, figure in enumerate(figures)
    ]
    verdict = calculation.verdict
    remarks = [f"Warning: {text}" for text in calculation.warnings] + list(
        map(sentence, calculation.assumptions)
    )
    return [
        Paragraph(
            sources.cited(calculation.formula or calculation.title, calculation.sources),
            title=calculation.title,
        ),
        Table([Column("Step", 1), Column("Quantity", 5), Column("Value", 3)], rows),
        Callout(_VERDICTS[verdict.status], text=verdict.text) if verdict else Facts([]),
        Bullets(remarks, small=True),
    ]


def _curve(case: Case, diagnosis: Diagnosis, system: System) -> Drawing | None:
    if not (case.curve and case.curve.get("flow") and case.curve.get("head")):
        return None
    from .charts import pump_curve

    flow, head = _value(diagnosis, "flow"), _value(diagnosis, "total_head")
    for calculation in diagnosis.calculations:
        if calculation.name == "curve-position":
            found = {
                name: it.value for name, it in calculation.results.items() if not isinstance(it.value, str)
            }
            flow, head = (
                found.get(name) if it is None else it for name, it in (("flow", flow), ("head", head))
            )
    parts = [
        format_quantity(value, kind, system)
        for value, kind in ((flow, "flow"), (head, "head"))
        if value is not None
    ]
    caption = "The maker's curve" + (f", and the operating point: {' at '.join(parts)}." if parts else ".")
    return Drawing(pump_curve(case.curve, flow, head, system), caption, title="Pump curve")


def _value(diagnosis: Diagnosis, reading_id: str) -> float | None:
    return next((reading.value for reading in diagnosis.readings if reading.id == reading_id), None)
