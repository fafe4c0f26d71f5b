"""Many random futures of a structured population, and the risks that they show."""

from wildpop.ensembles.chance import MatrixYears, Weather
from wildpop.ensembles.simulation import Ensemble, Estimate, Model, Step, simulate

__all__ = ["Ensemble", "Estimate", "MatrixYears", "Model", "Step", "Weather", "simulate"]
