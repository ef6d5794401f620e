"""What every subcommand shares: the global options and the ways to print."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

import click

from ..engine.text import printable


@dataclass(frozen=True)
class Options:
    """The global options. `db` and `units` are None unless the user gave them."""

    db: Path | None = None
    units: Literal["us", "si"] | None = None

    @property
    def system(self) -> Literal["us", "si"]:
        """The units to print in: as given, else as the app remembers, else US."""
        from ..engine.settings import load_settings

        return self.units or load_settings().units


pass_options = click.make_pass_decorator(Options, ensure=True)
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON for programs.")


def json_line(value: Any) -> str:
    """Strict JSON on one line."""
    return json.dumps(value, allow_nan=False)


def print_json(value: Any) -> None:
    """One line of JSON on stdout."""
    click.echo(json_line(value))


def print_text(text: str = "") -> None:
    """A result on stdout, with any terminal escapes in it spelt out."""
    click.echo(printable(text))


def print_message(text: str) -> None:
    """A message on stderr."""
    click.echo(printable(text), err=True)
