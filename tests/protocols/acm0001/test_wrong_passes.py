"""Edits to a passing dossier that inflate its case, each with the rule that stops it."""

import pytest

import dictamen
from support import REMOVE, edited, example, findings, load

VALIDATION = example("cdm-acm0001@11", "validation")
VERIFICATION = example("cdm-acm0001@11", "verification")
FLOW = load(VALIDATION)["investment"]["cash_flow"]
IDLE = {"investment": 0, "revenue": 0, "operating_cost": 0, "depreciation": 0}
DECLARED = {
    "investment.cash_flow": [],
    "investment.assessment_years": 15,
    "investment.declared_sensitivities": [
        {"parameter": "investment", "change": -0.1, "irr": 0.08},
        {"parameter": "operating_cost", "change": -0.1, "irr": 0.07},
        {"parameter": "revenue", "change": 0.1, "irr": 0.085},
    ],
}
FIRST = {"id": "first", "kind": "first_of_kind", "proof": "study", "evidence": "design"}

AT_VALIDATION = {
    "no cash flow and nothing cited": (DECLARED, "declared-irr", "missing"),
    "cheaper plant with a lower return": (
        {**DECLARED, "investment.evidence": "design", "investment.declared_irr": 0.081},
        "declared-sensitivity-direction",
        "fail",
    ),
    "no revenue": (
        {"investment.cash_flow": [{**row, "revenue": 0} for row in FLOW]},
        "cash-flow-revenue",
        "fail",
    ),
    "cash flow of another decade": (
        {"investment.cash_flow": [{**row, "year": row["year"] - 20} for row in FLOW]},
        "cash-flow-revenue",
        "fail",
    ),
    "life padded with empty years": (
        {
            "investment.cash_flow": FLOW[:8] + [{**row, **IDLE} for row in FLOW[8:]],
            "investment.residual_value": 0,
        },
        "assessment-covers-life",
        "fail",
    ),
    "cut short for a token value": (
        {"investment.cash_flow": FLOW[:4], "investment.residual_value": 1},
        "assessment-covers-life",
        "missing",
    ),
    "investment padded in both places": (
        {"investment.cash_flow.0.investment": 3.1e6, "investment.total_investment": 5e6},
        "investment-adds-up",
        "fail",
    ),
    "loan repaid and never drawn": (
        {
            "investment.indicator": "equity_irr",
            "investment.cash_flow": [{**row, "loans": -1e5, "interest": 0} for row in FLOW],
        },
        "loans-repaid",
        "fail",
    ),
    "first of its kind in name only": (
        {"barriers": [{**FIRST, "prevents": []}], "common_practice": {"activities": []}},
        "common-practice-survey",
        "missing",
    ),
    "statistics emptied": (
        {
            "grid.years": [],
            "grid.operating_margin_tco2_per_mwh": 0.867,
            "electricity.grid_tco2_per_mwh": 0.6,
        },
        "declared-margin-sourced",
        "missing",
    ),
    "must-run shares of dry years long past": (
        {"grid.must_run_share_by_year": dict.fromkeys(range(1990, 1995), 0.3)},
        "grid-same-vintage",
        "fail",
    ),
    "thin gas that multiplies the volume": (
        {"ex_ante.methane_fraction": 0.1, "ex_ante.years.6.generated_mwh": 12_000},
        "generation-within-gas",
        "fail",
    ),
}
AT_VERIFICATION = {
    "grid factor in kg": ({"electricity.grid_tco2_per_mwh": 538}, "grid-factor-credible", "fail"),
    "engine of 75 %": ({"electricity.generated_mwh": 250}, "electricity-from-the-gas", "fail"),
    "calibration without a certificate": (
        {"instruments.0.checks.0.evidence": REMOVE},
        "calibration-certified",
        "missing",
    ),
}


@pytest.mark.parametrize("name", [*AT_VALIDATION, *AT_VERIFICATION])
def test_the_edit_does_not_pass(name):
    folder = VALIDATION if name in AT_VALIDATION else VERIFICATION
    changes, rule, expected = (AT_VALIDATION | AT_VERIFICATION)[name]
    result = dictamen.check(edited(load(folder), changes), base=folder)
    assert expected in [finding.status for finding in findings(result, f"acm0001/{rule}")]
    assert result.opinion == ("fail" if expected == "fail" else "incomplete")


def test_a_declared_return_with_its_source_passes():
    changes = {**DECLARED, "investment.evidence": "design"}
    assert dictamen.check(edited(load(VALIDATION), changes), base=VALIDATION).opinion == "pass"
