"""The one report model. Every report is a `Document`, and every format is a template over it.

All strings here are plain text, never markup; only `Drawing.svg` is placed in a page as it is.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal

from ..engine.units import System


@dataclass
class Block:
    """Part of a section. An empty block is false, and is left out along with its `title`."""

    title: str = field(default="", kw_only=True)


@dataclass
class Paragraph(Block):
    """Running text; `small` is for remarks on method."""

    text: str
    small: bool = False

    def __bool__(self) -> bool:
        return bool(self.text)


@dataclass
class Quote(Block):
    """The user's words, with their line breaks."""

    text: str

    def __bool__(self) -> bool:
        return bool(self.text.strip())


@dataclass
class Callout(Block):
    """A boxed statement. Tones differ in their rules as well as colour, so they survive a photocopy."""

    label: str
    headline: str = ""
    text: str = ""
    tone: Literal["finding", "warning", "note"] = "note"

    def __bool__(self) -> bool:
        return bool(self.headline or self.text)


@dataclass
class Facts(Block):
    """Labelled values, `across` to a line. Blank values are dropped unless they are to be written in."""

    pairs: Sequence[tuple[str, str]]
    across: int = 1
    write_in: bool = False

    def __post_init__(self) -> None:
        self.pairs = [pair for pair in self.pairs if pair[1] or self.write_in]

    def __bool__(self) -> bool:
        return bool(self.pairs)


@dataclass
class Cell:
    """Text with a smaller remark below it."""

    text: str
    note: str = ""
    strong: bool = False


@dataclass
class Tiles(Block):
    """A row of headline figures, each a label and a cell."""

    tiles: Sequence[tuple[str, Cell]]

    def __bool__(self) -> bool:
        return bool(self.tiles)


@dataclass
class Bullets(Block):
    """A list, marked with dots, numbers or boxes to tick."""

    entries: Sequence[str]
    marker: Literal["dot", "number", "box"] = "dot"
    small: bool = False

    def __bool__(self) -> bool:
        return bool(self.entries)


@dataclass
class Column:
    """`share` is the column's width against its neighbours'. An `optional` one goes if it is empty."""

    heading: str
    share: float = 1
    numeric: bool = False
    optional: bool = False


@dataclass
class Table(Block):
    """Rows of cells; `write_in` makes them tall enough for a pen."""

    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell | str]]
    note: str = ""
    write_in: bool = False

    def __post_init__(self) -> None:
        rows = [[Cell(cell) if isinstance(cell, str) else cell for cell in row] for row in self.rows]
        kept = [
            index
            for index, column in enumerate(self.columns)
            if not column.optional or any(row[index].text or row[index].note for row in rows)
        ]
        self.columns = [self.columns[index] for index in kept]
        self.rows = [[row[index] for index in kept] for row in rows]

    def __bool__(self) -> bool:
        return bool(self.rows)


@dataclass
class Drawing(Block):
    """A chart or diagram. `outline` says the same in lines of text, for Markdown; `share` is of the page."""

    svg: str
    caption: str
    outline: str = ""
    share: float = 1

    def __bool__(self) -> bool:
        return bool(self.svg)


@dataclass
class Picture:
    """An image file's bytes. `format` is `jpeg`, `png` or `svg`."""

    content: bytes
    format: str
    caption: str = ""


@dataclass
class Photos(Block):
    """Photographs, two to a line."""

    pictures: Sequence[Picture]

    def __bool__(self) -> bool:
        return bool(self.pictures)


@dataclass
class Section:
    """Blocks under a heading; `keep` holds a short section on one page."""

    title: str
    blocks: Sequence[Block | None]
    keep: bool = False

    def __post_init__(self) -> None:
        self.blocks = [block for block in self.blocks if block]

    def __bool__(self) -> bool:
        return bool(self.blocks)


@dataclass
class Document:
    """A whole report. With `front_page`, the untitled first section has page one to itself."""

    kind: Literal["case", "pump", "fleet", "teardown", "weibull"]
    title: str
    subject: str
    sections: Sequence[Section]
    system: System = "us"
    reference: str = ""
    notice: str = ""
    """Stands on every page, as for invented data."""
    front_page: bool = False

    def __post_init__(self) -> None:
        self.sections = [section for section in self.sections if section]


def distinct(texts: Iterable[str]) -> list[str]:
    """The texts that are not blank, each once, in order."""
    return [text for text in dict.fromkeys(texts) if text]
