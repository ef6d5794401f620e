"""Read a text file however it was saved. Every reader of users' text goes through here."""

import codecs
import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import filterfalse, islice
from pathlib import Path

from .codepages import WESTERN, is_western, likely_code_pages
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
_SAMPLE_PIECES = 400
_LONGEST_WORD = 200
# No East Asian code page has a second byte below "@", so cutting at one splits no character.
_PIECE = re.compile(rb"[\x80-\xff][@-\xff]*")
_PIECE_START = re.compile(rb"[0-9]?[@-\x7f]*\Z")
_CONTROL_BYTE = re.compile(rb"[\x01-\x08\x0e-\x19]")
_STRAY = re.compile(r"[\udc80-\udcff]")
_STRAY_WORD = re.compile(r"(?<!\w)\w*+[\udc80-\udcff][\w\udc80-\udcff]*")
# What is left when an export cuts a field in the middle of a character.
_CUT_CHARACTER = re.compile(r"[\udcc2\udcc3\udce2](?![A-Za-z])")
_WESTERN_RANGE = re.compile(r"[\x00-\u017f\u2000-\u22ff\ufeff]*")


class UnclearEncoding(CutwaterError):
    """The bytes do not say which code page they are in."""


class StrayByte(CutwaterError):
    """A byte in UTF-8 text that stands for no clear character."""

    def __init__(self, word: re.Match[str]) -> None:
        shown = _STRAY.sub("?", word[0][:40])
        super().__init__(f"{shown!r} holds a byte that is not UTF-8; retype it, and save the file as UTF-8")
        self.position = word.start()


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
        text = _utf8(raw, name) if codecs.lookup(encoding).name.startswith("utf-8") else raw.decode(encoding)
    except LookupError as error:
        raise CutwaterError(f"unknown encoding {encoding!r}") from error
    except UnicodeError as error:
        before = raw[: getattr(error, "start", 0)].decode("latin-1")
        raise UnclearEncoding(
            f"{name}, line {_line_after(before)}: this is not {encoding} text; save the file as UTF-8"
        ) from error
    # DOS programs end a file with Ctrl-Z, and some exporters pad it or its fields with NULs.
    text = text.lstrip("\ufeff").replace("\x00", "").rstrip("\x1a")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def detect_encoding(raw: bytes, name: str) -> str:
    """The encoding that the bytes mark or imply."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if raw.startswith(mark):
            return encoding
    sample = raw[:_SAMPLE_BYTES].rstrip(b"\x00")
    # In UTF-16, every other byte of Latin, Greek, Cyrillic, Hebrew or Arabic text is below 7.
    even, odd = (sum(map(sample[start::2].count, range(7))) for start in (0, 1))
    if max(even, odd) > max(len(sample) // 4, 4 * min(even, odd)):
        return "utf-16-le" if odd > even else "utf-16-be"
    if b"\x00" in sample and _CONTROL_BYTE.search(sample):
        raise CutwaterError(f"{name} is not a text file")
    return "utf-8" if _is_utf8(raw) else _unmarked_encoding(raw, name)


def _unmarked_encoding(raw: bytes, name: str) -> str:
    """UTF-8 with stray bytes, or a code page."""
    found = islice(_pieces(raw), 100 * _SAMPLE_PIECES)
    pieces = list(dict.fromkeys(found))[:_SAMPLE_PIECES]
    as_utf8 = b" ".join(pieces).decode("utf-8", "surrogateescape")
    sound = re.sub(r"[\x00-\x7f\udc80-\udcff]", "", as_utf8)
    strays = len(_STRAY.findall(as_utf8))
    if len(sound) > 2 * strays:
        return "utf-8"
    # In joined files some words are UTF-8, and the rest Western. A lone rare character may be chance.
    whole = b" ".join(filter(_is_utf8, pieces)).decode()
    rest = b" ".join(filterfalse(_is_utf8, pieces)).decode(WESTERN, "replace")
    if whole and (len(sound) > 1 or _WESTERN_RANGE.fullmatch(whole)) and is_western(rest):
        return "utf-8"
    code_pages, trusted = likely_code_pages(pieces)
    if trusted:
        return code_pages[0]
    piece = next((piece for piece in pieces if not is_western(piece.decode(WESTERN, "replace"))), pieces[0])
    line = _line_after(raw[: raw.find(piece)].decode("latin-1"))
    readings = " or ".join(f"{piece.decode(page, 'replace')[:20]!r} in {page}" for page in code_pages[:3])
    raise UnclearEncoding(
        f"{name} is not UTF-8, and its encoding cannot be told from line {line}"
        f"{readings and f', which may hold {readings}'}; save it as UTF-8"
    )


def _pieces(raw: bytes) -> Iterator[bytes]:
    """Each word that holds a byte outside ASCII."""
    for match in _PIECE.finditer(raw):
        [start, *_] = _PIECE_START.findall(raw[max(match.start() - 20, 0) : match.start()])
        yield start + match[0][:_LONGEST_WORD]


def _utf8(raw: bytes, name: str) -> str:
    try:
        return raw.decode("utf-8")
    except UnicodeDecodeError:
        text = raw.decode("utf-8", "surrogateescape")
    try:
        return mend_strays(text)
    except StrayByte as stray:
        raise CutwaterError(f"{name}, line {_line_after(text[: stray.position])}: {stray}") from stray


def mend_strays(text: str) -> str:
    """Finish UTF-8 that was decoded with `surrogateescape`.

    A sign or an accent pasted in from a Western code page is read as such. Any other stray is refused.
    """

    def mend(word: re.Match[str]) -> str:
        if len(word[0]) <= _LONGEST_WORD and (mended := _mended(word[0])):
            return mended
        raise StrayByte(word)

    return _STRAY_WORD.sub(mend, text)


@lru_cache(4096)
def _mended(word: str) -> str:
    mended = _STRAY.sub(lambda stray: bytes([ord(stray[0]) & 0xFF]).decode(WESTERN, "replace"), word)
    return mended if is_western(mended) and not _CUT_CHARACTER.search(word) else ""


def _is_utf8(raw: bytes) -> bool:
    try:
        raw.decode("utf-8")
    except UnicodeDecodeError:
        return False
    return True


def _line_after(text: str) -> int:
    return 1 + max(text.count("\n"), text.count("\r"))
