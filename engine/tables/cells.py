"""Rows, cells, column names, and the two ways in which a value can fail to be read."""

import re
import unicodedata
from typing import NamedTuple

from ...knowledge.errors import CutwaterError

NO_VALUE = frozenset(
    {
        "",
        "-",
        "--",
        "---",
        "–",
        "—",
        "?",
        "n/a",
        "na",
        "n.a.",
        "#n/a",
        "nan",
        "null",
        "none",
        "nil",
        "tbd",
        "tba",
    }
)
_UNIT_IN_BRACKETS = re.compile(r"(.*?)[(\[]([^\[\]]*)[)\]]", re.DOTALL)


class CellError(CutwaterError):
    """One cell cannot be read; the rest of the table still can."""


class AmbiguousColumn(CutwaterError):
    """A whole column can be read in two ways, and nothing in the table says which."""


class SheetNumber(str):
    """The text of a cell that a workbook holds as a number, so that its point is surely a decimal point."""


class MergedBlank(str):
    """A cell that is empty because it is merged with the one above, whose text is `above`."""

    above: str


class Row(NamedTuple):
    """A row's trimmed cells, and the line of the file or row of the sheet on which it starts."""

    line: int
    cells: list[str]


def header_key(name: str) -> str:
    """A column name without case, accents, spaces or punctuation: `Bas. start date` is `basstartdate`."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", name.replace("#", "no")).casefold()))


def split_header(name: str) -> tuple[str, str]:
    """A column's name and the unit that ends it in brackets, if any: `Flow (gpm)` is `Flow`, `gpm`."""
    name = unicodedata.normalize("NFKC", name[:200]).strip()
    match = _UNIT_IN_BRACKETS.fullmatch(name)
    return (match[1].strip(), match[2].strip()) if match else (name, "")


def shown(cell: str) -> str:
    """A cell as a message quotes it."""
    return repr(cell if len(cell) <= 40 else cell[:40] + "…")
