"""Turn a `Document` into HTML, Markdown or PDF."""

import base64
import importlib.util
import json
import re
import tempfile
from collections.abc import Callable, Sequence
from dataclasses import fields, is_dataclass
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import ChoiceLoader, FunctionLoader, PrefixLoader, StrictUndefined, TemplateSyntaxError
from jinja2.sandbox import SandboxedEnvironment

from ..engine.files import write_whole
from ..engine.text import printable
from ..knowledge.errors import CutwaterError
from ..knowledge.shelf import MAX_SITE_FILE_BYTES, site_folder
from ..knowledge.textfile import read_text
from .document import Block, Document, Picture
from .pictures import site_logo

TEMPLATES = Path(__file__).parent / "templates"
PAGE_FORMATS = ("html", "md", "pdf")
_OTHER_EXTENSIONS = {"htm": "html", "markdown": "md"}
# What can start markup anywhere in a line, then what can only at its start.
_MARKDOWN_MARKUP = re.compile(
    r"[\\`*_\[\]|~$#{}@]|&(?=#?\w+;)|:(?=//)|(?<=www)\.|^[-+=]|[<>]",
    re.IGNORECASE,
)
_LIST_NUMBER = re.compile(r"^(\d+)([.)])(?= |$)")


def format_of(path: Path, formats: Sequence[str] = PAGE_FORMATS) -> str:
    """The format that the file's extension asks for."""
    extension = path.suffix.lower().lstrip(".")
    chosen = _OTHER_EXTENSIONS.get(extension, extension)
    if chosen not in formats:
        choices = ", ".join(f".{name}" for name in formats)
        raise CutwaterError(f"cannot write {path}: this report's file name must end in one of {choices}")
    return chosen


def write_document(document: Document, path: Path) -> None:
    """Write the report, whole or not at all, in the format that the extension names."""
    chosen = format_of(path)
    write_whole(path, render_pdf(document) if chosen == "pdf" else render_text(document, chosen))


def render_text(document: Document, extension: str) -> str:
    """The report as `html` or `md`."""
    # A site's templates are read afresh each time, so that an edit shows in the next report.
    environment = _environment(extension) if _site_templates() else _builtin_environment(extension)
    names = [f"{document.kind}.{extension}.j2", f"report.{extension}.j2"]
    report = _as_data(document, _data_address)
    try:
        return environment.select_template(names).render(report=report)
    except TemplateSyntaxError as error:
        raise CutwaterError(f"template {error.name}, line {error.lineno}: {error.message}") from error
    except Exception as error:
        # A site's template is a small program, and may fail in any way.
        if (folder := _site_templates()) is None:
            raise
        raise CutwaterError(f"a template in {folder} failed: {error}") from error


def render_pdf(document: Document) -> bytes:
    """The report as PDF. Typst reads the text from a JSON file, so none of it is ever parsed as markup."""
    import typst

    with tempfile.TemporaryDirectory(prefix="cutwater-") as scratch:
        folder = Path(scratch)

        def saved(picture: Picture) -> str:
            name = f"picture-{sum(1 for _ in folder.iterdir())}.{picture.format}"
            write_whole(folder / name, picture.content)
            return name

        write_whole(folder / "report.json", json.dumps(_as_data(document, saved)))
        template = (
            _read_template(_site_templates(), f"{document.kind}.typ")
            or _read_template(_site_templates(), "report.typ")
            or (TEMPLATES / "report.typ").read_text("utf-8")
        )
        write_whole(folder / "report.typ", template)
        try:
            return typst.compile(str(folder / "report.typ"), root=scratch, font_paths=_fallback_fonts())
        except RuntimeError as error:
            raise CutwaterError(f"the PDF template failed: {error}") from error


def render_png(svg: str) -> bytes:
    """A drawing as PNG, for pasting into other documents."""
    import typst

    page = b"#set page(width: auto, height: auto, margin: 6pt)\n#image(bytes(sys.inputs.svg))"
    return typst.compile(page, format="png", ppi=160, sys_inputs={"svg": svg}, font_paths=_fallback_fonts())


def _environment(extension: str) -> SandboxedEnvironment:
    own = FunctionLoader(lambda name: _read_template(TEMPLATES, name))
    site = FunctionLoader(lambda name: _read_template(_site_templates(), name))
    environment = SandboxedEnvironment(
        loader=ChoiceLoader([PrefixLoader({"builtin": own}), site, own]),
        autoescape=extension == "html",
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters.update(md=_markdown_text, fenced=_fenced)
    return environment


_builtin_environment = cache(_environment)


def _site_templates() -> Path | None:
    site = site_folder()
    return site / "templates" if site and (site / "templates").is_dir() else None


def _read_template(folder: Path | None, name: str) -> str | None:
    if folder is None or Path(name).name != name or not (folder / name).is_file():
        return None
    return read_text(folder / name, MAX_SITE_FILE_BYTES)


def _fallback_fonts() -> list[Any]:
    """Typst carries no sans-serif face, and a bare server may have none; matplotlib ships one."""
    package = importlib.util.find_spec("matplotlib")
    return [str(Path(package.origin).parent / "mpl-data" / "fonts")] if package and package.origin else []


def _as_data(document: Document, address: Callable[[Picture], str]) -> dict[str, Any]:
    """What a template is given: plain lists and mappings, with control characters spelt out."""

    def plain(value: Any) -> Any:
        if isinstance(value, str):
            return printable(value)
        if isinstance(value, Picture):
            return {"address": address(value), "caption": printable(value.caption)}
        if isinstance(value, list | tuple):
            return [plain(entry) for entry in value]
        if is_dataclass(value):
            kind = {"kind": type(value).__name__.lower()} if isinstance(value, Block) else {}
            return kind | {field.name: plain(getattr(value, field.name)) for field in fields(value)}
        return value

    paper = "letter" if document.system == "us" else "a4"
    return plain(document) | {"logo": plain(site_logo()), "paper": paper}


def _data_address(picture: Picture) -> str:
    media_type = "svg+xml" if picture.format == "svg" else picture.format
    return f"data:image/{media_type};base64,{base64.b64encode(picture.content).decode()}"


def _markdown_text(text: str) -> str:
    """One line that any Markdown reader shows as it was typed."""
    entities = {"<": "&lt;", ">": "&gt;"}
    line = " ".join(text.split())
    escaped = _MARKDOWN_MARKUP.sub(lambda match: entities.get(match[0], f"\\{match[0]}"), line)
    return _LIST_NUMBER.sub(r"\1\\\2", escaped)


def _fenced(text: str) -> str:
    """A literal block, fenced by more backticks than the text holds in a row."""
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", text))])
    return f"{fence}text\n{text}\n{fence}"
