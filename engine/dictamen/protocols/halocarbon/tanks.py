"""Entries with one serial number: a tank with several sources or runs, a refill, or a repeat."""

import datetime as dt
import math
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from dictamen.protocols.halocarbon.contents import HalocarbonRun, Lot
from dictamen.protocols.halocarbon.custody import Custody
from dictamen.protocols.halocarbon.names import identity


def join_tanks(run: HalocarbonRun, custody: Custody) -> dict[str, dict[str, Any]]:
    """Give each lot its `tank`. By pointer: whether it is entered twice, and when last emptied."""
    facts: dict[str, dict[str, Any]] = {}
    by_serial: dict[str, list[Lot]] = defaultdict(list)
    ids: set[str] = set()
    for lot in sorted(custody.lots, key=lambda lot: custody.destroyed_on(lot) or dt.date.max):
        container = lot.container
        local = container.id and identity(container.id)
        if container.serial_number:
            by_serial[identity(container.serial_number)].append(lot)
        else:
            # An id is optional and local, so it decides only where no serial number does.
            twice = lot.fact(local in ids or None, "serial_number")
            facts[lot.pointer] = {"entered_twice": twice, "reused": False}
        if local:
            ids.add(local)
    for entries in by_serial.values():
        facts |= _history(run, custody, entries)
    return facts


def _history(
    run: HalocarbonRun, custody: Custody, entries: list[Lot]
) -> Iterator[tuple[str, dict[str, Any]]]:
    earlier: Lot | None = None
    for filling in _fillings(custody, entries):
        shared = len(filling) > 1 and _is_one_tank(run, custody, filling)
        events: set[object] = set()
        for lot in filling:
            further = shared and lot is not filling[0]
            twice = not further and not events.isdisjoint(_events(lot))
            events |= _events(lot)
            facts = {
                "entered_twice": lot.fact(twice, "serial_number"),
                "reused": earlier is not None and not (twice or further),
            }
            if earlier is not None:
                facts["emptied"] = earlier.fact(custody.destroyed_on(earlier), "destruction_date")
                facts["refilled"] = lot.fact(lot.container.filled_date, "filled_date")
            if shared:
                run.reading("shared-tank")
                lot.tank = filling
            earlier = lot
            yield lot.pointer, facts


def _events(lot: Lot) -> set[object]:
    certificate, day = lot.container.certificate, lot.container.destruction_date
    return {event for event in (certificate and identity(certificate), day) if event}


def _fillings(custody: Custody, entries: list[Lot]) -> list[list[Lot]]:
    """The entries, in order of destruction, cut wherever the tank was or may have been refilled."""
    fillings = [[entries[0]]]
    events = _events(entries[0])
    for lot in entries[1:]:
        last = fillings[-1][-1]
        filled, emptied = lot.container.filled_date, custody.destroyed_on(last)
        same_filling = filled is not None and filled == last.container.filled_date
        refilled = bool(filled and emptied and filled >= emptied)
        another_run = not refilled and _analysis(lot) == _analysis(last)
        if same_filling or another_run or not events.isdisjoint(_events(lot)):
            fillings[-1].append(lot)
            events |= _events(lot)
        else:
            fillings.append([lot])
            events = _events(lot)
    return fillings


def _analysis(lot: Lot) -> frozenset[tuple[str, float | None]]:
    return frozenset((name, share.value) for name, share in lot.shares.items())


def _is_one_tank(run: HalocarbonRun, custody: Custody, filling: list[Lot]) -> bool:
    """No entry repeats another, and the tank's volume or else its one certificate bounds them."""
    containers = [lot.container for lot in filling]
    masses = [container.net_mass_kg or 0.0 for container in containers]
    distinct = {
        (frozenset(_events(lot)), lot.container.scenario, lot.container.net_mass_kg, _analysis(lot))
        for lot in filling
    }
    if len(distinct) < len(filling) or not all(masses):
        return False
    fills = [container.fill for container in containers if container.fill]
    volumes = {fill.volume_l for fill in fills if fill.volume_l}
    if not volumes:
        return custody.certified_once(filling)
    stated = [fill.liquid_density_kg_per_l for fill in fills if fill.liquid_density_kg_per_l]
    densest = run.setting("possible_density", "liquid_to")
    usual = (lot.liquid_kg_per_l(run.setting("species")) or densest for lot in filling)
    return len(volumes) == 1 and math.fsum(masses) <= min(volumes) * max(stated or usual)
