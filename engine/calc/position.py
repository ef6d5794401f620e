"""Place a running pump on its curve."""

from collections.abc import Callable
from typing import NamedTuple

from ..units import WATER_DENSITY
from .catalogue import option
from .curve import Curve
from .duty import adjusted_curve, judge_region
from .gauges import gauge_error, head_from_gauges, velocity_head
from .power import motor_output
from .solve import last_crossing
from .worksheet import Worksheet

_CURVE_CHANGES = ("speed", "curve_speed", "diameter", "curve_diameter")
_MOTOR = ("current", "voltage", "power_factor", "motor_efficiency", "rated_current", "rated_power")
# How far past its last point a curve is followed.
_REACH = 1.25


class _Band(NamedTuple):
    """A figure, and the least and most that it could be."""

    value: float
    low: float
    high: float


def curve_position(
    work: Worksheet,
    curve: Curve,
    head: float | None = None,
    suction: float | None = None,
    discharge: float | None = None,
    flow: float | None = None,
    shaft_power: float | None = None,
    bep_flow: float | None = None,
    **more: float,
) -> None:
    """Left of BEP, right of it or below the curve, and which head-and-power signature that is."""
    curve, bep_flow = adjusted_curve(
        work, curve, bep_flow, **{key: more.pop(key) for key in _CURVE_CHANGES if key in more}
    )
    power = _power(work, shaft_power, {key: more.pop(key) for key in _MOTOR if key in more})
    heads = _head(work, head, suction, discharge, flow, more)
    flows, flow_from = _flow(work, curve, flow, heads, power)
    work.result(
        "flow", "Flow" if flow_from == "meter" else f"Flow, from the {flow_from}", flows.value, "flow"
    )
    work.result("flow_low", "Flow, at least", flows.low, "flow")
    work.result("flow_high", "Flow, at most", flows.high, "flow")
    if flows.value > curve.flow[-1] * 1.001:
        work.warn("This is past the end of the maker's curve, which has been extended.")
    head_state = _compare(work, "head", heads, curve.head_at, flows, flow_from != "head")
    power_state = "unknown"
    if curve.power_at(0) is not None:
        sg = work.liquid.density / WATER_DENSITY
        power_state = _compare(
            work, "power", power, lambda q: sg * (curve.power_at(q) or 0), flows, flow_from != "power"
        )
    starved = _short_of_npsh(work, curve, suction, flows.value, more)
    side = "unknown"
    if bep_flow:
        work.result("bep_flow", "Flow at BEP", bep_flow, "flow")
        side = judge_region(work, *(q / bep_flow for q in flows))
    else:
        work.judge(
            "undecided", "The curve does not show its best efficiency; give bep_flow to place the pump."
        )
    _signature(work, head_state, power_state, starved)
    work.word("position", "Position", {"low": "below", "high": "above"}.get(head_state, side), first=True)


def _head(
    work: Worksheet,
    head: float | None,
    suction: float | None,
    discharge: float | None,
    flow: float | None,
    gauges: dict[str, float],
) -> _Band | None:
    if head is not None:
        error = head * work.limit("head-error")
    elif suction is not None and discharge is not None:
        head, error = head_from_gauges(work, suction, discharge, flow, **gauges)
    elif discharge is not None:
        raise work.missing("suction as well as discharge: the head is their difference")
    else:
        return None
    work.result("head", "Total head", head, "head")
    work.result("uncertainty", "Gauge error, ±", error, "head")
    error += abs(head) * work.limit("curve-tolerance")
    return _Band(head, head - error, head + error)


def _power(work: Worksheet, shaft_power: float | None, motor: dict[str, float]) -> _Band | None:
    share = work.limit("power-error")
    if shaft_power is None:
        if "current" not in motor:
            return None
        shaft_power, share = motor_output(work, **motor), work.limit("current-power-error")
    work.result("power", "Shaft power", shaft_power, "power")
    return _Band(shaft_power, shaft_power * (1 - share), shaft_power * (1 + share))


def _flow(
    work: Worksheet, curve: Curve, flow: float | None, head: _Band | None, power: _Band | None
) -> tuple[_Band, str]:
    """The flow, and what gave it: the meter, the head or the power."""
    if flow is not None:
        share = work.limit("flow-error")
        return _Band(flow, flow * (1 - share), flow * (1 + share)), "meter"
    end = curve.flow[-1] * _REACH
    by_head = _read_across(curve.head_at, head, end) if head else None
    by_power = None
    if power and (curve.power_at(curve.flow[-1]) or 0) > 1.15 * (curve.power_at(0) or 0):
        sg = work.liquid.density / WATER_DENSITY
        by_power = _read_across(lambda q: sg * (curve.power_at(q) or 0), power, end)
    elif power:
        work.warn("The curve's power is missing or too flat to give the flow.")
    if by_head and by_power:
        low, high = max(by_head.low, by_power.low), min(by_head.high, by_power.high)
        if low > high or (by_head.low == end) != (by_power.low == end):
            work.warn(
                "Head and power point to different flows, so the pump is off its curve. Measure the flow."
            )
            return by_power, "power"
        work.warn("Without a flow reading, a worn pump can pass for a sound one at a higher flow.")
        return _Band(min(max(by_head.value, low), high), low, high), "head and power"
    if by_head:
        work.warn(
            "The flow is read from the head, which assumes a sound pump; a worn one moves less than this."
        )
        return by_head, "head"
    if by_power:
        return by_power, "power"
    raise work.missing("suction and discharge", "head", "flow", "power with a curve that shows it")


def _read_across(line: Callable[[float], float], reading: _Band, end: float) -> _Band:
    """The flows at which a line of the curve lies inside a reading's band."""

    def flow_at(value: float) -> float:
        found = last_crossing(lambda q: line(q) - value, 0, end)
        return found if found is not None else min((0.0, end), key=lambda q: abs(line(q) - value))

    flows = [flow_at(value) for value in reading]
    flows += [q for q in (0.0, end) if reading.low <= line(q) <= reading.high]
    return _Band(flows[0], min(flows), max(flows))


def _compare(
    work: Worksheet,
    name: str,
    reading: _Band | None,
    line: Callable[[float], float],
    flows: _Band,
    independent: bool,
) -> str:
    """Low, normal or high against the curve. A reading that gave the flow can only be off its ends."""
    expected = work.result(f"curve_{name}", f"{name.title()} on the curve", line(flows.value), name)
    if reading is None:
        return "unknown"
    if expected > 0 and independent:
        work.result(f"{name}_ratio", f"{name.title()} over the curve's", reading.value / expected)
    possible = [line(q) for q in flows]
    if reading.high < min(possible):
        return "low"
    if reading.low > max(possible):
        return "high"
    return "normal" if independent else "unknown"


def _short_of_npsh(
    work: Worksheet, curve: Curve, suction: float | None, flow: float, gauges: dict[str, float]
) -> bool:
    required = curve.npshr_at(flow)
    if required is None:
        return False
    work.result("npshr", "NPSHr on the curve", required, "head")
    if suction is None or not work.liquid.has_vapor_pressure:
        return False
    vapor = work.liquid.vapor_pressure if work.liquid.described else work.liquid.looked_up.vapor_pressure
    available = work.head_of(suction + work.atmosphere - vapor)
    available += gauges.get("suction_gauge_height", 0)
    if "suction_id" in gauges:
        available += velocity_head(flow, gauges["suction_id"])
    scale, accuracy = gauges.get("suction_gauge_range"), gauges.get("gauge_accuracy")
    error = work.head_of(gauge_error(work, "suction", suction, scale, accuracy))
    if not work.liquid.described:
        # A shortage with cold liquid is a shortage at any temperature, but a margin proves nothing.
        if available - required >= error:
            work.assume("The NPSH margin is not judged, since no temperature was given.")
            return False
        work.assume("NPSHa is worked out for a cold liquid; a warmer one has less.")
    work.result("npsha", "NPSH available", available, "head")
    margin = work.result("npsh_margin", "Margin over NPSHr", available - required, "head")
    work.result("npsh_uncertainty", "Suction gauge error, ±", error, "head")
    if margin < -error:
        work.judge("fail", f"NPSHa is {work.show(-margin, 'head')} short of NPSHr.")
    elif margin < error:
        work.judge("undecided", "The NPSH margin is inside the suction gauge's error.")
    return margin < error


def _signature(work: Worksheet, head: str, power: str, starved: bool) -> None:
    found = option(
        "signature", "starved-suction" if starved and head == "low" else f"head {head} power {power}"
    )
    work.word("head_state", "Head against the curve", head)
    work.word("power_state", "Power against the curve", power)
    work.word("signature", "Signature", found.name, first=True)
    work.cite(found.source)
    if {head, power} & {"low", "high"}:
        work.judge("fail", f"{found.label} {found.note}")
    elif head == "normal":
        work.judge("pass", found.label)
