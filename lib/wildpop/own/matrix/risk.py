"""The risk of decline, when each future year repeats one of the observed ones."""

import numpy as np

from wildpop.ensembles import Ensemble, MatrixYears, Weather, simulate
from wildpop.matrix import analyse
from wildpop.own.matrix.inputs import Inputs
from wildpop.own.matrix.parameters import Parameters


def futures(given: Inputs, p: Parameters) -> Ensemble | None:
    """Futures as multiples of the start; None without yearly matrices.

    With no `initial_numbers` they start from the mean matrix's stable structure, so that the
    risk owes nothing to an arbitrary start.
    """
    if not given.yearly:
        return None
    stack = np.array([entries for _, entries in given.yearly])
    settled = analyse(stack.mean(axis=0)).stable_structure
    start = given.start if p.initial_numbers or np.isnan(settled).any() else settled
    model = MatrixYears(stack, Weather((1 / len(stack),) * len(stack), p.weather_persistence))
    threshold = p.decline_threshold * (1 - 1e-12)  # rounding must not put the start below it
    return simulate(model, start / start.sum(), p.steps, p.runs, seed=p.seed, threshold=threshold)
