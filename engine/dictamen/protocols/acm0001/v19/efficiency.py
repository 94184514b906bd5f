"""The efficiency of a flare at work, by the options of the flaring tool v4."""

import datetime as dt
from dataclasses import dataclass
from typing import Any, Literal

from dictamen.calc import destruction
from dictamen.calc.calendar import add_months
from dictamen.calc.terms import Term
from dictamen.metering.model import EfficiencyMethod
from dictamen.metering.plant import Fed, MeteredLine, service_of
from dictamen.plant.instruments import ALWAYS, Days, shared_days
from dictamen.protocols.acm0001.v19.flare_model import EfficiencyTest, FlaringDevice
from dictamen.quantification.run import Run

Option = Literal["open", "default", "tested", "analysed"]

_DAY = dt.timedelta(days=1)


@dataclass(frozen=True, slots=True)
class TestYear:
    """Days that share an efficiency under option B.1, and the `tests` that set it, by pointer."""

    days: Days
    tests: dict[str, EfficiencyTest]
    enough: bool


@dataclass(frozen=True, eq=False)
class Flare:
    """A flare, and the days of the period on which it was in service."""

    fed: Fed
    device: FlaringDevice
    days: Days

    @property
    def option(self) -> Option:
        if self.fed.kind == "open_flare":
            return "open"
        if self.device.efficiency_method is not EfficiencyMethod.MEASURED:
            return "default"
        return "analysed" if self.device.analyses_exhaust else "tested"

    @property
    def unproven(self) -> tuple[str, ...]:
        """The absent fields without which no minute can be shown to meet paragraph 21."""
        if self.option == "open":
            return ()
        ranges = ("temperature_c", "flow_nm3_per_h")
        absent = (name for name in ranges if getattr(self.device.specification, name) is None)
        fields = tuple(f"{self.fed.pointer}/specification/{name}" for name in absent)
        return (*fields, *self.fed.wanting("flare_temperature"))

    @property
    def lacking(self) -> tuple[str, ...]:
        """The absent fields without which its figure is only provisional."""
        unsized = self.option != "open" and self.device.low_height is None
        return (*self.unproven, *([f"{self.fed.pointer}/low_height"] if unsized else []))

    @property
    def is_analysed(self) -> bool:
        return self.option == "analysed" and not self.unproven

    def in_doubt(self, run: Run[Any]) -> tuple[str, ...]:
        """The fields for want of which it earns less than its option gives."""
        if self.option == "tested" and not all(year.enough for year in years_of_tests(run, self)):
            return (*self.unproven, f"{self.fed.pointer}/efficiency_tests")
        return self.unproven

    @property
    def tests(self) -> dict[str, EfficiencyTest]:
        listed = enumerate(self.device.efficiency_tests or ())
        return {f"{self.fed.pointer}/efficiency_tests/{index}": test for index, test in listed}


def flares_on(line: MeteredLine) -> list[Flare]:
    return [
        Flare(fed, fed.device, days)
        for fed in line.devices
        if fed.kind in ("open_flare", "enclosed_flare") and isinstance(fed.device, FlaringDevice)
        if (service := service_of(fed.device))
        and (days := shared_days(service, line.period or ALWAYS))
    ]


def efficiencies(run: Run[Any], flare: Flare) -> dict[Days, Term]:
    """Its efficiency over each stretch of its days. Under option B.2, that without a reading."""
    return {flare.days: Term(0.0)} if flare.unproven else _by_option(run, flare)


def ceiling(run: Run[Any], line: MeteredLine) -> Term | None:
    """The most that reported totals may take for a line's efficiency."""
    limits = [
        _after_height(run, flare, Term(1.0))
        if flare.option == "analysed"
        else max(_by_option(run, flare).values(), key=lambda term: term.value or 0.0)
        for flare in flares_on(line)
    ]
    return min(limits, key=lambda term: term.value or 0.0, default=None)


def _by_option(run: Run[Any], flare: Flare) -> dict[Days, Term]:
    if flare.option == "open":
        return {flare.days: run.constant("open_flare_efficiency")}
    default = default_efficiency(run, flare)
    if flare.option == "default":
        return {flare.days: default}
    backup = default if flare.device.default_as_backup else Term(0.0)
    if flare.option == "analysed":
        return {flare.days: backup}
    run.reading("flare-test-years")
    return {
        year.days: _tested(run, flare, year) if year.enough else backup
        for year in years_of_tests(run, flare)
    }


def default_efficiency(run: Run[Any], flare: Flare) -> Term:
    return _after_height(run, flare, run.constant("enclosed_flare_efficiency"))


def _after_height(run: Run[Any], flare: Flare, efficiency: Term) -> Term:
    if not flare.device.low_height:
        return efficiency
    return destruction.low_flare_efficiency(efficiency, run.constant("low_flare_deduction"))


def _tested(run: Run[Any], flare: Flare, year: TestYear) -> Term:
    results = [
        (run.input(f"{at}/exhaust_methane_kg", "F_EG"), run.input(f"{at}/inlet_methane_kg", "F_RG"))
        for at in year.tests
    ]
    tested = destruction.tested_efficiency(results, run.constant("flare_test_uncertainty"))
    return _after_height(run, flare, tested)


def years_of_tests(run: Run[Any], flare: Flare) -> list[TestYear]:
    """Its days by twelve months. What is left after whole years looks back over the last twelve."""
    (first, last), limits = flare.days, run.setting("flare_tests")
    sound = {at: test for at, test in flare.tests.items() if _is_sound(test, limits["minutes"])}
    whole_year = add_months(first, 12) - _DAY <= last
    years: list[TestYear] = []
    while (start := add_months(first, 12 * len(years))) <= last:
        end = min(add_months(first, 12 * len(years) + 12) - _DAY, last)
        since = min(start, add_months(end + _DAY, -12)) if whole_year else start
        tests = {at: test for at, test in sound.items() if test.date and since <= test.date <= end}
        dates = sorted({test.date for test in tests.values() if test.date})
        due = [add_months(date, limits["months_apart"]) for date in dates]
        if len(dates) < limits["count"]:
            spaced = False
        elif whole_year:
            spaced = dates[-1] >= due[0]
        else:
            spaced = all(date <= limit for date, limit in zip(dates[1:], due, strict=False))
        years.append(TestYear((start, end), tests, spaced))
    return years


def _is_sound(test: EfficiencyTest, least_minutes: float) -> bool:
    flow, usual = test.flow_nm3_per_h, test.usual_flow_nm3_per_h
    too_short = test.minutes is not None and test.minutes < least_minutes
    return not too_short and (flow is None or usual is None or flow > usual)
