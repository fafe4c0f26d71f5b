import numpy as np
import pandas as pd
import pytest

from wildpop import InputError
from wildpop.own import stock_recruit


def analyse(path, **changes):
    return stock_recruit.analyse(stock_recruit.Parameters(file=path, **changes))


@pytest.fixture
def fitted(tmp_path):
    def fitted(stock, recruits):
        pd.DataFrame({"stock": stock, "recruits": recruits}).to_csv(tmp_path / "a.csv")
        return analyse(tmp_path / "a.csv")

    return fitted


def test_accelerating_recruits_give_no_capacity(fitted):
    found = fitted([10, 20, 30, 40], [5, 20, 45, 80])
    assert (found.crowding, found.yields(), found.threshold) == (False, {}, None)


def test_a_threshold_is_found_where_the_true_curve_has_one(fitted):
    stock = np.linspace(10, 1000, 40)
    luck = np.random.default_rng(1).lognormal(0, 0.05, 40)
    found = fitted(stock, stock**2 / 50 * np.exp(-0.004 * (stock - 50)) * luck)
    assert found.best == "depensatory"
    assert found.threshold == pytest.approx(50, rel=0.05)


def test_too_few_rows_are_refused(fitted):
    with pytest.raises(InputError, match="there are 3"):
        fitted([1, 2, 3, 4], [5, 0, 6, 7])


def test_published_ricker_fits(reference_data):
    published = pd.read_csv(reference_data / "stock_recruit/published_fits.csv")
    assert len(published) == 2
    for row in published.itertuples():
        path = reference_data / f"stock_recruit/fsadata/{row.dataset}.csv"
        found = analyse(path, stock_column=row.stock_column, recruit_column=row.recruit_column)
        a, b = found.fits["ricker"].estimates()["estimate"] * [1, row.divide_by]
        assert len(found.pairs) == row.n
        np.testing.assert_allclose([a, b], [row.refit_a, row.refit_b], rtol=1e-7)
        np.testing.assert_allclose([a, b], [row.a, row.b], rtol=2e-3)


def test_every_real_table_gives_a_fit_or_a_reason(reference_data):
    folder = reference_data / "stock_recruit"
    index = pd.read_csv(folder / "fsadata/index.csv")
    assert len(index) == 27
    for row in index.itertuples():
        columns = {"stock_column": row.stock_column, "recruit_column": row.recruit_column}
        series = "all" * pd.notna(row.group_column)
        found = analyse(folder / f"fsadata/{row.name}.csv", series=series, **columns)
        assert len(found.pairs) == row.usable_rows, row.name
        assert (found.fits[found.best].estimates()["estimate"] > 0).all(), row.name
    for name in ("norwegian_cod", "skeena_sockeye"):
        assert analyse(folder / f"{name}.csv").best
    with pytest.raises(InputError, match="stock_column"):
        analyse(folder / "fsadata/YPerchRL.csv")
