"""Faults that hide behind an exclusion, a blank cell or another name, under several protocols."""

import datetime as dt

import pytest
from pytest import approx

from car_support import START, changed, exhibit, write_log
from plant_support import check_plant, engine, exclusion, log, meter, repeated, sent
from support import REMOVE, figure

CDM, V19, COLOMBIA = "cdm-acm0001@11", "cdm-acm0001@19", "cercarbono-de01@1.1"
FIELDS = {
    CDM: {"adjustment_factor": 0},
    V19: {"programme": "vcs", "baseline": {"methane_destroyed_t": 0}},
    COLOMBIA: {"gwp_methane": 28, "baseline": {"methane_destroyed_t": 0}},
}
EXHAUST = {
    "exhaust_oxygen": {"name": "o2", "unit": "%"},
    "exhaust_methane": {"name": "slip", "unit": "ppm"},
}
# Nm3 of methane in a day of 600 Nm3/h at 50 %, and its tonnes under version 19.
DAY = 24 * 300
DAY_T = DAY * 0.000716


def under(protocol, folder, changes=None, **plant):
    own = {"protocol": protocol, "site": REMOVE, "electricity.generated_mwh": 0, "fuels": []}
    return check_plant(folder, own | FIELDS[protocol] | (changes or {}), **plant)


def flare(name, **more):
    return {
        "id": name,
        "type": "enclosed_flare",
        "efficiency_method": "default",
        "capacity_nm3_per_h": 900,
        "specification": {"temperature_c": [700, 1100], "flow_nm3_per_h": [100, 900]},
        "log": log(f"{name}.csv", "flare_temperature"),
        **more,
    }


def statuses(result, rule):
    return {finding.status for finding in result.findings if finding.rule.endswith(rule)}


def varying(count, **middles):
    """Rows in which no reading equals the one before."""
    return [{k: round(v + n * 7 % 11 / 10, 1) for k, v in middles.items()} for n in range(count)]


def lively(**rows):
    return {"line": varying(96, flow=600), "header": varying(288, ch4=50)} | rows


def test_excluding_the_worse_flare_of_a_line_does_not_raise_its_hours(tmp_path):
    write_log(tmp_path / "one.csv", repeated(24, stack=800))
    write_log(tmp_path / "two.csv", changed(repeated(24, stack=800), 5, 4, stack=600))
    span = exclusion(5, 4, devices=["two"], quantity="flare_temperature")
    result = under(CDM, tmp_path, {"devices": [flare("one"), flare("two")], "exclusions": [span]})
    unburnt_t = 300 * (20 * 0.1 + 4 * 0.5) * 0.000716
    assert result.reductions.total_tco2e == approx((DAY * 0.0007168 - unburnt_t) * 21)


def test_a_cold_hour_cites_the_thermocouples_own_file(tmp_path):
    write_log(tmp_path / "one.csv", changed(repeated(24, stack=800), 5, 2, stack=100))
    result = under(CDM, tmp_path, {"devices": [flare("one")], "lines.0.feeds": ["one"]})
    (span,) = exhibit(result, "spans").rows
    assert span[6:8] == ["one.csv", "7\N{EN DASH}8"]


def test_excluding_a_poor_exhaust_does_not_buy_the_default(tmp_path):
    rows = changed(repeated(24, stack=800, lit=1, o2=10, slip=20), 5, 4, slip=30000)
    write_log(tmp_path / "one.csv", rows)
    own = log("one.csv", "flare_temperature", flame="lit", **EXHAUST)
    only = flare("one", efficiency_method="measured", default_as_backup=True, log=own)
    plant = {"devices": [only], "lines.0.feeds": ["one"]}
    logged = under(V19, tmp_path, plant)
    excluded = under(
        V19, tmp_path, plant | {"exclusions": [exclusion(5, 4, quantity="exhaust_methane")]}
    )
    assert figure(excluded, "F_CH4_PJ") == approx(figure(logged, "F_CH4_PJ"))


def test_a_line_takes_its_least_efficient_device_before_that_one_serves_too(tmp_path):
    write_log(tmp_path / "two.csv", repeated(48, lit=1))
    late = {"id": "two", "type": "open_flare", "capacity_nm3_per_h": 900}
    late |= {"log": log("two.csv", flame="lit"), "in_service": {"start": "2012-03-06"}}
    result = under(
        V19, tmp_path, {"devices": [engine("one", capacity_nm3_per_h=900), late]}, days=2
    )
    assert figure(result, "F_CH4_PJ") == approx(2 * DAY_T * 0.5)


def test_an_outage_of_the_total_meter_takes_nothing_under_version_19(tmp_path):
    header = changed(repeated(288, ch4=50, flow=600), 60, 120, flow=None)
    both = {"total_meter.logs": [log("header.csv", "methane", "flow")]}
    assert figure(under(V19, tmp_path, both, header=header), "F_CH4_PJ") == approx(DAY_T)


def test_readings_by_hand_do_not_cut_a_long_outage_into_gaps_to_fill(tmp_path):
    header = repeated(288 * 10, ch4=50)
    for n in range(288, 288 * 9):
        header[n]["ch4"] = 50 if n % 576 == 0 else None
    result = under(V19, tmp_path, days=10, header=header)
    assert figure(result, "F_CH4_PJ") == approx(DAY_T * (2 + 4 / 96))


def test_the_headers_meter_cannot_also_be_that_of_one_line(tmp_path):
    write_log(tmp_path / "own.csv", repeated(96, flow=200, kw=500), minutes=15)
    third = engine("third", log=log("own.csv", "flow", power={"name": "kw", "unit": "kW"}))
    meters = [meter("FT-0", "flow", ["header", "power"]), meter("FT-1", "flow", ["third"])]
    plant = {"devices": [engine("one"), engine("two"), third], "instruments": meters}
    assert "fail" in statuses(check_plant(tmp_path, plant), "/own-meter")
    alone = check_plant(tmp_path, {"instruments": meters[:1]})
    assert statuses(alone, "/own-meter") == {"pass"}


@pytest.mark.parametrize(
    ("engines", "questioned"),
    [
        (varying(24, one=431.2, two=402.3), False),
        ([{"one": 90000 + 431 * n, "two": 500} for n in range(24)], True),
        (changed(varying(24, one=431.2, two=402.3), 5, 9, one=433.7), True),
        (changed(varying(24, one=431.2, two=402.3), 5, 9, one=400), False),
    ],
    ids=["sound", "counter", "held", "set point"],
)
def test_an_output_that_shows_no_operation_is_questioned(tmp_path, engines, questioned):
    result = check_plant(tmp_path, **lively(engines=engines))
    assert ("missing" in statuses(result, "/true-readings")) is questioned


@pytest.mark.parametrize(("flow", "status"), [(0.3, "pass"), (7, "pass"), (12, "missing")])
def test_a_meter_at_rest_may_show_a_little_and_never_change(tmp_path, flow, status):
    line = [*varying(96, flow=600), *repeated(192, flow=flow)]
    header = [*varying(288, ch4=50), *repeated(576, ch4=48.2)]
    engines = [*repeated(24, one=500, two=500), *repeated(48, one=0, two=0)]
    result = check_plant(tmp_path, days=3, line=line, header=header, engines=engines)
    assert statuses(result, "/true-readings") - {"pass"} == {status} - {"pass"}


def test_a_state_written_on_change_loses_only_the_hour_before_its_stop(tmp_path):
    events = [(0, 1), (60, 0), (66, 1), (80, 0)]
    rows = "".join(f"{START + dt.timedelta(hours=hour)},{on}\n" for hour, on in events)
    (tmp_path / "events.csv").write_text(f"time,on\n{rows}")
    logged = log("events.csv", running="on") | {"on_change": True}
    plant = {
        "devices": [engine("one", log=logged, capacity_nm3_per_h=700)],
        "lines.0.feeds": ["one"],
    }
    assert sent(check_plant(tmp_path, plant, days=3)) == approx((72 - 6 - 1) * 300)


@pytest.mark.parametrize(("kw", "status"), [(500, "pass"), (0.4, "fail")])
def test_logged_output_must_bear_out_the_gas_though_electricity_earns_nothing(tmp_path, kw, status):
    result = check_plant(tmp_path, engines=repeated(24, one=kw, two=kw))
    assert statuses(result, "/generation-not-too-low") == {status}


@pytest.mark.parametrize("protocol", [CDM, COLOMBIA])
@pytest.mark.parametrize("feeds", [[], ["one"]])
def test_an_engine_left_out_of_its_line_lacks_no_instrument(tmp_path, protocol, feeds):
    meters = [meter("FT", "flow", ["power"]), meter("AT", "methane", ["header"])]
    result = under(protocol, tmp_path, {"lines.0.feeds": feeds, "instruments": meters})
    of_two = [f for f in result.findings if f.subject == "two" and "instruments-listed" in f.rule]
    assert [(f.status, "lines[0].feeds" in f.message) for f in of_two] == [("missing", True)]


def day(number):
    return str(START.date() + dt.timedelta(days=number))


def test_a_bench_check_listed_with_a_meters_return_corrects_its_earlier_days(tmp_path):
    sound, bench = (day(-30), "calibration", 0.1), (day(1), "calibration", 20)
    meters = [
        meter("FT", "flow", ["power"], sound, serial_number="A1", in_service={"end": day(0)}),
        meter("loan", "flow", ["power"], sound, in_service={"start": day(1), "end": day(1)}),
        meter(
            "FT back", "flow", ["power"], bench, serial_number="A1", in_service={"start": day(2)}
        ),
    ]
    result = check_plant(tmp_path, {"instruments": meters}, days=3)
    assert sent(result) == approx(DAY / 1.2 + 2 * DAY)


@pytest.mark.parametrize(("moved", "status"), [(1, "pass"), (0, "fail")])
def test_a_meter_may_serve_two_lines_on_the_day_that_it_is_moved(tmp_path, moved, status):
    write_log(tmp_path / "own.csv", repeated(288, flow=200, kw=500), minutes=15)
    third = engine("third", log=log("own.csv", "flow", power={"name": "kw", "unit": "kW"}))
    meters = [
        meter("FT-a", "flow", ["power"], serial_number="A1", in_service={"end": day(1)}),
        meter("FT-b", "flow", ["third"], serial_number="A1", in_service={"start": day(moved)}),
    ]
    plant = {"devices": [engine("one"), engine("two"), third], "instruments": meters}
    assert statuses(check_plant(tmp_path, plant, days=3), "/own-meter") == {status}


def test_a_blank_cell_does_not_hide_a_held_reading(tmp_path):
    header = changed(varying(288, ch4=50, flow=600), 60, 72, ch4=52.3)
    result = check_plant(tmp_path, **lively(header=changed(header, 96, 1, ch4=None)))
    assert "missing" in statuses(result, "/true-readings")


@pytest.mark.parametrize(
    ("fault", "at", "questioned"),
    [
        ({"stack": 1372}, range(10, 11), False),
        ({"stack": 1372}, range(10, 30, 2), True),
        ({"o2": 9.37}, range(10, 40), True),
        ({"o2": 0.03}, range(10, 16), True),
        ({"o2": -0.03}, range(10, 16), True),
    ],
)
def test_a_flares_failing_sensor_is_questioned(tmp_path, fault, at, questioned):
    rows = varying(96, stack=800, o2=9, slip=20)
    write_log(
        tmp_path / "one.csv", [r | fault if n in at else r for n, r in enumerate(rows)], minutes=15
    )
    only = flare(
        "one", efficiency_method="measured", log=log("one.csv", "flare_temperature", **EXHAUST)
    )
    result = under(CDM, tmp_path, {"devices": [only], "lines.0.feeds": ["one"]}, **lively())
    assert ("missing" in statuses(result, "/true-readings")) is questioned


def test_hourly_methane_copied_down_is_pointed_out(tmp_path):
    header = [row for row in varying(24, ch4=50) for _ in range(12)]
    assert "fail" in statuses(check_plant(tmp_path, **lively(header=header)), "/own-step")


def test_an_engine_on_a_flares_line_needs_no_reading_each_minute(tmp_path):
    write_log(tmp_path / "fast.csv", repeated(1440, flow=600, ch4=50, stack=800, lit=1), minutes=1)
    two = flare("two", log=log("fast.csv", "flare_temperature", flame="lit"))
    plant = {"devices": [engine("one"), two], "lines.0.logs": [log("fast.csv", "flow", "methane")]}
    assert statuses(under(COLOMBIA, tmp_path, plant), "/log-frequency") == {"pass"}


def test_an_exclusion_for_a_header_without_a_log_waits_for_it(tmp_path):
    plant = {"total_meter.logs": REMOVE, "lines.0.logs": [log("line.csv", "flow", "methane")]}
    plant["exclusions"] = [exclusion(1, 1, devices=["header"])]
    result = check_plant(tmp_path, plant, line=repeated(96, flow=600, ch4=50))
    assert statuses(result, "/exclusion-complete") == {"missing"}
