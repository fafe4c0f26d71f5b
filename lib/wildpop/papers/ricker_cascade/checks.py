"""The computed side of the claims in the paper's first half."""

from typing import Any

import numpy as np

from wildpop import maps
from wildpop.ledger import Claim, judge
from wildpop.papers.ricker_cascade import model
from wildpop.papers.ricker_cascade.model import HUMP, ricker, ricker_slope
from wildpop.papers.ricker_cascade.parameters import Parameters


def _curve() -> dict[str, Any]:
    p = Parameters()
    stock = np.geomspace(1e-3, 50, 500) / p.b
    curve = model.recruits(stock, p)
    (fixed,) = maps.find_cycles(lambda s, _: model.recruits(s, p), 0, 1, (1, stock[-1]))
    periods = {
        maps.attractor_period(lambda s, b: p.a * s * np.exp(-b * s), b, 1 / b, drop=500)
        for b in (1e-5, 1e-2, 3)
    }
    return {
        "fixed_point": np.isclose(fixed.points[0], np.log(p.a) / p.b),
        "slope": np.isclose(fixed.multiplier, 1 - np.log(p.a)),
        "b_scales": len(periods) == 1,
        "falls_to_zero": curve[-1] < 1e-12 * curve.max(),
        "no_allee": (np.diff(curve / stock) < 0).all(),
        "singer": (maps.schwarzian(ricker, np.log(p.a), np.linspace(0.01, 10, 500)) < 0).all(),
    }


def _dynamics() -> dict[str, Any]:
    events, (onset, _) = np.exp(model.bifurcations()), model.period_three()
    exponents = maps.lyapunov_exponent(
        ricker, np.log([6, 6 * 3, 20]), HUMP, 2000, 500, ricker_slope
    )
    unstocked, stocked, chaotic = exponents
    ranges = np.ptp(
        maps.orbit(ricker, np.log(20 * np.array([1, 0.8, 0.6, 0.4, 0.2])), HUMP, 500, 500), axis=0
    )

    def period(r: float) -> int | None:
        return maps.attractor_period(ricker, r, HUMP, 8, 500, ricker_slope)

    def threes(r: float) -> int:
        return len(maps.find_cycles(ricker, r, 3, (0.01, 10)))

    releases = np.linspace(0.1, 3, 30)
    with_release = maps.lyapunov_exponent(model.released(6), releases, HUMP, 1000, 500)
    laminar = model.intermittency(np.array([1e-3, 1e-5]))
    return {
        "two_cycle": events.iloc[0],
        "four_cycle": events.iloc[1],
        "cascade": abs(model.cascades()["Ricker"].delta - model.cascades()["logistic"].delta)
        < 1e-4,
        "chaos": events["chaos begins"],
        "sensitive": chaotic > 0,
        "windows": period(onset + 0.01) == 3,
        "tangent": (threes(onset - 1e-3), threes(onset + 1e-3)) == (0, 2),
        "all_periods": all(
            maps.find_cycles(ricker, onset + 0.01, n, (0.01, 10)) for n in range(1, 9)
        ),
        "intermittency": laminar[1] > 5 * laminar[0],
        "stocking_multiplier": unstocked < 0 < stocked,
        "stocking_release": (with_release > 0).any(),
        "fishing": (np.diff(ranges) < 0).all(),
    }


def claims() -> list[Claim]:
    """The claims of the paper's first half."""
    return judge("sturgeon", _curve() | _dynamics(), "ricker_claims.yaml")
