"""Ways in which a developer might get more tonnes by leaving out or remapping something."""

import pytest

import dictamen
from car_support import COLUMNS, check, steady, write_log
from support import REMOVE, edited, example, findings, load, status

FOLDER = example("car-mx-landfill@1.0", "verification")
LOG = {"files": ["flare.csv"], "columns": COLUMNS}
OLD = {"id": "old", "type": "open_flare", "capacity_nm3_per_h": 100}
COLUMN = "devices.0.log.columns"


def varied(changes):
    return dictamen.check(edited(load(FOLDER), changes), base=FOLDER)


def twins(result):
    return [finding.status for finding in findings(result, "meter-logs/own-readings")]


def test_the_project_s_log_cannot_stand_for_the_earlier_device_too(tmp_path):
    result = check(tmp_path, steady(24), {"pre_project_devices": [OLD | {"log": LOG}]})
    assert twins(result) == ["fail", "fail"]


@pytest.mark.parametrize(("heading", "expected"), [(" FLOW", "fail"), ("second", "pass")])
def test_another_unit_does_not_hide_a_meter_counted_twice(tmp_path, heading, expected):
    other = LOG | {"columns": COLUMNS | {"flow": {"name": heading, "unit": "Sm3/h"}}}
    devices = [{"id": "a", "log": LOG}, {"id": "b", "log": other}]
    assert twins(check(tmp_path, steady(24, second=70), {"devices": devices})) == [expected] * 2


def test_devices_with_their_own_rows_of_one_file_are_not_twins(tmp_path):
    rows = steady(12, unit="a") + steady(12, unit="b")
    devices = [{"id": name, "log": LOG | {"where": {"unit": name}}} for name in "ab"]
    assert twins(check(tmp_path, rows, {"devices": devices})) == ["pass", "pass"]


def test_the_flow_cannot_stand_for_the_flare_s_temperature(tmp_path):
    rows = steady(24, flow=600, stack=20)
    result = check(tmp_path, rows, {f"{COLUMN}.flare_temperature.name": "Flow"})
    (problem,) = result.problems
    assert "both flow and flare_temperature" in problem.cause


@pytest.mark.parametrize(
    ("kind", "sign", "expected"),
    [
        ("enclosed_flare", "running", "missing"),
        ("enclosed_flare", "flame", "missing"),
        ("open_flare", "running", "missing"),
        ("open_flare", "flame", "pass"),
        ("boiler", "running", "pass"),
    ],
)
def test_a_cold_flare_does_not_pass_by_unmapping_its_thermocouple(tmp_path, kind, sign, expected):
    changes = {
        "devices.0.type": kind,
        f"{COLUMN}.flare_temperature": REMOVE,
        f"{COLUMN}.{sign}": "on",
    }
    result = check(tmp_path, steady(24, stack=20, on=1), changes)
    assert status(result, "car-landfill/operation-hourly") == expected


def test_an_earlier_flare_must_show_that_it_burnt(tmp_path):
    write_log(tmp_path / "old.csv", steady(24, stack=20))
    log = {"files": ["old.csv"], "columns": {name: COLUMNS[name] for name in ("time", "flow")}}
    result = check(tmp_path, steady(24), {"pre_project_devices": [OLD | {"log": log}]})
    assert result.reductions is None
    (finding,) = findings(result, "car-landfill/pre-project-deducted")
    assert "/pre_project_devices/0/log/columns/flare_temperature" in finding.pointers


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"devices.0.specification.temperature_c": [0, 1100]}, "low-operating-temperature"),
        (
            {
                "devices.0.efficiency_method": "default",
                "devices.0.source_test": {"efficiency": 0.9},
            },
            "efficiency-known",
        ),
        ({"instruments.1.measures": "gas_pressure"}, "failed-sensor"),
    ],
)
def test_what_would_add_tonnes_needs_its_evidence(changes, rule):
    result = varied(changes)
    assert "missing" in {finding.status for finding in findings(result, f"car-landfill/{rule}")}
