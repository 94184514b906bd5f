"""The vapour risk deduction of one container: section 5.3 and Table 5.5."""

from dataclasses import dataclass
from typing import Any

from dictamen.calc import refrigerants
from dictamen.calc.terms import Term, add, choose, rounded
from dictamen.protocols.halocarbon import densities
from dictamen.protocols.halocarbon.container_model import Fill
from dictamen.protocols.halocarbon.contents import HalocarbonRun, Lot

_PHASES = ("liquid", "vapor")
_LIMIT_SYMBOLS = {
    "fill_above": "Fill_limit",
    "fill_from": "Fill_limit",
    "low_pressure_above": "LP_limit",
    "high_pressure_above": "HP_limit",
    "deduction": "VR",
}


@dataclass(frozen=True, slots=True)
class VaporRisk:
    """`basis` names the pack's text that says which densities were used, or why none were.

    `modelled` are CoolProp's densities, whether or not they were `used`.
    """

    deduction: Term
    basis: str
    level: Term | None = None
    used: tuple[Term, Term] | None = None
    modelled: tuple[float, float] | None = None


def vapor_risk(run: HalocarbonRun, lot: Lot) -> VaporRisk:
    run.reading("vapor-risk")
    sampled = _filled_entry(lot)
    fill = sampled.container.fill
    if fill is None or lot.barred:
        return _by_default(run, lot, "no_fill_data")
    if fill.volume_l is None:
        return _by_default(run, lot, "incomplete_fill_data")
    modelled, obstacle = _modelled(run, lot, fill)
    given = [getattr(fill, f"{phase}_density_kg_per_l") is not None for phase in _PHASES]
    at = f"{sampled.pointer}/fill"
    if not all(given) and obstacle == "no_coolprop":
        # The default in their place would make the tonnes depend on what is installed.
        unknown = run.unknown(f"{at}/{_PHASES[given.index(False)]}_density_kg_per_l")
        return VaporRisk(run.figure("VR", unknown, container=lot.name), obstacle)
    if not all(given) and modelled is None:
        return _by_default(run, lot, obstacle)
    liquid, vapor = (
        run.measured(f"rho_{phase}", modelled[index], f"{at}/temperature_c", container=lot.name)
        if modelled and not given[index]
        else run.input(f"{at}/{phase}_density_kg_per_l", f"ρ_{phase}")
        for index, phase in enumerate(_PHASES)
    )
    if (liquid <= vapor).value:
        return _by_default(run, lot, "inconsistent_densities")
    run.reading("fill-equation")
    mass, volume = add(_masses(run, lot)), run.input(f"{at}/volume_l", "V")
    level = refrigerants.fill_level(mass, volume, liquid, vapor)
    level = run.figure("Fill_liquid", level, container=lot.name)
    deduction = run.figure("VR", _from_table(run, lot, level), container=lot.name)
    basis = "laboratory" if all(given) else "laboratory_and_model" if any(given) else "model"
    return VaporRisk(deduction, basis, level, (liquid, vapor), modelled)


def _filled_entry(lot: Lot) -> Lot:
    """The entry whose fill data serve the lot: its own, or else another's of its tank."""
    return next((entry for entry in (lot, *lot.tank) if entry.container.fill is not None), lot)


def _masses(run: HalocarbonRun, lot: Lot) -> list[Term]:
    return [run.input(f"{entry.pointer}/net_mass_kg", "M") for entry in lot.tank or [lot]]


def _by_default(run: HalocarbonRun, lot: Lot, reason: str) -> VaporRisk:
    return VaporRisk(
        run.figure("VR", run.constant("default_vapor_risk"), container=lot.name), reason
    )


def _modelled(run: HalocarbonRun, lot: Lot, fill: Fill) -> tuple[tuple[float, float] | None, str]:
    """CoolProp's densities, and what stands in the way if there are none."""
    temperature_c, known = fill.temperature_c, run.setting("species")
    if temperature_c is None or not lot.shares:
        return None, "incomplete_fill_data"
    run.reading("modelled-densities")
    unidentified = round(1 - lot.total_share, refrigerants.EDGE_DECIMALS)
    if unidentified > run.setting("composition_rounding") or not lot.shares.keys() <= known.keys():
        return None, "unsupported_mixture"
    fluids = {known[name]["fluid"]: lot.share_of([name]) for name in sorted(lot.shares)}
    key = ("densities", temperature_c, *fluids.items())
    try:
        found = run.cached(key, lambda: densities.saturated_kg_per_l(fluids, temperature_c))
    except ImportError:
        return None, "no_coolprop"
    return found, "unsupported_mixture"


def _from_table(run: HalocarbonRun, lot: Lot, level: Term) -> Term:
    def entry(row: str, column: str) -> Term:
        return run.constant("vapor_risk", row, column, symbol=f"{_LIMIT_SYMBOLS[column]}[{row}]")

    low, high = _concentrations(run, lot)
    edges = entry("1", "fill_above"), entry("2", "fill_from")
    second, third = (
        refrigerants.risky_mixture(
            low, entry(row, "low_pressure_above"), high, entry(row, "high_pressure_above")
        )
        for row in ("2", "3")
    )
    matched = refrigerants.by_fill_band(level, edges, (Term(1.0), second, third)).value
    otherwise = Term(0.0)
    if matched == 0 and run.reading("vapor-risk-no-row"):
        otherwise = run.constant("default_vapor_risk")
    deductions = (
        entry("1", "deduction"),
        choose(second, entry("2", "deduction"), otherwise),
        choose(third, entry("3", "deduction"), otherwise),
    )
    return refrigerants.by_fill_band(level, edges, deductions)


def _concentrations(run: HalocarbonRun, lot: Lot) -> tuple[Term, Term]:
    """Eligible low pressure halocarbons, and ineligible high pressure chemicals, in its tank."""
    low, high = _own_concentrations(run, lot)
    if lot.tank:
        masses = _masses(run, lot)
        low, high = (
            add(mass * share for mass, share in zip(masses, shares, strict=True)) / add(masses)
            for shares in zip(*(_own_concentrations(run, entry) for entry in lot.tank), strict=True)
        )
    return (
        run.figure("w_LP", rounded(low, refrigerants.EDGE_DECIMALS), container=lot.name),
        run.figure("w_HP", rounded(high, refrigerants.EDGE_DECIMALS), container=lot.name),
    )


def _own_concentrations(run: HalocarbonRun, lot: Lot) -> tuple[Term, Term]:
    if not lot.barred and (not lot.container.composition or lot.container.scenario is None):
        absent = "scenario" if lot.container.composition else "composition"
        unknown = run.unknown(f"{lot.pointer}/{absent}")
        return unknown, unknown
    known, limit_c = run.setting("species"), run.setting("high_pressure_below_c")
    low = [share for s, share in lot.shares.items() if s in run.setting("low_pressure_species")]
    high = [
        share
        for name, share in lot.shares.items()
        if name not in lot.credited and (name not in known or known[name]["boils_c"] < limit_c)
    ]
    if lot.total_share < 1:
        high.append(1 - add(lot.shares.values()))
    return add(low), add(high)


def fill_facts(run: HalocarbonRun, lot: Lot, risk: VaporRisk) -> dict[str, Any]:
    facts: dict[str, Any] = {
        "id": lot.name,
        "level_computed": lot.fact(risk.level is not None, "fill"),
        "density_basis": lot.fact(run.text(risk.basis), "fill"),
        "fill_level": risk.level,
        "cross_checked": risk.modelled is not None and risk.basis != "model",
        "lacks_coolprop": lot.fact(risk.basis == "no_coolprop", "fill"),
    }
    stated = (lot.container.fill or Fill()).liquid_density_kg_per_l
    if stated and (usual := lot.liquid_kg_per_l(run.setting("species"))):
        deviation = round(abs(stated / usual - 1), refrigerants.EDGE_DECIMALS)
        facts["usual_deviation"] = lot.fact(deviation, "fill/liquid_density_kg_per_l")
        facts["usual_liquid_kg_per_l"] = lot.fact(usual, "composition")
    for phase, used, modelled in zip(_PHASES, risk.used or (), risk.modelled or (), strict=False):
        deviation = round(abs((used.value or 0.0) / modelled - 1), refrigerants.EDGE_DECIMALS)
        facts[f"{phase}_deviation"] = lot.fact(deviation, f"fill/{phase}_density_kg_per_l")
        facts[f"modelled_{phase}_kg_per_l"] = lot.fact(modelled, "fill/temperature_c")
    return facts
