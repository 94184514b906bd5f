"""Natural gas fed to a device along with the landfill gas (equation 5.2)."""

from dictamen.calc.terms import Sheet, Term
from dictamen.energy.vintages import amounts_by_year
from dictamen.metering.plant import Fed, MeteredLine, service_of
from dictamen.protocols.car_landfill.days import Calendar, CarRun, asking
from dictamen.protocols.car_landfill.equipment import ProjectDevice

_QUANTITY = "supplemental_flow"


def natural_gas(
    run: CarRun,
    device: ProjectDevice,
    fed: Fed,
    line: MeteredLine,
    calendar: Calendar,
    sheet: Sheet,
) -> dict[int, Term]:
    """Nm3 of it in each year; empty where there was none."""
    station = fed.source(_QUANTITY)
    if not station.mapping(_QUANTITY):
        stated, pointer = device.supplemental_gas, f"{fed.pointer}/supplemental_gas/volume_nm3"
        if stated.volume_nm3 is None and not stated.volume_nm3_by_year:
            run.provisional(pointer)
            return {}
        volumes = amounts_by_year(run, pointer, "FF")
    else:
        pointer = station.fields(f"columns/{_QUANTITY}", _QUANTITY)[0]
        if (daily := _logged(fed, line, calendar)) is None:
            lacking = fed.wanting(_QUANTITY) or line.wanting("flow", "methane") or (pointer,)
            return dict.fromkeys(calendar.years, asking(run, lacking))
        own = sheet if fed.alone else calendar.sheet(run, device.id)
        volumes = calendar.by_year(run.column(own, "FF_t", daily, pointer))
    if all(volume.value == 0 for volume in volumes.values()):
        return {}
    run.reading("supplemental-gas")
    return volumes


def _logged(fed: Fed, line: MeteredLine, calendar: Calendar) -> list[float] | None:
    """Nm3 by day, at its highest rate where a reading is missing; None without any reading."""
    daily = line.judged.volumes_at_worst(_QUANTITY, fed.device.id) if line.judged else None
    if daily is None:
        return None
    first, last = service_of(fed.device) or (calendar.days[0], calendar.days[-1])
    return [v * (first <= day <= last) for day, v in zip(calendar.days, daily, strict=True)]
