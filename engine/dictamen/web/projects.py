"""The folder's dossiers by project: their periods in order, and the next one."""

import datetime as dt
import os
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from typing import Any

from dictamen.dossier.base import Stage
from dictamen.dossier.spelling import fold
from dictamen.language import Language
from dictamen.problems import InputError, Problem
from dictamen.result.model import Result
from dictamen.rulebook.periods import plain_data
from dictamen.rulebook.validated import FIELD
from dictamen.starters import following
from dictamen.starters.dossiers import write_new
from dictamen.web.workspace import Workspace, portable

_WIDTH, _HEIGHT, _WIDEST_BAR = 300, 70, 44
_MOST_LABELLED = 6
_LONGEST_STEM = 48


@dataclass(frozen=True, slots=True)
class Bar:
    result: Result
    tonnes: float
    x: float
    width: float
    height: float
    labelled: bool


@dataclass(frozen=True, slots=True)
class Project:
    """Its validation, and then its periods by their first day. An unreadable dossier is alone."""

    results: list[Result]

    @property
    def latest(self) -> Result:
        return self.results[-1]

    @property
    def periods(self) -> list[Result]:
        return [result for result in self.results if result.stage == Stage.VERIFICATION]

    @property
    def earned_tco2e(self) -> float:
        return sum(_tonnes(result) for result in self.periods if result.opinion == "pass")

    @property
    def bars(self) -> list[Bar]:
        periods = self.periods
        highest = max(map(_tonnes, periods), default=0)
        if len(periods) < 2 or not highest:
            return []
        step, few = _WIDTH / len(periods), len(periods) <= _MOST_LABELLED
        width = min(0.75 * step, _WIDEST_BAR)
        return [
            Bar(
                result,
                _tonnes(result),
                round((index + 0.5) * step, 1),
                round(width, 1),
                round(_HEIGHT * _tonnes(result) / highest, 1),
                few or index in (0, len(periods) - 1),
            )
            for index, result in enumerate(periods)
        ]


def _tonnes(result: Result) -> float:
    return max(result.reductions.total_tco2e, 0.0) if result.reductions else 0.0


def by_project(results: Iterable[Result]) -> list[Project]:
    groups = defaultdict(list)
    for result in results:
        own = (result.protocol, fold(result.project.id)) if result.project else result.dossier
        groups[own].append(result)

    def order(result: Result) -> tuple[bool, dt.date]:
        start = result.project.period_start if result.project else None
        return result.stage != Stage.VALIDATION, start or dt.date.max

    return [Project(sorted(own, key=order)) for own in groups.values()]


def start_next(workspace: Workspace, path: Path, language: Language) -> Path:
    """The following period, in a folder beside the dossier's own."""
    root = workspace.options.root
    _, dossier = following.open_dossier(path, root)
    start, _ = following.following_days(dossier)
    stem = f"{fold(dossier.project.id).replace('_', '-')[:_LONGEST_STEM]}-{start}".strip("-")
    parent = path.parent.parent if path.parent != workspace.folder else workspace.folder
    names = (portable(stem if copy == 1 else f"{stem}-{copy}") for copy in count(1))
    folder = next(parent / name for name in names if not os.path.lexists(parent / name))
    if not workspace.holds(parent):
        raise InputError(Problem("web.no_such_dossier"))
    validation = None if dossier.validation_dossier else validation_of(workspace, path, language)
    return following.following(path, folder, root=root, validation=validation).write(
        folder, language
    )


def existing_next(workspace: Workspace, path: Path, language: Language) -> Path | None:
    """The period after this dossier, if it is started: a second would claim its days again."""
    results = _project_of(workspace, path, language)
    names = [Path(result.dossier) for result in results]
    later = results[names.index(path) + 1 :] if path in names else []
    return next((Path(r.dossier) for r in later if r.stage == Stage.VERIFICATION), None)


def validation_of(workspace: Workspace, path: Path, language: Language) -> Path | None:
    """The project's validation dossier, if the folder has just one."""
    results = _project_of(workspace, path, language)
    found = [Path(result.dossier) for result in results if result.stage == Stage.VALIDATION]
    return found[0] if len(found) == 1 and found[0] != path else None


def _project_of(workspace: Workspace, path: Path, language: Language) -> list[Result]:
    projects = (project.results for project in by_project(workspace.results(language)))
    return next((own for own in projects if path in (Path(r.dossier) for r in own)), [])


def taken_values(workspace: Workspace, path: Path, language: Language) -> dict[str, Any]:
    """Copies the validation dossier beside this one. Gives, by pointer, what the form is to set."""
    validation = validation_of(workspace, path, language)
    if validation is None:
        raise InputError(Problem("periods.no_validation"))
    pack, dossier = following.open_dossier(path, workspace.options.root)
    values = following.blank_fixed_values(pack, validation, plain_data(dossier))
    name = following.copy_name(validation)
    write_new(path.parent, {name: following.content_of(validation)})
    return values | {FIELD: name}
