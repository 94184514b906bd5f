"""The additionality decision, the investment analysis behind it, and the failing fixtures."""

import pytest

import dictamen
from support import FIXTURES, REMOVE, edited, example, figure, findings, load, status

EXAMPLE = example("cdm-acm0001@11", "validation")
FAILING = FIXTURES / "failing"
PROFITABLE = {"investment.benchmark.rate": 0.03}
BARRIER = {
    "id": "skills",
    "kind": "technological",
    "prevents": ["lfg 1"],
    "eased_by_cdm": True,
    "proof": "study",
    "evidence": "design",
}


def check(changes, folder=EXAMPLE):
    return dictamen.check(edited(load(folder), changes), base=folder)


def annuity(changes):
    """1,000,000 that returns 200,000 for ten years, before tax, against 12 %."""
    return check(changes, FAILING / "acm0001-pays-without-credits")


def flow(*net):
    return [
        {"year": 2011 + i, "investment": max(-n, 0), "revenue": max(n, 0), "operating_cost": 0}
        for i, n in enumerate(net)
    ]


@pytest.mark.parametrize(
    ("changes", "additionality", "opinion"),
    [
        (PROFITABLE, "fail", "fail"),
        ({**PROFITABLE, "barriers": [BARRIER]}, "pass", "pass"),
        ({**PROFITABLE, "barriers": REMOVE}, "missing", "incomplete"),
        ({"barriers": [{**BARRIER, "proof": "anecdotal"}]}, "pass", "pass"),
        ({"investment": {"method": "none"}, "barriers": [BARRIER]}, "pass", "pass"),
        ({"investment": {"method": "none"}}, "fail", "fail"),
        ({"alternatives.1.legal": "unlawful"}, "fail", "fail"),
        ({"common_practice.activities.0.distinct": False}, "fail", "fail"),
    ],
)
def test_additional_is_alternatives_and_either_step_and_common_practice(
    changes, additionality, opinion
):
    result = check(changes)
    conclusions = {conclusion.id: conclusion.status for conclusion in result.conclusions}
    assert (conclusions["additionality"], result.opinion) == (additionality, opinion)


def test_no_field_of_the_analysis_can_be_dropped_to_pass():
    analysis = load(EXAMPLE)["investment"]
    changes = {"investment.benchmark.rate": 0.07}
    assert check(changes).opinion == "fail"
    paths = [*analysis, *(f"cash_flow.5.{name}" for name in analysis["cash_flow"][5])]
    passing = [p for p in paths if check({**changes, f"investment.{p}": REMOVE}).opinion == "pass"]
    assert passing == []


def test_the_examples_return_after_tax():
    result = check({})
    assert figure(result, "IRR") == pytest.approx(0.06129177, abs=1e-8)
    assert figure(result, "NPV") == pytest.approx(-717_376.96, abs=0.01)


def test_an_annuity_its_sensitivities_and_break_even():
    result = annuity({})
    worth = (1 - 1.12**-10) / 0.12
    npv = 200_000 * worth - 1e6
    assert figure(result, "NPV") == pytest.approx(npv)
    assert figure(result, "IRR") == pytest.approx(0.150984, abs=1e-6)
    (table,) = (table for table in result.exhibits if table.id == "sensitivity")
    best, even = ([row[column] for row in table.rows] for column in (3, 4))
    assert best == pytest.approx([npv + 1e5, npv + 30_000 * worth, npv + 10_000 * worth])
    assert even == pytest.approx([npv / 1e4, -npv / (3000 * worth), npv / (1000 * worth)])


@pytest.mark.parametrize(
    ("net", "expected"),
    [((-100, -10, -10), "pass"), ((0, 50, 50), "fail"), ((-100, 230, -132), "fail")],
)
def test_without_a_single_irr_the_present_value_decides(net, expected):
    result = annuity({"investment.cash_flow": flow(*net)})
    assert status(result, "acm0001/unattractive") == expected
    assert "IRR" not in [f.symbol for f in result.figures]
    assert "irr-not-unique" in [reading.id for reading in result.readings]


def test_a_project_irr_ignores_financing_and_an_equity_irr_does_not():
    rows = flow(-100, 120)
    rows[0] |= {"loans": 50, "interest": 0}
    rows[1] |= {"loans": -50, "interest": 5}
    assert figure(annuity({"investment.cash_flow": rows}), "IRR") == pytest.approx(0.2)
    equity = annuity({"investment.cash_flow": rows, "investment.indicator": "equity_irr"})
    assert figure(equity, "IRR") == pytest.approx(0.3)


@pytest.mark.parametrize(("returned", "expected"), [(1_500_000, "pass"), (1_200_000, "fail")])
def test_a_comparison_sets_the_project_against_the_alternative(returned, expected):
    rival = {"cash_flow": flow(-1_000_000, returned), "residual_value": 0}
    result = annuity({"investment.method": "comparison", "investment.rival": rival})
    assert figure(result, "NPV_alternative") == pytest.approx(returned / 1.12 - 1e6)
    assert status(result, "acm0001/unattractive") == expected


def test_a_skipped_year_is_refused():
    (problem,) = annuity({"investment.cash_flow.4": REMOVE}).problems
    assert problem.pointer == "/investment/cash_flow"


@pytest.mark.parametrize(
    ("name", "rules"),
    [
        ("pays-without-credits", {"unattractive", "sensitivity", "irr-agrees"}),
        ("hydro-grid", {"grid-must-run"}),
        ("late-notice", {"notification"}),
    ],
)
def test_failing_fixtures(name, rules):
    result = dictamen.check(FAILING / f"acm0001-{name}")
    assert {f.rule for f in result.findings if f.status == "fail"} == {
        f"acm0001/{rule}" for rule in rules
    }
    assert findings(result, "common/reductions-computed")[0].status == "missing"
