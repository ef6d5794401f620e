"""The live ranking, and the evidence understood so far."""

from textual.app import ComposeResult
from textual.containers import Vertical, VerticalScroll
from textual.content import Content
from textual.widget import Widget

from ...engine.diagnosis.describe import checked_and_fine, evidence_line, reading_line
from ...engine.diagnosis.result import Diagnosis
from ...engine.units import System
from ..text import hanging, literal, stacked

FEWEST_CAUSES, MOST_CAUSES = 3, 6
_ROWS_A_CAUSE, _ROWS_TO_WRAP = 5, 10
_WORTH_LISTING = 0.005


class _Lists(Widget):
    """Laid out afresh for the room that the question leaves."""

    DEFAULT_CSS = "_Lists { height: auto; text-wrap: nowrap; text-overflow: ellipsis; }"

    def __init__(self) -> None:
        super().__init__()
        self.diagnosis, self.room = Diagnosis(summary=""), 0
        self.system: System = "us"

    def get_content_height(self, container: object, viewport: object, width: int) -> int:
        return len(self._lines(width))

    def render(self) -> Content:
        return stacked(self._lines(self.size.width))

    def _lines(self, width: int) -> list[Content]:
        diagnosis, nothing = self.diagnosis, [literal("None yet", "dim")]
        heading = "Most likely cause" if diagnosis.conclusive else "Suspects: not enough evidence"
        return [
            literal(heading if diagnosis.causes else "Causes", "bold underline"),
            *(self._causes(width) or nothing),
            *[Content()] * (self.room > _ROWS_TO_WRAP),
            literal("Evidence", "bold underline"),
            *(self._evidence(width) or nothing),
        ]

    def _causes(self, width: int) -> list[Content]:
        diagnosis, lines = self.diagnosis, []
        count = min(max(self.room // _ROWS_A_CAUSE, FEWEST_CAUSES), MOST_CAUSES)
        for place, cause in enumerate(diagnosis.causes[:count]):
            if place and cause.probability < _WORTH_LISTING:
                break
            share, style = f"{cause.probability:4.0%} ", "bold" * (diagnosis.conclusive and not place)
            whole = not place or self.room >= _ROWS_TO_WRAP
            lines += hanging(share, cause.name, width, style) if whole else [literal(share + cause.name)]
        return lines

    def _evidence(self, width: int) -> list[Content]:
        diagnosis = self.diagnosis
        present = [each for each in diagnosis.findings if each.present]
        marked = [
            *(("+ ", evidence_line(each), "") for each in present if each.origin != "register"),
            *(("= ", reading_line(each, self.system), "") for each in diagnosis.readings),
            *(("- ", line, "dim") for line in checked_and_fine(diagnosis)),
            *(("+ ", evidence_line(each), "dim") for each in present if each.origin == "register"),
        ]
        return [line for mark, text, style in marked for line in hanging(mark, text, width, style)]


class Sidebar(Vertical):
    """Causes above, evidence below. A click opens them in full."""

    DEFAULT_CSS = """
    Sidebar { width: 40%; min-width: 32; max-width: 64; border-left: solid $primary-muted; padding-left: 1; }
    """

    def compose(self) -> ComposeResult:
        with VerticalScroll(can_focus=False):
            yield _Lists()

    def show(self, diagnosis: Diagnosis, system: System) -> None:
        """Bring both lists up to date."""
        lists = self.query_one(_Lists)
        lists.diagnosis, lists.system = diagnosis, system
        self.query_one(VerticalScroll).scroll_home(animate=False)
        lists.refresh(layout=True)

    def on_resize(self) -> None:
        lists = self.query_one(_Lists)
        lists.room = self.size.height
        lists.refresh(layout=True)

    async def on_click(self) -> None:
        await self.run_action("screen.causes")
