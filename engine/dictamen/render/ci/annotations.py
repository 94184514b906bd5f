"""What CI should point at: each open finding, input problem and lapsed review entry."""

import os
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from dictamen.dossier.pointers import dotted
from dictamen.exhibits import Place
from dictamen.render.phrases import beside, clause
from dictamen.result.model import OPEN_STATUSES, Finding, Result

Level = Literal["error", "warning", "note"]


@dataclass(frozen=True, slots=True)
class Annotation:
    """`identity` stays the same from run to run, wherever the field moves in its file."""

    rule: str
    title: str
    help: str
    level: Level
    message: str
    place: Place
    identity: str = ""
    related: list[Place] = field(default_factory=list)
    waiver: str | None = None


def annotations(result: Result) -> Iterator[Annotation]:
    say = result.locale.say

    def own(kind: str, level: Level, message: str, place: Place) -> Annotation:
        title, help_text = (say(f"portfolio.own.{kind}.{part}") for part in ("title", "help"))
        rule = f"dictamen/{kind.replace('_', '-')}"
        return Annotation(rule, title, help_text, level, message, place, identity=message)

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
    return Annotation(
        rule=finding.rule,
        title=finding.title,
        help=f"{finding.title} ({clause(finding.source)}). {fix}",
        level=level,
        message=f"{finding.message} {fix}",
        place=Place(result.dossier, finding.line),
        identity=finding.subject or "",
        related=[beside(result, place) for place in finding.places],
        waiver=finding.review.remark if finding.review and finding.is_waived else None,
    )


def repository_path(file: str) -> Path:
    """The path from the working folder, where CI has its checkout; absolute if it lies outside."""
    path = Path(os.path.abspath(file))  # noqa: PTH100  Links are left as the repository has them.
    return path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path
