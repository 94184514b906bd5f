"""The sections that describe a plant in every landfill dossier, and how they must agree."""

from collections.abc import Iterator, Sequence
from typing import Annotated, Any, Protocol

from dictamen.dossier.fields import about, unique
from dictamen.dossier.logs import Log
from dictamen.metering.exclusions import Exclusion
from dictamen.metering.model import Device, Instrument, Line, TotalMeter
from dictamen.problems import FieldError

Lines = Annotated[list[Line], unique("id")]
Logged = Device | Line | TotalMeter


class PlantSections(Protocol):
    """What a landfill protocol's dossier must have. Its devices and instruments may say more."""

    @property
    def devices(self) -> Sequence[Device] | None: ...
    @property
    def lines(self) -> Sequence[Line] | None: ...
    @property
    def total_meter(self) -> TotalMeter: ...
    @property
    def instruments(self) -> Sequence[Instrument] | None: ...
    @property
    def exclusions(self) -> Sequence[Exclusion] | None: ...


def lines_field() -> Any:
    return about(
        "Shared lines",
        "Líneas compartidas",
        help=(
            "Only where one flow meter serves several devices.",
            "Solo si un medidor de flujo atiende a varios dispositivos.",
        ),
    )


def header_field() -> Any:
    return about(
        "Total meter",
        "Medidor general",
        factory=TotalMeter,
        help=(
            "The header, with all the gas captured. Its methane serves each line that has none.",
            "El cabezal, con todo el gas captado. Su metano vale para cada línea que no lo mida.",
        ),
    )


def logs_of(owner: Logged, pointer: str) -> dict[str, Log]:
    """Its `log` and `logs`, by their pointers."""
    listed = {f"{pointer}/logs/{index}": log for index, log in enumerate(owner.logs or ())}
    return {f"{pointer}/log": owner.log, **listed} if owner.log else listed


def refuse_contradictions(plant: PlantSections, others: Sequence[str] = ()) -> None:
    """For a dossier's validator. `others` are the ids of devices that it lists elsewhere.

    A misspelt id would hide an instrument's drift, and gas metered twice would earn twice.
    """
    devices = [device.id for device in plant.devices or ()]
    header = plant.total_meter
    taken = [*devices, *others]
    if header.id in taken and header.model_fields_set:
        at = (
            f"/devices/{devices.index(header.id)}/id" if header.id in devices else "/total_meter/id"
        )
        raise FieldError("metering.id_taken", at=at, value=header.id)
    taken.append(header.id)
    for index, line in enumerate(plant.lines or ()):
        if line.id in taken:
            raise FieldError("metering.id_taken", at=f"/lines/{index}/id", value=line.id)
        taken.append(line.id)
    if not devices:
        return
    for at, name, known in _names(plant, devices, list(dict.fromkeys(taken))):
        if name not in known:
            raise FieldError("metering.unknown_device", at=at, value=name, known=known)
    _refuse_double_feeds(plant)


def _names(
    plant: PlantSections, devices: list[str], every: list[str]
) -> Iterator[tuple[str, str, list[str]]]:
    """Each id that the dossier refers to, with its pointer and those that it may be."""
    for index, line in enumerate(plant.lines or ()):
        for position, name in enumerate(line.feeds or ()):
            yield f"/lines/{index}/feeds/{position}", name, devices
    sections: dict[str, Sequence[Instrument | Exclusion] | None]
    sections = {"instruments": plant.instruments, "exclusions": plant.exclusions}
    for section, entries in sections.items():
        for index, entry in enumerate(entries or ()):
            for position, name in enumerate(entry.devices or ()):
                yield f"/{section}/{index}/devices/{position}", name, every


def _refuse_double_feeds(plant: PlantSections) -> None:
    fed: dict[str, str] = {}
    for index, line in enumerate(plant.lines or ()):
        for position, name in enumerate(line.feeds or ()):
            if name in fed:
                at = f"/lines/{index}/feeds/{position}"
                raise FieldError("metering.fed_twice", at=at, value=name, line=fed[name])
            fed[name] = line.id
    for index, device in enumerate(plant.devices or ()):
        if device.id in fed and (device.totals or device.totals_table):
            at = f"/devices/{index}/{'totals' if device.totals else 'totals_table'}"
            raise FieldError("totals.of_a_fed_device", at=at, value=device.id, line=fed[device.id])
        for pointer, log in logs_of(device, f"/devices/{index}").items():
            gas = {
                "columns/flow": log.columns.flow,
                "columns/methane": log.columns.methane,
                "methane_samples": log.methane_samples,
            }
            if device.id in fed and (field := next((k for k, v in gas.items() if v), None)):
                at, feeder = f"{pointer}/{field}", fed[device.id]
                raise FieldError("metering.metered_twice", at=at, value=device.id, line=feeder)
