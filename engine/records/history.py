"""What a pump's file gives to a diagnosis."""

from ..diagnosis.case import Case, Entry
from .plant import Plant
from .register import FIGURES, Pump, get_pump, is_bare

# Each register field that bears on a diagnosis, worded as a note would word it.
_WORDING = {
    "type": "pump type: {}",
    "service": "service: {}",
    "liquid": "liquid: {}",
    "temperature": "liquid temperature {}",
    "duty": "duty: {}",
    "flow": "rated flow {}",
    "head": "rated head {}",
    "speed": "rated speed {}",
    "npshr": "NPSHr {}",
    "power": "motor rated {}",
    "driver": "driver: {}",
    "seal": "seal type: {}",
    "seal_plan": "seal flush: {}",
    "elastomers": "o-ring material: {}",
    "bearings": "bearing type: {}",
    "lubricant": "lubricant: {}",
}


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
    values = {name: getattr(pump, name) for name in _WORDING}
    values |= {name: "" for name in FIGURES if is_bare(values[name])}  # Its unit would be a guess.
    if pump.seal_plan[:1].isdigit():
        values["seal_plan"] = f"plan {pump.seal_plan}"
    return [
        Entry(kind="register", text=_WORDING[name].format(value)) for name, value in values.items() if value
    ]
