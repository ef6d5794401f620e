from pathlib import Path

import pytest

from cutwater.engine.records.export import records
from cutwater.engine.records.importing import ImportOptions, import_file
from cutwater.engine.records.plant import open_plant


@pytest.fixture
def examples():
    return Path(__file__).parents[2] / "examples"


@pytest.fixture
def plant():
    with open_plant() as plant:
        yield plant


@pytest.fixture
def load(plant, tmp_path):
    """Import some lines of text: `load("Pump,Date,Text", "P-1,2024-01-05,leak")`."""

    def load(*lines, kind="orders", **options):
        path = tmp_path / "export.csv"
        path.write_text("\n".join(lines) + "\n", encoding="utf-8")
        return import_file(plant, kind, path, ImportOptions(**options))

    return load


@pytest.fixture
def stored(plant):
    """Some fields of each stored record: `stored("pump text")`."""

    def stored(fields, kind="orders"):
        return [tuple(record[name] for name in fields.split()) for record in records(plant, kind)]

    return stored


@pytest.fixture
def photo(tmp_path):
    from PIL import Image

    Image.new("RGB", (8, 8), "grey").save(tmp_path / "seal face.png")
    return tmp_path / "seal face.png"
