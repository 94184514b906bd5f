"""Version 19 at validation: the estimate, the two programmes and the three procedures."""

import datetime as dt
import math

import pytest

import dictamen
from dictamen.calc.grid import Addition, stepwise_build_sample
from support import REMOVE, copy_dossier, edited, example, figure, findings, load, status

EXAMPLE = example("cdm-acm0001@19", "validation")
# One deposit of food, in a tropical wet climate: DOC 0.15 and k 0.4.
SMALL = {
    "format": 1,
    "protocol": "cdm-acm0001@19",
    "stage": "validation",
    "programme": "vcs",
    "project": {"id": "small", "submitted_date": "2019-06-01"},
    "period": {"start": "2022-01-01", "end": "2022-12-31"},
    "landfill": {
        "waste_by_year_t": {"2022": 100000},
        "composition": [{"type": "food", "fraction": 1}],
        "climate": {"mean_temperature_c": 26, "precipitation_mm": 1500},
        "management": "managed_anaerobic",
        "oxidation": 0.1,
    },
    "ex_ante": {
        "capture_efficiency": 0.5,
        "years": [{"year": 2022, "share_to_power": 0.5, "generated_mwh": 900, "consumed_mwh": 100}],
    },
    "baseline": {"methane_destroyed_t": 20},
    "electricity": {"scenario": "grid", "grid_tco2_per_mwh": 0.5},
    "fuels": [],
}
CAPTURED_T = 0.5 * 0.75 * 0.9 * 16 / 12 * 0.5 * 0.5 * 100000 * 0.15 * (1 - math.exp(-0.4))
METHANE = (0.9 * CAPTURED_T - 20) * 28
YEAR = "ex_ante.years.0"


def small(changes=None):
    return dictamen.check(edited(SMALL, changes or {}))


@pytest.fixture
def design(tmp_path):
    return lambda changes: dictamen.check(copy_dossier(EXAMPLE, tmp_path, changes))


def open_rules(result):
    return {finding.rule for finding in result.to_fix}


def test_the_estimate_follows_equations_1_2_and_5():
    result = small()
    assert figure(result, "F_CH4_PJ") == pytest.approx(CAPTURED_T)
    assert figure(result, "ER") == pytest.approx(METHANE + 900 * 0.5 * 1.03 - 100 * 0.5 * 1.2)


def test_a_stated_flare_efficiency_comes_off_once():
    result = small({"ex_ante.flare_efficiency": 0.8})
    assert figure(result, "BE_CH4") == pytest.approx((0.9 * CAPTURED_T * 0.9 - 20) * 28)
    assert figure(result, "PE") == pytest.approx(60)


@pytest.mark.parametrize(
    ("changes", "gwp"),
    [({"programme": "cdm"}, 25), ({"gwp_methane": 25}, 25), ({"gwp_methane": 34}, 28)],
)
def test_the_warming_potential_is_the_programmes_or_a_lower_one(changes, gwp):
    assert figure(small(changes), "BE_CH4") == pytest.approx(METHANE / 28 * gwp)


@pytest.mark.parametrize(
    ("changes", "displaced", "consumed"),
    [
        ({"transmission_loss": 0.1}, 900 * 0.5 * 1.1, 100 * 0.5 * 1.1),
        ({"transmission_losses_by_year": {"2022": 0.08}}, 900 * 0.5 * 1.08, 100 * 0.5 * 1.08),
        ({"default_displaced_factor": "mostly_hydro"}, 900 * 0.25 * 1.03, 60),
        ({"use_default_factor": True}, 900 * 0.5 * 1.03, 100 * 1.3 * 1.2),
        ({"off_grid_share": 1, "scenario": "captive"}, 900 * 0.4, 100 * 1.3),
        ({"off_grid_share": 0.25}, 675 * 0.5 * 1.03 + 225 * 0.4, 60),
    ],
)
def test_the_options_of_the_electricity_tool(changes, displaced, consumed):
    result = small({f"electricity.{name}": value for name, value in changes.items()})
    assert (figure(result, "BE_EC"), figure(result, "PE_EC")) == pytest.approx(
        (displaced, consumed)
    )


def test_heat_and_gas_supply_take_their_declared_factors():
    result = small(
        {
            "design.uses": ["electricity", "boiler", "tanker_truck"],
            f"{YEAR}.share_to_heat": 0.2,
            f"{YEAR}.heat_tj": 3,
            f"{YEAR}.share_to_gas_grid": 0.3,
            "ex_ante.heat_tco2_per_tj": 60,
            "gas_supply": {"tco2_per_t_methane": 2.7, "emissions_tco2e": 45},
        }
    )
    supplied = 0.3 * CAPTURED_T * 2.7
    assert figure(result, "ER") == pytest.approx(METHANE + 463.5 + 180 + supplied - 60 - 45)
    assert status(result, "acm0001/uses-as-estimated") == "pass"


def test_a_supply_without_its_emissions_has_no_figure():
    result = small({f"{YEAR}.share_to_gas_grid": 0.3, "gas_supply.tco2_per_t_methane": 2.7})
    (finding,) = findings(result, "common/reductions-computed")
    assert (finding.status, finding.pointers) == ("missing", ["/gas_supply/emissions_tco2e"])


@pytest.mark.parametrize("field", ["adjustment_factor", "baseline.required_share"])
def test_a_field_of_version_11_is_refused(field):
    assert field.rpartition(".")[2] in small({field: 0.1}).problems[0].cause


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, "pass"),
        ({"vcs.estimated_yearly_tco2e": 300000}, "pass"),
        ({"vcs.estimated_yearly_tco2e": 300001}, "fail"),
        ({"programme": "cdm", "gwp_methane": 25}, "fail"),
    ],
)
def test_a_claim_three_percent_high_is_immaterial_only_in_a_small_vcs_project(changes, expected):
    claim = figure(small(changes), "ER") * 1.03
    result = small({**changes, "claim.total_tco2e": claim})
    assert status(result, "common/claim-within-materiality") == expected


def test_the_cdm_asks_for_its_own_approvals_and_not_for_those_of_the_vcs(design):
    result = design({"programme": "cdm"})
    assert {"acm0001/host-approval", "acm0001/crediting-after-submission"} <= open_rules(result)
    assert {f.status for f in result.findings if f.rule.startswith("vcs/")} == {"not_applicable"}


WITHOUT_STEPS = dict.fromkeys(["alternatives", "investment", "barriers", "common_practice"], REMOVE)


def test_the_positive_list_needs_none_of_the_steps(design):
    fits = load(EXAMPLE)["statements"]["regulatory_surplus"]
    listed = {
        **WITHOUT_STEPS,
        "additionality.procedure": "positive_list",
        "statements.simplified_procedure_fits": fits,
    }
    assert design(listed).opinion == "pass"
    large = design({**listed, "design.capacity_mw": 10.5})
    assert (large.opinion, open_rules(large)) == ("fail", {"positive-list/uses"})


def test_a_first_of_its_kind_needs_only_its_survey(design):
    first = {
        "additionality.procedure": "first_of_kind",
        "investment": REMOVE,
        "statements.first_of_its_kind": load(EXAMPLE)["statements"]["regulatory_surplus"],
    }
    assert design({**first, "common_practice.activities": []}).opinion == "pass"
    assert open_rules(design(first)) == {"additionality/no-forerunner"}


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"investment.benchmark.rate": 0.01}, "acm0001/unattractive"),
        ({"electricity.grid_tco2_per_mwh": 0.6}, "acm0001/grid-factor"),
        ({"alternatives.1.legal": "unlawful"}, "acm0001/not-required-by-law"),
        ({f"{YEAR}.generated_mwh": 9000}, "acm0001/generation-within-gas"),
        ({"monitoring_plan.retention_years": 1}, "acm0001/records-planned"),
        ({"design.lifetime_years": 5}, "acm0001/lifetime"),
    ],
)
def test_rules_carried_over_from_version_11_bite(design, changes, rule):
    result = design(changes)
    assert (result.opinion, status(result, rule)) == ("fail", "fail")


def test_common_practice_counts_only_earlier_projects_of_like_size_outside_the_cdm(design):
    def peer(number, capacity=1.6, start="2015-01-01", **others):
        return {
            **{"id": f"plant {number}", "capacity": capacity, "start_date": start},
            **{"cdm": False, "distinct": False, **others},
        }

    counted = [peer(1, 0.8), peer(2, 2.4), peer(3, start="2021-12-31"), peer(4, distinct=True)]
    left_out = [peer(5, 0.79), peer(6, 2.41), peer(7, start="2022-01-01"), peer(8, cdm=True)]
    result = design({"common_practice.activities": counted + left_out})
    assert (figure(result, "N_like"), figure(result, "F_practice")) == (3, 0.75)
    assert status(result, "common-practice/not-common") == "pass"
    result = design({"common_practice.activities": [*counted, peer(9)]})
    assert status(result, "common-practice/not-common") == "fail"


def test_the_counts_of_the_bergama_report_give_its_factor(design):
    counts = {"common_practice.similar_count": 23, "common_practice.different_count": 20}
    result = design({**counts, "common_practice.activities": REMOVE})
    assert (figure(result, "N_like"), round(figure(result, "F_practice"), 3)) == (3, 0.130)
    assert status(result, "common-practice/not-common") == "pass"


@pytest.mark.parametrize(
    ("least_mwh", "expected", "complete"),
    [
        # The five newest reach back too far, so CDM units step in, newest first, as needed.
        (45, [0, 2, 4, 5, 1], True),
        (65, [0, 2, 4, 5, 1, 3, 6], True),
        (99, [0, 2, 4, 5, 1, 3, 6, 7], False),
    ],
)
def test_the_build_sample_of_paragraph_75(least_mwh, expected, complete):
    years = [2019, 2018, 2017, 2016, 2015, 2014, 2005, 2001]
    units = [Addition(i, dt.date(year, 6, 1), 10, i in (1, 3)) for i, year in enumerate(years)]
    sample, enough = stepwise_build_sample(units, 5, least_mwh, dt.date(2010, 1, 1))
    assert ([unit.index for unit in sample], enough) == (expected, complete)


@pytest.mark.parametrize(("declared", "margin"), [(0.8, 0.8), (0.64, 0.64), (REMOVE, 0.64)])
def test_the_simple_margin_may_leave_imports_out(declared, margin):
    fuels = [{"fuel": "coal", "energy_tj": 8, "tco2_per_gj": 0.1}]
    year = {"year": 2018, "generation_mwh": 1000, "imports_mwh": 250, "fuels": fuels}
    grid = {"method": "simple", "years": [year]}
    if declared is not REMOVE:
        grid["operating_margin_tco2_per_mwh"] = declared
    assert figure(small({"grid": grid}), "EF_OM") == pytest.approx(margin)


def test_a_simplified_margin_needs_no_build_margin():
    grid = {"method": "average", "years": [], "build_units": [], "operating_weight": 1}
    result = small({"grid": {**grid, "operating_margin_tco2_per_mwh": 0.5}})
    assert status(result, "acm0001/grid-factor") == "pass"
