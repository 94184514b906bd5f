"""Judging a log row by row, and adding it up to the hours or days that the equations take."""

import datetime as dt
from dataclasses import dataclass
from itertools import accumulate

import polars as pl

from dictamen.calc import flaring
from dictamen.metering.exhaust import gas_constants
from dictamen.metering.spans import Span, spans_of
from dictamen.meters.cores import in_runs, side_by_side, summed
from dictamen.protocols.cercarbono.model import CercarbonoRun

# The first that fits a row is its cause.
CAUSES = ("no_reading", "no_record", "not_running", "no_flame", "temperature", "flow", "no_exhaust")

_KG_PER_T = 1000
_MEASURED_GASES = {
    "carbon_dioxide": "CO2",
    "oxygen": "O2",
    "carbon_monoxide": "CO",
    "hydrogen": "H2",
}
_METHANE_NM3 = pl.col("flow") * pl.col("hours") * pl.col("methane")


@dataclass(frozen=True, slots=True)
class Conditions:
    """What a row must show for its methane to count as burnt or used."""

    signals: tuple[str, ...]
    temperature_c: tuple[float, ...] = ()
    flow_nm3_per_h: tuple[float, ...] = ()
    measured: bool = False


@dataclass(frozen=True, slots=True)
class Totals:
    """Nm3 of methane for each hour or day: `sent`, `fit` and, where measured, `burnt`.

    The tonnes of a span are those of the methane that was sent in it.
    """

    starts: list[dt.datetime]
    methane_nm3: dict[str, list[float]]
    spans: list[Span]


def totals(
    run: CercarbonoRun, device: str, rows: pl.DataFrame, conditions: Conditions, *, hourly: bool
) -> Totals:
    sent, density = pl.col("sent"), run.setting("methane_density")
    judged = {"sent": _METHANE_NM3}
    fit = pl.when(pl.col("cause").is_null()).then(sent).otherwise(0.0)
    sums = {"sent": sent, "fit": fit}
    if conditions.measured:
        judged["efficiency"] = _measured_efficiency(run, rows.columns)
        sums["burnt"] = fit * pl.col("efficiency")
    key = pl.col("instant").dt.truncate("1h") if hourly else pl.col("start").dt.truncate("1d")

    def marked(some: pl.DataFrame) -> pl.LazyFrame:
        return some.lazy().with_columns(**judged).with_columns(cause=_cause(conditions))

    def add_up(stretch: tuple[int, int]) -> pl.DataFrame:
        year = marked(rows.slice(*stretch)).select("start", key=key, **sums)
        groups = year.group_by(in_runs("key"), maintain_order=True)
        return summed(groups.agg(pl.col("start").first(), pl.col(*sums).sum()))

    # A year at a time, or ten years of minutes would be four more columns in memory.
    lengths = rows["start"].dt.year().rle().struct.field("len").to_list()
    added = pl.concat(side_by_side(add_up, zip(accumulate([0, *lengths]), lengths, strict=False)))
    tonnes = sent.fill_null(0.0) * (density / _KG_PER_T)
    lost = marked(rows).filter(pl.col("cause").is_not_null()).with_columns(tonnes=tonnes)
    columns = {name: added[name].to_list() for name in sums}
    return Totals(added["start"].to_list(), columns, spans_of(device, lost))


def _cause(conditions: Conditions) -> pl.Expr:
    needed = [*conditions.signals, *(["flare_temperature"] if conditions.temperature_c else [])]
    faults = {"no_reading": pl.col("sent").is_null()}
    if needed:
        faults["no_record"] = pl.any_horizontal(pl.col(needed).is_null())
    for signal in conditions.signals:
        faults["no_flame" if signal == "flame" else "not_running"] = ~pl.col(signal)
    if conditions.temperature_c:
        faults["temperature"] = _outside("flare_temperature", conditions.temperature_c)
    if conditions.flow_nm3_per_h:
        faults["flow"] = _outside("flow", conditions.flow_nm3_per_h)
    if conditions.measured:
        faults["no_exhaust"] = pl.col("efficiency").is_null()
    kinds = pl.Enum(CAUSES)
    cause = pl.lit(None, kinds)
    for name in reversed([name for name in CAUSES if name in faults]):
        cause = pl.when(faults[name]).then(pl.lit(name, kinds)).otherwise(cause)
    # A device that gets no methane loses none by being off.
    idle = (pl.col("flow") == 0) | (pl.col("sent") == 0)
    return pl.when(idle).then(None).otherwise(cause)


def _outside(column: str, ends: tuple[float, ...]) -> pl.Expr:
    low, high = ends
    return ~pl.col(column).is_between(low, high)


def _measured_efficiency(run: CercarbonoRun, columns: list[str]) -> pl.Expr:
    """Null where the exhaust was not read, or holds as much oxygen as air and so says nothing."""
    constants = gas_constants(lambda *name: pl.lit(float(run.setting(*name))))
    methane, oxygen, gas_m3 = pl.col("methane"), pl.col("exhaust_oxygen"), pl.lit(1.0)
    others = {gas: pl.col(c).fill_null(0.0) for c, gas in _MEASURED_GASES.items() if c in columns}
    exhaust_m3 = flaring.exhaust_m3_from_gas(gas_m3, {"CH4": methane, **others}, oxygen, constants)
    efficiency = flaring.measured_efficiency(
        flaring.exhaust_methane_kg(exhaust_m3, pl.col("exhaust_methane")),
        flaring.inlet_methane_kg(gas_m3, methane, pl.lit(run.setting("methane_density"))),
    )
    meaningful = (oxygen < constants.oxygen_in_air) & (methane > 0) & (exhaust_m3 > 0)
    return pl.when(meaningful).then(efficiency.clip(0.0, 1.0))
