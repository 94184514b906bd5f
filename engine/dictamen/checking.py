"""Checking one dossier, from its file to its result."""

import datetime as dt
import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from dictamen.collector import collector_paused
from dictamen.dossier.base import Dossier
from dictamen.dossier.document import Document, document_from
from dictamen.dossier.folder import Folder, read_dossier
from dictamen.dossier.validation import validate
from dictamen.language import LANGUAGES, Language
from dictamen.problems import InputError, Problem
from dictamen.quantification.run import Progress
from dictamen.result.assembly import assemble_result, invalid_result
from dictamen.result.model import Issuer, Result
from dictamen.review.format import Review, read_review
from dictamen.review.rulings import assess_reviewed
from dictamen.rulebook.facts import open_case
from dictamen.rulebook.house import HouseRules, read_house_rules
from dictamen.rulebook.pack import Pack, protocol_pack

DOSSIER_NAMES = ("dossier.json", "dossier.yaml", "dossier.yml")

PathLike = str | os.PathLike[str]


@dataclass(frozen=True, slots=True)
class Options:
    """How to check.

    `root` widens the folder that a dossier's paths must stay in. A `brief` result holds only what
    the text and CI formats show.
    """

    language: Language = "en"
    as_of: dt.date | None = None
    root: Path | None = None
    review: Review | None = None
    house: HouseRules | None = None
    brief: bool = False
    progress: Progress | None = None
    require_evidence: bool = False
    issuer: Issuer | None = None


def read_options(
    language: Language,
    as_of: dt.date | None,
    root: PathLike | None,
    review: PathLike | None,
    rules: Iterable[PathLike],
    require_evidence: bool = False,
) -> Options:
    """Options with their files read; raises `InputError` where those cannot be used."""
    judgements = read_review(Path(review)) if review else None
    if judgements:
        judgements.require_date(as_of)
    folders = [Path(folder) for folder in rules]
    house = read_house_rules(folders) if folders else None
    bound = Path(root) if root else None
    return Options(language, as_of, bound, judgements, house, require_evidence=require_evidence)


def check(
    dossier: PathLike | Mapping[str, Any],
    *,
    lang: Language = "en",
    as_of: dt.date | None = None,
    root: PathLike | None = None,
    review: PathLike | None = None,
    rules: PathLike | None = None,
    base: PathLike = ".",
    require_evidence: bool = False,
) -> Result:
    """Check a dossier file, a folder holding `dossier.json`, or a dossier given as a mapping.

    A mapping's relative paths start at `base`. Unusable input raises nothing: the result's
    opinion is then `invalid`, and its `problems` say why. With `require_evidence`, a document that
    is not on file backs nothing.
    """
    if lang not in LANGUAGES:
        raise ValueError(f"lang is 'en' or 'es', not {lang!r}")
    try:
        options = read_options(
            lang, as_of, root, review, [rules] if rules else [], require_evidence
        )
        if isinstance(dossier, Mapping):
            return check_document(document_from(dossier), Path(base), options)
        return check_file(dossier_in(Path(dossier)), options)
    except InputError as error:
        name = "<mapping>" if isinstance(dossier, Mapping) else Path(dossier).as_posix()
        return invalid_result(name, None, error.problems, lang)


def dossier_in(path: Path) -> Path:
    """The path itself or, for a folder, the dossier that it holds under the usual name."""
    # Unlike those of pathlib, these tests do not raise on a name that is too long.
    if not os.path.isdir(path):  # noqa: PTH112
        return path
    candidates = [path / name for name in DOSSIER_NAMES]
    return next(filter(os.path.isfile, candidates), candidates[0])


def check_file(path: Path, options: Options) -> Result:
    try:
        document = read_dossier(path, options.root)
    except InputError as error:
        return invalid_result(path.as_posix(), None, error.problems, options.language)
    return check_document(document, path.parent, options)


def check_document(document: Document, base: Path, options: Options) -> Result:
    """Check a parsed dossier whose relative paths start at `base`."""
    pack = None
    try:
        pack = pack_for(document, options.house)
        with collector_paused():
            return _check(pack, document, base, options)
    except InputError as error:
        problems = document.locate(error.problems)
        return invalid_result(document.name, pack.id if pack else None, problems, options.language)


def _check(pack: Pack, document: Document, base: Path, options: Options) -> Result:
    try:
        case = open_case(pack, document, Folder(base, options.root))
        case.progress, case.require_evidence = options.progress, options.require_evidence
        case.brief, language = options.brief, options.language
        assessment, reviewed = assess_reviewed(case, options.as_of, options.review)
        return assemble_result(
            assessment, reviewed, document, language, brief=case.brief, issuer=options.issuer
        )
    except InputError as error:
        # Logs and tables are named from the dossier's folder; the user stands somewhere else.
        raise InputError(
            replace(problem, file=(base / problem.file).as_posix())
            if problem.file and problem.file != document.name
            else problem
            for problem in error.problems
        ) from None


def pack_for(document: Document, house: HouseRules | None = None) -> Pack:
    """The pack that a dossier names. Without one, the common fields are still validated."""
    written = document.data.get("protocol")
    if written is None and "model" in document.data:
        raise InputError(Problem("input.is_a_forecast", pointer="/model"))
    problems = []
    if isinstance(written, str) and written.strip():
        try:
            pack = protocol_pack(written, "/protocol")
            return house.added_to(pack) if house else pack
        except InputError as error:
            problems = error.problems
    try:
        validate(Dossier, document)
    except InputError as error:
        problems += [p for p in error.problems if not p.code.startswith("input.unknown_key")]
    raise InputError(problems)
