"""Reports as HTML, Markdown and PDF. Each name is imported on first use, to keep start-up quick."""

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .case import write_case_report
    from .filed import open_report, publish, write_report

__all__ = ["open_report", "publish", "write_case_report", "write_report"]
_MODULES = {"open_report": "filed", "publish": "filed", "write_case_report": "case", "write_report": "filed"}


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(name)
    return getattr(importlib.import_module(f".{_MODULES[name]}", __name__), name)
