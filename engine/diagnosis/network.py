"""The rule base as a noisy-OR network of numpy arrays: causes, through mechanisms, to findings."""

from collections.abc import Iterable, Mapping
from functools import cache
from graphlib import TopologicalSorter

import numpy as np
from numpy.typing import NDArray

from ...knowledge.rulebase import RuleBase

Floats = NDArray[np.float64]
Indexes = NDArray[np.intp]
# The most of a general finding's chance that one of its particular forms can take.
MOST_INHERITED = 0.5


class Network:
    """Link strengths by index. One row past the last cause stands for "no cause"."""

    def __init__(self, base: RuleBase) -> None:
        strength, background = base.scales["strength"], base.scales["background"]
        self.findings, self.causes, self.codes = list(base.findings), list(base.causes), list(base.codes)
        leads_to = {
            name: [sign for sign in each.signs if sign in base.mechanisms]
            for name, each in base.mechanisms.items()
        }
        self.mechanisms = list(TopologicalSorter(leads_to).static_order())[::-1]
        self.finding_at, self.mechanism_at = _positions(self.findings), _positions(self.mechanisms)
        self.cause_at, self.code_at = _positions(self.causes), _positions(self.codes)
        self.nothing = len(self.causes)
        self.code_of: Indexes = np.array(
            [*(self.code_at[cause.code] for cause in base.causes.values()), len(self.codes)]
        )
        self.leak: Floats = np.array([background[each.background] for each in base.findings.values()])
        self.mechanism_leak: Floats = np.array(
            [background[base.mechanisms[name].background] for name in self.mechanisms]
        )

        def links(items: Iterable[Mapping[str, str]], targets: dict[str, int]) -> Floats:
            rows = list(items)
            table = np.zeros((len(rows), len(targets)))
            for row, signs in enumerate(rows):
                for sign in signs.keys() & targets.keys():
                    table[row, targets[sign]] = strength[signs[sign]]
            return table

        cause_signs = [*(cause.signs for cause in base.causes.values()), {}]
        mechanism_signs = [base.mechanisms[name].signs for name in self.mechanisms]
        direct = links(cause_signs, self.finding_at)
        for row, cause in enumerate(base.causes.values()):
            for needed in cause.needs:
                column = self.finding_at[needed]
                direct[row, column] = max(direct[row, column], strength["always"] / len(cause.needs))
        self.direct = self._with_implied(direct, base)
        self.shows = self._with_implied(links(mechanism_signs, self.finding_at), base)
        self.starts, self.leads = (
            links(cause_signs, self.mechanism_at),
            links(mechanism_signs, self.mechanism_at),
        )
        self._not_direct, self._all_links = 1 - self.direct, _links(self.shows)
        depth = np.zeros(len(self.mechanisms), dtype=int)
        for later in range(len(depth)):
            depth[later] = depth[self.leads[:, later] > 0].max(initial=-1) + 1
        self._levels = [_links(self.leads * (depth == level)) for level in range(1, depth.max() + 1)]
        # The mechanism whose other signs a finding is most bound up with; -1 for none.
        self.owner: Indexes = np.where(
            self.shows.any(axis=0), np.vstack([self.shows, -self.leak]).argmax(axis=0), -1
        )
        self.prior = self._priors(base)
        self.singles = np.column_stack([np.arange(self.nothing + 1), np.full(self.nothing + 1, self.nothing)])
        self.single_activity = self.activity(self.singles)
        self.expected: Floats = self.chances(self.singles, self.single_activity)
        """The chance of each finding under each cause alone."""
        self.typical: Floats = self.prior @ self.expected

    def _with_implied(self, links: Floats, base: RuleBase) -> Floats:
        """What shows a particular finding shows the general one; what shows that may show it this way."""
        shared = links.copy()
        for name, generals in base.implied.items():
            particular = self.finding_at[name]
            for general in (self.finding_at[each] for each in generals):
                share = min(self.leak[particular] / self.leak[general], MOST_INHERITED)
                shared[:, particular] = np.maximum(shared[:, particular], share * links[:, general])
                shared[:, general] = np.maximum(shared[:, general], links[:, particular])
        return shared

    def _priors(self, base: RuleBase) -> Floats:
        weight = base.scales["prior"]
        codes = self.code_of[:-1]
        variants = np.array([weight[cause.prior] for cause in base.causes.values()])
        shares = variants / np.bincount(codes, variants, len(self.codes))[codes]
        prior = shares * np.array([weight[code.prior] for code in base.codes.values()])[codes]
        unknown = base.scales["ranking"]["no_known_cause"]
        return np.append(prior / prior.sum() * (1 - unknown), unknown)

    def activity(self, hypotheses: Indexes) -> Floats:
        """The chance that each mechanism is at work, for each pair of cause rows in `hypotheses`."""
        idle = (1 - self.mechanism_leak) * (1 - self.starts[hypotheses]).prod(axis=1)
        for led, first, leaders, strengths in self._levels:
            idle[:, led] *= np.multiply.reduceat(1 - (1 - idle[:, leaders]) * strengths, first, axis=1)
        return 1 - idle

    def chances(self, hypotheses: Indexes, activity: Floats, columns: Indexes | None = None) -> Floats:
        """The chance of each finding (or of those in `columns`) under each hypothesis."""
        wanted = slice(None) if columns is None else columns
        not_direct = self._not_direct[:, wanted]
        unseen = not_direct[hypotheses[:, 0]] * not_direct[hypotheses[:, 1]] * (1 - self.leak[wanted])
        shown, first, mechanisms, strengths = (
            self._all_links if columns is None else _links(self.shows[:, columns])
        )
        if shown.size:
            unseen[:, shown] *= np.multiply.reduceat(1 - activity[:, mechanisms] * strengths, first, axis=1)
        return 1 - unseen


def _links(table: Floats) -> tuple[Indexes, Indexes, Indexes, Floats]:
    """The columns with links, where each one's links start, and each link's row and strength."""
    columns, rows = np.nonzero(table.T)
    first = np.flatnonzero(np.diff(columns, prepend=-1))
    return columns[first], first, rows, table[rows, columns]


def _positions(names: list[str]) -> dict[str, int]:
    return {name: index for index, name in enumerate(names)}


@cache
def network(base: RuleBase) -> Network:
    """The network of a rule base, built once."""
    return Network(base)
