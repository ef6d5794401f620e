"""Names of causes as they stand inside a sentence."""

import re
from collections.abc import Iterable


def in_sentence(name: str) -> str:
    """A name without its opening capital, unless that starts an abbreviation."""
    return re.sub(r"^[A-Z](?=[a-z -])", lambda first: first.group().lower(), name)


def listed(names: Iterable[str]) -> str:
    """Names in a row. Many hold a comma or an "or", so semicolons part them."""
    return "; ".join(map(in_sentence, names))
