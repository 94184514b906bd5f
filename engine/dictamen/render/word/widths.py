"""Sharing the page's width among a table's columns."""

from xml.etree.ElementTree import Element

from dictamen.render.word.styles import WIDTH_MM
from dictamen.render.word.tree import classes, words

_MM_A_LETTER, _PADDING_MM = 1.8, 2.5
_MOST_AT_FULL_SIZE, _SMALL = 6, 7 / 8.5
_LONGEST_WORD, _LONGEST_LINE, _UNBROKEN = 22, 90, 11
_LOGO_MM = 46
_EVEN = ("tiles", "tally", "signers")
_FIXED = {"thread": (0.24, 0.76)}


def cells_of(row: Element) -> list[Element]:
    return [cell for cell in row if cell.tag in ("td", "th")]


def span_of(cell: Element) -> int:
    return int(cell.get("colspan") or 1)


def text_style(rows: list[Element]) -> str:
    return "Table Small" if _is_wide(rows) else "Table Text"


def _is_wide(rows: list[Element]) -> bool:
    return any(len(cells_of(row)) > _MOST_AT_FULL_SIZE for row in rows)


def column_widths(table: Element, rows: list[Element]) -> list[float]:
    """In millimetres. Each gets room for its longest word, and the rest by its longest text."""
    count = max(sum(map(span_of, cells_of(row))) for row in rows)
    for name in classes(table):
        if name in _EVEN or name in _FIXED:
            return [WIDTH_MM * share for share in _FIXED.get(name, [1 / count] * count)]
    letter = _MM_A_LETTER * (_SMALL if _is_wide(rows) else 1)
    least, most = [_PADDING_MM] * count, [_PADDING_MM] * count
    for row in rows:
        column = 0
        for cell in cells_of(row):
            if span_of(cell) == 1:
                narrow, wide = _needs(cell, letter)
                least[column], most[column] = max(least[column], narrow), max(most[column], wide)
            column += span_of(cell)
    if sum(least) >= WIDTH_MM or sum(most) <= WIDTH_MM:
        wanted = least if sum(least) >= WIDTH_MM else most
        return [WIDTH_MM * width / sum(wanted) for width in wanted]
    share = (WIDTH_MM - sum(least)) / (sum(most) - sum(least))
    return [low + (high - low) * share for low, high in zip(least, most, strict=True)]


def _needs(cell: Element, letter: float) -> tuple[float, float]:
    if cell.find("img") is not None:
        return _LOGO_MM, _LOGO_MM
    pieces = [word for part in cell.itertext() for word in part.replace("\n", " ").split(" ")]
    line = min(len(words(cell)), _LONGEST_LINE)
    word = min(max(map(len, pieces), default=0), _LONGEST_WORD)
    if cell.tag == "th":  # Bold, and free to wrap.
        word = line = word + 1
    elif "short" in classes(cell):
        word = max(word, min(line, _UNBROKEN))
    return word * letter + _PADDING_MM, max(word, line) * letter + _PADDING_MM
