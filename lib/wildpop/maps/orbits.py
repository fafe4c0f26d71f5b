"""Orbits, and what is measured along them, for many parameter values at once."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from wildpop.errors import InputError

Map = Callable[[Any, Any], Any]

MAX_KEPT = 100_000_000
MAX_STEPS = 10_000_000
MAX_WORK = 10_000_000_000
_BLOCK = 8192  # orbits stepped at a time, so that the work stays in the processor's cache


def for_arrays(f: Map, x: Any, r: Any) -> Map:
    """`f` itself if it takes arrays; else a slower version that does."""
    try:
        with np.errstate(all="ignore"):
            if np.shape(f(np.resize(x, 2).astype(float), np.resize(r, 2).astype(float))) == (2,):
                return f
    except (TypeError, ValueError):  # math.exp, or an `if`
        pass
    return np.vectorize(f, otypes=[float])


def slope_of(f: Map, slope: Map | None, x: Any, r: Any) -> Map:
    """The given derivative, or a central difference of `f`."""

    def difference(x: Any, r: Any) -> Any:
        step = 6e-6 * np.where(np.abs(x) > 1e-200, np.abs(x), 1e-6)
        return (f(x + step, r) - f(x - step, r)) / (2 * step)

    return for_arrays(slope, x, r) if slope else difference


def nudged(start: ArrayLike) -> np.ndarray:
    """A start just beside the given one, which might sit exactly on an unstable cycle."""
    return np.asarray(start, dtype=float) * (1 - 1.2345e-6)


def _check(values: int, drop: int, steps: int, kept: int) -> None:
    if drop < 0 or steps < 1:
        raise InputError("drop cannot be negative, and at least one step must be kept.")
    if kept > MAX_KEPT or drop + steps > MAX_STEPS or values * (drop + steps) > MAX_WORK:
        raise InputError(
            f"The limits are {MAX_STEPS:,} steps, {MAX_WORK:,} for values × steps, and "
            f"{MAX_KEPT:,} points kept. Ask for fewer."
        )


def orbit(f: Map, r: ArrayLike, start: ArrayLike, keep: int, drop: int = 0) -> np.ndarray:
    """`keep` successive states, a row each, beginning after `drop` steps.

    With an array of `r` there is a column per value: the data of a bifurcation diagram.

    >>> orbit(lambda x, r: r * x * (1 - x), 2.0, 0.25, keep=3).tolist()
    [0.25, 0.375, 0.46875]
    """
    first, values = np.broadcast_arrays(np.asarray(start, float), np.asarray(r, float))
    _check(values.size, drop, keep, values.size * keep)
    step, states = for_arrays(f, first, values), np.empty((keep, values.size))
    parts: list[Any] = [slice(i, i + _BLOCK) for i in range(0, values.size, _BLOCK)]
    with np.errstate(over="ignore", invalid="ignore"):
        for part in [0] if values.size == 1 else parts:  # a lone orbit is faster as a scalar
            x, these = first.ravel()[part], values.ravel()[part]
            for _ in range(drop):
                x = step(x, these)
            states[0, part] = x
            for t in range(1, keep):
                states[t, part] = x = step(x, these)
    return states.reshape(keep, *values.shape)


def lyapunov_exponent(
    f: Map,
    r: ArrayLike,
    start: ArrayLike,
    steps: int = 10_000,
    drop: int = 2000,
    slope: Map | None = None,
) -> Any:
    """The mean of ln abs(f′) on the attractor that `start` leads to. Above 0 means chaos.

    >>> round(float(lyapunov_exponent(lambda x, r: x * np.exp(r - x), 1.5, 1.0)), 6)
    -0.693147
    """
    r = np.asarray(r, dtype=float)
    _check(np.broadcast(r, start).size, drop, steps, 0)
    x = orbit(f, r, nudged(start), 1, drop)[0]
    f = for_arrays(f, x, r)
    derivative, total = slope_of(f, slope, x, r), np.zeros_like(x)
    with np.errstate(all="ignore"):
        for _ in range(steps):
            total += np.log(np.abs(derivative(x, r)))
            x = f(x, r)
    return total / steps


def laminar_length(states: np.ndarray, centre: float, width: float) -> np.ndarray:
    """For each column of orbits, the mean number of rows spent near `centre` at a stretch.

    >>> float(laminar_length(np.array([5, 1, 1, 1, 5, 1, 5]), centre=1, width=0.1))
    2.0
    """
    inside = np.abs(states - centre) < width
    visits = inside[0] + (inside[1:] & ~inside[:-1]).sum(axis=0)
    return inside.sum(axis=0) / np.where(visits > 0, visits, np.nan)


def schwarzian(f: Map, r: float, x: ArrayLike, step: float = 1e-3) -> np.ndarray:
    """f‴/f′ − 1.5 (f″/f′)², by differences. Singer's condition is that it is negative.

    >>> schwarzian(lambda x, r: r * x * (1 - x), 4.0, [0.0]).round(4).tolist()
    [-6.0]
    """
    f = for_arrays(f, x, r)
    a, b, c, d, e = (f(np.asarray(x, dtype=float) + k * step, r) for k in range(-2, 3))
    first = (a - 8 * b + 8 * d - e) / (12 * step)
    second, third = (b - 2 * c + d) / step**2, (-a + 2 * b - 2 * d + e) / (2 * step**3)
    with np.errstate(divide="ignore", invalid="ignore"):
        return third / first - 1.5 * (second / first) ** 2
