"""Time the fleet report on an invented plant, and on a tenth of it.

python benchmarks/fleet_speed.py [--pumps 20000] [--formats html,pdf,xlsx,json]
"""

import argparse
import datetime
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from cutwater.engine.records.coding import mode_names, part_names
from cutwater.engine.records.plant import open_plant

ORDERS_A_PUMP = 25
MOST_SECONDS, MOST_MEGABYTES, MOST_RATIO = 15, 1024, 12
# The child reports its own peak memory, where the system can tell it.
_CHILD = """
import sys
from cutwater.cli.main import main
status = main(sys.argv[1:])
try:
    import resource
    print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))
except ImportError:
    print("nan")
sys.exit(status)
"""


def build_plant(path: Path, pumps: int) -> None:
    """Ten years of orders in date order, as an export has them; seven in ten are failures."""
    chance, modes, parts = random.Random(1), list(mode_names()), list(part_names())
    first, count = datetime.date(2014, 1, 1), pumps * ORDERS_A_PUMP
    orders = (
        (
            chance.randint(1, pumps),
            (first + datetime.timedelta(3650 * number // count)).isoformat(),
            chance.random() < 0.7,
            chance.choice(modes),
            parts[min(int(chance.expovariate(0.3)), len(parts) - 1)],
            chance.random() < 0.6,
            chance.randint(100, 9000),
            chance.randint(1, 48),
        )
        for number in range(count)
    )
    with open_plant(path) as plant, plant.writing():
        plant.connection.executemany(
            "INSERT INTO pumps (tag, tag_key, area, service) VALUES (?, ?, ?, 'Invented service')",
            ((f"P-{number}", f"p-{number}", f"Area {number % 40}") for number in range(pumps)),
        )
        plant.connection.executemany(
            "INSERT INTO events (kind, text, pump_id, date, failure, mode, part, replaced, cost, downtime)"
            " VALUES ('order', 'Seal leaking, replaced the seal', ?, ?, ?, ?, ?, ?, ?, ?)",
            orders,
        )


def time_report(plant: Path, output: Path) -> tuple[float, float]:
    """Seconds and peak megabytes of one cold `cutwater report fleet`."""
    command = [sys.executable, "-c", _CHILD, "--db", str(plant), "report", "fleet", "-o", str(output)]
    started = time.perf_counter()
    finished = subprocess.run(command, capture_output=True, text=True, check=True)
    return time.perf_counter() - started, float(finished.stdout)


def measure(pumps: int = 20_000, formats: str = "html,pdf,xlsx,json") -> bool:
    """Print the figures, and return whether all met their targets."""
    met = True
    with tempfile.TemporaryDirectory() as scratch:
        small, large = Path(scratch) / "small.db", Path(scratch) / "large.db"
        build_plant(small, pumps // 10)
        build_plant(large, pumps)
        print(f"Fleet report, {pumps:,} pumps and {pumps * ORDERS_A_PUMP:,} orders")
        print(f"  target {MOST_SECONDS} s, {MOST_MEGABYTES} MB, {MOST_RATIO} times a tenth of that")
        for extension in formats.split(","):
            output = Path(scratch) / f"fleet.{extension}"
            (tenth, _), (seconds, megabytes) = time_report(small, output), time_report(large, output)
            missed = seconds > MOST_SECONDS or megabytes > MOST_MEGABYTES or seconds > MOST_RATIO * tenth
            verdict = "MISSED" if missed else "met"
            print(
                f"  {extension:<5}{seconds:6.1f} s{megabytes:6.0f} MB{seconds / tenth:6.1f} times  {verdict}"
            )
            met &= not missed
    return met


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description="Time the fleet report.")
    parser.add_argument("--pumps", type=int, default=20_000)
    parser.add_argument("--formats", default="html,pdf,xlsx,json")
    sys.exit(not measure(**vars(parser.parse_args())))
