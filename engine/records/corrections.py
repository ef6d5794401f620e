"""Change a record and keep what the change replaces."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

from .plant import Plant
from .values import now

Corrected = Literal["pumps", "events", "cases", "actions"]


@dataclass(frozen=True)
class Correction:
    """One field of one record, before and after."""

    field: str
    old: Any
    new: Any
    at: str
    who: str
    reason: str


def correct(
    plant: Plant, table: Corrected, record_id: int, values: Mapping[str, Any], who: str = "", reason: str = ""
) -> dict[str, Any]:
    """Store the values that differ, and return what they replaced."""
    with plant.writing():
        record = plant.one(
            f"SELECT * FROM {table} WHERE id = ?", record_id, f"no record {record_id} in {table}"
        )
        replaced = {field: record[field] for field, value in values.items() if record[field] != value}
        if replaced:
            plant.update(table, record_id, {field: values[field] for field in replaced})
            at = now()
            plant.connection.executemany(
                "INSERT INTO corrections (table_name, record_id, field, old, new, at, who, reason)"
                " VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                [
                    (table, record_id, field, old, values[field], at, who, reason)
                    for field, old in replaced.items()
                ],
            )
        return replaced


def list_corrections(plant: Plant, table: Corrected, record_id: int) -> list[Correction]:
    """Every change to a record, oldest first."""
    rows = plant.query(
        "SELECT field, old, new, at, who, reason FROM corrections"
        " WHERE table_name = ? AND record_id = ? AND field != 'tag_key' ORDER BY id",
        [table, record_id],
    )
    return [Correction(**row) for row in rows]
