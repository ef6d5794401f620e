"""A net under the safety rules: wording that sounds dangerous, though no hazard was understood."""

import math
import textwrap

from ...knowledge.diagnosis_schema import DangerCues
from ...knowledge.rulebase import RuleBase
from ..language.reader import read_note
from ..units import System
from .case import Case
from .chaining import Firing
from .facts import Facts, Known
from .questions import ask
from .result import Question

QUOTE_CHARACTERS = 120


def suspect_danger(case: Case, facts: Facts, base: RuleBase, system: System) -> list[Firing]:
    """Add the finding for each set of danger cues that a note meets, and fire the rules that rest on it."""
    firings = []
    for finding, cues in base.danger_cues.items():
        if passage := _alarming_passage(case, cues, base, system):
            facts.findings[finding] = Known(
                True, "note", textwrap.shorten(passage, QUOTE_CHARACTERS, placeholder="...")
            )
            firings += [Firing(rule, [finding]) for rule in base.rules.values() if rule.all == [finding]]
    return firings


def danger_questions(facts: Facts, base: RuleBase) -> list[Question]:
    """The questions that would confirm or lift a suspected danger."""
    return [
        ask(base.findings[name], base, why="Your words may describe a danger, and safety comes first.")
        for name in base.danger_cues
        if (known := facts.findings.get(name)) and known.origin == "note" and name not in facts.skipped
    ]


def _alarming_passage(case: Case, cues: DangerCues, base: RuleBase, system: System) -> str:
    standing = {*case.notes_as_meant, *(each.text for each in case.entries if each.kind == "correction")}
    for entry in reversed(case.entries):
        # An answer settles what was said before it, but not a later note.
        if entry.values.get(cues.id) is not None:
            break
        if (text := entry.meant or entry.text) in standing:
            read = read_note(text, base, entry.units or system)
            # Each sentence is judged alone too, or a long calm note would drown it.
            passages = [(*sentence, cues.sentence_threshold) for sentence in read.sentences.items()]
            for passage, wording, threshold in (*passages, (text, read.wording, cues.threshold)):
                score = math.fsum(cues.words.get(cue, 0) for cue in wording)
                if score >= threshold and len(passage.split()) >= cues.least_words:
                    return passage
    return ""
