"""The jobs that are timed: ours, its peer, and the check that the two agree."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any
from unittest.mock import patch

import matpopmod
import numba
import numpy as np
import pynamical
from scipy.integrate import solve_ivp

from wildpop import ensembles, maps, matrix
from wildpop.papers import eagle, ricker_cascade, sturgeon


@dataclass(frozen=True)
class Job:
    """`ours` takes a factor on the job's size; the peer runs at factor 1."""

    name: str
    peer_name: str
    target: float | None
    ours: Callable[[int], Any]
    peer: Callable[[], Any]
    agree: Callable[[Any, Any], bool]


def bifurcation(loop_only: bool = False) -> Job:
    low, high, values = 1.5, 4.0, 2000
    compiled = numba.njit(ricker_cascade.ricker)
    simulator = pynamical.pynamical.make_jit_simulator(compiled, 500, low, high, values, 1000, 1.0)
    simulator()

    def ours(size: int) -> np.ndarray:
        r = np.linspace(low, high, values * size)
        return maps.orbit(ricker_cascade.ricker, r, 1.0, keep=500, drop=1000)

    def peer() -> np.ndarray:
        if loop_only:
            return simulator()[:, 1].reshape(values, 500).T
        # simulate() would compile anew on every call, so it is handed the warm simulator.
        with patch.object(pynamical.pynamical, "make_jit_simulator", return_value=simulator):
            return pynamical.simulate(compiled, 500, low, high, values, 1000, 1.0).to_numpy()

    def agree(a: np.ndarray, b: np.ndarray) -> bool:
        regular = np.linspace(low, high, values) < 2.68  # chaotic orbits part, but not their means
        means = np.abs(a.mean(axis=0) - b.mean(axis=0)).max() < 0.2
        return bool(np.allclose(a[:, regular], b[:, regular], rtol=1e-8) and means)

    if loop_only:
        return Job("The same", "its compiled loop, without the table", None, ours, peer, agree)
    return Job("Ricker bifurcation data", "pynamical", 40, ours, peer, agree)


def _eagle_matrices(fecundities: np.ndarray, survivals: np.ndarray) -> np.ndarray:
    case = eagle.scenario(eagle.Parameters())
    pairs = zip(fecundities, survivals, strict=True)
    return np.array([case.but(fecundity=f, adult_survival=s).matrix for f, s in pairs])


def elasticities() -> Job:
    rng = np.random.default_rng(1)
    stack = _eagle_matrices(rng.uniform(0.1, 0.5, 100_000), rng.uniform(0.8, 0.99, 100_000))

    def ours(size: int) -> tuple[np.ndarray, np.ndarray]:
        result = matrix.analyse(stack[: 10_000 * size])
        return result.growth_rate, result.elasticity

    def peer() -> tuple[Any, ...]:
        models = (matpopmod.MPM(A=entries) for entries in stack[:10_000])
        return tuple(zip(*((model.lmbd, model.elasticities) for model in models), strict=True))

    def agree(a: Any, b: Any) -> bool:
        return all(np.allclose(x, y, rtol=1e-9, atol=1e-12) for x, y in zip(a, b, strict=True))

    return Job("λ and elasticities of 10,000 matrices", "matpopmod", 50, ours, peer, agree)


def recruitment() -> Job:
    p = sturgeon.Parameters()

    def one(stock: float) -> float:
        rate = p.mortality * (1 + np.exp(-p.allee_decay * stock**2))

        def change(t: float, state: np.ndarray) -> list[float]:
            fry, size = state
            growth = p.food / (abs(fry) ** p.crowding_exponent + p.growth_limit)
            return [-(p.crowding * size * fry + rate) * fry, growth]

        start = [p.fecundity * stock, p.initial_size]
        found = solve_ivp(change, (0, p.vulnerable_days), start, "LSODA", rtol=1e-8, atol=1e-12)
        return found.y[0, -1]

    return Job(
        "Sturgeon curve at 400 stocks",
        "solve_ivp per stock",
        40,
        lambda size: sturgeon.recruits(np.linspace(40, 16_000, 400 * size), p),
        lambda: [one(stock) for stock in np.linspace(40, 16_000, 400)],
        lambda a, b: np.allclose(a, b, rtol=1e-6, atol=0),
    )


def eagle_futures(runs: int, years: int) -> ensembles.Ensemble:
    return ensembles.simulate(
        ensembles.MatrixYears(_YEARS), _START, years, runs, seed=1, threshold=500
    )


_YEARS = _eagle_matrices(np.array([0.34, 0.15, 0.16, 0.21]), np.full(4, 0.95))
_START = np.array([111.0, 26, 25, 24, 24, 23, 515])


def risk() -> Job:
    def peer() -> np.ndarray:
        rng, totals = np.random.default_rng(2), np.empty((50_000, 50))
        for run in range(50_000):
            numbers = _START
            for year in range(50):
                numbers = _YEARS[rng.integers(4)] @ numbers
                totals[run, year] = numbers.sum()
        return totals

    def agree(ours: ensembles.Ensemble, totals: np.ndarray) -> bool:
        lowest = np.minimum(totals.min(axis=1), _START.sum())
        pairs = [
            (ours.risk.value[-1], ours.risk.error[-1], (lowest < 500).mean()),
            (*ours.expected_minimum, lowest.mean()),
        ]
        return all(abs(value - other) < 4 * np.sqrt(2) * error for value, error, other in pairs)

    def ours(size: int) -> ensembles.Ensemble:
        return eagle_futures(50_000 * size, 50)

    return Job("Risk from 50,000 runs of 50 years", "a plain loop", 100, ours, peer, agree)


JOBS: tuple[Callable[[], Job], ...] = (
    bifurcation,
    partial(bifurcation, loop_only=True),
    elasticities,
    recruitment,
    risk,
)
