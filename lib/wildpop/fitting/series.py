"""Yearly counts as steps from one year to the next. A missed year is a gap that no step crosses."""

from dataclasses import dataclass, fields
from typing import Any

import numpy as np
import pandas as pd


@dataclass(frozen=True)
class Steps:
    """For each `year`: its count `after`, last year's count `before`, and the `stock` that bred.

    The stock is last year's count less the removals since. `earlier` is the stock of the step
    before, or NaN.
    """

    year: np.ndarray
    earlier: np.ndarray
    before: np.ndarray
    stock: np.ndarray
    after: np.ndarray

    def __len__(self) -> int:
        return len(self.year)

    def __getitem__(self, which: Any) -> "Steps":
        return Steps(*(getattr(self, field.name)[which] for field in fields(self)))

    def with_history(self) -> "Steps":
        """The steps that directly follow another, as a model with a delay needs."""
        return self[np.isfinite(self.earlier)]


def steps_between(counts: pd.Series, removals: pd.Series | None = None) -> Steps:
    """The usable steps. `removals[year]` fall between that year's count and the next.

    >>> steps_between(pd.Series({2000: 10, 2001: 12, 2003: 15, 2004: 14})).year.tolist()
    [2001, 2004]
    """
    years = np.arange(counts.index.min(), counts.index.max() + 1)
    count = counts.reindex(years).to_numpy(float)
    stock = count - (0 if removals is None else removals.reindex(years).to_numpy(float))
    stock = np.where(stock > 0, stock, np.nan)
    steps = Steps(years[1:], np.append(np.nan, stock)[:-2], count[:-1], stock[:-1], count[1:])
    return steps[(steps.stock > 0) & (steps.after > 0)]
