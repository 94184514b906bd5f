"""The collection efficiency: estimated from the site, fitted to measurements, or given."""

import operator
from collections.abc import Mapping
from dataclasses import dataclass
from functools import reduce

from dictamen.calc import gas_recovery
from dictamen.calc.terms import Term
from dictamen.exhibits import Cell, Heading, Table
from dictamen.forecasts.lmop.choices import Fit, Management, Seeps
from dictamen.forecasts.lmop.file import LmopFile
from dictamen.forecasts.lmop.generation import by_climate
from dictamen.forecasts.projection import Projection
from dictamen.language import text
from dictamen.problems import InputError, Problem
from dictamen.quantification.run import Run

MEASURED = "/collection/actual_recovery_m3_per_h"


@dataclass(frozen=True, slots=True)
class Estimate:
    """The factor of each site question, and their product in whole percent."""

    factors: dict[str, Term]
    efficiency: Term

    def table(self) -> Table:
        rows: list[list[Cell]] = []
        running = Term(100.0)
        for name, factor in self.factors.items():
            running = running * factor
            rows.append([text(f"forecast.step.{name}"), (factor * 100).value, running.value])
        columns = [
            Heading("step", text("forecast.heading.step")),
            Heading("factor", text("forecast.heading.factor"), "%", 1),
            Heading("efficiency", text("forecast.heading.running"), "%", 1),
        ]
        total: list[Cell] = [text("forecast.step.rounded"), None, (self.efficiency * 100).value]
        return Table("efficiency", text("forecast.table.efficiency"), columns, rows, total)


def estimate(run: Run[LmopFile]) -> Estimate:
    """Nothing is recorded unless every question is answered: the estimate may not be needed."""

    def practice(name: str) -> Term:
        followed = run.input(f"/collection/{name}", name)
        return gas_recovery.practice_factor(followed, run.constant("lmop_discount", name))

    factors = {
        "management": _management_factor(run),
        "depth": gas_recovery.depth_factor(
            run.input("/landfill/depth_m", "d"),
            run.constant("lmop_full_depth_m"),
            run.constant("lmop_discount", "per_metre"),
        ),
        "coverage": run.input("/collection/coverage", "coverage"),
        "cover": _cover_factor(run),
        **{name: practice(name) for name in ("lined", "compacted", "focused_tipping")},
        "leachate": _leachate_factor(run),
    }
    answered = all(factor.known for factor in factors.values())
    if answered:
        run.reading("lmop-rounded-efficiency")
        factors = {name: run.figure("lmop_factor", f, step=name) for name, f in factors.items()}
    efficiency = gas_recovery.whole_percent(reduce(operator.mul, factors.values()))
    return Estimate(factors, run.figure("lmop_estimate", efficiency) if answered else efficiency)


def _management_factor(run: Run[LmopFile]) -> Term:
    management = run.dossier.landfill.management
    if management is None:
        return run.unknown("/landfill/management")
    if management in (Management.SEMI_AEROBIC, Management.UNKNOWN):
        run.reading("lmop-management")
    controlled = management in (Management.MANAGED, Management.SEMI_AEROBIC)
    return Term(1.0) if controlled else 1 - run.constant("lmop_discount", "unmanaged")


def _cover_factor(run: Run[LmopFile]) -> Term:
    covers = [
        (run.input(f"/collection/cover/{kind}", f"A[{kind}]"), run.constant("lmop_cover", kind))
        for kind, area in run.dossier.collection.cover
        if area is not None
    ]
    if not covers:
        return run.unknown("/collection/cover")
    return gas_recovery.cover_factor(covers, run.constant("lmop_cover", "none"))


def _leachate_factor(run: Run[LmopFile]) -> Term:
    seeps = run.dossier.collection.leachate_seeps
    if seeps is None:
        return run.unknown("/collection/leachate_seeps")
    if seeps is Seeps.NONE:
        return Term(1.0)
    run.reading("lmop-leachate")
    return 1 - by_climate(run, "lmop_leachate", seeps)


def efficiency_by_year(
    projection: Projection, estimated: Term, generation_m3_per_h: Mapping[int, Term]
) -> dict[int, Term]:
    """A year's own value comes first, then the fit, then the estimate."""
    run: Run[LmopFile] = projection.run
    start = run.dossier.collection.start_year
    if start is None:
        return dict.fromkeys(projection.years, run.unknown("/collection/start_year") * estimated)
    fits = _fits(projection, start, generation_m3_per_h)
    efficiency = {}
    for year in projection.years:
        latest = max((since for since in fits if since <= year), default=None)
        usual = Term(0.0) if year < start else estimated if latest is None else fits[latest]
        efficiency[year] = run.input(f"/collection/efficiency_by_year/{year}", "CE_own", usual)
    return efficiency


def _fits(projection: Projection, start: int, generation: Mapping[int, Term]) -> dict[int, Term]:
    """Each fitted efficiency, by the year from which it holds."""
    run: Run[LmopFile] = projection.run
    collection = run.dossier.collection
    pairs = {
        year: (run.input(f"{MEASURED}/{year}", f"Q_measured[{year}]"), generation[year])
        for year in sorted(collection.actual_recovery_m3_per_h or ())
    }
    if barren := [year for year, (_, generated) in pairs.items() if generated.value == 0]:
        raise InputError(Problem("forecast.no_gas_yet", pointer=f"{MEASURED}/{y}") for y in barren)
    if above := [str(year) for year, (measured, gas) in pairs.items() if (measured > gas).value]:
        projection.notify("measured_above_generation", years=", ".join(above))
    if not pairs or collection.fit is Fit.NONE:
        return {}
    run.reading("lmop-fit")
    if collection.fit is Fit.OVERALL:
        fits = {start: run.figure("lmop_fitted", gas_recovery.fitted_efficiency(pairs.values()))}
    else:
        fits = {
            year: run.figure("lmop_fitted", gas_recovery.fitted_efficiency([pair]), year)
            for year, pair in pairs.items()
        }
    percent = round((fits[max(fits)].value or 0.0) * 100, 1)
    projection.notify("fitted", year=max(fits), percent=percent)
    return fits
