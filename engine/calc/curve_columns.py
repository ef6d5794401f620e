"""What the columns of a curve file hold, from names such as `flow_m3h`, `Head (ft)` or `261_headxflow`."""

import re
from typing import NamedTuple

from ...knowledge.errors import CutwaterError
from ..tables import Table, header_key, split_header
from .catalogue import name_key, options
from .curve_text import KINDS, quantity_of_unit

_AGAINST_FLOW = re.compile(r"(?:x|[ _-]+(?:vs\.?|x|against)[ _]+)(?:flow|q)$", re.IGNORECASE)


class Column(NamedTuple):
    """`role` names a `column` option, or is empty. `label`, the rest of the name, may pick a curve."""

    role: str
    unit: str = ""
    label: str = ""


def read_name(name: str) -> Column:
    """One column's name, taken apart."""
    title, unit = split_header(name)
    words = re.findall(r"[^\s_,]+", _AGAINST_FLOW.sub("", title))[:12]
    if not unit:
        words, unit = _unit_at_end(words)
    keys = {header_key(word): word for word in words} | {header_key("".join(words)): ""}
    roles = [(one.name, keys.keys() & map(name_key, (one.name, *one.names))) for one in options("column")]
    roles = [(role, found) for role, found in roles if found]
    if any(role == "other" for role, _ in roles):
        return Column("")
    if roles:
        role, found = roles[0]
        return Column(role, unit, " ".join(word for word in words if header_key(word) not in found))
    # A column called just "gpm" or "P (kW)" is known by its unit.
    return Column(quantity_of_unit(unit) or "", unit) if len("".join(words)) <= 1 else Column("")


def _unit_at_end(words: list[str]) -> tuple[list[str], str]:
    for count in (3, 2, 1):
        before, last = words[:-count], words[-count:]
        # In "Head 10 in" the inches belong to the impeller.
        if len(last) == count and not (before and before[-1][-1].isdigit() and before[-1][0].isdigit()):
            for unit in (" ".join(last), "/".join(last)):
                if quantity_of_unit(unit):
                    return before, unit
    return words, ""


def count_known(cells: list[str]) -> int:
    """How many of a row's cells are column names of a curve; a digitiser's X and Y outrank the row above."""
    return sum(
        2 if cell.strip().lower() in ("x", "y") else bool(cell and read_name(cell).role)
        for cell in cells[:200]
    )


def table_columns(table: Table) -> list[Column]:
    """Each column of the table."""
    names = [name.lower() for name in table.header]
    if table.above and names[:2] == ["x", "y"]:
        # A plot digitiser puts each line's name over its X, Y pair.
        titles = [*table.above[-1].cells, *[""] * (table.width + 1)]
        lines = [read_name(titles[at] or titles[at + 1]) for at in range(0, table.width - 1, 2)]
        if any(line.role in KINDS for line in lines):
            return [column for line in lines for column in (Column("flow"), line)]
    columns = [read_name(name) for name in table.header]
    roles = {column.role for column in columns}
    if "flow" in roles and roles & {"head", "value"}:
        return columns
    if table.width == 2 and (not any(names) or names == ["x", "y"]):
        return [Column("flow"), Column("head")]
    lacking = "head" if "flow" in roles else "flow"
    raise CutwaterError(f"no {lacking} column; name the columns like Flow (gpm), Head (ft), Efficiency (%)")
