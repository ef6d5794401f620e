"""The entry point: global options, subcommands loaded on demand, and errors as one line."""

import gc
import importlib
import os
import re
import sys
from pathlib import Path
from typing import Literal

import click

from ..knowledge.errors import CutwaterError
from .options import Options, print_message
from .streams import spell_out_missing_signs

# Command name: the module in this package, and the click command in it.
COMMANDS = {
    "diagnose": "diagnose:diagnose",
    "calc": "calc:calc",
    "ask": "ask:ask",
    "advise": "advise:advise",
    "import": "importing:import_",
    "export": "export:export",
    "pump": "pump:pump",
    "log": "log:log",
    "entry": "entry:entry",
    "case": "case:case",
    "action": "action:action",
    "search": "lists:search",
    "list": "lists:list_",
    "failure-mode": "failure_mode:failure_mode",
    "backup": "backup:backup",
    "restore": "backup:restore",
    "report": "report:report",
    "weibull": "weibull:weibull",
    "demo": "demo:demo",
    "knowledge": "knowledge:knowledge",
}
_GLOBAL_OPTIONS = ("--db", "--units", "--site")


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        module, _, attribute = COMMANDS[cmd_name].partition(":")
        return getattr(importlib.import_module(f".{module}", __package__), attribute)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        """Accept the global options after the subcommand too."""
        front, rest = [], []
        words = iter(args)
        for word in words:
            if word == "--":
                rest += [word, *words]
            elif word in _GLOBAL_OPTIONS:
                value = next(words, None)
                if value is None:
                    raise click.UsageError(f"{word} needs a value")
                front += [word, value]
            elif word.partition("=")[0] in _GLOBAL_OPTIONS:
                front.append(word)
            else:
                # A leading space keeps "-0.5 bar at the inlet" from being taken for options.
                rest.append(f" {word}" if re.match(r"-[\d. ]", word) else word)
        return super().parse_args(ctx, front + rest)


def _print_version(context: click.Context, _: click.Parameter, wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        from ..engine.diagnosis.matcher import matcher_name

        click.echo(f"cutwater {version('cutwater')} (matcher: {matcher_name()})")
        context.exit()


@click.group(
    "cutwater",
    cls=_Commands,
    invoke_without_command=True,
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.option(
    "--db",
    type=click.Path(path_type=Path),
    help="The maintenance file. Default: CUTWATER_DB, else one in your data folder.",
)
@click.option("--units", type=click.Choice(["us", "si"], case_sensitive=False), help="Units of the output.")
@click.option(
    "--site", metavar="FOLDER", help="Your plant's own rules and templates. Default: CUTWATER_SITE."
)
@click.option(
    "--version",
    is_flag=True,
    is_eager=True,
    expose_value=False,
    callback=_print_version,
    help="Show the version and the rule matcher.",
)
@click.pass_context
def cutwater(
    context: click.Context, db: Path | None, units: Literal["us", "si"] | None, site: str | None
) -> None:
    """Find out why a pump failed. With no command, opens the interview."""
    if site:
        os.environ["CUTWATER_SITE"] = site
    context.obj = Options(db, units)
    if context.invoked_subcommand is None:
        if not (sys.stdin.isatty() and sys.stdout.isatty()):
            raise CutwaterError('the interview needs a terminal; try: cutwater diagnose "your notes"')
        from ..tui.app import run_app

        run_app(db, units)


def main(arguments: list[str] | None = None) -> int:
    """Run the command and return its exit status."""
    # The knowledge is many small objects that live on; frequent collections would only rescan them.
    gc.set_threshold(50_000)
    # The matrices are small, so more threads would only spin and slow the one that works.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    spell_out_missing_signs()
    try:
        # On Windows, click would take a note's "*" or "%x%" for file names or variables, even in quotes.
        status = cutwater.main(arguments, "cutwater", standalone_mode=False, windows_expand_args=False)
        sys.stdout.flush()
    except click.exceptions.NoArgsIsHelpError as error:
        error.show()
        return 2
    except (CutwaterError, click.ClickException) as error:
        reason = error.format_message() if isinstance(error, click.ClickException) else str(error)
        print_message(f"cutwater: {' '.join(reason.split())}")
        return 2
    except (click.Abort, KeyboardInterrupt):
        print_message("cutwater: interrupted")
        return 130
    except OSError as error:
        # Stop the interpreter's last flush from failing the same way.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if not isinstance(error, BrokenPipeError):
            print_message(
                f"cutwater: {error.filename or 'cannot write the output'}: {error.strerror or error}"
            )
        return 1
    except SystemExit as stop:
        return stop.code if isinstance(stop.code, int) else 1
    return status if isinstance(status, int) else 0
