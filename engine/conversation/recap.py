"""Say back what was entered, and what it changed."""

from ...knowledge.rulebase import load_rulebase
from ..diagnosis.case import Entry
from ..diagnosis.describe import evidence_line, reading_line
from ..diagnosis.result import Diagnosis
from ..units import System

MOST_ABSENT_NAMED = 3


def entry_line(entry: Entry) -> str:
    """An entry in words, as the transcript and the list of answers show it."""
    base = load_rulebase()
    check = base.checks.get(entry.target)
    if entry.kind not in ("answer", "reading"):
        return entry.text
    asked = (check.question or f"{getattr(check, 'label', entry.target)}?") if check else entry.target
    if entry.kind == "reading":
        return f"{asked} {entry.text or 'Don’t know'}"
    states = set(entry.values.values())
    if states == {None}:
        return f"{asked} Don’t know"
    if entry.target in entry.values:
        return f"{asked} {'Yes' if True in states else 'No'}"
    chosen = [
        base.findings[name].label
        for name, present in entry.values.items()
        if present and name in base.findings
    ]
    return f"{asked} {'; '.join(chosen) or 'None of these'}"


def filed_line(case_id: int, pump: str | None, confirmed: str | None, diagnosis: Diagnosis) -> str:
    """Where a finished case went, and with what cause."""
    if confirmed:
        cause = f"Confirmed: {load_rulebase().codes[confirmed].name}."
    elif diagnosis.conclusive:
        cause = f"Most likely, but not confirmed: {diagnosis.causes[0].name}."
    else:
        cause = "No cause was settled."
    return f"Case {case_id} is filed{f' on {pump}' if pump else ''}. {cause}"


def newly_understood(before: Diagnosis, after: Diagnosis, system: System) -> list[str]:
    """The findings, readings and verdicts in `after` that `before` lacked."""
    old = {(each.id, each.present, each.origin == "near") for each in before.findings}
    new = [each for each in after.findings if (each.id, each.present, each.origin == "near") not in old]
    new = [each for each in new if each.origin != "answer"]
    absent = [each for each in new if not each.present and each.origin != "rule"]
    lines = [evidence_line(each) for each in new if each.present]
    if len(absent) <= MOST_ABSENT_NAMED:
        lines += [evidence_line(each) for each in absent]
    else:
        lines += dict.fromkeys(f"Checked: {each.quote}" for each in absent)
    lines += [reading_line(each, system) for each in after.readings if each not in before.readings]
    fresh = (each for each in after.calculations if each not in before.calculations)
    return lines + [f"{each.title}: {each.verdict.text}" for each in fresh if each.verdict]
