"""`cutwater backup` and `cutwater restore`."""

from pathlib import Path

import click

from ..engine.records import backup as backups
from ..engine.records.plant import open_plant, plant_path
from ..knowledge.errors import CutwaterError
from .options import Options, pass_options, print_text


@click.command()
@click.argument("file", type=click.Path(path_type=Path))
@click.option("--force", is_flag=True, help="Replace FILE if it exists.")
@pass_options
def backup(options: Options, file: Path, force: bool) -> None:
    """Copy the whole maintenance file, photos and all, to FILE."""
    if not plant_path(options.db).exists():
        raise CutwaterError(f"there is no maintenance file at {plant_path(options.db)}")
    with open_plant(options.db) as plant:
        backups.back_up(plant, file, overwrite=force)
    print_text(f"Backed up {plant.path} to {file}.")


@click.command()
@click.argument("file", type=click.Path(path_type=Path))
@pass_options
def restore(options: Options, file: Path) -> None:
    """Put the backup FILE in place of the maintenance file. The old one is kept under another name."""
    kept = backups.restore(file, options.db)
    print_text(f"Restored {plant_path(options.db)} from {file}.")
    if kept:
        print_text(f"What it held before is in {kept}.")
