"""A tonne of the test waste holds (0.4 × 0.15 + 0.35 × 0.4) × 0.5 = 0.1 t of decomposable carbon.

The stock is 1,200 t at the end of 2020, 600 + 600 at the end of 2021 and 2,400 + 600 at the end of
2022. Half of it decays in the next year, and gives 0.5 × 16 / 12 of its mass as methane: 400 t in
2022 and 1,000 t in 2023.
"""

import math

import pytest
from pytest import approx

import dictamen
from support import REMOVE, example, figure, status


def test_methane_follows_last_years_stock_and_half_is_captured(validate):
    result = validate()
    assert [figure(result, "MBTRLB", year) for year in (2022, 2023)] == approx([400, 1000])
    assert figure(result, "MBCP") == approx(700)
    assert result.reductions.by_year == approx({2022: 200 * 0.9 * 28, 2023: 500 * 0.9 * 28})


def test_without_a_half_life_each_waste_takes_its_ipcc_defaults(validate):
    changes = {
        "landfill.half_life_years": REMOVE,
        "landfill.docf": REMOVE,
        "landfill.management": "unmanaged_deep",
        "landfill.climate": {"mean_temperature_c": 26, "precipitation_mm": 1500},
        "landfill.waste_by_year_t": {"2021": 1000},
    }
    food = 0.4 * 0.15 * 0.7 * (1 - math.exp(-0.4))
    paper = 0.35 * 0.4 * 0.5 * (1 - math.exp(-0.07))
    assert figure(validate(changes), "MBTRLB", 2022) == approx(1000 * (food + paper) * 0.8 * 2 / 3)


def test_example_matches_a_plain_sum_over_its_deposits():
    result = dictamen.check(example("cercarbono-de01@1.1", "validation"))
    assert result.reductions.total_tco2e == approx(3_151_512.579)


def test_part_of_a_year_counts_by_its_days(validate):
    result = validate({"period.end": "2023-03-14"})
    assert figure(result, "MBTRLB", 2023) == approx(1000 * 73 / 365)
    (reading,) = (reading for reading in result.readings if reading.id == "part-years")
    assert reading.alternative_tco2e == approx(700 * 0.9 * 28)


@pytest.mark.parametrize(
    ("changes", "unburnt_t"),
    [
        (
            {"devices": [{"id": "a", "type": "enclosed_flare"}, {"id": "b", "type": "open_flare"}]},
            350,
        ),
        ({"ex_ante.flare_efficiency": 0.8, "devices": REMOVE}, 140),
        ({"ex_ante.capture_efficiency": 0.75}, 105),
    ],
)
def test_efficiencies_are_the_dossiers_or_the_lowest_default(validate, changes, unburnt_t):
    assert figure(validate(changes), "EDMB") == approx(unburnt_t * 28)


def test_every_use_at_once(validate):
    fuel = {"unit": "t", "ncv_mj_per_unit": 50_000, "tco2_per_unit": 3}
    shares = {"power": 0.3, "heat": 0.1, "gas_grid": 0.2, "pipeline": 0.1, "trucks": 0.1}
    year = {f"share_to_{use}": share for use, share in shares.items()}
    result = validate(
        {
            "period.start": "2023-01-01",
            "ex_ante.years": [{"year": 2023, "generated_mwh": 700, "consumed_mwh": 50, **year}],
            "landfill.oxidation": 0.1,
            "baseline.methane_destroyed_t": 20,
            "electricity": {"grid_tco2_per_mwh": 0.4, "operating_margin_tco2_per_mwh": 0.5},
            "methane_ncv_mj_per_t": 50_000,
            "heat": fuel,
            "gas_grid": {**fuel, "network_loss": 0.02, "methane_fraction": 0.5},
            "pipeline": {**fuel, "network_loss": 0, "project_loss": 0.04},
            "trucks": {**fuel, "network_loss": 0, "project_loss": 0.1},
            "fuels": [{"quantity": 10, "tco2_per_unit": 3}],
        }
    )
    baseline = {"EBLB": 12_040, "EELB": 280, "EETCFLB": 150, "EGNLB": 328, "ECFLB": 144 + 135}
    project = {"EDMB": 280, "ECCAP": 30, "EEEP": 25, "EPMBRP": 56 + 56, "EPMBVCP": 140}
    expected = baseline | project | {"ELB": 13_077, "ETP": 587, "PTM": 12_490}
    assert {symbol: figure(result, symbol) for symbol in expected} == approx(expected)
    (waterfall,) = (item for item in result.exhibits if item.id == "waterfall")
    assert sum(step.value for step in waterfall.steps[:-1]) == approx(12_490)


def test_project_that_uses_all_its_gas_needs_no_flare(validate):
    shares = {"share_to_heat": 0.7, "share_to_power": 0.3, "generated_mwh": 0, "consumed_mwh": 0}
    years = [{"year": year, **shares} for year in (2022, 2023)]
    result = validate({"devices": [{"id": "a", "type": "boiler"}], "ex_ante.years": years})
    assert figure(result, "ETP") == 0


@pytest.mark.parametrize(
    "changes",
    [{"ex_ante.years.1": REMOVE}, {"ex_ante.years.1.share_to_power": 0.5}, {"devices": REMOVE}],
)
def test_gap_in_the_plan_leaves_the_reductions_unknown(validate, changes):
    result = validate(changes)
    assert result.reductions is None
    assert status(result, "common/reductions-computed") == "missing"


@pytest.mark.parametrize(
    ("changes", "pointer"),
    [
        (
            {"ex_ante.years.0.share_to_power": 0.8, "ex_ante.years.0.share_to_heat": 0.3},
            "/ex_ante/years/0",
        ),
        ({"heat.unit": "GJ"}, "/heat/unit"),
        ({"instruments": [{"id": "a", "devices": ["flair"]}]}, "/instruments/0/devices/0"),
    ],
)
def test_impossible_input_is_refused_at_its_field(validate, changes, pointer):
    assert [problem.pointer for problem in validate(changes).problems] == [pointer]
