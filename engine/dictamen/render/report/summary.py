"""What goes on a report's first page, and the claim set against the figures by year."""

from collections import Counter
from dataclasses import dataclass

import babel

from dictamen.exhibits import Cell, Chart, Heading, Series, Table
from dictamen.language import text
from dictamen.render.report.findings import Chapter, Group
from dictamen.result.model import OPEN_STATUSES, Result

_MOST_URGENT = 10
_MOST_CONCLUSIONS = 30
_CHARACTERS_ACROSS = 110
_LINES_BESIDE_A_CHART = 17
_TALLIED = (
    "pass",
    "fail",
    "error",
    "missing",
    "waived",
    "not_applicable",
    "not_checked",
)
_RARE = ("error", "waived")


@dataclass(frozen=True, slots=True)
class Outline:
    """The conclusions, in two columns."""

    columns: list[list[Chapter]]
    left_out: int


def name(result: Result) -> str:
    project = result.project
    return (project.name or project.id) if project else result.dossier


def country(result: Result) -> str | None:
    code = result.project.country if result.project else None
    return code and str(babel.Locale.parse(result.locale.tag).territories.get(code, code))


def tally(result: Result) -> dict[str, int]:
    """Requirements by outcome. Waived ones stand apart."""
    counts = Counter({"not_checked": len(result.not_checked)})
    for finding in result.findings:
        if finding.severity == "requirement":
            counts["waived" if finding.is_waived else finding.status] += finding.count
    return {kind: counts[kind] for kind in _TALLIED if counts[kind] or kind not in _RARE}


def conclusion_columns(chapters: list[Chapter]) -> Outline:
    rows = [chapter for chapter in chapters if chapter.conclusion]
    shown = rows[:_MOST_CONCLUSIONS]
    # A decision stays in one column with the conclusions that it draws on.
    cuts = [index for index, chapter in enumerate(shown) if chapter.depth == 0] + [len(shown)]
    cut = min(reversed(cuts), key=lambda index: abs(2 * index - len(shown)))
    return Outline([shown[:cut], shown[cut:]], len(rows) - len(shown))


def most_urgent(chapters: list[Chapter]) -> list[Group]:
    """One entry a rule: what blocks a pass, worst first, and then the advisories raised."""
    groups = [group for chapter in chapters for group, *_ in chapter.folded if group.first.is_open]

    def urgency(group: Group) -> tuple[int, bool]:
        # Data can change the tonnes, so it comes before the statements that are still to be made.
        first = group.first
        return OPEN_STATUSES.index(first.status), first.basis == "declared"

    blocking, asked = [], set[str]()
    for group in sorted((group for group in groups if group.first.decisive), key=urgency):
        # One absent log would otherwise fill the list, a rule at a time.
        labels = [need.label for need in group.first.needs if group.first.statement is None]
        if not (group.first.status == "missing" and labels and labels[0] in asked):
            blocking.append(group)
            asked.update(labels)
    raised = [g for g in groups if g.first.severity == "advisory" and g.first.status != "missing"]
    return (blocking + raised)[:_MOST_URGENT]


def has_room_for_chart(result: Result, outline: Outline, urgent: list[Group]) -> bool:
    """Never beside things to fix: the PDF drops whatever the chart would push off the page."""
    notices = sum(len(notice) // _CHARACTERS_ACROSS + 1 for notice in result.notices)
    conclusions = max(map(len, outline.columns))
    return not urgent and notices + 1.4 * conclusions <= _LINES_BESIDE_A_CHART


def yearly_exhibits(result: Result) -> list[Chart | Table]:
    reductions, claim = result.reductions, result.claim
    recomputed = reductions.by_year if reductions else {}
    claimed = claim.by_year
    if not claimed and len(recomputed) == 1 and claim.total_tco2e is not None:
        claimed = dict.fromkeys(recomputed, claim.total_tco2e)
    years = sorted({*recomputed, *claimed})
    if not years:
        return []
    provisional = reductions is not None and reductions.provisional
    ours = text("report.recomputed_provisional" if provisional else "report.recomputed")
    theirs = text("report.claimed")
    series = [
        Series(title, "tCO2e", [amounts.get(year) for year in years], "bars")
        for title, amounts in ((ours, recomputed), (theirs, claimed))
        if amounts
    ]
    columns = [
        Heading("year", text("report.year")),
        Heading("recomputed", ours, "tCO2e", 1),
        Heading("claimed", theirs, "tCO2e", 1),
        Heading("difference", text("report.difference"), "tCO2e", 1),
        Heading("share", text("report.difference_share"), "%", 1),
    ]
    rows = [[year, *_compared(recomputed.get(year), claimed.get(year))] for year in years]
    total = _compared(reductions.total_tco2e if reductions else None, claim.total_tco2e)
    title = text("report.by_year" if len(series) > 1 else "report.by_year_alone")
    table = Table(
        "by-year", text("report.by_year_table"), columns, rows, [text("report.total"), *total]
    )
    return [Chart("by-year", title, years, series), table]


def _compared(recomputed: float | None, claimed: float | None) -> list[Cell]:
    if recomputed is None or claimed is None:
        return [recomputed, claimed, None, None]
    gap = claimed - recomputed
    return [recomputed, claimed, gap, 100 * gap / recomputed if recomputed > 0 else None]
