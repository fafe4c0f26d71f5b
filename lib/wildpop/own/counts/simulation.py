"""Seeded simulations from a fit: a test for density dependence, and coverage."""

from dataclasses import replace

import numpy as np

from wildpop.fitting import CurveFit, Steps, fit_curve
from wildpop.fitting.curves import covers


def _like(
    steps: Steps, fit: CurveFit, rng: np.random.Generator, runs: int
) -> tuple[np.ndarray, ...]:
    """Stocks and next counts, a row per run, with the real series' gaps and rates of removal."""
    stock, after = np.empty((2, runs, len(steps)))
    for t in range(len(steps)):
        follows = t > 0 and steps.year[t] == steps.year[t - 1] + 1
        before = after[:, t - 1] if follows else steps.before[t]
        stock[:, t] = before * steps.stock[t] / steps.before[t]
        grown = fit.predict(stock[:, t]) * rng.lognormal(0, fit.sigma, runs)
        after[:, t] = np.clip(grown, 1e-50 * fit.scale, 1e50 * fit.scale)
    return stock, after


def _correlation(stock: np.ndarray, after: np.ndarray) -> np.ndarray:
    x, y = (v - v.mean(axis=-1, keepdims=True) for v in (stock, np.log(after / stock)))
    spread = np.sqrt((x**2).sum(axis=-1) * ((y**2).sum(axis=-1) + 1e-20))
    return (x * y).sum(axis=-1) / spread


def crowding_p_value(steps: Steps, seed: int, counting_error: float = 0, runs: int = 1999) -> float:
    """How often growth with no crowding at all falls with numbers as steeply as it does here.

    An ordinary regression finds that far too often in a time series, so the null is simulated.
    `counting_error` is the share of the scatter's variance that is put down to miscounting.
    """
    fit, rng = fit_curve("proportional", steps.stock, steps.after), np.random.default_rng(seed)
    real = replace(fit, residuals=fit.residuals * np.sqrt(1 - counting_error))
    stock, after = _like(steps, real, rng, runs)
    years = steps.year - steps.year[0]
    errors = rng.lognormal(0, fit.sigma * np.sqrt(counting_error / 2), (runs, years[-1] + 2))
    null = _correlation(stock * errors[:, years], after * errors[:, years + 1])
    return float((1 + (null <= _correlation(steps.stock, steps.after)).sum()) / (runs + 1))


def coverage(steps: Steps, fit: CurveFit, seed: int, runs: int = 400) -> dict[str, float]:
    """How often each 95% interval holds the truth, in series simulated from the fit itself."""
    stock, after = _like(steps, fit, np.random.default_rng(seed), runs)
    return covers(fit, zip(stock, after, strict=True))
