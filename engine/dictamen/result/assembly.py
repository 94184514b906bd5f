"""Putting an assessment into words, as a `Result`."""

import hashlib
from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import PurePosixPath

from dictamen.dossier.document import Document
from dictamen.language import Language, Locale
from dictamen.problems import Problem
from dictamen.quantification.run import creditable_tonnes
from dictamen.result import model
from dictamen.result.evidence import EvidenceWriter, supports_of, weakest
from dictamen.result.figures import Wording, word_figure
from dictamen.result.findings import FindingWriter
from dictamen.result.model import Finding, Result
from dictamen.result.plain import PlainWords
from dictamen.result.requests import add_requests
from dictamen.result.reviews import issued, word_review
from dictamen.review.ledger import Ledger
from dictamen.review.rulings import Reviewed
from dictamen.rulebook import decisions, facts
from dictamen.rulebook.assessment import Assessment
from dictamen.rulebook.format import Status
from dictamen.rulebook.graph import OPINION, Graph
from dictamen.rulebook.pack import Pack
from dictamen.version import __version__


def invalid_result(
    name: str, protocol: str | None, problems: Iterable[Problem], language: Language
) -> Result:
    locale = Locale(language)
    worded = [
        model.InputProblem(p.file or name, p.line, p.pointer, p.cause(locale), p.remedy(locale))
        for p in problems
    ]
    return Result(name, protocol, "invalid", language=language, problems=worded)


def assemble_result(
    assessment: Assessment,
    reviewed: Reviewed | None,
    document: Document,
    language: Language,
    *,
    brief: bool = False,
    figures: bool = True,
    issuer: model.Issuer | None = None,
) -> Result:
    """A `brief` result leaves out what only reports and JSON show, which is most of the work.

    Without `figures`, its findings alone are in full.
    """
    case, run = assessment.case, assessment.run
    pack, dossier = case.pack, case.dossier
    locale = Locale(language, dossier.project.country)
    wording = Wording(locale, pack.documents)
    graph, statuses = assessment.conclusions()
    deciding = decisions.deciding(graph, statuses)
    evidence = EvidenceWriter(case.audit)
    writer = FindingWriter(case, document, wording, deciding, evidence, reviewed, brief)
    result = Result(
        dossier=document.name,
        protocol=pack.id,
        opinion=model.opinion_of(assessment.verdict(statuses)),
        conclusions=list(_conclusions(pack, graph, statuses, deciding, locale)),
        findings=list(writer.write(assessment.outcomes)),
        reductions=_reductions(assessment),
        language=language,
        protocol_title=locale.say(pack.title),
        stage=str(dossier.stage),
        project=_project(assessment),
        as_of=assessment.premises.as_of,
        reductions_due=run.total is not None,
        claim=_claim(assessment),
        notices=[locale.say(notice) for notice in pack.notices],
        not_checked=[
            model.UncheckedClause(wording.cite(c.source), *map(locale.say, (c.summary, c.verifier)))
            for c in pack.coverage
            if c.verifier and c.stage in (None, dossier.stage)
        ],
        holdings=run.holdings,
        inputs=_inputs(assessment, document),
        versions={"dictamen": __version__, "rules": pack.sha256, "decisions": decisions.engine()},
        review=word_review(reviewed, pack, locale) if reviewed else None,
        evidence=evidence.documents(),
        citations=evidence.citations(),
    )
    result.rests_on = supports_of(result.findings)
    conclude_review(result, case, reviewed, issuer)
    if figures and not brief:
        _add_detail(result, assessment, document, wording)
    return result


def conclude_review(
    result: Result, case: facts.Case, reviewed: Reviewed | None, issuer: model.Issuer | None
) -> None:
    """Number the requests, and date the report. Call it again if findings are added."""
    ledger = Ledger() if issuer else None
    if reviewed:
        ledger = reviewed.review.content.ledger(case.dossier)
    add_requests(result, ledger, PlainWords(case.pack, case.dossier, result.locale))
    result.issuer = issued(result, issuer) if issuer else None


def _add_detail(
    result: Result, assessment: Assessment, document: Document, wording: Wording
) -> None:
    case, run = assessment.case, assessment.run
    result.figures = [word_figure(figure, wording) for figure in run.figures]
    result.readings = list(_readings(assessment, wording))
    result.checklists = list(_checklists(case.pack, result.findings, wording))
    result.exhibits, result.drawings = run.exhibits, run.drawings
    result.data = case.dossier.model_dump(mode="json", exclude_none=True, exclude={"schema_url"})
    result.data["protocol"] = case.pack.id
    titles = {name: wording.locale.say(title) for name, title in case.pack.documents.items()}
    result.workings = model.Workings(
        document.content, run.figures, run.sheets, run.by_year, run.total, titles, run.reperform
    )


def _conclusions(
    pack: Pack, graph: Graph, statuses: dict[str, Status], deciding: set[str], locale: Locale
) -> Iterator[model.Conclusion]:
    """Each decision comes just before the conclusions that it draws on."""
    titles = {entry.id: entry.title for entry in (*pack.tests, *pack.decisions)}
    nodes = {node.id: node for node in graph}
    order = list(titles)

    def position(name: str) -> int:
        return min(map(position, nodes[name].inputs), default=order.index(name))

    def below(name: str) -> Iterator[str]:
        for inner in sorted(nodes[name].inputs, key=position):
            yield inner
            yield from below(inner)

    for name in dict.fromkeys(below(OPINION)):
        node = nodes[name]
        title, inputs = locale.say(titles[name]), list(node.inputs)
        conclusion = model.Conclusion(name, statuses[name], title, "test", inputs, name in deciding)
        conclusion.kind = node.kind if inputs else "test"
        yield conclusion


def _project(assessment: Assessment) -> model.ProjectSummary:
    project, period = assessment.case.dossier.project, assessment.case.dossier.period
    return model.ProjectSummary(
        id=project.id,
        name=project.name,
        developer=project.developer,
        country=project.country,
        site_id=project.site_id,
        period_start=period.start,
        period_end=period.end,
        synthetic=bool(project.synthetic),
    )


def _reductions(assessment: Assessment) -> model.Reductions | None:
    run = assessment.run
    if run.total is None or run.total.value is None:
        return None
    by_year = {year: term.value for year, term in run.by_year.items() if term.value is not None}
    creditable = creditable_tonnes(run)
    return model.Reductions(run.total.value, by_year, creditable, bool(run.left_out), run.left_out)


def _claim(assessment: Assessment) -> model.ClaimedReductions:
    case, run = assessment.case, assessment.run
    claim = model.ClaimedReductions(
        total_tco2e=case.dossier.claim.total_tco2e,
        by_year=dict(sorted((case.dossier.claim.by_year or {}).items())),
        materiality=facts.materiality(case, run, assessment.premises),
    )
    recomputed = None if run.total is None else run.total.value
    if claim.total_tco2e is not None and recomputed is not None:
        claim.difference_tco2e = claim.total_tco2e - recomputed
        claim.difference_share = claim.difference_tco2e / recomputed if recomputed > 0 else None
    return claim


def _readings(assessment: Assessment, wording: Wording) -> Iterator[model.AppliedReading]:
    case, run, say = assessment.case, assessment.run, wording.locale.say
    by_rules = {o.rule.reading for o in assessment.outcomes if o.status != "not_applicable"}
    for name, reading in case.pack.reference.readings.items():
        if name not in run.readings and name not in by_rules:
            continue
        applied = model.AppliedReading(
            name, say(reading.point), say(reading.reading), wording.cite(reading.source)
        )
        if reading.alternative:
            applied.alternative = say(reading.alternative)
            applied.alternative_selected = name in run.alternatives
        if reading.alternative and name in run.readings and run.total is not None:
            other = case.quantify(run.alternatives ^ {name}, varies=run).total
            totals = [run.total.value, None if other is None else other.value]
            applied.reading_tco2e, applied.alternative_tco2e = (
                totals[::-1] if applied.alternative_selected else totals
            )
        yield applied


def _checklists(
    pack: Pack, findings: list[Finding], wording: Wording
) -> Iterator[model.AnsweredChecklist]:
    say = wording.locale.say
    by_rule: dict[str, list[Finding]] = defaultdict(list)
    for finding in findings:
        by_rule[finding.rule].append(finding)
    for checklist in pack.checklists:
        rows = []
        for criterion in checklist.criteria:
            behind = [finding for rule in criterion.rules for finding in by_rule[rule]]
            status = decisions.combine(finding.status for finding in behind)
            behind = [finding for finding in behind if finding.status == status]
            declared = any(finding.basis == "declared" for finding in behind)
            cited = dict.fromkeys(e for finding in behind for e in finding.evidence)
            rows.append(
                model.ChecklistRow(
                    number=criterion.number,
                    title=say(criterion.title or pack.rules[criterion.rules[0]].title),
                    status=status,
                    basis="declared" if declared else "computed",
                    rules=list(dict.fromkeys(finding.rule for finding in behind)),
                    heading=say(criterion.heading) if criterion.heading else None,
                    evidence=list(cited),
                    rests_on=weakest(behind),
                )
            )
        source = wording.cite(checklist.source)
        yield model.AnsweredChecklist(checklist.id, say(checklist.title), source, rows)


def _inputs(assessment: Assessment, document: Document) -> list[model.InputFile]:
    folder = assessment.case.folder
    digest = hashlib.sha256(document.content).hexdigest()
    files = [
        model.InputFile(folder.name(path), role, folder.sha256(path))
        for path, role in sorted(folder.used.items())
    ]
    return [model.InputFile(PurePosixPath(document.name).name, "dossier", digest), *files]
