"""Finishing a case: the finding, what to do, and whether a person confirms the cause."""

from typing import NamedTuple

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Vertical, VerticalScroll
from textual.screen import ModalScreen
from textual.widgets import Input, OptionList, Static
from textual.widgets.option_list import Option

from ...engine.diagnosis.describe import describe_outcome
from ...engine.diagnosis.result import Diagnosis
from ...knowledge.rulebase import load_rulebase
from ..picker import Picker
from ..tasks import work
from ..text import literal, reflowed

_UNCONFIRMED, _ANOTHER, CHOOSE_PUMP = "unconfirmed", "another", "choose the pump"


class Outcome(NamedTuple):
    """The cause code that a person confirms, if any, and who they are. `CHOOSE_PUMP` asks for that first."""

    cause: str | None
    who: str


class FinishScreen(ModalScreen[Outcome | None]):
    """Returns None to go back to the interview."""

    HELP = """
    Finishing files the case and writes its report. Confirm a cause only
    when you have seen the proof: confirmed causes make the same cause a
    little likelier for this pump next time. You can confirm it later.

    Up, Down, Enter choose. PgUp and PgDn scroll the finding. Tab goes to
    your name. Escape goes back.
    """
    AUTO_FOCUS = "OptionList"
    BINDINGS = [
        Binding("escape", "dismiss", "Back"),
        Binding("pagedown", "scroll_finding('down')", show=False, priority=True),
        Binding("pageup", "scroll_finding('up')", show=False, priority=True),
    ]
    DEFAULT_CSS = """
    FinishScreen VerticalScroll { height: auto; max-height: 50vh; margin-bottom: 1; }
    FinishScreen OptionList { height: auto; margin-bottom: 1; }
    """

    def __init__(self, diagnosis: Diagnosis, pump: str | None, who: str) -> None:
        super().__init__()
        self._diagnosis, self._pump, self._who = diagnosis, pump, who

    def compose(self) -> ComposeResult:
        options = [Option("File it and write the report", _UNCONFIRMED)]
        # Confirming a mere suspect must not be one stray key away.
        for cause in self._diagnosis.causes[: self._diagnosis.conclusive]:
            options.append(Option(literal(f"I confirm: {cause.name}"), cause.code))
        another = "I found another cause..." if self._diagnosis.conclusive else "I found the cause myself..."
        options.append(Option(another, _ANOTHER))
        if not self._pump:
            options.append(
                Option("First choose the pump, so that it goes in that pump's file...", CHOOSE_PUMP)
            )
        with Vertical(classes="dialog") as dialog:
            dialog.border_title, dialog.border_subtitle = (
                "Finish",
                "PgDn: read on   Enter: choose   Esc: back",
            )
            with VerticalScroll(can_focus=False):
                yield Static(reflowed(describe_outcome(self._diagnosis)))
            yield OptionList(*options, compact=True)
            yield Input(self._who, placeholder="Your name (optional)", compact=True)

    def action_scroll_finding(self, way: str) -> None:
        getattr(self.query_one(VerticalScroll), f"scroll_page_{way}")(animate=False)

    @on(Input.Submitted)
    def _named(self) -> None:
        self.query_one(OptionList).focus()

    @on(OptionList.OptionSelected)
    @work
    async def _chosen(self, event: OptionList.OptionSelected) -> None:
        cause = event.option_id if self.is_active else None
        if cause == _ANOTHER:
            ranked = {each.code: place for place, each in enumerate(self._diagnosis.causes)}
            codes = [(code.id, code.name) for code in load_rulebase().codes.values()]
            codes.sort(key=lambda code: ranked.get(code[0], len(ranked)))
            cause = await self.app.push_screen_wait(Picker("Which cause did you find?", codes))
        if cause:
            self.dismiss(
                Outcome(None if cause == _UNCONFIRMED else cause, self.query_one(Input).value.strip())
            )
