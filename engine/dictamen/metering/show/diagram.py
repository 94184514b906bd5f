"""The plant as a diagram: header, lines, devices, and the instruments at each."""

from collections.abc import Iterable, Iterator
from typing import Any

from dictamen.dossier.fields import field_label
from dictamen.dossier.logs import Columns
from dictamen.drawings import Branch, Diagram, Node, Tag
from dictamen.language import Text
from dictamen.metering.model import Device, Instrument, Measurand
from dictamen.metering.plant import MeteredLine, Plant, Station, service_of
from dictamen.metering.show.wording import joined, say, service_within

# As in piping diagrams: flow, analysis, temperature, pressure, burner, state, power and weight.
_LETTERS = {
    "F": (Measurand.FLOW, Measurand.FUEL),
    "A": (Measurand.METHANE, Measurand.EXHAUST_OXYGEN, Measurand.EXHAUST_METHANE),
    "T": (Measurand.GAS_TEMPERATURE, Measurand.FLARE_TEMPERATURE),
    "P": (Measurand.GAS_PRESSURE,),
    "B": (Measurand.FLAME,),
    "Y": (Measurand.RUNNING,),
    "J": (Measurand.ELECTRICITY, Measurand.HEAT),
    "W": (Measurand.WASTE,),
}
_OF_THE_GAS = ("flow", "methane", "gas_temperature", "gas_pressure")
_QUANTITIES = [name for name in Columns.model_fields if name not in ("date", "time")]
_OF_THE_DEVICE = [name for name in _QUANTITIES if name not in _OF_THE_GAS]
_MINUTE, _HOUR = 60, 3600


def diagram_of(dossier: Any, plant: Plant) -> Diagram:
    drawer = _Drawer(dossier)
    branches = [drawer.branch(line) for line in (*plant.lines, *plant.earlier)]
    drawn = {fed.device.id for line in plant.lines for fed in line.devices}
    feeders = {name: line.id for line in dossier.lines or () for name in line.feeds or ()}
    by_line = dict(zip((line.id for line in plant.lines), branches, strict=False))
    for device in (device for device in dossier.devices if device.id not in drawn):
        node = drawer.device(device, None, idle=True)
        if feeders.get(device.id) in by_line:
            by_line[feeders[device.id]].devices.append(node)
        else:
            branches.append(Branch(None, [node]))
    station = plant.header.station
    named = bool(dossier.total_meter.model_fields_set - {"log", "logs"})
    details = [say("header")] * named + (list(_logged(station, _QUANTITIES)) or [say("unmetered")])
    header = Node(station.id if named else say("header"), details, drawer.tags({station.id}))
    unplaced = ", ".join(own.id for own in drawer.instruments if not own.devices)
    note = joined([say("diagram_note"), unplaced and say("unplaced", names=unplaced)], " ")
    return Diagram("plant", say("diagram"), header, branches, note)


class _Drawer:
    def __init__(self, dossier: Any) -> None:
        self.period = dossier.period.days
        self.instruments: list[Instrument] = dossier.instruments or []

    def branch(self, line: MeteredLine) -> Branch:
        own = any(fed.station is line.station for fed in line.devices)
        details = list(_logged(line.station, _OF_THE_GAS if own else _QUANTITIES))
        owner = line.station.owner
        if not line.station.mapping("flow"):
            reported = getattr(owner, "totals", None) or getattr(owner, "totals_table", None)
            details.append(say("totals_only" if reported else "no_flow_log"))
        if line.source("methane") is line.header:
            details.append(say("methane_from", source=line.header.id))
        elif line.sampled_at:
            details.append(say("methane_sampled"))
        names = {line.id, *(fed.device.id for fed in line.devices)}
        tags = self.tags(names, of_the_gas=True) + ([] if own else self.tags({line.id}, False))
        meter = Node(say("own_meter") if own else line.id, details, tags)
        devices = [self.device(fed.device, fed.station) for fed in line.devices]
        for node in devices if line.earlier else ():
            node.details.append(say("earlier"))
        return Branch(meter, devices)

    def device(self, device: Device, station: Station | None, *, idle: bool = False) -> Node:
        capacity = device.capacity_nm3_per_h and say(
            "capacity", flow=round(device.capacity_nm3_per_h)
        )
        details = [
            joined([device.type or say("no_type"), capacity], " · "),
            say("standby") if device.in_use is False else None,
            service_within(service_of(device), self.period),
            *(_logged(station, _OF_THE_DEVICE) if station else ()),
        ]
        tags = self.tags({device.id}, None if idle else False)
        return Node(device.id, [detail for detail in details if detail], tags, idle)

    def tags(self, names: set[str], of_the_gas: bool | None = None) -> list[Tag]:
        return [
            Tag(instrument.id, _letter(instrument), self._detail(instrument))
            for instrument in self.instruments
            if not names.isdisjoint(instrument.devices or ())
            and of_the_gas in (None, instrument.measures in _OF_THE_GAS)
        ]

    def _detail(self, instrument: Instrument) -> Text:
        return joined(
            [
                instrument.measures,
                say("portable") if instrument.portable else None,
                say("spare") if instrument.in_use is False else None,
                service_within(service_of(instrument), self.period),
            ]
        )


def _letter(instrument: Instrument) -> str:
    return next((letter for letter, own in _LETTERS.items() if instrument.measures in own), "X")


def _logged(station: Station, quantities: Iterable[str]) -> Iterator[Text]:
    """Its logged quantities, those with the same step together."""
    by_step: dict[int | None, list[Text]] = {}
    for name in filter(station.mapping, quantities):
        signal = station.signals.get(name)
        by_step.setdefault(signal.step if signal else None, []).append(
            field_label(Columns, name)[0]
        )
    for step, labels in by_step.items():
        names = joined([labels[0], *(Text(*map(_within, (t.en, t.es))) for t in labels[1:])])
        yield say("logged_every", names=names, step=_step(step)) if step else names


def _within(label: str) -> str:
    """As inside a sentence. A formula such as CO2 keeps its capitals."""
    return label if label[:2].isupper() else label[0].lower() + label[1:]


def _step(seconds: int) -> str:
    size, unit = next(u for u in ((_HOUR, "h"), (_MINUTE, "min"), (1, "s")) if seconds % u[0] == 0)
    return f"{seconds // size}\N{NO-BREAK SPACE}{unit}"
