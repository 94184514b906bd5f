"""A log's own step, and the interval of the grid that each row belongs to."""

import math
from collections import Counter

import polars as pl

from dictamen.meters.stamps import DAY
from dictamen.problems import InputError, Problem

MINUTE = 60
_USUAL_MINUTES = (1, 2, 3, 4, 5, 6, 10, 12, 15, 20, 30, 60, 120, 180, 240, 360, 480, 720, 1440)
# Fewer spacings than this may be rows between holes, so they give a file no longer step.
_SPACINGS_FOR_OWN_STEP = 12
_SPACINGS_FOR_SHORTER_STEP = 3
# A shorter spacing than the commonest is the step, once it is more than an odd extra row.
_SHARE_FOR_SHORTER_STEP = 0.1
# Down to this share of a step, a spacing is that step with jitter.
_JITTER = 0.7
_LONGEST_LEAD = 2 * MINUTE


def file_steps(
    rows: pl.DataFrame, times: pl.Series, declared_minutes: float | None, pointer: str
) -> dict[str, int]:
    """Each file's step in seconds. `times` are the distinct stamps of all the files, in order.

    A file is judged by every stamp within its span, so dealing rows out among files changes
    nothing.
    """
    spacings = times.diff().slice(1)
    whole = _step(spacings)
    names = rows["file"].dtype.categories.to_list()  # type: ignore[attr-defined]
    setting = f"{pointer}/step_minutes"
    if declared_minutes:
        step = round(declared_minutes * MINUTE)
        if whole and len(spacings) >= _SPACINGS_FOR_OWN_STEP and whole < step:
            details = {"declared": declared_minutes, "found": whole / MINUTE}
            raise InputError(Problem("meters.step_too_long", details, pointer=setting))
        return dict.fromkeys(names, step)
    if whole is None or whole > DAY:
        raise InputError(Problem("meters.no_step", pointer=setting))
    steps = dict.fromkeys(names, whole)
    if len(names) > 1:
        spans = rows.group_by("file").agg(first=pl.min("second"), last=pl.max("second"))
        firsts, lasts = times.search_sorted(spans["first"]), times.search_sorted(spans["last"])
        for name, first, last in zip(spans["file"], firsts, lasts, strict=True):
            steps[name] = _own_step(spacings.slice(first, last - first), whole)
    if min(steps.values()) < MINUTE:
        raise InputError(Problem("meters.step_too_short", pointer=f"{pointer}/files"))
    return steps


def lead(times: pl.Series, first: int, step: int, size: int) -> int:
    """How long before an interval begins a stamp may be, and still be that interval's.

    A stamp off the grid belongs to the interval it falls in, unless it is just early for the next.
    Where jitter would then put two rows in one interval, the boundary moves away from the stamps.
    Stamps that run from the first of the `size` intervals to the last are late, not early.
    """
    usual = min(step // 4, _LONGEST_LEAD)

    def crowding(seconds: int) -> int:
        return int((((times + (seconds - first)) // step).diff() == 0).sum())

    if not (times.diff() < step).any():
        edges = [(time - first) // step for time in (*times.head(1), *times.tail(1))]
        return 0 if edges == [0, size - 1] else usual
    return min((usual, step // 2, 0, step // 4, 3 * step // 4), key=crowding)


def grid_step(steps: dict[str, int]) -> int:
    return math.gcd(*steps.values())


def _own_step(spacings: pl.Series, whole: int) -> int:
    """A shorter step is taken readily. A ragged file with a longer one is the log with holes."""
    own = _step(spacings) if len(spacings) >= _SPACINGS_FOR_SHORTER_STEP else None
    if own is None or own > DAY:
        return whole
    enough = len(spacings) >= _SPACINGS_FOR_OWN_STEP
    if own < _JITTER * whole:
        return own if enough or own >= MINUTE else whole
    distinct = whole < _JITTER * own or own / MINUTE in _USUAL_MINUTES
    regular = spacings.is_between(0.9 * own, 1.1 * own).sum() >= 0.8 * len(spacings)
    unbroken = not (spacings < _JITTER * own).any()
    return own if enough and distinct and regular and unbroken else whole


def _step(spacings: pl.Series) -> int | None:
    if spacings.is_empty():
        return None
    middle = spacings[len(spacings) // 2]
    if (spacings != middle).sum() < _SHARE_FOR_SHORTER_STEP * len(spacings):
        return _rounded(middle)
    # Two exports of one row may differ by a few seconds; that is not a step.
    apart = spacings.filter(spacings >= MINUTE // 3)
    if len(apart) < len(spacings) / 3:
        return _rounded(spacings.sort()[len(spacings) // 2])
    counts: Counter[int] = Counter()
    for spacing, count in apart.value_counts().sort(apart.name).iter_rows():
        counts[_rounded(spacing)] += count
    commonest = counts.most_common(1)[0][0]
    least = _SHARE_FOR_SHORTER_STEP * len(apart)
    shorter = [step for step, n in counts.items() if n >= least and step < _JITTER * commonest]
    return min(shorter, default=commonest)


def _rounded(seconds: int) -> int:
    """The usual step that a spacing is, give or take jitter; else the nearest half minute."""
    usual = min((m * MINUTE for m in _USUAL_MINUTES), key=lambda step: abs(step - seconds))
    if abs(usual - seconds) <= max(0.05 * usual, 14):
        return usual
    return round(seconds / 30) * 30 if seconds > MINUTE else seconds
