"""A plant's reported totals: the figure that they give alone, and their review beside the logs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from dictamen.dossier.totals import Days
from dictamen.language import Text
from dictamen.metering.model import Device, Line
from dictamen.metering.plant import MeteredLine, Plant, service_of
from dictamen.plant.instruments import shared_days
from dictamen.quantification.run import Run
from dictamen.totals.exhibits import show_totals
from dictamen.totals.facts import ReportedLine, record_facts
from dictamen.totals.methane import Basis, Reported, reported_methane
from dictamen.totals.reconciliation import reconcile
from dictamen.totals.row import Row
from dictamen.totals.rows import reported_rows


@dataclass(frozen=True, slots=True)
class Counted:
    """What a protocol makes of a line beyond the plant's verdicts, by day of the period.

    `changes` are signed Nm3 of methane sent. `highest_efficiency` is the most that it allows.
    """

    efficiency: Sequence[float] | None = None
    changes: Mapping[str, Sequence[float]] = field(default_factory=dict)
    highest_efficiency: float | None = None


def _service(line: MeteredLine) -> Days | None:
    """From the first to the last day of the period on which any of its devices served."""
    if line.period is None or not line.devices:
        return line.period
    services = [service for fed in line.devices if (service := service_of(fed.device))]
    if not services:
        return None
    return shared_days(line.period, (min(s[0] for s in services), max(s[1] for s in services)))


def _reporter(line: MeteredLine) -> Device | Line | None:
    owner = line.station.owner
    return (
        owner if isinstance(owner, Device | Line) and (owner.totals or owner.totals_table) else None
    )


def _rows(run: Run[Any], line: MeteredLine) -> list[Row]:
    owner = _reporter(line)
    return reported_rows(run, owner, line.pointer, _service(line)) if owner else []


def has_totals(line: MeteredLine) -> bool:
    return _reporter(line) is not None


def has_totals_alone(line: MeteredLine) -> bool:
    """Whether its figure must come from totals, since no logs give it."""
    return has_totals(line) and line.period is not None and line.judged is None


def from_totals(run: Run[Any], line: MeteredLine, basis: Basis) -> Reported:
    """The methane of a line that has totals alone. It makes the reductions provisional."""
    run.provisional(next(iter(line.wanting("flow", "methane")), line.log_pointer))
    return reported_methane(run, line.id, line.pointer, _rows(run, line), _service(line), basis)


def review_totals(
    run: Run[Any],
    plant: Plant,
    t_per_nm3: float,
    counted: Mapping[str, Counted] | None = None,
    causes: Mapping[str, Text] | None = None,
) -> None:
    """Record what the rules of `reported-totals` read, and add the tables and drawings.

    `counted` goes by line id. `causes` word the protocol's own: barred days, and its `changes`.
    """
    lines = [
        _reviewed(run, line, rows, t_per_nm3, (counted or {}).get(line.id, Counted()), causes or {})
        for line in (*plant.lines, *plant.earlier)
        if (rows := _rows(run, line))
    ]
    record_facts(run, lines, t_per_nm3)
    show_totals(run, lines, t_per_nm3)


def _reviewed(
    run: Run[Any],
    line: MeteredLine,
    rows: Sequence[Row],
    t_per_nm3: float,
    counted: Counted,
    causes: Mapping[str, Text],
) -> ReportedLine:
    capacities = [fed.device.capacity_nm3_per_h or 0.0 for fed in line.devices]
    capacity = sum(capacities) if capacities and all(capacities) else None
    about = line.id, line.pointer, rows, _service(line), capacity, counted.highest_efficiency
    if line.judged is None or line.period is None:
        wanting = line.wanting("flow", "methane") or (line.log_pointer,)
        return ReportedLine(*about, wanting=wanting)
    if line.earlier:
        # Only its flow is logged, so there is no methane to compare.
        return ReportedLine(*about)
    # This needs polars, which reading the logs has loaded already.
    from dictamen.metering.logged import logged_days

    logged = logged_days(line.judged)
    changes = {**logged.changes, **counted.changes}
    logged = replace(logged, changes=changes, efficiency=counted.efficiency)
    titles = {key: causes.get(key) or run.text(f"plant_step_{key}") for key in logged.changes}
    compared = reconcile(rows, logged, t_per_nm3, run.setting("totals_match_share"))
    return ReportedLine(*about, comparisons=compared, causes=titles)
