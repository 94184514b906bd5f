"""The methane metered in a reporting period: Equations 3 and 17."""

from collections import defaultdict
from collections.abc import Mapping
from functools import partial

from dictamen.calc import biogas
from dictamen.calc.terms import Term, add, ratio
from dictamen.energy import amounts_by_year
from dictamen.exhibits import Step
from dictamen.metering.energy_meters import metered_amounts
from dictamen.metering.plant import MeteredLine, Plant
from dictamen.metering.reported import Counted, review_totals
from dictamen.metering.show import show_plant
from dictamen.protocols.cercarbono.devices import (
    Metered,
    default_efficiency,
    metered,
    methane_t_per_nm3,
)
from dictamen.protocols.cercarbono.flows import METHANE_SYMBOLS, Flows, Use, Yearly, uses_of
from dictamen.protocols.cercarbono.model import CercarbonoRun


def metered_flows(run: CercarbonoRun, plant: Plant, years: list[int], gwp: Term) -> Flows:
    lines = {line: metered(run, line, years, gwp) for line in plant.lines}
    by_use: dict[Use | None, list[Metered]] = defaultdict(list)
    for line, own in lines.items():
        by_use[uses_of(line)[0]].append(own)

    def added(parts: list[Yearly]) -> Yearly:
        return {year: add(part[year] for part in parts) for year in years}

    methane_t = {
        use: run.yearly(METHANE_SYMBOLS[use], added([own.methane_t for own in by_use[use]]))
        for use in Use
        if use in by_use
    }
    untyped = [own.methane_t for own in by_use.get(None, ())]
    if run.dossier.devices is None:
        untyped.append(dict.fromkeys(years, run.unknown("/devices")))
    parts = [*methane_t.values(), *untyped]
    captured_t = run.yearly(
        "MBCP", {year: biogas.metered_capture_t(part[year] for part in parts) for year in years}
    )
    flares = [own.flaring_tco2e for own in by_use.get(Use.FLARE, ())]
    flaring = run.yearly("EDMB", added([*flares, *untyped]))
    to_power = [own.methane_t for line, own in lines.items() if Use.POWER in uses_of(line)]
    amounts = partial(metered_amounts, plant=plant)
    steps = _steps(run, plant, lines, gwp)
    describe(run, plant, lines)
    return Flows(
        captured_t,
        methane_t,
        flaring,
        amounts(run, "/electricity/generated_mwh", "EEDP", None if to_power else Term(0.0)),
        amounts(run, "/electricity/consumed_mwh", "CTEELB"),
        _unloaded_t(run, methane_t.get(Use.TRUCKS)),
        steps={},
        to_power_t=added(to_power) if to_power else None,
        metered_steps=steps,
        split=amounts,
    )


def describe(run: CercarbonoRun, plant: Plant, lines: Mapping[MeteredLine, Metered]) -> None:
    """The plant's own exhibits, and the review of its reported totals."""
    if run.varies:
        return
    counted = {}
    for line, own in lines.items():
        by_year = {year: term.value or 0.0 for year, term in own.efficiency.items()}
        daily = [by_year.get(day.year, 1.0) for day in plant.days]
        known, highest = bool(by_year) or not own.flaring_tco2e, default_efficiency(run, line)
        most = None if highest is None else highest.value
        counted[line.id] = Counted(daily if known else None, {}, most)
    show_plant(run, plant)
    review_totals(run, plant, methane_t_per_nm3(run).value or 0.0, counted)


def _unloaded_t(run: CercarbonoRun, loaded_t: Yearly | None) -> Yearly:
    trucks = run.dossier.trucks
    if loaded_t is None or trucks is None:
        return {}
    if trucks.unloaded_t_by_year or len(loaded_t) == 1:
        return run.yearly("MBDCD", amounts_by_year(run, "/trucks/unloaded_t", "MBDCD"))
    # Split by days, a year of little loading could seem to unload more than it loaded.
    unloaded, loaded = run.input("/trucks/unloaded_t", "MBDCD"), add(loaded_t.values())
    return run.yearly("MBDCD", {year: unloaded * ratio(t, loaded) for year, t in loaded_t.items()})


def _steps(
    run: CercarbonoRun, plant: Plant, lines: dict[MeteredLine, Metered], gwp: Term
) -> tuple[Step, ...]:
    """The metered methane, and each change to it up to what the flares let through."""
    metered_tco2e, steps = 0.0, list[Step]()
    if gwp.value and run.varies is None and any(line.judged for line in lines):
        # This loads polars, which a dossier without logs should not wait for.
        from dictamen.protocols.cercarbono.intervals import account_for

        rate = (gwp * methane_t_per_nm3(run)).value or 0.0
        totals = {line.id: own.totals for line, own in lines.items() if own.totals}
        metered_tco2e, steps = account_for(run, plant, totals, rate)
    for name in ("totals_step", "unburnt", "idle_counted"):
        tonnes = add(own.changes_t[name] for own in lines.values() if name in own.changes_t)
        steps.append(Step(name, run.text(name), (tonnes * gwp).value or 0.0))
    return Step("metered", run.text("methane_metered"), metered_tco2e), *steps
