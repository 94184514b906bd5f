"""Photographs and scans that are kept as image files. All of this runs `isolated`."""

import base64
import io

from PIL import Image, ImageOps

from dictamen import limits
from dictamen.evidence.contents import Unreadable

_FORMATS = ("PNG", "JPEG", "TIFF")


def pages(path: str) -> list[tuple[str, None, bool]]:
    with Image.open(path, formats=_FORMATS) as image:
        count = getattr(image, "n_frames", 1) if image.format == "TIFF" else 1
    if count > limits.EVIDENCE_PAGES:
        raise Unreadable("too_many_pages")
    return [("", None, True)] * count


def picture(path: str, number: int, longest_side: int) -> str:
    """A page as a PNG, in base 64."""
    with Image.open(path, formats=_FORMATS) as image:
        image.seek(number - 1)
        upright = ImageOps.exif_transpose(image).convert("RGB")
    upright.thumbnail((longest_side, longest_side))
    upright.save(png := io.BytesIO(), "PNG")
    return base64.b64encode(png.getvalue()).decode()
