"""Run the checks of every shelf. Each `<name>_schema.py` in this package has a `problems()`."""

from importlib import import_module

from .errors import KnowledgeError
from .shelf import ROOT


def all_problems() -> list[str]:
    """Everything wrong with the knowledge, the site's included, one line each."""
    found: list[str] = []
    for path in sorted(ROOT.glob("*_schema.py")):
        try:
            found += import_module(f".{path.stem}", __package__).problems()
        except KnowledgeError as error:
            found += str(error).splitlines()
    return list(dict.fromkeys(found))
