"""A case that grows one answer at a time, with its diagnosis always up to date."""

from collections.abc import Collection

from ...knowledge.errors import CutwaterError
from ...knowledge.rulebase import load_rulebase
from ..units import System
from .api import diagnose
from .case import Case, Entry, Stage
from .facts import typed_reading
from .questions import ask
from .result import Question


class Interview:
    """Ask, answer, change and undo. A change that is refused leaves the case as it was.

    >>> interview = Interview()
    >>> interview.tell("bearing is noisy")
    >>> interview.answer("oil-milky", True)
    >>> interview.diagnosis.causes[0].code
    'lubricant-water'
    """

    def __init__(self, case: Case | None = None, system: System = "us") -> None:
        self.system: System = system
        self.case = case or Case()
        self.diagnosis = diagnose(self.case, system)
        self._earlier: list[Case] = []

    @property
    def question(self) -> Question | None:
        """The best question to ask now, if any is worth asking."""
        return next(iter(self.diagnosis.next_questions), None)

    def question_about(self, check: str) -> Question:
        """Any finding, choice or reading as a question, to ask out of turn or to ask again."""
        base = load_rulebase()
        if check not in base.checks:
            raise CutwaterError(f"no finding, choice or reading {check!r}")
        return ask(base.checks[check], base)

    def tell(self, text: str) -> None:
        """Add a note in the user's own words."""
        self.add(Entry(kind="note", text=text))

    def answer(self, finding: str, present: bool | None) -> None:
        """Say that a finding is there, is not, or (None) is unknown. It outranks all said of it before."""
        if finding not in load_rulebase().findings:
            raise CutwaterError(f"no finding {finding!r}")
        self.add(Entry(kind="answer", target=finding, values={finding: present}))

    def choose(self, question: Question, chosen: Collection[str] | None) -> None:
        """Answer a choice with some of its options, with none of them, or (None) with don't know."""
        offered = [option.id for option in question.options]
        if stranger := next((each for each in chosen or () if each not in offered), None):
            raise CutwaterError(f"{stranger!r} is not an answer to {question.id!r}")
        values = (
            dict.fromkeys(chosen, True)
            if chosen
            else dict.fromkeys(offered, None if chosen is None else False)
        )
        passed_over = [option for option in offered if option not in values]
        self.add(Entry(kind="answer", target=question.id, values=dict(values), passed_over=passed_over))

    def measure(self, reading: str, text: str) -> None:
        """Give a reading as typed, or nothing for don't know. An unbelievable one is refused."""
        base = load_rulebase()
        if reading not in base.readings:
            raise CutwaterError(f"no reading {reading!r}")
        if text.strip():
            # The unit is stored with the figure, so that a later change of units cannot alter it.
            text = typed_reading(reading, text, base, self.system).quote
        self.add(Entry(kind="reading", target=reading, text=text))

    def skip(self, question: Question) -> None:
        """Answer any question with don't know."""
        if question.kind == "choice":
            self.choose(question, None)
        elif question.kind == "reading":
            self.measure(question.id, "")
        else:
            self.answer(question.id, None)

    def add(self, entry: Entry) -> None:
        """Add an entry of any kind."""
        if entry.kind in ("note", "correction") and not entry.units:
            entry = entry.model_copy(update={"units": self.system})
        self.change(self.case.model_copy(update={"entries": [*self.case.entries, entry]}))

    def withdraw(self, index: int) -> None:
        """Take back one entry of the case."""
        kept = [entry for position, entry in enumerate(self.case.entries) if position != index]
        self.change(self.case.model_copy(update={"entries": kept}))

    def set_stage(self, stage: Stage | None) -> None:
        """Say where the pump is now, so that only checks that can be made there are asked."""
        self.change(self.case.model_copy(update={"stage": stage}))

    def change(self, case: Case) -> None:
        """Carry on from another state of the case. `undo` comes back to this one."""
        self.diagnosis = diagnose(case, self.system)
        self._earlier.append(self.case)
        self.case = case

    def undo(self) -> bool:
        """Take back the last change, or in a resumed case the last thing said. False if there is none."""
        if not self._earlier:
            said = [index for index, entry in enumerate(self.case.entries) if entry.kind != "register"]
            if said:
                self.withdraw(said[-1])
                self._earlier.clear()
            return bool(said)
        self.case = self._earlier.pop()
        self.diagnosis = diagnose(self.case, self.system)
        return True
