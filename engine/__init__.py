"""Everything Cutwater does, free of any interface. docs/python.md describes these names.

Each is imported on first use, to keep start-up quick.
"""

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from ..knowledge.errors import CutwaterError
    from .assistant.chat import Assistant
    from .calc import calculate, calculate_text
    from .diagnosis.api import diagnose
    from .diagnosis.case import Case, Entry
    from .diagnosis.interview import Interview
    from .diagnosis.result import Diagnosis
    from .records.plant import open_plant
    from .reliability.weibull import LifeData, fit_weibull

__all__ = [
    "Assistant",
    "Case",
    "CutwaterError",
    "Diagnosis",
    "Entry",
    "Interview",
    "LifeData",
    "calculate",
    "calculate_text",
    "diagnose",
    "fit_weibull",
    "open_plant",
]
_MODULES = {
    "Assistant": ".assistant.chat",
    "Case": ".diagnosis.case",
    "CutwaterError": "..knowledge.errors",
    "Diagnosis": ".diagnosis.result",
    "Entry": ".diagnosis.case",
    "Interview": ".diagnosis.interview",
    "LifeData": ".reliability.weibull",
    "calculate": ".calc",
    "calculate_text": ".calc",
    "diagnose": ".diagnosis.api",
    "fit_weibull": ".reliability.weibull",
    "open_plant": ".records.plant",
}


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(name)
    return getattr(importlib.import_module(_MODULES[name], __name__), name)
