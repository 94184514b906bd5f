"""The pages of a log's files: those with its columns, and those that only look like them."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from dictamen.dossier.folder import Folder
from dictamen.dossier.logs import Log, Samples
from dictamen.exhibits import Place
from dictamen.problems import InputError
from dictamen.signals.account import MOST_PLACES, Progress, Tally
from dictamen.signals.layouts import Layout, lay_out, stamps_alone
from dictamen.signals.request import Request
from dictamen.signals.rows import RowReader, Rows
from dictamen.signals.stated_units import UnitCheck
from dictamen.tables import headings
from dictamen.tables.days import Days
from dictamen.tables.files import read_pages
from dictamen.tables.headings import Header
from dictamen.tables.lines import line_text
from dictamen.tables.pages import Page, refuse
from dictamen.tables.units import is_unit, units_in_title

_HEAD_BYTES = 16_384


@dataclass(frozen=True, slots=True)
class PassedOver:
    """A sheet without the log's columns. It may have `some` of them."""

    name: str
    times: Rows | None
    some: bool
    width: int
    refusal: InputError


@dataclass
class Files:
    """The files that one or more logs name. A workbook is unpacked once for all of them."""

    paths: list[Path]
    folder: Folder
    progress: Progress | None = None
    shared: bool = False
    # The file of each page that some log has read.
    used: dict[str, Path] = field(default_factory=dict)
    _sheets: dict[tuple[Path, str | None], list[tuple[Page, list[bytes]]]] = field(
        default_factory=dict
    )

    def pages(self, path: Path, sheet: str | None) -> Iterator[Page]:
        if (path, sheet) not in self._sheets:
            kept = []
            for page in read_pages(path, self.folder.name(path), sheet):
                if self.shared and page.worksheet:
                    kept.append((page, rest := list(page.rest)))
                    page = replace(page, rest=iter(rest))
                yield page
            if kept and not path.name.lower().endswith(".zip"):
                self._sheets[path, sheet] = kept
            return
        yield from (replace(page, rest=iter(rest)) for page, rest in self._sheets[path, sheet])

    def line(self, place: Place) -> str:
        """The text of a line of a page that was read."""
        pages = self.pages(self.used[place.file], None)
        return next((line_text(p, place.line or 1) for p in pages if p.name == place.file), "")


def find_files(source: Log | Samples, pointer: str, folder: Folder) -> list[Path]:
    found = (
        folder.require(written, f"{pointer}/files/{index}", "log")
        for index, written in enumerate(source.files or ())
    )
    return sorted({path for paths in found for path in paths}, key=str)


@dataclass
class Source:
    """One reading of some files."""

    request: Request
    files: Files
    period: Days | None
    units: UnitCheck = field(default_factory=UnitCheck)
    passed_over: list[PassedOver] = field(default_factory=list)
    _last: tuple[list[bytes], Layout] | None = None

    def rows(self) -> Rows:
        """Raises `InputError`."""
        reader = RowReader(self.request, self.units)
        reader.read(self._laid_out())
        if (rows := reader.finish(self.period)) is None:
            raise refuse("no_rows", self.files.folder.name(self.files.paths[0]))
        others = tuple(Place(sheet.name) for sheet in self.passed_over[:MOST_PLACES])
        return replace(rows, skipped=rows.skipped + Tally(len(self.passed_over), others))

    def _laid_out(self) -> Iterator[tuple[Page, Layout]]:
        files, done = self.files, 0
        sizes = [path.stat().st_size for path in files.paths] if files.progress else []
        total = sum(sizes)
        for index, path in enumerate(files.paths):
            lacking: list[tuple[Page, Header]] = []
            found, name = False, ""
            for page in files.pages(path, self.request.source.sheet):
                layout, name = self._layout(page), page.name
                if isinstance(layout, Layout):
                    found, files.used[page.name] = True, path
                    yield self._watched(page, done, total), layout
                else:
                    lacking.append((page, layout))
                    self.passed_over.append(self._pass_over(page, layout))
            if not found and (filled := [pair for pair in lacking if not pair[0].blank]):
                raise self._missing(*max(filled, key=lambda pair: len(pair[1].columns)))
            if files.progress:
                done += sizes[index]
                files.progress(name, done, total)

    def _watched(self, page: Page, done: int, total: int) -> Page:
        """The page, telling of its progress as its further blocks are taken."""
        progress = self.files.progress
        if progress is None or page.sheet is not None:
            return page

        def blocks(so_far: int) -> Iterator[bytes]:
            for block in page.rest:
                progress(page.name, min(so_far, total - 1), total)
                so_far += len(block)
                yield block

        return replace(page, rest=blocks(done + len(page.first)))

    def _layout(self, page: Page) -> Layout | Header:
        """Daily files have the same headings on the same lines, whatever their titles say."""
        if self._last and _has_same_head(page, *self._last):
            return self._last[1]
        found = lay_out(page, self.request, self.units)
        if isinstance(found, Layout):
            count = found.header.body_after
            self._last = page.first.split(b"\n", count)[:count], found
        return found

    def _missing(self, page: Page, header: Header) -> InputError:
        wanted = self.request.headings
        absent = next(names[0] for key, names in wanted.items() if key not in header.columns)
        return headings.missing_column(page.name, header.line, header.cells, absent)

    def _pass_over(self, page: Page, header: Header) -> PassedOver:
        times, width = None, 0
        if page.sheet is not None and not page.blank:
            bare = Request(self.request.source.model_copy(update={"where": None}), "", {})
            try:
                if layout := stamps_alone(page, bare):
                    reader, width = RowReader(bare, UnitCheck()), layout.width
                    reader.read([(page, layout)])
                    times = reader.finish(self.period)
            except InputError:
                times = None
        some = bool(header.columns.keys() & self.request.readings)
        return PassedOver(page.name, times, some, width, self._missing(page, header))

    def is_like(self, sheet: PassedOver) -> bool:
        """Whether a sheet has some of the log's columns, or as many as the log's own pages."""
        return sheet.some or (self._last is not None and sheet.width == self._last[1].width)


def _has_same_head(page: Page, known: list[bytes], layout: Layout) -> bool:
    header = layout.header
    *head, first = page.first[:_HEAD_BYTES].split(b"\n", len(known) + 1)[: len(known) + 1]
    top = min(header.label_lines.values(), default=1) - 1
    if head[top:] != known[top:] or not headings.has_stamp(_cells(first, header)):
        return False
    titles = (line for line, before in zip(head[:top], known, strict=False) if line != before)
    rows = (_cells(line, header) for line in titles)
    return not any(units_in_title(row) or any(map(is_unit, filter(None, row))) for row in rows)


def _cells(line: bytes, header: Header) -> list[str]:
    return line.decode(errors="ignore").split(header.separator)
