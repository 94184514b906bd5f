"""Corrections and due dates, each over an instrument's own days."""

import datetime as dt

import pytest

from car_support import check, steady
from dictamen.plant.instruments import ALWAYS, Checked, Gauge, Upkeep, corrections_of
from dictamen.plant.policy import Policy
from plant_support import check_plant, meter, sent
from support import findings, status

CDM = Policy(own_tolerance=True, late_calibration="corrected")
day = dt.date.fromisoformat


def gauge(*checks, measures="flow", service=ALWAYS, **more):
    listed = tuple(Checked(day(date), kind, drift) for date, kind, drift in checks)
    return Gauge("FT", "/instruments/0", measures, ("flare",), listed, service, **more)


def corrections(policy, *checks, **more):
    found = corrections_of(gauge(*checks, **more), policy)
    return [(str(c.first), str(c.last), c.kind, round(c.factor, 6)) for c in found]


@pytest.mark.parametrize("kind", ["calibration", "replacement"])
def test_an_adjustment_ends_the_correction_that_it_calls_for(kind):
    checks = (
        ("2012-01-10", "field_check", 2),
        ("2012-04-05", kind, 25),
        ("2012-06-29", "field_check", 0),
    )
    assert corrections(Policy(), *checks) == [("2012-01-10", "2012-04-05", "drift", 0.8)]


def test_a_bench_check_after_removal_corrects_only_the_days_served():
    checks = ("2012-04-02", "field_check", 2), ("2012-06-27", "calibration", 25)
    service = (ALWAYS[0], day("2012-06-19"))
    assert corrections(Policy(), *checks, service=service) == [
        ("2012-04-02", "2012-06-19", "drift", 0.8)
    ]
    assert corrections(Policy(), *checks, service=None) == []


@pytest.mark.parametrize(
    ("done", "found", "expected"),
    [
        ("2012-02-20", 0.3, []),
        ("2012-03-10", 0.3, [("2012-02-21", "2012-03-10", "late", 0.98)]),
        ("2012-03-10", -4, [("2012-02-21", "2012-03-10", "late", 0.96)]),
        ("2012-02-20", 4, [("2011-02-20", "2012-02-20", "drift", 0.961538)]),
        ("2012-03-10", 4, [("2012-02-21", "2012-03-10", "late", 0.96)]),
    ],
)
def test_a_late_calibration_costs_the_permissible_error_or_a_larger_one(done, found, expected):
    checks = ("2011-02-20", "calibration", 0), (done, "calibration", found)
    assert corrections(CDM, *checks, months=12, permissible_error_percent=2) == expected


@pytest.mark.parametrize(("first", "spared"), [("2012-02-20", True), ("2012-02-21", False)])
def test_days_that_lateness_spares_from_a_drift_are_known(first, spared):
    checks = ("2011-02-20", "calibration", 0), ("2012-03-10", "calibration", 20)
    upkeep = Upkeep(gauge(*checks, months=12), (day(first), day("2012-03-31")), None, CDM)
    assert (upkeep.spared_by_lateness is not None) == spared


def test_a_thermometer_harms_by_reading_low():
    def factors(drift):
        checks = ("2011-02-20", "calibration", 0), ("2011-06-01", "calibration", drift)
        return [factor for *_, factor in corrections(CDM, *checks, measures="gas_temperature")]

    assert (factors(-20), factors(20)) == ([1.25], [])


@pytest.mark.parametrize(
    ("policy", "dates", "overdue"),
    [
        (CDM, "2011-02-20 2012-03-10", False),
        (CDM, "2011-02-20 2013-03-10", False),
        (CDM, "2011-02-20", True),
        (Policy(), "2011-02-20 2012-03-10", True),
    ],
)
def test_only_a_calibration_that_was_done_can_be_made_good(policy, dates, overdue):
    own = gauge(*((date, "calibration", 0) for date in dates.split()), months=12)
    upkeep = Upkeep(own, (day("2012-01-01"), day("2012-12-31")), None, policy)
    assert upkeep.wait(["calibration"], 12).overdue is overdue


@pytest.mark.parametrize(
    ("dates", "began", "last", "overdue"),
    [
        ("2011-12-20 2012-01-02 2012-06-29", None, "2012-06-30", False),
        ("2011-12-20 2012-04-01", None, "2012-06-30", True),
        ("2011-12-20 2012-03-20", None, "2012-06-29", False),
        ("2011-12-20 2012-03-20", None, "2012-06-30", True),
        ("2011-12-20 2012-03-31", None, "2012-06-30", False),
        # From its first day in the field, not from the factory.
        ("2011-03-01 2012-03-31", "2012-01-01", "2012-06-30", False),
        ("2011-03-01 2012-04-02", "2012-01-01", "2012-06-30", True),
    ],
)
def test_a_check_in_each_calendar_quarter_or_every_three_months(dates, began, last, overdue):
    own = gauge(*((date, "field_check", 0) for date in dates.split()))
    upkeep = Upkeep(own, (day("2012-01-01"), day(last)), began and day(began), Policy())
    assert upkeep.wait(["field_check"], 3, quarterly=True).overdue is overdue


@pytest.mark.parametrize(("date", "expected"), [("2012-03-07", "pass"), ("2012-03-08", "fail")])
def test_an_instrument_is_judged_from_the_first_day_that_gas_flows(tmp_path, date, expected):
    instruments = [meter("FT", "flow", ["flare"], (date, "calibration", 0))]
    result = check(tmp_path, steady(48, flow=0) + steady(48), {"instruments": instruments})
    assert status(result, "car-landfill/yearly-calibration") == expected


def test_a_short_stop_at_the_period_s_start_does_not_restart_the_quarter(tmp_path):
    instruments = [meter("FT", "flow", ["flare"], ("2011-06-01", "calibration", 0))]
    result = check(tmp_path, steady(48, flow=0) + steady(48), {"instruments": instruments})
    assert status(result, "car-landfill/quarterly-field-check") == "fail"


@pytest.mark.parametrize("serves", ["header", "power", "one"])
def test_the_header_s_analyser_corrects_each_line_that_it_serves(tmp_path, serves):
    analyser = meter("AT", "methane", [serves], ("2012-03-20", "calibration", 25))
    assert sent(check_plant(tmp_path, {"instruments": [analyser]})) == pytest.approx(7200 / 1.25)


@pytest.mark.parametrize(
    "spare",
    [{"portable": True}, {"in_use": False}, {"devices": []}, {"in_service": {"end": "2011-01-01"}}],
)
def test_a_spare_that_gave_no_reading_changes_nothing(tmp_path, spare):
    fixed = meter("AT", "methane", ["header"], ("2012-03-01", "calibration", 0), portable=False)
    faulty = meter("GEM", "methane", ["header"], ("2010-03-20", "field_check", 25), **spare)
    result = check_plant(tmp_path, {"instruments": [fixed, faulty]})
    assert sent(result) == pytest.approx(7200)
    assert [f.status for f in findings(result, "car-landfill/yearly-calibration")] == [
        "pass",
        "not_applicable",
    ]


def test_days_in_service_cannot_hide_the_days_of_a_drift(tmp_path):
    old = meter(
        "old",
        "flow",
        ["power"],
        ("2012-03-20", "calibration", 25),
        in_service={"end": "2012-03-05"},
    )
    new = meter("new", "flow", ["power"], in_service={"start": "2012-03-08"})
    (finding,) = findings(
        check_plant(tmp_path, {"instruments": [old, new]}, 4), "meter-logs/instrument-in-service"
    )
    assert finding.status == "fail"
    assert "2012-03-06 \N{EN DASH} 2012-03-07" in finding.message
