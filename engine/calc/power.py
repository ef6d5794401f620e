"""Power, heat and what they cost."""

import math

from ...knowledge.errors import CutwaterError
from ..units import GRAVITY, WATER_DENSITY, kinds, parse_quantity
from .curve import Curve
from .worksheet import Worksheet, at_most

_KILOWATT_HOUR = 3.6e6
_YEAR = 365.25 * 86_400


def _hydraulic_power(work: Worksheet, flow: float, head: float | None, differential: float | None) -> float:
    if head is not None:
        return flow * work.pressure_of(head)
    if differential is None:
        raise work.missing("head", "differential")
    return flow * differential


def power(
    work: Worksheet,
    flow: float,
    head: float | None = None,
    differential: float | None = None,
    efficiency: float | None = None,
    shaft_power: float | None = None,
) -> None:
    """The power that reaches the liquid, and shaft power or efficiency from the other."""
    useful = work.result(
        "hydraulic_power", "Hydraulic power", _hydraulic_power(work, flow, head, differential), "power"
    )
    if efficiency and shaft_power:
        raise CutwaterError("give efficiency or shaft_power, not both")
    if efficiency:
        work.result("shaft_power", "Shaft power", useful / efficiency, "power")
    elif shaft_power:
        if useful > shaft_power:
            raise CutwaterError(
                f"shaft_power is less than the {work.show(useful, 'power')} that the liquid receives, "
                "an efficiency over 100 %; one reading is wrong"
            )
        efficiency = work.result("efficiency", "Pump efficiency", useful / shaft_power, "percent")
    if efficiency and efficiency > work.limit("best-pump-efficiency"):
        work.warn("Hardly any pump is this efficient; check the figures.")


def motor_output(
    work: Worksheet,
    current: float,
    voltage: float | None = None,
    power_factor: float | None = None,
    motor_efficiency: float | None = None,
    rated_current: float | None = None,
    rated_power: float | None = None,
    phases: float = 3,
) -> float:
    """A motor's shaft power from its current: with the voltage if known, else against its nameplate."""
    if rated_current and current < rated_current * work.limit("motor-light-load"):
        work.warn("At light load the power factor falls, so current overstates power. Use a power meter.")
    if rated_current and rated_power and not (voltage and power_factor):
        work.assume("Power is taken to be in proportion to current, from the nameplate.")
        return rated_power * current / rated_current
    if voltage is None:
        raise work.missing("voltage", "rated_current and rated_power")
    drawn = math.sqrt(phases) * voltage * current * work.typical("power_factor", power_factor)
    work.result("input_power", "Electrical power", drawn, "power")
    return drawn * work.typical("motor_efficiency", motor_efficiency)


def motor_power(work: Worksheet, current: float, phases: int, **motor: float) -> None:
    """Shaft power from a motor's electrical readings."""
    if phases == 2:
        raise CutwaterError("phases: must be 1 or 3")
    output = work.result(
        "shaft_power", "Shaft power", motor_output(work, current, phases=phases, **motor), "power"
    )
    loads = [
        value / motor[key]
        for key, value in (("rated_current", current), ("rated_power", output))
        if key in motor
    ]
    if loads:
        load = work.result("load", "Load", max(loads), "percent")
        work.judge_against("A load", load, 1, "percent", "The motor is overloaded.")


def motor_size(
    work: Worksheet,
    curve: Curve | None = None,
    flow: float | None = None,
    head: float | None = None,
    efficiency: float | None = None,
    rated_power: float | None = None,
) -> None:
    """The smallest stock motor that the pump cannot overload anywhere on its curve."""
    if curve and curve.power_at(0) is not None:
        most = max(curve.power_at(q) or 0 for q in curve.flow) * work.liquid.density / WATER_DENSITY
    elif flow and head and efficiency:
        most = flow * work.pressure_of(head) / efficiency
    else:
        raise work.missing("a curve with power or efficiency", "flow, head and efficiency at run-out")
    work.result("shaft_power", "Greatest shaft power", most, "power")
    unit = getattr(kinds()["power"], work.system)
    watts = parse_quantity(f"1 {unit}", "power").value
    sizes = [row[unit] * watts for row in work.table("nema-motors" if work.system == "us" else "iec-motors")]
    if size := next((size for size in sizes if at_most(most, size)), None):
        work.result("motor", "Smallest stock motor", size, "power")
        work.result("spare", "Spare capacity", size / most - 1, "percent")
    else:
        work.warn("This is above the largest stock motor listed.")
    if rated_power:
        work.judge_against("Run-out power", most, rated_power, "power", "The motor can be overloaded.")


def _yearly(
    work: Worksheet, label: str, shaft_power: float, motor_efficiency: float, hours: float, price: float
) -> None:
    energy = shaft_power / motor_efficiency * hours
    work.result("cost", label, energy / _KILOWATT_HOUR * price)
    work.result("energy", "Energy a year", energy, "energy")
    work.result("input_power", "Electrical power", shaft_power / motor_efficiency, "power")


def energy_cost(
    work: Worksheet,
    flow: float | None = None,
    head: float | None = None,
    efficiency: float | None = None,
    shaft_power: float | None = None,
    **running: float,
) -> None:
    """What a pump's electricity costs in a year."""
    if shaft_power is None:
        if flow is None or head is None or efficiency is None:
            raise work.missing("flow, head and efficiency", "shaft_power")
        shaft_power = flow * work.pressure_of(head) / efficiency
    _yearly(work, "Cost a year", shaft_power, **running)


def wear_cost(
    work: Worksheet,
    flow: float,
    head: float,
    efficiency: float,
    worn_efficiency: float | None = None,
    wear: float | None = None,
    **running: float,
) -> None:
    """What lost efficiency costs in a year, for the same flow and head."""
    if worn_efficiency is None:
        if wear is None:
            raise work.missing("worn_efficiency", "wear")
        worn_efficiency = efficiency - work.limit("ring-wear-loss") * wear / 2.54e-5
        work.warn("This is Bachus's upper bound, far above other published figures. Measure the efficiency.")
        if worn_efficiency <= 0:
            raise CutwaterError("wear: too much for the rule of thumb; measure worn_efficiency instead")
    if worn_efficiency > efficiency:
        raise CutwaterError("worn_efficiency is above efficiency; they may be swapped")
    extra = flow * work.pressure_of(head) * (1 / worn_efficiency - 1 / efficiency)
    _yearly(work, "Cost of wear a year", extra, **running)
    work.result("efficiency_lost", "Efficiency lost", efficiency - worn_efficiency, "percent")


def throttling_cost(
    work: Worksheet, flow: float, valve_loss: float, efficiency: float, **running: float
) -> None:
    """What the head burnt in a throttled valve costs in a year."""
    _yearly(work, "Cost of throttling a year", flow * work.pressure_of(valve_loss) / efficiency, **running)


def mtbf(work: Worksheet, pumps: int, repairs: int, period: float) -> None:
    """A plant's mean time between failures, from counts."""
    years = work.result("mtbf", "MTBF in years", pumps * period / _YEAR / repairs)
    work.result("months", "MTBF in months", 12 * years)


def temperature_rise(work: Worksheet, head: float, efficiency: float) -> None:
    """How much the pump's losses warm the liquid."""
    rise = GRAVITY * head * (1 / efficiency - 1) / work.liquid.specific_heat
    work.result("rise", "Temperature rise", rise, "temperature_difference")
    work.judge_against("A rise", rise, work.limit("liquid-rise"), "temperature_difference", "Open a bypass.")


def pd_slip(work: Worksheet, displacement: float, speed: float, flow: float) -> None:
    """How much of a positive-displacement pump's swept flow leaks back."""
    swept = work.result("theoretical_flow", "Swept flow", displacement * speed / 60, "flow")
    if not at_most(flow, swept):
        raise CutwaterError(f"flow is more than the {work.show(swept, 'flow')} swept; one figure is wrong")
    work.result("slip", "Slip", swept - flow, "flow")
    work.result("volumetric_efficiency", "Volumetric efficiency", flow / swept, "percent")
    advice = "Look for worn clearances, a passing relief valve, thin liquid or a starved suction."
    work.judge_against("Slip", 1 - flow / swept, work.limit("pd-slip"), "percent", advice)
