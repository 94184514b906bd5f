"""A row of reported totals, with its days settled and its place known."""

import datetime as dt
from dataclasses import dataclass

from dictamen.dossier.totals import Days, TotalsRow, days_named, range_of
from dictamen.exhibits import Place


@dataclass(frozen=True, slots=True)
class Row:
    """`days` are None while the row lacks one of them. A row of a sheet has a `place`."""

    days: Days | None
    gas_nm3: float | None
    methane_fraction: float | None
    methane_t: float | None
    efficiency: float | None
    pointer: str
    place: Place | None = None

    def field(self, name: str) -> str:
        """Where the dossier gives one of its values, or would."""
        return self.pointer if self.place else f"{self.pointer}/{name}"

    def product_t(self, t_per_nm3: float) -> float | None:
        if self.gas_nm3 is None or self.methane_fraction is None:
            return None
        return self.gas_nm3 * self.methane_fraction * t_per_nm3

    def stated_t(self, t_per_nm3: float) -> float | None:
        """The methane that the report stands by: as printed, or else as its figures multiply."""
        return self.product_t(t_per_nm3) if self.methane_t is None else self.methane_t

    def lacking(self) -> list[str]:
        """The fields without which the row gives no methane."""
        names = [] if self.days else ["start", "end"]
        if self.stated_t(1.0) is None:
            names += [n for n in ("gas_nm3", "methane_fraction") if getattr(self, n) is None]
        return list(dict.fromkeys(map(self.field, names)))


def length(days: Days | None) -> int:
    return (days[1] - days[0]).days + 1 if days else 0


def shared(one: Days | None, other: Days | None) -> Days | None:
    if one is None or other is None:
        return None
    first, last = max(one[0], other[0]), min(one[1], other[1])
    return (first, last) if first <= last else None


def each_day(days: Days | None) -> list[dt.date]:
    return [days[0] + dt.timedelta(offset) for offset in range(length(days))] if days else []


def row_of(given: TotalsRow, service: Days | None, pointer: str, place: Place | None = None) -> Row:
    """A report's "2021" or "March" means the part of it that the line served within the period."""
    start, end = given.start, given.end
    if given.period:
        named = days_named(given.period)
        first, last = range_of(given.period) or shared(named, service) or named
        start, end = start or min(first, end or first), end or max(last, start or last)
    values = given.gas_nm3, given.methane_fraction, given.methane_t, given.efficiency
    return Row((start, end) if start and end else None, *values, pointer, place)
