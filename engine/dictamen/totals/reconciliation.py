"""From the methane that a report states to the methane that the logs support, cause by cause."""

import datetime as dt
import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import combinations

from dictamen.dossier.totals import Days, month_of
from dictamen.totals.row import Row, each_day, length, shared

# The causes that have words of their own. The others are those of the plant's account.
ARITHMETIC, GAS, METHANE, METERED = "arithmetic", "gas", "methane", "metered"
UNREPORTED, NO_DATA, EFFICIENCY, TRIFLES = "unreported", "no_data", "efficiency", "trifles"
OWN_CAUSES = (ARITHMETIC, GAS, METHANE, METERED, UNREPORTED, NO_DATA, EFFICIENCY, TRIFLES)
_ASSUMED = ("filled",)
# As a share of the month's methane.
_TRIFLE = 0.0005
_MOST_CAUSES_TRIED = 8


@dataclass(frozen=True, slots=True)
class Logged:
    """A line's logs, with an entry for each day of the period.

    `methane_nm3` is the methane metered, with an estimate for the gaps that earn nothing. `changes`
    are the signed Nm3 by which each cause takes it to the credited methane, and `efficiency` is the
    share of that which counts as destroyed. The `paired` sums are of rows with both readings.
    """

    period: Days
    paired_gas_nm3: Sequence[float]
    paired_methane_nm3: Sequence[float]
    methane_nm3: Sequence[float]
    changes: Mapping[str, Sequence[float]]
    efficiency: Sequence[float] | None = None

    def over(self, values: Sequence[float], days: Iterable[dt.date]) -> float:
        return math.fsum(values[(day - self.period[0]).days] for day in days)

    def credited_nm3(self) -> list[float]:
        columns = zip(self.methane_nm3, *self.changes.values(), strict=True)
        return [math.fsum(day) for day in columns]


@dataclass(frozen=True, slots=True)
class Comparison:
    """A month, or a longer row, in tonnes of methane: `reported_t` plus `causes` is `logged_t`."""

    days: Days
    rows: list[Row]
    reported_t: float
    logged_t: float
    causes: dict[str, float]
    # Whether it is of the methane destroyed, and not of that sent.
    destroyed: bool


def reconcile(
    rows: Sequence[Row], logged: Logged, t_per_nm3: float, match_share: float
) -> list[Comparison]:
    """Daily rows are gathered by month. Methane destroyed is compared if every row gives it."""
    usable = [row for row in rows if not row.lacking() and shared(row.days, logged.period)]
    destroyed = bool(logged.efficiency) and all(row.efficiency is not None for row in usable)
    credited = logged.credited_nm3()
    ours = credited
    if destroyed and logged.efficiency:
        ours = [nm3 * share for nm3, share in zip(credited, logged.efficiency, strict=True)]
    comparisons = []
    for days, own in _blocks(usable, logged.period):
        causes: dict[str, float] = {}
        reported, covered = 0.0, set()
        for row in own:
            within = each_day(shared(row.days, logged.period))
            stated, found = _row_causes(row, within, logged, t_per_nm3, match_share)
            weight = row.efficiency if destroyed and row.efficiency is not None else 1.0
            reported += stated * weight
            found = {cause: tonnes * weight for cause, tonnes in found.items()}
            sent, burnt = logged.over(credited, within), logged.over(ours, within)
            found[EFFICIENCY] = (burnt - sent * weight) * t_per_nm3
            causes = {c: causes.get(c, 0.0) + found.get(c, 0.0) for c in causes | found}
            covered.update(within)
        others = (day for day in each_day(days) if day not in covered)
        causes[UNREPORTED] = logged.over(ours, others) * t_per_nm3
        logged_t = logged.over(ours, each_day(days)) * t_per_nm3
        comparisons.append(Comparison(days, own, reported, logged_t, causes, destroyed))
    return _without_trifles(comparisons) if usable else []


def _blocks(rows: Sequence[Row], period: Days) -> list[tuple[Days, list[Row]]]:
    """The period cut at each month's end, but never inside a row."""
    blocks: list[tuple[Days, list[Row]]] = []
    spans = [(days, row) for row in rows if (days := shared(row.days, period))]
    long = [days for days, _ in spans if month_of(days[0]) != month_of(days[1])]
    first = period[0]
    while first <= period[1]:
        ahead = next((days for days in long if days[0] >= first), None)
        last = min(month_of(first)[1], period[1])
        if ahead and ahead[0] <= last:
            # Weekly rows stay with the month in which they start.
            brief = length(ahead) < 28
            last = ahead[1] if brief or ahead[0] == first else ahead[0] - dt.timedelta(1)
        blocks.append(((first, last), [row for days, row in spans if first <= days[0] <= last]))
        first = last + dt.timedelta(1)
    return blocks


def _row_causes(
    row: Row, days: Sequence[dt.date], logged: Logged, t_per_nm3: float, match_share: float
) -> tuple[float, dict[str, float]]:
    """The row's methane within the period, and what takes it to the credited methane."""
    part = len(days) / length(row.days)
    stated, product = (row.stated_t(t_per_nm3) or 0.0) * part, row.product_t(t_per_nm3)
    gross = logged.over(logged.methane_nm3, days) * t_per_nm3
    changes = {c: logged.over(nm3, days) * t_per_nm3 for c, nm3 in logged.changes.items()}
    # Where only the printed tonnes match the logs, the row's other figures are not their cause.
    starts = [stated] if product is None else [stated, product * part]
    matches = ((start, _already_applied(start, gross, changes, match_share)) for start in starts)
    start, applied = next((m for m in matches if m[1] is not None), (starts[-1], None))
    # Every report fills its gaps somehow, so that alone is not what sets the two apart.
    alike = _ASSUMED if applied is None else applied
    theirs = gross + math.fsum(changes.get(cause, 0.0) for cause in alike)
    causes = {ARITHMETIC: start - stated} | {c: t for c, t in changes.items() if c not in alike}
    paired = logged.over(logged.paired_methane_nm3, days)
    if applied is not None or not (paired and product and row.methane_fraction):
        return stated, causes | {METERED: theirs - start}
    gas_t = theirs * row.methane_fraction * logged.over(logged.paired_gas_nm3, days) / paired
    return stated, causes | {GAS: gas_t - start, METHANE: theirs - gas_t}


def _already_applied(
    stated: float, gross: float, changes: Mapping[str, float], match_share: float
) -> tuple[str, ...] | None:
    """The changes that the report evidently made too, since with them the logs give its figure.

    None if no choice of them does, or does clearly better than the one assumed.
    """
    largest = sorted(filter(changes.get, changes), key=lambda cause: -abs(changes[cause]))
    tried = largest[:_MOST_CAUSES_TRIED]

    def miss(causes: tuple[str, ...]) -> float:
        return abs(gross + math.fsum(changes.get(cause, 0.0) for cause in causes) - stated)

    choices = (own for size in range(len(tried) + 1) for own in combinations(tried, size))
    best = min(choices, key=miss)
    return best if miss(best) < min(match_share * stated, miss(_ASSUMED) / 4) else None


def _without_trifles(comparisons: list[Comparison]) -> list[Comparison]:
    """Causes that matter in no month are gathered into one."""
    keys = {
        key
        for own in comparisons
        for key, tonnes in own.causes.items()
        if abs(tonnes) > _TRIFLE * max(own.logged_t, own.reported_t)
    }
    gathered = []
    for own in comparisons:
        rest = math.fsum(tonnes for key, tonnes in own.causes.items() if key not in keys)
        causes = {key: tonnes for key, tonnes in own.causes.items() if key in keys}
        gathered.append(replace(own, causes=causes | {TRIFLES: rest}))
    return gathered
