"""A text file or a worksheet as blocks of whole UTF-8 lines, however it was saved."""

import codecs
import csv
import io
import itertools
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import IO

from dictamen import limits
from dictamen.dossier.decoding import marked_encoding
from dictamen.dossier.logs import DecimalMark
from dictamen.problems import InputError, Problem

BLOCK_BYTES = 4 * limits.MEBIBYTE
# In a worksheet, this comes before text such as 1.204, which as a number could mean only one thing.
TEXT_MARK = "'"
_SNIFFED_BYTES = 512
_LINES_IN_A_CELL = 50
_STRAY_CONTROLS = 3
_CONTROL = re.compile(rb"\0+|[\x01-\x08\x0e-\x19]")
_LONE_CR = re.compile(rb"\r(?!\n)")


@dataclass(frozen=True, slots=True)
class Page:
    """`first` and then `rest` hold the lines, ending in LF or CRLF."""

    name: str
    first: bytes
    rest: Iterator[bytes]
    # Its cells are known to be parted by tabs.
    tabbed: bool = False
    # Its numbers were stored as numbers, and so come with a point whatever its language.
    worksheet: bool = False
    # The decimal marks that a worksheet's text shows, where some of that text needs them.
    marks: frozenset[DecimalMark] = frozenset()
    # The name of the sheet, or of the file within an archive.
    sheet: str | None = None
    hidden: bool = False
    hidden_lines: Sequence[int] = ()
    # Counted from 0.
    hidden_columns: Sequence[range] = ()

    @property
    def blank(self) -> bool:
        return not self.first[:65_536].strip(b' \t\r\n,;"\x1a')


def refuse(code: str, file: str, line: int | None = None, /, **details: object) -> InputError:
    return InputError(Problem(f"meters.{code}", details, file=file, line=line))


def text_page(content: Iterator[bytes], name: str) -> Page:
    """The page of a text file in any usual encoding, from its chunks."""
    first = next(content, b"")
    head = first[:_SNIFFED_BYTES]
    encoding = marked_encoding(head)
    if not encoding and len(_CONTROL.findall(head.rstrip(b"\0"))) > _STRAY_CONTROLS:
        raise refuse("not_a_table", name)
    blocks = _text_blocks(itertools.chain([first], content), name, encoding)
    return Page(name, next(blocks, b""), blocks)


def split_rows(
    text: str, separator: str, name: str, first_line: int = 1
) -> Iterator[tuple[int, int, list[str]]]:
    """Each row's first line, last line and cells; a quoted cell may hold line breaks."""
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    line = first_line
    try:
        for cells in reader:
            last = first_line + reader.line_num - 1
            yield line, last, [cell.strip() for cell in cells]
            line = last + 1
    except csv.Error:
        raise refuse("open_quote", name, line) from None


def chunks(file: IO[bytes]) -> Iterator[bytes]:
    return iter(lambda: file.read(BLOCK_BYTES), b"")


def _text_blocks(content: Iterator[bytes], name: str, encoding: str | None) -> Iterator[bytes]:
    try:
        if encoding and encoding != "utf-8-sig":
            content = (text.encode() for text in codecs.iterdecode(content, encoding))
        for block in _whole_lines(content, name):
            yield _as_utf8(block)
    except UnicodeError:
        raise refuse("not_a_table", name) from None


def _as_utf8(block: bytes) -> bytes:
    # A logger that loses power leaves zeros, and files joined end to end keep their marks.
    if b"\0" in block:
        block = block.replace(b"\0", b"")
    if block.isascii():
        return block
    block = block.replace(codecs.BOM_UTF8, b"")
    try:
        block.decode()
    except UnicodeDecodeError:
        return block.decode("cp1252", errors="replace").encode()
    return block


def _whole_lines(content: Iterable[bytes], name: str) -> Iterator[bytes]:
    """Cut at line ends. Each chunk waits for the next, so that a short file is one block."""
    rest = held = b""
    for chunk in content:
        # The last byte stays behind, since it may be the CR of a CRLF.
        end = held.rfind(b"\n") + 1 or held.rfind(b"\r", 0, -1) + 1
        if end:
            block = _with_lf(b"".join((rest, memoryview(held)[:end])))
            cut = _outside_quotes(block)
            yield block[:cut]
            rest = block[cut:]
        rest, held = rest + held[end:], chunk
        if not end and len(rest) > limits.TABLE_LINE_BYTES:
            raise refuse("not_a_table", name)
    if block := _with_lf(rest + held):
        yield block if block.endswith(b"\n") else block + b"\n"


def _with_lf(block: bytes) -> bytes:
    if b"\r" in block and _LONE_CR.search(block):
        return block.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    return block


def _outside_quotes(block: bytes) -> int:
    """The last line end that is not within a quoted cell."""
    cut = len(block)
    quotes = block.count(b'"') if b'"' in block else 0
    for _ in range(_LINES_IN_A_CELL):
        if quotes % 2 == 0:
            return cut or len(block)
        previous = block.rfind(b"\n", 0, max(cut - 1, 0)) + 1
        quotes -= block.count(b'"', previous, cut)
        cut = previous
    return len(block)
