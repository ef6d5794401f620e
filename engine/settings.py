"""The few preferences that are remembered between runs."""

import contextlib
import os
from pathlib import Path
from typing import Literal

import platformdirs
from pydantic import BaseModel

from .files import write_whole


class Settings(BaseModel):
    """The user's preferences."""

    units: Literal["us", "si"] = "us"
    theme: str = "textual-dark"


def _path() -> Path:
    return (
        Path(os.environ.get("CUTWATER_CONFIG") or platformdirs.user_config_dir("cutwater")) / "settings.json"
    )


def load_settings() -> Settings:
    """The saved preferences, or the defaults if there are none that can be read."""
    try:
        return Settings.model_validate_json(_path().read_bytes())
    except (OSError, ValueError):
        return Settings()


def save_settings(settings: Settings) -> None:
    """Remember the preferences."""
    with contextlib.suppress(OSError):
        _path().parent.mkdir(parents=True, exist_ok=True)
    write_whole(_path(), settings.model_dump_json(indent=2))
