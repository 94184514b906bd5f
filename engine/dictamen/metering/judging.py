"""Reading a plant's logs, and handing each line to `plant` with what the dossier says of it."""

import datetime as dt
from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any, TypeVar

import polars as pl

from dictamen.metering.basis import Bases
from dictamen.metering.model import Basis, Instrument, Measurand
from dictamen.metering.plant import CONDITIONS, Fed, MeteredLine, Plant, Station, service_of
from dictamen.metering.upkeep import logging, sampling
from dictamen.plant.feeds import Consumer, Ends, Feed, HandReadings, Pipe, Stretch
from dictamen.plant.grid import Calendar, within
from dictamen.plant.instruments import Correction, Days, Gauge, corrections_of
from dictamen.plant.lines import Judged, judge
from dictamen.plant.moisture import Drying
from dictamen.quantification.run import Run
from dictamen.signals.conditions import at_normal_conditions
from dictamen.signals.reading import read_logs
from dictamen.signals.samples import read_samples
from dictamen.signals.shelf import JUDGED
from dictamen.signals.signal import FLOWS, Signal, follow
from dictamen.signals.units import NORMAL_KPA
from dictamen.signals.wanting import wanting

T = TypeVar("T")

_GAS = ("flow", "methane")
_OF_THE_LINE = (*_GAS, *CONDITIONS)
_OPERATION = ("running", "power", "hours_run")
_MEASURANDS = {measurand.value: measurand for measurand in Measurand}


@dataclass(eq=False)
class Judge:
    """Works on one plant. `used` gathers the positions of the exclusions that touch a signal."""

    run: Run[Any]
    plant: Plant
    period: Days
    gauges: Mapping[str, Gauge]
    barred: Mapping[dt.date, str]
    used: set[int] = field(default_factory=set)

    def __post_init__(self) -> None:
        exclusions, gauges = tuple(map(repr, self.run.dossier.exclusions or ())), self.gauges
        owners = tuple(station.owner.model_dump_json() for station in self.plant.stations)
        devices = tuple(d.model_dump_json() for d in self.run.dossier.devices or ())
        readings = tuple(r for station in self.plant.stations for r in station.readings.values())
        bases = repr([(it.basis, it.moisture_tests) for it in self.run.dossier.instruments or ()])
        self._key = (
            self.run.dossier.protocol,
            tuple(self.barred.items()),
            bases,
            owners,
            devices,
            readings,
            exclusions,
            tuple(gauges.values()),
            self.period,
        )

    def cached(self, key: Hashable, work: Callable[[], T]) -> T:
        """`work()`, once for this plant and each `key`, which holds whatever else it depends on."""
        # A table of samples is read afresh by each check, so nothing made of one may outlive it.
        sampled = any(station.samples for station in self.plant.stations)
        return (self.run.cached if sampled else partial(_kept, self.run))((self._key, key), work)

    def calendar(self, signal: Signal) -> Calendar:
        return Calendar(self.period, signal.clock)

    def in_period(self, feed: Feed) -> pl.DataFrame:
        """Its rows that touch the period, without the values that are excluded."""
        calendar = self.calendar(feed.signal)
        return feed.kept(calendar, within(feed.signal.frame, *calendar.between(self.period)))

    def judge_lines(self) -> None:
        run = self.run
        for line in self.plant.every_line:
            if line.wanting("flow"):
                continue
            line.gas_days = self.cached(("gas", line.pointer), partial(self._gas_days, line))
            if line.earlier or not line.wanting("methane"):
                line.judged = self._judged(line)
        for line in self.plant.lines if "confidence-limit" in run.reference.readings else ():
            if line.judged and line.judged.takes_limits and run.reading("confidence-limit"):
                line.judged = line.judged.with_one_sided_limits()

    def _gas_days(self, line: MeteredLine) -> list[dt.date]:
        flow = line.signals["flow"]
        calendar = self.calendar(flow)
        rows = within(flow.frame, *calendar.between(self.period))
        flowing = (rows["value"] > 0).arg_true()
        firsts = rows["end"].search_sorted(calendar.midnights.head(-1), "right")
        stops = rows["start"].search_sorted(calendar.midnights.tail(-1))
        flowed = flowing.search_sorted(stops) > flowing.search_sorted(firsts)
        return [calendar.date(number) for number in flowed.arg_true()]

    def _judged(self, line: MeteredLine) -> Judged:
        policy, pipe = self.plant.policy, self.pipe(line)
        if line.earlier or line is self.plant.header:
            policy = replace(policy, bands=(), reading_before=False)
        barred = tuple(pipe.barred.items())
        key = (line.pointer, policy, barred, pipe.capacity_allowance)
        return self.cached(key, lambda: judge(pipe, self.period, policy))

    def pipe(self, line: MeteredLine) -> Pipe:
        others: dict[tuple[str | None, str], Feed] = {
            (None, name): self.feed(line, name) for name in line.station.signals if name not in _GAS
        }
        for fed in line.devices:
            own = (name for name in fed.signals if name not in _GAS)
            others |= {(fed.device.id, name): self.feed(line, name, fed) for name in own}
        conditions = CONDITIONS if line.station.actual_flow else ()
        earns = not line.earlier and line is not self.plant.header
        return Pipe(
            id=line.id,
            flow=self.feed(line, "flow"),
            methane=self.feed(line, "methane")
            if line.has("methane") and not line.earlier
            else None,
            consumers=tuple(self._consumer(line, fed) for fed in line.devices),
            others=others,
            hand=HandReadings() if line.earlier else self._hand(line),
            conditions=tuple(c for name in conditions for c in self.feed(line, name).corrections),
            barred=self.barred if earns else {},
            capacity_allowance=self.run.setting("capacity_allowance"),
            moisture=None if line.earlier else self._drying(line),
        )

    def _drying(self, line: MeteredLine) -> Drying | None:
        if not any(it.basis is Basis.DRY for it in line.serving(Measurand.METHANE).values()):
            return None
        calendar = Calendar(self.period, line.signals["flow"].clock, line.policy.reach_days)
        bases = Bases(self.run, line, calendar.days)
        if not any(bases.continuous) and not any(bases.sampled):
            return None
        own = self.plant.header if bases.conditions is line.header else line
        temperature, pressure = (self.feed(own, q) if own.has(q) else None for q in CONDITIONS)
        days = bases.continuous, bases.sampled, bases.measured
        # At sea level gas holds least water; the figure is provisional until the pressure is given.
        return Drying(calendar, *days, temperature, pressure or bases.atmospheric_kpa or NORMAL_KPA)

    def feed(self, line: MeteredLine, quantity: str, fed: Fed | None = None) -> Feed:
        """A quantity of the line, or of one of its devices."""
        own = fed and quantity not in _OF_THE_LINE
        station = fed.source(quantity) if fed else line.source(quantity)
        names = {fed.device.id, line.id} if fed and own else line.names(quantity)
        # Naming one of several devices, and no quantity, means its own log, not the line's.
        whole = names if len(line.devices) < 2 else {station.id} | (set() if own else {line.id})
        quantities = {quantity}
        if quantity in _OPERATION:
            quantities.add("running")
        elif quantity == "flow" and station.actual_flow:
            quantities.update(CONDITIONS)
        serving = logging(line, _MEASURANDS[quantity]) if quantity in _MEASURANDS else {}
        serving = {p: it for p, it in serving.items() if not names.isdisjoint(it.devices or ())}
        signal = station.signals[quantity]
        if quantity == "exhaust_oxygen":
            signal = self._without_air(signal)
        excluded = tuple(self._excluded(names, whole, quantities))
        return Feed(signal, excluded, self._corrections(serving))

    def _without_air(self, signal: Signal) -> Signal:
        """A probe that draws air, or an analyser that is off, has measured no exhaust."""
        value, air = pl.col("value"), self.run.setting("exhaust_air_oxygen")
        none = self.run.setting("exhaust_no_oxygen")
        burnt = pl.when((value > none) & (value < air)).then(value).alias("value")
        return replace(signal, frame=signal.frame.with_columns(burnt))

    def _excluded(
        self, names: set[str], whole: set[str], quantities: set[str]
    ) -> Iterable[Stretch]:
        for index, span in enumerate(self.run.dossier.exclusions or ()):
            named = not span.devices or not (names if span.quantity else whole).isdisjoint(
                span.devices
            )
            if named and (span.quantity is None or span.quantity in quantities):
                self.used.add(index)
                yield span.start or dt.datetime.min, span.end or dt.datetime.max

    def _corrections(self, instruments: Mapping[str, Instrument]) -> tuple[Correction, ...]:
        policy, found = self.plant.policy, []
        for pointer, instrument in instruments.items():
            if instrument.measures in policy.corrected:
                found += corrections_of(self.gauges[pointer], policy)
                if instrument.checks is None:
                    self.run.provisional(f"{pointer}/checks")
        return tuple(found)

    def _hand(self, line: MeteredLine) -> HandReadings:
        if self.plant.policy.sampling is None:
            return HandReadings()
        run, table = self.run, None
        if line.sampled_at:
            table = []
            for at, samples in line.sampled_at.samples.items():
                read = partial(read_samples, samples, at, run.folder, self.period)
                found = run.cached(("samples", at, samples.model_dump_json(), self.period), read)
                table += [(s.time, s.methane) for s in found if s.methane is not None]
            if not line.has("methane"):
                names = line.names("methane")
                excluded = list(self._excluded(names, names, {"methane"}))
                table = [s for s in table if not any(a <= s[0] < b for a, b in excluded)]
        analysers = line.serving(Measurand.METHANE).values()
        listed, fixed = (
            tuple(
                days
                for it in analysers
                if bool(it.portable) is portable and (days := service_of(it))
            )
            for portable in (True, False)
        )
        return HandReadings(table, listed, fixed, self._corrections(sampling(line)))

    def _consumer(self, line: MeteredLine, fed: Fed) -> Consumer:
        device, signs = fed.device, None
        if not fed.unwatched:
            signs = tuple(self.feed(line, sign, fed) for sign in fed.signs)
            if fed.shared and not fed.alone:
                # What the line's own log says of operation holds for every device on it.
                judged = self.plant.policy.operation(fed.kind).signs
                signs += tuple(self.feed(line, s) for s in judged if s in fed.shared.signals)
        return Consumer(
            device.id,
            fed.kind,
            signs,
            service_of(device),
            device.capacity_nm3_per_h,
            _ends(device.specification.temperature_c),
            _ends(device.specification.flow_nm3_per_h),
        )


def _kept(run: Run[Any], key: Hashable, work: Callable[[], T]) -> T:
    """The key holds the logs' own readings, so a changed file is never answered from memory."""
    return run.cached(key, lambda: JUDGED.fetch(key, work, lambda _: 1))


def _ends(ends: list[float] | None) -> Ends | None:
    return (ends[0], ends[1]) if ends else None


def read_stations(run: Run[Any], plant: Plant, period: Days) -> None:
    """Give each station the readings and the signals of those of its logs that can be read."""
    logs = {
        pointer: log
        for station in plant.stations
        for pointer, log in station.logs.items()
        if not wanting(log, pointer)
    }
    read = read_logs(logs, run.folder, period, run.progress, run.cached)
    for station in plant.stations:
        station.readings = {pointer: read[pointer] for pointer in station.logs if pointer in read}
        key = ("station", station.owner.model_dump_json(), *station.readings.values())
        station.signals, station.steps = _kept(
            run, (key, period), partial(_signals, station, period)
        )


def _signals(station: Station, period: Days) -> tuple[dict[str, Signal], dict[str, int]]:
    readings = station.readings.values()
    names = dict.fromkeys(name for reading in readings for name in reading.signals)
    signals: dict[str, Signal] = {}
    for name in sorted(names, key=lambda name: name in FLOWS):
        if not station.wanting(name):
            parts = [reading.signals[name] for reading in readings if reading.has(name)]
            signals[name] = follow([_at_normal(part, signals) for part in parts])
    return signals, {name: _longest_step(signal, period) for name, signal in signals.items()}


def _at_normal(signal: Signal, others: Mapping[str, Signal]) -> Signal:
    return (
        at_normal_conditions(signal, *(others[n] for n in CONDITIONS)) if signal.actual else signal
    )


def _longest_step(signal: Signal, period: Days) -> int:
    rows = within(signal.frame, *Calendar(period, signal.clock).between(period))
    return int(rows.select(pl.max("step")).item() or signal.step)
