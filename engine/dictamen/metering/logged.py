"""A judged line day by day, as reported totals are reconciled with it."""

import polars as pl

from dictamen.plant.causes import GAPS, step_of
from dictamen.plant.ledger import usual_readings
from dictamen.plant.lines import Judged
from dictamen.signals.cores import summed
from dictamen.totals.reconciliation import NO_DATA, Logged

_FLOW, _METHANE, _HOURS = pl.col("logged_flow"), pl.col("logged_methane"), pl.col("hours")


def logged_days(judged: Judged) -> Logged:
    """A gap has no metered methane, but a report may claim some, so it takes an estimate."""
    metered = judged.days["metered_nm3"].to_list()
    flow, methane = usual_readings(judged.gas)
    blind = pl.col("cause").is_in([*GAPS, "no_record"]) & (_FLOW * _METHANE).is_null()
    sums = {
        "gas": pl.when(_METHANE.is_not_null()).then(_FLOW * _HOURS),
        "unseen": pl.when(blind).then(_FLOW.fill_null(flow) * _METHANE.fill_null(methane) * _HOURS),
    }
    days = pl.concat(
        summed(rows.lazy().select("day", **sums).group_by("day").sum().sort("day"))
        for _, rows in judged.tables()
    )
    changes = {NO_DATA: (-days["unseen"]).to_list()}
    for day, cause, nm3 in judged.changes.select("day", "cause", "methane_nm3").iter_rows():
        changes.setdefault(step_of(cause), [0.0] * days.height)[day] += nm3
    gross = (judged.days["metered_nm3"] + days["unseen"]).to_list()
    return Logged(judged.gas.calendar.period, days["gas"].to_list(), metered, gross, changes)
