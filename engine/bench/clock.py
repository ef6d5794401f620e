"""A rub's place, from the clock positions that a mechanic sees to the angle that the rules use."""

from typing import NamedTuple

from ...knowledge.pictures_schema import rub_scale
from ..diagnosis.api import diagnose
from ..diagnosis.case import Case, Entry

HOURS = 12
DEGREES_AN_HOUR = 360 / HOURS
_BOTTOM, _NEAR_BOTTOM = 6, 0.5


class Rub(NamedTuple):
    """Clock positions in hours, and the rotation, all as seen from one end with the pump upright."""

    at: float
    cutwater: float
    clockwise: bool

    @property
    def angle(self) -> float:
        """Degrees from the cutwater, the way the impeller turns.

        >>> Rub(at=10, cutwater=12, clockwise=False).angle
        60.0
        """
        hours = self.at - self.cutwater
        return (hours if self.clockwise else -hours) % HOURS * DEGREES_AN_HOUR

    @property
    def straight_down(self) -> bool:
        """Whether it lies at 6 o'clock, as near as an eye can tell."""
        return abs(self.at % HOURS - _BOTTOM) <= _NEAR_BOTTOM

    def entries(self, options: list[str], case: Case) -> list[Entry]:
        """What it adds to a case. Those of the `options` that do not follow are not asked again."""
        scale = rub_scale()
        reading = Entry(kind="reading", target=scale.reading, text=f"{self.angle:g} deg")
        bottom = Entry(kind="answer", target=scale.bottom, values={scale.bottom: self.straight_down})
        trial = diagnose(case.model_copy(update={"entries": [*case.entries, reading, bottom]}))
        follow = {each.id for each in trial.findings if each.origin == "rule"}
        unsettled = dict.fromkeys(option for option in options if option not in follow)
        return [reading, bottom.model_copy(update={"values": unsettled | bottom.values})]


def clock_name(hours: float) -> str:
    """As in `4 o'clock` or `4:30`."""
    hour, minutes = divmod(round(hours * 60), 60)
    hour = hour % HOURS or HOURS
    return f"{hour}:{minutes:02}" if minutes else f"{hour} o'clock"
