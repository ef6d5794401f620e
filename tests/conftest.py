import json
import os
from dataclasses import dataclass

import pytest
from hypothesis import settings

from cutwater.cli.main import main

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=50)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def shared_folders(tmp_path_factory):
    """Keep the tests away from the user's own cache and site rules."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("CUTWATER_CACHE", str(tmp_path_factory.mktemp("cache")))
        patch.setenv("CUTWATER_SITE", str(tmp_path_factory.mktemp("site")))
        yield


@pytest.fixture(autouse=True)
def own_folders(shared_folders, tmp_path, monkeypatch):
    """Give each test its own maintenance file and settings, and undo any --site."""
    monkeypatch.setenv("CUTWATER_DB", str(tmp_path / "plant.db"))
    monkeypatch.setenv("CUTWATER_CONFIG", str(tmp_path / "config"))
    monkeypatch.setenv("CUTWATER_SITE", os.environ["CUTWATER_SITE"])


@dataclass
class Run:
    status: int
    out: str
    err: str

    @property
    def json(self):
        assert self.status == 0, self.err
        return json.loads(self.out)


@pytest.fixture
def cutwater(capsys):
    """Run the command in this process: `cutwater("calc", "head", "--json").json`."""

    def run(*arguments):
        status = main([str(argument) for argument in arguments])
        return Run(status, *capsys.readouterr())

    return run
