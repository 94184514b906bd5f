"""From the methane of the devices to the reductions."""

import datetime as dt
import json

import pytest

import dictamen
from support import FIXTURES, REMOVE, copy_dossier, example, figure, findings

CASE = FIXTURES / "cases" / "acm0001-monitored"
EXAMPLE = example("cdm-acm0001@11", "verification")
NEW_YEAR = {"start": "2011-12-31", "end": "2012-01-01"}
# A day at 1,000 Nm3/h and 50 % methane.
DAY_T = 12_000 * 0.0007168


def hours(count=24, flow=1000, **more):
    return [{"flow": flow, "methane": 50, **more}] * count


def test_the_monitored_case_matches_to_the_last_digit():
    expected = json.loads((CASE / "expected.json").read_text())
    result = dictamen.check(CASE / "dossier.json")
    assert round(result.reductions.total_tco2e, 3) == expected["total_tco2e"]
    assert {s: round(figure(result, s), 4) for s in expected["figures"]} == expected["figures"]
    assert result.opinion == "incomplete"


@pytest.mark.parametrize(
    ("kind", "symbol"),
    [("microturbine", "MD_electricity"), ("boiler", "MD_thermal"), ("pipeline", "MD_PL")],
)
def test_a_use_counts_only_rows_in_which_it_runs(site, kind, symbol):
    rows = hours(12, running=1) + hours(6, running=0) + hours(6, running=None)
    result = site.add("use", kind, rows, step=60).check()
    assert figure(result, symbol) == pytest.approx(DAY_T / 2)
    assert result.reductions.total_tco2e == pytest.approx(DAY_T / 2 * 21)


def test_heat_and_electricity_add_what_they_displace(site):
    result = site.add("boiler", "boiler", hours(running=1), step=60).check(
        thermal={"generated_tj": 0.3, "baseline_tco2_per_tj": 80},
        electricity={"generated_mwh": 10, "consumed_mwh": 0, "grid_tco2_per_mwh": 0.5},
    )
    assert result.reductions.total_tco2e == pytest.approx(DAY_T * 21 + 24 + 5)


def test_heat_without_its_factor_leaves_the_reductions_unknown(site):
    result = site.add("boiler", "boiler", hours(running=1), step=60).check(
        thermal={"generated_tj": 0.3}
    )
    (finding,) = findings(result, "common/reductions-computed")
    assert (result.reductions, finding.pointers) == (None, ["/thermal/baseline_tco2_per_tj"])


def test_only_a_site_with_a_generator_is_asked_for_its_output(site):
    bought = {"consumed_mwh": 0, "grid_tco2_per_mwh": 0.5}
    site.add("pipe", "pipeline", hours(running=1), step=60)
    assert site.check(electricity=bought).reductions.total_tco2e == pytest.approx(DAY_T * 21)
    site.add("engine", "lean_burn_engine", hours(flow=10, running=1), step=60)
    assert site.check(electricity=bought).reductions is None


@pytest.mark.parametrize(
    ("factor", "required_t", "deducted_t"),
    [(0.25, 0, DAY_T / 4), (0, 3, 3), (0.25, 3, 3), (0.5, 3, DAY_T / 2)],
)
def test_the_larger_of_factor_and_required_amount_is_deducted(site, factor, required_t, deducted_t):
    result = site.add("pipe", "pipeline", hours(running=1), step=60).check(
        adjustment_factor=factor, required_destruction={"methane_t": required_t}
    )
    assert result.reductions.total_tco2e == pytest.approx((DAY_T - deducted_t) * 21)


def test_the_total_meter_caps_each_year_on_its_own(site):
    start = dt.datetime(2011, 12, 31)
    rows = hours(18, running=1) + hours(6, running=0) + hours(running=1)
    site.add("pipe", "pipeline", rows, step=60, start=start)
    header = site.log("header", hours(flow=900) + hours(flow=1200), step=60, start=start)
    result = site.check(period=NEW_YEAR, total_meter={"log": header})
    assert result.reductions.by_year == pytest.approx(
        {2011: DAY_T * 0.9 * 0.75 * 21, 2012: DAY_T * 21}
    )
    (reading,) = (r for r in result.readings if r.id == "total-meter")
    assert reading.alternative_tco2e == pytest.approx(DAY_T * 1.75 * 21)


def test_a_lone_flare_may_be_its_own_total_meter(site):
    rows = [{"flow": f, "methane": m, "flame": 1} for f, m in [(200, 60), (1000, 40)] * 24]
    alone = site.add("flare", "open_flare", rows, step=30).check()
    result = site.check(total_meter={"log": site.devices[0]["log"]})
    assert result.reductions.total_tco2e == pytest.approx(alone.reductions.total_tco2e, rel=1e-12)
    assert "total-meter" not in [reading.id for reading in result.readings]
    assert not [f.rule for f in result.findings if f.status == "fail" and f.decisive]


def test_a_row_across_the_end_of_the_year_is_shared_between_the_years(site):
    start = dt.datetime(2011, 12, 31, 23, 20)
    site.add("pipe", "pipeline", hours(2, running=1), step=50, start=start)
    by_year = site.check(period=NEW_YEAR).reductions.by_year
    assert by_year == pytest.approx({2011: DAY_T * 21 * 40 / 1440, 2012: DAY_T * 21 / 24})


@pytest.mark.parametrize(
    ("field", "pointer"),
    [
        ("lines.0.log", "/lines/0/log"),
        ("devices.0.log.columns.flow.unit", "/devices/0/log/columns/flow/unit"),
        ("period", "/period"),
        ("adjustment_factor", "/adjustment_factor"),
    ],
)
def test_a_missing_input_leaves_the_reductions_unknown_and_is_named(tmp_path, field, pointer):
    result = dictamen.check(copy_dossier(EXAMPLE, tmp_path, {field: REMOVE}))
    (finding,) = findings(result, "common/reductions-computed")
    assert (result.opinion, result.reductions) == ("incomplete", None)
    assert any(asked.startswith(pointer) for asked in finding.pointers)


def test_a_log_of_another_period_earns_nothing(site):
    site.add("flare", "open_flare", hours(flame=1), step=60)
    result = site.add("pipe", "pipeline", hours(running=1), step=60).check(period=NEW_YEAR)
    assert result.reductions.by_year == {2011: 0, 2012: 0}


def test_a_device_may_not_take_the_total_meters_id(tmp_path):
    result = dictamen.check(copy_dossier(EXAMPLE, tmp_path, {"total_meter.id": "flare"}))
    assert [problem.pointer for problem in result.problems] == ["/devices/0/id"]


@pytest.mark.parametrize(
    ("name", "rules"),
    [
        ("acm0001-cold-flare", {"common/claim-within-materiality"}),
        ("acm0001-overdue-thermocouple", {"acm0001/thermocouple-yearly"}),
        (
            "acm0001-kilowatt-hours",
            {"acm0001/energy-from-the-gas", "acm0001/electricity-from-the-gas"},
        ),
    ],
)
def test_failing_fixtures_fail_for_their_one_reason(name, rules):
    result = dictamen.check(FIXTURES / "failing" / name / "dossier.json")
    assert result.opinion == "fail"
    assert {f.rule for f in result.findings if f.is_open and f.decisive} == rules


def test_a_site_that_neither_makes_nor_buys_electricity_needs_no_grid_factor(site):
    site.add("flare", "open_flare", hours(flame=1), step=60)
    result = site.check(electricity={"consumed_mwh": 0})
    assert result.reductions.total_tco2e == pytest.approx((DAY_T - 12_000 * 0.000716 / 2) * 21)


@pytest.mark.parametrize(
    ("calibrated", "expected"), [("2011-06-02", "pass"), ("2011-06-03", "fail")]
)
def test_an_engine_started_within_the_period_is_calibrated_by_its_first_gas(
    site, calibrated, expected
):
    site.add("engine", "lean_burn_engine", hours(flow=0, running=0) + hours(48, running=1), step=60)
    meter = {"id": "FT", "measures": "flow", "devices": "engine", "calibration_interval_months": 12}
    checks = [{"date": calibrated, "kind": "calibration"}]
    result = site.check(
        period={"start": "2011-06-01", "end": "2011-06-03"},
        instruments=[{**meter, "checks": checks}],
    )
    assert [f.status for f in findings(result, "acm0001/calibration")] == [expected]
