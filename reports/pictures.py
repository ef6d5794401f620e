"""Photos and the site's logo, made small enough to embed."""

import io
import warnings

from ..knowledge.errors import CutwaterError
from ..knowledge.shelf import site_folder
from ..knowledge.textfile import MEGABYTE, read_bytes
from .document import Picture

MAX_LOGO_BYTES = 5 * MEGABYTE
_LOGO_NAMES = ("logo.svg", "logo.png", "logo.jpg", "logo.jpeg")
_LONGEST_SIDE = 1200


def photo(content: bytes, caption: str) -> Picture | None:
    """The photo upright, scaled for a page and without its camera's tags; None if it cannot be read."""
    from PIL import Image, ImageOps

    try:
        with warnings.catch_warnings(action="error", category=Image.DecompressionBombWarning):
            image = Image.open(io.BytesIO(content))
        image.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
        upright = ImageOps.exif_transpose(image).convert("RGBA")
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError, Image.DecompressionBombWarning):
        return None
    page = Image.new("RGB", upright.size, "white")
    page.paste(upright, mask=upright)
    saved = io.BytesIO()
    page.save(saved, "JPEG", quality=85)
    return Picture(saved.getvalue(), "jpeg", caption)


def site_logo() -> Picture | None:
    """`logo.svg`, `logo.png` or `logo.jpg` in the site folder."""
    site = site_folder()
    for path in sorted(site.iterdir()) if site else ():
        if path.name.lower() in _LOGO_NAMES:
            content = read_bytes(path, MAX_LOGO_BYTES)
            logo = Picture(content, "svg") if path.suffix.lower() == ".svg" else photo(content, "")
            if logo is None:
                raise CutwaterError(f"the logo {path} is not a picture that can be read")
            return logo
    return None
