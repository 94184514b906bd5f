"""The investment analysis, recomputed from its cash flow where the dossier has one."""

import math
from dataclasses import dataclass
from typing import Any, get_args

from dictamen.calc import finance
from dictamen.calc.finance import Accounts, Parameter
from dictamen.calc.terms import Sheet, Term, add
from dictamen.exhibits import Cell, Chart, Heading, Series, Table
from dictamen.protocols.acm0001.validation.estimate import Validation
from dictamen.protocols.acm0001.validation.investment_model import (
    CashYear,
    Indicator,
    Method,
    Varied,
    Venture,
)
from dictamen.protocols.acm0001.validation.slips import Audit, Slip, undone
from dictamen.quantification.run import Fact

_PROJECT, _RIVAL = "/investment", "/investment/rival"
_PARAMETERS: tuple[Parameter, ...] = get_args(Parameter)


@dataclass(frozen=True, slots=True)
class Appraisal:
    """A complete cash flow, the rate it is discounted at, and the value it must stay below."""

    years: list[int]
    accounts: Accounts
    rate: float
    target: float


def appraise(run: Validation) -> None:
    """Set `computed.investment`, and show the cash flow and its sensitivities."""
    analysis = run.dossier.investment
    by_return = analysis.method in (Method.BENCHMARK, Method.COMPARISON)
    facts = run.facts["investment"] = {
        "by_return": Fact(analysis.method and by_return, (f"{_PROJECT}/method",)),
        "from_cash_flow": Fact(bool(analysis.cash_flow), (f"{_PROJECT}/cash_flow",)),
        "assessed_years": _assessed_years(run),
        "unpaid_years": _unpaid_years(run),
        "hurdle_rate": run.input(f"{_RIVAL}/declared_irr", "IRR_alternative")
        if analysis.method is Method.COMPARISON
        else run.input(f"{_PROJECT}/benchmark/rate", "r"),
        "variations": [],
        "audited": False,
    }
    if not by_return:
        return
    if not analysis.cash_flow:
        _show_declared(run)
        return
    rate = run.input(f"{_PROJECT}/benchmark/rate", "r")
    npv, accounts = _present_value(run, analysis, _PROJECT, "NPV", rate)
    target = Term(0.0)
    if analysis.method is Method.COMPARISON:
        target, _ = _present_value(run, analysis.rival, _RIVAL, "NPV_alternative", rate)
    facts |= {"project_npv": npv, "npv_to_beat": target}
    if accounts is None or rate.value is None or target.value is None:
        unknown = Fact(None, tuple((npv + target).pointers()))
        facts |= dict.fromkeys(("recomputed_irr", "irr_count", "variations"), unknown)
        return
    years = sorted(row.year for row in analysis.cash_flow)
    appraisal = Appraisal(years, accounts, rate.value, target.value)
    rates = finance.internal_rates(accounts.net_flows())
    facts["irr_count"] = Fact(len(rates), (f"{_PROJECT}/cash_flow",))
    if len(rates) == 1:
        root = run.measured("npv_root", rates[0], f"{_PROJECT}/cash_flow")
        facts["recomputed_irr"] = run.figure("IRR", root)
    else:
        run.reading("irr-not-unique")
    _show_cash_flow(run, appraisal)
    facts["variations"] = _sensitivities(run, appraisal)
    facts |= _audit(run, appraisal)


def _assessed_years(run: Validation) -> Fact:
    analysis = run.dossier.investment
    if not analysis.cash_flow:
        return Fact(analysis.assessment_years, (f"{_PROJECT}/assessment_years",))
    # A row of zeros assesses nothing. One with gaps is missing from the present value already.
    operating = [row for row in analysis.cash_flow if (row.revenue, row.operating_cost) != (0, 0)]
    return Fact(len(operating), (f"{_PROJECT}/cash_flow",))


def _unpaid_years(run: Validation) -> Fact:
    """The years in which the estimate delivers energy and the cash flow earns nothing."""
    flow, estimate = run.dossier.investment.cash_flow, run.dossier.ex_ante.years
    if not estimate:
        return Fact(None, ("/ex_ante/years",))
    earning = {row.year for row in flow or () if row.revenue != 0}
    # Past the cash flow's end, the assets' value stands for the revenue.
    last = max((row.year for row in flow or ()), default=0)
    delivering = [r.year for r in estimate if r.generated_mwh or r.heat_tj or r.share_to_gas_grid]
    assessed = [year for year in delivering if year <= last] or delivering
    unpaid = [str(year) for year in sorted(assessed) if year not in earning]
    return Fact(unpaid, (f"{_PROJECT}/cash_flow", "/ex_ante/years"))


def _columns(run: Validation) -> list[str]:
    """The columns that this kind of analysis takes. The others play no part in it."""
    analysis = run.dossier.investment
    taxed = ["depreciation"] if analysis.after_tax else []
    financed = ["loans", "interest"] if analysis.indicator is Indicator.EQUITY else []
    return ["investment", "revenue", "operating_cost", *taxed, *financed]


def _gaps(run: Validation, venture: Venture, pointer: str) -> list[str]:
    analysis = run.dossier.investment
    shared = ["indicator", "after_tax", *(["tax_rate"] if analysis.after_tax else [])]
    gaps = [f"{_PROJECT}/{name}" for name in shared if getattr(analysis, name) is None]
    gaps += [] if venture.cash_flow else [f"{pointer}/cash_flow"]
    gaps += [f"{pointer}/residual_value"] if venture.residual_value is None else []
    names = _columns(run)
    return gaps + [
        f"{pointer}/cash_flow/{index}/{name}"
        for index, row in enumerate(venture.cash_flow or ())
        for name in names
        if getattr(row, name) is None
    ]


def _present_value(
    run: Validation, venture: Venture, pointer: str, symbol: str, rate: Term
) -> tuple[Term, Accounts | None]:
    if gaps := _gaps(run, venture, pointer):
        return add([*map(run.unknown, gaps), rate]), None
    analysis, names = run.dossier.investment, _columns(run)
    rows = sorted(venture.cash_flow or (), key=lambda row: row.year)
    amounts = {
        name: [getattr(row, name) if name in names else 0.0 for row in rows]
        for name in CashYear.model_fields
        if name != "year"
    }
    tax_rate = analysis.tax_rate if analysis.after_tax else None
    accounts = Accounts(
        **amounts, residual_value=venture.residual_value or 0.0, tax_rate=tax_rate or 0.0
    )
    if tax_rate:
        run.reading("tax-losses")
    # Both sides of a comparison are discounted to the project's first year.
    first = min(row.year for row in analysis.cash_flow or rows)
    sheet = Sheet(
        symbol.lower(), run.text("cash_flow"), run.text("cash_year"), [r.year for r in rows]
    )
    source = f"{pointer}/cash_flow"
    elapsed = run.column(sheet, "years_elapsed", [float(row.year - first) for row in rows], source)
    flows = run.column(sheet, "net_cash_flow", accounts.net_flows(), source)
    return run.figure(symbol, finance.discounted_total(flows, elapsed, rate)), accounts


def _single_rate_percent(flows: list[float]) -> float | None:
    rates = finance.internal_rates(flows)
    return rates[0] * 100 if len(rates) == 1 else None


def _share(accounts: Accounts, parameter: Parameter) -> float:
    """The parameter's part of all costs or of all revenue."""
    amount = math.fsum(getattr(accounts, parameter))
    whole = math.fsum([*accounts.investment, *accounts.operating_cost])
    return amount and (1.0 if parameter == "revenue" else amount / whole)


def _sensitivities(run: Validation, appraisal: Appraisal) -> list[Fact]:
    """Each parameter's more favourable variation, for the rules; both go in the table."""
    step, accounts = run.setting("sensitivity_range"), appraisal.accounts
    facts: list[Fact] = []
    rows: list[list[Cell]] = []
    for parameter in _PARAMETERS:
        flows = {change: accounts.varied(parameter, change).net_flows() for change in (-step, step)}
        values = {change: finance.present_value(f, appraisal.rate) for change, f in flows.items()}
        best = max(values, key=values.__getitem__)
        label = Varied(parameter).label
        details = {
            "id": Varied(parameter),
            "parameter_share": _share(accounts, parameter),
            "variation": best,
            "varied_npv": values[best],
        }
        facts.append(Fact(details, (f"{_PROJECT}/cash_flow",)))
        even = finance.break_even(accounts, parameter, appraisal.rate, appraisal.target)
        rates = map(_single_rate_percent, flows.values())
        rows.append([label, *rates, values[best], None if even is None else even * 100])
    columns = [
        Heading("parameter", run.text("sensitivity_parameter")),
        Heading("irr_less", run.text("sensitivity_less"), "%", 2),
        Heading("irr_more", run.text("sensitivity_more"), "%", 2),
        Heading("best_npv", run.text("sensitivity_npv"), _currency(run), 0),
        Heading("break_even", run.text("break_even"), "%", 1),
    ]
    note = run.text("sensitivity_note")
    run.exhibits.append(Table("sensitivity", run.text("sensitivity"), columns, rows, note=note))
    return facts


def _audit(run: Validation, appraisal: Appraisal) -> dict[str, Any]:
    """Each kind of slip with the return once it is undone, and the same for all together."""
    audit = Audit(run, appraisal.years, appraisal.accounts)
    slips = audit.slips()
    found = [slip for slip in slips.values() if slip.expected]
    accounts, step = (
        undone(appraisal.years, appraisal.accounts, found),
        run.setting("sensitivity_range"),
    )
    varied = [
        accounts.varied(parameter, step if parameter == "revenue" else -step)
        for parameter in _PARAMETERS
        if _share(accounts, parameter) > run.setting("sensitivity_share")
    ]
    best = max(finance.present_value(a.net_flows(), appraisal.rate) for a in [accounts, *varied])
    together = {"slip_count": len(found), "best_npv": best, **_returns(appraisal, accounts)}
    return {
        "audited": True,
        "slips": {name: _slip(run, appraisal, slip) for name, slip in slips.items()},
        "corrected": Fact(together, (f"{_PROJECT}/cash_flow",)),
        "sells_power": Fact(any(audit.mwh.values()), ("/ex_ante/years",)),
        "has_tariff": Fact(audit.tariff is not None, (f"{_PROJECT}/inputs",)),
    }


def _slip(run: Validation, appraisal: Appraisal, slip: Slip) -> Fact:
    rows = {row.year: (i, row) for i, row in enumerate(run.dossier.investment.cash_flow or ())}
    years = sorted(slip.expected)
    details: dict[str, Any] = {"slip_found": bool(years)}
    if years:
        details |= _returns(appraisal, undone(appraisal.years, appraisal.accounts, [slip]))
        details |= {
            "span": "\N{EN DASH}".join(map(str, sorted({years[0], years[-1]}))),
            "stated": math.fsum(getattr(rows[year][1], slip.column) for year in years),
            "expected": math.fsum(slip.expected.values()),
        }
    cells = [f"{_PROJECT}/cash_flow/{rows[year][0]}/{slip.column}" for year in years]
    return Fact(details, (*cells[:1], *slip.rests_on, f"{_PROJECT}/cash_flow", *cells[1:]))


def _returns(appraisal: Appraisal, accounts: Accounts) -> dict[str, float | None]:
    flows = accounts.net_flows()
    rates = finance.internal_rates(flows)
    npv = finance.present_value(flows, appraisal.rate)
    return {"irr": rates[0] if len(rates) == 1 else None, "npv": npv}


def _currency(run: Validation) -> str:
    return run.dossier.investment.currency or ""


def _show_cash_flow(run: Validation, appraisal: Appraisal) -> None:
    accounts, years, currency = appraisal.accounts, appraisal.years, _currency(run)
    flows = accounts.net_flows()
    amounts = {name: getattr(accounts, name) for name in _columns(run)}
    amounts |= {"tax": accounts.taxes(), "net": flows}
    columns = [Heading(name, run.text(f"cash_{name}"), currency, 0) for name in amounts]
    rows: list[Any] = [list(row) for row in zip(years, *amounts.values(), strict=True)]
    headings, title = [Heading("year", run.text("cash_year")), *columns], run.text("cash_flow")
    series = Series(run.text("cash_net"), currency, list(flows), "bars")
    run.exhibits.append(Chart("net_cash_flow", title, years, [series]))
    run.exhibits.append(Table("cash_flow", title, headings, rows, note=run.text("cash_flow_note")))


def _show_declared(run: Validation) -> None:
    analysis = run.dossier.investment
    cases = [
        (run.text("declared_benchmark"), None, analysis.benchmark.rate),
        (run.text("declared_rival"), None, analysis.rival.declared_irr),
        (run.text("declared_base"), None, analysis.declared_irr),
        (run.text("declared_with_credits"), None, analysis.declared_irr_with_credits),
        *(
            (case.parameter.label, case.change, case.irr)
            for case in analysis.declared_sensitivities or ()
            if case.parameter
        ),
        *(
            (run.text("declared_even").fill(parameter=case.parameter.label), case.change, case.irr)
            for case in analysis.declared_break_even or ()
            if case.parameter
        ),
    ]
    rows: list[list[Cell]] = [
        [name, *(None if share is None else share * 100 for share in shares)]
        for name, *shares in cases
        if shares != [None, None]
    ]
    columns = [
        Heading("case", run.text("declared_case")),
        Heading("change", run.text("declared_change"), "%", 1),
        Heading("irr", run.text("declared_irr"), "%", 1),
    ]
    if rows:
        title, note = run.text("declared_returns"), run.text("declared_returns_note")
        run.exhibits.append(Table("declared_returns", title, columns, rows, note=note))
