"""What a dossier must still say before a log, or one column of it, can be read."""

from dictamen.dossier.logs import FlowUnit, Log, Samples
from dictamen.signals.units import ACTUAL_FLOW, GAUGE


def wanting(
    log: Log | Samples | None, pointer: str, column: str | None = None, *, elsewhere: bool = False
) -> tuple[str, ...]:
    """The pointers of the fields to supply; none where the log, or its `column`, can be read.

    `elsewhere` says that another log may give the gas's temperature and pressure.
    """
    if log is None:
        return (pointer,)
    absent = [] if log.files else ["files"]
    if not any(stamp and stamp.name for stamp in (log.columns.time, log.columns.date)):
        absent.append("columns/time")
    if column:
        absent += _of_column(log, column, elsewhere)
    return tuple(f"{pointer}/{field}" for field in absent)


def _of_column(log: Log | Samples, column: str, elsewhere: bool = False) -> list[str]:
    mapped = getattr(log.columns, column)
    if mapped is None:
        return [f"columns/{column}"]
    absent = [f"columns/{column}/{key}" for key in ("name", "unit") if not getattr(mapped, key, 1)]
    unit = getattr(mapped, "unit", None)
    if isinstance(unit, FlowUnit) and unit in ACTUAL_FLOW and not elsewhere:
        absent += _of_column(log, "gas_temperature") + _of_column(log, "gas_pressure")
    if unit in GAUGE and isinstance(log, Log) and log.atmospheric_pressure_kpa is None:
        absent.append("atmospheric_pressure_kpa")
    return absent
