"""Loads on the shaft, and how far it bends."""

import math

from ...knowledge.calc_schema import Option
from ...knowledge.errors import CutwaterError
from .gauges import bore_area
from .worksheet import Worksheet

_INCH = 0.0254


def shaft_stiffness(work: Worksheet, overhang: float, diameter: float) -> None:
    """The slenderness L³/D⁴ of an overhung shaft."""
    slenderness = overhang**3 / diameter**4
    inches = work.result("l3d4", "L³/D⁴, inch units", slenderness * _INCH)
    work.result("l3d4_mm", "L³/D⁴, mm units", slenderness / 1000)
    limit = work.limit("l3d4")
    work.result("ratio", "Ratio to its limit", inches / limit)
    work.judge_against(
        "L³/D⁴", inches, limit, "number", "The shaft will bend when the pump runs away from BEP."
    )


def shaft_deflection(
    work: Worksheet,
    force: float,
    overhang: float,
    diameter: float,
    material: Option,
    seal_distance: float | None = None,
    bearing_span: float | None = None,
    span_diameter: float | None = None,
    modulus: float | None = None,
) -> None:
    """How far a radial load at the impeller bends an overhung shaft, there and at the seal."""
    if seal_distance is None:
        seal_distance = overhang / 2
        work.assume("The seal faces are taken to be halfway from the bearing to the impeller.")
    if seal_distance > overhang:
        raise CutwaterError("seal_distance is more than overhang; the seal lies between bearing and impeller")
    stiffness = (modulus or material.values["modulus_gpa"] * 1e9) * math.pi / 64
    slope = 0.0
    if bearing_span:
        slope = force * overhang * bearing_span / (3 * stiffness * (span_diameter or diameter) ** 4)
    else:
        work.assume(
            "The shaft is taken as rigid between its bearings, which errs low; bearing_span adds that."
        )

    def bend(distance: float) -> float:
        return (
            force * distance**2 * (3 * overhang - distance) / (6 * stiffness * diameter**4) + slope * distance
        )

    at_seal = work.result("deflection", "Deflection at the seal", bend(seal_distance), "clearance")
    work.result("impeller_deflection", "Deflection at the impeller", bend(overhang), "clearance")
    limit = work.limit("shaft-deflection")
    work.result("ratio", "Ratio to its limit", at_seal / limit)
    work.judge_against("Deflection at the seal", at_seal, limit, "clearance", "Expect short seal life.")


def radial_thrust(
    work: Worksheet,
    head: float,
    diameter: float,
    width: float,
    k: float | None = None,
    percent_bep: float | None = None,
) -> None:
    """The side load that a single volute puts on the impeller."""
    if k is None:
        share = work.typical("percent_bep", percent_bep)
        k = work.limit("radial-thrust-k") * abs(1 - share**2)
        work.assume("K follows Stepanoff's rule for a single volute, K = K0 × |1 − (Q/Qbep)²|.")
    work.result("force", "Radial thrust", k * work.pressure_of(head) * diameter * width, "force")
    work.result("k", "Thrust factor K", k)


def axial_thrust(
    work: Worksheet,
    suction: float,
    discharge: float,
    ring_diameter: float,
    shaft_diameter: float,
    back_ring_diameter: float | None = None,
) -> None:
    """The end load on a closed, overhung impeller; positive is toward the suction."""
    if discharge < suction:
        raise CutwaterError("discharge is below suction; the readings may be swapped")
    if shaft_diameter >= min(ring_diameter, back_ring_diameter or math.inf):
        raise CutwaterError("shaft_diameter must be smaller than the ring diameter")
    unbalanced = bore_area(ring_diameter) - bore_area(back_ring_diameter or shaft_diameter)
    on_shrouds = work.limit("shroud-pressure") * (discharge - suction) * unbalanced
    force = work.result("force", "Axial thrust", on_shrouds - suction * bore_area(shaft_diameter), "force")
    work.word("direction", "Direction", "toward the suction" if force >= 0 else "toward the driver")
