import datetime

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from wildpop import InputError
from wildpop.reading import read_counts
from wildpop.spreadsheet import to_csv

CLEAN = "year,count,harvest\n1998,1250,40\n1999,,35\n2000,1310.5,0\n2001,980,12\n"
RUSSIAN = "Год;Численность;Добыча\n1998;1250;40\n1999;-;35\n2000;1310,5;0\n2001;980;12\n"


@pytest.fixture
def read(tmp_path):
    def read(content, **options):
        path = tmp_path / "counts.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return to_csv(read_counts(path, **options).rows.reset_index())

    return read


FORMS = {
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16": RUSSIAN.replace(";", "\t").encode("utf-16"),
    "UTF-16 with no mark": CLEAN.encode("utf-16-le"),
    "Windows-1251": RUSSIAN.encode("cp1251"),
    "Windows-1251 in capitals": RUSSIAN.upper().encode("cp1251"),
    "Windows-1252": f"Réserve d’Orlu – isards\n{CLEAN}".encode("cp1252"),
    "Windows line ends": CLEAN.replace("\n", "\r\n"),
    "tabs": CLEAN.replace(",", "\t"),
    "spaces in thousands": RUSSIAN.replace("1250", "1 250").replace("1310", "1\u00a0310"),
    "commas in thousands": CLEAN.replace("1250", '"1,250"').replace("1310.5", '"1,310.5"'),
    "quoted decimal comma": CLEAN.replace("1310.5", '"1310,5"'),
    "title and notes": f"Deer, 1998-2001\nNorth range\n\n{CLEAN}\nSource: survey of 2002, p. 4\n",
    "a row of totals": f"{CLEAN}Total,3540.5,87\n",
    "empty rows and columns": "".join(f",{r.replace(',', ',,')},\n,,,\n" for r in CLEAN.split()),
    "years last": "bag,n,year\n40,1250,1998\n35,,1999\n0,1310.5,2000\n12,980,2001\n87,,total",
    "capitals": CLEAN.upper(),
    "row numbers": "".join(f"{i or ''},{row}\n" for i, row in enumerate(CLEAN.split())),
    "years across": "year,1998,1999,2000,2001\ncount,1250,,1310.5,980\nharvest,40,35,0,12\n",
    "unsorted": "\n".join(CLEAN.split()[i] for i in (0, 3, 1, 4, 2)),
    "seasons": CLEAN.replace("1998", "1998/99").replace("1999,", "1999/00,"),
    "NA": CLEAN.replace(",,", ",NA,"),
}


@pytest.mark.parametrize("form", FORMS)
def test_each_form_gives_the_clean_table(read, form):
    assert read(FORMS[form]) == CLEAN


ROWS = [
    ["Deer", None, None],
    [None] * 3,
    ["Год", "Численность", "Добыча"],
    [1998, 1250, 40],
    [1999, None, 35],
]
ROWS += [[2000, 1310.5, 0], [2001, 980, 12]]


@pytest.mark.parametrize("kind", ["xlsx", "ods"])
def test_workbooks(tmp_path, read, kind):
    pd.DataFrame(ROWS).to_excel(tmp_path / f"a.{kind}", header=False, index=False)
    assert read((tmp_path / f"a.{kind}").read_bytes()) == CLEAN


def test_an_old_workbook(tmp_path, read):
    import xlwt

    book = xlwt.Workbook()
    sheet = book.add_sheet("Лист1")
    for r, row in enumerate(ROWS):
        for c, value in enumerate(row):
            sheet.write(r, c, value)
    book.save(tmp_path / "a.xls")
    assert read((tmp_path / "a.xls").read_bytes()) == CLEAN


def test_several_sheets_need_a_choice(tmp_path, read):
    with pd.ExcelWriter(tmp_path / "a.xlsx") as book:
        dated = {"date": [datetime.date(y, 2, 1) for y in (2001, 2002)], "n": [5, 6]}
        pd.DataFrame(dated).to_excel(book, sheet_name="Elk", index=False)
        pd.DataFrame(ROWS).to_excel(book, sheet_name="Deer", header=False, index=False)
    content = (tmp_path / "a.xlsx").read_bytes()
    with pytest.raises(InputError, match=r"'Elk', 'Deer'.*--sheet"):
        read(content)
    assert read(content, sheet="deer") == CLEAN
    assert read(content, sheet="Elk") == "year,count\n2001,5\n2002,6\n"


@pytest.mark.parametrize(
    ("content", "message", "options", "counts"),
    [
        ("year,elk,deer\n2000,1,5\n2001,3,6", "--count-column", {"count_column": "deer"}, (5, 6)),
        (
            "year,kind,n\n2000,elk,1\n2001,elk,3\n2000,deer,5\n2001,deer,6",
            "several series: elk, deer.*--series",
            {"series": "deer"},
            (5, 6),
        ),
        ("year;n\n2000;1,234\n2001;2,345", "--decimal", {"decimal": "point"}, (1234, 2345)),
        ("year;n\n2000;1,234\n2001;2,345", "--decimal", {"decimal": "comma"}, (1.234, 2.345)),
    ],
)
def test_an_ambiguous_file_names_the_option_that_settles_it(
    read, content, message, options, counts
):
    with pytest.raises(InputError, match=message):
        read(content)
    assert read(content, **options) == "year,count\n2000,{}\n2001,{}\n".format(*counts)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (CLEAN.replace("2001", "1998"), "Row 5, column 1.*row 2, column 1"),
        (CLEAN.replace("980", "98O"), "Row 5, column 2 holds '98O'"),
        (CLEAN.replace("980", "-980"), "Row 5, column 2.*negative"),
        (CLEAN.replace("1250", "1,250"), "Row 2 has 4 fields"),
        (CLEAN.replace("1999", ""), "Row 3, column 1 is empty"),
        (CLEAN.replace("2001", "201"), "jump from 201 to 1998"),
        (CLEAN.replace("1250", '"1250'), "Row 2 opens a quote"),
        (RUSSIAN.replace("980", "980.5"), "one mark throughout"),
        ("year,count,harvest\n2000,5,1 head\n2001,6,2 head", "Row 2, column 3 holds '1 head'"),
        ("", "empty"),
        (bytes(range(256)), "neither a workbook nor text"),
        (b"PK\x03\x04 and no more", "cannot be opened"),
    ],
)
def test_a_fault_is_named_with_its_place(read, content, message):
    with pytest.raises(InputError, match=f"counts.csv: .*{message}"):
        read(content)


@given(st.text('0123456789,;.\t\n"- /yearcountNA', max_size=80))
def test_any_text_is_read_or_refused(tmp_path_factory, text):
    path = tmp_path_factory.getbasetemp() / "any.csv"
    path.write_text("year,count\n" + text)
    try:
        rows = read_counts(path).rows
    except InputError:
        return
    assert rows.index.is_unique and not (rows < 0).any(axis=None)


@pytest.mark.parametrize(
    ("messy", "options", "clean"),
    [
        ("YNP_bison_population_size", {}, "yellowstone_bison"),
        ("isle_royale_wolves_moose_2019", {"count_column": "moose"}, "isle_royale_moose"),
        (
            "data_abundance.rate_el.ltr",
            {"count_column": "Elk_YNP_abund"},
            "yellowstone_northern_elk",
        ),
    ],
)
def test_real_messy_files_match_their_clean_copies(reference_data, messy, options, clean):
    path = reference_data / f"messy/{messy}.csv"
    expected = pd.read_csv(reference_data / f"counts/{clean}.csv", index_col="year")
    rows = read_counts(path, **options).rows
    assert rows.index.tolist() == expected.index.tolist()
    np.testing.assert_allclose(rows, expected.filter(regex="^(count|harvest|removals)$"))
    if options:
        with pytest.raises(InputError, match="count_column"):
            read_counts(path)


def test_a_real_stacked_file(reference_data):
    path = reference_data / "messy/isleRoyaleData.csv"
    expected = pd.read_csv(path, skiprows=2).query("Species == 'Moose'")
    assert read_counts(path, series="Moose").rows["count"].tolist() == expected["N"].tolist()
    with pytest.raises(InputError, match="several series"):
        read_counts(path)
