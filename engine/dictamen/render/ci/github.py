"""GitHub Actions workflow commands, which annotate the offending lines."""

from collections.abc import Iterable, Iterator

from dictamen.render.ci.annotations import annotations, repository_path
from dictamen.render.phrases import printable
from dictamen.result.model import Result

_COMMANDS = {"error": "error", "warning": "warning", "note": "notice"}
_MESSAGE = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A"})
_PROPERTY = _MESSAGE | str.maketrans({":": "%3A", ",": "%2C"})


def github_chunks(results: Iterable[Result]) -> Iterator[str]:
    for result in results:
        for note in annotations(result):
            if note.waiver:
                continue
            properties = {
                "file": printable(repository_path(note.place.file).as_posix()),
                "line": str(note.place.line or 1),
                "title": note.rule,
            }
            listed = ",".join(f"{k}={v.translate(_PROPERTY)}" for k, v in properties.items())
            message = "\n".join(map(printable, note.message.split("\n"))).translate(_MESSAGE)
            yield f"::{_COMMANDS[note.level]} {listed}::{message}\n"
        opinion = result.locale.say(f"words.opinion.{result.opinion}").upper()
        yield f"{opinion}  {printable(result.dossier)}\n"
