"""Beyond the paper: yield against risk for three kinds of hunting rule, under random weather."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
import pandas as pd

from wildpop.ensembles import Step, Weather, simulate
from wildpop.papers.saiga_harvest.model import Rules, bag_column
from wildpop.papers.saiga_harvest.parameters import Parameters

# The paper's calendar has droughts in 4 years of 10 and dzhuts in 3; here they are independent.
_FREQUENCIES = (0.6 * 0.7, 0.4 * 0.7, 0.6 * 0.3, 0.4 * 0.3)

# Assumed. Sizes are multiples of the starting herd.
HORIZON, CEILING, CLOSURE, DANGER = 30, 5.0, 0.75, 0.2

# From the count, as a multiple of the start, and last year's kind, to the rate.
Policy = Callable[[np.ndarray, np.ndarray], np.ndarray | float]


def _herd(p: Parameters, policy: Policy, rng: np.random.Generator, runs: int) -> Step:
    rules, weather = Rules(p), Weather(_FREQUENCIES, p.weather_persistence).years(rng, runs)
    spread = np.sqrt(np.log1p(p.count_error**2))
    last = next(weather)

    def step(numbers: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        nonlocal last
        error = rng.lognormal(-(spread**2) / 2, spread, runs)
        count = error * numbers.sum(axis=0) / p.initial_population
        rate = np.minimum(policy(count, last) * error, p.highest_rate)
        kind = next(weather)
        year = rules.year(numbers.reshape(2, 9, runs), rate, bag_column(p), kind, last)
        last = kind
        after = year.herd.reshape(18, runs)
        after *= 1 - p.die_off_mortality * (rng.random(runs) < p.die_off_probability)
        after /= np.maximum(1, after.sum(axis=0) / (CEILING * p.initial_population))
        return after, year.bag.sum(axis=0)

    return step


def _fixed(rate: float, count: np.ndarray, last: np.ndarray) -> float:
    return rate


def _closing(rate: float, count: np.ndarray, last: np.ndarray) -> np.ndarray:
    return rate * (count >= CLOSURE)


def _by_weather(rate: float, count: np.ndarray, last: np.ndarray) -> np.ndarray:
    return np.where(last > 0, 0.125, rate)  # the middle of the author's 10–15%


def policies(p: Parameters) -> pd.DataFrame:
    """Mean yearly bag, and risk of falling below a fifth of the start within 30 years.

    Every policy meets the same weather. Each `_error` column is a Monte Carlo standard error.
    """
    rates = (0.05, 0.1, 0.125, 0.15, 0.2, 0.25)
    rules: dict[str, tuple[Callable[..., Any], tuple[float, ...]]] = {
        "fixed rate": (_fixed, rates),
        "by weather": (_by_weather, (0.2, 0.3)),
        "closed when low": (_closing, rates),
    }
    start, rows = Rules(p).start(1).ravel(), []
    for name, (rule, tried) in rules.items():
        for rate in tried:
            model = partial(_herd, p, partial(rule, rate))
            danger = DANGER * p.initial_population
            found = simulate(model, start, HORIZON, p.runs, seed=p.seed, threshold=danger)
            risk = (found.risk.value[-1], found.risk.error[-1])
            rows.append((name, rate, *found.mean_harvest, *risk, *found.expected_minimum))
    names = (f"{name}{end}" for name in ("bag", "risk", "minimum") for end in ("", "_error"))
    return pd.DataFrame(rows, columns=["rule", "rate", *names])
