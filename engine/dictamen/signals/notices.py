"""What a verifier should see about how a log was read, though it could be read."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import polars as pl

from dictamen.exhibits import Place
from dictamen.problems import InputError
from dictamen.signals.account import Account, Notice, places
from dictamen.signals.request import key_of
from dictamen.signals.rows import Rows
from dictamen.signals.signal import Signal
from dictamen.signals.sources import PassedOver, Source
from dictamen.signals.values import extremes, usual_reading

# A rule of reading may blank this share of a file's rows without a finding.
_QUIET_SHARE = 0.01
_BLANKING = ("unreadable", "impossible", "bad_quality")
# A spike is this many times its neighbours for a few rows, or vastly more for any time.
_SPIKE = 4
_SPIKE_ROWS = 24
_VAST = 20
_SLIPS = {"flow": 1000, "methane": 100}
_ALIKE = 0.2
_SLIPPED_ROWS = 6
# A sheet whose rows nearly all lie where the log has none is a part of the log.
_SHARE_OF_A_PART = 0.9
_SHARE_WORTH_NOTICE = 0.05
_ROWS_OF_A_LOG = 12
_STEPS_AWAY = 0.75


@dataclass(frozen=True, slots=True)
class Review:
    """One log's signals, beside the rows and files that they came from."""

    pointer: str
    signals: Mapping[str, Signal]
    account: Account
    edges: tuple[int, int]
    source: Source
    rows: Rows
    # The number of rows in each page, as `file` and `len`.
    sizes: pl.DataFrame

    def notices(self) -> tuple[Notice, ...]:
        """Raises `InputError` for what only the whole log shows to be a fault."""
        found = [
            *self._units(),
            *self._sheets(),
            *self._hidden(),
            *self._blanked(),
            *self._spikes(),
        ]
        found += self._slips()
        if self.account.irregular:
            found.append(Notice("irregular", self.account.used, ()))
        return tuple(found)

    def _in_period(self, signal: Signal) -> pl.DataFrame:
        first = signal.frame["end"].search_sorted(self.edges[0], "right")
        last = signal.frame["start"].search_sorted(self.edges[1])
        return signal.frame.slice(first, max(last - first, 0))

    def _units(self) -> Iterator[Notice]:
        for difference in self.source.units.differences.values():
            wanted = difference.wanted
            if wanted.log != self.pointer:
                continue
            if difference.kind != "by_step":
                details = {"quantity": wanted.quantity, "heading": wanted.heading}
                details |= {"stated": difference.stated, "declared": str(wanted.unit)}
                yield Notice(f"{difference.kind}_unit", 1, (difference.place,), dict(details))
            elif self.signals[wanted.quantity].step != difference.step:
                raise difference.refusal()

    def _sheets(self) -> Iterator[Notice]:
        for sheet in self.source.passed_over:
            if sheet.times is None or sheet.name in self.source.files.used or not self.signals:
                continue
            (count, apart), alike = self._apart(sheet), self.source.is_like(sheet)
            if alike and apart > 1 and apart >= _SHARE_OF_A_PART * count:
                raise InputError(sheet.refusal.problems)
            if apart >= (2 if alike else _ROWS_OF_A_LOG) and apart >= _SHARE_WORTH_NOTICE * count:
                yield Notice("other_sheet", apart, (Place(sheet.name),))

    def _apart(self, sheet: PassedOver) -> tuple[int, int]:
        """How many of a sheet's rows are in the period, and how many where the log has none."""
        assert sheet.times is not None
        signal = self.signals.get("flow") or next(iter(self.signals.values()))
        times = sheet.times.frame.select(start=signal.clock.steady(pl.col("second"))).drop_nulls()
        times = times.filter(pl.col("start").is_between(*self.edges, closed="left")).sort("start")
        logged = signal.frame.select("start", near=True)
        reach = int(_STEPS_AWAY * signal.step)
        found = times.join_asof(logged, on="start", strategy="nearest", tolerance=reach)
        return times.height, found["near"].null_count()

    def _hidden(self) -> Iterator[Notice]:
        if not self.rows.hidden or not self.signals:
            return
        file, line = pl.col("file"), pl.col("line")
        hidden = pl.any_horizontal(
            (file == name) & (pl.lit(True) if lines is None else line.is_in(list(lines)))
            for name, lines in self.rows.hidden.items()
        )
        read = (self._in_period(signal).drop_nulls("value") for signal in self.signals.values())
        rows = pl.concat(frame.filter(hidden).select(file, line) for frame in read).unique()
        if rows.height:
            yield Notice("hidden", rows.height, places(rows))

    def _blanked(self) -> Iterator[Notice]:
        """For each rule, the files in which it took more than a small share of the rows."""
        by_rule = {rule: [rows] for rule, rows in self.rows.left_out.items()}
        for signal in self.signals.values():
            frame = self._in_period(signal).select("value", "state", "file", "line")
            lacking = (
                frame.filter(pl.col("value").is_null())
                if frame["value"].has_nulls()
                else frame.clear()
            )
            for rule in _BLANKING:
                by_rule.setdefault(rule, []).append(lacking.filter(pl.col("state") == rule))
        for rule, frames in by_rule.items():
            rows = pl.concat(frame.select("file", "line") for frame in frames).unique()
            if rows.is_empty():
                continue
            counts = rows.group_by("file").len("lost").join(self.sizes, on="file", how="left")
            size = pl.col("len").fill_null(0) + (
                pl.col("lost") if rule in self.rows.left_out else 0
            )
            shares = counts.with_columns(share=pl.col("lost") / size).filter(
                pl.col("share") > _QUIET_SHARE
            )
            if shares.height:
                worst = shares.sort("share", "file", descending=[True, False]).row(0, named=True)
                example = Place(worst["file"], rows.filter(file=worst["file"])["line"].sort()[0])
                rows = rows.join(shares, on="file", how="semi")
                details = {"rule": rule, "percent": round(100 * worst["share"], 1)}
                details |= {"file": example.file, "line": example.line}
                details["row"] = self.source.files.line(example)
                yield Notice("blanked", rows.height, places(rows), details)

    def _slips(self) -> Iterator[Notice]:
        """Stretches that are the usual reading but for a lost per cent or a misread thousand."""
        for name, factor in _SLIPS.items():
            if name not in self.signals:
                continue
            frame = self._in_period(self.signals[name]).select("value", "file", "line")
            slipped = usual_reading(frame["value"]) / factor
            like = frame["value"].is_between(slipped * (1 - _ALIKE), slipped * (1 + _ALIKE))
            if not slipped or like.sum() < _SLIPPED_ROWS:
                continue
            rows = frame.with_columns(run=like.rle_id()).filter(like)
            rows = rows.filter(pl.col("value").n_unique().over("run") >= _SLIPPED_ROWS)
            if rows.height:
                details = {
                    "heading": self.source.request.readings[key_of(self.pointer, name)].heading,
                    "factor": factor,
                }
                yield Notice("slipped", rows.height, places(rows), dict(details))

    def _spikes(self) -> Iterator[Notice]:
        if "flow" not in self.signals:
            return
        frame = self._in_period(self.signals["flow"]).select("value", "file", "line")
        usual = usual_reading(frame["value"])
        if not 0 < _SPIKE * usual < extremes(frame["value"])[1]:
            return
        value, high = pl.col("value"), pl.col("high")
        rows = frame.drop_nulls("value").with_columns(high=value > _SPIKE * usual)
        plain = pl.when(~high).then(value)
        beside = pl.max_horizontal(plain.forward_fill(), plain.backward_fill(), usual)
        rows = rows.with_columns(times=value / beside, run=high.rle_id()).filter(high)
        brief = pl.len().over("run") <= _SPIKE_ROWS
        spikes = rows.filter(pl.col("times") >= pl.when(brief).then(_SPIKE).otherwise(_VAST))
        if spikes.height:
            peak, times = spikes.top_k(1, by="times").select("value", "times").row(0)
            yield Notice(
                "spike", spikes.height, places(spikes), {"peak": peak, "times": round(times)}
            )
