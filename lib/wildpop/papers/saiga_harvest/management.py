"""Beyond the paper: the harvest that a herd can bear for good, and the best make-up of the bag."""

import math
from collections.abc import Callable, Sequence

import numpy as np
import pandas as pd

from wildpop.papers.saiga_harvest.model import Rules, bag_column, calendar
from wildpop.papers.saiga_harvest.parameters import Parameters, Shares


def _long_run(p: Parameters, rates: np.ndarray, bags: np.ndarray | None) -> tuple[np.ndarray, ...]:
    """Whether the herd keeps up, and whether the quotas are filled, once it has settled.

    The run's weather repeats for at least 40 years to settle, and as long again to measure.
    """
    rules, kinds = Rules(p), calendar(p)[1:, None]
    settling = p.years * math.ceil(40 / p.years)
    herd = rules.start(len(rates)) / p.initial_population
    log_growth, filled = np.zeros(len(rates)), np.ones(len(rates), dtype=bool)
    for t in range(2 * settling):
        at = t % p.years
        year = rules.year(herd, rates, bags, kinds[at], kinds[at - 1], at + 1 in p.disease_years)
        growth = np.maximum(year.herd.sum(axis=(0, 1)), 1e-100)
        herd = year.herd / growth
        if t >= settling:
            log_growth += np.log(growth)
            filled &= year.shortfall < 1e-9
    return log_growth >= 0, filled


def _highest(holds: Callable[[np.ndarray], np.ndarray], top: float, runs: int) -> np.ndarray:
    """By bisection, the highest rate up to `top` at which `holds`; NaN if not even at 0."""
    rates = np.zeros(runs)
    possible = holds(rates)
    for halving in range(1, 15):
        trial = rates + top / 2**halving
        rates = np.where(holds(trial), trial, rates)
    return np.where(possible, rates, np.nan)


def level_rate(p: Parameters) -> float | None:
    """The harvest rate that holds the herd level in the long run, under the run's weather and bag.

    None if the herd declines unhunted, or grows whatever the rate because quotas go unfilled.

    >>> round(level_rate(Parameters(poaching_share=0).in_good_years()), 2)
    0.26
    """
    low, high = 0.0, p.highest_rate
    for _ in range(3):
        rates = np.linspace(low, high, 65)
        declines = ~_long_run(p, rates, bag_column(p))[0]
        if declines[0] or not declines.any():
            return None
        low, high = rates[declines.argmax() - 1], rates[declines.argmax()]
    return float(low + high) / 2


def lasting_rates(p: Parameters, bags: Sequence[Shares]) -> np.ndarray:
    """For each bag, the highest rate at which every quota is filled and the herd keeps up.

    Births are male-limited here, or shooting every male would cost nothing.
    """
    limited, shares = p.but(male_limited=True), np.array(bags).T

    def lasts(rates: np.ndarray) -> np.ndarray:
        keeps_up, filled = _long_run(limited, rates, shares)
        return keeps_up & filled

    return _highest(lasts, p.highest_rate, len(bags))


def best_bag(p: Parameters) -> pd.DataFrame:
    """The lasting rate of every bag in steps of 5%, the best first."""
    bags = [(y / 20, m / 20, (20 - y - m) / 20) for y in range(21) for m in range(21 - y)]
    table = pd.DataFrame(bags, columns=["young", "males", "females"])
    table["rate"] = lasting_rates(p, bags)
    return table.sort_values("rate", ascending=False, kind="stable", ignore_index=True)
