"""The steps of a check, at either stage."""

from functools import partial

from dictamen import waste
from dictamen.calc import biogas
from dictamen.calc.calendar import days_by_year
from dictamen.calc.terms import Term
from dictamen.dossier.base import Stage
from dictamen.metering.reading import plan_plant, read_plant
from dictamen.protocols.cercarbono import facts
from dictamen.protocols.cercarbono.balance import strike_balance
from dictamen.protocols.cercarbono.ex_ante import expected_flows
from dictamen.protocols.cercarbono.ex_post import describe, metered_flows
from dictamen.protocols.cercarbono.flows import Flows
from dictamen.protocols.cercarbono.instruments import allowed_months, record_instruments
from dictamen.protocols.cercarbono.location import locate
from dictamen.protocols.cercarbono.model import CercarbonoRun
from dictamen.protocols.cercarbono.registered import balance_estimate, balance_period


def quantify(run: CercarbonoRun) -> None:
    period = run.dossier.period.days
    days = days_by_year(*period) if period else {}
    gwp = run.input("/gwp_methane", "PCGMB")
    run.reading("annex-1")
    locate(run)
    stage = _expected if run.dossier.stage is Stage.VALIDATION else _metered
    flows = stage(run, days, gwp)
    facts.record_energy(run, flows)
    if flows:
        strike_balance(run, flows, gwp)
        return
    absent = [f"/period/{name}" for name, day in run.dossier.period if day is None]
    run.no_reductions(*absent)
    for symbol in ("ELB", "ETP"):
        run.figure(symbol, run.unknown(absent[0]))
    waste.compare_with_yield(run, gwp, method=waste.IPCC)


def _expected(run: CercarbonoRun, days: dict[int, int], gwp: Term) -> Flows | None:
    plant = plan_plant(run)
    facts.record_equipment(run, plant)
    record_instruments(run, plant)
    waste.record_decay_facts(run, waste.IPCC)
    if not days:
        return None
    flows = expected_flows(run, days, gwp)
    balance_estimate(run, flows)
    return flows


def _metered(run: CercarbonoRun, days: dict[int, int], gwp: Term) -> Flows | None:
    run.reading("annex-1-at-verification")
    plant = read_plant(run, partial(allowed_months, run))
    facts.record_equipment(run, plant)
    facts.record_logs(run, plant)
    record_instruments(run, plant)
    _sampled_carbon(run)
    if not days:
        describe(run, plant, {})
        return None
    flows = metered_flows(run, plant, list(days), gwp)
    if run.varies is None:
        balance_period(run, plant, flows)
    return flows


def _sampled_carbon(run: CercarbonoRun) -> None:
    classes = []
    for index, sampled in enumerate(run.dossier.waste_samples or ()):
        at, name = f"/waste_samples/{index}", sampled.type or index + 1
        numbers = range(len(sampled.doc or ()))
        samples = [run.input(f"{at}/doc/{n}", f"FCODM[{name}, {n + 1}]") for n in numbers]
        share = run.input(f"{at}/fraction", f"F[{name}]")
        classes.append((samples or [run.unknown(f"{at}/doc")], share))
    if classes:
        run.reading("mean-of-samples")
        run.figure("FCODM", biogas.sampled_carbon_fraction(classes))
