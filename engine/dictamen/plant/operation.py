"""What was running on a line in each interval, and how much gas that could take."""

from dataclasses import dataclass, replace
from functools import partial

import polars as pl

from dictamen.plant.feeds import Consumer, Feed, Pipe, outside
from dictamen.plant.grid import HOUR, Calendar, Grid, overlay, within
from dictamen.plant.instruments import ALWAYS
from dictamen.plant.policy import Policy
from dictamen.signals.cores import side_by_side
from dictamen.signals.spans import REACH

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
class _Device:
    """Its `state` in each interval and, by its hours run, the `most` of it that counts."""

    state: pl.Series
    most: pl.Series | None = None

    def share(self, first: int, stop: int) -> pl.Expr:
        timed = 1.0 if self.most is None else pl.lit(self.most[first:stop])
        return pl.lit(self.state[first:stop] == 0) * timed


@dataclass(frozen=True, eq=False)
class Running:
    """A line's `state` in each interval. A shared one has its devices' `capacities`, if all do."""

    state: pl.Series
    devices: tuple[_Device, ...] = ()
    capacities: tuple[float, ...] = ()

    def most(self, first: int, stop: int) -> pl.Expr:
        """The share of the flow that the hours run allow."""
        timed = [own.most[first:stop] for own in self.devices if own.most is not None]
        if not timed:
            return pl.lit(1.0)
        if not self.capacities:
            return pl.min_horizontal(map(pl.lit, timed))
        return pl.sum_horizontal(own.share(first, stop) for own in self.devices).clip(0.0, 1.0)

    def room(self, first: int, stop: int) -> pl.Expr:
        """The Nm3/h that the devices at work can take."""
        each = zip(self.devices, self.capacities, strict=True)
        return pl.sum_horizontal(own.share(first, stop) * capacity for own, capacity in each)


def running_on(pipe: Pipe, grid: Grid, calendar: Calendar, policy: Policy) -> Running:
    if not pipe.consumers:
        return Running(pl.zeros(len(grid), pl.UInt8, eager=True))
    each = tuple(_device(pipe, consumer, grid, calendar, policy) for consumer in pipe.consumers)
    if len(each) == 1:
        return Running(each[0].state, each)
    states = [pl.lit(own.state) for own in each]
    serving = [pl.when(state < OUT_OF_SERVICE).then(state) for state in states]
    worst = pl.max_horizontal(serving).fill_null(OUT_OF_SERVICE)
    capacities = tuple(filter(None, (consumer.capacity_nm3_per_h for consumer in pipe.consumers)))
    if len(capacities) < len(each):
        return Running(_series(worst), each)
    state = pl.when(pl.min_horizontal(states) == 0).then(0).otherwise(worst).cast(pl.UInt8)
    return Running(_series(state), each, capacities)


def _series(expression: pl.Expr) -> pl.Series:
    return pl.select(expression).to_series()


def _device(
    pipe: Pipe, consumer: Consumer, grid: Grid, calendar: Calendar, policy: Policy
) -> _Device:
    rule, unrecorded = policy.operation(consumer.kind), state_of("no_record")
    service = consumer.service
    if service is None:
        return _Device(pl.repeat(OUT_OF_SERVICE, len(grid), dtype=pl.UInt8, eager=True))
    alone = len(pipe.consumers) == 1
    if alone and rule.only_shared:
        consumer = replace(consumer, signs=())
    blind = consumer.signs is None and rule.unwatched == "earns_nothing"
    states, most = [pl.repeat(unrecorded if blind else 0, len(grid), dtype=pl.UInt8)], None
    for feed in consumer.signs or ():
        if feed.signal.quantity != "hours_run":
            shown = partial(_shown, feed, consumer, calendar=calendar, policy=policy)
            seen = pl.concat(side_by_side(shown, grid.parts()))
            if feed.signal.quantity in rule.all_hour:
                seen = _worst_of_hour(seen, grid, calendar)
            states.append(pl.lit(seen))
            continue
        share = _share_run(feed.readings(calendar), grid, grid.take(grid.flow["value"]))
        most = share if most is None else _series(pl.min_horizontal(most, share))
        stopped = pl.when(share == 0).then(state_of("off")).otherwise(0)
        states.append(pl.when(share.is_null()).then(unrecorded).otherwise(stopped))
    if rule.within_specification and (ends := consumer.flow_nm3_per_h):
        # Of a shared line's flow, all that is known is that no device had more.
        beyond = grid.flow.select(outside(_VALUE, ends if alone else (ends[0], float("inf"))))
        states.append(
            pl.when(grid.take(beyond.to_series())).then(state_of("flow_range")).otherwise(0)
        )
    state = pl.max_horizontal(state.cast(pl.UInt8) for state in states)
    if not (serving := grid.between(*calendar.around(service))).all():
        state = pl.when(serving).then(state).otherwise(OUT_OF_SERVICE).cast(pl.UInt8)
    return _Device(_series(state), None if most is None else most.fill_null(1.0))


def _shown(
    feed: Feed, consumer: Consumer, grid: Grid, calendar: Calendar, policy: Policy
) -> pl.Series:
    """The worst state that a sign shows in each interval, all of which it must cover."""
    first, last = grid.ends
    if policy.reading_before and (near := within(feed.signal.frame, first, last)).height:
        last = max(last, near["end"][-1] + 1)
    records = _records(feed, feed.readings(calendar, (first, last)), consumer, policy)
    if policy.reading_before:
        records = _with_record_before(records, calendar.between(consumer.service or ALWAYS)[1])
    worst, unrecorded = grid.lay(records, "max", whole=True), state_of("no_record")
    if not len(lacking := worst.is_null().arg_true()):
        return worst
    # What little was recorded of an interval may still show a stop.
    start, end = grid.start.gather(lacking), grid.end.gather(lacking)
    partly = overlay(start, end, records, "max")["value"].fill_null(0).clip(unrecorded)
    return worst.clone().scatter(lacking, partly)


def _worst_of_hour(state: pl.Series, grid: Grid, calendar: Calendar) -> pl.Series:
    """For each interval, the worst state of the clock hours in which it begins and ends."""
    midnight = calendar.midnights[0]
    hours = pl.concat([(moment - midnight) // HOUR for moment in (grid.start, grid.end - 1)])
    both = pl.DataFrame({"hour": hours, "value": pl.concat([state, state])})
    worst = both.select(_VALUE.max().over("hour")).to_series()
    return _series(pl.max_horizontal(pl.lit(worst[: len(state)]), pl.lit(worst[len(state) :])))


def _records(
    feed: Feed, readings: pl.DataFrame, consumer: Consumer, policy: Policy
) -> pl.DataFrame:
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
    return readings.select("start", "end", "step", value=state)


def _with_record_before(records: pl.DataFrame, until: int) -> pl.DataFrame:
    """A stop may have come at any time since the record before it, so that one earns nothing."""
    touching = pl.col("start").shift(-1) == pl.col("end")
    following = pl.when(touching).then(_VALUE.shift(-1)).fill_null(state_of("no_record"))
    before = (_VALUE == 0) & (following > 0) & (pl.col("end") < until)
    state = pl.when(before).then(following - len(FAULTS)).otherwise(_VALUE)
    # A state that was written on change held for all its time, so only its last hour is in doubt.
    doubted = pl.max_horizontal("step", HOUR)
    held = before & (pl.col("end") - pl.col("start") > REACH * doubted)
    judged = records.with_columns(held=held, value=state.cast(pl.UInt8))
    if not judged["held"].any():
        return judged.drop("held")
    cut = pl.col("end") - doubted
    earlier = judged.filter("held").with_columns(end=cut, value=pl.lit(0, pl.UInt8))
    judged = judged.with_columns(start=pl.when("held").then(cut).otherwise("start"))
    return pl.concat([judged, earlier]).drop("held").sort("start")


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
