"""The root-cause report: a first page that stands alone, then the case for the finding."""

import datetime
from pathlib import Path

from ..engine.diagnosis.case import Case
from ..engine.diagnosis.result import Diagnosis
from ..engine.text import sentence
from ..engine.units import System
from ..knowledge.reliability_schema import iso_code
from .case_causes import cause_sections, look_for
from .case_evidence import calculation_section, evidence_section
from .case_file import AssignedAction, CaseFile, Conclusion, likelihood
from .document import (
    Block,
    Bullets,
    Callout,
    Cell,
    Column,
    Document,
    Facts,
    Paragraph,
    Quote,
    Section,
    Table,
    Tiles,
    distinct,
)
from .render import format_of, write_document
from .sources import Sources
from .style import shorten

_URGENCY = {"stop": "Stop the pump", "plan": "Plan a repair", "watch": "Keep watch", "unknown": "Not known"}
_STOPS_FIRST = "Do what “Safety first” says. Run the pump for a check only once that danger is dealt with."
# What page one has room for; the rest follows in full.
_FRONT_NOTE_CHARACTERS, _FRONT_NOTE_LINES, _FRONT_STEPS = 650, 7, 5


def write_case_report(
    case: Case, diagnosis: Diagnosis, path: Path | str, system: System = "us", file: CaseFile | None = None
) -> None:
    """Write the root-cause report as `.html`, `.md` or `.pdf`. It needs no maintenance file."""
    format_of(Path(path))
    write_document(case_document(case, diagnosis, system, file or CaseFile()), Path(path))


def case_document(case: Case, diagnosis: Diagnosis, system: System, file: CaseFile) -> Document:
    """The report, before it takes any format."""
    conclusion = Conclusion.of(diagnosis, file.confirmation)
    sources = Sources()
    notes = [note for note in case.notes if note.strip()]
    sections = [
        Section("", _front_page(notes, diagnosis, conclusion, file)),
        Section("The pump", [Facts(file.duty, across=2), *file.history]),
        Section("Notes as typed", [] if _fit_front_page(notes, diagnosis) else [Quote("\n".join(notes))]),
        evidence_section(diagnosis, file, system),
        *cause_sections(diagnosis, conclusion, sources),
        calculation_section(case, diagnosis, system, sources),
        Section("Actions", _actions(diagnosis, conclusion, file, sources)),
        Section(
            "Cost and coding" if any(value for _, value in file.costs) else "Coding",
            [Facts([*file.costs, *_codes(conclusion, file)], across=2)],
            keep=True,
        ),
        Section("Sources", [sources.table()]),
        Section("Sign-off", _sign_off(diagnosis, file), keep=True),
    ]
    reference = [f"Case {file.number}" if file.number else "", file.date or datetime.date.today().isoformat()]
    return Document(
        "case",
        "Root-cause report",
        shorten(" · ".join(filter(None, (case.pump or "Pump failure", file.service))), 120),
        sections,
        system,
        reference=" · ".join(filter(None, (*reference, f"{system.upper()} units"))),
        notice=file.notice,
        front_page=bool(conclusion.lead),
    )


def _note_room(diagnosis: Diagnosis) -> int:
    """Safety stops are never cut, so the notes give way to them."""
    stops = sum(len(stop.text + stop.warning) for stop in diagnosis.stops)
    return max(_FRONT_NOTE_CHARACTERS - stops // 2, _FRONT_NOTE_CHARACTERS // 3)


def _fit_front_page(notes: list[str], diagnosis: Diagnosis) -> bool:
    text = "\n".join(notes)
    return len(text) <= _note_room(diagnosis) and text.count("\n") < _FRONT_NOTE_LINES


def _front_page(
    notes: list[str], diagnosis: Diagnosis, conclusion: Conclusion, file: CaseFile
) -> list[Block]:
    bullet = "• " if len(diagnosis.stops) > 1 else ""
    stops = "\n".join(f"{bullet}{stop.text} {stop.warning}".strip() for stop in diagnosis.stops)
    if not notes:
        seen = [item.label for item in diagnosis.findings if item.present and item.origin == "answer"]
        happened = Paragraph(shorten("; ".join(map(sentence, seen)), _note_room(diagnosis)))
    elif _fit_front_page(notes, diagnosis):
        happened = Quote("\n".join(notes))
    else:
        happened = Quote(shorten(" / ".join(notes), _note_room(diagnosis)))
    happened.title = "What happened"
    lead, second = conclusion.lead, conclusion.second
    doubt = shorten(" ".join(diagnosis.doubts), 220) if lead else ""
    chain = " → ".join(map(sentence, lead.chain)) if lead and conclusion.settled and lead.chain[1:] else ""
    return [
        Callout("Safety first", text=stops, tone="warning"),
        _finding(diagnosis, conclusion, file),
        Callout(conclusion.standing(second), sentence(second.name)) if second else Paragraph(""),
        _tiles(diagnosis, conclusion, file),
        happened,
        Paragraph(f"{file.impact} {_outside_limits(diagnosis)}".strip()),
        Paragraph(chain, title="From symptom to cause"),
        _main_evidence(diagnosis, conclusion),
        Bullets(_first_steps(diagnosis, conclusion, file), "number", title="What to do"),
        Paragraph(f"Some of the evidence is in doubt: {doubt}" if doubt else "", small=True),
    ]


def _outside_limits(diagnosis: Diagnosis) -> str:
    """These need work whichever cause is named."""
    labels = "; ".join(it.label for it in diagnosis.readings if it.within_limit is False)
    return shorten(f"Outside limits: {labels}.", 200) if labels else ""


def _main_evidence(diagnosis: Diagnosis, conclusion: Conclusion) -> Paragraph:
    """Safety stops and a second fault take its room on page one."""
    if not (conclusion.lead and conclusion.settled) or diagnosis.stops or conclusion.second:
        return Paragraph("")
    strongest = sorted((it for it in conclusion.lead.supporting if it.present), key=lambda it: -it.weight)
    return Paragraph(" ".join(f"{sentence(it.label)}." for it in strongest[:3]), title="Main evidence")


def _finding(diagnosis: Diagnosis, conclusion: Conclusion, file: CaseFile) -> Callout:
    lead = conclusion.lead
    if lead is None:
        return Callout("Finding", "No cause found", diagnosis.summary, "finding")
    if not conclusion.settled:
        suspect = f"Leading suspect: {lead.name}. Make the checks below before acting on it."
        return Callout("Finding", "Not enough evidence to name the cause", suspect, "finding")
    lines = [lead.explanation]
    if file.confirmation:
        lines.append(shorten(file.confirmation.note, 400))
        if diagnosis.causes and diagnosis.causes[0] is not lead:
            first = diagnosis.causes[0]
            lines.append(f"This overrides the ranking, which put first: {first.name} ({likelihood(first)}).")
    return Callout(conclusion.standing(lead), sentence(lead.name), "\n".join(filter(None, lines)), "finding")


def _tiles(diagnosis: Diagnosis, conclusion: Conclusion, file: CaseFile) -> Tiles:
    lead, tiles = conclusion.lead, []
    if signed := file.confirmation:
        who = " ".join(filter(None, (signed.by and f"by {signed.by}", signed.on and f"on {signed.on}")))
        tiles.append(("How sure", Cell("Confirmed", sentence(shorten(who, 90)))))
    elif lead and conclusion.settled:
        tiles.append(("How sure", Cell(likelihood(lead), "Likely on the evidence, but not yet proved")))
    elif lead:
        tiles.append(("How sure", Cell("Not settled", f"The leading suspect stands at {likelihood(lead)}")))
    if lead or diagnosis.urgency != "unknown":
        tiles.append(("Urgency", Cell(_URGENCY[diagnosis.urgency], diagnosis.urgency_reason)))
    if lead and lead.id and conclusion.settled:
        tiles.append(("Lies with", Cell(sentence(lead.origin), "Where this cause usually starts")))
    return Tiles(tiles)


def _first_steps(diagnosis: Diagnosis, conclusion: Conclusion, file: CaseFile) -> list[str]:
    """An unproved cause gets its check before any repair, and an unsettled one gets only checks."""
    proofs = [
        f"Check for “{cause.name}”: {cause.confirm} {cause.confirm_warning}".strip()
        for cause in conclusion.causes
        if cause.confirm and not (conclusion.confirmed and cause is conclusion.lead)
    ]
    if conclusion.settled:
        assigned = [_as_step(action) for action in file.actions if action.state != "cancelled"]
        now = [text for cause in conclusion.causes for text in cause.actions_now]
        lasting = [text for cause in conclusion.causes for text in cause.actions_lasting]
        # Once a person has confirmed the cause and assigned the work, their plan stands alone.
        taken_up = {action.text for action in file.actions}
        proposed = [] if conclusion.confirmed and assigned else now + lasting
        steps = proofs + assigned + [text for text in proposed if text not in taken_up]
    else:
        steps = [
            " ".join(filter(None, (ask.text, look_for(ask, 3), ask.warning)))
            for ask in diagnosis.next_questions[:3]
        ] + proofs
    # A check may call for a running pump.
    steps = distinct([_STOPS_FIRST if diagnosis.stops and steps else "", *steps])
    if len(steps) > _FRONT_STEPS + 1:
        return [*steps[:_FRONT_STEPS], "The rest are listed under Actions."]
    return steps


def _as_step(action: AssignedAction) -> str:
    terms = ", ".join(filter(None, (action.owner, action.due and f"due {action.due}", action.state)))
    return shorten(action.text, 240) + (f" ({terms})" if terms else "")


def _actions(diagnosis: Diagnosis, conclusion: Conclusion, file: CaseFile, sources: Sources) -> list[Block]:
    def row(action: AssignedAction, remark: str = "") -> list[Cell | str]:
        return [Cell(action.text, remark), action.owner, action.due, action.state]

    assigned = {action.text for action in file.actions}
    proposed = {
        text: f"Proposed, {when}" + (f", for {cause.name}" if conclusion.second else "")
        for cause in conclusion.causes
        for when, texts in (("now", cause.actions_now), ("to stop it coming back", cause.actions_lasting))
        for text in texts
        if text not in assigned
    }
    rows = [row(action) for action in file.actions]
    rows += [row(AssignedAction(text), remark) for text, remark in proposed.items()]
    columns = [
        Column("Action", 6),
        Column("Owner", 1.7),
        Column("Due", 1.3),
        Column("State", 1.1, optional=True),
    ]
    advice = {item.id: item for cause in conclusion.causes if conclusion.settled for item in cause.advice}
    advice |= {item.id: item for item in diagnosis.advice}
    caution = ""
    if proposed and conclusion.lead and not conclusion.settled:
        caution = f"The proposed actions apply only if the cause proves to be: {conclusion.lead.name}."
    return [
        Callout("Check first", text=caution),
        Table(columns, rows, write_in=True),
        Bullets(
            [
                sources.cited(item.text + (f" Warning: {item.warning}" if item.warning else ""), item.sources)
                for item in advice.values()
            ],
            title="Advice",
        ),
        Bullets(distinct(cause.verify for cause in conclusion.causes), title="How to verify the fix"),
    ]


def _codes(conclusion: Conclusion, file: CaseFile) -> list[tuple[str, str]]:
    codes = [("ISO 14224 mode", file.failure_mode)]
    if (lead := conclusion.lead) and conclusion.settled:
        provisional = "" if conclusion.confirmed else " (provisional)"
        named = (
            ("ISO mechanism", iso_code("iso_mechanisms", lead.iso_mechanism)),
            ("ISO 14224 cause", iso_code("iso_causes", lead.iso_cause)),
            ("Cause code", lead.code),
        )
        codes += [(label, code + provisional) for label, code in named if code]
    return codes


def _sign_off(diagnosis: Diagnosis, file: CaseFile) -> list[Block]:
    version = f", version {diagnosis.knowledge_version}" if diagnosis.knowledge_version else ""
    roles = (("Examined by", file.examined_by), ("Reliability engineer", ""), ("Approved by", ""))
    return [
        Table(
            [Column("Role", 2), Column("Name", 3), Column("Signature", 3), Column("Date", 1.5)],
            [[role, name, "", ""] for role, name in roles],
            write_in=True,
        ),
        Paragraph(
            f"Ranked by Cutwater's rule base{version}. Likelihoods rest on model-assigned weights, not on "
            "field statistics, and need not add to 100%, as faults can coexist. What was not mentioned "
            "counts as unknown, not as sound.",
            small=True,
        ),
    ]
