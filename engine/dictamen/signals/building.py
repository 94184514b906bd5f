"""From a log's rows to a signal for each of its quantities."""

import datetime as dt
from dataclasses import dataclass, field, replace

import polars as pl

from dictamen.dossier.logs import VOLUME_UNITS, Log, Stamp
from dictamen.problems import InputError, Problem
from dictamen.signals import counters, units
from dictamen.signals.account import Account, Tally, places, tally
from dictamen.signals.clocks import DAY, HOUR, MINUTE, Clock, on_steady_clock
from dictamen.signals.conditions import at_normal_conditions
from dictamen.signals.signal import COLUMNS, FLAGS, FLOWS, WHY, Signal, agree, state
from dictamen.signals.spans import Spans, held_spans, repeats, spans_of
from dictamen.signals.steps import Steps, find_steps
from dictamen.signals.values import convert
from dictamen.tables.days import Days

_LONGEST_STEP = 31 * DAY
_ROWS_TO_DOUBT_A_STEP = 12
_OFF_THE_STEP = 0.6
# With this many readings alone among blanks, a column may have a slower step than its rows.
_LONE_READINGS = 3
_SHARE_AMONG_FILLERS = 0.9


def build_signals(
    rows: pl.DataFrame, log: Log, pointer: str, names: list[str], period: Days, account: Account
) -> dict[str, Signal]:
    """Uses up `rows`, and completes the `account` of them."""
    clock = Clock(log.timezone, period[0])
    rows = on_steady_clock(rows, clock, names, log.stamp == Stamp.END)
    if rows["second"].has_nulls():
        account.nonexistent = tally(rows.filter(pl.col("second").is_null()))
        rows = rows.drop_nulls("second")
    if not rows["second"].is_sorted():
        rows = rows.sort("second", "file", "line")
    for name in names:
        if WHY + name in rows.columns:
            rows = _without_fillers(rows, name)
    edges = clock.midnight(period[0]), clock.midnight(period[1] + dt.timedelta(days=1))
    builder = _Builder(rows, log, pointer, clock, edges, account, _wordy(rows, names))
    signals = {name: builder.signal(name) for name in names}
    builder.count_rows(signals)
    if builder.found and not builder.found.regular and len(builder.times) > _ROWS_TO_DOUBT_A_STEP:
        account.irregular = not log.step_minutes
    for name in FLOWS:
        if name in signals and signals[name].actual:
            conditions = [signals.get(key) for key in ("gas_temperature", "gas_pressure")]
            if conditions[0] and conditions[1]:
                signals[name] = at_normal_conditions(signals[name], conditions[0], conditions[1])
    return signals


def _without_fillers(rows: pl.DataFrame, name: str) -> pl.DataFrame:
    """Where nearly every reading stands alone among dashes or words, those are blank cells.

    They fill the rows between the readings of a slower quantity, or the rows of other series.
    """
    filler = rows[WHY + name].is_in(["unreadable", "at_rest"]).fill_null(False)
    read = rows[name].is_not_null() & ~filler
    count = int(read.sum())
    if count < _ROWS_TO_DOUBT_A_STEP or filler.sum() < _SHARE_AMONG_FILLERS * count:
        return rows
    time = pl.when(read).then("second")
    between = filler & rows.select(time.backward_fill() - time.forward_fill() <= HOUR).to_series()
    between = between.fill_null(False)
    if (read & between.shift(-1)).sum() < _SHARE_AMONG_FILLERS * (count - 1):
        return rows
    # The last reading of a stretch has its fillers too.
    spacing = rows["second"].filter(read).diff().median()
    between |= filler & rows.select(pl.col("second") - time.forward_fill() < spacing).to_series()
    kept = ~between.fill_null(False)
    return rows.with_columns(pl.when(kept).then(key).alias(key) for key in (name, WHY + name))


def _wordy(rows: pl.DataFrame, names: list[str]) -> pl.Series:
    """The times of rows with a dash for the flow, and a dash or a word for all else."""
    whys = {WHY + name: "at_rest" if name in FLOWS else "unreadable" for name in names}
    if "unreadable" not in whys.values() or not whys.keys() <= set(rows.columns):
        return rows["second"].clear()
    return rows.filter(pl.col(name) == why for name, why in whys.items())["second"]


def _between_readings(readings: pl.DataFrame, spans: Spans, wordy: pl.Series) -> pl.Series:
    """Words written off the step, as an event's are: they take no reading's place."""
    words = (pl.col("state") == "unreadable") | pl.col("second").is_in(wordy.implode())
    time = pl.when(pl.col("value").is_not_null() & ~words).then("second")
    near = pl.min_horizontal(
        pl.col("second") - time.forward_fill(), time.backward_fill() - pl.col("second")
    )
    off_step = words & (near < _OFF_THE_STEP * spans.frame["step"])
    return readings.select(off_step.fill_null(False)).to_series()


@dataclass
class _Builder:
    rows: pl.DataFrame
    log: Log
    pointer: str
    clock: Clock
    edges: tuple[int, int]
    account: Account
    wordy: pl.Series
    # By row: whether any of its cells is filled, is the first at its time, or is contradicted.
    marks: dict[str, pl.Series] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.ends = self.log.stamp == Stamp.END
        times = self.rows["second"]
        self.inside = times.is_between(*self.edges, closed="right" if self.ends else "left")
        self.repeated = repeats(times)
        self.times = times if self.repeated is None else times.filter(~self.repeated)
        self.found = None if self.log.on_change else find_steps(self.times, _LONGEST_STEP)
        self.steps = self._declared() or self.found
        self.shared: Spans | None = None
        if self.steps and not self.log.on_change:
            self.shared = spans_of(self.times, self.steps, self.ends)

    def signal(self, name: str) -> Signal:
        cells = convert(self.rows, self.log, name).hstack(
            self.rows.select("second", "file", "line")
        )
        for used in {name, WHY + name} & set(self.rows.columns):
            self.rows.drop_in_place(used)
        rejected = cells.select("file", "line", start="second", value=pl.lit(0.0)).clear()
        if "rejected" in cells.columns:
            wrong = cells.filter(self.inside, pl.col("rejected").is_not_null())
            rejected = wrong.select("file", "line", start="second", value="rejected")
        frame, steps = self._timed(cells.drop("rejected", strict=False), name)
        frame = self._as_amounts(frame, name)
        lacking = frame.filter(pl.col("value").is_null(), self._in_period())
        self.account.missing[name] = self.account.missing.get(name, Tally()) + tally(lacking)
        self.account.impossible[name] = tally(lacking.filter(pl.col("state") == "impossible"))
        actual = getattr(getattr(self.log.columns, name), "unit", None) in units.ACTUAL_FLOW
        rejected = rejected.select("start", "value", "file", "line")
        frame = frame.select(COLUMNS)
        return Signal(name, self.pointer, self.clock, frame, steps.usual, rejected, actual)

    def count_rows(self, signals: dict[str, Signal]) -> None:
        account, inside = self.account, self.inside
        nothing = pl.repeat(False, len(inside), eager=True)
        filled, first, disputed = (
            self.marks.get(k, nothing) for k in ("filled", "first", "disputed")
        )
        account.outside_period = self._tally(~inside)
        account.empty = self._tally(inside & ~filled)
        account.duplicates = self._tally(inside & filled & ~first & ~disputed)
        account.merged = self._tally(inside & ~first & disputed)
        account.conflicts = self._tally(inside & disputed)
        account.used = int((inside & first).sum())
        if signals:
            account.absent = self._holes(signals.get("flow") or next(iter(signals.values())))

    def _tally(self, mask: pl.Series) -> Tally:
        return tally(self.rows.select("file", "line").filter(mask)) if mask.any() else Tally()

    def _mark(self, kind: str, mask: pl.Series) -> None:
        self.marks[kind] = self.marks[kind] | mask if kind in self.marks else mask

    def _in_period(self) -> pl.Expr:
        return (pl.col("end") > self.edges[0]) & (pl.col("start") < self.edges[1])

    def _declared(self) -> Steps | None:
        if not self.log.step_minutes:
            return None
        step, found = max(round(self.log.step_minutes * MINUTE), 1), self.found
        if found and len(self.times) > _ROWS_TO_DOUBT_A_STEP and found.usual < step:
            details = {"declared": self.log.step_minutes, "found": round(found.usual / MINUTE, 2)}
            at = f"{self.pointer}/step_minutes"
            raise InputError(Problem("meters.step_too_long", details, pointer=at))
        return Steps(step)

    def _timed(self, cells: pl.DataFrame, name: str) -> tuple[pl.DataFrame, Steps]:
        """One reading for each moment, with its span."""
        filled = cells["state"] != "blank"
        self._mark("filled", filled)
        longest = DAY if name in FLOWS else _LONGEST_STEP
        if (shared := self.shared) and self._shares(filled, cells["value"], shared, longest):
            self._mark("first", filled)
            return cells.hstack(shared.frame), shared.steps
        readings = self._one_for_each_moment(cells.with_row_index("row").filter(filled))
        spans = self._own_spans(readings["second"], name, longest)
        if (notes := _between_readings(readings, spans, self.wordy)).any():
            readings = readings.filter(~notes)
            spans = self._own_spans(readings["second"], name, longest)
        frame = readings.hstack(spans.frame)
        blanks = cells.filter(self.inside & ~filled)
        self.account.missing[name] = tally(self._uncovered(blanks, frame))
        return frame, spans.steps

    def _shares(self, filled: pl.Series, values: pl.Series, shared: Spans, longest: int) -> bool:
        """Whether the rows' own spans are this column's, which saves time and memory."""
        if self.repeated is not None or shared.steps.usual > longest:
            return False
        if not values.has_nulls() and self.wordy.is_empty():
            return shared.steps.local is None or longest == _LONGEST_STEP
        lone = filled & ~filled.shift(1, fill_value=False) & ~filled.shift(-1, fill_value=False)
        return shared.even and lone.sum() < _LONE_READINGS

    def _own_spans(self, times: pl.Series, name: str, longest: int) -> Spans:
        if self.log.on_change:
            # A switch may rest for weeks; a measured value does not.
            silence = self.steps.usual if self.steps else None if name in FLAGS else DAY
            shortest = self.times.diff().drop_nulls().sort().head(1)
            step = MINUTE if name in FLAGS or shortest.is_empty() else min(shortest[0], DAY)
            return held_spans(times, self.times, silence, step)
        own, steps = find_steps(times, longest), self.steps
        if own and self.found:
            slower = own.usual > self.found.usual
            if (slower and own.regular) or not (slower or self.log.step_minutes):
                return spans_of(times, own, self.ends)
        if steps is None or steps.usual > longest:
            raise InputError(Problem("meters.no_step", pointer=f"{self.pointer}/step_minutes"))
        return spans_of(times, replace(steps, local=None), self.ends)

    def _one_for_each_moment(self, readings: pl.DataFrame) -> pl.DataFrame:
        """Repeats count once. Readings that differ are a conflict; a code yields to a reading."""
        first = pl.repeat(False, self.rows.height, eager=True)
        again = repeats(readings["second"])
        if again is None:
            self._mark("first", first.scatter(readings["row"], True))
            return readings.drop("row")
        crowded = again | again.shift(-1, fill_value=False)
        value, reason = pl.col("value"), pl.col("state")
        denied = (reason == "bad_quality").any() & value.is_not_null().any()
        crowd = readings.with_columns(moment=(~again).cum_sum()).filter(crowded)
        crowd = crowd.with_columns(
            second=pl.min("second").over("moment"),
            same=(agree(value) & ~denied).over("moment"),
        )
        self._mark("disputed", first.clone().scatter(crowd.filter(~pl.col("same"))["row"], True))
        chosen = (
            crowd.sort("moment", value.is_null(), "file", "line")
            .filter(pl.col("moment").is_first_distinct())
            .with_columns(
                value=pl.when("same").then(value),
                state=pl.when("same").then(reason).otherwise(state("conflict")),
            )
        )
        kept = readings.filter(~crowded).vstack(chosen.select(readings.columns)).sort("second")
        self._mark("first", first.scatter(kept["row"], True))
        return kept.drop("row")

    def _uncovered(self, blanks: pl.DataFrame, frame: pl.DataFrame) -> pl.DataFrame:
        """The blank cells at times for which the quantity has no reading."""
        if blanks.is_empty() or frame.is_empty():
            return blanks
        moment = blanks["second"] - int(self.ends)
        before = frame["start"].search_sorted(moment, "right").cast(pl.Int64) - 1
        return blanks.filter((before < 0) | (frame["end"].gather(before.clip(0)) <= moment))

    def _as_amounts(self, frame: pl.DataFrame, name: str) -> pl.DataFrame:
        column, pointer = getattr(self.log.columns, name), f"{self.pointer}/columns/{name}"
        if name != "hours_run" and getattr(column, "unit", None) not in VOLUME_UNITS:
            return frame
        if column.cumulative:
            frame = counters.rises(frame, self.ends and not self.log.on_change)
            self.account.resets += tally(frame.filter(self._in_period(), "reset"))
        elif name in FLOWS:
            counters.refuse_undeclared_totaliser(frame["value"], column.cumulative, pointer)
        if name in FLOWS:
            return counters.as_rate(frame)
        return counters.within_their_spans(frame, bool(column.cumulative), pointer)

    def _holes(self, signal: Signal) -> Tally:
        first, last = self.edges
        frame = signal.frame.select("start", "end", "file", "line")
        low, high = frame["end"].search_sorted(first, "right"), frame["start"].search_sorted(last)
        frame = frame.slice(low, max(high - low, 0))
        if frame.is_empty():
            return Tally(-((first - last) // signal.step))
        waits = frame["start"].shift(-1, fill_value=last) - frame["end"]
        before = (waits > 0).arg_true()
        late = max(frame["start"][0] - first, 0)
        # A hole at the very start has no row before it, so the row after it stands in.
        rows = pl.concat([frame.head(int(late > 0)), frame[before]])
        count = round((late + int(waits.gather(before).sum())) / signal.step)
        return Tally(count, places(rows)) if count else Tally()
