"""Where pump curves meet a system curve."""

from collections.abc import Callable

from ...knowledge.errors import CutwaterError
from .curve import Curve
from .duty import read_off, warn_of_scaling
from .solve import crossing, last_crossing
from .worksheet import Worksheet

# Far enough past its last point for any falling curve to meet the system.
_REACH = 3


def _system(static_head: float, friction: float, at_flow: float) -> Callable[[float], float]:
    return lambda flow: static_head + friction * (flow / at_flow) ** 2


def _flow_against(curve: Curve, head: Callable[[float], float]) -> float | None:
    return last_crossing(lambda q: curve.head_at(q) - head(q), 0, _REACH * curve.flow[-1], steps=120)


def _no_flow(work: Worksheet, static_head: float, most: float) -> CutwaterError:
    if static_head < most:
        return CutwaterError("the pump runs far off the end of its curve: the system holds back too little")
    return CutwaterError(
        f"no flow: the static head, {work.show(static_head, 'head')}, is not below "
        f"the shut-off head, {work.show(most, 'head')}"
    )


def operating_point(
    work: Worksheet,
    curve: Curve,
    static_head: float,
    friction: float,
    at_flow: float,
    parallel: int,
    series: int,
    speed_ratio: float,
    trim_ratio: float,
) -> None:
    """The flow and head at which like pumps settle on a system."""
    curve = curve.scaled(speed_ratio, trim_ratio)
    system = _system(static_head, friction, at_flow)
    each = _flow_against(curve, lambda q: system(q * parallel) / series)
    if not each:
        raise _no_flow(work, static_head, series * curve.head_at(0))
    work.result("flow", "Flow", each * parallel, "flow")
    work.result("head", "Head", system(each * parallel), "head")
    if parallel * series > 1:
        work.result("flow_per_pump", "Flow through each pump", each, "flow")
        work.result("head_per_pump", "Head across each pump", curve.head_at(each), "head")
        work.assume("Efficiency, power and NPSHr, where shown, are for each pump.")
    read_off(work, curve, each, curve.bep_flow)
    warn_of_scaling(work, speed_ratio, trim_ratio)


def parallel_pumps(
    work: Worksheet, curve: Curve, second_curve: Curve, static_head: float, friction: float, at_flow: float
) -> None:
    """How two unlike pumps share a system."""
    curves = {"first": curve, "second": second_curve}
    system = _system(static_head, friction, at_flow)
    highest = max(*curve.head, *second_curve.head, curve.head_at(0), second_curve.head_at(0))

    def flows(head: float) -> list[float]:
        return [_flow_against(one, lambda _: head) or 0.0 for one in curves.values()]

    if static_head >= highest:
        raise _no_flow(work, static_head, highest)
    lowest = max(static_head, *(one.head_at(0.99 * _REACH * one.flow[-1]) for one in curves.values()))
    head = crossing(lambda h: system(sum(flows(h))) - h, lowest, highest * 1.001)
    if head is None:
        raise _no_flow(work, static_head, highest)
    work.result("flow", "Flow", sum(flows(head)), "flow")
    work.result("head", "Head", head, "head")
    for (name, one), flow in zip(curves.items(), flows(head), strict=True):
        work.result(f"{name}_flow", f"Through the {name} pump", flow, "flow")
        if flow > one.flow[-1] * 1.001:
            work.warn(f"The {name} pump is past the end of its curve, which has been extended.")
        if flow == 0:
            work.judge("fail", f"The {name} pump is dead-headed by the other and will overheat.")
        elif one.bep_flow:
            share = work.result(
                f"{name}_percent_bep", f"The {name} pump, of BEP", flow / one.bep_flow, "percent"
            )
            inside = work.limit("bep-low") <= share <= work.limit("bep-high")
            text = f"The {name} pump is {'inside' if inside else 'outside'} its preferred region."
            work.judge("pass" if inside else "marginal", text)


def duty(
    work: Worksheet,
    curve: Curve,
    flow: float,
    head: float | None = None,
    static_head: float | None = None,
    friction: float | None = None,
    at_flow: float | None = None,
    curve_speed: float | None = None,
    curve_diameter: float | None = None,
) -> None:
    """The speed, or the trim, that puts the curve through a duty point."""
    if head is None:
        if static_head is None or friction is None or at_flow is None:
            raise work.missing("head", "static_head, friction and at_flow")
        head = _system(static_head, friction, at_flow)(flow)
    wanted = head
    # Scaling slides each point along a parabola through the origin, so follow the duty's back to the curve.
    similar = _flow_against(curve, lambda q: wanted * (q / flow) ** 2) if head > 0 else None
    if not similar:
        raise CutwaterError("no speed or trim puts this curve through that duty")
    ratio = work.result("ratio", "Speed or diameter ratio", flow / similar)
    work.result("head", "Head at the duty", head, "head")
    if curve_speed:
        work.result("speed", "Speed", curve_speed * ratio, "speed")
    if curve_diameter:
        work.result("diameter", "Or, impeller diameter", curve_diameter * ratio, "length")
    scaled = curve.scaled(ratio)
    read_off(work, scaled, flow, scaled.bep_flow)
    warn_of_scaling(work, ratio if curve_speed or not curve_diameter else 1, ratio if curve_diameter else 1)
