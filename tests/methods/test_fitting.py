import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from scipy import optimize, special, stats

from wildpop import InputError
from wildpop.fitting import CURVES, best_of, fit_curve, reference_points, steps_between

STOCK = np.linspace(40, 1200, 25)
TRUTH = {
    "proportional": ([2], lambda s: 2 * s),
    "ricker": ([4, 0.002], lambda s: 4 * s * np.exp(-0.002 * s)),
    "beverton_holt": ([4, 0.004], lambda s: 4 * s / (1 + 0.004 * s)),
    "depensatory": ([0.05, 0.003, 2], lambda s: 0.05 * s**2 * np.exp(-0.003 * s)),
}


def noisy(curve, seed, sigma=0.2):
    return TRUTH[curve][1](STOCK) * np.random.default_rng(seed).lognormal(0, sigma, len(STOCK))


@pytest.mark.parametrize("curve", CURVES)
def test_exact_data_give_back_their_curve(curve):
    fits = {name: fit_curve(name, STOCK, noisy(curve, 0, sigma=0)) for name in CURVES}
    assert best_of(fits) == curve
    assert_allclose(fits[curve].estimates()["estimate"], TRUTH[curve][0], rtol=1e-6)


def test_ricker_matches_linear_regression_with_its_interval_and_aicc():
    recruits = noisy("ricker", 1)
    fit, line = (
        fit_curve("ricker", STOCK, recruits),
        stats.linregress(STOCK, np.log(recruits / STOCK)),
    )
    half = stats.t.ppf(0.975, 23) * line.stderr
    assert_allclose(fit.estimates().loc["b"], -line.slope + np.array([0, -half, half]))
    errors = np.log(recruits / STOCK) - line.intercept - line.slope * STOCK
    likelihood = stats.norm.logpdf(errors, scale=errors.std()).sum()
    assert fit.aicc == pytest.approx(-2 * likelihood + 2 * 3 + 2 * 3 * 4 / (25 - 3 - 1))


def test_beverton_holt_matches_a_general_optimiser():
    recruits = noisy("beverton_holt", 2)
    expected, _ = optimize.curve_fit(
        lambda s, a, b: np.log(a * s / (1 + b * s)), STOCK, np.log(recruits), [4, 0.004]
    )
    found = fit_curve("beverton_holt", STOCK, recruits).estimates()["estimate"]
    assert_allclose(found, expected, rtol=1e-5)


@given(st.sampled_from(list(CURVES)), st.integers(-9, 9), st.integers(0, 100))
def test_a_fit_is_the_same_in_any_unit(curve, power, seed):
    recruits, unit = noisy(curve, seed), 10.0**power
    plain, scaled = (fit_curve(curve, c * STOCK, c * recruits) for c in (1, unit))
    assert_allclose(scaled.predict(unit * STOCK) / unit, plain.predict(STOCK), rtol=1e-6)
    assert (scaled.aicc, scaled.problem) == (pytest.approx(plain.aicc), plain.problem)


@pytest.mark.parametrize("curve", ["ricker", "beverton_holt"])
def test_accelerating_recruits_show_no_density_dependence(curve):
    fit = fit_curve(curve, [10, 20, 30, 40], [5, 20, 45, 80])
    assert "no density dependence" in fit.problem


def test_level_recruits_put_beverton_holt_on_its_boundary():
    assert "endless" in fit_curve("beverton_holt", STOCK, 500 - 0.1 * STOCK).problem


@pytest.mark.parametrize("curve", CURVES)
def test_intervals_cover_the_truth_95_times_in_100(curve):
    truth, runs = np.array(TRUTH[curve][0]), 500
    tables = (fit_curve(curve, STOCK, noisy(curve, seed, 0.3)).estimates() for seed in range(runs))
    covered = np.mean([(t["low"] <= truth) & (truth <= t["high"]) for t in tables], axis=0)
    assert_allclose(covered, 0.95, atol=3 * np.sqrt(0.95 * 0.05 / runs))


def test_rickers_largest_yield_matches_the_lambert_w_solution():
    points = reference_points(fit_curve("ricker", STOCK, noisy("ricker", 0, 0)))["estimate"]
    rate = 1 - special.lambertw(np.e / 4).real
    assert_allclose(points[["best_rate", "best_stock"]], [rate, rate / 0.002], rtol=1e-6)
    assert points["capacity"] == pytest.approx(np.log(4) / 0.002)


def test_no_step_crosses_a_gap_and_removals_leave_the_stock():
    counts = pd.Series([100, 110, np.nan, 130, 140, 150], range(2000, 2006))
    steps = steps_between(counts, pd.Series([10, 0, 0, 30, np.nan, 0], counts.index))
    assert (steps.year.tolist(), steps.stock.tolist()) == ([2001, 2004], [90, 100])


@pytest.mark.parametrize(
    ("stock", "message"), [([1, 2, 0], "positive"), ([5, 5, 5], "2 different stock sizes")]
)
def test_refusals(stock, message):
    with pytest.raises(InputError, match=message):
        fit_curve("ricker", stock, [1, 2, 3])
