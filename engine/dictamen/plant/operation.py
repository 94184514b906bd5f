"""What was running on a line in each interval, and how much gas that could take."""

from dataclasses import dataclass, replace

import polars as pl

from dictamen.plant.feeds import Consumer, Feed, Pipe, outside
from dictamen.plant.grid import HOUR, Calendar, Grid, overlay
from dictamen.plant.policy import Policy

# Why a device does not count. Of several, the last stands.
FAULTS = ("no_record", "flow_range", "temperature", "no_flame", "off")
# A state is 0 at work, then each fault for the record before it, then each fault itself.
STATES = (None, *FAULTS, *FAULTS, "out_of_service")
FIRST_FAULT = len(FAULTS) + 1
OUT_OF_SERVICE = len(STATES) - 1

_VALUE = pl.col("value")


def state_of(fault: str) -> int:
    return FIRST_FAULT + FAULTS.index(fault)


@dataclass(frozen=True, eq=False)
class Running:
    """A line's `state` in each interval, and the limits on the flow that earns.

    No more than the share `most` of it does, nor more than `room` Nm3/h of a shared line's.
    """

    state: pl.Series
    most: pl.Series | None = None
    room: pl.Series | None = None


def running_on(pipe: Pipe, grid: Grid, calendar: Calendar, policy: Policy) -> Running:
    if not pipe.consumers:
        return Running(pl.zeros(len(grid), pl.UInt8, eager=True))
    each = [_device(pipe, consumer, grid, calendar, policy) for consumer in pipe.consumers]
    if len(each) == 1:
        return each[0]
    states = [pl.lit(own.state) for own in each]
    serving = [pl.when(state < OUT_OF_SERVICE).then(state) for state in states]
    worst = pl.max_horizontal(serving).fill_null(OUT_OF_SERVICE)
    shares = [
        (state == 0) * (1.0 if own.most is None else pl.lit(own.most))
        for state, own in zip(states, each, strict=True)
    ]
    timed = any(own.most is not None for own in each)
    capacities = [consumer.capacity_nm3_per_h for consumer in pipe.consumers]
    if None in capacities:
        most = (
            pl.min_horizontal(own.most for own in each if own.most is not None) if timed else None
        )
        return Running(_series(worst), None if most is None else _series(most))
    state = pl.when(pl.min_horizontal(states) == 0).then(0).otherwise(worst).cast(pl.UInt8)
    room = pl.sum_horizontal(s * (c or 0.0) for s, c in zip(shares, capacities, strict=True))
    most = pl.sum_horizontal(shares).clip(upper_bound=1.0)
    return Running(_series(state), _series(most) if timed else None, _series(room))


def _series(expression: pl.Expr) -> pl.Series:
    return pl.select(expression).to_series()


def _device(
    pipe: Pipe, consumer: Consumer, grid: Grid, calendar: Calendar, policy: Policy
) -> Running:
    rule, unrecorded = policy.operation(consumer.kind), state_of("no_record")
    service = consumer.service
    if service is None:
        return Running(pl.repeat(OUT_OF_SERVICE, len(grid), dtype=pl.UInt8, eager=True))
    alone = len(pipe.consumers) == 1
    if alone and rule.only_shared:
        consumer = replace(consumer, signs=())
    blind = consumer.signs is None and rule.unwatched == "earns_nothing"
    states = [pl.repeat(unrecorded if blind else 0, len(grid), dtype=pl.UInt8)]
    most, flow = None, grid.take(grid.flow["value"])
    for feed in consumer.signs or ():
        if feed.signal.quantity == "hours_run":
            share = _share_run(feed.readings(calendar), grid, flow)
            most = share if most is None else _series(pl.min_horizontal(most, share))
            stopped = pl.when(share == 0).then(state_of("off")).otherwise(0)
            states.append(pl.when(share.is_null()).then(unrecorded).otherwise(stopped))
            continue
        records = _records(feed, consumer, calendar, policy)
        if policy.reading_before:
            records = _with_record_before(records, calendar.between(service)[1])
        worst, throughout = grid.lay(records, "max", whole=True), pl.lit(unrecorded, pl.UInt8)
        if worst.has_nulls():
            # What little was recorded of an interval may still show a stop.
            throughout = pl.max_horizontal(throughout, grid.lay(records, "max"))
        states.append(pl.lit(worst).fill_null(throughout))
    if rule.within_specification and (ends := consumer.flow_nm3_per_h):
        # Of a shared line's flow, all that is known is that no device had more.
        beyond = outside(pl.lit(flow), ends if alone else (ends[0], float("inf")))
        states.append(pl.when(beyond).then(state_of("flow_range")).otherwise(0))
    state = pl.max_horizontal(state.cast(pl.UInt8) for state in states)
    serving = [service[0] <= day <= service[1] for day in calendar.days]
    if not all(serving):
        days = calendar.day_of(grid.start).to_frame()
        in_service = days.select(calendar.of_day(serving, pl.Boolean)).to_series()
        state = pl.when(in_service).then(state).otherwise(OUT_OF_SERVICE).cast(pl.UInt8)
    return Running(_series(state), None if most is None else most.fill_null(1.0))


def _records(feed: Feed, consumer: Consumer, calendar: Calendar, policy: Policy) -> pl.DataFrame:
    """The state that each reading of a sign shows; null where it is missing."""
    quantity, fault, specified = feed.signal.quantity, "off", consumer.temperature_c
    if quantity == "power":
        stopped = _VALUE <= 0
    elif quantity != "flare_temperature":
        stopped, fault = ~_VALUE, "no_flame" if quantity == "flame" else "off"
    elif specified and policy.operation(consumer.kind).within_specification:
        stopped, fault = outside(_VALUE, specified), "temperature"
    elif (hot := policy.operation(consumer.kind).hot_above_c) is not None:
        stopped, fault = hot >= _VALUE, "temperature"
    else:
        stopped = (specified[0] if specified else policy.operating_c or 0.0) > _VALUE
    state = (stopped.cast(pl.UInt8) * state_of(fault)).cast(pl.UInt8)
    return feed.readings(calendar).select("start", "end", value=state)


def _with_record_before(records: pl.DataFrame, until: int) -> pl.DataFrame:
    """A stop may have come at any time since the record before it, so that one earns nothing."""
    touching = pl.col("start").shift(-1) == pl.col("end")
    following = pl.when(touching).then(_VALUE.shift(-1)).fill_null(state_of("no_record"))
    before = (_VALUE == 0) & (following > 0) & (pl.col("end") < until)
    state = pl.when(before).then(following - len(FAULTS)).otherwise(_VALUE)
    return records.with_columns(value=state.cast(pl.UInt8))


def _share_run(hours_run: pl.DataFrame, grid: Grid, flow: pl.Series) -> pl.Series:
    """The share of each interval that counts as run; null where there is no record.

    Where gas flowed for longer than a record says the device ran, the excess is taken from the
    intervals with the highest flow. An interval that spans records takes their mean share.
    """
    start, end, record = pl.col("start"), pl.col("end"), pl.col("record")
    records = hours_run.drop_nulls("value").select("start", "end", "value")
    shares = records.with_columns(value=(_VALUE * HOUR / (end - start)).clip(0.0, 1.0))
    numbered = records.with_columns(value=pl.int_range(pl.len(), dtype=pl.UInt32))
    first, last = (overlay(grid.start, grid.end, numbered, how)["value"] for how in ("min", "max"))
    rows = pl.DataFrame(
        {
            "record": first.set((first != last).fill_null(True), None),
            "mean": grid.lay(shares, whole=True),
            "flow": flow,
            "hours": (grid.end - grid.start) / HOUR,
        }
    ).with_row_index()
    # A record that reaches beyond these intervals gives them only their part of its hours.
    hours, flowing = pl.col("hours"), pl.col("flow").fill_null(1) > 0
    excess = (hours * flowing).sum().over(record) - (pl.col("mean") * hours).sum().over(record)
    ranked = (
        rows.filter(record.is_not_null(), pl.col("mean").is_between(0, 1, "none"))
        .with_columns(excess=excess)
        .sort("record", "flow", "index", descending=[False, True, False], nulls_last=False)
    )
    before = (hours * flowing).cum_sum().over(record) - hours
    lost = pl.when(flowing).then(((pl.col("excess") - before) / hours).clip(0, 1)).otherwise(0)
    kept = ranked.select((1 - lost).round(9)).to_series()
    return rows["mean"].clone().scatter(ranked["index"], kept) if ranked.height else rows["mean"]
