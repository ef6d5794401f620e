"""Plain changes of unit, such as "4 bar in psi"."""

import re

from ...knowledge.errors import CutwaterError
from ..units import format_number, parse_quantity, unit_kinds
from .message import Message
from .reply import Reply
from .slots import typed
from .wording import holds, word_list

_TARGET = re.compile(r"(?i)(?:\b(?:to|in|into|as|how many|what|whats the)|=) +(?=(\S+(?: \S+){0,2}))")


def wanted_units(message: Message) -> list[str]:
    """The units that follow "in", "to" or "how many" with no number of their own."""
    found = []
    for match in _TARGET.finditer(message.text):
        words = match[1].rstrip("?.!").split()
        spellings = (" ".join(words[:count]).rstrip("?.,!") for count in range(len(words), 0, -1))
        found += [unit for unit in spellings if unit.lower() not in ("a", "in") and unit_kinds(unit)][:1]
    return found


def in_unit(value: float, kind: str, unit: str) -> str | None:
    """An SI value in the unit given, or None if the unit is of another kind."""
    try:
        one, two = (parse_quantity(f"{number} {unit}", kind).value for number in (1, 2))
    except CutwaterError:
        return None
    number = round(1 + (value - one) / (two - one), 9)
    return f"{format_number(number, 4 if 100 <= abs(number) < 1000 else 3)} {unit}"


def convert_units(message: Message) -> Reply | None:
    """The one figure in the message, in the unit that it asks for."""
    if len(message.hits) != 1:
        return None
    hit = message.hits[0]
    is_change = "temperature_difference" in hit.kinds and holds(
        message.words, word_list("temperature-changes")
    )
    for unit in wanted_units(message):
        for kind in (
            kind
            for kind in (["temperature_difference"] if is_change else hit.kinds)
            if kind in unit_kinds(unit) and unit.lower() != hit.unit.lower()
        ):
            quantity = hit.to(kind)
            if converted := in_unit(quantity.value, kind, unit):
                note = f" ({quantity.assumption})" if quantity.assumption else ""
                return Reply(
                    answered=True,
                    answer=f"{'A change of ' * is_change}{typed(hit, message)} is {converted}{note}.",
                    sources=["Unit conversion"],
                    kind="sum",
                )
    return None
