"""Run a calculator from typed text or from SI values. Only its own module is imported."""

import importlib
import math
import re
from collections.abc import Mapping
from typing import Any

from ...knowledge.calc_schema import Input
from ...knowledge.errors import CutwaterError
from ..units import System, parse_quantity
from .catalogue import calculator, find_option, name_key, option
from .result import Calculation
from .worksheet import SURROUNDINGS, Worksheet

MAX_TEXT_LENGTH = 20_000
# Other inputs cannot be read without these: psia needs the site, and cP the liquid.
_READ_FIRST = (*SURROUNDINGS, "curve_units", "curve_name")
# No pump's figure comes near these in SI; past them the arithmetic itself would fail.
_LARGEST, _SMALLEST = 1e13, 1e-12
_PLACED_LEVEL = re.compile(r"(?i)([\d.][^a-z]{0,20}[a-z]{0,8}) (below|lift|above|flooded)(?: (?:the )?pump)?")


def calculate(name: str, system: System = "us", /, **values: Any) -> Calculation:
    """Run a calculator on SI values; None means not known. `system` sets the units of its sentences.

    A choice or liquid is given by name, a flag as a bool, and a curve as a `Curve` or as in `Case.curve`.
    """
    work = Worksheet(calculator(name), system)
    for key, value in values.items():
        spec = work.calculator.input(key)
        if value is not None:
            _enter(work, spec, value, typed=False)
    return _run(work)


def calculate_text(
    name: str, texts: Mapping[str, str], system: System = "us", *, curve: Any = None
) -> Calculation:
    """Run a calculator on inputs as typed, such as `{"suction": "10 inHg vac"}`. Blank means not known.

    `curve` is one that is already read, as `calculate` takes it.
    """
    work = Worksheet(calculator(name), system)
    given: dict[str, str] = {}
    for key, text in texts.items():
        spec = work.calculator.input(key)
        if spec.name in given:
            raise CutwaterError(f"{spec.name} is given twice")
        if text.strip():
            given[spec.name] = text.strip()
    first = [key for key in _READ_FIRST if key in given]
    for key in dict.fromkeys((*first, *given)):
        _enter(work, work.calculator.inputs[key], given[key], typed=True)
    if curve is not None:
        _enter(work, work.calculator.input("curve"), curve, typed=False)
    return _run(work)


def _run(work: Worksheet) -> Calculation:
    specs = work.calculator.inputs.values()
    if missing := [spec for spec in specs if spec.required and spec.name not in work.values]:
        wanted = ", ".join(f'{spec.name}="{spec.example}"' for spec in missing)
        raise CutwaterError(f"{work.calculator.name} needs more, for example: {wanted}")
    for spec in specs:
        if spec.default and spec.name not in work.values:
            value = _read(work, spec, spec.default, quiet=True)
            work.enter(spec, int(value) if spec.kind == "count" else value, assumed=True)
    module, _, function = work.calculator.function.partition(":")
    run = getattr(importlib.import_module(f".{module}", __package__), function)
    try:
        run(work, **{key: value for key, value in work.values.items() if key not in _READ_FIRST})
    except (OverflowError, ZeroDivisionError) as error:
        raise CutwaterError("these inputs are too far from any real pump to work with") from error
    return work.calculation()


def _enter(work: Worksheet, spec: Input, value: Any, *, typed: bool) -> None:
    try:
        if typed or isinstance(value, str):
            value = _read(work, spec, value)
        elif spec.kind == "curve":
            from .curve import Curve

            value = value if isinstance(value, Curve) else Curve.from_dict(value)
        if isinstance(value, int | float) and spec.kind != "flag":
            value = _checked(work, spec, value)
    except CutwaterError as error:
        raise CutwaterError(f"{spec.name}: {error}") from error
    work.enter(spec, value)


def _read(work: Worksheet, spec: Input, text: str, *, quiet: bool = False) -> Any:
    if len(text) > MAX_TEXT_LENGTH:
        raise CutwaterError(f"over the limit of {MAX_TEXT_LENGTH:,} characters")
    if spec.kind in ("text", "liquid"):
        return text
    if spec.kind == "flag":
        return option("flag", text).name == "yes"
    if spec.kind == "choice":
        return option(spec.options, text)
    if spec.kind == "curve":
        from .curve_text import curve_from_text

        units, select = (work.values.get(key, "") for key in ("curve_units", "curve_name"))
        return curve_from_text(text, units, select, work.system)
    if spec.options and name_key(text) and (chosen := find_option(spec.options, text)):
        return chosen
    if spec.name == "level" and (placed := _PLACED_LEVEL.fullmatch(text)):
        return _read(work, spec, placed[1]) * (-1 if placed[2].lower() in ("below", "lift") else 1)
    if spec.name == "altitude" and name_key(text) == "sealevel":
        return 0.0
    needs_density = spec.kind in ("viscosity", "head_loss")
    quantity = parse_quantity(
        text,
        "number" if spec.kind == "count" else spec.kind,
        work.system,
        atmosphere=work.air_pressure(),
        density=work.liquid.known_density() if needs_density else None,
    )
    if quantity.assumption and not quiet:
        work.assume(f"{spec.name}: {quantity.assumption}.")
    return quantity.value


def _checked(work: Worksheet, spec: Input, value: float) -> float:
    kind = "number" if spec.kind == "count" else spec.kind
    if not math.isfinite(value) or abs(value) > _LARGEST:
        raise CutwaterError("too large to be real")
    if spec.sign == "positive" and value < _SMALLEST:
        raise CutwaterError(f"must be above zero, not {work.show(value, kind)}")
    if spec.sign == "not_negative" and value < 0:
        raise CutwaterError(f"cannot be negative ({work.show(value, kind)})")
    for bound, word, side in ((spec.least, "under", -1), (spec.most, "over", 1)):
        if bound and side * (value - (edge := parse_quantity(bound, kind).value)) > 1e-9 * abs(edge):
            raise CutwaterError(f"cannot be {word} {work.show(edge, kind)}, and is {work.show(value, kind)}")
    if spec.kind == "pressure_gauge" and value < -work.air_pressure() - 1:
        raise CutwaterError(f"{work.show(value, kind)} is past a full vacuum")
    if spec.kind == "count" and value != int(value):
        raise CutwaterError(f"must be a whole number, not {value:g}")
    return int(value) if spec.kind == "count" else float(value)
