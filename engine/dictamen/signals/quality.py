"""What a logger's own column of quality says about its readings."""

import polars as pl

from dictamen.signals.signal import WHY, state

# Before a reading's key: its code of quality, where only the whole log shows which code is good.
QUALITY = "quality:"
_BAD = (
    r"^\W*(bad|mal[oa]?\b|inv[aá]lid|no v[aá]lid|not (valid|good|connected)|uncertain|inciert|"
    r"dudos|questionable|suspect|sospech|stale|comm\w*[ _-]?(fail|err|loss|lost)|sin comunicaci|"
    r"(falla|fallo|error) de (comunicaci|sensor)|sensor (fail|fault|err)|i/o timeout|no data|"
    r"sin dato|cal$|(en |in )?calibra(ting|tion|ndo|ci[oó]n)$)"
)
# In a column of status these may speak of the device, whose meter is then still right.
_BAD_QUALITY = (
    r"^\W*(err|fail|fault|fall[ao]|poor|no\b|n$|false|falso|nok\b|ng$|offline|timeout|frozen|"
    r"congelad)"
)
# OPC gives good readings these codes.
_OPC_GOOD = (192, 219)
_GOOD_CODES = (0, 1, 100)
_MOST_CODES = 6
# B is bad beside G for good, and "buena" beside M for "mala".
_INITIALS = {"g": "192", "b": "0", "m": "2", "u": "64"}


def verdicts(written: pl.Series, kind: str) -> pl.DataFrame:
    """`bad` for a word that says so, and a `code` for a number. A status's code is negated."""
    word = written.str.strip_chars().str.to_lowercase()
    number = word.replace(_INITIALS) if kind == "quality" else word
    bad, code = word.str.contains(_BAD), number.cast(pl.Float32, strict=False)
    if kind != "status":
        bad |= word.str.contains(_BAD_QUALITY)
    if kind == "validity":
        return pl.select(bad=bad | (code == 0).fill_null(False), code=pl.lit(None, pl.Float32))
    return pl.select(bad=bad, code=-1 - code.abs() if kind == "status" else code.abs())


def settle_quality(rows: pl.DataFrame) -> pl.DataFrame:
    """Without the readings whose code is not the log's code for good."""
    for name in [name for name in rows.columns if name.startswith(QUALITY)]:
        key, bad = name.removeprefix(QUALITY), _bad_codes(rows[name])
        rows = rows.drop(name)
        if bad is not None and (bad := bad.fill_null(False)).any():
            why = pl.col(WHY + key) if WHY + key in rows.columns else state(None)
            rows = rows.with_columns(
                pl.when(~bad).then(key).alias(key),
                pl.when(bad).then(state("bad_quality")).otherwise(why).alias(WHY + key),
            )
    return rows


def _bad_codes(codes: pl.Series) -> pl.Series | None:
    status = codes < 0
    codes = (-1 - codes).zip_with(status.fill_null(False), codes).alias("code")
    counts = codes.drop_nulls().value_counts().sort("count", "code", descending=True)
    if counts.is_empty() or not (counts["code"] % 1 == 0).all():
        return None
    if (counts["code"] == _OPC_GOOD[0]).any() and counts.height <= 4 * _MOST_CODES:
        return ~codes.is_between(*_OPC_GOOD)
    usual = counts["code"][0]
    # A status of 0 or 1 may only say that the gas flows.
    known = usual in _GOOD_CODES and counts.height <= _MOST_CODES
    return (codes != usual) & ~status if known else None
