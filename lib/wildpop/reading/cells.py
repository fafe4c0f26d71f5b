"""A text file or a workbook's sheet as a grid of cells."""

import codecs
import csv
import io
import re
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

from charset_normalizer import from_bytes
from python_calamine import CalamineWorkbook

from wildpop.errors import InputError
from wildpop.reading import limits
from wildpop.reading.values import Cell, looks_numeric, option

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u00ad\x1a"))

Grid = list[list[Cell]]


@dataclass(frozen=True)
class Sheet:
    """The rows that hold anything, all of one length, and how the file was read."""

    grid: Grid
    delimiter: str
    fields: dict[int, int]  # of a text file: the number of fields in each row, by row number
    notes: tuple[str, ...]


@contextmanager
def naming(path: str | Path) -> Iterator[None]:
    """Put the file's name before any error."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{Path(path).name}: {error}") from None


def read_sheet(path: str | Path, sheet: str = "", encoding: str = "") -> Sheet:
    """The file's cells. Its first bytes tell its kind, whatever its name says."""
    try:
        if not Path(path).is_file():
            raise InputError("There is no such file. Paths start from the current folder.")
        with Path(path).open("rb") as file:
            content = file.read(limits.MAX_BYTES + 1)
    except OSError as error:
        raise InputError(f"The file cannot be read: {error.strerror}.") from None
    if len(content) > limits.MAX_BYTES:
        raise InputError(
            f"The file is over the limit of {limits.MAX_BYTES / 1e6:.0f} MB. "
            "Save the part that you need."
        )
    if content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        (rows, notes), delimiter = _workbook_rows(content, sheet), ""
    else:
        text, notes = _decode(content, encoding)
        rows, delimiter = _text_rows(text)
    width = max(map(len, rows), default=0)
    limits.check_extent(len(rows), width)
    grid = [
        [Cell(_tidy(value), r, c) for c, value in enumerate([*row, *[""] * (width - len(row))], 1)]
        for r, row in enumerate(rows, 1)
    ]
    grid = [row for row in grid if any(cell.text for cell in row)]
    if not grid:
        raise InputError("The file is empty. Give a table with a header and rows of numbers.")
    fields = {r: len(row) for r, row in enumerate(rows, 1)} if delimiter else {}
    return Sheet(grid, delimiter, fields, notes)


def _tidy(value: Any) -> str | float:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    return " ".join(unicodedata.normalize("NFC", str(value)).translate(_INVISIBLE).split())


def _decode(content: bytes, encoding: str) -> tuple[str, tuple[str, ...]]:
    notes: tuple[str, ...] = ()
    encoding = encoding or next((name for mark, name in _MARKS if content.startswith(mark)), "")
    if not encoding and b"\0" in content[:400]:
        encoding = "utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"
    if not encoding:
        try:
            return content.decode("utf-8"), notes
        except UnicodeDecodeError:
            # Digits say nothing of a code page, and would drown the few words that do.
            words = b" ".join(re.findall(rb"[A-Za-z\x80-\xff]+", content[:100_000]))
            guess = from_bytes(words, cp_isolation=["cp1251", "cp1252"], threshold=10).best()
            encoding = guess.encoding if guess else "utf-8"
            notes = (f"The text was read as {encoding}; {option('encoding')} changes that.",)
    try:
        text = content.decode(encoding)
    except LookupError:
        raise InputError(f"There is no encoding {encoding!r}. Try cp1251 or cp1252.") from None
    except ValueError:
        text = "\0"
    if "\0" in text:
        raise InputError(
            f"The file is neither a workbook nor text in {encoding}. Save it as CSV, .xlsx, .xls "
            f"or .ods, or name its encoding with {option('encoding')}."
        )
    return text, notes


def _split(text: str, delimiter: str) -> Iterator[list[str]]:
    lines = io.StringIO(text, newline=None)
    return csv.reader(lines, delimiter=delimiter, skipinitialspace=delimiter != "\t")


def _text_rows(text: str) -> tuple[list[list[str]], str]:
    def numbers(delimiter: str) -> int:
        rows = islice(_split(text, delimiter), 300)
        return sum(looks_numeric(cell.strip()) for row in rows if len(row) > 1 for cell in row)

    try:
        # A tie goes to the earlier one, since a comma may also be a decimal mark.
        delimiter = max("\t;|,", key=numbers)
        delimiter = delimiter if numbers(delimiter) or not numbers(" ") else " "
        rows = list(islice(_split(text, delimiter), limits.MAX_ROWS + 1))
    except csv.Error as error:
        raise InputError(f"This is not a table ({error}). Look for an unclosed quote.") from None
    for number, row in enumerate(rows, 1):
        for cell in row:  # an unclosed quote swallows the rows below it without a word
            if re.search(rf"\n\s*\d[\d./]*{re.escape(delimiter)}\s*\d", cell):
                raise InputError(f"Row {number} opens a quote and does not close it. Close it.")
    return rows, delimiter


def _workbook_rows(content: bytes, name: str) -> tuple[Sequence[Sequence[Any]], tuple[str, ...]]:
    try:
        if content.startswith(b"PK"):
            limits.check_packed(content)
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        names = [n for n in book.sheet_names if n.casefold() == name.casefold() or not name]
        tables = {}
        for found in names:
            sheet = book.get_sheet_by_name(found)
            if sheet.end:
                limits.check_extent(sheet.end[0] + 1, sheet.end[1] + 1)
                rows = sheet.to_python(skip_empty_area=False)
                if name or sum(looks_numeric(_tidy(v)) for row in rows[:300] for v in row) > 1:
                    tables[found] = rows
    except (InputError, KeyboardInterrupt):
        raise
    except BaseException as error:  # a damaged workbook fails in many ways, Rust panics among them
        raise InputError(
            f"The workbook cannot be opened ({error}). Save it again, without a password."
        ) from None
    if len(tables) != 1:
        cause = "Several sheets hold numbers" if tables else "No sheet of numbers was found"
        choices = ", ".join(map(repr, list(tables or book.sheet_names)[:20]))
        raise InputError(f"{cause}. Choose one of {choices} with {option('sheet')}.")
    ((found, rows),) = tables.items()
    return rows, (f"The table is on sheet {found!r}.",)
