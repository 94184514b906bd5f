"""Results as PDF/A-3, with each dossier and the result JSON attached."""

from collections.abc import Iterator, Sequence
from pathlib import PurePosixPath

from dictamen.language import Locale
from dictamen.render.json import json_chunks
from dictamen.render.phrases import printable
from dictamen.render.printing import Attachment, print_pdf
from dictamen.render.report.html import render_html
from dictamen.result.model import Result

_RESULT_NAME = "result.json"


def render_pdf(results: Sequence[Result]) -> bytes:
    locale = results[0].locale if results else None
    return print_pdf(render_html(results), list(_attachments(results)), locale)


def _attachments(results: Sequence[Result]) -> Iterator[Attachment]:
    for position, result in enumerate(results, 1):
        if result.workings is None:
            continue
        name = PurePosixPath(printable(result.dossier)).name
        if len(results) > 1 or name.lower() == _RESULT_NAME:
            name = f"{position:0{len(str(len(results)))}}-{name}"
        about = result.locale.say("report.attached_dossier", name=printable(result.dossier))
        yield Attachment(name, result.workings.content, about, "Source")
    about = (results[0].locale if results else Locale()).say("report.attached_result")
    written = "".join(json_chunks(results, compact=True))
    yield Attachment(_RESULT_NAME, written.encode(), about, "Data")
