"""The rarer spellings of a date and time, written again in the usual way."""

import polars as pl

_CLOCK = r"[0-9]{1,2}:[0-9]{2}(?::[0-9]{2})?"
# Each takes the result of those before it.
_REWRITES = (
    (r"""^[\s"'=#]+|^L?DT#|[\s"'#]+$""", ""),
    # As Windows names a zone: (UTC-05:00) Bogotá.
    (r"\s*\(((?:UTC|GMT)[-+][0-9]{2}:[0-9]{2})\)[^0-9]*$", " $1"),
    (r"\s+(?:[Hh]ora [^0-9]+|[A-Z]ST[0-9][A-Z]DT)$", ""),
    # A zone's name: (CST), [America/Bogota], America/Bogota, Central Standard Time.
    (r"\s*[(\[][^0-9]*[)\]]$|\s+[A-Za-z]+/[A-Za-z_/]+$|(?:\s+[A-Z][a-z]+)+ Time$", ""),
    # Thu Mar 14 00:00:00 CST 2013
    (
        rf"^(.*?)\s+({_CLOCK}(?:\s+[A-Z]{{3,5}}[-+0-9:]*|\s+[-+][0-9]{{4}})?)\s+([0-9]{{4}})$",
        "$1 $3 $2",
    ),
    (r"\s+(?:[A-FH-TV-Z][A-Z]{1,3}T|WET|MSK|LOCAL|[Ll]ocal)$", ""),
    # The time before the date.
    (
        rf"^({_CLOCK}(?:\s*(?i:[ap])\.?\s*(?i:m)\.?)?)[\s,]+([0-9]+[-/.][0-9A-Za-z]+[-/.][0-9]+)$",
        "$2 $1",
    ),
    # 14/Mar/2013:00:15:00 and 00:15:00:250
    (rf"([0-9]{{4}}):({_CLOCK})", "$1 $2"),
    (r"(:[0-9]{2}:[0-9]{2}):([0-9]{3})$", "$1.$2"),
    # 14.15.00, 14-15-00, 14h15m00s, 14.15, 00h15 and 14h
    (r"^(\S{6,}|.+[0-9]{4})[\sT_-]+([0-9]{1,2})[-._h]([0-9]{2})[-._m]([0-9]{2})s?", "$1 $2:$3:$4"),
    (
        r"^(\S{6,}|.+[0-9]{4})[\sT_]+([0-9]{1,2}) ?[-._hH] ?([0-9]{2})(?:m|min)?(\s*[^0-9\s].*)?$",
        "$1 $2:$3$4",
    ),
    (r"^(\S{6,})[\sT_]+([0-9]{1,2})\s*(?:h|hrs?)?(\s*(?i:[ap])\.?\s*(?i:m)\.?)?$", "$1 $2:00$3"),
    # HHMM and HHMMSS
    (r"^(\S{8,}|.+[0-9]{4})[\sT_]+([0-9]{1,2})([0-9]{2})\s*(Z?)(?:h|hrs?)?$", "$1 $2:$3$4"),
    (r"^(\S{8,})[\sT_]+([0-9]{2})([0-9]{2})([0-9]{2})(Z|[-+][0-9]{4})?$", "$1 $2:$3:$4$5"),
    # YYYYMMDDHH
    (r"^(20[0-9]{2}[01][0-9][0-3][0-9])([0-2][0-9])$", "$1 $2:00"),
)
# Seconds since 1970 from 1998 to 2033, with or without their thousandths and smaller parts.
_UNIX = r"^(?:9[0-9]{8}|1[0-9]{9})(?:[0-9]{3}){0,3}(?:[.,][0-9]+)?$"


def respelt(written: pl.Series) -> pl.Series:
    for pattern, replacement in _REWRITES:
        written = written.str.replace_all(pattern, replacement)
    unix = written.str.contains(_UNIX).fill_null(False)
    if not unix.any():
        return written
    digits = pl.col("unix")
    second = (
        pl.when(digits.str.starts_with("9")).then(digits.str.head(9)).otherwise(digits.str.head(10))
    )
    moment = pl.from_epoch(second.cast(pl.Int64, strict=False), "s").dt.strftime(
        "%Y-%m-%d %H:%M:%SZ"
    )
    return written.to_frame("unix").select(pl.when(unix).then(moment).otherwise(digits)).to_series()
