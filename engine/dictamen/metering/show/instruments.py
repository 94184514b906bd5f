"""The instruments and their checks, as two tables and a timeline."""

import datetime as dt
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from dictamen.dossier import pointers
from dictamen.drawings import Event, EventKind, Lane, Stretch, Timeline
from dictamen.exhibits import Cell, Heading, Table
from dictamen.language import Text
from dictamen.metering.model import Check, Instrument
from dictamen.metering.plant import service_of
from dictamen.metering.show.wording import joined, say, service_within
from dictamen.plant.instruments import ALWAYS, ONE_DAY, Days, Upkeep, shared_days

# By instrument, the days on which it served with a check overdue; None if none falls due.
Lapses = Mapping[Upkeep, Sequence[Days] | None]

_EVENTS: dict[str | None, EventKind] = {"calibration": "calibration", "replacement": "replacement"}


def _instrument(dossier: Any, upkeep: Upkeep) -> Instrument:
    instrument: Instrument = pointers.resolve(dossier, upkeep.gauge.pointer)
    return instrument


def _is_beyond(upkeep: Upkeep, drift_percent: float | None) -> bool:
    return abs(drift_percent or 0.0) > upkeep.gauge.tolerance_percent(upkeep.policy)


def _corrected(upkeep: Upkeep) -> list[Days]:
    """The days on which the protocol corrects its readings."""
    own = upkeep.corrections if upkeep.gauge.measures in upkeep.policy.corrected else []
    return [days for c in own if (days := shared_days((c.first, c.last), upkeep.days or ALWAYS))]


def _count(spans: Iterable[Days]) -> int:
    return len(
        {day for first, last in spans for day in range(first.toordinal(), last.toordinal() + 1)}
    )


def lapses_of(upkeep: Upkeep, overdue: Sequence[Days] | None) -> Sequence[Days] | None:
    """The days on which a check was overdue, and those before its first calibration."""
    if overdue is None or upkeep.days is None:
        return overdue
    renewals = (c.date for c in upkeep.gauge.checks if c.kind in upkeep.policy.renewed_by)
    bare = shared_days(upkeep.days, (dt.date.min, min(renewals, default=dt.date.max) - ONE_DAY))
    return [*overdue, bare] if bare else overdue


def timeline_of(dossier: Any, lapses: Lapses) -> Timeline | None:
    """With a lane for each instrument, and for each device that did not serve throughout."""
    period = dossier.period.days
    if period is None:
        return None
    lanes = [
        _lane(_instrument(dossier, upkeep), upkeep, own or ()) for upkeep, own in lapses.items()
    ]
    for device in dossier.devices or ():
        if (service := service_of(device)) and service_within(service, period):
            lanes.append(Lane(device.id, joined([device.type]), [Stretch(*service, "device")]))
    title, note = say("timeline"), say("timeline_note")
    return Timeline("service", title, period[0], period[1], lanes, note) if lanes else None


def _lane(instrument: Instrument, upkeep: Upkeep, overdue: Sequence[Days]) -> Lane:
    stretches = [Stretch(*upkeep.days, "valid")] if upkeep.days else []
    stretches += [Stretch(*days, "overdue") for days in overdue]
    stretches += [Stretch(*days, "corrected") for days in _corrected(upkeep)]
    events = [
        Event(c.date, _EVENTS.get(c.kind, "field_check"), _is_beyond(upkeep, c.drift_percent))
        for c in upkeep.gauge.checks
    ]
    detail = joined([instrument.measures, ", ".join(instrument.devices or ())], " · ")
    return Lane(instrument.id, detail, stretches, events)


def _headings(*names: str) -> list[Heading]:
    units = {"drift": ("%", 1), "limit": ("%", 1)}
    return [Heading(name, say(f"column.{name}"), *units.get(name, ("", None))) for name in names]


def instruments_table(dossier: Any, lapses: Lapses) -> Table:
    rows: list[list[Cell]] = []
    for upkeep, overdue in lapses.items():
        instrument, gauge = _instrument(dossier, upkeep), upkeep.gauge
        renewals = [c.date for c in gauge.checks if c.kind in upkeep.policy.renewed_by]
        made = joined([instrument.model, instrument.serial_number])
        served = service_within(upkeep.days, dossier.period.days) or say("throughout")
        rows.append(
            [
                joined([instrument.id, made.en and f"({made.en})"], " "),
                joined([instrument.measures, instrument.portable and say("portable")]),
                ", ".join(instrument.devices or ()) or None,
                served if upkeep.days else None,
                max(renewals, default=None),
                None if overdue is None else upkeep.due,
                joined(_standing(upkeep, overdue, renewals), "; "),
            ]
        )
    columns = _headings("instrument", "measures", "serves", "served", "last", "due", "standing")
    return Table("instruments", say("instruments"), columns, rows, note=say("instruments_note"))


def _standing(
    upkeep: Upkeep, overdue: Sequence[Days] | None, renewals: Sequence[dt.date]
) -> Iterator[Text]:
    if upkeep.days is None:
        yield say("standing.unused")
        return
    failed = [c for c in upkeep.gauge.checks if _is_beyond(upkeep, c.drift_percent)]
    remarks = {
        "unscheduled": overdue is None,
        "uncalibrated": overdue is not None and not any(day <= upkeep.days[0] for day in renewals),
        "no_interval": overdue is not None and not upkeep.gauge.months,
        "overdue": _count(overdue or ()),
        "beyond": len(failed),
        "corrected": _count(_corrected(upkeep)),
    }
    found = [say(f"standing.{name}", count=int(count)) for name, count in remarks.items() if count]
    yield from found or [say("standing.in_date")]


def checks_table(dossier: Any, instruments: Sequence[Upkeep]) -> Table:
    rows: list[list[Cell]] = []
    for upkeep in instruments:
        instrument, limit = (
            _instrument(dossier, upkeep),
            upkeep.gauge.tolerance_percent(upkeep.policy),
        )
        for check in sorted(instrument.checks or (), key=lambda check: check.date or dt.date.max):
            cited = (f"{c.id}, {c.page}" if c.page else c.id for c in check.evidence or ())
            kind, outcome = check.kind and check.kind.label, _outcome(upkeep, check)
            figures: list[Cell] = [check.drift_percent, limit]
            rows.append(
                [instrument.id, check.date, kind, *figures, outcome, "; ".join(cited) or None]
            )
    columns = _headings("instrument", "date", "kind", "drift", "limit", "outcome", "record")
    return Table("instrument-checks", say("checks"), columns, rows)


def _outcome(upkeep: Upkeep, check: Check) -> Text | None:
    if check.drift_percent is None:
        return None
    return say("outcome.beyond" if _is_beyond(upkeep, check.drift_percent) else "outcome.within")
