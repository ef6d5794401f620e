"""Open the maintenance file, and write to it one whole transaction at a time."""

import contextlib
import os
import sqlite3
import stat
import threading
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

import platformdirs

from ...knowledge.errors import CutwaterError
from .schema import APPLICATION_ID, FORMAT_VERSION, MIGRATION_SET, MIGRATIONS, migrate

if TYPE_CHECKING:
    from sqlite_utils import Database

WAIT_SECONDS = 15.0
_CACHE_KILOBYTES = 64_000
_TROUBLES = {
    sqlite3.SQLITE_BUSY: "is locked by another program; try again when that has finished",
    sqlite3.SQLITE_LOCKED: "is locked by another program; try again when that has finished",
    sqlite3.SQLITE_READONLY: "is read-only, or is in a read-only folder; nothing was changed",
    sqlite3.SQLITE_NOTADB: "is not a Cutwater maintenance file",
    sqlite3.SQLITE_CORRUPT: "is damaged; bring back a backup with `cutwater restore`",
    sqlite3.SQLITE_FULL: "cannot grow, as the disk is full; nothing was changed",
    sqlite3.SQLITE_CANTOPEN: "cannot be opened; check that you may read it and write to its folder",
    sqlite3.SQLITE_IOERR: "met a disk error (is the disk full?); nothing was changed",
}

Parameters = Sequence[Any] | Mapping[str, Any]


class NotFound(CutwaterError):
    """No pump, entry, case or action goes by that name or number."""


class DamagedFile(CutwaterError):
    """SQLite finds the file corrupt."""


def plant_path(path: Path | None = None) -> Path:
    """`path`, else `CUTWATER_DB`, else `plant.db` in the user's data folder."""
    named = path or os.environ.get("CUTWATER_DB")
    return Path(named).expanduser() if named else platformdirs.user_data_path("cutwater") / "plant.db"


def open_plant(path: Path | None = None, *, create: bool = True) -> "Plant":
    """Open the file, upgrading an older one. Use it in a `with` block, or call `close()`.

    With `create=False`, a missing file reads as an empty plant and is not made.
    """
    path = plant_path(path)
    plant = Plant(path, connect(path) if create or path.exists() else _in_memory())
    try:
        with explaining(path):
            if format_version(plant.connection, path) < FORMAT_VERSION:
                plant.upgrade()
            plant.connection.execute(f"PRAGMA cache_size = -{_CACHE_KILOBYTES}")
            plant.connection.execute("PRAGMA foreign_keys = ON")
    except BaseException:
        plant.close()
        raise
    return plant


class Plant:
    """An open maintenance file. Threads may share one."""

    def __init__(self, path: Path, connection: sqlite3.Connection) -> None:
        self.path = path
        self.connection = connection
        self._lock = threading.RLock()

    @cached_property
    def db(self) -> "Database":
        """The same connection, through sqlite-utils."""
        from sqlite_utils import Database

        return Database(self.connection, execute_plugins=False)

    def query(self, sql: str, parameters: Parameters = ()) -> list[dict[str, Any]]:
        """The rows that a query finds."""
        with self._lock, explaining(self.path):
            cursor = self.connection.execute(sql, parameters)
            names = [column[0] for column in cursor.description]
            return [dict(zip(names, row, strict=True)) for row in cursor]

    def stream(self, sql: str, parameters: Parameters = ()) -> Iterator[tuple[Any, ...]]:
        """The rows of a large query, as tuples, in flat memory."""
        with explaining(self.path):
            cursor = self.connection.execute(sql, parameters)
            # Yielding from the cursor itself would fail if the reader stops early and the file is closed.
            while rows := cursor.fetchmany(1000):
                yield from rows

    def one(self, sql: str, key: int | str, missing: str) -> dict[str, Any]:
        """The row that a query finds for `key`; if there is none, `missing` is the message."""
        rows = [] if isinstance(key, int) and abs(key) >= 2**63 else self.query(sql, [key])
        if not rows:
            raise NotFound(missing)
        return rows[0]

    def insert(self, table: str, values: Mapping[str, Any]) -> int:
        """Add a row and return its id."""
        with self.writing():
            sql = f"INSERT INTO {table} ({', '.join(values)}) VALUES ({', '.join('?' * len(values))})"
            return self.connection.execute(sql, list(values.values())).lastrowid or 0

    def update(self, table: str, row_id: int, values: Mapping[str, Any]) -> None:
        """Overwrite some of a row. For a change that should keep what it replaces, see `corrections`."""
        with self.writing():
            assignments = ", ".join(f"{name} = ?" for name in values)
            self.connection.execute(
                f"UPDATE {table} SET {assignments} WHERE id = ?", [*values.values(), row_id]
            )

    @contextlib.contextmanager
    def writing(self, *, keep: bool = True) -> Iterator[None]:
        """One transaction: all of it is saved, or none. An inner block joins the outer one."""
        with self._lock, explaining(self.path):
            if self.connection.in_transaction:
                yield
                return
            # Taking the write lock first means that what is read inside stays true until the commit.
            self.connection.execute("BEGIN IMMEDIATE")
            try:
                yield
                if keep:
                    self.connection.execute("COMMIT")
            finally:
                self.connection.rollback()

    def upgrade(self) -> None:
        """Bring the file to this release's format. A read-only one is upgraded in memory instead."""
        if _is_read_only(self.path):
            copy = _in_memory()
            self.connection.backup(copy)
            self.connection.close()
            self.connection = copy
        with self.writing():
            migrate(self.db)
        if _is_read_only(self.path):
            self.connection.execute("PRAGMA query_only = ON")

    def close(self) -> None:
        """Let go of the file."""
        self.connection.close()

    def __enter__(self) -> "Plant":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def connect(path: Path) -> sqlite3.Connection:
    """A bare connection. The rollback journal is kept, since WAL is unsafe on a shared drive."""
    if path.is_dir():
        raise CutwaterError(f"{path} is a folder, not a maintenance file")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise CutwaterError(f"cannot make the folder {path.parent}: {error.strerror}") from error
    with explaining(path):
        if path.is_file() and path.stat().st_size == 1:  # SQLite would take one byte for an empty database.
            raise CutwaterError(f"{path} is not a Cutwater maintenance file")
        connection = sqlite3.connect(
            path.absolute(), WAIT_SECONDS, isolation_level=None, check_same_thread=False
        )
        if _is_read_only(path):
            connection.execute("PRAGMA query_only = ON")
        return connection


def format_version(connection: sqlite3.Connection, path: Path) -> int:
    """The file's format version, 0 if it is empty. A foreign or newer file is refused."""
    application, version, tables = connection.execute(
        "SELECT *, (SELECT count(*) FROM sqlite_master) FROM pragma_application_id, pragma_user_version"
    ).fetchone()
    if not (application or version or tables):
        return 0
    if application != APPLICATION_ID:
        raise CutwaterError(f"{path} is another program's database, not a Cutwater maintenance file")
    applied = connection.execute(
        "SELECT name FROM _sqlite_migrations WHERE migration_set = ?", [MIGRATION_SET]
    )
    if {name for (name,) in applied} - set(MIGRATIONS) or version > FORMAT_VERSION:
        raise CutwaterError(f"{path} was written by a newer version of Cutwater; upgrade Cutwater to open it")
    return version


@contextlib.contextmanager
def explaining(path: Path) -> Iterator[None]:
    """Turn SQLite's complaints about the file into a message."""
    try:
        yield
    except UnicodeEncodeError as error:
        raise CutwaterError("that text holds bytes that are not characters; retype it") from error
    except sqlite3.DatabaseError as error:
        code = getattr(error, "sqlite_errorcode", 0) & 0xFF
        kind = DamagedFile if code == sqlite3.SQLITE_CORRUPT else CutwaterError
        raise kind(f"{path} {_TROUBLES.get(code, f'cannot be used: {error}')}") from error


def _is_read_only(path: Path) -> bool:
    # An administrator may write to anything, but the owner's read-only mark is still respected.
    return path.exists() and not (os.access(path, os.W_OK) and path.stat().st_mode & stat.S_IWUSR)


def _in_memory() -> sqlite3.Connection:
    return sqlite3.connect(":memory:", isolation_level=None, check_same_thread=False)
