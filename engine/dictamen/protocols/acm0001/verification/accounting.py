"""What the flaring tool's hours add to the plant's account, and the waterfall."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import polars as pl

from dictamen.calc.destruction import MINUTES_IN_HOUR
from dictamen.calc.flaring import flaring_emissions_tco2e
from dictamen.exhibits import Step
from dictamen.metering.account import Loss, account
from dictamen.metering.spans import Cause
from dictamen.metering.waterfall import waterfall
from dictamen.protocols.acm0001.verification.counting import Count
from dictamen.protocols.acm0001.verification.hours import citing_the_flare
from dictamen.protocols.acm0001.verification.reported import reported_tco2e
from dictamen.protocols.acm0001.verification.streams import Route, Stream, amount
from dictamen.quantification.run import Run

# Why an hour's efficiency is below the flare's normal one, with what is done about it.
_TREATMENTS = {
    "cold": "zero_efficiency",
    "unlit": "zero_efficiency",
    "no_flare_record": "zero_efficiency",
    "no_exhaust_record": "analysed_share",
    "outside_specification": "lower_default",
    "no_specification": "lower_default",
}


def draw_account(
    run: Run[Any],
    count: Count,
    flares: Mapping[str, pl.DataFrame],
    causes: Mapping[str, Cause],
    flaring: Mapping[str, float],
    later: Mapping[str, float],
    losses: Sequence[Loss] = (),
) -> None:
    """Add the exhibits. `flares` and `causes` are what `account` takes of a protocol's own.

    `flaring` and `later` hold the signed tCO2e of the steps before and after the total meter's.
    """
    plant, gwp, density = count.plant, count.gwp, run.setting("methane_density_t_per_m3")
    unseen = amount({y: (count.destroyed[y] - count.by_lines[y]) * gwp[y] for y in gwp})
    rest = {**flaring, "total_meter": unseen, **later}
    behind = {"total_meter": plant.header.log_pointer, "energy_meters": "/instruments"}
    subjects = {"total_meter": plant.header.id, "energy_meters": "instruments"}
    further = [
        Loss(subjects[name], run.text(f"step_{name}"), -rest[name], (pointer,))
        for name, pointer in behind.items()
    ]
    rates = {year: (potential.value or 0.0) * density for year, potential in gwp.items()}
    metered, steps = account(run, plant, rates, flares, causes, further=[*further, *losses])
    steps.append(Step("totals", run.text("totals_step"), reported_tco2e(count.streams, gwp)))
    steps += [Step(name, run.text(f"step_{name}"), tonnes) for name, tonnes in rest.items()]
    waterfall(run, metered, steps)


def draw_hours(run: Run[Any], count: Count, later: Mapping[str, float]) -> None:
    """The account under version 1 of the flaring tool."""
    potentials = {year: term.value or 0.0 for year, term in count.gwp.items()}
    potential = pl.col("start").dt.year().replace_strict(potentials, return_dtype=pl.Float64)
    density = run.setting("methane_density_t_per_m3")
    flares = {
        stream.line.id: stream.hours.with_columns(
            cause=_hour_cause(run, stream),
            tonnes=0.0 - flaring_emissions_tco2e(pl.col("unburnt_kg"), potential),
            averaging=pl.col("averaging_m3") * density * potential,
        ).pipe(citing_the_flare, stream.line.judged, ["cold", "unlit", "no_flare_record"])
        for stream in count.streams
        if stream.hours is not None and stream.line.judged
    }
    causes = {
        name: Cause(
            run.text(f"cause_{name}"),
            run.text(f"treatment_{treatment}"),
            "corrected" if treatment == "lower_default" else "excluded",
        )
        for name, treatment in _TREATMENTS.items()
    }
    normal = (hours.filter(pl.col("cause").is_null())["tonnes"] for hours in flares.values())
    flaring = {
        "hourly_means": math.fsum(hours["averaging"].sum() for hours in flares.values()),
        "unburnt": math.fsum(tonnes.sum() for tonnes in normal),
    }
    draw_account(run, count, flares, causes, flaring, later)


def _hour_cause(run: Run[Any], stream: Stream) -> pl.Expr:
    route, needed = stream.route, run.setting("flare_operating_minutes")

    def operated(minutes: pl.Expr) -> pl.Expr:
        enough: pl.Expr = minutes > needed if route.is_enclosed else minutes >= needed
        return enough

    cause = (
        pl.when(pl.col("unburnt_kg") == 0)
        .then(pl.lit(None, pl.String))
        .when(~operated(MINUTES_IN_HOUR - pl.col("unlit_minutes")))
        .then(pl.lit("cold" if route.is_enclosed else "unlit"))
        .when(~operated(pl.col("lit_minutes")))
        .then(pl.lit("no_flare_record"))
    )
    if route is Route.MEASURED_FLARE:
        return cause.when(pl.col("analysed") < 1).then(pl.lit("no_exhaust_record"))
    if route is Route.DEFAULT_FLARE:
        flares = (fed.device for fed in stream.line.devices if fed.kind == "enclosed_flare")
        ranged = all(
            d.specification.temperature_c and d.specification.flow_nm3_per_h for d in flares
        )
        outside = pl.col("in_range_minutes") < MINUTES_IN_HOUR
        return cause.when(outside).then(pl.lit(f"{'outside' if ranged else 'no'}_specification"))
    return cause
