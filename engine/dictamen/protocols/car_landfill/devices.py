"""The methane that each device of the project destroyed (equation 5.2)."""

import datetime as dt
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING

from dictamen.calc import gas_destruction as equations
from dictamen.calc.terms import Sheet, Term, add, total
from dictamen.energy.vintages import amounts_by_year
from dictamen.metering.logs import Meter
from dictamen.metering.model import DeviceType, EfficiencyMethod
from dictamen.protocols.car_landfill.days import CarRun
from dictamen.protocols.car_landfill.equipment import ProjectDevice, Tester
from dictamen.protocols.car_landfill.sampling import (
    Frequency,
    Sampling,
    methane_wanting,
    sampling_of,
)
from dictamen.protocols.car_landfill.treatment import Treatment, operation_wanting, treatment_of

if TYPE_CHECKING:
    from dictamen.protocols.car_landfill.ledger import Ledger


@dataclass(frozen=True, slots=True)
class Calendar:
    """The days of the period, why some earn nothing, and the positions of each year's days."""

    days: list[dt.date]
    barred: tuple[str | None, ...]
    years: dict[int, range]

    def sheet(self, run: CarRun, meter: Meter) -> Sheet:
        title = run.text("daily_totals").fill(device=meter.id)
        return Sheet(f"days-{meter.id}", title, run.text("day"), self.days)

    def by_year(self, column: Term) -> dict[int, Term]:
        return {year: total(column, rows) for year, rows in self.years.items()}


@dataclass(frozen=True, slots=True)
class Destruction:
    """One device's figures by year, in Nm3. Without a readable log there is no `ledger`.

    `daily` is the column of the methane sent each day.
    """

    meter: Meter
    sampling: Sampling | None
    ledger: "Ledger | None"
    daily: Term | None
    efficiency: Term
    sent: Mapping[int, Term]
    natural_gas: Mapping[int, Term]
    unburnt: Mapping[int, Term]
    destroyed: Mapping[int, Term]

    @property
    def frequency(self) -> Frequency:
        return self.sampling.frequency if self.sampling else Frequency.CONTINUOUS


def asking(run: CarRun, pointers: Iterable[str]) -> Term:
    return add(run.unknown(pointer) for pointer in dict.fromkeys(pointers))


def destruction(
    run: CarRun, device: ProjectDevice, meter: Meter, calendar: Calendar
) -> Destruction:
    sampling = sampling_of(run, meter, calendar.days)
    treatment = treatment_of(run, meter, calendar.days, calendar.barred, sampling)
    sheet, ledger, daily = calendar.sheet(run, meter), None, None
    lacking = (*meter.wanting("flow"), *methane_wanting(meter), *operation_wanting(meter))
    if lacking or meter.log is None:
        sent = dict.fromkeys(calendar.years, asking(run, lacking))
    else:
        from dictamen.protocols.car_landfill.ledger import ledger_of

        run.reading("daily-totals")
        ledger, pointer = ledger_of(run, meter, meter.log, treatment), f"{meter.pointer}/log"
        gas = run.column(sheet, "LFG", ledger.gas_nm3, pointer)
        methane = run.column(sheet, "PR_CH4", ledger.methane_fraction, pointer)
        daily = run.column(sheet, "Q_t", equations.methane_sent(gas, methane))
        sent = calendar.by_year(daily)
    sent = run.yearly("Q", sent, device=device.id)
    efficiency = run.figure("DE", _efficiency(run, device, meter.pointer), device=device.id)
    natural_gas = _natural_gas(run, device, meter, treatment, calendar, sheet)
    unburnt = {}
    if natural_gas:
        fraction = run.input(f"{meter.pointer}/supplemental_gas/methane_fraction", "FFG_CH4")
        slips = {
            year: equations.unburnt_supplement(volume, fraction, efficiency)
            for year, volume in natural_gas.items()
        }
        unburnt = run.yearly("FFCH4", slips, device=device.id)
    net = {y: equations.net_destroyed(sent[y], efficiency, unburnt.get(y)) for y in calendar.years}
    destroyed = run.yearly("CH4Dest", net, device=device.id)
    return Destruction(
        meter, sampling, ledger, daily, efficiency, sent, natural_gas, unburnt, destroyed
    )


def uses_source_test(device: ProjectDevice) -> bool:
    """An official result must be used; any other is the project's choice."""
    official = device.source_test.tested_by is Tester.OFFICIAL
    return official or device.efficiency_method is EfficiencyMethod.MEASURED


def _efficiency(run: CarRun, device: ProjectDevice, pointer: str) -> Term:
    tested = run.input(f"{pointer}/source_test/efficiency", "DE_test")
    if device.type is DeviceType.PASSIVE_FLARE:
        return Term(0.0)
    if uses_source_test(device):
        return tested
    if tested.known and device.efficiency_method is None:
        return run.unknown(f"{pointer}/efficiency_method")
    if tested.known and device.source_test.tested_by is None:
        return run.unknown(f"{pointer}/source_test/tested_by")
    if device.type is None:
        return run.unknown(f"{pointer}/type")
    if device.type in run.setting("default_efficiency"):
        return run.constant("default_efficiency", device.type)
    run.reading("no-default-efficiency")
    return tested * run.unknown(f"{pointer}/efficiency_method")


def _natural_gas(
    run: CarRun,
    device: ProjectDevice,
    meter: Meter,
    treatment: Treatment,
    calendar: Calendar,
    sheet: Sheet,
) -> dict[int, Term]:
    """Nm3 of supplemental gas in each year; empty where there was none."""
    if not (device.log and device.log.columns.supplemental_flow):
        stated, pointer = device.supplemental_gas, f"{meter.pointer}/supplemental_gas/volume_nm3"
        if stated.volume_nm3 is None and not stated.volume_nm3_by_year:
            run.provisional(pointer)
            return {}
        volumes = amounts_by_year(run, pointer, "FF")
    elif (log := meter.log) and log.has("supplemental_flow"):
        from dictamen.protocols.car_landfill.rows import supplement_by_day

        daily = meter.cached(run, "supplement", lambda: supplement_by_day(log, treatment))
        pointer = f"{meter.pointer}/log/columns/supplemental_flow"
        if daily is None:
            return dict.fromkeys(calendar.years, run.unknown(pointer))
        volumes = calendar.by_year(run.column(sheet, "FF_t", daily, pointer))
    else:
        return dict.fromkeys(calendar.years, asking(run, meter.wanting("supplemental_flow")))
    if all(volume.value == 0 for volume in volumes.values()):
        return {}
    run.reading("supplemental-gas")
    return volumes
