"""What the rules of `reported-totals` read."""

import datetime as dt
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import groupby
from typing import Any

from dictamen.dossier.totals import Days, month_of
from dictamen.exhibits import Place
from dictamen.language import Locale, Text, composed
from dictamen.quantification.run import Fact, Run
from dictamen.totals.reconciliation import OWN_CAUSES, Comparison
from dictamen.totals.row import Row, each_day, length, shared

_HOURS_PER_DAY = 24
_MOST_NAMED = 3
# A share written as 0.5 was printed as 50 %, not to one digit.
_FEWEST_FRACTION_DECIMALS = 2


@dataclass(frozen=True, slots=True)
class ReportedLine:
    """A line with totals. `wanting` names its absent logs; with logs it has `comparisons`.

    `service` is its days within the period, and `causes` words the changes in its logs.
    """

    id: str
    pointer: str
    rows: Sequence[Row]
    service: Days | None
    capacity_nm3_per_h: float | None
    highest_efficiency: float | None
    wanting: tuple[str, ...] = ()
    comparisons: Sequence[Comparison] = ()
    causes: Mapping[str, Text] = field(default_factory=dict)

    @property
    def source(self) -> str:
        return f"{self.pointer}/{'totals_table' if self.rows[0].place else 'totals'}"

    def cause(self, run: Run[Any], key: str) -> Text:
        return run.text(f"totals_cause_{key}") if key in OWN_CAUSES else self.causes[key]


def record_facts(run: Run[Any], lines: Sequence[ReportedLine], t_per_nm3: float) -> None:
    run.facts["totals"] = [Fact(_line(run, line), (line.source,)) for line in lines]
    run.facts["totals_rows"] = [
        Fact(_row(line, row, t_per_nm3), (row.pointer,), _places([row]))
        for line in lines
        for row in line.rows
    ]
    run.facts["totals_compared"] = [
        _comparison(run, line, comparison) for line in lines for comparison in line.comparisons
    ]


def label(days: Days) -> str:
    """Days as briefly as they can be named, the same in any language."""
    first, last = days
    after = last + dt.timedelta(1)
    if first == last:
        return first.isoformat()
    if first.day == after.day == 1 and (first.year, first.month) == (last.year, last.month):
        return first.isoformat()[:7]
    if first.day == after.day == first.month == after.month == 1 and first.year == last.year:
        return str(first.year)
    return f"{first} – {last}"


def month_label(days: Days) -> str:
    """The part of a month that lies in the period goes by the month's name."""
    return days[0].isoformat()[:7] if month_of(days[0]) == month_of(days[1]) else label(days)


def _line(run: Run[Any], line: ReportedLine) -> dict[str, Any]:
    covered = {day for row in line.rows for day in each_day(shared(row.days, line.service))}
    bare = [day for day in each_day(line.service) if day not in covered]
    runs = [
        [day for _, day in members]
        for _, members in groupby(enumerate(bare), lambda pair: pair[1].toordinal() - pair[0])
    ]
    dated = line.rows if run.dossier.period.days else ()
    astray = [row for row in dated if row.days != shared(row.days, line.service)]
    partial = [row for row in line.rows if row.lacking()]
    lacking = tuple(pointer for row in partial for pointer in row.lacking())
    repeated = _repeated(line.rows)
    return {
        "id": line.id,
        "backed_by_logs": Fact(None, line.wanting) if line.wanting else True,
        "rows_complete": Fact(None, lacking, _places(partial)) if lacking else True,
        "unreported_days": len(bare),
        "unreported": _first([label((days[0], days[-1])) for days in runs]),
        "rows_astray": _counted(astray),
        "astray": _first([label(row.days) for row in astray if row.days]),
        "repeated_totals": _counted(repeated),
        "repeated": _first([label(row.days) for row in repeated if row.days]),
    }


def _repeated(rows: Sequence[Row]) -> list[Row]:
    firsts: dict[tuple[float | None, ...], Row] = {}
    return [
        row
        for row in rows
        if row.gas_nm3
        and firsts.setdefault((row.gas_nm3, row.methane_fraction, row.methane_t), row) is not row
    ]


def _counted(rows: Sequence[Row]) -> Fact:
    return Fact(len(rows), tuple(row.pointer for row in rows), _places(rows))


def _places(rows: Sequence[Row]) -> tuple[Place, ...]:
    return tuple(row.place for row in rows if row.place)


def _first(names: list[str]) -> str:
    return "; ".join(names[:_MOST_NAMED] + ["…"] * (len(names) > _MOST_NAMED))


def last_digit(value: float, fewest_decimals: int = 0) -> float:
    """The most by which rounding can have moved a printed number."""
    exponent = Decimal(repr(value)).normalize().as_tuple().exponent
    return 0.5 * 10.0 ** min(int(exponent), -fewest_decimals)


def rounding_t(row: Row, t_per_nm3: float) -> float:
    """How far apart the row's two figures can be from their printed digits alone."""
    tonnes = 0.0 if row.methane_t is None else last_digit(row.methane_t)
    if row.methane_fraction is None or row.gas_nm3 is None:
        return tonnes
    share = last_digit(row.methane_fraction, _FEWEST_FRACTION_DECIMALS)
    return tonnes + row.gas_nm3 * share * t_per_nm3


def _row(line: ReportedLine, row: Row, t_per_nm3: float) -> dict[str, Any]:
    product, hours = row.product_t(t_per_nm3), length(row.days) * _HOURS_PER_DAY
    name = label(row.days) if row.days else f"#{line.rows.index(row) + 1}"
    values = {
        "id": f"{line.id}, {name}",
        "reported_gas_nm3": row.gas_nm3,
        "reported_fraction": row.methane_fraction,
        "printed_t": row.methane_t,
        "product_t": product,
        "rounding_t": rounding_t(row, t_per_nm3),
        "mean_flow": row.gas_nm3 / hours if row.gas_nm3 is not None and hours else None,
        "line_capacity": line.capacity_nm3_per_h,
        "reported_efficiency": row.efficiency,
        "highest_efficiency": line.highest_efficiency,
    }
    return {name: value for name, value in values.items() if value is not None}


def largest_causes(run: Run[Any], line: ReportedLine, causes: Mapping[str, float]) -> Text:
    """The causes that matter, with their signed tonnes of methane."""
    ranked = sorted(causes.items(), key=lambda cause: -abs(cause[1]))
    named = [cause for cause in ranked if abs(cause[1]) >= max(0.005, abs(ranked[0][1]) / 100)]

    def worded(locale: Locale) -> str:
        return "; ".join(
            f"{locale.say(line.cause(run, key))}: "
            f"{'+' if tonnes > 0 else '−'}{locale.number(abs(tonnes), 2)} t"
            for key, tonnes in named[:_MOST_NAMED]
        )

    return composed(worded)


def _comparison(run: Run[Any], line: ReportedLine, comparison: Comparison) -> Fact:
    rows = comparison.rows
    values = {
        "id": f"{line.id}, {month_label(comparison.days)}",
        "reported_t": comparison.reported_t,
        "logged_t": comparison.logged_t,
        "rounding_t": sum(last_digit(row.methane_t) for row in rows if row.methane_t),
        "largest_causes": largest_causes(run, line, comparison.causes),
    }
    return Fact(values, (rows[0].pointer if rows else line.source,), _places(rows[:1]))
