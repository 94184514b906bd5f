"""A dossier's plant: its lines, what each takes from which log, and what it still lacks."""

import datetime as dt
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from dictamen.dossier.logs import Log, Samples
from dictamen.metering.model import (
    DELIVERIES,
    FLARES,
    Device,
    DeviceType,
    Instrument,
    Line,
    Measurand,
)
from dictamen.metering.sections import Logged, PlantSections, logs_of
from dictamen.plant.instruments import ALWAYS, Days, Upkeep, shared_days
from dictamen.plant.policy import Kind, Policy
from dictamen.signals.units import ACTUAL_FLOW
from dictamen.signals.wanting import wanting

if TYPE_CHECKING:
    import polars as pl

    from dictamen.plant.lines import Judged
    from dictamen.signals.signal import LogReading, Signal

CONDITIONS = ("gas_temperature", "gas_pressure")


def service_of(item: Device | Instrument) -> Days | None:
    """The days on which it was in service; None for a standby or a spare."""
    if item.in_use is False:
        return None
    days = item.in_service
    return (days.start or ALWAYS[0], days.end or ALWAYS[1]) if days else ALWAYS


def _distinct(pointers: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(pointers))


@dataclass(eq=False)
class Station:
    """A device, line or header with its logs. Those that can be read give its `signals`.

    `steps` has each one's longest step in the period, in seconds.
    """

    owner: Logged
    pointer: str
    readings: dict[str, "LogReading"] = field(default_factory=dict)
    signals: dict[str, "Signal"] = field(default_factory=dict)
    steps: dict[str, int] = field(default_factory=dict)

    @property
    def id(self) -> str:
        return self.owner.id

    @property
    def logs(self) -> dict[str, Log]:
        return logs_of(self.owner, self.pointer)

    @property
    def log_pointer(self) -> str:
        return f"{self.pointer}/{'logs' if self.owner.logs and not self.owner.log else 'log'}"

    def mapping(self, quantity: str) -> dict[str, Log]:
        """The logs that have a column for it."""
        return {at: log for at, log in self.logs.items() if getattr(log.columns, quantity)}

    @property
    def samples(self) -> dict[str, Samples]:
        tables = ((at, log.methane_samples) for at, log in self.logs.items())
        return {f"{at}/methane_samples": table for at, table in tables if table}

    @property
    def actual_flow(self) -> bool:
        """Whether any flow is in volumes at the gas's own temperature and pressure."""
        columns = (log.columns.flow for log in self.logs.values())
        return any(column and column.unit in ACTUAL_FLOW for column in columns)

    def fields(self, name: str, quantity: str | None = None) -> tuple[str, ...]:
        """A field of each log, or of each that maps a quantity."""
        logs = self.mapping(quantity) if quantity else self.logs
        return tuple(f"{at}/{name}" for at in logs) or (self.log_pointer,)

    def wanting(self, *quantities: str) -> tuple[str, ...]:
        """The fields without which its logs, or these quantities, cannot be read."""
        logs = self.logs
        if not logs:
            return (self.log_pointer,)
        gaps = [] if quantities else [p for at, log in logs.items() for p in wanting(log, at)]
        conditions = all(map(self.mapping, CONDITIONS))
        for quantity in quantities:
            for at, log in (self.mapping(quantity) or dict([next(iter(logs.items()))])).items():
                gaps += wanting(log, at, quantity, elsewhere=conditions)
                column = getattr(log.columns, quantity)
                if conditions and getattr(column, "unit", None) in ACTUAL_FLOW:
                    gaps += self.wanting(*CONDITIONS)
        return _distinct(gaps)


@dataclass(frozen=True, eq=False)
class Fed:
    """A device on a line. `shared` is the line's station, where that is not the device's own."""

    device: Device
    station: Station
    shared: Station | None
    alone: bool
    policy: Policy

    @property
    def pointer(self) -> str:
        return self.station.pointer

    @property
    def signals(self) -> dict[str, "Signal"]:
        return (self.shared.signals if self.shared and self.alone else {}) | self.station.signals

    @property
    def kind(self) -> Kind:
        """Without a type, the one of those that its columns allow which earns least."""
        if self.device.type is None and self.station.mapping("flame"):
            return "open_flare"
        if self.device.type is None and self.station.mapping("flare_temperature"):
            return "enclosed_flare"
        if self.device.type in FLARES:
            return (
                "enclosed_flare" if self.device.type is DeviceType.ENCLOSED_FLARE else "open_flare"
            )
        return "delivery" if self.device.type in DELIVERIES else "burner"

    def source(self, quantity: str) -> Station:
        """Whose log gives it one of its own quantities."""
        shared = self.shared if self.alone and not self.station.mapping(quantity) else None
        return shared if shared and shared.mapping(quantity) else self.station

    @property
    def signs(self) -> tuple[str, ...]:
        """The mapped columns that must all show it at work."""
        rule = self.policy.operation(self.kind)
        named = rule.signs
        if rule.within_specification and self.device.specification.temperature_c:
            named = (*named, "flare_temperature")
        first, second = (
            _distinct(sign for sign in signs if self.source(sign).mapping(sign))
            for signs in (named, rule.otherwise)
        )
        return first or second

    def wanting(self, *quantities: str) -> tuple[str, ...]:
        return _distinct(p for name in quantities for p in self.source(name).wanting(name))

    @property
    def unwatched(self) -> tuple[str, ...]:
        """The fields without which nothing shows that it was at work."""
        rule = self.policy.operation(self.kind)
        needed = self.signs or rule.signs[:1]
        if rule.within_specification:
            ranged = ("flare_temperature",) if self.device.specification.temperature_c else ()
            needed = (*rule.signs, *ranged)
        return self.wanting(*needed)


@dataclass(eq=False)
class MeteredLine:
    """A line with the devices that it feeds, or the header, which feeds none.

    It is `judged` once its gas can be read. Of an `earlier` device, only the flow is judged.
    `gas_days` are those of the period on which gas flowed; None if that is not known.
    """

    station: Station
    devices: list[Fed]
    header: Station
    period: Days | None
    policy: Policy
    instruments: Mapping[str, Instrument]
    earlier: bool = False
    judged: "Judged | None" = None
    gas_days: list[dt.date] | None = None

    @property
    def id(self) -> str:
        return self.station.id

    @property
    def pointer(self) -> str:
        return self.station.pointer

    @property
    def log_pointer(self) -> str:
        return self.station.log_pointer

    def source(self, quantity: str) -> Station:
        """Whose log gives it a quantity."""
        if self.station.mapping(quantity):
            return self.station
        if quantity == "methane" and self.header.mapping(quantity):
            return self.header
        if quantity == "methane":
            return self.sampled_at or self.station
        sole = self.devices[0].station if len(self.devices) == 1 else self.station
        return sole if sole.mapping(quantity) else self.station

    @property
    def sampled_at(self) -> Station | None:
        """Whose table of methane samples serves it, under a protocol that takes any."""
        own = self.station
        stations = (own,) if own.mapping("methane") else (own, self.header)
        return next((s for s in stations if s.samples), None) if self.policy.sampling else None

    @property
    def methane_from(self) -> str:
        return self.source("methane").id

    @property
    def signals(self) -> dict[str, "Signal"]:
        stations = (self.station, self.header, *(fed.station for fed in self.devices))
        names = dict.fromkeys(name for station in stations for name in station.signals)
        return {n: self.source(n).signals[n] for n in names if n in self.source(n).signals}

    def has(self, quantity: str) -> bool:
        return quantity in self.source(quantity).signals

    def step_minutes(self, quantity: str) -> float | None:
        """The longest time between its readings in the period."""
        step = self.source(quantity).steps.get(quantity)
        return None if step is None else step / 60

    @property
    def recording_minutes(self) -> float | None:
        """The longest time between the readings that its figure rests on.

        Methane that comes too seldom in some stretches only leaves gaps there, and hours run are a
        count for their whole row. An engine that shares a flare's line keeps its own, longer limit.
        """
        if not self.has("flow"):
            return None
        signs = ((fed, sign) for fed in self.devices for sign in fed.signs if sign != "hours_run")
        lasts = self.policy.methane_lasts(fed.kind for fed in self.devices) or 0
        steps = [self.station.steps["flow"]]
        for fed, sign in signs:
            step, limit = fed.source(sign).steps.get(sign, 0), self.policy.methane_lasts([fed.kind])
            if limit is None or limit <= lasts or step > limit:
                steps.append(step)
        if self.has("methane"):
            source = self.source("methane")
            if (longest := source.steps["methane"]) > lasts:
                own = source.signals["methane"].frame.drop_nulls("value")["step"].unique()
                longest = max((step for step in own if step <= lasts), default=longest)
            steps.append(longest)
        return max(steps) / 60

    def wanting(self, *quantities: str) -> tuple[str, ...]:
        """The fields without which it, or these quantities of it, cannot be read."""
        gaps = [] if self.period else ["/period"]
        if not self.devices and self.station is not self.header:
            gaps.append(f"{self.pointer}/feeds")
        if not quantities:
            gaps += self.station.wanting()
        for quantity in quantities:
            sampled_at = self.sampled_at if quantity == "methane" else None
            if sampled_at:
                gaps += (
                    p for at, t in sampled_at.samples.items() for p in wanting(t, at, quantity)
                )
            if not sampled_at or self.source(quantity).mapping(quantity):
                gaps += self.source(quantity).wanting(quantity)
        return _distinct(gaps)

    @property
    def unwatched(self) -> tuple[str, ...]:
        """The fields without which nothing shows that its devices were at work."""
        return _distinct(pointer for fed in self.devices for pointer in fed.unwatched)

    def names(self, quantity: str) -> set[str]:
        """The ids by which an instrument or an exclusion may say that it concerns this quantity."""
        own = {self.id, *(fed.device.id for fed in self.devices)}
        stations = (self.source(quantity), self.sampled_at if quantity == "methane" else None)
        return own | {station.id for station in stations if station}

    def serving(self, *measurands: Measurand) -> dict[str, Instrument]:
        """The instruments that measure these things for it, by their pointers; no spares."""
        return {
            pointer: instrument
            for pointer, instrument in self.listed(*measurands).items()
            if (service := service_of(instrument)) and shared_days(service, self.period or ALWAYS)
        }

    def listed(self, *measurands: Measurand) -> dict[str, Instrument]:
        names = {measurand: self.names(measurand) for measurand in measurands}
        return {
            pointer: instrument
            for pointer, instrument in self.instruments.items()
            if instrument.measures in names
            and not names[instrument.measures].isdisjoint(instrument.devices or ())
        }


@dataclass(eq=False)
class Plant:
    """`earlier` are the lines of devices from before the project, whose gas earns nothing.

    `against_header` has a `day` number, `header_gas_nm3` and `lines_gas_nm3`.
    """

    policy: Policy
    days: list[dt.date]
    lines: list[MeteredLine]
    header: MeteredLine
    earlier: list[MeteredLine]
    instruments: list[Upkeep] = field(default_factory=list)
    against_header: "pl.DataFrame | None" = None

    @property
    def every_line(self) -> list[MeteredLine]:
        return [*self.lines, *self.earlier, self.header]

    @property
    def stations(self) -> list[Station]:
        """Those of the lines, and whichever others have logs."""
        found: list[Station] = []
        for line in (*self.lines, *self.earlier):
            found += [line.station, *(fed.station for fed in line.devices if fed.station.logs)]
        found += [self.header.station] if self.header.station.logs else []
        return list(dict.fromkeys(found))


def _reports_gas(owner: Device | Line) -> bool:
    return bool(owner.totals_table) or not all(row.is_nil for row in owner.totals or ())


def lay_out(
    sections: PlantSections, period: Days | None, policy: Policy, earlier: Mapping[str, Device]
) -> Plant:
    """The plant as the dossier describes it, before any log is read."""
    header = Station(sections.total_meter, "/total_meter")
    instruments = {f"/instruments/{i}": it for i, it in enumerate(sections.instruments or ())}
    devices = {d.id: (d, Station(d, f"/devices/{i}")) for i, d in enumerate(sections.devices or ())}

    def line(station: Station, fed: list[tuple[Device, Station]]) -> MeteredLine:
        alone = len(fed) == 1
        feeds = [Fed(d, own, None if own is station else station, alone, policy) for d, own in fed]
        return MeteredLine(station, feeds, header, period, policy, instruments)

    def idle(device: Device) -> bool:
        service = service_of(device)
        return not (service and shared_days(service, period or ALWAYS))

    order, lines = {name: index for index, name in enumerate(devices)}, []
    for index, shared in enumerate(sections.lines or ()):
        fed = [devices.pop(name) for name in shared.feeds or () if name in devices]
        working, station = (
            [one for one in fed if not idle(one[0])],
            Station(shared, f"/lines/{index}"),
        )
        if working or not fed or station.logs or _reports_gas(shared):
            lines.append(line(station, working or fed))
    lines += [
        line(station, [(device, station)])
        for device, station in devices.values()
        if not idle(device) or station.mapping("flow") or _reports_gas(device)
    ]
    lines.sort(
        key=lambda own: min((order[fed.device.id] for fed in own.devices), default=len(order))
    )
    before = [line(own := Station(d, at), [(d, own)]) for at, d in earlier.items() if not idle(d)]
    for own_line in before:
        own_line.earlier = True
    count = (period[1] - period[0]).days + 1 if period else 0
    days = [period[0] + dt.timedelta(days=number) for number in range(count)] if period else []
    return Plant(policy, days, lines, line(header, []), before)
