"""Small pieces of wording that every front end shares, and users' text made safe to show."""

import re

# Control characters, lone surrogates, and the marks that reverse the direction of text.
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\u202a-\u202e\u2066-\u2069]")


def printable(text: str) -> str:
    r"""Spell out terminal escapes, as in `\x1b[2J`, so that they are shown and not obeyed."""
    return _UNPRINTABLE.sub(lambda match: ascii(match.group())[1:-1], text.replace("\r\n", "\n"))


def sentence(text: str) -> str:
    """The text with a capital first letter, and the rest left alone."""
    return text[:1].upper() + text[1:]


def counted(count: int, noun: str) -> str:
    """As in `1 failure` and `2,400 failures`."""
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def one_line(value: object) -> str:
    """A stored value as a cell or a form shows it."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return f"{value:.12g}"
    return "" if value is None else " ".join(printable(str(value)).split())
