"""Returns of a yearly cash flow (CDM additionality tool v5.2, step 2 and its annex).

A rate of return is a root, not a formula, so these work on plain numbers. The first year is
not discounted.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise
from typing import Literal

from dictamen.calc.terms import Term, total

Parameter = Literal["investment", "revenue", "operating_cost"]

# Rates are sought from -99 % to 10,000 %, evenly in log(1 + rate).
_LOG_GROWTH = (math.log(0.01), math.log(101))
_SCAN_STEPS = 2000
# A parameter may vanish or grow elevenfold on its way to breaking even.
_CHANGES = (-1.0, 10.0)
_ROOT_WIDTH = 1e-11
_MOST_STEPS = 200


@dataclass(frozen=True, slots=True)
class Accounts:
    """Consecutive years of a project without credit revenue. Costs are positive numbers.

    `loans` is what was drawn less what was repaid. It and `interest` are zero for a project IRR
    (annex, paragraphs 9 and 10).
    """

    investment: Sequence[float]
    revenue: Sequence[float]
    operating_cost: Sequence[float]
    depreciation: Sequence[float]
    loans: Sequence[float]
    interest: Sequence[float]
    residual_value: float
    tax_rate: float

    def taxes(self) -> list[float]:
        """Income tax by year; a loss is carried forward until profits absorb it."""
        columns = self.revenue, self.operating_cost, self.depreciation, self.interest
        profits = (sold - run - worn - paid for sold, run, worn, paid in zip(*columns, strict=True))
        taxed_so_far = accumulate(accumulate(profits), max, initial=0.0)
        return [self.tax_rate * (now - before) for before, now in pairwise(taxed_so_far)]

    def net_flows(self) -> list[float]:
        """Cash by year: depreciation only lowers the tax, and the assets return at the end."""
        outflows = self.investment, self.operating_cost, self.interest, self.taxes()
        flows = [
            revenue + loans - (invested + cost + interest + tax)
            for revenue, loans, invested, cost, interest, tax in zip(
                self.revenue, self.loans, *outflows, strict=True
            )
        ]
        flows[-1] += self.residual_value
        return flows

    def varied(self, parameter: Parameter, change: float) -> "Accounts":
        """With one parameter changed. Depreciation, loans and final value follow investment."""

        def scaled(amounts: Sequence[float]) -> list[float]:
            return [amount * (1 + change) for amount in amounts]

        if parameter == "revenue":
            return replace(self, revenue=scaled(self.revenue))
        if parameter == "operating_cost":
            return replace(self, operating_cost=scaled(self.operating_cost))
        return replace(
            self,
            investment=scaled(self.investment),
            depreciation=scaled(self.depreciation),
            loans=scaled(self.loans),
            interest=scaled(self.interest),
            residual_value=self.residual_value * (1 + change),
        )


def straight_line(investment: Sequence[float], years: int) -> list[float]:
    """Depreciation by year: each outlay is written off evenly over the `years` that follow it."""
    return [sum(investment[max(0, n - years) : n]) / years for n in range(len(investment))]


def discounted_total(flows: Term, years_elapsed: Term, rate: Term) -> Term:
    """The net present value of a column of flows (step 2c)."""
    return total(flows / (1 + rate) ** years_elapsed)


def present_value(flows: Sequence[float], rate: float) -> float:
    value, growth = 0.0, 1 + rate
    for flow in reversed(flows):
        value = value / growth + flow
    return value


def internal_rates(flows: Sequence[float]) -> list[float]:
    """Every rate at which the present value changes sign, lowest first; there may be none."""
    signs = [flow > 0 for flow in flows if flow]
    reversals = sum(before != after for before, after in pairwise(signs))
    if not reversals:
        return []

    def value(log_growth: float) -> float:
        return present_value(flows, math.expm1(log_growth))

    # By Descartes' rule of signs, one reversal has at most one root, and needs no scan.
    low, high = _LOG_GROWTH
    steps = 9 if reversals == 1 else _SCAN_STEPS
    grid = [low + (high - low) * step / steps for step in range(steps + 1)]
    sides = [(point, value(point) > 0) for point in grid]
    roots = (root_between(value, a, b) for (a, was), (b, now) in pairwise(sides) if was != now)
    return [math.expm1(root) for root in roots if root is not None]


def break_even(
    accounts: Accounts, parameter: Parameter, rate: float, target: float = 0.0
) -> float | None:
    """The change in a parameter that brings the present value to `target`, if any does."""

    def gap(change: float) -> float:
        return present_value(accounts.varied(parameter, change).net_flows(), rate) - target

    return root_between(gap, *_CHANGES)


def root_between(function: Callable[[float], float], low: float, high: float) -> float | None:
    """A zero of a function whose sign differs at the two ends, by Ridders' method.

    `scipy.optimize` does the same, but takes longer to import than a whole check takes to run.
    """
    at_low, at_high = function(low), function(high)
    if at_low == 0 or at_high == 0:
        return low if at_low == 0 else high
    if (at_low > 0) == (at_high > 0):
        return None
    guess = math.inf
    for _ in range(_MOST_STEPS):
        middle = (low + high) / 2
        at_middle = function(middle)
        # Scaled, because present values at rates near -100 % overflow when squared.
        spread = math.hypot(at_middle, math.sqrt(abs(at_low)) * math.sqrt(abs(at_high)))
        last, guess = guess, middle + (middle - low) * math.copysign(1, at_low) * at_middle / spread
        at_guess = function(guess)
        if at_guess == 0 or abs(guess - last) < _ROOT_WIDTH:
            break
        points = sorted([(low, at_low), (middle, at_middle), (guess, at_guess), (high, at_high)])
        (low, at_low), (high, at_high) = next(
            (a, b) for a, b in pairwise(points) if (a[1] > 0) != (b[1] > 0)
        )
    return guess
