"""The instruments and their checks, as two tables and a timeline."""

import datetime as dt
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from dictamen.drawings import Event, EventKind, Lane, Stretch, Timeline
from dictamen.exhibits import Cell, Heading, Table
from dictamen.language import Text
from dictamen.metering.model import Check, Instrument, Measurand
from dictamen.metering.plant import Plant, service_of
from dictamen.metering.show.wording import joined, say, service_within
from dictamen.plant.instruments import ALWAYS, ONE_DAY, Days, Upkeep, shared_days

_OF_ENERGY = (Measurand.ELECTRICITY, Measurand.HEAT, Measurand.FUEL)
_EVENTS: dict[str | None, EventKind] = {"calibration": "calibration", "replacement": "replacement"}


@dataclass(frozen=True, slots=True)
class Kept:
    """An instrument, with the days on which a check was `overdue` and its readings `corrected`.

    Nothing is overdue unless it is `scheduled`, or while its checks are not given.
    """

    instrument: Instrument
    upkeep: Upkeep
    scheduled: bool
    overdue: Sequence[Days]
    corrected: Sequence[Days]

    @property
    def renewals(self) -> list[dt.date]:
        return _renewals(self.upkeep)


def kept(
    instrument: Instrument, upkeep: Upkeep, plant: Plant, overdue: Sequence[Days] | None
) -> Kept:
    """`overdue` is None where the protocol asks for no checks of it."""
    days, late = upkeep.days, list(overdue or ())
    if days and overdue is not None:
        first = min(_renewals(upkeep), default=dt.date.max)
        late += filter(None, [shared_days(days, (dt.date.min, first - ONE_DAY))])
    known = late if instrument.checks is not None else []
    return Kept(instrument, upkeep, overdue is not None, known, _corrected(upkeep, plant))


def _renewals(upkeep: Upkeep) -> list[dt.date]:
    return [check.date for check in upkeep.gauge.checks if check.kind in upkeep.policy.renewed_by]


def _is_beyond(upkeep: Upkeep, drift_percent: float | None) -> bool:
    return abs(drift_percent or 0.0) > upkeep.gauge.tolerance_percent(upkeep.policy)


def _corrected(upkeep: Upkeep, plant: Plant) -> list[Days]:
    """A reading of the gas can be corrected only where a log holds it."""
    gauge = upkeep.gauge
    if gauge.measures is None or gauge.measures not in upkeep.policy.corrected:
        return []
    measurand = Measurand(gauge.measures)
    logged = (line for line in plant.every_line if line.judged)
    if measurand not in _OF_ENERGY and all(
        gauge.pointer not in own.listed(measurand) for own in logged
    ):
        return []
    spans = (shared_days((c.first, c.last), upkeep.days or ALWAYS) for c in upkeep.corrections)
    return [days for days in spans if days]


def _count(spans: Iterable[Days]) -> int:
    return len(
        {day for first, last in spans for day in range(first.toordinal(), last.toordinal() + 1)}
    )


def timeline_of(dossier: Any, instruments: Sequence[Kept]) -> Timeline | None:
    """With a lane for each instrument, and for each device that did not serve throughout."""
    period = dossier.period.days
    if period is None:
        return None
    lanes = [_lane(own) for own in instruments]
    for device in dossier.devices or ():
        if (service := service_of(device)) and service_within(service, period):
            lanes.append(Lane(device.id, joined([device.type]), [Stretch(*service, "device")]))
    title, note = say("timeline"), say("timeline_note")
    return Timeline("service", title, period[0], period[1], lanes, note) if lanes else None


def _lane(own: Kept) -> Lane:
    instrument, upkeep = own.instrument, own.upkeep
    stretches = [Stretch(*upkeep.days, "valid")] if upkeep.days else []
    stretches += [Stretch(*days, "overdue") for days in own.overdue]
    stretches += [Stretch(*days, "corrected") for days in own.corrected]
    events = [
        Event(c.date, _EVENTS.get(c.kind, "field_check"), _is_beyond(upkeep, c.drift_percent))
        for c in upkeep.gauge.checks
    ]
    detail = joined([instrument.measures, ", ".join(instrument.devices or ())], " · ")
    return Lane(instrument.id, detail, stretches, events)


def _headings(*names: str) -> list[Heading]:
    units = {"drift": ("%", 2), "limit": ("%", 2)}
    return [Heading(name, say(f"column.{name}"), *units.get(name, ("", None))) for name in names]


def instruments_table(instruments: Sequence[Kept], period: Days | None) -> Table:
    rows: list[list[Cell]] = []
    for own in instruments:
        instrument, upkeep = own.instrument, own.upkeep
        made = ", ".join(filter(None, [instrument.model, instrument.serial_number]))
        served = service_within(upkeep.days, period) or say("throughout")
        rows.append(
            [
                f"{instrument.id} ({made})" if made else instrument.id,
                joined([instrument.measures, instrument.portable and say("portable")]),
                ", ".join(instrument.devices or ()) or None,
                served if upkeep.days else None,
                max(own.renewals, default=None),
                upkeep.due if own.scheduled else None,
                joined(_standing(own), "; ") if period else None,
            ]
        )
    columns = _headings("instrument", "measures", "serves", "served", "last", "due", "standing")
    return Table("instruments", say("instruments"), columns, rows, note=say("instruments_note"))


def _standing(own: Kept) -> list[Text]:
    upkeep, days = own.upkeep, own.upkeep.days
    if days is None or (own.scheduled and own.instrument.checks is None):
        return [say("standing.unused" if days is None else "standing.no_checks")]
    remarks = {
        "unscheduled": not own.scheduled,
        "uncalibrated": own.scheduled and not any(day <= days[0] for day in own.renewals),
        "no_interval": own.scheduled and not upkeep.gauge.months,
        "overdue": _count(own.overdue),
        "beyond": sum(_is_beyond(upkeep, check.drift_percent) for check in upkeep.gauge.checks),
        "corrected": _count(own.corrected),
    }
    found = [say(f"standing.{name}", count=int(count)) for name, count in remarks.items() if count]
    return found or [say("standing.in_date")]


def checks_table(instruments: Sequence[Kept]) -> Table:
    rows = [
        _check_row(own, check)
        for own in instruments
        for check in sorted(own.instrument.checks or (), key=lambda c: c.date or dt.date.max)
    ]
    columns = _headings("instrument", "date", "kind", "drift", "limit", "outcome", "record")
    return Table("instrument-checks", say("checks"), columns, rows)


def _check_row(own: Kept, check: Check) -> list[Cell]:
    cited = "; ".join(f"{c.id}, {c.page}" if c.page else c.id for c in check.evidence or ())
    limit = own.upkeep.gauge.tolerance_percent(own.upkeep.policy)
    named: list[Cell] = [own.instrument.id, check.date, check.kind.label if check.kind else None]
    return [*named, check.drift_percent, limit, _outcome(own.upkeep, check), cited or None]


def _outcome(upkeep: Upkeep, check: Check) -> Text | None:
    if check.drift_percent is None:
        return None
    return say("outcome.beyond" if _is_beyond(upkeep, check.drift_percent) else "outcome.within")
