"""What the pump's file adds to a root-cause report, and the conclusion that the two come to."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ..engine.diagnosis.result import Diagnosis, RankedCause
from .document import Block, Picture
from .style import percent

MOST_OPEN_CAUSES = 5
_LEAST_OPEN_PROBABILITY = 0.03


class Confirmation(NamedTuple):
    """The cause that a person put their name to, which may not be the one ranked first."""

    code: str
    name: str
    by: str = ""
    on: str = ""
    note: str = ""


class AssignedAction(NamedTuple):
    """An action with its owner, due date and state."""

    text: str
    owner: str = ""
    due: str = ""
    state: str = ""


@dataclass(frozen=True)
class CaseFile:
    """Everything is optional; `duty` and `costs` are labelled values, ready to show."""

    number: str = ""
    date: str = ""
    examined_by: str = ""
    service: str = ""
    impact: str = ""
    """A line for page one on the cost, and on earlier failures."""
    duty: Sequence[tuple[str, str]] = ()
    history: Sequence[Block] = ()
    photos: Sequence[Picture] = ()
    unreadable_photos: Sequence[str] = ()
    confirmation: Confirmation | None = None
    actions: Sequence[AssignedAction] = ()
    costs: Sequence[tuple[str, str]] = ()
    failure_mode: str = ""
    notice: str = ""


@dataclass(frozen=True)
class Conclusion:
    """Which causes the report stands behind, and which are still open."""

    lead: RankedCause | None
    second: RankedCause | None
    still_open: list[RankedCause]
    confirmed: bool
    settled: bool
    """Confirmed by a person, or conclusive on the evidence."""

    @classmethod
    def of(cls, diagnosis: Diagnosis, confirmation: Confirmation | None) -> "Conclusion":
        """A person's confirmation outranks the ranking."""
        by_code = {cause.code: cause for cause in diagnosis.causes}
        lead = next(iter(diagnosis.causes), None)
        second = by_code.get(diagnosis.second_fault or "")
        if confirmation:
            code, name = confirmation.code, confirmation.name
            if second and second.code == code:
                second = lead
            lead = by_code.get(code) or RankedCause(code=code, probability=0, id="", name=name)
        rivals = [cause for cause in diagnosis.causes if cause is not lead and cause is not second]
        still_open = [cause for cause in rivals if cause.probability >= _LEAST_OPEN_PROBABILITY]
        confirmed = confirmation is not None
        return cls(lead, second, still_open[:MOST_OPEN_CAUSES], confirmed, confirmed or diagnosis.conclusive)

    @property
    def causes(self) -> list[RankedCause]:
        """The lead, then any second fault."""
        return [cause for cause in (self.lead, self.second) if cause]

    def standing(self, cause: RankedCause) -> str:
        """What the report calls a cause. Only a person's word makes one confirmed."""
        if cause is self.second:
            return "Suspected second fault"
        if cause is not self.lead:
            return "Still open"
        if self.confirmed:
            return "Confirmed root cause"
        return "Probable root cause" if self.settled else "Leading suspect"


def likelihood(cause: RankedCause) -> str:
    """The probability, with no pretence of certainty at either end."""
    return percent(min(cause.probability, 0.99))
