"""The manual stays true. Run this file as a script to rewrite docs/commands.md."""

import doctest
import re
import shlex
import shutil
from pathlib import Path

import click
import pytest

from cutwater.cli.main import cutwater as root_command

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
COMMANDS_INTRO = """# Command reference

Results go to stdout and messages to stderr. The exit status is 0 on success, 2 on bad input, with a \
one-line reason, 1 if the output could not be written, and 130 after Ctrl-C. \
The global options may stand before or after the command. `--batch` reads JSON Lines of \
`{"id", "text"}` and prints one object a line with the same `id`; a bad line gets an `error`, the rest \
still run, and the status is 2. \
[The Python reference](python.md#a-diagnosis) lists the keys of `diagnose --json`.
"""


def documented_commands(page):
    blocks = re.findall(r"```console\n(.*?)```", page.read_text("utf-8"), re.DOTALL)
    return [
        line[2:]
        for block in blocks
        for line in block.replace("\\\n", " ").splitlines()
        if line.startswith("$ ")
    ]


def command_reference(command=root_command, parent=None, name="cutwater"):
    context = click.Context(
        command, parent, name, terminal_width=100, max_content_width=100, **command.context_settings
    )
    usage = re.sub(r"\n +(-h, )?--help .*|\n\nOptions:\n +(-h, )?--help .*", "", command.get_help(context))
    text = f"\n## {context.command_path}\n\n```text\n{usage}\n```\n"
    names = command.list_commands(context) if isinstance(command, click.Group) else []
    return text + "".join(
        command_reference(command.get_command(context, each), context, each) for each in names
    )


@pytest.mark.parametrize(
    "page", [page for page in PAGES if documented_commands(page)], ids=lambda page: page.name
)
def test_the_documented_commands_run(page, cutwater, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    for line in documented_commands(page):
        program, *arguments = shlex.split(line, comments=True)
        done = cutwater(*arguments)
        assert (program, done.status) == ("cutwater", 0), f"{line}\n{done.err}"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!http)([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text("utf-8")
    assert [page.name for page in PAGES[1:] if f"docs/{page.name}" not in readme] == []


def test_the_python_examples_give_what_they_show():
    results = doctest.testfile(str(ROOT / "docs/python.md"), module_relative=False, encoding="utf-8")
    assert results.attempted and not results.failed


def test_the_command_reference_is_current():
    assert (ROOT / "docs/commands.md").read_text("utf-8") == COMMANDS_INTRO + command_reference()


if __name__ == "__main__":
    (ROOT / "docs/commands.md").write_text(COMMANDS_INTRO + command_reference(), encoding="utf-8")
