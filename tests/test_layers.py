import ast
import subprocess
import sys
from pathlib import Path

import pytest

import cutwater.engine

ROOT = Path(__file__).parent.parent
LAYERS = ["knowledge", "engine", "reports", "tui", "cli"]


def layers_imported(path):
    package = path.relative_to(ROOT).parts[:-1]
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.level:
            yield (*package[: len(package) - node.level + 1], *(node.module or "").split("."))[0]
        elif isinstance(node, ast.ImportFrom | ast.Import):
            names = (
                [node.module] if isinstance(node, ast.ImportFrom) else [alias.name for alias in node.names]
            )
            assert not any(name.startswith("cutwater") for name in names), f"{path}: import relatively"


@pytest.mark.parametrize("layer", LAYERS)
def test_imports_run_one_way(layer):
    allowed = set(LAYERS[: LAYERS.index(layer) + 1])
    for path in (ROOT / layer).rglob("*.py"):
        assert set(layers_imported(path)) <= allowed, path


def test_a_diagnosis_with_readings_loads_no_heavy_package():
    script = (
        "import sys; from cutwater.cli.main import main;"
        "main(['diagnose', 'water at 190 F, suction gauge 9 inHg vacuum, NPSHr 12 ft', '--json']);"
        "print([name for name in ('textual', 'scipy', 'matplotlib', 'fluids') if name in sys.modules])"
    )
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    assert done.stdout.splitlines()[-1] == "[]"


@pytest.mark.parametrize("name", cutwater.engine.__all__)
def test_each_public_name_loads_and_is_documented(name):
    assert getattr(cutwater.engine, name).__doc__
    assert f"`{name}" in (ROOT / "docs/python.md").read_text("utf-8")
