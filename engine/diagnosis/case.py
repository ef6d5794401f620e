"""What the user has told us about one failure. Stored as JSON, so fields are only ever added."""

from typing import Literal

from pydantic import BaseModel

Stage = Literal["running", "stopped", "bench", "lab"]


class Entry(BaseModel):
    """One thing said.

    - `note`: free `text`, as typed.
    - `correction`: free `text` that outranks the notes. With `meant`, it rewords the note `target` instead.
    - `register`: free `text` that the pump's file supplied; anything the user says outranks it.
    - `answer`: `values` maps finding ids to yes, no or don't know (None) for the question `target`.
    - `reading`: `text` is the figure typed for the reading `target`; empty means don't know.

    The last answer or reading for an id outranks earlier ones and every note.
    """

    kind: Literal["note", "correction", "register", "answer", "reading"]
    text: str = ""
    target: str = ""
    values: dict[str, bool | None] = {}
    meant: str = ""
    passed_over: list[str] = []
    """The options of a choice that were offered and not picked."""
    units: Literal["us", "si"] | None = None
    """The units in force when it was typed, so that a later change cannot alter a bare number."""


class Case(BaseModel):
    """All the input to a diagnosis."""

    entries: list[Entry] = []
    pump: str | None = None
    stage: Stage | None = None
    """Where the pump is now, which decides what can be checked; None when not said."""
    history: dict[str, int] = {}
    """Confirmed failures of this pump, counted by cause code."""
    curve: dict[str, list[float]] | None = None
    """The maker's curve in SI: `flow`, `head`, and any of `efficiency`, `power` and `npshr`."""

    @property
    def notes(self) -> list[str]:
        """The user's notes and corrections, as typed."""
        return [entry.text for entry in self.entries if entry.kind in ("note", "correction")]

    @property
    def notes_as_meant(self) -> list[str]:
        """The notes, each as its corrections have reworded it."""
        notes: list[str] = []
        for entry in self.entries:
            if entry.kind == "note":
                notes.append(entry.text)
            elif entry.meant and entry.target in notes:
                notes[len(notes) - 1 - notes[::-1].index(entry.target)] = entry.meant
        return notes
