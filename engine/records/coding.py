"""Code a work order from its text: failure or planned work, ISO 14224 failure mode, and part."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from ...knowledge.errors import CutwaterError
from ...knowledge.orders_schema import ModeRule, OrderLanguage, OrderType, order_language
from ..tables import header_key

UNKNOWN_MODE = "UNK"
_READ_CHARACTERS = 2000
# A lighter rule, such as "adjust", does not turn planned work into a failure.
_FAULT_WEIGHT = 2


class Coding(NamedTuple):
    """What an order's words say. `part` is empty where none is named."""

    mode: str
    part: str
    failure: bool
    replaced: bool


def code_order(text: str, order_type: str = "", details: str = "", status: str = "") -> Coding:
    """Code one order. `details`, its long text, is read where the short text names no mode or part."""
    return order_coder().code(text, order_type, details, status)


def order_coder() -> "OrderCoder":
    """The coder for the present rules, to keep at hand when there are many orders."""
    return _coder(order_language())


def mode_names() -> dict[str, str]:
    """Each failure mode's name, by code."""
    return {mode.id.upper(): mode.name for mode in order_language().modes.values()}


def part_names() -> dict[str, str]:
    """Each part's name, by id."""
    return {part.id: part.name for part in order_language().parts.values()}


def known_mode(code: str) -> str:
    """The code as stored, or a message that lists the codes."""
    if code.upper() not in mode_names():
        raise CutwaterError(f"no failure mode {code!r}; use one of {', '.join(mode_names())}")
    return code.upper()


class _Said(NamedTuple):
    rule: ModeRule | None
    part: str
    roles: frozenset[str]


class OrderCoder:
    """The orders shelf, ready to match."""

    def __init__(self, language: OrderLanguage) -> None:
        from .phrases import PhraseFinder

        roles = {role: words.phrases for role, words in language.words.items()}
        self._cancelled = set(roles.pop("cancelled"))
        word_lists = [roles.pop(role) for role in ("filler", "correct", "unstemmed")]
        self._rules = {f"rule {rule.id}": rule for rule in language.rules.values()}
        self._parts = {f"part {part.id}": part for part in language.parts.values()}
        self._types = list(language.types.values())
        shorthand = {
            form.casefold(): entry.means for entry in language.shorthand.values() for form in entry.forms
        }
        self._finder = PhraseFinder(
            roles
            | {label: item.phrases for label, item in (self._rules | self._parts).items()}
            | {f"beside {rule.id}": rule.beside for rule in language.rules.values()},
            shorthand,
            *word_lists,
        )
        self._said = lru_cache(50_000)(self._read)
        self.order_type = lru_cache(1000)(self._read_type)

    def code(self, text: str, order_type: str = "", details: str = "", status: str = "") -> Coding:
        """See `code_order`."""
        rule, part, roles = self._said(text[:_READ_CHARACTERS])
        planned = "scheduled" in roles or ("planned" in roles and not roles & {"renewal", "repair"})
        if details and not planned:  # A planned job's long text is a list of faults to look for.
            more = self._said(details[:_READ_CHARACTERS])
            if more.rule and (not rule or rule.weight <= _FAULT_WEIGHT < more.rule.weight):
                rule = more.rule
            if part in ("", "pump"):
                part = more.part or part
            if part == more.part:
                roles |= more.roles & {"renewal"}
        mode, kind = rule.mode.upper() if rule else UNKNOWN_MODE, self.order_type(order_type)
        if status and self.is_cancelled(status):
            return Coding(mode, "", False, False)
        if kind and kind.sure:
            failure = kind.failure
        elif rule and rule.weight >= _FAULT_WEIGHT:
            failure = True
        elif planned:
            failure = False
        else:
            failure = kind.failure if kind else bool(rule or roles & {"renewal", "repair"})
        replaced = bool(part) and "renewal" in roles and not self._parts[f"part {part}"].consumable
        return Coding(mode, part, failure, replaced)

    def is_cancelled(self, status: str) -> bool:
        """Whether an order's status says that the work was never done."""
        return not self._cancelled.isdisjoint(status.casefold().split())

    def _read(self, text: str) -> _Said:
        matches = self._finder.find(text)
        present = {label for match in matches for label in match.labels}
        best_rule = best_part = None
        roles = {"renewal"} & present
        read_to = part_to = 0
        denied_at = -1
        for start, end, labels in matches:
            for label in labels:
                if (part := self._parts.get(label)) and start >= part_to:
                    part_to = end
                    if not best_part or part.weight > best_part.weight:
                        best_part = part
            rules = [self._rules[label] for label in labels if label in self._rules]
            own_roles = [label for label in labels if " " not in label]
            # A phrase inside a longer one says nothing of its own: "start" in "not start".
            if end <= read_to or not (rules or own_roles):
                continue
            read_to = end
            if start == denied_at and (rules or "conjunction" in labels):
                denied_at = end
                continue
            if "denial" in labels and not rules:
                denied_at = end
                roles.update({"planned"} & present)
            roles.update(own_roles)
            for rule in () if "harmless" in labels else rules:
                applies = not rule.beside or f"beside {rule.id}" in present
                if applies and (not best_rule or rule.weight > best_rule.weight):
                    best_rule = rule
        return _Said(best_rule, best_part.id if best_part else "", frozenset(roles))

    def _read_type(self, order_type: str) -> OrderType | None:
        """The type as a whole, else by any word of it, as in `PM02 - Preventive`."""
        for words in ({header_key(order_type)}, set(map(header_key, re.split(r"[\W_]+", order_type)))):
            for kind in self._types:
                if words.intersection(map(header_key, kind.names)):
                    return kind
        return None


_coder = cache(OrderCoder)
