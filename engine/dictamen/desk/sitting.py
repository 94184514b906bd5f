"""One dossier before its verifier: checked once, and judged as often as the review grows."""

import hashlib
import json
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from dictamen.checking import Options, pack_for
from dictamen.dossier.folder import Folder, read_dossier, real_path
from dictamen.files import refuse_overwriting
from dictamen.language import Language
from dictamen.problems import InputError
from dictamen.result.assembly import assemble_result
from dictamen.result.model import Result
from dictamen.result.plain import PlainWords
from dictamen.review.format import Review, ReviewFile, empty_review, read_review
from dictamen.review.ledger import Ledger
from dictamen.review.recording import Record, append
from dictamen.review.rulings import Reviewed, assess_reviewed
from dictamen.rulebook.assessment import Assessment, assess
from dictamen.rulebook.evaluation import Outcome
from dictamen.rulebook.facts import Case, Premises, open_case
from dictamen.rulebook.format import Status
from dictamen.rulebook.scope import Ref

_DIGITS = 20


class Sitting:
    """Its dossier is read once. The review file is read again by `refresh`."""

    def __init__(self, path: Path, file: Path, options: Options) -> None:
        self.path, self.file, self.options = path, file, options
        refuse_overwriting([file], [path])
        self.review: Review | None = None
        self._assessed: dict[Premises, Assessment] = {}
        self._untouched: list[tuple[Outcome, Status, tuple[Ref, ...]]] = []
        self._results: dict[tuple[Language, bool], Result] = {}
        self._workings: dict[tuple[Language, Premises], Result] = {}
        self._reviewed: tuple[Assessment, Reviewed] | None = None
        self.refresh()
        self.document = read_dossier(path, options.root)
        try:
            pack = pack_for(self.document, options.house)
            self.case = open_case(pack, self.document, Folder(path.parent, options.root))
            self.case.require_evidence = options.require_evidence
            self.case.progress = options.progress
            self.unreviewed()
        except InputError as error:
            placed = (
                replace(p, file=(path.parent / p.file).as_posix())
                if p.file and p.file != self.document.name
                else p
                for p in error.problems
            )
            raise InputError(self.document.locate(placed)) from None
        refuse_overwriting([file], self.case.folder.used)

    @property
    def is_exposed(self) -> bool:
        """Whether the review file lies where the project can replace it."""
        folders = filter(None, (self.path.parent, self.options.root))
        places = (real_path(self.file), real_path(self.file.parent))
        return any(place.is_relative_to(real_path(f)) for f in folders for place in places)

    @property
    def content(self) -> ReviewFile:
        return self._review().content

    @property
    def ledger(self) -> Ledger:
        return self.content.ledger(self.case.dossier)

    @property
    def premises(self) -> Premises:
        return self._review().premises(self.options.as_of)

    @property
    def submission(self) -> str:
        """The fingerprint of the dossier and of every file that it names."""
        files = [(file.path, file.sha256) for file in self.result("en").inputs[1:]]
        source = self.document.content + json.dumps(files).encode()
        return f"sha256-{hashlib.sha256(source).hexdigest()[:_DIGITS]}"

    def refresh(self) -> None:
        known = self.review and self.review.document.content
        if not self.file.exists():
            self._use(None)
        elif not self.file.is_file() or self.file.read_bytes() != known:
            self._use(read_review(self.file))

    def record(self, records: Sequence[Record]) -> None:
        self._use(append(self.file, self.review, records))

    def unreviewed(self) -> Assessment:
        """The outcomes before any entry acts on them, which is what entries are bound to."""
        self._reviewed = None
        return self._assess(self.case, self.premises)

    def reviewed(self) -> tuple[Assessment, Reviewed]:
        if self._reviewed is None:
            review = self._review()
            assessment, found = assess_reviewed(self.case, self.options.as_of, review, self._assess)
            self._reviewed = assessment, found or Reviewed(review, assessment.verdict(), [], [])
        return self._reviewed

    def result(self, language: Language, *, figures: bool = False) -> Result:
        """As `check --review` gives it, but by default without the figures and exhibits."""
        if (language, figures) not in self._results:
            self._results[language, figures] = assemble_result(
                *self.reviewed(), self.document, language, figures=figures
            )
        return self._results[language, figures]

    def workings(self, language: Language) -> Result:
        """A result to take figures and exhibits from. No judgement changes those."""
        if (key := (language, self.premises)) not in self._workings:
            self._workings[key] = self.result(language, figures=True)
        return self._workings[key]

    def plain(self, language: Language) -> PlainWords:
        return PlainWords(self.case.pack, self.case.dossier, self.result(language).locale)

    def _review(self) -> Review:
        return self.review or empty_review(self.file)

    def _use(self, review: Review | None) -> None:
        if review is not self.review:
            self.review, self._reviewed, self._results = review, None, {}

    def _assess(self, case: Case, premises: Premises) -> Assessment:
        """Entries change outcomes in place, so each use starts by undoing the last."""
        if premises not in self._assessed:
            assessment = self._assessed[premises] = assess(case, premises)
            self._untouched += [(o, o.status, o.gaps) for o in assessment.outcomes]
        for outcome, status, gaps in self._untouched:
            outcome.status, outcome.gaps, outcome.waived = status, gaps, False
        return self._assessed[premises]
