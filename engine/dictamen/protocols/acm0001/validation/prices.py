"""The tariffs and running costs among the inputs of an investment analysis, read by their units."""

import re
from dataclasses import dataclass

from dictamen.dossier.spelling import fold
from dictamen.protocols.acm0001.validation.investment_model import (
    FinancialInput,
    InputKind,
    Investment,
)

_PER = re.compile(r"/|\s(?:per|por|al|a)\s", re.IGNORECASE)
_IN_A_MWH = {"kwh": 1000.0, "mwh": 1.0, "gwh": 0.001}
_IN_A_YEAR = {
    **dict.fromkeys(("yr", "y", "year", "annum", "a", "ano"), 1.0),
    **dict.fromkeys(("month", "mo", "mes"), 12.0),
}


@dataclass(frozen=True, slots=True)
class Tariff:
    per_mwh: float
    pointer: str


@dataclass(frozen=True, slots=True)
class RunningCost:
    per_year: float
    per_mwh: float


def lowest_tariff(analysis: Investment) -> Tariff | None:
    """Of the prices of electricity that are in the analysis's currency."""
    tariffs = [
        Tariff(price, f"/investment/inputs/{index}/value")
        for index, entry in enumerate(analysis.inputs or ())
        if entry.kind is InputKind.PRICE and (price := _converted(analysis, entry, _IN_A_MWH))
    ]
    return min(tariffs, key=lambda tariff: tariff.per_mwh, default=None)


def running_cost(analysis: Investment) -> RunningCost | None:
    """None unless every listed operating cost is by time or by energy, in that currency."""
    costs = [
        (_converted(analysis, entry, _IN_A_YEAR), _converted(analysis, entry, _IN_A_MWH))
        for entry in analysis.inputs or ()
        if entry.kind is InputKind.OPERATING_COST
    ]
    if not costs or (None, None) in costs:
        return None
    return RunningCost(sum(fixed or 0.0 for fixed, _ in costs), sum(v or 0.0 for _, v in costs))


def _converted(
    analysis: Investment, entry: FinancialInput, sizes: dict[str, float]
) -> float | None:
    money, *per = _PER.split(entry.unit or "")
    size = sizes.get(fold(per[0])) if len(per) == 1 else None
    if size is None or entry.value is None or _currency(money) != _currency(analysis.currency):
        return None
    return entry.value * size


def _currency(written: str | None) -> str:
    name = "".join((written or "").upper().split())
    return {"US$": "USD", "€": "EUR", "MX$": "MXN", "COL$": "COP"}.get(name, name)
