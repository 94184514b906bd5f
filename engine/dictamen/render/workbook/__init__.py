"""A workbook in which a verifier can re-perform the calculation: every figure is a live formula."""

import datetime as dt
import io
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager

from xlsxwriter import Workbook

from dictamen.dossier.pointers import dotted
from dictamen.exhibits import Cell, Exhibit, Table
from dictamen.language import Locale
from dictamen.problems import InputError, Problem
from dictamen.render import phrases
from dictamen.render.terminal import problem_line
from dictamen.render.workbook.calculation import Calculation
from dictamen.render.workbook.days import write_days
from dictamen.render.workbook.pages import Book, Page
from dictamen.result.model import AppliedReading, Result, Workings

# The same result gives the same bytes, so the file carries no real date.
_CREATED = dt.datetime(2000, 1, 1)
_FINDING_COLUMNS = {
    "status": 16,
    "kind": 13,
    "basis": 12,
    "rule": 38,
    "finding": 70,
    "source": 44,
    "values": 50,
    "evidence": 40,
    "fix": 50,
    "review": 40,
}
_READING_COLUMNS = {"point": 50, "reading": 60, "alternative": 44, "alternative_total": 18}


def render_workbook(results: Sequence[Result]) -> bytes:
    (result,) = results
    locale, buffer = result.locale, io.BytesIO()
    name = (result.project.name or result.project.id) if result.project else result.dossier
    with _book(buffer, name, locale) as (book, cover):
        _describe(cover, result)
        if result.workings:
            calculation = _calculate(book, cover, result.workings)
            _credit(cover, calculation, result)
            _days(book, result.workings)
            _tables(book, result.exhibits)
            _findings(book, result)
            _readings(book, result.readings)
        notes = [*map(problem_line, result.problems), *result.notices]
        notes += (
            [locale.say("words.synthetic")] if result.project and result.project.synthetic else []
        )
        _notes(cover, [*notes, locale.say("words.screening")])
        for file in result.inputs:
            cover.append([file.path, f"SHA-256 {file.sha256}"])
    return buffer.getvalue()


def render_calculation(
    title: str,
    workings: Workings,
    exhibits: Iterable[Exhibit],
    readings: list[AppliedReading],
    notices: list[str],
    locale: Locale,
) -> bytes:
    """A workbook for figures without findings, such as a forecast."""
    buffer = io.BytesIO()
    with _book(buffer, title, locale) as (book, cover):
        _calculate(book, cover, workings)
        _tables(book, exhibits)
        _readings(book, readings)
        _notes(cover, notices)
    return buffer.getvalue()


@contextmanager
def _book(buffer: io.BytesIO, title: str, locale: Locale) -> Iterator[tuple[Book, Page]]:
    with Workbook(buffer, {"in_memory": True, "nan_inf_to_errors": True}) as workbook:
        workbook.set_properties({"title": phrases.printable(title), "created": _CREATED})
        book = Book(workbook, locale)
        cover = book.page(title, name=locale.say("workbook.summary"))
        cover.widen(0, 44)
        cover.widen(1, 90)
        yield book, cover


def _describe(cover: Page, result: Result) -> None:
    say, project = result.locale.say, result.project
    entries: dict[str, Cell] = {
        "opinion": say(f"words.opinion.{result.opinion}"),
        "protocol": result.protocol_title and f"{result.protocol_title} ({result.protocol})",
        "stage": result.stage and say(f"words.stage.{result.stage}"),
        "start": project.period_start if project else None,
        "end": project.period_end if project else None,
        "review": phrases.opinions(result) if result.review else None,
    }
    for key, value in entries.items():
        if value:
            cover.append([say(f"workbook.cover.{key}"), value], "strong")
    if result.claim.total_tco2e is not None:
        cover.write(
            cover.append([say("workbook.cover.claimed")]), 1, result.claim.total_tco2e, "figure"
        )


def _calculate(book: Book, cover: Page, workings: Workings) -> Calculation:
    calculation, say = Calculation(book, workings), book.locale.say
    if calculation.total and workings.total is not None:
        row = cover.append([f"{say('workbook.total')}, tCO2e"], "strong")
        formula = f"={calculation.total.written(cover.name)}"
        cover.formula(row, 1, formula, workings.total.value, "figure")
    return calculation


def _credit(cover: Page, calculation: Calculation, result: Result) -> None:
    say, reductions = result.locale.say, result.reductions
    if reductions is None:
        cover.append(
            [None, say("summary.not_computed" if result.reductions_due else "summary.not_due")]
        )
        return
    years = (address.written(cover.name) for address in calculation.years.values())
    whole = "+".join(f"MAX(0,INT(ROUND({cell},7)))" for cell in years)
    earned = sum(max(0, int(tonnes)) for tonnes in reductions.by_year.values())
    if calculation.total and reductions.creditable_tco2e < earned:
        whole = f"MIN({whole},MAX(0,INT(ROUND({calculation.total.written(cover.name)},7))))"
    formula = f"={whole}"
    row = cover.append([say("workbook.cover.creditable")], "strong")
    cover.formula(row, 1, formula, reductions.creditable_tco2e, "whole")
    if reductions.provisional:
        fields = ", ".join(map(dotted, reductions.left_out))
        cover.append([None, say("summary.provisional", fields=fields)])
    cover.append([None, say("words.only_passing_earns")])


def _notes(cover: Page, notes: list[str]) -> None:
    cover.append([])
    for note in (cover.book.locale.say("workbook.how_to_use"), *notes):
        cover.append([None, note])
    cover.append([])


def _days(book: Book, workings: Workings) -> None:
    if lines := workings.reperform and workings.reperform(workings.days):
        write_days(book, lines)
    elif workings.days:
        raise InputError(Problem("plant_view.day_without_logs"))


def _tables(book: Book, exhibits: Iterable[Exhibit]) -> None:
    say = book.locale.say
    for table in (exhibit for exhibit in exhibits if isinstance(exhibit, Table)):
        note = " ".join(map(say, filter(None, ["workbook.fixed_note", table.note])))
        page = book.page(say(table.title), note)
        for index, column in enumerate(table.columns):
            unit = f" ({book.locale.unit(column.unit)})" if column.unit else ""
            wordy = any(not isinstance(row[index], int | float | None) for row in table.rows[:50])
            page.heading(index, say(column.title) + unit, 30 if wordy else 18)
        for row in table.rows:
            _table_row(page, table, row, "wrapped")
        page.filter(table.columns)
        _table_row(page, table, table.total or [], "strong")
        if table.drawn and table.rows:
            ids = [column.id for column in table.columns]
            drawn = [ids.index(name) for name in table.drawn]
            page.chart(len(table.rows), drawn, book.locale.unit(table.columns[drawn[0]].unit))


def _table_row(page: Page, table: Table, cells: Sequence[Cell], style: str) -> None:
    """Numbers show the decimals that the report shows."""
    row = page.append([])
    for index, (column, cell) in enumerate(zip(table.columns, cells, strict=False)):
        if isinstance(cell, float) and column.decimals is not None:
            page.write(row, index, cell, page.book.rounded(column.decimals, bold=style == "strong"))
        else:
            page.write(row, index, cell, style)


def _findings(book: Book, result: Result) -> None:
    say = book.locale.say
    page = book.standard_page("findings", _FINDING_COLUMNS)
    for finding in sorted(result.findings, key=lambda finding: not finding.is_open):
        page.append(
            [
                say(f"words.status.{finding.status}"),
                say(f"words.severity.{finding.severity}"),
                say(f"evidence.support.{finding.support}"),
                finding.rule,
                finding.message,
                phrases.clause(finding.source),
                "; ".join(f"{value.label}: {value.shown}" for value in finding.values),
                "; ".join(phrases.cited(cited, book.locale) for cited in finding.evidence),
                finding.fix if finding.is_open else None,
                finding.review.remark if finding.review else None,
            ]
        )
    page.filter(list(_FINDING_COLUMNS))


def _readings(book: Book, readings: list[AppliedReading]) -> None:
    if not readings:
        return
    page = book.standard_page("readings", _READING_COLUMNS)
    for reading in readings:
        point = f"{reading.point} ({phrases.clause(reading.source)})"
        taken, other, total = reading.reading, reading.alternative, reading.alternative_tco2e
        if reading.alternative_selected and other:
            taken, other, total = other, taken, reading.reading_tco2e
        page.append([point, taken, other, total])
