"""The models compared, and what the best of them supports."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from wildpop.fitting import CurveFit, Steps, best_of, comparison, reference_points
from wildpop.own.counts import models
from wildpop.own.counts.parameters import Parameters
from wildpop.own.counts.record import Record, read_record
from wildpop.own.counts.simulation import crowding_p_value
from wildpop.papers.musk_deer import DelayFit


@dataclass(frozen=True)
class Analysis:
    """What `analyse` finds.

    `table` compares the models on the `common` years. `fits` use every year that each can, and
    `growth` names the best model that has no sexes. `points` is None where the data support no
    sustainable harvest, and `doubt` then says why.
    """

    record: Record
    common: Steps
    table: pd.DataFrame
    errors: pd.DataFrame
    best: str
    growth: str
    fits: dict[str, CurveFit | DelayFit]
    curve: CurveFit
    p_value: float
    p_value_miscounted: float
    points: pd.DataFrame | None
    doubt: str
    last: Steps
    planned_harvest: float

    @property
    def forecaster(self) -> str:
        """The best model, unless it needs a year before the last count and there is none."""
        return self.growth if np.isnan(self.last.stock[0]) else self.best

    def level_harvest(self) -> tuple[float, float, float]:
        """The removal that leaves next year's median count equal to the last, with its interval."""
        count = self.last.after[0]

        def removal(theta: np.ndarray) -> np.ndarray:
            left = count * np.linspace(0, 1, 10_001)[:, None]
            enough = self.curve.predict(left, theta) >= count
            return np.where(enough.any(axis=0), count - left[enough.argmax(axis=0), 0], 0)

        return self.curve.interval(removal)


def _sustainable(curve: CurveFit, p_value: float) -> tuple[pd.DataFrame | None, str]:
    if curve.curve == "proportional":
        return None, "a model with no crowding fits best, so they show no carrying capacity"
    if p_value > 0.05:
        return None, f"chance alone could give their sign of crowding (p = {p_value:.2f})"
    points = reference_points(curve)
    if points.loc["largest_yield", "low"] <= 0:
        return None, "they do not show that the population can grow at all"
    if not np.isfinite(points["high"]).all() or np.isinf(curve.estimates()["high"]).any():
        return None, "they set no upper limit to the growth rate or the carrying capacity"
    return points, ""


def analyse(p: Parameters) -> Analysis:
    """Read the counts, fit every model, and compare them.

    >>> analyse(Parameters()).table.index.tolist()
    ['exponential', 'ricker', 'beverton_holt', 'musk_deer', 'same_as_last_year']
    """
    record = read_record(p)
    names, common = models.common_ground(record.steps)
    compared = {name: models.fit_model(name, common) for name in names}
    simple = {name: models.fit_growth(name, record.steps) for name in models.CURVES}
    fits = compared | simple
    sound = {name: fit for name, fit in compared.items() if not fits[name].problem}
    growth = best_of({name: fit for name, fit in sound.items() if name in simple}) or "exponential"
    errors = models.forecast_errors(names, common)
    table = comparison({n: compared[n] if n in sound else fits[n] for n in names})
    table["aicc"] = [compared[name].aicc for name in names]
    table = table.reindex(errors.columns).assign(forecast_error=np.sqrt((errors**2).mean()))
    p_value = crowding_p_value(record.steps, p.seed)
    points, doubt = _sustainable(simple[growth], p_value)

    counts = record.table.rows["count"]
    year = counts[counts > 0].index[-1]
    removed = 0 if record.removals is None else record.removals.get(year - 1, np.nan)
    before = counts.get(year - 1, np.nan)
    stock = before - removed if before > removed else np.nan
    last = Steps(*np.array([[year], [np.nan], [before], [stock], [counts[year]]]))
    usual = 0.0 if record.removals is None else float(record.removals.dropna().tail(5).mean())
    return Analysis(
        record=record,
        common=common,
        table=table,
        errors=errors,
        best=best_of(sound) or growth,
        growth=growth,
        fits=fits,
        curve=simple[growth],
        p_value=p_value,
        p_value_miscounted=crowding_p_value(record.steps, p.seed, counting_error=0.5),
        points=points,
        doubt=doubt,
        last=last,
        planned_harvest=usual if p.planned_harvest is None else p.planned_harvest,
    )
