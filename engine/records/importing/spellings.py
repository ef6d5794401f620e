"""One pump under tags that differ only by the mark between letters and digits: P101, P-101, P_101."""

import re
from collections.abc import Iterable

from ..values import tag_key
from .sheet import Sheet

# A mark between two digits or two letters may matter: P-1-12 is not P-11-2.
_IDLE_MARK = re.compile(r"(?<=[a-z])[-_./](?=\d)|(?<=\d)[-_./](?=[a-z])")


class Spellings:
    """The keys of the pumps on file, and of those that an import has met."""

    def __init__(self, keys: Iterable[str]) -> None:
        self._keys = set(keys)
        self._by_bare: dict[str, list[str]] = {}
        for key in self._keys:
            self._by_bare.setdefault(_IDLE_MARK.sub("", key), []).append(key)

    def key(self, tag: str, sheet: Sheet, line: int) -> str:
        """The tag's own key, unless it is unknown and just one known pump is spelt nearly so."""
        key = tag_key(tag)
        if key in self._keys:
            return key
        alike = self._by_bare.setdefault(_IDLE_MARK.sub("", key), [])
        if len(alike) == 1:
            sheet.remarks["the tag was taken for a known one that differs only by a dash or the like"].append(
                line
            )
            return alike[0]
        self._keys.add(key)
        alike.append(key)
        return key
