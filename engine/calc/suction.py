"""NPSH and the rest of the suction side."""

import math

from ...knowledge.calc_schema import Option
from ...knowledge.errors import CutwaterError
from ..units import GRAVITY
from .gauges import bore_area, gauge_error, velocity_head
from .worksheet import Worksheet, at_most

# Water at 100 °C is a tenth of a per cent over one atmosphere; that is boiling, not impossible.
_JUST_BOILING = 1.005


def npsha(
    work: Worksheet,
    level: float,
    friction: float,
    inlet_loss: float,
    surface_pressure: float | Option,
    service: Option,
    npshr: float | None = None,
) -> None:
    """NPSH available, from the tank side."""
    available = _head_over_vapor(work, surface_pressure) + level - friction - inlet_loss
    work.result("npsha", "NPSH available", available, "head")
    judge_npsh(work, available, npshr, service)


def npsha_gauge(
    work: Worksheet,
    suction: float,
    gauge_height: float,
    service: Option,
    npshr: float | None = None,
    flow: float | None = None,
    suction_id: float | None = None,
    gauge_range: float | None = None,
    gauge_accuracy: float | None = None,
) -> None:
    """NPSH available, from a gauge at the pump's suction."""
    over_vapor = suction + work.atmosphere - work.liquid.vapor_pressure
    available = work.head_of(over_vapor) + gauge_height
    if flow is not None and suction_id:
        available += velocity_head(flow, suction_id)
    else:
        work.assume("Velocity head is left out, which errs low; flow and suction_id add it.")
    error = work.head_of(gauge_error(work, "suction", suction, gauge_range, gauge_accuracy))
    work.result("npsha", "NPSH available", available, "head")
    work.result("uncertainty", "Gauge error, ±", error, "head")
    if over_vapor < 0:
        work.warn(
            "The gauge reads below the vapor pressure: the liquid is boiling there, or a reading is wrong."
        )
    judge_npsh(work, available, npshr, service, error)


def npsh_margin(work: Worksheet, npsha: float, npshr: float, service: Option, uncertainty: float) -> None:
    """A known NPSHa against NPSHr and the margin that the service calls for."""
    judge_npsh(work, npsha, npshr, service, uncertainty)
    work.assume(
        "The texts differ on the margin: 3 ft or 10 % (Bachus), 2 to 3 ft (Walker), "
        "1.5 m or 10 % (course notes), a ratio of 1.1 to 2.5 (Evans)."
    )


def suction_lift(
    work: Worksheet,
    npshr: float,
    friction: float,
    inlet_loss: float,
    surface_pressure: float | Option,
    service: Option,
) -> None:
    """How far above the liquid a pump may stand."""
    at_breakdown = _head_over_vapor(work, surface_pressure) - friction - inlet_loss - npshr
    margin = _wanted_margin(work, npshr, service)
    lift = work.result("lift", "Highest suction lift, with margin", at_breakdown - margin, "head")
    work.result("lift_without_margin", "Lift at which NPSHa equals NPSHr", at_breakdown, "head")
    if lift < 0:
        work.warn(f"It cannot lift: the liquid must stand {work.show(-lift, 'head')} or more above the pump.")


def judge_npsh(
    work: Worksheet, available: float, required: float | None, service: Option, error: float = 0
) -> None:
    """Write down the margin and its verdict. A margin inside the gauge's error decides nothing."""
    if required is None:
        if available + error <= 0:
            work.judge("fail", "There is no NPSH: the liquid boils before it reaches the impeller.")
        elif available < error:
            work.judge(
                "undecided", "NPSHa is smaller than the gauge's error. Fit a gauge with a lower range."
            )
        return
    margin = work.result("margin", "Margin over NPSHr", available - required, "head")
    work.result("ratio", "NPSHa / NPSHr", available / required)
    wanted = work.result("required_margin", "Margin wanted", _wanted_margin(work, required, service), "head")
    shown, band, target = (work.show(value, "head") for value in (abs(margin), error, wanted))
    if abs(margin) < error:
        work.judge("undecided", f"NPSHa and NPSHr differ by {shown}, inside the gauge's error of ±{band}.")
    elif not at_most(required, available):
        work.judge("fail", f"NPSHa is {shown} short of NPSHr: expect cavitation.")
    elif not at_most(wanted, margin):
        work.judge("marginal", f"The margin of {shown} is less than the {target} wanted.")
    elif not at_most(wanted, margin - error):
        work.judge(
            "marginal", f"The margin of {shown} meets the {target} wanted only if the gauge reads true."
        )
    else:
        work.judge("pass", f"The margin of {shown} meets the {target} wanted.")


def _wanted_margin(work: Worksheet, required: float, service: Option) -> float:
    least = service.values["metres"] if "metres" in service.values else work.limit("npsh-margin")
    return max(least, (service.values["ratio"] - 1) * required)


def _head_over_vapor(work: Worksheet, surface_pressure: float | Option) -> float:
    if isinstance(surface_pressure, Option) and surface_pressure.name == "saturated":
        return 0.0
    surface = work.atmosphere + (0 if isinstance(surface_pressure, Option) else surface_pressure)
    vapor = work.liquid.vapor_pressure
    if vapor > surface * _JUST_BOILING:
        shown = [work.show(value, "pressure_absolute") for value in (vapor, surface)]
        raise CutwaterError(
            f"the liquid would boil away: its vapor pressure, {shown[0]}, is above the {shown[1]} on its "
            "surface; for a closed vessel give surface_pressure, or surface_pressure=saturated"
        )
    if vapor > surface:
        work.warn("The liquid is at its boiling point, so only its level gives NPSH.")
    return work.head_of(max(surface - vapor, 0))


def submergence(work: Worksheet, flow: float, bell_diameter: float, depth: float | None = None) -> None:
    """The depth of liquid over an inlet that keeps air-drawing vortices away."""
    velocity = flow / bore_area(bell_diameter)
    froude = velocity / math.sqrt(GRAVITY * bell_diameter)
    least = work.result("submergence", "Least submergence", bell_diameter * (1 + 2.3 * froude), "length")
    work.result("velocity", "Inlet velocity", velocity, "velocity")
    work.result("froude", "Froude number", froude)
    if velocity > work.limit("inlet-velocity"):
        work.warn(
            "The inlet velocity is above the usual range for this formula; a larger bell would lower it."
        )
    if depth is not None:
        work.result("margin", "Depth to spare", depth - least, "length")
        work.result("ratio", "Depth over the least", depth / least)
        if at_most(least, depth):
            work.judge("pass", "The inlet is deep enough.")
        else:
            work.judge(
                "fail", f"The inlet is {work.show(least - depth, 'length')} too shallow and may draw air."
            )


def acceleration_head(
    work: Worksheet,
    length: float,
    speed: float,
    pump: Option,
    k: float,
    velocity: float | None = None,
    flow: float | None = None,
    pipe_id: float | None = None,
) -> None:
    """The head that a reciprocating pump spends on starting and stopping its suction column."""
    if velocity is None:
        if flow is None or pipe_id is None:
            raise work.missing("velocity", "flow and pipe_id")
        velocity = flow / bore_area(pipe_id)
    work.result(
        "head", "Acceleration head", length * velocity * speed * pump.values["c"] / (k * GRAVITY), "head"
    )
    work.result("c", "Pump constant C", pump.values["c"])
    if not at_most(length, work.limit("acceleration-length")):
        work.warn("The formula treats the liquid as rigid, and is unreliable for a suction line this long.")
