"""The lines of a page above and below its headings."""

import itertools
from collections.abc import Iterator

from dictamen.tables.headings import Header
from dictamen.tables.pages import Page, refuse, split_rows


def divide(page: Page, count: int) -> tuple[list[bytes], Iterator[bytes]]:
    """The first `count` lines, and the blocks below them."""
    lines = page.first.split(b"\n", count)
    return lines[:count], filter(None, itertools.chain(lines[count:], page.rest))


def filled_lines(head: list[bytes]) -> list[int]:
    return [line for line, text in enumerate(head, start=1) if text.strip(b' \t\r,;|"')]


def body_rows(
    block: bytes, header: Header, name: str, first_line: int
) -> Iterator[tuple[int, list[str]]]:
    """A block's lines and at least a cell for each heading, refusing a quote that is left open."""
    width = len(header.cells)
    for line, last, cells in split_rows(block.decode(), header.separator, name, first_line):
        inner = [text for cell in cells for text in cell.split("\n")[1:]] if last > line else []
        if any(text.count(header.separator) >= max(width - 1, 1) for text in inner):
            raise refuse("open_quote", name, line)
        yield line, cells + [""] * (width - len(cells))


def line_text(page: Page, number: int) -> str:
    """One line as it was written, to show in a finding."""
    for block in itertools.chain([page.first], page.rest):
        if number <= (count := block.count(b"\n")):
            text = block.split(b"\n", number)[number - 1].decode()
            return " ".join(text.replace("\t", " | ").split())[:160]
        number -= count
    return ""
