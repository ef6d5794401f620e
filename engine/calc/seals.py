"""Mechanical seals and packing."""

from ...knowledge.calc_schema import Option
from ...knowledge.errors import CutwaterError
from .gauges import gauge_error
from .worksheet import Worksheet, at_most

_INCH = 0.0254


def seal_chamber(work: Worksheet, suction: float, discharge: float, impeller: Option) -> None:
    """The pressure that the seal sees."""
    pressure = _chamber_pressure(suction, discharge, impeller)
    work.result("pressure", "Seal chamber pressure", pressure, "pressure_gauge")
    if pressure < 0:
        work.warn("The chamber is under vacuum: a single seal or packing can draw air and run dry.")


def _chamber_pressure(suction: float, discharge: float, impeller: Option) -> float:
    if discharge < suction:
        raise CutwaterError("discharge is below suction; the readings may be swapped")
    return suction + impeller.values["k"] * (discharge - suction)


def vapor_margin(
    work: Worksheet,
    chamber_pressure: float | None = None,
    suction: float | None = None,
    discharge: float | None = None,
    impeller: Option | None = None,
    gauge_range: float | None = None,
    gauge_accuracy: float | None = None,
) -> None:
    """How far the liquid in the seal chamber is from flashing."""
    if not work.liquid.described:
        raise work.missing("temperature", "vapor_pressure")
    if chamber_pressure is None:
        if suction is None or discharge is None:
            raise work.missing("chamber_pressure", "suction and discharge")
        chamber_pressure = _chamber_pressure(suction, discharge, impeller or work.typical_option("impeller"))
        work.result("pressure", "Seal chamber pressure, estimated", chamber_pressure, "pressure_gauge")
    absolute, vapor = chamber_pressure + work.atmosphere, work.liquid.vapor_pressure
    margin = work.result("margin", "Above vapor pressure by", absolute - vapor, "pressure_difference")
    error = gauge_error(work, "chamber", chamber_pressure, gauge_range, gauge_accuracy)
    work.result("uncertainty", "Gauge error, ±", error, "pressure_difference")
    ratio = work.result("ratio", "Chamber over vapor pressure, absolute", absolute / max(vapor, 1e-3))
    if (boils := work.liquid.boiling_point(absolute)) is not None:
        below = boils - work.liquid.temperature
        work.result("temperature_margin", "Below boiling by", below, "temperature_difference")
    if abs(margin) < error:
        work.judge("undecided", "The margin is inside the gauge's error; the liquid may be flashing.")
    elif margin <= 0:
        work.judge("fail", "The liquid flashes in the chamber, so the faces run dry.")
    elif at_most(work.limit("seal-vapor-margin"), margin) or at_most(work.limit("seal-vapor-ratio"), ratio):
        work.judge("pass", "There is enough margin to keep liquid between the faces.")
    else:
        work.judge(
            "marginal", "Face heat can flash the liquid. Cool the flush or raise the chamber pressure."
        )


def balance_ratio(
    work: Worksheet,
    outside_diameter: float,
    inside_diameter: float,
    balance_diameter: float,
    pressure_inside: bool,
) -> None:
    """The share of the sealed pressure that closes the faces."""
    if inside_diameter >= outside_diameter:
        raise CutwaterError("inside_diameter must be smaller than outside_diameter")
    outer, inner, balance = outside_diameter**2, inside_diameter**2, balance_diameter**2
    closing = balance - inner if pressure_inside else outer - balance
    ratio = work.result("ratio", "Balance ratio", closing / (outer - inner))
    work.word("design", "Design", "balanced" if ratio < 1 else "unbalanced")
    if not at_most(work.limit("balance-low"), ratio):
        work.judge("fail", "So little closing force lets pressure blow the faces open.")
    elif at_most(ratio, work.limit("balance-high")):
        work.judge("pass", "This is in the usual range for a balanced seal.")
    else:
        work.judge(
            "marginal", "The faces are heavily loaded: fit only for low pressure and a good lubricant."
        )


def barrier_pressure(
    work: Worksheet, chamber_pressure: float, plan: Option, barrier: float | None = None
) -> None:
    """The least barrier pressure for a dual seal."""
    wanted = plan.values["margin_kpa"] * 1e3 if plan.values else work.limit("barrier-margin")
    work.result(
        "minimum_pressure", "Least barrier pressure", max(chamber_pressure, 0) + wanted, "pressure_gauge"
    )
    if barrier is None:
        return
    margin = work.result(
        "margin", "Barrier above the chamber by", barrier - chamber_pressure, "pressure_difference"
    )
    if margin <= 0:
        work.judge("fail", "The pressure is reversed: product can enter the barrier and open the inner seal.")
    elif at_most(max(chamber_pressure, 0) + wanted, barrier):
        work.judge("pass", "The barrier is high enough.")
    else:
        work.judge("marginal", f"The barrier should be {work.show(wanted, 'pressure_difference')} above it.")


def packing_leak(work: Worksheet, diameter: float, drops: float | None = None) -> None:
    """The leak that packing needs to stay cool."""
    wanted = work.limit("packing-drops") * diameter / _INCH
    work.result("drops_per_minute", "Drops a minute", wanted)
    if drops is None:
        return
    ratio = work.result("ratio", "Counted over wanted", drops / wanted)
    if ratio < work.limit("packing-too-dry"):
        work.judge("fail", "Too dry: the packing will burn and score the sleeve. Ease the gland.")
    elif ratio > work.limit("packing-too-wet"):
        work.judge(
            "marginal", "More than it needs. Tighten the gland a sixth of a turn, then wait 15 minutes."
        )
    elif ratio < 0.5:
        work.judge("pass", "Well under the rule of thumb, but enough if the gland stays cool.")
    else:
        work.judge("pass", "The leak is about right.")
