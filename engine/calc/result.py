"""What a calculator returns: enough to audit the sum. Stored with cases, so fields are only ever added."""

from typing import Literal

from pydantic import BaseModel


class Figure(BaseModel):
    """One number that went in or came out. `value` is SI; `kind` is a kind of quantity in `engine.units`."""

    name: str
    label: str
    value: float | str
    kind: str = "number"
    assumed: bool = False


class Verdict(BaseModel):
    """A result judged against a limit."""

    status: Literal["pass", "marginal", "fail", "undecided"]
    text: str


class Calculation(BaseModel):
    """One run of a calculator."""

    name: str
    title: str
    formula: str
    inputs: list[Figure]
    results: dict[str, Figure]
    verdict: Verdict | None = None
    assumptions: list[str] = []
    warnings: list[str] = []
    sources: list[str] = []
