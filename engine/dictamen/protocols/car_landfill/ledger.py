"""A device's log as daily totals, with the methane behind every span that changed them."""

from dataclasses import dataclass
from functools import partial

import polars as pl

from dictamen.metering.logs import Meter
from dictamen.metering.spans import Span, spans_of
from dictamen.meters.account import MeterLog
from dictamen.protocols.car_landfill.days import CarRun
from dictamen.protocols.car_landfill.gaps import Annex, filled, settle_gaps
from dictamen.protocols.car_landfill.rows import daily_sums, judge
from dictamen.protocols.car_landfill.treatment import Treatment

_FLOW, _METHANE, _HOURS = pl.col("flow"), pl.col("methane"), pl.col("hours")
_MEASURED_AND_CREDITED = pl.col("cause").is_null() & pl.col("metered").is_not_null()
_CREDITED = {
    "gas": _FLOW * _HOURS,
    "credited_hours": _HOURS,
    "methane_hours": _METHANE * _HOURS,
    "row_by_row": _FLOW * _METHANE * _HOURS,
}
_READINGS = {
    "downtime": ("absent", "no_record", "off", "no_readings"),
    "substitution": ("filled", "long_gap", "isolated_gap"),
    "normal-operation": ("filled", "unusual_gap"),
}


@dataclass(frozen=True, slots=True)
class Ledger:
    """Lists have an entry for each day. `row_by_row_nm3` is the credited methane, not averaged.

    A span's cause may have details after a colon, and its tonnes are the signed tCO2e by which it
    changes the metered methane.
    """

    gas_nm3: list[float]
    methane_fraction: list[float]
    metered_nm3: list[float]
    row_by_row_nm3: float
    spans: list[Span]


@dataclass(frozen=True, slots=True)
class _Measured:
    """All that does not depend on how a confidence limit is read."""

    days: pl.DataFrame
    spans: list[Span]
    fills: pl.DataFrame | None


def ledger_of(run: CarRun, meter: Meter, log: MeterLog, treatment: Treatment) -> Ledger:
    annex = Annex(run.setting("substitution_bands"), run.setting("normal_operation_tolerance"))
    tco2e_per_nm3 = run.setting("methane_density") * run.setting("gwp") / 1000
    work = partial(_measure, meter.id, log, treatment, annex, tco2e_per_nm3)
    measured = meter.cached(run, treatment, work)
    limited = measured.fills is not None and measured.fills["confidence"].is_not_null().any()
    one_sided = limited and run.reading("confidence-limit")
    finish = partial(_substitute, meter.id, measured, tco2e_per_nm3, one_sided=one_sided)
    ledger = meter.cached(run, (treatment, one_sided), finish)
    causes = {span.cause.partition(":")[0] for span in ledger.spans}
    for name in (name for name, own in _READINGS.items() if causes.intersection(own)):
        run.reading(name)
    return ledger


def _measure(
    device: str, log: MeterLog, treatment: Treatment, annex: Annex, tco2e_per_nm3: float
) -> _Measured:
    rows, fills = settle_gaps(judge(log, treatment), log, annex)
    lost = rows.filter(pl.col("cause").is_not_null())
    spans = spans_of(device, lost.with_columns(tonnes=0.0 - pl.col("metered") * tco2e_per_nm3))
    spans += _drift_spans(device, rows, treatment, tco2e_per_nm3)
    credited = rows.with_columns(hours=pl.when(_MEASURED_AND_CREDITED).then(_HOURS))
    days = daily_sums(credited, len(treatment.barred), **_CREDITED, metered=pl.col("metered"))
    return _Measured(days, spans, fills)


def _drift_spans(
    device: str, rows: pl.DataFrame, treatment: Treatment, tco2e_per_nm3: float
) -> list[Span]:
    """Flow is corrected first, so methane's share is of what that leaves."""
    flow, methane = pl.col("flow_divisor"), pl.col("methane_divisor")
    corrected = (
        pl.DataFrame(
            {"flow_divisor": treatment.flow_divisors, "methane_divisor": treatment.methane_divisors}
        )
        .with_row_index("day")
        .filter((flow > 1) | (methane > 1))
    )
    if corrected.is_empty():
        return []
    days = (
        rows.filter(pl.col("day").is_between(corrected["day"][0], corrected["day"][-1]))
        .group_by(pl.col("day").set_sorted(), maintain_order=True)
        .agg(
            pl.col("start", "instant").first(),
            _HOURS.sum(),
            pl.col("metered").filter(_MEASURED_AND_CREDITED).sum() * tco2e_per_nm3,
            pl.col("file", "line").drop_nulls().first(),
            pl.col("file", "line").drop_nulls().last().name.prefix("last_"),
        )
        .join(corrected, on="day", maintain_order="left")
    )
    shares = {"flow": 1 / flow - 1, "methane": (1 / methane - 1) / flow}
    spans = []
    for name, share in shares.items():
        divisor = pl.col(f"{name}_divisor")
        cause = pl.when(divisor > 1).then(pl.format(f"drift:{name}:{{}}", divisor))
        spans += spans_of(device, days.with_columns(cause=cause, tonnes=pl.col("metered") * share))
    return spans


def _substitute(
    device: str, measured: _Measured, tco2e_per_nm3: float, *, one_sided: bool
) -> Ledger:
    days, spans = measured.days, measured.spans
    if measured.fills is not None:
        rows = filled(measured.fills, one_sided=one_sided)
        added = daily_sums(rows, days.height, **_CREDITED)
        days = days.with_columns(pl.col(name) + added[name] for name in _CREDITED)
        marked = rows.with_columns(
            cause=pl.format("filled:{}:{}", "parameter", "band"),
            tonnes=_CREDITED["row_by_row"] * tco2e_per_nm3,
        )
        spans = spans + spans_of(device, marked)
    return Ledger(
        gas_nm3=days["gas"].to_list(),
        methane_fraction=(days["methane_hours"] / days["credited_hours"]).fill_nan(0.0).to_list(),
        metered_nm3=days["metered"].to_list(),
        row_by_row_nm3=float(days["row_by_row"].sum()),
        spans=sorted(spans, key=lambda span: span.start),
    )
