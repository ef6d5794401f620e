"""Read the web pages and XML sheets that SAP and Maximo save under the name `.xls`."""

import quopri
import re
from html.parser import HTMLParser

from .cells import Row, SheetNumber

_MAX_SPAN = 1000


def is_markup(text: str) -> bool:
    """Whether the text is an HTML, MHTML or Excel 2003 XML table."""
    return bool(
        re.match(r"\s{0,200}(<(\?xml|!doctype|html|table|meta|head|body|style)|mime-version:)", text, re.I)
    )


def markup_rows(text: str) -> list[Row]:
    """The rows of every table on the page, numbered in order."""
    if re.search("content-transfer-encoding: *quoted-printable", text[:4000], re.I):
        text = quopri.decodestring(text.encode()).decode("utf-8", "replace")
    parser = _TableParser()
    parser.feed(text)
    parser.end_cell()
    return parser.rows


class _TableParser(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.rows: list[Row] = []
        self._pieces: list[str] | None = None
        self._is_number = False
        self._span = 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        counts = {
            name: min(int(value[:9]), _MAX_SPAN) for name, value in attrs if value and value.isdecimal()
        }
        if tag in ("tr", "row"):
            self.end_cell()
            self.rows.append(Row(len(self.rows) + 1, []))
        elif tag in ("td", "th", "cell") and self.rows:
            self.end_cell()
            cells = self.rows[-1].cells
            cells += [""] * (counts.get("ss:index", 0) - 1 - len(cells))
            self._pieces, self._is_number = [], False
            self._span = counts.get("ss:mergeacross", counts.get("colspan", 1) - 1)
        elif tag == "data":
            self._is_number = ("ss:type", "Number") in attrs
        elif tag in ("br", "p"):
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        if tag in ("td", "th", "cell", "tr", "row", "table"):
            self.end_cell()

    def handle_data(self, data: str) -> None:
        if self._pieces is not None:
            self._pieces.append(data)

    def end_cell(self) -> None:
        if self._pieces is not None:
            text = " ".join("".join(self._pieces).split())
            cells = self.rows[-1].cells
            cells.append(SheetNumber(text) if self._is_number else text)
            cells += [""] * min(self._span, _MAX_SPAN - len(cells))
            self._pieces = None
