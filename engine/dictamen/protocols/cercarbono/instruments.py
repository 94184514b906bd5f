"""Each instrument beside the frequencies that section 9 sets for its parameter."""

from dictamen.dossier.base import Stage
from dictamen.dossier.fields import Choice
from dictamen.metering.checks import wait_fact
from dictamen.metering.energy_meters import Direction
from dictamen.metering.model import Measurand
from dictamen.metering.plant import Plant
from dictamen.protocols.cercarbono.flows import Use, uses_of
from dictamen.protocols.cercarbono.model import (
    CercarbonoRun,
    MonitoringInstrument,
    Recording,
)
from dictamen.quantification.run import Fact


class Parameter(Choice):
    """The kinds of parameter by which the pack's constants give the frequencies."""

    FLARE_GAS = "flare_gas", "Gas to a flare", "Biogás a una antorcha"
    GAS = "gas", "Gas put to use", "Biogás aprovechado"
    COMBUSTION = "combustion", "Flare temperature or exhaust", "Temperatura o escape de la antorcha"
    FLAME = "flame", "Flame", "Llama"
    OPERATION = "operation", "Operation", "Operación"
    DELIVERED = "delivered", "Electricity delivered", "Electricidad entregada"
    CONSUMED = "consumed", "Electricity bought", "Electricidad comprada"
    UTILITY_METER = "utility_meter", "Distributor's meter", "Medidor de la distribuidora"
    HEAT = "heat", "Heat", "Calor"
    FUEL = "fuel", "Fossil fuel", "Combustible fósil"
    WASTE = "waste", "Waste received", "Residuos recibidos"


_PARAMETERS = {
    Measurand.FLOW: Parameter.GAS,
    Measurand.METHANE: Parameter.GAS,
    Measurand.GAS_TEMPERATURE: Parameter.GAS,
    Measurand.GAS_PRESSURE: Parameter.GAS,
    Measurand.FLARE_TEMPERATURE: Parameter.COMBUSTION,
    Measurand.EXHAUST_OXYGEN: Parameter.COMBUSTION,
    Measurand.EXHAUST_METHANE: Parameter.COMBUSTION,
    Measurand.FLAME: Parameter.FLAME,
    Measurand.RUNNING: Parameter.OPERATION,
    Measurand.HEAT: Parameter.HEAT,
    Measurand.FUEL: Parameter.FUEL,
    Measurand.WASTE: Parameter.WASTE,
}
_OF_GAS = [measurand for measurand, kind in _PARAMETERS.items() if kind is Parameter.GAS]


def record_instruments(run: CercarbonoRun, plant: Plant) -> None:
    """Set `computed.instruments`."""
    listed = run.dossier.instruments
    facts = [_instrument(run, i, instrument, plant) for i, instrument in enumerate(listed or ())]
    run.facts["instruments"] = Fact(None if listed is None else facts, ("/instruments",))


def allowed_months(run: CercarbonoRun, instrument: MonitoringInstrument) -> int | None:
    """The methodology's year is a ceiling: a shorter interval of the plan's own binds as well."""
    months, ceiling = (
        instrument.calibration_interval_months,
        run.setting("longest_calibration_months"),
    )
    yearly = _parameter("", instrument).value in run.setting("calibrated_yearly")
    return min(months or ceiling, ceiling) if yearly else months


def _instrument(
    run: CercarbonoRun, index: int, instrument: MonitoringInstrument, plant: Plant
) -> Fact:
    at, months = f"/instruments/{index}", instrument.calibration_interval_months
    parameter, interval = _parameter(at, instrument), (f"{at}/calibration_interval_months",)
    flares = (line for line in plant.lines if Use.FLARE in uses_of(line))
    if parameter.value is Parameter.GAS and any(at in line.listed(*_OF_GAS) for line in flares):
        parameter = Fact(Parameter.FLARE_GAS, parameter.pointers)
    kind, allowed, days = parameter.value, allowed_months(run, instrument), run.dossier.period.days
    upkeep = plant.instruments[index]
    if upkeep.days != days:
        run.reading("days-in-use")
    by_kind = {
        "allowed_recordings": _allowed_recordings(run, kind),
        "needs_calibration": kind not in run.setting("not_calibrated"),
        "calibrated_yearly": kind in run.setting("calibrated_yearly"),
    }
    details = {
        "id": instrument.id,
        "parameter": parameter,
        "measures": Fact(instrument.measures, (f"{at}/measures",)),
        **{name: Fact(v if kind else None, parameter.pointers) for name, v in by_kind.items()},
        "checks": Fact(instrument.checks, (f"{at}/checks",)),
        "recording": Fact(instrument.recording, (f"{at}/recording",)),
        "stated_months": Fact(months, interval),
        "allowed_months": Fact(allowed, interval),
        "wait": wait_fact(run, upkeep, plant.policy.renewed_by, allowed or 0),
        "first_day": upkeep.days[0] if upkeep.days else Fact(None, ("/period",)),
        "over_read": Fact(any(c.kind == "drift" for c in upkeep.corrections), (f"{at}/checks",)),
    }
    return Fact(details, (at,))


def _allowed_recordings(run: CercarbonoRun, kind: Parameter | None) -> list[Recording]:
    """None where section 9 sets no frequency, or where the logs themselves show it."""
    if run.dossier.stage is Stage.VERIFICATION and kind in run.setting("judged_from_logs"):
        return []
    return [Recording(name) for name in run.setting("recording").get(kind, ())]


def _parameter(at: str, instrument: MonitoringInstrument) -> Fact:
    if instrument.measures is Measurand.ELECTRICITY:
        if instrument.direction is Direction.CONSUMED:
            name = Parameter.UTILITY_METER if instrument.utility_owned else Parameter.CONSUMED
            return Fact(name, (f"{at}/direction", f"{at}/utility_owned"))
        return Fact(instrument.direction and Parameter.DELIVERED, (f"{at}/direction",))
    kind = _PARAMETERS.get(instrument.measures) if instrument.measures else None
    return Fact(kind, (f"{at}/measures",))
