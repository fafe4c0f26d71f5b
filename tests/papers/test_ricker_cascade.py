import numpy as np
import pytest
from numpy.testing import assert_allclose

from wildpop import maps
from wildpop.papers import ricker_cascade as model


def test_bifurcations_match_a_separate_computation():
    doublings = [2, 2.5264677258538, 2.6563532651572, 2.6846233582942, 2.6907088026012]
    assert_allclose(model.bifurcations(), [*doublings, 2.6923688544, 3.10243991564], atol=1e-9)
    superstable = model.cascades()["Ricker"].parameters[:4]
    assert_allclose(superstable, [1, 2.2564312086, 2.5935189327, 2.6710042640], atol=1e-9)


@pytest.mark.parametrize("name", ["Ricker", "logistic", "sine"])
def test_feigenbaums_constants(name):
    found = model.cascades()[name]
    assert found.delta == pytest.approx(4.669201609102990, abs=1e-6)
    assert found.alpha == pytest.approx(2.502907875095892, abs=1e-4)


@pytest.mark.parametrize(
    ("r", "period", "exponent"), [(-0.5, 1, -0.5), (1.99, 1, np.log(0.99)), (3, None, 0.387)]
)
def test_the_attractor(r, period, exponent):
    assert model.attractor(np.exp(r)) == (period, pytest.approx(exponent, abs=0.003))


def test_laminar_phases_follow_the_inverse_square_root_law():
    near, far = model.intermittency(np.array([1e-6, 1e-4]))
    assert np.log10(near / far) / 2 == pytest.approx(0.5, abs=0.05)


def test_a_constant_release_ends_chaos():
    periods = [maps.attractor_period(model.released(20), release, 1) for release in (0, 1, 4)]
    assert periods == [None, 2, 1]
