"""Actions: what is to be done, by whom and by when."""

from dataclasses import dataclass
from typing import Any, Literal

from ...knowledge.errors import CutwaterError
from .cases import get_case
from .corrections import correct
from .plant import Plant
from .register import get_pump
from .values import Day, Text, Typed, checked, today

State = Literal["open", "done", "cancelled"]

# An action that came from a case follows the case, should that be moved to another pump.
_SELECT = """
    SELECT actions.id, pumps.tag AS pump, case_id, actions.text, owner, due, actions.state, created, closed
    FROM actions
    LEFT JOIN cases ON cases.id = case_id
    LEFT JOIN events ON events.id = cases.event_id
    LEFT JOIN pumps ON pumps.id = coalesce(events.pump_id, actions.pump_id)
"""


@dataclass(frozen=True)
class Action:
    """An action on a pump, or from a case."""

    id: int
    pump: str | None
    case_id: int | None
    text: str
    owner: str
    due: str | None
    state: State
    created: str
    closed: str | None


class ActionFields(Typed):
    """What a user may set."""

    text: Text = ""
    owner: Text = ""
    due: Day = None
    state: State = "open"


def add_action(
    plant: Plant,
    text: str,
    *,
    pump: str | None = None,
    case_id: int | None = None,
    owner: str = "",
    due: Any = None,
) -> Action:
    """Raise an action for a pump or a case."""
    values = _values({"text": text, "owner": owner, "due": due})
    if pump is None and case_id is None:
        raise CutwaterError("an action needs a pump or a case")
    with plant.writing():
        tag = (get_case(plant, case_id).pump if case_id is not None else None) or pump
        pump_id = get_pump(plant, tag).id if tag else None
        if pump and get_pump(plant, pump).id != pump_id:
            raise CutwaterError(f"case {case_id} is about {tag}, not {pump}")
        values |= {"pump_id": pump_id, "case_id": case_id, "created": today()}
        return get_action(plant, plant.insert("actions", values))


def edit_action(plant: Plant, action_id: int, changes: dict[str, Any], *, who: str = "") -> Action:
    """Change the text, owner, due date or state, and keep the old values."""
    values = _values(changes)
    with plant.writing():
        action = get_action(plant, action_id)
        if values.get("state", action.state) != action.state:
            values["closed"] = None if values["state"] == "open" else today()
        correct(plant, "actions", action_id, values, who)
        return get_action(plant, action_id)


def get_action(plant: Plant, action_id: int) -> Action:
    """One action."""
    return Action(**plant.one(f"{_SELECT} WHERE actions.id = ?", action_id, f"no action {action_id}"))


def list_actions(
    plant: Plant, *, pump: str | None = None, case_id: int | None = None, state: State | None = None
) -> list[Action]:
    """Actions, the soonest due first."""
    rows = plant.query(
        f"{_SELECT} WHERE (:pump IS NULL OR pumps.id = :pump) AND (:case IS NULL OR case_id = :case)"
        " AND (:state IS NULL OR actions.state = :state) ORDER BY due IS NULL, due, actions.id",
        {
            "pump": get_pump(plant, pump).id if pump else None,
            "case": None if case_id is None else get_case(plant, case_id).id,
            "state": state,
        },
    )
    return [Action(**row) for row in rows]


def _values(given: dict[str, Any]) -> dict[str, Any]:
    values = checked(ActionFields, given)
    if values.get("text") == "":
        raise CutwaterError("say what is to be done")
    return values
