"""The efficiency of an hour, at each edge of the flaring tool's Step 6."""

import datetime as dt

import pytest

from support import figure, findings

DEFAULT = {
    "efficiency_method": "default",
    "specification": {"temperature_c": [600, 1100], "flow_nm3_per_h": [100, 1500]},
}
MEASURED = {"efficiency_method": "measured"}


def row(temperature=800, flow=600, methane=50, **more):
    return {"flow": flow, "methane": methane, "flare_temperature": temperature, **more}


def unburnt_m3(result):
    return figure(result, "PE_flare") / 21 * 1000 / 0.716


def sent_m3(result):
    return (figure(result, "MD_flared") + figure(result, "PE_flare") / 21) / 0.0007168


def efficiency(result):
    return 1 - unburnt_m3(result) / sent_m3(result)


@pytest.mark.parametrize(
    ("minutes", "expected"),
    [
        ([row()] * 60, 0.9),
        ([row(600), row(1100), row(flow=100), row(flow=1500)] * 15, 0.9),
        ([row()] * 59 + [row(599)], 0.5),
        ([row()] * 59 + [row(1101)], 0.5),
        ([row()] * 59 + [row(flow=99)], 0.5),
        ([row()] * 59 + [row(flow=1501)], 0.5),
        ([row()] * 59 + [row(None)], 0.5),
        ([row()] * 59 + [row(flow=None)], 0.5),
        ([row()] * 59 + [row(methane=None)], 0.9),
        ([row()] * 41 + [row(90)] * 19, 0.5),
        ([row()] * 41, 0.5),
        ([row()] * 40 + [row(90)] * 20, 0),
        ([row()] * 40 + [row(None)] * 20, 0),
        ([row()] * 40, 0),
        ([row(501)] * 60, 0.5),
        ([row(500)] * 60, 0),
    ],
)
def test_default_efficiency_of_an_enclosed_flare(site, minutes, expected):
    result = site.add("flare", "enclosed_flare", minutes, DEFAULT, step=1).check()
    assert efficiency(result) == pytest.approx(expected, abs=1e-9)


@pytest.mark.parametrize(("lit", "expected"), [(60, 0.5), (40, 0.5), (39, 0), (21, 0), (0, 0)])
@pytest.mark.parametrize("otherwise", [0, None])
def test_an_open_flare_needs_forty_minutes_of_flame(site, lit, otherwise, expected):
    flames = [1] * lit + [otherwise] * (60 - lit)
    rows = [{"flow": 600, "methane": 50, "flame": flame} for flame in flames]
    result = site.add("flare", "open_flare", rows, step=1).check()
    assert efficiency(result) == pytest.approx(expected, abs=1e-9)


def test_an_hour_is_its_mean_flow_times_its_mean_fraction(site):
    rows = [row(flow=200, methane=60), row(flow=1000, methane=40)]
    result = site.add("flare", "enclosed_flare", rows, DEFAULT, step=30).check()
    assert sent_m3(result) == pytest.approx(600 * 0.5)


@pytest.mark.parametrize("gap", [None, row(flow=None, methane=90), row(flow=1400, methane=None)])
def test_gas_is_never_filled_in(site, gap):
    result = site.add(
        "flare", "enclosed_flare", [row(), gap, row(), row()], DEFAULT, step=15
    ).check()
    assert sent_m3(result) == pytest.approx(225)


@pytest.mark.parametrize(
    "given", [{}, {"temperature_c": [600, 1100]}, {"flow_nm3_per_h": [1, 900]}]
)
def test_half_a_specification_earns_the_lower_default_provisionally(site, given):
    fields = {"efficiency_method": "default", "specification": given}
    result = site.add("flare", "enclosed_flare", [row()] * 12, fields).check()
    assert efficiency(result) == pytest.approx(0.5)
    assert any("/specification/" in pointer for pointer in result.reductions.left_out)
    assert [f.status for f in findings(result, "acm0001/flare-specification")] == ["missing"]


def test_a_flare_without_a_temperature_column_destroys_nothing(site):
    rows = [{"flow": 600, "methane": 50, "running": 1}] * 12
    result = site.add("flare", "enclosed_flare", rows, DEFAULT).check()
    assert efficiency(result) == pytest.approx(0, abs=1e-9)
    assert findings(result, "acm0001/operation-logged")[0].status == "missing"


def test_a_device_with_only_a_log_has_provisional_figures(site):
    result = site.add("flare", None, [row()] * 12).check()
    assert efficiency(result) == pytest.approx(0.5)
    assert "/devices/0/type" in result.reductions.left_out


def test_rows_that_span_hours_are_shared_by_time(site):
    rows = [row(), row(90), row(), row(), row(), row(flow=None)]
    result = site.add("flare", "enclosed_flare", rows, DEFAULT, step=45).check()
    # The hours have 45, 30, 60 and 60 hot minutes; the fourth lacks flow for its last 15.
    assert unburnt_m3(result) == pytest.approx(300 * 0.5 + 300 + 300 * 0.1 + 225 * 0.5)
    assert sent_m3(result) == pytest.approx(300 * 3.75)


def test_a_log_coarser_than_an_hour_earns_nothing_and_fails(site):
    result = site.add("flare", "enclosed_flare", [row()] * 12, DEFAULT, step=120).check()
    assert unburnt_m3(result) == pytest.approx(300 * 24)
    assert findings(result, "acm0001/recording-interval")[0].status == "fail"


def test_only_the_coarse_file_of_a_log_loses_its_hours(site):
    site.add("flare", "enclosed_flare", [row()] * 96, DEFAULT, step=15)
    site.log("summary", [row()] * 24, step=120, start=dt.datetime(2011, 6, 2))
    site.devices[0]["log"].update(files=["flare.csv", "summary.csv"], step_minutes=None)
    result = site.check(period={"start": "2011-06-01", "end": "2011-06-03"})
    assert unburnt_m3(result) == pytest.approx(300 * (24 * 0.1 + 48))


def test_a_daily_row_lasts_as_long_as_its_day(site):
    start, zone = dt.datetime(2011, 10, 29), "America/Mexico_City"
    site.add("flare", "enclosed_flare", [row()] * 3, DEFAULT, step=1440, start=start, timezone=zone)
    result = site.check(period={"start": "2011-10-29", "end": "2011-10-31"})
    assert unburnt_m3(result) == pytest.approx(300 * 73)


def test_the_warning_on_heat_points_to_the_rows(site):
    rows = [row(700)] * 4 + [row(701)] * 3 + [row(650)] * 5
    result = site.add("flare", "enclosed_flare", rows, DEFAULT).check()
    warning = findings(result, "acm0001/flare-not-overheated")[0]
    assert (warning.status, warning.decisive) == ("fail", False)
    assert [(place.line, place.last_line) for place in warning.places] == [(6, 8)]


def test_the_repeated_hour_of_autumn_is_judged_twice(site):
    # Mexico went back from 02:00 to 01:00. Each 01:00 has 30 hot minutes: 60 together, yet too few.
    day = dt.datetime(2011, 10, 30)
    clock = [0, 0.5, 1, 1.5, 1, 1.5, 2, 2.5]
    heat = [800, 800, 800, 90, 810, 95, 800, 800]
    rows = [row(t, time=day + dt.timedelta(hours=h)) for h, t in zip(clock, heat, strict=True)]
    site.add("flare", "enclosed_flare", rows, DEFAULT, step=30, timezone="America/Mexico_City")
    result = site.check(period={"start": "2011-10-30", "end": "2011-10-30"})
    assert sent_m3(result) == pytest.approx(1200)
    assert unburnt_m3(result) == pytest.approx(600 + 60)


def test_the_skipped_hour_of_spring_is_no_gap(site):
    day = dt.datetime(2011, 4, 3)
    rows = [row(time=day + dt.timedelta(hours=h / 2)) for h in range(48) if h not in (4, 5)]
    site.add("flare", "enclosed_flare", rows, DEFAULT, step=30, timezone="America/Mexico_City")
    result = site.check(period={"start": "2011-04-03", "end": "2011-04-03"})
    assert sent_m3(result) == pytest.approx(23 * 300)
    assert efficiency(result) == pytest.approx(0.9)


def exhaust(slip=0.01, air_m3=10, inlet_oxygen=0.0):
    """Readings of 1 m3 of gas, half methane, burnt in a known amount of air."""
    unburnt, burnt = 0.5 * slip, 0.5 * (1 - slip)
    oxygen = inlet_oxygen + 0.21 * air_m3 - 2 * burnt
    dry_m3 = unburnt + burnt + oxygen + (0.5 - inlet_oxygen) + 0.79 * air_m3
    return {
        "exhaust_oxygen": round(100 * oxygen / dry_m3, 6),
        "exhaust_methane": round(716_000 * unburnt / dry_m3, 6),
    }


@pytest.mark.parametrize("inlet", [{}, {"carbon_dioxide": 40, "oxygen": 3}])
def test_measured_efficiency_recovers_a_known_slip(site, inlet):
    rows = [row(**inlet, **exhaust(0.002, 12, inlet.get("oxygen", 0) / 100))] * 12
    result = site.add("flare", "enclosed_flare", rows, MEASURED).check()
    assert 1 - efficiency(result) == pytest.approx(0.002, rel=3e-3)


@pytest.mark.parametrize(
    "rows",
    [
        [row(**exhaust())] * 8 + [row(500, **exhaust())] * 4,
        [row(exhaust_oxygen=21, exhaust_methane=0)] * 12,
        [row(exhaust_oxygen=22.5, exhaust_methane=40)] * 12,
        [row(exhaust_oxygen=20.9, exhaust_methane=9000)] * 12,
        [row(exhaust_oxygen=None, exhaust_methane=10)] * 6
        + [row(exhaust_oxygen=8, exhaust_methane=None)] * 6,
    ],
    ids=["cold", "air", "above air", "more out than in", "never both"],
)
def test_a_measured_hour_without_proof_destroys_nothing(site, rows):
    result = site.add("flare", "enclosed_flare", rows, MEASURED).check()
    assert efficiency(result) == pytest.approx(0, abs=1e-9)


def test_gas_whose_exhaust_went_unanalysed_is_not_destroyed(site):
    rows = [row(**exhaust(0))] * 9 + [row(exhaust_oxygen=10, exhaust_methane=None)] * 3
    result = site.add("flare", "enclosed_flare", rows, MEASURED).check()
    assert efficiency(result) == pytest.approx(0.75)
    (reading,) = (r for r in result.readings if r.id == "flare-exhaust-gaps")
    assert reading.alternative_tco2e == pytest.approx(300 * 0.0007168 * 21)


def test_an_analyser_that_always_reads_zero_is_pointed_out(site):
    result = site.add("flare", "enclosed_flare", [row(**exhaust(0))] * 12, MEASURED).check()
    assert findings(result, "acm0001/exhaust-analyser-responds")[0].status == "fail"
