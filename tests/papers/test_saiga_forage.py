import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from scipy.integrate import solve_ivp

from wildpop import InputError
from wildpop.papers import saiga_forage as forage
from wildpop.papers.saiga_forage.month import Rates, advance, biomass

P = forage.Parameters()


def integrated(herd, plants, rates, floor, cap):
    """A month by numerical integration, begun anew at each event that the solver finds."""
    t, state = 0, np.array([herd, *plants], dtype=float)
    while t < 1:
        fed = state[1:] > 0
        k = rates.birth * fed.any() - rates.death
        bound = cap if k > 0 else floor
        k *= state[0] != bound

        def change(_, y, k=k, fed=fed):
            return [k * y[0], *fed * (y[1:] * rates.plant_growth - y[0] * np.array(rates.grazing))]

        ends = {i: end for i, end in enumerate([bound, 0, 0]) if [k, *fed][i]}
        events = [lambda _, y, i=i, end=end: y[i] - end for i, end in ends.items()]
        for event in events:
            event.terminal = True
        found = solve_ivp(change, (t, 1), state, "DOP853", events=events, rtol=1e-13, atol=1e-11)
        t, state = found.t[-1], found.y[:, -1]
        for (i, end), times in zip(ends.items(), found.t_events or [], strict=True):
            state[i] = end if len(times) else state[i]
    return state


@pytest.mark.parametrize("seed", range(40))
def test_a_month_matches_numerical_integration(seed):
    rng = np.random.default_rng(seed)
    rates = Rates(*rng.uniform(0, 1.5, 2), rng.uniform(-1, 1, 2), rng.uniform(0, 0.2, 2))
    plants = rng.uniform(1, 150, 2)
    herd, left, _ = advance(1000, plants, rates, 700, 1300)
    assert_allclose([herd, *left], integrated(1000, plants, rates, 700, 1300), rtol=1e-8)


@pytest.mark.parametrize("grazing", [0.03, 0.6])
def test_ten_years_match_numerical_integration(grazing):
    p, state = P.but(grazing=grazing), [1000, 10_000, 40_000]
    for m in list(forage.monthly_table(p).itertuples()) * 10:
        rates = Rates(
            np.log(2.02) / 3 * (m.Index in (3, 4, 5)),
            -np.log(0.65) * m.death_share,
            [m.forb_growth - m.forb_decay, m.grass_growth - m.grass_decay],
            [grazing * (1 - m.grass_share), grazing * m.grass_share],
        )
        state = integrated(state[0], state[1:], rates, 20, 5000)
    assert_allclose(forage.simulate(p).months.iloc[-1], state, rtol=1e-8)


@pytest.mark.parametrize("gap", [0, 1e-15, 1e-12, -1e-9])
def test_the_solution_keeps_its_digits_where_the_printed_one_is_singular(gap):
    series = (500 - 30 * (1 + gap / 2)) * math.exp(0.2)
    assert biomass(500, 0.2, 30, 0.2 + gap, 1) == pytest.approx(series, rel=1e-14)


def test_births_stop_at_the_moment_that_the_forage_ends():
    herd, plants, bare = advance(100, [10, 0], Rates(0.5, 0.5, [0, 0], [0.4, 0]), 0, 1000)
    assert (plants, bare) == ([0, 0], pytest.approx(0.25))
    assert herd == pytest.approx(100 * math.exp(-0.5 * 0.75))


@given(st.floats(0, 5), st.floats(0, 1), st.floats(0, 0.95), st.floats(0, 1))
def test_the_herd_keeps_within_its_bounds_and_plants_stay_positive(grazing, effect, deaths, floor):
    p = P.but(grazing=grazing, quality_effect=effect, yearly_mortality=deaths, floor_share=floor)
    months = forage.simulate(p).months
    assert months["saiga"].between(1000 * floor, 5000).all()
    assert (months >= 0).all(axis=None)


def test_the_extension_does_nothing_when_off_or_on_good_pasture():
    printed = forage.simulate(P).months
    assert forage.simulate(P.but(forb_need=0.9)).months.equals(printed)
    assert forage.simulate(P.but(forb_need=0.01, quality_effect=1)).months.equals(printed)
    assert not forage.simulate(P.but(quality_effect=0.3)).months.equals(printed)


def test_on_grass_alone_the_break_even_effect_has_a_formula():
    exact = -np.log(0.9) / (np.log(2.02) - np.log(0.65))
    assert forage.break_even(P.but(initial_forbs=0), 0.1) == pytest.approx(exact, abs=1e-4)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda t: t.assign(death_share=0.1), "death_share sums to 1.2"),
        (lambda t: t.assign(forb_share=0.99), "the diet of month 1 sums to"),
        (lambda t: t.assign(grass_share=70), "fractions, not percent"),
        (lambda t: t.drop(7), "month 7"),
    ],
)
def test_a_bad_monthly_table_is_refused(tmp_path, change, message):
    change(forage.monthly_table(P)).to_csv(tmp_path / "months.csv")
    with pytest.raises(InputError, match=message):
        forage.simulate(P.but(monthly_table=tmp_path / "months.csv"))
