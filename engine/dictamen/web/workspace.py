"""The folder being served: its dossiers, their results, and nothing outside it."""

import os
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from dictamen.checking import Options
from dictamen.desk.sitting import Sitting
from dictamen.dossier.base import Stage
from dictamen.dossier.document import YAML_SUFFIXES
from dictamen.dossier.folder import Folder
from dictamen.dossier.spelling import fold
from dictamen.files import same_file
from dictamen.language import Language
from dictamen.portfolio.batch import Batch
from dictamen.portfolio.clashes import Footprint, Register, footprint_of
from dictamen.portfolio.crosscheck import add_clashes
from dictamen.portfolio.discovery import find_dossiers, is_dossier
from dictamen.portfolio.spool import packed, unpacked
from dictamen.problems import InputError, Problem
from dictamen.result.model import Finding, Result
from dictamen.review.format import current_review
from dictamen.rulebook.assessment import PORTFOLIO_TEST
from dictamen.rulebook.pack import protocol_pack
from dictamen.starters import dossiers

_LONGEST_FOLDER_NAME = 60


@dataclass(frozen=True, slots=True)
class _Checked:
    stamp: int
    result: bytes
    footprint: Footprint | None


class Workspace:
    """Results are remembered until a file in their dossier's folder changes.

    Otherwise every save would check every dossier again for the rules across dossiers.
    """

    def __init__(self, folder: Path, options: Options) -> None:
        self.folder = folder
        self.options = options
        self._checked: dict[tuple[Path, Language], _Checked] = {}
        self._sitting: tuple[int, Sitting] | None = None

    def holds(self, path: Path) -> bool:
        return Path(os.path.realpath(path)).is_relative_to(os.path.realpath(self.folder))

    def name(self, path: Path) -> str:
        return path.relative_to(self.folder).as_posix()

    def dossiers(self) -> list[Path]:
        try:
            return [path for path in find_dossiers([self.folder]) if self.holds(path)]
        except InputError as error:
            if error.problems[0].code == "portfolio.no_dossiers":
                return []
            raise

    def dossier(self, name: str) -> Path:
        """The dossier that the page names; raises `InputError` for any other file."""
        path = self.folder / name
        plain = "\0" not in name and not Path(name).anchor and ".." not in Path(name).parts
        inside = plain and self.holds(path) and self.holds(path.parent) and os.path.isfile(path)  # noqa: PTH113
        if inside and path.suffix.lower() in (".json", *YAML_SUFFIXES) and is_dossier(path):
            # As in a check, it may not link out of its own folder either.
            Folder(path.parent, self.options.root).find(path.name, "", "dossier")
            return path
        raise InputError(Problem("web.no_such_dossier"))

    def start(self, protocol: str, stage: Stage, name: str, *, example: bool) -> Path:
        """A new dossier, in a folder of its own."""
        pack = protocol_pack(protocol)
        stem = fold(name).replace("_", "-")[:_LONGEST_FOLDER_NAME]
        if not stem:
            raise InputError(Problem("web.needs_name"))
        folder = self.folder / portable(stem)
        if os.path.lexists(folder):
            raise InputError(Problem("web.name_taken", {"name": folder.name}))
        if example:
            files = dossiers.example_files(pack, stage)
        else:
            data = dossiers.blank_dossier(pack, stage, stem)
            data["project"]["name"] = name.strip()
            files = dossiers.starter_files(pack, data)
        dossiers.write_new(folder, files)
        return folder / dossiers.DOSSIER

    def results(self, language: Language) -> Iterator[Result]:
        checked = [self._brief(path, language) for path in self.dossiers()]
        register = Register([entry.footprint for entry in checked if entry.footprint])
        for entry in checked:
            yield self._with_clashes(unpacked(entry.result), entry.footprint, register)

    def result(self, path: Path, language: Language, *, brief: bool = True) -> Result:
        """Always checked afresh, and against the folder's other dossiers."""
        result = self._check(path, language, brief=brief)
        own = footprint_of(result)
        others = (self._brief(o, language) for o in self.dossiers() if not _same(o, path))
        footprints = [own, *(entry.footprint for entry in others)] if own else []
        return self._with_clashes(result, own, Register(list(filter(None, footprints))))

    def refresh_review(self) -> None:
        """The desk, the command line and a text editor may all add to the review file."""
        if known := self.options.review:
            just_written = self._sitting[1].review if self._sitting else None
            review = current_review(Path(known.document.name), known, just_written)
            if review is not known:
                review.require_date(self.options.as_of)
                self.options, self._checked = replace(self.options, review=review), {}

    def sitting(self, path: Path) -> Sitting:
        """The dossier at the review desk, checked again only when one of its files changes."""
        if self.options.review is None:
            raise InputError(Problem("desk.no_review_file"))
        file, stamp = Path(self.options.review.document.name), self._stamp_of(path)
        if self._sitting is None or self._sitting[0] != stamp:
            self._sitting = stamp, Sitting(path, file, self.options)
        sitting = self._sitting[1]
        if sitting.is_exposed:
            raise InputError(Problem("review.exposed", file=file.as_posix()))
        sitting.refresh()
        return sitting

    def clashes(self, path: Path, language: Language) -> list[Finding]:
        """Its open findings against the folder's other dossiers."""
        if not self.dossiers()[1:]:
            return []
        own = (result for result in self.results(language) if _same(Path(result.dossier), path))
        return [f for result in own for f in result.to_fix if f.test == PORTFOLIO_TEST]

    def _stamp_of(self, path: Path) -> int:
        return hash((_stamp(path), *map(_stamp, files_in(self.options.root or path.parent))))

    def _with_clashes(self, result: Result, own: Footprint | None, register: Register) -> Result:
        if own and (facts := register.facts(own)):
            add_clashes(result, facts, replace(self.options, language=result.language, issuer=None))
        return result

    def _check(self, path: Path, language: Language, *, brief: bool) -> Result:
        # Only the desk issues reports.
        options = replace(self.options, language=language, brief=brief, issuer=None)
        return Batch([path], [path], options, {}).check(path)

    def _brief(self, path: Path, language: Language) -> _Checked:
        stamp = self._stamp_of(path)
        entry = self._checked.get((path, language))
        if entry is None or entry.stamp != stamp:
            result = self._check(path, language, brief=True)
            entry = _Checked(stamp, packed(result), footprint_of(result))
            self._checked[path, language] = entry
        return entry


def files_in(folder: Path) -> Iterator[Path]:
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        yield from (Path(parent, name) for name in sorted(names) if not name.startswith("."))


def portable(name: str) -> str:
    """Windows takes a few names for devices, whatever their extension."""
    return re.sub(r"(?i)^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)", r"\1_", name)


def _same(one: Path, other: Path) -> bool:
    return one.name == other.name and same_file(one.parent, other.parent)


def _stamp(path: Path) -> tuple[object, ...]:
    try:
        status = path.stat()
    except OSError:
        return (path,)
    return path, status.st_size, status.st_mtime_ns, status.st_ctime_ns
