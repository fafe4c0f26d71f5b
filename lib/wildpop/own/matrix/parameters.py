"""The parameters of the notebook for projection matrices."""

from dataclasses import dataclass

from wildpop import ranges
from wildpop.errors import InputError
from wildpop.parameters import FileOptions, assumed, parameter, random_seed


@dataclass(frozen=True, kw_only=True)
class Parameters(FileOptions):
    """The parameters of the notebook for projection matrices."""

    file: str = parameter(
        "", ranges.file(), "–", "Your matrix", assumed("the mean of yearly_files, or the eagle's")
    )
    second_file: str = parameter(
        "",
        ranges.file(),
        "–",
        "A matrix to compare with it",
        assumed("none, or the eagle's without bears"),
    )
    fecundity_entries: str = parameter(
        "",
        ranges.text("ROW:COLUMN pairs, such as 1:3,2:3 or 1:*"),
        "–",
        "The entries that are births",
        assumed("if empty, the top row but for its first entry"),
    )
    fecundity_file: str = parameter(
        "",
        ranges.file(),
        "–",
        "A matrix of the births alone, where entries mix them with survival",
        assumed("none"),
    )
    initial_numbers: tuple[float, ...] = parameter(
        (),
        ranges.listing(ranges.number(0, 1e15)),
        "individuals",
        "The start of the projection, by stage",
        assumed("if empty, equal numbers"),
    )
    steps: int = parameter(
        30,
        ranges.whole(1, 1000),
        "time steps",
        "Length of the projections",
        assumed("enough to settle"),
    )
    yearly_files: tuple[str, ...] = parameter(
        (),
        ranges.files(100),
        "–",
        "Risk: a matrix for each observed year",
        assumed("none, or the eagle's four summers"),
    )
    decline_threshold: float = parameter(
        0.7,
        ranges.fraction(above=True),
        "share of the start",
        "Risk: the size below which the population has declined",
        assumed("a fall of 30%"),
    )
    weather_persistence: float = parameter(
        0.0,
        ranges.fraction(),
        "–",
        "Risk: extra chance that a year repeats the last",
        assumed("independent years"),
    )
    runs: int = parameter(
        4000, ranges.whole(100, 1_000_000), "–", "Risk: futures", assumed("risks to within 1%")
    )
    seed: int = random_seed()

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.fecundity_entries and self.fecundity_file:
            raise InputError("Give fecundity_entries or fecundity_file, not both.")
