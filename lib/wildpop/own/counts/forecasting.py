"""Futures of the counted population under a plan of removals."""

import numpy as np

from wildpop.ensembles import Ensemble, Step, simulate
from wildpop.fitting import Steps
from wildpop.own.counts.analysis import Analysis
from wildpop.own.counts.models import predict


def forecast(found: Analysis, harvest: float, years: int, seed: int, runs: int = 4000) -> Ensemble:
    """Futures from the last count, with a fixed removal after each count.

    Each run has its own draw of the parameters. The levels are 2.5%, 25%, 50%, 75% and 97.5%,
    and the threshold is half of the last count.
    """
    fit, last = found.fits[found.forecaster], found.last

    def model(rng: np.random.Generator, size: int) -> Step:
        theta, sigma = fit.draws(rng, size)
        earlier = np.full(size, last.stock[0])

        def step(counts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
            nonlocal earlier
            before = counts[0]
            stock = np.maximum(before - harvest, 0)
            grown = predict(fit, Steps(last.year, earlier, before, stock, before), theta)
            earlier = stock
            return np.minimum(grown * rng.lognormal(0, sigma), 1e100)[None], before - stock

        return step

    levels = (0.025, 0.25, 0.5, 0.75, 0.975)
    return simulate(
        model, last.after, years, runs, seed=seed, threshold=last.after[0] / 2, levels=levels
    )
