"""Two-parameter Weibull fit by maximum likelihood, with suspensions and likelihood-ratio bounds.

For a given shape the best scale has a closed form, so the fit is a search in one dimension.
Ages are handled as logarithms relative to the oldest, so no power of one can overflow.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ...knowledge.errors import CutwaterError
from ..text import counted
from .rates import DEFAULT_CONFIDENCE, Estimate, check_confidence, mean_time_between_failures

Floats = NDArray[np.float64]
AGE_RANGE = (1e-12, 1e15)
FEW_FAILURES = 10
HEAVY_CENSORING = 0.9
NEAR_RANDOM = (0.8, 1.25)
_EDGE_POINTS = 121
_LARGEST_LOG = 700.0


class NoFitError(CutwaterError):
    """The data are sound, but no Weibull fit exists; the message says why."""


@dataclass(frozen=True, eq=False)
class LifeData:
    """How many units failed, and how many were suspended (had not failed), at each distinct age."""

    ages: Floats
    failures: Floats
    suspensions: Floats
    unit: str = ""

    @classmethod
    def of(
        cls, ages: ArrayLike, failed: ArrayLike = True, counts: ArrayLike = 1, unit: str = ""
    ) -> "LifeData":
        """Gather units or groups of them, as in `LifeData.of([54, 187, 500], [1, 1, 0], [1, 1, 10])`."""
        ages = np.asarray(ages, dtype=float)
        counts = np.broadcast_to(np.asarray(counts, dtype=float), ages.shape)
        failed = np.broadcast_to(np.asarray(failed, dtype=bool), ages.shape)
        if not (np.isfinite(ages) & (ages >= 0) & np.isfinite(counts) & (counts >= 0)).all():
            raise CutwaterError("ages and counts must be numbers, and none may be negative")
        if ((ages > 0) & (ages < AGE_RANGE[0]) | (ages > AGE_RANGE[1])).any():
            raise CutwaterError(
                f"ages must lie between {AGE_RANGE[0]:g} and {AGE_RANGE[1]:g}; change their unit"
            )
        if (failed & (ages == 0) & (counts > 0)).any():
            raise CutwaterError("a Weibull life cannot end at age 0; give the true age, however short")
        # A unit that has not run yet says nothing about life.
        known = (ages > 0) & (counts > 0)
        distinct, place = np.unique(ages[known], return_inverse=True)
        failures = np.bincount(place, (counts * failed)[known], len(distinct))
        suspensions = np.bincount(place, (counts * ~failed)[known], len(distinct))
        return cls(distinct, failures.astype(float), suspensions.astype(float), unit)

    def plotting_positions(self) -> tuple[Floats, Floats]:
        """Each failure age, and the fraction failed by then: Johnson's ranks with Benard's median.

        Tied failures share one point, at their middle rank.
        """
        units = self.failures + self.suspensions
        total = units.sum()
        at_risk = total - np.cumsum(units) + units
        ranks_left = (total + 1) * np.cumprod(1 - self.failures / (at_risk + 1))
        step = ranks_left / (at_risk + 1 - self.failures)
        middle_rank = total + 1 - ranks_left - step * (self.failures - 1) / 2
        shown = self.failures > 0
        return self.ages[shown], (middle_rank[shown] - 0.3) / (total + 0.4)


@dataclass(frozen=True, eq=False)
class WeibullFit:
    """The shape `beta` and scale `eta`, in the data's unit of time, with two-sided bounds."""

    data: LifeData
    confidence: float
    beta: Estimate
    log_likelihood: float
    _log_eta: float = field(repr=False)
    _edge: tuple[Floats, Floats] = field(repr=False)
    """Shapes and log scales around the edge of the confidence region."""

    def life(self, fraction: float) -> Estimate:
        """The age by which `fraction` of the units have failed."""
        reduced = math.log(-math.log1p(-fraction))
        shapes, log_scales = self._edge
        around = log_scales + reduced / shapes
        best = self._log_eta + reduced / self.beta.value
        return Estimate(*(math.exp(min(log, _LARGEST_LOG)) for log in (best, around.min(), around.max())))

    @property
    def eta(self) -> Estimate:
        """The characteristic life, by which 63.2 % have failed."""
        return self.life(1 - math.exp(-1))

    @property
    def b10(self) -> Estimate:
        """The age by which one in ten has failed."""
        return self.life(0.1)

    @property
    def mean_life(self) -> float:
        """The mean of the fitted distribution."""
        return math.exp(min(self._log_eta + math.lgamma(1 + 1 / self.beta.value), _LARGEST_LOG))

    @property
    def failures(self) -> int:
        """How many units failed."""
        return round(self.data.failures.sum())

    @property
    def suspensions(self) -> int:
        """How many had not."""
        return round(self.data.suspensions.sum())

    @property
    def pattern(self) -> str:
        """`early`, `wear-out`, `random` if the shape is surely near 1, or `undecided` if it may be 1."""
        if NEAR_RANDOM[0] <= self.beta.lower and self.beta.upper <= NEAR_RANDOM[1]:
            return "random"
        if self.failures < 3 or self.beta.lower <= 1 <= self.beta.upper:
            return "undecided"
        return "early" if self.beta.value < 1 else "wear-out"

    @property
    def meaning(self) -> str:
        """What the shape says for maintenance."""
        return {
            "early": "Early failures: the risk falls with age. Look at installation, parts and start-up; "
            "replacing by age would make things worse.",
            "wear-out": "Wear-out: the risk rises with age, so replacing or inspecting by age can pay.",
            "random": "Random failure: the risk hardly changes with age, so replacing by age gains nothing.",
            "undecided": "These data cannot be told from failure at random (beta = 1), "
            "so they give no ground for replacing by age.",
        }[self.pattern]

    @property
    def is_rough(self) -> bool:
        """Whether it rests on few failures."""
        return self.failures < FEW_FAILURES

    @property
    def warnings(self) -> list[str]:
        """Reasons to lean less on the fit."""
        found = []
        if self.is_rough:
            found.append(
                f"With only {counted(self.failures, 'failure')} the fit is rough and beta "
                "tends to come out too high: go by the bounds."
            )
        if self.suspensions >= HEAVY_CENSORING * (self.failures + self.suspensions):
            found.append("Nine units in ten or more have not failed, so only the early life is known.")
        if self.eta.value > self.data.ages[-1]:
            found.append("Eta lies beyond the oldest unit, so it and the mean life are extrapolations.")
        return found

    def as_json(self) -> dict[str, object]:
        """The figures that `cutwater weibull --json` prints."""
        return {
            **self.beta.named("beta"),
            **self.eta.named("eta"),
            **self.b10.named("b10"),
            "mean_life": self.mean_life,
            "unit": self.data.unit,
            "confidence": self.confidence,
            "failures": self.failures,
            "suspensions": self.suspensions,
            "log_likelihood": self.log_likelihood,
            "pattern": self.pattern,
            "warnings": self.warnings,
        }


def fit_weibull(data: LifeData, confidence: float = DEFAULT_CONFIDENCE) -> WeibullFit:
    """Fit `F(t) = 1 - exp(-(t / eta) ** beta)`, or raise `NoFitError`.

    NIST/SEMATECH e-Handbook 8.4.1.3 has ten failures, and ten units running at 500 hours:

    >>> ages = [54, 187, 216, 240, 244, 335, 361, 373, 375, 386, 500]
    >>> fit = fit_weibull(LifeData.of(ages, [1] * 10 + [0], [1] * 10 + [10]))
    >>> round(fit.beta.value, 2), round(fit.eta.value, 1)
    (1.72, 606.5)
    """
    from scipy.optimize import brentq
    from scipy.special import chdtri, lambertw

    check_confidence(confidence)
    _require_a_fit(data, confidence)
    log_oldest = math.log(data.ages[-1])
    logs = np.log(data.ages) - log_oldest
    units = data.failures + data.suspensions
    failures = float(data.failures.sum())
    mean_failed_log = float(data.failures @ logs) / failures

    def exposure(shape: float) -> float:
        return float(units @ np.exp(shape * logs))

    def slope(log_shape: float) -> float:
        weights = units * np.exp(math.exp(log_shape) * logs)
        return math.exp(-log_shape) + mean_failed_log - float(weights @ logs / weights.sum())

    def best_likelihood(shape: float) -> float:
        each = math.log(shape * failures / exposure(shape)) + (shape - 1) * mean_failed_log - log_oldest - 1
        return failures * each

    def solve(function: Callable[[float], float], low: float, high: float) -> float:
        return math.exp(brentq(function, low, high, xtol=1e-13, full_output=True)[0])

    beta = solve(slope, -40, 80)
    peak = best_likelihood(beta)
    floor = peak - float(chdtri(1, 1 - confidence)) / 2
    lowest, highest = (
        solve(lambda log_shape: best_likelihood(math.exp(log_shape)) - floor, math.log(beta), far)
        for far in (-60, 90)
    )

    # At each shape, scaling the best failure rate by u costs failures * (u - 1 - ln u) of likelihood;
    # Lambert's W gives the two values of u that use up what is left above the floor.
    sweep = (1 - np.cos(np.linspace(0, np.pi, _EDGE_POINTS))) / 2
    shapes = lowest * (highest / lowest) ** sweep
    spare = np.maximum([best_likelihood(shape) - floor for shape in shapes], 0) / failures + 1e-14
    log_means = np.log([exposure(shape) / failures for shape in shapes])
    log_scales = [
        log_oldest + (log_means - np.log(-np.real(lambertw(-np.exp(-1 - spare), branch)))) / shapes
        for branch in (0, -1)
    ]
    log_eta = log_oldest + math.log(exposure(beta) / failures) / beta
    edge = np.tile(shapes, 2), np.concatenate(log_scales)
    return WeibullFit(data, confidence, Estimate(beta, lowest, highest), peak, log_eta, edge)


def _require_a_fit(data: LifeData, confidence: float) -> None:
    if not len(data.ages):
        raise NoFitError("no Weibull fit exists: no unit has any running time")
    failed_ages = data.ages[data.failures > 0]
    if not len(failed_ages):
        least = mean_time_between_failures(float(data.suspensions @ data.ages), 0, confidence).lower
        raise NoFitError(
            "no Weibull fit exists: nothing has failed, so the data hold no shape. If failures come at "
            f"random, the mean life is at least {f'{least:,.4g} {data.unit}'.strip()} "
            f"({100 * (1 + confidence) / 2:g}% confidence)"
        )
    if math.isclose(failed_ages[0], data.ages[-1], rel_tol=1e-9):
        which = "the only failure is" if data.failures.sum() == 1 else "every failure is"
        raise NoFitError(
            f"no Weibull fit exists: {which} at age {failed_ages[0]:g} and no unit has run longer, so the "
            "likelihood grows without limit as beta rises. It needs failures at two or more different ages"
        )
