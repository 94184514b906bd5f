"""Version 19 at validation: its estimate, under version 11's checks of a design."""

from collections.abc import Collection
from typing import Any

from dictamen import waste
from dictamen.calc import landfill_gas
from dictamen.calc.terms import Term, add, ratio, rounded
from dictamen.metering.model import EfficiencyMethod
from dictamen.protocols.acm0001 import validation
from dictamen.protocols.acm0001.energy_model import Supply
from dictamen.protocols.acm0001.v19.balance import Activity, ByYear, record_power, strike_balance
from dictamen.protocols.acm0001.v19.model import V19
from dictamen.protocols.acm0001.v19.practice import count_practice
from dictamen.protocols.acm0001.validation.design_model import (
    HEAT_USES,
    SUPPLY_USES,
    FlareType,
    GasUse,
)
from dictamen.protocols.acm0001.validation.estimate import (
    Destruction,
    EstimatedYear,
    draw_estimate,
    for_use,
)
from dictamen.protocols.acm0001.validation.margins import grid_factors
from dictamen.protocols.acm0001.validation.years import calendar_of
from dictamen.protocols.acm0001.warming import warming_potentials
from dictamen.quantification.run import Fact, Run

_YEARS = "/ex_ante/years"
_NONE = Term(0.0)


def quantify(run: Run[Any]) -> None:
    validation.quantify(run, _estimate)
    if not run.varies:
        count_practice(run)
        run.facts["best_flare_efficiency"] = _best_flare_efficiency(run)
        _narrow_needs(run)


def _estimate(run: Run[Any]) -> list[EstimatedYear]:
    listed = enumerate(run.dossier.ex_ante.years or ())
    rows = dict(sorted((row.year, f"{_YEARS}/{index}") for index, row in listed))
    grid, gwp = grid_factors(run, rows), warming_potentials(run, rows)
    if not rows:
        run.no_reductions(_YEARS)
        run.facts["supplies_gas"] = run.facts["flared_share"] = Fact(None, (_YEARS,))
        record_power(run, {0: run.unknown(_YEARS)})
        return []
    calendar = calendar_of(run, list(rows))

    def of_use(field: str, symbol: str, uses: Collection[GasUse]) -> dict[int, Term]:
        given = {y: for_use(run, f"{row}/{field}", symbol, uses) for y, row in rows.items()}
        return {y: _NONE if amount is None else amount for y, amount in given.items()}

    def energy(amounts: ByYear) -> dict[int, Term]:
        return {y: calendar.energy(amount, y) for y, amount in amounts.items()}

    run.reading("ex-ante-oxidation")
    emitted = waste.cdm_emissions(run, gwp, run.constant("model_correction"))
    emitted = {y: calendar.cut(tonnes, y) for y, tonnes in emitted.items()}
    capture = run.input("/ex_ante/capture_efficiency", "η_PJ")
    captured = run.yearly(
        "CH4_expected",
        {y: landfill_gas.captured_methane(emitted[y], gwp[y], capture) for y in rows},
    )
    power, heat, supplied = (
        {y: captured[y] * share if share.value != 0 else _NONE for y, share in shares.items()}
        for shares in (
            of_use("share_to_power", "s_EL", [GasUse.ELECTRICITY]),
            of_use("share_to_heat", "s_HG", HEAT_USES),
            of_use("share_to_gas_grid", "s_NG", SUPPLY_USES),
        )
    )
    to_flare = {y: captured[y] - add([power[y], heat[y], supplied[y]]) for y in rows}
    escaped, destroyed = _after_flaring(run, captured, to_flare, gwp)
    done = Activity(
        destroyed_t=destroyed,
        to_power_t=power,
        supplied_t=supplied,
        generated_mwh=energy(of_use("generated_mwh", "EG_PJ", [GasUse.ELECTRICITY])),
        consumed_mwh=energy(
            {y: run.input(f"{at}/consumed_mwh", "EC_PJ") for y, at in rows.items()}
        ),
        heat_tj=energy(of_use("heat_tj", "ET_LFG", HEAT_USES)),
        heat_tco2_per_tj=run.input("/ex_ante/heat_tco2_per_tj", "EF_HG"),
    )
    record_power(run, done.generated_mwh)
    balance = strike_balance(run, done, gwp, grid, calendar.split)
    years = [
        EstimatedYear(
            y,
            rows[y],
            Destruction(
                generated=emitted[y] / gwp[y],
                captured=captured[y],
                to_power=power[y],
                to_heat=heat[y],
                to_flare=to_flare[y],
                flaring_tco2e=escaped[y],
                by_flare=landfill_gas.destroyed_by_flaring(to_flare[y], escaped[y], gwp[y]),
                destroyed=destroyed[y],
            ),
            balance.anyway_t[y],
            balance.displaced_tco2(y),
            balance.baseline[y],
            balance.project[y],
            calendar,
        )
        for y in rows
    ]
    draw_estimate(run, years, "F_CH4_PJ")
    return years


def _after_flaring(
    run: V19, captured: ByYear, flared: ByYear, gwp: ByYear
) -> tuple[ByYear, ByYear]:
    """The flare's emissions and the methane destroyed. Equation 5 alone has no such emissions."""
    run.facts["flared_share"] = share = ratio(add(flared.values()), add(captured.values()))
    if share.value:
        run.reading("ex-ante-flaring")
    if run.dossier.ex_ante.flare_efficiency is None:
        return dict.fromkeys(gwp, _NONE), run.yearly("F_CH4_PJ", captured)
    efficiency = run.input("/ex_ante/flare_efficiency", "η_flare")
    escaped = run.yearly(
        "PE_flare", {y: landfill_gas.flaring_emissions(flared[y], efficiency, gwp[y]) for y in gwp}
    )
    left = {y: landfill_gas.destroyed_by_flaring(captured[y], escaped[y], gwp[y]) for y in gwp}
    return escaped, run.yearly("F_CH4_PJ", left)


def _best_flare_efficiency(run: V19) -> Term:
    flare, at = run.dossier.design.flare, "/design/flare"
    if flare.type is FlareType.OPEN:
        return run.constant("open_flare_efficiency")
    if absent := [
        n for n in ("type", "efficiency_method", "low_height") if getattr(flare, n) is None
    ]:
        return add(run.unknown(f"{at}/{name}") for name in absent)
    best = run.constant("enclosed_flare_efficiency")
    if flare.efficiency_method is EfficiencyMethod.MEASURED:
        best = run.input(f"{at}/rated_efficiency", "η_rated")
        if flare.tested_twice_a_year:
            best -= run.constant("flare_test_uncertainty")
    return rounded(best - run.constant("low_flare_deduction") if flare.low_height else best, 9)


def _narrow_needs(run: V19) -> None:
    """Ask for no exhaust analysers under option B.1, and no margins where no figure takes them."""
    electricity, plan = run.dossier.electricity, run.facts["plan"]
    if run.dossier.design.flare.tested_twice_a_year and isinstance(plan, list):
        run.facts["plan"] = [need for need in plan if not need.value["id"].startswith("exhaust")]
    by_default = electricity.default_displaced_factor or electricity.off_grid_share == 1
    if by_default and (electricity.use_default_factor or electricity.scenario is Supply.CAPTIVE):
        run.facts["grid_factor_used"] = Fact(False, ("/electricity",))
