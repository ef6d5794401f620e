"""Score the ranking on labelled notes: python benchmarks/accuracy.py FILE_OR_FOLDER... [--misses 20]."""

import argparse
from collections import Counter, defaultdict
from pathlib import Path

from labelled_notes import LabelledNote, read_notes

from cutwater.engine.diagnosis.api import diagnose
from cutwater.engine.diagnosis.result import Diagnosis
from cutwater.knowledge.rulebase import load_rulebase


def tally(note: LabelledNote, diagnosis: Diagnosis) -> Counter[str]:
    """What one note adds to the score."""
    if not note.causes:
        return Counter(no_cause=1, false_alarms=int(diagnosis.conclusive))
    ranked = [cause.code for cause in diagnosis.causes]
    fair = not {*note.causes, *note.also_fair}.isdisjoint(ranked[:1])
    return Counter(
        notes=1,
        top1=int(not set(note.causes).isdisjoint(ranked[:1])),
        top3=int(not set(note.causes).isdisjoint(ranked[:3])),
        conclusive=int(diagnosis.conclusive),
        wrong=int(diagnosis.conclusive and not fair),
    )


def show_miss(note: LabelledNote, diagnosis: Diagnosis) -> None:
    """The note, what was ranked, and what was read."""
    ranked = ", ".join(f"{cause.code} {cause.probability:.2f}" for cause in diagnosis.causes[:3])
    seen = [each.id + "?" * (each.origin == "near") for each in diagnosis.findings if each.present]
    objections = [
        each.finding for cause in diagnosis.causes if cause.code in note.causes for each in cause.against
    ]
    print(
        f"{' '.join(note.causes) or 'none'} -> {ranked}{' CONCLUSIVE' * diagnosis.conclusive}\n  {note.text}"
    )
    print(f"  read: {' '.join(seen)}" + (f" | against: {' '.join(objections)}" if objections else ""))


def main() -> None:
    """Print a line of figures for each kind of note, or for each code."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="+", type=Path)
    parser.add_argument("--codes", nargs="*", help="only notes with these true codes")
    parser.add_argument("--misses", type=int, default=0, help="show this many misses")
    parser.add_argument("--wrong", action="store_true", help="show only misses that were conclusive")
    parser.add_argument("--by-code", action="store_true")
    parser.add_argument("--no-cues", action="store_true", help="rank by findings alone")
    options = parser.parse_args()
    if options.no_cues:
        load_rulebase().scales["ranking"]["cue_weight"] = 0
    totals: dict[str, Counter[str]] = defaultdict(Counter)
    for note in read_notes(options.paths):
        if options.codes and set(options.codes).isdisjoint(note.causes):
            continue
        diagnosis = diagnose(note.text)
        score = tally(note, diagnosis)
        totals[" ".join(note.causes[:1]) or "none" if options.by_code else note.kind].update(score)
        missed = score["false_alarms"] or (
            score["wrong"] if options.wrong else score["notes"] - score["top1"]
        )
        if missed and options.misses:
            options.misses -= 1
            show_miss(note, diagnosis)
    for kind, total in totals.items():
        notes, concluded = max(total["notes"], 1), max(total["conclusive"], 1)
        print(
            f"{kind:22} notes {total['notes']:4}  top1 {total['top1'] / notes:6.1%}"
            f"  top3 {total['top3'] / notes:6.1%}  conclusive {total['conclusive'] / notes:6.1%}"
            f"  wrong when conclusive {total['wrong'] / concluded:6.1%}"
            f"  false alarms {total['false_alarms']} of {total['no_cause']}"
        )


if __name__ == "__main__":
    main()
