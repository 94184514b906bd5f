"""Where every tonne went: spans, timelines, the waterfall, and the results by month."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from dictamen.calc import gas_destruction as equations
from dictamen.calc.biogas import methane_mass_t
from dictamen.calc.terms import Term, add, total
from dictamen.energy import prorated
from dictamen.exhibits import Cell, Heading, Step, Table
from dictamen.metering.waterfall import waterfall
from dictamen.protocols.car_landfill.days import CarRun, runs_by
from dictamen.protocols.car_landfill.devices import Calendar, Destruction

if TYPE_CHECKING:
    from dictamen.metering.spans import Cause

# The step of the waterfall that takes each cause, in order. Other causes had no metered methane.
_STEPS = {
    "outside_crediting": "outside_crediting",
    "mandate": "mandate",
    "non_compliance": "non_compliance",
    "off": "off",
    "no_record": "no_record",
    "absent": "no_data",
    "no_readings": "no_data",
    "drift": "drift",
    "filled": "filled",
}


@dataclass(frozen=True, slots=True)
class Workings:
    """The terms of equation 5.1 by year. `unused` has a daily column for each earlier device."""

    calendar: Calendar
    devices: Sequence[Destruction]
    destroyed: Mapping[int, Term]
    oxidation: Term
    uncertainty: Mapping[int, Term]
    fuels: Mapping[int, Term]
    electricity: Mapping[int, Term]
    unused: Sequence[Term]
    pre_project: Mapping[int, Term]


def show(run: CarRun, workings: Workings) -> None:
    if run.total is not None and run.total.known:
        _waterfall(run, workings)
        run.exhibits.append(_months(run, workings))
    if spans := {own.meter: own.ledger.spans for own in workings.devices if own.ledger}:
        from dictamen.metering.spans import spans_table, timeline

        every = [span for own in spans.values() for span in own]
        causes = {key: _cause(run, key) for key in {span.cause for span in every}}
        for meter, own in spans.items():
            timeline(run, meter, own, causes)
        spans_table(run, every, causes, note=run.text("spans_note"))


def _cause(run: CarRun, key: str) -> "Cause":
    from dictamen.metering.spans import Cause

    kind, _, details = key.partition(":")
    parameter, _, number = details.partition(":")
    if kind == "drift":
        method = run.text("method_drift").fill(divisor=round(float(number), 6))
        return Cause(run.text(f"cause_drift_{parameter}"), method, "corrected")
    if kind == "filled":
        band = run.setting("substitution_bands", int(number))
        method = run.text("method_limit" if "confidence" in band else "method_mean").fill(
            hours=band["window_hours"], percent=round(100 * band.get("confidence", 0))
        )
        return Cause(run.text(f"cause_missing_{parameter}"), method, "substituted")
    downtime = _STEPS.get(kind) in ("off", "no_record", "no_data")
    return Cause(
        run.text(f"cause_{kind}"), run.text("method_downtime" if downtime else "method_none")
    )


def _sum(terms: Iterable[Term]) -> float:
    return math.fsum(term.value or 0.0 for term in terms)


def _waterfall(run: CarRun, workings: Workings) -> None:
    gwp, devices = run.setting("gwp"), workings.devices
    tco2e_per_nm3 = run.setting("methane_density") * gwp / 1000
    ledgers = [own.ledger for own in devices if own.ledger]
    by_step: dict[str, list[float]] = {name: [] for name in _STEPS.values()}
    for span in (span for ledger in ledgers for span in ledger.spans if span.tonnes):
        by_step[_STEPS[span.cause.partition(":")[0]]].append(span.tonnes)
    changes = {name: math.fsum(tonnes) for name, tonnes in by_step.items()}

    sent = _sum(term for own in devices for term in own.sent.values())
    changes["averaging"] = (sent - sum(own.row_by_row_nm3 for own in ledgers)) * tco2e_per_nm3
    escaped = _sum(term * (1 - own.efficiency) for own in devices for term in own.sent.values())
    changes["not_destroyed"] = -escaped * tco2e_per_nm3
    changes["supplement"] = (
        -_sum(t for own in devices for t in own.unburnt.values()) * tco2e_per_nm3
    )

    left = {year: mass * gwp for year, mass in workings.destroyed.items()}
    discounts = {
        "oxidation": dict.fromkeys(left, workings.oxidation),
        "uncertainty": workings.uncertainty,
        "nom_083": dict.fromkeys(left, run.constant("nom_083_discount")),
    }
    for name, shares in discounts.items():
        changes[name] = -_sum(left[year] * shares[year] for year in left)
        left = {year: left[year] * (1 - shares[year]) for year in left}
    for name in ("fuels", "electricity", "pre_project"):
        changes[name] = -_sum(getattr(workings, name).values())

    metered = math.fsum(nm3 for own in ledgers for nm3 in own.metered_nm3) * tco2e_per_nm3
    steps = [Step(name, run.text(f"step_{name}"), value) for name, value in changes.items()]
    waterfall(run, metered, steps, run.text("steps_note"))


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
    gas, volumes = 0.0, []
    for own in workings.devices:
        if own.ledger and own.daily is not None:
            gas += math.fsum(own.ledger.gas_nm3[rows.start : rows.stop])
            unburnt = share(own.unburnt) if own.unburnt else None
            volumes.append(equations.net_destroyed(total(own.daily, rows), own.efficiency, unburnt))
    destroyed = run.figure("CH4Dest_m", methane_mass_t(add(volumes), density), year, month=month)
    discounted = equations.discounted_methane(
        destroyed,
        gwp,
        workings.oxidation,
        workings.uncertainty[year],
        run.constant("nom_083_discount"),
    )
    fuels, electricity = share(workings.fuels), share(workings.electricity)
    unused = add(total(column, rows) for column in workings.unused)
    earlier = equations.pre_project_discount(unused, density, gwp) if workings.unused else Term(0.0)
    net = equations.reductions(discounted, fuels, electricity, earlier)
    reductions = run.figure("ER_m", net, year, month=month)
    terms = (destroyed, discounted, fuels + electricity, earlier, reductions)
    return [gas, *(term.value or 0.0 for term in terms)]
