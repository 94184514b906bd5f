"""From numbers as written to readings in fixed units, or to the reason why they are none."""

import polars as pl

from dictamen.dossier.logs import Log, Samples
from dictamen.signals import units
from dictamen.signals.signal import FLAGS, STATE, WHY, state

# What loggers write for "no reading". A totaliser may really pass through the positive ones.
_REGISTERS = tuple(2.0**bits - less for bits in (15, 16, 23, 24, 31, 32) for less in (0, 1))
_NINES = (9999.0, 9999.9, 9999.99, 99999.0, 99999.9, 99999.99, 999999.0, 9999999.0)
_POSITIVE_CODES = (*_REGISTERS, *_NINES)
_NEGATIVE_CODES = (-999.0, -999.9, -999.99, *(-code for code in _POSITIVE_CODES))
CODES = (*_POSITIVE_CODES, *_NEGATIVE_CODES)
# A register shown with decimals. These may be true readings, so their neighbours decide.
_SCALED_CODES = tuple(
    sign * code / scale for code in _REGISTERS for scale in (10, 100, 1000) for sign in (1, -1)
)
# What a logger or a PLC's input card gives beyond its range. These too may be true readings.
_OVERFLOWS = (6999.0, 7999.0, 8888.0, 27648.0, 32511.0, 32512.0, 32752.0, 32766.0, 65534.0)
# The first two are an analyser's, and an ordinary reading of anything else.
_FULL_DISPLAYS = (99.9, 99.99, 999.9, 999.99, 1999.9, 16383.0, 16384.0)
_OUT_OF_LINE = 0.2
_STUCK_ROWS = 3
# A logger's filter decays toward zero without reaching it: 3.7e-19, 1.1e-308.
_ZERO_BELOW = 1e-9
# Enough digits for any meter, and few enough that 932 degF is exactly 500 degC.
_DECIMALS = 10
# At rest, a meter may read below zero by this share of its usual reading.
_DRIFT_AT_REST = 0.02
_IDLE_SHARE = 0.05
# The least that is taken as usual, for a meter that rested throughout.
_LEAST_USUAL = {"flow": 50.0, "supplemental_flow": 50.0, "methane": 0.5, "exhaust_oxygen": 0.05}


def convert(rows: pl.DataFrame, source: Log | Samples, name: str) -> pl.DataFrame:
    """`value` and `state` for each row in order of time, and any impossible number in `rejected`.

    A blank cell has the state `blank`.
    """
    value = rows[name].alias("value")
    why = rows.get_column(WHY + name, default=None)
    marks: list[tuple[pl.Series, str]] = []
    rejected = None
    if name not in FLAGS:
        column = getattr(source.columns, name)
        counter = bool(getattr(column, "cumulative", False))
        if (codes := _codes(value, source.missing_values or [], name, counter)) is not None:
            marks.append((codes, "unreadable"))
            value = value.set(codes, None)
        scale = units.scale(name, column, getattr(source, "atmospheric_pressure_kpa", None))
        value = _scaled(value, scale)
        lowest, highest = extremes(value)
        if lowest < 0 and name in _LEAST_USUAL and not counter:
            drift = _DRIFT_AT_REST * max(usual_reading(value), _LEAST_USUAL[name])
            marks.append((resting := value.is_between(-drift, 0, closed="left"), "at_rest"))
            value = value.set(resting, 0.0)
        if lowest < scale.lowest or highest > scale.highest:
            marks.append((wrong := ~value.is_between(scale.lowest, scale.highest), "impossible"))
            rejected, value = value.set(~wrong, None), value.set(wrong, None)
    found = state("ok")
    if value.has_nulls():
        found = pl.when(pl.col("value").is_null()).then(state("blank")).otherwise(found)
    for mask, reason in marks:
        found = pl.when(mask).then(state(reason)).otherwise(found)
    if why is not None:
        found = pl.coalesce(why.cast(STATE), found)
    frame = value.to_frame().with_columns(state=found)
    return frame if rejected is None else frame.with_columns(rejected=rejected)


def extremes(values: pl.Series) -> tuple[float, float]:
    lowest, highest = values.to_frame("v").select(low=pl.min("v"), high=pl.max("v")).row(0)
    return (0, 0) if lowest is None else (lowest, highest)


def usual_reading(values: pl.Series) -> float:
    """The median while working: a meter that rests for most of the time would show only noise."""
    value = pl.col("value")
    sample = values.gather_every(len(values) // 50_000 + 1).to_frame("value").filter(value > 0)
    working = value.filter(value >= _IDLE_SHARE * value.quantile(0.9, "lower"))
    return float(sample.select(working.median()).item() or 0)


def _scaled(value: pl.Series, scale: units.Scale) -> pl.Series:
    if extremes(value)[0] < _ZERO_BELOW:
        value = value.set(value.abs() < _ZERO_BELOW, 0.0)
    if (scale.factor, scale.offset) == (1, 0):
        return value
    converted = (pl.col("value") * scale.factor + scale.offset).round(_DECIMALS)
    return value.to_frame().select(converted).to_series()


def _codes(value: pl.Series, own: list[float], name: str, counter: bool) -> pl.Series | None:
    # Most columns lie well clear of every code.
    lowest, highest = extremes(value)
    sure = [c for c in (*own, *(_NEGATIVE_CODES if counter else CODES)) if lowest <= c <= highest]
    full = _FULL_DISPLAYS if name == "methane" else _FULL_DISPLAYS[2:]
    doubtful = [c for c in (*_SCALED_CODES, *_OVERFLOWS, *full) if lowest <= c <= highest]
    codes = value.is_in(sure).fill_null(False) if sure else None
    if doubtful and not counter and (like := value.is_in(doubtful).fill_null(False)).any():
        plain = value if codes is None else value.set(codes, None)
        apart = _stand_apart(plain, like)
        codes = apart if codes is None else codes | apart
    return codes if codes is not None and codes.any() else None


def _stand_apart(values: pl.Series, like: pl.Series) -> pl.Series:
    """Of the numbers `like` a code, those far from the readings on both sides, or stuck."""
    rows = pl.DataFrame({"value": values, "like": like}).with_row_index().drop_nulls("value")
    value, alike = pl.col("value"), pl.col("like")
    others = pl.when(~alike).then(value)
    sides = (others.forward_fill(), others.backward_fill())
    far = [((value - side).abs() > _OUT_OF_LINE * side.abs()).fill_null(True) for side in sides]
    rows = rows.with_columns(far=pl.all_horizontal(far), run=value.rle_id()).filter(alike)
    stuck = (pl.len().over("run") >= _STUCK_ROWS) & ~value.is_in([*_FULL_DISPLAYS, *_OVERFLOWS])
    codes = rows.filter(pl.col("far") | stuck)["index"]
    return pl.repeat(False, len(values), eager=True).scatter(codes, True)
