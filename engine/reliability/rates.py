"""Failure rates of repairable equipment: MTBF and the Crow-AMSAA trend, both observed to a fixed time."""

import math
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ...knowledge.errors import CutwaterError

DEFAULT_CONFIDENCE = 0.9


class Estimate(NamedTuple):
    """A figure and its two-sided confidence bounds."""

    value: float
    lower: float
    upper: float

    def named(self, name: str) -> dict[str, float | None]:
        """As JSON keys `name`, `name_lower` and `name_upper`; an unbounded one is None."""
        keys = (name, f"{name}_lower", f"{name}_upper")
        return {key: value if math.isfinite(value) else None for key, value in zip(keys, self, strict=True)}


@dataclass(frozen=True)
class Trend:
    """The power law `failures = scale * time ** beta`. Beta under 1 means failures are thinning out."""

    beta: Estimate
    scale: float

    @property
    def direction(self) -> Literal["improving", "worsening", "undecided"]:
        """A direction only when the bounds on beta exclude 1."""
        if self.beta.upper < 1:
            return "improving"
        return "worsening" if self.beta.lower > 1 else "undecided"


def check_confidence(confidence: float) -> None:
    """Refuse a confidence level that gives no useful bounds."""
    if not 0.5 <= confidence <= 0.999:
        raise CutwaterError("the confidence level must lie between 50% and 99.9%")


def mean_time_between_failures(
    exposure: float, failures: int, confidence: float = DEFAULT_CONFIDENCE
) -> Estimate:
    """`exposure / failures` with chi-squared bounds. With no failure, only the lower bound is finite.

    `exposure` is the time in service of every unit, failed or not.
    """
    tail = (1 - confidence) / 2
    lower = 2 * exposure / _chi_squared(1 - tail, 2 * failures + 2)
    if not failures:
        return Estimate(math.inf, lower, math.inf)
    return Estimate(exposure / failures, lower, 2 * exposure / _chi_squared(tail, 2 * failures))


def crow_amsaa(times: ArrayLike, end: float, confidence: float = DEFAULT_CONFIDENCE) -> Trend:
    """The likeliest trend for failures at cumulative `times`: all above 0, and not all at `end`."""
    times = np.asarray(times, dtype=float)
    count = len(times)
    beta = count / float(np.log(end / times).sum())
    tail = (1 - confidence) / 2
    lower, upper = (beta * _chi_squared(share, 2 * count) / (2 * count) for share in (tail, 1 - tail))
    return Trend(Estimate(beta, lower, upper), count * math.exp(min(-beta * math.log(end), 700)))


def _chi_squared(share_below: float, freedom: int) -> float:
    from scipy.special import chdtri

    return float(chdtri(freedom, 1 - share_below))
