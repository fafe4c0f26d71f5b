"""Fitting curves of next year's numbers against this year's, with log-normal errors.

Fits need no starting values and are the same in any unit. A fit that lies on a boundary, or that
the data do not determine, says so in `problem`.
"""

from wildpop.fitting.curves import CURVES, CurveFit, fit_curve
from wildpop.fitting.harvest import reference_points
from wildpop.fitting.likelihood import Fit, best_of, comparison
from wildpop.fitting.series import Steps, steps_between

__all__ = [
    "CURVES",
    "CurveFit",
    "Fit",
    "Steps",
    "best_of",
    "comparison",
    "fit_curve",
    "reference_points",
    "steps_between",
]
