"""Running clearances, and the dial checks of a rebuilt pump."""

import math

from ...knowledge.calc_schema import Option
from ...knowledge.citations import limits
from .worksheet import Worksheet, at_most

_INCH = 0.0254
_MIL = _INCH / 1000
_DIAL_LIMITS = {
    "runout": "shaft-runout",
    "end_play": "shaft-end-play",
    "radial_play": "shaft-radial-play",
    "squareness": "chamber-squareness",
    "concentricity": "chamber-concentricity",
}


def vane_gap(work: Worksheet, diameter: float, gap: float | None = None) -> None:
    """The least gap between the vane tips and the cutwater."""
    least = work.result("minimum_gap", "Least gap", diameter * work.limit("vane-gap"), "length")
    if gap is None:
        return
    work.result("gap_percent", "Gap as a share of the diameter", gap / diameter, "percent")
    work.result("ratio", "Gap over the least", gap / least)
    if at_most(least, gap):
        work.judge("pass", "The gap is wide enough.")
    else:
        work.judge(
            "fail", f"The gap is {work.show(least - gap, 'length')} too small: expect vane-pass damage."
        )


def wear_ring(
    work: Worksheet,
    diameter: float,
    galling: bool,
    clearance: float | None = None,
    original: float | None = None,
) -> None:
    """The least diametral clearance of a wear ring, and when to renew it."""
    least = _tabled_clearance(work, diameter)
    if galling or work.liquid.temperature > work.limit("ring-hot-service"):
        least += work.limit("ring-galling-allowance")
    work.result("minimum_clearance", "Least clearance, diametral", least, "clearance")
    new = original or least
    worn = work.result("replace_at", "Renew at", new * work.limit("ring-wear-factor"), "clearance")
    if original is None:
        work.assume("The clearance when new is taken to be this least one; original gives the maker's.")
    if clearance is None:
        return
    work.result("ratio", "Clearance over new", clearance / new)
    shown = work.show(clearance, "clearance")
    if at_most(worn, clearance):
        work.judge("fail", f"{shown} is {clearance / new:.1f} times the new clearance: renew the rings.")
    elif not at_most(min(least, new), clearance):
        work.judge("marginal", f"{shown} is tighter than the least: metal rings may rub or seize.")
    else:
        work.judge("pass", f"{shown} is between the least clearance and the renewal limit.")


def _tabled_clearance(work: Worksheet, diameter: float) -> float:
    # The standard rounds its steps apart for inches and millimetres, so a whole-millimetre ring uses those.
    metric = math.isclose(diameter * 1000, round(diameter * 1000), abs_tol=1e-6)
    column, size, step = ("from_mm", diameter * 1000, 25) if metric else ("from_in", diameter / _INCH, 1)
    size = round(size, 6)
    rows = work.table("wear-ring-clearance")
    row = [row for row in rows if row[column] <= size][-1]
    further = (size - row[column]) // step if row is rows[-1] else 0
    if diameter > work.limit("ring-table-end"):
        work.warn("The table ends below this diameter; its last step is carried on.")
    return (row["mils"] + further) * _MIL


def dial_checks(work: Worksheet, **readings: float) -> None:
    """A rebuilt pump's dial readings against their limits."""
    for name, limit_id in _DIAL_LIMITS.items():
        label = work.calculator.inputs[name].label
        limit = work.result(f"{name}_limit", f"{label}, limit", work.limit(limit_id), "clearance")
        if name in readings:
            work.result(f"{name}_ratio", f"{label}, ratio to its limit", abs(readings[name]) / limit)
            work.judge_against(label, abs(readings[name]), limit, "clearance")
            work.assume(limits()[limit_id].note)


def thermal_growth(
    work: Worksheet,
    height: float,
    hot: float,
    cold: float,
    material: Option,
    coefficient: float | None = None,
) -> None:
    """How far a shaft centreline rises between cold and running."""
    coefficient = coefficient or material.values["expansion_ppm_k"] * 1e-6
    work.result("growth", "Growth", height * coefficient * (hot - cold), "clearance")
    work.result("coefficient", "Expansion coefficient", coefficient, "expansion")
    if hot < cold:
        work.warn("It runs colder than it was aligned, so the centreline drops.")
