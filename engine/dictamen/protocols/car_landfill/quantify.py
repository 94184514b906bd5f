"""Emission reductions by vintage year (equation 5.1). The protocol has no estimate in advance."""

import datetime as dt
import math
from collections.abc import Mapping, Sequence

from dictamen import waste
from dictamen.calc import gas_destruction as equations
from dictamen.calc.biogas import methane_mass_t
from dictamen.calc.terms import Term, add, largest
from dictamen.dossier.base import Stage
from dictamen.metering.logs import Meter, read_meters
from dictamen.metering.model import Device, DeviceType
from dictamen.protocols.car_landfill import emissions, pre_project
from dictamen.protocols.car_landfill.days import CarRun, barred_days, days_of, runs_by
from dictamen.protocols.car_landfill.devices import Calendar, Destruction, asking, destruction
from dictamen.protocols.car_landfill.exhibits import Workings, show
from dictamen.protocols.car_landfill.facts import record_facts
from dictamen.protocols.car_landfill.sampling import Frequency, logs_samples


def quantify(run: CarRun) -> None:
    metered_t = _verify(run) if run.dossier.stage is Stage.VERIFICATION else None
    waste.compare_with_yield(run, run.constant("gwp"), metered_t=metered_t)


def _verify(run: CarRun) -> dict[int, Term] | None:
    """Record the reductions, and return the tonnes of methane metered in each year."""
    dossier = run.dossier
    read = read_meters(run, _metered(run), sampled=lambda meter: logs_samples(run, meter))
    meters = {meter.pointer: meter for meter in read}
    if dossier.instruments is None:
        run.provisional("/instruments")
    if dossier.period.days is None or dossier.devices is None:
        needed = {
            "/period/start": dossier.period.start,
            "/period/end": dossier.period.end,
            "/devices": dossier.devices,
        }
        lacking = [pointer for pointer, value in needed.items() if value is None]
        run.no_reductions(*lacking)
        for symbol in ("CH4Dest_PR", "FFCO2", "PRE_discount"):
            run.figure(symbol, asking(run, lacking))
        if dossier.period.days:
            run.yearly("ELCO2", emissions.electricity_co2(run))
        else:
            run.figure("ELCO2", asking(run, lacking))
        record_facts(run, read, [], ())
        return None
    days = days_of(*dossier.period.days)
    calendar = Calendar(days, barred_days(run, days), runs_by(days, lambda day: day.year))
    devices = [
        destruction(run, device, meters[f"/devices/{index}"], calendar)
        for index, device in enumerate(dossier.devices)
    ]
    workings = _reductions(run, devices, meters, calendar)
    if run.varies is None:
        show(run, workings)
        record_facts(run, read, devices, calendar.barred)
    return {year: _metered_t(run, devices, year, rows) for year, rows in calendar.years.items()}


def _metered(run: CarRun) -> dict[str, Device] | None:
    """The devices whose logs the equations need, by their pointers."""
    if run.dossier.devices is None:
        return None
    return {f"/devices/{index}": device for index, device in enumerate(run.dossier.devices)} | {
        f"/pre_project_devices/{index}": device
        for index, device in enumerate(run.dossier.pre_project_devices or ())
        if device.in_use is not False and device.type is not DeviceType.PASSIVE_FLARE
    }


def _reductions(
    run: CarRun, devices: Sequence[Destruction], meters: Mapping[str, Meter], calendar: Calendar
) -> Workings:
    run.reading("standard-conditions")
    years, density = calendar.years, run.constant("methane_density")
    volumes = {year: add(device.destroyed[year] for device in devices) for year in years}
    masses = {year: methane_mass_t(nm3, density) for year, nm3 in volumes.items()}
    destroyed = run.yearly("CH4Dest_PR", masses)
    oxidation = run.figure("OX", _oxidation(run))
    uncertainty = {year: run.figure("DF", _uncertainty(run, devices, year), year) for year in years}
    fuels = run.yearly("FFCO2", emissions.fuel_co2(run, devices, years))
    electricity = run.yearly("ELCO2", emissions.electricity_co2(run))
    unused = pre_project.unused_methane(run, meters, devices, calendar)
    earlier = run.yearly("PRE_discount", pre_project.discount(run, unused, calendar))
    gwp, regulation = run.constant("gwp"), run.constant("nom_083_discount")
    net = {
        year: equations.reductions(
            equations.discounted_methane(
                destroyed[year], gwp, oxidation, uncertainty[year], regulation
            ),
            fuels[year],
            electricity[year],
            earlier[year],
        )
        for year in years
    }
    run.reductions(run.yearly("ER", net))
    if any((term.value or 0.0) < 0 for term in net.values()):
        run.reading("negative-year")
    return Workings(
        calendar, devices, destroyed, oxidation, uncertainty, fuels, electricity, unused, earlier
    )


def _oxidation(run: CarRun) -> Term:
    synthetic = run.dossier.site.synthetic_cover
    if synthetic is None:
        return run.unknown("/site/synthetic_cover")
    return run.constant("oxidation", "synthetic" if synthetic else "soil")


def _uncertainty(run: CarRun, devices: Sequence[Destruction], year: int) -> Term:
    """DF: that of the device sampled least often, or a higher one that the dossier chooses."""
    run.reading("discount-factor")
    methods = {device.frequency for device in devices}
    if Frequency.MONTHLY in methods and dt.date(year, 1, 1) >= run.setting("monthly_sampling_ends"):
        methods = methods - {Frequency.MONTHLY} | {Frequency.WEEKLY}
    discounts = run.setting("sampling_discount")
    method = max(sorted(methods), key=discounts.get, default=Frequency.CONTINUOUS)
    required = run.constant("sampling_discount", method)
    chosen = run.input("/discount_factor", "DF_chosen")
    return largest(required, chosen) if chosen.known else required


def _metered_t(run: CarRun, devices: Sequence[Destruction], year: int, rows: range) -> Term:
    volumes = [
        Term(math.fsum(own.ledger.metered_nm3[rows.start : rows.stop]))
        if own.ledger
        else own.sent[year]
        for own in devices
    ]
    return methane_mass_t(add(volumes), run.constant("methane_density"))
