"""Adding to a review file, keeping its comments and layout. Nothing is ever taken out."""

import io
import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.error import YAMLError

from dictamen.dossier.base import FORMAT
from dictamen.dossier.decoding import decode
from dictamen.dossier.document import YAML_SUFFIXES, parse_document
from dictamen.files import write_atomically
from dictamen.problems import InputError, Problem
from dictamen.review.format import Entry, Review, empty_review, review_of
from dictamen.review.steps import Round, Step

Record = Entry | Step | Round
_LISTS = {"entries": Entry, "requests": Step, "rounds": Round}


def append(path: Path, review: Review | None, records: Sequence[Record]) -> Review:
    """Add the records in one step to the file, which `review` was read from."""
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
    expected = (review or empty_review(path)).content
    for name, kind in _LISTS.items():
        if added := [record for record in records if isinstance(record, kind)]:
            listed = data[name] = (data.get(name) or []) if yaml else list(data.get(name) or [])
            listed.extend(record.model_dump(mode="json", exclude_none=True) for record in added)
            expected = expected.model_copy(update={name: [*getattr(expected, name), *added]})
    content = _dumped(data, yaml)
    # Never leave a file that will not open, or whose other records have changed.
    saved = review_of(parse_document(content, path.as_posix()))
    if saved.content.model_dump() != expected.model_dump():
        raise refusal
    if (path.read_bytes() if path.exists() else None) != (review and review.document.content):
        raise InputError(Problem("review.changed_meanwhile", file=path.as_posix()))
    write_atomically(path, content)
    return saved


def _dumped(data: Any, yaml: YAML | None) -> bytes:
    if yaml is None:
        return (json.dumps(data, indent=2, ensure_ascii=False) + "\n").encode()
    buffer = io.BytesIO()
    yaml.indent(sequence=4, offset=2)
    yaml.width = 4096
    yaml.dump(data, buffer)
    return buffer.getvalue()
