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
    # A device that logs no flow of its own may have been left out of a line's feeds.
    own_line = any(fed.station is line.station for fed in line.devices)
    astray = own_line and bool(line.station.logs) and not line.station.mapping("flow")
    if unfed := [i for i, own in enumerate(run.dossier.lines or ()) if astray or not own.feeds]:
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
