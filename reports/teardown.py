"""The teardown sheet: a blank checklist to take to the bench."""

from ..engine.records.register import Pump
from ..engine.units import System, format_quantity, parse_quantity, to_display
from ..knowledge.citations import limits
from ..knowledge.errors import KnowledgeError
from ..knowledge.teardown_schema import Measurement, Step, teardown_for
from .document import Block, Bullets, Callout, Column, Document, Drawing, Facts, Paragraph, Section, Table
from .pump import pump_title
from .sketch import volute
from .sources import Sources


def teardown_document(
    pump: Pump | None, system: System, pump_type: str = "", seal: str = "", notice: str = ""
) -> Document:
    """The sheet for a registered pump; `pump_type` and `seal` stand in for the register, or overrule it."""
    teardown_for(pump_type, seal, strict=True)
    known = pump or Pump.model_construct()
    teardown, sources = teardown_for(pump_type or known.type, seal or known.seal), Sources()
    heading = [
        ("Pump", known.tag),
        ("Make and model", f"{known.make} {known.model}".strip()),
        ("Liquid", known.liquid),
        ("Seal", known.seal),
        ("Work order", ""),
        ("Date", ""),
        ("Stripped by", ""),
        ("Hours run", ""),
    ]
    assumed = (
        "The pump's type is not known, so this is the sheet for the commonest kind. It does not cover the "
        "hazards of other kinds, such as the magnets of a sealless pump."
    )
    opening = [
        Facts(heading, across=2, write_in=True),
        Callout("Check the type", text=assumed if teardown.type_assumed else "", tone="warning"),
        Paragraph(
            "Look before you clean. Tick each line once you have looked, and write what you saw, even "
            "“sound”: a part found sound rules causes out. The maker's manual and the site's procedures "
            "overrule this sheet and its general limits."
        ),
    ]
    steps = [
        Section(
            f"{number}. {step.title}"
            + (", if fitted" if len(step.sealing) == 1 and not teardown.sealing else ""),
            _step(step, system, sources),
            keep=True,
        )
        for number, step in enumerate(teardown.steps, 1)
    ]
    kind = " · ".join([teardown.type.name, *([teardown.sealing.name] if teardown.sealing else [])])
    sections = [Section("", opening), *steps, Section("Sources", [sources.table()], keep=True)]
    subject, reference = (pump_title(pump), [kind]) if pump else (kind, [])
    reference = " · ".join([*reference, f"{system.upper()} units"])
    return Document("teardown", "Teardown sheet", subject, sections, system, reference, notice)


def _step(step: Step, system: System, sources: Sources) -> list[Block | None]:
    caption = "Sketch each rub where it lies from the cutwater, in the direction of rotation."
    rows = [["", line, "", ""] for line in step.look_for] + [_measurement(it, system) for it in step.measure]
    columns = [
        Column("Done", 0.7),
        Column("Check", 5.6),
        Column("As found", 4),
        Column("Limit", 1.1, optional=True),
    ]
    return [
        Callout("Safety", text=step.safety, tone="warning"),
        Paragraph(sources.cited(step.do, [step.source])),
        Bullets(step.checklist, "box"),
        Table(columns, rows, write_in=True),
        Drawing(volute([]), caption, share=0.34) if step.picture == "volute" else None,
    ]


def _measurement(measurement: Measurement, system: System) -> list[str]:
    shown = ""
    if measurement.limit:
        if (limit := limits().get(measurement.limit)) is None:
            raise KnowledgeError(f"the teardown names a limit {measurement.limit!r} that does not exist")
        shown = format_quantity(parse_quantity(limit.value, limit.kind).value, limit.kind, system, digits=2)
    return ["", f"{measurement.label} [{to_display(0, measurement.kind, system)[1]}]", "", shown]
