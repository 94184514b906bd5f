"""From the methane of each device to the emission reductions of each year."""

import math
from collections.abc import Iterable, Sequence

from dictamen import waste
from dictamen.calc import destruction, landfill_gas
from dictamen.calc.energy import grid_emissions
from dictamen.calc.terms import Term, add, largest, smallest
from dictamen.energy import amounts_by_year
from dictamen.energy.vintages import grid_factors
from dictamen.metering.logs import Meter, read_meters
from dictamen.metering.model import Device
from dictamen.protocols.acm0001.emissions import project_emissions
from dictamen.protocols.acm0001.verification import facts
from dictamen.protocols.acm0001.verification.streams import (
    ByYear,
    Route,
    Stream,
    Verification,
    route_of,
    unknown_years,
    vintages,
)
from dictamen.protocols.acm0001.warming import highest_potential, warming_potentials

_GAS = ("flow", "methane")
_ALWAYS_SHOWN = ("MD_flared", "MD_electricity")


def quantify(run: Verification) -> None:
    meters, total_meter = _meters(run)
    facts.record_metering(run, meters, total_meter)
    years = vintages(run)
    gwp = warming_potentials(run, years)
    if not years or total_meter is None:
        absent = {"/period": not years, "/devices": total_meter is None}
        missing = [pointer for pointer, is_absent in absent.items() if is_absent]
        run.no_reductions(*missing)
        facts.record_energy(run, [], *[add(map(run.unknown, missing))] * 2)
        waste.compare_with_yield(run, highest_potential(run, years))
        return

    streams = [_stream(run, meter) for meter in meters]
    by_devices = _destroyed_by_devices(run, streams)
    destroyed = run.yearly("MD_project", _within_capture(run, by_devices, streams, total_meter))
    anyway = run.yearly("MD_BL", _destroyed_anyway(run, destroyed))

    grid = grid_factors(run, "CEF_elec", years)
    electricity, heat = _displaced(run, streams, grid)
    displaced = _summed(years, (electricity, heat) if heat else (electricity,))
    baseline = run.yearly(
        "BE",
        {
            y: landfill_gas.baseline_emissions(destroyed[y], anyway[y], gwp[y], displaced[y])
            for y in years
        },
    )
    consumed = amounts_by_year(run, "/electricity/consumed_mwh", "EC_PJ")
    emitted = project_emissions(run, consumed, grid)
    run.reductions(run.yearly("ER", {year: baseline[year] - emitted[year] for year in years}))
    fed = _tonnes(run, _summed(years, (stream.metered_m3 for stream in streams)))
    waste.compare_with_yield(
        run, highest_potential(run, years), metered_t=fed, energy_tco2e=displaced
    )

    if any(stream.meter.log for stream in streams):
        from dictamen.protocols.acm0001.verification.accounting import account

        later = {
            "total_meter": _amount({y: (destroyed[y] - by_devices[y]) * gwp[y] for y in years}),
            "baseline": -_amount({y: anyway[y] * gwp[y] for y in years}),
            "electricity": _amount(electricity),
            "heat": _amount(heat),
            "project_emissions": -_amount(emitted),
        }
        account(run, streams, total_meter, later)


def _meters(run: Verification) -> tuple[list[Meter], Meter | None]:
    """The meters of the devices, and the total meter; None without the list of devices."""
    dossier = run.dossier
    if dossier.devices is None:
        return read_meters(run, None), None
    devices = {f"/devices/{index}": device for index, device in enumerate(dossier.devices)}
    total = dossier.total_meter
    header = Device(id=total.id, log=total.log, capacity_nm3_per_h=total.capacity_nm3_per_h)
    if total.log is None:
        return read_meters(run, devices), Meter(header, "/total_meter", dossier.period.days, None)
    *meters, total_meter = read_meters(run, {**devices, "/total_meter": header})
    return meters, total_meter


def _stream(run: Verification, meter: Meter) -> Stream:
    route = route_of(meter.device)
    if meter.log is None or meter.wanting(*_GAS):
        unknown = unknown_years(run, meter.wanting(*_GAS))
        return Stream(meter, route, unknown, unknown, escaped_tco2e=unknown)
    if meter.device.type is None:
        run.reading("untyped-device")
    for pointer in facts.lacking(meter, route):
        run.provisional(pointer)
    # These load polars, which a dossier without logs should not wait for.
    from dictamen.protocols.acm0001.verification import flares, uses

    count = flares.flare_stream if route.is_flare else uses.use_stream
    return count(run, meter, meter.log, route)


def _destroyed_by_devices(run: Verification, streams: Sequence[Stream]) -> dict[int, Term]:
    """Equation 3, and each of its terms."""
    years = vintages(run)
    run.yearly("PE_flare", _summed(years, (s.escaped_tco2e for s in streams if s.route.is_flare)))
    symbols = dict.fromkeys([*_ALWAYS_SHOWN, *(stream.route.symbol for stream in streams)])
    terms = [
        run.yearly(name, _summed(years, (s.destroyed_t for s in streams if s.route.symbol == name)))
        for name in symbols
    ]
    return _summed(years, terms)


def _within_capture(
    run: Verification, by_devices: ByYear, streams: Sequence[Stream], meter: Meter
) -> ByYear:
    if meter.log is None or meter.wanting(*_GAS):
        for pointer in meter.wanting(*_GAS):
            run.provisional(pointer)
        return by_devices
    from dictamen.protocols.acm0001.verification.uses import captured_m3

    captured = run.yearly("CH4_captured", _tonnes(run, captured_m3(run, meter, meter.log)))
    each = (run.yearly("CH4_fed", _tonnes(run, s.metered_m3), device=s.meter.id) for s in streams)
    fed = run.yearly("CH4_fed", _summed(captured, each))
    short = any((captured[year] < fed[year]).value for year in fed)
    if short and run.reading("total-meter"):
        return {year: smallest(by_devices[year], captured[year]) for year in fed}
    return {y: destruction.within_capture(by_devices[y], captured[y], fed[y]) for y in fed}


def _destroyed_anyway(run: Verification, destroyed: ByYear) -> ByYear:
    factor = run.input("/adjustment_factor", "AF")
    by_factor = {year: landfill_gas.destroyed_anyway(t, factor) for year, t in destroyed.items()}
    required = run.dossier.required_destruction
    if required.methane_t is None and not required.methane_t_by_year:
        run.provisional("/required_destruction/methane_t")
        return by_factor
    amounts = amounts_by_year(run, "/required_destruction/methane_t", "MD_required")
    if factor.value and _amount(amounts):
        run.reading("required-destruction")
    return {year: largest(by_factor[year], amounts[year]) for year in destroyed}


def _displaced(run: Verification, streams: Sequence[Stream], grid: ByYear) -> tuple[ByYear, ByYear]:
    """tCO2 of the electricity and of the heat that the gas displaced."""
    routes = {stream.route for stream in streams}
    # Without a generator there is no output to ask for.
    none = None if Route.ELECTRICITY in routes else Term(0.0)
    mwh = amounts_by_year(run, "/electricity/generated_mwh", "EL_LFG", none)
    # No electricity needs no emission factor.
    factors = {y: grid[y] if grid[y].known or mwh[y].value != 0 else Term(0.0) for y in mwh}
    electricity = run.yearly("BE_electricity", {y: grid_emissions(mwh[y], factors[y]) for y in mwh})

    thermal, heat = run.dossier.thermal, {}
    tj = amounts_by_year(run, "/thermal/generated_tj", "ET_LFG", Term(0.0))
    if any(amount.value != 0 for amount in tj.values()):
        factor = run.input("/thermal/baseline_tco2_per_tj", "CEF_ther")
        heat = run.yearly("BE_heat", {y: destruction.heat_emissions(tj[y], factor) for y in tj})
    elif (
        Route.THERMAL in routes
        and thermal.generated_tj is None
        and not thermal.generated_tj_by_year
    ):
        run.provisional("/thermal/generated_tj")
    facts.record_energy(run, streams, add(mwh.values()), add(tj.values()))
    return electricity, heat


def _summed(years: Iterable[int], parts: Iterable[ByYear]) -> dict[int, Term]:
    listed = list(parts)
    return {year: add(part[year] for part in listed) for year in years}


def _tonnes(run: Verification, volumes_m3: ByYear) -> dict[int, Term]:
    density = run.constant("methane_density_t_per_m3")
    return {year: destruction.methane_t(m3, density) for year, m3 in volumes_m3.items()}


def _amount(by_year: ByYear) -> float:
    return math.fsum(term.value or 0.0 for term in by_year.values())
