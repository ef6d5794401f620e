"""The pumped liquid's properties: as given, else from IAPWS-IF97 for water, else from its table."""

import math
from bisect import bisect_left
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from ...knowledge.calc_schema import LiquidData
from ...knowledge.errors import CutwaterError
from ..units import WATER_DENSITY
from .catalogue import find_liquid, liquids, unknown

if TYPE_CHECKING:
    from .worksheet import Worksheet

_ZERO_CELSIUS = 273.15
_SIXTY_FAHRENHEIT = 288.7055555555556
_WATER_RANGE = (0.0, 373.0)
# An unnamed liquid this near water's density is taken to be water.
_LIKE_WATER = 0.035


class Properties(NamedTuple):
    """A liquid at one temperature, in SI; the viscosity is kinematic."""

    density: float
    vapor_pressure: float
    viscosity: float
    specific_heat: float


def valid_range(data: LiquidData) -> tuple[float, float]:
    """The temperatures, in kelvin, that a liquid's data covers."""
    low, high = (data.rows[0][0], data.rows[-1][0]) if data.rows else _WATER_RANGE
    return low + _ZERO_CELSIUS, high + _ZERO_CELSIUS


def properties(data: LiquidData, temperature: float) -> Properties:
    """The liquid at a temperature inside its valid range."""
    celsius = temperature - _ZERO_CELSIUS
    if not data.rows:
        from seuif97 import tx  # pyright: ignore[reportAttributeAccessIssue]

        # The library's codes for pressure, density, viscosity and specific heat.
        pressure, density, viscosity, heat = (tx(max(celsius, 0.0), 0.0, code) for code in (0, 2, 24, 8))
        return Properties(density, pressure * 1e6, viscosity / density, heat * 1e3)
    index = min(max(bisect_left(data.rows, (celsius,)), 1), len(data.rows) - 1)
    (cold, *low), (hot, *high) = data.rows[index - 1], data.rows[index]
    cold, hot = cold + _ZERO_CELSIUS, hot + _ZERO_CELSIUS
    share = (temperature - cold) / (hot - cold)
    inverse_share = (1 / temperature - 1 / cold) / (1 / hot - 1 / cold)
    thick, thin = (1e3 * row[2] / row[0] for row in (low, high))
    if min(thick, thin) > 2:
        # Walther's line (ASTM D341), which oils follow over a wide span.
        start, end = math.log(thick + 0.7), math.log(thin + 0.7)
        centistokes = (
            math.exp(start * (end / start) ** (math.log(temperature / cold) / math.log(hot / cold))) - 0.7
        )
    else:
        centistokes = thick * (thin / thick) ** inverse_share
    return Properties(
        low[0] + share * (high[0] - low[0]),
        1e3 * low[1] * (high[1] / low[1]) ** inverse_share,
        1e-6 * centistokes,
        1e3 * (low[3] + share * (high[3] - low[3])),
    )


class Liquid:
    """Looks each property up when it is first needed, and notes on the worksheet where it came from."""

    def __init__(self, work: "Worksheet") -> None:
        self._work = work
        self._given = work.values

    @property
    def described(self) -> bool:
        """Whether anything given fixes the vapor pressure."""
        return "temperature" in self._given or "vapor_pressure" in self._given

    @property
    def has_vapor_pressure(self) -> bool:
        """Whether a vapor pressure is given or can be looked up."""
        if "vapor_pressure" in self._given:
            return True
        try:
            return self._is_water or "liquid" in self._given
        except CutwaterError:
            return False

    @property
    def _is_water(self) -> bool:
        return abs(self.known_density() / self.looked_up.density - 1) <= _LIKE_WATER

    def known_density(self) -> float:
        """The density, with nothing noted."""
        if "sg" in self._given or "density" in self._given:
            return self._given.get("density") or self._given["sg"] * WATER_DENSITY
        if "temperature" not in self._given and ("liquid" not in self._given or self.data.id == "water"):
            return WATER_DENSITY
        return self.looked_up.density

    @cached_property
    def density(self) -> float:
        """In kg/m³."""
        density = self.known_density()
        if "sg" in self._given and "density" in self._given:
            raise CutwaterError("give sg or density, not both")
        if "sg" not in self._given and "density" not in self._given:
            self._note(f"SG {density / WATER_DENSITY:.3f}")
        elif not 0.4 <= density / WATER_DENSITY <= 2.2:
            self._work.warn(f"SG {density / WATER_DENSITY:.3g} is unusual for a pumped liquid; check it.")
        return density

    @cached_property
    def vapor_pressure(self) -> float:
        """In Pa absolute."""
        if "vapor_pressure" not in self._given and "temperature" not in self._given:
            self._work.warn("No temperature was given. A warmer liquid leaves less margin than this.")
        return self._property("vapor_pressure", "pressure_absolute")

    @cached_property
    def viscosity(self) -> float:
        """Kinematic, in m²/s."""
        return self._property("viscosity", "viscosity", must_match=False)

    @cached_property
    def specific_heat(self) -> float:
        """In J/kg/K."""
        return self._property("specific_heat", "specific_heat")

    @property
    def temperature(self) -> float:
        """In kelvin; 60 °F if none was given."""
        return self._given.get("temperature", _SIXTY_FAHRENHEIT)

    @cached_property
    def data(self) -> LiquidData:
        """The table of the liquid named, or of water."""
        name = self._given.get("liquid", "water")
        if found := find_liquid(name):
            return found
        advice = "give its sg and other properties instead; `cutwater calc liquid --help` lists the liquids"
        raise unknown("liquid: no data for", name, liquids(), advice)

    @cached_property
    def looked_up(self) -> Properties:
        """The table's figures at the temperature given."""
        low, high = valid_range(self.data)
        if not low - 1e-6 <= self.temperature <= high + 1e-6:
            shown = [self._work.show(value, "temperature") for value in (self.temperature, low, high)]
            frozen = "it would freeze; " if self.temperature < low and not self.data.rows else ""
            raise CutwaterError(
                f"temperature: {shown[0]} is outside the range for {self.data.label}, "
                f"{frozen}its data runs from {shown[1]} to {shown[2]}"
            )
        self._work.cite(self.data.source)
        self._work.assume(self.data.note)
        return properties(self.data, self.temperature)

    def boiling_point(self, pressure: float) -> float | None:
        """The temperature at which it boils under `pressure`, if its table reaches that far."""
        from .solve import crossing

        if "vapor_pressure" in self._given:
            return None
        return crossing(lambda t: properties(self.data, t).vapor_pressure - pressure, *valid_range(self.data))

    def _property(self, name: str, kind: str, *, must_match: bool = True) -> float:
        if name in self._given:
            return self._given[name]
        if "liquid" not in self._given and not self._is_water:
            if must_match:
                raise self._work.missing(name, "the liquid by name: that SG is not water's")
            self._work.warn(f"That SG is not water's, but water's {name} is used. Give {name} or the liquid.")
        value = getattr(self.looked_up, name)
        self._note(f"{name.replace('_', ' ')} {self._work.show(value, kind)}")
        return value

    def _note(self, text: str) -> None:
        temperature = self._work.show(self.temperature, "temperature")
        self._work.assume(f"Taken as {self.data.label} at {temperature}: {text}.")
