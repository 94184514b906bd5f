"""Unit definitions, and the range outside which a number cannot be a reading."""

from dataclasses import dataclass

from dictamen.dossier.logs import (
    STANDARD_UNITS,
    Column,
    ConcentrationUnit,
    DurationUnit,
    FlowColumn,
    FlowUnit,
    PowerUnit,
    PressureUnit,
    ShareUnit,
    TemperatureUnit,
)

NORMAL_KELVIN = 273.15
NORMAL_KPA = 101.325

_CUBIC_FOOT_M3 = 0.3048**3
_PSI_KPA = 6.894757293168
# CDM flaring tool, version 1, monitoring table for methane in the exhaust.
_METHANE_MG_PER_M3_PER_PPM = 0.716

# To m3/h for a rate, and to m3 for a volume, at the conditions that the unit names.
_FLOW = {
    FlowUnit.NM3_PER_H: 1,
    FlowUnit.NM3_PER_MIN: 60,
    FlowUnit.NM3_PER_DAY: 1 / 24,
    FlowUnit.SM3_PER_H: 1,
    FlowUnit.SM3_PER_MIN: 60,
    FlowUnit.SM3_PER_DAY: 1 / 24,
    FlowUnit.SCFM: _CUBIC_FOOT_M3 * 60,
    FlowUnit.SCFH: _CUBIC_FOOT_M3,
    FlowUnit.NM3: 1,
    FlowUnit.SM3: 1,
    FlowUnit.SCF: _CUBIC_FOOT_M3,
}
ACTUAL_FLOW = {
    FlowUnit.M3_PER_H: 1,
    FlowUnit.M3_PER_MIN: 60,
    FlowUnit.M3_PER_DAY: 1 / 24,
    FlowUnit.ACFM: _CUBIC_FOOT_M3 * 60,
    FlowUnit.M3: 1,
    FlowUnit.ACF: _CUBIC_FOOT_M3,
}
_ABSOLUTE = {
    PressureUnit.KPA: 1,
    PressureUnit.PA: 0.001,
    PressureUnit.HPA: 0.1,
    PressureUnit.MBAR: 0.1,
    PressureUnit.BAR: 100,
    PressureUnit.ATM: NORMAL_KPA,
    PressureUnit.PSI: _PSI_KPA,
    PressureUnit.MMHG: NORMAL_KPA / 760,
    PressureUnit.INHG: NORMAL_KPA / 760 * 25.4,
}
GAUGE = {
    PressureUnit.KPA_GAUGE: 1,
    PressureUnit.PA_GAUGE: 0.001,
    PressureUnit.MBAR_GAUGE: 0.1,
    PressureUnit.BAR_GAUGE: 100,
    PressureUnit.PSI_GAUGE: _PSI_KPA,
    PressureUnit.INH2O_GAUGE: 0.00980665 * 25.4,
    PressureUnit.MMH2O_GAUGE: 0.00980665,
}
_SHARE = {ShareUnit.PERCENT: 0.01, ShareUnit.FRACTION: 1, ShareUnit.PPM: 1e-6}
_CONCENTRATION = {
    ConcentrationUnit.MG_PER_M3: 1,
    ConcentrationUnit.PPM: _METHANE_MG_PER_M3_PER_PPM,
    ConcentrationUnit.PERCENT: _METHANE_MG_PER_M3_PER_PPM * 10_000,
}
_TEMPERATURE = {
    TemperatureUnit.CELSIUS: (1, 0),
    TemperatureUnit.FAHRENHEIT: (1 / 1.8, -32 / 1.8),
    TemperatureUnit.KELVIN: (1, -NORMAL_KELVIN),
}
_POWER = {PowerUnit.KW: 1, PowerUnit.MW: 1000, PowerUnit.W: 0.001}
_DURATION = {DurationUnit.HOURS: 1, DurationUnit.MINUTES: 1 / 60, DurationUnit.SECONDS: 1 / 3600}


@dataclass(frozen=True, slots=True)
class Scale:
    """`written * factor + offset` is a reading if it lies from `lowest` to `highest`."""

    factor: float
    offset: float
    lowest: float
    highest: float


def reference_kelvin(column: FlowColumn) -> float:
    """The temperature at which a column's standard volumes are stated."""
    if column.reference_temperature_c is not None:
        return NORMAL_KELVIN + column.reference_temperature_c
    return NORMAL_KELVIN + ((60 - 32) / 1.8 if "scf" in str(column.unit) else 20)


def scale(quantity: str, column: Column, atmospheric_kpa: float | None) -> Scale:
    unit = getattr(column, "unit", None)
    if isinstance(column, FlowColumn) and isinstance(unit, FlowUnit):
        cooled = NORMAL_KELVIN / reference_kelvin(column) if unit in STANDARD_UNITS else 1
        return Scale((_FLOW | ACTUAL_FLOW)[unit] * cooled, 0, 0, 1e13 if column.cumulative else 1e7)
    if isinstance(unit, ShareUnit):
        return Scale(_SHARE[unit], 0, 0, 1)
    if isinstance(unit, ConcentrationUnit):
        return Scale(_CONCENTRATION[unit], 0, 0, _METHANE_MG_PER_M3_PER_PPM * 1e6)
    if isinstance(unit, TemperatureUnit):
        return Scale(*_TEMPERATURE[unit], -60, 2000 if quantity == "flare_temperature" else 300)
    if isinstance(unit, PowerUnit):
        # A stopped engine draws power.
        return Scale(_POWER[unit], 0, -1e6, 1e6)
    if isinstance(unit, DurationUnit):
        return Scale(_DURATION[unit], 0, 0, 1e7)
    pressure = PressureUnit(str(unit))
    offset = (atmospheric_kpa or 0) if pressure in GAUGE else 0
    return Scale((_ABSOLUTE | GAUGE)[pressure], offset, 1e-3, 10_000)
