"""The largest files that are read, and the check that a packed workbook stays within them."""

import io
import re
import zipfile
from xml.parsers import expat

from wildpop.errors import InputError

MAX_BYTES = 10_000_000
MAX_UNPACKED_BYTES = 50_000_000
MAX_ROWS = 20_000
MAX_COLUMNS = 1_000
MAX_CELLS = 500_000
MAX_STAGES = 200


def check_extent(rows: int, columns: int) -> None:
    if rows > MAX_ROWS or columns > MAX_COLUMNS or rows * columns > MAX_CELLS:
        raise InputError(
            f"The table reaches row {rows:,} and column {columns:,}. The limits are {MAX_ROWS:,} "
            f"rows, {MAX_COLUMNS:,} columns and {MAX_CELLS:,} cells. Save the part that you need."
        )


class _Walk:
    """Follows a sheet's XML (.xlsx or .ods) to see how far its filled cells reach."""

    def __init__(self) -> None:
        self.unsaved = ""
        self._begin_sheet()

    def _begin_sheet(self) -> None:
        self.row = self.column = self.rows = self.columns = 0
        self.address = ""

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        name = tag.rpartition(":")[2]
        if name == "table":
            self._begin_sheet()
        elif name in ("row", "table-row"):
            repeat = int(attributes.get("table:number-rows-repeated", 1))
            self.row, self.column = int(attributes.get("r", self.row + repeat)), 0
        elif name in ("c", "table-cell", "covered-table-cell"):
            self.column += int(attributes.get("table:number-columns-repeated", 1))
            self.address = attributes.get("r", "")
            if match := re.fullmatch(r"([A-Z]+)(\d+)", self.address.upper()):
                self.column = sum((ord(c) - 64) * 26**i for i, c in enumerate(match[1][::-1]))
                self.row = int(match[2])
            if attributes.get("t") in ("str", "inlineStr"):  # a formula may rightly give ""
                self.address = ""
        elif name == "f":
            self.unsaved = self.address
        if name in ("v", "is", "p") or "office:value-type" in attributes:
            self.rows, self.columns = max(self.rows, self.row), max(self.columns, self.column)
            check_extent(self.rows, self.columns)
        self.in_value = name == "v"

    def text(self, _: str) -> None:
        if self.unsaved and self.in_value:
            self.unsaved = ""

    def end(self, tag: str) -> None:
        if self.unsaved and tag.rpartition(":")[2] == "c":
            raise InputError(
                f"Cell {self.unsaved} holds a formula but not its result. "
                "Open the workbook in a spreadsheet program and save it again."
            )


def check_packed(content: bytes) -> None:
    """Refuse a workbook that is small on disk and huge unpacked, before anything unpacks it."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        size = sum(member.file_size for member in archive.infolist())
        if size > MAX_UNPACKED_BYTES:
            raise InputError(
                f"The workbook unpacks to {size / 1e6:,.0f} MB; the limit is "
                f"{MAX_UNPACKED_BYTES / 1e6:.0f} MB. Save the sheet that you need as CSV."
            )
        for member in archive.infolist():
            with archive.open(member) as file:
                xml = file.read(member.file_size + 1)  # fails if the stated size was false
            if b"sheetData" in xml or (b"table-row" in xml and member.filename == "content.xml"):
                walk, parser = _Walk(), expat.ParserCreate()
                parser.StartElementHandler, parser.EndElementHandler = walk.start, walk.end
                parser.CharacterDataHandler = walk.text
                parser.Parse(xml, True)
