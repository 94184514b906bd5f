"""The methane metered in a reporting period: Equations 3 and 17."""

from collections import defaultdict
from dataclasses import replace

from dictamen.calc import biogas
from dictamen.calc.terms import Term, add, ratio
from dictamen.energy import amounts_by_year
from dictamen.metering.logs import Meter
from dictamen.protocols.cercarbono.devices import Metered, metered
from dictamen.protocols.cercarbono.flows import METHANE_SYMBOLS, USE_OF, Flows, Use, Yearly
from dictamen.protocols.cercarbono.model import CercarbonoRun


def metered_flows(run: CercarbonoRun, meters: list[Meter], years: list[int], gwp: Term) -> Flows:
    devices = {meter: metered(run, meter, years, gwp) for meter in meters}
    by_use: dict[Use | None, list[Metered]] = defaultdict(list)
    for meter, device in devices.items():
        by_use[USE_OF.get(meter.device.type)].append(device)

    def added(parts: list[Yearly]) -> Yearly:
        return {year: add(part[year] for part in parts) for year in years}

    methane_t = {
        use: run.yearly(METHANE_SYMBOLS[use], added([d.methane_t for d in by_use[use]]))
        for use in Use
        if use in by_use
    }
    untyped = [device.methane_t for device in by_use.get(None, ())]
    if run.dossier.devices is None:
        untyped.append(dict.fromkeys(years, run.unknown("/devices")))
    parts = [*methane_t.values(), *untyped]
    captured_t = run.yearly(
        "MBCP", {year: biogas.metered_capture_t(part[year] for part in parts) for year in years}
    )
    flares = [device.flaring_tco2e for device in by_use.get(Use.FLARE, ())]
    flaring = run.yearly("EDMB", added([*flares, *untyped]))
    if run.varies is None:
        _exhibit_logs(run, devices, gwp)
    no_power = None if Use.POWER in methane_t else Term(0.0)
    return Flows(
        captured_t,
        methane_t,
        flaring,
        amounts_by_year(run, "/electricity/generated_mwh", "EEDP", no_power),
        amounts_by_year(run, "/electricity/consumed_mwh", "CTEELB"),
        _unloaded_t(run, methane_t.get(Use.TRUCKS)),
        _steps(list(devices.values()), add(flaring.values()), gwp),
    )


def _unloaded_t(run: CercarbonoRun, loaded_t: Yearly | None) -> Yearly:
    trucks = run.dossier.trucks
    if loaded_t is None or trucks is None:
        return {}
    if trucks.unloaded_t_by_year or len(loaded_t) == 1:
        return run.yearly("MBDCD", amounts_by_year(run, "/trucks/unloaded_t", "MBDCD"))
    # Split by days, a year of little loading could seem to unload more than it loaded.
    unloaded, loaded = run.input("/trucks/unloaded_t", "MBDCD"), add(loaded_t.values())
    return run.yearly("MBDCD", {year: unloaded * ratio(t, loaded) for year, t in loaded_t.items()})


def _steps(devices: list[Metered], flaring: Term, gwp: Term) -> dict[str, Term]:
    lost_t: dict[str, float] = defaultdict(float)
    for device in devices:
        for cause, tonnes in device.lost_t().items():
            lost_t[cause] += tonnes
    unlit_t = sum(sum(device.lost_t().values()) for device in devices if device.flaring_tco2e)
    return {
        "methane_metered": sum(device.logged_t for device in devices) * gwp,
        **{f"cause_{cause}": -tonnes * gwp for cause, tonnes in sorted(lost_t.items())},
        "unburnt": unlit_t * gwp - flaring,
    }


def _exhibit_logs(run: CercarbonoRun, devices: dict[Meter, Metered], gwp: Term) -> None:
    if not any(meter.log for meter in devices):
        return
    from dictamen.metering.spans import Cause, spans_table, timeline
    from dictamen.protocols.cercarbono.intervals import CAUSES

    causes = {name: Cause(run.text(f"cause_{name}"), run.text("no_credit")) for name in CAUSES}
    unit, per_t = ("tCH4", 1.0) if gwp.value is None else ("tCO2e", gwp.value)
    losses = [
        replace(span, tonnes=0.0 - span.tonnes * per_t)
        for device in devices.values()
        for span in device.spans
    ]
    spans_table(run, losses, causes, unit, run.text("spans_note"))
    for meter, device in devices.items():
        timeline(run, meter, device.spans, causes)
