"""`cutwater demo`: an invented plant and its reports."""

from pathlib import Path

import click

from .options import Options, pass_options, print_message, print_text


@click.command()
@click.argument("folder", type=click.Path(path_type=Path), default="cutwater-demo")
@click.option("-o", "--output", type=click.Path(path_type=Path), help="Another way to give FOLDER.")
@pass_options
def demo(options: Options, folder: Path, output: Path | None) -> None:
    """Build a small invented plant in FOLDER, and write every report from it.

    FOLDER is cutwater-demo unless given. Your own maintenance file is never touched.

    Example: cutwater demo
    """
    from ..reports.demo import PLANT_NAME, write_demo

    folder = output or folder
    for path in write_demo(folder, options.system):
        print_text(str(path))
    print_message(f'Everything in it is invented. To explore it: cutwater --db "{folder / PLANT_NAME}"')
