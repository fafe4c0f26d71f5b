"""What every least-squares fit on the log scale shares: AICc, and draws of its parameters."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

# Scatter below this is rounding, so that exact data favour the simplest model that fits them.
LEAST_SCATTER = 1e-7


@dataclass(frozen=True)
class Fit:
    """Estimates `theta`, log residuals, and the reason not to trust the fit, or ""."""

    theta: np.ndarray
    residuals: np.ndarray
    jacobian: np.ndarray
    problem: str

    @property
    def freedom(self) -> int:
        return len(self.residuals) - len(self.theta)

    @property
    def rss(self) -> float:
        return max(float(self.residuals @ self.residuals), len(self.residuals) * LEAST_SCATTER**2)

    @property
    def sigma(self) -> float:
        """The standard deviation of the log errors."""
        return float(np.sqrt(self.rss / self.freedom))

    @property
    def aicc(self) -> float:
        """Akaike's criterion for small samples, counting σ; NaN if there are too few points."""
        n, k = len(self.residuals), len(self.theta) + 1
        if n <= k + 1:
            return np.nan
        return float(n * (np.log(2 * np.pi * self.rss / n) + 1) + 2 * k * n / (n - k - 1))

    @property
    def spread(self) -> np.ndarray:
        """A matrix L with L Lᵀ = (JᵀJ)⁻¹, so that σ² L Lᵀ is the estimates' covariance."""
        return np.linalg.inv(np.linalg.qr(self.jacobian, mode="r"))

    def draws(self, rng: np.random.Generator, runs: int) -> tuple[np.ndarray, np.ndarray]:
        """Plausible values of `theta`, a column each, and of σ."""
        sigma = np.sqrt(self.rss / rng.chisquare(self.freedom, runs))
        spread = self.spread * np.sign(np.diag(self.spread))  # QR's signs are arbitrary
        return self.theta[:, None] + sigma * (spread @ rng.normal(size=(len(spread), runs))), sigma


def comparison(fits: Mapping[str, Fit]) -> pd.DataFrame:
    """AICc, its excess over the best, and Akaike weights. A fit with a problem gets no weight."""
    sound = pd.Series({name: np.nan if fit.problem else fit.aicc for name, fit in fits.items()})
    weight = np.exp((sound.min() - sound) / 2)
    columns = {
        "parameters": [len(fit.theta) for fit in fits.values()],
        "aicc": [fit.aicc for fit in fits.values()],
        "excess": sound - sound.min(),
        "weight": weight / weight.sum(),
        "problem": [fit.problem for fit in fits.values()],
    }
    return pd.DataFrame(columns, pd.Index(fits, name="model"))


def best_of(fits: Mapping[str, Fit]) -> str | None:
    """The sound fit with the lowest AICc."""
    excess = comparison(fits)["excess"].dropna()
    return str(excess.idxmin()) if len(excess) else None
