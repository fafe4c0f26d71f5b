"""Where the table lies in a grid: its header, its rows, and which column is which."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from wildpop.errors import InputError
from wildpop.reading import values
from wildpop.reading.cells import Grid
from wildpop.reading.values import Cell, looks_numeric, option

# A header with one of these words describes a quantity, such as its error, and is not it.
_ASIDES = "sd se cv ci std var error lower upper low high min max source rate percent % log ln per"


@dataclass(frozen=True)
class Column:
    """A column to look for: its name, the headers that mean it, and the option that picks it."""

    name: str
    aliases: tuple[str, ...] = ()
    required: bool = True
    minimum: float = 0
    maximum: float = float("inf")
    option: str = ""
    chosen: str = ""

    def match(self, header: str) -> int:
        """2 if the header is one of this column's names, 1 if it contains one, else 0."""
        have = words(header)
        if self.chosen:
            return 2 * (have == words(self.chosen))
        names = [words(name) for name in (self.name, *self.aliases)]
        if have in names:
            return 2
        aside = _asides(header)
        within = any(aside <= set(n) <= set(have) and len("".join(n)) > 1 for n in names)
        return int(within and len(have) <= 4)  # a long header is about something else


def words(text: str) -> tuple[str, ...]:
    return tuple(re.findall(r"[^\W_]+|[%№#]", text.casefold().replace("ё", "е")))


def _asides(header: str) -> set[str]:
    return set(words(header)) & set(_ASIDES.split())


def _both_ways(grid: Grid) -> tuple[Grid, Grid]:
    turned = [list(column) for column in zip(*grid, strict=True)]
    return grid, [row for row in turned if any(cell.text for cell in row)]


def _header_above(grid: Grid, row: int, fits: Callable[[Cell], bool], column: int) -> int | None:
    """The nearest header above `row`; a row of units may stand between."""
    for above in range(row - 1, max(row - 4, -1), -1):
        if fits(grid[above][column]) and sum(bool(cell.text) for cell in grid[above]) > 1:
            return above
    return None


def split_keyed(
    grid: Grid, key: Column, parse: Callable[[Cell], int | None]
) -> tuple[list[Cell], Grid, int]:
    """The header, the rows below it, and the place of the year or month; either may run across."""
    tests = (lambda cell: key.match(cell.text) == 2, lambda cell: key.match(cell.text) == 1)
    for fits in tests:
        for turned in _both_ways(grid):
            for r, row in enumerate(turned[:200]):
                for c in (c for c, cell in enumerate(row) if parse(cell) is not None):
                    found = _header_above(turned, r, fits, c)
                    if found is not None:
                        return turned[found], turned[found + 1 :], c
    for turned in _both_ways(grid) if key.name == "year" and not key.chosen else ():
        for r in range(min(len(turned) - 2, 200)):  # no header says "year": look for a run of them
            for c in range(len(turned[r])):
                run = [parse(row[c]) or 0 for row in turned[r : r + 3]]
                steps = [b - a for a, b in pairwise(run)]
                if min(run) >= 1700 and max(run) <= 2100 and steps in ([1, 1], [-1, -1]):
                    while r and parse(turned[r - 1][c]):
                        r -= 1
                    blank = [cell._replace(value="") for cell in turned[r]]
                    return turned[r - 1] if r else blank, turned[r:], c
    how = f", or name it with {option(key.option)}" if key.option else ""
    raise InputError(
        f"No column of {key.name}s headed {key.chosen or key.name!r} was found. "
        f"Give the table one, with numbers below it{how}."
    )


def split_plain(grid: Grid, first: Column) -> tuple[list[Cell], Grid]:
    """The header and the rows below it, for a table that need not have years."""
    upright, across = _both_ways(grid)
    tests: Sequence[tuple[Grid, Callable[[Cell], bool]]] = (
        (upright, lambda cell: first.match(cell.text) > 0),
        (across, lambda cell: first.match(cell.text) > 0),
        (upright, lambda cell: not values.is_gap(cell) and not looks_numeric(cell.value)),
    )
    for turned, fits in tests:
        for r, row in enumerate(turned[:200]):
            filled = [c for c, cell in enumerate(row) if cell.text]
            if any(looks_numeric(row[c].value) for c in filled) and len(filled) > 1:
                for c in filled:
                    datum = looks_numeric(row[c].value) or values.is_gap(row[c])
                    if datum and (found := _header_above(turned, r, fits, c)) is not None:
                        return turned[found], turned[found + 1 :]
    raise InputError("No header with numbers below it was found. Name the columns in a top row.")


def _row_numbers(cells: Sequence[Cell]) -> bool:
    texts = [cell.text.rstrip(".") for cell in cells]
    return any(texts == [str(i + start) for i in range(len(texts))] for start in (0, 1))


def assign(
    header: Sequence[Cell], body: Grid, columns: Sequence[Column], taken: Sequence[int]
) -> dict[str, int]:
    """The place of each column. A lone column of numbers serves a lone required one."""
    free = [c for c in range(len(header)) if c not in taken]
    numeric = [c for c in free if any(looks_numeric(row[c].value) for row in body)]
    # A column of such cells as "40 head" is refused if its header is known, not passed over.
    digits = [c for c in free if c in numeric or any(row[c].text[:1].isdigit() for row in body)]
    counters = [c for c in numeric if _row_numbers([row[c] for row in body])]
    listed = ", ".join(repr(header[c].text[:40]) for c in numeric[:12]) or "none"
    places: dict[str, int] = {}

    def remedy(column: Column) -> str:
        if column.option:
            return f"Choose with {option(column.option)}."
        return f"Head exactly one column {column.name!r}."

    for level in (2, 1):
        for column in sorted(columns, key=lambda column: not column.chosen):
            if column.name in places or column.chosen.casefold() == "none":
                continue
            fits = [
                c
                for c in (free if column.chosen else digits if level == 2 else numeric)
                if c not in places.values() and column.match(header[c].text) == level
                if column.chosen or c not in counters or len(header[c].text) > 3
            ]
            if len(fits) > 1:
                names = " and ".join(f"{header[c].text!r} ({header[c].place})" for c in fits[:6])
                raise InputError(f"Each of {names} could be the {column.name}. {remedy(column)}")
            if fits:
                places[column.name] = fits[0]
    left = [c for c in numeric if c not in places.values() and c not in counters]
    left = [c for c in left if not _asides(header[c].text)]
    alone = sum(column.required for column in columns) == 1
    for column in columns:
        weak = column.name in places and column.match(header[places[column.name]].text) == 1
        if weak and alone and column.required and left:  # a rival may be another species
            del places[column.name]
            left = []
        wanted = column.required or column.chosen.casefold() not in ("", "none")
        if column.name not in places and wanted:
            if len(left) != 1 or column.chosen or not alone:
                raise InputError(
                    f"No column is headed {column.chosen or column.name!r}. "
                    f"The columns of numbers are {listed}. {remedy(column)}"
                )
            places[column.name] = left[0]
    return places
