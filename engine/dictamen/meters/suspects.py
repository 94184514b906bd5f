"""Signs that a log is not what it claims: wrong units, a frozen sensor, copied rows."""

import datetime as dt
import hashlib
from dataclasses import dataclass

import polars as pl

from dictamen.exhibits import Place
from dictamen.meters.account import MeterLog, places
from dictamen.meters.units import GAUGE

_MOST_SUSPECTS = 20
_WHERE = ("instant", "start", "file", "line")
# A day shows a unit mistake when nearly all of its readings do; an odd one is only a bad reading.
_SHARE_OF_A_DAY = 0.9
# A gauge reading this close to the atmosphere's own pressure is an absolute one.
_NEAR_ATMOSPHERE = 0.15
# With fewer changes than this in a stretch, a repeat may be chance or a steady process.
_CHANGES_IN_A_COPY = 12
_DISTINCT_IN_A_COPY = 8
_FINGERPRINT_CHANGES = 24
_FINGERPRINT_ROWS = 2_000


@dataclass(frozen=True, slots=True)
class Suspect:
    """Rows from `start` to `end` on the site's clock. A copy's places end with its original's."""

    kind: str
    column: str
    start: dt.datetime
    end: dt.datetime
    rows: int
    places: tuple[Place, ...]


def unit_mistakes(
    log: MeterLog, lowest_methane: float, lowest_pressure_kpa: float
) -> list[Suspect]:
    """Days on which the readings make sense only in another unit than the declared one."""
    value = pl.col("value")
    signs: list[tuple[str, str, pl.Expr]] = []
    if methane := log.has("methane") and log.settings.columns.methane:
        if methane.unit == "%":
            signs.append(("fraction_as_percent", "methane", value <= lowest_methane))
        else:
            signs.append(("percent_as_fraction", "methane", value.is_between(1, 100, "right")))
    if pressure := log.has("gas_pressure") and log.settings.columns.gas_pressure:
        if pressure.unit in GAUGE:
            doubled = value / (log.settings.atmospheric_pressure_kpa or 1) - 2
            signs.append(("absolute_as_gauge", "gas_pressure", doubled.abs() < _NEAR_ATMOSPHERE))
        else:
            signs.append(("gauge_as_absolute", "gas_pressure", value < lowest_pressure_kpa))
    found = [(kind, name, _days_showing(log, name, sign)) for kind, name, sign in signs]
    return [_suspect(log, kind, name, rows) for kind, name, rows in found if rows.height]


def _days_showing(log: MeterLog, name: str, sign: pl.Expr) -> pl.DataFrame:
    kept, rejected = log.frame.select(*_WHERE, value=name), log.rejected[name]
    if rejected.is_empty() and not kept.select(sign.any()).item():
        return kept.clear()
    # An idle analyser reads next to nothing in any unit.
    if name == "methane" and log.has("flow"):
        kept = kept.filter(log.frame["flow"].fill_null(1) > 0)
    rows = pl.concat([kept, rejected.with_columns(start="instant").select(kept.columns)])
    rows = rows.filter(pl.col("value") > 0 if name == "methane" else pl.col("value").is_not_null())
    day = pl.col("start").dt.date()
    usual = sign.mean().over(day, "file") >= _SHARE_OF_A_DAY
    # In a daily log one reading is the whole day, so it takes a second one to make a pattern.
    showing = rows.filter(sign, usual)
    return showing if showing.height > 1 or rows.height == 1 else showing.clear()


def frozen(log: MeterLog, hours: float, rows: int) -> list[Suspect]:
    """Stretches of at least `hours` and `rows` in which gas flows and a reading never changes."""
    frame, least = _logged(log), _least_rows(log, hours, rows)
    found: list[Suspect] = []
    for name in ("flow", "methane", "flare_temperature"):
        if not log.has(name):
            continue
        live = pl.col("flow" if log.has("flow") else name) > 0
        same = (pl.col(name) == pl.col(name).shift()) & live & live.shift()
        for first, length in _runs(frame.select(same).to_series(), least - 1):
            found.append(_suspect(log, "frozen", name, frame.slice(first - 1, length + 1)))
    return found[:_MOST_SUSPECTS]


def copied(log: MeterLog, hours: float, rows: int) -> list[Suspect]:
    """Stretches of at least `hours` and `rows` whose flow and methane repeat earlier ones."""
    names = [name for name in ("flow", "methane") if log.has(name)]
    frame, least = _logged(log), _least_rows(log, hours, rows)
    if not names or frame.height <= least:
        return []
    keys = frame.select(names).hash_rows()
    found: list[Suspect] = []
    covered = pl.repeat(False, frame.height, eager=True)
    for shift in _likely_shifts(keys, least):
        same = (keys == keys.shift(shift)) & ~covered
        for first, length in _runs(same, least):
            stretch = frame.slice(first, length)
            if _varies(stretch.select(names).drop_nulls().hash_rows()):
                original = places(frame.slice(first - shift, length))
                found.append(_suspect(log, "copied", names[0], stretch, original))
                covered |= pl.int_range(frame.height, eager=True).is_between(
                    first, first + length - 1
                )
        if len(found) >= _MOST_SUSPECTS:
            break
    return sorted(found, key=lambda suspect: suspect.start)[:_MOST_SUSPECTS]


def _likely_shifts(keys: pl.Series, least: int) -> list[int]:
    """The distances at which a short run of rows comes again, the commonest first.

    Runs are sampled by their own content, so a copy and its original are sampled alike.
    """
    key = pl.col("key")
    changing = key != key.shift(-1)
    sampled = (key % max(least // 16, 1) == 0) & changing
    starts = keys.to_frame("key").select(sampled.arg_true()).to_series()
    stride = max(least // 16, 1)
    starts = starts.filter(starts < len(keys) - 6 * stride)
    runs = pl.DataFrame({str(n): keys.gather(starts + n * stride) for n in range(6)}).hash_rows()
    ordered = pl.DataFrame({"run": runs, "at": starts.cast(pl.Int64)}).filter(runs.is_duplicated())
    again = ordered.sort("run", "at").select(
        shift=pl.col("at").diff().filter(pl.col("run") == pl.col("run").shift())
    )
    counts = again.group_by("shift").len().sort("len", "shift", descending=[True, False])
    return counts["shift"].head(_MOST_SUSPECTS).to_list()


def _varies(keys: pl.Series) -> bool:
    changes = (keys != keys.shift()).sum()
    return changes >= _CHANGES_IN_A_COPY and keys.n_unique() >= _DISTINCT_IN_A_COPY


def fingerprint(log: MeterLog) -> str | None:
    """A digest of the gas logged in the period, whatever the files' names, format and row order.

    It leaves the dates out, so a log moved to other dates is still recognised. None where the flow
    varies too little to tell one log from another.
    """
    if not log.has("flow"):
        return None
    # An odd offset keeps a logger's round numbers away from the edges at which rounding flips.
    tenths = (log.frame["flow"].drop_nulls() * 10 + 0.4637).cast(pl.Int64)
    if (tenths != tenths.shift()).sum() < _FINGERPRINT_CHANGES:
        return None
    first = tenths.head(_FINGERPRINT_ROWS).to_list()
    return hashlib.sha256(repr((len(tenths), tenths.sum(), first)).encode()).hexdigest()


def _logged(log: MeterLog) -> pl.DataFrame:
    """The grid, with one row for each row of a file that has a longer step."""
    if log.step == log.longest_step:
        return log.frame
    line = pl.col("line")
    return log.frame.filter(line.is_null() | pl.struct("file", line).is_first_distinct())


def _least_rows(log: MeterLog, hours: float, rows: int) -> int:
    return max(rows, -(-dt.timedelta(hours=hours) // log.longest_step), 2)


def _runs(flags: pl.Series, least: int) -> list[tuple[int, int]]:
    """The first position and the length of the first runs of at least `least` true flags."""
    flags = flags.fill_null(False)
    if flags.sum() < least:
        return []
    firsts = (flags & ~flags.shift(1, fill_value=False)).arg_true()
    lasts = (flags & ~flags.shift(-1, fill_value=False)).arg_true()
    runs = pl.DataFrame({"first": firsts, "length": lasts - firsts + 1})
    return runs.filter(pl.col("length") >= least).head(50 * _MOST_SUSPECTS).rows()


def _suspect(
    log: MeterLog, kind: str, name: str, rows: pl.DataFrame, also: tuple[Place, ...] = ()
) -> Suspect:
    first, last = rows.select(first=pl.min("start"), last=pl.max("start")).row(0)
    return Suspect(kind, name, first, last + log.step, rows.height, places(rows) + also)
