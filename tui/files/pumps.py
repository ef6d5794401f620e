"""The register, and one pump's file."""

from collections import Counter
from collections.abc import Sequence

from textual.binding import Binding
from textual.content import Content

from ...engine.records.actions import list_actions
from ...engine.records.corrections import Corrected, list_corrections
from ...engine.records.history import confirmed_causes
from ...engine.records.photos import list_photos
from ...engine.records.plant import Plant
from ...engine.records.register import Pump, get_pump, list_pumps
from ...engine.records.timeline import Event, get_event, timeline, withdraw_event, withdrawn_events
from ...engine.text import one_line
from ...reports.names import Names
from ..dialogs import TextScreen
from ..page import Page
from ..picker import Picker
from ..table import MOST_ROWS, TableScreen
from ..tasks import work
from ..text import labelled, literal, stacked
from . import forms, transfer
from .actions import Actions, add_action
from .cases import Cases


class Pumps(TableScreen[Pump]):
    """The register."""

    HELP = "Type part of a tag, service or area. Enter opens the pump's file."
    COLUMNS = {"tag": "Tag", "area": "Area", "criticality": "Criticality", "service": "Service"}
    IF_EMPTY = "No pumps yet. F2 adds one, and F3 imports a register or work orders."
    PROMPT = "Type part of a tag, service or area"
    SEARCHES = True
    BINDINGS = [
        Binding("f2", "app.go('files.forms:add_pump')", "Add", tooltip="Add a pump"),
        Binding("f3", "app.go('files.importing:Import')", "Import"),
        Binding("f6", "edit", "Edit", tooltip="Edit this pump's register"),
        Binding("f8", "card", "Pump card", tooltip="Report: this pump's card"),
        Binding("f9", "app.report('fleet')", "Fleet report"),
    ]

    def __init__(self) -> None:
        super().__init__("Pumps")

    def fetch(self, typed: str) -> Sequence[Pump]:
        return self.cutwater.on_file(lambda plant: list_pumps(plant, containing=typed, limit=MOST_ROWS + 1))

    def detail(self, row: Pump) -> Content:
        return literal("; ".join(f"{label}: {one_line(value)}" for label, value in row.described()))

    def open_row(self, row: Pump) -> None:
        self.app.push_screen(PumpFile(row.tag))

    def action_edit(self) -> None:
        if self.row:
            self.app.push_screen(forms.edit_pump(self.cutwater, self.row))

    def action_card(self) -> None:
        if self.row:
            self.cutwater.action_report("pump", self.row.tag)


class PumpFile(TableScreen[Event]):
    """A pump's timeline, with what the register knows above it."""

    HELP = """
    The pump's timeline, newest first. Enter shows an entry in full, with
    its photos and corrections. Nothing is ever erased: a correction keeps
    what it replaces, and a withdrawn entry can be put back.
    """
    COLUMNS = {"date": "Date", "kind": "Kind", "cost": "Cost", "text": "Text"}
    IF_EMPTY = "Nothing on the timeline yet. F2 logs work."
    BINDINGS = [
        Binding("f2", "log('order')", "Work", tooltip="Log work"),
        Binding("f3", "log('reading')", "Reading", tooltip="Log a reading"),
        Binding("f4", "log('lubrication')", "Lube", tooltip="Log lubrication"),
        Binding("f5", "failures", "Failures", tooltip="Show past failures only, or everything"),
        Binding("f6", "correct", "Correct", tooltip="Correct this entry"),
        Binding("f7", "diagnose", "Diagnose", tooltip="Start a case on this pump"),
        Binding("f8", "report('pump')", "Card", tooltip="Report: the pump's card"),
        Binding("f9", "report('teardown')", "Sheet", tooltip="Report: a blank teardown sheet"),
    ]
    MORE = {
        "register": "Show the whole register, and its corrections",
        "edit": "Edit the register",
        "curve": "Show the pump's curve",
        "add_action": "Add an action on this pump",
        "actions": "This pump's actions",
        "cases": "This pump's cases",
        "photo": "Add a photo to this entry",
        "save_photo": "Save a photo of this entry to a file",
        "withdraw": "Withdraw this entry",
        "put_back": "Put back a withdrawn entry",
        "save_report('pump')": "Save the pump's card as PDF or Markdown",
        "save_report('teardown')": "Save the teardown sheet as PDF or Markdown",
    }

    def __init__(self, tag: str, entry: int | None = None) -> None:
        super().__init__(f"File of {tag}")
        self._pump, self._entry, self._failures_only = Pump.model_construct(tag=tag), entry, False

    def fetch(self, typed: str) -> Sequence[Event]:
        return self.cutwater.on_file(self._read)

    def _read(self, plant: Plant) -> list[Event]:
        self._pump = pump = get_pump(plant, self._pump.tag)
        events, names = timeline(plant, pump.tag), Names()
        failures = [event for event in events if event.failure]
        causes = Counter(confirmed_causes(plant, pump.tag)).most_common()
        about = [pump.tag, pump.service, f"{pump.make} {pump.model}".strip(), pump.liquid]
        state = [
            f"Last failure: {failures[0].date}" if failures else "No failure on record",
            f"Open actions: {len(list_actions(plant, pump=pump.tag, state='open'))}",
            "Showing failures only" * self._failures_only,
        ]
        confirmed = "; ".join(f"{names.cause(code)} ({count})" for code, count in causes)
        lines = [" | ".join(filter(None, about)), " | ".join(filter(None, state))]
        lines += [f"Confirmed causes: {confirmed}"] if confirmed else []
        self.summary = stacked(literal(one_line(line)) for line in lines)
        return failures if self._failures_only else events

    def cells(self, row: Event) -> Sequence[object]:
        kind: str = row.kind
        if row.case_id:
            kind = f"case {row.case_id}" + " (open)" * (row.status == "open")
        elif row.kind == "order":
            kind = f"failure {row.mode}" if row.failure else "planned"
        return [row.date, kind, row.cost, row.text]

    def detail(self, row: Event) -> Content:
        facts = {"Entry": row.id, "Order": row.number, "By": row.who, "Parts": row.parts}
        facts |= {"Photos": row.photos, "Confirmed": row.cause}
        line = " | ".join(f"{label} {one_line(value)}" for label, value in facts.items() if value)
        return stacked([literal(line, "dim"), literal(row.text[:2000])])

    def starts_on(self, row: Event) -> bool:
        return row.id == self._entry

    def open_row(self, row: Event) -> None:
        self.run_worker(show_entry(self, row.id))

    def action_log(self, kind: str) -> None:
        self.app.push_screen(forms.log_entry(self.cutwater, self._pump.tag, kind))

    def action_failures(self) -> None:
        self._failures_only = not self._failures_only
        self.reload()

    def action_correct(self) -> None:
        if self.row:
            self.app.push_screen(forms.correct_entry(self.cutwater, self.row))

    def action_diagnose(self) -> None:
        self.cutwater.interview.take_up(None, self._pump.tag)

    def action_report(self, kind: transfer.PumpReport) -> None:
        self.cutwater.action_report(kind, self._pump.tag)

    def action_save_report(self, kind: transfer.PumpReport) -> None:
        self.app.push_screen(transfer.save_report(self.cutwater, kind, self._pump.tag))

    @work
    async def action_register(self) -> None:
        app, pump = self.cutwater, self._pump
        changes = await app.attempt(lambda: app.on_file(lambda plant: _corrections(plant, "pumps", pump.id)))
        curve = f"{len(pump.curve['flow'])} points" if pump.curve else ""
        app.push_screen(
            TextScreen(pump.tag, labelled([*pump.described(), ("Curve", curve), *(changes or [])]))
        )

    def action_edit(self) -> None:
        self.app.push_screen(forms.edit_pump(self.cutwater, self._pump, self._edited))

    def _edited(self, pump: Pump) -> None:
        self._pump = pump

    def action_curve(self) -> None:
        if self._pump.curve:
            self.cutwater.action_go("tools.calculators:pump_curve", self._pump.curve)
        else:
            self.cutwater.tell("No curve is on file for this pump. Import one from the menu.")

    def action_add_action(self) -> None:
        self.app.push_screen(add_action(self.cutwater, self._pump.tag))

    def action_actions(self) -> None:
        self.app.push_screen(Actions(self._pump.tag))

    def action_cases(self) -> None:
        self.app.push_screen(Cases(self._pump.tag))

    def action_photo(self) -> None:
        if self.row:
            self.app.push_screen(forms.attach_photo(self.cutwater, self.row.id, f"entry {self.row.id}"))

    @work
    async def action_save_photo(self) -> None:
        app, row = self.cutwater, self.row
        photos = row and await app.attempt(lambda: app.on_file(lambda plant: list_photos(plant, row.id)))
        if not photos:
            app.tell("This entry has no photo.")
            return
        options = [(str(at), f"{photo.name}  {photo.caption}") for at, photo in enumerate(photos)]
        if picked := await app.push_screen_wait(Picker("Which photo?", options)):
            app.push_screen(transfer.save_photo(app, photos[int(picked)]))

    def action_withdraw(self) -> None:
        if self.row:
            self.app.push_screen(forms.withdraw_entry(self.cutwater, self.row.id, f"entry {self.row.id}"))

    @work
    async def action_put_back(self) -> None:
        app = self.cutwater
        events = await app.attempt(lambda: app.on_file(lambda plant: withdrawn_events(plant, self._pump.tag)))
        options = [(str(it.id), f"{it.id}  {it.date}  {one_line(it.text)[:100]}") for it in events or []]
        if picked := await app.push_screen_wait(Picker("Which entry goes back?", options)):
            app.change(
                lambda plant: withdraw_event(plant, int(picked), who=app.who, undo=True),
                f"Put back entry {picked}.",
            )


async def show_entry(page: Page, event_id: int) -> None:
    """Open an entry in full, with its photos and corrections."""

    def read(plant: Plant) -> Content:
        event = vars(get_event(plant, event_id))
        photos = "; ".join(f"{it.name} {it.caption}".strip() for it in list_photos(plant, event_id))
        fields = [
            (name.replace("_", " ").capitalize(), value)
            for name, value in (event | {"id": "", "photos": photos}).items()
            if value is not False
        ]
        return labelled([*fields, *_corrections(plant, "events", event_id)])

    if text := await page.cutwater.attempt(lambda: page.cutwater.on_file(read)):
        page.app.push_screen(TextScreen(f"Entry {event_id}", text))


def _corrections(plant: Plant, table: Corrected, record_id: int) -> list[tuple[str, str]]:
    return [
        (
            f"Corrected {it.at[:10]}" + (f" by {it.who}" if it.who else ""),
            f"{it.field} was {one_line(it.old)[:200] or 'blank'}, now {one_line(it.new)[:200] or 'blank'}"
            + (f" ({it.reason})" if it.reason else ""),
        )
        for it in list_corrections(plant, table, record_id)
    ]
