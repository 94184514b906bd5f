"""Which of the quantities that a line's figure rests on have no instrument."""

from collections.abc import Callable, Iterable
from typing import Any

from dictamen.metering.model import Measurand
from dictamen.metering.plant import CONDITIONS, Fed, MeteredLine
from dictamen.quantification.run import Fact, Run

_OF_THE_SITE = (Measurand.ELECTRICITY, Measurand.HEAT, Measurand.FUEL, Measurand.WASTE)
_OF_THE_LINE = ("flow", "methane", *CONDITIONS)


def unserved(run: Run[Any], line: MeteredLine, needs: Callable[[Fed], Iterable[str]]) -> Fact:
    """Of its gas, and of what each device `needs`. Unknown while an instrument may be the one."""
    instruments = run.dossier.instruments
    if instruments is None:
        return Fact(None, ("/instruments",))
    if any(shared.feeds is None for shared in run.dossier.lines or ()):
        unfed = (i for i, shared in enumerate(run.dossier.lines) if shared.feeds is None)
        return Fact(None, tuple(f"/lines/{index}/feeds" for index in unfed))
    gas = ["flow", "methane", *(CONDITIONS if line.station.actual_flow else ())]
    without = [name for name in gas if not line.serving(Measurand(name))]
    if not line.source("methane").mapping("methane") and any(
        it.measures is Measurand.METHANE and line.header.id in (it.devices or ())
        for it in instruments
    ):
        # Until a log says otherwise, the header's analyser may be the one.
        without = [name for name in without if name != "methane"]
    for fed in line.devices:
        for name in needs(fed):
            serving = line.serving(Measurand(name)).values()
            own = {fed.device.id, line.id}
            if not any(name in _OF_THE_LINE or own & set(it.devices or ()) for it in serving):
                without.append(name)
    undescribed = tuple(
        f"/instruments/{index}/{name}"
        for index, instrument in enumerate(instruments)
        for name in ("measures", "devices")
        if getattr(instrument, name) is None and instrument.measures not in _OF_THE_SITE
    )
    if without and undescribed:
        return Fact(None, undescribed)
    return Fact([Measurand(name) for name in dict.fromkeys(without)], ("/instruments",))
