"""Read a sheet of work orders."""

import re

from ...tables import CellError
from ...tables.cells import NO_VALUE
from ...tables.numbers import is_number
from ..coding import mode_names, order_coder
from .events import Destination, Incoming, Values, store_events
from .headers import Sample
from .sheet import Sheet, bounded, cleaned, has_numbers

_YES = frozenset({"x", "y", "yes", "true", "1", "ja"})
_NO = frozenset({"n", "no", "false", "0", "nein"})
_HOURS_IN = {"h": 1, "std": 1, "m": 1 / 60, "s": 1 / 3600, "d": 24, "w": 168}
_CLOCK = re.compile(r"(\d{1,6}):([0-5]\d)(?::\d\d)?")
_ROUNDED = re.compile(r"\d(?:[.,]\d+)?E\+\d+", re.IGNORECASE)
_GROUPED = re.compile(r"\d{1,3}(?:[.,'\s]\d{3})+")
_PLAIN_TEXT = ("order_type", "status", "who", "parts")
_MOST = 20


class OrderSheet:
    """Finds the columns when made; `store` then reads the rows."""

    def __init__(self, sheet: Sheet, known_tags: set[str]) -> None:
        self._sheet, layout = sheet, sheet.layout
        self._modes = mode_names()
        sheet.find_pump_column(known_tags)
        for field in ("location", "area", "notification", "status"):
            layout.claim(field)
        numbers = layout.candidates("number")
        layout.assign(
            "number",
            [at for at in numbers if layout.is_named("number", at) or _differ(layout.samples[at])][:1],
        )
        types = layout.candidates("order_type")
        understood = [at for at in types if any(map(order_coder().order_type, layout.samples[at]))]
        layout.assign("order_type", (understood or types)[:1])
        for field in ("failure", "breakdown"):
            layout.claim(field, _are_flags)
        layout.claim("mode", lambda sample: all(cell.upper() in self._modes for cell in sample))
        layout.claim("cost_part", has_numbers, most=_MOST)
        costs = layout.candidates("cost", has_numbers)
        if layout.fields[
            "cost_part"
        ]:  # Beside labour and material, "Crane cost" is one more part of the sum.
            more = [
                at
                for at in costs
                if not layout.is_named("cost", at) and "total" not in layout.headers[at].words
            ]
            layout.assign("cost_part", layout.fields["cost_part"] + more)
        layout.claim("cost", has_numbers, most=_MOST)
        layout.claim("downtime", has_numbers)
        layout.claim("hours", has_numbers)
        sheet.find_date_columns(_MOST)
        self._find_text_column()
        layout.claim("details", lambda sample: not _are_flags(sample), most=_MOST)
        layout.claim("operation", has_numbers)
        layout.claim("who", most=_MOST)
        layout.claim("parts")
        sheet.require_pump()
        layout.claim_by_values(
            "text", lambda sample: sum(len(re.findall(r"[^\W\d] [^\W\d]", cell)) for cell in sample)
        )
        layout.require("text", "the description of the work")
        self._columns = {field: columns for field, columns in layout.fields.items() if columns}
        self._plain_text = [field for field in _PLAIN_TEXT if field in self._columns]
        self._durations = [field for field in ("hours", "downtime") if field in self._columns]

    def store(self, to: Destination) -> None:
        """Code each order and put it on its pump's timeline."""
        coder = order_coder()

        def coded(order: Values) -> Values:
            get = order.get
            return coder.code(
                get("text", ""), get("order_type", ""), get("details", ""), get("status", "")
            )._asdict()

        store_events(to, self._sheet, "order", list(self._sheet.read(self._order, to.progress)), coded)

    def _find_text_column(self) -> None:
        """SAP heads two columns "Description": the order's, and the equipment's, which is one to a tag."""
        layout = self._sheet.layout
        columns = layout.candidates(
            "text", lambda sample: not (_are_flags(sample) or all(map(is_number, sample)))
        )
        twins = [
            at
            for at in columns
            if layout.table.header[at].rstrip(".0123456789_ ") == layout.table.header[columns[0]]
        ]
        tags = layout.fields["pump"] + layout.fields["location"]
        twins.sort(key=lambda at: (-layout.variety(at, tags), at - 1 in tags, -len(set(layout.samples[at]))))
        layout.assign("text", (twins or columns)[:1])

    def _order(self, line: int, cells: list[str]) -> Incoming:
        sheet = self._sheet
        day, time = sheet.moment(cells)
        tag = sheet.tag(cells)
        notification = _plain_number(sheet.text(cells, "notification"))
        number = _plain_number(sheet.text(cells, "number"))
        values: Values = {
            "date": day,
            "time": time,
            "text": sheet.text(cells, "text"),
            "number": notification if number.casefold() in NO_VALUE else number,
        }
        details = [cleaned(cells[at]) for at in self._columns.get("details", ()) if cells[at]]
        if not values["text"] and details:
            values["text"] = details.pop(0)
        if operation := sheet.text(cells, "operation"):
            details.insert(0, f"operation {operation.lstrip('0') or 0}")
        for field in self._plain_text:
            values[field] = sheet.text(cells, field)
        values["cost"] = self._cost(cells)
        if not (values["text"] or values["number"] or values["cost"]):
            raise CellError("no description, order number or cost")
        for field in self._durations:
            at = self._columns[field][0]
            try:
                values[field] = self._hours(at, cells[at])
            except CellError:
                sheet.remarks[
                    f"the {field} cannot be read as a length of time, and went into the details"
                ].append(line)
                details.append(f"{field}: {cleaned(cells[at])}")
        values["details"] = "\n".join(details)
        if flag := sheet.text(cells, "failure"):
            values["failure"] = flag.casefold() in _YES
        elif sheet.text(cells, "breakdown").casefold() in _YES:
            values["failure"] = True
        if (mode := sheet.text(cells, "mode").upper()) in self._modes:
            values["mode"] = mode
        filled = {name: value for name, value in values.items() if value != "" and value is not None}
        return Incoming(line, tag, filled, notification, sheet.text(cells, "area"))

    def _cost(self, cells: list[str]) -> float | None:
        at = 0
        try:
            for at in self._columns.get("cost", ()):
                if (total := self._sheet.numbers(at, True).read(cells[at])) is not None:
                    return bounded(total)
            parts = []
            for at in self._columns.get("cost_part", ()):
                parts.append(bounded(self._sheet.numbers(at, True).read(cells[at])))
        except CellError as error:
            raise CellError(f"{self._sheet.table.header[at] or 'cost'}: {error}") from error
        given = [part for part in parts if part is not None]
        return round(sum(given), 6) if given else None

    def _hours(self, at: int, cell: str) -> float | None:
        if clock := _CLOCK.fullmatch(cell):
            return round(int(clock[1]) + int(clock[2]) / 60, 6)
        count, unit = self._sheet.numbers(at).read_with_unit(cell)
        if count is None:
            return None
        named = (unit or self._sheet.layout.headers[at].unit or "h").casefold()
        size = _HOURS_IN.get(named.rstrip(".")) or _HOURS_IN.get(named[0])
        if (
            count < 0
            or (unit and not (size and unit.rstrip(".").isalpha()))
            or named.startswith(("mo", "sh"))
        ):
            raise CellError(cell)
        return bounded(round(count * (size or 1), 6))


def _plain_number(number: str) -> str:
    """Undo a spreadsheet's formatting of an order number. `4.00E+11` has lost its digits, so is none."""
    if number.isalnum():
        return number
    if _ROUNDED.fullmatch(number):
        return ""
    whole = re.sub(r"^(\d+)[.,]0$", r"\1", number)
    return re.sub(r"\D", "", whole) if _GROUPED.fullmatch(whole) else whole


def _are_flags(sample: Sample) -> bool:
    return all(cell.casefold() in _YES | _NO for cell in sample)


def _differ(sample: Sample) -> bool:
    """A column headed only "ID" or "Ref" numbers the orders if its values seldom repeat."""
    return len(set(sample)) >= 0.9 * len(sample)
