"""The advisers: a list, and a worksheet made from each one's inputs."""

from collections.abc import Sequence

from textual.binding import Binding
from textual.content import Content

from ...engine.assistant.advisers.registry import advise, advisers, suggestions
from ...knowledge.advisers_schema import Adviser, Input
from ..form import Field, Values
from ..table import TableScreen
from ..text import literal, stacked
from .worksheet import Worksheet, sourced, warnings


class Advisers(TableScreen[Adviser]):
    """Every adviser."""

    HELP = "Enter opens the adviser. You can also ask in the interview: which seal for hot caustic?"
    COLUMNS = {"title": "Adviser", "summary": "What it gives"}

    def __init__(self) -> None:
        super().__init__("Advisers")

    def fetch(self, typed: str) -> Sequence[Adviser]:
        return list(advisers().values())

    def open_row(self, row: Adviser) -> None:
        self.app.push_screen(Advise(row))


class Advise(Worksheet):
    """One adviser."""

    HELP = """
    Fill in what you know; the advice follows as you type, and says what it
    assumed for the rest. Enter, Tab, Up and Down move between fields, and
    Right takes a greyed suggestion.
    """
    BINDINGS = [Binding("f3", "clear", "Clear", tooltip="Clear the form")]

    def __init__(self, adviser: Adviser) -> None:
        super().__init__(adviser.title, [_field(each) for each in adviser.inputs])
        self._adviser = adviser

    def answer(self, values: Values) -> tuple[Content, Content]:
        if not any(values.values()):
            return literal(self._adviser.summary), literal("Fill in what you know.", "dim")
        advice = advise(self._adviser.id, values, self.cutwater.system)
        summary, *points = advice.model_copy(update={"warnings": []}).lines()
        opening = stacked([literal(summary, "bold"), *warnings(advice.warnings)])
        return opening, sourced(
            (literal(line).highlight_regex(r"^[^:.]+[:.]", style="bold") for line in points), advice.sources
        )

    def action_clear(self) -> None:
        self.fill({})


def _field(asked: Input) -> Field:
    if asked.kind == "choice":
        unset = {"": f"(assume {asked.default})" if asked.default else "(not known)"}
        return Field(asked.name, asked.label, options=unset | {it.id: it.label for it in asked.options})
    hints = [
        f"any of {', '.join(suggestions(asked))}" if asked.options else asked.help,
        asked.default and f"default {asked.default}",
    ]
    return Field(asked.name, asked.label, hint="; ".join(filter(None, hints)), suggestions=suggestions(asked))
