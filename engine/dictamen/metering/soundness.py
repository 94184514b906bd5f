"""What the rules of `meter-logs` read of each station: signs that its logs are not as described."""

import datetime as dt
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, reduce
from operator import or_
from typing import Any

import polars as pl

from dictamen.dossier.logs import FlowUnit
from dictamen.exhibits import Place
from dictamen.language import Text
from dictamen.metering.exclusions import Quantity
from dictamen.metering.judging import Judge
from dictamen.metering.model import Device, DeviceType, TotalMeter
from dictamen.metering.plant import MeteredLine, Station, service_of
from dictamen.plant import suspects
from dictamen.plant.feeds import Feed
from dictamen.plant.grid import same_spans, slices, within
from dictamen.plant.header import flow_during
from dictamen.plant.instruments import ALWAYS, Days, shared_days
from dictamen.plant.suspects import Suspect
from dictamen.quantification.run import Fact
from dictamen.signals.account import MOST_PLACES, Tally, tally
from dictamen.signals.clocks import as_datetime

_VALUE = pl.col("value")
_NORMAL_UNITS = (FlowUnit.NM3, FlowUnit.NM3_PER_H, FlowUnit.NM3_PER_MIN, FlowUnit.NM3_PER_DAY)
# Gas for these may be upgraded, and then it is nearly all methane.
_UPGRADED = (DeviceType.PIPELINE, DeviceType.VEHICLE_FUEL, DeviceType.TANKER_TRUCK)
_MOST_NAMED = 3
# An engine may be held at a round output for days.
_SET_POINTS_KW = 5


@dataclass(frozen=True, eq=False)
class Examination:
    """One station, and the `line` that it is, or is on."""

    judge: Judge
    station: Station
    line: MeteredLine

    def _setting(self, name: str) -> Any:
        return self.judge.run.setting(name)

    def rows(self, quantity: str) -> pl.DataFrame | None:
        """Those of a quantity in the period, as logged but for the values that are excluded."""
        signal = self.station.signals.get(quantity)
        if signal is None:
            return None
        on_line = self.station is not self.line.station
        fed = next((f for f in self.line.devices if on_line and f.station is self.station), None)
        feeds = [self.judge.feed(self.line, quantity, fed)]
        if quantity == "methane":
            feeds = [self.judge.feed(line, quantity) for line in self._users] or feeds
        # What is excluded for every line that uses it rests on nothing.
        everywhere = tuple(s for s in feeds[0].excluded if all(s in f.excluded for f in feeds))
        return self.judge.in_period(Feed(signal, everywhere))

    @cached_property
    def _users(self) -> list[MeteredLine]:
        """The lines whose gas its readings describe."""
        plant = self.judge.plant
        if self.line is not plant.header:
            return [self.line]
        return [line for line in plant.lines if line.source("methane") is self.station] or [
            self.line
        ]

    def flowing(self, rows: pl.DataFrame) -> pl.Series:
        signals = ((line.signals.get("flow"), self._at_rest(line)) for line in self._users)
        ends = (rows["start"][0], rows["end"][-1]) if rows.height else (0, 0)
        flags = [flow_during(rows, within(s.frame, *ends)) > rest for s, rest in signals if s]
        return reduce(or_, flags) if flags else pl.repeat(True, rows.height, eager=True)

    def _at_rest(self, line: MeteredLine) -> float:
        """The flow that a meter may show with none passing, as on a standby flare."""
        lines = [line] if line.devices else self.judge.plant.lines
        capacity = sum(fed.device.capacity_nm3_per_h or 0 for own in lines for fed in own.devices)
        most = self._setting("meter_at_rest")
        return float(min(most["share"] * capacity, most["nm3_per_h"]))

    @cached_property
    def _files(self) -> tuple[str, ...]:
        return self.station.fields("files")

    def of_the_log(self) -> dict[str, Any]:
        """The facts of `computed.logs`, but for those that compare stations."""
        station, files = self.station, self._files
        accounts = [reading.account for reading in station.readings.values()]
        metered = station is self.line.station and self.line is not self.judge.plant.header
        lacking = (*station.wanting(), *(self.line.wanting("flow") if metered else ()))
        if not station.signals:
            lacking += station.wanting(*filter(station.mapping, Quantity))
        mistakes = dict(self._unit_mistakes())
        explained = [self.judge.run.text(f"unit_{found.kind}") for found in mistakes.values()]
        impossible = (found for account in accounts for found in account.impossible.values())
        frozen = [found for _, found in self._held if found.kind == "frozen"]
        return {
            "id": station.id,
            "readable": True,
            "rows": Fact(None, lacking) if lacking else Fact(sum(a.used for a in accounts), files),
            "unit_mistakes": _counted(list(mistakes.values()), tuple(mistakes)),
            "suspect_units": Fact(explained, tuple(mistakes)),
            "conflicting_rows": _tallied(
                [*(a.conflicts for a in accounts), *self._clashes()], files
            ),
            "impossible_readings": _tallied(impossible, files),
            "nonexistent_rows": _tallied((account.nonexistent for account in accounts), files),
            "outside_rows": Fact(sum(account.outside_period.count for account in accounts), files),
            "frozen_stretches": _counted(frozen, files),
            "copied_stretches": _counted(self._copied(), files),
            **self._peak(),
            "incomplete_share": self._incomplete(),
        }

    def _unit_mistakes(self) -> Iterator[tuple[str, Suspect]]:
        lowest = (
            self._setting("lowest_plausible_methane"),
            self._setting("lowest_plausible_pressure_kpa"),
        )
        for pointer, reading in self.station.readings.items():
            for kind, name, sign in suspects.unit_signs(reading.settings, *lowest):
                if (signal := reading.signals.get(name)) is None:
                    continue
                period = self.judge.calendar(signal).between(self.judge.period)
                rejected = signal.rejected.filter(pl.col("start").is_between(*period, "left"))
                rows, flowing = within(signal.frame, *period), self.flowing
                if len(self.station.mapping(name)) == 1 and (kept := self.rows(name)) is not None:
                    rows = kept
                of_gas = flowing if name == "methane" else None
                if found := suspects.unit_mistake(kind, sign, rows, rejected, of_gas):
                    yield f"{pointer}/columns/{name}/unit", found

    def _clashes(self) -> Iterator[Tally]:
        """Rows on which two logs that should follow one another disagree."""
        readings = self.station.readings.values()
        if any(reading.account.conflicts.count for reading in readings):
            return
        for name in self.station.signals:
            if len(self.station.mapping(name)) > 1 and (rows := self.rows(name)) is not None:
                yield tally(rows.filter(pl.col("state") == "conflict"))

    def _copied(self) -> list[Suspect]:
        name = "flow" if "flow" in self.station.signals else "methane"
        if (rows := self.rows(name)) is None:
            return []
        methane, step = self.rows("methane") if name == "flow" else None, self.station.steps[name]
        return suspects.copied(rows, methane, step, **self._setting("copied_stretch"))

    @cached_property
    def _capacity(self) -> Fact:
        """A header that states none is taken to suit its devices, unless it carries more."""
        owner, plant = self.station.owner, self.judge.plant
        own = f"{self.station.pointer}/capacity_nm3_per_h"
        if isinstance(owner, Device) or (
            isinstance(owner, TotalMeter) and owner.capacity_nm3_per_h
        ):
            return Fact(owner.capacity_nm3_per_h, (own,))
        lines = (*plant.lines, *plant.earlier) if isinstance(owner, TotalMeter) else (self.line,)
        each = {
            f"{fed.pointer}/capacity_nm3_per_h": fed.device.capacity_nm3_per_h
            for line in lines
            for fed in line.devices
        }
        absent = tuple(pointer for pointer, capacity in each.items() if capacity is None)
        absent += tuple(f"{line.pointer}/feeds" for line in lines if not line.devices)
        found = Fact(
            None if absent else sum(c or 0.0 for c in each.values()), absent or tuple(each)
        )
        if not isinstance(owner, TotalMeter):
            return found
        beyond = self._excess(found.value)
        return found if found.value and beyond and beyond.brief else Fact(None, (own,))

    def _excess(self, capacity: float | None) -> suspects.Excess | None:
        if (flow := self.rows("flow")) is None:
            return None
        limit = (capacity or float("inf")) * (1 + self._setting("capacity_allowance"))
        return suspects.excess(flow, limit, self._setting("flow_spike"))

    @cached_property
    def excess(self) -> suspects.Excess | None:
        return self._excess(self._capacity.value)

    def _peak(self) -> dict[str, Fact]:
        """The peak is that which is left once spikes are cut."""
        if (found := self.excess) is None:
            peak = Fact(None, self.station.wanting("flow"))
        else:
            unit = self.station.fields("columns/flow/unit", "flow")
            peak = Fact(found.peak_within if found.brief else found.peak, unit, found.places)
        return {"peak_flow": peak, "capacity": self._capacity}

    @property
    def _service(self) -> Days | None:
        devices = [
            fed.device for fed in self.line.devices if self.station in (fed.station, fed.shared)
        ]
        services = [days for device in devices if (days := service_of(device))]
        if devices and not services:
            return None
        firsts, lasts = zip(*services or [ALWAYS], strict=True)
        return shared_days(self.judge.period, (min(firsts), max(lasts)))

    def _incomplete(self) -> Fact:
        """The share of its days in service without the readings that the station is there for."""
        signals, days = self.station.signals, self._service
        sampled = any(line.judged and line.judged.sampled for line in self._users)
        gas = [name for name in ("flow", "methane") if name in signals]
        names = [name for name in gas if name == "flow" or not sampled] if gas else list(signals)
        if not names or days is None:
            return Fact(0.0, self._files)
        first, last = self.judge.calendar(signals[names[0]]).between(days)
        frames = [within(signals[name].frame, first, last) for name in names]
        if all(same_spans(frames[0], frame) for frame in frames):
            read = reduce(pl.Series.__and__, (frame["value"].is_not_null() for frame in frames))
            frames = [frames[0].select("start", "end", value=pl.when(read).then(True))]
        length = pl.col("end").clip(first, last) - pl.col("start").clip(first, last)
        read_for = (length * _VALUE.is_not_null()).sum()
        covered = min(sum(part.select(read_for).item() for part in slices(f)) for f in frames)
        accounts = [reading.account for reading in self.station.readings.values()]
        lost = (
            t for a in accounts for t in (a.absent, *(a.missing.get(n, Tally()) for n in names))
        )
        return Fact(1 - covered / (last - first), self._files, sum(lost, Tally()).places)

    @cached_property
    def _held(self) -> list[tuple[str, Suspect]]:
        lowest = {"flow": 0.0, "methane": 0.0, "flare_temperature": self._setting("warm_flare_c")}
        limits = self._setting("frozen_sensor"), self._setting("held_reading")
        return [
            (name, found)
            for name, above in lowest.items()
            if (rows := self._continuous() if name == "methane" else self.rows(name)) is not None
            for found in suspects.held(rows, self.flowing, *limits, above)
        ]

    def _continuous(self) -> pl.DataFrame | None:
        """Its methane without any samples: one may be written again until the next is taken."""
        rows = self.rows("methane")
        judged = next(
            (own.judged for own in self._users if own.judged and own.judged.sampled), None
        )
        if rows is None or judged is None or (own := judged.gas.readings.continuous) is None:
            return rows
        read = own.filter(pl.col("start").is_in(rows["start"].implode()))["value"].is_not_null()
        return rows.with_columns(pl.when(read).then(_VALUE).alias("value"))

    def _stuck(self, quantity: str, telling: pl.Expr) -> list[tuple[str, Suspect]]:
        """It may well be steady, so only a `telling` value is held against a sensor that varies."""
        if (rows := self.rows(quantity)) is None:
            return []
        rows = rows.with_columns(pl.when(telling).then(_VALUE).alias("value"))
        held = suspects.held(rows, self.flowing, None, self._setting("held_reading"))
        return [(quantity, found) for found in held]

    def _lasting(
        self,
        kind: str,
        quantity: str,
        sign: pl.Expr,
        find: Callable[..., list[Suspect]] = suspects.lasting,
    ) -> list[tuple[str, Suspect]]:
        if (rows := self.rows(quantity)) is None:
            return []
        hours = self._setting("lasting_hours")
        return [(quantity, s) for s in find(kind, rows, sign, self.flowing, hours)]

    def of_the_readings(self) -> dict[str, Any]:
        """The facts of `computed.reading_patterns`."""
        top = self._setting("thermocouple_top_c") <= _VALUE
        device = self.station.owner
        if isinstance(device, Device) and (specified := device.specification.temperature_c):
            pinned = (_VALUE.max() == _VALUE) & (
                (_VALUE.shift() == _VALUE) | (_VALUE.shift(-1) == _VALUE)
            )
            top = (top | pinned) & (specified[1] < _VALUE)
        burning = self._setting("exhaust_no_oxygen"), self._setting("exhaust_air_oxygen")
        air = ~_VALUE.is_between(*burning, "none")
        burnt_out = self._lasting("top_of_scale", "flare_temperature", top, suspects.recurring)
        untrue = [
            *burnt_out,
            *(one for one in self._held if not any(one[1].start == b.start for _, b in burnt_out)),
            *self._lasting("no_exhaust", "exhaust_oxygen", air),
            *self._stuck("exhaust_oxygen", ~air),
            *self._stuck("exhaust_methane", _VALUE > 0),
            *self._stuck("power", _VALUE % _SET_POINTS_KW != 0),
        ]
        if (power := self.rows("power")) is not None:
            untrue += (("power", found) for found in suspects.counting(power))
        rich = self._setting("richest_raw_gas") < _VALUE
        upgraded = (
            all(fed.device.type in _UPGRADED for fed in self.line.devices) and self.line.devices
        )
        spikes, least = self.excess, self._setting("repeated_rows")
        read = (self.rows("flow"), self._continuous(), self.rows("flare_temperature"))
        each = (suspects.repeated(rows, least) for rows in read if rows is not None)
        coarse: list[Suspect] = next(filter(None, each), [])
        spiked = spikes if spikes and spikes.brief and self.line.devices else None
        return {
            "id": self.station.id,
            "untrue_stretches": _counted([found for _, found in untrue], self._files),
            "untrue_readings": Fact(
                [self._worded(*one) for one in untrue[:_MOST_NAMED]], self._files
            ),
            "rich_stretches": _counted(
                [] if upgraded else [s for _, s in self._lasting("rich", "methane", rich)],
                self._files,
            ),
            "repeated_rows": Fact(sum(s.rows for s in coarse), self._files, _places(coarse)),
            "spikes": Fact(
                spiked.rows if spiked else 0, self._files, spiked.places if spiked else ()
            ),
            "highest_spike": Fact(spiked.peak if spiked else 0.0, self._files),
        }

    def _worded(self, quantity: str, found: Suspect) -> Text:
        clock = self.station.signals[quantity].clock
        times = pl.DataFrame({"at": [found.start, found.end]})
        moments: list[dt.datetime] = (
            times.select(as_datetime(clock.site(pl.col("at")))).to_series().to_list()
        )
        kind = "held" if found.kind == "frozen" else found.kind
        start, end = (f"{moment:%Y-%m-%d %H:%M}" for moment in moments)
        return self.judge.run.text(f"untrue_{kind}").fill(
            quantity=self.judge.run.text(f"untrue_{quantity}"), start=start, end=end
        )

    def readings_touched(self) -> Iterator[str]:
        yield "log-intervals"
        for reading in self.station.readings.values():
            account, flow = reading.account, reading.settings.columns.flow
            signals = reading.signals.values()
            touched = {
                "log-clock": reading.settings.timezone,
                "log-normal-conditions": flow and flow.unit not in _NORMAL_UNITS,
                "log-missing-readings": any(found.count for found in account.missing.values()),
                "log-duplicates": account.duplicates.count or account.conflicts.count,
                "log-steps": any(s.frame["step"].min() != s.frame["step"].max() for s in signals),
                "log-at-rest": any((s.frame["state"] == "at_rest").any() for s in signals),
                "log-on-change": reading.settings.on_change,
                "log-totaliser": flow and flow.cumulative,
            }
            yield from (name for name, applies in touched.items() if applies)


def _places(found: Sequence[Suspect]) -> tuple[Place, ...]:
    return tuple(place for suspect in found for place in suspect.places)[:MOST_PLACES]


def _counted(found: Sequence[Suspect], pointers: tuple[str, ...]) -> Fact:
    return Fact(len(found), pointers, _places(found))


def _tallied(tallies: Iterable[Tally], pointers: tuple[str, ...]) -> Fact:
    rows = sum(tallies, Tally())
    return Fact(rows.count, pointers, rows.places)
