"""A waste history against its own years, for the rules of `landfill-waste` and for forecasts."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise
from statistics import median
from typing import Any

from dictamen.quantification.run import Fact, Run
from dictamen.waste.generation import HISTORY


@dataclass(frozen=True, slots=True)
class Leap:
    """Two successive years with waste: the fuller one, the other, and how many times fuller."""

    high_year: int
    low_year: int
    times: float


def heaviest(tonnes: Mapping[int, float]) -> tuple[int, float]:
    """The year with most waste, and how many times it holds the median of the other such years."""
    year = max(tonnes, key=tonnes.__getitem__)
    others = [amount for other, amount in tonnes.items() if amount and other != year]
    # Beside a single other year, that one may be the odd one: a few days at the opening.
    return year, tonnes[year] / median(others) if others[1:] else 1.0


def widest_leap(tonnes: Mapping[int, float]) -> Leap | None:
    """A site opens and closes in mid-year, so a small first or last year is no leap."""
    years = sorted(year for year, amount in tonnes.items() if amount)
    pairs = (sorted(pair, key=tonnes.__getitem__) for pair in pairwise(years))
    leaps = [
        Leap(high, low, tonnes[high] / tonnes[low])
        for low, high in pairs
        if low not in (years[0], years[-1])
    ]
    return max(leaps, key=lambda leap: leap.times, default=None)


def record_history(run: Run[Any]) -> None:
    """Set `computed.intake`, where the dossier has a waste history."""
    tonnes = run.dossier.landfill.waste_by_year_t
    if not tonnes:
        return
    year, times = heaviest(tonnes)
    peak = {"heaviest_year": str(year), "heaviest_t": tonnes[year], "times_usual": times}
    facts = run.facts["intake"] = {"peak": Fact(peak, (f"{HISTORY}/{year}",))}
    leap = widest_leap(tonnes) or Leap(year, year, 1.0)
    details = {
        "leap_times": leap.times,
        "high_year": str(leap.high_year),
        "high_t": tonnes[leap.high_year],
        "low_year": str(leap.low_year),
        "low_t": tonnes[leap.low_year],
    }
    facts["leap"] = Fact(details, (f"{HISTORY}/{leap.high_year}", f"{HISTORY}/{leap.low_year}"))
