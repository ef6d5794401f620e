"""Scaling a pump's performance, and judging where on it the pump runs."""

import math
from typing import NamedTuple

from ...knowledge.errors import CutwaterError
from ..units import GRAVITY, WATER_DENSITY, parse_quantity
from .catalogue import find_liquid
from .curve import Curve
from .worksheet import Worksheet, at_most

_GPM = parse_quantity("1 gpm", "flow").value
_FOOT = 0.3048


class _Viscous(NamedTuple):
    """The HI 9.6.7 parameter B and its correction factors."""

    b: float
    flow: float
    efficiency: float


def percent_bep(
    work: Worksheet,
    flow: float,
    bep_flow: float,
    speed: float | None = None,
    curve_speed: float | None = None,
    ns: float | None = None,
) -> None:
    """Flow as a share of the best-efficiency flow, and the operating region."""
    share = flow / (bep_flow * _ratio(work, speed, curve_speed, "speed"))
    judge_region(work, share, share, share, ns)


def judge_region(work: Worksheet, share: float, least: float, most: float, ns: float | None = None) -> str:
    """Write down the per cent of BEP and its verdict; give the side: left, near, right or undecided."""
    low = work.limit("bep-low-high-ns" if ns and ns > work.limit("high-specific-speed") else "bep-low")
    high = work.limit("bep-high")
    work.result("percent_bep", "Per cent of BEP", share, "percent")
    if least < most:
        work.result("percent_bep_low", "Per cent of BEP, at least", least, "percent")
        work.result("percent_bep_high", "Per cent of BEP, at most", most, "percent")
    region = f"the preferred {100 * low:g} to {100 * high:g} % of BEP"
    if not at_most(low, most):
        side = "left"
        far = most < work.limit("bep-far-left")
        work.judge(
            "fail" if far else "marginal", f"Left of {region}: expect recirculation, heat and shaft load."
        )
    elif not at_most(least, high):
        side = "right"
        far = least > work.limit("bep-far-right")
        work.judge(
            "fail" if far else "marginal", f"Right of {region}: NPSHr, power and shaft load all climb."
        )
    elif at_most(low, least) and at_most(most, high):
        side = "near"
        work.judge("pass", f"Inside {region}.")
    else:
        side = "undecided"
        work.judge("undecided", f"The readings' error spans an edge of {region}.")
    work.word("side", "Side of BEP", side)
    return side


def minimum_flow(
    work: Worksheet,
    bep_flow: float,
    flow: float | None = None,
    nss: float | None = None,
    shutoff_power: float | None = None,
    allowed_rise: float | None = None,
) -> None:
    """A screening figure for the least continuous flow: the greater of the stable and the thermal one."""
    rows = work.table("minimum-flow")
    share = next((row for row in rows if (nss or 0) <= row["nss_up_to"]), rows[-1])["share"]
    least = work.result("stable_flow", "Least stable flow", share * bep_flow, "flow")
    if shutoff_power:
        heat = work.liquid.density * work.liquid.specific_heat * work.typical("allowed_rise", allowed_rise)
        least = max(
            least, work.result("thermal_flow", "Least flow to carry off heat", shutoff_power / heat, "flow")
        )
    work.result("minimum_flow", "Minimum flow", least, "flow")
    if flow is not None:
        work.result("ratio", "Flow over the minimum", flow / least)
        enough = at_most(least, flow)
        work.judge("pass" if enough else "fail", f"The flow is {'above' if enough else 'below'} the minimum.")


def affinity(work: Worksheet, **given: float) -> None:
    """Flow, head and power after a change of speed or impeller, or the change that gives a new duty."""
    for name in ("speed", "diameter", "flow", "head"):
        if f"new_{name}" in given and name not in given:
            raise work.missing(f"{name} to go with new_{name}")
    asked = {name: given[f"new_{name}"] / given[name] for name in given if f"new_{name}" in given}
    speed, trim = asked.get("speed", 1), asked.get("diameter", 1)
    if not asked:
        raise work.missing("new_speed", "new_diameter", "new_flow", "new_head")
    if len(asked) > 1 and not asked.keys() <= {"speed", "diameter"}:
        raise CutwaterError("give one target: new_flow, new_head, or the new speed and diameter")
    if "flow" in asked or "head" in asked:
        wanted = asked.get("flow") or math.sqrt(asked["head"])
        by_trim = "diameter" in given and "speed" not in given
        speed, trim = (1, wanted) if by_trim else (wanted, 1)
        if "diameter" in given and not by_trim:
            work.result(
                "same_speed_diameter", "Or, impeller at the old speed", given["diameter"] * wanted, "length"
            )
    ratio = work.result("ratio", "Ratio", speed * trim)
    factors = {
        "flow": ratio,
        "head": ratio**2,
        "power": ratio**3,
        "npshr": speed**2,
        "speed": speed,
        "diameter": trim,
    }
    for name, factor in factors.items():
        if name in given:
            spec = work.calculator.inputs[name]
            work.result(name, f"{spec.label}, after", given[name] * factor, spec.kind)
    warn_of_scaling(work, speed, trim)


def warn_of_scaling(work: Worksheet, speed: float, trim: float) -> None:
    """Say when a change is too large for the affinity laws, or for the pump."""
    if abs(trim - 1) > work.limit("trim-accurate") + 1e-9:
        work.warn("The laws drift for a diameter change this large; check the maker's curve before cutting.")
    if trim > 1 + 1e-9:
        work.warn("A larger impeller needs more power and narrows the gap at the cutwater; check both.")
    if speed > work.limit("overspeed"):
        work.warn("More speed raises power, pressure and NPSHr; get the maker's approval.")
    if speed < work.limit("underspeed"):
        work.warn("At so low a speed efficiency falls, and the pump may not overcome the static head.")


def specific_speed(
    work: Worksheet,
    speed: float,
    flow: float,
    stages: int,
    double_suction: bool,
    head: float | None = None,
    npshr: float | None = None,
) -> None:
    """Specific speed and suction specific speed, at BEP."""
    if head is None and npshr is None:
        raise work.missing("head", "npshr")
    if double_suction:
        flow /= 2
        work.assume(
            "The flow is halved for both Ns and Nss, as the texts do; some standards halve it only for Nss."
        )
    if head is not None:
        work.result("ns", "Ns (rpm, gpm, ft)", _us_specific_speed(speed, flow, head / stages))
        work.result("nq", "nq (rpm, m³/s, m)", speed * math.sqrt(flow) / (head / stages) ** 0.75)
    if npshr is not None:
        nss = work.result("nss", "Nss (rpm, gpm, ft)", _us_specific_speed(speed, flow, npshr))
        advice = "Such an impeller recirculates at its eye unless it runs close to BEP."
        work.judge_against("Nss", nss, work.limit("suction-specific-speed"), "number", advice)


def _us_specific_speed(speed: float, flow: float, head: float) -> float:
    return speed * math.sqrt(flow / _GPM) / (head / _FOOT) ** 0.75


def tip_speed(work: Worksheet, diameter: float, speed: float) -> None:
    """The surface speed of an impeller, a shaft or a seal face."""
    work.result("tip_speed", "Tip speed", math.pi * diameter * speed / 60, "velocity")


def liquid_change(work: Worksheet, power: float | None = None, differential: float | None = None) -> None:
    """Power and pressure rise on another liquid, from those on water."""
    if power is None and differential is None:
        raise work.missing("power", "differential")
    if not work.values.keys() & {"sg", "density", "liquid"}:
        raise work.missing("sg", "liquid")
    sg = work.liquid.density / WATER_DENSITY
    if power is not None:
        work.result("power", "Power on this liquid", power * sg, "power")
    if differential is not None:
        work.result("differential", "Pressure rise on this liquid", differential * sg, "pressure_difference")
    if sg > 1:
        work.warn("Check the motor's rating, and the pressure rating of the casing and piping.")


def shutoff_head(work: Worksheet, diameter: float, speed: float, stages: int) -> None:
    """The head at zero flow that an impeller's size and speed imply."""
    tip = math.pi * diameter * speed / 60
    head = work.result("head", "Shut-off head", stages * tip**2 / (2 * GRAVITY), "head")
    work.result("pressure", "As a pressure rise", work.pressure_of(head), "pressure_difference")
    work.result("tip_speed", "Tip speed", tip, "velocity")
    work.warn(
        "Test at shut-off only on a radial pump, for seconds; never on PD, axial, sealless or hot service."
    )


def viscosity(
    work: Worksheet, flow: float, head: float, speed: float, stages: int, efficiency: float | None = None
) -> None:
    """A pump's best-efficiency point on a viscous liquid, from its figures on water."""
    if not {"viscosity", "liquid"} & work.values.keys():
        raise work.missing("viscosity", "liquid and temperature")
    factors = _viscous(work, flow, head / stages, speed)
    work.result("flow_factor", "Flow factor", factors.flow)
    work.result("head_factor", "Head factor", factors.flow)
    work.result("efficiency_factor", "Efficiency factor", factors.efficiency)
    work.result("b", "Parameter B", factors.b)
    flow = work.result("flow", "Viscous flow", flow * factors.flow, "flow")
    head = work.result("head", "Viscous head", head * factors.flow, "head")
    if efficiency:
        efficiency = work.result(
            "efficiency", "Viscous efficiency", efficiency * factors.efficiency, "percent"
        )
        work.result("shaft_power", "Shaft power", flow * work.pressure_of(head) / efficiency, "power")


def _viscous(work: Worksheet, flow: float, stage_head: float, speed: float) -> _Viscous:
    centistokes = work.liquid.viscosity * 1e6
    b = 16.5 * centistokes**0.5 * stage_head**0.0625 / ((flow * 3600) ** 0.375 * speed**0.25)
    work.cite("hi 9.6.7")
    if b >= work.limit("viscous-b") or work.liquid.viscosity > work.limit("viscous-most"):
        work.warn("The liquid is too viscous for this correction to be trusted; consider a PD pump.")
    if _us_specific_speed(speed, flow, stage_head) > work.limit("viscous-specific-speed"):
        work.warn(
            "The correction was made for radial impellers, and this pump's specific speed is above that."
        )
    if b <= 1:
        return _Viscous(b, 1.0, 1.0)
    return _Viscous(b, 2.71 ** (-0.165 * math.log10(b) ** 3.15), b ** (-0.0547 * b**0.69))


def adjusted_curve(
    work: Worksheet,
    curve: Curve,
    bep_flow: float | None = None,
    speed: float | None = None,
    curve_speed: float | None = None,
    diameter: float | None = None,
    curve_diameter: float | None = None,
) -> tuple[Curve, float | None]:
    """The maker's curve and its BEP flow at the actual speed, impeller and viscosity."""
    by_speed, by_trim = (
        _ratio(work, speed, curve_speed, "speed"),
        _ratio(work, diameter, curve_diameter, "diameter"),
    )
    warn_of_scaling(work, by_speed, by_trim)
    curve = curve.scaled(by_speed, by_trim)
    bep_flow = bep_flow * by_speed * by_trim if bep_flow else curve.bep_flow
    named = "viscosity" in work.values or find_liquid(work.values.get("liquid", ""))
    if not named or work.liquid.viscosity < work.limit("viscous-least"):
        return curve, bep_flow
    speed = speed or curve_speed
    if not (speed and bep_flow and curve.head_at(bep_flow) > 0):
        work.warn("The curve is not corrected for viscosity: that needs the speed and the flow at BEP.")
        return curve, bep_flow
    factors = _viscous(work, bep_flow, curve.head_at(bep_flow), speed)
    work.assume(f"The curve is corrected for viscosity, as one stage: flow × {factors.flow:.3f} at BEP.")
    heads = [max(1 - (1 - factors.flow) * (q / bep_flow) ** 0.75, 0) for q in curve.flow]
    thick = Curve(
        tuple(q * factors.flow for q in curve.flow),
        tuple(h * share for h, share in zip(curve.head, heads, strict=True)),
        tuple(e * factors.efficiency for e in curve.efficiency),
        tuple(
            p * factors.flow * share / factors.efficiency
            for p, share in zip(curve.power, heads, strict=False)
        ),
        curve.npshr,
    )
    return thick, bep_flow * factors.flow


def _ratio(work: Worksheet, actual: float | None, drawn: float | None, name: str) -> float:
    if actual and not drawn:
        work.assume(f"The curve is taken to be drawn for this {name}; curve_{name} says otherwise.")
    return actual / drawn if actual and drawn else 1.0


def read_off(work: Worksheet, curve: Curve, flow: float, bep_flow: float | None) -> None:
    """Write down what a curve gives at a flow, besides head."""
    if (efficiency := curve.efficiency_at(flow)) is not None:
        work.result("efficiency", "Efficiency", efficiency, "percent")
    if (power := curve.power_at(flow)) is not None:
        work.result("shaft_power", "Shaft power", power * work.liquid.density / WATER_DENSITY, "power")
    if (npshr := curve.npshr_at(flow)) is not None:
        work.result("npshr", "NPSH required", npshr, "head")
    if bep_flow:
        judge_region(work, *[flow / bep_flow] * 3)
    if not (curve.flow[0] * 0.999 <= flow <= curve.flow[-1] * 1.001):
        work.warn("This flow is off the end of the maker's curve, which has been extended.")


def curve_summary(
    work: Worksheet, curve: Curve, flow: float | None = None, bep_flow: float | None = None, **changes: float
) -> None:
    """A curve's landmarks, scaled for speed, trim and viscosity, and its figures at one flow."""
    curve, bep_flow = adjusted_curve(work, curve, bep_flow, **changes)
    if flow is not None:
        if curve.head_at(flow) < 0:
            raise CutwaterError("flow: the pump cannot reach that flow at any head")
        work.result("head", "Head", curve.head_at(flow), "head")
        read_off(work, curve, flow, bep_flow)
    work.result("shutoff_head", "Head at shut-off", curve.head_at(0), "head")
    if bep_flow:
        work.result("bep_flow", "Flow at BEP", bep_flow, "flow")
        work.result("bep_head", "Head at BEP", curve.head_at(bep_flow), "head")
        if (best := curve.efficiency_at(bep_flow)) is not None:
            work.result("bep_efficiency", "Best efficiency", best, "percent")
    work.result("end_flow", "Flow at the end of the curve", curve.flow[-1], "flow")
    work.result("end_head", "Head at the end of the curve", curve.head[-1], "head")
    if max(curve.head) > 1.01 * curve.head[0]:
        work.warn("The curve droops toward shut-off; the pump may hunt at low flow or in parallel.")
