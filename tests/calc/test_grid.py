import datetime as dt

import pytest

from dictamen.calc.grid import Addition, build_sample


def sample(*units):
    """The years of the units chosen, of (year, MWh, CDM), for a minimum of 100 MWh since 2000."""
    additions = [Addition(i, dt.date(y, 1, 1), mwh, cdm) for i, (y, mwh, cdm) in enumerate(units)]
    chosen, complete = build_sample(additions, 5, 100, dt.date(2000, 1, 1))
    return sorted(unit.built.year for unit in chosen), complete


def test_five_units_are_taken_where_they_generate_more_than_a_fifth():
    assert sample(*((y, 60, False) for y in range(2002, 2010))) == (list(range(2005, 2010)), True)


@pytest.mark.parametrize(("mwh", "first"), [(15, 2003), (100 / 8, 2002)])
def test_the_unit_that_reaches_a_fifth_is_taken_whole(mwh, first):
    assert sample(*((y, mwh, False) for y in range(2000, 2010)))[0] == list(range(first, 2010))


def test_cdm_units_stay_out_while_newer_units_suffice():
    units = [(y, 60, y == 2008) for y in range(2002, 2010)]
    assert sample(*units)[0] == [2004, 2005, 2006, 2007, 2009]


def test_cdm_units_come_before_old_ones_and_old_ones_fill_the_rest():
    units = [(2009, 60, False), (2008, 5, True), (2007, 5, False), (2000, 5, True)]
    units += [(1995, 60, False), (1990, 60, False)]
    assert sample(*units) == ([1995, 2000, 2007, 2008, 2009], True)


def test_too_few_units_are_no_sample():
    assert sample((2009, 500, False)) == ([2009], False)
