"""From the times of a quantity's readings to the span that each one covers."""

from dataclasses import dataclass

import polars as pl

from dictamen.signals.clocks import DAY, MINUTE
from dictamen.signals.steps import Steps

# The next reading may be this many steps away without leaving a hole.
REACH = 1.5
_LONGEST_JITTER = 2 * MINUTE
_SHARE_ON_THE_GRID = 0.8
# Two exports of one row may differ by a few seconds, in a log that is far slower than that.
_SAME_MOMENT = 5
_ROWS_IN_A_MOMENT = 4
_BETWEEN_MOMENTS = 45


@dataclass(frozen=True, slots=True)
class Spans:
    """`frame` has `start`, `end` and `step`. If they are `even`, each lasts exactly one step."""

    frame: pl.DataFrame
    steps: Steps
    even: bool = False


def repeats(times: pl.Series) -> pl.Series | None:
    """Which of these ordered times are the same moment as the one before; None if none is."""
    spacings = times.diff()
    close = (spacings <= _SAME_MOMENT).fill_null(False)
    if not close.any():
        return None
    spacing, near = pl.col("spacing"), pl.col("near")
    apart = pl.when(~near).then(spacing.fill_null(_BETWEEN_MOMENTS))
    alone = pl.min_horizontal(apart.forward_fill(), apart.backward_fill()) >= _BETWEEN_MOMENTS
    frame = pl.DataFrame({"spacing": spacings, "near": close})
    same = spacings == 0
    if (close & ~same).any():
        few = (spacing > 0).sum().over(near.rle_id()) < _ROWS_IN_A_MOMENT
        same = same | frame.select(near & few & alone).to_series()
    return same.fill_null(False) if same.any() else None


def spans_of(times: pl.Series, steps: Steps, ends: bool) -> Spans:
    """Until the next reading if that is near, else for one step. `ends`: a time ends its span."""
    times = _on_the_grid(times, steps)
    if steps.local is None:
        gaps = times.diff()
        odd = gaps.filter(gaps != steps.usual)
        if (odd > REACH * steps.usual).all():
            start, end = (times - steps.usual, times) if ends else (times, times + steps.usual)
            frame = pl.DataFrame({"start": start, "end": end})
            return Spans(frame.with_columns(step=pl.lit(steps.usual, pl.Int32)), steps, True)
    ahead = 1 if ends else -1
    time, step = pl.col("time"), pl.col("step")
    local = steps.usual if steps.local is None else steps.local
    frame = times.to_frame("time").with_columns(step=pl.lit(local).cast(pl.Int32))
    if ends:
        frame = frame.with_columns(step.shift(1).fill_null(step))
    gap = (time.shift(ahead) - time).abs()
    # Where the step changes, the wait for the first row at the new one is no hole.
    joined = (gap <= REACH * step) | (gap <= pl.max_horizontal(step.shift(1), step.shift(-1)))
    own = pl.when(joined).then(step).otherwise(pl.min_horizontal(step, step.shift(-ahead)))
    length = pl.when(joined).then(gap).otherwise(own)
    start, end = (time - length, time) if ends else (time, time + length)  # type: ignore[assignment]
    return Spans(frame.select(start=start, end=end, step=own), steps)


def held_spans(times: pl.Series, alive: pl.Series, silence: int | None, step: int) -> Spans:
    """For a log written on change: until the next reading, while the logger is heard from.

    `alive` has the times of all its rows. It is taken to have stopped `silence` seconds after one.
    """
    time = pl.col("time")
    stops = alive.tail(1) + step
    if silence:
        stops = (alive.filter(alive.diff().shift(-1) > silence) + step).append(stops)
    stop = stops.gather(stops.search_sorted(times, "right").clip(0, len(stops) - 1))
    frame = times.to_frame("time").select(
        start=time, end=pl.min_horizontal(time.shift(-1), pl.lit(stop))
    )
    return Spans(frame.with_columns(step=pl.lit(step, pl.Int32)), Steps(step))


def _on_the_grid(times: pl.Series, steps: Steps) -> pl.Series:
    """Stamps that only tremble around the round times of their step are moved onto them."""
    if steps.local is None and (
        steps.usual < MINUTE or DAY % steps.usual or (times % steps.usual == 0).all()
    ):
        return times
    time, step, moved = pl.col("time"), pl.col("step"), pl.col("moved")
    local = steps.usual if steps.local is None else steps.local
    nearest = (time + step // 2) // step * step
    near = (time - nearest).abs() <= (step // 4).clip(0, _LONGEST_JITTER)
    steady = (near.mean().over("step") >= _SHARE_ON_THE_GRID) & (step >= MINUTE) & (DAY % step == 0)
    frame = times.to_frame("time").with_columns(step=pl.lit(local).cast(pl.Int64))
    frame = frame.with_columns(moved=pl.when(near & steady).then(nearest).otherwise(time))
    after = (moved > pl.max_horizontal(time, moved).shift(1)).fill_null(True)
    before = (moved < pl.min_horizontal(time, moved).shift(-1)).fill_null(True)
    return frame.select(pl.when(after & before).then(moved).otherwise(time)).to_series()
