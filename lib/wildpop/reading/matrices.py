"""A projection matrix, with or without stage names."""

from pathlib import Path

import pandas as pd

from wildpop.errors import InputError
from wildpop.reading import values
from wildpop.reading.cells import Grid, naming, read_sheet
from wildpop.reading.limits import MAX_STAGES
from wildpop.reading.tables import Table
from wildpop.reading.values import Cell, count_numbers, first_filled, looks_numeric


def read_matrix(
    path: str | Path, *, sheet: str = "", decimal: str = "auto", encoding: str = ""
) -> Table:
    """A square matrix whose rows and columns carry the stages' names, or "1", "2", …"""
    with naming(path):
        source = read_sheet(path, sheet, encoding)
        header, body = _block(source.grid)
        row_names, column_names, entries = _labels(header, body)
        if max(len(entries), len(entries[0])) > MAX_STAGES:
            raise InputError(f"The matrix has more than {MAX_STAGES} stages, which is the limit.")
        if len(entries) != len(entries[0]):
            raise InputError(
                f"A projection matrix must be square, but this has {len(entries)} rows and "
                f"{len(entries[0])} columns of numbers, from {entries[0][0].place}. If numbers "
                "name the stages, put them both along the top and down the side."
            )
        cells = [cell for row in entries for cell in row]
        for cell in filter(values.is_gap, cells):
            raise cell.error("A matrix needs every entry. Write 0 where there is no transition.")
        mark = values.decimal_mark(cells, source.delimiter, decimal)
        names = _stage_names(row_names, column_names, len(entries))
        numbers = [[values.number(cell, mark) for cell in row] for row in entries]
        rows = pd.DataFrame(numbers, index=pd.Index(names, name="stage"), columns=names)
        return Table(rows, source.notes)


def _block(grid: Grid) -> tuple[list[Cell] | None, Grid]:
    """The header, if any, and the rows of numbers, without titles, notes and empty columns."""

    def unnamed(row: list[Cell]) -> bool:
        return looks_numeric(first_filled(row).value)

    most = max(map(count_numbers, grid))
    if not most:
        raise InputError("No numbers were found. Give a square table of them.")
    full = [r for r, row in enumerate(grid) if count_numbers(row) > most / 2]
    first, last = full[0], full[-1]
    while first and unnamed(grid[first - 1]):
        first -= 1  # a row with gaps is still a row
    while last - first + 1 < most and last + 1 < len(grid) and count_numbers(grid[last + 1]):
        last += 1
    body = grid[first : last + 1] + list(filter(unnamed, grid[last + 1 :]))
    used = [c for c in range(len(grid[0])) if any(row[c].text for row in body)]
    above = [grid[first - 1][c] for c in used] if first else None
    is_header = above and all(cell.text for cell in above[1:]) and len(used) > 1
    return above if is_header else None, [[row[c] for c in used] for row in body]


def _labels(header: list[Cell] | None, body: Grid) -> tuple[list[str], list[str], Grid]:
    """The names down the side, the names along the top, and the entries."""
    side = [row[0] for row in body]
    top_is_names = [c.text for c in body[0][1:]] == [c.text for c in side[1:]] and len(body) > 1
    if not header and top_is_names and not looks_numeric(side[0].value):
        header, body, side = body[0], body[1:], side[1:]
    texts = [cell.text for cell in side]
    wordy = all(cell.text and not looks_numeric(cell.value) for cell in side)
    counted = texts in ([str(i + start) for i in range(len(side))] for start in (0, 1))
    spare = len(body[0]) - len(body)
    if spare == 2 and counted:  # row numbers, and names as well
        return _labels(header and header[1:], [row[1:] for row in body])
    headed = header and (not header[0].text or [c.text for c in header[1:]] == texts)
    labelled = wordy or (spare == 1 and bool(headed or (counted and (header or len(body) > 2))))
    if labelled and len(body[0]) > 1:
        top = [cell.text for cell in header[1:]] if header else []
        return [] if counted and top else texts, top, [row[1:] for row in body]
    return [], [cell.text for cell in header] if header else [], body


def _stage_names(side: list[str], top: list[str], stages: int) -> list[str]:
    if side != top and sorted(side) == sorted(top):
        raise InputError("The rows and the columns list the stages in different orders. Use one.")
    names = side or top or [str(i + 1) for i in range(stages)]
    for name in names:
        if names.count(name) > 1 or not name:
            raise InputError(f"The stage name {name!r} is empty or repeated. Give each its own.")
    return names
