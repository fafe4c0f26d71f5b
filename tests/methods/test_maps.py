import math

import numpy as np
import pytest
from numpy.testing import assert_allclose

from wildpop import InputError, maps


def logistic(x, r):
    return r * x * (1 - x)


def ricker(x, r):
    return x * np.exp(r - x)


def test_the_logistic_orbit_matches_its_exact_solution():
    exact = np.sin(2.0 ** np.arange(3, 13) * 0.3) ** 2
    assert_allclose(maps.orbit(logistic, 4, np.sin(0.3) ** 2, keep=10, drop=3), exact, atol=1e-10)


def test_a_function_that_takes_no_arrays_will_do():
    def scalar(x, r):
        return x * math.exp(r - x) if x > 0 else 0

    values = [1.5, 2.3, 2.6]
    assert_allclose(maps.orbit(scalar, values, 1, 8, 200), maps.orbit(ricker, values, 1, 8, 200))
    assert maps.attractor_period(scalar, 2.6, 1, drop=500) == 4


def test_the_logistic_two_cycle_matches_its_formula():
    r = 3.2
    (cycle,) = maps.find_cycles(logistic, r, 2, (0, 1))
    root = np.sqrt((r - 3) * (r + 1))
    assert_allclose(sorted(cycle.points), (r + 1 + np.array([-root, root])) / (2 * r))
    assert cycle.multiplier == pytest.approx(4 + 2 * r - r**2)


def test_the_full_logistic_map_has_as_many_cycles_as_there_are_binary_necklaces():
    counts = [len(maps.find_cycles(logistic, 4, n, (0, 1))) for n in range(1, 7)]
    assert counts == [2, 1, 2, 3, 6, 9]


@pytest.mark.parametrize(
    ("r", "period"), [(1.5, 1), (1.99, 1), (2.01, 2), (2.6, 4), (2.67, 8), (3, None), (3.11, 3)]
)
def test_the_attractors_period(r, period):
    assert maps.attractor_period(ricker, r, 1) == period


def test_lyapunov_exponents_of_many_values_at_once():
    found = maps.lyapunov_exponent(logistic, [2.5, 3.2, 4], 0.3)
    assert_allclose(found[:2], [np.log(0.5), np.log(0.16) / 2], rtol=1e-7)
    assert found[2] == pytest.approx(np.log(2), abs=0.005)


def test_a_start_on_the_unstable_fixed_point_gives_the_attractors_exponent():
    assert maps.lyapunov_exponent(ricker, 3, 3, steps=50_000) == pytest.approx(0.387, abs=0.01)


def test_logistic_bifurcations_match_their_formulas():
    first, _ = maps.bifurcation_point(logistic, "doubling", 1, 2.9, 0.6)
    second, _ = maps.bifurcation_point(logistic, "doubling", 2, 3.4, 0.45)
    assert_allclose([first, second], [3, 1 + np.sqrt(6)], rtol=1e-8)


def test_a_bifurcation_that_is_not_there_is_refused():
    with pytest.raises(InputError, match="No tangent of period 3"):
        maps.bifurcation_point(logistic, "tangent", 3, 2, 0.5)


def test_the_logistic_cascade_ends_at_the_feigenbaum_point():
    found = maps.cascade(logistic, 0.5, (1.5, 3.5))
    assert_allclose(found.parameters[:2], [2, 1 + np.sqrt(5)])
    assert found.accumulation == pytest.approx(3.569945672, abs=1e-9)


def test_rickers_schwarzian_matches_its_formula():
    x = np.array([0.3, 2, 5])
    exact = -(x**2 - 4 * x + 6) / (2 * (1 - x) ** 2)
    assert_allclose(maps.schwarzian(ricker, 2, x), exact, rtol=1e-4)


def test_too_large_a_diagram_is_refused():
    with pytest.raises(InputError, match="limits"):
        maps.orbit(ricker, np.ones(1_000_000), 1, keep=1000)
