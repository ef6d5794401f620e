"""`cutwater advise`: the seal, elastomer, lubrication and start-up advisers."""

import click

from ..knowledge.errors import CutwaterError
from .options import Options, json_option, pass_options, print_json, print_text


@click.command()
@click.argument("name", required=False)
@click.argument("inputs", nargs=-1, metavar="[KEY=VALUE]...")
@json_option
@pass_options
def advise(options: Options, name: str | None, inputs: tuple[str, ...], as_json: bool) -> None:
    """Choose a seal, o-ring or lubricant, or list start-up steps. Without inputs, lists what is taken.

    \b
    cutwater advise seal liquid="50% caustic" temperature=180F
    cutwater advise elastomer compound=viton
    """
    from ..engine.assistant.advisers import registry

    if name is None or not inputs:
        listed = [registry.find_adviser(name)] if name else list(registry.advisers().values())
        if as_json:
            print_json(
                [adviser.model_dump(include={"id", "title", "summary", "inputs"}) for adviser in listed]
            )
            return
        for adviser in listed:
            print_text(f"{adviser.id}: {adviser.summary}")
            for field in adviser.inputs if name else ():
                hint = ", ".join(option.id for option in field.options) or field.help
                notes = [hint, field.default and f"default {field.default}"]
                print_text(f"  {field.name:<17} {'; '.join(filter(None, (field.label, *notes)))}")
        return
    given: dict[str, str] = {}
    for pair in inputs:
        key, equals, value = pair.partition("=")
        if not equals or key.lower() in given:
            raise CutwaterError(
                f"{pair[:40]!r}: give each input once, as key=value, with quotes round any spaces"
            )
        given[key.lower()] = value
    advice = registry.advise(name, given, options.system)
    if as_json:
        print_json(advice.model_dump())
    else:
        print_text("\n".join(advice.lines() + [f"Source: {source}" for source in advice.sources]))
