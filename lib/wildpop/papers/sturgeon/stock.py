"""The stock from generation to generation: its equilibria, its yield, and its collapse."""

from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.interpolate import CubicSpline
from scipy.optimize import minimize_scalar

from wildpop.errors import InputError
from wildpop.papers.sturgeon.generation import log_recruits
from wildpop.papers.sturgeon.parameters import Parameters

_FEWEST = 1e-3  # spawners; below this, recruits per spawner are taken as constant


class Equilibria(NamedTuple):
    """The threshold (0 if any stock can recover) and the upper equilibrium; None if it dies out."""

    threshold: float | None
    upper: float | None


class Stock:
    """The map S → (1 − h)(R(S) + ρS), with R interpolated from 2,000 exact values.

    >>> stock = Stock(Parameters(crowding=2e-7, repeat_spawners=0))
    >>> [round(size, 2) for size in stock.equilibria()], round(stock.collapse_rate, 4)
    ([1780.18, 28505.99], 0.7438)
    """

    def __init__(self, p: Parameters) -> None:
        self.p = p
        crowding = p.crowding if p.reading == "current_number" else p.starting_crowding
        # Fry never shrink, so R stays below 1/(α w₀ T), and every equilibrium below ten times it.
        top = max(1e3, 10 / (crowding * p.initial_size * p.vulnerable_days))
        self._logs = np.linspace(np.log(_FEWEST), np.log(top), 2000)
        per_spawner = log_recruits(np.exp(self._logs), p) - self._logs
        self._spline = CubicSpline(self._logs, per_spawner, extrapolate=False)

    def recruits(self, spawners: Any) -> Any:
        logs = np.log(np.maximum(spawners, _FEWEST))
        logs = np.clip(logs, self._logs[0], self._logs[-1])
        return np.minimum(spawners, np.exp(self._logs[-1])) * np.exp(self._spline(logs))

    def returning(self, spawners: Any) -> Any:
        """Recruits and repeat spawners: the fish that come back, before any are caught."""
        return self.recruits(spawners) + self.p.repeat_spawners * spawners

    def slope(self, spawners: float) -> float:
        return float(self.returning(spawners * 1.00001) - self.returning(spawners * 0.99999)) / (
            2e-5 * spawners
        )

    def equilibria(self, harvest_rate: float = 0) -> Equilibria:
        """The `threshold` (0 if there is none) and the `upper` one; both None if it dies out."""
        if harvest_rate >= 1:
            return Equilibria(None, None)
        needed = np.log(1 / (1 - harvest_rate) - self.p.repeat_spawners)
        roots = np.exp(self._spline.solve(needed, extrapolate=False))
        if not len(roots):
            return Equilibria(None, None)
        recovers = self._spline(self._logs[0]) > needed
        return Equilibria(0.0 if recovers else float(roots[0]), float(roots[-1]))

    def _best(self, gain: Any) -> float:
        """The stock at which `gain` is greatest."""
        sizes = np.exp(self._logs)
        i = int(np.clip(gain(sizes).argmax(), 1, len(sizes) - 2))
        bounds, options = sizes[[i - 1, i + 1]], {"xatol": 1e-9 * sizes[i]}
        return float(minimize_scalar(lambda s: -gain(s), bounds=bounds, options=options).x)

    @cached_property
    def collapse_rate(self) -> float | None:
        """The harvest rate above which no stock persists."""
        edge = self._best(lambda s: self.returning(s) / s)
        return float(1 - edge / self.returning(edge)) if self.equilibria().upper else None

    @cached_property
    def largest_yield(self) -> tuple[float, float] | None:
        """The largest steady catch, and the harvest rate that gives it."""
        size = self._best(lambda s: self.returning(s) - s)
        back = float(self.returning(size))
        return (back - size, 1 - size / back) if self.equilibria().upper else None

    def fish(
        self, start: float, rates: ArrayLike = 0, quotas: ArrayLike = 0
    ) -> tuple[np.ndarray, ...]:
        """Spawners from generation 0, and catches from generation 1, under rates or quotas."""
        spawners, catches = [start], []
        for rate, quota in zip(*np.broadcast_arrays(rates, quotas), strict=True):
            back = float(self.returning(spawners[-1]))
            catches.append(min(back, rate * back + quota))
            spawners.append(back - catches[-1])
        return np.array(spawners), np.array(catches)

    def last_moratorium(self, rate: float = 0, quota: float = 0, limit: int = 200) -> int | None:
        """The most generations of such fishing from which the stock still recovers.

        None if it is not lost within `limit` generations.
        """
        threshold, upper = self.equilibria()
        if threshold is None or upper is None:
            return None
        spawners, _ = self.fish(upper, np.full(limit, rate), quota)
        lost = np.flatnonzero(spawners <= threshold)
        return int(lost[0]) - 1 if len(lost) else None


def scaled_to_threshold(p: Parameters, spawners: float) -> Parameters:
    """The same curve, stretched on both axes so that its threshold is `spawners`."""
    threshold = Stock(p).equilibria().threshold
    if not threshold:
        raise InputError("These constants give no threshold, so there is none to scale.")
    c = spawners / threshold
    return p.but(
        crowding=p.crowding / c,
        starting_crowding=p.starting_crowding / c,
        food=p.food * c**p.crowding_exponent,
        growth_limit=p.growth_limit * c**p.crowding_exponent,
        allee_decay=p.allee_decay / c**2,
    )
