"""Equations 11 to 21, on a day that sends 8.592 t of methane, or 429,600 MJ, to one use."""

import pytest
from pytest import approx

from support import figure, findings, status

SENT_T = 8.592
NCV = {"methane_ncv_mj_per_t": 50_000}
NATURAL_GAS = {
    "unit": "m3",
    "ncv_mj_per_unit": 35.8,
    "tco2_per_unit": 0.002,
    "network_loss": 0.02,
    "methane_fraction": 0.9,
}
LPG = {"unit": "t", "ncv_mj_per_unit": 40_000, "tco2_per_unit": 3, "network_loss": 0}
ZONE = {
    "fuels": [{"quantity": 70_000, "tco2_per_unit": 0.01}, {"quantity": 50, "tco2_per_unit": 2}],
    "generated_mwh": 1000,
    "build_margin_tco2_per_mwh": 0.6,
    "operating_margin_weight": 0.75,
    "build_margin_weight": 0.25,
}


@pytest.mark.parametrize(
    ("displaces", "tco2e"),
    [("grid", 12), ("future_grid", 12), ("off_grid", 30), ("future_off_grid", 30), (None, 30)],
)
def test_electricity_is_displaced_at_its_systems_factor(device, verify, displaces, tco2e):
    # Off the grid: 0.8 × 0.75 + 0.6 × 0.25, with the build margin once for the two fuels.
    electricity = {
        "generated_mwh": 40,
        "consumed_mwh": 0,
        "grid_tco2_per_mwh": 0.3,
        "displaces": displaces,
        "off_grid": ZONE,
    }
    result = verify([device("lean_burn_engine", running=1)], {"electricity": electricity})
    assert figure(result, "EELB") == approx(tco2e)
    assert figure(result, "PTM") == approx(SENT_T * 28 + tco2e)


def test_off_grid_zone_never_falls_back_to_the_grid_factor(device, verify):
    electricity = {"generated_mwh": 40, "grid_tco2_per_mwh": 0.3, "displaces": "off_grid"}
    result = verify([device("lean_burn_engine", running=1)], {"electricity": electricity})
    assert figure(result, "EELB") is None


def test_heat_displaces_a_fuel_by_its_energy(device, verify):
    heat = {"unit": "gal", "ncv_mj_per_unit": 143.2, "tco2_per_unit": 0.01}
    result = verify([device("boiler", flame=1)], {**NCV, "heat": heat})
    assert figure(result, "MBETM") == approx(SENT_T)
    assert figure(result, "EETCFLB") == approx(3000 * 0.01)


def test_gas_grid_earns_the_gas_and_its_leaks_and_pays_for_its_own(device, verify):
    grid = {**NATURAL_GAS, "density_kg_per_m3": 0.75}
    result = verify([device("pipeline")], {**NCV, "gas_grid": grid})
    # 12,000 m3 of natural gas, which weigh 9 t.
    assert figure(result, "EGNLB") == approx(24 + 9 * 0.02 * 0.9 * 28)
    assert figure(result, "EPMBRP") == approx(4.81152)
    assert figure(result, "PTM") == approx(240.576 + 28.536 - 4.81152)


def test_leaks_of_a_fuel_given_by_volume_need_its_density(device, verify):
    result = verify([device("pipeline")], {**NCV, "gas_grid": NATURAL_GAS})
    (finding,) = findings(result, "cercarbono/baseline-computed")
    assert (finding.status, finding.pointers) == ("missing", ["/gas_grid/density_kg_per_m3"])


def test_dedicated_pipeline_displaces_what_it_delivers(device, verify):
    pipeline = {**LPG, "unit": "kg", "ncv_mj_per_unit": 40, "tco2_per_unit": 0.003}
    pipeline |= {"project_loss": 0.05, "network_loss": 0.01, "methane_fraction": 0.5}
    result = verify([device("dedicated_pipeline")], {**NCV, "pipeline": pipeline})
    # 95 % of 429,600 MJ is 10.203 t of the fuel.
    assert figure(result, "ECFLB") == approx(10.203 * 3 + 10.203 * 0.01 * 0.5 * 28)
    assert figure(result, "EPMBRP") == approx(12.0288)
    (reading,) = (reading for reading in result.readings if reading.id == "delivered-methane")
    assert reading.alternative_tco2e - reading.reading_tco2e == approx(0.537 * 3.14)


def test_trucks_displace_what_they_unload_and_emit_the_rest(device, verify):
    result = verify([device("tanker_truck")], {**NCV, "trucks": {**LPG, "unloaded_t": 8}})
    assert figure(result, "ECFLB") == approx(10 * 3)
    assert figure(result, "EPMBVCP") == approx(0.592 * 28)
    assert status(result, "cercarbono/unloaded-within-loaded") == "pass"


def test_unloading_more_than_was_loaded_earns_nothing_and_fails(device, verify):
    result = verify([device("tanker_truck")], {**NCV, "trucks": {**LPG, "unloaded_t": 20}})
    assert figure(result, "ECFLB") == approx(10.74 * 3)
    assert figure(result, "EPMBVCP") == 0
    assert status(result, "cercarbono/unloaded-within-loaded") == "fail"


def test_unloading_is_split_over_the_years_as_the_loading_was(device, verify):
    trucks = device("tanker_truck", rows=2, minutes=1440, start="2021-12-31", flow=[3000, 1000])
    changes = {
        "period": {"start": "2021-12-31", "end": "2022-01-01"},
        "trucks": {**LPG, "unloaded_t": 32},
    }
    result = verify([trucks], NCV | changes)
    assert [figure(result, "MBDCD", year) for year in (2021, 2022)] == approx([24, 8])


@pytest.mark.parametrize(("kind", "section"), [("furnace", "/heat"), ("tanker_truck", "/trucks")])
def test_use_without_its_section_is_provisional_and_missing(device, verify, kind, section):
    result = verify([device(kind, running=1)])
    assert result.reductions.total_tco2e == approx(SENT_T * 28)
    assert result.reductions.left_out == [section]
    assert status(result, "cercarbono/displacement-inputs") == "missing"


def test_fuels_electricity_and_counted_sources_add_up(device, verify):
    changes = {
        "fuels": [{"quantity": 100, "tco2_per_unit": 0.01}, {"quantity": 2, "tco2_per_unit": 3}],
        "electricity": {
            "consumed_mwh": 5,
            "grid_tco2_per_mwh": 0.1,
            "operating_margin_tco2_per_mwh": 0.5,
        },
        "other_sources": [
            {"id": "venting", "emissions_tco2e": 4},
            {"id": "travel", "emissions_tco2e": 1, "excluded": True},
        ],
    }
    result = verify([device("boiler", running=1)], changes)
    assert [figure(result, name) for name in ("ECCAP", "EEEP", "EOF", "ETP")] == [7, 2.5, 4, 13.5]
    assert status(result, "cercarbono/excluded-sources") == "pass"
