"""The computed side of the paper's claims."""

import math

import numpy as np
from scipy.linalg import expm

from wildpop.ledger import Claim, judge
from wildpop.papers.saiga_forage.model import monthly_table, simulate
from wildpop.papers.saiga_forage.parameters import Parameters


def _printed_solution_holds() -> bool:
    """The printed P(t), against the matrix exponential, for every month's plant rates."""
    table = monthly_table(Parameters())
    herd, plants, grazing, k = 1000, 10_000, 0.03, 0.2
    for k2 in table["forb_growth"] - table["forb_decay"]:
        forced = grazing * herd / (k2 - k)
        printed = (plants - forced) * math.exp(k2) + forced * math.exp(k)
        if not math.isclose(printed, (expm([[k2, -grazing], [0, k]]) @ [plants, herd])[0]):
            return False
    return True


def claims() -> list[Claim]:
    """The paper's claims, judged at its printed values and our assumed ones."""
    p = Parameters()
    usual = simulate(p).months
    starved = simulate(p.but(grazing=1, years=30))
    hungry = starved.months["saiga"][starved.months.index > starved.bare_time]
    rises = np.flatnonzero(np.diff(usual["saiga"]) > 0) % 12 + 1
    swapped = p.but(initial_forbs=p.initial_grasses, initial_grasses=p.initial_forbs)
    computed = {
        "solution": _printed_solution_holds(),
        "spring": set(rises.tolist()) <= {3, 4, 5},
        "no_forage": bool((hungry.diff().dropna() <= 0).all()),
        "not_negative": bool((usual > 0).all(axis=None)),
        "cap": usual["saiga"].max(),
        "floor": hungry.min() / p.initial_population,
        "grasses": bool((usual["grasses"] > usual["forbs"]).all()),
        "quality": not np.allclose(simulate(swapped).months["saiga"], usual["saiga"]),
    }
    return judge("saiga_forage", computed)
