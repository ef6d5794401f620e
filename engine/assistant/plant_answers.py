"""Questions about the plant, answered from its maintenance file with the fleet report's own figures."""

import datetime
import re
from collections import Counter
from pathlib import Path

from ...knowledge.errors import CutwaterError
from ..records.coding import part_names
from ..records.plant import Plant, open_plant
from ..records.register import Pump, PumpFields, find_pump
from ..records.timeline import timeline
from ..reliability.fleet import Tally, fleet_figures
from ..text import counted
from .message import Message
from .reply import Reply, within_limit
from .wording import holds, split_words

_WORST_SHOWN = 5
_QUOTED_WORDS = 60
_LONGEST_RECORD_QUESTION = 12
_LIKE_A_PUMP_TAG = re.compile(r"(?:\d+-)?(?:[A-Z]{1,3}-|P[A-Z]? ?)\d{2,}[A-Z]?", re.IGNORECASE)
_FIELD_WORDS = re.compile("rated |driver |liquid (?=temp)| number")


def answer_plant(message: Message, tags: list[str], db: Path | None) -> tuple[Reply, str | None] | None:
    """The answer and the tag that it is about; None if the file has nothing to do with the question."""
    with open_plant(db, create=False) as plant:
        source = [f"The maintenance file, {plant.path.name}"]
        tag, pumps = next(((tag, found) for tag in tags if (found := _pumps(plant, tag))), (None, []))
        about_record = any(
            message.says(f"pump.{intent}") for intent in ("last", "record", "lubrication", "details")
        )
        strangers = [tag for tag in tags if _LIKE_A_PUMP_TAG.fullmatch(tag)]
        try:
            if not pumps and strangers and about_record and len(message.words) < _LONGEST_RECORD_QUESTION:
                raise CutwaterError(f"There is no pump {strangers[0]} in the maintenance file.")
            lines = [line for pump in pumps for line in _about_pump(plant, pump, message)] or _about_fleet(
                plant, message
            )
        except CutwaterError as error:
            return Reply(answered=False, answer=str(error), kind="plant"), None
    if not lines:
        return None
    return Reply(answered=True, answer=within_limit(lines[:1], lines[1:]), sources=source, kind="plant"), tag


def _pumps(plant: Plant, tag: str) -> list[Pump]:
    """The pump with this tag, or else its lettered set: P-101 stands for P-101A and P-101B."""
    if not any(find_pump(plant, tag + letter) for letter in ("", "A")):
        tag = re.sub(r"^([A-Za-z]+) ?(?=\d)", r"\1-", tag)
    exact = find_pump(plant, tag)
    return [exact] if exact else [pump for letter in "ABCD" if (pump := find_pump(plant, tag + letter))]


def _about_pump(plant: Plant, pump: Pump, message: Message) -> list[str]:
    if message.says("pump.lubrication"):
        done = timeline(plant, pump.tag, kind="lubrication")
        return [
            f"{pump.tag} was last lubricated on {max(one.date for one in done)}."
            if done
            else f"No lubrication is logged for {pump.tag}."
        ]
    if message.says("pump.last") and not holds(message.words, ["installed"]):
        return _last_failure(plant, pump, message)
    if message.says("pump.record"):
        figures = fleet_figures(plant, tag=pump.tag) if timeline(plant, pump.tag, limit=1) else None
        if figures is None or not figures.summary.failures:
            return [f"No failure is recorded for {pump.tag}."]
        counted = Counter(
            failure.part for record in figures.pumps for failure in record.failures if failure.part
        )
        parts = ", ".join(f"{part_names().get(part, part)} {count}" for part, count in counted.most_common(4))
        return [
            f"{pump.tag}: {_tally(figures.summary)}.",
            *([f"By part: {parts}."] if parts else []),
            *_last_failure(plant, pump, message),
        ]
    fields = {
        info.title or name: getattr(pump, name)
        for name, info in PumpFields.model_fields.items()
        if name != "tag"
    }
    asked = [
        title
        for title in fields
        if holds(
            message.words, [" ".join(split_words(_FIELD_WORDS.sub("", title.lower()))).removesuffix("s")]
        )
    ]
    # "why does P-101 eat seals" is a question for the articles, though it names a pump and a field.
    is_bare = len(message.terms) <= 3 and not {"cause", "fix"} & set(message.terms)
    if not ((asked and message.says("pump.details") and len(message.terms) <= 5) or is_bare):
        return []
    shown = asked or [title for title, value in fields.items() if value]
    return [f"{pump.tag}:", *(f"{title}: {_quoted(str(fields[title] or 'not recorded'))}" for title in shown)]


def _last_failure(plant: Plant, pump: Pump, message: Message) -> list[str]:
    failures = timeline(plant, pump.tag, failures_only=True)
    part = next((part for part in part_names() if holds(message.words, [part.replace("-", " ")])), None)
    failures = [event for event in failures if part in (None, event.part)]
    if not failures:
        return [f"No {f'{part} ' if part else ''}failure is recorded for {pump.tag}."]
    last = max(failures, key=lambda event: event.date)
    days = (datetime.date.today() - datetime.date.fromisoformat(last.date)).days
    opening = f"The last {part} failure on {pump.tag} was" if part else f"{pump.tag} last failed"
    return [
        f"{opening} on {last.date}, {days:,} days ago: {_quoted(last.text)}",
        *([f"Confirmed cause: {last.cause.replace('-', ' ')}."] if last.cause else []),
    ]


def _about_fleet(plant: Plant, message: Message) -> list[str]:
    if not (message.says("plant.worst") or message.says("plant.fleet")):
        return []
    if not plant.query("SELECT 1 FROM timeline WHERE failure LIMIT 1"):
        raise CutwaterError(
            "No failures are recorded yet. Bring in work orders with: cutwater import orders FILE"
        )
    figures = fleet_figures(plant)
    if not message.says("plant.worst"):
        parts = ", ".join(f"{name} {count}" for name, count in figures.pareto.get("part", [])[:4])
        return [
            f"{figures.summary.pumps:,} pumps: {_tally(figures.summary)}.",
            *([f"By part: {parts}."] if parts else []),
        ]
    measure = (
        "cost"
        if message.says("measure.cost")
        else "downtime_hours"
        if message.says("measure.downtime_hours")
        else "failures"
    )
    worst, by = figures.bad_actors(measure)[:_WORST_SHOWN], measure.removesuffix("_hours")
    if not worst:
        raise CutwaterError(f"The maintenance file records no {by}.")
    return [
        f"The worst pumps by {by}:",
        *(f"{place}. {pump.tally.name}: {_tally(pump.tally)}" for place, pump in enumerate(worst, 1)),
    ]


def _tally(tally: Tally) -> str:
    years = "pump-years" if tally.pumps > 1 else "years"
    parts = [f"{counted(tally.failures, 'failure')} in {tally.pump_years:,.1f} {years}"]
    parts += [f"MTBF {tally.pump_years / tally.failures:,.2f} years"] if tally.failures else []
    parts += [f"cost {tally.cost:,.0f}"] if tally.cost is not None else []
    parts += [f"{tally.downtime_hours:,.0f} hours down"] if tally.downtime_hours is not None else []
    return ", ".join(parts)


def _quoted(text: str) -> str:
    words = text.split()
    return " ".join(words[:_QUOTED_WORDS]) + " …" * (len(words) > _QUOTED_WORDS)
