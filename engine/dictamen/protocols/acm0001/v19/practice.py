"""The common practice tool v3.1: which activities count, their factor and their difference."""

from dictamen.calc.terms import Term, add, ratio
from dictamen.exhibits import Cell, Heading, Table
from dictamen.protocols.acm0001.v19.model import V19
from dictamen.protocols.acm0001.v19.practice_model import Procedure, SizedActivity
from dictamen.quantification.run import Fact

_LIST = "/common_practice/activities"
# A capacity on the edge of the range may land a hair beside it.
_FLOAT_NOISE = 1e-9


def count_practice(run: V19) -> None:
    """Set `computed.practice`, from the activities listed or else from the counts declared."""
    practice = run.dossier.common_practice
    if run.dossier.additionality.procedure is not Procedure.STEPWISE:
        unknown = Fact(None, ("/additionality/procedure",))
        run.facts["practice"] = unknown
        return
    listed = {f"{_LIST}/{index}": entry for index, entry in enumerate(practice.activities or ())}
    found = {at: _standing(run, activity, at) for at, activity in listed.items()}
    standings = [standing for standing, _ in found.values()]
    if practice.activities is None and practice.similar_count is not None:
        similar = run.input("/common_practice/similar_count", "N_all")
        different = run.input("/common_practice/different_count", "N_diff")
    elif practice.activities is None or "unknown" in standings:
        gaps = [gap for _, absent in found.values() for gap in absent] or [_LIST]
        similar = different = add(map(run.unknown, dict.fromkeys(gaps)))
    else:
        different = run.measured("N_diff", standings.count("different"), _LIST)
        similar = run.measured("N_all", sum(s in ("like", "different") for s in standings), _LIST)
    like = _shown(run, "practice_difference", similar - different)
    run.facts["practice"] = {
        "similar_projects": similar,
        "different_projects": different,
        "like_projects": like,
        # 1 - Ndiff / Nall, in a form that holds where there is no similar project.
        "like_share": _shown(run, "practice_factor", ratio(like, similar)),
        "different": [
            Fact(listed[at], (at,))
            for at, (standing, _) in found.items()
            if standing == "different"
        ],
    }
    if listed:
        _tabulate(run, list(listed.values()), standings)


def _shown(run: V19, symbol: str, definition: Term) -> Term:
    return run.figure(symbol, definition) if definition.known else definition


def _standing(run: V19, activity: SizedActivity, at: str) -> tuple[str, list[str]]:
    """Steps 1 to 4 for one activity, and the fields that an `unknown` one lacks."""
    dossier, project = run.dossier, run.dossier.project
    own = dossier.common_practice.capacity or dossier.design.capacity_mw or None
    days = [day for day in (project.start_date, project.submitted_date) if day]
    if activity.cdm:
        return "cdm", []
    reach = run.setting("practice_range") + _FLOAT_NOISE
    if own and activity.capacity is not None and abs(activity.capacity / own - 1) > reach:
        return "size", []
    if days and activity.start_date and activity.start_date >= min(days):
        return "later", []
    needed = {
        "/common_practice/capacity": own,
        "/project/start_date": project.start_date,
        "/project/submitted_date": project.submitted_date,
        **{
            f"{at}/{n}": getattr(activity, n) for n in ("cdm", "capacity", "start_date", "distinct")
        },
    }
    if absent := [pointer for pointer, value in needed.items() if value is None]:
        return "unknown", absent
    return "different" if activity.distinct else "like", []


def _tabulate(run: V19, activities: list[SizedActivity], standings: list[str]) -> None:
    names = ("activity", "capacity", "start", "standing")
    headings = [Heading(name, run.text(f"practice_{name}")) for name in names]
    rows: list[list[Cell]] = [
        [activity.id, activity.capacity, activity.start_date, run.text(f"practice_{standing}")]
        for activity, standing in zip(activities, standings, strict=True)
    ]
    note = run.text("practice_note")
    run.exhibits.append(Table("common_practice", run.text("practice"), headings, rows, note=note))
