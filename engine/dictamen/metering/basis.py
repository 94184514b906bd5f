"""Wet and dry basis: which option of the mass flow tool each day of a line falls under."""

import datetime as dt
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from dictamen.calc.calendar import add_months
from dictamen.calc.moisture import measured_dry_share
from dictamen.metering.model import Basis, Instrument, Measurand
from dictamen.metering.plant import MeteredLine, Plant, Station, service_of
from dictamen.metering.upkeep import logging, sampling
from dictamen.quantification.run import Fact, Run


@dataclass(frozen=True, eq=False)
class Bases:
    """What a line's instruments state, day by day."""

    run: Run[Any]
    line: MeteredLine
    days: Sequence[dt.date]

    @cached_property
    def _meters(self) -> dict[str, Instrument]:
        return self.line.listed(Measurand.FLOW)

    def _stated(self, instruments: Mapping[str, Instrument], basis: Basis) -> list[bool]:
        services = [s for it in instruments.values() if it.basis is basis and (s := service_of(it))]
        return [any(first <= day <= last for first, last in services) for day in self.days]

    @cached_property
    def water(self) -> list[float | None]:
        """mg/Nm3 by the last test, while that is recent enough; of one day's tests, their mean."""
        tests: dict[dt.date, list[float]] = {}
        for test in (test for it in self._meters.values() for test in it.moisture_tests or ()):
            if test.date and test.water_mg_per_nm3 is not None:
                tests.setdefault(test.date, []).append(test.water_mg_per_nm3)
        months, found = self.run.setting("moisture_test_months"), []
        for day in self.days:
            last = max((date for date in tests if date <= day), default=None)
            recent = tests[last] if last and day <= add_months(last, months) else ()
            found.append(sum(recent) / len(recent) if recent else None)
        return found

    @cached_property
    def wet_flow(self) -> list[bool]:
        """A meter sees whatever water a test finds, whichever basis it states."""
        limit = self.line.policy.dry_gas_mg_per_nm3 or self.run.setting("dry_gas_mg_per_nm3")
        stated = self._stated(logging(self.line, Measurand.FLOW), Basis.WET)
        return [wet or (mg or 0) > limit for wet, mg in zip(stated, self.water, strict=True)]

    def _converted(self, analysers: Mapping[str, Instrument]) -> list[bool]:
        dry = self._stated(analysers, Basis.DRY)
        return [all(pair) for pair in zip(self.wet_flow, dry, strict=True)]

    @cached_property
    def continuous(self) -> list[bool]:
        return self._converted(logging(self.line, Measurand.METHANE))

    @cached_property
    def sampled(self) -> list[bool]:
        return self._converted(sampling(self.line) if self.line.policy.sampling else {})

    @property
    def measured(self) -> list[float | None]:
        density = self.run.setting("water_kg_per_nm3")
        return [None if mg is None else measured_dry_share(mg, density) for mg in self.water]

    @cached_property
    def conditions(self) -> Station:
        """Whose temperature and pressure bound its water. Gas gains none after the header."""
        own = self.line.source("gas_temperature")
        return (
            self.line.header
            if self.line.header.mapping("gas_temperature") and not own.mapping("gas_temperature")
            else own
        )

    @property
    def atmospheric_kpa(self) -> float | None:
        stated = (log.atmospheric_pressure_kpa for log in self.conditions.logs.values())
        return min(filter(None, stated), default=None)

    @cached_property
    def _used(self) -> list[bool]:
        """The days whose gas needs converting."""
        judged, flowed = self.line.judged, set(self.line.gas_days or self.days)
        by_hand = self.sampled if judged and judged.sampled else self.continuous
        each = zip(self.days, self.continuous, by_hand, strict=True)
        return [(fixed or hand) and day in flowed for day, fixed, hand in each]

    @property
    def lacking(self) -> tuple[str, ...]:
        """The fields without which the water of some day is not known."""
        if not any(used and mg is None for used, mg in zip(self._used, self.water, strict=True)):
            return ()
        station = self.conditions
        needed = ["gas_temperature", *([] if self.atmospheric_kpa else ["gas_pressure"])]
        empty = (
            q
            for q in needed
            if q in station.signals and station.signals[q].frame["value"].count() == 0
        )
        return station.wanting(*needed) or tuple(
            p for q in empty for p in station.fields(f"columns/{q}", q)
        )

    def facts(self) -> dict[str, Any]:
        line, stated = self.line, tuple(f"{pointer}/basis" for pointer in self._meters)
        converted = any(self._used)
        known = all(
            wet or mg is not None for wet, mg in zip(self.wet_flow, self.water, strict=True)
        )
        analysers = line.serving(Measurand.METHANE).values()
        settled = known and bool(analysers) and all(it.basis for it in analysers)
        peak, places = None, None
        if line.judged:
            peak, places = line.judged.peak("gas_temperature", self.run.setting("dry_gas_below_c"))
        columns = line.source("gas_temperature").fields(
            "columns/gas_temperature", "gas_temperature"
        )
        return {
            "id": line.id,
            "brought_to_dry": Fact(converted, stated or (line.log_pointer,)),
            "water_known": Fact(None, self.lacking) if self.lacking else Fact(True, stated),
            "taken_as_dry": Fact(not converted and not settled, stated or (line.log_pointer,)),
            "warmest_gas_c": Fact(peak, columns, places or ()),
        }


def record_bases(run: Run[Any], plant: Plant) -> None:
    """Set `computed.gas_bases`, for the lines that are judged, and `computed.bases_settled`."""
    run.facts["gas_bases"] = found = []
    for line in (line for line in (*plant.lines, plant.header) if line.judged):
        bases = Bases(run, line, plant.days)
        facts = bases.facts()
        found.append(Fact(facts, (line.pointer,)))
        if facts["brought_to_dry"].value:
            run.reading("dry-basis")
        for pointer in bases.lacking:
            run.provisional(pointer)
    run.facts["bases_settled"] = bool(found) and not any(
        f.value["taken_as_dry"].value for f in found
    )
