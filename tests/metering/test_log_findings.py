"""The shared rules on meter logs, through one protocol that includes them."""

import datetime as dt
import random
import subprocess
import sys

import pytest

from car_support import COLUMNS, START, changed, check, exhibit, steady, write_log
from dictamen.exhibits import Place
from support import example, findings, status


def varying(hours=96):
    noise = random.Random(1)
    return [
        row | {"flow": noise.randrange(900, 1100) / 10, "ch4": noise.randrange(4500, 5500) / 100,
               "stack": noise.randrange(780, 820)}
        for row in steady(hours)
    ]  # fmt: skip


def failed(result, rule):
    (finding,) = findings(result, f"meter-logs/{rule}")
    assert finding.status == "fail"
    return finding


def test_a_sound_log_raises_nothing_and_is_a_holding(tmp_path):
    result = check(tmp_path, varying(), {"devices.0.capacity_nm3_per_h": 110})
    statuses = {f.status for f in result.findings if f.rule.startswith("meter-logs/")}
    assert statuses == {"pass", "not_applicable"}
    assert [holding.kind for holding in result.holdings] == ["log"]


def test_a_fraction_declared_as_percent(tmp_path):
    finding = failed(check(tmp_path, steady(24, ch4=0.5)), "units")
    assert "a fraction is declared as a percentage" in finding.message
    assert "/devices/0/log/columns/methane/unit" in finding.pointers
    assert finding.places[0].file == "flare.csv"


def test_a_gauge_pressure_declared_as_absolute(tmp_path):
    columns = COLUMNS | {
        "flow": {"name": "flow", "unit": "m3/h"},
        "gas_temperature": {"name": "gas", "unit": "degC"},
        "gas_pressure": {"name": "kpa", "unit": "kPa"},
    }
    result = check(tmp_path, steady(24, gas=30, kpa=8), {"devices.0.log.columns": columns})
    assert "a gauge pressure is declared as absolute" in failed(result, "units").message


def test_flow_above_capacity_points_to_its_rows(tmp_path):
    result = check(
        tmp_path, changed(varying(), 10, 6, flow=900), {"devices.0.capacity_nm3_per_h": 110}
    )
    assert failed(result, "within-capacity").places == [Place("flare.csv", 12, 17)]


def test_conflicting_rows_point_to_both_files(tmp_path):
    write_log(tmp_path / "other.csv", [None] * 5 + steady(2, flow=77))
    finding = failed(check(tmp_path, varying(), {"devices.0.log.files": ["*.csv"]}), "no-conflicts")
    assert finding.places == [Place("flare.csv", 7, 8), Place("other.csv", 2, 3)]


def test_two_devices_cannot_count_one_meter(tmp_path):
    log = {"files": ["flare.csv"], "columns": COLUMNS}
    result = check(tmp_path, varying(), {"devices": [{"id": name, "log": log} for name in "ab"]})
    assert [f.status for f in findings(result, "meter-logs/own-readings")] == ["fail", "fail"]


def test_a_frozen_sensor_and_a_copied_stretch_are_advisories(tmp_path):
    rows = changed(varying(120), 0, 30, ch4=50)
    rows[90:120] = rows[40:70]
    result = check(tmp_path, rows)
    frozen, copied = failed(result, "no-frozen-sensor"), failed(result, "no-copied-data")
    assert frozen.severity == copied.severity == "advisory"
    assert frozen.places == [Place("flare.csv", 2, 31)]
    assert Place("flare.csv", 92, 121) in copied.places


def test_impossible_readings_and_long_holes_are_pointed_out(tmp_path):
    result = check(tmp_path, changed(varying(72), 3, 1, ch4=140) + [None] * 24)
    assert failed(result, "possible-readings").places == [Place("flare.csv", 5)]
    assert "26.0" in failed(result, "covers-period").message


def test_a_log_of_another_period_fails(tmp_path):
    result = check(tmp_path, varying(), {"period": {"start": "2013-01-01", "end": "2013-01-02"}})
    assert status(result, "meter-logs/readable") == "fail"
    assert result.reductions.total_tco2e == 0


def test_a_long_timeline_is_thinned_and_keeps_its_bands(tmp_path):
    rows = changed(steady(2 * 1440), 601, 29, stack=20)
    chart = exhibit(check(tmp_path, rows, minutes=1), "timeline-flare")
    assert len(chart.x) == 960
    assert [series.values[0] for series in chart.series] == pytest.approx([100, 50])
    first, last = (START + dt.timedelta(minutes=minutes) for minutes in (600, 630))
    assert [(band.start, band.end, band.kind) for band in chart.bands] == [
        (first, last, "excluded")
    ]


def test_a_dossier_without_logs_loads_no_heavy_library():
    folder = example("car-mx-landfill@1.0", "verification")
    script = f"""
import json, sys, dictamen
dossier = json.load(open({str(folder / "dossier.json")!r}, encoding="utf-8"))
for owner in (*dossier["devices"], *dossier["lines"], dossier["total_meter"]):
    owner.pop("log", None)
print(dictamen.check(dossier).opinion, {{"polars", "numpy", "scipy"}} & set(sys.modules))
"""
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    assert run.stdout.strip() == "incomplete set()"


def test_blanks_between_methane_samples_are_not_holes(tmp_path):
    rows = [row if at % 24 == 9 else row | {"ch4": None} for at, row in enumerate(varying())]
    assert status(check(tmp_path, rows), "meter-logs/covers-period") == "pass"


@pytest.mark.parametrize("minutes", [-1, 7, 13, 14])
@pytest.mark.parametrize("stamp", ["start", "end"])
def test_a_steady_offset_from_the_quarter_hour_costs_less_than_a_row(tmp_path, minutes, stamp):
    rows = varying(192)
    clean = check(tmp_path, rows, minutes=15).reductions.total_tco2e
    late = dt.timedelta(minutes=minutes + 15 * (stamp == "end"))
    write_log(tmp_path / "late.csv", rows, START + late, 15)
    changes = {"devices.0.log.files": ["late.csv"], "devices.0.log.stamp": stamp}
    late_total = check(tmp_path, rows, changes, minutes=15).reductions.total_tco2e
    assert clean * (1 - 1 / len(rows)) < late_total <= clean * (1 + 1e-9)


def test_a_short_gap_is_filled_without_loading_scipy(tmp_path):
    script = f"""
import pathlib, sys
sys.path[:0] = {sys.path!r}
from car_support import changed, check, steady
for hours in (5, 6):
    check(pathlib.Path({str(tmp_path)!r}), changed(steady(48), 20, hours, flow=None))
    print("scipy" in sys.modules)
"""
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    assert run.stdout.split() == ["False", "True"]


@pytest.mark.parametrize("heading", ["running", "Encendido"])
def test_exports_joined_end_to_end_may_repeat_any_heading(tmp_path, heading):
    rows, changes = steady(24, **{heading: 1}), {"devices.0.log.columns.running": heading}
    clean = check(tmp_path, rows, changes).reductions.total_tco2e
    (tmp_path / "joined.csv").write_bytes((tmp_path / "flare.csv").read_bytes() * 2)
    joined = check(tmp_path, rows, changes | {"devices.0.log.files": ["joined.csv"]})
    assert joined.reductions.total_tco2e == clean


@pytest.mark.parametrize("mark", [",", "."])
def test_methane_settles_a_file_whose_numbers_all_have_three_decimals(tmp_path, mark):
    rows = steady(24, flow=100.125, ch4=50.125)
    clean = check(tmp_path, rows).reductions.total_tco2e
    text = (tmp_path / "flare.csv").read_text().replace(",", ";").replace(".", mark)
    (tmp_path / "three.csv").write_text(text)
    resaved = check(tmp_path, rows, {"devices.0.log.files": ["three.csv"]})
    assert resaved.reductions.total_tco2e == clean
