"""Every speed target in one run: python benchmarks/speed.py. `--scale 0.1` is a quick look."""

import argparse
import tempfile
from pathlib import Path

import diagnosis_speed
import fleet_speed
import records_speed

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--scale", type=float, default=1.0, help="the share of the full size to run")
    scale = parser.parse_args().scale
    diagnosis_speed.measure(int(20_000 * scale))
    with tempfile.TemporaryDirectory() as scratch:
        records_speed.measure(Path(scratch), scale)
    fleet_speed.measure(int(20_000 * scale))
