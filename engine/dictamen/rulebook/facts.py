"""Running a protocol's equations and gathering all that its rules can read."""

import datetime as dt
import math
from collections.abc import Hashable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from dictamen.calc.calendar import length_in_years
from dictamen.dossier.base import Dossier, Stage
from dictamen.dossier.document import Document
from dictamen.dossier.folder import Folder
from dictamen.dossier.pointers import child
from dictamen.dossier.validation import unknown_name, validate
from dictamen.evidence.audit import Audit
from dictamen.exhibits import Place
from dictamen.problems import InputError, Problem, first_problems
from dictamen.quantification.run import Fact, Progress, Run, claimable_tco2e
from dictamen.rulebook.answers import doubtful_answers
from dictamen.rulebook.evidence import EvidenceFacts
from dictamen.rulebook.pack import Pack
from dictamen.rulebook.scope import Ref, Scope
from dictamen.rulebook.unused import unused_fields
from dictamen.rulebook.validated import validated_values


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
    require_evidence: bool = False
    brief: bool = False

    @cached_property
    def audit(self) -> Audit:
        return Audit(self.dossier, self.folder, self.require_evidence)

    @cached_property
    def evidence_facts(self) -> dict[str, Any]:
        return EvidenceFacts(self.pack, self.audit).facts()

    @cached_property
    def validated(self) -> list[Fact] | None:
        return validated_values(self.pack, self.dossier, self.folder)

    def start(self, alternatives: frozenset[str]) -> Run[Any]:
        reference = self.pack.reference
        run = Run(self.dossier, reference, self.folder, alternatives, self.progress, self.cache)
        run.brief = self.brief
        return run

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
    computed = {
        **run.facts,
        **case.evidence_facts,
        "reductions": _reductions(case, run, premises),
        "validated_values": case.validated,
    }
    if unexplained := _unexplained(run):
        computed["largest_losses"] = [unexplained, *run.facts["largest_losses"]]
    whole = [figure for figure in run.figures if figure.year is None and not figure.scope]
    names = {
        "computed": computed,
        "figures": {figure.label.symbol: figure for figure in whole},
        "constants": case.pack.constants,
        "as_of": premises.as_of,
    }
    world = Scope(Ref(case.dossier, ""), {k: Ref(value, f"/{k}") for k, value in names.items()})
    computed["doubtful_answers"] = list(doubtful_answers(case.pack, case.dossier, world))
    computed["unused"] = unused_fields(case.pack, case.dossier, world)
    return world


def _unexplained(run: Run[Any]) -> Fact | None:
    """A small gap in the logs must not be blamed for a claim that is far too high."""
    lost, claim = run.kept.get("lost_tco2e"), run.dossier.claim
    claimed = claim.total_tco2e or math.fsum((claim.by_year or {}).values())
    if lost is None or (rest := claimed - claimable_tco2e(run) - lost) <= lost:
        return None
    return Fact(run.text("plant_loss_unexplained").fill(tonnes=round(rest, 1)), ("/claim",))


def materiality(case: Case, run: Run[Any], premises: Premises) -> float | None:
    """The share by which a claim may be too high before it fails; it can depend on size."""
    if premises.materiality is not None:
        return premises.materiality
    if run.total is None or run.total.value is None:
        return None
    days = case.dossier.period.days
    monitored = days and case.dossier.stage is Stage.VERIFICATION
    yearly = run.total.value / (length_in_years(*days) if days and monitored else len(run.by_year))
    # A programme may have a table of its own, and go by the size that was estimated.
    constants, (table, estimated) = case.pack.constants, run.kept.get("scale", ("materiality", 0))
    tiers, yearly = constants.get(table, constants["default_materiality"]), max(yearly, estimated)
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
