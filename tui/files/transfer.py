"""The forms that write a file out, or bring a backup in."""

import datetime
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from ...engine.files import write_whole
from ...engine.records import backup
from ...engine.records.export import COLUMNS, FORMATS, export_file
from ...engine.records.photos import Photo
from ...engine.records.plant import Plant, plant_path
from ...engine.records.values import today, typed_date
from ...knowledge.errors import CutwaterError
from ..form import Field, FormScreen, Values
from ..text import typed_path
from .forms import DATE_HINT

if TYPE_CHECKING:
    from ..app import CutwaterApp

PumpReport = Literal["pump", "teardown"]


def output_form(
    app: "CutwaterApp",
    title: str,
    name: str,
    write: Callable[[Plant, Path, Values], str | None],
    fields: Sequence[Field] = (),
    endings: str = "",
) -> FormScreen:
    """A form that writes a file, and replaces one only when told to. `write` may say what it wrote."""

    def run(plant: Plant, values: Values) -> str:
        path = typed_path(values["file"])
        backup.refuse_own_file(plant, path)
        if path.exists() and not values["replace"]:
            raise CutwaterError(f"{path} already exists; choose another name, or choose to replace it")
        what = write(plant, path, values)
        return f"Wrote {what} to {path}" if what else f"Wrote {path}"

    hint = "; ".join(filter(None, [endings and f"end it in {endings}", f"a bare name goes in {Path.cwd()}"]))
    where = [
        Field("file", "File", name, hint, is_path=True),
        Field("replace", "If it exists", options={"": "Leave it, and tell me", "yes": "Replace it"}),
    ]
    return FormScreen(
        title, [*fields, *where], lambda values: app.on_file(lambda plant: run(plant, values)), verb="Write"
    )


def export(app: "CutwaterApp") -> FormScreen:
    """Export records."""

    def write(plant: Plant, path: Path, values: Values) -> str:
        if (form := path.suffix[1:].lower()) not in FORMATS:
            raise CutwaterError(f"file: end the name in {endings}")
        return f"{export_file(plant, values['kind'], path, form, values['pump'] or None):,} records"

    endings = ", ".join(f".{form}" for form in FORMATS)
    fields = [
        Field("kind", "What", options={kind: kind for kind in COLUMNS}),
        Field("pump", "Only this pump", hint="blank for all"),
    ]
    return output_form(app, "Export", f"export-{today()}.xlsx", write, fields, endings)


def back_up(app: "CutwaterApp") -> FormScreen:
    """Copy the whole maintenance file."""

    def write(plant: Plant, path: Path, _: Values) -> str:
        if not plant.path.exists():
            raise CutwaterError(f"there is no maintenance file at {plant.path} yet")
        backup.back_up(plant, path, overwrite=True)
        return "a checked backup"

    return output_form(app, "Back up, photos and all", f"{plant_path(app.db).stem}-{today()}.db", write)


def restore(app: "CutwaterApp") -> FormScreen:
    """Put a backup in place of the maintenance file."""

    def run(values: Values) -> str:
        if not app.interview.conversation.saved:
            raise CutwaterError("the open case has unsaved answers; save or leave it first")
        kept = backup.restore(typed_path(values["file"]), app.db)
        # The open case's number may be another case's in the restored file.
        app.call_from_thread(app.interview.let_go, app.interview.conversation.case_id)
        return "Restored." + (f" What the file held before is in {kept}" if kept else "")

    hint = "it replaces all the records; those there now are kept in a file of their own"
    return FormScreen(
        "Restore a backup", [Field("file", "Backup", hint=hint, is_path=True)], run, verb="Restore"
    )


def save_photo(app: "CutwaterApp", photo: Photo) -> FormScreen:
    """Write a photo out."""
    name = Path(photo.name).name
    return output_form(app, "Save the photo", name, lambda _, path, __: write_whole(path, photo.content))


def save_report(app: "CutwaterApp", kind: Literal["case"] | PumpReport, subject: str | int) -> FormScreen:
    """Write a report under a chosen name."""
    from ...reports.filed import report_name

    def write(plant: Plant, path: Path, _: Values) -> None:
        from ...reports import write_report

        write_report(plant, kind, subject, path, app.system)

    return output_form(
        app, "Save the report", f"{report_name(kind, subject)}.pdf", write, (), ".pdf, .html, .md"
    )


def fleet_report(app: "CutwaterApp") -> FormScreen:
    """The fleet report, filtered."""

    def write(plant: Plant, path: Path, values: Values) -> None:
        from ...engine.reliability.fleet import fleet_figures
        from ...reports import open_report
        from ...reports.filed import plant_notice
        from ...reports.fleet import write_fleet_report

        days = (typed_date(values[name]) for name in ("start", "end"))
        start, end = (datetime.date.fromisoformat(day) if day else None for day in days)
        figures = fleet_figures(plant, area=values["area"], start=start, end=end)
        write_fleet_report(figures, path, app.system, plant_notice(plant))
        if path.suffix.lower() == ".html":
            open_report(path)

    fields = [
        Field("area", "Area", hint="blank for all"),
        Field("start", "From", hint=DATE_HINT),
        Field("end", "To", hint=DATE_HINT),
    ]
    return output_form(
        app, "Fleet report", f"fleet-{today()}.html", write, fields, ".html, .pdf, .md, .xlsx, .json"
    )
