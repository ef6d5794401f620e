"""The one loader. A shelf is a folder of YAML files, each a mapping of section to items with ids.

A site folder lies over every shelf: an item with a new id is added, and one with a known id
changes just the fields it gives. A field name ending in `+` adds to a list or mapping.
"""

import hashlib
import os
import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

import platformdirs
from pydantic import BaseModel, ConfigDict, Field, ValidationError

from .cache import cached
from .errors import KnowledgeError
from .textfile import MEGABYTE, read_text
from .yamlfile import parse_yaml

ROOT = Path(__file__).parent
MAX_SITE_FILE_BYTES = 2 * MEGABYTE


class Model(BaseModel):
    """Base of every knowledge schema: a misspelt field is an error."""

    model_config = ConfigDict(extra="forbid", frozen=True, coerce_numbers_to_str=True, defer_build=True)


class Item(Model):
    """Anything that stands in a section, under a readable and permanent id."""

    id: str = Field(pattern=r"^[a-z0-9][a-z0-9_.-]*$")


ItemT = TypeVar("ItemT", bound=Item)


@dataclass(frozen=True, eq=False)
class Shelf:
    """The raw items of one shelf, by section and id, with the file that each came from."""

    sections: dict[str, dict[str, dict[str, Any]]]
    files: dict[tuple[str, str], str]
    version: str

    def items(self, section: str, model: type[ItemT]) -> dict[str, ItemT]:
        """Validate a section, for example `read_shelf("reference").items("limits", Limit)`."""
        return {item_id: self.item(section, item_id, model) for item_id in self.sections.get(section, {})}

    def item(self, section: str, item_id: str, model: type[ItemT]) -> ItemT:
        """Validate one item."""
        try:
            return model.model_validate(self.sections[section][item_id])
        except ValidationError as error:
            first = error.errors()[0]
            field = ".".join(map(str, first["loc"]))
            raise KnowledgeError(f"{self.where(section, item_id)}: {field}: {first['msg']}") from error

    def where(self, section: str, item_id: str) -> str:
        """The file and item, as a message names them."""
        return f"{self.files[section, item_id]}: {section} {item_id!r}"


def site_folder() -> Path | None:
    """The plant's own knowledge: `CUTWATER_SITE`, else `site` in the user's settings folder."""
    return _site_folder(os.environ.get("CUTWATER_SITE", ""))


@cache
def _site_folder(named: str) -> Path | None:
    if named:
        if not Path(named).is_dir():
            raise KnowledgeError(f"the site folder {named} does not exist")
        return Path(named)
    default = platformdirs.user_config_path("cutwater") / "site"
    return default if default.is_dir() else None


def read_shelf(name: str) -> Shelf:
    """The shelf in `knowledge/<name>/`, with the site folder laid over it. Read once a process."""
    return _read_shelf(name, site_folder())


@cache
def _read_shelf(name: str, site: Path | None) -> Shelf:
    texts = {path.relative_to(ROOT).as_posix(): path.read_text("utf-8") for path in _yaml_files(ROOT / name)}
    digest = hashlib.sha256("\0".join(file + text for file, text in texts.items()).encode())
    documents = cached(
        f"shelf-{name}",
        digest.hexdigest(),
        lambda: {file: parse_yaml(text, file, trusted=True) for file, text in texts.items()},
    )
    sections: dict[str, dict[str, dict[str, Any]]] = {}
    files: dict[tuple[str, str], str] = {}
    for file, document in documents.items():
        for section, item_id, fields in _entries(document, file):
            if earlier := files.get((section, item_id)):
                raise KnowledgeError(f"{file}: {section} {item_id!r} is already in {earlier}")
            sections.setdefault(section, {})[item_id] = fields
            files[section, item_id] = file
    for file, section, item_id, fields in _site_entries(site) if site else ():
        if section in sections:
            where = f"{file}: {section} {item_id!r}"
            sections[section][item_id] = _overlay(sections[section].get(item_id, {}), fields, where)
            files[section, item_id] = file
            digest.update(repr((section, fields)).encode())
    return Shelf(sections, files, digest.hexdigest()[:12])


@cache
def _site_entries(site: Path) -> list[tuple[str, str, str, dict[str, Any]]]:
    known = {
        section
        for path in _yaml_files(ROOT)
        for section in re.findall(r"^([a-z_]+):", path.read_text("utf-8"), re.MULTILINE)
    }
    entries = []
    for path in _yaml_files(site):
        document = parse_yaml(read_text(path, MAX_SITE_FILE_BYTES), str(path))
        for section, item_id, fields in _entries(document, str(path)):
            if section not in known:
                raise KnowledgeError(f"{path}: no section {section!r}; use one of {', '.join(sorted(known))}")
            entries.append((str(path), section, item_id, fields))
    return entries


def _yaml_files(folder: Path) -> list[Path]:
    found = (path for path in folder.rglob("*") if path.suffix.lower() in (".yaml", ".yml"))
    return sorted((path for path in found if not path.name.startswith(".")), key=Path.as_posix)


def _entries(document: Any, file: str) -> list[tuple[str, str, dict[str, Any]]]:
    if not isinstance(document or {}, dict):
        raise KnowledgeError(f"{file}: expected sections such as 'findings:', each with a list of items")
    entries = []
    for section, items in (document or {}).items():
        if not isinstance(items or [], list):
            raise KnowledgeError(f"{file}: section {section!r} must be a list of items")
        for position, fields in enumerate(items or [], 1):
            if not isinstance(fields, dict) or "id" not in fields:
                raise KnowledgeError(f"{file}: item {position} of {section!r} has no id")
            entries.append((str(section), str(fields["id"]), fields))
    return entries


def _overlay(base: dict[str, Any], changes: dict[str, Any], where: str) -> dict[str, Any]:
    merged = dict(base)
    for key, value in changes.items():
        field = str(key).removesuffix("+")
        old = merged.get(field)
        if field == key or old is None:
            merged[field] = value
        elif isinstance(old, list) and isinstance(value, list):
            merged[field] = old + value
        elif isinstance(old, dict) and isinstance(value, dict):
            merged[field] = old | value
        else:
            raise KnowledgeError(f"{where}: {key} must be a list or mapping, like the {field} it adds to")
    return merged
