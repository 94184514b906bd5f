"""A line's intervals added up to the hours or days that the equations take."""

import datetime as dt
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import starmap

import polars as pl

from dictamen.exhibits import Step
from dictamen.metering.account import account
from dictamen.metering.exhaust import analysed_efficiency
from dictamen.metering.plant import Plant
from dictamen.metering.spans import Cause
from dictamen.plant.lines import Judged
from dictamen.plant.operation import FAULTS
from dictamen.protocols.cercarbono.model import CercarbonoRun
from dictamen.signals.cores import in_runs, summed

_OFF_SPECIFICATION = ["no_record", "temperature", "flow_range"]
_IDLE = (
    pl.col("cause").is_in(FAULTS).fill_null(False)
    & (pl.col("flow") * pl.col("methane")).is_not_null()
)
_EARNED = (pl.col("flow") * pl.col("methane") * pl.col("hours") * pl.col("share")).fill_null(0.0)
_FACTORS = pl.col("flow_factor") * pl.col("methane_factor") * pl.col("moisture_factor")
_METERED = pl.col("logged_flow") * pl.col("logged_methane") * pl.col("hours") * _FACTORS


@dataclass(frozen=True, slots=True)
class Totals:
    """Nm3 of methane for each hour or day: `sent`, `fit` and, where measured, `burnt`.

    `unanalysed` holds the intervals that are unfit only for want of an exhaust reading.
    """

    starts: list[dt.datetime]
    methane_nm3: dict[str, list[float]]
    off_specification: bool
    unanalysed: pl.DataFrame | None


def totals(run: CercarbonoRun, judged: Judged, *, hourly: bool, measured: bool) -> Totals:
    """Gas that met an unfit flare, by the hour, counts against it even if it is excluded."""
    key = pl.col("instant").dt.truncate("1h") if hourly else pl.col("day")

    def add_up(days: range, rows: pl.DataFrame) -> tuple[pl.DataFrame, pl.DataFrame]:
        unfit, unanalysed = judged.idle_as_logged(days) if hourly else _IDLE, rows.clear()
        if measured and (excluded := rows["cause"] == "excluded").any():
            unfit |= pl.lit(excluded.fill_null(False) & _unburnt_as_logged(run, judged, days, rows))
        sums = {"sent": _EARNED + unfit * _METERED.fill_null(0.0), "fit": _EARNED}
        if measured:
            rows = rows.with_columns(efficiency=_measured_efficiency(run, judged, days))
            unread = pl.col("efficiency").is_null()
            sums |= {"fit": _EARNED * ~unread, "burnt": _EARNED * pl.col("efficiency")}
            unanalysed = rows.filter(unread, _EARNED > 0).with_columns(lost_nm3=_EARNED)
        groups = (
            rows.lazy()
            .select("start", key=key, **sums)
            .group_by(in_runs("key"), maintain_order=True)
        )
        return summed(groups.agg(pl.col("start").first(), pl.exclude("start").sum())), unanalysed

    # A measured efficiency notes its readings in the run, which only one thread may do.
    parts = starmap(add_up, judged.tables()) if measured else judged.each(add_up)
    added, unanalysed = zip(*parts, strict=True)
    starts, *columns = pl.concat(added).drop("key")
    return Totals(
        starts.to_list(),
        {column.name: column.to_list() for column in columns},
        judged.changes["cause"].is_in(_OFF_SPECIFICATION).any(),
        pl.concat(unanalysed) if measured else None,
    )


def _unburnt_as_logged(
    run: CercarbonoRun, judged: Judged, days: range, rows: pl.DataFrame
) -> pl.Series:
    """Whether the exhaust, with nothing excluded, shows no methane burnt."""
    plain, logged = judged.unexcluded, rows.with_columns(methane="logged_methane")
    return logged.select(_measured_efficiency(run, plain, days).fill_null(0.0) == 0).to_series()


def _measured_efficiency(run: CercarbonoRun, judged: Judged, days: range) -> pl.Expr:
    """The lowest among the line's flares that show a flame; null if one has no exhaust reading."""
    flares = [consumer.id for consumer in judged.gas.pipe.consumers]
    density = run.setting("methane_density")
    each = [analysed_efficiency(run, judged, flare, days, density) for flare in flares]
    if len(each) == 1:
        return each[0]
    plain = judged.unexcluded
    lit = [pl.lit(plain.column("flame", device=flare, days=days)) for flare in flares]
    burning = [pl.when(on).then(own.fill_null(-1.0)) for on, own in zip(lit, each, strict=True)]
    lowest = pl.min_horizontal(burning)
    return pl.when(lowest >= 0).then(lowest)


def account_for(
    run: CercarbonoRun, plant: Plant, lines: Mapping[str, Totals], tco2e_per_nm3: float
) -> tuple[float, list[Step]]:
    """The plant's account, with the minutes that lack an exhaust reading."""
    own = {
        name: line.unanalysed.with_columns(
            cause=pl.lit("no_exhaust"), tonnes=-pl.col("lost_nm3") * tco2e_per_nm3
        )
        for name, line in lines.items()
        if line.unanalysed is not None
    }
    causes = {"no_exhaust": Cause(run.text("cause_no_exhaust"), run.text("no_credit"))}
    return account(run, plant, {day.year: tco2e_per_nm3 for day in plant.days}, own, causes)
