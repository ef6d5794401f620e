"""The live ranking, and the evidence understood so far."""

from textual.app import ComposeResult
from textual.containers import Vertical, VerticalScroll
from textual.content import Content
from textual.widgets import Static

from ...engine.diagnosis.describe import checked_and_fine, evidence_line, reading_line
from ...engine.diagnosis.result import Diagnosis
from ...engine.units import System
from ..text import literal

CAUSES_SHOWN = 3


class Sidebar(Vertical):
    """Causes above, evidence below."""

    DEFAULT_CSS = """
    Sidebar { width: 40%; min-width: 32; max-width: 64; border-left: solid $primary-muted; padding-left: 1; }
    Sidebar #causes { height: auto; text-wrap: nowrap; text-overflow: ellipsis; }
    """

    def compose(self) -> ComposeResult:
        yield Static(id="causes")
        with VerticalScroll(can_focus=False):
            yield Static(id="evidence")

    def show(self, diagnosis: Diagnosis, system: System) -> None:
        """Bring both lists up to date."""
        heading = "Most likely cause" if diagnosis.conclusive else "Suspects: not enough evidence"
        causes = [
            literal(
                f"{cause.probability:4.0%} {cause.name}", "bold" if diagnosis.conclusive and not place else ""
            )
            for place, cause in enumerate(diagnosis.causes[:CAUSES_SHOWN])
        ]
        evidence = [
            *(literal(f"+ {evidence_line(each)}") for each in diagnosis.findings if each.present),
            *(literal(f"= {reading_line(each, system)}") for each in diagnosis.readings),
            *(literal(f"- {line}", "dim") for line in checked_and_fine(diagnosis)),
        ]
        self._fill("#causes", heading if causes else "Causes", causes)
        self._fill("#evidence", "Evidence", evidence)

    def _fill(self, selector: str, heading: str, lines: list[Content]) -> None:
        body = lines or [literal("None yet", "dim")]
        self.query_one(selector, Static).update(
            Content("\n").join([literal(heading, "bold underline"), *body])
        )
