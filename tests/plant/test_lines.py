"""Shared lines, the header, signs of operation and exclusions."""

import datetime as dt

import pytest

from car_support import START, TCO2E_PER_NM3, changed, check, spans, steady, write_log
from plant_support import check_plant, engine, exclusion, log, meter, repeated, sent
from support import REMOVE, figure, findings, status

ON = {"one": 500, "two": 500}
NO_CAPACITY = {"devices.1.capacity_nm3_per_h": REMOVE}
HEADER_FLOW = {"total_meter.logs": [log("header.csv", "methane", "flow")]}


def test_flow_earns_up_to_the_capacity_of_the_engines_that_run(tmp_path):
    result = check_plant(tmp_path, engines=changed(repeated(24, **ON), 10, 3, two=0))
    # Three hours, and the hour before them, at 400 Nm3/h.
    assert sent(result) == pytest.approx(20 * 300 + 4 * 200)
    assert spans(result) == [(9, 4, "Flow above the capacity running")]


def test_without_capacities_every_engine_must_run_and_a_finding_asks_for_them(tmp_path):
    result = check_plant(tmp_path, NO_CAPACITY, engines=changed(repeated(24, **ON), 10, 3, two=0))
    assert sent(result) == pytest.approx(20 * 300)
    asking = [f for f in findings(result, "meter-logs/within-capacity") if f.status == "missing"]
    assert [f.pointers[0] for f in asking] == ["/devices/1/capacity_nm3_per_h"]


@pytest.mark.parametrize(("changes", "first_day"), [({}, 200), (NO_CAPACITY, 300)])
def test_an_engine_counts_from_its_first_day_in_service(tmp_path, changes, first_day):
    later = {"devices.1.in_service": {"start": "2012-03-06"}}
    engines = changed(repeated(48, **ON), 0, 24, two=None)
    assert sent(check_plant(tmp_path, changes | later, 2, engines=engines)) == pytest.approx(
        24 * first_day + 24 * 300
    )


def test_a_line_takes_the_lowest_efficiency_of_its_devices_but_not_a_standby_s(tmp_path):
    standby = {"id": "spare", "type": "lean_burn_engine", "in_use": False}
    changes = {
        "devices": [engine("one"), engine("two", type="boiler"), standby],
        "lines.0.feeds": ["one", "two", "spare"],
    }
    result = check_plant(tmp_path, changes)
    assert figure(result, "CH4Dest", device="power") == pytest.approx(7200 * 0.98)


def test_gas_that_reaches_a_standby_or_a_removed_device_earns_nothing(tmp_path):
    assert sent(check(tmp_path, steady(48), {"devices.0.in_use": False}), "flare") == 0
    result = check(tmp_path, steady(48), {"devices.0.in_service": {"end": "2012-03-05"}})
    assert sent(result, "flare") == pytest.approx(1200)
    assert spans(result) == [(24, 24, "Device not in service")]


def test_a_faster_quantity_is_averaged_and_operation_must_show_throughout(tmp_path):
    header = [{"ch4": (40, 50, 66)[at % 3]} for at in range(288)]
    write_log(
        tmp_path / "fine.csv",
        changed(repeated(1440, one=5, two=5), 607, 1, one=0, two=0),
        minutes=1,
    )
    fine = {f"devices.{index}.log.files": ["fine.csv"] for index in (0, 1)}
    assert sent(check_plant(tmp_path, fine, header=header)) == pytest.approx(23.75 * 600 * 0.52)


@pytest.mark.parametrize(
    ("minutes", "expected"),
    # The six hours with the highest flow are lost; a daily total loses a quarter.
    [(60, 18 * 100), (1440, (18 * 100 + 6 * 300) * 18 / 24)],
)
def test_gas_beyond_the_hours_run_earns_nothing(tmp_path, minutes, expected):
    write_log(tmp_path / "hours.csv", repeated(2, run=18), minutes=1440)
    day = changed(steady(24), 5, 6, flow=300) if minutes == 60 else steady(1, flow=150)
    logs = [log("flare.csv", "flow", "methane"), log("hours.csv", hours_run="run")]
    device = {"id": "boiler", "type": "boiler", "logs": logs}
    result = check(tmp_path, day * 2, {"devices": [device]}, minutes=minutes)
    assert sent(result, "boiler") == pytest.approx(2 * expected * 0.5)


def test_hours_without_gas_are_not_among_the_hours_run(tmp_path):
    write_log(tmp_path / "hours.csv", repeated(2, run=18), minutes=1440)
    logs = [log("flare.csv", "flow", "methane"), log("hours.csv", hours_run="run")]
    device = {"id": "boiler", "type": "boiler", "logs": logs}
    result = check(tmp_path, changed(steady(24), 5, 6, flow=0) * 2, {"devices": [device]})
    assert sent(result, "boiler") == pytest.approx(2 * 18 * 50)


def test_a_spike_is_cut_to_the_capacity_and_fails_nothing(tmp_path):
    rows = changed(changed(steady(48), 10, 1, flow=5000), 11, 2, flow=None)
    result = check(tmp_path, rows, {"devices.0.capacity_nm3_per_h": 180})
    # The gap beside it takes the mean of seven hours at 100 and one at 180.
    assert sent(result, "flare") == pytest.approx((45 * 100 + 180 + 2 * 110) * 0.5)
    assert status(result, "meter-logs/within-capacity") == "pass"
    assert status(result, "meter-logs/no-spikes") == "fail"


@pytest.mark.parametrize(("logged", "credited"), [(58, 50), (20, 20)])
def test_an_excluded_span_is_filled_but_never_above_what_was_logged(tmp_path, logged, credited):
    header = changed(repeated(288, ch4=50), 120, 24, ch4=logged)
    changes = {"exclusions": [exclusion(10, 2, devices=["header"], quantity="methane")]}
    result = check_plant(tmp_path, changes, header=header)
    assert sent(result) == pytest.approx(22 * 300 + 2 * 6 * credited)
    assert spans(result) == [(10, 2, "Readings excluded")]


def test_excluding_one_engine_s_log_leaves_the_line_s_gas_alone(tmp_path):
    result = check_plant(tmp_path, {"exclusions": [exclusion(10, 2, devices="two")]})
    assert sent(result) == pytest.approx(21 * 300 + 3 * 200)


def test_an_exclusion_that_names_nothing_logged_fails(tmp_path):
    result = check_plant(tmp_path, {"exclusions": [exclusion(1, 2, quantity="flame")]})
    assert status(result, "meter-logs/exclusion-complete") == "fail"


@pytest.mark.parametrize(
    "start", ["2012-03-05T22:00:00", "5 de marzo de 2012 10:00 p. m.", "2012/03/05 22:00 h"]
)
def test_an_exclusion_s_times_in_any_usual_spelling(tmp_path, start):
    span = {"start": start, "end": "2012-03-06", "reason": "Test"}
    assert spans(check(tmp_path, steady(48), {"exclusions": [span]}))[-1] == (
        22,
        2,
        "Readings excluded",
    )


@pytest.mark.parametrize(
    ("changes", "pointer"),
    [
        ({"lines.0.feeds": ["one", "tow"]}, "/lines/0/feeds/1"),
        ({"lines.0.feeds": ["one", "one"]}, "/lines/0/feeds/1"),
        ({"lines.0.id": "one"}, "/lines/0/id"),
        ({"devices.1.log": log("line.csv", "flow")}, "/devices/1/log/columns/flow"),
        ({"exclusions": [exclusion(1, 0)]}, "/exclusions/0/end"),
        ({"exclusions": [exclusion(1, 1, devices=["heder"])]}, "/exclusions/0/devices/0"),
        ({"exclusions": [{"start": "2012-03-05 25:00"}]}, "/exclusions/0/start"),
    ],
)
def test_a_plant_that_contradicts_itself_is_refused_at_its_field(tmp_path, changes, pointer):
    assert [problem.pointer for problem in check_plant(tmp_path, changes).problems] == [pointer]


def test_the_header_is_compared_day_by_day(tmp_path):
    """The days make up for each other, so the whole period shows nothing."""
    header = [{"ch4": 50, "flow": (600, 500, 700)[at // 288]} for at in range(3 * 288)]
    result = check_plant(tmp_path, HEADER_FLOW, 3, header=header)
    (finding,) = findings(result, "meter-logs/header-by-day")
    assert "days: 2012-03-06. The excess is 2,400 Nm3" in finding.message
    assert status(result, "meter-logs/within-header") == "missing"


def test_a_hole_in_the_header_is_no_excess(tmp_path):
    header = changed(repeated(288, ch4=50, flow=600), 100, 100, flow=None)
    assert (
        status(check_plant(tmp_path, HEADER_FLOW, header=header), "meter-logs/header-by-day")
        == "pass"
    )


def two_flares(folder, changes, second=None):
    rows = [
        row | {"flow": 100 + at % 7, "second": 70 + at % 5} for at, row in enumerate(steady(48))
    ]
    rows = (
        [row | {"total": row["flow"] + row["second"]} for row in second(rows)] if second else rows
    )
    own = log("flare.csv", "flow", "methane", "flare_temperature")
    other = log(
        "flare.csv", "methane", "flare_temperature", flow={"name": "second", "unit": "Nm3/h"}
    )
    devices = [{"id": "a", "log": own}, {"id": "b", "log": other}]
    return check(folder, rows, {"devices": devices} | changes)


def test_a_header_that_is_the_sum_of_the_lines_is_pointed_out(tmp_path):
    total = log("flare.csv", flow={"name": "total", "unit": "Nm3/h"})
    result = two_flares(tmp_path, {"total_meter.log": total}, second=list)
    assert status(result, "meter-logs/header-measured") == "fail"


@pytest.mark.parametrize(
    ("meters", "expected"),
    [
        ([meter("FT", "flow", ["a", "b"])], "fail"),
        ([meter(name, "flow", [name], serial_number="S-17") for name in "ab"], "fail"),
        ([meter(name, "flow", [name], serial_number=f"{name}-17") for name in "ab"], "pass"),
        ([meter("pitot", "flow", ["a", "b"], portable=True)], "pass"),
    ],
)
def test_one_meter_behind_two_logs_is_seen_from_the_instruments(tmp_path, meters, expected):
    result = two_flares(tmp_path, {"instruments": meters})
    assert [f.status for f in findings(result, "meter-logs/own-meter")] == [expected] * 2


def test_one_meter_may_serve_two_lines_in_turn(tmp_path):
    def in_turn(rows):
        return changed(changed(rows, 0, 30, second=0), 30, 18, flow=0)

    result = two_flares(tmp_path, {"instruments": [meter("FT", "flow", ["a", "b"])]}, in_turn)
    assert {f.status for f in findings(result, "meter-logs/own-meter")} == {"pass"}


def lively(hours):
    return [
        row | {"flow": 100 + at % 7, "ch4": 48 + at % 5, "stack": 800 + at % 11}
        for at, row in enumerate(steady(hours))
    ]


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, "missing"),
        ({"exclusions": [exclusion(10, 3, quantity="flare_temperature")]}, "pass"),
        ({"exclusions": [exclusion(10, 1, quantity="flare_temperature")]}, "missing"),
        (
            {
                "evidence": [{"id": "logbook"}],
                "statements.readings_explained": {"answer": "yes", "evidence": "logbook"},
            },
            "pass",
        ),
    ],
)
def test_a_burnt_out_thermocouple_must_be_excluded_or_explained(tmp_path, changes, expected):
    result = check(tmp_path, changed(lively(48), 10, 3, stack=1372), changes)
    (finding,) = findings(result, "meter-logs/true-readings")
    assert finding.status == expected
    assert ("top of its scale" in finding.message) is (expected == "missing")


def test_an_analyser_at_the_header_may_rest_while_no_gas_flows(tmp_path):
    line = changed([{"flow": 590 + at % 13} for at in range(288)], 40, 200, flow=0)
    header = changed([{"ch4": 48 + at % 5} for at in range(864)], 120, 600, ch4=0.3)
    result = check_plant(tmp_path, days=3, line=line, header=header)
    rules = ("meter-logs/true-readings", "meter-logs/units")
    assert {f.status for rule in rules for f in findings(result, rule)} == {"pass"}


@pytest.mark.parametrize(("kind", "expected"), [("boiler", "fail"), ("pipeline", "pass")])
def test_rich_gas_is_pointed_out_unless_it_was_upgraded(tmp_path, kind, expected):
    result = check(tmp_path, steady(24, ch4=95), {"devices.0.type": kind})
    assert status(result, "meter-logs/raw-gas") == expected


def test_a_failed_claim_names_its_largest_causes(tmp_path):
    rows = changed(changed(steady(14 * 24), 24, 9 * 24, ch4=None), 300, 9, stack=20)
    result = check(tmp_path, rows, {"claim.total_tco2e": 210})
    (finding,) = findings(result, "common/claim-within-materiality")
    gap, stop = (round(hours * 50 * TCO2E_PER_NM3, 1) for hours in (216, 10))
    assert finding.message.endswith(
        f"Gap of more than a week (flare), about {gap} tCO2e; "
        f"Device not operating (flare), {stop} tCO2e."
    )
    assert "/devices/0/log" in finding.pointers
    assert finding.places[0].line == 26


def test_a_small_loss_is_not_blamed_for_a_claim_that_is_far_too_high(tmp_path):
    rows = changed(steady(14 * 24), 300, 9, stack=20)
    result = check(tmp_path, rows, {"claim.total_tco2e": 5000})
    (finding,) = findings(result, "common/claim-within-materiality")
    rest = 5000 - result.reductions.total_tco2e - 10 * 50 * TCO2E_PER_NM3
    assert f"for {rest:,.1f} tCO2e that no loss in the logs explains; Device not" in finding.message


def test_readings_before_the_period_fill_a_gap_at_its_start(tmp_path):
    rows = steady(24, flow=110) + changed(steady(24, flow=100), 0, 2, flow=None)
    changes = {"period": {"start": "2012-03-05", "end": "2012-03-05"}}
    result = check(tmp_path, rows, changes, START - dt.timedelta(days=1))
    assert sent(result, "flare") == pytest.approx((22 * 100 + 2 * 105) * 0.5)


def test_a_day_on_which_the_clock_changes_has_its_own_length(tmp_path):
    times = [t for t in range(72) if t != 26]
    start = dt.datetime(2012, 3, 31)
    rows = [row if at in times else None for at, row in enumerate(steady(72))]
    result = check(tmp_path, rows, {"devices.0.log.timezone": "America/Mexico_City"}, start)
    assert result.workings.sheets[0].columns[0].data == pytest.approx([2400, 2300, 2400])


def test_one_column_cannot_show_two_engines_at_work(tmp_path):
    result = check_plant(tmp_path, {"devices.1.log.columns.power.name": "One"})
    open_findings = [f for f in findings(result, "meter-logs/own-operation") if f.status == "fail"]
    assert [finding.subject for finding in open_findings] == ["one", "two"]


def test_hand_readings_that_agree_are_no_stuck_analyser(tmp_path):
    rows = lively(20 * 24)
    rows[72:] = [row | {"ch4": None if at % 24 != 9 else 50} for at, row in enumerate(rows[72:])]
    assert status(check(tmp_path, rows), "meter-logs/true-readings") == "pass"


@pytest.mark.parametrize("field", ["lines.0.feeds", "total_meter.logs", "devices.1.log"])
def test_an_unfinished_plant_is_incomplete_and_fails_nothing(tmp_path, field):
    spans = [exclusion(1, 2, devices=[name]) for name in ("header", "two")]
    result = check_plant(tmp_path, {field: REMOVE, "exclusions": spans})
    assert (result.opinion, result.reductions) == ("incomplete", None)
