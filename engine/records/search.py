"""Full-text search over the timeline, the register, actions and photo captions."""

import re
from dataclasses import dataclass
from typing import Literal

from ...knowledge.errors import CutwaterError
from .plant import Plant
from .register import find_pump, get_pump

MAX_QUERY_WORDS = 30

_EVENT = (
    "SELECT kind, events.id, tag AS pump, date, events.text FROM {} LEFT JOIN pumps ON pumps.id = pump_id"
)
# Entries are taken latest-filed first, which the index gives at once; ranking them would read them all.
_EVENTS = f"""
    {_EVENT.format("events_fts JOIN events ON events.id = events_fts.rowid")}
    WHERE events_fts MATCH :query AND NOT withdrawn ORDER BY events_fts.rowid DESC LIMIT :limit
"""
_EVENTS_OF_PUMP = f"""
    {_EVENT.format("events")} WHERE pump_id = :pump AND NOT withdrawn
    AND +events.id IN (SELECT rowid FROM events_fts WHERE events_fts MATCH :query)
    ORDER BY date DESC LIMIT :limit
"""
_PHOTOS = f"""
    {_EVENT.format("events")} WHERE NOT withdrawn AND (:pump IS NULL OR pump_id = :pump) AND events.id IN
    (SELECT event_id FROM photos WHERE id IN (SELECT rowid FROM photos_fts WHERE photos_fts MATCH :query))
    LIMIT :limit
"""
_ACTIONS = """
    SELECT 'action' AS kind, actions.id, tag AS pump, created AS date, text
    FROM actions LEFT JOIN pumps ON pumps.id = pump_id WHERE (:pump IS NULL OR pump_id = :pump)
    AND actions.id IN (SELECT rowid FROM actions_fts WHERE actions_fts MATCH :query)
    ORDER BY actions.id DESC LIMIT :limit
"""
_PUMPS = """
    SELECT 'pump' AS kind, id, tag AS pump, '' AS date, trim(service || ' ' || make || ' ' || model) AS text
    FROM pumps WHERE (:pump IS NULL OR id = :pump)
    AND id IN (SELECT rowid FROM pumps_fts WHERE pumps_fts MATCH :query) LIMIT :limit
"""


@dataclass(frozen=True)
class Hit:
    """A match. `id` is that of the pump, the action, or else the timeline entry."""

    kind: Literal["pump", "action", "order", "reading", "lubrication", "autopsy"]
    id: int
    pump: str | None
    date: str
    text: str


def search(plant: Plant, query: str, *, pump: str | None = None, limit: int = 50) -> list[Hit]:
    """What holds every word, in any form: pumps, then the rest, newest first.

    "Quoted words" must stand together, and `bear*` finds any ending. A tag among the words narrows
    the search to that pump.
    """
    terms = [
        term
        for term in re.findall(r'"[^"]+"|[^\s"]+', query.replace("\0", " "))
        if re.search(r"[^\W_]", term)
    ]
    if not terms:
        raise CutwaterError("give some words to search for")
    if len(terms) > MAX_QUERY_WORDS or len(query) > 100 * MAX_QUERY_WORDS:
        raise CutwaterError(f"the search is over the limit of {MAX_QUERY_WORDS} words")
    chosen = get_pump(plant, pump) if pump else None
    for term in terms if len(terms) > 1 and not chosen else ():
        if re.search(r"\d", term) and not term.isdigit() and (chosen := find_pump(plant, term)):
            terms.remove(term)
            break
    # Quoting each term keeps the user's words from being read as FTS5 operators.
    match = " ".join('"' + term.strip('"') + '"' + "*" * term.endswith("*") for term in terms)
    parameters = {"query": match, "pump": chosen.id if chosen else None, "limit": limit}

    def hits(*queries: str) -> list[Hit]:
        return list(dict.fromkeys(Hit(**row) for sql in queries for row in plant.query(sql, parameters)))

    dated = hits(_EVENTS_OF_PUMP if chosen else _EVENTS, _PHOTOS, _ACTIONS)
    dated.sort(key=lambda hit: hit.date, reverse=True)
    pumps = hits(_PUMPS)[: max(limit - len(dated), limit // 5, 1)]
    return (pumps + dated)[:limit]
