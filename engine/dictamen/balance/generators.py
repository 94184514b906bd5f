"""What the logs say of the generators: their hours, their output and the gas that they burnt."""

import datetime as dt
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from dictamen.calc.terms import Term
from dictamen.metering.model import GENERATORS
from dictamen.metering.plant import Fed, MeteredLine, Plant, service_of
from dictamen.plant.instruments import Days, shared_days
from dictamen.quantification.run import Fact, Run

if TYPE_CHECKING:
    from dictamen.plant.feeds import Feed
    from dictamen.plant.sums import Sums

_KW_PER_MW = 1000
_STOPPED = ["off", "out_of_service"]


def _sums(line: MeteredLine, quantity: str, device: str | None, days: Days) -> "Sums | None":
    return line.judged.sums(quantity, device, days) if line.judged else None


def generators(plant: Plant) -> Iterator[tuple[MeteredLine, Fed]]:
    for line in plant.lines:
        yield from ((line, fed) for fed in line.devices if fed.device.type in GENERATORS)


def supplement_nm3(line: MeteredLine, days: Days) -> dict[str, float]:
    """The supplemental gas that a line's logs show, by the pointer of each column."""
    names = [*(fed.device.id for fed in line.devices), None]
    feeds = {n: line.judged.feed("supplemental_flow", n) for n in names} if line.judged else {}
    sources = {_column(feed): name for name, feed in feeds.items() if feed}
    logged = {at: _sums(line, "supplemental_flow", n, days) for at, n in sources.items()}
    return {at: own.total for at, own in logged.items() if own}


def _column(feed: "Feed") -> str:
    return f"{feed.signal.pointer}/columns/{feed.signal.quantity}"


def most_methane_nm3(line: MeteredLine, days: range) -> float:
    """All that the line may have carried to running devices, at its usual rate in any hole."""
    if line.judged is None:
        return 0.0
    sums, changes = line.judged.days[days.start : days.stop], line.judged.changes
    changes = changes.filter(changes["day"].is_between(days.start, days.stop, "left"))
    stopped = changes["cause"].cast(str).is_in(_STOPPED)
    unburnt, other = changes.filter(stopped)["methane_nm3"], changes.filter(~stopped)
    # A change's estimate exceeds its size only where readings are missing.
    unseen = other["estimate_nm3"] + other["methane_nm3"].clip(upper_bound=0)
    return float(sums["metered_nm3"].sum()) + float(unburnt.sum()) + float(unseen.sum())


def record_output(run: Run[Any], plant: Plant, generated_mwh: Term) -> None:
    """Set `computed.output`: the electricity stated, and the least and most that the logs allow.

    It needs every generator's `power` column, or its `capacity_mw`.
    """
    least = most = 0.0
    fields: dict[str, None] = {}
    for line, fed in generators(plant):
        service = service_of(fed.device)
        days = service and line.period and shared_days(service, line.period)
        if not days:
            continue
        power = line.judged.feed("power", fed.device.id) if line.judged else None
        at = _column(power) if power else f"{fed.pointer}/capacity_mw"
        if at in fields:
            continue
        if (bounds := _output_mwh(run, line, fed, days)) is None:
            return
        least, most, fields[at] = least + bounds[0], most + bounds[1], None
    if fields and generated_mwh.known:
        run.facts["output"] = {
            "delivered_mwh": generated_mwh,
            "least_mwh": Fact(least, tuple(fields)),
            "most_mwh": Fact(most, tuple(fields)),
        }


def record_logged_output(run: Run[Any], plant: Plant) -> None:
    """Set `computed.weakest_generation` from the logs, where no electricity is stated.

    It is the line of generators with the least output for its credited methane.
    """
    found = []
    for line in plant.lines:
        if line.judged is None or line.period is None:
            continue
        feeds = [line.judged.feed("power", fed.device.id) for fed in line.devices]
        burnt_t = line.judged.days["methane_nm3"].sum() * run.setting("balance_methane_t_per_nm3")
        if not (burnt_t and all(feeds) and all(f.device.type in GENERATORS for f in line.devices)):
            continue
        columns = {
            _column(feed): fed for feed, fed in zip(feeds, line.devices, strict=True) if feed
        }
        each = (_sums(line, "power", fed.device.id, line.period) for fed in columns.values())
        kwh = sum(own.total for own in each if own)
        details = {"id": line.id, "delivered_mwh": kwh / _KW_PER_MW, "burnt_t": burnt_t}
        found.append((kwh / burnt_t, Fact(details, tuple(columns))))
    if found:
        run.facts["weakest_generation"] = min(found, key=lambda pair: pair[0])[1]


def _output_mwh(
    run: Run[Any], line: MeteredLine, fed: Fed, days: Days
) -> tuple[float, float] | None:
    """Hours without a record may have been at full load, or at rest."""
    device, rated = fed.device, fed.device.capacity_mw
    hours = (days[1] - days[0] + dt.timedelta(days=1)) / dt.timedelta(hours=1)
    running, stopped = _hours(line, device.id, days)
    most = None if rated is None else rated * (hours - stopped)
    power = _sums(line, "power", device.id, days)
    if power is None or not power.hours:
        least = (rated or 0.0) * running * run.setting("least_usual_load")
        return None if most is None else (least, most)
    logged, full = power.total / _KW_PER_MW, rated or power.peak / _KW_PER_MW
    possible = logged + full * (hours - power.hours)
    return logged * run.setting("least_delivered_share"), min(possible, most or possible)


def _hours(line: MeteredLine, device: str, days: Days) -> tuple[float, float]:
    """The hours that a device is known to have run, and to have stood."""
    for quantity in ("hours_run", "running", "power"):
        if read := _sums(line, quantity, device, days):
            return read.running, read.hours - read.running
    return 0.0, 0.0
