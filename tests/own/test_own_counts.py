import numpy as np
import pandas as pd
import pytest
from scipy.special import lambertw

from wildpop import InputError
from wildpop.fitting import fit_curve, steps_between
from wildpop.own import counts
from wildpop.own.counts.models import forecast_errors
from wildpop.own.counts.simulation import crowding_p_value
from wildpop.papers import musk_deer


@pytest.fixture
def analyse(tmp_path):
    def analyse(count, harvest=None, **changes):
        table = pd.DataFrame({"year": 1980 + np.arange(len(count)), "count": list(count)})
        table = table if harvest is None else table.assign(harvest=harvest)
        table.to_csv(tmp_path / "a.csv", index=False)
        return counts.analyse(counts.Parameters(file=tmp_path / "a.csv", **changes))

    return analyse


def series(seed, b=0.0, years=30):
    sizes = [100.0]
    for luck in np.random.default_rng(seed).normal(0.3 if b else 0.03, 0.1, years - 1):
        sizes.append(sizes[-1] * np.exp(luck - b * sizes[-1]))
    return pd.Series(sizes)


def test_the_example_gives_back_the_curve_that_made_it():
    found = counts.analyse(counts.Parameters())
    rate = 1 - lambertw(np.exp(1 - 0.35)).real
    truth = {"capacity": 2000, "largest_yield": rate**2 / (1 - rate) * 2000 / 0.35}
    for name, value in truth.items():
        assert found.points.loc[name, "low"] < value < found.points.loc[name, "high"]
    assert not {9, 10} & set(found.record.steps.year)


def test_exponential_growth_supports_no_harvest_and_is_forecast_exactly(analyse):
    found = analyse(100 * 1.1 ** np.arange(10))
    assert (found.best, found.points) == ("exponential", None)
    last = 100 * 1.1**9
    assert found.level_harvest()[0] == pytest.approx(last - last / 1.1, rel=2e-3)
    median = counts.forecast(found, 10, 2, seed=1).quantiles.value[2, -1]
    assert median == pytest.approx(((last - 10) * 1.1 - 10) * 1.1, rel=1e-6)


def test_a_series_from_the_musk_deer_model_picks_that_model(analyse):
    made = musk_deer.synthetic_counts(musk_deer.Parameters().rates, 0.002, seed=1)
    assert analyse(made).best == "musk_deer"


def test_the_timing_of_removals_is_found(analyse):
    removed, sizes = np.random.default_rng(1).uniform(0, 200, 12).round(), [1000.0]
    for harvest in removed[1:]:
        sizes.append(round(1.15 * (sizes[-1] - harvest)))
    assert analyse(sizes, removed).record.timing == "before_count"
    assert analyse(sizes, np.roll(removed, -1)).record.timing == "after_count"


def test_a_trial_forecast_sees_only_earlier_years():
    steps = steps_between(pd.Series([1, 2, 4, 8, 16, 32, 640]))
    errors = forecast_errors(["exponential"], steps).iloc[-1]
    np.testing.assert_allclose(np.exp(errors), [10, 20])


def test_the_test_for_crowding_rarely_cries_wolf_and_finds_the_real_thing():
    def share(b):
        made = (steps_between(series(seed, b)) for seed in range(200))
        return np.mean([crowding_p_value(steps, 1, runs=199) <= 0.05 for steps in made])

    assert share(0) < 0.1
    assert share(0.0003) > 0.9


def test_coverage_in_a_time_series_is_near_95_percent():
    steps = steps_between(series(1, b=0.0003))
    shares = counts.coverage(steps, fit_curve("ricker", steps.stock, steps.after), seed=1)
    assert all(0.9 < share < 0.98 for share in shares.values())


@pytest.mark.parametrize(
    ("count", "harvest", "message"),
    [
        ([5, 6, 7, None, 8, 9, 10], None, "needs 5 pairs.*there are 4"),
        ([5] * 8, None, "never change"),
        (range(10, 18), [50] * 8, "count of 1980 exceed it"),
    ],
)
def test_refusals(analyse, count, harvest, message):
    with pytest.raises(InputError, match=message):
        analyse(count, harvest)


def test_every_real_series_gives_a_fit(reference_data):
    cases = []
    for path in sorted((reference_data / "counts").glob("*.csv")):
        table = pd.read_csv(path)
        cases += [(path, name) for name in set(table.get("series", [""]))]
    assert len(cases) >= 11
    for path, name in cases:
        found = counts.analyse(counts.Parameters(file=path, series=name))
        assert not found.fits[found.best].problem, (path.name, name)
        assert (found.points is None) == bool(found.doubt)
        assert np.isfinite(counts.forecast(found, 0, 5, seed=1).quantiles.value).all()
