"""A teardown's progress through its steps. What has been answered is read from the case, so undo works."""

from dataclasses import dataclass, field
from typing import NamedTuple

from ...knowledge.diagnosis_schema import Check, Choice
from ...knowledge.rulebase import RuleBase, load_rulebase
from ...knowledge.teardown_schema import Step
from ..diagnosis.chaining import Settled
from ..diagnosis.interview import Interview
from ..diagnosis.phrasing import in_sentence
from ..diagnosis.questions import ask
from ..diagnosis.result import Question


class Place(NamedTuple):
    """Where a teardown has got to. With no `question`, the step is waiting to be read."""

    number: int
    step: Step
    question: Question | None


@dataclass
class Walk:
    """The steps in order. Each is read first, and then its questions are asked."""

    steps: list[Step]
    read: set[str] = field(default_factory=set)
    skipped: set[str] = field(default_factory=set)

    def place(self, interview: Interview) -> Place | None:
        """The first step with anything left to do; None once there is none."""
        for number, step in enumerate(self.steps, 1):
            if step.id in self.skipped:
                continue
            if step.id not in self.read:
                return Place(number, step, None)
            if question := _next_question(step, interview):
                return Place(number, step, question)
        return None

    def jump_to(self, step_id: str) -> None:
        """Skip all before a step, but for any safety checklist that is not yet done."""
        at = [step.id for step in self.steps].index(step_id)
        self.skipped = {step.id for step in self.steps[:at] if can_skip(step)}
        self.read.discard(step_id)


def can_skip(step: Step) -> bool:
    """A checklist that makes the pump safe cannot be passed over."""
    return not (step.safety and step.checklist)


def _next_question(step: Step, interview: Interview) -> Question | None:
    base, diagnosis = load_rulebase(), interview.diagnosis
    firm = [each for each in diagnosis.findings if each.origin != "near" and each.id in base.findings]
    present = {name for each in firm if each.present for name in (each.id, *base.implied[each.id])}
    known = Settled(present, {each.id for each in firm if not each.present})
    done = known.present | known.absent | {each.id for each in diagnosis.readings}
    done.update(name for entry in interview.case.entries for name in (entry.target, *entry.values))

    def is_open(check: Check) -> bool:
        return check.id not in done and _applies(check, known, base)

    why = f"It is part of this step: {in_sentence(step.title)}. Cleaning or further stripping would lose it."
    for check in filter(is_open, (base.checks[name] for name in step.asks if name in base.checks)):
        if not isinstance(check, Choice):
            return ask(check, base, why=why)
        if check.exclusive and known.present.intersection(check.options):
            continue
        if options := [name for name in check.options if is_open(base.findings[name])]:
            return ask(check, base, options, why)
    return None


def _applies(check: Check, known: Settled, base: RuleBase) -> bool:
    if known.absent.intersection(base.implied.get(check.id, ())):
        return False
    return not any(known.excludes(gates.needs, gates.not_with) for gates in (check, base.parts[check.part]))
