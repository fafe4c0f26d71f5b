"""A reader's projection matrix."""

from wildpop.own.matrix.inputs import Inputs, read_inputs
from wildpop.own.matrix.parameters import Parameters

__all__ = ["Inputs", "Parameters", "read_inputs"]
