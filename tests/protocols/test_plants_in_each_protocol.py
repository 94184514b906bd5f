"""One small plant under ACM0001 v11 and under Cercarbono, against figures worked by hand.

Its line carries 600 Nm3/h at 50 % to two engines of 400 Nm3/h: an hour sends 300 Nm3 of methane.
"""

import datetime as dt
from functools import partial

import pytest
from pytest import approx

from car_support import START, changed, write_log
from plant_support import check_plant, engine, exclusion, log, meter, repeated
from support import REMOVE, figure, findings

CDM, COLOMBIA, RESERVE = "cdm-acm0001@11", "cercarbono-de01@1.1", "car-mx-landfill@1.0"
FIELDS = {
    CDM: {"adjustment_factor": 0},
    COLOMBIA: {"gwp_methane": 28, "baseline": {"methane_destroyed_t": 0}},
}
TCO2E_PER_NM3 = {CDM: 0.0007168 * 21, COLOMBIA: 0.000716 * 28}
DAY = 24 * 300
FLARE = {
    "type": "enclosed_flare",
    "efficiency_method": "default",
    "capacity_nm3_per_h": 400,
    "specification": {"temperature_c": [700, 1100], "flow_nm3_per_h": [100, 900]},
}


def day(number):
    return str(START.date() + dt.timedelta(days=number))


def under(protocol, folder, changes=None, **plant):
    own = {"protocol": protocol, "site": REMOVE, "electricity.generated_mwh": 0, "fuels": []}
    own = own | FIELDS[protocol] if protocol in FIELDS else {}
    return check_plant(folder, own | (changes or {}), **plant)


@pytest.fixture(params=[CDM, COLOMBIA])
def check(request, tmp_path):
    return partial(under, request.param, tmp_path)


def earned(result):
    """The reductions, as Nm3 of methane."""
    return result.reductions.total_tco2e / TCO2E_PER_NM3[result.protocol]


def opened(result, *words):
    return [f.subject for f in result.findings if f.is_open and f.rule.endswith(words)]


def late(result):
    return opened(result, "/calibration", "/calibrated")


def test_hourly_output_and_the_headers_methane_serve_a_shared_line(check):
    result = check(engines=changed(repeated(24, one=500, two=500), 5, 3, two=0))
    assert earned(result) == approx(21 * 300 + 3 * 200)
    assert not opened(result, "-logged", "-recorded", "recording-interval", "log-frequency")


def test_a_status_on_the_hour_holds_for_its_hour(check):
    rows = [{"flow": 300, "on": None if n % 4 else 1} for n in range(96)]
    only = engine("one", log=log("line.csv", "flow", running="on"))
    assert earned(check({"lines": REMOVE, "devices": [only]}, line=rows)) == approx(DAY / 2)


def test_a_device_that_ran_some_of_its_hours_earns_those(check, tmp_path):
    write_log(tmp_path / "run.csv", [{"hours": 18}, {"hours": 24}], minutes=1440)
    only = engine("one", capacity_nm3_per_h=700, log=log("run.csv", hours_run="hours"))
    result = check({"lines.0.feeds": ["one"], "devices": [only]}, days=2)
    assert earned(result) == approx(42 * 300)
    assert not opened(result, "recording-interval", "log-frequency")


def test_a_removed_meters_drift_stays_off_its_successor(check):
    checks = (day(-30), "calibration", 0), (day(9), "calibration", 25)
    old = meter("old", "flow", ["power"], *checks, in_service={"end": day(0)})
    new = meter("new", "flow", ["power"], (day(1), "calibration", 0), in_service={"start": day(1)})
    yearly = [it | {"calibration_interval_months": 12} for it in (old, new)]
    result = check({"instruments": yearly}, days=3)
    assert earned(result) == approx(DAY / 1.25 + 2 * DAY)
    assert not late(result)


def test_a_calibration_ends_the_correction_that_day(check):
    checks = (day(-30), "calibration", 0), (day(1), "calibration", 9)
    result = check({"instruments": [meter("AT", "methane", ["header"], *checks)]}, days=3)
    assert earned(result) == approx(2 * DAY / 1.09 + DAY)


@pytest.mark.parametrize(("drift", "divisor"), [(2, 1), (3, 1.03), (-8, 1)])
def test_only_reading_high_beyond_the_meters_own_error_is_corrected(check, drift, divisor):
    own = meter(
        "FT", "flow", ["power"], (day(3), "field_check", drift), permissible_error_percent=2
    )
    assert earned(check({"instruments": [own]})) == approx(DAY / divisor)


@pytest.mark.parametrize("idle", [{"in_use": False}, {}])
def test_a_spare_portable_analyser_changes_nothing(check, idle):
    fixed = meter(
        "AT", "methane", ["header"], (day(-9), "calibration", 0), calibration_interval_months=6
    )
    spare = meter(
        "spare", "methane", ["header"], (day(-900), "field_check", 10), portable=True, **idle
    )
    result = check({"instruments": [fixed, spare]})
    assert earned(result) == approx(DAY)
    assert not late(result)


def test_a_gap_is_never_filled_and_an_exclusion_is_a_gap(check):
    header = changed(repeated(288, ch4=50), 0, 12, ch4=None)
    spans = [exclusion(9, 2, devices=["header"], quantity="methane")]
    assert earned(check({"exclusions": spans}, header=header)) == approx(21 * 300)


@pytest.mark.parametrize(("protocol", "hours"), [(CDM, 48 + 12 * 0.25), (COLOMBIA, 14 * 24)])
def test_daily_hand_readings_stand_in_only_where_daily_readings_will_do(tmp_path, protocol, hours):
    away = [{"ch4": None if n % 288 else 50} for n in range(12 * 288)]
    header = repeated(288, ch4=50) + away + repeated(288, ch4=50)
    result = under(protocol, tmp_path, days=14, header=header)
    assert earned(result) == approx(hours * 300, rel=0.01)
    assert not opened(result, "recording-interval", "log-frequency")


def flare(name, **more):
    stack = {"name": name, "unit": "degC"}
    return FLARE | {
        "id": name,
        "log": log("stacks.csv", flare_temperature=stack, flame=f"{name}_lit"),
        **more,
    }


def flared(result):
    """Nm3 of methane burnt, without the share that ACM0001's two densities add."""
    if result.protocol == COLOMBIA:
        return earned(result)
    escaped = figure(result, "PE_flare") / 21
    return (figure(result, "MD_flared") + escaped) / 0.0007168 - escaped / 0.000716


def stacks(folder, **cold_hours):
    rows = repeated(1440, a=800, a_lit=1, b=800, b_lit=1)
    for name, (first, hours) in cold_hours.items():
        rows = changed(rows, first * 60, hours * 60, **{name: 30, f"{name}_lit": 0})
    write_log(folder / "stacks.csv", rows, minutes=1)


def test_two_flares_on_a_line_earn_up_to_those_that_burn(check, tmp_path):
    stacks(tmp_path, a=(2, 6), b=(6, 4))
    result = check({"lines.0.feeds": ["a", "b"], "devices": [flare("a"), flare("b")]})
    assert flared(result) == approx(0.9 * (16 * 300 + 6 * 200))


def test_an_engine_beside_a_flare_earns_at_the_flares_efficiency(check, tmp_path):
    stacks(tmp_path, a=(2, 6))
    result = check({"lines.0.feeds": ["a", "one"], "devices": [flare("a"), engine("one")]})
    assert flared(result) == approx(0.9 * (18 * 300 + 6 * 200))


def test_a_burnt_out_thermocouple_stops_a_pass_until_it_is_excluded(check, tmp_path):
    rows = [{"a": 1372 if n >= 720 else 790 + n % 17, "a_lit": 1} for n in range(1440)]
    write_log(tmp_path / "stacks.csv", rows, minutes=1)
    changes = {"lines.0.feeds": ["a"], "devices": [flare("a", capacity_nm3_per_h=900)]}
    assert "a" in opened(check(changes), "true-readings")
    result = check(changes | {"exclusions": [exclusion(12, 12, quantity="flare_temperature")]})
    assert "a" not in opened(result, "true-readings")
    assert flared(result) == approx(0.9 * 12 * 300)


@pytest.mark.parametrize("quantity", [None, "flow", "methane", "flame"])
def test_excluding_an_unlit_flare_does_not_lift_its_charge(tmp_path, quantity):
    stacks(tmp_path, a=(2, 6))
    changes = {"lines.0.feeds": ["a"], "devices": [flare("a", capacity_nm3_per_h=900)]}
    changes |= {"landfill.oxidation": 0.1, "exclusions": [exclusion(2, 6, quantity=quantity)]}
    assert earned(under(COLOMBIA, tmp_path, changes)) == approx(18 * 300 * 0.8 - 6 * 300 * 0.1)


@pytest.mark.parametrize(
    ("checks", "share", "passes"),
    [
        ([(day(1), "calibration", 0.5)], (1 + 0.98 + 1) / 3, True),
        ([(day(40), "calibration", -3)], (1 + 2 * 0.97) / 3, True),
        ([], 1, False),
    ],
)
def test_the_cdm_discounts_the_days_of_a_delay(tmp_path, checks, share, passes):
    last = (str(START.date().replace(year=START.year - 1)), "calibration", 0)
    own = meter("FT", "flow", ["power"], last, *checks)
    own |= {"calibration_interval_months": 12, "permissible_error_percent": 2}
    result = under(CDM, tmp_path, {"instruments": [own]}, days=3)
    assert earned(result) == approx(3 * DAY * share)
    assert late(result) == ([] if passes else ["FT"])
    assert late(under(COLOMBIA, tmp_path, {"instruments": [own]}, days=3)) == ["FT"]


@pytest.mark.parametrize(
    ("direction", "made", "used"),
    [(None, 0.98, 1.02), ("delivered", 0.98, 1), ("consumed", 1, 1.02)],
)
def test_a_late_electricity_meter_moves_both_ways_against_the_project(
    tmp_path, direction, made, used
):
    own = meter(
        "EM", "electricity", None, (day(-400), "calibration", 0), (day(5), "calibration", 0)
    )
    own |= {
        "calibration_interval_months": 12,
        "permissible_error_percent": 2,
        "direction": direction,
    }
    electricity = {"generated_mwh": 20, "consumed_mwh": 5, "grid_tco2_per_mwh": 0.5}
    result = under(CDM, tmp_path, {"instruments": [own], "electricity": electricity})
    assert figure(result, "BE_electricity") == approx(10 * made)
    assert figure(result, "PE_EC") == approx(2.5 * 1.2 * used)


def test_a_delivery_meters_drift_weighs_by_the_gas_of_its_days(tmp_path):
    own = meter("EM", "electricity", None, (day(0), "calibration", 25), direction="delivered")
    electricity = {"generated_mwh": 30, "consumed_mwh": 0, "grid_tco2_per_mwh": 0.5}
    line = repeated(96, flow=600) + repeated(96, flow=300)
    result = under(
        COLOMBIA, tmp_path, {"instruments": [own], "electricity": electricity}, days=2, line=line
    )
    assert figure(result, "EELB") == approx((20 / 1.25 + 10) * 0.5)


def measured(flow_basis, methane_basis, *tests):
    water = [{"date": date, "water_mg_per_nm3": mg} for date, mg in tests]
    own = meter("FT", "flow", ["power"], basis=flow_basis, moisture_tests=water)
    return {"instruments": [own, meter("AT", "methane", ["header"], basis=methane_basis)]}


def dry_share(protocol, folder, changes, **plant):
    wet = under(protocol, folder, changes, **plant)
    plain = under(
        protocol, folder, {k: v for k, v in changes.items() if k != "instruments"}, **plant
    )
    return wet.reductions.total_tco2e / plain.reductions.total_tco2e


WARM = {
    "lines.0.logs.0.columns.gas_temperature": {"name": "gas", "unit": "degC"},
    "lines.0.logs.0.atmospheric_pressure_kpa": 80,
}
each_protocol = pytest.mark.parametrize("protocol", [CDM, COLOMBIA, RESERVE])
# Steam tables give 7.385 kPa at 40 °C. By the tool, 40 g of water are 40 / 18 mol in 44.62 of gas.
SATURATED, TESTED = 1 - 7.385 / 80, 1 / (1 + 40 / 18 / 44.618)


@each_protocol
@pytest.mark.parametrize(
    ("instruments", "share"),
    [
        (measured("wet", "dry"), SATURATED),
        (measured("wet", "dry", (day(-20), 40_000)), TESTED),
        (measured("wet", "dry", (day(-190), 40_000)), SATURATED),
        (measured("dry", "dry", (day(-20), 40_000)), TESTED),
        (measured("dry", "dry", (day(-20), 12_900)), 1),
        (measured("wet", "wet", (day(-20), 40_000)), 1),
        (measured("dry", "wet"), 1),
    ],
)
def test_a_wet_flow_is_brought_to_the_basis_of_a_dry_fraction(
    tmp_path, protocol, instruments, share
):
    line = changed(repeated(96, flow=600, gas=40), 10, 8, gas=None)
    assert dry_share(protocol, tmp_path, WARM | instruments, line=line) == approx(share, rel=1e-4)


@each_protocol
def test_a_wet_flow_whose_water_is_unknown_cannot_pass(tmp_path, protocol):
    result = under(protocol, tmp_path, measured("wet", "dry"))
    (finding,) = findings(result, "meter-logs/dry-basis")
    assert finding.status == "missing"
    assert finding.pointers[0].startswith("/lines/0/logs/0/columns/gas_temperature")
    assert result.reductions.provisional


@each_protocol
@pytest.mark.parametrize(("instruments", "warned"), [({}, ["power"]), (measured("wet", "dry"), [])])
def test_gas_at_60_degrees_is_not_taken_as_dry_in_silence(tmp_path, protocol, instruments, warned):
    result = under(protocol, tmp_path, WARM | instruments, line=repeated(96, flow=600, gas=60))
    assert opened(result, "gas-dry", "gas-not-moist") == warned


@pytest.mark.parametrize(
    ("service", "fails"),
    [({}, False), ({"in_use": False}, True), ({"in_service": {"end": day(0)}}, True)],
)
def test_an_electricity_meter_does_not_escape_by_being_out_of_service(check, service, fails):
    own = meter("EM", "electricity", None, direction="delivered", **service)
    electricity = {"generated_mwh": 20, "consumed_mwh": 0, "grid_tco2_per_mwh": 0.5}
    result = check({"instruments": [own], "electricity": electricity}, days=2)
    assert bool(opened(result, "energy-meter-in-service")) == fails


@pytest.mark.parametrize(("drift", "doubted"), [(30, ["FT"]), (3, [])])
def test_a_drift_is_not_excused_by_an_error_that_no_meter_has(check, drift, doubted):
    own = meter(
        "FT", "flow", ["power"], (day(3), "calibration", drift), permissible_error_percent=50
    )
    assert opened(check({"instruments": [own]}), "error-credible") == doubted


def test_portable_samples_are_said_to_have_had_no_effect(check):
    samples = log("header.csv", "methane")
    result = check({"total_meter.logs.0.methane_samples": samples})
    named = [p for f in findings(result, "common/fields-used") if f.is_open for p in f.pointers]
    assert "/total_meter/logs/0/methane_samples" in named
