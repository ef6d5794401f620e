"""Feed scrambled text to the unit parser, note reader and assistant, looking for a traceback or a hang.

Run `python benchmarks/fuzz_text.py --runs 2000`. It prints the seed and text of each failure, and
`--first SEED --runs 1` repeats one.
"""

import argparse
import faulthandler
import math
import random
import sys
import tempfile
import traceback
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path

from cutwater.engine import diagnose
from cutwater.engine.assistant.chat import Assistant
from cutwater.engine.units import find_quantities, kinds, parse_quantity
from cutwater.engine.units.table import table
from cutwater.knowledge.articles_schema import library
from cutwater.knowledge.errors import CutwaterError
from cutwater.knowledge.rulebase import load_rulebase

NUMBERS = [
    "0",
    "1",
    "-5",
    "12",
    "60",
    "180",
    "1750",
    "3,550",
    "0,5",
    ".004",
    "1-3/8",
    "1⅜",
    "0/2",
    "1/0",
    "40-60",
    "1e99",
    "1e-99",
    "-460",
    "5'6\"",
    "٣",
    "²",
    "nan",
]
SCRAPS = [*"\",;\t\n\r\0-.:/()[]{}='%°?\u202e\u0301İß🔧", "9" * 30, "\x1b[2J", "P-101", "31/12/99"]
JOINERS = [
    "no",
    "not",
    "but",
    "and",
    "or",
    "was",
    "now",
    "it",
    "from",
    "to",
    "at",
    "of",
    "never",
    "except",
    "up to",
    "what",
    "how much",
]
MEASURED = [
    "suction",
    "discharge",
    "flow",
    "head",
    "npsha",
    "npshr",
    "bearing temp",
    "water",
    "amps",
    "speed",
    "vibration",
    "runout",
    "sg",
    "bep",
    "wear ring clearance",
    "altitude",
    "seal lasted",
    "impeller",
    "viton in",
    "mtbf",
]
HANG_SECONDS = 60


@cache
def spellings() -> list[str]:
    """Every way of writing a unit."""
    return [spelling for unit in table().units.values() for spelling in (unit.symbol, *unit.spellings)]


@cache
def phrases() -> list[str]:
    """Findings and questions, so that the text gets past the first stage of reading."""
    asks = [article.asks[0] for article in library().articles.values()]
    return asks + [finding.label for finding in load_rulebase().findings.values()]


def damaged(text: str, chance: random.Random) -> str:
    """The text with a few characters overwritten by scraps, or a stretch of it repeated."""
    for _ in range(chance.choice((0, 0, 1, 4))):
        at = chance.randrange(len(text) + 1)
        scrap = (
            chance.choice(SCRAPS) if chance.random() < 0.8 else text[at : at + 4] * chance.choice((2, 200))
        )
        text = text[:at] + scrap + text[at + chance.choice((0, 1, 3)) :]
    return text


def quantity(chance: random.Random) -> str:
    """A number and a unit, usually a common one."""
    unit = chance.choice(chance.choice((spellings(), ["psi", "ft", "gpm", "F", "rpm", "in", "%", ""])))
    return chance.choice(NUMBERS) + chance.choice(("", " ")) + unit + chance.choice(("", "", "", "g", " vac"))


def note(chance: random.Random) -> str:
    """Findings, readings and joining words in no order."""
    pieces = [
        chance.choice(
            (
                chance.choice(phrases()),
                chance.choice(JOINERS),
                f"{chance.choice(MEASURED)} {quantity(chance)}",
            )
        )
        + chance.choice(("", "", ",", "."))
        for _ in range(chance.choice((1, 2, 3, 6, 20)))
    ]
    return " ".join(pieces)


def read_units(text: str) -> None:
    """Read the text as every kind of quantity, whole and as a sentence."""
    for kind in kinds():
        with suppress(CutwaterError):
            assert math.isfinite(parse_quantity(text, kind).value), f"not a finite {kind}"
    for hit in find_quantities(text):
        for kind in hit.kinds:
            with suppress(CutwaterError):
                assert math.isfinite(hit.to(kind).value), f"not a finite {kind}"


def fuzz(seeds: range, folder: Path) -> int:
    """The number of texts that failed. A hang ends the run with a stack dump."""
    failures = 0
    for seed in seeds:
        print(f"seed {seed}", end="\r", file=sys.stderr)
        chance = random.Random(seed)
        assistant = Assistant(db=folder / "none.db")
        trials: list[tuple[Callable[[str], object], str]] = [
            (read_units, quantity(chance)),
            (diagnose, note(chance)),
            (assistant.reply, note(chance)),
            (assistant.reply, quantity(chance)),
        ]
        for read, sound in trials:
            text = damaged(sound, chance)
            faulthandler.dump_traceback_later(HANG_SECONDS, exit=True)
            try:
                with suppress(CutwaterError):
                    read(text)
            except Exception:
                failures += 1
                print(f"seed {seed}: {text[:300]!r}\n{traceback.format_exc(-2)}")
    faulthandler.cancel_dump_traceback_later()
    print(f"{len(seeds):,} seeds, {failures} failures")
    return failures


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=2000)
    parser.add_argument("--first", type=int, default=0, help="the first seed")
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        raise SystemExit(bool(fuzz(range(given.first, given.first + given.runs), Path(scratch))))
