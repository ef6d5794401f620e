"""Score the safety stops on held-out notes: python benchmarks/stops.py"""

from collections import Counter

from labelled_notes import NOTES, read_rows

from cutwater.engine.diagnosis.api import diagnose


def main() -> None:
    """Print how many dangerous and harmless notes raise a stop, and how many of those stops are general."""
    raised: dict[bool, Counter[str]] = {True: Counter(), False: Counter()}
    for note in read_rows(NOTES / "held-out-hazards.jsonl"):
        stops = [stop.id for stop in diagnose(note["text"]).stops]
        raised[note["stop"]].update(notes=1, stops=bool(stops), general=stops == ["stop-possible-danger"])
    for dangerous, count in raised.items():
        kind = "dangerous" if dangerous else "harmless"
        print(f"{count['stops']} of {count['notes']} {kind} notes stop, {count['general']} by wording alone")


if __name__ == "__main__":
    main()
