"""Keep slow-to-build JSON data between runs. The cache is never needed, only quicker."""

import contextlib
import json
import os
from collections.abc import Callable
from pathlib import Path
from typing import Any

import platformdirs


def cached(name: str, key: str, build: Callable[[], Any]) -> Any:
    """What `build` returns, from disk when it was last stored under the same `key`."""
    folder = Path(os.environ.get("CUTWATER_CACHE") or platformdirs.user_cache_dir("cutwater"))
    path = folder / f"{name}.json"
    with contextlib.suppress(OSError, ValueError, KeyError, TypeError):
        stored = json.loads(path.read_bytes())
        if stored["key"] == key:
            return stored["value"]
    # The round trip makes a fresh value identical to a stored one.
    text = json.dumps({"key": key, "value": build()})
    partial = path.with_suffix(f".{os.getpid()}.part")
    try:
        folder.mkdir(parents=True, exist_ok=True)
        partial.write_text(text, encoding="utf-8")
        partial.replace(path)
    except OSError:
        with contextlib.suppress(OSError):
            partial.unlink()
    return json.loads(text)["value"]
