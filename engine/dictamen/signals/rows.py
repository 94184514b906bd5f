"""The data rows of a log's files, with every line that is not one accounted for."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass, field

import polars as pl

from dictamen import limits
from dictamen.dossier.folder import Folder
from dictamen.dossier.logs import DecimalMark, Log, Samples, ShareUnit
from dictamen.dossier.spelling import fold
from dictamen.exhibits import Place
from dictamen.problems import InputError, Problem
from dictamen.signals.account import MOST_PLACES, Account, Progress, Tally, tally
from dictamen.signals.cores import by_column, one_ahead
from dictamen.signals.settling import DOUBT, PageRows, settle_dates, settle_numbers
from dictamen.signals.stamps import read_stamps
from dictamen.tables import cells, headings, marks
from dictamen.tables.days import Days
from dictamen.tables.pages import Page, read_pages, refuse, split_rows

STATES = ("running", "flame")
_STAMPS = ("date", "time")
_MOST_UNLABELLED_TOTALS = 5
_SAMPLED_BYTES = 4096
_NO_READING = (
    r"^(\W*|#.*|nan?|n/[ad]|[sn]/?d|null|none|bad.*|err.*|-?9{3,}|(no|sin) dat.*|"
    r".*(fail|fall|timeout).*)$"
)


def read_rows(
    source: Log | Samples,
    readings: list[str],
    pointer: str,
    folder: Folder,
    period: Days | None,
    progress: Progress | None = None,
) -> tuple[pl.DataFrame, Account]:
    """`second`, `file`, `line` and the `readings` as written, for each row of the device."""
    paths = sorted(
        {
            path
            for index, written in enumerate(source.files or ())
            for path in folder.require(written, f"{pointer}/files/{index}", "log")
        }
    )
    reader = _Reader(source, readings)
    passed_over: list[Place] = []
    total, done = sum(path.stat().st_size for path in paths), 0
    for path in paths:
        name, end = folder.name(path), done + path.stat().st_size
        pages = read_pages(path, name, source.sheet)
        for page, header in headings.choose_pages(pages, reader.wanted, reader.wanted, passed_over):
            for size in reader.read(page, header):
                done = min(done + size, end)
                if progress and done < end:
                    progress(name, done, total)
        done = end
        if progress:
            progress(name, done, total)
    account = reader.account
    account.skipped += Tally(len(passed_over), tuple(passed_over[:MOST_PLACES]))
    filled = [page for page in reader.pages if page.rows.height]
    if not filled:
        if account.other_devices:
            raise InputError(Problem("meters.no_rows_of_device", pointer=f"{pointer}/where"))
        raise refuse("no_rows", folder.name(paths[0]))
    methane = source.columns.methane
    small = "methane" if methane and methane.unit != ShareUnit.PPM else None
    settle_numbers(filled, source.decimal, small)
    settle_dates(filled, source.date_order, period, continuous=isinstance(source, Log))
    names = pl.Enum(list(dict.fromkeys(page.name for page in filled)))
    rows = pl.concat([page.rows for page in filled], how="diagonal", rechunk=False)
    files = [pl.repeat(page.name, page.rows.height, dtype=names, eager=True) for page in filled]
    reader.pages.clear()
    del filled
    rows = by_column(rows, pl.Series.rechunk)
    rows = rows.with_columns(file=pl.concat(files, rechunk=True))
    reader.refuse_unread_columns(rows)
    return rows, account


@dataclass
class _Reader:
    source: Log | Samples
    readings: list[str]
    account: Account = field(default_factory=Account)
    pages: list[PageRows] = field(default_factory=list)
    lines: int = 0
    # By column: the first cell of a data row that held something other than a reading.
    unread: dict[str, tuple[str, int, str]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        mapped = {key: getattr(self.source.columns, key) for key in (*_STAMPS, *self.readings)}
        self.wanted = {
            key: [column.name] for key, column in mapped.items() if column and column.name
        }
        self.filters = {f"={h}": (h, value) for h, value in (self.source.where or {}).items()}
        self.wanted |= {key: [heading] for key, (heading, _) in self.filters.items()}

    def read(self, page: Page, header: headings.Header) -> Iterator[int]:
        """Take in a page, yielding the size of each block as it is done."""
        self._refuse_shared_columns(page, header)
        titles = headings.titles(page, header)
        self._skip(page, pl.DataFrame({"line": titles}, schema={"line": pl.UInt32}))
        text_columns = {header.columns[key] for key in header.columns if not self._is_number(key)}
        numeric = set(header.columns.values()) - text_columns
        found = PageRows(page.name, header, pl.DataFrame(), _sampled_marks(page, header))
        mark = self.source.decimal or marks.settle_mark(*found.shown.values())
        mark = DecimalMark.POINT if page.worksheet else mark
        frames = []
        for text, size in one_ahead(self._blocks(page, header, numeric, mark)):
            frames.append(self._rows(page, header, text, found.shown))
            yield size
        if frames:
            found.rows = self._without_totals(
                page, pl.concat(frames, how="diagonal", rechunk=False)
            )
            self.account.rows += found.rows.height
            self.pages.append(found)

    def _blocks(
        self, page: Page, header: headings.Header, numeric: set[int], mark: DecimalMark | None
    ) -> Iterator[tuple[pl.DataFrame, int]]:
        """The cells of each block of the page's body, and its size in bytes."""
        line = header.last_line + 1
        for block in filter(None, headings.body(page, header)):
            text = cells.read_block(block, header, page.name, line, numeric, mark)
            count = block.count(b"\n") if b'"' in block else text.height
            line, self.lines = line + count, self.lines + count
            if self.lines > limits.TABLE_ROWS:
                raise refuse("too_many_rows", page.name, limit=limits.TABLE_ROWS)
            yield text, len(block)

    def refuse_unread_columns(self, rows: pl.DataFrame) -> None:
        """A column with words in it and never a reading is the wrong column."""
        for key, (name, line, value) in self.unread.items():
            if rows[key].null_count() == rows.height:
                code = "no_states" if key in STATES else "no_numbers"
                raise refuse(code, name, line, heading=self.wanted[key][0][:60], value=value[:60])

    def _refuse_shared_columns(self, page: Page, header: headings.Header) -> None:
        """Read as its temperature too, a flow of 600 would show a cold flare as hot."""
        for one, other in itertools.combinations(self.readings, 2):
            if header.columns[one] == header.columns[other] and {one, other} != set(STATES):
                heading = header.cells[header.columns[one]][:60]
                raise refuse(
                    "shared_column", page.name, header.line, heading=heading, one=one, other=other
                )

    def _is_number(self, key: str) -> bool:
        return key in self.readings and key not in STATES

    def _rows(
        self,
        page: Page,
        header: headings.Header,
        text: pl.DataFrame,
        shown: dict[str, set[DecimalMark]],
    ) -> pl.DataFrame:
        text = self._of_device(
            text.select(
                "line",
                *(pl.col(str(position)).alias(key) for key, position in header.columns.items()),
                label="0",
            )
        )
        written = [text[key] for key in reversed(_STAMPS) if key in header.columns]
        columns = [text["line"], *read_stamps(*written).get_columns()]
        for key in self.readings:
            if key in STATES:
                columns.append(cells.read_states(text[key]).alias(key))
                continue
            numbers = cells.read_numbers(text[key], page.worksheet)
            columns.append(numbers.values.alias(key))
            shown.setdefault(key, set()).update(numbers.shown)
            if numbers.doubt is not None:
                columns.append(numbers.doubt.alias(DOUBT + key))
        rows = pl.DataFrame(columns)
        self._note_unread(page, text, rows)
        return self._stamped(page, header, text, rows) if rows["second"].has_nulls() else rows

    def _of_device(self, text: pl.DataFrame) -> pl.DataFrame:
        for key, (_, value) in self.filters.items():
            names = text[key].drop_nulls().unique()
            ours = [name for name in names if (fold(name) or name) == (fold(value) or value)]
            mine = text[key].is_in(pl.Series(ours, dtype=pl.String).implode()).fill_null(False)
            others = int((~mine & (text["label"].is_not_null() | text[key].is_not_null())).sum())
            self.account.other_devices += others
            self.account.rows += others
            text = text.filter(mine)
        return text

    def _note_unread(self, page: Page, text: pl.DataFrame, rows: pl.DataFrame) -> None:
        for key in self.readings:
            if key not in self.unread and rows[key].null_count() > text[key].null_count():
                cell = pl.col(key).cast(pl.String).str.strip_chars().str.to_lowercase()
                odd = text.filter(
                    rows[key].is_null(),
                    rows["second"].is_not_null(),
                    ~cell.str.contains(_NO_READING),
                )
                if odd.height:
                    self.unread[key] = (page.name, odd["line"][0], str(odd[key][0]))

    def _stamped(
        self, page: Page, header: headings.Header, text: pl.DataFrame, rows: pl.DataFrame
    ) -> pl.DataFrame:
        """Without blank rows, units, notes and totals. Rows with readings and no stamp stay."""
        unstamped = rows["second"].is_null()
        odd = text.filter(unstamped).with_columns(pl.exclude("line").cast(pl.String).fill_null(""))
        words = [pl.col(key).str.strip_chars() for key in odd.columns if key != "line"]
        stamp = pl.concat_str([key for key in _STAMPS if key in odd.columns], separator=" ")
        read = [pl.col(key).is_not_null() for key in self.readings]
        # A heading such as "Running" or "Encendido" would otherwise pass for a reading.
        repeated = pl.all_horizontal(
            pl.col(key).str.strip_chars() == header.cells[position]
            for key, position in header.columns.items()
        )
        odd = odd.select(
            "line",
            stamp=stamp.str.strip_chars(),
            blank=pl.all_horizontal(word == "" for word in words),
            furniture=pl.any_horizontal(
                repeated, *(w.str.to_lowercase().str.contains(headings.SUMMARY) for w in words)
            ),
        ).hstack(rows.filter(unstamped).select(data=pl.any_horizontal(pl.col("line") < 0, *read)))
        self._skip(page, odd.filter(~pl.col("blank"), pl.col("furniture") | ~pl.col("data")))
        data = odd.filter("data", ~pl.col("furniture"))
        if (wrong := data.filter(pl.col("stamp") != "")).height:
            raise refuse("not_a_stamp", page.name, wrong["line"][0], value=wrong["stamp"][0][:60])
        return rows.filter(~unstamped | rows["line"].is_in(data["line"].implode()))

    def _without_totals(self, page: Page, rows: pl.DataFrame) -> pl.DataFrame:
        """A few rows of numbers without a stamp, at the very end, are totals."""
        count = rows["second"].null_count()
        if not count:
            return rows
        if count > _MOST_UNLABELLED_TOTALS or rows["second"].tail(count).null_count() < count:
            raise refuse("no_stamp", page.name, rows.filter(pl.col("second").is_null())["line"][0])
        self._skip(page, rows.tail(count))
        return rows.head(-count)

    def _skip(self, page: Page, rows: pl.DataFrame) -> None:
        if rows.height:
            self.account.skipped += tally(rows.select("line", file=pl.lit(page.name)))


def _sampled_marks(page: Page, header: headings.Header) -> dict[str, set[DecimalMark]]:
    """What the first rows show, in columns that the dossier does not map as well."""
    sample = page.first[:_SAMPLED_BYTES].decode(errors="ignore").split("\n")[header.last_line : -1]
    rows = split_rows("\n".join(sample), header.separator, page.name)
    written = {cell for _, _, row in itertools.islice(rows, 20) for cell in row}
    return {"": marks.marks_shown(c for c in written if "," in c or not page.worksheet)}
