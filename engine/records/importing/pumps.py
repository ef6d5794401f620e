"""Read a register of pumps."""

from typing import Any

from ....knowledge.errors import CutwaterError
from ...tables import AmbiguousColumn, CellError
from ...tables.cells import NO_VALUE
from ...tables.numbers import is_number
from ...units import unit_kinds
from ..corrections import correct
from ..register import FIGURES, PumpFields, interval_days, is_bare, pump_values
from ..values import MAX_TEXT_CHARACTERS
from .events import Destination
from .sheet import Sheet, cleaned
from .spellings import Spellings

_FIELDS = [name for name in PumpFields.model_fields if name != "tag"]
_NO_UNIT = "a duty figure has no unit, so diagnosis will not use it; head its column as in Flow (gpm)"
_BY_HAND = """
    SELECT field, old FROM corrections
    WHERE table_name = 'pumps' AND record_id = ? AND reason NOT LIKE 'import of %'
"""


class PumpSheet:
    """Finds the columns when made; `store` then reads the rows."""

    def __init__(self, sheet: Sheet, known_tags: set[str]) -> None:
        self._sheet = sheet
        sheet.find_pump_column(known_tags, "tag")
        for field in _FIELDS:
            sheet.layout.claim(field)
        if not sheet.options.pump:
            sheet.layout.require("tag", "the pump's tag")
        self._spellings = Spellings(known_tags)
        self._seen: dict[str, tuple[int, dict[str, Any]]] = {}

    def store(self, to: Destination) -> None:
        """Add new pumps and update known ones. A blank cell erases nothing."""
        plant, result = to.plant, self._sheet.result
        for values in self._sheet.read(self._pump, to.progress):
            stored = plant.query("SELECT * FROM pumps WHERE tag_key = ?", [values["tag_key"]])
            if not stored:
                plant.insert("pumps", values)
                result.added += 1
                result.new_pumps += 1
                continue
            # An old file does not undo what was since put right by hand.
            put_right = set(plant.stream(_BY_HAND, [stored[0]["id"]]))
            changes = {
                name: value
                for name, value in values.items()
                if name != "tag" and (name, value) not in put_right
            }
            if correct(plant, "pumps", stored[0]["id"], changes, reason=to.reason):
                result.updated += 1
            else:
                result.unchanged += 1

    def _pump(self, line: int, cells: list[str]) -> dict[str, Any]:
        sheet = self._sheet
        given: dict[str, Any] = {"tag": sheet.tag(cells, "tag")}
        unread = []
        for field in _FIELDS:
            text = sheet.text(cells, field)
            if text.casefold() in NO_VALUE - {"none"}:
                continue
            at = sheet.layout.fields[field][0]
            try:
                given[field] = self._value(field, at, cells[at])
            except AmbiguousColumn:
                raise
            except CutwaterError:
                sheet.remarks[f"{sheet.table.header[at]} cannot be read, and went into the notes"].append(
                    line
                )
                unread.append(f"{sheet.table.header[at]}: {text}")
        if unread:
            given["notes"] = "; ".join(filter(None, [given.get("notes"), *unread]))[:MAX_TEXT_CHARACTERS]
        values = pump_values({name: value for name, value in given.items() if value})
        values["tag_key"] = self._spellings.key(values["tag"], sheet, line)
        if any(is_bare(values.get(name, "")) for name in FIGURES):
            sheet.remarks[_NO_UNIT].append(line)
        first_line, first = self._seen.setdefault(values["tag_key"], (line, values))
        if differing := [
            name
            for name in _FIELDS
            if name in values and first.setdefault(name, values[name]) != values[name]
        ]:
            raise CellError(f"{values['tag']} is also on line {first_line}, with another {differing[0]}")
        return values

    def _value(self, field: str, at: int, cell: str) -> Any:
        sheet, header = self._sheet, self._sheet.layout.headers[at]
        if field == "installed":
            return sheet.dates(at).read(cell)
        if field == "lube_interval_days":
            return interval_days(f"{sheet.numbers(at).read(cell)} {header.unit}" if is_number(cell) else cell)
        if (
            field in FIGURES
            and (cell[0] == "#" or not any(map(str.isdigit, cell)))
            and field != "temperature"
        ):
            raise CellError(cell)
        if field not in FIGURES or not is_number(cell):
            return cleaned(cell)
        unit = header.unit or (header.name if unit_kinds(header.name) and len(header.name) > 1 else "")
        # A motor at 1,780 rpm is never at 1.78.
        figure = sheet.numbers(at, field == "speed").read_with_unit(cell)[0]
        return f"{figure:.10g} {unit}".strip()
