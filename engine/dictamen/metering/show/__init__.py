"""What a report, the page and the workbook show of any landfill's plant."""

from collections.abc import Callable, Mapping
from typing import Any

from dictamen.language import Text
from dictamen.metering.plant import Plant
from dictamen.metering.show.diagram import diagram_of
from dictamen.metering.show.instruments import (
    checks_table,
    instruments_table,
    kept,
    timeline_of,
)
from dictamen.plant.instruments import Days, Upkeep
from dictamen.quantification.run import Run


def show_plant(
    run: Run[Any],
    plant: Plant,
    overdue: Callable[[Upkeep], list[Days] | None] = lambda upkeep: upkeep.overdue,
    barred: Mapping[str, Text] | None = None,
) -> None:
    """`overdue` gives the days on which an instrument served without a check that was due, or
    None where the protocol asks for no checks of it.

    `barred` words the protocol's own reasons why a day earns nothing.
    """
    if run.brief:
        return
    if run.dossier.devices:
        run.drawings.append(diagram_of(run.dossier, plant))
    listed = zip(run.dossier.instruments or (), plant.instruments, strict=True)
    instruments = [kept(own, upkeep, plant, overdue(upkeep)) for own, upkeep in listed]
    if timeline := timeline_of(run.dossier, instruments):
        run.drawings.append(timeline)
    if instruments:
        run.exhibits.append(instruments_table(instruments, run.dossier.period.days))
    if any(own.instrument.checks for own in instruments):
        run.exhibits.append(checks_table(instruments))
    if any(line.judged for line in plant.lines):
        # This needs polars, which reading the logs has loaded already.
        from dictamen.metering.show.days import Tracer

        def cause(key: str) -> Text:
            return (barred or {}).get(key) or run.text(f"plant_cause_{key}")

        run.reperform = Tracer(plant, run.folder, cause)
