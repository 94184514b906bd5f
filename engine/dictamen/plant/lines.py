"""One table for each line: the gas and methane of every interval, and how much of it earns."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise
from typing import Self, TypeVar

import polars as pl

from dictamen.exhibits import Place
from dictamen.plant import ledger
from dictamen.plant.causes import GAPS, downtime
from dictamen.plant.feeds import Feed, Pipe
from dictamen.plant.gaps import REFUSALS, no_fills, settle_gaps, with_values
from dictamen.plant.gas import Gas
from dictamen.plant.grid import HOUR, ROWS_AT_A_TIME, Calendar, Grid, How, grid_of, overlay, within
from dictamen.plant.instruments import Correction, Days
from dictamen.plant.operation import OUT_OF_SERVICE, Running, running_on
from dictamen.plant.policy import Policy
from dictamen.plant.sampling import Sampled
from dictamen.plant.sums import Sums, sums_of
from dictamen.signals.account import places
from dictamen.signals.cores import side_by_side

T = TypeVar("T")
# A part's daily sums, and its changes.
_Entry = tuple[pl.DataFrame, list[pl.DataFrame]]

_PARTS_KEPT = 2
_FILLED = pl.Enum(["flow", "methane"])
_FLOW, _CAUSE = pl.col("flow"), pl.col("cause")


def judge(pipe: Pipe, period: Days, policy: Policy) -> "Judged":
    calendar = Calendar(period, pipe.flow.signal.clock, policy.reach_days)
    grid = _grid(pipe, calendar, policy)
    running = running_on(pipe, grid, calendar, policy)
    as_logged = None
    if pipe.excluded and pipe.consumers:
        plain, same = pipe.as_logged(), not any(feed.excluded for feed in pipe.signs)
        ran = running if same else running_on(plain, grid, calendar, policy)
        as_logged = _settled(Gas(plain, grid, calendar, policy), ran, None)
    return _settled(Gas(pipe, grid, calendar, policy), running, as_logged)


def _grid(pipe: Pipe, calendar: Calendar, policy: Policy) -> Grid:
    """The period, and as much around it as was logged and can bear on it."""
    first, last = calendar.between(calendar.period)
    for feed in (pipe.flow, pipe.methane):
        if feed and (frame := feed.signal.frame).height:
            first, last = min(first, frame["start"][0]), max(last, frame["end"][-1])
    cuts = calendar.midnights
    first, last = max(first, cuts[0]), min(last, cuts[-1])
    if policy.whole_hours:
        cuts = pl.int_range(cuts[0], cuts[-1], HOUR, eager=True)
    return grid_of(pipe.flow.signal.frame, pipe.flow.signal.step, first, last, cuts)


def _settled(gas: Gas, running: Running, as_logged: "Judged | None") -> "Judged":
    pipe, grid, policy = gas.pipe, gas.grid, gas.policy
    flow, methane, ceiling = _FLOW, pl.col("methane"), _capacity(pipe)
    if not policy.bands:
        # With no gap to fill, it is enough to know which readings there are.
        flow, methane = flow.cast(pl.Boolean), methane.cast(pl.Boolean)
    elif ceiling:
        # A spike is cut to the capacity, and must not lift the gaps beside it either.
        flow = flow * _within_capacity(pipe, ceiling)
    parts = side_by_side(lambda part: gas.values(*part).select(flow, methane), grid.stretches())
    rows = pl.concat(parts)
    causes, fills = downtime(gas, rows, running.state), no_fills()
    if policy.bands:
        causes, fills = settle_gaps(rows.with_columns(causes), grid, gas.lacks(rows), policy)
    if gas.sampled:
        unsampled = gas.sampled.stretch & rows["methane"].is_null() & causes.is_in(REFUSALS)
        causes = causes.clone().scatter(unsampled.arg_true(), "no_sample")
    return Judged(gas, running, causes, fills, as_logged)


def _capacity(pipe: Pipe) -> float | None:
    capacities = [consumer.capacity_nm3_per_h for consumer in pipe.consumers]
    return None if None in capacities else sum(c or 0.0 for c in capacities) or None


def _within_capacity(pipe: Pipe, capacity: float) -> pl.Expr:
    """The share of the flow that is left once an excess beyond meter error is cut."""
    beyond = capacity * (1 + pipe.capacity_allowance) < _FLOW
    return pl.when(beyond).then(capacity / _FLOW).otherwise(1.0)


def _compared_flow(pipe: Pipe) -> pl.Expr:
    """An exclusion takes gas from a header, but not from a line: it must not close a shortfall."""
    if not pipe.consumers:
        return _FLOW
    flow = pl.col("logged_flow") * pl.col("flow_factor") * pl.col("moisture_factor")
    if capacity := _capacity(pipe):
        return (
            pl.when(flow > capacity * (1 + pipe.capacity_allowance)).then(capacity).otherwise(flow)
        )
    return flow


@dataclass(frozen=True, eq=False)
class Judged:
    """A line once judged. It keeps the verdicts, and makes the rows of its table when asked.

    `as_logged` is the same line with no reading excluded. No interval earns more than there.
    """

    gas: Gas
    running: Running
    causes: pl.Series
    fills: pl.DataFrame
    as_logged: "Judged | None" = None
    one_sided: bool = False
    _kept: dict[range, pl.DataFrame] = field(default_factory=dict, init=False, repr=False)
    _entries: dict[range, _Entry] = field(default_factory=dict, init=False, repr=False)

    @property
    def corrections(self) -> list[Correction]:
        """Those that the causes `drift` and `late` name by number."""
        return self.gas.corrections

    @property
    def sampled(self) -> Sampled | None:
        return self.gas.sampled

    @property
    def takes_limits(self) -> bool:
        """Whether a confidence limit fills any gap."""
        return bool(self.fills["confidence"].is_not_null().any())

    @property
    def gaps_filled(self) -> int:
        """How many runs of intervals in the period were filled in."""
        fills, name = self.fills_of(range(self.gas.calendar.count)), pl.col("filled")
        begins = (pl.col("position").diff() > 1) | (name != name.shift())
        return int(fills.select(begins.fill_null(True).sum()).item())

    def with_one_sided_limits(self) -> Self:
        as_logged = self.as_logged and self.as_logged.with_one_sided_limits()
        return replace(self, one_sided=True, as_logged=as_logged)

    @cached_property
    def unexcluded(self) -> Self:
        """With its other signals as logged, so that an exclusion can be kept from adding credit."""
        pipe = self.gas.pipe
        if not any(feed.excluded for feed in pipe.others.values()):
            return self
        others = {key: replace(feed, excluded=()) for key, feed in pipe.others.items()}
        return replace(self, gas=replace(self.gas, pipe=replace(pipe, others=others)))

    @cached_property
    def parts(self) -> list[range]:
        """Runs of days that cut the period into tables of a handy size."""
        count = self.gas.calendar.count
        size = max(ROWS_AT_A_TIME * count // max(len(self.gas.grid), 1), 1)
        return [range(*ends) for ends in pairwise([*range(0, count, size), count])]

    def tables(self) -> Iterator[tuple[range, pl.DataFrame]]:
        """Each of `parts` with a row for each interval. `docs/plant.md` lists the columns."""
        return ((days, self._table(days)) for days in self.parts)

    def each(self, work: Callable[[range, pl.DataFrame], T]) -> list[T]:
        """`work` on each of the `tables`, two at a time."""
        return side_by_side(lambda days: work(days, self._table(days)), self.parts)

    def _table(self, days: range) -> pl.DataFrame:
        """It is entered in the ledger at once, so that its rows need not be made twice."""
        if (rows := self._kept.get(days)) is None:
            rows = self.rows(days)
        if len(self.parts) <= _PARTS_KEPT:
            self._kept[days] = rows
        if days not in self._entries:
            changes = list(ledger.changes(rows, self.fills_of(days), self.gas, self._usual))
            self._entries[days] = ledger.daily_sums(rows, _compared_flow(self.gas.pipe)), changes
        return rows

    def _positions(self, days: range | None) -> tuple[int, int]:
        calendar, grid = self.gas.calendar, self.gas.grid
        first, stop = (0, calendar.count) if days is None else (days.start, days.stop)
        return grid.position(calendar.midnight(first)), grid.position(calendar.midnight(stop))

    @cached_property
    def _values(self) -> pl.DataFrame:
        return with_values(self.fills, one_sided=self.one_sided)

    def fills_of(self, days: range) -> pl.DataFrame:
        """The `value` filled in at each `position` of these days' rows, and how it was found."""
        first, stop = self._positions(days)
        at = pl.col("position")
        return self._values.filter(at.is_between(first, stop, "left")).with_columns(at - first)

    def rows(self, days: range) -> pl.DataFrame:
        """The rows of the table for some days, numbered from the period's first."""
        first, stop = self._positions(days)
        rows = self._filled(days)
        if self.as_logged and self._near_an_exclusion(days):
            plain = self.as_logged._filled(days)
            lower = (
                pl.when(pl.col(name) > plain[name]).then(plain[name]).otherwise(name).alias(name)
                for name in ("flow", "methane")
            )
            rows = rows.with_columns(*lower, _CAUSE.fill_null(plain["cause"]))
        blamed = pl.col("excluded") & _CAUSE.is_in(GAPS)
        grid = self.gas.grid.part(first, stop)
        for feed in (feed for feed in self.gas.pipe.signs if feed.excluded):
            barred = feed.touches(grid.start, grid.end, self.gas.calendar)
            blamed |= pl.lit(barred) & (_CAUSE == "no_record")
        excluded = pl.lit("excluded", self.causes.dtype)
        rows = rows.with_columns(cause=pl.when(blamed).then(excluded).otherwise(_CAUSE))
        return self._with_share(rows, first, stop)

    def _near_an_exclusion(self, days: range) -> bool:
        """Whether these days could be any different with nothing excluded."""
        calendar, reach = self.gas.calendar, self.gas.policy.reach_days + 1
        first, last = calendar.date(days.start - reach), calendar.date(days.stop + reach)
        near = (
            start.date() <= last and first <= end.date() for start, end in self.gas.pipe.excluded
        )
        return self.gas.readings.samples is not None or any(near)

    def _filled(self, days: range) -> pl.DataFrame:
        first, stop = self._positions(days)
        rows = self.gas.rows(first, stop)
        filled = pl.Series("filled", dtype=_FILLED).clear(rows.height)
        for (name,), own in self.fills_of(days).group_by("filled"):
            rows = rows.with_columns(rows[name].clone().scatter(own["position"], own["value"]))
            filled = filled.scatter(own["position"], name)
        return rows.with_columns(filled, self.causes[first:stop])

    def _with_share(self, rows: pl.DataFrame, first: int, stop: int) -> pl.DataFrame:
        pipe, timed = self.gas.pipe, self.running.most(first, stop)
        share = timed
        if self.running.capacities:
            room = self.running.room(first, stop)
            share = pl.min_horizontal(timed, (room / _FLOW).fill_nan(1.0))
        elif capacity := _capacity(pipe):
            share = timed * _within_capacity(pipe, capacity)
        earns = _CAUSE.is_null()
        return rows.with_columns(
            share=pl.when(earns).then(share).otherwise(0.0),
            over_capacity=earns & (share < timed),
        )

    def feed(self, quantity: str, device: str | None = None) -> Feed | None:
        """That of a device on the line, or else the line's own."""
        others, consumers = self.gas.pipe.others, self.gas.pipe.consumers
        device = device or (consumers[0].id if len(consumers) == 1 else None)
        return others.get((device, quantity)) or others.get((None, quantity))

    def readings(self, quantity: str, device: str | None = None) -> pl.DataFrame | None:
        """Another signal's own rows, corrected and without what is excluded."""
        feed = self.feed(quantity, device)
        return feed.readings(self.gas.calendar) if feed else None

    def sums(self, quantity: str, device: str | None, days: Days) -> Sums | None:
        """Of another signal's readings on some days; None where it is not logged."""
        if (readings := self.readings(quantity, device)) is None:
            return None
        first, last = self.gas.calendar.between(days)
        return sums_of(readings, first, last, of_hours_run=quantity == "hours_run")

    def peak(self, quantity: str, limit: float | None) -> tuple[float | None, tuple[Place, ...]]:
        """The period's highest reading of another signal, and the rows that go past `limit`."""
        calendar = self.gas.calendar
        feeds = (feed for (_, name), feed in self.gas.pipe.others.items() if name == quantity)
        own = {feed.signal: feed for feed in feeds}.values()
        frames = [within(feed.kept(calendar), *calendar.between(calendar.period)) for feed in own]
        highest = (frame.select(pl.max("value")).item() for frame in frames)
        peak = max((value for value in highest if value is not None), default=None)
        if peak is None or limit is None or peak < limit:
            return peak, ()
        past = pl.col("value") > limit if peak > limit else pl.col("value") == limit
        return peak, tuple(place for frame in frames for place in places(frame.filter(past)))

    def idle_as_logged(self, days: range) -> pl.Expr:
        """Whether the logs, with nothing excluded, show no device at work in these days' rows."""
        first, stop = self._positions(days)
        state = (self.as_logged or self).running.state
        return pl.lit(state[first:stop].is_between(1, OUT_OF_SERVICE, "left"))

    def column(
        self,
        quantity: str,
        how: How = "mean",
        device: str | None = None,
        days: range | None = None,
    ) -> pl.Series:
        """Another signal on the intervals of the table, or of some days; null where not logged.

        A flag is true only where it is so throughout.
        """
        grid = self.gas.grid.part(*self._positions(days))
        feed = self.feed(quantity, device)
        if feed is None:
            kind = pl.Boolean if quantity in ("running", "flame") else pl.Float64
            return pl.Series(quantity, dtype=kind).clear(len(grid))
        readings = feed.readings(self.gas.calendar, grid.ends)
        flag = readings["value"].dtype == pl.Boolean
        found = grid.lay(readings, "min" if flag else how, whole=flag or how != "mean")
        return found.alias(quantity)

    def volumes_at_worst(self, quantity: str, device: str | None = None) -> list[float] | None:
        """Each day's Nm3 of another flow, at its highest rate where unread; None if never read."""
        calendar, readings = self.gas.calendar, self.readings(quantity, device)
        if readings is None:
            return None
        highest = within(readings, *calendar.between(calendar.period))["value"].max()
        if not isinstance(highest, float):
            return None
        edges = calendar.midnights.slice(calendar.margin, calendar.count + 1)
        read = overlay(edges.head(-1), edges.tail(-1), readings, "mean")
        unread = edges.diff().tail(-1) - read["covered"]
        return ((read["value"].fill_null(0) * read["covered"] + unread * highest) / HOUR).to_list()

    @cached_property
    def _usual(self) -> tuple[float, float]:
        return ledger.usual_readings(self.gas)

    @cached_property
    def _ledger(self) -> tuple[pl.DataFrame, pl.DataFrame]:
        if len(self._entries) < len(self.parts):
            self.each(lambda *_: None)
        sums, changes = zip(*(self._entries[days] for days in self.parts), strict=True)
        return pl.concat(sums), ledger.in_order([piece for part in changes for piece in part])

    @property
    def days(self) -> pl.DataFrame:
        """The sums of each day of the period."""
        return self._ledger[0]

    @cached_property
    def days_as_logged(self) -> pl.DataFrame:
        """The same, had nothing been excluded."""
        plain, flow = self.as_logged, _compared_flow(self.gas.pipe)
        return pl.concat(
            ledger.daily_sums(plain.rows(part), flow)
            if plain and self._near_an_exclusion(part)
            else self.days[part.start : part.stop]
            for part in self.parts
        )

    @property
    def changes(self) -> pl.DataFrame:
        """Each named change to the metered methane, cut by day."""
        return self._ledger[1]
