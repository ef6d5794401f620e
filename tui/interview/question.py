"""The question on the table and its numbered answers, or a safety stop in its place."""

from textual import on
from textual.app import ComposeResult
from textual.containers import Vertical
from textual.content import Content
from textual.message import Message
from textual.widgets import OptionList, Static
from textual.widgets.option_list import Option

from ...engine.bench.teardown import Place, can_skip
from ...engine.diagnosis.describe import advice_line
from ...engine.diagnosis.result import Advice, Question
from ..text import literal, stacked, wrapped

# Folding a shorter panel would free too little to be worth a key press.
_SHORTEST_FOLDED = 6


class QuestionPanel(Vertical):
    """Answers can be clicked as well as keyed."""

    DEFAULT_CSS = """
    QuestionPanel { height: auto; max-height: 80%; overflow-y: auto; padding: 0 1; }
    QuestionPanel { border-top: solid $primary-muted; border-title-color: $text-accent; }
    QuestionPanel.stop { border-top: heavy $error; }
    QuestionPanel OptionList { height: auto; background: transparent; }
    QuestionPanel #folded { display: none; text-wrap: nowrap; text-overflow: ellipsis; }
    QuestionPanel.folded #folded { display: block; }
    QuestionPanel.folded #asking, QuestionPanel.folded OptionList { display: none; }
    """

    class Picked(Message):
        """A numbered answer was clicked."""

        def __init__(self, key: str) -> None:
            super().__init__()
            self.key = key

    class Opened(Message):
        """The folded question was clicked."""

    def __init__(self) -> None:
        super().__init__()
        self.keys: list[str] = []
        self._text, self._can_fold = "", False

    def compose(self) -> ComposeResult:
        yield Static(id="folded")
        yield Static(id="asking")
        options = OptionList(compact=True)
        options.can_focus = False
        yield options

    @property
    def rows(self) -> int:
        """How many rows it takes when it is not folded, with its border."""
        return 1 + len(wrapped(self._text, self.screen.size.width - 2))

    @property
    def folded(self) -> bool:
        """Whether it has shrunk to one line, to leave room for reading."""
        return self.has_class("folded")

    def fold(self, folded: bool) -> None:
        """Shrink or open out. A stop or a step of the teardown never shrinks."""
        self.set_class(folded and self._can_fold and self.rows >= _SHORTEST_FOLDED, "folded")

    def on_click(self) -> None:
        if self.folded:
            self.post_message(self.Opened())

    def show_stop(self, stop: Advice) -> None:
        """Nothing more is asked until this is acknowledged."""
        text = literal(f"STOP: {advice_line(stop)}", "bold $text-error")
        self._show([text], {"1": "I have read this, and it is safe to go on"}, stop=True)

    def show_step(self, place: Place) -> None:
        """A step of the teardown, with its safety first."""
        step = place.step
        lines = [
            literal(f"Step {place.number}: {step.title}. ", "bold") + literal(step.do * (not step.safety))
        ]
        if step.safety:
            lines += [literal(f"SAFETY: {step.safety}", "bold $text-warning"), literal(step.do)]
        lines += [literal(f"[ ] {line}") for line in step.checklist]
        lines += [literal(f"- {line}", "dim") for line in step.look_for]
        go_on = "Every line is done" if step.checklist else "Go on"
        self._show(lines, {"1": go_on} | ({"2": "Skip this step"} if can_skip(step) else {}))

    def show_question(self, question: Question | None, concluded: bool) -> None:
        """The question, or what to do when there is none."""
        if question is None:
            self._show(
                [literal("No more questions. Describe anything else, or press F7 to finish.", "bold")], {}
            )
            return
        lead = "To be surer (or F7 to finish): " if concluded else ""
        lines = [literal(lead) + literal(question.text, "bold")]
        if question.picture:
            lines[0] += Content.from_markup(" [@click=screen.picture]F9: pick it on a picture[/]")
        if question.warning:
            lines.append(literal(f"! {question.warning}", "bold $text-warning"))
        if question.kind == "reading":
            lines.append(literal("Type the figure and its unit.", "dim"))
        answers = {str(number): option.label for number, option in enumerate(question.options, 1)}
        fixed = {"yes_no": {"1": "Yes", "2": "No"}, "choice": {"0": "None of these"}}.get(question.kind, {})
        self._show(lines, answers | fixed)
        self._can_fold = True
        opening = literal("Press Enter for the question: ", "bold $text-accent")
        self.query_one("#folded", Static).update(opening + literal(question.text))

    def _show(self, lines: list[Content], answers: dict[str, str], stop: bool = False) -> None:
        self.set_class(stop, "stop")
        self.keys, self._can_fold = list(answers), False
        self._text = "\n".join([*(line.plain for line in lines), *map(" ".join, answers.items())])
        self.query_one("#asking", Static).update(stacked(lines))
        options = self.query_one(OptionList).clear_options()
        options.add_options(
            Option(literal(f"{key} ", "bold $text-accent") + literal(label)) for key, label in answers.items()
        )

    @on(OptionList.OptionSelected)
    def _clicked(self, event: OptionList.OptionSelected) -> None:
        event.stop()
        self.post_message(self.Picked(self.keys[event.option_index]))
