"""What the rules of the flaring tool v4 read about a monitored period."""

import datetime as dt
from itertools import pairwise
from typing import Any

from dictamen.metering.days import day_ranges
from dictamen.metering.plant import MeteredLine, Plant
from dictamen.protocols.acm0001.v19.efficiency import Flare, flares_on, years_of_tests
from dictamen.quantification.run import Fact, Run

_TEST_FIELDS = ("date", "minutes", "flow_nm3_per_h", "usual_flow_nm3_per_h")


def record_flares(run: Run[Any], plant: Plant) -> None:
    """Set `computed.flares`: those in service in the period."""
    if not run.varies:
        run.facts["flares"] = [
            Fact(_flare(run, line, flare), (flare.fed.pointer,))
            for line in plant.lines
            for flare in flares_on(line)
        ]


def _flare(run: Run[Any], line: MeteredLine, flare: Flare) -> dict[str, Any]:
    at, schedule = flare.fed.pointer, flare.device.maintenance_days
    return {
        "id": flare.device.id,
        "flare_option": Fact(flare.option, (f"{at}/type", f"{at}/efficiency_method")),
        "recording_minutes": _slowest_signal(line, flare),
        "untested_days": _untested(run, flare),
        "has_backup": Fact(bool(flare.device.default_as_backup), (f"{at}/default_as_backup",)),
        "maintenance_days": Fact(schedule, (f"{at}/maintenance_days",)),
        "days_unmaintained": Fact(_longest_wait(flare), (f"{at}/maintenance",)),
    }


def _slowest_signal(line: MeteredLine, flare: Flare) -> Fact:
    """The longest step of the flow, and of what shows that the flare works and how well."""
    if wanting := line.wanting("flow") or flare.fed.unwatched:
        return Fact(None, wanting)
    exhaust = ("exhaust_oxygen", "exhaust_methane") if flare.option == "analysed" else ()
    sources = {name: flare.fed.source(name) for name in (*flare.fed.signs, *exhaust)}
    sources["flow"] = line.station
    if exhaust:
        # Table 5 asks for the gas's own methane by the minute too.
        sources["methane"] = line.source("methane")
    step, name = max((station.steps.get(name, 0), name) for name, station in sources.items())
    return Fact(step / 60, sources[name].fields("files", name))


def _untested(run: Run[Any], flare: Flare) -> Fact:
    """The days that lack their two tests; empty if none do."""
    tests = flare.tests.items()
    if gaps := [
        f"{at}/{n}" for at, test in tests for n in _TEST_FIELDS if getattr(test, n) is None
    ]:
        return Fact(None, tuple(gaps))
    short = (year.days for year in years_of_tests(run, flare) if not year.enough)
    days = [a + dt.timedelta(days=n) for a, z in short for n in range((z - a).days + 1)]
    return Fact(day_ranges(days), (f"{flare.fed.pointer}/efficiency_tests",))


def _longest_wait(flare: Flare) -> int | None:
    """The most days since a maintenance on any of its days. Unknown without an earlier one."""
    (first, last), dates = flare.days, sorted(flare.device.maintenance or ())
    before = [date for date in dates if date <= first]
    if not before:
        return None
    marks = [before[-1], *(date for date in dates if first < date <= last), last]
    return max((later - earlier).days for earlier, later in pairwise(marks))
