"""Shaft alignment. The pump stays put; a positive move raises the motor or takes it to the right.

Dials are zeroed at the top, and a plunger pushed in reads positive. Left and right are as seen from
behind the motor, facing the pump.
"""

from itertools import combinations_with_replacement
from typing import NamedTuple

from ...knowledge.calc_schema import Option
from ...knowledge.errors import CutwaterError
from .worksheet import Worksheet, at_most

_MIL = 2.54e-5
_MOST_SHIMS = 3
# Motors run a little off their nominal speed; 1850 rpm still takes the 1800 row.
_SPEED_SLACK = 1.05


class _Line(NamedTuple):
    """The move that the motor's shaft needs in one plane, by distance from the dial on the motor side."""

    at_dial: float
    slope: float

    def at(self, distance: float) -> float:
        return self.at_dial + self.slope * distance


def reverse_dial(
    work: Worksheet,
    pump_dial: float,
    motor_dial: float,
    span: float,
    sag: float,
    pump_left: float | None = None,
    pump_right: float | None = None,
    motor_left: float | None = None,
    motor_right: float | None = None,
    **machine: float,
) -> None:
    """Foot moves from two rim dials, one on each hub."""

    def line(on_pump: float, on_motor: float) -> _Line:
        return _Line(on_motor / 2, (on_pump + on_motor) / (2 * span))

    across, trusted = _across(
        work, pump=(pump_dial, pump_left, pump_right), motor=(motor_dial, motor_left, motor_right)
    )
    vertical = line(pump_dial + abs(sag), motor_dial + abs(sag))
    _moves(work, vertical, line(*across) if across else None, -span / 2, trusted, **machine)


def rim_face(
    work: Worksheet,
    rim: float,
    face: float,
    face_diameter: float,
    sag: float,
    rim_left: float | None = None,
    rim_right: float | None = None,
    face_left: float | None = None,
    face_right: float | None = None,
    **machine: float,
) -> None:
    """Foot moves from a rim dial and a face dial on the motor's hub."""

    def line(on_rim: float, on_face: float) -> _Line:
        return _Line(on_rim / 2, on_face / face_diameter)

    across, trusted = _across(work, rim=(rim, rim_left, rim_right), face=(face, face_left, face_right))
    _moves(work, line(rim + abs(sag), face), line(*across) if across else None, 0, trusted, **machine)


def _across(work: Worksheet, **dials: tuple[float, float | None, float | None]) -> tuple[list[float], bool]:
    """Each dial's reading from right to left, and whether the four readings of each agree."""
    if all(left is None and right is None for _, left, right in dials.values()):
        work.assume("No side readings were given, so only the vertical plane is worked out.")
        return [], True
    across, trusted = [], True
    for name, (bottom, left, right) in dials.items():
        if left is None or right is None:
            raise work.missing(f"all four side readings or none; {name}_left or {name}_right is missing")
        gap = work.result(
            f"{name}_closure", f"Sides less top and bottom, {name}", left + right - bottom, "clearance"
        )
        if not at_most(abs(gap), work.limit("dial-closure")):
            text = f"The {name} dial's sides miss top plus bottom by {work.show(abs(gap), 'clearance')}."
            work.warn(text)
            trusted = False
            work.judge(
                "undecided", "Do not move the motor on these readings: tighten the bracket and read again."
            )
        across.append(left - right)
    return across, trusted


def _moves(
    work: Worksheet,
    vertical: _Line,
    horizontal: _Line | None,
    coupling_at: float,
    trusted: bool,
    front_foot: float,
    rear_foot: float,
    pump_growth: float = 0,
    front_growth: float = 0,
    rear_growth: float | None = None,
    speed: float | None = None,
    front_shims: float | None = None,
    rear_shims: float | None = None,
    spacer: float | None = None,
) -> None:
    if rear_foot <= front_foot:
        raise CutwaterError("rear_foot must be further from the dial than front_foot")
    # Cold, the motor must sit high by what the pump will grow, less what it will grow itself.
    tilt = (front_growth - (front_growth if rear_growth is None else rear_growth)) / (rear_foot - front_foot)
    target = pump_growth - front_growth - tilt * front_foot
    vertical = _Line(vertical.at_dial + target, vertical.slope + tilt)
    for foot, distance, shims in (("front", front_foot, front_shims), ("rear", rear_foot, rear_shims)):
        move = work.result(f"{foot}_move", f"{foot.title()} feet, up", vertical.at(distance), "clearance")
        work.word(f"{foot}_action", f"{foot.title()} feet", _shim_action(work, foot, move, shims))
    planes = {"": vertical} | ({"side_": horizontal} if horizontal else {})
    if horizontal:
        work.result("front_side_move", "Front feet, to the right", horizontal.at(front_foot), "clearance")
        work.result("rear_side_move", "Rear feet, to the right", horizontal.at(rear_foot), "clearance")
    for prefix, line in planes.items():
        plane = "Horizontal" if prefix else "Vertical"
        offset = work.result(f"{prefix}offset", f"{plane} offset", abs(line.at(coupling_at)), "clearance")
        angle = work.result(f"{prefix}angle", f"{plane} angle", abs(line.slope), "slope")
        if speed and trusted:
            _judge(work, f"{plane} ", speed, offset, angle, spacer)


def _shim_action(work: Worksheet, foot: str, move: float, present: float | None) -> str:
    if abs(move) < _MIL / 2:
        return "leave as they are"
    if present is not None and not at_most(-move, present):
        work.warn(f"The {foot} feet must drop by more than their shims. Raise the pump, or machine the base.")
    elif present is not None:
        return f"replace the shims with {_stack_text(work, _stack(work, present + move))}"
    return (
        f"add {_stack_text(work, _stack(work, move))}"
        if move > 0
        else f"take out {work.show(-move, 'clearance')}"
    )


def alignment_tolerance(
    work: Worksheet,
    speed: float,
    offset: float | None = None,
    angle: float | None = None,
    gap: float | None = None,
    face_diameter: float | None = None,
    spacer: float | None = None,
    coupling: Option | None = None,
) -> None:
    """The misalignment allowed at a speed, and a verdict on what was measured."""
    if gap is not None:
        if face_diameter is None:
            raise work.missing("face_diameter with gap")
        angle = gap / face_diameter
    if coupling and coupling.name == "spacer" and spacer is None:
        raise work.missing("spacer, the length between the coupling's flex planes")
    if coupling and coupling.name == "short":
        spacer = None
    worst = _judge(work, "", speed, offset, angle, spacer)
    if worst is not None:
        work.result("ratio", "Worst ratio to a limit", worst)


def _judge(
    work: Worksheet, plane: str, speed: float, offset: float | None, angle: float | None, spacer: float | None
) -> float | None:
    """Write down the limits and verdicts; give the worst reading as a share of its limit."""
    rows = work.table("alignment-tolerance")
    row = next((row for row in rows if speed <= row["rpm"] * _SPEED_SLACK), rows[-1])
    if speed > rows[-1]["rpm"] * _SPEED_SLACK:
        work.warn("The table stops below this speed; its last row is too loose. Ask the machine's maker.")
    work.assume(
        f"Limits are from the table's {row['rpm']:g} rpm row. Offset is between centrelines: half of TIR."
    )
    ratios = []
    for name, value, kind in (("offset", offset, "clearance"), ("angle", angle, "slope")):
        scale = (spacer / 1000 if spacer else _MIL) if name == "offset" else 1e-3
        best, most = (
            row[f"{'spacer' if spacer else name}_{grade}"] * scale for grade in ("excellent", "acceptable")
        )
        work.result(f"{name}_limit", f"Acceptable {name}", most, kind)
        work.result(f"{name}_excellent", f"Excellent {name}", best, kind)
        if value is not None:
            ratios.append(abs(value) / most)
            work.judge_against(f"{plane}{name}".capitalize(), abs(value), most, kind)
    return max(ratios, default=None)


def soft_foot(work: Worksheet, **feet: float) -> None:
    """The lift at each foot when its bolt alone is loosened."""
    name, lift = max(feet.items(), key=lambda foot: abs(foot[1]), default=("", 0))
    if not name:
        raise work.missing("lift", "a reading for each foot")
    limit = work.limit("soft-foot")
    work.result("lift", "Greatest lift", abs(lift), "clearance")
    work.result("ratio", "Ratio to its limit", abs(lift) / limit)
    advice = "Find the gap with feeler gauges and shim it before aligning."
    work.judge_against(work.calculator.inputs[name].label, abs(lift), limit, "clearance", advice)


def pipe_strain(work: Worksheet, **movements: float) -> None:
    """How far the shaft moves when the flanges are bolted up."""
    if not movements:
        raise work.missing("vertical_movement", "horizontal_movement")
    movement = work.result("movement", "Greatest movement", max(map(abs, movements.values())), "clearance")
    limit = work.limit("pipe-strain")
    work.result("ratio", "Ratio to its limit", movement / limit)
    work.judge_against(
        "Movement", movement, limit, "clearance", "Refit or support the pipe; do not align it out."
    )


def shims(work: Worksheet, thickness: float) -> None:
    """The fewest stock shims, three at most, that make up a thickness."""
    stack = _stack(work, thickness)
    work.word("stack", "Shims", _stack_text(work, stack))
    work.result("total", "Total", sum(stack), "clearance")
    work.result("error", "Over the thickness wanted by", sum(stack) - thickness, "clearance")


def _stack(work: Worksheet, thickness: float) -> tuple[float, ...]:
    table, column, unit = (
        ("inch-shims", "mils", _MIL) if work.system == "us" else ("metric-shims", "mm", 1e-3)
    )
    sizes = sorted((row[column] * unit for row in work.table(table)), reverse=True)
    stacks = (
        stack for count in range(_MOST_SHIMS + 1) for stack in combinations_with_replacement(sizes, count)
    )
    best = min(stacks, key=lambda stack: round(abs(sum(stack) - thickness), 9))
    if not at_most(abs(sum(best) - thickness), work.limit("shim-error")):
        work.warn(
            f"No three stock shims make {work.show(thickness, 'clearance')}; have a plate ground to size."
        )
    return best


def _stack_text(work: Worksheet, stack: tuple[float, ...]) -> str:
    return " + ".join(work.show(shim, "clearance") for shim in stack) or "none"
