"""One plot style, on Okabe and Ito's palette for colour-blind readers."""

from typing import Any

import matplotlib as mpl
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.rcsetup import cycler
from matplotlib.ticker import FuncFormatter
from numpy.typing import ArrayLike

BLUE, RED, GREEN, ORANGE = "#0072B2", "#D55E00", "#009E73", "#E69F00"
PURPLE, SKY, GREY, INK = "#CC79A7", "#56B4E9", "#8A8A8A", "#222222"
COLOURS = (BLUE, RED, GREEN, ORANGE, PURPLE, SKY, INK)

# Narrow, so that the labels can still be read when a phone shrinks the figure.
_WIDTH = 6.6

_STYLE: dict[Any, Any] = {
    "axes.prop_cycle": cycler(color=COLOURS),
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.edgecolor": "#555555",
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.titlesize": 11,
    "axes.titlelocation": "left",
    "axes.titleweight": "bold",
    "axes.formatter.useoffset": False,
    "figure.facecolor": "white",
    "figure.labelsize": 11,
    "font.family": "DejaVu Sans",
    "font.size": 11,
    "grid.color": "#E8E8E8",
    "image.cmap": "cividis",
    "legend.frameon": False,
    "legend.fontsize": 10,
    "lines.linewidth": 2,
    "savefig.facecolor": "white",
    "svg.hashsalt": "wildpop",  # the same figure gives the same file
    "xtick.labelsize": 10,
    "ytick.labelsize": 10,
}


def canvas(rows: int = 1, columns: int = 1, height: float = 3.8, **grid: Any) -> tuple[Figure, Any]:
    """A figure in the book's style, and its axes. `grid` goes to `Figure.subplots`."""
    mpl.rcParams.update(_STYLE)
    figure = Figure(figsize=(_WIDTH, height), layout="constrained")
    return figure, figure.subplots(rows, columns, **grid)


def literal(text: object, longest: int = 40) -> str:
    """A reader's text as a label: never mathematics, never hidden from a legend, never huge."""
    label = " ".join("".join(c if c.isprintable() else " " for c in str(text)).split())
    if len(label) > longest:
        label = label[: longest - 1] + "…"
    return (" " if label.startswith("_") else "") + label.replace("$", r"\$")


def percent(axis: Axis) -> None:
    """Label an axis of fractions in percent."""
    axis.set_major_formatter(FuncFormatter(lambda x, _: f"{100 * x:z.4g}%".replace("-", "−")))


def thousands(axis: Axis) -> None:
    """Label an axis with plain numbers such as 250,000, on a linear or a log scale."""
    axis.set_major_formatter(FuncFormatter(lambda x, _: f"{x:z,.10g}".replace("-", "−")))


def band(
    axes: Axes,
    x: ArrayLike,
    low: ArrayLike,
    high: ArrayLike,
    colour: str = BLUE,
    label: str | None = None,
) -> None:
    """Shade an interval around a curve."""
    axes.fill_between(x, low, high, color=colour, alpha=0.18, linewidth=0, label=label)
