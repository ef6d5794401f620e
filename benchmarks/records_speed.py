"""Time importing orders, opening a pump's file and searching, on an invented plant.

Run `python benchmarks/records_speed.py`; `--scale 0.1` is a quick look.
"""

import argparse
import csv
import datetime
import random
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from cutwater.engine.records.actions import list_actions
from cutwater.engine.records.history import case_for_pump
from cutwater.engine.records.plant import open_plant
from cutwater.engine.records.search import search
from cutwater.engine.records.timeline import timeline

PARTS = ("mech seal", "DE brg", "NDE bearing", "coupling", "impeller", "motor", "gland", "suction strainer")
TROUBLES = (
    "leaking",
    "noisy",
    "running hot",
    "u/s",
    "vibrating",
    "worn",
    "blocked",
    "seized",
    "leeking badly",
)
JOBS = ("replace", "C/O", "repair", "inspect", "26W service", "check")
QUERIES = ("seal", "bearing hot", "leak*", '"mech seal" leaking', "P-7 seal", "seized coupling", "nowhere")


def write_orders(path: Path, orders: int, pumps: int) -> None:
    """An SAP-like export in which no two texts are alike, so that nothing is coded from memory."""
    chance = random.Random(1)
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(
            ["Order", "Order Type", "Equipment", "Description", "Bas. start date", "Total act.costs"]
        )
        for number in range(orders):
            words = " ".join(map(chance.choice, (PARTS, TROUBLES, JOBS)))
            day = datetime.date(2015, 1, 1) + datetime.timedelta(chance.randrange(3650))
            kind, tag = chance.choice(("PM01", "PM02")), f"P-{chance.randrange(pumps)}"
            cost = f"{chance.uniform(0, 5000):.2f}"
            writer.writerow(
                [4_000_000 + number, kind, tag, f"{words}, ref {number}", f"{day:%d.%m.%Y}", cost]
            )


def seconds(work: Callable[[], object]) -> float:
    """Wall-clock time of one run."""
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def command_seconds(module: str, *arguments: object) -> float:
    """Time a fresh process."""
    command = [sys.executable, "-m", module, *map(str, arguments)]
    return seconds(lambda: subprocess.run(command, check=True, capture_output=True))


def open_pump_file(path: Path, tag: str) -> None:
    """All that a pump's screen reads, starting from a closed file."""
    with open_plant(path) as plant:
        case_for_pump(plant, tag)
        timeline(plant, tag)
        list_actions(plant, pump=tag)


def open_and_search(path: Path, query: str) -> None:
    """One search, starting from a closed file."""
    with open_plant(path) as plant:
        search(plant, query)


def measure(folder: Path, scale: float = 1.0) -> None:
    """Print each figure beside its target."""
    source, orders = folder / "orders.csv", int(100_000 * scale)
    write_orders(source, orders, int(4000 * scale))
    plain = command_seconds("sqlite_utils", "insert", folder / "plain.db", "orders", source, "--csv")
    for name in ("Import and code", "Import again"):
        ours = command_seconds("cutwater.cli", "--db", folder / "small.db", "import", "orders", source)
        print(f"{name} {orders:,} orders: {ours:.1f} s, {ours / plain:.1f} times sqlite-utils (target 5)")
    fleet, pumps = folder / "fleet.db", int(20_000 * scale)
    write_orders(source, 5 * orders, pumps)
    took = command_seconds("cutwater.cli", "--db", fleet, "import", "orders", source)
    print(f"Import and code {5 * orders:,} orders on {pumps:,} pumps: {took:.1f} s")
    opening = statistics.median(seconds(lambda n=n: open_pump_file(fleet, f"P-{n}")) for n in range(20))
    print(f"Open a pump's file: {1000 * opening:.0f} ms (target 100)")
    slowest = max(
        statistics.median(seconds(lambda query=query: open_and_search(fleet, query)) for _ in range(3))
        for query in QUERIES
    )
    print(f"Slowest of {len(QUERIES)} searches: {1000 * slowest:.0f} ms (target 100)")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--scale", type=float, default=1.0, help="the share of the full size to run")
    with tempfile.TemporaryDirectory() as scratch:
        measure(Path(scratch), parser.parse_args().scale)
