import pytest

import dictamen
from dictamen.calc.terms import Term
from dictamen.energy import Fuel, FuelUnit, convert
from support import FIXTURES, REMOVE, edited, figure, load

MONITORED = FIXTURES / "cases" / "acm0001-monitored"


@pytest.mark.parametrize(
    ("unit", "target", "expected"),
    [
        ("l", "m3", 0.002),
        ("gal", "l", 7.570823568),
        ("bbl", "gal", 84),
        ("l", "t", 0.0016),
        ("m3", "t", 1.6),
        ("t", "l", 2500),
        ("TJ", "GJ", 2000),
    ],
)
def test_two_units_convert_at_a_density_of_0_8(unit, target, expected):
    converted = convert(Term(2.0), FuelUnit(unit), FuelUnit(target), Term(0.8))
    assert converted.value == pytest.approx(expected)


def test_nothing_is_guessed_between_volume_mass_and_energy():
    assert not convert(Term(2.0), FuelUnit.LITRE, FuelUnit.TONNE, Term(None)).known
    assert convert(Term(2.0), FuelUnit.LITRE, FuelUnit.GIGAJOULE, Term(0.8)) is None


@pytest.mark.parametrize(
    ("written", "unit"), [("L", "l"), ("Lts.", "l"), ("m³", "m3"), ("Galón", "gal"), ("gj", "GJ")]
)
def test_units_are_read_as_people_write_them(written, unit):
    assert Fuel(unit=written).unit == unit


def across_new_year(changes):
    period = {"start": "2011-12-22", "end": "2012-01-30"}
    data = edited(load(MONITORED), {"period": period, "devices": [], **changes})
    return dictamen.check(data, base=MONITORED)


def test_a_total_is_split_by_days():
    result = across_new_year({"electricity.consumed_mwh": 40})
    assert figure(result, "PE_EC", 2011) == pytest.approx(10 * 0.538 * 1.2)
    assert figure(result, "PE_EC", 2012) == pytest.approx(30 * 0.538 * 1.2)


def test_amounts_by_year_win_and_an_absent_year_is_not_zero():
    by_year = {"electricity.consumed_mwh": REMOVE, "electricity.consumed_mwh_by_year": {"2011": 7}}
    result = across_new_year(by_year)
    assert figure(result, "PE_EC", 2011) == pytest.approx(7 * 0.538 * 1.2)
    assert figure(result, "PE_EC", 2012) is None


@pytest.mark.parametrize(
    ("years", "pointer"),
    [
        ({"2011": 7, "2012": 19}, "/electricity/consumed_mwh_by_year"),
        ({"2011": 7, "2013": 20}, "/electricity/consumed_mwh_by_year/2013"),
    ],
)
def test_years_that_miss_the_total_or_the_period_are_refused(years, pointer):
    result = across_new_year({"electricity.consumed_mwh_by_year": years})
    assert [problem.pointer for problem in result.problems] == [pointer]
