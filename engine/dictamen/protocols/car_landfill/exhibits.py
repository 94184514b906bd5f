"""Where every tonne went: spans, timelines, the waterfall, and the results by month."""

import datetime as dt
import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

from dictamen.calc import gas_destruction as equations
from dictamen.calc.biogas import methane_mass_t
from dictamen.calc.terms import Term, add, total
from dictamen.energy import prorated
from dictamen.exhibits import Cell, Heading, Step, Table
from dictamen.metering.model import CheckKind, Measurand
from dictamen.metering.plant import Plant
from dictamen.metering.reported import Counted, review_totals
from dictamen.metering.show import show_plant
from dictamen.metering.waterfall import waterfall
from dictamen.plant.instruments import ALWAYS, Days, Upkeep, shared_days
from dictamen.protocols.car_landfill.days import Calendar, CarRun, runs_by
from dictamen.protocols.car_landfill.devices import Destruction, methane_t_per_nm3
from dictamen.protocols.car_landfill.sampling import Discount

_BARS = {
    "outside_crediting": "/project/start_date",
    "mandate": "/regulation/mandates",
    "non_compliance": "/regulation/non_compliance",
}


@dataclass(frozen=True, slots=True)
class Workings:
    """The terms of equation 5.1 by year. `unused` has a daily column for each earlier device."""

    calendar: Calendar
    devices: Sequence[Destruction]
    destroyed: Mapping[int, Term]
    oxidation: Term
    uncertainty: Discount
    fuels: Mapping[int, Term]
    electricity: Mapping[int, Term]
    unused: Sequence[Term]
    pre_project: Mapping[int, Term]


def show(run: CarRun, plant: Plant, workings: Workings) -> None:
    known = run.total is not None and run.total.known
    later = _later_changes(run, workings) if known else {}
    metered, steps, first = 0.0, list[Step](), len(run.exhibits)
    if any(line.signals for line in plant.every_line):
        # This loads polars, which a dossier without logs should not wait for.
        from dictamen.metering.account import Loss, account
        from dictamen.metering.spans import Cause

        none = run.text("plant_method_none")
        bars = {
            bar: Cause(run.text(f"cause_{bar}"), none, behind=(at,)) for bar, at in _BARS.items()
        }
        sampled = [line for line in plant.lines if line.judged and line.judged.sampled]
        names = ", ".join(line.id for line in sampled)
        logs = tuple(line.source("methane").log_pointer for line in sampled)
        further = [Loss(names, run.text("loss_sampling"), -later.get("uncertainty", 0.0), logs)]
        rates = dict.fromkeys(workings.calendar.years, _tco2e_per_nm3(run))
        metered, steps = account(run, plant, rates, causes=bars, further=further if logs else ())
    if known:
        of_the_logs, run.exhibits[first:] = run.exhibits[first:], []
        reported = _sum(t for own in workings.devices if own.reported for t in own.sent.values())
        steps.append(Step("totals", run.text("totals_step"), reported * _tco2e_per_nm3(run)))
        steps += [Step(name, run.text(f"step_{name}"), value) for name, value in later.items()]
        waterfall(run, metered, steps, run.text("steps_note"))
        # Totals need not tell one month from another.
        by_month = [] if any(own.reported for own in workings.devices) else [_months(run, workings)]
        run.exhibits += [*by_month, *of_the_logs]


def describe(run: CarRun, plant: Plant, lines: Sequence[Destruction] = ()) -> None:
    """The plant's own exhibits, and the review of its reported totals."""
    bars = {bar: run.text(f"cause_{bar}") for bar in _BARS}
    show_plant(run, plant, partial(_overdue, run), bars)
    counted = {own.line.id: _counted(own) for own in lines}
    causes = bars | {"averaging": run.text("step_averaging")}
    review_totals(run, plant, methane_t_per_nm3(run).value or 0.0, counted, causes)


def _overdue(run: CarRun, upkeep: Upkeep) -> list[Days] | None:
    """Flow meters and analysers need calibrations, and fixed ones field checks as well."""
    gauge, kinds = upkeep.gauge, {CheckKind.FIELD_CHECK, CheckKind.CALIBRATION}
    if gauge.measures not in (Measurand.FLOW, Measurand.METHANE):
        return None
    if gauge.portable:
        return upkeep.overdue
    waits = upkeep.waits(kinds, run.setting("field_check_months"), quarterly=True)
    late = ((wait.due + dt.timedelta(days=1), wait.until) for wait in waits if wait.overdue)
    return upkeep.overdue + [d for days in late if (d := shared_days(days, upkeep.days or ALWAYS))]


def _counted(own: Destruction) -> Counted:
    shares = [term.value for rows, term in own.stretches for _ in rows]
    known = [share for share in shares if share is not None]
    changes = {}
    if own.line.judged and own.daily is not None:
        by_row = own.line.judged.days["methane_nm3"]
        days = zip(own.gas_nm3, own.methane_fraction, by_row, strict=True)
        changes["averaging"] = [gas * fraction - nm3 for gas, fraction, nm3 in days]
    return Counted(known, changes, max(known)) if known == shares else Counted(None, changes)


def _tco2e_per_nm3(run: CarRun) -> float:
    return float(run.setting("methane_density") * run.setting("gwp") / 1000)


def _sum(terms: Iterable[Term]) -> float:
    return math.fsum(term.value or 0.0 for term in terms)


def _later_changes(run: CarRun, workings: Workings) -> dict[str, float]:
    """The signed tCO2e that lead from the methane that earns, row by row, to the reductions."""
    gwp, lines = run.setting("gwp"), workings.devices
    by_row = math.fsum(
        own.line.judged.days["methane_nm3"].sum() for own in lines if own.line.judged
    )
    sent, unburnt, destroyed = (
        _sum(term for own in lines for term in getattr(own, name).values())
        for name in ("sent", "unburnt", "destroyed")
    )
    reported = _sum(term for own in lines if own.reported for term in own.sent.values())
    volumes = {
        "averaging": sent - reported - by_row,
        "not_destroyed": destroyed + unburnt - sent,
        "supplement": -unburnt,
    }
    changes = {name: nm3 * _tco2e_per_nm3(run) for name, nm3 in volumes.items()}
    left = {year: mass * gwp for year, mass in workings.destroyed.items()}
    discounts = {
        "oxidation": dict.fromkeys(left, workings.oxidation),
        "uncertainty": workings.uncertainty.by_year,
        "nom_083": dict.fromkeys(left, run.constant("nom_083_discount")),
    }
    for name, shares in discounts.items():
        changes[name] = -_sum(left[year] * shares[year] for year in left)
        left = {year: left[year] * (1 - shares[year]) for year in left}
    for name in ("fuels", "electricity", "pre_project"):
        changes[name] = -_sum(getattr(workings, name).values())
    return changes


def _months(run: CarRun, workings: Workings) -> Table:
    months = runs_by(workings.calendar.days, lambda day: day.isoformat()[:7])
    values = {month: _month(run, workings, month, rows) for month, rows in months.items()}
    rows: list[list[Cell]] = [[month, *own] for month, own in values.items()]
    sums = [math.fsum(column) for column in zip(*values.values(), strict=True)]
    units = {
        "gas": "Nm3",
        "destroyed": "tCH4",
        "discounted": "tCO2e",
        "emissions": "tCO2",
        "pre_project": "tCO2e",
        "reductions": "tCO2e",
    }
    columns = [Heading("month", run.text("month"))] + [
        Heading(name, run.text(f"month_{name}"), unit, 0 if name == "gas" else 2)
        for name, unit in units.items()
    ]
    last: list[Cell] = [run.text("month_total"), *sums]
    return Table("months", run.text("months"), columns, rows, last, run.text("months_note"))


def _month(run: CarRun, workings: Workings, month: str, rows: range) -> list[float]:
    """Equation 5.1 over one month. What is known only by year is shared out by days."""
    year = workings.calendar.days[rows.start].year

    def share(yearly: Mapping[int, Term]) -> Term:
        return prorated(yearly[year], len(rows), len(workings.calendar.years[year]))

    density, gwp = run.constant("methane_density"), run.constant("gwp")
    lines = workings.devices
    gas = math.fsum(nm3 for own in lines for nm3 in own.gas_nm3[rows.start : rows.stop])
    burnt = add(own.burnt(own.daily, rows) for own in lines if own.daily is not None)
    slips = [share(own.unburnt) for own in lines if own.unburnt]
    net_nm3 = burnt - add(slips) if slips else burnt
    destroyed = run.figure("CH4Dest_m", methane_mass_t(net_nm3, density), year, month=month)

    def after_discounts(tonnes: Term, uncertainty: Term) -> Term:
        regulation = run.constant("nom_083_discount")
        return equations.discounted_methane(
            tonnes, gwp, workings.oxidation, uncertainty, regulation
        )

    of_month, of_year = workings.uncertainty.over(year, rows), workings.uncertainty.by_year[year]
    discounted = after_discounts(destroyed, of_month)
    if slips and of_month is not of_year:
        # Supplemental gas is known by year, so it takes the year's discount.
        slipped = methane_mass_t(add(slips), density)
        discounted = after_discounts(destroyed + slipped, of_month) - after_discounts(
            slipped, of_year
        )
    fuels, electricity = share(workings.fuels), share(workings.electricity)
    unused = add(total(column, rows) for column in workings.unused)
    earlier = equations.pre_project_discount(unused, density, gwp) if workings.unused else Term(0.0)
    net = equations.reductions(discounted, fuels, electricity, earlier)
    reductions = run.figure("ER_m", net, year, month=month)
    terms = (destroyed, discounted, fuels + electricity, earlier, reductions)
    return [gas, *(term.value or 0.0 for term in terms)]
