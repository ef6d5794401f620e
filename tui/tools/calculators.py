"""The calculators: a list, and a worksheet made from each one's inputs."""

import re
from collections.abc import Sequence
from typing import TYPE_CHECKING

from textual.binding import Binding
from textual.content import Content
from textual.widgets import Input

from ...engine.bench.figures import inputs_from_case, on_curve
from ...engine.calc import Calculator, calculate_text, calculator, calculators, describe
from ...engine.calc.curve import Curve
from ...engine.calc.curve_text import curve_from_text
from ...engine.calc.reference import input_hint
from ...engine.records.register import Curve as StoredCurve
from ...engine.units import System
from ..form import Field, Values
from ..table import TableScreen
from ..tasks import work
from ..text import literal, stacked
from .worksheet import Worksheet, warnings

if TYPE_CHECKING:
    from ..app import CutwaterApp

_CURVE_CALCULATOR = "curve-position"
_VERDICT_STYLES = {"pass": "$text-success", "fail": "$text-error"}


class Calculators(TableScreen[Calculator]):
    """Every calculator."""

    HELP = "Type a word such as npsh, alignment or grease. Enter opens the calculator."
    COLUMNS = {"group": "Group", "title": "Calculator"}

    def __init__(self) -> None:
        super().__init__("Calculators")

    def fetch(self, typed: str) -> Sequence[Calculator]:
        return list(calculators().values())

    def findable_by(self, row: Calculator) -> str:
        return " ".join([row.name, row.group, row.title, *row.words])

    def detail(self, row: Calculator) -> Content:
        return literal(row.formula)

    def open_row(self, row: Calculator) -> None:
        self.app.push_screen(Calculate(row.name))


class Calculate(Worksheet):
    """One calculator. `curve` is a pump's curve on file, used while the curve's field is blank."""

    HELP = """
    Fill in the fields marked *, each with its unit; the line under the form
    says what a field takes. The answer follows as you type, with its
    verdict, warnings and working. Enter, Tab, Up and Down move between
    fields. A curve is a file's path, or points such as 0:120 400:104 800:56.
    """
    BINDINGS = [
        Binding("f2", "example", "Example", tooltip="Fill in the example"),
        Binding("f3", "clear", "Clear", tooltip="Clear the form"),
        Binding("f4", "from_case", "From the case", tooltip="Fill in the open case's readings and curve"),
    ]

    def __init__(self, name: str, curve: StoredCurve | None = None, from_case: bool = False) -> None:
        self._calculator, self._curve, self._from_case = calculator(name), curve, from_case
        super().__init__(self._calculator.title, self._fields(self.cutwater.system))

    def _fields(self, system: System) -> list[Field]:
        chosen = self._calculator
        return [
            Field(
                key,
                "* " * spec.required + spec.label,
                hint=input_hint(chosen, spec, system),
                suggestions=chosen.choices(key),
                is_path=spec.kind == "curve",
            )
            for key, spec in chosen.inputs.items()
        ]

    def on_mount(self) -> None:
        if self._from_case:
            self.action_from_case()
        elif self._curve:
            self._use(self._curve)

    def _use(self, curve: StoredCurve | None) -> None:
        self._curve = curve
        if curve:
            self.query_one("#curve", Input).placeholder = "the pump's curve on file"

    def reload(self) -> None:
        self.fields.describe(self._fields(self.cutwater.system))
        super().reload()

    def answer(self, values: Values) -> tuple[Content, Content]:
        chosen, system, stored = self._calculator, self.cutwater.system, None
        if typed := values.get("curve"):
            curve = curve_from_text(
                typed, values.get("curve_units", ""), values.get("curve_name", ""), system
            )
        else:
            stored = curve = Curve.from_dict(self._curve) if self._curve and "curve" in values else None
        self.on_curve = curve and on_curve(curve, None)
        given = {key for key, text in values.items() if text} | ({"curve"} if curve else set())
        missing = [spec.label for key, spec in chosen.inputs.items() if spec.required and key not in given]
        if missing or not any(values.values()):
            needs = f"Still needed: {'; '.join(missing)}." if missing else "Type the readings that you have."
            return literal(f"{needs} F2 fills in an example."), literal(f"\n{chosen.formula}", "dim")
        calculation = calculate_text(chosen.name, values, system, curve=stored)
        self.on_curve = curve and on_curve(curve, calculation)
        opening = []
        if verdict := calculation.verdict:
            style = _VERDICT_STYLES.get(verdict.status, "$text-warning")
            opening.append(literal(f"{verdict.status.upper()}: {verdict.text}", f"bold {style}"))
        working = describe(calculation.model_copy(update={"verdict": None, "warnings": []}), system)[1:]
        lines = (literal(line, "bold" * bool(re.match(r"\S", line))) for line in working)
        return stacked([*opening, *warnings(calculation.warnings)]), stacked(lines)

    def action_example(self) -> None:
        self.fill(self._calculator.example)

    def action_clear(self) -> None:
        self.fill({})

    @work
    async def action_from_case(self) -> None:
        app = self.cutwater
        interview = app.interview.conversation.interview
        known = await app.attempt(lambda: inputs_from_case(self._calculator, interview.diagnosis, app.system))
        self._use(interview.case.curve if "curve" in self._calculator.inputs else None)
        if not (known or self._curve):
            app.tell("The open case has no readings for this yet.")
        self.fill(self.fields.values | (known or {}) | ({"curve": ""} if self._curve else {}))


def case_curve(_: "CutwaterApp") -> Calculate:
    """The open case's pump on its curve."""
    return Calculate(_CURVE_CALCULATOR, from_case=True)


def pump_curve(_: "CutwaterApp", curve: StoredCurve) -> Calculate:
    """A registered pump's curve, ready for readings."""
    return Calculate(_CURVE_CALCULATOR, curve)
