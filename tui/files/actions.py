"""Actions: what is to be done, by whom and by when."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, get_args

from textual.binding import Binding

from ...engine.records import actions
from ...engine.records.actions import Action
from ...engine.records.lists import overdue_actions
from ...engine.records.plant import Plant
from ..form import Field, FormScreen, Values
from ..table import TableScreen
from .forms import DATE_HINT, by_field, record_form

if TYPE_CHECKING:
    from ..app import CutwaterApp

_DONE = Binding("f7", "done", "Done", tooltip="Mark this action as done")
_EDIT = Binding("f6", "open", "Edit", tooltip="Edit, cancel or reopen this action")


class Actions(TableScreen[Action]):
    """The actions of the plant, or of one pump."""

    HELP = "Actions, the soonest due first. Enter edits one."
    COLUMNS = {"due": "Due", "pump": "Pump", "owner": "Owner", "state": "State", "text": "Action"}
    IF_EMPTY = "No open actions. F2 adds one, and F5 shows the closed ones."
    BINDINGS = [
        Binding("f2", "add", "Add", tooltip="Add an action"),
        Binding("f5", "everything", "Closed too", tooltip="Show or hide those done and cancelled"),
        _EDIT,
        _DONE,
    ]

    def __init__(self, pump: str | None = None, action: int | None = None, title: str = "Actions") -> None:
        super().__init__(f"{title} on {pump}" if pump else title)
        self._pump, self._action, self._everything = pump, action, action is not None

    def fetch(self, typed: str) -> Sequence[Action]:
        state = None if self._everything else "open"
        return self.cutwater.on_file(lambda plant: actions.list_actions(plant, pump=self._pump, state=state))

    def starts_on(self, row: Action) -> bool:
        return row.id == self._action

    def open_row(self, row: Action) -> None:
        def save(plant: Plant, values: Values) -> str:
            who = values.pop("by")
            return f"Saved action {actions.edit_action(plant, row.id, values, who=who).id}."

        states = {state: state for state in get_args(actions.State)}
        fields = [*_fields(row), Field("state", "State", row.state, options=states), by_field(self.cutwater)]
        self.app.push_screen(record_form(self.cutwater, f"Action {row.id}", fields, save, changes_only=True))

    def action_add(self) -> None:
        self.app.push_screen(add_action(self.cutwater, self._pump))

    def action_everything(self) -> None:
        self._everything = not self._everything
        self.reload()

    def action_done(self) -> None:
        if row := self.row:
            self.cutwater.change(
                lambda plant: actions.edit_action(plant, row.id, {"state": "done"}, who=self.cutwater.who),
                f"Done: {row.text[:100]}",
            )


class OverdueActions(Actions):
    """Open actions past their due date."""

    HELP = "Open actions past their due date. Enter edits one."
    IF_EMPTY = "No action is overdue."
    BINDINGS = [_EDIT, _DONE]

    def __init__(self) -> None:
        super().__init__(title="Actions overdue")

    def fetch(self, typed: str) -> Sequence[Action]:
        return self.cutwater.on_file(overdue_actions)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return action not in ("add", "everything")


def add_action(
    app: "CutwaterApp", pump: str | None, case_id: int | None = None, suggestions: Sequence[str] = ()
) -> FormScreen:
    """Raise an action for a case, for a pump, or for a pump yet to be named."""

    def save(plant: Plant, values: Values) -> str:
        tag = values.pop("pump", pump) or None
        return f"Added action {actions.add_action(plant, pump=tag, case_id=case_id, **values).id}."

    fields = [*([] if pump or case_id else [Field("pump", "Pump")]), *_fields(None, suggestions)]
    subject = f" from case {case_id}" if case_id else f" on {pump}" if pump else ""
    return record_form(app, f"Add an action{subject}", fields, save)


def _fields(action: Action | None, suggestions: Sequence[str] = ()) -> list[Field]:
    text = action.text if action else next(iter(suggestions), "")
    return [
        Field("text", "What is to be done", text, suggestions=suggestions),
        Field("owner", "Owner", action and action.owner),
        Field("due", "Due", action and action.due, DATE_HINT),
    ]
