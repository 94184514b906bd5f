"""The data rows of a log's files, with every line that is not one accounted for."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

import polars as pl

from dictamen import limits
from dictamen.dossier.logs import DecimalMark, Log, Stamp
from dictamen.problems import InputError, Problem
from dictamen.signals import columns, dating
from dictamen.signals.account import Tally, tally
from dictamen.signals.cores import by_column, one_ahead
from dictamen.signals.furniture import Batch, Odd, Sorted, Sorter
from dictamen.signals.layouts import Layout
from dictamen.signals.quality import settle_quality
from dictamen.signals.request import Request
from dictamen.signals.settling import Witness, settle_numbers
from dictamen.signals.stated_units import UnitCheck
from dictamen.signals.swapped import refuse_swapped_days
from dictamen.signals.titles import day_markers, day_of_page
from dictamen.tables import marks, pages
from dictamen.tables.cells import BEYOND, Part, read_parts
from dictamen.tables.days import Days
from dictamen.tables.headings import has_stamp
from dictamen.tables.lines import divide, filled_lines
from dictamen.tables.pages import Page, refuse, split_rows

_MOST_UNLABELLED_TOTALS = 5
_SAMPLED_BYTES = 2048


@dataclass(frozen=True, slots=True)
class Rows:
    """`frame` has `second`, `file`, `line`, any `east`, and each reading as it is written.

    A reading goes by its key, with its `why:` column if some cell is not a plain number.
    """

    frame: pl.DataFrame
    skipped: Tally
    other_devices: int
    # By the rule that left them out: rows with readings, as `file` and `line`.
    left_out: dict[str, pl.DataFrame]
    # The lines that a sheet hides; None where it is hidden whole, or a column of readings is.
    hidden: dict[str, Sequence[int] | None]


@dataclass
class RowReader:
    """Takes in pages, parsing many small ones as one, and then settles what they leave open."""

    request: Request
    units: UnitCheck
    names: list[str] = field(default_factory=list)
    # By page: the page without its body, the lines above its data, and its first rows.
    heads: list[tuple[Page, list[bytes], bytes, Layout]] = field(default_factory=list)
    # By page: the layout that its next rows have, where a later row of headings changed it.
    changed: dict[int, Layout] = field(default_factory=dict)
    frames: list[pl.DataFrame] = field(default_factory=list)
    skipped: list[tuple[int, int]] = field(default_factory=list)
    days: list[tuple[int, int, str]] = field(default_factory=list)
    strays: list[tuple[int, Odd]] = field(default_factory=list)
    left_out: dict[str, list[pl.DataFrame]] = field(default_factory=dict)
    other_devices: int = 0
    lines: int = 0

    def __post_init__(self) -> None:
        self.cells = columns.CellReader(self.request, self.units, self.names)
        self.sorter = Sorter(self.request, self.units)

    def read(self, laid_out: Iterable[tuple[Page, Layout]]) -> None:
        for batch, cells in one_ahead((b, self._parse(b)) for b in self._batches(laid_out)):
            layout = self.changed.get(batch.parts[0].page, batch.layout)
            self._take(replace(batch, layout=layout), cells if layout is batch.layout else None)

    def finish(self, period: Days | None) -> Rows | None:
        """None if there were no rows."""
        source = self.request.source
        if not any(frame.height for frame in self.frames):
            self._refuse_strays(None)
            if not source.where:
                self.cells.refuse_unread_columns(None)
            if self.other_devices:
                at = f"{self.request.pointer}/where"
                raise InputError(Problem("meters.no_rows_of_device", pointer=at))
            return None
        rows = pl.concat(self.frames, how="diagonal", rechunk=False)
        self.frames.clear()
        if "dateless" in rows.columns:
            markers = day_markers(
                rows, self.days, lambda n: day_of_page(*self.heads[n][:2], period)
            )
            rows = pl.concat([rows, markers], how="diagonal")
        rows = by_column(rows, pl.Series.rechunk)
        self._refuse_strays(rows)
        self.cells.refuse_unread_columns(rows)
        witnesses = [
            Witness(page.name, layout.separator, page.worksheet, partial(self._marks, number))
            for number, (page, _, _, layout) in enumerate(self.heads)
        ]
        rows = settle_quality(settle_numbers(rows, self.request, witnesses, self.cells.shown))
        log = source if isinstance(source, Log) else None
        rows = dating.settle_dates(rows, self.names, source.date_order, period, log is not None)
        rows = dating.settle_clocks(rows, self.names, bool(log and log.stamp == Stamp.END))
        rows = dating.carry_dates(rows, self.names, list(self.request.readings))
        refuse_swapped_days(rows, self.names, continuous=log is not None)
        return self._rows(rows)

    def _rows(self, rows: pl.DataFrame) -> Rows:
        names = pl.Series(self.names, dtype=pl.Enum(list(dict.fromkeys(self.names))))

        def named(frame: pl.DataFrame) -> pl.DataFrame:
            return frame.with_columns(file=names.gather(frame["page"])).drop("page")

        schema = {"page": pl.UInt32, "line": pl.UInt32}
        hidden = {
            page.name: None if whole else page.hidden_lines
            for page, _, _, layout in self.heads
            if (whole := _hides_every_row(page, layout)) or page.hidden_lines
        }
        return Rows(
            named(rows),
            tally(named(pl.DataFrame(self.skipped, schema, orient="row"))),
            self.other_devices,
            {rule: named(pl.concat(frames)) for rule, frames in self.left_out.items()},
            hidden,
        )

    def _batches(self, laid_out: Iterable[tuple[Page, Layout]]) -> Iterator[Batch]:
        waiting: list[Part] = []
        size, last, kind = 0, None, None
        for page, layout in laid_out:
            for part, whole in self._parts(page, layout):
                alike = layout == last and page.worksheet == kind and whole
                if waiting and last and (not alike or size >= pages.BLOCK_BYTES):
                    yield Batch(waiting, last)
                    waiting, size = [], 0
                waiting.append(part)
                size += len(part.body) if whole else pages.BLOCK_BYTES
                last, kind = layout, page.worksheet
        if waiting and last:
            yield Batch(waiting, last)

    def _parts(self, page: Page, layout: Layout) -> Iterator[tuple[Part, bool]]:
        """Each block below the headings, and whether it is the page's first."""
        number, header = len(self.names), layout.header
        head, blocks = divide(page, header.body_after)
        self.names.append(page.name)
        sample = page.first[(start := sum(map(len, head)) + len(head)) : start + _SAMPLED_BYTES]
        self.heads.append((replace(page, first=b"", rest=iter(())), head, sample, layout))
        named = range(header.line, header.last_line + 1)
        self.skipped += [(number, line) for line in filled_lines(head) if line not in named]
        line = first = header.body_after + 1
        for block in blocks:
            count = block.count(b"\n")
            self.lines += count
            if self.lines > limits.TABLE_ROWS:
                raise refuse("too_many_rows", page.name, limit=limits.TABLE_ROWS)
            yield Part(number, page.name, line, block, count), line == first
            line += count

    def _marks(self, number: int) -> set[DecimalMark]:
        """What a page's first rows show, in columns that the dossier does not map as well."""
        page, _, sample, layout = self.heads[number]
        text = sample.decode(errors="ignore").rpartition("\n")[0]
        rows = split_rows(text, layout.separator, page.name)
        stamps = set(layout.stamps.values())
        written = {cell for _, _, row in rows for i, cell in enumerate(row) if i not in stamps}
        return marks.marks_shown(c for c in written if "," in c or not page.worksheet) | page.marks

    def _parse(self, batch: Batch) -> pl.DataFrame:
        layout, number = batch.layout, batch.parts[0].page
        mark = self.request.source.decimal or marks.settle_mark(self._marks(number))
        mark = DecimalMark.POINT if self.heads[number][0].worksheet else mark
        flags = (at for key, at in layout.readings.items() if self.request.readings[key].flag)
        numeric = set(layout.readings.values()) - {
            *flags,
            *layout.stamps.values(),
            *layout.filters.values(),
        }
        return read_parts(batch.parts, layout.header, layout.positions(), numeric, mark)

    def _take(self, batch: Batch, cells: pl.DataFrame | None = None) -> None:
        layout = batch.layout
        cells = self._parse(batch) if cells is None else cells
        stamps = columns.stamps_of(cells, layout)
        kept = stamps["second"].is_not_null()
        if not kept.all() and (sections := self._furniture(batch, cells.filter(~kept))) is not None:
            for section in sections:
                self._take(section)
            return
        if (totals := columns.labelled_as_totals(cells, layout)) is not None:
            self.skipped += cells.filter(totals & kept).select("page", "line").rows()
            self._leave_out("summary", cells.filter(totals & kept))
            kept &= ~totals
        self.cells.note_tags(cells, layout)
        if (mine := columns.of_device(cells, layout, self.request)) is not None:
            self._leave_out("no_device", cells.filter(kept & mine.is_null()))
            self.other_devices += int((kept & ~mine.fill_null(False)).sum())
            kept &= mine.fill_null(False)
        if not kept.all():
            cells, stamps = cells.filter(kept), stamps.filter(kept)
        if cells[BEYOND].any() and (broken := cells.filter(BEYOND, _has_figures(layout))).height:
            name = self.names[broken["page"][0]]
            raise refuse("extra_cells", name, broken["line"][0], columns=layout.width)
        columns.refuse_other_times(cells, layout, self.names)
        readings = self.cells.read(cells, layout, self.heads[batch.parts[0].page][0].worksheet)
        stamps = stamps.select(
            column for column in stamps if column.count() or column.name == "second"
        )
        self.frames.append(cells.select("page", "line").hstack([*stamps, *readings]))

    def _furniture(self, batch: Batch, odd: pl.DataFrame) -> list[Batch] | None:
        """Account for the lines without a time; or, where they change the layout, cut the batch."""
        found = self._sort(batch, odd)
        if any(lines.changes for lines in found.values()):
            for number, lines in found.items():
                for top, last, layout in lines.changes:
                    self.changed[number] = layout
                    self.skipped += [(number, line) for line in range(top, last + 1)]
            return batch.cut(found)
        for number, lines in found.items():
            self.skipped += [(number, line) for line in lines.skipped]
            self.days += [(number, line, day) for line, day in lines.days]
            self.strays += [(number, stray) for stray in lines.strays]
        return None

    def _leave_out(self, rule: str, rows: pl.DataFrame) -> None:
        if rows.height:
            self.left_out.setdefault(rule, []).append(rows.select("page", "line"))

    def _sort(self, batch: Batch, odd: pl.DataFrame) -> dict[int, Sorted]:
        layout = batch.layout
        readings = _has_figures(layout)
        if (mine := columns.of_device(odd, layout, self.request)) is not None:
            readings &= mine.fill_null(False)
        by_page: dict[int, list[Odd]] = {}
        facts = odd.select(
            "page", "line", readings.alias("readings"), columns.written_stamp(layout)
        )
        for number, *row in facts.iter_rows():
            by_page.setdefault(number, []).append(Odd(*row))
        found: dict[int, Sorted] = {}
        for part in batch.parts:
            own = [
                row for row in by_page.get(part.page, ()) if 0 <= row.line - part.line < part.count
            ]
            if own:
                found.setdefault(part.page, Sorted()).add(
                    self.sorter.sort(part, self.heads[part.page][0], own, layout)
                )
        return found

    def _refuse_strays(self, rows: pl.DataFrame | None) -> None:
        """A few rows of numbers without a time, at the very end of a page, are totals."""
        if not self.strays:
            return
        ends = {} if rows is None else dict(rows.group_by("page").agg(pl.max("line")).iter_rows())
        counts = Counter(number for number, _ in self.strays)
        for number, stray in sorted(self.strays, key=lambda found: (found[0], found[1].line)):
            last = number in ends and stray.line > ends[number]
            if not last or counts[number] > _MOST_UNLABELLED_TOTALS or has_stamp([stray.stamp]):
                code = "not_a_stamp" if stray.stamp else "no_stamp"
                raise refuse(code, self.names[number], stray.line, value=stray.stamp[:60])
        totals = [(number, stray.line) for number, stray in self.strays]
        self.skipped += totals
        schema = {"page": pl.UInt32, "line": pl.UInt32}
        self._leave_out("no_time", pl.DataFrame(totals, schema, orient="row"))


def _hides_every_row(page: Page, layout: Layout) -> bool:
    read = layout.readings.values()
    return page.hidden or any(at in columns for columns in page.hidden_columns for at in read)


def _has_figures(layout: Layout) -> pl.Expr:
    """Whether a row has a number in some mapped column."""
    cells = (pl.col(str(position)).cast(pl.String) for position in set(layout.readings.values()))
    figures = (cell.str.contains(r"""^[\s"'=<]*[-+]?[.,]?[0-9]""") for cell in cells)
    return pl.any_horizontal(pl.col("line") < 0, *figures).fill_null(False)
