"""The one reader of users' tables: CSV, TSV, XLSX, XLS and ODS, however they were saved.

>>> table = read_table(Path("life.csv"))
>>> hours = table.numbers(0)
>>> [hours.read(row.cells[0]) for row in table.rows()]
"""

from .cells import AmbiguousColumn, CellError, Row, header_key, split_header
from .dates import DateColumn
from .numbers import NumberColumn
from .table import Table, read_table, read_tables

__all__ = [
    "AmbiguousColumn",
    "CellError",
    "DateColumn",
    "NumberColumn",
    "Row",
    "Table",
    "header_key",
    "read_table",
    "read_tables",
    "split_header",
]
