"""Time a cold diagnosis, an answer in the interview, and a batch: python benchmarks/diagnosis_speed.py"""

import argparse
import itertools
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from interviews import answer, draw_findings
from labelled_notes import NOTES, read_notes

from cutwater.engine.diagnosis.interview import Interview
from cutwater.engine.diagnosis.matcher import matcher_name
from cutwater.knowledge.rulebase import load_rulebase

COMMAND = [sys.executable, "-m", "cutwater.cli"]
NOTE = "rattles like gravel. water at 190 F, suction gauge 9 inHg vacuum, NPSHr 12 ft, brg at 185 F"
IMPORTS = "import numpy, pydantic, jinja2, sqlite_utils, textual.app"
# Runs a batch and reports the peak memory of its largest process in megabytes, where the system keeps one.
BATCH = """
import sys
from cutwater.cli.main import main
main(["diagnose", "--batch", sys.argv[1], "--json"])
try:
    import resource
    peak = max(resource.getrusage(who).ru_maxrss for who in (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN))
    print(peak / (2**20 if sys.platform == "darwin" else 2**10), file=sys.stderr)
except ImportError:
    print("nan", file=sys.stderr)
"""


def run(command: list[str], **environment: str) -> tuple[float, str]:
    """The seconds that a command takes, and its stderr."""
    start = time.perf_counter()
    done = subprocess.run(
        command,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        text=True,
        check=True,
        # An installed package has its bytecode, as the imports that it is measured against do.
        env=os.environ | {"PYTHONDONTWRITEBYTECODE": ""} | environment,
    )
    return time.perf_counter() - start, done.stderr


def cold_start() -> None:
    """A new process each time, turn about with the imports that it is measured against."""
    with tempfile.TemporaryDirectory() as cache:
        first = run([*COMMAND, "diagnose", NOTE], CUTWATER_CACHE=cache)[0]
        pairs = [
            (
                run([*COMMAND, "diagnose", NOTE], CUTWATER_CACHE=cache)[0],
                run([sys.executable, "-c", IMPORTS])[0],
            )
            for _ in range(9)
        ]
    ours, theirs = map(statistics.median, zip(*pairs, strict=True))
    print(f"Cold diagnose: {ours:.2f} s, {ours / theirs:.2f} times the imports (target 2)")
    print(f"  the very first run, which compiles the knowledge: {first:.1f} s")


def answers() -> None:
    """Simulated interviews that open with a note, on each matcher that runs here."""
    base, openings = load_rulebase(), read_notes([NOTES / "practice"])[::250]
    for matcher in dict.fromkeys([matcher_name(), "plain"]):
        os.environ["CUTWATER_MATCHER"] = matcher
        random, times = np.random.default_rng(1), []
        for note in openings:
            interview, true = Interview(), draw_findings(int(random.integers(len(base.causes))), base, random)
            interview.tell(note.text)
            while interview.question and len(interview.case.entries) < 15:
                start = time.perf_counter()
                answer(interview, interview.question, true, random)
                times.append(time.perf_counter() - start)
        slow = 1000 * np.percentile(times, 95)
        print(f"An answer, {matcher} matcher: {slow:.0f} ms at the 95th percentile (target 50)")
    del os.environ["CUTWATER_MATCHER"]


def batch(count: int) -> None:
    """A whole command, start-up included. No two notes are alike."""
    texts = [note.text for note in read_notes([NOTES / "practice"])]
    np.random.default_rng(1).shuffle(texts)
    with tempfile.TemporaryDirectory() as folder:
        for size in (count // 10, count):
            path = Path(folder) / "notes.jsonl"
            notes = zip(range(size), itertools.cycle(texts))
            path.write_text(
                "".join(json.dumps({"id": n, "text": f"{text} WO{n}"}) + "\n" for n, text in notes), "utf-8"
            )
            seconds, megabytes = run([sys.executable, "-c", BATCH, str(path)])
            rate = size / seconds
            print(f"Batch of {size:,}: {rate:.0f} notes a second (target 100), {float(megabytes):.0f} MB")


def measure(notes: int = 20_000) -> None:
    """Print all three."""
    cold_start()
    answers()
    batch(notes)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--notes", type=int, default=20_000)
    measure(parser.parse_args().notes)
