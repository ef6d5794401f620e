"""The one table screen: rows narrowed by typing, with more about the highlighted one beneath."""

import asyncio
from collections.abc import Sequence
from typing import Any, ClassVar, Generic, TypeVar

from rich.text import Text
from textual import on
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Container, VerticalScroll
from textual.content import Content
from textual.widgets import DataTable, Input, Static

from ..engine.text import one_line
from .page import Page
from .tasks import work
from .text import explained, literal

Row = TypeVar("Row")
MOST_ROWS = 300
_WIDEST_LAST_CELL = 200


class TableScreen(Page, Generic[Row]):
    """A subclass gives `COLUMNS` and `fetch`, and usually `open_row`."""

    COLUMNS: ClassVar[dict[str, str]] = {}
    """Each attribute of a row that is shown, with its heading."""
    WIDEST_CELL = 30
    IF_EMPTY = "Nothing here yet."
    PROMPT = "Type to narrow the list"
    SEARCHES = False
    """Whether `fetch` does the narrowing itself, and so is called at each key."""
    AUTO_FOCUS = "Input"
    BINDINGS = [
        Binding("down", "move('cursor_down')", show=False),
        Binding("up", "move('cursor_up')", show=False),
        Binding("pagedown", "move('page_down')", show=False),
        Binding("pageup", "move('page_up')", show=False),
    ]
    DEFAULT_CSS = """
    TableScreen {
        #summary { padding: 0 1; max-height: 7; }
        Input, Input:focus { background: $foreground 8%; }
        Input.-textual-compact { padding: 0 1; }
        #panes { height: 1fr; }
        DataTable { height: 1fr; overflow-x: hidden; background: transparent; }
        DataTable > .datatable--cursor { background: $primary; color: $text; text-style: bold; }
        #more { height: 5; padding: 0 1; border-top: solid $primary-muted; }
        #count { padding: 0 1; }
    }
    """

    def __init__(self, title: str) -> None:
        super().__init__(title)
        self.summary = Content()
        """Shown above the table; `fetch` may set it."""
        self.rows: list[Row] = []
        self._fetched: Sequence[Row] | None = None
        self._turn = asyncio.Lock()
        self._wanted = 0

    def fetch(self, typed: str) -> Sequence[Row]:
        """Every row. It runs in a thread."""
        raise NotImplementedError

    def cells(self, row: Row) -> Sequence[object]:
        """A row's values under `COLUMNS`."""
        return [getattr(row, name) for name in self.COLUMNS]

    def findable_by(self, row: Row) -> str:
        """The text in which typed words are looked for."""
        return " ".join(map(one_line, self.cells(row)))

    def detail(self, row: Row) -> Content:
        """What is shown beneath for the highlighted row: by default its last cell, in full."""
        return literal(one_line(self.cells(row)[-1]))

    def open_row(self, row: Row) -> object:
        """What Enter does."""

    def starts_on(self, row: Row) -> bool:
        """Whether the cursor should start on this row."""
        return False

    def body(self) -> ComposeResult:
        yield Static(id="summary")
        yield Input(placeholder=self.PROMPT, compact=True, select_on_focus=False)
        with Container(id="panes"):
            table = DataTable[Text](cursor_type="row")
            table.can_focus = False
            yield table
            with VerticalScroll(id="more", can_focus=False):
                yield Static(id="detail")
        yield Static("Reading...", id="count", classes="hint")

    def on_screen_resume(self) -> None:
        self.reload()

    def reload(self) -> None:
        self._show(fetch=True)

    @on(Input.Changed)
    def _typed(self) -> None:
        self._show(fetch=self.SEARCHES, from_top=True)

    @work
    async def _show(self, fetch: bool, from_top: bool = False) -> None:
        self._wanted += 1
        wanted = self._wanted
        async with self._turn:
            self._fetched = None if fetch else self._fetched
            if wanted != self._wanted:
                return
            typed, problem = self.query_one(Input).value, ""
            try:
                found = await self.cutwater.in_thread(lambda: self._narrowed(typed))
            except Exception as error:
                found, problem, self._fetched = [], explained(error), []
            self._fill(found, from_top)
            note = f"The first {MOST_ROWS}; type to narrow the list." if len(found) > MOST_ROWS else ""
            empty = "Nothing holds all of those words." if typed.strip() else self.IF_EMPTY
            self.query_one("#count", Static).update(note or (f"{len(found):,} listed" if found else ""))
            above = literal(problem, "bold $text-error") if problem else self.summary
            self.query_one("#summary", Static).update(above)
            self.query_one("#summary").display = bool(above)
            if not found:
                self.query_one("#detail", Static).update(literal("" if problem else empty))

    def _narrowed(self, typed: str) -> Sequence[Row]:
        if self._fetched is None:
            self._fetched = self.fetch(typed)
        if self.SEARCHES or not (words := typed.casefold().split()):
            return self._fetched
        texts = ((row, self.findable_by(row).casefold()) for row in self._fetched)
        return [row for row, text in texts if all(word in text for word in words)]

    def _fill(self, found: Sequence[Row], from_top: bool) -> None:
        table = self.query_one(DataTable)
        before, at = self.rows, table.cursor_row
        self.rows = list(found[:MOST_ROWS])
        if from_top:
            at = 0
        elif not before:
            at = next((index for index, row in enumerate(self.rows) if self.starts_on(row)), 0)
        elif before[at] in self.rows:
            at = self.rows.index(before[at])
        widths = [self.WIDEST_CELL] * (len(self.COLUMNS) - 1) + [_WIDEST_LAST_CELL]
        cells = [list(map(_cell, self.cells(row), widths)) for row in self.rows]
        table.clear(columns=True)
        # Left to measure them later, the table can draw and keep rows cut to the headings' widths.
        for column, heading in enumerate(self.COLUMNS.values()):
            table.add_column(heading, width=max([len(heading), *(row[column].cell_len for row in cells)]))
        table.add_rows(cells)
        table.move_cursor(row=at)
        self._highlighted()

    @property
    def row(self) -> Row | None:
        """The highlighted row."""
        return self.rows[self.query_one(DataTable).cursor_row] if self.rows else None

    def action_move(self, how: str) -> None:
        getattr(self.query_one(DataTable), f"action_{how}")()

    @on(DataTable.RowHighlighted)
    def _highlighted(self) -> None:
        if (row := self.row) is not None:
            self.query_one("#detail", Static).update(self.detail(row))
            self.query_one("#more").scroll_home(animate=False)

    @on(Input.Submitted)
    @on(DataTable.RowSelected)
    @work
    async def action_open(self) -> None:
        # Enter may come before the list has caught up with the typing.
        async with self._turn:
            if (row := self.row) is not None and self.is_active:
                self.open_row(row)


def _cell(value: Any, width: int) -> Text:
    text = Text(one_line(value)[: width + 1], justify="right" if isinstance(value, int | float) else None)
    text.truncate(width, overflow="ellipsis")
    return text
