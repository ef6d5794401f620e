"""The names of the codes that the maintenance file stores. A code no longer known stands for itself."""

from ..engine.records.coding import mode_names, part_names
from ..engine.text import sentence
from ..knowledge.rulebase import load_rulebase


class Names:
    """Looks up many codes cheaply."""

    def __init__(self) -> None:
        self._modes, self._parts = mode_names(), part_names()

    def mode(self, code: str) -> str:
        """As in `Vibration (VIB)`."""
        return f"{sentence(self._modes[code])} ({code})" if code in self._modes else code

    def part(self, code: str) -> str:
        """As in `Mechanical seal`."""
        return sentence(self._parts.get(code, code))

    def cause(self, code: str) -> str:
        """As in `Pipe strain`."""
        known = load_rulebase().codes.get(code) if code else None
        return known.name if known else code

    def of(self, kind: str, code: str) -> str:
        """The name of a `cause`, `mode` or `part`."""
        return {"cause": self.cause, "mode": self.mode, "part": self.part}[kind](code)
