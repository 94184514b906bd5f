"""Tables and waterfalls, worded and cut to a length that can be read."""

import heapq
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from dictamen.exhibits import Cell, Heading, Step, Table, Waterfall
from dictamen.language import Locale

MOST_ROWS = 120
_MOST_RANKED_ROWS = 25
_LONGEST_CELL = 240
_LONGEST_UNBROKEN = 18
# Widths in characters: what fits across the page in ordinary and in small type, and of a column.
_ROOM, _ROOM_IF_SMALL = 92, 110
_WRAPPED, _GUTTER = 13, 2
_BLANK = "–"
_YEARS = range(1900, 2200)


@dataclass(frozen=True, slots=True)
class Column:
    """`kind` is `number`, `short` (wrapped only if it must be) or `words`."""

    title: str
    unit: str
    kind: str
    width: int
    least_width: int
    most_width: int


@dataclass(frozen=True, slots=True)
class Grid:
    columns: list[Column]
    rows: list[list[str]]
    total: list[str] | None

    @property
    def fit(self) -> str:
        """The style that keeps it within the page: `wide` is smaller, and `tight` wraps more."""
        width = sum(column.width for column in self.columns)
        return "wide tight" if width > _ROOM_IF_SMALL else "wide" if width > _ROOM else ""

    @property
    def shares(self) -> list[float]:
        """Per cent of the page: what each column needs, and the rest by what it could use."""
        fit = self.fit
        least = [c.least_width if "tight" in fit else c.width for c in self.columns]
        wished = [c.most_width - own for c, own in zip(self.columns, least, strict=True)]
        spare = max((_ROOM_IF_SMALL if fit else _ROOM) - sum(least), 0)
        granted = min(spare / max(sum(wished), 1), 1)
        widths = [own + granted * wish for own, wish in zip(least, wished, strict=True)]
        return [round(100 * width / sum(widths), 1) for width in widths]


@dataclass(frozen=True, slots=True)
class TableLayout:
    """A table too wide for the page becomes several `grids`, each with the first column."""

    grids: list[Grid]
    shown: int
    left_out: int
    ranked_by: str | None


@dataclass(frozen=True, slots=True)
class Bar:
    """A step of a waterfall. `left` and `width` are percentages of the track."""

    title: str
    amount: str
    kind: str
    left: float
    width: float


def lay_out_table(locale: Locale, table: Table, most_rows: int = MOST_ROWS) -> TableLayout:
    rows, ranked_by = _kept_rows(table, most_rows)
    whole = [*rows, *([table.total] if table.total else [])]
    columns, cells = [], []
    for index, heading in enumerate(table.columns):
        if heading.aside:
            continue
        values = [row[index] for row in whole]
        cells.append([_cell(locale, value, heading) for value in values])
        kind = _kind(values[: len(rows)], cells[-1][: len(rows)], heading, is_first=index == 0)
        columns.append(_column(locale, heading, kind, cells[-1]))
    grids = []
    for part in _column_groups(columns):
        lines = [list(line) for line in zip(*(cells[index] for index in part), strict=True)]
        total = lines.pop() if table.total else None
        if total:
            total = ["" if cell == _BLANK else cell for cell in total]
        grids.append(Grid([columns[index] for index in part], lines, total))
    ranking = locale.say(ranked_by.title) if ranked_by else None
    return TableLayout(grids, len(rows), len(table.rows) - len(rows), ranking)


def _kept_rows(table: Table, most_rows: int) -> tuple[list[list[Cell]], Heading | None]:
    ids = [heading.id for heading in table.columns]
    if table.rank_by not in ids or (
        len(table.rows) <= _MOST_RANKED_ROWS and not table.largest_first
    ):
        return table.rows[:most_rows], None
    column = ids.index(table.rank_by)

    def size(row: int) -> float:
        value = table.rows[row][column]
        return abs(value) if isinstance(value, int | float) else 0.0

    largest = heapq.nlargest(_MOST_RANKED_ROWS, range(len(table.rows)), key=size)
    kept = largest if table.largest_first else sorted(largest)
    return [table.rows[row] for row in kept], table.columns[column]


def _cell(locale: Locale, value: Cell, heading: Heading) -> str:
    if value is None:
        return _BLANK
    is_amount = heading.unit or heading.decimals is not None or value not in _YEARS
    if isinstance(value, int | float) and not isinstance(value, bool) and is_amount:
        return with_minus(locale.number(value, heading.decimals))
    words = locale.show(value)
    return words if len(words) <= _LONGEST_CELL else words[:_LONGEST_CELL] + "…"


def with_minus(number: str) -> str:
    return "−" + number[1:] if number.startswith("-") else number


def _is_number(value: Cell) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)


def _kind(values: Sequence[Cell], cells: Sequence[str], heading: Heading, is_first: bool) -> str:
    """Numbers in the first column are years or row numbers, not amounts."""
    if heading.unit or (not is_first and any(map(_is_number, values))):
        return "number"
    return "short" if all(len(cell) <= _LONGEST_UNBROKEN for cell in cells) else "words"


def _column(locale: Locale, heading: Heading, kind: str, cells: list[str]) -> Column:
    title, unit = locale.say(heading.title), locale.unit(heading.unit)

    def width(pieces: list[str]) -> int:
        longest = _WRAPPED if kind == "words" else max(map(len, pieces), default=0)
        return max(longest, len(unit), *map(len, title.split())) + _GUTTER

    # Words are narrower than as many digits.
    unwrapped = max(map(len, [title, *cells])) * 5 // 6 + _GUTTER
    usual, least = width(cells), width(" ".join(cells).split())
    if kind == "short":  # A day and its time take two lines, not three.
        least = max(least, min(usual, _WRAPPED - 1))
    return Column(title, unit, kind, usual, least, max(usual, min(unwrapped, _ROOM // 2)))


def _column_groups(columns: list[Column]) -> list[list[int]]:
    """As few even groups as fit on the page once their cells are wrapped."""
    first, *rest = (column.least_width for column in columns)
    edges = [0, len(rest)]
    for groups in range(1, len(rest) + 1):
        edges = [round(len(rest) * group / groups) for group in range(groups + 1)]
        if all(first + sum(rest[start:end]) <= _ROOM_IF_SMALL for start, end in pairwise(edges)):
            break
    return [[0, *range(start + 1, end + 1)] for start, end in pairwise(edges)]


def lay_out_waterfall(locale: Locale, waterfall: Waterfall) -> list[Bar]:
    steps = waterfall.steps
    spans, level = [], 0.0
    for step in steps:
        start = 0.0 if step.total else level
        level = start + step.value
        spans.append(sorted((start, level)))
    low, high = min(0.0, *(s[0] for s in spans)), max(0.0, *(s[1] for s in spans))
    scale = 100 / (high - low) if high > low else 0.0
    decimals = 1 if high - low >= 1000 else 2
    bars = []
    for step, amount, (start, end) in zip(steps, _rounded(steps, decimals), spans, strict=True):
        kind = "total" if step.total else "loss" if step.value < 0 else "gain"
        sign = "+" if kind == "gain" and amount > 0 else ""
        written = sign + with_minus(locale.number(amount, decimals))
        left, width = (start - low) * scale, (end - start) * scale
        bars.append(Bar(locale.say(step.title), written, kind, round(left, 2), round(width, 2)))
    return bars


def _rounded(steps: Sequence[Step], decimals: int) -> list[float]:
    """Amounts that still add up as printed: the last digit goes to the largest remainders."""
    exact = [step.value * 10**decimals for step in steps]
    digits = [round(value) for value in exact]
    for start, end in pairwise(index for index, step in enumerate(steps) if step.total):
        between = [index for index in range(start + 1, end) if exact[index]]
        if abs(exact[end] - exact[start] - sum(exact[index] for index in between)) > 0.01:
            continue  # Rounding must not hide steps that really do not add up.
        short = digits[end] - digits[start] - sum(digits[index] for index in between)
        way = 1 if short > 0 else -1
        nearest = sorted((way * (digits[index] - exact[index]), index) for index in between)
        for _, index in nearest[: abs(short)]:
            digits[index] += way
    return [count / 10**decimals for count in digits]
