"""Fit the cues that make a note sound dangerous, and rewrite knowledge/diagnosis/cues/danger.yaml.

The model is a logistic regression on each note's cues. Its dangers are those in benchmarks/notes/danger;
ordinary notes, their clauses and questions for the assistant stand against them.
"""

import re

import numpy as np
from fit_cues import cue_table, write_cues
from labelled_notes import NOTES, read_notes, read_rows
from scipy import optimize, special

from cutwater.engine.diagnosis.api import diagnose
from cutwater.knowledge.articles_schema import Article
from cutwater.knowledge.rulebase import RuleBase, load_rulebase
from cutwater.knowledge.shelf import read_shelf

FINDING = "sounds-dangerous"
# Fixed, not fitted, so that words which no note has taught never raise a stop.
THRESHOLD = 3.0
SETTINGS = {"id": FINDING, "threshold": THRESHOLD, "sentence_threshold": 5.0, "least_words": 5}
PENALTY = 0.15
DANGER_NOTE_WEIGHT = 5
LEAST_WEIGHT = 0.12
SHORT_PIECE_WORDS = 5


def ordinary_texts(base: RuleBase) -> list[str]:
    """Notes, pieces of notes and questions in which the rules find no reason to stop."""
    notes = [note.text for note in read_notes([NOTES / "practice"])]
    notes += [text for item in (*base.findings.values(), *base.causes.values()) for text in item.examples]
    notes += [rule.example for rule in base.rules.values() if rule.example and not rule.stop]
    calm = [text for text in notes if all(stop.id == "stop-possible-danger" for stop in diagnose(text).stops)]
    sentences = [piece for text in calm for piece in text.split(". ") if piece != text]
    clauses = [piece for text in calm for piece in re.split(r"[.,;] ", text) if piece != text]
    # A mechanic often types only a few words, and a word such as "off" must not alarm by itself.
    short = [piece for piece in clauses if len(piece.split()) <= SHORT_PIECE_WORDS]
    articles = read_shelf("articles").items("articles", Article).values()
    return (
        calm
        + list(dict.fromkeys(short + sentences))
        + [text for article in articles for text in article.asks]
    )


def main() -> None:
    """Fit, and write the cues that weigh enough to matter."""
    base = load_rulebase()
    rows = [row for path in sorted((NOTES / "danger").glob("*.tsv")) for row in read_rows(path)]
    ordinary = ordinary_texts(base)
    cues, table = cue_table([row["text"] for row in rows] + ordinary, base)
    truth = np.array([row["danger"] != "none" for row in rows] + [False] * len(ordinary))
    counts = np.array([DANGER_NOTE_WEIGHT] * len(rows) + [1] * len(ordinary))

    def loss(weights: np.ndarray) -> tuple[float, np.ndarray]:
        odds = table @ weights - THRESHOLD
        slope = table.T @ ((special.expit(odds) - truth) * counts) + PENALTY * weights
        return (np.logaddexp(0, odds) - truth * odds) @ counts + PENALTY * weights @ weights / 2, slope

    weights = optimize.minimize(loss, np.zeros(len(cues)), jac=True, method="L-BFGS-B").x
    kept = [row for row in np.argsort(-weights, kind="stable") if abs(weights[row]) >= LEAST_WEIGHT]
    words = {cues[row]: round(float(weights[row]), 2) for row in kept}
    write_cues("danger", {"danger_cues": [{**SETTINGS, "words": words}]})


if __name__ == "__main__":
    main()
