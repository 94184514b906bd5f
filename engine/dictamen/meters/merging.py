"""One row for each interval, out of the duplicates, conflicts and extra rows that share it."""

from collections.abc import Collection

import polars as pl

from dictamen.meters.account import Account, tally

# Saving a file again may change a number's last digits.
_SAME_WITHIN = 1e-9


def one_per_slot(
    rows: pl.DataFrame, readings: list[str], totalisers: Collection[str], account: Account
) -> pl.DataFrame:
    """`rows` are sorted by `slot`, and so is the result."""
    slot = pl.col("slot")
    shared = rows.select(((slot == slot.shift()) | (slot == slot.shift(-1))).fill_null(False))
    if not shared.to_series().any():
        return rows.drop("second")
    crowded = (
        rows.filter(shared.to_series())
        .with_columns(second=(pl.col("second") + 30) // 60)
        .sort("slot", "second", "file", "line")
    )
    others = [name for name in rows.columns if name not in (*readings, "slot", "second")]
    by_time = crowded.group_by("slot", "second", maintain_order=True).agg(
        pl.col(others).first(),
        *(pl.when(_agree(crowded, name)).then(pl.min(name)).alias(name) for name in readings),
        conflict=~pl.all_horizontal(pl.len() > 0, *(_agree(crowded, name) for name in readings)),
    )
    conflicts = by_time.filter("conflict").select("slot", "second")
    repeats = crowded.filter(~pl.struct("slot", "second").is_first_distinct())
    account.conflicts = tally(crowded.join(conflicts, on=["slot", "second"], how="semi"))
    account.duplicates = tally(repeats.join(conflicts, on=["slot", "second"], how="anti"))
    extra = tally(by_time.filter(~slot.is_first_distinct()))
    account.merged = tally(repeats.join(conflicts, on=["slot", "second"], how="semi")) + extra
    account.averaged = extra.count
    merged = by_time.group_by("slot", maintain_order=True).agg(
        pl.col(others).first(), *(_combined(crowded, name, totalisers) for name in readings)
    )
    alone = rows.filter(~shared.to_series()).drop("second")
    return pl.concat([alone, merged.select(alone.columns)]).sort("slot")


def _agree(rows: pl.DataFrame, name: str) -> pl.Expr:
    value = pl.col(name)
    if rows.schema[name] == pl.Boolean:
        same = value.min() == value.max()
    else:
        same = value.max() - value.min() <= _SAME_WITHIN * value.max().abs().clip(1)
    return (value.count() == 0) | ((value.null_count() == 0) & same)


def _combined(rows: pl.DataFrame, name: str, totalisers: Collection[str]) -> pl.Expr:
    """Readings at different times within one interval: one moment off or cold spoils it."""
    value = pl.col(name)
    lowest = name in (*totalisers, "flare_temperature") or rows.schema[name] == pl.Boolean
    return (
        pl.when(value.null_count() == 0).then(value.min() if lowest else value.mean()).alias(name)
    )
