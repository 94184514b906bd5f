"""The flow and methane of a line's intervals, as logged and corrected, before gaps are filled."""

from dataclasses import dataclass
from functools import cached_property

import polars as pl

from dictamen.plant.feeds import Pipe
from dictamen.plant.gaps import Lack
from dictamen.plant.grid import HOUR, Calendar, Grid, same_spans, within
from dictamen.plant.instruments import Correction, by_day
from dictamen.plant.policy import Policy
from dictamen.plant.sampling import METHODS, Sampled, Sorted, sampled_stretches, sort_readings
from dictamen.signals.clocks import as_datetime

METHOD = pl.Enum(METHODS)
_CONDITIONS = ("gas_pressure", "gas_temperature")
_FLOW, _METHANE = pl.col("logged_flow"), pl.col("logged_methane")


@dataclass(frozen=True, eq=False)
class Gas:
    """Makes the rows of any part of a grid when asked, so that ten years need not be held whole."""

    pipe: Pipe
    grid: Grid
    calendar: Calendar
    policy: Policy

    @cached_property
    def readings(self) -> Sorted:
        found = sort_readings(self.pipe, self.calendar, self.policy.sampling)
        lasts = self.policy.methane_lasts(consumer.kind for consumer in self.pipe.consumers)
        if found.continuous is None or lasts is None:
            return found
        # Readings typed in while the analyser was away speak for their own rows alone.
        own, flow_step = found.continuous, max(self.pipe.flow.signal.step, 1)
        apart = pl.col("step") > max(lasts, flow_step)
        if own.select(apart.any()).item():
            brief = pl.min_horizontal("end", pl.col("start") + flow_step)
            own = own.with_columns(end=pl.when(apart).then(brief).otherwise("end"))
        if not self.policy.bands:
            return Sorted(own)
        # Nor do they cut its outage into gaps short enough to fill.
        read, start = own.drop_nulls("value"), pl.col("start")
        alone = pl.min_horizontal(start.diff(), -start.diff(-1)) > 2 * max(lasts, flow_step)
        lone = read.filter(apart | alone)
        return Sorted(own, lone if lone.height else None)

    @cached_property
    def corrections(self) -> list[Correction]:
        pipe = self.pipe
        of_methane = pipe.methane.corrections if pipe.methane else ()
        every = (*pipe.flow.corrections, *pipe.conditions, *of_methane, *pipe.hand.corrections)
        return list(dict.fromkeys(every))

    @cached_property
    def _in_step(self) -> bool:
        """Whether flow and methane come in the same rows, as they mostly do."""
        continuous = self.readings.continuous
        return continuous is not None and same_spans(continuous, self.grid.flow)

    @cached_property
    def _kept_flow(self) -> pl.Series:
        flow = self.grid.flow
        return ~self.pipe.flow.touches(flow["start"], flow["end"], self.calendar)

    def _continuous(self, grid: Grid) -> pl.DataFrame:
        """The analyser's methane as `logged`, what is `kept`, and whether any is `excluded`."""
        readings, feed = self.readings.continuous, self.pipe.methane
        if readings is None or feed is None:
            logged = pl.repeat(None, len(grid), dtype=pl.Float64, eager=True)
        else:
            logged = grid.take(readings["value"]) if self._in_step else grid.lay(readings)
        found = pl.DataFrame({"logged": logged, "kept": logged})
        barred = feed.touches(grid.start, grid.end, self.calendar) if feed else None
        if readings is None or feed is None or barred is None or not barred.any():
            return found.with_columns(excluded=False)
        rest = grid.lay(feed.kept(self.calendar, within(readings, *grid.ends)))
        lower = pl.when(rest.is_not_null()).then(pl.min_horizontal(rest, logged))
        return found.with_columns(
            kept=pl.when(barred).then(lower).otherwise(logged), excluded=barred
        )

    @cached_property
    def _no_methane(self) -> pl.Series:
        missing = pl.concat(self._continuous(g)["kept"].is_null() for g in self.grid.parts())
        if (lone := self.readings.lone) is not None:
            missing = missing | self.grid.lay(lone).is_not_null()
        return missing.rechunk()

    @cached_property
    def sampled(self) -> Sampled | None:
        samples, policy = self.readings.samples, self.policy.sampling
        if samples is None or policy is None:
            return None
        found = sampled_stretches(
            self.pipe, samples, self._no_methane, self.grid, self.calendar, policy
        )
        return found if found.stretch.any() else None

    def lacks(self, rows: pl.DataFrame) -> dict[str, Lack]:
        """The gaps in the grid's `rows`. One passes the period only as far as its log does."""
        grid, continuous = self.grid, self.readings.continuous
        fresh = grid.source.ne_missing(grid.source.shift())
        fresh_methane = fresh | grid.source.is_null()
        slower = continuous is not None and (continuous["step"] > self.pipe.flow.signal.step).any()
        if continuous is not None and slower and not self._in_step:
            reading = grid.lay(continuous.with_columns(value=pl.col("start")), "max")
            fresh_methane = reading.ne_missing(reading.shift())
        if self.sampled:
            fresh_methane = fresh_methane & ~self.sampled.stretch
        plain = self.sampled is None and self.readings.lone is None
        no_methane = rows["methane"].is_null() if plain else self._no_methane
        logged, methane = self._known(grid.flow), self.pipe.methane
        together = methane is not None and methane.signal.pointer == self.pipe.flow.signal.pointer
        analysed = self._known(continuous) | (logged & together)
        return {
            "flow": Lack(rows["flow"].is_null() & logged, fresh),
            "methane": Lack(no_methane & analysed, fresh_methane),
        }

    def _known(self, readings: pl.DataFrame | None) -> pl.Series:
        first, last = self.calendar.between(self.calendar.period)
        if readings is not None and readings.height:
            first, last = min(first, readings["start"][0]), max(last, readings["end"][-1])
        return self.grid.between(first, last)

    @cached_property
    def steps(self) -> dict[str, pl.Expr]:
        """For each quantity with corrections, the number of the one that a row takes, or null."""
        pipe, calendar, numbers = self.pipe, self.calendar, self._numbers
        own = {
            "flow": pipe.flow.corrections,
            "methane": pipe.methane.corrections if pipe.methane else (),
        }
        own |= {q: tuple(c for c in pipe.conditions if c.quantity == q) for q in _CONDITIONS}
        steps = {
            quantity: calendar.of_day(
                [numbers[c] for c in by_day(own[quantity], calendar.days)], pl.UInt32
            )
            for quantity in ("flow", *_CONDITIONS, "methane")
            if own[quantity]
        }
        if self.sampled and (pipe.hand.corrections or "methane" in steps):
            by_hand = [numbers[day.correction if day else None] for day in self.sampled.days]
            steps["methane"] = (
                pl.when(pl.col("sampled").is_null())
                .then(steps.get("methane"))
                .otherwise(calendar.of_day(by_hand, pl.UInt32))
            )
        return steps

    @cached_property
    def _numbers(self) -> dict[Correction | None, int | None]:
        return {None: None, **{c: number for number, c in enumerate(self.corrections)}}

    def factor(self, number: pl.Expr) -> pl.Expr:
        """What a numbered correction does to the gas. Warmer gas is less gas."""
        factors = {
            index: 1 / c.factor if c.quantity == "gas_temperature" else c.factor
            for index, c in enumerate(self.corrections)
        }
        return number.replace_strict(factors, default=1.0, return_dtype=pl.Float64)

    def values(self, first: int, stop: int) -> pl.DataFrame:
        """The readings of some intervals, with no more of their time and place than they need."""
        grid = self.grid.part(first, stop)
        flow, methane = grid.take(grid.flow["value"]), self._continuous(grid)
        rows = pl.DataFrame({"logged_flow": flow, "flow": flow}).with_columns(
            logged_methane=methane["logged"],
            methane=methane["kept"],
            sampled=pl.lit(None, METHOD),
            excluded=methane["excluded"],
        )
        if self.pipe.flow.excluded:
            barred = ~grid.take(self._kept_flow).fill_null(True)
            rows = rows.with_columns(
                flow=flow.set(barred, None), excluded=methane["excluded"] | barred
            )
        if self.pipe.moisture:
            rows = self._placed(rows, grid)
        elif self.corrections or self.sampled:
            rows = rows.with_columns(self.calendar.day_of(grid.start))
        return self._corrected(self._with_samples(rows, first, stop))

    def rows(self, first: int, stop: int) -> pl.DataFrame:
        rows = self.values(first, stop)
        return rows if "hours" in rows.columns else self._placed(rows, self.grid.part(first, stop))

    def _placed(self, rows: pl.DataFrame, grid: Grid) -> pl.DataFrame:
        clock, lengths = self.calendar.clock, grid.end - grid.start
        regular = lengths.min() == lengths.max() and len(grid)
        rows = rows.with_columns(
            day=rows["day"] if "day" in rows.columns else self.calendar.day_of(grid.start),
            instant=as_datetime(pl.lit(grid.start)),
            hours=pl.lit(lengths[0] / HOUR) if regular else lengths / HOUR,
            file=grid.take(grid.flow["file"]),
            line=grid.take(grid.flow["line"]),
        )
        start = as_datetime(clock.site(pl.lit(grid.start))) if clock.zone else pl.col("instant")
        return rows.with_columns(start=start)

    def _with_samples(self, rows: pl.DataFrame, first: int, stop: int) -> pl.DataFrame:
        if not self.sampled:
            return rows
        days, of_day = self.sampled.days, self.calendar.of_day
        value = of_day([day.methane if day else None for day in days], pl.Float64)
        method = of_day([day.method if day else None for day in days], METHOD)
        taken = pl.lit(self.sampled.stretch[first:stop]) & value.is_not_null()
        return rows.with_columns(
            logged_methane=pl.when(taken).then(value).otherwise(_METHANE),
            methane=pl.when(taken).then(value).otherwise("methane"),
            sampled=pl.when(taken).then(method),
        )

    def _corrected(self, rows: pl.DataFrame) -> pl.DataFrame:
        factors: dict[str, pl.Expr] = {}
        for quantity, number in self.steps.items():
            name = "methane" if quantity == "methane" else "flow"
            factors[name] = factors.get(name, pl.lit(1.0)) * self.factor(number)
        rows = rows.with_columns(
            flow_factor=factors.get("flow", 1.0),
            methane_factor=factors.get("methane", 1.0),
            moisture_factor=self.pipe.moisture(rows) if self.pipe.moisture else 1.0,
        )
        corrected = [pl.col(name) * pl.col(f"{name}_factor") for name in factors]
        rows = rows.with_columns(corrected)
        if self.pipe.moisture:
            rows = rows.with_columns(pl.col("flow") * pl.col("moisture_factor"))
        return rows
