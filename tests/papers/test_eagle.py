import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from scipy.stats import ttest_1samp

from wildpop import InputError, matrix
from wildpop.papers import eagle
from wildpop.papers.eagle.risk import yearly_matrices
from wildpop.reading import read_matrix
from wildpop.resources import DATA

P = eagle.Parameters()
HEADER = "year,occupied,empty,adults,immatures,territorial,floaters,fledged,eaten\n"


def test_table_2_follows_from_the_field_counts():
    birds = eagle.census(P)
    found = [birds.territorial, birds.floaters, birds.immatures, birds.fledged, birds.eaten]
    assert_allclose(found, [394.62, 120.28, 122.47, 111.38, 44.18], atol=0.005)


@pytest.mark.parametrize(
    ("name", "fecundity", "first_year", "rate", "immatures", "corner", "whole"),
    [
        ("as observed", 0.21632, 0.23703, 0.991420, 0.1922, 0.7595, 0.7926),
        ("no bears", 0.30211, 0.24734, 1.006092, 0.2494, 0.6972, 0.7384),
        ("floaters breed", 0.28225, 0.24499, 1.002771, 0.2368, 0.7106, 0.7500),
    ],
)
def test_table_3(name, fecundity, first_year, rate, immatures, corner, whole):
    case = eagle.scenarios(P)[name]
    assert case.growth_rate == pytest.approx(rate, abs=5e-7)
    assert_allclose([case.fecundity, case.first_year_survival], [fecundity, first_year], atol=5e-6)
    found = case.immature_share, case.analysis.elasticity[-1, -1], case.elasticities.iloc[1]
    assert_allclose(found, [immatures, corner, whole], atol=5e-5)


def test_figure_3_and_the_numbers_in_the_text():
    points = eagle.stability_points(P)
    found = [points["A"][1], *(points[f"A{i}"][(i + 1) % 2] for i in range(1, 7))]
    expected = [0.18806, 0.95932, 0.23114, 0.94692, 0.17715, 0.94319, 0.16550]
    assert_allclose(found, expected, atol=5e-6)
    settled = eagle.floater_equilibrium(P)
    assert_allclose([settled.floaters, settled.population], [24.3, 541.4], atol=0.05)
    assert eagle.bald_eagle_survival()[1] == pytest.approx(0.94969, abs=5e-6)
    assert eagle.halving_time(1 - 0.0148) == pytest.approx(46.5, abs=0.05)


@given(st.floats(0.5, 0.99), st.integers(2, 12), st.floats(0, 1))
def test_the_stable_structure_has_the_observed_immatures_per_fledgling(survival, age, saved):
    p = P.but(adult_survival=survival, first_breeding_age=age, bear_predation_removed=saved)
    values, vectors = np.linalg.eig(eagle.scenario(p).matrix)
    shares = vectors[:, values.real.argmax()].real
    assert shares[1:-1].sum() / shares[0] == pytest.approx(eagle.census(P).immatures_per_fledgling)


def test_the_error_of_the_growth_rate_matches_the_delta_method():
    ratio = 333 / 1400
    error = 0.99142 / 5 * ratio / (1 + ratio) * np.sqrt(1 / 333 + 1 / 1400)
    draws = eagle.sampled_growth_rates(P.but(runs=40_000))
    assert draws["all"].std() == pytest.approx(error, rel=0.02)
    assert draws["nestlings fledged"].std() < 1e-12


def test_the_interval_between_years_matches_a_t_test():
    rates = 0.95 * (1 + np.array([143 / 349, 67 / 396, 58 / 318, 65 / 337])) ** 0.2
    assert_allclose(eagle.between_years_interval(P), ttest_1samp(rates, 1).confidence_interval())


def test_futures_grow_at_about_the_mean_matrixs_rate():
    growth = eagle.futures(P.but(runs=500)).stochastic_growth_rate.value
    assert 0.9905 < growth < 0.99142


def test_a_readers_field_table(tmp_path):
    path = tmp_path / "field.csv"
    path.write_text(HEADER + "2020,50,50,200,40,150,50,30,10\n2021,50,50,200,40,150,50,20,0\n")
    birds = eagle.census(P.but(field_table=path, territories=300))
    assert (birds.territorial, birds.floaters, birds.immatures, birds.fledged) == (300, 100, 80, 75)


def test_a_gap_in_the_field_table_is_refused(tmp_path):
    path = tmp_path / "field.csv"
    path.write_text(HEADER + "2020,50,50,200,40,150,50,30,10\n2021,50,50,200,NA,150,50,20,0\n")
    with pytest.raises(InputError, match="no immatures for 2021"):
        eagle.census(P.but(field_table=path))


def test_the_example_matrices_are_this_models():
    observed, no_bears, _ = eagle.scenarios(P).values()
    expected = {"": observed.matrix, "_no_bears": no_bears.matrix}
    expected |= {f"_{2004 + i}": entries for i, entries in enumerate(yearly_matrices(P))}
    for ending, entries in expected.items():
        stored = read_matrix(DATA / f"examples/eagle_matrix{ending}.csv").rows
        assert_allclose(stored, entries, atol=1e-6)
    assert matrix.analyse(yearly_matrices(P).mean(0)).growth_rate == pytest.approx(0.99142)
