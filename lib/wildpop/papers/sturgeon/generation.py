"""One generation of fry through the vulnerable period, for all stock sizes at once."""

import numpy as np
from numpy.typing import ArrayLike

from wildpop.errors import InputError
from wildpop.integration import integrate
from wildpop.papers.sturgeon.parameters import Parameters

MAX_STOCKS = 1_000_000


def log_recruits(stock: np.ndarray, p: Parameters) -> np.ndarray:
    """ln N(T).

    The equation for N is stiff when eggs are many, but it is linear in 1/N (or, in the second
    reading, in ln N). So N follows from one integral of the size, and that is not stiff.
    """
    current = p.reading == "current_number"

    def log_number(
        t: np.ndarray | float, integral: np.ndarray, constants: np.ndarray
    ) -> np.ndarray:
        eggs, rate = constants
        if current:
            return -rate * t - np.log(1 / eggs + p.crowding * integral)
        return np.log(eggs) - rate * t - p.starting_crowding * eggs * integral

    def change(t: np.ndarray, state: np.ndarray, constants: np.ndarray) -> np.ndarray:
        integral, size = state
        crowd = np.exp(p.crowding_exponent * log_number(t, integral, constants))
        weight = np.exp(-constants[1] * t) if current else 1
        return np.array([size * weight, p.food / (crowd + p.growth_limit)])

    allee = 1 + np.exp(-p.allee_decay * stock**2)
    constants = np.array([p.fecundity * stock, p.mortality * allee])
    start = np.outer([0, p.initial_size], np.ones(len(stock)))
    # An error in the integral is an error in ln N in the second reading, so that needs more digits.
    integral, _ = integrate(change, start, constants, p.vulnerable_days, 1e-8 if current else 1e-12)
    return log_number(p.vulnerable_days, integral, constants)


def recruits(stock: ArrayLike, p: Parameters) -> np.ndarray:
    """R(S) = N(T), to a relative 1e-6.

    >>> recruits([0, 2000], Parameters(crowding=2e-7)).round(2).tolist()
    [0.0, 3349.03]
    """
    sizes = np.asarray(stock, dtype=float)
    if sizes.size > MAX_STOCKS or not ((sizes >= 0) & (sizes < 1e30)).all():
        raise InputError(f"Give at most {MAX_STOCKS:,} stock sizes, each a number, 0 or more.")
    result, some = np.zeros_like(sizes), sizes > 1e-200
    if some.any():
        result[some] = np.exp(log_recruits(sizes[some], p))
    return result
