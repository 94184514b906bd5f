"""Long logs at one step share one run of times, which would otherwise be most of their memory."""

import itertools
from dataclasses import dataclass, field, replace

import polars as pl

from dictamen.signals.signal import Signal

_ROWS_WORTH_SHARING = 1_500_000
_MOST_STRETCHES = 400


@dataclass(slots=True)
class SharedTimes:
    """By step: a run of times that far apart, and as many copies of the step.

    `lines` counts from 0, and serves any stretch whose rows follow one another in their file.
    """

    runs: dict[int, tuple[pl.Series, pl.Series]] = field(default_factory=dict)
    lines: pl.Series = field(default_factory=lambda: pl.Series(dtype=pl.UInt32))

    def thinned(self, signal: Signal) -> Signal:
        """The same signal, with each unbroken stretch's times as a slice of the run."""
        frame, step = signal.frame, signal.step
        if frame.height < _ROWS_WORTH_SHARING:
            return signal
        start, end = frame["start"], frame["end"]
        firsts = [0, *((start.slice(1) != end.head(-1)).arg_true().head(_MOST_STRETCHES) + 1)]
        first, last = start[0], end[-1]
        aligned = all((start[row] - first) % step == 0 for row in firsts)
        dense = last - first <= 2 * step * frame.height and len(firsts) <= _MOST_STRETCHES
        if not (
            aligned and dense and (frame["step"] == step).all() and (end - start == step).all()
        ):
            return signal
        times, steps = self._run(first, last, step)
        stretches, frame = [], frame.with_columns(self._lines(frame["line"]))
        for row, beyond in itertools.pairwise([*firsts, frame.height]):
            at, count = (start[row] - times[0]) // step, beyond - row
            own = {"start": times.slice(at, count), "end": times.slice(at + 1, count)}
            own["step"] = steps.head(count)
            columns = (own.get(c.name, c.slice(row, count)).alias(c.name) for c in frame)
            stretches.append(pl.DataFrame(columns))
        return replace(signal, frame=pl.concat(stretches, rechunk=False))

    def _lines(self, own: pl.Series) -> pl.Series:
        first, stop = own[0], own[-1] + 1
        if stop - first != len(own):
            return own
        if len(self.lines) < stop:
            self.lines = pl.int_range(stop + stop // 100, dtype=pl.UInt32, eager=True)
        shared = self.lines.slice(first, len(own)).alias(own.name)
        return shared if shared.equals(own) else own

    def _run(self, first: int, last: int, step: int) -> tuple[pl.Series, pl.Series]:
        if step in self.runs:
            times = self.runs[step][0]
            if times[0] <= first and last <= times[-1] and (first - times[0]) % step == 0:
                return self.runs[step]
        # Another log of the plant may begin a little earlier, or end a little later.
        spare = (last - first) // step // 100 * step
        times = pl.int_range(first - spare, last + spare + step, step, eager=True)
        self.runs[step] = times, pl.repeat(step, len(times), dtype=pl.Int32, eager=True)
        return self.runs[step]
