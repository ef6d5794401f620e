"""Import a file: a dry run first, which shows how it is read, and then for real."""

import io
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content
from textual.message import Message
from textual.widgets import ProgressBar

from ...engine.files import write_whole
from ...engine.records.export import write_text
from ...engine.records.importing import KINDS, ImportOptions, ImportResult, import_file
from ...engine.records.importing.headers import recogniser
from ...engine.tables import read_tables
from ...knowledge.errors import CutwaterError
from ...knowledge.orders_schema import known_columns
from ..form import Field, FormScreen, Values
from ..picker import Picker
from ..table import TableScreen
from ..tasks import work
from ..text import explained, literal, stacked, typed_path
from .transfer import output_form

_UNUSED = "(not used)"
_AS_FOUND = {"": "(as the file shows)"}


class Remark(NamedTuple):
    """A line of an import's account: a rejected or skipped row, a note, or how a column was read."""

    what: str
    where: str
    text: str
    column: str = ""
    field: str = ""


class Import(TableScreen[Remark]):
    """One file, from the choice of it to the list of rejected rows."""

    HELP = """
    The file is first read as a dry run, which saves nothing. Check how each
    column was read; Enter on a column changes that. Then F7 imports it, all
    or nothing. Importing a file again adds nothing twice.
    """
    COLUMNS = {"what": "What", "where": "Where", "text": "Read as, or why"}
    IF_EMPTY = ""
    BINDINGS = [
        Binding("escape", "back", show=False),
        Binding("f2", "options", "File and options", tooltip="Choose the file, the date order and more"),
        Binding("f3", "column", "Set a column", tooltip="Say which column holds a field"),
        Binding("f7", "commit", "Import", tooltip="Import it for real"),
        Binding("f8", "save_rejected", "Save rejects", tooltip="Save the list of rejected rows"),
    ]
    DEFAULT_CSS = "Import ProgressBar { padding: 0 1; } Import Bar { width: 1fr; }"

    class Progressed(Message):
        """Sent from the import's thread."""

        def __init__(self, done: int, total: int) -> None:
            super().__init__()
            self.done, self.total = done, total

    def __init__(self) -> None:
        super().__init__("Import")
        self._answers: Values = {}
        self._file: Path | None = None
        self._options = ImportOptions(dry_run=True)
        self._result: ImportResult | None = None
        self._due = False
        self.unsaved = False
        """True while the real import runs."""

    def body(self) -> ComposeResult:
        yield from super().body()
        yield ProgressBar(show_eta=False)

    def on_mount(self) -> None:
        self.query_one(ProgressBar).display = False
        self.action_options()

    def fetch(self, typed: str) -> Sequence[Remark]:
        if self._file is None:
            self.summary = literal("F2 chooses a file.")
        elif self._due:
            self._due = False
            self._run(self._file, self._answers["kind"], self._options)
        return _remarks(self._result) if self._result else []

    def _run(self, path: Path, kind: str, options: ImportOptions) -> None:
        def progress(_: str, done: int, total: int) -> None:
            self.post_message(self.Progressed(done, total))

        self._result = None
        progress("", 0, 1)
        try:
            self._result = self.cutwater.on_file(
                lambda plant: import_file(plant, kind, path, options, progress), create=not options.dry_run
            )
            outcome = _outcome(self._result)
        except Exception as error:
            hint = "Nothing was saved. F2 has the options, such as the date order; F3 sets a column."
            outcome = stacked([literal(explained(error), "bold $text-error"), literal(hint)])
        self.summary = stacked([literal(f"{kind.capitalize()} from {path.name}"), outcome])
        self.unsaved = self.unsaved and options.dry_run
        progress("", 0, 0)

    @on(Progressed)
    def _progressed(self, event: Progressed) -> None:
        bar = self.query_one(ProgressBar)
        bar.display = bool(event.total)
        bar.update(total=event.total or None, progress=event.done)

    def _again(self, **changes: Any) -> None:
        self._options, self._due = replace(self._options, **{"dry_run": True} | changes), True
        self._result = None
        self.reload()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return not self.unsaved

    def action_back(self) -> None:
        self.app.pop_screen()

    @work
    async def action_options(self) -> None:
        typed: Values = {}

        def keep(values: Values) -> str:
            if not (path := typed_path(values["file"])).is_file():
                raise CutwaterError(f"file: there is no file {path}")
            typed.update(values)
            return ""

        fields = [replace(field, value=self._answers.get(field.name, "")) for field in _FIELDS]
        if await self.app.push_screen_wait(FormScreen("What to import", fields, keep, verb="Dry run")):
            same = all(typed[name] == self._answers.get(name) for name in ("file", "kind"))
            self._answers, self._file = typed, typed_path(typed["file"])
            self._again(
                columns=self._options.columns if same else {},
                **{name: typed[name] or None for name in ("pump", "dates", "decimal", "encoding", "sheet")},
                **{name: typed[name] for name in ("curve_units", "curve_name")},
            )
        elif self._file is None:
            self.app.pop_screen()

    def _fields(self) -> list[tuple[str, str]]:
        return [(name, name.replace("_", " ")) for name in known_columns(self._answers["kind"])]

    def open_row(self, row: Remark) -> None:
        if row.column and not self.unsaved:
            self._choose_field(row)

    @work
    async def _choose_field(self, row: Remark) -> None:
        options = [*self._fields(), (_UNUSED, _UNUSED)]
        if field := await self.app.push_screen_wait(Picker(f"What does {row.column} hold?", options)):
            self._assign(field, row.column, was=row.field)

    @work
    async def action_column(self) -> None:
        path, kind, options = self._file, self._answers.get("kind", ""), self._options
        if not path or kind == "curve":
            return
        tables = await self.cutwater.attempt(
            lambda: read_tables(
                path, recognise=recogniser(kind), encoding=options.encoding, sheet=options.sheet
            )
        )
        if tables and (field := await self.app.push_screen_wait(Picker("Which field?", self._fields()))):
            names = {
                it or str(at): it or f"column {at}"
                for table in tables
                for at, it in enumerate(table.header, 1)
            }
            if column := await self.app.push_screen_wait(
                Picker(f"Which column holds {field}?", [*names.items()])
            ):
                self._assign(field, column)

    def _assign(self, field: str, column: str, was: str = "") -> None:
        columns = {name: it for name, it in self._options.columns.items() if it != column}
        if field != _UNUSED:
            columns[field] = column
        elif was:
            columns[was] = ""
        self._again(columns=columns)

    def action_commit(self) -> None:
        if self._result and self._result.dry_run:
            self.unsaved = True
            self._again(dry_run=False)
        else:
            self.cutwater.tell(
                "That is imported already." if self._result else "The dry run must pass first."
            )

    def action_save_rejected(self) -> None:
        if not (rejections := self._result and self._result.rejections):
            self.cutwater.tell("No row was rejected.")
            return
        text = io.StringIO("\ufeff")
        text.seek(1)
        write_text(map(vars, rejections), ["sheet", "line", "reason"], text, "csv")
        self.app.push_screen(
            output_form(
                self.cutwater,
                "Save the rejected rows",
                "rejected.csv",
                lambda _, path, __: write_whole(path, text.getvalue()),
            )
        )


_FIELDS = (
    Field("file", "File", hint="CSV, TSV, XLSX, XLS or ODS", is_path=True),
    Field("kind", "It holds", options={kind: kind for kind in KINDS}),
    Field("pump", "Pump", hint="for a curve, or for rows that name no pump"),
    Field("dates", "Dates", options=_AS_FOUND | {"day-first": "Day first", "month-first": "Month first"}),
    Field("decimal", "Decimal mark", options=_AS_FOUND | {".": "Point: 1,234.5", ",": "Comma: 1.234,5"}),
    Field("encoding", "Encoding", hint="such as cp1251, if letters look wrong"),
    Field("sheet", "Sheet", hint="blank for every sheet of a workbook"),
    Field("curve_units", "Curve units", hint="for a curve that states none, such as m3/h,m,kW"),
    Field("curve_name", "Curve", hint="which one, in a file of several"),
)


def _outcome(result: ImportResult) -> Content:
    counts = ", ".join(
        f"{getattr(result, it):,} {it}" for it in ("added", "updated", "unchanged", "rejected")
    )
    counts += f"; new pumps: {result.new_pumps:,}." if result.new_pumps else "."
    if result.dry_run:
        return literal(f"Dry run: {counts}\n", "bold") + literal(
            "Nothing is saved yet. F7 imports it.", "$text-warning"
        )
    return literal(f"Imported: {counts}", "bold $text-success")


def _remarks(result: ImportResult) -> list[Remark]:
    several = len({use.sheet for use in result.columns}) > 1
    columns = [
        Remark(
            "column",
            f"{use.sheet}: {use.column}" if several else use.column,
            (use.field or _UNUSED)
            + (f" ({use.how})" if use.field and use.how else "")
            + (f", such as: {use.example}" if use.example else ""),
            use.column.removeprefix("column ") if use.column[7:].isdigit() else use.column,
            use.field,
        )
        for use in sorted(result.columns, key=lambda use: not use.field)
    ]
    left_out = [
        Remark(what, f"{row.sheet}, line {row.line}".removeprefix(", "), row.reason)
        for what, rows in (("rejected", result.rejections), ("skipped", result.skipped))
        for row in rows
    ]
    notes = [Remark("note", "", note) for note in result.notes]
    return [*columns, *notes, *left_out] if result.dry_run else [*notes, *left_out]
