"""`cutwater failure-mode`."""

from pathlib import Path
from typing import Any

import click

from ..engine.records.coding import code_order, mode_names, part_names
from ..knowledge.errors import CutwaterError
from .batch import run_batch
from .options import json_option, print_json, print_text


@click.command("failure-mode")
@click.argument("text", nargs=-1)
@click.option("--batch", type=click.Path(path_type=Path), help='A JSON Lines file of {"id", "text"}.')
@json_option
def failure_mode(text: tuple[str, ...], batch: Path | None, as_json: bool) -> None:
    """Give the ISO 14224 failure mode and the part in a work order's text.

    Example: cutwater failure-mode "mech seal leaking"
    """
    words = " ".join(text).strip()
    if bool(words) == bool(batch):
        raise CutwaterError("give either a work order's text or --batch FILE")
    if batch:
        run_batch(batch, _answer)
    elif as_json:
        print_json(_answer(words))
    else:
        answer = _answer(words)
        print_text(f"Mode: {answer['mode']} ({answer['name']})")
        print_text(f"Part: {part_names().get(answer['part'], 'none named')}")
        print_text(f"Counts as: {'a failure' if answer['failure'] else 'not a failure'}")


def _answer(text: str) -> dict[str, Any]:
    coding = code_order(text)
    return coding._asdict() | {"name": mode_names()[coding.mode]}
