"""What the flares' efficiency adds to the plant's account."""

from collections.abc import Mapping
from typing import Any

import polars as pl

from dictamen.metering.account import Loss
from dictamen.metering.spans import Cause
from dictamen.protocols.acm0001.v19.efficiency import flares_on
from dictamen.protocols.acm0001.v19.flares import FlareStream
from dictamen.protocols.acm0001.verification.accounting import draw_account
from dictamen.protocols.acm0001.verification.counting import Count
from dictamen.protocols.acm0001.verification.streams import amount
from dictamen.quantification.run import Run

_UNREAD = "no_exhaust_record"


def draw_minutes(run: Run[Any], count: Count, later: Mapping[str, float]) -> None:
    density, gwp, days = run.setting("methane_density_t_per_m3"), count.gwp, count.plant.days
    rates = {year: (potential.value or 0.0) * density for year, potential in gwp.items()}
    rate = pl.col("start").dt.year().replace_strict(rates, return_dtype=pl.Float64)
    unread, losses, unburnt = {}, [], 0.0
    for stream in count.streams:
        if not isinstance(stream, FlareStream) or (judged := stream.line.judged) is None:
            continue
        running = zip(days, judged.days["methane_nm3"], strict=True)
        lost = sum(m3 * rates[day.year] for day, m3 in running)
        lost -= amount({year: tonnes * gwp[year] for year, tonnes in stream.destroyed_t.items()})
        if stream.unread is not None:
            marked = stream.unread.with_columns(
                cause=pl.lit(_UNREAD), tonnes=-pl.col("lost_m3") * rate
            )
            unread[stream.line.id] = marked
            lost += float(marked["tonnes"].sum())
        unburnt -= lost
        if behind := tuple(p for flare in flares_on(stream.line) for p in flare.in_doubt(run)):
            losses.append(Loss(stream.line.id, run.text("cause_unproven"), lost, behind))
    causes = {_UNREAD: Cause(run.text(f"cause_{_UNREAD}"), run.text("treatment_unanalysed"))}
    draw_account(run, count, unread, causes, {"unburnt": unburnt}, later, losses)
