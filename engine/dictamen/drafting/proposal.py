"""From documents to the values that a dossier can take, each with the reference that proves it."""

import datetime as dt
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any, Literal

from pydantic import BaseModel, ValidationError

from dictamen.dossier import pointers
from dictamen.dossier.base import FORMAT, Citation, Stage
from dictamen.dossier.spelling import fold
from dictamen.dossier.validation import problems_in
from dictamen.drafting.finds import Find, Settled, settle
from dictamen.drafting.manuscript import Manuscript
from dictamen.drafting.parameters import blocks, parameter_finds
from dictamen.drafting.patterns import patterns_for
from dictamen.drafting.periods import of_own_periods
from dictamen.drafting.phrases import phrase_finds
from dictamen.drafting.placing import as_written, has_field, is_blank, part_of, place, value_at
from dictamen.drafting.sources import Source
from dictamen.drafting.wastes import waste_finds
from dictamen.drafting.years import Scope, year_finds
from dictamen.evidence.cells import cell_address
from dictamen.evidence.citations import judge
from dictamen.evidence.fields import stated_at
from dictamen.rulebook.pack import Pack

Reason = Literal["disagree", "two_readings", "scan", "unproved", "kept"]

_PERIOD = ("/period/start", "/period/end")


@dataclass(frozen=True, slots=True)
class Side:
    """What one passage says. A `summed` value is not printed, but is what its rows add up to."""

    value: object
    citation: Citation
    summed: bool = False


@dataclass(frozen=True, slots=True)
class Doubt:
    """A field left as it was, though the documents speak of it. `name=x` in it is a list's item."""

    field: str
    reason: Reason
    sides: list[Side]


@dataclass(slots=True)
class Draft:
    """`parts` are values, lists and tables by pointer; `references` prove each value in them.

    `methodologies` are those that the documents apply, where the protocol is not among them;
    where it is, the others are `also_applied`.
    """

    parts: dict[str, Any] = field(default_factory=dict)
    references: dict[str, dict[str, str]] = field(default_factory=dict)
    doubts: list[Doubt] = field(default_factory=list)
    methodologies: list[str] = field(default_factory=list)
    also_applied: list[str] = field(default_factory=list)


class Drafter:
    def __init__(self, pack: Pack, sources: Iterable[Source]) -> None:
        self.pack, self.model = pack, pack.protocol.model
        patterns = patterns_for(pack)
        self.manuscripts = [Manuscript(s, patterns) for s in sources if s.contents.text.strip()]

    def stage(self) -> Stage | None:
        """The one stage that the first pages name, or else the only one that has a period."""
        named = {
            stage
            for manuscript in self.manuscripts
            for start, end in manuscript.sections(["cover"])
            for stage in manuscript.patterns.chosen("documents", manuscript.plain[start:end])
        }
        named = named or {stage for stage in Stage if self.gives_period(stage)}
        return Stage(named.pop()) if len(named) == 1 else None

    def gives_period(self, stage: Stage) -> bool:
        finds = (find for script in self.manuscripts for find in phrase_finds(script, stage))
        return any(find.field in _PERIOD for find in finds)

    def draft(self, stage: Stage, existing: dict[str, Any]) -> Draft:
        """What the documents add to the data. Nothing that is there is replaced."""
        settled = self._settled(stage)
        draft = self._with_methodologies()
        draft.doubts = [_doubt(sides, _why(sides)) for sides in settled.doubts]
        data, proofs = self._proved(stage, settled.agreed, draft.doubts)
        # A claim is for the period that its document gives.
        own, theirs = existing.get("period"), data.get("period")
        other_period = not is_blank(own) and theirs is not None and own != theirs
        order = list(self.model.model_fields)
        for pointer in sorted(proofs, key=lambda at: order.index(pointers.split(at)[0])):
            find, citation = proofs[pointer]
            part = part_of(pointer)
            there = value_at(existing, part)
            if is_blank(there) and not (other_period and part.startswith("/claim")):
                draft.parts[part] = value_at(data, part)
                draft.references[pointer] = citation.model_dump(exclude_none=True)
            elif not is_blank(mine := value_at(existing, pointer)) and mine != as_written(
                find.value
            ):
                draft.doubts.append(_doubt([find], "kept"))
        return draft

    def _settled(self, stage: Stage) -> Settled:
        phrases = [find for script in self.manuscripts for find in phrase_finds(script, stage)]
        phrases = of_own_periods(phrases, stage)
        agreed = settle(phrases).agreed
        start, end = (agreed[f][0].value if f in agreed else None for f in _PERIOD)
        period = (start, end) if isinstance(start, dt.date) and isinstance(end, dt.date) else None
        tabled: list[Find] = []
        for manuscript in self.manuscripts:
            tables = blocks(manuscript)
            tabled += parameter_finds(tables, stage)
            tabled += year_finds(manuscript, tables, Scope(stage, period))
            tabled += waste_finds(manuscript, tables, stage)
        return settle(find for find in (*tabled, *phrases) if has_field(self.model, find.field))

    def _proved(
        self, stage: Stage, agreed: dict[str, list[Find]], doubts: list[Doubt]
    ) -> tuple[dict[str, Any], dict[str, tuple[Find, Citation]]]:
        """The data and each value's proof, less all that a check would refuse or not find."""
        agreed = dict(agreed)
        while True:
            data: dict[str, Any] = {"format": FORMAT, "protocol": self.pack.id, "stage": stage}
            data["project"] = {"id": "draft"}
            places = place(data, {name: finds[0].value for name, finds in agreed.items()})
            try:
                dossier = self.model.model_validate(data)
            except ValidationError as error:
                faults = tuple(f"{problem.pointer}/" for problem in problems_in(error, self.model))
                refused = [name for name, at in places.items() if f"{at}/".startswith(faults)]
                refused = refused or list(places)
            else:
                proofs = {at: _proof(dossier, at, agreed[name]) for name, at in places.items()}
                refused = [name for name, at in places.items() if not proofs[at]]
            if not refused:
                return data, {at: proof for at, proof in proofs.items() if proof}
            for finds in map(agreed.pop, refused):
                doubts.append(_doubt(finds[:1], "scan" if finds[0].is_scanned else "unproved"))

    def _with_methodologies(self) -> Draft:
        name, _, version = self.pack.id.partition("@")
        applied = dict(pair for script in self.manuscripts for pair in _methodologies(script))
        for code, own in applied.items():
            if fold(code) in name and (not own or float(own) == float(version)):
                return Draft(also_applied=[other for other in applied if other != code])
        return Draft(methodologies=[f"{c} v{own}" if own else c for c, own in applied.items()])


def _methodologies(manuscript: Manuscript) -> Iterator[tuple[str, str]]:
    """Each one's code and version, as first given under the template's heading."""
    found: dict[str, str] = {}
    for start, end in manuscript.sections(["methodology", "cover"]):
        for match in manuscript.patterns.regex("<methodology>").finditer(
            manuscript.plain, start, end
        ):
            code = re.sub(r"\s", "", match["code"]).upper()
            found[code] = found.get(code) or match["version"] or ""
    yield from found.items()


def _proof(dossier: BaseModel, pointer: str, finds: list[Find]) -> tuple[Find, Citation] | None:
    """The first passage that `check` would find to state the value. Tesseract misreads digits."""
    stated = stated_at(dossier, pointer)
    for find in (find for find in finds if not find.is_scanned and not find.summed):
        citation = _citation(find)
        judgement = judge(find.manuscript.source.contents, citation, *stated)
        if judgement.state == "quoted" and not judgement.fault:
            return find, citation
    return None


def _citation(find: Find) -> Citation:
    manuscript, source = find.manuscript, find.manuscript.source
    if source.contents.kind == "workbook" and find.at is not None:
        return Citation(
            id=source.id, cell=cell_address(source.contents, manuscript.origin(find.at))
        )
    return source.cite(manuscript.span(find.passage))


def _why(sides: list[Find]) -> Reason:
    one_passage = len({(id(side.manuscript), side.passage) for side in sides}) == 1
    return "two_readings" if one_passage else "disagree"


def _doubt(finds: list[Find], reason: Reason) -> Doubt:
    sides = [Side(as_written(find.value), _citation(find), find.summed) for find in finds]
    return Doubt(finds[0].field.replace("?/", "/"), reason, sides)
