"""Gathering the totals of a line or device: those typed, and those of a sheet."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any, Protocol

from dictamen.dossier.pointers import dotted
from dictamen.dossier.totals import Days, TotalsRow, TotalsTable
from dictamen.problems import InputError, Problem
from dictamen.quantification.run import Run
from dictamen.totals.row import Row, row_of


class Reporting(Protocol):
    """A device or a line."""

    @property
    def totals(self) -> Sequence[TotalsRow] | None: ...
    @property
    def totals_table(self) -> TotalsTable | None: ...


def reported_rows(
    run: Run[Any], holder: Reporting, pointer: str, service: Days | None
) -> list[Row]:
    """In order of time, the undated last. Raises `InputError` where two cover the same day."""
    table, at = holder.totals_table, f"{pointer}/totals_table"
    rows = [
        row_of(given, service, f"{pointer}/totals/{index}")
        for index, given in enumerate(holder.totals or ())
    ]
    if table:
        # This loads the readers of spreadsheets, which typed totals should not wait for.
        from dictamen.totals.sheet import sheet_rows

        read = run.cached(("totals", at), lambda: sheet_rows(table, at, run.folder))
        rows += [row_of(given, service, at, place) for given, place in read]
    dated = sorted((row for row in rows if row.days), key=lambda row: row.days or ())
    for earlier, row in pairwise(dated):
        if earlier.days and row.days and row.days[0] <= earlier.days[1]:
            raise InputError(_overlap(row, earlier, row.days[0]))
    return dated + [row for row in rows if not row.days]


def _overlap(row: Row, other: Row, day: object) -> Problem:
    where = f"{other.place.file}:{other.place.line}" if other.place else dotted(other.pointer)
    details = {"day": day, "other": where}
    if row.place:
        return Problem("totals.overlap", details, row.place.file, row.place.line)
    return Problem("totals.overlap", details, pointer=row.pointer)
