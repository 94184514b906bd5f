"""The estimate, the energy it uses and displaces, and the grid factor."""

import math

import pytest

import dictamen
from dictamen.dossier.document import document_from
from dictamen.dossier.folder import Folder
from dictamen.rulebook.facts import open_case
from dictamen.rulebook.pack import load_pack
from support import REMOVE, edited, example, figure, load, status

EXAMPLE = example("cdm-acm0001@11", "validation")
# One deposit of food, in a tropical wet climate: DOC 0.15 and k 0.4.
SMALL = {
    "format": 1,
    "protocol": "cdm-acm0001@11",
    "stage": "validation",
    "project": {"id": "small"},
    "landfill": {
        "waste_by_year_t": {"2012": 100000},
        "composition": [{"type": "food", "fraction": 1}],
        "climate": {"mean_temperature_c": 26, "precipitation_mm": 1500},
        "management": "managed_anaerobic",
        "oxidation": 0,
    },
    "ex_ante": {
        "capture_efficiency": 0.5,
        "flare_efficiency": 0.9,
        "years": [{"year": 2012, "share_to_power": 0.5, "generated_mwh": 900, "consumed_mwh": 100}],
    },
    "adjustment_factor": 0.2,
    "electricity": {"grid_tco2_per_mwh": 0.5},
}
CAPTURED_T = 0.5 * 0.9 * 16 / 12 * 0.5 * 0.5 * 100000 * 0.15 * (1 - math.exp(-0.4))
YEAR = "ex_ante.years.0"


def small(changes=None):
    return dictamen.check(edited(SMALL, changes or {}))


def complete(changes=None):
    return dictamen.check(edited(load(EXAMPLE), changes or {}), base=EXAMPLE)


def test_one_year_by_hand():
    expected = CAPTURED_T * 0.95 * 0.8 * 21 + 900 * 0.5 - 100 * 0.5 * 1.2
    assert small().reductions.total_tco2e == pytest.approx(expected)


def test_heat_and_the_network_destroy_all_their_methane():
    shares = {f"{YEAR}.share_to_heat": 0.2, f"{YEAR}.share_to_gas_grid": 0.2}
    result = small({**shares, f"{YEAR}.heat_tj": 3, "ex_ante.heat_tco2_per_tj": 60})
    assert figure(result, "BE") == pytest.approx(CAPTURED_T * 0.99 * 0.8 * 21 + 450 + 180)


def test_a_flare_alone_needs_no_grid_factor():
    year = {"year": 2012, "consumed_mwh": 100}
    result = small(
        {"design.uses": ["flare"], YEAR: year, "electricity": {"use_default_factor": True}}
    )
    assert result.reductions.total_tco2e == pytest.approx(CAPTURED_T * 0.9 * 0.8 * 21 - 156)
    assert status(result, "acm0001/grid-factor") == "not_applicable"


@pytest.mark.parametrize(
    "changes",
    [
        {"adjustment_factor": REMOVE},
        {"ex_ante.years": []},
        {"ex_ante.capture_efficiency": REMOVE},
        {f"{YEAR}.share_to_power": REMOVE},
        {f"{YEAR}.consumed_mwh": REMOVE},
        {"electricity": REMOVE},
        {"design.uses": ["flare", "boiler"]},
        {"fuels": [{"fuel": "diesel", "quantity": 10, "unit": "l"}]},
        {"fuels": [{"quantity": 10, "unit": "l", "carbon_fraction": 0.86}]},
    ],
)
def test_a_missing_input_leaves_the_reductions_unknown(changes):
    result = small(changes)
    assert result.reductions is None
    assert status(result, "common/reductions-computed") == "missing"


@pytest.mark.parametrize(
    ("electricity", "tco2"),
    [
        ({"transmission_loss": 0.1}, 55),
        ({"scenario": "captive"}, 130),
        ({"scenario": "captive", "captive_tco2_per_mwh": 0.8}, 80),
        ({"scenario": "grid_and_captive", "captive_tco2_per_mwh": 0.8}, 96),
        ({"scenario": "grid_and_captive", "captive_tco2_per_mwh": 0.4}, 60),
    ],
)
def test_the_electricity_tools_scenarios(electricity, tco2):
    result = small({"electricity": {"grid_tco2_per_mwh": 0.5, **electricity}})
    assert figure(result, "PE_EC") == pytest.approx(tco2)


@pytest.mark.parametrize(
    ("fuel", "tco2"),
    [
        ({"unit": "kg", "carbon_fraction": 0.75}, 2.75),
        ({"unit": "l", "carbon_fraction": 0.75, "density_kg_per_l": 0.8}, 2.2),
        ({"unit": "l", "ncv_gj_per_unit": 0.04, "tco2_per_gj": 0.075}, 3),
        ({"unit": "MJ", "tco2_per_gj": 0.075}, 0.075),
    ],
)
def test_the_fuel_tools_options(fuel, tco2):
    assert figure(small({"fuels": [{"quantity": 1000, **fuel}]}), "PE_FC") == pytest.approx(tco2)


def test_all_of_a_fuel_is_counted_even_if_the_period_outlasts_the_years():
    result = complete({"period.end": "2019-01-14"})
    assert figure(result, "PE_FC") == pytest.approx(7000 * 0.0372 * 0.0748)


def test_the_alternative_reading_counts_only_credited_days():
    data = edited(SMALL, {"period": {"start": "2012-01-15", "end": "2013-01-14"}})
    case = open_case(load_pack(data["protocol"]), document_from(data), Folder(EXAMPLE))
    partial = case.quantify(frozenset({"ex-ante-years"})).total.value
    assert partial == pytest.approx(case.quantify().total.value * 352 / 366)


def test_shares_above_one_are_refused():
    (problem,) = small({f"{YEAR}.share_to_heat": 0.6}).problems
    assert problem.pointer == "/ex_ante/years/0"


@pytest.mark.parametrize("field", ["gas_mmbtu_per_m3", "heat_rate_mmbtu_per_mwh", "lifetime_years"])
def test_a_design_value_in_another_unit_is_refused(field):
    (problem,) = small({f"design.{field}": 10800}).problems
    assert problem.pointer == f"/design/{field}"


def test_the_examples_margins_by_hand():
    result = complete()
    emitted = 1000 * (675000 * 0.0543 + 265000 * 0.0755 + 183000 * 0.0895)
    assert figure(result, "EF_OM") == pytest.approx(emitted / 127_230_000)
    # Five units give 8.9 of the 11.36 TWh needed, so the sixth joins and the seventh does not.
    gas_mwh = 3.1e6 / 0.53 + 0.6e6 / 0.39 + 3.6e6 / 0.52 + 3.4e6 / 0.51
    assert figure(result, "EF_BM") == pytest.approx(gas_mwh * 3.6 * 0.0543 / 12.3e6)


@pytest.mark.parametrize("declared", [0.9, REMOVE])
def test_a_factor_that_the_statistics_do_not_give_is_not_used(declared):
    result = complete({"electricity.grid_tco2_per_mwh": declared})
    assert status(result, "acm0001/grid-factor") != "pass"
    assert figure(result, "PE_EC", 2012) == pytest.approx(260 * 1.2 * figure(result, "EF_CM"))


def test_the_adjustment_factor_is_a_ratio_of_efficiencies():
    # The project destroys 0.5 * 0.95 of the methane, so 9.5 % of it is a factor of 0.2.
    changes = {"evidence": [{"id": "law"}], "baseline": {"existing_share": 0, "evidence": "law"}}
    rule = "acm0001/adjustment-factor"
    assert status(small({**changes, "baseline.required_share": 0.095}), rule) == "pass"
    assert status(small({**changes, "baseline.required_share": 0.096}), rule) == "fail"
