"""Equations 5.1 to 5.4 and Annex B. A day of the usual log sends 1,200 Nm3 of methane."""

import datetime as dt
import json

import pytest

import dictamen
from car_support import (
    COLUMNS,
    TCO2E_PER_NM3,
    changed,
    check,
    exhibit,
    instrument,
    steady,
    write_log,
)
from support import FIXTURES, REMOVE, figure, load, status

DAY_TCO2E = 1200 * 0.995 * 0.000717 * 21 * 0.9 * 0.93
TWO_DAYS = {"start": "2012-03-06", "end": "2012-03-07"}
NEW_YEARS_EVE = dt.datetime(2011, 12, 31)


@pytest.mark.parametrize("name", ["car-landfill", "car-plant"])
def test_the_shared_cases_match_to_the_last_digit_given(name):
    folder = FIXTURES / "cases" / name
    expected = json.loads((folder / "expected.json").read_text(encoding="utf-8"))
    result = dictamen.check(folder)
    assert result.reductions.total_tco2e == pytest.approx(expected["total_tco2e"], abs=5e-4)
    for symbol, value in expected["figures"].items():
        assert figure(result, symbol) == pytest.approx(value, abs=5e-5)
    assert (result.opinion, result.reductions.provisional) == ("incomplete", True)
    assert result.reductions.creditable_tco2e == load(folder)["claim"]["total_tco2e"]


@pytest.mark.parametrize(("synthetic", "oxidation"), [(False, 0.1), (True, 0)])
def test_equation_5_1(tmp_path, synthetic, oxidation):
    changes = {
        "site.synthetic_cover": synthetic,
        "discount_factor": 0.15,
        "electricity": {"consumed_mwh": 2, "grid_tco2_per_mwh": 0.5},
        "fuels": [{"fuel": "natural_gas", "quantity": 10, "unit": "GJ"}],
    }
    expected = 0.856098 * 21 * (1 - oxidation) * 0.85 * 0.93 - 0.561 - 1
    assert check(tmp_path, steady(24), changes).reductions.total_tco2e == pytest.approx(expected)


@pytest.mark.parametrize(
    ("kind", "efficiency"),
    {
        "enclosed_flare": 0.995,
        "open_flare": 0.96,
        "lean_burn_engine": 0.936,
        "rich_burn_engine": 0.995,
        "large_gas_turbine": 0.995,
        "microturbine": 0.995,
        "boiler": 0.98,
        "pipeline": 0.98,
        "vehicle_fuel": 0.95,
        "passive_flare": 0,
        "fuel_cell": None,
        "furnace": None,
        None: None,
    }.items(),
)
def test_default_efficiencies(tmp_path, kind, efficiency):
    result = check(tmp_path, steady(24), {"devices.0.type": kind})
    assert figure(result, "Q", device="flare") == pytest.approx(1200)
    expected = None if efficiency is None else pytest.approx(1200 * efficiency)
    assert figure(result, "CH4Dest", device="flare") == expected


@pytest.mark.parametrize(
    ("method", "tester", "efficiency"),
    [(None, "accredited", None), ("measured", "accredited", 0.9), ("default", "accredited", 0.995),
     ("default", "official", 0.9)],
)  # fmt: skip
def test_an_official_source_test_always_replaces_the_default(tmp_path, method, tester, efficiency):
    test = {"efficiency": 0.9, "tested_by": tester}
    changes = {"devices.0.efficiency_method": method, "devices.0.source_test": test}
    assert figure(check(tmp_path, steady(24), changes), "DE", device="flare") == efficiency


def test_equation_5_4(tmp_path):
    columns = {
        "flow": {"name": "flow", "unit": "m3/h"},
        "gas_temperature": {"name": "gas", "unit": "degC"},
        "gas_pressure": {"name": "atm", "unit": "atm"},
    }
    result = check(
        tmp_path, steady(24, gas=30, atm=0.8), {"devices.0.log.columns": COLUMNS | columns}
    )
    assert figure(result, "Q", device="flare") == pytest.approx(1200 * 273.15 / 303.15 * 0.8)


@pytest.mark.parametrize("logged", [False, True])
def test_supplemental_gas_costs_its_unburnt_methane_and_its_co2(tmp_path, logged):
    changes = {"devices.0.supplemental_gas": {"methane_fraction": 0.9}}
    if logged:
        changes["devices.0.log.columns.supplemental_flow"] = {"name": "gas", "unit": "Nm3/h"}
    else:
        changes["devices.0.supplemental_gas.volume_nm3"] = 260
    # 22 hours at 10, one at 20, and a missing one taken at 20.
    rows = changed(changed(steady(24, gas=10), 3, 1, gas=20), 9, 1, gas=None)
    result = check(tmp_path, rows, changes)
    assert figure(result, "FFCH4", device="flare") == pytest.approx(1.17)
    assert figure(result, "CH4Dest", device="flare") == pytest.approx(1194 - 1.17)
    assert figure(result, "FFCO2") == pytest.approx(260 * 0.03391 * 0.0561)


@pytest.mark.parametrize(
    ("fuel", "kg_per_unit"),
    [
        ({"fuel": "Diésel", "unit": "litros"}, 0.03555 * 74.1),
        ({"fuel": "diesel", "unit": "l", "vehicle": "diesel_vehicle"}, 0.03555 * 72.1),
        ({"fuel": "gasolina", "unit": "l", "vehicle": "gasoline_car_after_1998"}, 0.03161 * 71.07),
        ({"fuel": "combustóleo", "unit": "m3"}, 39.44 * 77.4),
        ({"fuel": "Gas LP", "unit": "kg", "density_kg_per_l": 0.54}, 0.02627 / 0.54 * 63.1),
        ({"fuel": "natural gas", "unit": "m3"}, 0.03391 * 56.1),
        ({"fuel": "petroleum_coke", "unit": "kg"}, 0.03142 * 97.5),
        ({"fuel": "carbón térmico", "unit": "t"}, 19.41 * 96.1),
        ({"fuel": "waste_oil", "unit": "MJ"}, 0.0733),
        ({"fuel": "waste_oil", "unit": "l"}, None),
        ({"fuel": "natural_gas", "unit": "l"}, None),
        ({"fuel": "lpg", "unit": "kg"}, None),
        ({"fuel": "diesel"}, None),
        ({"unit": "l"}, None),
    ],
)
def test_fuels_by_annex_b(tmp_path, fuel, kg_per_unit):
    result = check(tmp_path, steady(24), {"fuels": [{**fuel, "quantity": 1000}]})
    assert figure(result, "FFCO2") == (kg_per_unit and pytest.approx(kg_per_unit))


@pytest.mark.parametrize(
    ("changes", "pointer"),
    [
        ({"fuels": [{"fuel": "diesel", "vehicle": "lpg_vehicle"}]}, "/fuels/0/vehicle"),
        ({"pre_project_devices": [{"id": "flare"}]}, "/pre_project_devices/0/id"),
        ({"instruments": [instrument("flow", devices=["flair"])]}, "/instruments/0/devices/0"),
        (
            {"devices.0.specification.temperature_c": [900, 600]},
            "/devices/0/specification/temperature_c",
        ),
    ],
)
def test_contradictions_are_refused_at_their_field(tmp_path, changes, pointer):
    assert [problem.pointer for problem in check(tmp_path, steady(24), changes).problems] == [
        pointer
    ]


@pytest.mark.parametrize(
    ("generator", "flare", "deduction", "reductions"),
    [(25, 0, 30, -5), (40, 0, 30, 10), (60, 10, 20, 40)],
)
def test_box_1(tmp_path, generator, flare, deduction, reductions):
    """The box's flows are in m3/min, and it leaves out efficiency and the discounts."""
    write_log(tmp_path / "old.csv", steady(24, flow=60 * flare))
    log = {"files": ["old.csv"], "columns": COLUMNS}
    old = {"id": "old", "type": "open_flare", "capacity_nm3_per_h": 1800, "log": log}
    result = check(tmp_path, steady(24, flow=60 * generator), {"pre_project_devices": [old]})
    methane_per_unit_flow = 1440 * 0.5
    sent = figure(result, "Q", device="flare") / methane_per_unit_flow
    deducted = figure(result, "PRE_discount") / TCO2E_PER_NM3 / methane_per_unit_flow
    assert (deducted, sent - deducted) == pytest.approx((deduction, reductions))
    assert (result.reductions.creditable_tco2e == 0) is (reductions < 0)


def test_an_earlier_device_is_deducted_while_the_project_is_down(tmp_path):
    write_log(
        tmp_path / "old.csv",
        steady(24, flow=None) + steady(12, flow=4) + steady(12, flow=4, stack=20),
    )
    log = {"files": ["old.csv"], "columns": COLUMNS}
    old = {"id": "old", "type": "open_flare", "capacity_nm3_per_h": 10, "log": log}
    vent = {"id": "vent", "type": "passive_flare", "capacity_nm3_per_h": 500}
    rows = steady(24, stack=20) + steady(24, ch4=40)
    result = check(tmp_path, rows, {"pre_project_devices": [old, vent]})
    assert figure(result, "PRE_discount") == pytest.approx((480 - 48) * 0.4 * TCO2E_PER_NM3)


@pytest.mark.parametrize(
    ("changes", "days"),
    [
        *(
            ({"regulation.non_compliance": [{**TWO_DAYS, "cause": cause}]}, days)
            for cause, days in
            {"negligence": 3, "other": 3, None: 3, "administrative": 5, "act_of_nature": 5}.items()
        ),
        ({"regulation.non_compliance": [{"start": "2012-03-09"}]}, 4),
        ({"regulation.mandates": [{"date": "2012-03-08"}]}, 3),
        ({"regulation.mandates": [{"date": "2012-03-10"}]}, 5),
        ({"project.start_date": "2012-03-06"}, 4),
        ({"project.start_date": "2002-03-07"}, 2),
    ],
)  # fmt: skip
def test_days_that_earn_nothing(tmp_path, changes, days):
    result = check(tmp_path, steady(5 * 24), changes)
    assert result.reductions.total_tco2e == pytest.approx(days * DAY_TCO2E)


def test_no_capacity_is_deducted_on_a_voided_day(tmp_path):
    changes = {
        "pre_project_devices": [{"id": "old", "capacity_nm3_per_h": 10, "in_use": False}],
        "regulation.mandates": [{"date": "2012-03-06"}],
    }
    result = check(tmp_path, steady(72), changes)
    assert figure(result, "PRE_discount") == pytest.approx(120 * TCO2E_PER_NM3)


def test_a_period_across_the_end_of_a_year(tmp_path):
    changes = {"electricity": {"consumed_mwh": 6, "grid_tco2_per_mwh": 0.5}}
    result = check(tmp_path, steady(24) + steady(48, flow=200), changes, NEW_YEARS_EVE)
    by_year = {2011: DAY_TCO2E - 1, 2012: 4 * DAY_TCO2E - 2}
    assert result.reductions.by_year == pytest.approx(by_year)
    assert result.reductions.creditable_tco2e == 14 + 58
    months = exhibit(result, "months").rows
    assert [row[0] for row in months] == ["2011-12", "2012-01"]
    assert [row[-1] for row in months] == pytest.approx(list(by_year.values()))


def test_a_negative_year_takes_nothing_from_the_next(tmp_path):
    electricity = {"consumed_mwh_by_year": {2011: 20, 2012: 0}, "grid_tco2_per_mwh": 1}
    changes = {"electricity": electricity, "claim.total_tco2e": 15}
    result = check(tmp_path, steady(48), changes, NEW_YEARS_EVE)
    assert result.reductions.total_tco2e == pytest.approx(2 * DAY_TCO2E - 20)
    assert result.reductions.creditable_tco2e == 15
    assert status(result, "common/claim-within-materiality") == "pass"


def sampled(folder, samples, days, start, changes=None):
    lines = ["time,ch4", *(f"{day} 10:00,{share}" for day, share in samples.items())]
    (folder / "samples.csv").write_text("\n".join(lines), encoding="utf-8")
    table = {"files": ["samples.csv"], "columns": {"time": "time", "methane": COLUMNS["methane"]}}
    log = {"devices.0.log.columns.methane": REMOVE, "devices.0.log.methane_samples": table}
    return check(folder, steady(days * 24), log | (changes or {}), dt.datetime.fromisoformat(start))


def test_a_weekly_sample_stands_for_its_week(tmp_path):
    samples = {"2012-03-06": 40, "2012-03-13": 50, "2012-03-16": 54, "2012-03-27": 60}
    result = sampled(tmp_path, samples, 21, "2012-03-08")
    # Four days, a week with two samples, a week with none, and three days.
    methane = 2400 * (4 * 0.4 + 7 * 0.52 + 3 * 0.6)
    assert figure(result, "Q", device="flare") == pytest.approx(methane)
    assert result.reductions.total_tco2e == pytest.approx(methane / 1200 * DAY_TCO2E * 0.9)
    assert status(result, "car-landfill/methane-frequency") == "pass"


def test_daily_samples_stand_for_their_days(tmp_path):
    result = sampled(
        tmp_path, {"2012-03-11": 40, "2012-03-12": 50, "2012-03-13": 60}, 3, "2012-03-11"
    )
    assert result.workings.sheets[0].columns[1].data == pytest.approx([0.4, 0.5, 0.6])
    assert figure(result, "DF", 2012) == 0.1


def test_monthly_samples_do_only_before_2010(tmp_path):
    samples = {"2009-11-15": 40, "2009-12-15": 50, "2010-01-15": 60}
    result = sampled(tmp_path, samples, 92, "2009-11-01")
    assert figure(result, "Q", 2009, device="flare") == pytest.approx(2400 * (30 * 0.4 + 31 * 0.5))
    assert figure(result, "Q", 2010, device="flare") == pytest.approx(2400 * 7 * 0.6)
    assert [figure(result, "DF", year) for year in (2009, 2010)] == [0.2, 0.1]
    assert status(result, "car-landfill/methane-frequency") == "fail"


def test_the_drift_of_a_portable_analyser_corrects_its_whole_week(tmp_path):
    analyser = instrument("methane", ("2012-03-06", 25), ("2012-03-06", 0), portable=True)
    samples = {"2012-03-06": 50, "2012-03-13": 50}
    result = sampled(tmp_path, samples, 14, "2012-03-05", {"instruments": [analyser]})
    assert figure(result, "Q", device="flare") == pytest.approx(2400 * 7 * (0.4 + 0.5))


def test_a_column_that_a_portable_analyser_fills_holds_samples(tmp_path):
    rows = changed(steady(7 * 24, ch4=None), 30, 1, ch4=45)
    result = check(tmp_path, rows, {"instruments": [instrument("methane", portable=True)]})
    assert figure(result, "Q", device="flare") == pytest.approx(7 * 2400 * 0.45)
    assert figure(result, "DF", 2012) == 0.1


@pytest.mark.parametrize(("hours_apart", "discount"), [(1, 0), (5, 0), (6, 0.1), (24, 0.1)])
def test_occasional_methane_readings_are_samples(tmp_path, hours_apart, discount):
    rows = [row | {"ch4": None} if at % hours_apart else row for at, row in enumerate(steady(72))]
    assert figure(check(tmp_path, rows), "DF", 2012) == discount


def test_each_month_is_a_figure(tmp_path):
    changes = {"electricity": {"consumed_mwh": 6, "grid_tco2_per_mwh": 0.5}}
    result = check(tmp_path, steady(24) + steady(48, flow=200), changes, dt.datetime(2012, 1, 31))
    assert figure(result, "ER_m", 2012, month="2012-01") == pytest.approx(DAY_TCO2E - 1)
    assert figure(result, "ER_m", 2012, month="2012-02") == pytest.approx(4 * DAY_TCO2E - 2)
    assert figure(result, "CH4Dest_m", 2012, month="2012-01") == pytest.approx(1.2 * 0.995 * 0.717)


@pytest.mark.parametrize(
    ("name", "efficiency"),
    {"Gas turbine": 0.995, "thermal_boiler": 0.98, "Antorcha abierta": 0.96, "CNG": 0.95}.items(),
)
def test_a_device_may_go_by_another_usual_name(tmp_path, name, efficiency):
    result = check(tmp_path, steady(24), {"devices.0.type": name})
    assert figure(result, "DE", device="flare") == efficiency
