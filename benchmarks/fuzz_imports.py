"""Import damaged copies of the sample files, looking for a traceback, a hang or a doubled record.

Run `python benchmarks/fuzz_imports.py --runs 2000`. It prints the seed of each failure.
"""

import argparse
import faulthandler
import random
import tempfile
import traceback
from pathlib import Path

from cutwater.engine.records.export import export_file
from cutwater.engine.records.importing import import_file
from cutwater.engine.records.plant import open_plant
from cutwater.knowledge.errors import CutwaterError

EXAMPLES = Path(__file__).parents[1] / "examples"
KINDS = ("orders", "pumps", "readings")
SCRAPS = [
    *"\",;\t\n\r\0 -.:/()='$€²٣",
    "",
    "1e999",
    "9" * 30,
    "Total",
    "31/12/99",
    "25:61",
    "\x1b[2J",
    "Date",
    "Cost",
]
HANG_SECONDS = 60


def damaged(content: bytes, chance: random.Random) -> bytes:
    """The file with a few stretches overwritten by scraps, or by other parts of itself."""
    for _ in range(chance.randint(1, 12)):
        at, source = chance.randrange(len(content)), chance.randrange(len(content))
        scrap = chance.choice(SCRAPS).encode() if chance.random() < 0.8 else content[source : source + 60]
        content = content[:at] + scrap + content[at + chance.choice((0, 1, 5)) :]
    return content


def try_seed(seed: int, folder: Path) -> None:
    """Import one damaged file twice, then export what went in."""
    chance = random.Random(seed)
    kind, path = chance.choice(KINDS), folder / "damaged.csv"
    sample = folder / f"{kind}.xlsx" if seed % 10 == 0 else EXAMPLES / f"{kind}.csv"
    path.write_bytes(damaged(sample.read_bytes(), chance))
    with open_plant(folder / "in-memory.db", create=False) as plant:
        try:
            import_file(plant, kind, path)
        except CutwaterError:
            return
        again = import_file(plant, kind, path)
        assert (again.added, again.updated) == (0, 0), "the second import changed something"
        export_file(plant, kind, folder / "out", chance.choice(("json", "csv", "xlsx")))


def fuzz(runs: int, folder: Path) -> int:
    """The number of seeds that failed."""
    with open_plant(folder / "samples.db") as plant:
        for kind in KINDS:
            import_file(plant, kind, EXAMPLES / f"{kind}.csv")
            export_file(plant, kind, folder / f"{kind}.xlsx", "xlsx")
    failures = 0
    for seed in range(runs):
        faulthandler.dump_traceback_later(HANG_SECONDS, exit=True)
        try:
            try_seed(seed, folder)
        except Exception:
            failures += 1
            print(f"seed {seed}\n{traceback.format_exc(-2)}")
    faulthandler.cancel_dump_traceback_later()
    print(f"{runs:,} damaged files, {failures} failures")
    return failures


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=2000)
    with tempfile.TemporaryDirectory() as scratch:
        raise SystemExit(bool(fuzz(parser.parse_args().runs, Path(scratch))))
