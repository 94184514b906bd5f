import json
import math

import pytest
from pytest import approx

import dictamen
from dictamen.exhibits import Waterfall
from support import FIXTURES, REMOVE, figure, findings, status

CASE = FIXTURES / "cases" / "cercarbono"
# 1,000 Nm3/h at 50 % methane and 0.716 kg/m3.
HOUR_T = 0.358
MINUTE_T = HOUR_T / 60
SPECIFIED = {"specification": {"temperature_c": [800, 1100], "flow_nm3_per_h": [200, 1000]}}


def exhibit(result, name):
    (found,) = (item for item in result.exhibits if item.id == name)
    return found


def steps(result):
    return {step.id: step.value for step in exhibit(result, "waterfall").steps}


def test_independent_case_matches_to_its_last_digit():
    expected = json.loads((CASE / "expected.json").read_text())
    result = dictamen.check(CASE)
    assert result.reductions.total_tco2e == approx(expected["total_tco2e"], abs=5e-4)
    for symbol, value in expected["figures"].items():
        assert figure(result, symbol) == approx(value, abs=5e-5)
    assert result.opinion == "incomplete"


def test_two_days_match_a_plain_sum_over_their_rows():
    result = dictamen.check(FIXTURES / "cases" / "cercarbono-two-days")
    assert result.reductions.by_year == approx({2021: 319.973677, 2022: 311.700161})


def test_open_flare_burns_half_while_its_flame_is_seen(device, verify):
    result = verify([device("open_flare", rows=6, minutes=1, flame=[1, 1, 1, 1, 0, ""])])
    assert figure(result, "MBCP") == approx(6 * MINUTE_T)
    assert figure(result, "EDMB") == approx((4 * 0.5 + 2) * MINUTE_T * 28)


@pytest.mark.parametrize(
    ("readings", "efficiency"),
    [
        ({}, 0.9),
        ({"flare_temperature": 800}, 0.9),
        ({"flare_temperature": 1100}, 0.9),
        ({"flow": 200}, 0.9),
        ({"flare_temperature": 799.9}, 0),
        ({"flare_temperature": 1100.1}, 0),
        ({"flare_temperature": [-9999, "Bad"]}, 0),
        ({"flow": 199.9}, 0),
        ({"flow": 1000.1}, 0),
        ({"flame": 0}, 0),
    ],
)
def test_enclosed_flare_needs_flame_temperature_and_flow(device, verify, readings, efficiency):
    columns = {"flame": 1, "flare_temperature": 900, **readings}
    result = verify([device("enclosed_flare", rows=2, minutes=1, details=SPECIFIED, **columns)])
    sent_t = 2 * MINUTE_T * readings.get("flow", 1000) / 1000
    assert figure(result, "EDMB") == approx(sent_t * (1 - efficiency) * 28)


def test_measured_efficiency_follows_each_minutes_exhaust(device, verify):
    # Half methane and half nitrogen leave 0.5 CO2 + 0.5 N2 + 0.79 / 0.21 N2 from the air, which
    # the spare air dilutes until it holds 7 % oxygen.
    exhaust_m3_per_m3 = (1 + 0.79 / 0.21) / (1 - 0.07 / 0.21)
    slip = exhaust_m3_per_m3 * 1000e-6 / 0.358
    flare = device(
        "enclosed_flare",
        rows=6,
        minutes=1,
        details={**SPECIFIED, "efficiency_method": "measured"},
        flame=1,
        flare_temperature=[900, 900, 700, 900, 900, 900],
        exhaust_oxygen=[7, 7, 7, 7, 21, 7],
        exhaust_methane=[1000, 2000, 1000, "", 1000, 100_000],
    )
    result = verify([flare])
    # Too cold, unread, all air, and more methane out than in: four minutes that burn nothing.
    burnt_minutes = 6 - figure(result, "EDMB") / (MINUTE_T * 28)
    assert 2 - burnt_minutes == approx(3 * slip, rel=1e-3)
    assert steps(result)["no_exhaust"] == approx(-2 * MINUTE_T * 28)


@pytest.mark.parametrize(
    ("details", "columns", "wanted"),
    [
        ({}, {}, "flame"),
        (SPECIFIED, {"flame": 1}, "flare_temperature"),
        ({"efficiency_method": "measured"}, {"flame": 1, "exhaust_oxygen": 7}, "exhaust_methane"),
    ],
)
def test_flare_without_a_column_it_needs_has_no_emissions_figure(
    device, verify, details, columns, wanted
):
    result = verify([device("enclosed_flare", rows=2, minutes=1, details=details, **columns)])
    assert figure(result, "MBCP") == approx(2 * MINUTE_T)
    assert result.reductions is None
    (finding,) = findings(result, "cercarbono/project-emissions-computed")
    assert finding.pointers[0].startswith(f"/devices/0/log/columns/{wanted}")


def test_flare_without_a_specification_is_provisional(device, verify):
    result = verify([device("enclosed_flare", rows=2, minutes=1, flame=1)])
    assert figure(result, "EDMB") == approx(2 * MINUTE_T * 0.1 * 28)
    assert result.reductions.provisional
    assert status(result, "cercarbono/flare-specification") == "missing"


def test_engine_counts_only_rows_in_which_it_runs(device, verify):
    engine = device(
        "lean_burn_engine", rows=5, running=[1, 1, 0, "", 1], methane=[50, 50, 50, 50, ""]
    )
    result = verify([engine], {"electricity.generated_mwh": 0})
    assert figure(result, "MBEEM") == approx(2 * HOUR_T)
    (reading,) = (reading for reading in result.readings if reading.id == "idle-devices")
    assert reading.alternative_tco2e == approx(4 * HOUR_T * 28)
    assert [row[7] for row in exhibit(result, "spans").rows] == ["4", "5", "6", None]
    assert [row[5] for row in exhibit(result, "spans").rows] == approx([-HOUR_T * 28] * 2 + [0, 0])


def test_engine_without_its_output_is_not_taken_to_deliver_nothing(device, verify):
    assert verify([device("lean_burn_engine", running=1)]).reductions is None


def test_oxidation_and_baseline_flaring_come_off_the_captured_methane(device, verify):
    changes = {
        "landfill.oxidation": 0.1,
        "baseline.methane_destroyed_t": 2,
        "electricity.generated_mwh": 0,
    }
    result = verify([device("microturbine", running=1)], changes)
    assert figure(result, "EBLB") == approx((8.592 * 0.9 - 2) * 28)


@pytest.mark.parametrize("path", ["gwp_methane", "baseline", "electricity", "devices", "period"])
def test_absent_input_leaves_the_reductions_unknown(device, verify, path):
    result = verify([device("open_flare", rows=2, minutes=1, flame=1)], {path: REMOVE})
    assert result.reductions is None
    assert findings(result, "common/reductions-computed")[0].pointers[0].startswith(f"/{path}")


def test_period_across_a_years_end(device, verify):
    start = "2021-12-31 23:58"
    flare = device("open_flare", rows=5, minutes=1, start=start, flame=[0, 1, 1, 1, 1])
    engine = device("rich_burn_engine", rows=3, minutes=1440, start="2021-12-31", running=1)
    result = verify(
        [flare, engine],
        {
            "period": {"start": "2021-12-31", "end": "2022-01-02"},
            "baseline.methane_destroyed_t": 3,
            "electricity": {
                "generated_mwh": 90,
                "grid_tco2_per_mwh": 0.4,
                "grid_factors_by_year": {"2022": 0.5},
                "consumed_mwh_by_year": {"2021": 10, "2022": 1},
                "operating_margins_by_year": {"2021": 0.6, "2022": 0.7},
            },
        },
    )
    assert result.reductions.by_year == approx(
        {
            2021: (0.5 * MINUTE_T + 24 * HOUR_T - 1) * 28 + 30 * 0.4 - 10 * 0.6,
            2022: (1.5 * MINUTE_T + 48 * HOUR_T - 2) * 28 + 60 * 0.5 - 1 * 0.7,
        }
    )


def test_waterfall_adds_up_to_each_of_its_totals():
    result = dictamen.check(CASE)
    waterfall = exhibit(result, "waterfall")
    assert isinstance(waterfall, Waterfall)
    first, *rest = waterfall.steps
    running = [first.value]
    for step in rest:
        if step.total:
            assert step.value == approx(math.fsum(running), abs=1e-8)
        else:
            running.append(step.value)
    assert first.value == approx(86.2007 * 28, abs=0.01)
    assert rest[-1].value == 1846
    flare_steps = ("no_flame", "temperature", "flow_range", "unburnt")
    assert sum(steps(result)[name] for name in flare_steps) == approx(-249.6276, abs=1e-4)


def test_logs_enter_the_equations_as_hourly_and_daily_totals():
    sheets = dictamen.check(CASE).workings.sheets
    assert [len(sheet.keys) for sheet in sheets] == [7 * 24, 7]


def test_sampled_carbon_is_the_mean_of_each_class_by_its_share(verify):
    samples = [
        {"type": "food", "fraction": 0.6, "doc": [0.14, 0.16, 0.18]},
        {"type": "paper", "fraction": 0.1, "doc": [0.4]},
    ]
    assert figure(verify([], {"waste_samples": samples}), "FCODM") == approx(0.096 + 0.04)
