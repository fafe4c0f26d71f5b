"""Beyond the paper: how much the assumptions matter, and forage against its rivals."""

import math
from collections.abc import Sequence

import numpy as np
import pandas as pd

from wildpop.papers.saiga_forage.model import monthly_table, simulate
from wildpop.papers.saiga_forage.parameters import BIRTH_UNITS, Parameters

# The rivals of poor forage, both assumed: the share poached a year, and the share of hard winters.
POACHING, HARD_WINTERS = 0.1, 0.3


def assumption_table(p: Parameters) -> pd.DataFrame:
    """The state at the end of the run, with one assumption changed at a time."""
    table = monthly_table(p)

    def plant_growth(factor: float) -> pd.DataFrame:
        return table.assign(**{c: factor * table[c] for c in ("forb_growth", "grass_growth")})

    def mortality(factor: float) -> Parameters:
        return p.but(yearly_mortality=min(factor * p.yearly_mortality, 0.99))

    variants = {
        "this run": (p, table),
        **{
            f"births {u.replace('_', ' ')}": (p.but(birth_unit=u), table)
            for u in BIRTH_UNITS
            if u != p.birth_unit
        },
        "deaths × 0.5": (mortality(0.5), table),
        "deaths × 1.5": (mortality(1.5), table),
        "deaths even over the year": (p, table.assign(death_share=1 / 12)),
        "diet 90% grass": (p, table.assign(grass_share=0.9)),
        "diet 30% grass": (p, table.assign(grass_share=0.3)),
        "grazing × 5": (p.but(grazing=min(5 * p.grazing, 100)), table),
        "plant growth × 0.8": (p, plant_growth(0.8)),
        "plant growth × 1.1": (p, plant_growth(1.1)),
    }
    ends = {name: simulate(*variant).months.iloc[-1] for name, variant in variants.items()}
    return pd.DataFrame(ends).T


def forage_loss(
    p: Parameters, forb_shares: Sequence[float], effects: Sequence[float]
) -> np.ndarray:
    """The share of yearly growth lost to poor forage: a row per effect, a column per forb share."""
    table, pasture = monthly_table(p), p.initial_forbs + p.initial_grasses
    alone = p.but(poaching_rate=0, hard_winter_years=(), quality_effect=0)
    unharmed = simulate(alone, table).potential_growth

    def loss(share: float, effect: float) -> float:
        start = {"initial_forbs": share * pasture, "initial_grasses": (1 - share) * pasture}
        harmed = simulate(alone.but(quality_effect=effect, **start), table)
        return -math.expm1(harmed.potential_growth - unharmed)

    return np.array([[loss(share, effect) for share in forb_shares] for effect in effects])


def rival_losses(p: Parameters) -> dict[str, float]:
    """The share of yearly growth lost to each rival, and to both."""
    winters = 1 - (1 - p.hard_winter_mortality) ** HARD_WINTERS
    both = 1 - (1 - POACHING) * (1 - winters)
    return {"poaching": POACHING, "hard winters": winters, "both": both}


def break_even(p: Parameters, loss: float) -> float | None:
    """The `quality_effect` at which this run's pasture costs `loss`; None if none is enough."""
    pasture = p.initial_forbs + p.initial_grasses
    effects = np.linspace(0, 1, 51)
    losses = forage_loss(p, [p.initial_forbs / pasture if pasture else 0], effects.tolist())[:, 0]
    if losses.max() < loss:
        return None
    return float(np.interp(loss, np.maximum.accumulate(losses), effects))
