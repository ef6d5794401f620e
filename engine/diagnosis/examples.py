"""Run the example cases that stand beside the rule base's findings, readings, rules and causes."""

from collections.abc import Iterator

from ...knowledge.rulebase import RuleBase
from ..language.phrasebook import phrasebook
from ..language.reader import read_note
from .api import diagnose
from .case import Case, Entry
from .durable import limit_breaches
from .program import program


def rule_problems(base: RuleBase) -> list[str]:
    """Rules past the matcher's limits, and phrases made only of words that the reader drops."""
    empty = [
        f"{base.shelf.where(section, name)}: the phrase {phrase!r} holds only dropped words"
        for section, name, phrase in phrasebook(base).empty_phrases
    ]
    return [*limit_breaches(program(base)), *empty]


def failed_examples(base: RuleBase, only: str = "") -> Iterator[str]:
    """A message for each example that does not come out as it should, in files whose path holds `only`."""

    def chosen(section: str) -> list[str]:
        return [
            name for name in base.shelf.sections.get(section, {}) if only in base.shelf.files[section, name]
        ]

    def failure(section: str, name: str, text: str, what: str) -> str:
        return f"{base.shelf.where(section, name)}: the example {text!r} {what}"

    for name in chosen("findings"):
        for text in base.findings[name].examples:
            if not any(each.id == name and each.present for each in diagnose(text).findings):
                yield failure("findings", name, text, "does not give it")
    for name in chosen("readings"):
        for text in base.readings[name].examples:
            if not any(each.reading == name for each in read_note(text, base).measured):
                yield failure("readings", name, text, "does not give it")
    for name in chosen("rules"):
        text = base.rules[name].example
        case = Case(entries=[Entry(kind="note", text=text)], curve=base.rules[name].example_curve)
        if text and not any(each.id == name for each in diagnose(case).rules):
            yield failure("rules", name, text, "does not fire it")
    for name in chosen("causes"):
        for text in base.causes[name].examples:
            first = next(iter(diagnose(text).causes), None)
            if first is None or first.code != base.causes[name].code:
                yield failure("causes", name, text, f"ranks {first.code if first else 'nothing'} first")
