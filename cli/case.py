"""`cutwater case`: filed autopsies."""

from pathlib import Path

import click

from ..engine.records import cases
from ..engine.records.actions import list_actions
from ..engine.records.export import case_record
from ..engine.records.photos import add_photo
from .options import Options, json_option, pass_options, print_json, print_text
from .records import by_option, existing_plant, print_fields, print_records, pump_option

_case_argument = click.argument("case_id", metavar="CASE", type=int)


@click.group()
def case() -> None:
    """List filed autopsies, and confirm their causes."""


@case.command("list")
@pump_option
@click.option("--open", "only_open", is_flag=True, help="Only those not yet finished.")
@json_option
@pass_options
def list_(options: Options, pump: str | None, only_open: bool, as_json: bool) -> None:
    """Cases, newest first."""
    with existing_plant(options) as plant:
        found = cases.list_cases(plant, pump=pump, state="open" if only_open else None)
    columns = "id date pump state suspected_cause confirmed_cause summary"
    print_records(found, columns, "No cases. File one with `cutwater diagnose --save`.", as_json)


@case.command()
@_case_argument
@json_option
@pass_options
def show(options: Options, case_id: int, as_json: bool) -> None:
    """A case as it was filed."""
    with existing_plant(options) as plant:
        if as_json:
            print_json(case_record(plant, case_id))
            return
        stored, actions = cases.get_case(plant, case_id), list_actions(plant, case_id=case_id)
    ranked = stored.diagnosis.causes[:3] if stored.diagnosis else []
    print_fields(
        [
            ("Case", f"{stored.id} ({stored.state}; timeline entry {stored.event_id})"),
            ("Pump", stored.pump),
            ("Date", stored.date),
            ("Who", stored.who),
            ("Notes", "\n".join(stored.case.notes)),
            ("Diagnosis", stored.diagnosis.summary if stored.diagnosis else ""),
            ("Ranking", "\n".join(f"{it.probability:4.0%}  {it.name} ({it.code})" for it in ranked)),
            ("Confirmed", _confirmation(stored) if stored.confirmed_cause else "not yet"),
            ("Remark", stored.remark),
            ("Knowledge", stored.knowledge_version),
        ]
    )
    if actions:
        print_text("\nActions")
        print_records(actions, "id state due owner text", "")


@case.command()
@_case_argument
@click.option(
    "--cause", metavar="CODE", help="The cause that you found. Default: the one that the case concluded."
)
@by_option
@click.option("--remark", default="", help="What settled it.")
@json_option
@pass_options
def confirm(options: Options, case_id: int, cause: str | None, by: str, remark: str, as_json: bool) -> None:
    """Confirm or override the root cause. It then counts in this pump's later diagnoses.

    Example: cutwater case confirm 3 --cause misalignment
    """
    with existing_plant(options) as plant:
        stored = cases.confirm_case(plant, case_id, cause, who=by, remark=remark)
        if as_json:
            print_json(case_record(plant, case_id))
        else:
            print_text(f"Case {case_id}: confirmed {_confirmation(stored)}.")


@case.command()
@_case_argument
@pass_options
def finish(options: Options, case_id: int) -> None:
    """Close an open case as it stands, without confirming a cause."""
    with existing_plant(options) as plant:
        cases.finish_case(plant, case_id)
    print_text(f"Case {case_id} is finished.")


@case.command()
@_case_argument
@by_option
@pass_options
def reopen(options: Options, case_id: int, by: str) -> None:
    """Open a finished case again, withdrawing any confirmation."""
    with existing_plant(options) as plant:
        cases.reopen_case(plant, case_id, who=by)
    print_text(f"Case {case_id} is open.")


@case.command("add-photo")
@_case_argument
@click.argument("file", type=click.Path(path_type=Path))
@click.option("--caption", default="", help="What it shows.")
@pass_options
def add_case_photo(options: Options, case_id: int, file: Path, caption: str) -> None:
    """Attach a photo, for the case's report."""
    with existing_plant(options) as plant:
        photo_id = add_photo(plant, cases.get_case(plant, case_id).event_id, file, caption)
    print_text(f"Photo {photo_id} is on case {case_id}.")


def _confirmation(stored: cases.StoredCase) -> str:
    by = f" by {stored.confirmed_by}" if stored.confirmed_by else ""
    overriding = ", overriding the ranking" if stored.overridden else ""
    return f"{stored.confirmed_cause}{by} on {stored.confirmed_on}{overriding}"
