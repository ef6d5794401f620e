"""Import orders, pumps, readings and curves. Every row is added, matched, or rejected with a reason."""

from .run import KINDS, import_file
from .terms import ImportOptions, ImportResult

__all__ = ["KINDS", "ImportOptions", "ImportResult", "import_file"]
