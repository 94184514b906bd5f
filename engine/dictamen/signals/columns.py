"""From the cells of some rows to their stamps and readings, as written."""

import operator
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial, reduce

import polars as pl

from dictamen.dossier.logs import DecimalMark
from dictamen.dossier.spelling import MONTHS, fold
from dictamen.exhibits import Place
from dictamen.signals.layouts import Layout
from dictamen.signals.quality import QUALITY, verdicts
from dictamen.signals.request import Request, Wanted
from dictamen.signals.settling import DOUBT
from dictamen.signals.signal import WHY, state
from dictamen.signals.stamps import read_stamps
from dictamen.signals.stated_units import UnitCheck
from dictamen.signals.values import CODES
from dictamen.tables import headings
from dictamen.tables.cells import by_distinct, read_numbers, read_states
from dictamen.tables.pages import refuse

_NO_READING = (
    r"^(\W*|#.*|nan?|n/[ad]|[sn]/?d|null|none|bad.*|err.*|-?9{3,}|(no|sin) dat.*|"
    r".*(fail|fall|timeout).*)$"
)
_MOST_UNITS = 200
_SAME_TIME = 60


def stamps_of(cells: pl.DataFrame, layout: Layout) -> pl.DataFrame:
    """As `read_stamps`, from however many columns hold the date and time."""
    parts = {key: cells[str(position)] for key, position in layout.stamps.items()}
    date, time = parts.get("date"), parts.get("time")
    if "year" in parts:
        date = _joined_date({key: part.str.strip_chars() for key, part in parts.items()})
    if time is not None and "minute" in parts:
        for key in ("minute", "second"):
            if key in parts:
                time = time.str.strip_chars() + ":" + parts[key].str.strip_chars().str.zfill(2)
    if time is not None and "half" in parts:
        time = (
            time.str.replace(r"^\s*([0-9]{1,2})\s*$", "$1:00") + " " + parts["half"].fill_null("")
        )
    stamps = read_stamps(time, date) if time is not None else read_stamps(pl.Series(date))
    if layout.east is None:
        return stamps
    east = pl.lit(layout.east, pl.Int32)
    return stamps.with_columns(east=pl.coalesce("east", east) if "east" in stamps.columns else east)


def refuse_other_times(cells: pl.DataFrame, layout: Layout, names: Sequence[str]) -> None:
    """Where each tag has its own column of times, a reading must be of its row's time."""
    for position in set(layout.own_times.values()):
        own, mapped = cells[str(position)], cells[str(layout.stamps["time"])]
        if (other := (own != mapped).fill_null(False)).any():
            first, second = (
                read_stamps(column.filter(other))["second"] for column in (own, mapped)
            )
            if (apart := cells.filter(other).filter((first - second).abs() > _SAME_TIME)).height:
                heading = layout.header.cells[position][:60]
                raise refuse("own_time", names[apart["page"][0]], apart["line"][0], heading=heading)


def _joined_date(parts: dict[str, pl.Series]) -> pl.Series:
    year = parts["year"].str.replace("^([0-9]{2})$", "20$1")
    if "month" in parts and "day" in parts:
        month = parts["month"].str.to_lowercase().replace({k: str(n) for k, n in MONTHS.items()})
        return year + "-" + month + "-" + parts["day"]
    ordinal = year + " " + parts["day_of_year"].str.zfill(3)
    return ordinal.str.to_date("%Y %j", strict=False).cast(pl.String).fill_null(ordinal)


def written_stamp(layout: Layout) -> pl.Expr:
    columns = [pl.col(str(position)).fill_null("") for position in sorted(layout.stamps.values())]
    return pl.concat_str(columns, separator=" ").str.strip_chars()


@dataclass
class CellReader:
    """Reads each wanted column, and remembers what is needed to judge it once all is read."""

    request: Request
    units: UnitCheck
    # The name of each page, by its number.
    names: Sequence[str]
    # By page and reading: the decimal marks that its numbers have shown.
    shown: dict[int, dict[str, set[DecimalMark]]] = field(default_factory=lambda: defaultdict(dict))
    # By reading: the first cell that held something else, with its place.
    unread: dict[str, tuple[Place, str]] = field(default_factory=dict)
    tags: dict[str, None] = field(default_factory=dict)
    found_tags: set[str] = field(default_factory=set)

    def read(self, cells: pl.DataFrame, layout: Layout, worksheet: bool) -> list[pl.Series]:
        """Each reading, and beside it any state, doubt or code of quality that it has."""
        columns: list[pl.Series] = []
        for key, position in layout.readings.items():
            wanted, written = self.request.readings[key], cells[str(position)]
            mine = None if layout.tag is None else self._tagged(cells, layout, key)
            if mine is not None:
                written = written.set(~mine, None)
            if key in layout.own_units:
                self._compare_units(cells, [layout.own_units[key]], wanted)
            frame = cells.select("page", "line", written=written)
            if wanted.flag:
                read = self._flags(frame, wanted)
            else:
                read = self._numbers(frame, key, worksheet)
                if key in layout.factors:
                    read = read.with_columns(pl.col("value") * layout.factors[key])
            read = _judged(read, cells, layout.quality[key])
            self._note_unread(frame, read, key)
            prefixes = {"value": "", "why": WHY, "doubt": DOUBT, "quality": QUALITY}
            columns += [
                c.alias(prefixes[c.name] + key) for c in read if c.name == "value" or c.count()
            ]
        return columns

    def note_tags(self, cells: pl.DataFrame, layout: Layout) -> None:
        if layout.tag is not None:
            tags = cells[str(layout.tag)].drop_nulls().unique().sort().head(_MOST_UNITS)
            self.tags |= dict.fromkeys(tags)

    def refuse_unread_columns(self, rows: pl.DataFrame | None) -> None:
        """A column with words in it and never a reading is the wrong column."""
        for key, wanted in self.request.readings.items():
            if rows is not None and rows[key].count():
                continue
            if key in self.unread:
                place, value = self.unread[key]
                code = "no_states" if wanted.flag else "no_numbers"
                raise refuse(
                    code, place.file, place.line, heading=wanted.heading[:60], value=value[:60]
                )
            if self.tags and key not in self.found_tags:
                known = ", ".join(tag[:40] for tag in sorted(self.tags)[:40])
                raise refuse("no_tag", self.names[0], heading=wanted.heading[:60], known=known)

    def _place(self, rows: pl.DataFrame) -> Place:
        return Place(self.names[rows["page"][0]], rows["line"][0])

    def _tagged(self, cells: pl.DataFrame, layout: Layout, key: str) -> pl.Series:
        """In long form, the rows of this reading. Its tag and its unit's cell may state a unit."""
        wanted = self.request.readings[key]
        mine = _with_tag(cells[str(layout.tag)], wanted.heading).fill_null(False)
        if mine.any():
            self.found_tags.add(key)
            positions = [p for p in (layout.tag, layout.unit) if p is not None]
            above = layout.header.labels[layout.readings[key]]
            self._compare_units(cells.filter(mine), positions, wanted, above)
        return mine

    def _compare_units(
        self, cells: pl.DataFrame, positions: list[int], wanted: Wanted, above: Sequence[str] = ()
    ) -> None:
        labels = list(map(str, positions))
        stated = cells.unique(labels, keep="first", maintain_order=True)
        for row in stated.head(_MOST_UNITS).iter_slices(1):
            texts = [*filter(None, row.select(labels).row(0)), *above]
            self.units.labels(wanted, dict.fromkeys(texts, row["line"][0]), self._place(row).file)

    def _flags(self, frame: pl.DataFrame, wanted: Wanted) -> pl.DataFrame:
        written = frame["written"]
        value = read_states(written).alias("value")
        if value.null_count() == written.null_count():
            return value.to_frame()
        other = read_numbers(written.set(value.is_not_null(), None), False)
        codes = [*CODES, *(self.request.source.missing_values or ())]
        if (wrong := frame.filter(~other["value"].is_in(codes))).height:
            place, details = self._place(wrong), {"value": wrong["written"][0][:60]}
            raise refuse(
                "not_flags", place.file, place.line, heading=wanted.heading[:60], **details
            )
        return pl.select(value, why=pl.when(other["filled"]).then(state("unreadable")))

    def _numbers(self, frame: pl.DataFrame, key: str, worksheet: bool) -> pl.DataFrame:
        written, wanted = frame["written"].alias("value"), self.request.readings[key]
        if written.dtype == pl.Float64:
            if not (words := written.is_nan()).any():
                return written.to_frame()
            return pl.select(written.fill_nan(None), why=pl.when(words).then(state("unreadable")))
        read = read_numbers(written, worksheet).hstack(frame.select("page", "line"))
        for page, comma in read.select("page", "comma").drop_nulls().unique().iter_rows():
            mark = DecimalMark.COMMA if comma else DecimalMark.POINT
            self.shown[page].setdefault(key, set()).add(mark)
        value = pl.col("value")
        if read["unit"].count():
            firsts = read.drop_nulls("unit").unique("unit", keep="first", maintain_order=True)
            factors = {
                row["unit"][0]: self.units.cell(wanted, row["unit"][0], self._place(row))
                for row in firsts.head(_MOST_UNITS).iter_slices(1)
            }
            factor = pl.col("unit").replace_strict(factors, default=None, return_dtype=pl.Float64)
            value = pl.when(pl.col("unit").is_null()).then(value).otherwise(value * factor)
        low, stopped = pl.col("low"), pl.col("stopped")
        rests = (
            (low & (wanted.rests or wanted.quantity == "methane")) | (stopped & wanted.rests)
        ).fill_null(False)
        value = pl.when(rests).then(0.0).when(~low.fill_null(False)).then(value)
        why = pl.when(rests).then(state("at_rest")).when(value.is_null() & pl.col("filled"))
        doubt = pl.when(value.is_not_null() & ~rests).then("doubt")
        return read.select(value=value, why=why.then(state("unreadable")), doubt=doubt)

    def _note_unread(self, frame: pl.DataFrame, read: pl.DataFrame, key: str) -> None:
        if key in self.unread or "why" not in read.columns:
            return
        cell = pl.col("written").cast(pl.String).str.strip_chars().str.to_lowercase()
        odd = frame.filter(read["why"] == "unreadable").filter(~cell.str.contains(_NO_READING))
        if odd.height:
            self.unread[key] = self._place(odd), str(odd["written"][0])


def _judged(read: pl.DataFrame, cells: pl.DataFrame, judges: list[tuple[int, str]]) -> pl.DataFrame:
    """Without the readings that a column of quality calls bad."""
    for position, kind in judges:
        verdict = by_distinct(cells[str(position)], partial(verdicts, kind=kind))
        why = pl.col("why") if "why" in read.columns else state(None)
        bad = verdict["bad"].fill_null(False) & read["value"].is_not_null()
        read = read.with_columns(
            value=pl.when(~bad).then("value"),
            why=pl.when(bad).then(state("bad_quality")).otherwise(why),
            quality=pl.when(pl.col("value").is_not_null()).then(verdict["code"]),
        )
    return read


def _with_tag(column: pl.Series, heading: str) -> pl.Series:
    tags = column.drop_nulls().unique().to_list()
    ours = [tags[i] for i in headings.positions([tag.strip() for tag in tags], heading)]
    return column.is_in(pl.Series(ours, dtype=pl.String).implode())


def of_device(cells: pl.DataFrame, layout: Layout, request: Request) -> pl.Series | None:
    """Which rows `where` and the wanted tags keep; null where such a cell is blank.

    None if all the rows are the log's.
    """
    mine = None
    if layout.tag is not None and request.readings:
        tagged = (_with_tag(cells[str(layout.tag)], w.heading) for w in request.readings.values())
        mine = reduce(operator.or_, tagged)
    for key, position in layout.filters.items():
        column, value = cells[str(position)], request.filters[key][1]
        ours = [n for n in column.drop_nulls().unique() if (fold(n) or n) == (fold(value) or value)]
        fits = column.is_in(pl.Series(ours, dtype=pl.String).implode())
        mine = fits if mine is None else mine & fits
    return mine


def labelled_as_totals(cells: pl.DataFrame, layout: Layout) -> pl.Series | None:
    """The rows that have a time, though an unmapped cell says that they sum up others."""
    found = None
    for position in layout.notes:
        column = cells[str(position)]
        words = column.drop_nulls().unique()
        pattern = (
            headings.SUMMARY
            + r"(\s+(de|del|of|the|for|day|d[ií]a|diari[oa]|mes|mensual|month|value))*\W*$"
        )
        labelled = column.is_in(
            words.filter(words.str.to_lowercase().str.contains(pattern)).implode()
        )
        labelled = labelled.fill_null(False)
        # Where most rows have such a label, it only says what kind of reading they are.
        if 0 < 2 * labelled.sum() < len(labelled):
            found = labelled if found is None else found | labelled
    return found
