"""The life of one individual, from a matrix split into survival and fecundity."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from wildpop.errors import InputError
from wildpop.matrix import graph
from wildpop.matrix.analysis import analyse, checked, project


@dataclass(frozen=True)
class LifeHistory:
    """What `life_history` finds. Times are in steps of the matrix.

    Attributes
    ----------
    net_reproductive_rate
        R₀, the growth per generation.
    generation_time
        ln R₀ / ln λ, the time in which the population grows by R₀.
    life_expectancy
        By stage, the steps that an individual lives, the present one included.
    immortal
        By stage, whether nobody who reaches it ever dies.
    survivorship
        The share of newborns alive at each age.
    """

    net_reproductive_rate: float
    generation_time: float
    life_expectancy: np.ndarray
    immortal: np.ndarray
    survivorship: np.ndarray


def life_history(survival: ArrayLike, fecundity: ArrayLike, ages: int = 100) -> LifeHistory:
    """R₀, generation time, life expectancy and survivorship of the matrix survival + fecundity.

    >>> life = life_history([[0, 0], [0.5, 0.8]], [[0, 0.6], [0, 0]])
    >>> round(life.net_reproductive_rate, 6), life.life_expectancy.round(6).tolist()
    (1.5, [3.5, 5.0])
    """
    moves, births = checked(survival), checked(fecundity)
    if moves.shape != births.shape or moves.ndim != 2:
        raise InputError("Survival and fecundity must be two matrices of the same size.")
    reach = graph.reaches(moves)
    immortal = np.array(
        [analyse(moves[np.ix_(c, c)]).growth_rate > 1 - 1e-9 for c in reach & reach.T]
    )
    mortal = np.ix_(~immortal, ~immortal)
    visits = np.zeros_like(moves)  # steps spent in stage i by one who starts in stage j
    visits[mortal] = np.maximum(np.linalg.inv(np.eye((~immortal).sum()) - moves[mortal]), 0)
    visits *= reach
    expectancy = np.where(reach[immortal].any(axis=0), np.inf, visits.sum(axis=0))

    # Endless visits matter to R₀ only where they lead to births, and those births back to them.
    cycle = graph.reaches(moves + births)
    breeds_forever = (births > 0) & cycle.T & reach[:, immortal].any(axis=1)
    endless = any(
        (cycle[immortal, i] & reach[j, immortal]).any() for i, j in np.argwhere(breeds_forever)
    )
    net_rate = np.inf if endless else analyse(births @ visits).growth_rate

    whole = analyse(moves + births)
    if not 0 < net_rate < np.inf or (immortal.any() and whole.growth_rate < 1 + 1e-9):
        generation = np.nan
    elif abs(whole.growth_rate - 1) > 1e-6:
        generation = np.log(net_rate) / np.log(whole.growth_rate)
    else:  # the limit at λ = 1
        generation = 1 / (whole.sensitivity * births).sum()

    newborn = np.nan_to_num(births @ whole.stable_structure)
    if not newborn.any():
        newborn = births.sum(axis=1) if births.any() else np.eye(len(moves))[0]
    alive = project(moves, newborn / newborn.sum(), ages).sum(axis=1)
    return LifeHistory(float(net_rate), float(generation), expectancy, immortal, alive)
