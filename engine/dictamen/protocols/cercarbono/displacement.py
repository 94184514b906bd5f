"""The fossil energy that the project displaces: Equations 11 to 15."""

from typing import NamedTuple

from dictamen.calc import biogas
from dictamen.calc.terms import Term, add, largest, smallest
from dictamen.energy import FuelUnit, convert
from dictamen.energy.units import VOLUMES
from dictamen.energy.vintages import grid_factors
from dictamen.protocols.cercarbono.energy_model import DistributedFuel, PowerSystem
from dictamen.protocols.cercarbono.flows import Flows, Use, Yearly, is_nil
from dictamen.protocols.cercarbono.model import CercarbonoRun

_ZONE = "/electricity/off_grid"
_LITRES_PER_M3 = 1000


class _Symbols(NamedTuple):
    """What the source calls the properties of a displaced fuel."""

    heating_value: str
    factor: str
    loss: str = ""
    methane_fraction: str = ""


_SYMBOLS = {
    Use.HEAT: _Symbols("PCCC", "FECDP"),
    Use.GAS_GRID: _Symbols("PCGN", "FEGNP", "PPRDGNP", "PMGNRP"),
    **{
        use: _Symbols(*(f"{name}[{use}]" for name in ("PCCC", "FECDP", "PPRDCFLB", "PMCFRLB")))
        for use in (Use.PIPELINE, Use.TRUCKS)
    },
}
_FIGURES = {"EETCFLB": [Use.HEAT], "EGNLB": [Use.GAS_GRID], "ECFLB": [Use.PIPELINE, Use.TRUCKS]}


def displaced_emissions(run: CercarbonoRun, flows: Flows, gwp: Term) -> list[Yearly]:
    """Record each term of Equation 1 but the landfill's own, for the uses that the project has."""
    terms = []
    if not is_nil(flows.generated_mwh):
        terms.append(run.yearly("EELB", _power(run, flows.generated_mwh)))
    for symbol, uses in _FIGURES.items():
        parts = [
            _fuel(run, use, _delivered_t(run, use, flows), gwp)
            for use in uses
            if is_described(run, use, flows) and displaces_fuel(run, use)
        ]
        if parts:
            by_year = {year: add(part[year] for part in parts) for year in flows.captured_t}
            terms.append(run.yearly(symbol, by_year))
    return terms


def is_described(run: CercarbonoRun, use: Use, flows: Flows) -> bool:
    """Whether methane goes to a use whose section is there; without it, its terms are left out."""
    if use not in flows.methane_t:
        return False
    if getattr(run.dossier, use) is None:
        run.provisional(f"/{use}")
        return False
    return True


def displaces_fuel(run: CercarbonoRun, use: Use) -> bool:
    """A use that takes no fossil fuel's place, as a leachate evaporator, says so by a 0."""
    fuel = getattr(run.dossier, use)
    return fuel is None or fuel.tco2_per_unit != 0


def methane_in_fuel(run: CercarbonoRun, use: Use) -> Term:
    """The tonnes of methane in as much of a network's fuel as one tonne of methane displaces."""
    fuel_t = _in_tonnes(run, use, _quantity(run, use, Term(1.0)))
    return fuel_t * run.input(f"/{use}/methane_fraction", _SYMBOLS[use].methane_fraction)


def _is_off_grid(run: CercarbonoRun) -> bool:
    electricity = run.dossier.electricity
    if electricity.displaces is None:
        return electricity.off_grid is not None
    return electricity.displaces in (PowerSystem.OFF_GRID, PowerSystem.FUTURE_OFF_GRID)


def _power(run: CercarbonoRun, generated_mwh: Yearly) -> Yearly:
    if _is_off_grid(run):
        factors = dict.fromkeys(generated_mwh, run.figure("FEZNI", _zone_factor(run)))
    else:
        factors = grid_factors(run, "FEDRI", generated_mwh)
    run.facts["displaced_tco2_per_mwh"] = largest(*factors.values())
    return {
        year: biogas.displaced_power_emissions(mwh, factors[year])
        for year, mwh in generated_mwh.items()
    }


def _zone_factor(run: CercarbonoRun) -> Term:
    run.reading("build-margin-once")
    zone = run.dossier.electricity.off_grid
    if zone is None:
        return run.unknown(_ZONE)
    if zone.fuels is None:
        fuels_tco2 = run.unknown(f"{_ZONE}/fuels")
    else:
        fuels_tco2 = add(
            biogas.combustion_emissions(
                run.input(f"{_ZONE}/fuels/{index}/quantity", f"CCZNI[{index + 1}]"),
                run.input(f"{_ZONE}/fuels/{index}/tco2_per_unit", f"FEC[{index + 1}]"),
            )
            for index in range(len(zone.fuels))
        )
    return biogas.off_grid_factor(
        fuels_tco2,
        run.input(f"{_ZONE}/generated_mwh", "EEZNI"),
        run.input(f"{_ZONE}/operating_margin_weight", "WMO"),
        run.input(f"{_ZONE}/build_margin_tco2_per_mwh", "FEMCZNI"),
        run.input(f"{_ZONE}/build_margin_weight", "WMC"),
    )


def pipeline_loss(run: CercarbonoRun, use: Use) -> Term:
    """PPRDBGP. In the gas grid the project's methane leaks as the natural gas does."""
    if use is Use.GAS_GRID:
        return run.input("/gas_grid/network_loss", "PPRDGNP")
    return run.input("/pipeline/project_loss", "PPRDBGP")


def _delivered_t(run: CercarbonoRun, use: Use, flows: Flows) -> Yearly:
    """The methane that takes a fuel's place."""
    sent_t = flows.methane_t[use]
    if use in (Use.HEAT, Use.GAS_GRID):
        return sent_t
    run.reading("equation-15")
    if run.reading("delivered-methane"):
        return sent_t
    if use is Use.TRUCKS:
        return {year: smallest(sent, flows.unloaded_t[year]) for year, sent in sent_t.items()}
    return {year: sent * (1 - pipeline_loss(run, use)) for year, sent in sent_t.items()}


def _fuel(run: CercarbonoRun, use: Use, methane_t: Yearly, gwp: Term) -> Yearly:
    tco2_per_unit = run.input(f"/{use}/tco2_per_unit", _SYMBOLS[use].factor)
    emissions = {}
    for year, methane in methane_t.items():
        quantity = _quantity(run, use, methane)
        burnt = biogas.combustion_emissions(quantity, tco2_per_unit)
        emissions[year] = add([burnt, *_avoided_leaks(run, use, quantity, gwp)])
    return emissions


def _quantity(run: CercarbonoRun, use: Use, methane_t: Term) -> Term:
    return biogas.displaced_fuel(
        methane_t,
        run.input("/methane_ncv_mj_per_t", "PCMB"),
        run.input(f"/{use}/ncv_mj_per_unit", _SYMBOLS[use].heating_value),
    )


def _in_tonnes(run: CercarbonoRun, use: Use, quantity: Term) -> Term:
    unit = getattr(run.dossier, use).unit
    density_kg_per_l = run.input(f"/{use}/density_kg_per_m3", f"ρ[{use}]") / _LITRES_PER_M3
    fuel_t = convert(quantity, unit, FuelUnit.TONNE, density_kg_per_l) if unit else None
    return run.unknown(f"/{use}/unit") if fuel_t is None else fuel_t


def _avoided_leaks(run: CercarbonoRun, use: Use, quantity: Term, gwp: Term) -> list[Term]:
    fuel = getattr(run.dossier, use)
    if not isinstance(fuel, DistributedFuel) or fuel.network_loss == 0:
        return []
    if fuel.network_loss is None:
        run.provisional(f"/{use}/network_loss")
        return []
    if fuel.unit in VOLUMES:
        run.reading("leaks-in-tonnes")
    return [
        biogas.avoided_leak_emissions(
            _in_tonnes(run, use, quantity),
            run.input(f"/{use}/network_loss", _SYMBOLS[use].loss),
            run.input(f"/{use}/methane_fraction", _SYMBOLS[use].methane_fraction),
            gwp,
        )
    ]
