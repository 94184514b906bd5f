"""Adding an entry to a review file, keeping its comments and layout."""

import io
import json
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML

from dictamen.dossier.base import FORMAT
from dictamen.dossier.decoding import decode
from dictamen.dossier.document import YAML_SUFFIXES, parse_document
from dictamen.files import write_atomically
from dictamen.review.format import Entry, Review, review_of


def _place(entry: Entry) -> tuple[object, ...]:
    return entry.project, entry.stage, entry.period_start, entry.target


def record(path: Path, review: Review | None, entry: Entry) -> None:
    """Write `entry` to the file, in place of any earlier one on the same target."""
    yaml = YAML() if path.suffix.lower() in YAML_SUFFIXES else None
    data: Any = {"format": FORMAT}
    if review:
        data = yaml.load(decode(review.document.content)) if yaml else dict(review.document.data)
    entries = data["entries"] = data.get("entries") or []
    places = [_place(earlier) for earlier in review.content.entries] if review else []
    written = entry.model_dump(mode="json", exclude_none=True)
    if _place(entry) in places:
        entries[places.index(_place(entry))] = written
    else:
        entries.append(written)
    if yaml:
        buffer = io.BytesIO()
        yaml.indent(sequence=4, offset=2)
        yaml.width = 4096
        yaml.dump(data, buffer)
        content = buffer.getvalue()
    else:
        content = (json.dumps(data, indent=2, ensure_ascii=False) + "\n").encode()
    review_of(parse_document(content, path.as_posix()))  # Never leave a file that will not open.
    write_atomically(path, content)
