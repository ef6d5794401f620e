"""Users' text on screen."""

import textwrap
from collections.abc import Iterable
from pathlib import Path

from textual.content import Content

from ..engine.text import one_line, printable
from ..knowledge.errors import CutwaterError

_DIALOG_COLUMNS = 71


def literal(text: str, style: str = "") -> Content:
    """Text shown as it is: markup and terminal escapes in it are not obeyed."""
    return Content.styled(printable(text), style) if style else Content(printable(text))


def stacked(lines: Iterable[Content]) -> Content:
    """One line under another."""
    return Content("\n").join(lines)


def wrapped(text: str, width: int) -> list[str]:
    """The rows that a text takes at a width."""
    return [row for line in text.split("\n") for row in textwrap.wrap(line, max(width, 1)) or [""]]


def hanging(mark: str, text: str, width: int, style: str = "") -> list[Content]:
    """A text wrapped so that its mark stands alone in the margin."""
    rows = wrapped(printable(text), width - len(mark))
    return [literal((" " * len(mark) if at else mark) + row, style) for at, row in enumerate(rows)]


def reflowed(text: str) -> Content:
    """Indented plain text, wrapped for a dialog so that its indents still show."""
    rows: list[Content] = []
    for line in text.split("\n"):
        words = line.lstrip(" ")
        indent = line.removesuffix(words)
        first, *rest = wrapped(printable(words), _DIALOG_COLUMNS - len(indent) - 2) if indent else [words]
        rows += [literal(indent + first), *(literal(f"{indent}  {row}") for row in rest)]
    return stacked(rows)


def labelled(fields: Iterable[tuple[str, object]]) -> Content:
    """A label and its value to a line, leaving out the blank ones."""
    return stacked(
        literal(f"{label}: ", "bold") + literal(value if isinstance(value, str) else one_line(value))
        for label, value in fields
        if one_line(value)
    )


def explained(error: Exception) -> str:
    """An error as a message. A fault of our own is named as one, so that it gets reported."""
    if isinstance(error, CutwaterError | OSError):
        return str(error)
    return f"Cutwater hit a fault of its own ({type(error).__name__}: {error}). Saved work is safe."


def typed_path(text: str) -> Path:
    """A path as typed or pasted; Windows and drag-and-drop put it in quotes."""
    if not (text := text.strip().strip("\"'")):
        raise CutwaterError("give the file's name")
    return Path(text).expanduser().absolute()
