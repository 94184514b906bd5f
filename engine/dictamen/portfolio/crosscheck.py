"""Judging a dossier's clashes with the others, and adding the findings to its result."""

from pathlib import Path

from dictamen.checking import Options, pack_for
from dictamen.dossier.document import read_document
from dictamen.dossier.folder import Folder
from dictamen.quantification.run import Fact
from dictamen.result.assembly import assemble_result, conclude_review
from dictamen.result.model import Opinion, Result, opinion_of
from dictamen.review.rulings import assess_reviewed
from dictamen.rulebook.assessment import PORTFOLIO_TEST, Assessment
from dictamen.rulebook.decisions import combine
from dictamen.rulebook.evaluation import evaluate
from dictamen.rulebook.facts import Case, Premises, open_case, world_of
from dictamen.rulebook.format import Status


def add_clashes(result: Result, facts: dict[str, list[Fact]], options: Options) -> None:
    path = Path(result.dossier)
    document = read_document(path)
    case = open_case(pack_for(document, options.house), document, Folder(path.parent, options.root))
    rules = {name: rule for name, rule in case.pack.rules.items() if rule.test == PORTFOLIO_TEST}

    def judge(case: Case, premises: Premises) -> Assessment:
        run = case.start(frozenset())
        run.facts["portfolio"] = facts
        world = world_of(case, run, premises)
        outcomes = [outcome for rule in rules.values() for outcome in evaluate(rule, world)]
        return Assessment(case, premises, run, [o for o in outcomes if o.item or o.error])

    assessment, reviewed = assess_reviewed(case, options.as_of, options.review, judge)
    found = assemble_result(assessment, reviewed, document, options.language, brief=True)
    result.findings += found.findings
    result.conclusions += found.conclusions
    result.opinion = _together(result.opinion, assessment.verdict())
    conclude_review(result, case, reviewed, options.issuer)
    if result.review and found.review and reviewed:
        result.review.opinion_before = _together(result.review.opinion_before, reviewed.before)
        for index, ruling in enumerate(reviewed.rulings):
            if ruling.entry.rule in rules:
                result.review.entries[index] = found.review.entries[index]


def _together(opinion: Opinion, status: Status) -> Opinion:
    return opinion_of(combine([opinion if opinion in ("pass", "fail") else "missing", status]))
