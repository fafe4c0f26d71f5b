"""The computed side of the paper's claims, under every reading of its text."""

from dataclasses import replace
from functools import cache
from itertools import product
from typing import Any

import numpy as np
import pandas as pd

from wildpop.ledger import Claim, agrees, judge, read_claims
from wildpop.papers.saiga_harvest.model import calendar, project, run
from wildpop.papers.saiga_harvest.parameters import BAGS, Parameters

# The default of each comes first. "kalmykia" stands for quotas, whichever bag a claim is about.
READINGS: dict[str, tuple[Any, Any]] = {
    "breeding": ("after_mortality", "before_mortality"),
    "combined_stress": ("multiply", "worst"),
    "barrenness_lag": (True, False),
    "composition": ("proportional", "kalmykia"),
    "poaching_included": (False, True),
    "class_ii_males": ("table", "text"),
    "sex_ratio": ("carried", "reset"),
}

_RATES = (0, 0.15, 0.2, 0.3, 0.4)


def _values(p: Parameters) -> dict[str, Any]:
    """Every claim's value under one reading. One figure for two bags is their mean."""
    cases = list(product((0, 1), _RATES, BAGS.values()))
    bad, rates, bags = (np.array(part) for part in zip(*cases, strict=True))
    years = run(p, rates, None if p.bag is None else bags.T, np.outer(calendar(p), bad))

    def by_case(series: np.ndarray) -> np.ndarray:  # weather, rate, bag, year
        return series.T.reshape(2, len(_RATES), len(BAGS), -1)

    totals = np.vstack([np.ones(len(cases)), years.herd.sum(axis=(1, 2)) / p.initial_population])
    herds = by_case(totals)
    good, harsh = (dict(zip(_RATES, h[:, :2].mean(axis=1), strict=True)) for h in herds)
    good_growth, harsh_growth = (h[0][1:] / h[0][:-1] - 1 for h in (good, harsh))
    yearlings = by_case(years.yearling_births / np.maximum(years.births, 1e-300))[:, 0, 0]
    calves = by_case(years.herd[:, :, 0].sum(axis=1))[1, 0, 0] / p.initial_population
    finals = herds[:, 2:, :2, -1]
    return {
        "two_years": good[0][2],
        "ten_years": good[0][10],
        "mean_growth": good_growth.mean(),
        "least_growth": good_growth.min(),
        "most_growth": good_growth.max(),
        "yearlings_good": yearlings[0].mean(),
        "yearlings_bad": yearlings[1].min(),
        "gain_cut": (good[0][2] - 1) / (harsh[0][2] - 1),
        "falls": harsh[0][8] < harsh[0][6],
        "doubles": harsh[0][5] / harsh[0][2],
        "calves": (calves[2] / harsh[0][2] + calves[9] / harsh[0][9]) / 2,
        "rebound": harsh_growth[2],
        "mean_growth_bad": harsh_growth.mean(),
        "good_20": good[0.2][10] ** 0.1 - 1,
        "good_30_level": good[0.3][5],
        "good_30_later": 1 - good[0.3][10] / good[0.3][5],
        "good_40_five": 1 / good[0.4][5],
        "good_40_ten": 1 / good[0.4][10],
        "bags_alike": (finals[0].min(axis=1) > 0.9 * finals[0].max(axis=1)).all(),
        "bad_20_fall": 1 - harsh[0.2].min(),
        "bad_20_recovery": harsh[0.2][3:].max() - 1,
        "bad_decline": all(harsh[rate][10] < harsh[rate][5] < 1 for rate in (0.3, 0.4)),
        "kalmykia_worse": (finals[1, :, 0] < 0.999 * finals[1, :, 1]).all(),
        "old_males_vanish": by_case(years.herd[:, 0, 4:].sum(axis=1))[1, 3, 1].min() < 1,
        "advice_30": good[0.3][10] > 0.9,
        "advice_20": good[0.2][10] > 1,
        "advice_15": harsh[0.15][10] > 0.9,
        "advice_closure": (harsh_growth[2:4] > 0).all(),
        "advice_bag": herds[0, 2, 2, -1] > 1 and not by_case(years.shortfall)[0, 2, 2].any(),
    }


@cache
def _agreement() -> pd.DataFrame:
    printed = {entry["id"]: entry["printed"] for entry in read_claims("saiga_harvest")}
    index = pd.MultiIndex.from_tuples(list(product(*READINGS.values())), names=list(READINGS))
    readings = (Parameters(**dict(zip(READINGS, row, strict=True))) for row in index)
    rows = [{k: agrees(printed[k], v) for k, v in _values(p).items()} for p in readings]
    return pd.DataFrame(rows, index)


def agreement() -> pd.DataFrame:
    """Whether each claim (a column) holds under each reading (a row; the default is first)."""
    return _agreement().copy()


def claims() -> list[Claim]:
    """The paper's claims under the default reading, each with the count of readings that agree."""
    p, counts = Parameters(), _agreement().sum()
    hinds = p.but(harvest_rate=0, initial_males=(0,) * 9, initial_females=(1,) + (0,) * 8)
    other = _values(p.but(breeding="before_mortality", poaching_included=True))
    unhunted = project(p.but(harvest_rate=0)).totals
    values = (
        _values(p)
        | {f"other_{name}": value for name, value in other.items()}
        | {
            "fastest_bad": (unhunted[1:] / unhunted[:-1]).max() - 1,
            "table_1": sum(p.initial_males + p.initial_females),
            "no_males": project(hinds).accounts["births"].iloc[0] > 0,
        }
    )

    def counted(claim: Claim) -> Claim:
        name = claim.id.partition(".")[2]
        if name not in counts:
            return claim
        note = f"{claim.note} Holds under {counts[name]} of {len(_agreement())} readings."
        return replace(claim, note=note.strip())

    return [counted(claim) for claim in judge("saiga_harvest", values)]
