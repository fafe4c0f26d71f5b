"""Drawings of a map's orbits: cobwebs and bifurcation diagrams."""

import numpy as np
from matplotlib.axes import Axes

from wildpop.figures.style import RED


def cobweb(axes: Axes, states: np.ndarray, colour: str = RED, alpha: float = 1) -> None:
    """An orbit as a staircase between the curve and the diagonal."""
    twice = np.repeat(states, 2)
    axes.plot(twice[:-1], twice[1:], color=colour, lw=0.9, alpha=alpha)


def bifurcation_diagram(
    axes: Axes, values: np.ndarray, states: np.ndarray, limits: tuple[float, float]
) -> None:
    """A column of grey per evenly spaced value, darker where the orbit goes more often."""
    bins = max(220, len(values) // 5)  # coarser in a small panel, or the branches fade
    rows = np.floor((states - limits[0]) / (limits[1] - limits[0]) * bins).astype(int)
    cells = (rows * len(values) + np.arange(len(values)))[(rows >= 0) & (rows < bins)]
    counts = np.bincount(cells, minlength=bins * len(values)).reshape(bins, -1)
    shade = np.sqrt(np.minimum(counts / np.maximum(counts.sum(axis=0), 1) * 120, 1))
    extent = (values[0], values[-1], *limits)
    axes.imshow(shade, cmap="Greys", origin="lower", aspect="auto", extent=extent)
    axes.grid(False)
