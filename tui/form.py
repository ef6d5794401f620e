"""The one form: labelled fields, and a dialog that saves them."""

import asyncio
import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import islice

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal, Vertical, VerticalScroll
from textual.screen import ModalScreen
from textual.suggester import Suggester, SuggestFromList
from textual.widgets import Button, Input, Label, Select, Static

from ..engine.text import one_line, sentence
from .dialogs import Confirm
from .page import app_of
from .tasks import work
from .text import explained, literal

Values = dict[str, str]
_WIDEST_LABEL = 42
_HINT_ROWS, _DIALOG_ROWS = 2, 5
_MOST_FILES_READ = 5000


@dataclass(frozen=True)
class Field:
    """One line of a form. `options` maps each value that can be picked to its label."""

    name: str
    label: str
    value: object = ""
    hint: str = ""
    options: dict[str, str] | None = None
    suggestions: Sequence[str] = ()
    is_path: bool = False


class _PathSuggester(Suggester):
    def __init__(self) -> None:
        super().__init__(use_cache=False, case_sensitive=True)

    async def get_suggestion(self, value: str) -> str | None:
        def complete() -> str | None:
            folder, start = os.path.split(value)
            try:
                with os.scandir(os.path.expanduser(folder) or ".") as entries:  # noqa: PTH111
                    names = [entry.name for entry in islice(entries, _MOST_FILES_READ)]
            except (OSError, ValueError):
                return None
            name = min((each for each in names if each.startswith(start) and each.isprintable()), default="")
            return value + name[len(start) :] if start and name else None

        return await asyncio.to_thread(complete)


class Fields(Vertical):
    """Fields, with the hint of the focused one beneath."""

    BINDINGS = [Binding("down", "move(1)", show=False), Binding("up", "move(-1)", show=False)]
    DEFAULT_CSS = """
    Fields {
        VerticalScroll { layout: grid; grid-size: 2; grid-columns: auto 1fr; grid-rows: 1; }
        Label.current { text-style: bold reverse; }
        Label { text-wrap: nowrap; text-overflow: ellipsis; padding-right: 1; }
        Input, Select { width: 1fr; }
        Input, SelectCurrent { background: $foreground 8%; }
        .hint { height: 2; }
    }
    """

    def __init__(self, fields: Sequence[Field]) -> None:
        super().__init__()
        self._fields = fields
        self.rows = len(fields) + _HINT_ROWS
        """The height that would show every field."""
        self._controls: dict[str, Input | Select[str]] = {}

    def compose(self) -> ComposeResult:
        width = min(max(len(field.label) for field in self._fields), _WIDEST_LABEL)
        with VerticalScroll(can_focus=False) as rows:
            rows._bindings.key_to_bindings.clear()  # Up and Down move between fields, and do not scroll.
            for field in self._fields:
                label = Label(literal(field.label))
                label.styles.width = width + 1
                self._controls[field.name] = control = _control(field)
                control.id = field.name
                yield label
                yield control
        yield Static(classes="hint")

    @property
    def values(self) -> Values:
        """What each field holds now."""
        return {name: str(control.value).strip() for name, control in self._controls.items()}

    @property
    def changes(self) -> Values:
        """The fields that no longer hold what they began with."""
        values = self.values
        return {it.name: values[it.name] for it in self._fields if values[it.name] != _first_value(it)}

    def fill(self, values: Values) -> None:
        """Put these in, and clear the rest."""
        for name, control in self._controls.items():
            control.value = values.get(name, "")

    def describe(self, fields: Sequence[Field]) -> None:
        """Take new hints for the same fields, as after a change of units."""
        self._fields = fields
        self.on_descendant_focus()

    def point_at(self, message: str) -> None:
        """Focus the field that an error names, as in `cost: too large`, or whose text it quotes."""
        quoted = (
            self._controls[name] for name, text in self.values.items() if text and repr(text) in message
        )
        if control := self._controls.get(message.partition(":")[0]) or next(quoted, None):
            control.focus()

    def action_move(self, step: int) -> None:
        self.screen.focus_next() if step > 0 else self.screen.focus_previous()

    def on_descendant_focus(self) -> None:
        for field, label in zip(self._fields, self.query("VerticalScroll > Label"), strict=False):
            current = self._controls[field.name] is self.screen.focused
            label.set_class(current, "current")
            if current:
                hint = field.hint or ("Enter opens the list." if field.options else "")
                hint = f"{field.label}: {hint}" if len(field.label) > _WIDEST_LABEL else hint
                self.query_one(".hint", Static).update(literal(sentence(hint)))


class _Choice(Select[str], inherit_bindings=False):
    """Up and Down pass on to the next field."""

    BINDINGS = [Binding("enter,space", "show_overlay", show=False)]


def _first_value(field: Field) -> str:
    value = one_line(field.value)
    return value if not field.options or value in field.options else next(iter(field.options))


def _control(field: Field) -> Input | Select[str]:
    if field.options:
        options = [(literal(label), value) for value, label in field.options.items()]
        return _Choice(options, value=_first_value(field), allow_blank=False, compact=True)
    known = SuggestFromList(field.suggestions, case_sensitive=False) if field.suggestions else None
    return Input(_first_value(field), suggester=_PathSuggester() if field.is_path else known, compact=True)


class FormScreen(ModalScreen[bool]):
    """`save` runs in a thread and returns what to tell the user. If it fails, the form stays as typed.

    With `changes_only`, it gets just the fields that were altered, so another's edits are not overwritten.
    """

    HELP = """
    Enter, Tab or Down goes to the next field, and Up to the one before.
    Right takes a greyed suggestion. Ctrl+S, or Enter in the last field,
    does it. Escape goes back, and asks first if you have typed anything.
    """
    BINDINGS = [Binding("escape", "back"), Binding("ctrl+s", "save")]
    DEFAULT_CSS = """
    FormScreen {
        #problem { color: $text-error; text-style: bold; min-height: 2; max-height: 4; }
        #buttons { height: 1; align-horizontal: right; }
        Button { margin-left: 2; }
    }
    """

    def __init__(
        self,
        title: str,
        fields: Sequence[Field],
        save: Callable[[Values], str],
        *,
        verb: str = "Save",
        changes_only: bool = False,
    ) -> None:
        super().__init__()
        self._title, self._save, self._verb, self._changes_only = title, save, verb, changes_only
        self._fields = Fields(fields)
        self._saving = False

    @property
    def unsaved(self) -> bool:
        """Whether leaving would lose something typed."""
        return bool(self._fields.changes)

    def compose(self) -> ComposeResult:
        with Vertical(classes="dialog") as dialog:
            dialog.border_title = literal(self._title)
            dialog.styles.height = self._fields.rows + _DIALOG_ROWS
            yield self._fields
            yield Static(id="problem")
            with Horizontal(id="buttons"):
                yield Button(f"{self._verb} (Ctrl+S)", "primary", action="screen.save", compact=True)
                yield Button("Back (Esc)", action="screen.back", compact=True)

    @on(Input.Submitted)
    def _entered(self) -> None:
        if isinstance(self.focus_next(), Button):
            self.action_save()

    def action_back(self) -> None:
        if self._saving:
            return
        if self.unsaved:
            self.app.push_screen(Confirm("What you typed is not saved.", "Throw it away", self._leave))
        else:
            self._leave()

    def _leave(self) -> None:
        self.dismiss(False)

    @work
    async def action_save(self) -> None:
        if self._saving or not self.is_active:
            return
        self._saving, problem = True, self.query_one("#problem", Static)
        values = self._fields.changes if self._changes_only else self._fields.values
        problem.update(literal("Working...", "dim"))
        try:
            done = await app_of(self).in_thread(lambda: self._save(values))
        except Exception as error:
            self._saving = False
            problem.update(literal(explained(error)))
            self._fields.point_at(str(error))
            return
        app_of(self).tell(done)
        while self.app.screen is not self:  # Help may have been opened meanwhile.
            await self.app.pop_screen()
        self.dismiss(True)
