"""Bearing life, grease and vibration."""

import math

from ...knowledge.calc_schema import Option
from ...knowledge.errors import CutwaterError
from .worksheet import Worksheet, at_most

_INCREDIBLE_VIBRATION = 0.045
_HOUR = 3600


def bearing_life(work: Worksheet, rating: float, load: float, speed: float, kind: Option) -> None:
    """The life that nine in ten such bearings reach."""
    millions = (rating / load) ** kind.values["exponent"]
    life = work.result("l10", "L10 life", millions * 1e6 / speed * 60, "duration")
    work.result("revolutions", "Millions of revolutions", millions)
    if load > rating / 2:
        work.warn("The load is over half the rating, where the formula no longer holds.")
    wanted = work.limit("bearing-life")
    enough = at_most(wanted, life)
    text = f"The life {'meets' if enough else 'is short of'} the usual {work.show(wanted, 'duration')}."
    work.judge("pass" if enough else "fail", text)


def grease(
    work: Worksheet,
    outside_diameter: float,
    width: float,
    bore: float,
    speed: float,
    kind: Option,
    vertical: bool,
) -> None:
    """How much grease a bearing takes, and how often."""
    if bore >= outside_diameter:
        raise CutwaterError("bore must be smaller than outside_diameter")
    work.result("amount", "Grease each time", 5 * outside_diameter * width, "mass")
    millimetres = bore * 1000
    hours = kind.values["grease"] * (14e6 / (speed * math.sqrt(millimetres)) - 4 * millimetres)
    if hours <= 0:
        work.judge("fail", "This bearing turns too fast for grease at its size; it needs oil.")
        return
    heat = max(work.liquid.temperature - work.limit("grease-temperature"), 0)
    hours /= 2 ** (heat / work.limit("grease-halving")) * (2 if vertical else 1)
    longest = work.limit("grease-longest")
    if hours * _HOUR > longest:
        work.warn("The formula gives longer than grease keeps, so the interval is capped.")
    work.result("interval", "Running time between greasings", min(hours * _HOUR, longest), "duration")


def vibration(
    work: Worksheet,
    velocity: float,
    standard: Option,
    power: float | None = None,
    percent_bep: float | None = None,
) -> None:
    """Overall vibration on the bearing housing against ISO 10816-7 or API 610."""
    if velocity > _INCREDIBLE_VIBRATION:
        work.warn("Few pumps survive this much. Check that the reading is not in mm/s or mils.")
    if "limit" in standard.values:
        limit = standard.values["limit"] / 1000
        if percent_bep is not None and not work.limit("bep-low") <= percent_bep <= work.limit("bep-high"):
            limit *= standard.values["outside_preferred"]
        work.result("limit", "Limit", limit, "vibration")
        work.result("ratio", "Ratio to its limit", velocity / limit)
        work.judge_against("Vibration", velocity, limit, "vibration", "A spectrum will show the cause.")
        return
    if power is None:
        work.assume("The pump is taken to be in the smaller power class; power says otherwise.")
    size = "large" if power and not at_most(power, work.limit("vibration-large-pump")) else "small"
    new, alarm, stop = (standard.values[f"{size}_{edge}"] / 1000 for edge in ("ab", "bc", "cd"))
    zone = "ABCD"[sum(not at_most(velocity, edge) for edge in (new, alarm, stop))]
    work.word("zone", "Zone", zone)
    work.result("limit", "Limit for long-term running", alarm, "vibration")
    work.result("stop_limit", "Damage begins at", stop, "vibration")
    work.result("ratio", "Ratio to its limit", velocity / alarm)
    if zone == "D":
        work.judge("fail", "Zone D: severe enough to damage the pump. Stop it as soon as that is safe.")
    elif zone == "C":
        work.judge("marginal", "Zone C: not fit for long-term running. Find the cause and plan a repair.")
    else:
        work.judge(
            "pass", f"Zone {zone}: {'as good as new' if zone == 'A' else 'fit for long-term running'}."
        )


def frequencies(
    work: Worksheet,
    speed: float,
    contact_angle: float,
    peak: float | None = None,
    vanes: int | None = None,
    line_frequency: float | None = None,
    balls: int | None = None,
    ball_diameter: float | None = None,
    pitch_diameter: float | None = None,
) -> None:
    """Where to look in a vibration spectrum."""
    turning = work.result("running", "1x: unbalance, bent shaft", speed / 60, "frequency")
    work.result("twice_running", "2x: misalignment, looseness", 2 * turning, "frequency")
    if peak:
        work.result("order", "The peak as a multiple of running speed", peak / turning, "ratio")
    if vanes:
        work.result("vane_pass", "Vane pass: tight gap, flow off BEP", vanes * turning, "frequency")
    if line_frequency:
        work.result("twice_line", "Twice line: motor electrical", 2 * line_frequency, "frequency")
    if not balls:
        return
    if ball_diameter and pitch_diameter:
        if ball_diameter >= pitch_diameter:
            raise CutwaterError("ball_diameter must be smaller than pitch_diameter")
        size = ball_diameter / pitch_diameter * math.cos(math.radians(contact_angle))
        spin = pitch_diameter / (2 * ball_diameter) * (1 - size**2)
        work.result("ball_spin", "Ball spin (BSF)", spin * turning, "frequency")
    else:
        size = work.limit("ball-size")
        work.warn("Bearing tones are rough without ball_diameter and pitch_diameter.")
    work.result("outer_race", "Outer race (BPFO)", balls * (1 - size) / 2 * turning, "frequency")
    work.result("inner_race", "Inner race (BPFI)", balls * (1 + size) / 2 * turning, "frequency")
    work.result("cage", "Cage (FTF)", (1 - size) / 2 * turning, "frequency")
