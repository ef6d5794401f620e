"""Back up and restore the whole file, photos and all."""

import contextlib
import datetime
import sqlite3
import time
from pathlib import Path

from ...knowledge.errors import CutwaterError
from ..files import replacing
from . import plant as plants
from .plant import DamagedFile, Plant, connect, explaining, format_version, plant_path


def back_up(plant: Plant, target: Path, *, overwrite: bool = False) -> None:
    """Write a checked copy. Others may go on using the file meanwhile."""
    refuse_own_file(plant, target)
    if target.exists() and not overwrite:
        raise CutwaterError(f"{target} already exists; choose another name, or give --force")
    _check(plant.connection, plant.path)
    _copy_to_file(plant.connection, plant.path, target)


def restore(backup: Path, path: Path | None = None) -> Path | None:
    """Put a backup in place of the maintenance file. What that held is kept, at the path returned."""
    path = plant_path(path)
    if not backup.is_file():
        raise CutwaterError(f"cannot read {backup}: no such file")
    if path.exists() and path.samefile(backup):
        raise CutwaterError(f"{backup} is the maintenance file itself")
    with contextlib.closing(connect(backup)) as source:
        with explaining(backup):
            if not format_version(source, backup):
                raise CutwaterError(f"{backup} is empty")
        _check(source, backup)
        kept = _set_aside(path)
        with contextlib.closing(connect(path)) as live, explaining(path):
            _copy(source, live, path)
    return kept


def refuse_own_file(plant: Plant, target: Path) -> None:
    """Stop an output from overwriting the records that it came from."""
    if target.exists() and plant.path.exists() and target.samefile(plant.path):
        raise CutwaterError(f"{target} is the maintenance file itself")


def _set_aside(path: Path) -> Path | None:
    if not path.exists():
        return None
    kept = path.with_stem(f"{path.stem}-before-restore-{datetime.datetime.now():%Y%m%d-%H%M%S-%f}")
    try:
        with contextlib.closing(connect(path)) as live, explaining(path):
            if not format_version(live, path):
                return None
            live.execute("BEGIN IMMEDIATE")  # Fails now if the file is locked or read-only.
            live.rollback()
            _copy_to_file(live, path, kept)
    except DamagedFile:
        path.rename(kept)
    return kept


def _check(connection: sqlite3.Connection, path: Path) -> None:
    with explaining(path):
        if connection.execute("PRAGMA integrity_check(1)").fetchone() != ("ok",):
            raise DamagedFile(f"{path} is damaged, so it was not copied")


def _copy_to_file(source: sqlite3.Connection, path: Path, target: Path) -> None:
    if not target.absolute().parent.is_dir():
        raise CutwaterError(f"cannot write {target}: its folder does not exist")
    with (
        replacing(target) as partial,
        explaining(target),
        contextlib.closing(sqlite3.connect(partial)) as copy,
    ):
        _copy(source, copy, path)


def _copy(source: sqlite3.Connection, target: sqlite3.Connection, shared: Path) -> None:
    deadline = time.monotonic() + plants.WAIT_SECONDS

    def give_up_if_locked(status: int, _remaining: int, _total: int) -> None:
        # Left alone, Python would retry for ever.
        if status in (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_LOCKED) and time.monotonic() > deadline:
            raise CutwaterError(f"{shared} is locked by another program; try again when that has finished")

    source.backup(target, progress=give_up_if_locked)
