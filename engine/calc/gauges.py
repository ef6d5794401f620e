"""Pressure, head, and what gauges say."""

import math

from ...knowledge.errors import CutwaterError
from ..units import GRAVITY, WATER_DENSITY
from .worksheet import Worksheet, at_most


def bore_area(diameter: float) -> float:
    """The area of a circle."""
    return math.pi * diameter**2 / 4


def velocity_head(flow: float, bore: float) -> float:
    """V²/2g for a flow through a bore."""
    return (flow / bore_area(bore)) ** 2 / (2 * GRAVITY)


def gauge_error(
    work: Worksheet, which: str, reading: float, scale: float | None, accuracy: float | None
) -> float:
    """How far out a gauge may read, in Pa. Its accuracy is a share of full scale, not of the reading."""
    if scale is None:
        scale = max(2 * abs(reading), work.limit("gauge-least-range"))
        work.assume(f"The {which} gauge is taken to have a range of {work.show(scale, 'pressure')}.")
    elif not at_most(reading, scale):
        work.warn(f"The {which} reading is past the end of its gauge; do not trust it.")
    return scale * work.typical("gauge_accuracy", accuracy)


def liquid(work: Worksheet) -> None:
    """A liquid's properties at a temperature."""
    found = work.liquid.looked_up
    work.result("vapor_pressure", "Vapor pressure", found.vapor_pressure, "pressure_absolute")
    work.result(
        "vapor_head", "Vapor pressure as head", found.vapor_pressure / (found.density * GRAVITY), "head"
    )
    work.result("sg", "Specific gravity", found.density / WATER_DENSITY)
    work.result("density", "Density", found.density, "density")
    work.result("viscosity", "Viscosity", found.viscosity * found.density, "dynamic_viscosity")
    work.result("kinematic_viscosity", "Kinematic viscosity", found.viscosity, "viscosity")
    work.result("specific_heat", "Specific heat", found.specific_heat, "specific_heat")
    if found.vapor_pressure > work.air_pressure():
        work.warn(
            "At this temperature it boils in an open tank; these figures are for liquid under pressure."
        )


def atmosphere(work: Worksheet) -> None:
    """Air pressure at an altitude."""
    pressure = work.result("pressure", "Atmospheric pressure", work.air_pressure(), "pressure_absolute")
    work.result("head", "As head of the liquid", work.head_of(pressure), "head")
    if (boils := work.liquid.boiling_point(pressure)) is not None:
        work.result("boiling_point", f"Boiling point of {work.liquid.data.label}", boils, "temperature")


def head(work: Worksheet, pressure: float | None = None, head: float | None = None) -> None:
    """Pressure as head, or head as pressure."""
    if pressure is not None and head is not None:
        raise CutwaterError("give pressure or head, not both")
    if pressure is not None:
        work.result("head", "Head", work.head_of(pressure), "head")
    elif head is not None:
        work.result("pressure", "Pressure", work.pressure_of(head), "pressure")
    else:
        raise work.missing("pressure", "head")


def head_from_gauges(
    work: Worksheet,
    suction: float,
    discharge: float,
    flow: float | None = None,
    suction_id: float | None = None,
    discharge_id: float | None = None,
    suction_gauge_height: float = 0,
    discharge_gauge_height: float = 0,
    suction_gauge_range: float | None = None,
    discharge_gauge_range: float | None = None,
    gauge_accuracy: float | None = None,
) -> tuple[float, float]:
    """The pump's total head, and how far out the two gauges could put it."""
    total = work.head_of(discharge - suction) + discharge_gauge_height - suction_gauge_height
    if flow is not None and suction_id and discharge_id:
        total += velocity_head(flow, discharge_id) - velocity_head(flow, suction_id)
    elif suction_id or discharge_id:
        work.warn("Velocity head is left out: it needs flow, suction_id and discharge_id together.")
    else:
        work.assume("Velocity head is left out, as if both pipes were the same size.")
    error = gauge_error(work, "suction", suction, suction_gauge_range, gauge_accuracy)
    error += gauge_error(work, "discharge", discharge, discharge_gauge_range, gauge_accuracy)
    if total <= 0:
        work.warn("The pump shows no head. It is stopped or has lost prime, or the readings are swapped.")
    return total, work.head_of(error)


def total_head(work: Worksheet, suction: float, discharge: float, **gauges: float) -> None:
    """Total head from the suction and discharge gauges."""
    total, error = head_from_gauges(work, suction, discharge, **gauges)
    work.result("head", "Total head", total, "head")
    work.result("uncertainty", "Gauge error, ±", error, "head")
    work.result("differential", "Differential pressure", discharge - suction, "pressure_difference")


def gauge_friction(
    work: Worksheet,
    discharge_running: float,
    discharge_off: float,
    suction_running: float,
    suction_off: float,
) -> None:
    """A system's losses, from the drop along each line with the pump running and stopped."""
    discharge = work.head_of(discharge_running - discharge_off)
    suction = work.head_of(suction_running - suction_off)
    work.result("loss", "Friction and velocity head", discharge + suction, "head")
    work.result("discharge_loss", "In the discharge line", discharge, "head")
    work.result("suction_loss", "In the suction line", suction, "head")
    if min(discharge, suction) < 0:
        work.warn(
            "A line shows less drop running than stopped. Friction cannot be negative: check the gauges."
        )


def strainer(
    work: Worksheet,
    upstream: float | None = None,
    downstream: float | None = None,
    differential: float | None = None,
    clean: float = 0,
    flow: float | None = None,
    clean_flow: float | None = None,
    gauge_range: float | None = None,
    gauge_accuracy: float | None = None,
) -> None:
    """The drop across a suction strainer, and the NPSH that it costs."""
    error = 0.0
    if differential is None:
        if upstream is None or downstream is None:
            raise work.missing("differential", "upstream and downstream")
        differential = upstream - downstream
        error = 2 * gauge_error(work, "strainer", max(upstream, downstream), gauge_range, gauge_accuracy)
        if differential < -error:
            raise CutwaterError("downstream reads above upstream; a strainer cannot add pressure")
    if flow is not None and clean_flow:
        clean *= (flow / clean_flow) ** 2
    work.result("differential", "Pressure drop", differential, "pressure_difference")
    work.result("loss", "NPSH lost", work.head_of(differential), "head")
    work.result("uncertainty", "Gauge error, ±", error, "pressure_difference")
    limit = clean + work.limit("strainer-rise")
    work.result("ratio", "Ratio to its limit", differential / limit)
    if abs(differential - limit) < error:
        work.judge(
            "undecided", "The drop is within the gauges' error of its limit. Use one gauge on both taps."
        )
    else:
        work.judge_against(
            "A drop", differential, limit, "pressure_difference", "Isolate and clean the strainer."
        )
