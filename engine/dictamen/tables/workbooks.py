"""The sheets of a workbook of any kind, as pages."""

import struct
import zipfile
import zlib
from collections.abc import Iterator
from fnmatch import fnmatchcase
from xml.parsers import expat

import fastexcel
import polars as pl
import xlrd

from dictamen import limits
from dictamen.dossier.spelling import fold
from dictamen.tables.markup import open_markup
from dictamen.tables.ods import open_ods
from dictamen.tables.pages import Page, refuse
from dictamen.tables.sheets import as_page
from dictamen.tables.xls import open_xls
from dictamen.tables.xlsx import open_xlsx

_OPENERS = {"xlsx": open_xlsx, "xls": open_xls, "ods": open_ods, "markup": open_markup}
_DAMAGED = (
    fastexcel.FastExcelError,
    pl.exceptions.PolarsError,
    xlrd.XLRDError,
    xlrd.compdoc.CompDocError,
    zipfile.BadZipFile,
    zlib.error,
    expat.ExpatError,
    struct.error,
    ArithmeticError,
    AssertionError,
    EOFError,
    LookupError,
    OSError,
    RuntimeError,
    ValueError,
)


def worksheets(kind: str, content: bytes, name: str, wanted: str | None) -> Iterator[Page]:
    """Each sheet, or those wanted, with the name that findings give it."""
    if len(content) > limits.WORKBOOK_UNPACKED_BYTES:
        limit = limits.WORKBOOK_UNPACKED_BYTES // limits.MEBIBYTE
        raise refuse("workbook_too_large", name, limit=limit)
    try:
        book = _OPENERS[kind](content, name)
        titles = _chosen(book.titles, wanted)
        if wanted and not titles:
            raise refuse("no_such_sheet", name, sheet=wanted, known=", ".join(book.titles))
        for title in titles:
            shown = name if len(book.titles) == 1 else f"{name} [{title}]"
            yield as_page(book.load(title), shown, title)
    except _DAMAGED:
        raise refuse("not_a_workbook", name) from None
    except BaseException as error:
        # The Rust reader's panics have no class to import.
        if type(error).__name__ == "PanicException":
            raise refuse("not_a_workbook", name) from None
        raise


def _chosen(titles: list[str], wanted: str | None) -> list[str]:
    # A web page has one sheet and no title, whatever Excel calls it.
    if wanted is None or titles == [""]:
        return titles
    if "*" in wanted or "?" in wanted:
        return [title for title in titles if fnmatchcase(title.casefold(), wanted.casefold())]
    return [t for t in titles if t == wanted] or [t for t in titles if fold(t) == fold(wanted)]
