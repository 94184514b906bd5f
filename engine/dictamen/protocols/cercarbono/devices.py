"""One line's methane by year, and what its flares let through: Equation 17."""

from bisect import bisect_left
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from dictamen.calc import biogas
from dictamen.calc.terms import Sheet, Term, add, ratio, total
from dictamen.metering.model import FLARES, Device, DeviceType, EfficiencyMethod
from dictamen.metering.plant import MeteredLine
from dictamen.metering.reported import from_totals, has_totals_alone
from dictamen.protocols.cercarbono.flows import Use, Yearly, uses_of
from dictamen.protocols.cercarbono.model import CercarbonoRun
from dictamen.totals.methane import Basis

if TYPE_CHECKING:
    from dictamen.protocols.cercarbono.intervals import Totals

_KG_PER_T = 1000
_EXHAUST = ("exhaust_oxygen", "exhaust_methane")


@dataclass
class Metered:
    """What a line adds to Equation 3 and, if it feeds a flare, to Equation 17.

    `changes_t` are the tCH4 by which that differs from what the plant lets earn. A flare has its
    `efficiency` in each year, while it is fit.
    """

    methane_t: Yearly
    flaring_tco2e: Yearly = field(default_factory=dict)
    totals: "Totals | None" = None
    changes_t: dict[str, Term] = field(default_factory=dict)
    efficiency: Yearly = field(default_factory=dict)


def metered(run: CercarbonoRun, line: MeteredLine, years: list[int], gwp: Term) -> Metered:
    use, *others = uses_of(line)
    untyped = tuple(f"{fed.pointer}/type" for fed in line.devices if fed.device.type is None)
    if has_totals_alone(line) and not untyped:
        return _from_totals(run, line, gwp, flare=use is Use.FLARE)
    if gaps := line.wanting("flow", "methane") or untyped:
        unknown = dict.fromkeys(years, _asking(run, gaps))
        return Metered(unknown, unknown if use is Use.FLARE else {})
    run.reading("methane-mass")
    if others:
        run.reading("shared-uses")
    for fed in line.devices:
        for pointer in fed.unwatched if fed.kind == "burner" else ():
            run.provisional(pointer)
    return _flare(run, line, years, gwp) if use is Use.FLARE else _consumer(run, line, years)


def _asking(run: CercarbonoRun, pointers: tuple[str, ...]) -> Term:
    return add(run.unknown(pointer) for pointer in pointers)


def methane_t_per_nm3(run: CercarbonoRun) -> Term:
    return run.constant("methane_density") / _KG_PER_T


def default_efficiency(run: CercarbonoRun, line: MeteredLine) -> Term | None:
    """That of a line's flares; None where it has none, or where the efficiency is measured."""
    types = {fed.device.type for fed in line.devices} & FLARES
    if not types or all(_is_measured(fed.device) for fed in line.devices):
        return None
    return run.constant(
        "flare_efficiency", "enclosed" if types == {DeviceType.ENCLOSED_FLARE} else "open"
    )


def _from_totals(run: CercarbonoRun, line: MeteredLine, gwp: Term, *, flare: bool) -> Metered:
    """A flare's efficiency is judged by the minute, so its rows must state it."""
    basis = Basis(methane_t_per_nm3(run), default_efficiency(run, line), needs_efficiency=flare)
    reported = from_totals(run, line, basis)
    changes = {"totals_step": add(reported.destroyed_t.values())}
    if not flare:
        used_t = run.yearly("methane_used", reported.destroyed_t, device=line.id)
        return Metered(used_t, changes_t=changes)
    sent_t = run.yearly("MBQAP", reported.sent_t, device=line.id)
    escaped = {year: (t - reported.destroyed_t[year]) * gwp for year, t in sent_t.items()}
    return Metered(sent_t, run.yearly("EDMB", escaped, device=line.id), changes_t=changes)


def _consumer(run: CercarbonoRun, line: MeteredLine, years: list[int]) -> Metered:
    totals = _totals(run, line, hourly=False, measured=False)
    tonnes = _tonnes(run, line, totals, years, hourly=False)
    idle = totals.methane_nm3["fit"] != totals.methane_nm3["sent"] and run.reading("idle-devices")
    used_t = run.yearly("methane_used", tonnes["sent" if idle else "fit"], device=line.id)
    counted_t = add(used_t.values()) - add(tonnes["fit"].values())
    return Metered(used_t, {}, totals, {"idle_counted": counted_t})


def _flare(run: CercarbonoRun, line: MeteredLine, years: list[int], gwp: Term) -> Metered:
    run.reading("methane-sent")
    flares = [fed for fed in line.devices if fed.device.type in FLARES]
    enclosed = [fed for fed in flares if fed.device.type is DeviceType.ENCLOSED_FLARE]
    for fed in enclosed:
        for name in (name for name, ends in fed.device.specification if ends is None):
            run.provisional(f"{fed.pointer}/specification/{name}")
    gaps = tuple(pointer for fed in flares for pointer in fed.unwatched)
    if measured := all(_is_measured(fed.device) for fed in line.devices):
        run.reading("measured-efficiency")
        gaps += tuple(pointer for fed in flares for pointer in fed.wanting(*_EXHAUST))
    totals = _totals(run, line, hourly=True, measured=measured and not gaps)
    tonnes = _tonnes(run, line, totals, years, hourly=True)
    sent_t = run.yearly("MBQAP", tonnes["sent"], device=line.id)
    if gaps:
        return Metered(sent_t, dict.fromkeys(years, _asking(run, gaps)), totals)
    if totals.off_specification:
        run.reading("out-of-specification")
    fit_t = run.yearly("MBQAP_fit", tonnes["fit"], device=line.id)
    emissions, efficiencies, unburnt_t = {}, {}, []
    for year in years:
        if (efficiency := default_efficiency(run, line)) is None:
            mean = ratio(tonnes["burnt"][year], fit_t[year])
            efficiency = run.figure("EDMAP", mean, year, device=line.id)
        efficiencies[year] = efficiency
        while_fit = biogas.flare_emissions(fit_t[year], efficiency, gwp)
        emissions[year] = while_fit + biogas.flare_emissions(sent_t[year] - fit_t[year], 0, gwp)
        unburnt_t.append(fit_t[year] * (efficiency - 1))
    flaring = run.yearly("EDMB", emissions, device=line.id)
    return Metered(sent_t, flaring, totals, {"unburnt": add(unburnt_t)}, efficiencies)


def _is_measured(device: Device) -> bool:
    enclosed = device.type is DeviceType.ENCLOSED_FLARE
    return enclosed and device.efficiency_method is EfficiencyMethod.MEASURED


def _totals(run: CercarbonoRun, line: MeteredLine, *, hourly: bool, measured: bool) -> "Totals":
    # This loads polars, which a dossier without logs should not wait for.
    from dictamen.protocols.cercarbono.intervals import totals

    judged = line.judged
    assert judged is not None
    key = ("totals", judged, hourly, measured)
    return run.cached(key, lambda: totals(run, judged, hourly=hourly, measured=measured))


def _tonnes(
    run: CercarbonoRun, line: MeteredLine, totals: "Totals", years: list[int], *, hourly: bool
) -> dict[str, Yearly]:
    """Put the totals on a sheet, and give each of its columns in tonnes by year."""
    starts, step = totals.starts, "hour" if hourly else "day"
    title = run.text(f"by_{step}").fill(device=line.id)
    keys = starts if hourly else [start.date() for start in starts]
    sheet = Sheet(f"log-{line.id}", title, run.text(step), keys)
    edges = [bisect_left(starts, year, key=lambda start: start.year) for year in years]
    rows = dict(zip(years, map(range, edges, [*edges[1:], len(starts)]), strict=True))
    density = run.constant("methane_density")
    tonnes = {}
    for name, values in totals.methane_nm3.items():
        column = run.column(sheet, f"V_{name}", values, line.log_pointer)
        tonnes[name] = {y: biogas.methane_mass_t(total(column, rows[y]), density) for y in years}
    return tonnes
