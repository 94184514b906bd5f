"""The lines of a table that have no time: later headings, units, totals, notes and days."""

import itertools
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from dictamen.exhibits import Place
from dictamen.problems import InputError
from dictamen.signals.layouts import Layout, lay_out, names_columns, with_labels
from dictamen.signals.request import Request
from dictamen.signals.stated_units import UnitCheck
from dictamen.signals.titles import day_named
from dictamen.tables import headings
from dictamen.tables.cells import Part
from dictamen.tables.pages import Page, refuse, split_rows
from dictamen.tables.units import is_unit

_UNPARTED = re.compile(r"[0-9][-/.:0-9 T]{7,}([,;\t|] ?-?[0-9][0-9.]*){2}")
_SAMPLED_LINES = 20


@dataclass(frozen=True, slots=True)
class Odd:
    """A line without a time. It may have `readings` all the same, and a `stamp` that is none."""

    line: int
    readings: bool
    stamp: str


@dataclass(slots=True)
class Sorted:
    """What a part's odd lines are. `changes` has each new layout after its first and last line."""

    skipped: list[int] = field(default_factory=list)
    days: list[tuple[int, str]] = field(default_factory=list)
    changes: list[tuple[int, int, Layout]] = field(default_factory=list)
    # Rows of readings without a time: totals if they end the page, and otherwise a fault.
    strays: list[Odd] = field(default_factory=list)

    def add(self, other: "Sorted") -> None:
        self.skipped += other.skipped
        self.days += other.days
        self.changes += other.changes
        self.strays += other.strays


@dataclass(frozen=True, slots=True)
class Batch:
    """Lines of one layout, from one page or many."""

    parts: list[Part]
    layout: Layout

    def cut(self, found: Mapping[int, Sorted]) -> list["Batch"]:
        """A batch for each layout, without the rows of headings that change it."""
        sections: list[Batch] = []
        for part in self.parts:
            lines, layout, first = part.body.split(b"\n"), self.layout, part.line
            changes = found[part.page].changes if part.page in found else []
            for top, last, new in [*changes, (part.line + part.count, 0, layout)]:
                if body := lines[first - part.line : top - part.line]:
                    piece = Part(part.page, part.name, first, b"\n".join([*body, b""]), len(body))
                    if all(section.layout != layout for section in sections):
                        sections.append(Batch([], layout))
                    next(s for s in sections if s.layout == layout).parts.append(piece)
                layout, first = new, last + 1
        return sections


@dataclass(slots=True)
class Sorter:
    request: Request
    units: UnitCheck
    # By the text of some lines: the layout that they announce, if they are headings.
    known: dict[tuple[bytes, ...], Layout | None] = field(default_factory=dict)

    def sort(self, part: Part, page: Page, odd: Sequence[Odd], layout: Layout) -> Sorted:
        lines, found = part.body.split(b"\n"), Sorted()
        current = layout
        for run in _runs(odd):
            texts = {row: lines[row.line - part.line] for row in run}
            cells = {row: _cells(text, current) for row, text in texts.items()}
            filled = [row for row in run if any(cells[row])]
            wordy = [row for row in filled if not headings.has_stamp(cells[row])]
            announced = None
            for block in _runs(wordy):
                first, last = block[0].line - part.line, block[-1].line - part.line
                # Under another layout, the rows that follow need not look like rows yet.
                below = lines[last + 1 : last + 1 + _SAMPLED_LINES]
                place = Place(page.name, block[0].line)
                if new := self._announced(lines[first : last + 1], below, current, page, place):
                    announced = block[-1].line
                    if new != current:
                        found.changes.append((block[0].line, announced, current := new))
            for row in filled:
                titled = announced is not None and row.line <= announced
                unparted = _UNPARTED.match(next(filter(None, cells[row])))
                if unparted and not (row.readings or found.changes):
                    raise refuse("other_separator", page.name, row.line)
                if not (titled or _is_summary(cells[row])) and row.readings:
                    found.strays.append(row)
                else:
                    found.skipped.append(row.line)
                    if not _is_summary(cells[row]) and (day := day_named(cells[row], titled)):
                        found.days.append((row.line, day))
        return found

    def _announced(
        self, lines: list[bytes], below: list[bytes], current: Layout, page: Page, place: Place
    ) -> Layout | None:
        """The layout of the rows below, if these lines are headings or units."""
        rows = [_cells(line, current) for line in lines]
        key = tuple(lines)
        if key not in self.known:
            text = b"\n".join([*lines, *below, b""])
            piece = Page(page.name, text, iter(()), page.tabbed, page.worksheet)
            try:
                found = lay_out(piece, self.request, self.units)
            except InputError as error:
                raise _moved(error, (place.line or 1) - 1) from None
            if isinstance(found, Layout) and found.header.line <= len(lines):
                self.known[key] = found
            else:
                self._refuse_other_headings(rows, below, current, place)
                self.known[key] = None
        return self.known[key] or self._relabelled(rows, current, place)

    def _relabelled(self, rows: list[list[str]], current: Layout, place: Place) -> Layout | None:
        lines = enumerate(rows, start=place.line or 1)
        worded = [(line, cells) for line, cells in lines if not headings.has_figures(cells)]
        labels = [
            {cells[i]: line for line, cells in worded if i < len(cells) and is_unit(cells[i])}
            for i in range(current.width)
        ]
        if current.tag is not None or not any(labels):
            return None
        return with_labels(current, labels, self.request, self.units, place.file)

    def _refuse_other_headings(
        self, rows: list[list[str]], below: list[bytes], current: Layout, place: Place
    ) -> None:
        """Headings that lack a column cannot be passed over, if rows of data follow them."""
        after = next((cells for line in below if any(cells := _cells(line, current))), [])
        if not headings.has_stamp(after) or _is_summary(after):
            return
        for line, cells in enumerate(rows, start=place.line or 1):
            absent = [
                n[0] for n in self.request.headings.values() if not headings.positions(cells, n[0])
            ]
            some = len(self.request.headings) - len(absent) > 1 or names_columns(cells, current)
            if absent and some and not headings.has_figures(cells):
                raise headings.missing_column(place.file, line, cells, absent[0])


def _runs(rows: Sequence[Odd]) -> list[list[Odd]]:
    """The stretches of consecutive lines."""
    stretches = itertools.groupby(enumerate(rows), lambda pair: pair[1].line - pair[0])
    return [[row for _, row in stretch] for _, stretch in stretches]


def _cells(line: bytes, layout: Layout) -> list[str]:
    text = line.decode().strip("\r\x1a")
    text = text.replace('"', "") if text.count('"') % 2 else text
    return next(split_rows(text, layout.separator, ""), (0, 0, []))[2]


def _is_summary(cells: list[str]) -> bool:
    """Also a row that only numbers the columns."""
    if len(cells) > 2 and cells == [str(number) for number in range(1, len(cells) + 1)]:
        return True
    return any(re.search(headings.SUMMARY, cell[:80].lower()) for cell in cells)


def _moved(error: InputError, lines: int) -> InputError:
    return InputError(replace(p, line=p.line and p.line + lines) for p in error.problems)
