"""The schema of the `diagnosis` shelf. docs/writing-rules.md explains each field."""

from typing import Literal

from pydantic import Field

from .shelf import Item

Strength = Literal["always", "usually", "often", "sometimes", "rarely"]
Frequency = Literal["usual", "common", "occasional", "unusual", "rare"]
CheckStage = Literal["any", "running", "stopped", "bench", "lab"]
Effort = Literal["low", "medium", "high"]
Urgency = Literal["stop", "plan", "watch"]


class Scale(Item):
    """The numbers behind a scale of words, or a set of tuning values."""

    values: dict[str, float]


class Spelling(Item):
    """Shorthand and variant spellings, each read as `means` (by default, the id)."""

    written: list[str]
    means: str | None = None


class WordList(Item):
    """Words that the note reader treats alike."""

    words: list[str]


class Term(Item):
    """One idea and the ways people say it. A pattern names it as `$id`."""

    kind: Literal["part", "condition", "other"] = "other"
    says: list[str]
    not_in: list[str] = []


class Gated(Item):
    """Applies only to pumps with one of the findings in `needs` and none of those in `not_with`."""

    needs: list[str] = []
    not_with: list[str] = []


class PumpPart(Gated):
    """A place to look. Its stage, warning and gates are the defaults for the checks made there."""

    label: str
    stage: CheckStage = "any"
    warning: str = ""
    heed_hedges: bool = False
    """Whether a guess or a question counts in full, as it must for a hazard."""


class Check(Gated):
    """Anything the interview can ask. Without a `question` it is only ever read or derived."""

    part: str
    question: str = ""
    how: str = ""
    stage: CheckStage | None = None
    effort: Effort = "low"
    warning: str = ""


class Finding(Check):
    """Something seen, heard, measured or remembered."""

    label: str
    role: Literal["sign", "effect", "context"] = "sign"
    background: Frequency = "unusual"
    says: list[str] = []
    hints: list[str] = []
    denies: list[str] = []
    about: list[str] = []
    implies: list[str] = []
    excludes: list[str] = []
    urgency: Urgency | None = None
    source: str = "practice"
    examples: list[str] = []


class Choice(Check):
    """One question with several findings as its answers."""

    options: list[str] = Field(min_length=2, max_length=9)
    exclusive: bool = False
    picture: Literal["", "volute", "vane", "oring", "wear-track"] = ""


class Measure(Check):
    """A reading: a number with a unit, and how it is judged."""

    label: str
    kind: str
    says: list[str] = []
    bare: str | None = None
    plausible: tuple[str, str] | None = None
    limit: str | None = None
    above: str | None = None
    below: str | None = None
    rose: str | None = None
    fell: str | None = None
    step: str | None = None
    source: str = "practice"
    examples: list[str] = []


class Derivation(Gated):
    """Readings worked out from others, by a calculator or as a difference or ratio."""

    calculator: str | None = None
    inputs: dict[str, str] = {}
    optional: dict[str, str] = {}
    given: list[str] = []
    when_found: dict[str, dict[str, str]] = {}
    results: dict[str, str] = {}
    difference: tuple[str, str] | None = None
    ratio: tuple[str, str] | None = None
    gives: str | None = None


class Rule(Item):
    """Conditions over findings and readings, and what follows when they hold."""

    all: list[str] = []
    any: list[str] = []
    none: list[str] = []
    then: list[str] = []
    advise: list[str] = []
    stop: str | None = None
    urgency: Urgency | None = None
    because: str
    source: str = "practice"
    example: str = ""
    example_curve: dict[str, list[float]] | None = None


class Guidance(Item):
    """Advice or a safety stop. With `for_codes` it is shown only beside those causes."""

    text: str
    warning: str = ""
    for_codes: list[str] = []
    source: str = "practice"


class Mechanism(Item):
    """What happened physically. Its `signs` are findings and further mechanisms."""

    name: str
    explanation: str
    background: Frequency = "unusual"
    signs: dict[str, Strength]
    source: str = "practice"


class CauseCode(Item):
    """A root-cause code. Its variants share its prior."""

    name: str
    group: str
    prior: Frequency


class Cause(Gated):
    """One variant of a root cause."""

    code: str
    name: str
    explanation: str
    prior: Frequency = "occasional"
    origin: Literal["operation", "design", "maintenance"]
    signs: dict[str, Strength]
    against: list[str] = []
    look_alikes: dict[str, str] = Field(min_length=1)
    confirm: str
    confirm_warning: str = ""
    now: list[str] = Field(min_length=1)
    lasting: list[str] = Field(min_length=1)
    verify: str = ""
    advice: list[str] = []
    iso_mechanism: str = ""
    iso_cause: str = ""
    source: str = "practice"
    examples: list[str] = []


class Cues(Item):
    """Wording that leans toward the cause code `id`, each with the log-odds that it adds."""

    words: dict[str, float]


class DangerCues(Item):
    """Wording that gives the finding `id` when a note's cues add up to `threshold` and no stop was raised."""

    threshold: float = Field(gt=0)
    sentence_threshold: float = Field(gt=0)
    """For one sentence of a longer note. It is higher, because the rest may explain that sentence."""
    least_words: int
    """A shorter note says too little to be judged by its wording."""
    words: dict[str, float]


def problems() -> list[str]:
    """What `cutwater knowledge check` reports for this shelf."""
    from .rulebase import load_rulebase
    from .rulebase_checks import gaps

    return gaps(load_rulebase())
