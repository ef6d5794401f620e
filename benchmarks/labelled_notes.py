"""Read the labelled notes that the accuracy benchmark scores and the cues are fitted to."""

import csv
import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any, NamedTuple

NOTES = Path(__file__).parent / "notes"


class LabelledNote(NamedTuple):
    """A note with its true cause codes; none for a healthy or vague one."""

    text: str
    causes: list[str]
    also_fair: list[str]
    kind: str


def read_rows(path: Path) -> list[dict[str, Any]]:
    """The rows of a TSV or JSON Lines file."""
    with path.open(encoding="utf-8", newline="") as file:
        if path.suffix == ".tsv":
            return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
        return [json.loads(line) for line in file]


def read_notes(paths: Iterable[Path]) -> list[LabelledNote]:
    """The notes in TSV files (causes, kind, text), JSON Lines files, or folders of them.

    In a TSV file the first code is the true one, and any others are fair readings of the note.
    """
    notes = []
    for path in paths:
        if path.is_dir():
            notes += read_notes(sorted(each for each in path.iterdir() if each.suffix in (".tsv", ".jsonl")))
        elif path.suffix == ".tsv":
            for row in read_rows(path):
                codes = [code for code in row["causes"].split() if code != "none"]
                notes.append(LabelledNote(row["text"], codes[:1], codes[1:], row["kind"]))
        else:
            notes += [
                LabelledNote(row["text"], row["causes"], row.get("also_fair", []), path.stem)
                for row in read_rows(path)
            ]
    return notes
