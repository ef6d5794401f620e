"""The file format, as named migrations. A released migration is never edited: add another after it."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from sqlite_utils import Database

APPLICATION_ID = int.from_bytes(b"CUTW")
MIGRATION_SET = "cutwater"

_FIRST_TABLES = """
CREATE TABLE pumps (
    id INTEGER PRIMARY KEY,
    tag TEXT NOT NULL,
    tag_key TEXT NOT NULL UNIQUE,
    area TEXT NOT NULL DEFAULT '',
    service TEXT NOT NULL DEFAULT '',
    liquid TEXT NOT NULL DEFAULT '',
    make TEXT NOT NULL DEFAULT '',
    model TEXT NOT NULL DEFAULT '',
    serial TEXT NOT NULL DEFAULT '',
    type TEXT NOT NULL DEFAULT '',
    duty TEXT NOT NULL DEFAULT '',
    flow TEXT NOT NULL DEFAULT '',
    head TEXT NOT NULL DEFAULT '',
    speed TEXT NOT NULL DEFAULT '',
    npshr TEXT NOT NULL DEFAULT '',
    power TEXT NOT NULL DEFAULT '',
    temperature TEXT NOT NULL DEFAULT '',
    driver TEXT NOT NULL DEFAULT '',
    seal TEXT NOT NULL DEFAULT '',
    seal_plan TEXT NOT NULL DEFAULT '',
    elastomers TEXT NOT NULL DEFAULT '',
    bearings TEXT NOT NULL DEFAULT '',
    lubricant TEXT NOT NULL DEFAULT '',
    lube_interval_days INTEGER,
    criticality TEXT NOT NULL DEFAULT '',
    installed TEXT,
    notes TEXT NOT NULL DEFAULT '',
    curve TEXT
);
CREATE TABLE imports (
    id INTEGER PRIMARY KEY,
    at TEXT NOT NULL,
    kind TEXT NOT NULL,
    file TEXT NOT NULL,
    result TEXT NOT NULL DEFAULT '{}'
);
CREATE TABLE events (
    id INTEGER PRIMARY KEY,
    pump_id INTEGER REFERENCES pumps (id),
    kind TEXT NOT NULL,
    date TEXT NOT NULL,
    time TEXT NOT NULL DEFAULT '',
    text TEXT NOT NULL DEFAULT '',
    details TEXT NOT NULL DEFAULT '',
    number TEXT NOT NULL DEFAULT '',
    order_type TEXT NOT NULL DEFAULT '',
    status TEXT NOT NULL DEFAULT '',
    who TEXT NOT NULL DEFAULT '',
    parts TEXT NOT NULL DEFAULT '',
    hours REAL,
    downtime REAL,
    cost REAL,
    failure INTEGER NOT NULL DEFAULT 0,
    mode TEXT NOT NULL DEFAULT '',
    part TEXT NOT NULL DEFAULT '',
    replaced INTEGER NOT NULL DEFAULT 0,
    cause TEXT NOT NULL DEFAULT '',
    quantity TEXT NOT NULL DEFAULT '',
    value REAL,
    unit TEXT NOT NULL DEFAULT '',
    withdrawn INTEGER NOT NULL DEFAULT 0,
    import_id INTEGER REFERENCES imports (id),
    import_line INTEGER,
    uncorrected TEXT
);
CREATE INDEX events_by_pump ON events (pump_id, date);
CREATE INDEX events_by_number ON events (ltrim(upper(number), '0')) WHERE number != '';
CREATE VIEW timeline AS
    SELECT pumps.tag AS pump, pumps.area, events.*
    FROM events LEFT JOIN pumps ON pumps.id = events.pump_id WHERE NOT events.withdrawn;
CREATE TABLE cases (
    id INTEGER PRIMARY KEY,
    event_id INTEGER NOT NULL UNIQUE REFERENCES events (id),
    state TEXT NOT NULL,
    started TEXT NOT NULL,
    updated TEXT NOT NULL,
    answers TEXT NOT NULL,
    diagnosis TEXT,
    knowledge_version TEXT NOT NULL DEFAULT '',
    suspected_cause TEXT NOT NULL DEFAULT '',
    confirmed_by TEXT NOT NULL DEFAULT '',
    confirmed_on TEXT,
    remark TEXT NOT NULL DEFAULT ''
);
CREATE TABLE actions (
    id INTEGER PRIMARY KEY,
    pump_id INTEGER REFERENCES pumps (id),
    case_id INTEGER REFERENCES cases (id),
    text TEXT NOT NULL,
    owner TEXT NOT NULL DEFAULT '',
    due TEXT,
    state TEXT NOT NULL DEFAULT 'open',
    created TEXT NOT NULL,
    closed TEXT
);
CREATE INDEX actions_by_pump ON actions (pump_id);
CREATE INDEX actions_by_case ON actions (case_id);
CREATE TABLE photos (
    id INTEGER PRIMARY KEY,
    event_id INTEGER NOT NULL REFERENCES events (id),
    name TEXT NOT NULL,
    caption TEXT NOT NULL DEFAULT '',
    media_type TEXT NOT NULL,
    content BLOB NOT NULL
);
CREATE INDEX photos_by_event ON photos (event_id);
CREATE TABLE corrections (
    id INTEGER PRIMARY KEY,
    table_name TEXT NOT NULL,
    record_id INTEGER NOT NULL,
    field TEXT NOT NULL,
    old,
    new,
    at TEXT NOT NULL,
    who TEXT NOT NULL DEFAULT '',
    reason TEXT NOT NULL DEFAULT ''
);
CREATE INDEX corrections_by_record ON corrections (table_name, record_id)
"""


def _first_tables(db: "Database") -> None:
    db.execute(f"PRAGMA application_id = {APPLICATION_ID}")
    for statement in _FIRST_TABLES.split(";"):
        db.execute(statement)


def _full_text_search(db: "Database") -> None:
    searched = {
        "events": "text details number who parts mode part cause",
        "pumps": "tag area service liquid make model serial type duty driver seal seal_plan elastomers "
        "bearings lubricant notes",
        "actions": "text owner",
        "photos": "name caption",
    }
    for table, columns in searched.items():
        db.table(table).enable_fts(columns.split(), create_triggers=True, tokenize="porter unicode61")


MIGRATIONS = {"0001_first_tables": _first_tables, "0002_full_text_search": _full_text_search}
FORMAT_VERSION = len(MIGRATIONS)


def migrate(db: "Database") -> None:
    """Apply the migrations that the file lacks."""
    from sqlite_utils import Migrations

    migrations = Migrations(MIGRATION_SET)
    for name, step in MIGRATIONS.items():
        migrations(name=name)(step)
    migrations.apply(db)
    db.execute(f"PRAGMA user_version = {FORMAT_VERSION}")
