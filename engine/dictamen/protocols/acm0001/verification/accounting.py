"""Where each metered tonne went: the spans that lost credit, the timelines and the waterfall."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence

import polars as pl

from dictamen.calc.destruction import MINUTES_IN_HOUR
from dictamen.calc.flaring import flaring_emissions_tco2e
from dictamen.exhibits import Step
from dictamen.metering.logs import Meter
from dictamen.metering.spans import Cause, Span, spans_of, spans_table, timeline
from dictamen.metering.waterfall import waterfall
from dictamen.protocols.acm0001.verification.hours import METERED, METHANE_M3, reading
from dictamen.protocols.acm0001.verification.streams import Route, Stream, Verification, vintages
from dictamen.protocols.acm0001.warming import warming_potentials

# Each cause, in the order of the waterfall, with what is done about it.
_TREATMENTS = {
    "no_gas_record": "no_credit",
    "not_running": "no_credit",
    "no_running_record": "no_credit",
    "cold": "zero_efficiency",
    "no_flame": "zero_efficiency",
    "no_flare_record": "zero_efficiency",
    "no_exhaust_record": "analysed_share",
    "outside_specification": "lower_default",
    "no_specification": "lower_default",
}
_PLACE = ("start", "instant", "hours", "file", "line")


def account(
    run: Verification, streams: Sequence[Stream], total_meter: Meter, later: Mapping[str, float]
) -> None:
    """Add the exhibits. `later` holds the signed tCO2e of the steps after the devices."""
    spans: list[Span] = []
    lost: defaultdict[str, float] = defaultdict(float)
    for stream in streams:
        found = _row_spans(run, stream.meter, uses_gas=not stream.route.is_flare)
        if stream.hours is not None:
            hours = stream.hours.with_columns(cause=_hour_cause(run, stream), tonnes=_escaped(run))
            found = [*found, *spans_of(stream.meter.id, hours)]
            lost["unburnt"] += float(hours.filter(pl.col("cause").is_null())["tonnes"].sum())
        for span in found:
            lost[span.cause] += span.tonnes
        spans += sorted(found, key=lambda span: span.start)
    spans += _row_spans(run, total_meter, uses_gas=False)

    causes = {
        name: Cause(
            run.text(f"cause_{name}"),
            run.text(f"treatment_{treatment}"),
            "corrected" if treatment == "lower_default" else "excluded",
        )
        for name, treatment in _TREATMENTS.items()
    }
    losses = [Step(name, run.text(f"cause_{name}"), -lost[name]) for name in (*causes, "unburnt")]
    steps = [Step(name, run.text(f"step_{name}"), tonnes) for name, tonnes in later.items()]
    gwp = warming_potentials(run, vintages(run))
    metered = math.fsum(
        (t * gwp[year]).value or 0.0 for stream in streams for year, t in stream.sent_t.items()
    )
    waterfall(run, metered, losses + steps)
    for meter in (*(stream.meter for stream in streams), total_meter):
        timeline(run, meter, spans, causes)
    spans_table(run, spans, causes, note=run.text("spans_note"))


def _row_spans(run: Verification, meter: Meter, *, uses_gas: bool) -> list[Span]:
    """Gaps in the gas readings and, for a device that `uses_gas`, gas sent while it stood still."""
    if meter.log is None or meter.wanting("flow", "methane"):
        return []
    rows = meter.log.frame
    running = reading(rows, "running", pl.Boolean)
    wasted = ~running.fill_null(False) & (pl.col("flow") > 0)
    cause = (
        pl.when(~METERED)
        .then(pl.lit("no_gas_record"))
        .when(running.is_null())
        .then(pl.lit("no_running_record"))
        .otherwise(pl.lit("not_running"))
    )
    tco2e_per_m3 = run.setting("methane_density_t_per_m3") * _gwp(run)
    marked = (
        rows.lazy()
        .filter(~METERED | wasted if uses_gas else ~METERED)
        .select(*_PLACE, cause=cause, tonnes=METHANE_M3 * tco2e_per_m3)
    )
    return meter.cached(run, ("spans", uses_gas), lambda: spans_of(meter.id, marked))


def _escaped(run: Verification) -> pl.Expr:
    return flaring_emissions_tco2e(pl.col("unburnt_kg"), _gwp(run))


def _gwp(run: Verification) -> pl.Expr:
    values = {year: gwp.value for year, gwp in warming_potentials(run, vintages(run)).items()}
    return pl.col("start").dt.year().replace_strict(values, return_dtype=pl.Float64)


def _hour_cause(run: Verification, stream: Stream) -> pl.Expr:
    """Why an hour's efficiency is below the flare's normal one; null if it is not."""
    route, needed = stream.route, run.setting("flare_operating_minutes")

    def operated(minutes: pl.Expr) -> pl.Expr:
        enough: pl.Expr = minutes > needed if route.is_enclosed else minutes >= needed
        return enough

    cause = (
        pl.when(pl.col("unburnt_kg") == 0)
        .then(pl.lit(None, pl.String))
        .when(~operated(MINUTES_IN_HOUR - pl.col("unlit_minutes")))
        .then(pl.lit("cold" if route.is_enclosed else "no_flame"))
        .when(~operated(pl.col("lit_minutes")))
        .then(pl.lit("no_flare_record"))
    )
    if route is Route.MEASURED_FLARE:
        return cause.when(pl.col("analysed") < 1).then(pl.lit("no_exhaust_record"))
    if route is Route.DEFAULT_FLARE:
        ranges = stream.meter.device.specification
        name = "outside" if ranges.temperature_c and ranges.flow_nm3_per_h else "no"
        outside = pl.col("in_range_minutes") < MINUTES_IN_HOUR
        return cause.when(outside).then(pl.lit(f"{name}_specification"))
    return cause
