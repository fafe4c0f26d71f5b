"""A reader's yearly counts: growth models, forecasts and harvest."""

from wildpop.own.counts.analysis import Analysis, analyse
from wildpop.own.counts.forecasting import forecast
from wildpop.own.counts.parameters import Parameters
from wildpop.own.counts.simulation import coverage

__all__ = ["Analysis", "Parameters", "analyse", "coverage", "forecast"]
