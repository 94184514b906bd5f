"""The methane expected over the crediting period: Equations 4 to 10."""

from dictamen import waste
from dictamen.calc import biogas
from dictamen.calc.calendar import days_in_year
from dictamen.calc.terms import Term, add
from dictamen.energy import prorated
from dictamen.protocols.cercarbono.equipment import planned_flare_efficiency, record_capacities
from dictamen.protocols.cercarbono.flows import (
    FUEL_USES,
    METHANE_SYMBOLS,
    Flows,
    Use,
    Yearly,
)
from dictamen.protocols.cercarbono.model import CercarbonoRun
from dictamen.quantification.run import Fact

_YEARS = "/ex_ante/years"


def expected_flows(run: CercarbonoRun, days: dict[int, int], gwp: Term) -> Flows:
    generated_t = run.yearly("MBTRLB", _generated_t(run, days))
    efficiency = run.input("/ex_ante/capture_efficiency", "ηSC", run.constant("capture_efficiency"))
    captured_t = run.yearly(
        "MBCP", {year: biogas.expected_capture_t(t, efficiency) for year, t in generated_t.items()}
    )
    plan = _Plan(run, list(days))
    methane_t = {
        use: run.yearly(METHANE_SYMBOLS[use], {y: captured_t[y] * shares[y] for y in days})
        for use, shares in plan.shares().items()
    }
    record_capacities(run, methane_t, days)
    default_efficiency = planned_flare_efficiency(run)
    flaring: Yearly = {}
    if Use.FLARE in methane_t:
        run.reading("methane-sent")
        burnt = run.input("/ex_ante/flare_efficiency", "EDMAP", default_efficiency)
        sent = methane_t[Use.FLARE].items()
        flaring = run.yearly("EDMB", {y: biogas.flare_emissions(t, burnt, gwp) for y, t in sent})
    unloaded_t: Yearly = {}
    if Use.TRUCKS in methane_t and run.dossier.trucks:
        kept = 1 - run.input("/trucks/project_loss", "PPCT")
        unloaded_t = run.yearly("MBDCD", {y: t * kept for y, t in methane_t[Use.TRUCKS].items()})
    run.facts["planned_uses"] = Fact(
        [{"id": use, "use": use} for use in methane_t] if plan.is_whole else None, (_YEARS,)
    )
    steps = {
        "methane_generated": add(generated_t.values()) * gwp,
        "not_captured": (add(captured_t.values()) - add(generated_t.values())) * gwp,
        "unburnt": -add(flaring.values()),
    }
    return Flows(
        captured_t, methane_t, flaring, plan.generated_mwh(), plan.consumed_mwh(), unloaded_t, steps
    )


def _generated_t(run: CercarbonoRun, days: dict[int, int]) -> Yearly:
    run.reading("stock-recursion")
    if run.dossier.landfill.half_life_years is None:
        run.reading("decay-by-type")
    methane_t = waste.methane_by_year(run, waste.IPCC, days)
    for year, count in days.items():
        length = days_in_year(year)
        if count < length and not run.reading("part-years"):
            methane_t[year] = prorated(methane_t[year], count, length)
    return methane_t


class _Plan:
    """The entries of `ex_ante.years`. All is unknown in a year that has none."""

    def __init__(self, run: CercarbonoRun, years: list[int]) -> None:
        self._run = run
        self._years = years
        self._listed = run.dossier.ex_ante.years or []
        self._index = {entry.year: index for index, entry in enumerate(self._listed)}
        self.is_whole = all(year in self._index for year in years)

    def shares(self) -> dict[Use, Yearly]:
        """Each use's share of the captured methane, for the uses that get any."""
        uses = (Use.POWER, *FUEL_USES)
        stated = {use: self._column(f"share_to_{use}", f"f[{use}]", 0.0) for use in uses}
        used = {use: s for use, s in stated.items() if any(share.value for share in s.values())}
        entries = (self._listed[self._index[year]] for year in self._years)
        if self.is_whole and all(entry.share_used == 1 for entry in entries):
            return used
        flared = {
            year: 1 - add(shares[year] for shares in used.values())
            if year in self._index
            else self._run.unknown(_YEARS)
            for year in self._years
        }
        return {Use.FLARE: flared, **used}

    def generated_mwh(self) -> Yearly:
        """It may be left out in a year that sends nothing to power."""
        stated = self._column("generated_mwh", "EEDP")
        shares = self._column("share_to_power", "f[power]", 0.0)
        return {
            year: Term(0.0) if shares[year].value == 0 and not mwh.known else mwh
            for year, mwh in stated.items()
        }

    def consumed_mwh(self) -> Yearly:
        return self._column("consumed_mwh", "CTEELB")

    def _column(self, name: str, symbol: str, absent: float | None = None) -> Yearly:
        default = None if absent is None else Term(absent)
        return {
            year: self._run.input(f"{_YEARS}/{self._index[year]}/{name}", symbol, default)
            if year in self._index
            else self._run.unknown(_YEARS)
            for year in self._years
        }
