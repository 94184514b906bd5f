"""A plant's diagram and its instruments' timeline, as plain data for the renderers."""

import datetime as dt
from dataclasses import dataclass, field
from typing import Literal

from dictamen.language import Text

StretchKind = Literal["valid", "overdue", "corrected", "device"]
EventKind = Literal["calibration", "field_check", "replacement"]


@dataclass(frozen=True, slots=True)
class Tag:
    """An instrument at a point of the plant. `letter` is as in piping diagrams: F for flow."""

    id: str
    letter: str
    detail: Text


@dataclass(frozen=True, slots=True)
class Node:
    """The header, a meter or a device. An `idle` one took no gas."""

    title: Text | str
    details: list[Text] = field(default_factory=list)
    instruments: list[Tag] = field(default_factory=list)
    idle: bool = False


@dataclass(frozen=True, slots=True)
class Branch:
    """A pipe from the header, through its meter if it has one, to the devices that it feeds."""

    meter: Node | None
    devices: list[Node]


@dataclass(frozen=True, slots=True)
class Diagram:
    """The way of the gas, from the header to each device."""

    id: str
    title: Text
    header: Node
    branches: list[Branch]
    note: Text | None = None


@dataclass(frozen=True, slots=True)
class Stretch:
    """Days of a lane, both ends included. Later stretches are drawn over earlier ones."""

    start: dt.date
    end: dt.date
    kind: StretchKind


@dataclass(frozen=True, slots=True)
class Event:
    """A check. One that is `beyond` the limit found too large an error."""

    day: dt.date
    kind: EventKind
    beyond: bool = False


@dataclass(frozen=True, slots=True)
class Lane:
    """An instrument or a device over time."""

    id: str
    detail: Text
    stretches: list[Stretch]
    events: list[Event] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class Timeline:
    """Lanes over the period from `start` to `end`, and the checks just outside it."""

    id: str
    title: Text
    start: dt.date
    end: dt.date
    lanes: list[Lane]
    note: Text | None = None


Drawing = Diagram | Timeline
