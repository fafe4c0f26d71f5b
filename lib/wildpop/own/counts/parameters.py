"""The parameters of the notebook for yearly counts."""

from dataclasses import dataclass

from wildpop.parameters import CountFile, assumed, header, parameter, random_seed
from wildpop.ranges import choice, number, optional, whole


@dataclass(frozen=True, kw_only=True)
class Parameters(CountFile):
    """The parameters of the notebook for yearly counts."""

    harvest_column: str = header("removals, or none")
    harvest_timing: str = parameter(
        "auto",
        choice("auto", "after_count", "before_count"),
        "–",
        "Whether a row's removals came after or before its count",
        assumed("after, unless before fits clearly better"),
    )
    missing_harvest: str = parameter(
        "gap",
        choice("gap", "zero"),
        "–",
        "What an empty cell among the removals means",
        assumed("unknown is not none"),
    )
    planned_harvest: float | None = parameter(
        None,
        optional(number(0, 1e30)),
        "animals per year",
        "Removals in the forecast",
        assumed("if None, the mean of the last five known years"),
    )
    forecast_years: int = parameter(
        5, whole(1, 50), "years", "Length of the forecast", assumed("a management plan's term")
    )
    seed: int = random_seed()
