"""A judged line day by day, as reported totals are reconciled with it."""

import polars as pl

from dictamen.plant.causes import GAPS, step_of
from dictamen.plant.lines import Judged
from dictamen.signals.cores import summed
from dictamen.totals.reconciliation import Logged


def logged_days(judged: Judged) -> Logged:
    """A gap has no metered methane, but a report may claim some, so it takes its estimate."""
    metered = judged.days["metered_nm3"].to_list()
    gross, changes = list(metered), dict[str, list[float]]()
    pieces = judged.changes.select("day", "cause", "methane_nm3", "estimate_nm3")
    for day, cause, nm3, estimate in pieces.iter_rows():
        unseen = max(estimate + nm3, 0.0) if cause in (*GAPS, "no_record") else 0.0
        gross[day] += unseen
        changes.setdefault(step_of(cause), [0.0] * len(gross))[day] += nm3 - unseen
    paired = pl.when(pl.col("logged_methane").is_not_null()).then(
        pl.col("logged_flow") * pl.col("hours")
    )
    sums = (
        summed(rows.lazy().select("day", gas=paired).group_by("day").sum().sort("day"))
        for _, rows in judged.tables()
    )
    gas = [nm3 for days in sums for nm3 in days["gas"]]
    return Logged(judged.gas.calendar.period, gas, metered, gross, changes)
