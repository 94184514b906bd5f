"""The user's cache folder. It can be deleted, or be unwritable, at any time."""

import os
from pathlib import Path


def cache_folder() -> Path | None:
    if os.environ.get("DICTAMEN_NO_CACHE"):
        return None
    base = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
    folder = Path(base or os.path.expanduser("~/.cache")) / "dictamen"  # noqa: PTH111
    # A relative path would lie in the repository being checked, which is not to be trusted.
    return folder if folder.is_absolute() else None


def is_mine(descriptor: int) -> bool:
    """Whether an open entry is this user's own. One that another could have planted is not used."""
    return not hasattr(os, "getuid") or os.fstat(descriptor).st_uid == os.getuid()
