"""Terms as spreadsheet formulas."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import groupby

from xlsxwriter.utility import xl_col_to_name

from dictamen.calc.terms import Named, Term, Total, add

# Stands for the row number in the formula of a column. No sheet name or number holds it.
ROW = "\0"

_ATOM = 9
_INFIX = {"+": 1, "-": 1, "*": 2, "/": 2, "^": 3}
_COMPARISONS = ("<", "<=", ">", ">=")
_FUNCTIONS = {"exp": "EXP", "ln": "LN", "min": "MIN", "max": "MAX", "round": "ROUND"}
# Excel allows 8,192 characters in a formula, 255 arguments and 64 levels of functions.
_LONGEST_PART = 600
_MOST_ARGUMENTS = 10


@dataclass(frozen=True, slots=True)
class Address:
    """A cell or, for a column, its first cell. Rows and columns count from 0."""

    sheet: str
    row: int
    column: int

    def written(self, seen_from: str, row: object = None, last: int | None = None) -> str:
        prefix = "" if self.sheet == seen_from else f"'{self.sheet}'!"
        letters = xl_col_to_name(self.column)
        if row is not None:
            return f"{prefix}{letters}{row}"
        cell = f"{prefix}${letters}${self.row + 1}"
        return cell if last in (None, self.row) else f"{cell}:${letters}${(last or 0) + 1}"


class Formulas:
    """Writes formulas over the cells in `addresses`.

    `spill` gives a cell of its own to a part that is too long, and `tabulate` a column of its own
    to an expression whose total is taken.
    """

    def __init__(
        self,
        addresses: dict[Term, Address],
        spill: Callable[[Term], Address],
        tabulate: Callable[[Term], Address],
    ) -> None:
        self._addresses = addresses
        self._spill = spill
        self._tabulate = tabulate

    def of(self, definition: Term, sheet: str) -> str:
        """The formula of a cell whose content is `definition`, even if it has an address."""
        if isinstance(definition, Named):
            return f"={self._reference(definition, sheet)}"
        return f"={self._expanded(definition, sheet)[0]}"

    def _reference(self, term: Term, sheet: str) -> str:
        return self._addresses[term].written(sheet, ROW if is_column(term) else None)

    def _part(self, term: Term, sheet: str) -> tuple[str, int]:
        if term not in self._addresses:
            text, binding = self._expanded(term, sheet)
            if len(text) <= _LONGEST_PART:
                return text, binding
            self._addresses[term] = (self._tabulate if ROW in text else self._spill)(term)
        return self._reference(term, sheet), _ATOM

    def _expanded(self, term: Term, sheet: str) -> tuple[str, int]:
        """The text, and how tightly its outermost operator binds."""
        if isinstance(term, Total):
            return self._total(term, sheet), _ATOM
        if not term.args:
            return _literal(term), _ATOM
        if term.op == "sum":
            return self._sum(term, sheet), _ATOM
        if term.op in _COMPARISONS:
            # TRUE is not a number to SUM.
            return f"IF({self._test(term, sheet)},1,0)", _ATOM
        if term.op == "if":
            branches = (self._part(arg, sheet)[0] for arg in term.args[1:])
            return f"IF({self._test(term.args[0], sheet)},{','.join(branches)})", _ATOM
        return _operation(term.op, [self._part(arg, sheet) for arg in term.args])

    def _test(self, condition: Term, sheet: str) -> str:
        if condition.op not in _COMPARISONS:
            return f"{self._part(condition, sheet)[0]}<>0"
        return condition.op.join(self._part(arg, sheet)[0] for arg in condition.args)

    def _total(self, term: Total, sheet: str) -> str:
        column, rows = term.args[0], term.rows
        if not is_column(column):
            return "NA()"
        if column not in self._addresses:
            self._addresses[column] = self._tabulate(column)
        if not rows:
            return "0" if column.known else "NA()"
        top = self._addresses[column]
        first = Address(top.sheet, top.row + rows.start, top.column)
        return f"SUM({first.written(sheet, last=top.row + rows.stop - 1)})"

    def _sum(self, term: Term, sheet: str) -> str:
        runs = list(self._runs(term.args, sheet))
        if len(runs) <= _MOST_ARGUMENTS:
            return f"SUM({','.join(text for text, _ in runs)})"
        size = -(-len(runs) // _MOST_ARGUMENTS)
        groups = (runs[start : start + size] for start in range(0, len(runs), size))
        parts = (add([arg for _, args in group for arg in args]) for group in groups)
        return f"SUM({','.join(self._part(part, sheet)[0] for part in parts)})"

    def _runs(self, args: tuple[Term, ...], sheet: str) -> Iterator[tuple[str, list[Term]]]:
        """The arguments of a sum, with cells that stand one below another as one range."""

        def alignment(numbered: tuple[int, Term]) -> object:
            index, arg = numbered
            cell = None if is_column(arg) else self._addresses.get(arg)
            return (cell.sheet, cell.column, cell.row - index) if cell else index

        for key, group in groupby(enumerate(args), alignment):
            terms = [arg for _, arg in group]
            if isinstance(key, int):
                yield self._part(terms[0], sheet)[0], terms
            else:
                first, last = self._addresses[terms[0]], self._addresses[terms[-1]]
                yield first.written(sheet, last=last.row), terms


def is_column(term: Term) -> bool:
    """Whether the term has a value for each row of a sheet, known or not."""
    if term.known or isinstance(term, Total):
        return isinstance(term.data, list)
    if isinstance(term, Named):
        return term.sheet is not None
    return any(map(is_column, term.args))


def _literal(term: Term) -> str:
    if term.value is None:
        return "NA()"
    digits = repr(term.value).removesuffix(".0").upper()
    return f"({digits})" if term.value < 0 else digits


def _operation(op: str, args: list[tuple[str, int]]) -> tuple[str, int]:
    def operand(index: int, needed: int) -> str:
        text, binding = args[index]
        return text if binding >= needed else f"({text})"

    if op in _INFIX:
        binding = _INFIX[op]
        return f"{operand(0, binding + (op == '^'))}{op}{operand(1, binding + 1)}", binding
    if op == "neg":
        # Spreadsheets read -a^2 as (-a)^2, so a negation never stands bare.
        return f"(-{operand(0, _ATOM)})", _ATOM
    if op == "ratio":
        return f"IF({args[1][0]}=0,0,{operand(0, 2)}/{operand(1, 3)})", _ATOM
    return f"{_FUNCTIONS[op]}({','.join(text for text, _ in args)})", _ATOM
