"""One device's methane by year, from its log, and what a flare lets through: Equation 17."""

import math
from bisect import bisect_left
from collections import defaultdict
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from dictamen.calc import biogas
from dictamen.calc.terms import Sheet, Term, add, ratio, total
from dictamen.metering.logs import Meter
from dictamen.metering.model import Device, DeviceType, EfficiencyMethod
from dictamen.protocols.cercarbono.flows import USE_OF, Use, Yearly
from dictamen.protocols.cercarbono.model import CercarbonoRun

if TYPE_CHECKING:
    from dictamen.metering.spans import Span
    from dictamen.protocols.cercarbono.intervals import Conditions, Totals

_SIGNALS = ("running", "flame")


@dataclass
class Metered:
    """What a device adds to Equation 3 and, if it is a flare, to Equation 17."""

    methane_t: Yearly
    flaring_tco2e: Yearly = field(default_factory=dict)
    logged_t: float = 0.0
    spans: list["Span"] = field(default_factory=list)

    def lost_t(self) -> dict[str, float]:
        """The methane sent while it could not count, by cause."""
        tonnes = defaultdict(list)
        for span in self.spans:
            tonnes[span.cause].append(span.tonnes)
        return {cause: math.fsum(parts) for cause, parts in tonnes.items()}


def default_efficiency(run: CercarbonoRun, flare: Device) -> Term:
    kind = "enclosed" if flare.type is DeviceType.ENCLOSED_FLARE else "open"
    return run.constant("flare_efficiency", kind)


def metered(run: CercarbonoRun, meter: Meter, years: list[int], gwp: Term) -> Metered:
    use = USE_OF.get(meter.device.type)
    gaps = meter.wanting("flow", "methane") or (() if use else (f"{meter.pointer}/type",))
    if gaps:
        unknown = dict.fromkeys(years, _asking(run, gaps))
        return Metered(unknown, unknown if use is Use.FLARE else {})
    run.reading("methane-mass")
    return _flare(run, meter, years, gwp) if use is Use.FLARE else _consumer(run, meter, years)


def _asking(run: CercarbonoRun, pointers: tuple[str, ...]) -> Term:
    return add(run.unknown(pointer) for pointer in pointers)


def _consumer(run: CercarbonoRun, meter: Meter, years: list[int]) -> Metered:
    from dictamen.protocols.cercarbono.intervals import Conditions

    signals = tuple(signal for signal in _SIGNALS if meter.has(signal))
    if not signals and USE_OF[meter.device.type] in (Use.POWER, Use.HEAT):
        run.provisional(f"{meter.pointer}/log/columns/running")
    totals = _totals(run, meter, Conditions(signals), hourly=False)
    if totals.methane_nm3["fit"] != totals.methane_nm3["sent"] and run.reading("idle-devices"):
        totals = _totals(run, meter, Conditions(()), hourly=False)
    tonnes = _tonnes(run, meter, totals, years, hourly=False)
    used_t = run.yearly("methane_used", tonnes["fit"], device=meter.id)
    return Metered(used_t, {}, add(tonnes["sent"].values()).value or 0.0, totals.spans)


def _flare(run: CercarbonoRun, meter: Meter, years: list[int], gwp: Term) -> Metered:
    from dictamen.protocols.cercarbono.intervals import Conditions

    run.reading("methane-sent")
    conditions = _flare_conditions(run, meter)
    gaps = meter.wanting(
        "flame",
        *(["flare_temperature"] if conditions.temperature_c else []),
        *(["exhaust_oxygen", "exhaust_methane"] if conditions.measured else []),
    )
    totals = _totals(run, meter, Conditions(()) if gaps else conditions, hourly=True)
    tonnes = _tonnes(run, meter, totals, years, hourly=True)
    sent_t = run.yearly("MBQAP", tonnes["sent"], device=meter.id)
    if gaps:
        return Metered(sent_t, dict.fromkeys(years, _asking(run, gaps)), spans=totals.spans)
    causes = {span.cause for span in totals.spans}
    if causes & {"no_record", "temperature", "flow"}:
        run.reading("out-of-specification")
    fit_t = run.yearly("MBQAP_fit", tonnes["fit"], device=meter.id)
    emissions = {}
    for year in years:
        efficiency = default_efficiency(run, meter.device)
        if conditions.measured:
            mean = ratio(tonnes["burnt"][year], fit_t[year])
            efficiency = run.figure("EDMAP", mean, year, device=meter.id)
        while_fit = biogas.flare_emissions(fit_t[year], efficiency, gwp)
        emissions[year] = while_fit + biogas.flare_emissions(sent_t[year] - fit_t[year], 0, gwp)
    flaring = run.yearly("EDMB", emissions, device=meter.id)
    return Metered(sent_t, flaring, add(sent_t.values()).value or 0.0, totals.spans)


def _flare_conditions(run: CercarbonoRun, meter: Meter) -> "Conditions":
    from dictamen.protocols.cercarbono.intervals import Conditions

    device = meter.device
    if device.type is not DeviceType.ENCLOSED_FLARE:
        return Conditions(("flame",))
    for name in (name for name, ends in device.specification if ends is None):
        run.provisional(f"{meter.pointer}/specification/{name}")
    if measured := device.efficiency_method is EfficiencyMethod.MEASURED:
        run.reading("measured-efficiency")
    return Conditions(
        ("flame",),
        tuple(device.specification.temperature_c or ()),
        tuple(device.specification.flow_nm3_per_h or ()),
        measured,
    )


def _totals(
    run: CercarbonoRun, meter: Meter, conditions: "Conditions", *, hourly: bool
) -> "Totals":
    from dictamen.protocols.cercarbono.intervals import totals

    assert meter.log is not None
    rows = meter.log.frame
    return meter.cached(
        run, (conditions, hourly), lambda: totals(run, meter.id, rows, conditions, hourly=hourly)
    )


def _tonnes(
    run: CercarbonoRun, meter: Meter, totals: "Totals", years: list[int], *, hourly: bool
) -> dict[str, Yearly]:
    """Put the totals on a sheet, and give each of its columns in tonnes by year."""
    starts, step = totals.starts, "hour" if hourly else "day"
    title = run.text(f"by_{step}").fill(device=meter.id)
    keys = starts if hourly else [start.date() for start in starts]
    sheet = Sheet(f"log-{meter.id}", title, run.text(step), keys)
    edges = [bisect_left(starts, year, key=lambda start: start.year) for year in years]
    rows = dict(zip(years, map(range, edges, [*edges[1:], len(starts)]), strict=True))
    density = run.constant("methane_density")
    tonnes = {}
    for name, values in totals.methane_nm3.items():
        column = run.column(sheet, f"V_{name}", values, f"{meter.pointer}/log")
        tonnes[name] = {y: biogas.methane_mass_t(total(column, rows[y]), density) for y in years}
    return tonnes
