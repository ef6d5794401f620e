"""`cutwater knowledge`: check the rule base, and see how it reads a note."""

import click

from ..engine.diagnosis.examples import failed_examples, rule_problems
from ..engine.language.phrasebook import phrasebook
from ..engine.language.reader import read_note
from ..engine.text import counted
from ..engine.units import format_quantity
from ..knowledge.checks import all_problems
from ..knowledge.errors import CutwaterError, KnowledgeError
from ..knowledge.rulebase import load_rulebase
from .options import Options, json_option, pass_options, print_json, print_text


@click.group()
def knowledge() -> None:
    """Check the rule base and your site's additions to it."""


@knowledge.command()
@click.option(
    "--only", default="", metavar="TEXT", help="Report on just the files whose path holds this text."
)
@json_option
def check(only: str, as_json: bool) -> None:
    """Find faults in the knowledge.

    It reports dangling ids, missing sources, unused findings, unreachable causes and failing examples.

    \b
    Example: cutwater knowledge check
    """
    found = all_problems()
    counts = {}
    try:
        base = load_rulebase()
        found = [line for line in found if only in line.partition(": ")[0]]
        found += [*rule_problems(base), *failed_examples(base, only)]
        counts = {
            name: len(getattr(base, name))
            for name in ("causes", "mechanisms", "findings", "readings", "rules")
        }
    except KnowledgeError as error:
        found = list(dict.fromkeys([*found, *str(error).splitlines()]))
    if as_json:
        print_json({"problems": found, **counts})
    else:
        print_text(
            "\n".join(found) or f"No problems in {', '.join(f'{n} {name}' for name, n in counts.items())}."
        )
    if found:
        raise CutwaterError(f"{counted(len(found), 'problem')} in the knowledge; the first is {found[0]}")


@knowledge.command()
@click.argument("notes", nargs=-1, required=True)
@pass_options
def read(options: Options, notes: tuple[str, ...]) -> None:
    """Show the stems of each note, and the pattern behind each finding that it gives.

    \b
    Example: cutwater knowledge read "no pitting, orings swollen"
    """
    base = load_rulebase()
    for text in notes:
        understood = read_note(text, base, options.system)
        print_text(f"stems: {' '.join(token.stem for token in phrasebook(base).words.tokens(text))}")
        for each in understood.mentions:
            state = "near" if each.near else "yes" if each.present else "no"
            print_text(f"  {state:4} {each.finding}  <- {each.pattern}")
        for figure in understood.measured:
            value = format_quantity(figure.value, base.readings[figure.reading].kind, options.system)
            print_text(f"  =    {figure.reading}{'.' if figure.form else ''}{figure.form} {value}")
        for clause in understood.unread:
            print_text(f"  ?    {clause}")
