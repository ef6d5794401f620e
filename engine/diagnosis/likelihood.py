"""How well each hypothesis explains what was seen, and what was looked for and not seen."""

from collections.abc import Mapping

import numpy as np

from ...knowledge.rulebase import RuleBase
from .facts import Facts
from .network import Floats, Indexes, network


class Observed:
    """The counted findings of one case, as arrays. `weights` is the power on each."""

    def __init__(self, facts: Facts, weights: Mapping[str, float], base: RuleBase) -> None:
        self._net = net = network(base)
        tuning = base.scales["ranking"]
        seen = [name for name in weights if facts.findings[name].present]
        self._seen = np.array([net.finding_at[name] for name in seen], dtype=np.intp)
        self._seen_weights = np.array([weights[name] for name in seen])
        self._slips = np.array([_slip(facts.findings[name].asked, base) for name in seen])
        # One look can miss all its signs together: an answer is one look, and so is a note on one part.
        clear = {
            name: (facts.findings[name].asked or base.findings[name].part, weight)
            for name, weight in weights.items()
            if not facts.findings[name].present
        }
        clear |= {
            name: (choice, tuning["passed_over_weight"])
            for name, choice in sorted(unpicked(facts, base).items())
        }
        looks = sorted({look for look, _ in clear.values()})
        self._clear = np.array([net.finding_at[name] for name in clear], dtype=np.intp)
        self._looks = np.array(
            [[weight * (look == each) for each in looks] for look, weight in clear.values()]
        )
        self._missed = np.array(
            [tuning["missed_option" if look in base.choices else "missed_check"] for look in looks]
        )

    def fit(self, hypotheses: Indexes, activity: Floats) -> tuple[Floats, Floats]:
        """The log-likelihood under each hypothesis, and `activity` updated by what was seen."""
        fit = self._fit_seen(hypotheses, activity) if self._seen.size else np.zeros(len(hypotheses))
        if self._clear.size:
            unseen = np.log1p(-self._net.chances(hypotheses, activity, self._clear)) @ self._looks
            fit += np.log(self._missed + (1 - self._missed) * np.exp(unseen)).sum(axis=1)
        return fit, activity

    def _fit_seen(self, hypotheses: Indexes, activity: Floats) -> Floats:
        net, weights = self._net, self._seen_weights
        unseen, owners = 1 - net.chances(hypotheses, activity, self._seen), net.owner[self._seen]
        unseen *= 1 - self._slips
        free = owners < 0
        fit = np.log1p(-unseen[:, free]) @ weights[free]
        # The signs of one mechanism are summed over its being on or off, so they prove it only once.
        mechanisms = sorted(set(owners[~free].tolist()))
        member = (owners[~free, None] == mechanisms) * weights[~free, None]
        shows = net.shows[owners[~free], self._seen[~free]]
        unseen_if_idle = unseen[:, ~free] / (1 - activity[:, owners[~free]] * shows)
        on = np.log(activity[:, mechanisms]) + np.log1p(-unseen_if_idle * (1 - shows)) @ member
        either = np.logaddexp(on, np.log1p(-activity[:, mechanisms]) + np.log1p(-unseen_if_idle) @ member)
        activity[:, mechanisms] = np.exp(on - either)
        return fit + either.sum(axis=1)


def unpicked(facts: Facts, base: RuleBase) -> dict[str, str]:
    """The options passed over of which nothing else is known, each with its choice."""
    if not facts.passed_over:
        return {}
    known = {
        *facts.findings,
        *facts.skipped,
        *facts.unsure,
        *(each for name in facts.firmly(True) for each in base.implied[name]),
    }
    return {name: choice for name, choice in facts.passed_over.items() if name not in known}


def _slip(asked: str, base: RuleBase) -> float:
    """The chance that a finding is given in error. A wrong key lands on any one of the answers offered."""
    tuning = base.scales["ranking"]
    if asked in base.choices:
        return tuning["wrong_answer"] / len(base.choices[asked].options)
    return tuning["wrong_answer" if asked else "misread"]
