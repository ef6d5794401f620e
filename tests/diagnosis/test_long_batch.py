"""A batch long enough to be spread over several processes."""

import json
import subprocess
import sys

import pytest

from cutwater.cli import batch

NOTES = ["oil is milky", "rattles like gravel", "o-ring is swollen", "disch was 64 psi now 16"]
# The way that Windows and macOS start a worker.
SPAWNING = """
import multiprocessing, sys
from cutwater.cli import batch, main
multiprocessing.set_start_method("spawn")
batch.LINES_BEFORE_WORKERS = 2
sys.exit(main.main(sys.argv[1:]))
"""


@pytest.fixture
def notes(tmp_path):
    lines = [json.dumps({"id": number, "text": NOTES[number % 4]}) for number in range(140)]
    lines[70] = "not json"
    path = tmp_path / "notes.jsonl"
    path.write_text("\n".join(lines) + "\n", "utf-8")
    return path


def test_workers_give_the_same_lines_in_the_same_order(cutwater, notes, monkeypatch):
    alone = cutwater("diagnose", "--batch", notes)
    assert len(alone.out.splitlines()) == 140
    assert (alone.status, "line 71" in alone.err) == (2, True)
    monkeypatch.setattr(batch, "LINES_BEFORE_WORKERS", 2)
    assert cutwater("diagnose", "--batch", notes) == alone


def test_spawned_workers_keep_the_units(cutwater, notes):
    arguments = ["--units", "si", "diagnose", "--batch", str(notes)]
    spawned = subprocess.run([sys.executable, "-c", SPAWNING, *arguments], capture_output=True, text=True)
    assert spawned.stdout == cutwater(*arguments).out


def test_every_line_before_an_unreadable_one_is_answered(cutwater, notes, monkeypatch):
    monkeypatch.setattr(batch, "LINES_BEFORE_WORKERS", 2)
    with notes.open("a", encoding="utf-8") as file:
        file.write("x" * batch.MAX_LINE_CHARACTERS)
    run = cutwater("diagnose", "--batch", notes)
    assert len(run.out.splitlines()) == 140
    assert (run.status, "over the limit" in run.err) == (2, True)
