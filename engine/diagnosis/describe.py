"""A diagnosis as plain text, for the command and the app."""

from ..units import System, format_quantity
from .result import Advice, Diagnosis, Evidence, Question, RankedCause, Reading, Support

URGENCY_NAMES = {"stop": "Stop now", "plan": "Plan a repair", "watch": "Watch"}
CAUSES_SHOWN = 3
REASONS_SHOWN = 4


def describe_diagnosis(diagnosis: Diagnosis, system: System) -> str:
    """Stops first, then the finding, what to do, the causes with their reasons, and what was understood."""
    shown = [
        cause
        for index, cause in enumerate(diagnosis.causes[:CAUSES_SHOWN])
        if not index or cause.probability >= 0.01
    ]
    questions = [] if diagnosis.conclusive else diagnosis.next_questions
    sections = {
        "Causes": [line for cause in shown for line in _cause_lines(cause, diagnosis)],
        "Understood": [
            *(evidence_line(each) for each in diagnosis.findings if each.present),
            *(reading_line(each, system) for each in diagnosis.readings),
            *(f"{each.title}: {each.verdict.text}" for each in diagnosis.calculations if each.verdict),
            *(f"Assumed: {text}" for each in diagnosis.calculations for text in each.assumptions),
            *checked_and_fine(diagnosis),
        ],
        "Not understood": diagnosis.unread,
        "Check next": [line for question in questions for line in _question_lines(question)],
    }
    return "\n\n".join([describe_outcome(diagnosis), *_blocks(sections)])


def describe_outcome(diagnosis: Diagnosis) -> str:
    """Any stops, the finding, and once it is conclusive what to do about it."""
    acting = diagnosis.causes[0] if diagnosis.conclusive else None
    opening = [
        *(f"STOP: {advice_line(stop)}" for stop in diagnosis.stops),
        diagnosis.summary,
        *_warnings(diagnosis),
    ]
    sections = {
        "Check these": diagnosis.doubts,
        "Do now": acting.actions_now if acting else [],
        "So that it does not come back": acting.actions_lasting if acting else [],
        "Advice": [advice_line(each) for each in [*(acting.advice if acting else []), *diagnosis.advice]],
    }
    return "\n\n".join(["\n".join(opening), *_blocks(sections)])


def _blocks(sections: dict[str, list[str]]) -> list[str]:
    return [
        "\n".join([heading, *(f"  {line}" for line in lines)]) for heading, lines in sections.items() if lines
    ]


def urgency_line(diagnosis: Diagnosis) -> str:
    """How urgent the case is and why, or nothing while that is unknown."""
    return (
        f"{URGENCY_NAMES[diagnosis.urgency]}. {diagnosis.urgency_reason}"
        if diagnosis.urgency in URGENCY_NAMES
        else ""
    )


def advice_line(advice: Advice) -> str:
    """Advice with its warning."""
    return advice.text + (f" Warning: {advice.warning}" if advice.warning else "")


def evidence_line(evidence: Evidence) -> str:
    """A finding, marked if it is absent or only a loose match."""
    if not evidence.present:
        return f"Not found: {evidence.label}"
    return evidence.label + (" (possibly)" if evidence.origin == "near" else "")


def reading_line(reading: Reading, system: System) -> str:
    """A reading, with its limit and anything assumed about its unit."""
    remarks = ["worked out" if reading.computed else reading.assumption]
    if reading.limit is not None:
        limit = format_quantity(reading.limit, reading.kind, system)
        remarks.append(f"{'within' if reading.within_limit else 'outside'} the limit of {limit}")
    remark = "; ".join(filter(None, remarks))
    return f"{reading.label}: {format_quantity(reading.value, reading.kind, system)}" + (
        f" ({remark})" if remark else ""
    )


def checked_and_fine(diagnosis: Diagnosis) -> list[str]:
    """The statements that ruled findings out, once each."""
    absent = (each for each in diagnosis.findings if not each.present and each.origin != "rule")
    return list(
        dict.fromkeys(f"Checked: {each.quote}" if each.quote else evidence_line(each) for each in absent)
    )


def _warnings(diagnosis: Diagnosis) -> list[str]:
    warning = diagnosis.causes[0].confirm_warning if diagnosis.conclusive else ""
    urgency = urgency_line(diagnosis)
    return [*([f"Warning: {warning}"] if warning else []), *([f"Urgency: {urgency}"] if urgency else [])]


def _cause_lines(cause: RankedCause, diagnosis: Diagnosis) -> list[str]:
    def listed(reasons: list[Support]) -> str:
        return "; ".join(
            each.label if each.present else f"not found: {each.label}" for each in reasons[:REASONS_SHOWN]
        )

    leads = cause is diagnosis.causes[0]
    details = {
        "For": listed(cause.supporting),
        "Wording that leans this way": ", ".join(cause.wording),
        "Against": listed(cause.against),
        "Chain": " <- ".join(cause.chain) if leads and len(cause.chain) > 2 else "",
        "History": "confirmed on this pump before" if cause.history_factor > 1 else "",
        "Source": "; ".join(cause.sources) if leads else "",
    }
    heading = f"{cause.probability:4.0%}  {cause.name} [{cause.code}]"
    return [heading, *(f"      {label}: {text}" for label, text in details.items() if text)]


def _question_lines(question: Question) -> list[str]:
    options = [f"    - {option.label}" for option in question.options]
    return [question.text, *options, *([f"    Warning: {question.warning}"] if question.warning else [])]
