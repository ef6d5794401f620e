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
        seen, clear = (
            [name for name in weights if facts.findings[name].present == state] for state in (True, False)
        )
        self._seen, self._clear = (
            np.array([net.finding_at[name] for name in names], dtype=np.intp) for names in (seen, clear)
        )
        self._seen_weights = np.array([weights[name] for name in seen])
        # A wrong key lands on any one of the answers that were offered.
        asked = [facts.findings[name].asked for name in seen]
        offered = np.array([len(base.choices[each].options) if each in base.choices else 1 for each in asked])
        self._slips = np.where([bool(each) for each in asked], tuning["wrong_answer"] / offered, tuning["misread"])
        # One look can miss all its signs together: an answer is one look, and so is a note on one part.
        looks = [facts.findings[name].asked or base.findings[name].part for name in clear]
        self._looks = np.array(
            [
                [weights[name] * (look == each) for each in sorted(set(looks))]
                for name, look in zip(clear, looks, strict=True)
            ]
        )
        self._missed = tuning["missed_check"]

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
