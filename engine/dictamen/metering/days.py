"""Naming many days in a few words."""

import datetime as dt
from collections.abc import Sequence
from itertools import groupby

_MOST_RANGES = 8


def day_ranges(days: Sequence[dt.date]) -> str:
    """Days in order, with those that follow one another as a range."""
    runs = groupby(enumerate(days), lambda pair: pair[1].toordinal() - pair[0])
    ranges = [[day for _, day in run] for _, run in runs]
    named = [f"{r[0]} \N{EN DASH} {r[-1]}" if r[1:] else str(r[0]) for r in ranges[:_MOST_RANGES]]
    return ", ".join([*named, "…"] if ranges[_MOST_RANGES:] else named)
