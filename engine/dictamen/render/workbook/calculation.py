"""The live part of a workbook: inputs, constants, log totals, and a formula for every figure."""

from collections import deque
from dataclasses import dataclass

from dictamen.calc import notation
from dictamen.calc.terms import Named, Sheet, Term, Total
from dictamen.dossier.pointers import dotted
from dictamen.exhibits import Cell
from dictamen.render.phrases import clause
from dictamen.render.workbook.formulas import ROW, Address, Formulas
from dictamen.render.workbook.pages import FIRST_ROW, Book, Page
from dictamen.result.figures import full_symbol
from dictamen.result.model import Citation, Workings

TOTAL_NAME = "total_tco2e"
_VALUE = 2
_GIVEN = {"symbol": 26, "description": 52, "value": 16, "unit": 14}


@dataclass(slots=True)
class _Grid:
    """The page of a `Sheet`, and how many of its columns are taken."""

    page: Page
    rows: int
    columns: int = 1


class Calculation:
    """Lays every term out first, so that formulas can then refer to any of them."""

    def __init__(self, book: Book, workings: Workings) -> None:
        self._book, self._say, self._documents = book, book.locale.say, workings.documents
        self._inputs = book.standard_page("inputs", _GIVEN | {"origin": 48})
        self._constants = book.standard_page("constants", _GIVEN | {"source": 125})
        self._figures = book.standard_page("calculation", _GIVEN | {"equation": 70, "source": 125})
        self._grids: dict[Sheet, _Grid] = {}
        self._pending: deque[tuple[Page, Address, Term, str]] = deque()
        self.addresses: dict[Term, Address] = {}
        self._formulas = Formulas(self.addresses, self._spill, self._tabulate)
        for term in _named_terms(workings):
            self._place(term)
        self.years = {year: self._vintage(year, term) for year, term in workings.by_year.items()}
        self.total = self._total(workings.total) if workings.total is not None else None
        while self._pending:
            self._write(*self._pending.popleft())

    def _source(self, term: Named) -> str:
        source = term.label.source
        if source is None:
            return ""
        return clause(Citation(self._documents[source.document], self._say(source.section)))

    def _place(self, term: Named) -> None:
        label = term.label
        unit = self._book.locale.unit(label.unit)
        if term.sheet:
            heading = f"{self._say(label.title)} ({label.symbol}{unit and f', {unit}'})"
            self.addresses[term] = self._column(term.sheet, heading, term)
            return
        cells: list[Cell] = [full_symbol(term), label.title, None, unit]
        if term.args:
            number = self._book.locale.number
            equation = notation.in_symbols(term.args[0], number, lambda p: full_symbol(p, term))
            self.addresses[term] = self._row([*cells, equation, self._source(term)], term.args[0])
            return
        if term.kind == "constant":
            page, origin = self._constants, self._source(term)
        else:
            field = dotted(term.pointer or "")
            derived = self._say("workbook.derived", field=field).removesuffix(": ")
            page, origin = self._inputs, field if term.kind == "input" else derived
        row = page.append([*cells, origin])
        page.given(row, _VALUE, term.value)
        self.addresses[term] = Address(page.name, row, _VALUE)

    def _row(self, cells: list[Cell], definition: Term, style: str = "number") -> Address:
        row = self._figures.append(cells, "strong" if style == "result" else "wrapped")
        address = Address(self._figures.name, row, _VALUE)
        self._pending.append((self._figures, address, definition, style))
        return address

    def _vintage(self, year: int, term: Term) -> Address:
        return self._row([str(year), self._say("workbook.vintage", year=year), None, "tCO2e"], term)

    def _total(self, total: Term) -> Address:
        address = self._row(
            [TOTAL_NAME, self._say("workbook.total"), None, "tCO2e"], total, "result"
        )
        self._book.workbook.define_name(TOTAL_NAME, f"={address.written('')}")
        return address

    def _spill(self, term: Term) -> Address:
        return self._row([None, self._say("workbook.intermediate")], term)

    def _tabulate(self, term: Term) -> Address:
        parts = term.walk(lambda part: not isinstance(part, Named | Total))
        sheet = next(part.sheet for part in parts if isinstance(part, Named) and part.sheet)
        heading = notation.in_symbols(term, self._book.locale.number, lambda p: p.label.symbol)
        return self._column(sheet, heading, term)

    def _column(self, sheet: Sheet, heading: str, term: Term) -> Address:
        grid = self._grid(sheet)
        address = Address(grid.page.name, FIRST_ROW, grid.columns)
        grid.page.heading(grid.columns, heading, 20)
        grid.columns += 1
        if term.args:
            definition = term.args[0] if isinstance(term, Named) else term
            self._pending.append((grid.page, address, definition, "number"))
        else:
            for row, value in enumerate(_values(term, grid.rows), start=FIRST_ROW):
                grid.page.given(row, address.column, value)
        return address

    def _grid(self, sheet: Sheet) -> _Grid:
        if sheet not in self._grids:
            page = self._book.page(self._say(sheet.title), self._say("workbook.rows_note"))
            page.heading(0, self._say(sheet.key_title), 18)
            for key in sheet.keys:
                page.append([key], "text")
            self._grids[sheet] = _Grid(page, len(sheet.keys))
        return self._grids[sheet]

    def _write(self, page: Page, address: Address, definition: Term, style: str) -> None:
        formula = self._formulas.of(definition, page.name)
        rows = 1 if page is self._figures else page.next_row - FIRST_ROW
        for row, value in enumerate(_values(definition, rows), start=address.row):
            page.formula(row, address.column, formula.replace(ROW, str(row + 1)), value, style)


def _values(term: Term, rows: int) -> list[float] | list[float | None]:
    return term.data if isinstance(term.data, list) else [term.data] * rows


def _named_terms(workings: Workings) -> list[Named]:
    """All that the figures rest on. Like figures stand together, so that sums are ranges."""
    columns = [column for sheet in workings.sheets for column in sheet.columns]
    ends = [*workings.by_year.values(), *([] if workings.total is None else [workings.total])]
    everything = Term(None, "sum", (*columns, *workings.figures, *ends))
    reached = (term for term in everything.walk() if isinstance(term, Named))
    named = list(dict.fromkeys([*columns, *workings.figures, *reached]))

    def group(term: Named) -> object:
        return term if term.sheet else (term.label.symbol, tuple(term.scope))

    order = {key: index for index, key in enumerate(dict.fromkeys(map(group, named)))}
    return sorted(named, key=lambda term: order[group(term)])
