"""The computed side of the claims in the paper's second half."""

import numpy as np

from wildpop.ledger import Claim, judge
from wildpop.papers.sturgeon.generation import recruits
from wildpop.papers.sturgeon.parameters import Parameters
from wildpop.papers.sturgeon.stock import Stock, scaled_to_threshold


def claims() -> list[Claim]:
    """The claims of the paper's second half, judged at our assumed constants."""
    p = Parameters()
    stock = Stock(p)
    threshold, upper = stock.equilibria()
    assert threshold and upper and stock.largest_yield and stock.collapse_rate
    curve, far = recruits(np.geomspace(100, 1e6, 200), p), recruits([1e8, 1e9], p)
    sizes = np.linspace(1, 16_000, 400)
    surplus = np.sign(stock.returning(sizes) - sizes)
    near = np.linspace(1.01 * threshold, 3 * upper, 200)
    twice = stock.returning(stock.returning(near))
    ends = [stock.fish(threshold * side, np.zeros(60))[0][-1] for side in (0.99, 1.01)]
    best, _ = stock.largest_yield
    edge = stock.equilibria(stock.collapse_rate - 1e-4).upper or 0
    computed = {
        "dome": (np.diff(curve) < 0).any(),
        "asymptote": far[1] > 1 and np.isclose(far[0], far[1], rtol=1e-3),
        "two_crossings": np.count_nonzero(np.diff(surplus)) == 2,
        "repeller": stock.slope(threshold) > 1,
        "stable": abs(stock.slope(upper)) < 1,
        "basins": ends[0] < 1 and np.isclose(ends[1], upper),
        "second_iterate": (np.sign(twice - near) == np.sign(upper - near)).all(),
        "sudden": float(stock.returning(edge)) - edge > best / 2,
        "knife_edge": stock.last_moratorium(quota=1.05 * best) is not None,
        "threshold": Stock(scaled_to_threshold(p, 350_000)).equilibria().threshold,
    }
    return judge("sturgeon", computed)
