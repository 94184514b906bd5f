"""Phrases about a plant, in both languages at once."""

import datetime as dt
from collections.abc import Iterable

from dictamen.language import Text, composed, text
from dictamen.plant.instruments import Days


def say(name: str, /, **values: object) -> Text:
    return text(f"plant_view.{name}").fill(**values)


def joined(parts: Iterable[object], joint: str = ", ") -> Text:
    """Those of the parts that are given."""
    given = [part for part in parts if part]
    return composed(lambda locale: joint.join(map(locale.show, given)))


def service_within(service: Days | None, period: Days | None) -> Text | None:
    """The ends of a service that fall after the period's first day, or before its last."""
    if service is None:
        return None
    first, last = period or (dt.date.min, dt.date.max)
    late, early = service[0] > first, service[1] < last
    if late and early:
        return say("from_until", first=service[0], last=service[1])
    return say("from", day=service[0]) if late else say("until", day=service[1]) if early else None
