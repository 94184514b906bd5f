"""The warming potential of methane from the shared packs `cdm-warming` and `vcs-standard`."""

from collections.abc import Iterable
from typing import Any

from dictamen.calc.terms import Term, largest
from dictamen.dossier.base import Stage
from dictamen.energy.vintages import factors_by_year
from dictamen.quantification.run import Run


def in_force(run: Run[Any], year: int) -> Term:
    """The value for a reduction of that year; an estimate keeps that of its submission."""
    if getattr(run.dossier, "programme", None) == "vcs":
        return run.constant("vcs_gwp_methane")
    changes = sorted(map(int, run.setting("gwp_methane_from")))
    if year >= changes[0]:
        run.reading("gwp-by-date")
    if run.dossier.stage is Stage.VALIDATION:
        submitted = run.dossier.project.submitted_date
        year = submitted.year if submitted else 0
    since = max((change for change in changes if change <= year), default=None)
    return run.constant("gwp_methane_from", since) if since else run.constant("gwp_methane")


def warming_potentials(run: Run[Any], years: Iterable[int]) -> dict[int, Term]:
    """The value that each year's figures take: the one in force, or a lower one that is stated.

    Sets `computed.stated_warming`, in which years with the same two values share an entry.
    """
    stated = factors_by_year(run, "/gwp_methane", "/gwp_methane_by_year", "GWP_CH4", years)
    used: dict[int, Term] = {}
    compared: dict[tuple[Term, Term], list[int]] = {}
    for year, own in stated.items():
        official = in_force(run, year)
        used[year] = own if (own < official).value else official
        if own.known:
            compared.setdefault((own, official), []).append(year)
    run.facts["stated_warming"] = [
        {
            "id": "\N{EN DASH}".join(map(str, sorted({span[0], span[-1]}))),
            "last_year": span[-1],
            "stated_gwp": own,
            "gwp_in_force": official,
        }
        for (own, official), span in compared.items()
    ]
    return used


def highest_potential(run: Run[Any], years: Iterable[int]) -> Term:
    """The value at which a claim over these years needs the least methane."""
    values = list(dict.fromkeys(warming_potentials(run, years).values()))
    if len(values) > 1:
        return largest(*values)
    return values[0] if values else run.constant("gwp_methane")
