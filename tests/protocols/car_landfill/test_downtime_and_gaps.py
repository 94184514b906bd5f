"""Section 6 and Annex C, on logs of 100 Nm3/h at 50 %: an hour sends 50 Nm3 of methane."""

import math

import pytest

from car_support import changed, check, exhibit, instrument, spans, steady, write_log
from support import REMOVE, figure, status


def sent(result):
    return figure(result, "Q", device="flare")


def alternating(hours):
    """90, 110, 90, ...: an even run has a mean of 100 and a standard error of 10 / sqrt(n - 1)."""
    return [row | {"flow": 110 if at % 2 else 90} for at, row in enumerate(steady(hours))]


@pytest.mark.parametrize(
    ("fault", "cause"),
    [
        ({"stack": 499}, "Device not operating"),
        ({"stack": None}, "No record of operation"),
        ({"flow": None, "ch4": None}, "Flow and methane both missing"),
    ],
)
def test_downtime_also_takes_the_row_before(tmp_path, fault, cause):
    result = check(tmp_path, changed(steady(24), 10, 3, **fault))
    assert sent(result) == pytest.approx(20 * 50)
    assert spans(result) == [(9, 4, cause)]
    assert exhibit(result, "spans").rows[0][6:8] == ["flare.csv", "11\N{EN DASH}14"]


def test_absent_rows_are_not_covered_by_the_row_before(tmp_path):
    result = check(tmp_path, [*steady(10), None, None, *steady(11), None])
    assert sent(result) == pytest.approx(19 * 50)
    assert spans(result) == [(9, 3, "No rows"), (22, 2, "No rows")]


def test_the_row_before_is_a_whole_row_of_a_file_with_a_longer_step(tmp_path):
    write_log(tmp_path / "hourly.csv", steady(24))
    quarters = [None] * 96 + changed(steady(96), 0, 1, stack=20)
    files = {"devices.0.log.files": ["*.csv"], "devices.0.log.step_minutes": REMOVE}
    result = check(tmp_path, quarters, files, minutes=15)
    assert spans(result) == [(23, 1.25, "Device not operating")]


@pytest.mark.parametrize(
    ("specification", "stack", "hours"),
    [(None, 500, 24), (None, 499.9, 22), ([600, 1100], 600, 24), ([600, 1100], 599, 22),
     ([600, 1100], 1200, 24)],
)  # fmt: skip
def test_a_flare_operates_from_its_lowest_temperature(tmp_path, specification, stack, hours):
    rows = changed(steady(24), 5, 1, stack=stack)
    result = check(tmp_path, rows, {"devices.0.specification.temperature_c": specification})
    assert sent(result) == pytest.approx(hours * 50)


def test_every_mapped_sign_of_operation_must_agree(tmp_path):
    rows = changed(changed(steady(24, flame="ON"), 5, 1, flame="OFF"), 15, 1, stack=None)
    assert sent(check(tmp_path, rows, {"devices.0.log.columns.flame": "flame"})) == 20 * 50


def test_without_a_sign_of_operation_the_figure_is_unknown(tmp_path):
    result = check(tmp_path, steady(24), {"devices.0.log.columns.flare_temperature": REMOVE})
    assert result.reductions is None
    assert status(result, "car-landfill/operation-hourly") == "missing"


def test_a_day_is_its_gas_times_its_mean_methane(tmp_path):
    rows = steady(12, flow=100, ch4=40) + steady(12, flow=300, ch4=60)
    assert sent(check(tmp_path, rows)) == pytest.approx(4800 * 0.5)


# Student's t from printed tables: 47 degrees of freedom at 0.95, 143 at 0.975.
LOWER_90 = 100 - 1.677927 * 10 / math.sqrt(47)
LOWER_95 = 100 - 1.976692 * 10 / math.sqrt(143)


@pytest.mark.parametrize(
    ("hours", "value"),
    [(1, 100), (5, 100), (6, LOWER_90), (24, LOWER_90), (25, LOWER_95), (168, LOWER_95), (169, 0)],
)
def test_each_band_of_annex_c_to_its_edges(tmp_path, hours, value):
    rows = changed(alternating(16 * 24), 96, hours, flow=None)
    measured = sum(row["flow"] or 0 for row in rows)
    result = check(tmp_path, rows)
    assert (sent(result) / 0.5 - measured) / hours == pytest.approx(value, abs=1e-5)
    assert spans(result) == [(96, hours, "Flow missing" if value else "Gap of more than a week")]


def test_a_gap_one_quarter_hour_short_of_six_takes_the_mean(tmp_path):
    result = check(tmp_path, changed(alternating(96), 40, 23, flow=None), minutes=15)
    assert exhibit(result, "spans").rows[0][4].en.startswith("Mean of 4 h each side")


def test_the_one_sided_limit_is_the_alternative(tmp_path):
    result = check(tmp_path, changed(alternating(96), 40, 6, flow=None))
    (reading,) = (found for found in result.readings if found.id == "confidence-limit")
    more_gas = 6 * (1.677927 - 1.299825) * 10 / math.sqrt(47)
    more_tco2e = more_gas * 0.5 * 0.995 * 0.000717 * 21 * 0.9 * 0.93
    assert reading.alternative_tco2e - reading.reading_tco2e == pytest.approx(more_tco2e, rel=1e-5)


def test_the_window_is_four_hours_each_side_and_no_more(tmp_path):
    rows = changed(changed(steady(24, ch4=30), 6, 4, ch4=50), 12, 4, ch4=54)
    result = check(tmp_path, changed(rows, 10, 2, ch4=None))
    assert sent(result) == pytest.approx(14 * 30 + 4 * 50 + 4 * 54 + 2 * 52)


def test_the_window_leaves_out_rows_that_earn_nothing(tmp_path):
    rows = changed(changed(steady(24), 6, 2, flow=900), 7, 1, stack=20)
    assert sent(check(tmp_path, changed(rows, 10, 2, flow=None))) == pytest.approx(22 * 50)


def test_the_window_leaves_out_a_refused_gap_and_substituted_values(tmp_path):
    rows = changed(changed(steady(24), 7, 1, flow=10, ch4=None), 10, 1, flow=None)
    assert sent(check(tmp_path, changed(rows, 12, 1, flow=None))) == pytest.approx(23 * 50)


@pytest.mark.parametrize(
    ("flow", "filled"), [(80, True), (79.9, False), (120, True), (120.1, False)]
)
def test_the_other_parameter_must_be_within_a_fifth_of_normal(tmp_path, flow, filled):
    result = check(tmp_path, changed(steady(24), 10, 2, flow=flow, ch4=None))
    assert sent(result) == pytest.approx(22 * 50 + filled * flow)
    assert spans(result)[0][2] == ("Methane missing" if filled else "Gap during unusual operation")


def test_a_gap_lasts_through_downtime(tmp_path):
    rows = changed(changed(steady(10 * 24), 24, 170, flow=None), 100, 10, stack=20)
    assert sent(check(tmp_path, rows)) == pytest.approx(70 * 50)


def test_a_gap_with_nothing_around_it_earns_nothing(tmp_path):
    rows = changed(changed(steady(24), 4, 16, stack=20), 10, 3, flow=None, stack=800)
    result = check(tmp_path, rows)
    assert sent(result) == pytest.approx(7 * 50)
    assert (10, 2, "Gap without readings around it") in spans(result)


def test_a_lower_limit_is_never_negative(tmp_path):
    rows = [*steady(1, flow=10), *steady(1, flow=None), *steady(1, flow=190)]
    assert sent(check(tmp_path, rows, minutes=1440)) == pytest.approx(200 * 24 * 0.5)


@pytest.mark.parametrize(
    ("checks", "divisors"),
    [
        ({6: 1, 8: 10, 9: 0}, [1, 1.1, 1.1, 1.1, 1.1, 1, 1]),
        ({6: 1, 8: 5, 9: 0}, [1] * 7),
        ({6: 1, 8: -20, 9: 0}, [1] * 7),
        ({6: 1, 7: 25, 8: -9, 9: 10, 10: 0}, [1, 1.25, 1.25, 1.25, 1.25, 1.25, 1]),
        ({7: 10, 8: 0}, [1.1, 1.1, 1.1, 1.1, 1, 1, 1]),
        ({10: 0, 20: 10}, [1, 1, 1, 1, 1, 1.1, 1.1]),
        ({1: 0, 2: 10, 4: 0}, [1] * 7),
        ({6: 0, 7: 10, 8: 0, 9: 25, 10: 0}, [1, 1.1, 1.1, 1.25, 1.25, 1.25, 1]),
    ],
)
@pytest.mark.parametrize("measures", ["flow", "methane"])
def test_drift_is_corrected_from_one_passed_check_to_the_next(tmp_path, measures, checks, divisors):
    dated = [(f"2012-03-{day:02}", drift) for day, drift in reversed(checks.items())]
    result = check(tmp_path, steady(7 * 24), {"instruments": [instrument(measures, *dated)]})
    assert sent(result) == pytest.approx(sum(1200 / divisor for divisor in divisors))


def test_a_failed_and_a_passed_check_on_one_day_are_as_found_and_as_left(tmp_path):
    meter = instrument("flow", ("2012-03-06", 0), ("2012-03-07", 0), ("2012-03-07", 25))
    result = check(tmp_path, steady(5 * 24), {"instruments": [meter]})
    assert spans(result) == [(24, 48, "Flow meter read high")]


def test_drift_is_corrected_before_a_gap_is_filled(tmp_path):
    meter = instrument("flow", ("2012-03-05", 25), ("2012-03-05", 0))
    result = check(tmp_path, changed(steady(48), 24, 2, flow=None), {"instruments": [meter]})
    assert sent(result) == pytest.approx((24 * 80 + 2 * 90 + 22 * 100) * 0.5)
