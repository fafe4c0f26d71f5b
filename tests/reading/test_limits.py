import zipfile

import openpyxl
import pytest

from wildpop import InputError
from wildpop.reading import read_counts


@pytest.mark.parametrize(
    ("text", "message"),
    [("2000,1\n" * 1_500_000, "limit of 10 MB"), ("2000,1\n" * 30_000, "20,000 rows")],
    ids=["bytes", "rows"],
)
def test_a_large_text_file_is_refused(tmp_path, text, message):
    (tmp_path / "a.csv").write_text(text)
    with pytest.raises(InputError, match=message):
        read_counts(tmp_path / "a.csv")


def test_a_workbook_that_is_huge_unpacked_is_refused(tmp_path):
    with zipfile.ZipFile(tmp_path / "a.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", b" " * 60_000_000)
    with pytest.raises(InputError, match="unpacks to 60 MB"):
        read_counts(tmp_path / "a.xlsx")


@pytest.mark.parametrize(
    ("address", "value", "message"),
    [("XFD1048576", 1, "reaches row 1,048,576"), ("B2", "=1+1", "B2 holds a formula but not")],
)
def test_a_far_cell_or_an_unsaved_formula_is_refused(tmp_path, address, value, message):
    book = openpyxl.Workbook()
    for row in (["year", "count"], [2000, 5], [2001, 6]):
        book.active.append(row)
    book.active[address] = value
    book.save(tmp_path / "a.xlsx")
    with pytest.raises(InputError, match=message):
        read_counts(tmp_path / "a.xlsx")


def test_rows_repeated_a_million_times_are_refused(tmp_path):
    row = '<table:table-row table:number-rows-repeated="1000000">{}</table:table-row>'
    cell = '<table:table-cell office:value-type="float" office:value="1"/>'
    with zipfile.ZipFile(tmp_path / "a.ods", "w") as archive:
        archive.writestr("content.xml", f"<table:table>{row.format(cell)}</table:table>")
    with pytest.raises(InputError, match="reaches row 1,000,000"):
        read_counts(tmp_path / "a.ods")
