"""One reader for every table that the project takes, as people save them.

Where a file could mean two things, the reader stops and names the option that settles it.
"""

from wildpop.reading.kinds import read_counts, read_stock_recruit
from wildpop.reading.layout import Column
from wildpop.reading.matrices import read_matrix
from wildpop.reading.tables import MONTH, YEAR, Table, read_table

__all__ = [
    "MONTH",
    "YEAR",
    "Column",
    "Table",
    "read_counts",
    "read_matrix",
    "read_stock_recruit",
    "read_table",
]
