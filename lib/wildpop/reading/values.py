"""What a cell means: a number under the file's decimal mark, a gap, a year or a month."""

import math
import re
from collections.abc import Iterable
from typing import NamedTuple

from wildpop.errors import InputError

_GAPS = {"", "na", "n/a", "n.a.", "#n/a", "#н/д", "nan", "null", "none", "nd", "n.d.", "no data"}
_GAPS |= {"-", "--", "–", "—", "−", ".", "..", "...", "…", "?", "н/д", "нд", "нет", "нет данных"}
_GAPS |= {"na yet", "n/a yet", "missing"}

_MONTHS = (
    "jan feb mar apr may jun jul aug sep oct nov dec",
    "янв фев мар апр май июн июл авг сен окт ноя дек",
)


def _pattern(mark: str, other: str) -> re.Pattern[str]:
    whole = rf"(?:[1-9]\d{{0,2}}(?:[{other} '’]\d{{3}})+|\d+)"
    return re.compile(rf"[-+−]?(?:{whole}(?:[{mark}]\d*)?|[{mark}]\d+)(?:[eE][-+]?\d+)?", re.ASCII)


_NUMBERS = {"point": _pattern(".", ","), "comma": _pattern(",", ".")}


class Cell(NamedTuple):
    """A cell's text, or its number if a workbook stored one, and its place in the file."""

    value: str | float
    row: int
    column: int

    @property
    def text(self) -> str:
        return self.value if isinstance(self.value, str) else f"{self.value:.15g}"

    @property
    def place(self) -> str:
        return f"row {self.row}, column {self.column}"

    def error(self, remedy: str) -> InputError:
        holds = f"holds {self.text[:60]!r}" if self.text else "is empty"
        return InputError(f"Row {self.row}, column {self.column} {holds}. {remedy}")


def option(name: str) -> str:
    """An option's name in a notebook, and as `wildpop read` spells it."""
    return f"the option {name} (--{name.replace('_', '-')})"


def is_gap(cell: Cell) -> bool:
    return cell.text.casefold() in _GAPS


def _marks(value: str | float) -> list[str]:
    return [m for m, p in _NUMBERS.items() if not isinstance(value, str) or p.fullmatch(value)]


def looks_numeric(value: str | float) -> bool:
    return bool(_marks(value))


def count_numbers(row: Iterable[Cell]) -> int:
    return sum(looks_numeric(cell.value) for cell in row)


def first_filled(row: Iterable[Cell]) -> Cell:
    return next(cell for cell in row if cell.text)


def decimal_mark(cells: Iterable[Cell], delimiter: str, chosen: str) -> str:
    """The decimal mark, "point" or "comma", that the cells themselves show."""
    if chosen in _NUMBERS:
        return chosen
    if chosen != "auto":
        raise InputError(f"decimal must be auto, point or comma, not {chosen!r}.")
    shown: dict[str, Cell] = {}
    doubtful = []
    for cell in cells:
        if isinstance(cell.value, str) and re.search("[.,]", cell.value):
            marks = _marks(cell.value)
            if len(marks) == 1:
                shown.setdefault(marks[0], cell)
            elif marks:
                doubtful.append(cell)
    if len(shown) == 2:
        point = shown["point"]
        raise shown["comma"].error(
            f"That has a decimal comma, but {point.text!r} in {point.place} has a decimal point. "
            "Use one mark throughout."
        )
    # Where commas part the fields, they are not also the decimal mark unless a cell shows it.
    if doubtful and not shown and delimiter != ",":
        raise doubtful[0].error(
            "That could be a decimal or a number of thousands. "
            f"Set {option('decimal')} to point or comma, whichever marks the decimals."
        )
    return next(iter(shown), "point")


def number(cell: Cell, mark: str, minimum: float = 0) -> float:
    """The cell's number, or NaN for a gap."""
    if is_gap(cell):
        return math.nan
    if mark not in _marks(cell.value):
        if cell.text.endswith("%"):
            raise cell.error("Write a fraction, such as 0.3 for 30%.")
        raise cell.error(f"Write a plain number (decimal {mark}), or NA if there is none.")
    value = cell.value
    if isinstance(value, str):
        digits = re.sub("[. '’]" if mark == "comma" else "[, '’]", "", value)
        value = float(digits.replace(",", ".").replace("−", "-"))
    if not abs(value) < 1e30:
        raise cell.error("Numbers must be below 1e30. Use a larger unit.")
    if value < minimum:
        raise cell.error("It cannot be negative. Mend it, or write NA if the value is missing.")
    return value


def year(cell: Cell) -> int | None:
    """The year of 1998, of the season 1998/99 or of a date; None if the cell holds none."""
    text = cell.text.casefold().rstrip("* ")
    if match := re.fullmatch(r"(\d{1,4})(?:[.,]0{1,2})? ?(?:г\.?|год)?", text):
        return int(match[1])
    if match := re.fullmatch(r"(\d{4}) ?[/–—-] ?(\d\d|\d{4}) ?(?:гг?\.?)?", text):
        return int(match[1]) if str(int(match[1]) + 1).endswith(match[2]) else None
    date = re.fullmatch(r"(\d{4})-\d\d-\d\d(?:[ t].*)?|\d\d?[./]\d\d?[./](\d{4})", text)
    return int(date[1] or date[2]) if date else None


def month(cell: Cell) -> int | None:
    """1 to 12, from a number or from a month's English or Russian name."""
    text = cell.text.casefold()
    if re.fullmatch(r"\d\d?([.,]0+)?", text):
        value = int(float(text.replace(",", ".")))
        return value if 1 <= value <= 12 else None
    for names in map(str.split, _MONTHS):
        if text[:3] in names and text.rstrip(".").isalpha():
            return names.index(text[:3]) + 1
    return None
