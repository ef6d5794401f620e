"""`--batch`: JSON Lines of `{"id", "text"}` in, one object a line out, in flat memory."""

import io
import json
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from ..knowledge.errors import CutwaterError
from ..knowledge.textfile import MEGABYTE, detect_encoding, mend_strays
from .options import print_json, print_message

MAX_LINE_CHARACTERS = MEGABYTE


def run_batch(path: Path, answer: Callable[[str], dict[str, Any]]) -> None:
    """Print `answer(text)` for each line. A bad line gets an `error` object and the rest still run."""
    bad_lines = 0
    for number, line in enumerate(_lines(path), 1):
        if not line.strip(" \t\n\x00\x1a"):
            continue
        if number == 1 and line.strip("\ufeff \n") == "[":
            raise CutwaterError(
                f"{path} is one JSON array; write one object a line, with no brackets or commas"
            )
        row: dict[str, Any] = {}
        try:
            row = _parse(mend_strays(line))
            if not isinstance(row.get("text"), str):
                raise CutwaterError('it has no "text"')
            print_json({"id": row.get("id", number), **answer(row["text"])})
        except CutwaterError as error:
            bad_lines += 1
            print_json({"id": row.get("id"), "error": f"line {number}: {error}"})
            print_message(f"{path}, line {number}: {error}")
    if bad_lines:
        raise SystemExit(2)


def _parse(line: str) -> dict[str, Any]:
    try:
        row = json.loads(line.lstrip("\ufeff"), parse_constant=str)
    except (ValueError, RecursionError) as error:
        raise CutwaterError("it is not JSON") from error
    if not isinstance(row, dict):
        raise CutwaterError('expected an object such as {"id": "1", "text": "..."}')
    return {key.lower(): value for key, value in row.items()}


def _lines(path: Path) -> Iterator[str]:
    try:
        with io.BufferedReader(io.FileIO(path), MEGABYTE) as file:
            # The start is cut at a line end so that no character is split.
            start = file.peek()
            encoding = detect_encoding(start.rpartition(b"\n")[0] or start, str(path))
            text = io.TextIOWrapper(file, encoding, "surrogateescape")
            while line := text.readline(MAX_LINE_CHARACTERS):
                if len(line) == MAX_LINE_CHARACTERS:
                    raise CutwaterError(f"{path} has a line over the limit of 1 MB")
                yield line
    except OSError as error:
        raise CutwaterError(f"cannot read {path}: {error.strerror}") from error
    except UnicodeError as error:
        raise CutwaterError(f"{path} mixes encodings; save it as UTF-8") from error
