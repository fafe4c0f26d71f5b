"""The computed side of the paper's claims."""

import numpy as np

from wildpop.ledger import Claim, judge
from wildpop.papers.musk_deer import model
from wildpop.papers.musk_deer.parameters import PRINTED_HUNT, Parameters


def claims() -> list[Claim]:
    """The paper's claims, at its printed values and the survival rates that they imply."""
    free, hunted = Parameters().rates, Parameters().but(**PRINTED_HUNT).rates
    (f, m), (hunted_f, hunted_m) = model.equilibrium(free), model.equilibrium(hunted)
    totals = model.project(hunted, 200, 900, 40).sum(axis=1)
    twin = model.twin(hunted, female_harvest=0.03)
    bag_f, bag_m = model.steady_bag(hunted)
    computed = {
        "equilibrium": (f + m) / 1000,
        "female_share": f / (f + m),
        "female_survival": free.female_survival,
        "stable": model.spectral_radius(free) < 1,
        "stable_hunted": model.spectral_radius(hunted) < 1,
        "no_own_swings": (np.angle(model.eigenvalues(free)) == 0).all(),
        "equilibrium_hunted": (hunted_f + hunted_m) / 1000,
        "female_share_hunted": hunted_f / (hunted_f + hunted_m),
        "hunt_shifts": hunted_f / (hunted_f + hunted_m) > f / (f + m),
        "crowding_ratio": free.female_crowding / free.male_crowding,
        "crowding_equal": hunted.female_crowding / hunted.male_crowding,
        "delay_form": np.allclose(model.delay_totals(hunted, totals[0], totals[1], 39), totals),
        "hunt_from_totals": not np.allclose(model.project(twin, 200, 900, 40).sum(axis=1), totals),
        "model_bag": (bag_f + bag_m) / (hunted_f + hunted_m + bag_f + bag_m),
        "model_bag_females": bag_f / (bag_f + bag_m),
    }
    return judge("musk_deer", computed)
