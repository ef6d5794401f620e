"""Reports as HTML, Markdown and PDF. Each name is imported on first use, to keep start-up quick."""

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .case import write_case_report
    from .weibull import write_weibull_report

__all__ = ["write_case_report", "write_weibull_report"]
_MODULES = {"write_case_report": "case", "write_weibull_report": "weibull"}


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(name)
    return getattr(importlib.import_module(f".{_MODULES[name]}", __name__), name)
