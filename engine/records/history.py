"""What a pump's file gives to a diagnosis."""

import re

from ...knowledge.orders_schema import register_wording
from ..diagnosis.case import Case, Entry
from .plant import Plant
from .register import FIGURES, Pump, get_pump, is_bare

_PLAN = re.compile(r"(?<![\w.])(\d{1,2})(?:\.0|[a-c])?(?![\w.])", re.IGNORECASE)
_ONLY_PLANS = re.compile(r"(?:api|plans?|and|[a-c]\b|[\d\W])+", re.IGNORECASE)


def case_for_pump(plant: Plant, tag: str, case: Case | None = None) -> Case:
    """A case with the pump's register entries, confirmed causes and curve. It keeps all said in `case`."""
    pump = get_pump(plant, tag)
    case = case or Case()
    said = [entry for entry in case.entries if entry.kind != "register"]
    return case.model_copy(
        update={
            "pump": pump.tag,
            "entries": register_entries(pump) + said,
            "history": confirmed_causes(plant, tag),
            "curve": pump.curve,
        }
    )


def confirmed_causes(plant: Plant, tag: str) -> dict[str, int]:
    """How often each cause code has been confirmed on the pump."""
    sql = "SELECT cause, count(*) FROM timeline WHERE pump_id = ? AND cause != '' GROUP BY cause"
    return dict(plant.stream(sql, [get_pump(plant, tag).id]))


def register_entries(pump: Pump) -> list[Entry]:
    """The register in plain words."""
    entries = []
    for name, wording in register_wording().items():
        value = str(getattr(pump, name, "") or "")
        if not value or (name in FIGURES and is_bare(value)):  # A bare figure's unit would be a guess.
            continue
        if name == "seal_plan" and _ONLY_PLANS.fullmatch(value):
            value = ", ".join(f"plan {number:0>2}" for number in _PLAN.findall(value)) or value
        parts = (
            part.strip().removeprefix("api ").removeprefix("610 ")
            for part in re.split("[,;/()]", value.casefold())
        )
        meanings = [wording.codes[part] for part in parts if part in wording.codes]
        text = wording.says.replace("{}", ", ".join([value, *meanings]))
        entries.append(Entry(kind="register", text=text))
    return entries
