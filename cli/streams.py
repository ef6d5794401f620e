"""Keep output readable in a code page that lacks some signs, as a Windows pipe or file does."""

import codecs
import io
import sys

_STAND_INS = {
    **dict.fromkeys("−–—", "-"),
    **{"×": "x", "·": "*", "∝": "~", "√": "sqrt", "±": "+/-", "°": "deg", "’": "'", "…": "..."},
    **{"²": "^2", "³": "^3", "⁴": "^4", "⁶": "^6"},
    **{"µ": "u", "ρ": "rho", "η": "eta", "π": "pi", "α": "alpha", "Δ": "delta"},
}


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    missing = error.object[error.start : error.end]
    return "".join(_STAND_INS.get(sign) or ascii(sign)[1:-1] for sign in missing), error.end


def spell_out_missing_signs() -> None:
    """Have stdout and stderr write `rho` for ρ where they must, and an escape for a sign with no stand-in."""
    codecs.register_error("spell-out", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="spell-out")
