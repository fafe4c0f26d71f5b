import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from scipy.integrate import solve_ivp

from wildpop.papers import sturgeon

P = sturgeon.Parameters()
CHECK = P.but(crowding=2e-7, repeat_spawners=0)


def as_printed(stock, p):
    """R(S) from the equations as they stand, in ln N, by a solver for stiff problems."""
    eggs, rate = p.fecundity * stock, p.mortality * (1 + np.exp(-p.allee_decay * stock**2))

    def change(_, state):
        fry, size = np.exp(min(state[0], np.log(eggs) + 1)), state[1]
        crowd = p.crowding * fry if p.reading == "current_number" else p.starting_crowding * eggs
        return [-crowd * size - rate, p.food / (fry**p.crowding_exponent + p.growth_limit)]

    start = [np.log(eggs), p.initial_size]
    found = solve_ivp(change, (0, p.vulnerable_days), start, "LSODA", rtol=1e-13, atol=1e-14)
    return np.exp(found.y[0, -1])


def test_the_check_set_matches_a_separate_computation():
    found = sturgeon.recruits([1500, 2000, 16_000, 1e6], CHECK)
    assert_allclose(found, [607.443, 3349.03, 25525.3, 33344.9], rtol=2e-6)
    stock = sturgeon.Stock(CHECK)
    assert_allclose(stock.equilibria(), [1780.18, 28505.99], atol=0.005)
    assert stock.largest_yield == (pytest.approx(12_612, abs=0.5), pytest.approx(0.6134, abs=5e-5))
    assert stock.collapse_rate == pytest.approx(0.7438, abs=5e-5)
    dome = sturgeon.recruits([4000, 8000], CHECK.but(reading="starting_number"))
    assert_allclose(dome, [9230, 6970], atol=5)


@pytest.mark.parametrize(
    ("changes", "largest"),
    [
        ({}, 1e9),
        ({"crowding": 1e-2, "fecundity": 1e6}, 1e9),
        ({"food": 1e9, "crowding_exponent": 1.9, "mortality": 0.02}, 1e7),
        ({"reading": "starting_number"}, 16_000),
    ],
)
def test_recruits_match_a_stiff_solver(changes, largest):
    p, stocks = P.but(**changes), np.geomspace(1, largest, 16)
    assert_allclose(sturgeon.recruits(stocks, p), [as_printed(s, p) for s in stocks], rtol=1e-6)


@given(st.floats(-9, -4), st.floats(0, 0.2), st.floats(0, 8), st.floats(1, 2))
def test_the_first_reading_never_has_a_dome(crowding, mortality, food, exponent):
    p = P.but(crowding=10**crowding, mortality=mortality, food=10**food, crowding_exponent=exponent)
    curve = sturgeon.recruits(np.geomspace(1, 1e6, 30), p)
    assert (curve[1:] > curve[:-1] * (1 - 1e-6)).all()


def test_the_default_equilibria_are_fixed_points_within_figure_3():
    sizes = np.array(sturgeon.Stock(P).equilibria())
    assert_allclose(sturgeon.recruits(sizes, P) + 0.05 * sizes, sizes, rtol=1e-6)
    assert 0 < sizes[0] < sizes[1] < 16_000


def test_the_stock_collapses_just_above_the_rate_of_collapse():
    stock = sturgeon.Stock(P)
    rates = (np.full(500, stock.collapse_rate + step) for step in (-0.001, 0.001))
    below, above = (stock.fish(12_000, rate)[0][-1] for rate in rates)
    assert below > 2000 and above < 1


def test_a_moratorium_one_generation_later_fails():
    stock = sturgeon.Stock(P)
    upper, grace = stock.equilibria().upper, stock.last_moratorium(rate=0.65)
    in_time, late = (stock.fish(upper, [0.65] * n + [0] * 80)[0][-1] for n in (grace, grace + 1))
    assert in_time == pytest.approx(upper) and late < 1


def test_scaling_moves_the_threshold_and_no_rate():
    stock, volga = sturgeon.Stock(P), sturgeon.Stock(sturgeon.scaled_to_threshold(P, 350_000))
    assert volga.equilibria().threshold == pytest.approx(350_000, rel=1e-6)
    assert volga.collapse_rate == pytest.approx(stock.collapse_rate, rel=1e-6)


def test_a_stock_that_cannot_persist_has_no_equilibria():
    stock = sturgeon.Stock(P.but(mortality=0.3))
    assert [*stock.equilibria(), stock.collapse_rate, stock.largest_yield] == [None] * 4


def test_noise_brings_risk_below_the_rate_of_collapse():
    stock, rates = sturgeon.Stock(P.but(runs=300)), np.array([0.5, 0.7])
    assert sturgeon.collapse_risk(stock, rates, 0)["risk"].tolist() == [0, 1]
    assert sturgeon.collapse_risk(stock, rates, 0.4).loc[0.5, "risk"] > 0.5
