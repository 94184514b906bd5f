import datetime as dt
import math

import pytest

from dictamen.calc import notation
from dictamen.calc.calendar import add_months, days_by_year, length_in_years
from dictamen.calc.terms import Label, Named, add, choose, exp, ratio, rounded, total
from dictamen.language import Text


def given(symbol, value):
    return Named("input", Label(symbol, Text(symbol, symbol)), value, pointer=f"/{symbol}")


def written(term):
    return notation.in_symbols(term, "{:g}".format, lambda part: part.label.symbol)


a, b, c = given("a", 6.0), given("b", 3.0), given("c", -2.0)
absent = given("x", None)


@pytest.mark.parametrize(
    ("term", "symbols", "value"),
    [
        (a - (b - c), "a − (b − c)", 1),
        (a - b - c, "a − b − c", 5),
        (a / (b * c), "a / (b × c)", -1),
        ((a + b) * c, "(a + b) × c", -18),
        (-(a**2), "−a^2", -36),
        ((-a) ** 2, "(−a)^2", 36),
        (1 - exp(-b), "1 − exp(−b)", 1 - math.exp(-3)),
        (add([a, b, c]) / 7, "(a + b + c) / 7", 1),
    ],
)
def test_the_equation_reads_as_it_computes(term, symbols, value):
    assert (written(term), term.value) == (symbols, pytest.approx(value))


def test_values_are_filled_in():
    assert notation.in_values(a * c - absent, "{:g}".format) == "6 × (−2) − ?"


def test_what_rests_on_a_missing_value_is_unknown_and_names_it():
    term = (a + absent) * 0
    assert (term.value, term.pointers()) == (None, ["/x"])


def test_undefined_arithmetic_is_unknown_and_names_its_inputs():
    term = a / (b - 3)
    assert (term.value, term.pointers()) == (None, ["/a", "/b"])
    assert ratio(a, b - 3).value == 0


def test_only_the_chosen_branch_need_be_known():
    assert choose(a > b, c, absent).value == -2
    assert choose(a < b, c, absent).value is None
    assert choose(absent < b, c, c).value is None


def test_columns_compute_row_by_row():
    flows = given("Q", [1.0, 2.0, 4.0])
    assert total(choose(flows > 1, flows * b, 0)).value == 18
    assert total(flows, range(1, 3)).value == 6


def test_rounding_is_that_of_spreadsheets():
    assert [rounded(x, 2).value for x in (0.125, -0.125, 1.005)] == [0.13, -0.13, 1.01]


def test_calendar():
    assert add_months(dt.date(2012, 1, 31), 1) == dt.date(2012, 2, 29)
    assert days_by_year(dt.date(2011, 12, 30), dt.date(2012, 1, 3)) == {2011: 2, 2012: 3}
    assert length_in_years(dt.date(2011, 1, 1), dt.date(2012, 12, 31)) == 2
