"""What CI should point at: each open finding, input problem and lapsed review entry."""

import os
import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Literal

from dictamen.dossier.pointers import dotted
from dictamen.exhibits import Place
from dictamen.language import Locale
from dictamen.render.phrases import beside, clause
from dictamen.render.phrases import place as place_words
from dictamen.result.model import OPEN_STATUSES, Finding, Result

Level = Literal["error", "warning", "note"]
# A sheet or a member of an archive, as in "logs/2012.xlsx [March]".
_PART_OF_A_FILE = re.compile(r"(.*?\.\w{2,4}) \[.*\]")


@dataclass(frozen=True, slots=True)
class Annotation:
    """`identity` stays the same from run to run, wherever the field moves in its file.

    `place` is the row of a table or log if the finding has one; `owner` is the file that it is of.
    """

    rule: str
    title: str
    help: str
    level: Level
    message: str
    place: Place
    owner: str
    identity: str = ""
    related: list[Place] = field(default_factory=list)
    waiver: str | None = None


def own_annotation(
    kind: str, level: Level, message: str, place: Place, locale: Locale
) -> Annotation:
    """One that comes from no rule."""
    title, help_text = (locale.say(f"portfolio.own.{kind}.{part}") for part in ("title", "help"))
    rule, at = f"dictamen/{kind.replace('_', '-')}", _in_repository(place)
    shown = message if at == place else f"{place_words(place)}: {message}"
    return Annotation(rule, title, help_text, level, shown, at, place.file, message)


def annotations(result: Result) -> Iterator[Annotation]:
    own = partial(own_annotation, locale=result.locale)
    for problem in result.problems:
        named = f"{dotted(problem.pointer)}: " if problem.pointer else ""
        message = f"{named}{problem.cause} {problem.remedy}"
        yield own("invalid_input", "error", message, Place(problem.file, problem.line))
    if result.internal_error:
        yield own("internal_error", "error", result.internal_error, Place(result.dossier))
    # Runners show only the first few annotations, so what blocks a pass comes first.
    raised = [finding for finding in result.findings if _is_raised(finding)]
    for finding in sorted(raised, key=lambda f: (not f.decisive, OPEN_STATUSES.index(f.status))):
        yield _of_finding(finding, result)
    for entry in result.review.entries if result.review else ():
        if result.review and entry.state != "applied":
            message = f"{result.dossier}, {entry.target}: {entry.remark}"
            yield own("review_entry", "warning", message, Place(result.review.file, entry.line))


def _is_raised(finding: Finding) -> bool:
    """What is merely missing matters only where it keeps the dossier from passing."""
    if finding.status == "missing":
        return finding.decisive or finding.is_waived
    return finding.status in OPEN_STATUSES


def _of_finding(finding: Finding, result: Result) -> Annotation:
    say = result.locale.say
    level: Level = "note"
    if finding.status == "error" or finding.decisive:
        level = "warning" if finding.status == "missing" else "error"
    fix = say("summary.fix", fix=finding.fix)
    rows = [beside(result, place) for place in finding.places]
    places = [*map(_in_repository, rows), Place(result.dossier, finding.line)]
    first = next((place for place in places if place.line), places[-1])
    in_sheet = rows and _in_repository(rows[0]) != rows[0]
    where = f"{place_words(finding.places[0])}: " if in_sheet else ""
    return Annotation(
        rule=finding.rule,
        title=finding.title,
        help=f"{finding.title} ({clause(finding.source)}). {fix}",
        level=level,
        message=f"{where}{finding.message} {fix}",
        place=first,
        owner=result.dossier,
        identity=finding.subject or "",
        related=[place for place in places if place is not first],
        waiver=finding.review.remark if finding.review and finding.is_waived else None,
    )


def _in_repository(place: Place) -> Place:
    """CI knows files, not their sheets."""
    part = _PART_OF_A_FILE.fullmatch(place.file)
    return replace(place, file=part[1]) if part and not os.path.lexists(place.file) else place


def repository_path(file: str) -> Path:
    """The path from the working folder, where CI has its checkout; absolute if it lies outside."""
    path = Path(os.path.abspath(file))  # noqa: PTH100  Links are left as the repository has them.
    return path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path
