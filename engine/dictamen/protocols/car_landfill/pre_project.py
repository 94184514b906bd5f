"""The deduction for a device that burnt the site's gas before the project (equation 5.3)."""

import math
from collections.abc import Sequence

from dictamen.calc import gas_destruction as equations
from dictamen.calc.terms import Term, add
from dictamen.metering.model import Device, DeviceType
from dictamen.metering.plant import MeteredLine, Plant
from dictamen.protocols.car_landfill.days import Calendar, CarRun, asking
from dictamen.protocols.car_landfill.devices import Destruction

_HOURS_PER_DAY = 24.0


def qualifying(run: CarRun) -> dict[str, Device]:
    """The earlier devices whose unused capacity is deducted, by their pointers."""
    return {
        f"/pre_project_devices/{index}": device
        for index, device in enumerate(run.dossier.pre_project_devices or ())
        if device.type is not DeviceType.PASSIVE_FLARE
    }


def unused_methane(
    run: CarRun, plant: Plant, project: Sequence[Destruction], calendar: Calendar
) -> list[Term]:
    """For each of them, a daily column of the Nm3 of methane that it could have added."""
    if run.dossier.pre_project_devices is None:
        run.provisional("/pre_project_devices")
    lines, columns = {line.pointer: line for line in plant.earlier}, []
    for pointer, device in qualifying(run).items():
        run.reading("pre-project")
        columns.append(_unused(run, device, pointer, lines.get(pointer), project, calendar))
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
    run: CarRun,
    device: Device,
    pointer: str,
    line: MeteredLine | None,
    project: Sequence[Destruction],
    calendar: Calendar,
) -> Term:
    """A device that took no gas has no `line`."""
    capacity = run.input(f"{pointer}/capacity_nm3_per_h", "LFG_PPmax")
    if not capacity.known:
        return capacity
    if lacking := [sent for own in project for sent in own.sent.values() if not sent.known]:
        return add(lacking)
    burnt = [0.0] * len(calendar.days)
    if line:
        if (wanted := (*line.wanting("flow"), *line.unwatched)) or line.judged is None:
            return asking(run, wanted)
        burnt = line.judged.days["gas_nm3"].to_list()
    sheet = calendar.sheet(run, device.id)
    hours = run.column(sheet, "H_t", [0.0 if bar else _HOURS_PER_DAY for bar in calendar.barred])
    gas = run.column(sheet, "LFG_PP2", burnt, line.log_pointer if line else f"{pointer}/log")
    unused = run.column(sheet, "LFG_unused", equations.unused_capacity(capacity, hours, gas))
    methane = run.column(sheet, "PR_CH4", _site_methane(project, len(calendar.days)), "/devices")
    return run.column(sheet, "Q_unused", equations.methane_sent(unused, methane))


def _site_methane(project: Sequence[Destruction], days: int) -> list[float]:
    """The methane in the project's credited gas each day; on a day without any, in all of it."""
    gas = [sum(own.gas_nm3[day] for own in project) for day in range(days)]
    methane = [
        sum(own.gas_nm3[day] * own.methane_fraction[day] for own in project) for day in range(days)
    ]
    overall = math.fsum(methane) / math.fsum(gas) if any(gas) else 0.0
    return [part / whole if whole else overall for part, whole in zip(methane, gas, strict=True)]
