"""The page a calculator works on: its inputs, and the results, assumptions and warnings it writes down."""

import math
from functools import cached_property
from typing import Any, Literal

from ...knowledge.calc_schema import Input, Option
from ...knowledge.citations import limits
from ...knowledge.errors import CutwaterError
from ..units import GRAVITY, STANDARD_ATMOSPHERE, System, format_quantity, parse_quantity
from .catalogue import Calculator, lookup, option
from .liquid import Liquid
from .result import Calculation, Figure, Verdict

Status = Literal["pass", "marginal", "fail", "undecided"]
SURROUNDINGS = (
    "altitude",
    "atmosphere",
    "liquid",
    "temperature",
    "sg",
    "density",
    "vapor_pressure",
    "specific_heat",
    "viscosity",
)
"""Inputs that reach a calculator as `work.atmosphere` and `work.liquid`, in the order they must be read."""

_WORST_FIRST: tuple[Status, ...] = ("fail", "undecided", "marginal", "pass")


def at_most(value: float, limit: float) -> bool:
    """A reading right on its limit passes, whatever the units did to its last digit."""
    return value <= limit + 1e-9 * abs(limit)


class Worksheet:
    """One run of one calculator."""

    def __init__(self, calculator: Calculator, system: System) -> None:
        self.calculator = calculator
        self.system: System = system
        self.values: dict[str, Any] = {}
        self._inputs: dict[str, Figure] = {}
        self._results: dict[str, Figure] = {}
        self._verdicts: list[Verdict] = []
        self._assumptions: list[str] = []
        self._warnings: list[str] = []
        self._sources = calculator.source.split(";")

    def enter(self, spec: Input, value: Any, *, assumed: bool = False) -> None:
        """Write down an input."""
        self.values[spec.name] = value
        shown, kind = value, "number" if spec.kind == "count" else spec.kind
        if isinstance(value, Option):
            shown = value.label
            self.cite(value.source)
            self.assume(value.note)
        elif isinstance(value, bool):
            shown = "yes" if value else "no"
        elif spec.kind == "curve":
            shown = f"{len(value.flow)} points to {self.show(value.flow[-1], 'flow')}"
            self._assumptions += value.notes
        kind = "text" if isinstance(shown, str) else kind
        self._inputs[spec.name] = Figure(
            name=spec.name, label=spec.label, value=shown, kind=kind, assumed=assumed
        )

    def typical(self, name: str, given: float | None = None) -> float:
        """`given` if there is one, else the input's typical value, marked as assumed."""
        if given is not None:
            return given
        spec = self.calculator.inputs[name]
        self.enter(spec, parse_quantity(spec.typical, spec.kind).value, assumed=True)
        return self.values[name]

    def typical_option(self, name: str) -> Option:
        """An input's typical choice, marked as assumed."""
        spec = self.calculator.inputs[name]
        self.enter(spec, option(spec.options, spec.typical), assumed=True)
        return self.values[name]

    def missing(self, *ways: str) -> CutwaterError:
        """The error for a sum that needs one of several inputs."""
        return CutwaterError(f"{self.calculator.name} needs {', or '.join(ways)}")

    def air_pressure(self) -> float:
        """As given, else the 1976 standard atmosphere at the altitude given, else at sea level."""
        if "atmosphere" in self.values:
            return self.values["atmosphere"]
        altitude = self.values.get("altitude", 0.0)
        geopotential = altitude / (1 + altitude / 6_356_766)
        return STANDARD_ATMOSPHERE * (1 - 0.0065 * geopotential / 288.15) ** 5.255876

    @cached_property
    def atmosphere(self) -> float:
        """The air pressure, noted among the assumptions unless it was given."""
        if "atmosphere" not in self.values:
            where = "that altitude" if "altitude" in self.values else "sea level"
            self.assume(
                f"Standard atmosphere at {where}: {self.show(self.air_pressure(), 'pressure_absolute')}."
            )
        elif "altitude" in self.values:
            self.assume("The atmosphere given is used, not the altitude.")
        return self.air_pressure()

    @cached_property
    def liquid(self) -> Liquid:
        """The pumped liquid; each property is noted when it is first used."""
        return Liquid(self)

    def head_of(self, pressure: float) -> float:
        """A pressure as head of the pumped liquid."""
        return pressure / (self.liquid.density * GRAVITY)

    def pressure_of(self, head: float) -> float:
        """A head of the pumped liquid as pressure."""
        return head * self.liquid.density * GRAVITY

    def limit(self, name: str) -> float:
        """A limit from the reference shelf, in SI, with its source cited."""
        limit = limits()[name]
        self.cite(limit.source)
        return parse_quantity(limit.value, limit.kind).value

    def table(self, name: str) -> list[dict[str, float]]:
        """The rows of a table, with its source cited."""
        found = lookup(name)
        self.cite(found.source)
        return [dict(zip(found.columns, row, strict=True)) for row in found.rows]

    def show(self, value: float, kind: str) -> str:
        """A value as it should read in a sentence."""
        return format_quantity(value, kind, self.system)

    def result(
        self, name: str, label: str, value: float, kind: str = "number", *, first: bool = False
    ) -> float:
        """Write down a result, and hand it back. `first` puts it at the top."""
        if not math.isfinite(value):
            raise OverflowError(name)
        self._write(Figure(name=name, label=label, value=value, kind=kind), first)
        return value

    def word(self, name: str, label: str, text: str, *, first: bool = False) -> None:
        """Write down a result that is a word, not a number."""
        self._write(Figure(name=name, label=label, value=text, kind="text"), first)

    def _write(self, figure: Figure, first: bool) -> None:
        added = {figure.name: figure}
        self._results = added | self._results if first else self._results | added

    def judge(self, status: Status, text: str) -> None:
        """Add to the verdict; the worst status stands."""
        self._verdicts.append(Verdict(status=status, text=text))

    def judge_against(self, what: str, value: float, limit: float, kind: str, advice: str = "") -> None:
        """Pass or fail a figure that must not exceed `limit`."""
        within = at_most(value, limit)
        text = f"{what} of {self.show(value, kind)} is {'within' if within else 'over'} the limit of"
        text += f" {self.show(limit, kind)}."
        self.judge("pass" if within else "fail", text if within else f"{text} {advice}".strip())

    def assume(self, text: str) -> None:
        """State something taken for granted."""
        self._assumptions.append(text)

    def warn(self, text: str) -> None:
        """Say that the sum is outside its range, or that acting on it needs care."""
        self._warnings.append(text)

    def cite(self, reference: str) -> None:
        """Add a source, as `cite` in knowledge.citations takes it."""
        self._sources += reference.split(";")

    def calculation(self) -> Calculation:
        """Everything written down."""
        verdicts = sorted(self._verdicts, key=lambda verdict: _WORST_FIRST.index(verdict.status))
        text = " ".join(_distinct([verdict.text for verdict in verdicts]))
        return Calculation(
            name=self.calculator.name,
            title=self.calculator.title,
            formula=self.calculator.formula,
            inputs=[self._inputs[name] for name in self.calculator.inputs if name in self._inputs],
            results=self._results,
            verdict=Verdict(status=verdicts[0].status, text=text) if verdicts else None,
            assumptions=_distinct([*self._assumptions, *self.calculator.assumes]),
            warnings=_distinct(self._warnings),
            sources=_distinct(self._sources),
        )


def _distinct(texts: list[str]) -> list[str]:
    return list(dict.fromkeys(text.strip() for text in texts if text.strip()))
