import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import optimize, stats

from cutwater.engine.reliability.weibull import LifeData, NoFitError, fit_weibull
from cutwater.knowledge.errors import CutwaterError


def censored_sample(seed, shape, size, stop):
    lives = 1000 * np.random.default_rng(seed).weibull(shape, size)
    return np.ceil(np.minimum(lives, stop)), lives < stop


def log_likelihood(ages, failed, shape, scale):
    law = stats.weibull_min(shape, scale=scale)
    return law.logpdf(ages[failed]).sum() + law.logsf(ages[~failed]).sum()


def test_the_fit_matches_the_nist_handbook():
    ages = [54, 187, 216, 240, 244, 335, 361, 373, 375, 386, 500]
    fit = fit_weibull(LifeData.of(ages, [1] * 10 + [0], [1] * 10 + [10]))
    assert (fit.beta.value, fit.eta.value) == pytest.approx((1.7208, 606.53), rel=1e-4)


@pytest.mark.parametrize(
    ("shape", "size", "stop"),
    [(0.6, 40, 2000), (1, 200, math.inf), (2.5, 25, 1100), (2, 3000, 80), (8, 15, 1050)],
)
def test_the_fit_matches_scipy_with_ties_and_heavy_censoring(shape, size, stop):
    ages, failed = censored_sample(1, shape, size, stop)
    fit = fit_weibull(LifeData.of(ages, failed))
    beta, _, eta = stats.weibull_min.fit(stats.CensoredData.right_censored(ages, ~failed), floc=0)
    assert (fit.beta.value, fit.eta.value) == pytest.approx((beta, eta), rel=1e-3)
    law = stats.weibull_min(fit.beta.value, scale=fit.eta.value)
    assert (fit.b10.value, fit.mean_life) == pytest.approx((law.ppf(0.1), law.mean()))
    assert fit.log_likelihood == pytest.approx(log_likelihood(ages, failed, fit.beta.value, fit.eta.value))


def test_each_bound_is_where_the_likelihood_has_fallen_by_the_chi_squared_amount():
    ages, failed = censored_sample(2, 1.8, 30, 900)
    fit = fit_weibull(LifeData.of(ages, failed), 0.95)

    def best(shape_and_scale, low, high):
        search = optimize.minimize_scalar(
            lambda free: -log_likelihood(ages, failed, *shape_and_scale(free)), bounds=(low, high)
        )
        return -search.fun

    profiles = [best(lambda scale, at=at: (at, scale), 100, 9000) for at in fit.beta[1:]]
    profiles += [best(lambda shape, at=at: (shape, at), 0.3, 9) for at in fit.eta[1:]]
    profiles += [
        best(lambda shape, at=at: (shape, at / (-math.log(0.9)) ** (1 / shape)), 0.3, 9) for at in fit.b10[1:]
    ]
    assert profiles == pytest.approx([fit.log_likelihood - stats.chi2.ppf(0.95, 1) / 2] * 6, abs=2e-3)


def test_plotting_positions_follow_johnson_and_benard():
    # By hand: adjusted ranks 1, 1 + 5/4 and 2.25 + 3.75/2, among five units.
    ages, fractions = LifeData.of([1, 2, 3, 4, 5], [1, 0, 1, 0, 1]).plotting_positions()
    assert list(ages) == [1, 3, 5]
    assert fractions == pytest.approx((np.array([1, 2.25, 4.125]) - 0.3) / 5.4)


def test_tied_failures_share_their_middle_rank():
    _, fractions = LifeData.of([1, 2], counts=[3, 1]).plotting_positions()
    assert fractions == pytest.approx((np.array([2, 4]) - 0.3) / 4.4)


@pytest.mark.parametrize(
    ("ages", "failed", "reason"),
    [
        ([100, 200], [0, 0], "nothing has failed.*at least 100.1 "),
        ([100], [1], "the only failure is at age 100"),
        ([100, 100, 50], [1, 1, 0], "every failure is at age 100"),
        ([0], [0], "no unit has any running time"),
    ],
)
def test_it_says_why_no_fit_exists(ages, failed, reason):
    with pytest.raises(NoFitError, match=reason):
        fit_weibull(LifeData.of(ages, failed))


def test_a_rough_fit_carries_a_warning_and_claims_no_pattern():
    fit = fit_weibull(LifeData.of([100, 101, 102], [1, 0, 0]))
    assert "only 1 failure " in fit.warnings[0]
    assert fit.pattern == "undecided"


@pytest.mark.parametrize(("shape", "pattern"), [(0.6, "early"), (1.05, "random"), (2, "wear-out")])
def test_a_shape_barely_above_one_is_not_called_wear_out(shape, pattern):
    assert fit_weibull(LifeData.of(*censored_sample(3, shape, 20_000, 3000))).pattern == pattern


@pytest.mark.parametrize("age", [-1, math.nan, math.inf, 0])
def test_an_impossible_age_is_refused(age):
    with pytest.raises(CutwaterError):
        LifeData.of([age, 5, 9])


@given(
    st.lists(st.tuples(st.floats(1e-12, 1e12), st.booleans(), st.integers(1, 10**9)), min_size=1, max_size=8)
)
def test_any_sound_data_give_finite_ordered_bounds_or_a_reason(groups):
    try:
        fit = fit_weibull(LifeData.of(*zip(*groups, strict=True)))
    except NoFitError:
        return
    for value, lower, upper in (fit.beta, fit.eta, fit.b10):
        assert 0 <= lower <= value <= upper < math.inf
