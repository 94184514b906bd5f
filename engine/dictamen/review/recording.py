"""Adding an entry to a review file, keeping its comments and layout."""

import io
import json
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.error import YAMLError

from dictamen.dossier.base import FORMAT
from dictamen.dossier.decoding import decode
from dictamen.dossier.document import YAML_SUFFIXES, parse_document
from dictamen.files import write_atomically
from dictamen.problems import InputError, Problem
from dictamen.review.format import Entry, Review, review_of


def record(path: Path, review: Review | None, entry: Entry) -> None:
    """Write `entry` to the file, in place of any earlier ones on the same target."""
    earlier = review.content.entries if review else []
    replaced = [index for index, other in enumerate(earlier) if entry.supersedes(other)]
    refusal = InputError(Problem("review.not_editable", file=path.as_posix()))
    yaml = YAML() if path.suffix.lower() in YAML_SUFFIXES else None
    data: Any = {"format": FORMAT}
    try:
        if review:
            data = (
                yaml.load(decode(review.document.content)) if yaml else dict(review.document.data)
            )
    except (YAMLError, ValueError):
        raise refusal from None
    written = entry.model_dump(mode="json", exclude_none=True)
    data["entries"] = _with(data.get("entries") or [], written, replaced)
    content = _dumped(data, yaml)
    # Never leave a file that will not open, or whose other entries have changed.
    saved = review_of(parse_document(content, path.as_posix())).content.entries
    if saved != _with(list(earlier), entry, replaced):
        raise refusal
    write_atomically(path, content)


def _with(entries: list[Any], entry: object, replaced: list[int]) -> list[Any]:
    for index in reversed(replaced[1:]):
        del entries[index]
    if replaced:
        entries[replaced[0]] = entry
    else:
        entries.append(entry)
    return entries


def _dumped(data: Any, yaml: YAML | None) -> bytes:
    if yaml is None:
        return (json.dumps(data, indent=2, ensure_ascii=False) + "\n").encode()
    buffer = io.BytesIO()
    yaml.indent(sequence=4, offset=2)
    yaml.width = 4096
    yaml.dump(data, buffer)
    return buffer.getvalue()
