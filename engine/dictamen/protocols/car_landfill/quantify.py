"""Emission reductions by vintage year (equation 5.1). The protocol has no estimate in advance."""

import math
from collections.abc import Sequence

from dictamen import waste
from dictamen.balance.changes import record_changes
from dictamen.balance.generators import generators, record_logged_output
from dictamen.balance.metered import record_metered
from dictamen.calc import gas_destruction as equations
from dictamen.calc.biogas import methane_mass_t
from dictamen.calc.terms import Term, add
from dictamen.dossier.base import Stage
from dictamen.energy import amounts_by_year
from dictamen.metering.plant import Plant
from dictamen.metering.reading import read_plant
from dictamen.protocols.car_landfill import emissions, pre_project, sampling
from dictamen.protocols.car_landfill.days import Calendar, CarRun, asking, calendar_of
from dictamen.protocols.car_landfill.devices import Destruction, destruction
from dictamen.protocols.car_landfill.exhibits import Workings, describe, show
from dictamen.protocols.car_landfill.facts import record_facts


def quantify(run: CarRun) -> None:
    metered_t = _verify(run) if run.dossier.stage is Stage.VERIFICATION else None
    waste.compare_with_yield(run, run.constant("gwp"), metered_t=metered_t)


def _verify(run: CarRun) -> dict[int, Term] | None:
    """Record the reductions, and return the tonnes of methane metered in each year."""
    dossier, year_long = run.dossier, run.setting("calibration_months")
    period = dossier.period.days if dossier.devices is not None else None
    calendar = calendar_of(run, *period) if period else None
    barred = zip(calendar.days, calendar.barred, strict=True) if calendar else ()
    plant = read_plant(
        run,
        months=lambda it: min(it.calibration_interval_months or year_long, year_long),
        barred={day: cause for day, cause in barred if cause},
        earlier=pre_project.qualifying(run),
    )
    if dossier.instruments is None:
        run.provisional("/instruments")
    if calendar is None:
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
        record_facts(run, plant)
        describe(run, plant)
        return None
    lines = [destruction(run, line, calendar) for line in plant.lines]
    workings = _reductions(run, plant, lines, calendar)
    if run.varies is None:
        show(run, plant, workings)
        describe(run, plant, lines)
        record_facts(run, plant, lines, calendar)
        _balance(run, plant, lines, calendar)
    return {year: _metered_t(run, lines, year, rows) for year, rows in calendar.years.items()}


def _reductions(
    run: CarRun, plant: Plant, devices: Sequence[Destruction], calendar: Calendar
) -> Workings:
    run.reading("standard-conditions")
    years, density = calendar.years, run.constant("methane_density")
    volumes = {year: add(device.destroyed[year] for device in devices) for year in years}
    masses = {year: methane_mass_t(nm3, density) for year, nm3 in volumes.items()}
    destroyed = run.yearly("CH4Dest_PR", masses)
    oxidation = run.figure("OX", _oxidation(run))
    uncertainty = sampling.discount(run, devices, calendar)
    fuels = run.yearly("FFCO2", emissions.fuel_co2(run, devices, years))
    electricity = run.yearly("ELCO2", emissions.electricity_co2(run))
    unused = pre_project.unused_methane(run, plant, devices, calendar)
    earlier = run.yearly("PRE_discount", pre_project.discount(run, unused, calendar))
    gwp, regulation = run.constant("gwp"), run.constant("nom_083_discount")
    net = {
        year: equations.reductions(
            equations.discounted_methane(
                destroyed[year], gwp, oxidation, uncertainty.by_year[year], regulation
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


def _balance(run: CarRun, plant: Plant, lines: Sequence[Destruction], calendar: Calendar) -> None:
    """Electricity earns nothing here, but stated or logged, it bears out the generators' gas."""
    record_changes(run)
    generated = amounts_by_year(run, "/electricity/generated_mwh", "EG")
    if stated := {year: mwh for year, mwh in generated.items() if mwh.known}:
        powering = [line for line, _ in generators(plant)]
        own = [line for line in lines if line.line in powering]
        to_power = {year: _metered_t(run, own, year, rows) for year, rows in calendar.years.items()}
        gases = [one.natural_gas for line in own for one in line.burners if one.natural_gas]
        cofired = {year: sum(gas[year].value or 0.0 for gas in gases) for year in calendar.years}
        record_metered(run, plant, stated, to_power, cofired_nm3=cofired)
    else:
        record_logged_output(run, plant)


def _oxidation(run: CarRun) -> Term:
    synthetic = run.dossier.site.synthetic_cover
    if synthetic is None:
        return run.unknown("/site/synthetic_cover")
    return run.constant("oxidation", "synthetic" if synthetic else "soil")


def _metered_t(run: CarRun, devices: Sequence[Destruction], year: int, rows: range) -> Term:
    volumes = [
        Term(math.fsum(own.line.judged.days["metered_nm3"][rows.start : rows.stop]))
        if own.line.judged and own.daily is not None
        else own.sent[year]
        for own in devices
    ]
    return methane_mass_t(add(volumes), run.constant("methane_density"))
