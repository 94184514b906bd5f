import datetime as dt

import pytest

from car_support import check, instrument, steady
from dictamen.metering.checks import longest_interval
from support import status

YEAR = (dt.date(2011, 1, 1), dt.date(2011, 12, 31))


@pytest.mark.parametrize(
    ("dates", "months", "expected"),
    [
        ("2009-01-01 2010-06-01 2011-03-01 2011-09-01", 0, "2010-06-01 2011-03-01"),
        ("2011-06-01 2011-01-01 2013-01-01", 0, "2011-06-01 2011-12-31"),
        ("2011-10-01", 0, "2011-01-01 2011-10-01"),
        ("", 0, "2011-01-01 2011-12-31"),
        # 90 days that are over three months, against 92 that are not.
        ("2010-12-01 2011-02-01 2011-05-02 2011-08-02 2011-11-01", 3, "2011-02-01 2011-05-02"),
    ],
)
def test_the_longest_wait_for_a_check(dates, months, expected):
    found = longest_interval(map(dt.date.fromisoformat, dates.split()), YEAR, months)
    assert " ".join(map(str, found)) == expected


@pytest.mark.parametrize(("day", "expected"), [("2012-03-07", "pass"), ("2012-03-08", "fail")])
def test_an_instrument_is_judged_from_the_first_day_that_gas_flows(tmp_path, day, expected):
    rows = steady(48, flow=0) + steady(48)
    result = check(tmp_path, rows, {"instruments": [instrument("flow", (day, 0))]})
    assert status(result, "car-landfill/quarterly-field-check") == expected
