"""Four curves fitted to one table, and what they support."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.optimize import brentq
from scipy.special import stdtr

from wildpop.errors import InputError
from wildpop.fitting import CURVES, CurveFit, best_of, fit_curve, reference_points
from wildpop.fitting.curves import can_fit, covers, log_ratio
from wildpop.own.stock_recruit.parameters import Parameters
from wildpop.reading import Table, read_stock_recruit
from wildpop.resources import DATA

MIN_PAIRS, MAX_PAIRS = 4, 5000


@dataclass(frozen=True)
class Analysis:
    """The table as read, the `pairs` that were fitted, and a fit for each curve that they allow."""

    table: Table
    pairs: pd.DataFrame
    fits: dict[str, CurveFit]

    @property
    def best(self) -> str | None:
        """By AICc; None if the pairs are too few to compare curves."""
        return best_of(self.fits) if np.isfinite(self.fits["ricker"].aicc) else None

    @property
    def crowding(self) -> bool:
        """Whether the 95% interval of Ricker's b lies above zero."""
        ricker = self.fits["ricker"]
        return not ricker.problem and ricker.edge[1].min() > 0

    @property
    def depensation_p_value(self) -> float | None:
        """One-sided, for d > 1 against Ricker's d = 1."""
        if (fit := self.fits.get("depensatory")) is None:
            return None
        error = fit.sigma * np.linalg.norm(fit.spread[2])
        return float(stdtr(fit.freedom, -fit.theta[2] / error))

    @property
    def threshold(self) -> float | None:
        """Where the depensatory curve first replaces the stock, if the data support depensation."""
        fit = self.fits.get("depensatory")
        if fit is None or fit.problem or (self.depensation_p_value or 0) > 0.05:
            return None

        def growth(log_x: float) -> float:
            return log_ratio("depensatory", np.exp(log_x), fit.theta)

        peak = np.log(fit.theta[2] / fit.theta[1])
        return (
            fit.scale * np.exp(brentq(growth, -600, peak))
            if growth(peak) > 0 > growth(-600)
            else None
        )

    def yields(self) -> dict[str, pd.DataFrame]:
        """The reference points of each sound curve that bends, and that lets the stock grow."""
        sound = (n for n, fit in self.fits.items() if n != "proportional" and not fit.problem)
        points = {name: reference_points(self.fits[name]) for name in sound}
        return {n: t for n, t in points.items() if 0 < t.loc["largest_yield", "estimate"] < np.inf}

    def coverage(self, curve: str, seed: int, runs: int = 400) -> dict[str, float]:
        """How often each 95% interval holds the truth, with new recruits for the same stocks."""
        fit, stock = self.fits[curve], self.pairs["stock"].to_numpy()
        luck = np.random.default_rng(seed).lognormal(0, fit.sigma, (runs, len(stock)))
        return covers(fit, ((stock, fit.predict(stock) * row) for row in luck))


def analyse(p: Parameters) -> Analysis:
    """Read the table, or the synthetic example, and fit the curves."""
    table = read_stock_recruit(
        p.file or DATA / "examples/synthetic_stock_recruit.csv",
        stock_column=p.stock_column,
        recruit_column=p.recruit_column,
        series=p.series,
        **p.file_options(),
    )
    pairs = table.rows[(table.rows > 0).all(axis=1)]
    stock, recruits = pairs.to_numpy().T
    if not MIN_PAIRS <= len(pairs) <= MAX_PAIRS:
        raise InputError(
            f"A fit takes {MIN_PAIRS} to {MAX_PAIRS:,} rows with stock and recruits above zero; "
            f"there are {len(pairs):,}. Check the file and the columns chosen."
        )
    if not can_fit("ricker", stock):
        raise InputError("The stock never changes, so no curve can be fitted. Check stock_column.")
    fits = {curve: fit_curve(curve, stock, recruits) for curve in CURVES if can_fit(curve, stock)}
    return Analysis(table, pairs, fits)
