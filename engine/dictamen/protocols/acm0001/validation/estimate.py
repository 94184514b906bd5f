"""Ex-ante reductions by year."""

from collections.abc import Collection
from dataclasses import dataclass

from dictamen import waste
from dictamen.calc import energy, landfill_gas
from dictamen.calc.terms import Term, add
from dictamen.dossier import pointers
from dictamen.exhibits import Chart, Series
from dictamen.protocols.acm0001.emissions import project_emissions
from dictamen.protocols.acm0001.validation.design_model import HEAT_USES, GasUse
from dictamen.protocols.acm0001.validation.margins import grid_factors
from dictamen.protocols.acm0001.validation.model import ValidationDossier
from dictamen.protocols.acm0001.validation.years import Calendar, calendar_of
from dictamen.protocols.acm0001.warming import warming_potentials
from dictamen.quantification.run import Run

Validation = Run[ValidationDossier]

_YEARS = "/ex_ante/years"


@dataclass(frozen=True, slots=True)
class Destruction:
    """Where one year's methane goes, in tCH4."""

    generated: Term
    captured: Term
    to_power: Term
    to_heat: Term
    to_flare: Term
    flaring_tco2e: Term
    by_flare: Term
    destroyed: Term


@dataclass(frozen=True, slots=True)
class EstimatedYear:
    """The steps of one year's estimate, for its days in `calendar`; `pointer` is its row."""

    year: int
    pointer: str
    methane: Destruction
    anyway_t: Term
    displaced_tco2: Term
    baseline_tco2e: Term
    project_tco2e: Term
    calendar: Calendar

    @property
    def share(self) -> float:
        return self.calendar.share(self.year)


def estimate(run: Validation) -> list[EstimatedYear]:
    """Record the reductions of the listed years."""
    listed = enumerate(run.dossier.ex_ante.years or ())
    rows = dict(sorted((row.year, f"{_YEARS}/{index}") for index, row in listed))
    grid, gwp = grid_factors(run, rows), warming_potentials(run, rows)
    if not rows:
        run.no_reductions(_YEARS)
        return []
    adjustment = run.input("/adjustment_factor", "AF")
    calendar = calendar_of(run, list(rows))
    methane = _destruction(run, rows, gwp, calendar)
    anyway = run.yearly(
        "MD_BL",
        {y: landfill_gas.destroyed_anyway(m.destroyed, adjustment) for y, m in methane.items()},
    )
    displaced = {y: calendar.energy(_displaced(run, row, grid[y]), y) for y, row in rows.items()}
    baseline = run.yearly(
        "BE",
        {
            y: landfill_gas.baseline_emissions(m.destroyed, anyway[y], gwp[y], displaced[y])
            for y, m in methane.items()
        },
    )
    consumed = {
        year: calendar.energy(run.input(f"{row}/consumed_mwh", "EC_PJ"), year)
        for year, row in rows.items()
    }
    project = project_emissions(run, consumed, grid, calendar.split)
    run.reductions(run.yearly("ER", {year: baseline[year] - project[year] for year in rows}))
    years = [
        EstimatedYear(
            y, rows[y], methane[y], anyway[y], displaced[y], baseline[y], project[y], calendar
        )
        for y in rows
    ]
    draw_estimate(run, years, "MD_project")
    return years


def for_use(run: Validation, pointer: str, symbol: str, uses: Collection[GasUse]) -> Term | None:
    """An input of one use of the gas, or None where it is absent and the design lacks that use.

    A dossier that lists no uses is still asked about electricity, the usual one.
    """
    designed = run.dossier.design.uses
    planned = any(use in uses for use in ([GasUse.ELECTRICITY] if designed is None else designed))
    given = pointers.resolve(run.dossier, pointer) is not None
    return run.input(pointer, symbol) if planned or given else None


def _destruction(
    run: Validation, rows: dict[int, str], gwp: dict[int, Term], calendar: Calendar
) -> dict[int, Destruction]:
    capture = run.input("/ex_ante/capture_efficiency", "η_capture")
    efficiency = run.input("/ex_ante/flare_efficiency", "η_flare")
    emitted = {y: calendar.cut(tonnes, y) for y, tonnes in waste.cdm_emissions(run, gwp).items()}
    captured = run.yearly(
        "CH4_expected",
        {y: landfill_gas.captured_methane(emitted[y], gwp[y], capture) for y in rows},
    )
    run.reading("ex-ante-destruction")

    def sent(symbol: str, field: str, uses: Collection[GasUse]) -> dict[int, Term]:
        shares = {y: for_use(run, f"{row}/{field}", field, uses) for y, row in rows.items()}
        tonnes = {y: captured[y] * share for y, share in shares.items() if share is not None}
        return run.yearly(symbol, tonnes) if tonnes else {}

    to_power = sent("MD_electricity", "share_to_power", [GasUse.ELECTRICITY])
    to_heat = sent("MD_thermal", "share_to_heat", HEAT_USES)
    to_network = sent("MD_PL", "share_to_gas_grid", [GasUse.GAS_NETWORK])
    used = {y: [use[y] for use in (to_power, to_heat, to_network) if y in use] for y in rows}
    to_flare = {y: captured[y] - add(used[y]) if used[y] else captured[y] for y in rows}
    flaring = run.yearly(
        "PE_flare",
        {y: landfill_gas.flaring_emissions(to_flare[y], efficiency, gwp[y]) for y in rows},
    )
    by_flare = run.yearly(
        "MD_flared",
        {y: landfill_gas.destroyed_by_flaring(to_flare[y], flaring[y], gwp[y]) for y in rows},
    )
    destroyed = run.yearly("MD_project", {y: add([by_flare[y], *used[y]]) for y in rows})
    return {
        y: Destruction(
            generated=emitted[y] / gwp[y],
            captured=captured[y],
            to_power=to_power.get(y, Term(0.0)),
            to_heat=to_heat.get(y, Term(0.0)),
            to_flare=to_flare[y],
            flaring_tco2e=flaring[y],
            by_flare=by_flare[y],
            destroyed=destroyed[y],
        )
        for y in rows
    }


def _displaced(run: Validation, row: str, grid: Term) -> Term:
    """tCO2 of the energy that the gas replaces. No energy needs no emission factor."""
    power = for_use(run, f"{row}/generated_mwh", "EL_LFG", [GasUse.ELECTRICITY])
    heat = for_use(run, f"{row}/heat_tj", "ET_LFG", HEAT_USES)
    pairs = ((power, grid), (heat, run.input("/ex_ante/heat_tco2_per_tj", "CEF_ther")))
    return add(
        energy.grid_emissions(amount, factor)
        for amount, factor in pairs
        if amount is not None and (amount.value != 0 or factor.known)
    )


def draw_estimate(run: Validation, years: list[EstimatedYear], symbol: str) -> None:
    """The methane emitted beside that destroyed, which has the title of `symbol`."""
    if not all(year.methane.destroyed.known for year in years):
        return
    symbols = run.reference.symbols
    series = [
        Series(run.text("estimate_emitted"), "tCH4", [y.methane.generated.value for y in years]),
        Series(symbols[symbol].title, "tCH4", [y.methane.destroyed.value for y in years], "bars"),
    ]
    run.exhibits.append(Chart("estimate", run.text("estimate"), [y.year for y in years], series))
