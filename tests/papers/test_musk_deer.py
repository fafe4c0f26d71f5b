import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from wildpop import InputError
from wildpop.fitting import steps_between
from wildpop.papers import musk_deer as deer

FREE, HUNTED = deer.Parameters().rates, deer.Parameters(**deer.PRINTED_HUNT).rates

# Females outlive males here, which keeps D away from zero.
rates = st.builds(
    deer.Rates,
    st.floats(1, 3),
    st.floats(0.85, 0.98),
    st.floats(0.2, 0.7),
    st.floats(1e-4, 2e-3),
    st.floats(0, 2e-3),
    st.floats(0, 0.1),
    st.floats(0.1, 0.5),
    st.just(0.5),
)


@pytest.mark.parametrize(("case", "total", "share"), [(FREE, 2100, 0.616), (HUNTED, 1913, 0.606)])
def test_equilibria_match_a_separate_computation(case, total, share):
    females, males = deer.equilibrium(case)
    assert females + males == pytest.approx(total, abs=0.5)
    assert females / (females + males) == pytest.approx(share, abs=5e-4)


def test_eigenvalues_match_a_separate_computation():
    assert_allclose(np.sort(deer.eigenvalues(FREE)), [0.6250, 0.9406], atol=5e-5)


@given(rates)
def test_the_equilibrium_and_its_stability_match_the_iterated_model(case):
    point = np.array(deer.equilibrium(case))
    assert_allclose(deer.project(case, *point, 1)[1], point)
    columns = [deer.project(case, *(point + step), 1)[1] - point for step in 1e-4 * np.eye(2)]
    radius = np.abs(np.linalg.eigvals(np.array(columns) / 1e-4)).max()
    assert deer.spectral_radius(case) == pytest.approx(radius, abs=1e-3)


@given(rates, st.floats(10, 2000), st.floats(10, 2000))
def test_the_delay_form_gives_the_two_sex_forms_totals(case, females, males):
    totals = deer.project(case, females, males, 30).sum(axis=1)
    assert_allclose(deer.delay_totals(case, totals[0], totals[1], 29), totals, rtol=1e-8)


@pytest.mark.parametrize("unit", [1e-3, 1, 1e4])
def test_a_noiseless_series_gives_back_its_parameters_in_any_unit(unit):
    fit = deer.fit_delay(steps_between(unit * deer.synthetic_counts(FREE, 0, 0)))
    assert fit.problem == ""
    assert_allclose(np.array(fit.rates[:5]) * [1, 1, 1, unit, unit], FREE[:5], rtol=1e-5)
    assert_allclose(fit.quality(fit.free_run()), [1, 0], atol=1e-6)


def test_the_papers_two_measures_of_fit():
    fit = deer.fit_delay(steps_between(deer.synthetic_counts(FREE, 0.01, 1)))
    counts = fit.steps.after
    r_squared = 1 - ((0.1 * counts) ** 2).sum() / ((counts - counts.mean()) ** 2).sum()
    assert_allclose(fit.quality(1.1 * counts), [1 - (1 - r_squared) * 30 / 26, 0.1])


def test_a_fit_of_both_hunting_rates_is_never_called_sound():
    steps = steps_between(deer.synthetic_counts(HUNTED, 0, 0))
    assert deer.fit_delay(steps, fixed={}).problem


def test_the_profile_is_flat_for_the_hunt_and_not_for_survival():
    assert deer.profile(HUNTED, "female_harvest", [0, 0.03], 0.01).max() < 1e-3
    assert deer.profile(HUNTED, "male_survival", [0.7], 0.01)[0] > 3.84


def test_a_short_series_is_refused():
    with pytest.raises(InputError, match="needs 10 counts"):
        deer.fit_delay(steps_between(deer.synthetic_counts(FREE, 0, 0).iloc[:8]))
