"""Changes to a design after its registration, and where the plant departs from that design."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Annotated, Any

from dictamen.dossier.base import Citations
from dictamen.dossier.fields import Choice, Date, Model, Words, about, unique
from dictamen.metering.model import Device, Ids
from dictamen.quantification.run import Fact, Run

_CHANGES = "/design_changes"


class ChangeKind(Choice):
    USE = "use", "Use of the gas", "Uso del biogás"
    CAPACITY = "capacity", "Generating capacity", "Capacidad de generación"
    FLARE = "flare", "Type of flare", "Tipo de antorcha"
    MONITORING = "monitoring", "Monitoring", "Monitoreo"
    OTHER = "other", "Another change", "Otro cambio"


class DesignChange(Model):
    """A change to the registered design."""

    id: Words = about("Change", "Cambio", default=...)
    kind: ChangeKind | None = about("What changed", "Qué cambió")
    date: Date | None = about("Day it took effect", "Día en que surtió efecto")
    devices: Ids | None = about(
        "Devices it added",
        "Dispositivos que añadió",
        help=("Their ids, if it added any.", "Sus identificadores, si añadió alguno."),
    )
    approved_date: Date | None = about(
        "Day the programme accepted it", "Día en que lo aceptó el programa"
    )
    evidence: Citations | None = about(
        "Its effect on eligibility, additionality and the estimate",
        "Su efecto en la elegibilidad, la adicionalidad y la estimación",
    )


DesignChanges = Annotated[list[DesignChange], unique("id")]


def changes_field() -> Any:
    return about(
        "Changes after registration",
        "Cambios posteriores al registro",
        help=(
            "Where the plant or its monitoring is no longer as registered.",
            "Si la planta o su monitoreo ya no son como se registraron.",
        ),
    )


@dataclass(frozen=True, slots=True)
class Departure:
    """Something that the design has one way and the plant another."""

    kind: ChangeKind
    designed: object
    built: object
    pointers: tuple[str, ...]
    unit: str = ""


def record_changes(run: Run[Any], departures: Iterable[Departure] = ()) -> None:
    """Set `computed.design_departures` and `computed.design_changes`."""
    listed: list[DesignChange] | None = run.dossier.design_changes
    end = run.dossier.period.end
    made = {c.kind for c in listed or () if not (c.date and end and c.date > end)}
    run.facts["design_departures"] = [
        Fact(
            {
                "id": departure.kind,
                "as_designed": departure.designed,
                "as_built": departure.built,
                "unit": departure.unit,
                "change_listed": Fact(departure.kind in made, (*departure.pointers, _CHANGES)),
            },
            departure.pointers,
        )
        for departure in departures
    ]
    run.facts["design_changes"] = [
        Fact(_change(run, change, f"{_CHANGES}/{index}"), (f"{_CHANGES}/{index}",))
        for index, change in enumerate(listed or ())
    ]


def _change(run: Run[Any], change: DesignChange, at: str) -> dict[str, object]:
    """An added device serves from the first day of its `in_service`, or else of the period."""
    devices: list[Device] = run.dossier.devices or []
    known = {device.id: (index, device) for index, device in enumerate(devices)}
    added = [known[name] for name in change.devices or () if name in known]
    starts = {
        f"/devices/{index}/in_service": (device.in_service and device.in_service.start)
        or run.dossier.period.start
        for index, device in added
        if device.in_use is not False
    }
    first = min((day for day in starts.values() if day), default=None)
    unknown = [name for name in change.devices or () if name not in known]
    return {
        "id": change.id,
        "change_date": Fact(change.date, (f"{at}/date",)),
        "first_service": Fact(first, tuple(starts)),
        "unlisted_devices": Fact(unknown, (f"{at}/devices",)),
    }
