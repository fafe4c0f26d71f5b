"""The parameters of the notebook for stock-recruit tables."""

from dataclasses import dataclass

from wildpop import ranges
from wildpop.parameters import FileOptions, assumed, header, parameter, random_seed


@dataclass(frozen=True, kw_only=True)
class Parameters(FileOptions):
    """The parameters of the notebook for stock-recruit tables."""

    file: str = parameter("", ranges.file(), "–", "Your table", assumed("a synthetic one"))
    stock_column: str = header("stock")
    recruit_column: str = header("recruits")
    series: str = parameter(
        "",
        ranges.text("VALUE, COLUMN=VALUE or all"),
        "–",
        "One of several stacked populations, or all to pool them",
        assumed("none"),
    )
    same_unit: bool | None = parameter(
        None,
        ranges.optional(ranges.flag()),
        "–",
        "Whether recruits are the next stock, in the same unit",
        assumed("if None, true only of the synthetic example"),
    )
    seed: int = random_seed()
