"""What a diagnosis says. It holds its own wording and sources, so a stored one reads the same later.

Stored as JSON, so fields are only ever added.
"""

from typing import Literal

from pydantic import BaseModel

from ..calc.result import Calculation

Urgency = Literal["stop", "plan", "watch", "unknown"]


class Evidence(BaseModel):
    """A finding known to be present, or checked and absent."""

    id: str
    label: str
    present: bool
    origin: Literal["note", "near", "register", "answer", "rule"]
    """`near` is a loose match in a note: it counts weakly until confirmed."""
    part: str = ""
    quote: str = ""
    """The user's words, or for a rule its reasoning."""
    sources: list[str] = []


class Reading(BaseModel):
    """A measured or computed figure, in SI. `kind` is a kind of quantity in `engine.units`."""

    id: str
    label: str
    value: float
    kind: str
    quote: str = ""
    assumption: str = ""
    computed: bool = False
    limit: float | None = None
    limit_label: str = ""
    within_limit: bool | None = None


class FiredRule(BaseModel):
    """A rule that held, and the facts that it rested on."""

    id: str
    because: str
    facts: list[str]
    sources: list[str]


class Support(BaseModel):
    """How one finding bears on one cause. `weight` is the factor by which it moves the odds."""

    finding: str
    label: str
    present: bool
    weight: float
    quote: str = ""
    sources: list[str] = []


class LookAlike(BaseModel):
    """Another cause that leaves like marks, and the check that tells them apart."""

    code: str
    name: str
    check: str


class Advice(BaseModel):
    """Advice that a rule or a cause chose."""

    id: str
    text: str
    warning: str = ""
    sources: list[str] = []


class RankedCause(BaseModel):
    """The likeliest variant of one cause code. Probabilities may sum past 1, as faults can coexist."""

    code: str
    probability: float
    id: str
    name: str
    """The variant's name, or the code's while the evidence leaves `variants` open."""
    variants: list[str] = []
    explanation: str = ""
    origin: Literal["operation", "design", "maintenance"] = "maintenance"
    chain: list[str] = []
    """From the symptom, through mechanisms, to this cause."""
    supporting: list[Support] = []
    against: list[Support] = []
    wording: list[str] = []
    """Words in the notes that lean this way. They help to order the list, and prove nothing."""
    confirm: str = ""
    confirm_warning: str = ""
    look_alikes: list[LookAlike] = []
    actions_now: list[str] = []
    actions_lasting: list[str] = []
    verify: str = ""
    advice: list[Advice] = []
    iso_mechanism: str = ""
    iso_cause: str = ""
    history_factor: float = 1.0
    """How far this pump's confirmed failures raised the prior."""
    sources: list[str] = []


class RuledOut(BaseModel):
    """A cause that the evidence or the pump's construction excludes."""

    code: str
    name: str
    reason: str


class Option(BaseModel):
    """One answer to a choice question; `id` is a finding."""

    id: str
    label: str


class Question(BaseModel):
    """A check worth making. `id` is a finding, a choice or a reading."""

    id: str
    kind: Literal["yes_no", "choice", "reading"]
    text: str
    how: str = ""
    why: str = ""
    warning: str = ""
    options: list[Option] = []
    picture: str = ""
    """The drawing that helps, if any: `volute`, `vane`, `oring` or `wear-track`."""


class Diagnosis(BaseModel):
    """The ranking and everything behind it."""

    summary: str
    """A sentence or two for the user: the finding, or why there is none yet."""
    conclusive: bool = False
    causes: list[RankedCause] = []
    second_fault: str | None = None
    """The code of another cause that the evidence needs as well as the first."""
    urgency: Urgency = "unknown"
    urgency_reason: str = ""
    stops: list[Advice] = []
    """Safety stops, to be shown before anything else."""
    findings: list[Evidence] = []
    readings: list[Reading] = []
    calculations: list[Calculation] = []
    rules: list[FiredRule] = []
    advice: list[Advice] = []
    ruled_out: list[RuledOut] = []
    doubts: list[str] = []
    """Contradictions and implausible readings."""
    unread: list[str] = []
    next_questions: list[Question] = []
    knowledge_version: str = ""
