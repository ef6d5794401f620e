"""`--batch`: JSON Lines of `{"id", "text"}` in, one object a line out, in flat memory."""

import io
import json
from collections.abc import Callable, Iterator
from functools import partial
from itertools import chain, islice
from pathlib import Path
from typing import Any

import click

from ..knowledge.errors import CutwaterError
from ..knowledge.textfile import MEGABYTE, detect_encoding, mend_strays
from .options import json_line, print_message

MAX_LINE_CHARACTERS = MEGABYTE
# A shorter file is done before workers would have started.
LINES_BEFORE_WORKERS = 200

Answer = Callable[[str], dict[str, Any]]


def run_batch(path: Path, answer: Answer, slow: bool = False) -> None:
    """Print `answer(text)` for each line. A bad line gets an `error` object and the rest still run.

    A `slow` answer must be picklable, so that a long file can be spread over the processor's cores.
    """
    lines, reply = _numbered_lines(path), partial(_reply, answer)

    def replies() -> Iterator[tuple[str, str]]:
        yield from map(reply, islice(lines, LINES_BEFORE_WORKERS))
        # A pipe is answered line by line, because its writer may be waiting.
        if slow and path.is_file() and (following := next(lines, None)):
            from .workers import map_on_cores

            yield from map_on_cores(reply, chain([following], lines))
        yield from map(reply, lines)

    bad_lines = 0
    for printed, problem in replies():
        click.echo(printed)
        if problem:
            bad_lines += 1
            print_message(f"{path}, {problem}")
    if bad_lines:
        raise SystemExit(2)


def _numbered_lines(path: Path) -> Iterator[tuple[int, str]]:
    for number, line in enumerate(_lines(path), 1):
        if number == 1 and line.strip("\ufeff \n") == "[":
            raise CutwaterError(
                f"{path} is one JSON array; write one object a line, with no brackets or commas"
            )
        if line.strip(" \t\n\x00\x1a"):
            yield number, line


def _reply(answer: Answer, numbered: tuple[int, str]) -> tuple[str, str]:
    """The JSON to print for a line, and what is wrong with the line, if anything."""
    number, line = numbered
    row: dict[str, Any] = {}
    try:
        row = _parse(mend_strays(line))
        if not isinstance(row.get("text"), str):
            raise CutwaterError('it has no "text"')
        return json_line({"id": row.get("id", number), **answer(row["text"])}), ""
    except CutwaterError as error:
        problem = f"line {number}: {error}"
        return json_line({"id": row.get("id"), "error": problem}), problem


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
