"""The total meter as a ceiling on what the lines earn."""

from collections.abc import Sequence
from typing import Any

from dictamen.calc import destruction
from dictamen.calc.terms import Term, smallest
from dictamen.metering.plant import Plant
from dictamen.protocols.acm0001.verification.streams import ByYear, Stream, summed
from dictamen.protocols.acm0001.verification.uses import yearly_m3
from dictamen.quantification.run import Run


def needs_total_meter(plant: Plant) -> bool:
    """A sole line's own meter sees all the gas captured. One that is there is always judged."""
    asked = plant.header.policy.needs_header and len(plant.lines) != 1
    return asked or bool(plant.header.station.mapping("flow"))


def within_capture(
    run: Run[Any], plant: Plant, destroyed_t: ByYear, streams: Sequence[Stream]
) -> ByYear:
    """Scale a year down in which the lines metered more methane than the header did."""
    if plant.header.judged is None:
        for pointer in plant.header.wanting("flow", "methane") if needs_total_meter(plant) else ():
            run.provisional(pointer)
        return destroyed_t
    if plant.policy.header_excess != "deducted":
        return destroyed_t
    (captured_m3,) = yearly_m3(run, plant, plant.header)
    captured = run.yearly("CH4_captured", in_tonnes(run, captured_m3))
    each = (run.yearly("CH4_fed", in_tonnes(run, s.metered_m3), device=s.line.id) for s in streams)
    fed = run.yearly("CH4_fed", summed(captured, each))
    short = any((captured[year] < fed[year]).value for year in fed)
    if short and run.reading("total-meter"):
        return {year: smallest(destroyed_t[year], captured[year]) for year in fed}
    return {y: destruction.within_capture(destroyed_t[y], captured[y], fed[y]) for y in fed}


def in_tonnes(run: Run[Any], volumes_m3: ByYear) -> dict[int, Term]:
    density = run.constant("methane_density_t_per_m3")
    return {year: destruction.methane_t(m3, density) for year, m3 in volumes_m3.items()}
