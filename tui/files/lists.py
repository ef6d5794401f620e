"""Search, and the planner's lists."""

from collections.abc import Sequence

from textual.binding import Binding
from textual.content import Content

from ...engine.records import lists
from ...engine.records.search import Hit, search
from ..table import MOST_ROWS, TableScreen
from ..text import literal
from .actions import Actions
from .forms import log_entry
from .pumps import PumpFile, show_entry


class Search(TableScreen[Hit]):
    """Full-text search."""

    HELP = """
    Searches the timeline, the register, actions and photo captions for all
    of your words. A tag among them narrows it to that pump, "quoted words"
    must stand together, and bear* finds any ending. Enter goes to the record.
    """
    COLUMNS = {"date": "Date", "pump": "Pump", "kind": "Kind", "text": "Text"}
    IF_EMPTY = "Type some words, such as: P-101 seal leak"
    PROMPT = "Search"
    SEARCHES = True

    def __init__(self) -> None:
        super().__init__("Search the records")

    def fetch(self, typed: str) -> Sequence[Hit]:
        if not any(map(str.isalnum, typed)):
            return []
        # The last word may be half typed.
        queries = [typed, *([f"{typed}*"] if typed[-1].isalnum() else [])]
        found = (
            self.cutwater.on_file(lambda plant, q=q: search(plant, q, limit=MOST_ROWS + 1)) for q in queries
        )
        return next(filter(None, found), [])

    def open_row(self, row: Hit) -> None:
        if row.kind == "action":
            self.app.push_screen(Actions(row.pump, row.id))
        elif row.pump:
            self.app.push_screen(PumpFile(row.pump, None if row.kind == "pump" else row.id))
        else:
            self.run_worker(show_entry(self, row.id))


class LubricationDue(TableScreen[lists.LubricationDue]):
    """Pumps due for lubrication."""

    HELP = """
    Pumps whose interval has run out, or will within a week. One with an
    interval but no date to count from is always listed. Enter opens its file.
    """
    COLUMNS = {
        "pump": "Pump",
        "due": "Due",
        "days_overdue": "State",
        "last": "Last done",
        "interval_days": "Every",
        "lubricant": "Lubricant",
    }
    IF_EMPTY = "No pump with a lubrication interval is due."
    BINDINGS = [Binding("f4", "log", "Log it as done", tooltip="Log lubrication on this pump")]

    def __init__(self) -> None:
        super().__init__("Lubrication due")

    def fetch(self, typed: str) -> Sequence[lists.LubricationDue]:
        return self.cutwater.on_file(lists.lubrication_due)

    def cells(self, row: lists.LubricationDue) -> Sequence[object]:
        late = row.days_overdue
        state = {None: "no record", 0: "due today"}.get(late) or (
            f"{late} d late" if late and late > 0 else f"in {-(late or 0)} d"
        )
        return [row.pump, row.due, state, row.last, f"{row.interval_days} d", row.lubricant]

    def open_row(self, row: lists.LubricationDue) -> None:
        self.app.push_screen(PumpFile(row.pump))

    def action_log(self) -> None:
        if self.row:
            self.app.push_screen(log_entry(self.cutwater, self.row.pump, "lubrication"))


class RepeatFailures(TableScreen[lists.RepeatFailure]):
    """Parts that failed again soon."""

    HELP = "Parts that failed again soon on the same pump, the most repeated first. Enter opens its file."
    COLUMNS = {
        "pump": "Pump",
        "part": "Part",
        "repeats": "Repeats",
        "shortest_days": "Shortest, days",
        "last": "Last",
    }
    IF_EMPTY = "No repeat failures."
    BINDINGS = [Binding("f8", "app.report('fleet')", "Fleet report")]

    def __init__(self) -> None:
        super().__init__("Repeat failures")

    def fetch(self, typed: str) -> Sequence[lists.RepeatFailure]:
        return self.cutwater.on_file(lists.repeat_failures)

    def detail(self, row: lists.RepeatFailure) -> Content:
        return literal(
            f"{row.pump}, {row.part}: the shortest life between failures was {row.shortest_days} days."
        )

    def open_row(self, row: lists.RepeatFailure) -> None:
        self.app.push_screen(PumpFile(row.pump))


class PartsUsed(TableScreen[lists.PartUse]):
    """Parts by year."""

    HELP = "Parts by year, from each entry's list of parts, or else the part that its text says was renewed."
    COLUMNS = {"year": "Year", "quantity": "Quantity", "part": "Part"}
    IF_EMPTY = "No parts are on record."

    def __init__(self) -> None:
        super().__init__("Parts used per year")

    def fetch(self, typed: str) -> Sequence[lists.PartUse]:
        return self.cutwater.on_file(lists.parts_used)
