"""Signs that readings are not what they claim: wrong units, stuck sensors, copied rows.

Each function takes the rows of a signal, and `flowing` says in which of some rows gas flowed.
"""

import hashlib
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

import polars as pl

from dictamen.dossier.logs import Log
from dictamen.exhibits import Place
from dictamen.plant.gaps import runs
from dictamen.plant.grid import DAY, HOUR, same_spans, slices, touching
from dictamen.signals.account import places
from dictamen.signals.units import GAUGE

# Null where the flow was not read.
Flowing = Callable[[pl.DataFrame], pl.Series]

_MOST_SUSPECTS = 20
_VALUE = pl.col("value")
# A day shows a unit mistake when nearly all of its readings do; an odd one is only a bad reading.
_SHARE_OF_A_DAY = 0.9
# A gauge reading this close to the atmosphere's own pressure is an absolute one.
_NEAR_ATMOSPHERE = 0.15
# With fewer changes than this in a stretch, a repeat may be chance or a steady process.
_CHANGES_IN_A_COPY = 12
_DISTINCT_IN_A_COPY = 8
_FINGERPRINT_CHANGES = 24
_FINGERPRINT_ROWS = 2_000
# A sensor that repeats itself more often than this is too coarse for a few hours to tell anything.
_REPEATS_OF_A_LIVELY_SENSOR = 0.5
_CHANCE = 1e-3
_RUNS_OF_A_PATTERN = 12
_SHARE_OF_A_PATTERN = 0.8
_RISES_OF_A_COUNTER = 12


@dataclass(frozen=True, slots=True)
class Suspect:
    """Rows from `start` to `end` on the steady clock. A copy's places end with its original's."""

    kind: str
    start: int
    end: int
    rows: int
    places: tuple[Place, ...]


def _suspect(kind: str, rows: pl.DataFrame, also: tuple[Place, ...] = ()) -> Suspect:
    start, end = rows.select(pl.min("start"), pl.max("end")).row(0)
    return Suspect(kind, start, end, rows.height, places(rows) + also)


def unit_signs(
    log: Log, lowest_methane: float, lowest_pressure_kpa: float
) -> Iterator[tuple[str, str, pl.Expr]]:
    """Each mistake that the log's units allow, its quantity, and the values that show it."""
    if methane := log.columns.methane:
        if methane.unit == "%":
            yield "fraction_as_percent", "methane", (_VALUE > 0) & (lowest_methane >= _VALUE)
        else:
            yield "percent_as_fraction", "methane", _VALUE.is_between(1, 100, "right")
    if pressure := log.columns.gas_pressure:
        if pressure.unit in GAUGE:
            doubled = _VALUE / (log.atmospheric_pressure_kpa or 1) - 2
            yield "absolute_as_gauge", "gas_pressure", doubled.abs() < _NEAR_ATMOSPHERE
        else:
            yield "gauge_as_absolute", "gas_pressure", lowest_pressure_kpa > _VALUE


def unit_mistake(
    kind: str, sign: pl.Expr, rows: pl.DataFrame, rejected: pl.DataFrame, flowing: Flowing | None
) -> Suspect | None:
    """The days on which the readings make sense only in another unit than the declared one."""
    if rejected.is_empty() and not rows.select(sign.any()).item():
        return None
    # An idle analyser reads next to nothing in any unit.
    if flowing:
        rows = rows.filter(flowing(rows).fill_null(True), _VALUE > 0)
    columns = (pl.col("file").cast(pl.String), "line", "start", "value")
    rows = pl.concat([rows.drop_nulls("value").select(columns), rejected.select(columns)])
    usual = sign.mean().over(pl.col("start") // DAY, "file") >= _SHARE_OF_A_DAY
    showing = rows.filter(sign, usual).with_columns(end="start")
    # In a daily log one reading is the whole day, so it takes a second one to make a pattern.
    pattern = showing.height > 1 or showing.height == rows.height == 1
    return _suspect(kind, showing) if pattern else None


def _stretches(rows: pl.DataFrame, flags: pl.Series, hours: float, least: int) -> pl.DataFrame:
    """The runs of flagged rows that last at least so many hours and rows."""
    return _lasting(rows, runs(flags.fill_null(False)), hours, least)


def _lasting(rows: pl.DataFrame, found: pl.DataFrame, hours: float, least: int) -> pl.DataFrame:
    found = found.filter(pl.col("stop") - pl.col("first") >= least)
    start, end = rows["start"].gather(found["first"]), rows["end"].gather(found["stop"] - 1)
    return found.filter(end - start >= hours * HOUR)


def _suspects(kind: str, rows: pl.DataFrame, found: pl.DataFrame) -> list[Suspect]:
    return [_suspect(kind, rows[first:stop]) for first, stop in found.head(_MOST_SUSPECTS).rows()]


def lasting(
    kind: str, rows: pl.DataFrame, sign: pl.Expr, flowing: Flowing, hours: float, least: int = 1
) -> list[Suspect]:
    """Stretches of at least `hours` and `least` rows that show a `sign` while gas flows."""
    flags = rows.select(sign).to_series()
    if _stretches(rows, flags, hours, least).is_empty():
        return []
    return _suspects(kind, rows, _stretches(rows, flags & flowing(rows), hours, least))


def recurring(
    kind: str, rows: pl.DataFrame, sign: pl.Expr, flowing: Flowing, hours: float
) -> list[Suspect]:
    """The `lasting` stretches, and the days on which shorter ones add up to as many `hours`."""
    found = lasting(kind, rows, sign, flowing, hours)
    if not (flags := rows.select(sign).to_series()).any():
        return found
    flags &= flowing(rows) & ~touching(
        rows["start"], rows["end"], ((s.start, s.end) for s in found)
    )
    shown = rows.filter(flags).with_columns(day=pl.col("start") // DAY)
    shown = shown.filter((pl.col("end") - pl.col("start")).sum().over("day") >= hours * HOUR)
    days = shown.partition_by("day")[:_MOST_SUSPECTS]
    return [*found, *(_suspect(kind, day) for day in days)]


def counting(rows: pl.DataFrame) -> list[Suspect]:
    """Readings that keep rising, as a counter's do, which stays above zero through any stop."""
    changes = rows["value"].drop_nulls().diff()
    rises, falls = int((changes > 0).sum()), int((changes < 0).sum())
    counts = rises >= _RISES_OF_A_COUNTER * max(falls, 1)
    return [_suspect("counter", rows.drop_nulls("value"))] if counts else []


def _repeats(rows: pl.DataFrame, live: pl.Series) -> pl.Series:
    value = rows["value"]
    return ((value == value.shift()) & live & live.shift()).fill_null(False)


def _unchanged(rows: pl.DataFrame, repeats: pl.Series, limits: Mapping[str, int]) -> pl.DataFrame:
    found = runs(repeats).with_columns(pl.col("first") - 1)
    return _lasting(rows, found, limits["hours"], limits["rows"])


def _ever_unchanged(rows: pl.DataFrame, above: float, limits: Mapping[str, int]) -> bool:
    """A first look, which copies no more of a long log than its values."""
    values = rows.select("value").with_row_index().drop_nulls()
    found = runs(_repeats(values, values["value"] > above)).with_columns(pl.col("first") - 1)
    found = found.filter(pl.col("stop") - pl.col("first") >= limits["rows"])
    first, last = values["index"].gather(found["first"]), values["index"].gather(found["stop"] - 1)
    lengths = rows["end"].gather(last) - rows["start"].gather(first)
    return bool((lengths >= limits["hours"] * HOUR).any())


def held(
    rows: pl.DataFrame,
    flowing: Flowing,
    frozen: Mapping[str, int] | None,
    brief: Mapping[str, int],
    above: float = 0.0,
) -> list[Suspect]:
    """Stretches in which gas flows and a reading `above` some value never changes.

    One as long as `frozen` has that kind. One as long as `brief` is `held`, if the sensor otherwise
    changes too often for that to be chance. Both give `hours` and `rows`. A missing reading ends
    no stretch.
    """
    if not _ever_unchanged(rows, above, brief):
        return []
    rows = rows.drop_nulls("value")
    live = (rows["value"] > above) & flowing(rows)
    repeats = _repeats(rows, live)
    short = _unchanged(rows, repeats, brief)
    long = _unchanged(rows, repeats, frozen) if frozen else short.clear()
    length = (pl.col("stop") - pl.col("first")).cast(pl.Int64)
    inside = short.select(length.sum()).item()
    others = live.sum() - inside
    usual = (repeats.sum() - inside + short.height + 1) / (others + 2)
    unlikely = (usual ** (length - 1) * others < _CHANCE) & (usual < _REPEATS_OF_A_LIVELY_SENSOR)
    short = short.join(long, "first", "anti", maintain_order="left").filter(unlikely)
    return [*_suspects("frozen", rows, long), *_suspects("held", rows, short)]


def repeated(rows: pl.DataFrame, least: int) -> list[Suspect]:
    """Readings that change only every so many rows, at least `least`: coarse data made fine."""
    repeats = _repeats(rows, rows["value"] > 0)
    if repeats.sum() < _RUNS_OF_A_PATTERN * (least - 1):
        return []
    length = pl.col("length")
    found = runs(repeats).with_columns(length=pl.col("stop") - pl.col("first") + 1)
    long = found.filter(length >= least)
    if long.height < _RUNS_OF_A_PATTERN:
        return []
    usual = long.select(length.mode().min()).item()
    regular = long.filter(length == usual)
    # In copied data such runs follow one another; those of a steady process come by chance.
    chained = regular.filter(pl.col("first") == pl.col("stop").shift() + 1)
    if chained.height < max(_RUNS_OF_A_PATTERN, _SHARE_OF_A_PATTERN * regular.height):
        return []
    return [_suspect("repeated", rows[regular["first"][0] - 1 : regular["stop"][-1]])]


def copied(
    flow: pl.DataFrame, methane: pl.DataFrame | None, step: int, hours: float, rows: int
) -> list[Suspect]:
    """Stretches of at least `hours` and `rows` whose readings repeat earlier ones."""
    least = max(rows, int(-(-hours * HOUR // step)), 2)
    if flow.height <= least:
        return []
    values = flow.select("value")
    if methane is not None and same_spans(flow, methane):
        values = values.with_columns(methane=methane["value"])
    keys = values.hash_rows()
    found: list[Suspect] = []
    covered = pl.repeat(False, flow.height, eager=True)
    for shift in _likely_shifts(keys, least):
        same = ((keys == keys.shift(shift)) & ~covered).fill_null(False)
        stretches = runs(same).filter(pl.col("stop") - pl.col("first") >= least)
        for first, stop in stretches.head(50 * _MOST_SUSPECTS).rows():
            if _varies(values[first:stop].drop_nulls().hash_rows()):
                original = places(flow[first - shift : stop - shift])
                found.append(_suspect("copied", flow[first:stop], original))
                covered |= pl.int_range(flow.height, eager=True).is_between(first, stop - 1)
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


def fingerprint(flow: pl.DataFrame) -> str | None:
    """A digest of the gas logged, whatever the files' names, format and row order.

    It leaves the dates out, so a log moved to other dates is still recognised. None where the flow
    varies too little to tell one log from another.
    """
    # An odd offset keeps a logger's round numbers away from the edges at which rounding flips.
    count, total, changes, first = 0, 0, 0, list[int]()
    for part in slices(flow):
        tenths = (part["value"].drop_nulls() * 10 + 0.4637).cast(pl.Int64)
        count, total = count + len(tenths), total + int(tenths.sum())
        changes += int((tenths != tenths.shift()).sum()) if changes < _FINGERPRINT_CHANGES else 0
        first += tenths.head(_FINGERPRINT_ROWS - len(first)).to_list()
    if changes < _FINGERPRINT_CHANGES:
        return None
    return hashlib.sha256(repr((count, total, first)).encode()).hexdigest()


@dataclass(frozen=True, slots=True)
class Excess:
    """The `peak` flow, and the rows above a limit. A `brief` excess is a few short spikes."""

    peak: float
    peak_within: float
    rows: int
    places: tuple[Place, ...]
    brief: bool


def excess(flow: pl.DataFrame, limit: float, spike: Mapping[str, float]) -> Excess:
    """`spike` gives the `hours` and `rows` from which an excess lasts, and the most `share`."""
    peak = flow.select(_VALUE.max()).item() or 0.0
    if peak <= limit:
        return Excess(peak, peak, 0, (), brief=True)
    above = (flow["value"] > limit).fill_null(False)
    count, least, flowing = int(above.sum()), int(spike["rows"]), int((flow["value"] > 0).sum())
    frequent = count > spike["share"] * flowing and (count >= least or 2 * count >= flowing)
    brief = not frequent and _stretches(flow, above, spike["hours"], least).is_empty()
    within = flow.select(_VALUE.filter(~above).max()).item() or 0.0
    return Excess(peak, within, count, places(flow.filter(above)), brief)
