"""The conversation at the bench: its questions can follow a teardown, and be answered from a picture."""

from ...knowledge.rulebase import load_rulebase
from ...knowledge.teardown_schema import Teardown
from ..conversation.conversation import Conversation, Line
from ..conversation.intent import stock_reply
from ..diagnosis.case import Entry
from ..diagnosis.result import Question
from .clock import Rub, clock_name
from .teardown import Place, Walk, can_skip


class BenchConversation(Conversation):
    """While `walk` is set, the questions come in the order in which parts come off."""

    walk: Walk | None = None

    @property
    def place(self) -> Place | None:
        """Where the teardown has got to, if one is under way."""
        return self.walk.place(self.interview) if self.walk else None

    @property
    def step_to_read(self) -> Place | None:
        """The step that stands in place of a question until it is read."""
        place = self.place
        return place if place and not (place.question or self._asked_instead) else None

    @property
    def question(self) -> Question | None:
        place = self.place
        return (self._asked_instead or place.question) if place else super().question

    def start_teardown(self, teardown: Teardown) -> list[Line]:
        """Begin at the first step, and tell the case what kind of pump it is."""
        self.walk, self._asked_instead = Walk(teardown.steps), None
        kinds = {"pump type": teardown.type, "seal type": teardown.sealing}
        told = [Entry(kind="register", text=f"{label}: {it.words[0]}") for label, it in kinds.items() if it]
        lines = self._add([each for each in told if each not in self.interview.case.entries])
        opening = (
            f"Teardown: {teardown.type.name}, {len(teardown.steps)} steps. Look before you clean, and type "
            "whatever else you see. The maker's manual and the site's procedures come first."
        )
        return [Line("reply", opening), *(line for line in lines if line.kind in ("doubt", "stop"))]

    def say(self, text: str) -> list[Line]:
        place = self.step_to_read
        if not (self.walk and place and self.is_answer(text)):
            return super().say(text)
        step = place.step
        if self.is_go_ahead(text):
            self.walk.read.add(step.id)
            return [Line("said", f"Step {place.number}: {step.title}")]
        if not can_skip(step):
            return [Line("doubt", "This step cannot be skipped. Press 1 once every line of it is done.")]
        if text.strip() != "2" and stock_reply(text, load_rulebase()) is None:
            return [Line("doubt", "That is not one of the numbered answers.")]
        self.walk.skipped.add(step.id)
        return [Line("said", f"Step {place.number} skipped: {step.title}")]

    def dont_know(self) -> list[Line]:
        return self.say("2") if self.step_to_read else super().dont_know()

    def end_finished_teardown(self) -> list[Line]:
        """Go back to the interview's own questions, if no step is left."""
        if not self.walk or self.place:
            return []
        self.walk = None
        lines = self.act(lambda: self.interview.set_stage("bench"))
        return [*lines, Line("reply", f"The teardown is done. {self.interview.diagnosis.summary}")]

    def place_rub(self, question: Question, rub: Rub) -> list[Line]:
        """Answer where a rub lies from its clock position."""
        turning = "clockwise" if rub.clockwise else "anticlockwise"
        said = f"Rub at {clock_name(rub.at)}, cutwater at {clock_name(rub.cutwater)}, turning {turning}"
        lines = self._add(rub.entries([option.id for option in question.options], self.interview.case))
        return [Line("said", said), *(line for line in lines if line.kind != "said")]

    def _add(self, entries: list[Entry]) -> list[Line]:
        case = self.interview.case
        return self.act(
            lambda: self.interview.change(case.model_copy(update={"entries": [*case.entries, *entries]}))
        )
