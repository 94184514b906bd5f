"""The deduction for a device that burnt the site's gas before the project (equation 5.3)."""

import math
from collections.abc import Mapping, Sequence

from dictamen.calc import gas_destruction as equations
from dictamen.calc.terms import Term, add
from dictamen.metering.logs import Meter
from dictamen.metering.model import DeviceType
from dictamen.protocols.car_landfill.days import CarRun
from dictamen.protocols.car_landfill.devices import Calendar, Destruction, asking
from dictamen.protocols.car_landfill.treatment import operation_wanting, treatment_of

_HOURS_PER_DAY = 24.0


def unused_methane(
    run: CarRun, meters: Mapping[str, Meter], project: Sequence[Destruction], calendar: Calendar
) -> list[Term]:
    """For each qualifying pre-project device, a daily column of the Nm3 of methane it could add."""
    if run.dossier.pre_project_devices is None:
        run.provisional("/pre_project_devices")
    columns = []
    for index, device in enumerate(run.dossier.pre_project_devices or ()):
        if device.type is not DeviceType.PASSIVE_FLARE:
            run.reading("pre-project")
            pointer = f"/pre_project_devices/{index}"
            meter = meters.get(pointer) or Meter(device, pointer, run.dossier.period.days, None)
            columns.append(_unused(run, meter, project, calendar, idle=device.in_use is False))
    return columns


def discount(run: CarRun, unused_nm3: Sequence[Term], calendar: Calendar) -> dict[int, Term]:
    if not unused_nm3:
        return dict.fromkeys(calendar.years, Term(0.0))
    yearly = [calendar.by_year(column) for column in unused_nm3]
    density, gwp = run.constant("methane_density"), run.constant("gwp")
    return {
        year: equations.pre_project_discount(add(own[year] for own in yearly), density, gwp)
        for year in calendar.years
    }


def _unused(
    run: CarRun, meter: Meter, project: Sequence[Destruction], calendar: Calendar, *, idle: bool
) -> Term:
    capacity = run.input(f"{meter.pointer}/capacity_nm3_per_h", "LFG_PPmax")
    if not capacity.known:
        return capacity
    if lacking := [sent for own in project for sent in own.sent.values() if not sent.known]:
        return add(lacking)
    burnt = [0.0] * len(calendar.days)
    if not idle:
        treatment = treatment_of(run, meter, calendar.days, calendar.barred)
        wanted = (*meter.wanting("flow"), *operation_wanting(meter))
        if wanted or (log := meter.log) is None:
            return asking(run, wanted)
        from dictamen.protocols.car_landfill.rows import burnt_by_day

        burnt = meter.cached(run, ("burnt", treatment), lambda: burnt_by_day(log, treatment))
    sheet = calendar.sheet(run, meter)
    hours = run.column(sheet, "H_t", [0.0 if bar else _HOURS_PER_DAY for bar in calendar.barred])
    gas = run.column(sheet, "LFG_PP2", burnt, f"{meter.pointer}/log")
    unused = run.column(sheet, "LFG_unused", equations.unused_capacity(capacity, hours, gas))
    methane = run.column(sheet, "PR_CH4", _site_methane(project, len(calendar.days)), "/devices")
    return run.column(sheet, "Q_unused", equations.methane_sent(unused, methane))


def _site_methane(project: Sequence[Destruction], days: int) -> list[float]:
    """The methane in the project's credited gas each day; on a day without any, in all of it."""
    ledgers = [own.ledger for own in project if own.ledger]
    gas = [sum(own.gas_nm3[day] for own in ledgers) for day in range(days)]
    methane = [
        sum(own.gas_nm3[day] * own.methane_fraction[day] for own in ledgers) for day in range(days)
    ]
    overall = math.fsum(methane) / math.fsum(gas) if any(gas) else 0.0
    return [part / whole if whole else overall for part, whole in zip(methane, gas, strict=True)]
