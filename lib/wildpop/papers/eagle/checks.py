"""The computed side of the paper's claims."""

from typing import Any

from wildpop.ledger import Claim, judge
from wildpop.matrix import analyse
from wildpop.papers.eagle import model
from wildpop.papers.eagle.field import census, field_table
from wildpop.papers.eagle.parameters import Parameters


def _field(p: Parameters) -> dict[str, Any]:
    table, birds = field_table(p), census(p)
    total: Any = table.total
    sums = {f"total_{name}": value for name, value in table.rows.sum().items()}
    return sums | {
        "total_fledged_range": (sums["total_fledged_min"], sums["total_fledged_max"]),
        "total_eaten_range": (sums["total_eaten_min"], sums["total_eaten_max"]),
        "territory_checks": total["occupied"] + total["empty"],
        "birds_aged": total["adults"] + total["immatures"],
        "floaters_falling": bool((table.rows["floaters"].diff().dropna() < 0).all()),
        "territorial": birds.territorial,
        "floaters": birds.floaters,
        "immatures": birds.immatures,
        "fledged": birds.fledged,
        "eaten": birds.eaten,
        "adults": birds.adults,
        "population": birds.population,
        "bear_loss": birds.bear_loss,
        "k": birds.immatures_per_fledgling,
        "territorial_potential": birds.fecundity(1, floaters_breed=True),
        "observed_immature_share": birds.immatures / birds.population,
        "floater_share": birds.floaters / birds.adults,
    }


def _table_3(p: Parameters) -> dict[str, Any]:
    values: dict[str, Any] = {}
    cases = list(model.scenarios(p).values())
    for i, case in enumerate(cases, 1):
        rates, entries = case.elasticities, case.analysis.elasticity
        found = {
            "fecundity": case.fecundity,
            "first_year": case.first_year_survival,
            "lambda": case.growth_rate,
            "rate": case.growth_rate - 1,
            "immature_share": case.immature_share,
            "elasticity_adult": rates["adult_survival"],
            "elasticity_fecundity": rates["fecundity"],
            "elasticity_immature": rates["P1"],
            "elasticity_ratio": rates["adult_survival"] / rates["fecundity"],
            "corner": entries[-1, -1],
            "top_corner": entries[0, -1],
        }
        values |= {f"{name}_{i}": value for name, value in found.items()}
    observed, no_bears, _ = cases
    rounded = no_bears.but(first_year_survival=0.248)  # as printed in Table 3
    swapped = observed.matrix
    swapped[1, 0], swapped[2, 1] = swapped[2, 1], swapped[1, 0]
    worse = (p.but(adult_survival=0.94), p.but(first_breeding_age=7))
    return values | {
        "bear_effect": no_bears.growth_rate - observed.growth_rate,
        "rounded_lambda": rounded.growth_rate,
        "rounded_share": rounded.immature_share,
        "rounded_fecundity_lambda": observed.but(fecundity=0.22).growth_rate,
        "halving": model.halving_time(observed.growth_rate),
        "halving_bears": model.halving_time(1 - 0.0148),  # the text's own example
        "bears_decide": observed.growth_rate < 1 < no_bears.growth_rate,
        "three_rates": abs(analyse(swapped).growth_rate - observed.growth_rate) < 1e-12,
        "optimistic": all(model.scenario(q).growth_rate < observed.growth_rate for q in worse),
    }


def _stability(p: Parameters) -> dict[str, Any]:
    birds, points, settled = census(p), model.stability_points(p), model.floater_equilibrium(p)
    assert settled is not None
    adult, maturing = points["A"]
    return {f"a{i}": points[f"A{i}"][(i + 1) % 2] for i in range(1, 7)} | {
        "bald_eagle": model.bald_eagle_survival()[1],
        "first_year_stationary": model.first_year_survival(p, birds),
        "maturing": maturing,
        "maturing_bound": maturing,
        "point_a": points["A2"][1] > maturing > max(points["A4"][1], points["A6"][1]),
        "stabilising_fecundity": (1 - adult) / maturing,
        "new_floaters": settled.floaters,
        "new_floater_share": settled.floaters / settled.adults,
        "rounded_floater_share": round(settled.floaters) / round(settled.adults),
        "new_population": settled.population,
        "new_population_share": settled.population / birds.population,
    }


def claims() -> list[Claim]:
    """The paper's claims, judged at its own parameters."""
    p = Parameters()
    return judge("eagle", _field(p) | _table_3(p) | _stability(p))
