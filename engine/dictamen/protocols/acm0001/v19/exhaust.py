"""Option B.2 of the flaring tool v4: the efficiency of each minute, from the flare's exhaust."""

from collections.abc import Mapping, Sequence
from typing import Any

import polars as pl

from dictamen.calc.terms import Term
from dictamen.metering.exhaust import analysed_efficiency
from dictamen.plant.lines import Judged
from dictamen.protocols.acm0001.v19.efficiency import Flare, default_efficiency
from dictamen.quantification.run import Run
from dictamen.signals.cores import summed

_KG_PER_T = 1000
_METHANE_M3 = (pl.col("flow") * pl.col("methane") * pl.col("hours") * pl.col("share")).fill_null(0)


def analysed_minutes(
    run: Run[Any], judged: Judged, flares: Sequence[Flare], daily: Sequence[Mapping[Flare, Term]]
) -> tuple[list[float], pl.DataFrame]:
    """The Nm3 of methane destroyed on each day, and the intervals without an exhaust reading.

    `daily` has, for each day, the efficiency that each flare has unmeasured.
    """
    destroyed: list[float] = []
    unread = []
    for part, rows in judged.tables():
        lowest, gaps = [pl.lit(1.0)], [pl.lit(False)]
        for flare in flares:
            known = [own[flare].value for own in daily]
            efficiency = pl.lit(pl.Series(known, dtype=pl.Float64)).gather(pl.col("day"))
            if flare.is_analysed:
                measured = _measured(run, judged, flare, part)
                gaps.append(measured.is_null())
                efficiency = measured.fill_null(efficiency)
                if judged.unexcluded is not judged:
                    lowest.append(_measured(run, judged.unexcluded, flare, part))
            lowest.append(efficiency)
        rows = rows.with_columns(
            destroyed_m3=_METHANE_M3 * pl.min_horizontal(lowest),
            unread=pl.any_horizontal(gaps) & (_METHANE_M3 > 0),
        )
        by_day = rows.lazy().group_by(pl.col("day").set_sorted()).agg(pl.sum("destroyed_m3"))
        destroyed.extend(summed(by_day.sort("day"))["destroyed_m3"])
        lost_m3 = _METHANE_M3 - pl.col("destroyed_m3")
        place = ("start", "instant", "hours", "file", "line")
        unread.append(rows.filter("unread").select(*place, lost_m3=lost_m3))
    return destroyed, pl.concat(unread)


def _measured(run: Run[Any], judged: Judged, flare: Flare, days: range) -> pl.Expr:
    density = run.setting("methane_density_t_per_m3") * _KG_PER_T
    efficiency = analysed_efficiency(run, judged, flare.device.id, days, density)
    if flare.device.low_height:
        efficiency = (efficiency - run.setting("low_flare_deduction")).clip(0.0)
    if len(judged.gas.pipe.consumers) == 1:
        return efficiency
    # While it is out, the gas goes to the others, and its exhaust says nothing.
    lit = pl.lit(judged.column("flame", device=flare.device.id, days=days))
    first, last = ((day - judged.gas.calendar.period[0]).days for day in flare.days)
    serving = pl.col("day").is_between(first, last)
    return pl.when(~lit | ~serving).then(default_efficiency(run, flare).value).otherwise(efficiency)
