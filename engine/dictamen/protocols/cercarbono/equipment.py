"""The planned gas against the listed devices, and the efficiency that their flares can earn."""

from collections.abc import Iterator

from dictamen.balance.capacity import Intake, record_intakes
from dictamen.calc.terms import Term, add, largest, rounded, smallest
from dictamen.dossier import pointers
from dictamen.metering.model import Device, DeviceType, EfficiencyMethod
from dictamen.protocols.cercarbono.flows import USE_OF, Use, Yearly
from dictamen.protocols.cercarbono.model import CercarbonoRun

_HOURS_A_DAY = 24
# So that an efficiency on its ceiling is not failed by binary noise.
_EXACT_DECIMALS = 9
_SHARES = "/ex_ante/flare_shares"


def planned_flare_efficiency(run: CercarbonoRun) -> Term | None:
    """The default for the listed flares, if any. Sets `computed.flare_ceiling`.

    Each flare takes its planned share. Gas that has none goes to the least efficient.
    """
    flares = list(_devices(run, Use.FLARE).values())
    if not flares:
        return None
    defaults = {flare.id: _default(run, flare) for flare in flares}
    best = {flare.id: _best(run, at, flare) for at, flare in _devices(run, Use.FLARE).items()}
    shares = _shares(run, flares)
    run.facts["flare_ceiling"] = {
        "default_efficiency": rounded(_weighted(defaults, shares), _EXACT_DECIMALS),
        "planned_efficiency": rounded(_weighted(best, shares), _EXACT_DECIMALS),
        "best_efficiency": largest(*best.values()),
    }
    return _weighted(defaults, shares)


def record_capacities(
    run: CercarbonoRun, methane_t: dict[Use, Yearly], days: dict[int, int]
) -> None:
    hours = {year: float(count * _HOURS_A_DAY) for year, count in days.items()}
    fraction = run.input("/landfill/methane_fraction", "F", run.constant("ipcc_methane_fraction"))
    richest = largest(fraction, run.constant("richest_usual_gas"))
    record_intakes(run, _intakes(run, methane_t, hours), fraction, richest)


def record_rated_output(run: CercarbonoRun, generated_mwh: Yearly, days: dict[int, int]) -> None:
    """Set `computed.output` for the busiest year, where every generator has its rating."""
    rated = add(run.input(f"{at}/capacity_mw", "P") for at in _devices(run, Use.POWER))
    if rated.value:
        year = max(days, key=lambda year: (generated_mwh[year].value or 0.0) / days[year])
        most = rated * (days[year] * _HOURS_A_DAY)
        run.facts["output"] = {"delivered_mwh": generated_mwh[year], "most_mwh": most}


def _intakes(
    run: CercarbonoRun, methane_t: dict[Use, Yearly], hours: dict[int, float]
) -> Iterator[Intake]:
    for use, tonnes in methane_t.items():
        if devices := _devices(run, use):
            yield Intake(
                use, tonnes, hours, add(_capacity(run, *entry) for entry in devices.items())
            )
    flares = _devices(run, Use.FLARE)
    shares = _shares(run, list(flares.values())) if len(flares) > 1 else {}
    for pointer, flare in flares.items():
        if flare.id in shares:
            own = {y: t * shares[flare.id] for y, t in methane_t.get(Use.FLARE, {}).items()}
            yield Intake(flare.id, own, hours, _capacity(run, pointer, flare))


def _devices(run: CercarbonoRun, use: Use) -> dict[str, Device]:
    return {
        f"/devices/{index}": device
        for index, device in enumerate(run.dossier.devices or ())
        if USE_OF.get(device.type) is use and device.in_use is not False
    }


def _capacity(run: CercarbonoRun, pointer: str, device: Device) -> Term:
    ranged = device.capacity_nm3_per_h is None and device.specification.flow_nm3_per_h
    field = "specification/flow_nm3_per_h/1" if ranged else "capacity_nm3_per_h"
    return run.input(f"{pointer}/{field}", f"Q[{device.id}]")


def _default(run: CercarbonoRun, flare: Device) -> Term:
    kind = "enclosed" if flare.type is DeviceType.ENCLOSED_FLARE else "open"
    return run.constant("flare_efficiency", kind)


def _best(run: CercarbonoRun, pointer: str, flare: Device) -> Term:
    method = flare.efficiency_method
    if flare.type is not DeviceType.ENCLOSED_FLARE or method is EfficiencyMethod.DEFAULT:
        return _default(run, flare)
    return Term(1.0) if method else run.unknown(f"{pointer}/efficiency_method")


def _shares(run: CercarbonoRun, flares: list[Device]) -> dict[str, Term]:
    """The stated shares, and the rest for a flare that is the only one without."""
    stated = run.dossier.ex_ante.flare_shares or {}
    shares = {
        flare.id: run.input(pointers.child(_SHARES, flare.id), f"f[{flare.id}]")
        for flare in flares
        if flare.id in stated
    }
    others = [flare.id for flare in flares if flare.id not in shares]
    return shares | {others[0]: 1 - add(shares.values())} if shares and len(others) == 1 else shares


def _weighted(efficiencies: dict[str, Term], shares: dict[str, Term]) -> Term:
    others = [value for name, value in efficiencies.items() if name not in shares]
    distinct = list(dict.fromkeys(others or efficiencies.values()))
    least = smallest(*distinct) if distinct[1:] else distinct[0]
    if not shares:
        return least
    planned = add(share * efficiencies[name] for name, share in shares.items())
    return planned + (1 - add(shares.values())) * least
