"""Filed autopsies: resume one, confirm or override its cause, and report on it."""

from collections.abc import Callable, Sequence

from textual.binding import Binding

from ...engine.diagnosis.describe import describe_diagnosis
from ...engine.records import cases
from ...engine.records.actions import list_actions
from ...engine.records.cases import CaseSummary, StoredCase
from ...engine.records.plant import Plant
from ...engine.records.timeline import get_event
from ...knowledge.rulebase import load_rulebase
from ..dialogs import Confirm, TextScreen
from ..form import Field, FormScreen, Values
from ..picker import Picker
from ..table import TableScreen
from ..tasks import work
from ..text import labelled, reflowed, stacked
from . import forms, transfer
from .actions import add_action


class Cases(TableScreen[CaseSummary]):
    """The cases of the plant, or of one pump."""

    HELP = """
    Cases, newest first. Enter resumes an open one, or shows a finished one
    as it was filed. A cause marked ? is suspected; only a person confirms
    one. A confirmed cause counts in that pump's later diagnoses.
    """
    COLUMNS = {
        "id": "Case",
        "date": "Date",
        "pump": "Pump",
        "state": "State",
        "cause": "Cause",
        "summary": "Notes",
    }
    WIDEST_CELL = 36
    IF_EMPTY = "No cases yet. Each interview is filed here as you go."
    BINDINGS = [
        Binding("f2", "add_action", "Action", tooltip="Add an action from this case"),
        Binding("f3", "photo", "Photo", tooltip="Add a photo to this case"),
        Binding("f5", "resume", "Resume", tooltip="Resume or reopen this case"),
        Binding("f6", "correct", "Cost", tooltip="Set this case's date, parts, hours and cost"),
        Binding("f7", "confirm", "Confirm", tooltip="Confirm or override this case's cause"),
        Binding("f8", "report", "Report", tooltip="Report: this case's root cause"),
    ]
    MORE = {
        "save_report": "Save this case's report as PDF or Markdown",
        "finish": "Finish this case without confirming a cause",
        "discard": "Withdraw this case",
    }

    def __init__(self, pump: str | None = None) -> None:
        super().__init__(f"Cases of {pump}" if pump else "Cases")
        self._pump = pump
        self._names: dict[str, str] = {}

    def fetch(self, typed: str) -> Sequence[CaseSummary]:
        self._names = {code.id: code.name for code in load_rulebase().codes.values()}
        return self.cutwater.on_file(lambda plant: cases.list_cases(plant, pump=self._pump))

    def cells(self, row: CaseSummary) -> Sequence[object]:
        code = row.confirmed_cause or row.suspected_cause
        cause = self._names.get(code, code) + "?" * (code != row.confirmed_cause)
        return [
            row.id,
            row.date,
            row.pump,
            "confirmed" if row.confirmed_cause else row.state,
            cause,
            row.summary,
        ]

    def open_row(self, row: CaseSummary) -> None:
        self.action_resume() if row.state == "open" else self._with_case(self._read)

    def _read(self, plant: Plant, stored: StoredCase) -> Callable[[], TextScreen]:
        signed = [stored.confirmed_cause, stored.confirmed_by, stored.confirmed_on, stored.remark]
        signed += ["overriding the ranking" * stored.overridden]
        actions = list_actions(plant, case_id=stored.id)
        facts = [
            ("Pump", stored.pump),
            ("Notes", "\n".join(stored.case.notes)),
            ("Confirmed", ", ".join(filter(None, signed)) or "not yet"),
            *((f"Action ({action.state})", action.text) for action in actions),
        ]
        ranking = describe_diagnosis(stored.diagnosis, self.cutwater.system) if stored.diagnosis else ""
        return lambda: TextScreen(f"Case {stored.id}", stacked([labelled(facts), reflowed(f"\n{ranking}")]))

    @work
    async def _with_case(
        self, prepare: Callable[[Plant, StoredCase], Callable[[], TextScreen | FormScreen]]
    ) -> None:
        """Read the whole case in a thread, then open the dialog that `prepare` makes ready."""
        app, row = self.cutwater, self.row
        if row and (
            dialog := await app.attempt(
                lambda: app.on_file(lambda plant: prepare(plant, cases.get_case(plant, row.id)))
            )
        ):
            app.push_screen(dialog())

    def action_resume(self) -> None:
        if not (row := self.row):
            return
        if row.state == "open":
            self.cutwater.interview.take_up(row.id)
        else:
            question = f"Case {row.id} is finished. Reopening it withdraws any confirmed cause."
            self.app.push_screen(
                Confirm(question, "Reopen it", lambda: self.cutwater.interview.take_up(row.id))
            )

    @work
    async def action_confirm(self) -> None:
        app, row = self.cutwater, self.row
        if not row or not (base := await app.attempt(load_rulebase)):
            return
        first = row.confirmed_cause or row.suspected_cause
        codes = sorted(base.codes.values(), key=lambda code: code.id != first)
        options = [(it.id, it.name + " (ranked first)" * (it.id == row.suspected_cause)) for it in codes]
        if not (code := await app.push_screen_wait(Picker("Which cause did you find?", options))):
            return

        def save(plant: Plant, values: Values) -> str:
            stored = cases.confirm_case(plant, row.id, code, who=values["by"], remark=values["remark"])
            return f"Case {row.id}: confirmed {code}{', overriding the ranking' * stored.overridden}."

        fields = [forms.by_field(app), Field("remark", "What settled it", row.remark)]
        if await app.push_screen_wait(
            forms.record_form(app, f"Confirm: {base.codes[code].name}", fields, save)
        ):
            app.interview.let_go(row.id)

    def action_finish(self) -> None:
        if row := self.row:
            self.cutwater.change(
                lambda plant: cases.finish_case(plant, row.id), f"Case {row.id} is finished."
            )
            self.cutwater.interview.let_go(row.id)

    @work
    async def action_discard(self) -> None:
        app, row = self.cutwater, self.row
        if row and await app.push_screen_wait(forms.withdraw_entry(app, row.event_id, f"case {row.id}")):
            app.interview.let_go(row.id)

    def action_add_action(self) -> None:
        def prepare(_: Plant, stored: StoredCase) -> Callable[[], FormScreen]:
            code = stored.confirmed_cause or stored.suspected_cause
            ranked = [it for it in stored.diagnosis.causes if it.code == code] if stored.diagnosis else []
            advised = [text for cause in ranked for text in cause.actions_lasting + cause.actions_now]
            return lambda: add_action(self.cutwater, stored.pump, stored.id, advised)

        self._with_case(prepare)

    def action_correct(self) -> None:
        def prepare(plant: Plant, stored: StoredCase) -> Callable[[], FormScreen]:
            event = get_event(plant, stored.event_id)
            return lambda: forms.correct_entry(self.cutwater, event)

        self._with_case(prepare)

    def action_photo(self) -> None:
        if row := self.row:
            self.app.push_screen(forms.attach_photo(self.cutwater, row.event_id, f"case {row.id}"))

    def action_report(self) -> None:
        if self.row:
            self.cutwater.action_report("case", self.row.id)

    def action_save_report(self) -> None:
        if self.row:
            self.app.push_screen(transfer.save_report(self.cutwater, "case", self.row.id))
