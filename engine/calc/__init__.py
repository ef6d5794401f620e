"""The calculators. One registry serves the command, the app, the rules and the reports.

>>> calculate_text("head", {"pressure": "120 psi", "sg": "1.07"}).results["head"].value  # metres
78.9...
>>> calculate("vane-gap", diameter=0.33, gap=0.008).verdict.status
'fail'
"""

from .catalogue import Calculator, calculator, calculators
from .present import as_json, describe, show_figure
from .registry import calculate, calculate_text
from .result import Calculation

__all__ = [
    "Calculation",
    "Calculator",
    "as_json",
    "calculate",
    "calculate_text",
    "calculator",
    "calculators",
    "describe",
    "show_figure",
]
