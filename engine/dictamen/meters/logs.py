"""Reading a device's log: from its files to one row for each interval of the period."""

import datetime as dt

import polars as pl

from dictamen import limits
from dictamen.dossier.folder import Folder
from dictamen.dossier.logs import Columns, Log, Stamp
from dictamen.meters import quantities, steps
from dictamen.meters.account import Account, MeterLog, Progress, Tally, places, tally
from dictamen.meters.clocks import Clock, as_datetime, on_steady_clock
from dictamen.meters.days import Days
from dictamen.meters.grid import HOUR, Grid
from dictamen.meters.merging import one_per_slot
from dictamen.meters.rows import STATES, read_rows
from dictamen.meters.stamps import DAY, seconds
from dictamen.meters.wanting import wanting
from dictamen.problems import InputError, Problem

_READINGS = [
    name for name in Columns.model_fields if name not in ("date", "time", "power", "hours_run")
]


def read_log(
    log: Log, pointer: str, folder: Folder, period: Days, progress: Progress | None = None
) -> MeterLog:
    """The log at `pointer` of a dossier, over a period with both days included.

    Columns for which the dossier is `wanting` something are left out. Raises `InputError`.
    """
    if absent := wanting(log, pointer):
        raise InputError(Problem("input.required", pointer=field) for field in absent)
    readings = [name for name in _READINGS if not wanting(log, pointer, name)]
    rows, account = read_rows(log, readings, pointer, folder, period, progress)
    clock = Clock(log.timezone, period[0])
    rows = _in_order(_on_site_clock(rows, clock))
    own_steps = _steps_in_period(rows, log, pointer, period)
    grid = Grid(period, steps.grid_step(own_steps), clock)
    if grid.size > limits.LOG_INTERVALS:
        details = {"count": grid.size, "limit": limits.LOG_INTERVALS}
        raise InputError(Problem("meters.too_many_intervals", details, pointer="/period"))
    if grid.steady:
        rows = on_steady_clock(rows, clock, readings, log.stamp == Stamp.END)
        account.nonexistent = tally(rows.filter(pl.col("second").is_null()))
        rows = _in_order(rows.drop_nulls("second"))
    rows = _with_slots(rows, grid, own_steps, log.stamp == Stamp.END)

    rejected = {}
    for name in [name for name in readings if name not in STATES]:
        values, impossible = quantities.convert(rows, log, name)
        rows = rows.with_columns(values)
        second = pl.col("second")
        impossible = impossible.filter(second.is_between(grid.first, grid.end, closed="left"))
        rejected[name] = impossible.select("value", "file", "line", instant=as_datetime(second))
        account.impossible[name] = tally(impossible)
    rows = _one_per_interval(rows, log, readings, grid, pointer, account)
    frame = _in_normal_flow(grid.lay(rows), log, readings, grid)
    _count_holes(frame, account)
    quantities.count_missing(frame, readings, account)
    return MeterLog(
        log,
        pointer,
        frame.select("start", "instant", "hours", "present", "file", "line", *readings),
        dt.timedelta(seconds=grid.step),
        {name: dt.timedelta(seconds=step) for name, step in own_steps.items()},
        account,
        rejected,
    )


def _on_site_clock(rows: pl.DataFrame, clock: Clock) -> pl.DataFrame:
    """A stamp's own offset from UTC matters only where the site's zone is known."""
    if "east" in rows.columns and clock.zone:
        moved = clock.site_from_utc(pl.col("second") - pl.col("east"))
        rows = rows.with_columns(second=pl.coalesce(moved, "second"))
    return rows.drop("east", strict=False)


def _in_order(rows: pl.DataFrame, key: str = "second") -> pl.DataFrame:
    return rows if rows[key].is_sorted() else rows.sort(key)


def _distinct(ordered: pl.Series) -> pl.Series:
    repeats = (ordered == ordered.shift()).fill_null(False)
    return ordered.filter(~repeats) if repeats.any() else ordered


def _steps_in_period(rows: pl.DataFrame, log: Log, pointer: str, period: Days) -> dict[str, int]:
    """The steps of the files that have rows in the period, so that no other shapes its grid."""
    found = steps.file_steps(rows, _distinct(rows["second"]), log.step_minutes, pointer)
    if len(set(found.values())) == 1:
        return found
    inside = pl.col("second").is_between(seconds(period[0]), seconds(period[1]) + DAY - 1)
    names = set(rows.filter(inside)["file"].unique())
    return {name: step for name, step in found.items() if name in names or not names}


def _with_slots(
    rows: pl.DataFrame, grid: Grid, own_steps: dict[str, int], ends: bool
) -> pl.DataFrame:
    """Each row's first interval of the grid, `slot`, and how many it lasts, `span`."""
    spans = {name: step // grid.step for name, step in own_steps.items()}
    span = pl.lit(1, pl.Int32)
    if max(spans.values()) > 1:
        span = pl.col("file").cast(pl.String).replace_strict(spans, default=1).cast(pl.Int32)
    lead = steps.lead(
        _distinct(rows["second"]), grid.first + ends * grid.step, grid.step, grid.size
    )
    slot = ((pl.col("second") + (lead - grid.first)) // grid.step).cast(pl.Int32)
    return _in_order(rows.with_columns(slot=slot - span if ends else slot, span=span), "slot")


def _one_per_interval(
    rows: pl.DataFrame, log: Log, readings: list[str], grid: Grid, pointer: str, account: Account
) -> pl.DataFrame:
    flows = quantities.flow_columns(log, readings)
    totalisers = [name for name, column in flows.items() if column.cumulative]
    inside = (pl.col("slot") + pl.col("span") > 0) & (pl.col("slot") < grid.size)
    for name, column in flows.items():
        quantities.refuse_undeclared_totaliser(rows[name], column, f"{pointer}/columns/{name}")
    outside = rows.filter(~inside)
    account.outside_period = tally(outside)
    rows = one_per_slot(
        rows.filter(inside) if outside.height else rows, readings, totalisers, account
    )
    account.used = rows.height
    if not totalisers:
        return rows
    # The rise over the period's first or last interval needs a reading from beyond it.
    beyond = one_per_slot(outside, readings, totalisers, Account())
    rows = _in_order(pl.concat([rows, beyond]), "slot")
    for name in totalisers:
        rows = quantities.interval_volumes(rows, name, log.stamp == Stamp.END)
        account.resets += tally(rows.filter(inside, "reset"))
    return rows.filter(inside).drop("reset")


def _in_normal_flow(frame: pl.DataFrame, log: Log, readings: list[str], grid: Grid) -> pl.DataFrame:
    by_clock = grid.clock.zone and not grid.steady
    row_hours = pl.col("span") * (pl.col("hours") if by_clock else grid.step / HOUR)
    flows = quantities.flow_columns(log, readings).items()
    return frame.with_columns(quantities.normal_rate(n, column, row_hours) for n, column in flows)


def _count_holes(frame: pl.DataFrame, account: Account) -> None:
    if count := frame["line"].null_count():
        present = frame["present"]
        edges = (present & ~present.shift(-1)).arg_true()
        # A hole at the very start has no row before it, so the row after it stands in.
        if not present[0]:
            edges = present.arg_true().head(1).append(edges)
        account.absent = Tally(count, places(frame.select("file", "line")[edges]))
