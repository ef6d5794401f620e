"""Users' text on screen."""

from textual.content import Content

from ..engine.text import printable


def literal(text: str, style: str = "") -> Content:
    """Text shown as it is: markup and terminal escapes in it are not obeyed."""
    return Content.styled(printable(text), style) if style else Content(printable(text))
