"""Read a text file however it was saved. Every reader of users' text goes through here."""

import codecs
import re
from pathlib import Path

from .errors import CutwaterError

MEGABYTE = 1024 * 1024
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE_BYTES = 64 * 1024
# Western text has accents here and there; whole words of high bytes mean another alphabet.
_HIGH_BYTE_WORD = re.compile(rb"[\xc0-\xff]{4,}")


def read_bytes(path: Path, max_bytes: int) -> bytes:
    """The file's bytes, or an error if it is missing, unreadable or over `max_bytes`."""
    try:
        with path.open("rb") as file:
            raw = file.read(max_bytes + 1)
    except OSError as error:
        raise CutwaterError(f"cannot read {path}: {error.strerror}") from error
    if len(raw) > max_bytes:
        raise CutwaterError(f"{path} is over the limit of {max_bytes / MEGABYTE:g} MB")
    return raw


def read_text(path: Path, max_bytes: int, encoding: str | None = None) -> str:
    """The file's text, with every line ending as a line feed."""
    return decode(read_bytes(path, max_bytes), str(path), encoding)


def decode(raw: bytes, name: str, encoding: str | None = None) -> str:
    """Decode UTF-8, UTF-16, UTF-32 or a Windows code page; `name` is for messages."""
    encoding = encoding or detect_encoding(raw, name)
    try:
        text = raw.decode(encoding)
    except LookupError as error:
        raise CutwaterError(f"unknown encoding {encoding!r}") from error
    except UnicodeError as error:
        raise CutwaterError(f"{name} is not valid {encoding} text; save it as UTF-8") from error
    # DOS programs end a file with Ctrl-Z, and some exporters pad it with NULs.
    text = text.lstrip("\ufeff").rstrip("\x00\x1a")
    if "\x00" in text:
        raise CutwaterError(f"{name} is not a text file")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def detect_encoding(raw: bytes, name: str) -> str:
    """The encoding that the bytes mark or imply."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if raw.startswith(mark):
            return encoding
    sample = raw[:_SAMPLE_BYTES].rstrip(b"\x00")
    even_nuls, odd_nuls = sample[0::2].count(0), sample[1::2].count(0)
    if max(even_nuls, odd_nuls) > len(sample) // 4:
        return "utf-16-le" if odd_nuls > even_nuls else "utf-16-be"
    try:
        raw.decode("utf-8")
    except UnicodeDecodeError:
        return _code_page(raw, name)
    return "utf-8"


def _code_page(raw: bytes, name: str) -> str:
    if not _HIGH_BYTE_WORD.search(raw):
        return "cp1252"
    from charset_normalizer import from_bytes

    best = from_bytes(raw).best()
    if best is None:
        raise CutwaterError(f"cannot tell how {name} is encoded; save it as UTF-8")
    return best.encoding
