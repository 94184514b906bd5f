"""Baseline and project emissions of one container: sections 5.1 and 5.2."""

from dataclasses import dataclass

from dictamen.calc import refrigerants
from dictamen.calc.terms import Term, add
from dictamen.protocols.halocarbon.container_model import RetrofitSystem
from dictamen.protocols.halocarbon.contents import HalocarbonRun, Lot
from dictamen.protocols.halocarbon.vapor import VaporRisk, vapor_risk


@dataclass(frozen=True, slots=True)
class SpeciesEmissions:
    """`accumulated_substitute` is what the substitute emits if it leaks for all ten years."""

    pure_kg: Term
    baseline: Term
    substitute: Term | None
    accumulated_substitute: Term | None


@dataclass(frozen=True, slots=True)
class Emissions:
    lot: Lot
    site_rate: Term | None
    ten_year_rate: Term
    vapor: VaporRisk
    species: dict[str, SpeciesEmissions]
    baseline: Term
    substitutes: Term
    transport: Term
    reductions: Term


def emissions_of(run: HalocarbonRun, lot: Lot) -> Emissions:
    for name in ("baseline-equation", "pure-mass", "transport-mass"):
        run.reading(name)
    site_rate = _site_rate(run, lot)
    rate = _ten_year_rate(run, lot, site_rate)
    vapor = vapor_risk(run, lot)
    mass = run.input(f"{lot.pointer}/net_mass_kg", "M")
    species = {
        name: _species(run, lot, name, mass, rate, site_rate, vapor) for name in lot.credited
    }
    if any(name in run.setting("gwp") and name not in species for name in lot.shares):
        run.reading("source-species")
    gaps = [
        run.unknown(f"{lot.pointer}/{field}")
        for field in ("scenario", "composition")
        if not (lot.barred or getattr(lot.container, field))
    ]
    replaced = [part.substitute for part in species.values() if part.substitute is not None]
    baseline = add(gaps or [part.baseline for part in species.values()])
    baseline = run.figure("BE", baseline, container=lot.name)
    substitutes = run.figure("Sub_refr", add(gaps or replaced), container=lot.name)
    transport = refrigerants.transport_and_destruction_tco2e(mass, run.constant("transport_factor"))
    transport = run.figure("Tr_Dest", transport, container=lot.name)
    reductions = run.figure("ER", baseline - substitutes - transport, container=lot.name)
    tonnes = baseline, substitutes, transport, reductions
    return Emissions(lot, site_rate, rate, vapor, species, *tonnes)


def _species(
    run: HalocarbonRun,
    lot: Lot,
    name: str,
    mass: Term,
    rate: Term,
    site_rate: Term | None,
    vapor: VaporRisk,
) -> SpeciesEmissions:
    def record(symbol: str, definition: Term) -> Term:
        return run.figure(symbol, definition, container=lot.name, species=name)

    share = lot.shares[name]
    if lot.total_share > 1:
        run.reading("composition-total")
        share = share / add(lot.shares.values())
    residue = run.input(f"{lot.pointer}/high_boiling_residue", "HBR")
    pure = record("Q_refr", refrigerants.pure_mass_kg(mass, residue, share))
    gwp = run.constant("gwp", name)
    baseline = record("BE_i", refrigerants.baseline_tco2e(pure, rate, gwp, vapor.deduction))
    if (substitute := _substitute(run, lot, name, site_rate)) is None:
        return SpeciesEmissions(pure, baseline, None, None)
    leak, substitute_gwp = substitute
    ten_year_leak = refrigerants.accumulated_rate(leak, run.constant("crediting_years"))
    once = refrigerants.substitute_tco2e(pure, leak, substitute_gwp)
    accumulated = refrigerants.substitute_tco2e(pure, ten_year_leak, substitute_gwp)
    emitted = record("Sub_i", accumulated if run.reading("substitute-leak") else once)
    return SpeciesEmissions(pure, baseline, emitted, accumulated)


def needs_site_rate(run: HalocarbonRun, lot: Lot) -> bool:
    container, scenario = lot.container, str(lot.container.scenario)
    if lot.barred:
        return False
    if container.stock is not None:
        return True
    if scenario in run.setting("retrofit_systems"):
        return container.retrofit_system is RetrofitSystem.OTHER
    return container.scenario is not None and scenario not in run.setting("ten_year_rate")


def _site_rate(run: HalocarbonRun, lot: Lot) -> Term | None:
    """The annual rate of Equation 5.2, where the container has or needs one."""
    if not needs_site_rate(run, lot):
        return None
    run.reading("site-rate")
    at = f"{lot.pointer}/stock"
    if lot.container.stock is None:
        return run.figure("ER_stock", run.unknown(at), container=lot.name)
    start, end = run.input(f"{at}/start_kg", "Q_start"), run.input(f"{at}/end_kg", "Q_end")
    rate = refrigerants.annual_stock_rate(start, end, run.input(f"{at}/years", "y"))
    return run.figure("ER_stock", rate, container=lot.name)


def _ten_year_rate(run: HalocarbonRun, lot: Lot, site_rate: Term | None) -> Term:
    scenario = lot.container.scenario
    if site_rate is not None:
        rate = refrigerants.accumulated_rate(site_rate, run.constant("crediting_years"))
        return run.figure("ER_refr", rate, container=lot.name)
    if scenario is None:
        return run.unknown(f"{lot.pointer}/scenario")
    system = run.setting("retrofit_systems").get(str(scenario))
    if system == RetrofitSystem.CHILLER and run.reading("chiller-rate"):
        return run.constant("chiller_compounded_rate")
    return run.constant("ten_year_rate", scenario)


def _substitute(
    run: HalocarbonRun, lot: Lot, species: str, site_rate: Term | None
) -> tuple[Term, Term] | None:
    """The annual leak rate and GWP of what replaces a species (Table 5.3), if anything does."""
    scenario = lot.container.scenario
    if scenario in run.setting("government_scenarios"):
        run.reading("government-stocks")
    row = run.setting("substitution", scenario)
    if row == "none":
        return None
    if row == "retrofit":
        leak = run.constant("annual_rate", scenario) if site_rate is None else site_rate
        return leak, run.constant("substitute_gwp", row)
    leak = run.constant("substitute_leak")
    if row == "saleable_cfc":
        return leak, run.constant("substitute_gwp", row, symbol="GWP_sub[CFC]")
    recovered, adopted = lot.container.recovered_date, run.setting("adoption_date")
    if recovered is None:
        return leak, run.unknown(f"{lot.pointer}/recovered_date")
    if recovered < adopted:
        return None
    if recovered == adopted:
        run.reading("adoption-day")
    table = "substitute_gwp" if species in run.setting("substitute_gwp") else "gwp"
    return leak, run.constant(table, species)
