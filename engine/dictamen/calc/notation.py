"""A term written out as an equation, in symbols or with its values filled in."""

from collections.abc import Callable

from dictamen.calc.terms import Named, Term, Total

_ATOM = 9
_INFIX = {
    "<": (" < ", 0),
    "<=": (" ≤ ", 0),
    ">": (" > ", 0),
    ">=": (" ≥ ", 0),
    "+": (" + ", 1),
    "sum": (" + ", 1),
    "-": (" − ", 1),
    "*": (" × ", 2),
    "/": (" / ", 2),
    "ratio": (" / ", 2),
    "^": ("^", 4),
}
_NEGATION = 3
_ASSOCIATIVE = ("+", "sum", "*")
_LONGEST_SUM = 12

Number = Callable[[float], str]


def in_symbols(term: Term, number: Number, name: Callable[[Named], str]) -> str:
    def leaf(part: Term) -> str | None:
        return name(part) if isinstance(part, Named) else None

    return _write(term, number, leaf)[0]


def in_values(term: Term, number: Number) -> str:
    """Unknown values are shown as `?`, and the total of a column as its value."""

    def leaf(part: Term) -> str | None:
        if not isinstance(part, Named | Total):
            return None
        return "?" if part.value is None else _signed(part.value, number)

    return _write(term, number, leaf)[0]


def shown_parts(term: Term) -> list[Named]:
    """The named terms that `in_symbols` prints, in order."""
    if isinstance(term, Named):
        return [term]
    parts = (part for arg in _shown_args(term) if arg is not None for part in shown_parts(arg))
    return list(dict.fromkeys(parts))


def _shown_args(term: Term) -> list[Term | None]:
    """The arguments, with None in place of the middle of a long sum."""
    if len(term.args) > _LONGEST_SUM:
        return [*term.args[:2], None, term.args[-1]]
    return list(term.args)


def _signed(value: float, number: Number) -> str:
    return f"(−{number(-value)})" if value < 0 else number(value)


def _write(term: Term, number: Number, leaf: Callable[[Term], str | None]) -> tuple[str, int]:
    """The text, and how tightly its outermost operator binds."""
    if (written := leaf(term)) is not None:
        return written, _ATOM
    if not term.args:
        return ("?" if term.value is None else _signed(term.value, number)), _ATOM
    args = [("…", _ATOM) if a is None else _write(a, number, leaf) for a in _shown_args(term)]
    if term.op in _INFIX:
        sign, binding = _INFIX[term.op]
        first = binding + (term.op == "^")
        later = binding + (term.op not in _ASSOCIATIVE)
        parts = [_bracketed(arg, later if index else first) for index, arg in enumerate(args)]
        return sign.join(parts), binding
    if term.op == "neg":
        return f"−{_bracketed(args[0], _NEGATION)}", _NEGATION
    texts = [text for text, _ in args]
    if term.op == "if":
        return f"{{{texts[0]} → {texts[1]} | {texts[2]}}}", _ATOM
    return f"{'Σ' if term.op == 'total' else term.op}({'; '.join(texts)})", _ATOM


def _bracketed(arg: tuple[str, int], needed: int) -> str:
    return arg[0] if arg[1] >= needed else f"({arg[0]})"
