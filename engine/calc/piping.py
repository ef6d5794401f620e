"""Pipe sizes, friction, and the head that a system asks for."""

import math
import re
from typing import Any, cast

from ...knowledge.calc_schema import Option
from ...knowledge.errors import CutwaterError
from ..units import parse_quantity
from .catalogue import find_option, option
from .gauges import bore_area, velocity_head
from .worksheet import Worksheet

_PIPE = re.compile(
    r"(?:(?P<dn>dn)|nps)? ?(?P<size>.+?)[ ,]*"
    r"(?:(?:schedule|sched|sch)\.? ?(?P<schedule>\w+)|(?P<weight>std|xxs|xs))?",
    re.IGNORECASE,
)
_FITTING = re.compile(r"(?:(?P<count>\d{1,4})(?: ?[x×*] ?| ))?(?P<name>.+?)(?: ?[:x×*] ?(?P<after>\d{1,4}))?")
_LAMINAR_BELOW, _TURBULENT_ABOVE = 2040, 4000
_INCH = 0.0254


def pipe_size(work: Worksheet, pipe: str, schedule: str | None = None, flow: float | None = None) -> None:
    """The bore of a pipe of nominal size and schedule."""
    bore, outside, wall = _dimensions(work, pipe, schedule)
    work.result("pipe_id", "Inside diameter", bore, "length")
    work.result("outside_diameter", "Outside diameter", outside, "length")
    work.result("wall", "Wall", wall, "length")
    if flow is not None:
        work.result("velocity", "Velocity", flow / bore_area(bore), "velocity")


def _dimensions(work: Worksheet, pipe: str, schedule: str | None) -> tuple[float, float, float]:
    from fluids.piping import nearest_pipe

    parts = _PIPE.fullmatch(" ".join(pipe[:60].split()))
    try:
        if parts is None:
            raise CutwaterError("no size")
        size = parse_quantity(parts["size"] + " mm" * bool(parts["dn"]), "length", "us")
    except CutwaterError as error:
        raise CutwaterError(f"pipe: cannot read {pipe[:60]!r}; write it like 4 in sch 40 or DN100") from error
    inches = round(size.value / _INCH, 3)
    if size.unit != "in":
        millimetres = round(size.value * 1000)
        by_dn = {row["dn"]: row["inches"] for row in work.table("nominal-pipe-sizes")}
        inches = by_dn.get(millimetres, millimetres / 25)
    schedule = schedule or parts["schedule"] or parts["weight"]
    if not schedule:
        work.assume("The pipe is taken to be schedule 40.")
    schedule = re.sub(r"^SCH[A-Z.]* ?", "", (schedule or "40").upper())
    try:
        # The library's hints allow only whole sizes, though its tables hold the fractional ones.
        _, bore, outside, wall = nearest_pipe(NPS=cast(int, inches), schedule=schedule)
    except ValueError as error:
        raise CutwaterError(
            f"pipe: no {pipe[:60]!r} in schedule {schedule[:20]}; give pipe_id instead"
        ) from error
    work.cite("fluids")
    return bore, outside, wall


def _bore(work: Worksheet, pipe_id: float | None, pipe: str | None, schedule: str | None) -> float:
    if pipe_id and pipe:
        raise CutwaterError("give pipe_id or pipe, not both")
    if pipe:
        return work.result("pipe_id", "Inside diameter", _dimensions(work, pipe, schedule)[0], "length")
    if pipe_id is None:
        raise work.missing("pipe_id", "pipe")
    return pipe_id


def _fittings_k(work: Worksheet, fittings: str, bore: float) -> float:
    """The resistance of a list such as `4 elbows, gate valve`."""
    # Crane's method: a fitting's K is a multiple of clean steel pipe's fully turbulent friction factor.
    turbulent = 0.25 / math.log10(min(4.6e-5 / (3.7 * bore), 0.1)) ** 2
    total = 0.0
    for text in filter(None, (" ".join(part.lower().split()) for part in re.split("[,;+]", fittings))):
        parts = _FITTING.fullmatch(text[:80])
        count, name = 1, text
        if parts and not find_option("fitting", text.removesuffix("s")):
            count, name = int(parts["count"] or parts["after"] or 1), parts["name"]
        fitting = find_option("fitting", name.removesuffix("s")) or option("fitting", name)
        work.cite(fitting.source)
        total += count * (fitting.values.get("k", 0) + fitting.values.get("diameters", 0) * turbulent)
    return work.result("fittings_k", "K of the named fittings", total)


def pipe_friction(
    work: Worksheet,
    flow: float,
    length: float,
    k: float,
    material: Option,
    pipe_id: float | None = None,
    pipe: str | None = None,
    schedule: str | None = None,
    fittings: str | None = None,
    roughness: float | None = None,
) -> float:
    """The head lost in a pipe and its fittings, by Darcy and Colebrook."""
    from fluids.friction import friction_factor

    bore = _bore(work, pipe_id, pipe, schedule)
    roughness = material.values["roughness_mm"] / 1000 if roughness is None else roughness
    if roughness > bore / 2:
        raise CutwaterError("roughness: more than the pipe's radius")
    velocity = work.result("velocity", "Velocity", flow / bore_area(bore), "velocity")
    reynolds = work.result("reynolds", "Reynolds number", velocity * bore / work.liquid.viscosity)
    factor = work.result(
        "friction_factor", "Darcy factor", friction_factor(reynolds, roughness / bore) if flow else 0
    )
    k += _fittings_k(work, fittings, bore) if fittings else 0
    loss = work.result(
        "loss", "Friction loss", (factor * length / bore + k) * velocity_head(flow, bore), "head", first=True
    )
    work.result("pressure_drop", "As a pressure drop", work.pressure_of(loss), "pressure_difference")
    if _LAMINAR_BELOW <= reynolds < _TURBULENT_ABOVE:
        work.warn("The flow is between laminar and turbulent, so the loss is uncertain.")
    if 0 < reynolds < _LAMINAR_BELOW and k:
        work.warn("In laminar flow, fittings lose more than their usual K says.")
    if velocity > work.limit("pipe-velocity"):
        work.warn("The velocity is high for pump piping: expect noise, erosion and water hammer.")
    return loss


def hazen_williams(
    work: Worksheet,
    flow: float,
    length: float,
    material: Option,
    pipe_id: float | None = None,
    pipe: str | None = None,
    schedule: str | None = None,
    c: float | None = None,
) -> None:
    """The head that cold water loses in a pipe."""
    bore = _bore(work, pipe_id, pipe, schedule)
    c = c or material.values["hazen_williams"]
    work.result("loss", "Friction loss", 10.67 * length * (flow / c) ** 1.852 / bore**4.8704, "head")
    velocity = work.result("velocity", "Velocity", flow / bore_area(bore), "velocity")
    work.result("c", "C factor", c)
    if velocity > work.limit("hazen-williams-velocity") or bore < work.limit("hazen-williams-bore"):
        work.warn("The pipe is too small or the flow too fast for this formula; use `calc friction`.")


def system_head(
    work: Worksheet,
    static_head: float,
    source_pressure: float,
    destination_pressure: float,
    friction: float | None = None,
    **line: Any,
) -> None:
    """The total head that a system asks of its pump."""
    if friction is None:
        if not {"flow", "length"} <= line.keys():
            raise work.missing("friction", "flow, length and the pipe")
        friction = pipe_friction(work, **line)
    pressure = work.head_of(destination_pressure - source_pressure)
    work.result("head", "Total system head", static_head + pressure + friction, "head", first=True)
    work.result("pressure_head", "Pressure head", pressure, "head")
    if static_head + pressure + friction <= 0:
        work.warn("The liquid would flow at this rate with no pump.")
