"""`cutwater ask`: questions for the assistant."""

from pathlib import Path
from typing import Any

import click

from ..knowledge.errors import CutwaterError
from .options import Options, json_option, pass_options, print_json, print_text


@click.command(context_settings={"ignore_unknown_options": True})
@click.argument("question", nargs=-1)
@click.option("--then", "follow_ups", multiple=True, metavar="QUESTION", help="A follow-up; may be repeated.")
@click.option("--case", "case_id", type=int, metavar="ID", help="A stored case to ask about.")
@click.option("--notes", metavar="TEXT", help="Notes on a failure, to diagnose and ask about.")
@click.option(
    "--batch", type=click.Path(path_type=Path), help='JSON Lines of {"id", "text"}; prints JSON Lines.'
)
@json_option
@pass_options
def ask(
    options: Options,
    question: tuple[str, ...],
    follow_ups: tuple[str, ...],
    case_id: int | None,
    notes: str | None,
    batch: Path | None,
    as_json: bool,
) -> None:
    """Ask about pumps, a sum, a case or your plant.

    \b
    cutwater ask "how much should packing drip"
    cutwater ask "300 gpm at 1750 rpm, what flow at 1450?" --then "and at 3600?"
    """
    from ..engine.assistant.chat import Assistant
    from ..engine.calc import as_json as calculation_json

    if (batch and (question or follow_ups)) or (notes and case_id is not None):
        raise CutwaterError("give a question or --batch, and --case or --notes, but not both of either")
    system, case, diagnosis = options.system, None, None
    if notes:
        from ..engine.diagnosis.api import diagnose

        diagnosis = diagnose(notes, system)
    elif case_id is not None:
        from ..engine.records.cases import get_case
        from ..engine.records.plant import open_plant

        with open_plant(options.db, create=False) as plant:
            stored = get_case(plant, case_id)
        case, diagnosis = stored.case, stored.diagnosis

    def answer(assistant: Assistant, text: str) -> dict[str, Any]:
        reply = assistant.reply(text, case, diagnosis)
        return reply.model_dump() | {
            "calculation": reply.calculation and calculation_json(reply.calculation, system)
        }

    if batch:
        from .batch import run_batch

        run_batch(batch, lambda text: answer(Assistant(system, options.db), text))
        return
    assistant = Assistant(system, options.db)
    for position, text in enumerate((" ".join(question), *follow_ups)):
        reply = answer(assistant, text)
        if as_json:
            print_json(reply)
        else:
            print_text(f"\n> {text}\n" * bool(position) + reply["answer"])
            if reply["sources"]:
                print_text(f"\nSource: {'; '.join(reply['sources'])}")
