"""A flare's line as the totals of each clock hour, by which the flaring tool judges it."""

from dataclasses import dataclass
from functools import cached_property

import polars as pl

from dictamen.calc.destruction import MINUTES_IN_HOUR
from dictamen.metering.exhaust import COMPONENTS
from dictamen.plant.feeds import Consumer, outside
from dictamen.plant.grid import HOUR, matched, overlay, within
from dictamen.plant.lines import Judged
from dictamen.signals.cores import in_runs, summed

_SIGNS = {"enclosed_flare": "flare_temperature", "open_flare": "flame"}
_FLARES = tuple(_SIGNS)
_EXHAUST = ("exhaust_oxygen", "exhaust_methane")
_MINUTE = HOUR // MINUTES_IN_HOUR
_VALUE, _HOURS, _EARNS = pl.col("value"), pl.col("hours"), pl.col("cause").is_null()
_GAS = pl.col("flow") * pl.col("share") * _HOURS


@dataclass(frozen=True, eq=False)
class _Flare:
    """What one flare's own readings show, which may come more often than the flow's."""

    judged: Judged
    device: Consumer
    longest_step: float

    @cached_property
    def records(self) -> pl.DataFrame | None:
        """Whether it was `lit` and `in_range`. A reading of several hours shows none of them."""
        enclosed, gas = self.device.kind == "enclosed_flare", self.judged.gas
        feed = self.judged.feed(_SIGNS[self.device.kind], self.device.id)
        if feed is None:
            return None
        lit, in_range, ends = _VALUE, pl.lit(False), self.device.temperature_c
        if enclosed:
            lit = gas.policy.enclosed_flare.hot_above_c < _VALUE
        if enclosed and ends:
            # A correction must not bring a reading that was too hot within the range.
            logged = pl.lit(feed.signal.frame["value"])
            in_range = ~outside(_VALUE, ends) & ~outside(logged, ends)
        rows = feed.readings(gas.calendar).with_columns(lit=lit, in_range=in_range)
        return rows.filter(pl.col("step") <= self.longest_step).drop_nulls("value")

    def seconds(self, rows: pl.DataFrame) -> pl.DataFrame:
        """Of each interval, those `lit`, `unlit` and `in_range`. The rest have no record."""
        start = rows["instant"].dt.epoch("s")
        end = start + (rows["hours"] * HOUR).round().cast(pl.Int64)
        shown = {"lit": pl.col("lit"), "unlit": ~pl.col("lit"), "in_range": pl.col("in_range")}
        if self.records is None:
            return rows.select(**dict.fromkeys(shown, _HOURS * 0))
        records = within(self.records, start[0], end[-1])
        numbered = records.with_columns(value=pl.int_range(pl.len(), dtype=pl.UInt32))
        if (own := matched(start, end, numbered)) is not None:
            found = records.select(pl.col("lit", "in_range").gather(own)).select(
                **{name: holds.fill_null(False) * (end - start) for name, holds in shown.items()}
            )
        else:
            found = pl.DataFrame(
                overlay(start, end, records.filter(holds), "max")["covered"].alias(name)
                for name, holds in shown.items()
            )
        flow_fits = pl.lit(False)
        if ends := self.device.flow_nm3_per_h:
            # Of a shared line's flow, all that is known is that no flare had more.
            alone = len(self.judged.gas.pipe.consumers) == 1
            flow = pl.lit(rows.select(pl.when(pl.col("flow") >= 0).then("logged_flow")).to_series())
            flow_fits = ~outside(flow, ends if alone else (ends[0], float("inf")))
        return found.with_columns(pl.col("in_range") * flow_fits.fill_null(False))


def flare_hours(judged: Judged, longest_step_minutes: float, *, measured: bool) -> pl.DataFrame:
    """One row for each clock hour, with the gas that the plant lets earn.

    Where several devices share the line, an hour is that of the worst flare that burnt in it.
    """
    # A flare whose record is excluded still counts as logged, or the hour would be the next one's.
    consumers = judged.gas.pipe.consumers
    views = dict.fromkeys([judged, judged.unexcluded] if len(consumers) > 1 else [judged])
    flares = [
        _Flare(view, device, longest_step_minutes * _MINUTE)
        for view in views
        for device in consumers
        if device.kind in _FLARES
    ]
    return pl.concat(judged.each(lambda days, rows: _hours(judged, flares, days, rows, measured)))


def citing_the_flare(hours: pl.DataFrame, judged: Judged, causes: list[str]) -> pl.DataFrame:
    """Hours with these causes cite the rows of a sole flare's own sign, where it has any."""
    flares = [device for device in judged.gas.pipe.consumers if device.kind in _FLARES]
    feed = judged.feed(_SIGNS[flares[0].kind], flares[0].id) if len(flares) == 1 else None
    if feed is None or feed.signal.pointer == judged.gas.pipe.flow.signal.pointer:
        return hours
    rows, start = feed.signal.frame, hours["instant"].dt.epoch("s")
    first = rows["end"].search_sorted(start, "right").cast(pl.Int64)
    last = rows["start"].search_sorted(start + HOUR).cast(pl.Int64) - 1
    own = pl.col("cause").is_in(causes) & (first <= last)
    return hours.with_columns(
        pl.when(own)
        .then(rows[name].gather(at.set(first > last, None)).cast(kind))
        .otherwise(pl.col(prefix + name).cast(kind))
        .alias(prefix + name)
        for prefix, at in (("", first), ("last_", last))
        for name, kind in (("file", pl.String()), ("line", pl.Int64()))
    )


def _hours(
    judged: Judged, flares: list[_Flare], days: range, rows: pl.DataFrame, measured: bool
) -> pl.DataFrame:
    seconds = [flare.seconds(rows) for flare in flares]
    sums = {"gas_m3": _where(_EARNS, _GAS), "by_row_m3": _where(_EARNS, _GAS * pl.col("methane"))}
    for index, own in enumerate(seconds):
        sums |= {f"{column.name}_{index}": pl.lit(column) for column in own}
    means = {"methane": (pl.col("methane"), _EARNS)}
    if measured:
        exhaust = {name: _exhaust(judged, flares, seconds, name, days) for name in _EXHAUST}
        analysed = _EARNS & pl.all_horizontal(read.is_not_null() for read in exhaust.values())
        sums["analysed_m3"] = _where(analysed, _GAS)
        means |= {name: (read, analysed) for name, read in exhaust.items()}
        for name in filter(judged.feed, COMPONENTS):
            means[name] = pl.lit(judged.column(name, days=days)).fill_null(0), _EARNS
    for name, (value, recorded) in means.items():
        sums[f"{name}_sum"] = _where(recorded, value * _HOURS)
        sums[f"{name}_hours"] = _where(recorded, _HOURS)
    # Hours are numbered by elapsed time, so the repeated hour of autumn is judged twice.
    hour = pl.col("instant").dt.epoch("s") // HOUR
    known = pl.col("file", "line").drop_nulls()
    hours = (
        rows.lazy()
        .select("start", "instant", "file", "line", hour=hour, **sums)
        .group_by(in_runs("hour"), maintain_order=True)
        .agg(
            pl.col("start", "instant").first(),
            pl.col(*sums).sum(),
            known.first(),
            known.last().name.prefix("last_"),
        )
        .with_columns(
            *(_share(f"{name}_sum", f"{name}_hours").alias(name) for name in means),
            *([_share("analysed_m3", "gas_m3").alias("analysed")] if measured else ()),
            **_minutes(len(flares), shared=len(judged.gas.pipe.consumers) > 1),
            hours=1.0,
        )
    )
    return summed(hours)


def _minutes(flares: int, *, shared: bool) -> dict[str, pl.Expr]:
    """A flare that stood cold all hour took none of a shared line's gas, so it does not count."""

    def worst(name: str) -> pl.Expr:
        if not shared:
            return pl.col(f"{name}_0") / _MINUTE
        burning = [pl.when(pl.col(f"lit_{n}") > 0).then(f"{name}_{n}") for n in range(flares)]
        if name == "unlit":
            return pl.max_horizontal(burning).fill_null(0) / _MINUTE
        return pl.min_horizontal(burning).fill_null(HOUR) / _MINUTE

    return {f"{name}_minutes": worst(name) for name in ("lit", "unlit", "in_range")}


def _exhaust(
    judged: Judged, flares: list[_Flare], seconds: list[pl.DataFrame], name: str, days: range
) -> pl.Expr:
    """The highest reading among the flares that burnt; null where any of them has none."""
    read = [pl.lit(judged.column(name, device=flare.device.id, days=days)) for flare in flares]
    if len(read) == 1:
        return read[0]
    burning = list(zip(read, (pl.lit(own["lit"] > 0) for own in seconds), strict=True))
    unread = pl.any_horizontal(lit & value.is_null() for value, lit in burning)
    return pl.when(~unread).then(pl.max_horizontal(pl.when(lit).then(v) for v, lit in burning))


def with_losses(hours: pl.DataFrame, unburnt_kg: list[float] | None) -> pl.DataFrame:
    """Add what each hour let through, and how far its two means differ from its rows."""
    return hours.with_columns(
        unburnt_kg=pl.lit(unburnt_kg and pl.Series(unburnt_kg), pl.Float64),
        averaging_m3=pl.col("gas_m3") * pl.col("methane") - pl.col("by_row_m3"),
    )


def _where(condition: pl.Expr, value: pl.Expr) -> pl.Expr:
    return pl.when(condition).then(value).otherwise(0)


def _share(part: str, whole: str) -> pl.Expr:
    return _where(pl.col(whole) > 0, pl.col(part) / pl.col(whole))
