"""The methane that the devices of each line destroyed (equation 5.2)."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from dictamen.calc import gas_destruction as equations
from dictamen.calc.terms import Sheet, Term, add, ratio, smallest, total
from dictamen.metering.plant import Fed, MeteredLine
from dictamen.metering.reported import from_totals, has_totals_alone
from dictamen.protocols.car_landfill import efficiency
from dictamen.protocols.car_landfill.days import Calendar, CarRun, asking
from dictamen.protocols.car_landfill.efficiency import Stretches
from dictamen.protocols.car_landfill.equipment import ProjectDevice
from dictamen.protocols.car_landfill.supplement import natural_gas
from dictamen.totals.methane import Basis

_KG_PER_T = 1000


@dataclass(frozen=True, slots=True)
class Burner:
    """A device, its efficiency, and by year the Nm3 of natural gas and of its unburnt methane."""

    device: ProjectDevice
    fed: Fed
    stretches: Stretches
    efficiency: Term
    natural_gas: Mapping[int, Term]
    unburnt: Mapping[int, Term]


@dataclass(frozen=True, slots=True)
class Destruction:
    """One line's figures by year, in Nm3.

    `gas_nm3` and `methane_fraction` are by day, and `daily` is the column of the methane sent. A
    line that cannot be judged has none of them, and one that is `reported` in totals no column.
    """

    line: MeteredLine
    sheet: Sheet
    burners: Sequence[Burner]
    stretches: Stretches
    gas_nm3: Sequence[float]
    methane_fraction: Sequence[float]
    daily: Term | None
    sent: Mapping[int, Term]
    unburnt: Mapping[int, Term]
    destroyed: Mapping[int, Term]
    reported: bool = False

    def burnt(self, column: Term, rows: range) -> Term:
        return _burnt(self.stretches, column, rows)


def _burnt(stretches: Stretches, column: Term, rows: range) -> Term:
    """The sum of a daily column of methane over some days, each at its efficiency."""
    parts = ((range(max(rows.start, r.start), min(rows.stop, r.stop)), e) for r, e in stretches)
    return add(equations.net_destroyed(total(column, days), e, None) for days, e in parts if days)


def destruction(run: CarRun, line: MeteredLine, calendar: Calendar) -> Destruction:
    if has_totals_alone(line):
        return _from_totals(run, line, calendar)
    sheet, daily = calendar.sheet(run, line.id), None
    gas: list[float] = []
    fraction: list[float] = []
    lacking = (*line.wanting("flow", "methane"), *line.unwatched)
    if lacking or line.judged is None:
        sent = dict.fromkeys(calendar.years, asking(run, lacking))
    else:
        run.reading("daily-totals")
        gas, fraction = _daily_totals(line)
        volume = run.column(sheet, "LFG", gas, line.log_pointer)
        methane = run.column(sheet, "PR_CH4", fraction, line.source("methane").log_pointer)
        daily = run.column(sheet, "Q_t", equations.methane_sent(volume, methane))
        sent = calendar.by_year(daily)
    sent = run.yearly("Q", sent, device=line.id)
    burners = [_burner(run, fed, line, calendar, sheet, daily) for fed in line.devices]
    stretches = _of_line(run, line, burners, calendar, daily)
    unburnt, net = _unburnt(burners, calendar), {}
    for year, rows in calendar.years.items():
        if daily is None or len(stretches) == 1:
            net[year] = equations.net_destroyed(sent[year], stretches[0][1], unburnt.get(year))
        else:
            burnt = _burnt(stretches, daily, rows)
            net[year] = burnt - unburnt[year] if unburnt else burnt
    destroyed = run.yearly("CH4Dest", net, device=line.id)
    return Destruction(
        line, sheet, burners, stretches, gas, fraction, daily, sent, unburnt, destroyed
    )


def _unburnt(burners: Sequence[Burner], calendar: Calendar) -> dict[int, Term]:
    slips = [own.unburnt for own in burners if own.unburnt]
    return {year: add(own[year] for own in slips) for year in calendar.years if slips}


def _from_totals(run: CarRun, line: MeteredLine, calendar: Calendar) -> Destruction:
    """Totals do not tell on which days the gas flowed, so the lowest efficiency holds for all."""
    sheet, t_per_nm3 = calendar.sheet(run, line.id), methane_t_per_nm3(run)
    burners = [_burner(run, fed, line, calendar, sheet, None) for fed in line.devices]
    stretches = _of_line(run, line, burners, calendar, None)
    lowest = smallest(*(term for _, term in stretches)) if stretches[1:] else stretches[0][1]
    barred = {day for day, bar in zip(calendar.days, calendar.barred, strict=True) if bar}
    reported = from_totals(run, line, Basis(t_per_nm3, lowest, barred=barred))
    sent = run.yearly("Q", {y: t / t_per_nm3 for y, t in reported.sent_t.items()}, device=line.id)
    unburnt = _unburnt(burners, calendar)
    net = {year: t / t_per_nm3 for year, t in reported.destroyed_t.items()}
    net |= {year: net[year] - slipped for year, slipped in unburnt.items()}
    destroyed = run.yearly("CH4Dest", net, device=line.id)
    gas, fraction = zip(
        *(reported.daily.get(day, (0.0, 0.0)) for day in calendar.days), strict=True
    )
    return Destruction(
        line, sheet, burners, stretches, gas, fraction, None, sent, unburnt, destroyed, True
    )


def methane_t_per_nm3(run: CarRun) -> Term:
    return run.constant("methane_density") / _KG_PER_T


def _daily_totals(line: MeteredLine) -> tuple[list[float], list[float]]:
    """Each day's credited gas and its mean methane.

    Leaving out lean readings can lift a day's mean by more than it takes off its gas, so a day
    with exclusions keeps its totals as logged if those are lower.
    """
    assert line.judged is not None
    versions = line.judged.days, line.judged.days_as_logged
    days = zip(
        *(own.select("gas_nm3", "mean_methane").iter_rows() for own in versions), strict=True
    )
    lower = [min(day, key=lambda totals: totals[0] * totals[1]) for day in days]
    return [gas for gas, _ in lower], [methane for _, methane in lower]


def _burner(
    run: CarRun, fed: Fed, line: MeteredLine, calendar: Calendar, sheet: Sheet, daily: Term | None
) -> Burner:
    device = fed.device
    assert isinstance(device, ProjectDevice)
    found = efficiency.of_device(run, device, fed.pointer, calendar.days)
    stretches, overall = _recorded(run, device.id, found, calendar, daily)
    gas, unburnt = natural_gas(run, device, fed, line, calendar, sheet), {}
    if gas:
        fraction = run.input(f"{fed.pointer}/supplemental_gas/methane_fraction", "FFG_CH4")
        worst = smallest(*(term for _, term in stretches)) if stretches[1:] else overall
        slips = {y: equations.unburnt_supplement(nm3, fraction, worst) for y, nm3 in gas.items()}
        unburnt = run.yearly("FFCH4", slips, device=device.id)
    return Burner(device, fed, stretches, overall, gas, unburnt)


def _of_line(
    run: CarRun,
    line: MeteredLine,
    burners: Sequence[Burner],
    calendar: Calendar,
    daily: Term | None,
) -> Stretches:
    if not burners:
        return [(range(len(calendar.days)), asking(run, line.wanting()))]
    if len(burners) == 1:
        return burners[0].stretches
    found = efficiency.lowest([own.stretches for own in burners])
    return _recorded(run, line.id, found, calendar, daily)[0]


def _recorded(
    run: CarRun, name: str, stretches: Stretches, calendar: Calendar, daily: Term | None
) -> tuple[Stretches, Term]:
    """The stretches as figures, and the whole period's, weighted by the methane sent."""
    if len(stretches) == 1:
        figure = run.figure("DE", stretches[0][1], device=name)
        return [(stretches[0][0], figure)], figure
    figures = [
        (rows, run.figure("DE_since", term, device=name, since=str(calendar.days[rows.start])))
        for rows, term in stretches
    ]
    if daily is None:
        overall = smallest(*(term for _, term in figures))
    else:
        overall = ratio(_burnt(figures, daily, range(len(calendar.days))), total(daily))
    return figures, run.figure("DE", overall, device=name)
