"""The gas that an estimate sends to each use, against the equipment that is to take it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from dictamen.calc.landfill_gas import gas_volume
from dictamen.calc.terms import Term
from dictamen.quantification.run import Fact, Run


@dataclass(frozen=True, slots=True)
class Intake:
    """One use of the gas: its methane and its hours of operation by year, and what it can take."""

    name: str
    methane_t: Mapping[int, Term]
    hours: Mapping[int, float]
    capacity_nm3_per_h: Term


def record_intakes(
    run: Run[Any], intakes: Iterable[Intake], fraction: Term, richest: Term | None = None
) -> None:
    """Set `computed.intakes`, each in its fullest year.

    Where the methane `fraction` is only a default, the gas may be as rich as `richest`.
    """
    density = run.constant("balance_methane_t_per_nm3")
    found = []
    for intake in intakes:
        rates = {y: t / intake.hours[y] for y, t in intake.methane_t.items() if t.value}
        if not rates:
            continue
        year = max(rates, key=lambda year: rates[year].value or 0.0)
        shares = {
            "planned_nm3_per_h": fraction,
            "least_nm3_per_h": fraction if richest is None else richest,
        }
        flows = {name: gas_volume(rates[year], share, density) for name, share in shares.items()}
        details = {
            "id": intake.name,
            "fullest_year": str(year),
            "intake_nm3_per_h": intake.capacity_nm3_per_h,
            **{name: _resting_on(flow) for name, flow in flows.items()},
        }
        found.append(details)
    run.facts["intakes"] = found


def _resting_on(flow: Term) -> Fact:
    """It points at the sections to look at, not at each year of the waste history."""
    fields = ("/ex_ante/years", "/landfill/waste_by_year_t") if flow.known else flow.pointers()
    return Fact(flow.value, tuple(fields))
