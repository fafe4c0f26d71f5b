"""The five papers' populations on common measures, each at its chapter's defaults."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import pandas as pd

from wildpop.matrix import analyse
from wildpop.papers import eagle, musk_deer, saiga_forage, saiga_harvest, sturgeon
from wildpop.parameters import ParameterSet, assumed, parameter
from wildpop.ranges import number


@dataclass(frozen=True, kw_only=True)
class Parameters(ParameterSet):
    """The closing chapter's one parameter."""

    sturgeon_generation: float = parameter(
        15.0,
        number(1, 50),
        "years",
        "Length of a sturgeon's generation",
        assumed("sturgeon mature late; the paper gives no figure"),
    )


# Each gives the best growth factor per step, with adult survival and births multiplied as given.
def _eagle(survival: float, births: float) -> float:
    case = eagle.scenario(eagle.Parameters())
    entries = case.matrix
    entries[:, -1] *= survival
    entries[0] *= births
    return analyse(entries).growth_rate


def _saiga_herd(survival: float, births: float) -> float:
    p = saiga_harvest.Parameters(harvest_rate=0, years=100).in_good_years()
    calves, *older = p.normal_mortality
    deaths = (calves, *(1 - survival * (1 - rate) for rate in older))
    changed = p.but(normal_mortality=deaths, litter_size=births * np.array(p.litter_size))
    totals = saiga_harvest.project(changed).totals
    return totals[-1] / totals[-2]


def _saiga_pasture(survival: float, births: float) -> float:
    p = saiga_forage.Parameters()
    deaths, calves = 1 - survival * (1 - p.yearly_mortality), births * p.birth_coefficient
    course = saiga_forage.simulate(p.but(yearly_mortality=deaths, birth_coefficient=calves))
    return math.exp(course.potential_growth)


def _sturgeon(survival: float, births: float) -> float:
    p = sturgeon.Parameters()
    changed = p.but(repeat_spawners=survival * p.repeat_spawners, fecundity=births * p.fecundity)
    return 1 / (1 - (sturgeon.Stock(changed).collapse_rate or 0))


def _musk_deer(survival: float, births: float) -> float:
    p = musk_deer.Parameters()
    changed = p.but(
        female_survival=survival * p.female_survival,
        reproductive_potential=births * p.reproductive_potential,
    )
    return musk_deer.project(changed.rates, 1e-9, 1e-9, 1)[1, 0] / 1e-9


_POPULATIONS: dict[str, tuple[Callable[[float, float], float], str]] = {
    "Eagle": (_eagle, "field counts, borrowed survival"),
    "Sturgeon": (_sturgeon, "assumed constants"),
    "Saiga (forage)": (_saiga_pasture, "assumed deaths and unit"),
    "Saiga (harvest)": (_saiga_herd, "printed rates, good years"),
    "Musk deer": (_musk_deer, "a fit, taken far beyond its data"),
}


def compare(p: Parameters) -> pd.DataFrame:
    """For each population: the largest bearable yearly loss, two elasticities, and their basis."""
    rows, step = {}, 1.001
    for name, (growth, basis) in _POPULATIONS.items():
        years = p.sturgeon_generation if name == "Sturgeon" else 1
        rows[name] = {
            "loss": 1 - growth(1, 1) ** (-1 / years),
            "survival": math.log(growth(step, 1) / growth(1 / step, 1), step**2),
            "births": math.log(growth(1, step) / growth(1, 1 / step), step**2),
            "basis": basis,
        }
    return pd.DataFrame.from_dict(rows, "index")
