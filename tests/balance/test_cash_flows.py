"""A synthetic project that pays without credits, and each slip that hides it."""

import pytest

from support import REMOVE, example, load

ACM = "cdm-acm0001@11"
FLOW = load(example(ACM, "validation"))["investment"]["cash_flow"]
# At 1.3 times the example's tariff the IRR is 12.5 %, above the benchmark of 12 %.
PAYING = [{**row, "revenue": row["revenue"] * 1.3} for row in FLOW]
IDLE = {"revenue": 0, "operating_cost": 0, "depreciation": 0}


def with_flow(check, flow, **more):
    changes = {"investment.inputs.4.value": 118 * 1.3, "investment.declared_irr": REMOVE}
    return check(ACM, "validation", {**changes, "investment.cash_flow": flow, **more})


def later(**values):
    return [row if row["year"] <= 2018 else row | values for row in PAYING]


@pytest.mark.parametrize(
    ("flow", "rule", "irr"),
    [
        ([row | {"depreciation": 0} for row in PAYING], "investment-depreciated", "12.5 %"),
        (later(revenue=0), "revenue-while-costs-run", "12.4 %"),
        (later(revenue=1, operating_cost=1), "revenue-while-costs-run", ""),
        (FLOW, "revenue-follows-tariff", ""),
        (
            [row | {"operating_cost": row["operating_cost"] * 2.5} for row in PAYING],
            "cost-follows-inputs",
            "",
        ),
    ],
)
def test_a_slip_that_hides_the_return(check, flow, rule, irr):
    result, opened = with_flow(check, flow)
    assert result.opinion == "fail"
    assert f"the IRR is {irr}" in opened[rule].message.replace("\N{NO-BREAK SPACE}", " ")
    assert opened["unattractive-corrected"].status == "fail"


def test_spending_before_the_decision_is_sunk(check):
    inputs = {"investment.total_investment": 4e6, "investment.inputs.0.value": 2.1e6}
    result, opened = with_flow(
        check, [{"year": 2010, "investment": 1e6, **IDLE}, *PAYING], **inputs
    )
    assert (result.opinion, "unattractive" in opened) == ("fail", False)
    assert "12.5" in opened["no-sunk-spending"].message


def test_a_slip_that_changes_no_conclusion_is_only_advised(check):
    flow = {"investment.cash_flow": [row | {"depreciation": 0} for row in FLOW]}
    result, opened = check(ACM, "validation", flow | {"investment.declared_irr": REMOVE})
    assert (result.opinion, list(opened)) == ("pass", ["investment-depreciated"])


def test_money_of_the_day_is_no_slip(check):
    flow = [
        row | {name: row[name] * 1.09**n for name in ("revenue", "operating_cost")}
        for n, row in enumerate(FLOW)
    ]
    changes = {"investment.cash_flow": flow, "investment.declared_irr": REMOVE}
    _, opened = check(ACM, "validation", changes)
    assert opened.keys() <= {"unattractive", "sensitivity"}


def test_a_tariff_that_steps_down_is_no_slip(check):
    inputs = load(example(ACM, "validation"))["investment"]["inputs"]
    market = {**inputs[4], "id": "Market price", "value": 0.06, "unit": "USD/kWh"}
    flow = [r if r["year"] <= 2018 else r | {"revenue": r["revenue"] * 60 / 118} for r in FLOW]
    changes = {"investment.cash_flow": flow, "investment.inputs": [*inputs, market]}
    result, opened = check(ACM, "validation", changes | {"investment.declared_irr": REMOVE})
    assert (result.opinion, list(opened)) == ("pass", [])
