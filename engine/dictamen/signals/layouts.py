"""Where a table keeps each thing that a log wants from it."""

import itertools
from dataclasses import dataclass, field, replace

from dictamen.dossier.logs import Unit
from dictamen.dossier.spelling import fold
from dictamen.signals.request import STAMPS, Request
from dictamen.signals.stated_units import UnitCheck
from dictamen.tables import headings, survey
from dictamen.tables.headings import Header
from dictamen.tables.pages import Page, refuse
from dictamen.tables.units import is_unit, stated_unit

_MOST_NOTES = 3


@dataclass(frozen=True, slots=True)
class Layout:
    """Columns by position. Two layouts are equal if they read a row alike."""

    header: Header = field(compare=False)
    separator: str
    width: int
    # `date`, `time`, and any of `half`, `year`, `month`, `day`, `hour`, `minute` and so on.
    stamps: dict[str, int]
    east: int | None
    filters: dict[str, int]
    readings: dict[str, int]
    factors: dict[str, float]
    # The columns that judge each reading, with the kind of each.
    quality: dict[str, list[tuple[int, str]]]
    # By reading: a column of times that is its own, and not the one mapped.
    own_times: dict[str, int]
    # By reading: the column beside it that gives its unit.
    own_units: dict[str, int]
    # In long form, the columns of tags and of units.
    tag: int | None = None
    unit: int | None = None
    # Unmapped columns of words, in which a row may be labelled as a total.
    notes: tuple[int, ...] = field(default=(), compare=False)

    def positions(self) -> set[int]:
        judges = (position for judges in self.quality.values() for position, _ in judges)
        own = (
            *self.stamps.values(),
            *self.filters.values(),
            *self.readings.values(),
            *self.own_times.values(),
            *self.own_units.values(),
        )
        return {*own, *judges, *self.notes, *(p for p in (self.tag, self.unit) if p is not None)}


def lay_out(page: Page, request: Request, units: UnitCheck) -> Layout | Header:
    """The page's layout; or, where it lacks a column, its nearest header."""
    header = headings.find_header(page, request.headings, request.stamps)
    if header.columns.keys() == request.headings.keys():
        _refuse_shared_columns(page.name, header, request)
        readings = {key: header.columns[key] for key in request.readings}
        layout = _around(header, request, readings)
        labels = [{label: header.label_lines[label] for label in own} for own in header.labels]
        for key, position in readings.items():
            unit = request.readings[key].unit
            if unit and not stated_unit(type(unit), *labels[position]):
                labels[position] |= _title_unit(header, unit)
        return with_labels(layout, labels, request, units, page.name)
    if header.columns.keys() & request.readings:
        return header
    frame = headings.find_header(page, request.frame)
    if frame.columns.keys() != request.frame.keys():
        return header
    tags = [wanted.heading for wanted in request.readings.values()]
    if not (long := survey.long_form(page, frame, tags, frame.columns.values())):
        return frame
    layout = _around(frame, request, dict.fromkeys(request.readings, long.value))
    notes = tuple(position for position in layout.notes if position != long.tag)
    return replace(layout, tag=long.tag, unit=long.unit, notes=notes, own_units={})


def _title_unit(header: Header, declared: Unit) -> dict[str, int]:
    """Where the titles give just one unit of its kind."""
    own = [label for label in header.title_units if stated_unit(type(declared), label)]
    return {own[0]: header.label_lines[own[0]]} if len(own) == 1 else {}


def with_labels(
    layout: Layout, labels: list[dict[str, int]], request: Request, units: UnitCheck, name: str
) -> Layout:
    """The layout under these labels, each with its line. Their units must be the dossier's."""
    factors = {
        key: units.labels(request.readings[key], labels[position], name)
        for key, position in layout.readings.items()
    }
    return replace(layout, factors={key: f for key, f in factors.items() if f != 1})


def stamps_alone(page: Page, request: Request) -> Layout | None:
    """For the times of a page that lacks the log's columns."""
    header = headings.find_header(page, request.stamps)
    if header.columns.keys() != request.stamps.keys():
        separator, rows = next(headings.head_rows(page))
        dated = [i for i, row in enumerate(rows) if headings.has_stamp(row.cells)]
        if not dated:
            return None
        # Whatever its headings are, or if it has none, its rows are like one in their midst.
        cells = rows[dated[len(dated) // 2]].cells
        stamps = [index for index, cell in enumerate(cells) if headings.has_stamp([cell])]
        clocks = [index for index in stamps if ":" in cells[index]]
        top = next(
            i
            for i in dated
            if len(rows[i].cells) == len(cells) and headings.has_stamp([rows[i].cells[stamps[-1]]])
        )
        header = headings.header_of(separator, rows, slice(max(top - 1, 0), max(top, 1)))
        if len(header.cells) < len(cells):
            header = headings.header_of(separator, rows, slice(top, top + 1))
        header = replace(header, columns={"time": (clocks or stamps)[-1]})
    return _around(header, request, {})


def _around(header: Header, request: Request, readings: dict[str, int]) -> Layout:
    stamps = _stamp_columns(header)
    filters = {key: header.columns[key] for key in request.filters if key in header.columns}
    taken = {*stamps.values(), *filters.values(), *readings.values()}
    judges = survey.quality_columns(header, taken)
    quality = {
        key: [(at, kind) for at, (kind, judged) in judges.items() if position in judged]
        for key, position in readings.items()
    }
    free = (i for i in range(len(header.cells)) if i not in taken and i not in judges)
    notes = (i for i in free if not headings.has_figures(survey.column(header, i)))
    zoned = [label for key in STAMPS if key in stamps for label in header.labels[stamps[key]]]
    return Layout(
        header,
        header.separator,
        len(header.cells),
        stamps,
        survey.stated_offset(zoned),
        filters,
        readings,
        {},
        quality,
        {
            key: own
            for key, at in readings.items()
            if "time" in stamps and (own := _own_time(header, at, stamps["time"], taken))
        },
        {key: at + 1 for key, at in readings.items() if survey.holds_units(header, at + 1)},
        notes=tuple(itertools.islice(notes, _MOST_NOTES)),
    )


def _own_time(header: Header, reading: int, mapped: int, taken: set[int]) -> int | None:
    """A column of times for this reading alone, or that of a later table beside the first."""
    if _is_own_time(header, reading - 1, taken):
        return reading - 1
    lowest = [own[-1:] for own in header.labels]
    again = (at for at in range(reading - 1, mapped, -1) if lowest[at] == lowest[mapped])
    return next((at for at in again if headings.has_stamp(survey.column(header, at))), None)


def _is_own_time(header: Header, position: int, taken: set[int]) -> bool:
    """As `CH4 Time` is, before `CH4 Value`."""
    if position < 0 or position in taken or not headings.has_stamp(survey.column(header, position)):
        return False
    mine, next_one = (fold(cell).split("_")[0] for cell in header.cells[position : position + 2])
    return mine == next_one


def _stamp_columns(header: Header) -> dict[str, int]:
    """The mapped columns, and those that plainly complete them."""
    mapped = {key: header.columns[key] for key in STAMPS if key in header.columns}
    stamps, parts = dict(mapped), survey.date_parts(header)
    of_date = {key: parts[key] for key in ("year", "month", "day", "day_of_year") if key in parts}
    of_time = {key: parts[key] for key in ("hour", "minute", "second") if key in parts}
    dated = survey.date_columns(header)
    whole = "year" in parts and ("day_of_year" in parts or parts.keys() >= {"month", "day"})
    if whole and not set(dated) & set(mapped.values()):
        stamps = {key: at for key, at in mapped.items() if at not in of_date.values()} | of_date
    elif list(mapped) == ["time"] and mapped["time"] not in dated and len(dated) == 1:
        stamps["date"] = dated[0]
    elif len(mapped) == 1 and (clock := survey.clock_beside(header, *mapped.values())) is not None:
        stamps = {"date": next(iter(mapped.values())), "time": clock}
    split = stamps.get("time") == of_time.get("hour") and "minute" in of_time
    if "hour" in of_time and (split or (whole and stamps.keys() <= of_date.keys())):
        stamps |= {"time": of_time.pop("hour")} | of_time
    if "time" in stamps and (half := survey.half_of_day_column(header)) is not None:
        stamps["half"] = half
    return stamps


def _refuse_shared_columns(name: str, header: Header, request: Request) -> None:
    """Read as its temperature too, a flow of 600 would show a cold flare as hot."""
    for (a, one), (b, other) in itertools.combinations(request.readings.items(), 2):
        shared = header.columns[a] == header.columns[b] and not (one.flag and other.flag)
        if shared and one.log == other.log:
            heading = header.cells[header.columns[a]][:60]
            names = {"one": one.quantity, "other": other.quantity}
            raise refuse("shared_column", name, header.line, heading=heading, **names)


def names_columns(cells: list[str], layout: Layout) -> bool:
    """Whether a row has a name of its own over each column that is read."""
    own = {*layout.stamps.values(), *layout.readings.values()}
    names = {cells[i] for i in own if i < len(cells) and not is_unit(cells[i])}
    return headings.words(list(names)) == len(own) > 1
