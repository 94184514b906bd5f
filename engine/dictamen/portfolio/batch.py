"""Checking a list of dossiers: each on its own, and then against the others."""

import os
import tempfile
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

from dictamen.checking import Options, check_file
from dictamen.portfolio.clashes import Footprint, Register, footprint_of
from dictamen.portfolio.crosscheck import add_clashes
from dictamen.portfolio.spool import Spool, packed
from dictamen.portfolio.workers import in_parallel
from dictamen.result.model import Result


@dataclass(frozen=True)
class Batch:
    """`wanted` are reported; the other `dossiers` are read only to catch double counting.

    `reports` gives the path of each one's report, for summaries to link to.
    """

    dossiers: list[Path]
    wanted: Collection[Path]
    options: Options
    reports: dict[Path, Path]

    def check(self, path: Path) -> Result:
        """A crash is this dossier's result, and hides no other."""
        options = self.options if path in self.wanted else replace(self.options, brief=True)
        try:
            result = check_file(path, options)
        except Exception as error:
            if os.environ.get("DICTAMEN_DEBUG"):
                raise
            result = Result(path.as_posix(), None, "invalid", language=options.language)
            result.internal_error = f"{type(error).__name__}: {error}"
        result.report = self.reports[path].as_posix() if path in self.reports else None
        return result

    def __call__(self, path: Path) -> tuple[bytes, Footprint | None]:
        result = self.check(path)
        return packed(result) if path in self.wanted else b"", footprint_of(result)


@contextmanager
def checked(batch: Batch, jobs: int) -> Iterator[Sequence[Result]]:
    """The results of the wanted dossiers, in their order."""
    if len(batch.dossiers) == 1 or not batch.wanted:
        yield [batch.check(path) for path in batch.dossiers if path in batch.wanted]
        return
    progress = batch.options.progress
    quiet = replace(batch, options=replace(batch.options, progress=None))
    with tempfile.TemporaryFile() as file:
        spool, footprints, reported = Spool(file), [], []
        answers = in_parallel(quiet, batch.dossiers, jobs)
        for done, (content, footprint) in enumerate(answers):
            footprints += [footprint] if footprint else []
            if content:
                spool.put(content)
                reported.append(footprint)
            if progress:
                progress(batch.dossiers[done].as_posix(), done + 1, len(batch.dossiers))
        register = Register(footprints)
        for index, footprint in enumerate(reported):
            if footprint and (facts := register.facts(footprint)):
                result = spool[index]
                add_clashes(result, facts, quiet.options)
                spool.put(packed(result), index)
        yield spool
