"""The four growth models behind one pair of functions, and their test by forecasting."""

from collections.abc import Iterable
from typing import Any

import numpy as np
import pandas as pd

from wildpop.fitting import CurveFit, Steps, fit_curve
from wildpop.fitting.curves import can_fit
from wildpop.papers.musk_deer import DelayFit, fit_delay
from wildpop.papers.musk_deer.estimation import MIN_STEPS

CURVES = {"exponential": "proportional", "ricker": "ricker", "beverton_holt": "beverton_holt"}
NAMES = {
    "exponential": "exponential growth",
    "ricker": "Ricker",
    "beverton_holt": "Beverton–Holt",
    "musk_deer": "the musk deer model",
    "same_as_last_year": "same as last year",
}
_TRIALS = 10


def fit_growth(model: str, steps: Steps) -> CurveFit:
    return fit_curve(CURVES[model], steps.stock, steps.after)


def fit_model(model: str, steps: Steps) -> CurveFit | DelayFit:
    return fit_delay(steps) if model == "musk_deer" else fit_growth(model, steps)


def predict(fit: CurveFit | DelayFit, steps: Steps, theta: Any = None) -> np.ndarray:
    return (
        fit.predict(steps, theta) if isinstance(fit, DelayFit) else fit.predict(steps.stock, theta)
    )


def common_ground(steps: Steps) -> tuple[list[str], Steps]:
    """The models that can be compared, and the years on which all of them can be fitted."""
    delayed = steps.with_history()
    enough = len(delayed) >= max(MIN_STEPS + 2, 0.6 * len(steps))
    if enough and can_fit("ricker", delayed.stock):
        return [*CURVES, "musk_deer"], delayed
    return [*CURVES], steps


def forecast_errors(models: Iterable[str], steps: Steps) -> pd.DataFrame:
    """Log errors in up to the last ten years, each forecast from a fit to the earlier ones only."""
    models = list(models)
    least = MIN_STEPS if "musk_deer" in models else 4
    rows = {}
    for t in range(max(least, len(steps) - _TRIALS), len(steps)):
        past, now = steps[:t], steps[t : t + 1]
        if can_fit("ricker", past.stock):
            forecasts = [predict(fit_model(model, past), now)[0] for model in models]
            rows[now.year[0]] = np.log(
                now.after[0] / np.maximum([*forecasts, now.before[0]], 1e-300)
            )
    return pd.DataFrame.from_dict(
        rows, "index", columns=[*models, "same_as_last_year"], dtype=float
    )
