"""Running a protocol's equations and gathering all that its rules can read."""

import datetime as dt
import math
from collections.abc import Hashable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

from dictamen.calc.calendar import length_in_years
from dictamen.dossier.base import Dossier, Stage
from dictamen.dossier.document import Document
from dictamen.dossier.folder import Folder
from dictamen.dossier.pointers import child
from dictamen.dossier.validation import unknown_name, validate
from dictamen.exhibits import Place
from dictamen.problems import InputError, Problem, first_problems
from dictamen.quantification.run import Fact, Progress, Run, claimable_tco2e
from dictamen.rulebook.pack import Pack
from dictamen.rulebook.scope import Ref, Scope

EvidenceState = Literal["verified", "altered", "unverified", "not_on_file"]
_USABLE = ("verified", "not_on_file")


@dataclass(frozen=True, slots=True)
class Premises:
    """The choices, outside the dossier, that a check is made under."""

    as_of: dt.date | None = None
    alternatives: frozenset[str] = frozenset()
    materiality: float | None = None


@dataclass(eq=False)
class Case:
    """A valid dossier with its pack and its files. `origins` locates rows read from tables."""

    pack: Pack
    dossier: Dossier
    folder: Folder
    origins: dict[str, Place] = field(default_factory=dict)
    progress: Progress | None = None
    cache: dict[Hashable, Any] = field(default_factory=dict)

    @cached_property
    def evidence_titles(self) -> dict[str, str | None]:
        return {entry.id: entry.title for entry in self.dossier.evidence or ()}

    @cached_property
    def evidence(self) -> list[Fact]:
        """Each listed document with its stated hash and its file's."""
        return _evidence(self)

    def start(self, alternatives: frozenset[str]) -> Run[Any]:
        reference = self.pack.reference
        return Run(self.dossier, reference, self.folder, alternatives, self.progress, self.cache)

    def quantify(
        self, alternatives: frozenset[str] = frozenset(), varies: Run[Any] | None = None
    ) -> Run[Any]:
        run = self.start(alternatives)
        run.varies = varies
        self.pack.protocol.quantify(run)
        return run


def open_case(pack: Pack, document: Document, folder: Folder) -> Case:
    """Validate a document as the pack's dossier; raises `InputError` with all its problems."""
    problems = document.locate(_unknown_statements(pack, document))
    try:
        dossier = validate(pack.protocol.model, document)
    except InputError as error:
        raise InputError(sorted(error.problems + problems, key=lambda p: p.line or 0)) from None
    if problems:
        raise InputError(problems)
    if pack.protocol.complete is None:
        return Case(pack, dossier, folder)
    dossier, origins = pack.protocol.complete(dossier, folder)
    return Case(pack, dossier, folder, origins)


def _unknown_statements(pack: Pack, document: Document) -> list[Problem]:
    """Ids with a slash belong to house rules, which the next reader may not have."""
    statements = document.data.get("statements")
    return first_problems(
        unknown_name("unknown_statement", name, list(pack.statements), child("/statements", name))
        for name in (statements if isinstance(statements, dict) else ())
        if name not in pack.statements and "/" not in name
    )


def world_of(case: Case, run: Run[Any], premises: Premises) -> Scope:
    """The names that conditions read."""
    evidence = case.evidence
    computed = {
        **run.facts,
        "evidence": evidence,
        "usable_evidence": {e.value["id"] for e in evidence if evidence_state(e) in _USABLE},
        "reductions": _reductions(case, run, premises),
    }
    whole = [figure for figure in run.figures if figure.year is None and not figure.scope]
    names = {
        "computed": computed,
        "figures": {figure.label.symbol: figure for figure in whole},
        "constants": case.pack.constants,
        "as_of": premises.as_of,
    }
    return Scope(Ref(case.dossier, ""), {k: Ref(value, f"/{k}") for k, value in names.items()})


def _evidence(case: Case) -> list[Fact]:
    facts = []
    for index, entry in enumerate(case.dossier.evidence or ()):
        pointer, actual = f"/evidence/{index}", None
        if entry.path:
            files = case.folder.find(entry.path, f"{pointer}/path", "evidence")
            actual = case.folder.sha256(files[0]) if len(files) == 1 else None
        details = {
            "id": entry.id,
            "on_file": entry.path is not None or entry.sha256 is not None,
            "stated_sha256": Fact(entry.sha256, (f"{pointer}/sha256",)),
            "file_sha256": Fact(actual, (f"{pointer}/path",)),
        }
        facts.append(Fact(details, (pointer,)))
    return facts


def evidence_state(fact: Fact) -> EvidenceState:
    actual, stated = fact.value["file_sha256"].value, fact.value["stated_sha256"].value
    if not fact.value["on_file"]:
        return "not_on_file"
    if actual and stated:
        return "verified" if actual == stated else "altered"
    return "unverified"


def materiality(case: Case, run: Run[Any], premises: Premises) -> float | None:
    """The share by which a claim may be too high before it fails; it can depend on size."""
    if premises.materiality is not None:
        return premises.materiality
    if run.total is None or run.total.value is None:
        return None
    days = case.dossier.period.days
    monitored = days and case.dossier.stage is Stage.VERIFICATION
    yearly = run.total.value / (length_in_years(*days) if days and monitored else len(run.by_year))
    constants = case.pack.constants
    tiers = constants.get("materiality", constants["default_materiality"])
    return next(
        float(tier["share"])
        for tier in tiers
        if yearly >= tier.get("from_tco2e", -math.inf)
        and yearly > tier.get("above_tco2e", -math.inf)
    )


def _reductions(case: Case, run: Run[Any], premises: Premises) -> dict[str, Any]:
    if run.total is None:
        return {"due": False, "claimed_years": []}
    if run.total.value is None:
        unknown = Fact(None, tuple(run.total.pointers()))
        names = ("claimable_tco2e", "vintage_years", "materiality", "claimed_years")
        return {"due": True, **dict.fromkeys(names, unknown)}
    recomputed = {year: max(term.value or 0.0, 0.0) for year, term in run.by_year.items()}
    return {
        "due": True,
        "claimable_tco2e": claimable_tco2e(run),
        "vintage_years": len(recomputed),
        "materiality": materiality(case, run, premises),
        "claimed_years": [
            {
                "id": str(year),
                "claimed_tco2e": Fact(claimed, (f"/claim/by_year/{year}",)),
                "claimable_tco2e": recomputed.get(year, 0.0),
            }
            for year, claimed in sorted((case.dossier.claim.by_year or {}).items())
        ],
    }
