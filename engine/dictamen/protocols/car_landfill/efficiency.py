"""The destruction efficiency of each device and line, day by day (equation 5.2)."""

import datetime as dt
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from dictamen.calc.terms import Term, smallest
from dictamen.metering.model import DeviceType, EfficiencyMethod
from dictamen.protocols.car_landfill.days import CarRun
from dictamen.protocols.car_landfill.equipment import ProjectDevice, SourceTest, Tester

# Positions among the period's days, and the efficiency that holds on them.
Stretches = list[tuple[range, Term]]


@dataclass(frozen=True, slots=True)
class Tested:
    """A source test at its `pointer`, and the days for which it sets the efficiency."""

    test: SourceTest
    pointer: str
    rows: range


def _listed(device: ProjectDevice, pointer: str) -> dict[str, SourceTest]:
    tests = {
        f"{pointer}/source_tests/{i}": test for i, test in enumerate(device.source_tests or ())
    }
    single = device.source_test
    return (
        {f"{pointer}/source_test": single, **tests}
        if single != SourceTest() or not tests
        else tests
    )


def tests_used(device: ProjectDevice, pointer: str, days: Sequence[dt.date]) -> list[Tested]:
    """An official result must be used; any other is the project's choice.

    Each holds from its date until the next. The first also holds for the days before it.
    """
    chosen = device.efficiency_method is EfficiencyMethod.MEASURED
    used = sorted(
        (
            pair
            for pair in _listed(device, pointer).items()
            if chosen or pair[1].tested_by is Tester.OFFICIAL
        ),
        # Of two on one day, the lower is the later, and so the one that holds.
        key=lambda pair: (pair[1].date or dt.date.min, -(pair[1].efficiency or 0.0)),
    )
    turns = [bisect_left(days, test.date or dt.date.min) for _, test in used[1:]]
    ranges = (range(*ends) for ends in pairwise([0, *turns, len(days)]))
    return [Tested(test, at, rows) for (at, test), rows in zip(used, ranges, strict=False) if rows]


def of_device(
    run: CarRun, device: ProjectDevice, pointer: str, days: Sequence[dt.date]
) -> Stretches:
    whole, listed = range(len(days)), _listed(device, pointer)
    if device.type is DeviceType.PASSIVE_FLARE:
        return [(whole, Term(0.0))]
    if len(listed) > 1:
        run.reading("source-tests")
        if undated := next((at for at, test in listed.items() if test.date is None), None):
            return [(whole, run.unknown(f"{undated}/date"))]
    results = {at: run.input(f"{at}/efficiency", "DE_test") for at in listed}
    if used := tests_used(device, pointer, days):
        return [(one.rows, results[one.pointer]) for one in used]
    known = [at for at, result in results.items() if result.known]
    unsigned = [at for at in known if listed[at].tested_by is None]
    if known and device.efficiency_method is None:
        efficiency = run.unknown(f"{pointer}/efficiency_method")
    elif unsigned:
        efficiency = run.unknown(f"{unsigned[0]}/tested_by")
    elif device.type is None:
        efficiency = run.unknown(f"{pointer}/type")
    elif device.type in run.setting("default_efficiency"):
        efficiency = run.constant("default_efficiency", device.type)
    else:
        run.reading("no-default-efficiency")
        efficiency = next(iter(results.values())) * run.unknown(f"{pointer}/efficiency_method")
    return [(whole, efficiency)]


def lowest(devices: Sequence[Stretches]) -> Stretches:
    """One meter cannot say which of its devices took the gas, so the least efficient counts."""
    turns = sorted({end for own in devices for rows, _ in own for end in (rows.start, rows.stop)})
    return [
        (
            range(*ends),
            smallest(*(term for own in devices for rows, term in own if ends[0] in rows)),
        )
        for ends in pairwise(turns)
    ]
