"""Units as people type them. Values inside are SI, but for rpm, degrees of angle, and 0.4 for 40 %.

>>> parse_quantity('1-3/8"', "length").value
0.034925
"""

from .convert import GRAVITY, STANDARD_ATMOSPHERE, WATER_DENSITY, Quantity
from .display import format_number, format_quantity, to_display
from .find import Hit, find_quantities
from .parse import parse_quantity, unit_kinds
from .table import System, kinds

__all__ = [
    "GRAVITY",
    "STANDARD_ATMOSPHERE",
    "WATER_DENSITY",
    "Hit",
    "Quantity",
    "System",
    "find_quantities",
    "format_number",
    "format_quantity",
    "kinds",
    "parse_quantity",
    "to_display",
    "unit_kinds",
]
