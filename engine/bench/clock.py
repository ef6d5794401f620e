"""A rub's place, from the clock positions that a mechanic sees to the angle that the rules use."""

from typing import NamedTuple

from ...knowledge.pictures_schema import rub_scale
from ..diagnosis.case import Entry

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

    def entries(self, options: list[str]) -> list[Entry]:
        """What it adds to a case. The question's other `options` are left for the rules to settle."""
        scale = rub_scale()
        values = dict.fromkeys(options) | {scale.bottom: self.straight_down}
        return [
            Entry(kind="reading", target=scale.reading, text=f"{self.angle:g} deg"),
            Entry(kind="answer", target=scale.bottom, values=values),
        ]


def clock_name(hours: float) -> str:
    """As in `4 o'clock` or `4:30`."""
    hour, minutes = divmod(round(hours * 60), 60)
    hour = hour % HOURS or HOURS
    return f"{hour}:{minutes:02}" if minutes else f"{hour} o'clock"
