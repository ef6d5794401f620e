import math

import numpy as np
import pytest
from scipy import optimize, stats

from cutwater.engine.reliability.rates import crow_amsaa, mean_time_between_failures


@pytest.mark.parametrize("failures", [1, 5, 156])
def test_mtbf_bounds_are_the_exact_poisson_ones(failures):
    value, lower, upper = mean_time_between_failures(1200, failures, 0.9)
    assert value == 1200 / failures
    assert stats.poisson.cdf(failures, 1200 / lower) == pytest.approx(0.05)
    assert stats.poisson.sf(failures - 1, 1200 / upper) == pytest.approx(0.05)


def test_with_no_failure_there_is_only_a_lower_bound():
    estimate = mean_time_between_failures(30, 0, 0.9)
    assert estimate.named("mtbf") == {
        "mtbf": None,
        "mtbf_lower": pytest.approx(30 / -math.log(0.05)),
        "mtbf_upper": None,
    }


@pytest.mark.parametrize(("shape", "direction"), [(0.5, "improving"), (1, "undecided"), (1.8, "worsening")])
def test_the_trend_is_the_likeliest_power_law(shape, direction):
    times = 50 * stats.powerlaw.rvs(shape, size=80, random_state=3)
    trend = crow_amsaa(times, 50)
    search = optimize.minimize_scalar(lambda a: -stats.powerlaw.logpdf(times / 50, a).sum(), bounds=(0.1, 5))
    assert trend.beta.value == pytest.approx(search.x, rel=1e-4)
    assert trend.scale * 50**trend.beta.value == pytest.approx(80)
    assert trend.direction == direction


def test_the_trend_bounds_hold_the_truth_as_often_as_they_claim():
    draws = np.random.default_rng(5).random((2000, 6)) ** (1 / 1.5)
    held = [(beta := crow_amsaa(times, 1).beta).lower < 1.5 < beta.upper for times in draws]
    assert np.mean(held) == pytest.approx(0.9, abs=0.02)
