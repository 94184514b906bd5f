"""From a column of written dates and times to seconds on the site's clock."""

import datetime as dt
import re

import polars as pl

from dictamen import limits
from dictamen.signals.clocks import DAY, seconds
from dictamen.signals.spellings import respelt
from dictamen.tables import days
from dictamen.tables.cells import by_distinct

_USUAL = re.compile(r"(?:\d{4}([-/])\d\d\1\d\d|\d\d?([-/.])\d\d?\2\d{4})([ T])\d\d?:\d\d(:\d\d)?")
_HOUR = r"^(?P<date>.*?)(?:^|[\sT_,;@-]+)(?P<hour>[0-9]{1,2})$"
_REST = (
    r"(?i)^(?P<minute>[0-5][0-9])(?::(?P<second>[0-5][0-9](?:[.,][0-9]+)?))?\s*"
    r"(?:(?P<half>[ap])\.?\s*m\.?|h(?:rs?|s|oras)?\.?)?\s*"
    r"(?P<utc>z|utc|gmt)?\s*(?:(?P<east>[-+][0-9]{1,2}):?(?P<east_minutes>[0-9]{2})?)?$"
)
_COMPACT = r"^([0-9]{8})[T _-]?([0-9]{2})([0-9]{2})([0-9]{2})?$"
_FROM_AND_TO = r"^([0-9]{1,2}:[0-9]{2})\s*(?:[-–] |–|a |to )\s*[0-9]{1,2}:[0-9]{2}$"
_LAST_HHMMSS = 240_000
# More distinct dates than a century has are not dates, and are not worth parsing.
_MOST_DATES = 40_000
_UNDECIDED_PLACES = (1_000_000, 10_000)


def undecided_date(code: int) -> days.Undecided:
    first, rest = divmod(code, _UNDECIDED_PLACES[0])
    return days.Undecided(first, *divmod(rest, _UNDECIDED_PLACES[1]))


def _code(date: days.Undecided) -> int:
    return date.first * _UNDECIDED_PLACES[0] + date.second * _UNDECIDED_PLACES[1] + date.third


def read_stamps(time: pl.Series, date: pl.Series | None = None) -> pl.DataFrame:
    """`second` counts from 1970, and is null where the stamp cannot be read.

    The other columns are there only if some row needs them. Where the order of day and month is
    open, `undecided` holds the date as written; where the row has no date, it is `dateless`; and
    in both cases `second` counts from midnight. A time of day that is a bare `number` is not yet
    in `second`. `east` is the stamp's own offset from UTC in seconds.
    """
    if date is None and (usual := _in_usual_form(time)) is not None:
        return usual
    stamps = _whole(time) if date is None else _in_two_columns(date, time)
    return stamps.drop(
        name for name in stamps.columns if name != "second" and not stamps[name].count()
    )


def _whole(written: pl.Series) -> pl.DataFrame:
    parts = _in_any_form(written)
    stamps = parts.select("undecided", "east", second=pl.col("midnight") + pl.col("clock"))
    unread = stamps["second"].is_null() & written.is_not_null()
    if not unread.any():
        return stamps
    # What has no date may be a time of day.
    clock = by_distinct(written.set(~unread, None), _time_of_day)
    timed = clock["clock"].is_not_null()
    # Among whole stamps, a bare number is a count or a slip.
    if 2 * clock["number"].count() > written.count():
        timed |= clock["number"].is_not_null()
    alone = pl.lit(timed & parts["undated"])
    return stamps.with_columns(
        second=pl.coalesce("second", pl.when(alone).then(clock["clock"].fill_null(0))),
        dateless=pl.when(alone).then(True),
        number=pl.when(alone).then(clock["number"]),
    )


def _in_two_columns(date: pl.Series, time: pl.Series) -> pl.DataFrame:
    def read_dates(written: pl.Series) -> pl.DataFrame:
        blank = written.str.strip_chars(' "').fill_null("") == ""
        written = written.str.replace(r"^\s*([0-9]{2})([0-9]{2})([0-9]{2})\s*$", "$1/$2/$3")
        return _in_any_form(written).select("midnight", "undecided", blank=blank)

    parts = by_distinct(date.fill_null(""), read_dates).hstack(by_distinct(time, _time_of_day))
    clock = pl.when(pl.col("number").is_not_null()).then(0).otherwise("clock")
    return parts.select(
        "undecided",
        "east",
        "number",
        second=pl.when("blank").then(0).otherwise("midnight") + clock,
        dateless=pl.when(pl.col("blank") & clock.is_not_null()).then(True),
    )


def _in_usual_form(written: pl.Series) -> pl.DataFrame | None:
    """Quickly, where the stamps are in one ISO form, or show their order of day and month."""
    if written.is_empty() or not (form := _USUAL.fullmatch(written[len(written) // 2] or "")):
        return None
    clock = f"{form[3]}%H:%M{':%S' if form[4] else ''}"
    orders = ["Ymd"] if form[1] else ["dmY", "mdY"]
    mark = form[1] or form[2]
    for order in orders:
        pattern = mark.join(f"%{part}" for part in order) + clock
        parsed = written.str.to_datetime(pattern, time_unit="ms", strict=False, cache=False)
        if parsed.null_count() > written.null_count():
            others = written.filter(parsed.is_null() & written.is_not_null())
            if others.str.contains("[0-9]").any():
                continue
        second = (parsed.to_physical() // 1000).alias("second")
        first, last = dt.date(limits.FIRST_YEAR, 1, 1), dt.date(limits.LAST_YEAR, 12, 31)
        if not second.is_between(seconds(first), seconds(last)).all():
            return None
        return second.to_frame() if form[1] else _with_proof(parsed, second, order)
    return None


def _with_proof(parsed: pl.Series, second: pl.Series, order: str) -> pl.DataFrame | None:
    """One date that shows the order stays as written, to speak for the log's other dates."""
    proof = (parsed.dt.day() > 12).arg_true().head(1)
    if proof.is_empty():
        return None
    time = parsed[proof[0]]
    numbers = (time.day, time.month) if order == "dmY" else (time.month, time.day)
    code = _code(days.Undecided(*numbers, time.year))
    undecided = pl.repeat(None, len(second), dtype=pl.Int32, eager=True).scatter(proof, code)
    return (
        second.scatter(proof, second[proof[0]] % DAY).to_frame().with_columns(undecided=undecided)
    )


def _in_any_form(written: pl.Series) -> pl.DataFrame:
    """As `_parts`, with a second try at the rarer spellings."""
    parts = _parts(written)
    unread = (parts["midnight"] + parts["clock"]).is_null() & written.is_not_null()
    if not unread.any():
        return parts
    at = unread.arg_true()
    again = _parts(respelt(written.gather(at)))
    return pl.DataFrame(column.clone().scatter(at, again[column.name]) for column in parts)


def _parts(written: pl.Series) -> pl.DataFrame:
    """`midnight`, `undecided`, `clock`, `east`; and whether it is `timed`, and `undated`."""
    halves = written.str.splitn(":", 2).struct.unnest()
    if halves[:, 1].has_nulls():
        spelt = written.str.strip_chars().str.replace(_COMPACT, "$1 $2:$3:$4")
        halves = spelt.str.strip_suffix(":").str.splitn(":", 2).struct.unnest()
    timed = halves[:, 1].is_not_null().alias("timed")
    # The colon stays on, to tell a date's last number from an hour.
    heads = halves[:, 0].zip_with(timed, halves[:, 0] + ":") if not timed.all() else halves[:, 0]
    both = by_distinct(heads, _dates_and_hours).hstack(by_distinct(halves[:, 1], _minutes))
    hour, half = pl.col("hour"), pl.col("half")
    hour_of_day = pl.when(half.is_null()).then(hour).when(hour <= 12).then(hour % 12 + half)
    clock = pl.when(timed).then(hour_of_day * 3600 + pl.col("rest")).otherwise("fraction")
    return both.select(
        "midnight", "undecided", "east", "undated", timed, clock=pl.when(clock <= DAY).then(clock)
    )


def _time_of_day(written: pl.Series) -> pl.DataFrame:
    """`clock` and `east`; or the `number`, whose meaning only the whole column shows."""
    bare = written.str.strip_chars(" \"'=")
    number = bare.str.replace(",", ".").cast(pl.Float64, strict=False)
    clock = bare.set(number.is_not_null(), None).str.replace(_FROM_AND_TO, "$1")
    parts = _parts(respelt("2000-01-01 " + clock).str.strip_prefix("2000-01-01 "))
    dated = _in_any_form(bare)
    # Excel keeps a time as a share of a day, and so shows 24:00 as its own first day.
    next_day = (dated["midnight"] == seconds(dt.date(1900, 1, 1))) & (dated["clock"] == 0)
    whole = (dated["timed"] | (number >= days.EXCEL_SERIALS[0]) & (number % 1 > 0)).fill_null(False)
    return pl.select(
        east=pl.coalesce(dated["east"], parts["east"]),
        clock=pl.when(next_day)
        .then(DAY)
        .otherwise(
            pl.coalesce(
                pl.when(whole).then(dated["clock"]), pl.when(parts["timed"]).then(parts["clock"])
            )
        ),
        number=pl.when(~whole & number.is_between(0, _LAST_HHMMSS)).then(number),
    )


def _dates_and_hours(heads: pl.Series) -> pl.DataFrame:
    """What precedes a stamp's first colon; or, ending in a colon, a whole stamp without one."""
    head = pl.col("head").str.strip_chars(" \t\"'=\N{NO-BREAK SPACE}")
    whole = head.str.ends_with(":")
    bare = head.str.strip_suffix(":")
    number = bare.str.replace(",", ".").cast(pl.Float64, strict=False)
    serial = pl.when(whole & number.is_between(*days.EXCEL_SERIALS)).then(number)
    groups = head.str.extract_groups(_HOUR)
    split = heads.to_frame("head").select(
        date=pl.when(serial.is_null()).then(pl.when(whole).then(bare).otherwise(groups.struct[0])),
        hour=groups.struct[1].cast(pl.Int64),
        serial=(serial * DAY).round().cast(pl.Int64) + seconds(days.EXCEL_DAY_ZERO),
    )
    fraction = pl.col("serial") % DAY
    return split.hstack(by_distinct(split["date"], _dates)).select(
        "hour",
        "undecided",
        undated=pl.col("date").fill_null("").str.contains(r"^([0-9]*[.,]?[0-9]*)$"),
        midnight=pl.coalesce(pl.col("serial") - fraction, "midnight"),
        fraction=fraction.fill_null(0),
    )


def _dates(written: pl.Series) -> pl.DataFrame:
    rows: list[tuple[int | None, int | None]] = []
    for text in written.head(_MOST_DATES):
        day = days.parse_day(text) if text else None
        if isinstance(day, days.Undecided):
            rows.append((0, _code(day)))
        else:
            rows.append((seconds(day) if day else None, None))
    rows += [(None, None)] * (len(written) - len(rows))
    return pl.DataFrame(rows, schema={"midnight": pl.Int64, "undecided": pl.Int32}, orient="row")


def _minutes(tails: pl.Series) -> pl.DataFrame:
    """What follows a stamp's first colon."""
    groups = tails.str.strip_chars(" \t\"'").str.extract_groups(_REST).struct.unnest()
    second = pl.col("second").str.replace(",", ".").cast(pl.Float64).round().cast(pl.Int64)
    sign = pl.when(pl.col("east").str.starts_with("-")).then(-1).otherwise(1)
    east = pl.col("east").cast(pl.Int32) * 3600
    east += sign * pl.col("east_minutes").cast(pl.Int32).fill_null(0) * 60
    return groups.select(
        rest=pl.col("minute").cast(pl.Int64) * 60 + second.fill_null(0),
        half=(pl.col("half").str.to_lowercase() == "p").cast(pl.Int64) * 12,
        east=pl.coalesce(east, pl.when(pl.col("utc").is_not_null()).then(0)).cast(pl.Int32),
    )
