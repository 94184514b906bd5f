import math
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import brentq

from dictamen.calc.finance import Accounts, break_even, internal_rates, present_value, root_between

NONE = [0.0] * 4
ACCOUNTS = Accounts(
    investment=[900, 0, 0, 0],
    revenue=[0, 300, 600, 700],
    operating_cost=[0, 100, 100, 100],
    depreciation=[0, 300, 300, 300],
    loans=NONE,
    interest=NONE,
    residual_value=50,
    tax_rate=0.25,
)


def test_a_loss_is_carried_forward_and_depreciation_only_lowers_the_tax():
    # Profits are -100, 200 and 300; the loss leaves 100 to tax in the second year.
    assert ACCOUNTS.taxes() == [0, 0, 25, 75]
    assert ACCOUNTS.net_flows() == [-900, 200, 475, 575]


def test_a_late_loss_refunds_no_tax():
    assert replace(ACCOUNTS, revenue=[0, 800, 0, 900]).taxes() == [0, 100, 0, 25]


def test_equity_pays_only_its_part_and_services_the_debt():
    financed = replace(ACCOUNTS, loans=[600, -200, -200, -200], interest=[0, 60, 40, 20])
    assert financed.net_flows() == [-300, -60, 260, 360]


def test_depreciation_and_final_value_follow_the_investment():
    assert ACCOUNTS.varied("investment", -0.5).net_flows() == [-450, 187.5, 412.5, 512.5]


@pytest.mark.parametrize(
    ("flows", "rates"),
    [
        ([-100, 110], [0.1]),
        ([-100, 0, 81], [-0.1]),
        ([0, -100, 50, 50, 0], [0.0]),
        ([-100, 230, -132], [0.1, 0.2]),
        ([-100, 100, -100], []),
        ([-100, -5], []),
        ([0, 0], []),
        ([-1e15, *[0] * 98, 1e15], [0.0]),
    ],
)
def test_every_rate_of_return_is_found(flows, rates):
    assert internal_rates(flows) == pytest.approx(rates, abs=1e-9)


@given(st.floats(100, 1e4), st.lists(st.floats(10, 2e3), min_size=1, max_size=30))
def test_the_rate_of_an_ordinary_project_is_scipys(outlay, returns):
    flows = [-outlay, *returns]

    def value(rate):
        return sum(flow / (1 + rate) ** year for year, flow in enumerate(flows))

    expected = [brentq(value, -0.99, 100)] if value(-0.99) > 1e-6 else None
    assert expected is None or internal_rates(flows) == pytest.approx(expected, abs=1e-8)
    assert present_value(flows, 0.07) == pytest.approx(value(0.07), abs=1e-6)


@pytest.mark.parametrize("function", [math.cos, lambda x: x**3 - 2, lambda x: 1.5 - abs(x) ** 9])
def test_the_root_finder_agrees_with_scipy(function):
    assert root_between(function, 0, 3) == pytest.approx(brentq(function, 0, 3), abs=1e-9)


def test_break_even_is_the_change_that_zeroes_the_value():
    untaxed = replace(ACCOUNTS, tax_rate=0, residual_value=0)
    # Undiscounted, 1,600 of revenue stand against 900 of investment and 300 of costs.
    assert break_even(untaxed, "revenue", 0) == pytest.approx(-0.25)
    assert break_even(untaxed, "investment", 0) == pytest.approx(4 / 9)
    assert break_even(untaxed, "operating_cost", 0, target=100) == pytest.approx(1)


def test_no_change_breaks_even_where_even_free_operation_would_not():
    assert break_even(ACCOUNTS, "operating_cost", 0.9) is None
