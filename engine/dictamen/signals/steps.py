"""The step that a quantity has at each of its readings, found from the times between them."""

from collections import Counter
from dataclasses import dataclass

import polars as pl

from dictamen.signals.clocks import DAY, MINUTE

_USUAL_MINUTES = (1, 2, 3, 4, 5, 6, 10, 12, 15, 20, 30, 60, 120, 180, 240, 360, 480, 720, 1440)
_USUAL = (1, 2, 5, 10, 15, 20, 30, *(m * MINUTE for m in _USUAL_MINUTES), 7 * DAY, 30 * DAY)
# The step at a reading is the median of this many spacings, so a new one must last for seven.
_WINDOW = 13
_LEAST = _WINDOW // 2 + 1
# A spacing this near to a step is that step with jitter.
_JITTER = 0.25
_DISTINCT = 1.2
_SHARE_OF_COMMONEST = 0.2
_SHARE_REGULAR = 0.5
# Lost rows look like two or three times the step, so such a step needs more proof.
_LIKE_LOST_ROWS = 3
_SHARE_UNLIKE_LOST_ROWS = 0.75
_SPACINGS_TO_BE_REGULAR = 3


@dataclass(frozen=True, slots=True)
class Steps:
    """`usual` holds for most of the time. `local` has each reading's, if the step changes."""

    usual: int
    regular: bool = True
    local: pl.Series | None = None


def find_steps(times: pl.Series, longest: int) -> Steps | None:
    """From distinct times in order. None where they show no step of at most `longest` seconds."""
    spacings = times.diff().slice(1).alias("spacing")
    if spacings.is_empty():
        return None
    middle = spacings[len(spacings) // 2]
    odd = (spacings != middle).arg_true()
    enough = len(spacings) >= _SPACINGS_TO_BE_REGULAR
    if 2 * len(odd) < len(spacings) and not (odd.diff(_LEAST - 1) < _WINDOW).any():
        return Steps(step, enough) if (step := _rounded(middle)) <= longest else None
    base = _commonest(spacings)
    if base > longest:
        return None
    regular = enough and _near(spacings, base).sum() >= _SHARE_REGULAR * len(spacings)
    local = _local_steps(spacings, base, longest) if len(spacings) >= _WINDOW else None
    if local is None:
        return Steps(base, regular)
    usual = max(sorted(local.value_counts().rows()), key=lambda row: row[0] * row[1])[0]
    return Steps(usual, True, local)


def _near(spacings: pl.Series, step: int | pl.Series) -> pl.Series:
    return (spacings - step).abs() <= step * _JITTER


def _commonest(spacings: pl.Series) -> int:
    counts: Counter[int] = Counter()
    for spacing, count in spacings.value_counts().sort("spacing").iter_rows():
        counts[_rounded(spacing)] += count
    step, count = counts.most_common(1)[0]
    if count >= _SHARE_OF_COMMONEST * len(spacings):
        return step
    return _rounded(spacings.sort()[len(spacings) // 2])


def _local_steps(spacings: pl.Series, base: int, longest: int) -> pl.Series | None:
    """A step for each reading, or None where `base` is the only one."""
    medians = spacings.rolling_median(_WINDOW, min_samples=1, center=True).cast(pl.Int64)
    known = [base]
    names = {}
    counts = medians.alias("median").value_counts().sort("count", "median", descending=True)
    for median in counts["median"]:
        step = _rounded(median)
        alike = (k for k in known if max(k, step) < _DISTINCT * min(k, step))
        names[median] = next(alike, step)
        if names[median] not in known:
            known.append(step)
    local = medians.replace_strict(names, return_dtype=pl.Int32).alias("step")
    proof = pl.DataFrame([local, _near(spacings, local).alias("near")])
    steps = [
        step
        for step, near, count in proof.group_by("step").agg(pl.sum("near"), pl.len()).iter_rows()
        if step != base and step <= longest and near >= max(_LEAST, _share(step, base) * count)
    ]
    if not steps:
        return None
    proven = pl.when(pl.col("step").is_in([base, *steps])).then("step")
    found = pl.min_horizontal(proven.forward_fill(), proven.backward_fill()).fill_null(base)
    local = local.to_frame().select(found).to_series()
    for slow in sorted([base, *steps]):
        # A few rows at the log's own step, between bursts that outnumber them.
        near = _near(spacings, slow)
        paired = near & (near.shift(1, fill_value=False) | near.shift(-1, fill_value=False))
        local = local.set(paired & (local * _LIKE_LOST_ROWS < slow), slow)
    return local.append(local.tail(1)).rechunk()


def _share(step: int, base: int) -> float:
    return _SHARE_UNLIKE_LOST_ROWS if base < step <= _LIKE_LOST_ROWS * base else _SHARE_REGULAR


def _rounded(seconds: int) -> int:
    """The usual step that a spacing is, give or take jitter; else the nearest half minute."""
    usual = min(_USUAL, key=lambda step: abs(step - seconds))
    if abs(usual - seconds) <= max(0.05 * usual, min(14, _JITTER * usual)):
        return usual
    return round(seconds / 30) * 30 if seconds > MINUTE else seconds
