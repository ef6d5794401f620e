"""Users' text on screen."""

from collections.abc import Iterable
from pathlib import Path

from textual.content import Content

from ..engine.text import printable
from ..knowledge.errors import CutwaterError


def literal(text: str, style: str = "") -> Content:
    """Text shown as it is: markup and terminal escapes in it are not obeyed."""
    return Content.styled(printable(text), style) if style else Content(printable(text))


def stacked(lines: Iterable[Content]) -> Content:
    """One line under another."""
    return Content("\n").join(lines)


def one_line(value: object) -> str:
    """A stored value as a cell or a form shows it."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return f"{value:.12g}"
    return "" if value is None else " ".join(printable(str(value)).split())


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
