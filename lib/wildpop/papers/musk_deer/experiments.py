"""Synthetic counts, and what a fit can and cannot recover from them."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from wildpop.fitting import steps_between
from wildpop.papers.musk_deer.estimation import DelayFit, fit_delay
from wildpop.papers.musk_deer.model import Rates, equilibrium, project
from wildpop.papers.musk_deer.parameters import Parameters
from wildpop.reading import Table, read_counts

_YEARS = 33  # assumed: about as long as the paper's series, which starts in 1992


def synthetic_counts(rates: Rates, noise: float, seed: int, counting_error: float = 0) -> pd.Series:
    """SYNTHETIC totals from the two-sex model, with log-normal yearly noise and counting error.

    They start with few females and many males, so they fall and then rise, as the paper's did.
    """
    rng = np.random.default_rng(seed)
    size = sum(equilibrium(rates)) or 1 / rates.female_crowding
    luck = rng.lognormal(0, noise, _YEARS - 1)
    totals = project(rates, 0.02 * size, 0.7 * size, _YEARS - 1, luck).sum(axis=1)
    years = pd.RangeIndex(1, _YEARS + 1, name="year")
    return pd.Series(totals * rng.lognormal(0, counting_error, _YEARS), years, name="count")


def counts(p: Parameters) -> Table:
    """The reader's counts or, with no file, a synthetic series from the parameters."""
    if p.file:
        return read_counts(p.file, harvest_column="none", **p.count_options())
    return Table(synthetic_counts(p.rates, p.noise, p.seed).to_frame(), ())


def recovery(rates: Rates, noise: float, counting_error: float, series: int) -> list[DelayFit]:
    """Fits without hunting to several synthetic series from the same rates."""
    made = (synthetic_counts(rates, noise, seed, counting_error) for seed in range(series))
    return [fit_delay(steps_between(totals)) for totals in made]


def profile(rates: Rates, name: str, values: Sequence[float], noise: float) -> np.ndarray:
    """The expected deviance with one parameter held at each value, and the others fitted anew.

    The hunting rates are taken as known, unless the parameter is one of them. The deviance is
    the misfit to a noiseless series, in units of noise². A value above 3.84 is rejected.
    """
    steps = steps_between(synthetic_counts(rates, 0, 0))
    hunt = {"female_harvest": rates.female_harvest, "male_harvest": rates.male_harvest}
    held = {} if name in hunt else hunt
    return np.array([fit_delay(steps, held | {name: x}).rss / noise**2 for x in values])
