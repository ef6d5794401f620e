"""Fit the wording cues to the labelled notes and rewrite knowledge/diagnosis/cues/.

The model is a multinomial logistic regression on each note's cues, thinned to each code's strongest.
Run it again after changing the vocabulary: python benchmarks/fit_cues.py
"""

import argparse
import sys
from collections import Counter
from pathlib import Path

import numpy as np
import yaml
from labelled_notes import NOTES, read_notes
from scipy import optimize, sparse, special

from cutwater.engine.language.reader import read_note
from cutwater.knowledge.rulebase import RuleBase, load_rulebase
from cutwater.knowledge.shelf import ROOT

LEAST_NOTES = 2
CUES_A_CODE = 1000
PENALTY = 0.5
HEADER = "# Written by benchmarks/{script} from model-written, model-labelled notes. Do not edit by hand.\n"


def cue_table(texts: list[str], base: RuleBase) -> tuple[list[str], sparse.csr_array]:
    """The cues that enough texts share, and which text holds which."""
    wordings = [read_note(text, base).wording for text in texts]
    counts = Counter(cue for wording in wordings for cue in wording)
    cues = sorted(cue for cue, count in counts.items() if count >= LEAST_NOTES)
    column = {cue: index for index, cue in enumerate(cues)}
    cells = [(row, column[cue]) for row, wording in enumerate(wordings) for cue in wording if cue in column]
    shape = (len(texts), len(cues))
    return cues, sparse.csr_array((np.ones(len(cells)), tuple(np.transpose(cells))), shape=shape)


def write_cues(name: str, sections: dict[str, list[dict]]) -> None:
    """Write one file of the cues folder."""
    text = yaml.safe_dump(sections, default_flow_style=None, sort_keys=False, width=160, allow_unicode=True)
    header = HEADER.format(script=Path(sys.argv[0]).name)
    (ROOT / "diagnosis" / "cues" / f"{name}.yaml").write_text(header + text, encoding="utf-8")


def fit(table: sparse.csr_array, truth: np.ndarray, allowed: np.ndarray) -> np.ndarray:
    """Weights by cue and code, zero outside `allowed`. Each code counts the same."""
    balance = truth @ (truth.sum() / truth.shape[1] / truth.sum(axis=0))
    # A cue that is spread over many codes is held closer to zero.
    shares = (table.T @ truth) / truth.sum(axis=0)
    stiffness = PENALTY / (shares.max(axis=1) / shares.sum(axis=1)).clip(min=0.05)[:, None]

    def spread(free: np.ndarray) -> np.ndarray:
        weights = np.zeros(allowed.shape)
        weights[allowed] = free
        return weights

    def loss(free: np.ndarray) -> tuple[float, np.ndarray]:
        weights = spread(free)
        log_chance = special.log_softmax(table @ weights, axis=1)
        slope = table.T @ ((np.exp(log_chance) - truth) * balance[:, None]) + stiffness * weights
        return -(log_chance * truth).sum(axis=1) @ balance + (stiffness * weights**2).sum() / 2, slope[
            allowed
        ]

    return spread(
        optimize.minimize(
            loss, np.zeros(allowed.sum()), jac=True, method="L-BFGS-B", options={"maxiter": 60}
        ).x
    )


def main() -> None:
    """Fit, thin, fit again and write one file for each group of codes."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="*", type=Path, default=[NOTES / "practice"])
    base = load_rulebase()
    codes = list(base.codes)
    # The true code takes half of a note's weight where other codes are fair too.
    texts = [
        (note.text, note.causes * max(len(note.also_fair), 1) + note.also_fair)
        for note in read_notes(parser.parse_args().paths)
        if note.causes
    ]
    texts += [
        (text, [cause.code])
        for cause in base.causes.values()
        for text in (*cause.examples, f"{cause.name}. {cause.explanation}")
    ]
    cues, table = cue_table([text for text, _ in texts], base)
    truth = np.array([[causes.count(code) / len(causes) for code in codes] for _, causes in texts])
    weights = fit(table, truth, table.T @ truth > 0)
    weights = fit(table, truth, (-weights).argsort(axis=0, kind="stable").argsort(axis=0) < CUES_A_CODE)
    groups: dict[str, list[dict]] = {}
    for index, code in enumerate(codes):
        order = np.argsort(-weights[:, index], kind="stable")
        words = {
            cues[row]: round(float(weights[row, index]), 2) for row in order if weights[row, index] >= 0.02
        }
        groups.setdefault(base.codes[code].group, []).append({"id": code, "words": words})
    for group, items in groups.items():
        write_cues(group, {"cues": items})


if __name__ == "__main__":
    main()
