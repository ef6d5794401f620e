"""Score the safety stops on held-out notes: python benchmarks/stops.py"""

import json
from collections import Counter

from labelled_notes import NOTES

from cutwater.engine.diagnosis.api import diagnose


def main() -> None:
    """Print how many dangerous and harmless notes raise a stop, and how many of those stops are general."""
    raised: dict[bool, Counter[str]] = {True: Counter(), False: Counter()}
    for line in (NOTES / "held-out-hazards.jsonl").read_text("utf-8").splitlines():
        note = json.loads(line)
        stops = [stop.id for stop in diagnose(note["text"]).stops]
        raised[note["stop"]].update(notes=1, stops=bool(stops), general=stops == ["stop-possible-danger"])
    for dangerous, count in raised.items():
        kind = "dangerous" if dangerous else "harmless"
        print(f"{count['stops']} of {count['notes']} {kind} notes stop, {count['general']} by wording alone")


if __name__ == "__main__":
    main()
