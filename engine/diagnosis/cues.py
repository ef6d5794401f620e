"""How the wording of the notes leans. It orders the candidates but can never make a conclusion."""

from collections.abc import Mapping
from functools import cache

import numpy as np

from ...knowledge.rulebase import RuleBase
from .network import Floats, network


@cache
def _table(base: RuleBase) -> tuple[dict[str, int], Floats]:
    net = network(base)
    rows = {cue: None for item in base.cues.values() for cue in item.words}
    row_of = {cue: row for row, cue in enumerate(rows)}
    weights = np.zeros((len(row_of), len(net.codes) + 1))
    for code, item in base.cues.items():
        weights[[row_of[cue] for cue in item.words], net.code_at[code]] = list(item.words.values())
    return row_of, weights


def leaning(wording: Mapping[str, str], base: RuleBase) -> Floats:
    """The log-odds that the wording adds to each cause code, and a last entry for no known cause."""
    row_of, weights = _table(base)
    scores = weights[sorted(row_of[cue] for cue in wording if cue in row_of)].sum(axis=0)
    # Measured against the average code, so that wording alone does not argue that a cause is known.
    scores[:-1] -= np.logaddexp.reduce(scores[:-1]) - np.log(len(scores) - 1)
    return scores


def telling_words(wording: Mapping[str, str], code: str, base: RuleBase, count: int = 4) -> list[str]:
    """The typed words that lean most toward a code."""
    weights = base.cues[code].words if code in base.cues else {}
    words: list[str] = []
    for cue in sorted(wording.keys() & weights.keys(), key=lambda cue: (-weights[cue], cue)):
        typed = wording[cue].lower()
        if not cue.startswith("no:") and not any(typed in earlier or earlier in typed for earlier in words):
            words.append(typed)
        if len(words) == count:
            break
    return words
