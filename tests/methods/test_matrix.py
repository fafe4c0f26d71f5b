import json

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays
from numpy.testing import assert_allclose
from scipy.linalg import eig

from wildpop import InputError, matrix

LESLIE = np.array([[0, 1.2, 2.0], [0.4, 0, 0], [0, 0.7, 0.5]])

positive = st.integers(1, 6).flatmap(lambda n: arrays(float, (n, n), elements=st.floats(0.01, 5)))
sparse = st.integers(1, 6).flatmap(
    lambda n: arrays(float, (n, n), elements=st.sampled_from([0, 0, 0.1, 0.45, 1.3]))
)


def radius(entries):
    return np.abs(np.linalg.eigvals(entries)).max()


def test_two_stages_match_the_quadratic_formula():
    result = matrix.analyse([[0, 3], [0.25, 0.5]])
    rate = (0.5 + np.sqrt(0.25 + 3)) / 2
    assert result.growth_rate == pytest.approx(rate, rel=1e-14)
    assert_allclose(result.stable_structure, np.array([3, rate]) / (3 + rate))
    assert_allclose(result.reproductive_values, [1, rate / 0.25])
    assert result.damping_ratio == pytest.approx(rate / (rate - 0.5))
    assert (result.irreducible, result.period, result.note) == (True, 1, "")


def test_a_cyclic_matrix_has_the_real_eigenvalue_and_a_note():
    result = matrix.analyse([[0, 0, 2], [0.3, 0, 0], [0, 0.6, 0]])
    assert result.growth_rate == pytest.approx(0.36 ** (1 / 3), rel=1e-13)
    assert result.period == 3
    assert "never settles" in result.note


def test_a_reducible_matrix_has_a_note():
    result = matrix.analyse([[0.5, 0], [0.1, 0.3]])
    assert (result.growth_rate, result.irreducible, result.period) == (0.5, False, None)
    assert "reducible" in result.note


@pytest.mark.parametrize(("entries", "rate"), [([[0, 1], [0, 0]], 0), (np.eye(2), 1)])
def test_undefined_sensitivities_are_nan(entries, rate):
    result = matrix.analyse(entries)
    assert result.growth_rate == rate
    assert np.isnan(result.elasticity).all()


@pytest.mark.parametrize(
    ("entries", "message"),
    [
        ([[1, 2, 3], [4, 5, 6]], r"square.*\(2, 3\)"),
        ([[1, -2], [3, 4]], "Row 1, column 2 is -2"),
        ([[1, 2], [None, 4]], "Row 2, column 1"),
        ([[1, 2], [3]], "equal length"),
    ],
)
def test_what_is_no_projection_matrix_is_refused(entries, message):
    with pytest.raises(InputError, match=message):
        matrix.analyse(entries)


@given(positive)
def test_sensitivities_match_finite_differences(entries):
    result, step = matrix.analyse(entries), np.zeros_like(entries)
    step[-1, 0] = 1e-6
    slope = (radius(entries + step) - radius(entries - step)) / 2e-6
    assert result.sensitivity[-1, 0] == pytest.approx(slope, rel=1e-4, abs=1e-7)
    assert result.elasticity.sum() == pytest.approx(1)


@given(sparse)
def test_the_stable_structure_is_an_eigenvector_of_any_matrix(entries):
    result = matrix.analyse(entries)
    assert result.growth_rate == pytest.approx(radius(entries), abs=1e-3)  # LAPACK's, if defective
    if result.growth_rate:
        shares = result.stable_structure
        assert_allclose(entries @ shares, result.growth_rate * shares, atol=1e-7)


def test_a_stack_gives_what_its_matrices_give_alone():
    stack = np.array([LESLIE, np.triu(LESLIE), [[0, 0, 2], [0.3, 0, 0], [0, 0.6, 0]]])
    together = matrix.analyse(stack)
    for name in ("growth_rate", "stable_structure", "elasticity", "damping_ratio", "irreducible"):
        alone = [getattr(matrix.analyse(entries), name) for entries in stack]
        assert_allclose(getattr(together, name), alone, atol=1e-12)
    assert together.period.tolist() == [1, 0, 3]


def test_projection_is_the_matrix_power():
    course = matrix.project(LESLIE, [5, 0, 1], 12)
    assert_allclose(course[-1], np.linalg.matrix_power(LESLIE, 12) @ [5, 0, 1])


@given(sparse)
def test_each_stationary_entry_gives_a_growth_rate_of_one(entries):
    needed = matrix.stationary_entries(entries)
    for i, j in np.argwhere(np.isfinite(needed)):
        changed = entries.copy()
        changed[i, j] = needed[i, j]
        assert matrix.analyse(changed).growth_rate == pytest.approx(1, abs=1e-6)


def test_a_stationary_entry_is_found_where_one_exists():
    assert matrix.stationary_entries(LESLIE)[1, 0] == pytest.approx(1 / (1.2 + 2 * 0.7 / 0.5))


def test_contributions_add_up_to_the_difference():
    other = LESLIE * [[1, 1.1, 0.95], [1.05, 1, 1], [1, 1, 0.9]]
    total = matrix.contributions(LESLIE, other).sum()
    assert total == pytest.approx(radius(other) - radius(LESLIE), rel=5e-3)


def test_life_history_matches_the_life_table():
    births = LESLIE * [[1], [0], [0]]
    life = matrix.life_history(LESLIE - births, births)
    alive = np.array([1, 0.4, *(0.28 * 0.5 ** np.arange(99))])
    net_rate = 0.4 * 1.2 + 2 * alive[2:].sum()
    assert_allclose(life.survivorship, alive)
    assert life.net_reproductive_rate == pytest.approx(net_rate)
    assert life.life_expectancy[0] == pytest.approx(alive.sum())
    assert radius(LESLIE) ** life.generation_time == pytest.approx(net_rate)


def test_an_immortal_stage_lives_for_ever():
    life = matrix.life_history([[0, 0], [0.5, 1]], [[0, 0.1], [0, 0]])
    assert life.immortal.tolist() == [False, True]
    assert np.isinf([*life.life_expectancy, life.net_reproductive_rate]).all()


@pytest.mark.parametrize("name", ["classic", "comadre", "compadre"])
def test_every_complete_published_matrix(reference_data, name):
    lines = (reference_data / f"matrices/{name}.jsonl").read_text(encoding="utf-8").splitlines()
    records = [r for r in map(json.loads, lines) if not r["has_na"]]
    assert len(records) >= 60
    for record in records:
        result = matrix.analyse(record["A"])
        assert result.growth_rate == pytest.approx(record["lambda_numpy"], rel=1e-8), record["id"]
        assert (result.irreducible, result.period) == (record["irreducible"], record["period"])
        if "lambda_published" in record:
            assert result.growth_rate == pytest.approx(record["lambda_published"], abs=5e-5)
        if record["primitive"] and result.damping_ratio > 1.01:
            values, left, right = eig(record["A"], left=True)
            v, w = (vectors[:, values.real.argmax()].real for vectors in (left, right))
            expected = np.outer(v, w) / (v @ w) * record["A"] / record["lambda_numpy"]
            assert_allclose(result.elasticity, expected, atol=1e-7, err_msg=record["id"])
