"""The investment analysis of the additionality tool's step 2."""

from itertools import pairwise
from typing import Annotated

from pydantic import AfterValidator

from dictamen.dossier.base import Citations
from dictamen.dossier.fields import (
    Amount,
    Choice,
    Date,
    Flag,
    Fraction,
    Model,
    Number,
    Positive,
    Rate,
    Words,
    Year,
    about,
    unique,
)
from dictamen.problems import FieldError
from dictamen.protocols.acm0001.validation.context_model import Scenario

_LONGEST_CASH_FLOW_YEARS = 100


class Method(Choice):
    NONE = "none", "No investment analysis", "Sin análisis de inversión"
    SIMPLE_COST = "simple_cost", "Simple cost", "Costo simple"
    COMPARISON = "comparison", "Investment comparison", "Comparación de inversiones"
    BENCHMARK = "benchmark", "Benchmark", "Tasa de referencia"


class Indicator(Choice):
    PROJECT = "project_irr", "Project IRR", "TIR del proyecto"
    EQUITY = "equity_irr", "Equity IRR", "TIR del capital propio"


class BenchmarkSource(Choice):
    BONDS = "bonds_plus_premium", "Bonds plus a risk premium", "Bonos más una prima de riesgo"
    LENDING = "lending_rate", "Commercial lending rate", "Tasa de crédito comercial"
    WACC = "wacc", "Market cost of capital", "Costo de capital de mercado"
    EQUITY = "equity_return", "Required return on equity", "Rendimiento exigido al capital"
    INTERNAL = "internal", "The company's own", "Propia de la empresa"
    OFFICIAL = "official", "Official benchmark", "Tasa oficial"
    OTHER = "other", "Another indicator", "Otro indicador"


class RatePart(Model):
    id: Words = about("Component", "Componente", default=...)
    rate: Rate | None = about("Rate", "Tasa")


class Benchmark(Model):
    """The benchmark or, in a comparison, the discount rate."""

    rate: Fraction | None = about("Benchmark rate", "Tasa de referencia")
    source: BenchmarkSource | None = about("Origin of the rate", "Origen de la tasa")
    after_tax: Flag | None = about("The rate is after tax", "La tasa es después de impuestos")
    parts: list[RatePart] | None = about("Components of the rate", "Componentes de la tasa")
    evidence: Citations | None = about("Source of the rate", "Fuente de la tasa")


class CashYear(Model):
    """One year, without credit revenue. Costs are positive; write 0 where there is none."""

    year: Year = about("Year", "Año", default=...)
    investment: Amount | None = about("Investment", "Inversión")
    revenue: Amount | None = about("Revenue without credits", "Ingresos sin bonos de carbono")
    operating_cost: Amount | None = about("Operating cost", "Costo de operación")
    depreciation: Amount | None = about(
        "Depreciation",
        "Depreciación",
        help=("Only for an analysis after tax.", "Solo en un análisis después de impuestos."),
    )
    loans: Number | None = about(
        "Loans drawn less repaid",
        "Préstamos recibidos menos amortizados",
        help=("Only for an equity IRR.", "Solo para la TIR del capital propio."),
    )
    interest: Amount | None = about(
        "Interest paid",
        "Intereses pagados",
        help=("Only for an equity IRR.", "Solo para la TIR del capital propio."),
    )


def _consecutive(rows: list[CashYear]) -> list[CashYear]:
    for before, after in pairwise(sorted(row.year for row in rows)):
        if after > before + 1:
            raise FieldError("acm0001.year_skipped", year=before + 1)
    if len(rows) > _LONGEST_CASH_FLOW_YEARS:
        raise FieldError("acm0001.cash_flow_too_long", limit=_LONGEST_CASH_FLOW_YEARS)
    return rows


class Venture(Model):
    """A cash flow, or the return declared for it."""

    cash_flow: Annotated[list[CashYear], unique("year"), AfterValidator(_consecutive)] | None = (
        about(
            "Cash flow",
            "Flujo de efectivo",
            help=(
                "An empty list takes the IRR as declared.",
                "Con una lista vacía se toma la TIR declarada.",
            ),
        )
    )
    residual_value: Amount | None = about(
        "Value of the assets at the end", "Valor de los activos al final"
    )
    declared_irr: Rate | None = about("IRR declared, without credits", "TIR declarada, sin bonos")


class Rival(Venture):
    """In a comparison, the most attractive alternative."""

    id: Scenario | None = about("Alternative compared", "Alternativa comparada")


class Varied(Choice):
    INVESTMENT = "investment", "Investment", "Inversión"
    OPERATING_COST = "operating_cost", "Operating cost", "Costo de operación"
    REVENUE = "revenue", "Revenue", "Ingresos"
    PRICE = "energy_price", "Energy price", "Precio de la energía"
    OUTPUT = "energy_output", "Energy generated", "Energía generada"


class Variation(Model):
    """A declared change in one parameter, and the return that follows."""

    parameter: Varied | None = about("Parameter", "Parámetro")
    change: Rate | None = about(
        "Change", "Variación", help=("-0.1 for 10 % less.", "-0.1 para un 10 % menos.")
    )
    irr: Rate | None = about("IRR with the change", "TIR con la variación")


class InputKind(Choice):
    INVESTMENT = "investment", "Investment", "Inversión"
    OPERATING_COST = "operating_cost", "Operating cost", "Costo de operación"
    PRICE = "price", "Price", "Precio"
    OTHER = "other", "Other", "Otro"


class FinancialInput(Model):
    """An assumption of the analysis, and when it could be known."""

    id: Words = about("Input", "Dato de entrada", default=...)
    kind: InputKind | None = about("Kind of input", "Tipo de dato")
    value: Number | None = about("Value", "Valor")
    unit: Words | None = about("Unit", "Unidad")
    date: Date | None = about(
        "Date of the input",
        "Fecha del dato",
        help=(
            "The date of its source; for a statistic, no earlier than the end of what it covers.",
            "La de su fuente; en una estadística, no anterior al fin del lapso que abarca.",
        ),
    )
    evidence: Citations | None = about("Source of the input", "Fuente del dato")


class Investment(Venture):
    """The investment analysis. Amounts are in one currency."""

    method: Method | None = about("Method of analysis", "Método de análisis")
    currency: Words | None = about("Currency", "Moneda")
    decision_date: Date | None = about(
        "Date of the investment decision", "Fecha de la decisión de inversión"
    )
    total_investment: Amount | None = about("Total investment", "Inversión total")
    other_income: Flag | None = about(
        "There is income besides credits",
        "Hay ingresos además de los bonos",
        help=(
            "For the project or any alternative. Asked in a simple cost analysis.",
            "En el proyecto o en alguna alternativa. Se pide en el análisis de costo simple.",
        ),
    )
    baseline_needs_investment: Flag | None = about(
        "The baseline forces the developer to invest", "La línea base obliga a invertir"
    )
    indicator: Indicator | None = about("Financial indicator", "Indicador financiero")
    after_tax: Flag | None = about(
        "The analysis is after tax", "El análisis es después de impuestos"
    )
    tax_rate: Fraction | None = about("Income tax rate", "Tasa del impuesto sobre la renta")
    benchmark: Benchmark = about("Benchmark", "Tasa de referencia", factory=Benchmark)
    rival: Rival = about("Alternative compared", "Alternativa comparada", factory=Rival)
    assessment_years: Positive | None = about(
        "Years of operation assessed",
        "Años de operación evaluados",
        help=("Only without a cash flow.", "Solo si no hay flujo de efectivo."),
    )
    evidence: Citations | None = about(
        "Source of the declared returns",
        "Fuente de los rendimientos declarados",
        help=("Only without a cash flow.", "Solo si no hay flujo de efectivo."),
    )
    declared_irr_with_credits: Rate | None = about(
        "IRR declared, with credits", "TIR declarada, con bonos"
    )
    declared_sensitivities: list[Variation] | None = about(
        "Sensitivities declared",
        "Sensibilidades declaradas",
        help=("Needed only without a cash flow.", "Solo se requieren sin flujo de efectivo."),
    )
    declared_break_even: list[Variation] | None = about(
        "Changes declared to reach the benchmark", "Variaciones declaradas para alcanzar la tasa"
    )
    inputs: Annotated[list[FinancialInput], unique("id")] | None = about(
        "Inputs of the analysis", "Datos de entrada del análisis"
    )
