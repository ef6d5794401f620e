"""Finishing a case: the finding, what to do, and whether a person confirms the cause."""

from typing import NamedTuple

from textual import on, work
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
from ..text import literal

_UNCONFIRMED, _ANOTHER = "unconfirmed", "another"


class Outcome(NamedTuple):
    """The cause code that a person confirms, if any, and who they are."""

    cause: str | None
    who: str


class FinishScreen(ModalScreen[Outcome | None]):
    """Returns None to go back to the interview."""

    HELP = """
    Finishing files the case and writes its report. Confirm a cause only
    when you have seen the proof: confirmed causes make the same cause a
    little likelier for this pump next time. You can confirm it later.

    Up, Down, Enter choose. Tab goes to your name. Escape goes back.
    """
    AUTO_FOCUS = "OptionList"
    BINDINGS = [Binding("escape", "dismiss", "Back")]
    DEFAULT_CSS = """
    FinishScreen VerticalScroll { height: auto; max-height: 50vh; margin-bottom: 1; }
    FinishScreen OptionList { height: auto; margin-bottom: 1; }
    """

    def __init__(self, diagnosis: Diagnosis) -> None:
        super().__init__()
        self._diagnosis = diagnosis

    def compose(self) -> ComposeResult:
        options = [Option("File it and write the report", _UNCONFIRMED)]
        options += [
            Option(literal(f"I confirm: {cause.name}"), cause.code) for cause in self._diagnosis.causes[:1]
        ]
        with Vertical(classes="dialog") as dialog:
            dialog.border_title, dialog.border_subtitle = "Finish", "Enter: choose   Esc: back"
            with VerticalScroll():
                yield Static(literal(describe_outcome(self._diagnosis)))
            yield OptionList(*options, Option("I found another cause...", _ANOTHER), compact=True)
            yield Input(placeholder="Your name (optional)", compact=True)

    @on(Input.Submitted)
    def _named(self) -> None:
        self.query_one(OptionList).focus()

    @on(OptionList.OptionSelected)
    @work
    async def _chosen(self, event: OptionList.OptionSelected) -> None:
        cause = event.option_id
        if cause == _ANOTHER:
            codes = [(code.id, code.name) for code in load_rulebase().codes.values()]
            cause = await self.app.push_screen_wait(Picker("Which cause did you find?", codes))
        if cause:
            self.dismiss(
                Outcome(None if cause == _UNCONFIRMED else cause, self.query_one(Input).value.strip())
            )
