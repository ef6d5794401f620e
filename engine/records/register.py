"""The register: what each pump is. Only the tag is required."""

import json
import re
from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from ...knowledge.errors import CutwaterError
from .corrections import correct
from .plant import NotFound, Plant
from .values import MAX_TAG_CHARACTERS, Day, Text, Typed, checked, tag_key, typed_numbers

Curve = dict[str, list[float]]

# The duty figures, each with a unit for messages.
FIGURES = {"flow": "gpm", "head": "ft", "speed": "rpm", "npshr": "ft", "power": "hp", "temperature": "F"}

_DAYS_IN = {"h": 1 / 24, "d": 1, "w": 7, "m": 30.4, "q": 91.25, "y": 365}
_NAMED_INTERVALS = {
    "daily": 1, "weekly": 7, "fortnightly": 14, "monthly": 30, "quarterly": 91,
    "semiannual": 182, "semiannually": 182, "halfyearly": 182, "annual": 365, "annually": 365, "yearly": 365,
}  # fmt: skip


def interval_days(value: Any) -> int | None:
    """An interval such as `90`, `6 weeks`, `2000 h` or `quarterly`, in whole days."""
    text = str(value or "").casefold().strip().removeprefix("every").strip()
    if named := _NAMED_INTERVALS.get(re.sub("[ -]", "", text)):
        return named
    count, unit = typed_numbers().read_with_unit(text)
    if count is None:
        return None
    unit = unit.lstrip("-") or "d"
    if unit[0] not in _DAYS_IN or unit.startswith("mi") or not 0 < count < 1e6:
        raise CutwaterError(f"{text!r} is not an interval such as 90 days or 3 months")
    return max(1, round(count * _DAYS_IN[unit[0]]))


class PumpFields(Typed):
    """What a user may set. A duty figure is text with its unit, as on the nameplate: `500 gpm`."""

    tag: Text = Field("", title="Tag")
    area: Text = Field("", title="Area")
    service: Text = Field("", title="Service")
    liquid: Text = Field("", title="Liquid")
    make: Text = Field("", title="Make")
    model: Text = Field("", title="Model")
    serial: Text = Field("", title="Serial number")
    type: Text = Field("", title="Type")
    duty: Text = Field("", title="Duty")
    flow: Text = Field("", title="Rated flow")
    head: Text = Field("", title="Rated head")
    speed: Text = Field("", title="Rated speed")
    npshr: Text = Field("", title="NPSH required")
    power: Text = Field("", title="Driver power")
    temperature: Text = Field("", title="Liquid temperature")
    driver: Text = Field("", title="Driver")
    seal: Text = Field("", title="Seal")
    seal_plan: Text = Field("", title="Seal plan")
    elastomers: Text = Field("", title="Elastomers")
    bearings: Text = Field("", title="Bearings")
    lubricant: Text = Field("", title="Lubricant")
    lube_interval_days: Annotated[int | None, BeforeValidator(interval_days)] = Field(
        None, title="Lubrication interval, days"
    )
    criticality: Text = Field("", title="Criticality")
    installed: Day = Field(None, title="Installed")
    notes: Text = Field("", title="Notes")


class Pump(PumpFields):
    """A pump as stored. `curve` is in SI, in the form that `Case.curve` takes."""

    id: int = 0
    curve: Curve | None = None

    def described(self) -> list[tuple[str, str]]:
        """The label and value of each field that is filled in."""
        labels = {name: str(field.title) for name, field in PumpFields.model_fields.items()}
        return [(label, str(getattr(self, name))) for name, label in labels.items() if getattr(self, name)]


def find_pump(plant: Plant, tag: str) -> Pump | None:
    """The pump with this tag, in any case or spacing."""
    rows = plant.query("SELECT * FROM pumps WHERE tag_key = ?", [tag_key(tag)])
    return _pump(rows[0]) if rows else None


def get_pump(plant: Plant, tag: str) -> Pump:
    """The pump with this tag, or a message that offers the nearest ones."""
    if pump := find_pump(plant, tag):
        return pump
    from rapidfuzz import fuzz, process

    near = process.extract(
        tag, pump_tags(plant), scorer=fuzz.ratio, processor=tag_key, limit=3, score_cutoff=70
    )
    hint = (
        f"did you mean {' or '.join(match[0] for match in near)}?"
        if near
        else "add it with `cutwater pump add`"
    )
    raise NotFound(f"no pump {tag!r} in {plant.path}; {hint}")


def pump_tags(plant: Plant) -> list[str]:
    """Every tag, in order."""
    return [tag for (tag,) in plant.stream("SELECT tag FROM pumps ORDER BY tag_key")]


def list_pumps(plant: Plant, *, area: str | None = None, containing: str = "", limit: int = -1) -> list[Pump]:
    """Pumps in tag order: those of one area, or whose tag, service or area holds some text."""
    rows = plant.query(
        "SELECT * FROM pumps WHERE (:area IS NULL OR area = :area COLLATE NOCASE)"
        " AND (instr(tag_key, :key) OR instr(lower(service || ' ' || area), lower(:text)))"
        " ORDER BY tag_key LIMIT :limit",
        {"area": area, "key": tag_key(containing), "text": containing.strip(), "limit": limit},
    )
    return [_pump(row) for row in rows]


def add_pump(plant: Plant, tag: str, /, **fields: Any) -> Pump:
    """Register a pump: `add_pump(plant, "P-101", liquid="condensate", flow="500 gpm")`."""
    values = pump_values({**fields, "tag": tag})
    _require_units(values)
    with plant.writing():
        if existing := find_pump(plant, tag):
            raise CutwaterError(f"pump {existing.tag} is already in the register")
        plant.insert("pumps", values)
        return get_pump(plant, tag)


def ensure_pump(plant: Plant, tag: str) -> Pump:
    """The pump with this tag, registered now if it is new."""
    with plant.writing():
        return find_pump(plant, tag) or add_pump(plant, tag)


def edit_pump(plant: Plant, tag: str, changes: dict[str, Any], *, who: str = "", reason: str = "") -> Pump:
    """Change some fields, the tag among them, and keep the old values. Empty text clears a field."""
    values = pump_values(changes)
    _require_units(values)
    with plant.writing():
        pump = get_pump(plant, tag)
        new_tag = values.get("tag", pump.tag)
        if (other := find_pump(plant, new_tag)) and other.id != pump.id:
            raise CutwaterError(f"pump {other.tag} is already in the register")
        correct(plant, "pumps", pump.id, values, who, reason)
        return get_pump(plant, new_tag)


def set_curve(plant: Plant, tag: str, curve: Curve, *, reason: str = "") -> bool:
    """Store the maker's curve, keeping any older one as a correction. False if it was there already."""
    with plant.writing():
        text = json.dumps(curve, sort_keys=True)
        return bool(correct(plant, "pumps", get_pump(plant, tag).id, {"curve": text}, reason=reason))


def pump_values(fields: dict[str, Any]) -> dict[str, Any]:
    """Typed fields as the table stores them."""
    values = checked(PumpFields, fields)
    if "tag" in values:
        values["tag"] = clean_tag(values["tag"])
        values["tag_key"] = tag_key(values["tag"])
    if is_bare(values.get("speed", "")):
        values["speed"] += " rpm"
    return values


def clean_tag(tag: str) -> str:
    """The tag as it is shown."""
    if not tag_key(tag):
        raise CutwaterError("a pump needs a tag")
    if len(tag) > MAX_TAG_CHARACTERS:
        raise CutwaterError(f"a tag is over the limit of {MAX_TAG_CHARACTERS} characters")
    return " ".join(tag.split())


def is_bare(figure: str) -> bool:
    """Whether a duty figure lacks its unit."""
    return bool(re.fullmatch(r"-?[\d.,]+", figure))


def _require_units(values: dict[str, Any]) -> None:
    for name, example in FIGURES.items():
        if is_bare(values.get(name, "")):
            raise CutwaterError(f"{name}: give the unit too, as in {values[name]} {example}")


def _pump(row: dict[str, Any]) -> Pump:
    del row["tag_key"]
    return Pump.model_construct(**row | {"curve": json.loads(row["curve"] or "null")})
