"""The knowledge browser."""

from collections.abc import Sequence

from textual.binding import Binding
from textual.content import Content

from ...engine.assistant.browse import search_knowledge
from ...engine.assistant.topics import Topic
from ..dialogs import TextScreen
from ..table import TableScreen
from ..text import literal
from .worksheet import sourced, warnings


class Knowledge(TableScreen[Topic]):
    """Articles, causes and checks, with the highlighted one open beside the list."""

    HELP = "Type a word or a question. Up and Down move through the topics, and Enter opens one to scroll."
    COLUMNS = {"title": "Topic", "group": "Group"}
    WIDEST_CELL = 52
    PROMPT = "Search: soft foot, npsh margin, why do seals leak"
    SEARCHES = True
    BINDINGS = [Binding("f2", "open", "Read it all")]
    DEFAULT_CSS = """
    Knowledge #more { height: 60%; }
    Knowledge.-wide #panes { layout: horizontal; }
    Knowledge.-wide DataTable { width: 46%; }
    Knowledge.-wide #more { height: 1fr; border-top: none; border-left: solid $primary-muted; }
    """

    def __init__(self) -> None:
        super().__init__("Knowledge")

    def fetch(self, typed: str) -> Sequence[Topic]:
        return search_knowledge(typed, self.cutwater.system)

    def detail(self, row: Topic) -> Content:
        return sourced([literal(row.title, "bold"), literal(row.text), *warnings(row.warnings)], row.sources)

    def open_row(self, row: Topic) -> None:
        self.app.push_screen(TextScreen(row.group, self.detail(row)))
