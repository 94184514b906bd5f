import datetime as dt

import pytest

from dictamen.dossier.spelling import parse_date, parse_fraction, parse_number
from dictamen.problems import FieldError


@pytest.mark.parametrize(
    ("written", "number"),
    [
        ("1234.5", 1234.5),
        (" 1234,5 ", 1234.5),
        ("1,234.5", 1234.5),
        ("1.234,5", 1234.5),
        ("1\u00a0234", 1234),
        ("1,234,567", 1234567),
        ("1.234.567", 1234567),
        ("0,538", 0.538),
        ("−6", -6),
        ("5e-05", 0.00005),
    ],
)
def test_numbers_with_one_meaning(written, number):
    assert parse_number(written) == number


def test_a_percentage_is_the_very_float_of_its_fraction():
    assert [parse_fraction(text) for text in ("45 %", "1,83%", "0.45")] == [0.45, 0.0183, 0.45]


@pytest.mark.parametrize(
    "written",
    [
        "2008-06-25",
        "2008/6/25",
        "25/06/2008",
        "6/25/2008",
        "25.06.2008",
        "25 de junio de 2008",
        "25-Jun-2008",
        "June 25th, 2008",
        "20080625",
        "2008-06-25T00:00:00Z",
    ],
)
def test_dates_with_one_meaning(written):
    assert parse_date(written) == dt.date(2008, 6, 25)


@pytest.mark.parametrize(
    ("parse", "written", "code"),
    [
        (parse_number, "1,234", "ambiguous_number"),
        (parse_number, "12,34,56", "not_a_number"),
        (parse_number, "nan", "not_a_number"),
        (parse_number, "40 kg", "not_a_number"),
        (parse_date, "05/06/2008", "ambiguous_date"),
        (parse_date, "25/06/08", "not_a_date"),
        (parse_date, "2009-02-29", "not_a_date"),
        (parse_date, "2008-06-25T18:30:00", "not_a_date"),
    ],
)
def test_the_rest_is_refused(parse, written, code):
    with pytest.raises(FieldError) as refusal:
        parse(written)
    assert refusal.value.code == f"input.{code}"
