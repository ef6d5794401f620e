"""Photos on timeline entries. They are kept inside the file, so that a backup holds them too."""

import io
import warnings
from dataclasses import dataclass
from pathlib import Path

from ...knowledge.errors import CutwaterError
from ...knowledge.textfile import MEGABYTE, read_bytes
from .plant import Plant
from .timeline import get_event

MAX_PHOTO_BYTES = 25 * MEGABYTE
MAX_PHOTO_PIXELS = 80_000_000
_FORMATS = ("JPEG", "PNG", "GIF", "WEBP", "BMP", "TIFF")


@dataclass(frozen=True)
class Photo:
    """A photo, with its bytes as they were given."""

    id: int
    event_id: int
    name: str
    caption: str
    media_type: str
    content: bytes


def add_photo(plant: Plant, event_id: int, path: Path, caption: str = "") -> int:
    """Copy a photo in and return its id. The same photo is not added to an entry twice."""
    content = read_bytes(path, MAX_PHOTO_BYTES)
    media_type = _media_type(content, path)
    with plant.writing():
        get_event(plant, event_id)
        if same := plant.query(
            "SELECT id FROM photos WHERE event_id = ? AND content = ?", [event_id, content]
        ):
            return same[0]["id"]
        photo = {"name": path.name, "caption": caption, "media_type": media_type, "content": content}
        return plant.insert("photos", {"event_id": event_id, **photo})


def list_photos(plant: Plant, event_id: int) -> list[Photo]:
    """An entry's photos, in the order in which they were added."""
    return [
        Photo(**row) for row in plant.query("SELECT * FROM photos WHERE event_id = ? ORDER BY id", [event_id])
    ]


def get_photo(plant: Plant, photo_id: int) -> Photo:
    """One photo."""
    return Photo(**plant.one("SELECT * FROM photos WHERE id = ?", photo_id, f"no photo {photo_id}"))


def _media_type(content: bytes, path: Path) -> str:
    from PIL import Image

    too_large = CutwaterError(f"{path} is over the limit of {MAX_PHOTO_PIXELS // 10**6} megapixels")
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(io.BytesIO(content), formats=_FORMATS) as image,
        ):
            if image.width * image.height > MAX_PHOTO_PIXELS:
                raise too_large
            image.draft(None, (256, 256))
            image.load()
            return "image/jpeg" if image.format == "MPO" else Image.MIME[str(image.format)]
    except Image.DecompressionBombError as error:
        raise too_large from error
    except (OSError, ValueError, SyntaxError, EOFError) as error:
        raise CutwaterError(f"{path} is damaged, or is not a {', '.join(_FORMATS)} picture") from error
