"""Read a sheet of readings: one to a row, or a column for each thing measured."""

from ...tables import CellError
from ...tables.dates import is_date
from ...tables.numbers import is_number
from ...units import unit_kinds
from ..timeline import reading_text
from .events import Destination, Incoming, Values, store_events
from .sheet import Sheet, bounded, has_numbers, mostly


class ReadingSheet:
    """Finds the columns when made; `store` then reads the rows."""

    def __init__(self, sheet: Sheet, known_tags: set[str]) -> None:
        self._sheet, layout = sheet, sheet.layout
        sheet.find_pump_column(known_tags)
        sheet.find_date_columns(1)
        layout.claim("value", has_numbers)
        if layout.fields["value"]:
            for field in ("quantity", "point", "unit"):
                layout.claim(field)
        for field in ("who", "details"):
            layout.claim(field)
        layout.claim("ignored", most=20)
        sheet.require_pump()
        if not layout.fields["value"]:
            measured = [at for at in layout.free() if layout.table.header[at] and self._is_measured(at)]
            layout.assign("value", measured)
        layout.require("value", "readings")

    def store(self, to: Destination) -> None:
        """Put each reading on its pump's timeline."""
        entries = [entry for row in self._sheet.read(self._readings, to.progress) for entry in row]
        store_events(
            to,
            self._sheet,
            "reading",
            entries,
            lambda reading: {"text": reading_text({"unit": ""} | reading)},
        )

    def _is_measured(self, at: int) -> bool:
        sample, layout = self._sheet.layout.samples[at], self._sheet.layout
        if not sample:  # Blank in the first rows, but it may be filled further down.
            sample = [cell for cell in layout.table.column(at) if cell][:100]
        return any(
            is_number(cell) or unit_kinds(cell.lstrip("-0123456789., "))
            for cell in sample
            if has_numbers([cell])
        ) and not mostly(is_date, sample)

    def _readings(self, line: int, cells: list[str]) -> list[Incoming]:
        sheet = self._sheet
        day, time = sheet.moment(cells)
        tag = sheet.tag(cells)
        shared = {
            "date": day,
            "time": time,
            "who": sheet.text(cells, "who"),
            "details": sheet.text(cells, "details"),
        }
        named = " ".join(filter(None, (sheet.text(cells, "quantity"), sheet.text(cells, "point"))))
        readings, troubles = [], []
        for at in sheet.layout.fields["value"]:
            header = sheet.layout.headers[at]
            try:
                value, unit = sheet.numbers(at).read_with_unit(cells[at])
                if bounded(value) is None:
                    continue
            except CellError as error:
                troubles.append(f"{header.name}: {error}")
                continue
            values: Values = shared | {
                "quantity": named or header.name.replace("_", " "),
                "value": value,
                "unit": unit or sheet.text(cells, "unit") or header.unit,
            }
            readings.append(
                Incoming(line, tag, {name: value for name, value in values.items() if value != ""})
            )
        if not readings:
            raise CellError(troubles[0] if troubles else "no reading")
        if troubles:
            sheet.remarks[
                "a cell that is not a number was left out; the row's other readings went in"
            ].append(line)
        return readings
