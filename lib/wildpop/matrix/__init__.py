"""Matrix population models. Entry A[i, j] is what one individual of stage j adds to stage i."""

from wildpop.matrix.analysis import Analysis, analyse, project
from wildpop.matrix.life_history import LifeHistory, life_history
from wildpop.matrix.perturbation import contributions, rate_sensitivities, stationary_entries

__all__ = [
    "Analysis",
    "LifeHistory",
    "analyse",
    "contributions",
    "life_history",
    "project",
    "rate_sensitivities",
    "stationary_entries",
]
