"""Autopsies. Each keeps its answers and its ranking, so that its report reads the same later."""

from dataclasses import dataclass
from typing import Any, Literal

from ...knowledge.errors import CutwaterError
from ..diagnosis.case import Case
from ..diagnosis.result import Diagnosis
from .coding import code_order
from .corrections import correct
from .plant import Plant
from .register import ensure_pump, get_pump
from .timeline import event_values
from .values import now, today, typed_date

CaseState = Literal["open", "finished"]

_SELECT = """
    SELECT cases.id, event_id, pumps.tag AS pump, state, date, who, started, updated, text AS summary,
        knowledge_version, suspected_cause, cause AS confirmed_cause, confirmed_by, confirmed_on, remark{more}
    FROM cases JOIN events ON events.id = event_id LEFT JOIN pumps ON pumps.id = pump_id
"""
_SUMMARY_CHARACTERS = 200


@dataclass(frozen=True)
class CaseSummary:
    """An autopsy as a list shows it. Its photos, parts and cost are on the timeline entry `event_id`."""

    id: int
    event_id: int
    pump: str | None
    state: CaseState
    date: str
    who: str
    started: str
    updated: str
    summary: str
    knowledge_version: str
    suspected_cause: str
    """The code ranked first, if the diagnosis was conclusive."""
    confirmed_cause: str
    """The code that a person confirmed or chose instead; empty until then."""
    confirmed_by: str
    confirmed_on: str | None
    remark: str


@dataclass(frozen=True)
class StoredCase(CaseSummary):
    """An autopsy with all that was said and concluded."""

    case: Case
    diagnosis: Diagnosis | None

    @property
    def overridden(self) -> bool:
        """Whether the confirmed cause is another than the one ranked first."""
        ranked = self.diagnosis.causes if self.diagnosis else []
        return bool(self.confirmed_cause and ranked and ranked[0].code != self.confirmed_cause)


def start_case(plant: Plant, case: Case, diagnosis: Diagnosis | None = None, **given: Any) -> int:
    """File an open case and return its id. `given` holds timeline fields, such as `who` and `date`."""
    values = event_values(given)
    with plant.writing():
        event_id = plant.insert("events", values | {"kind": "autopsy", "date": values.get("date") or today()})
        case_id = plant.insert(
            "cases",
            {"event_id": event_id, "state": "open", "started": now(), "updated": now(), "answers": "{}"},
        )
        save_case(plant, case_id, case, diagnosis)
        return case_id


def save_case(plant: Plant, case_id: int, case: Case, diagnosis: Diagnosis | None) -> None:
    """Save an open case; call it after every answer. An unknown `case.pump` is added to the register."""
    with plant.writing():
        stored = _summary(plant, case_id)
        if stored.state != "open":
            raise CutwaterError(f"case {case_id} is finished; reopen it to change its answers")
        ranked = diagnosis.causes if diagnosis and diagnosis.conclusive else []
        try:
            answers, ranking = case.model_dump_json(), diagnosis.model_dump_json() if diagnosis else None
        except ValueError as error:
            raise CutwaterError("the notes hold bytes that are not characters; retype them") from error
        plant.update(
            "cases",
            case_id,
            {
                "updated": now(),
                "answers": answers,
                "diagnosis": ranking,
                "knowledge_version": diagnosis.knowledge_version if diagnosis else "",
                "suspected_cause": ranked[0].code if ranked else "",
            },
        )
        entry = _entry(case, diagnosis) | {"status": "open"}
        if case.pump:
            entry["pump_id"] = ensure_pump(plant, case.pump).id
        plant.update("events", stored.event_id, entry)


def finish_case(plant: Plant, case_id: int) -> StoredCase:
    """Close the case as last saved. From now on it counts as a failure of its pump."""
    with plant.writing():
        stored = _summary(plant, case_id)
        if stored.state == "open":
            plant.update("cases", case_id, {"state": "finished", "updated": now()})
            plant.update("events", stored.event_id, {"status": "finished", "failure": True})
        return get_case(plant, case_id)


def reopen_case(plant: Plant, case_id: int, *, who: str = "") -> StoredCase:
    """Open a finished case for more answers. Its ranking and confirmation are kept as corrections."""
    with plant.writing():
        stored = get_case(plant, case_id)
        if stored.state == "finished":
            record = plant.query("SELECT answers, diagnosis FROM cases WHERE id = ?", [case_id])[0]
            cleared = {
                "state": "open",
                "answers": "{}",
                "diagnosis": None,
                "confirmed_by": "",
                "confirmed_on": None,
            }
            correct(plant, "cases", case_id, cleared | {"remark": ""}, who, "reopened")
            correct(
                plant,
                "events",
                stored.event_id,
                {"status": "open", "cause": "", "failure": 0},
                who,
                "reopened",
            )
            plant.update("cases", case_id, record)
        return get_case(plant, case_id)


def confirm_case(
    plant: Plant, case_id: int, cause: str | None = None, *, who: str = "", remark: str = "", date: Any = None
) -> StoredCase:
    """Finish the case and confirm its cause: the code given, or else the one that it concluded."""
    with plant.writing():
        stored = finish_case(plant, case_id)
        code = _known_cause(cause, stored) if cause else stored.suspected_cause
        if not code:
            raise CutwaterError(
                f"case {case_id} reached no conclusion; name the cause that you are confirming"
            )
        confirmation = {"confirmed_by": who, "confirmed_on": typed_date(date) or today(), "remark": remark}
        correct(plant, "cases", case_id, confirmation, who)
        correct(plant, "events", stored.event_id, {"cause": code}, who, remark)
        return get_case(plant, case_id)


def get_case(plant: Plant, case_id: int) -> StoredCase:
    """One case. To resume an open one, carry on from its `case` and call `save_case`."""
    select = _SELECT.format(more=", answers, diagnosis")
    row = plant.one(f"{select} WHERE cases.id = ?", case_id, f"no case {case_id}; see `cutwater case list`")
    case = Case.model_validate_json(row.pop("answers")).model_copy(update={"pump": row["pump"]})
    diagnosis = row.pop("diagnosis")
    return StoredCase(
        **row, case=case, diagnosis=Diagnosis.model_validate_json(diagnosis) if diagnosis else None
    )


def list_cases(plant: Plant, *, pump: str | None = None, state: CaseState | None = None) -> list[CaseSummary]:
    """Cases, newest first. To discard one, withdraw its timeline entry."""
    rows = plant.query(
        f"{_SELECT.format(more='')} WHERE NOT withdrawn AND (:pump IS NULL OR pump_id = :pump)"
        " AND (:state IS NULL OR state = :state) ORDER BY date DESC, cases.id DESC",
        {"pump": get_pump(plant, pump).id if pump else None, "state": state},
    )
    return [CaseSummary(**row) for row in rows]


def _summary(plant: Plant, case_id: int) -> CaseSummary:
    return CaseSummary(
        **plant.one(f"{_SELECT.format(more='')} WHERE cases.id = ?", case_id, f"no case {case_id}")
    )


def _entry(case: Case, diagnosis: Diagnosis | None) -> dict[str, Any]:
    """The case's timeline entry. Its details hold all that a search should find."""
    notes = "\n".join(case.notes)
    found = [finding.label for finding in diagnosis.findings if finding.present] if diagnosis else []
    summary = " ".join(notes.split()) or "; ".join(found) or "Autopsy"
    if len(summary) > _SUMMARY_CHARACTERS:
        summary = summary[: _SUMMARY_CHARACTERS - 1] + "…"
    coding = code_order(notes or summary)
    details = "\n".join(filter(None, [notes, *found, diagnosis.summary if diagnosis else ""]))
    return {"text": summary, "details": details, "mode": coding.mode, "part": coding.part}


def _known_cause(cause: str, stored: StoredCase) -> str:
    code = "-".join(cause.casefold().split())
    if stored.diagnosis and any(code == ranked.code for ranked in stored.diagnosis.causes):
        return code
    from rapidfuzz import process

    from ...knowledge.rulebase import load_rulebase

    codes = sorted(load_rulebase().codes)
    if code not in codes:
        near = ", ".join(match[0] for match in process.extract(code, codes, limit=3))
        raise CutwaterError(f"no cause code {cause!r}; the nearest are {near}")
    return code
