# The benchmark and the inputs of the investment analysis.
format: 1
rules:
  - id: acm0001/benchmark-source
    title: {en: The rate has an accepted and documented origin, es: La tasa tiene un origen admitido y documentado}
    source: &origin {document: additionality-tool, section: {en: "Step 2b, 5 and 6; annex, 12 to 14", es: "Paso 2b, 5 y 6; anexo, 12 a 14"}}
    test: investment
    stage: validation
    applies: &rate-used >-
      investment.method == 'benchmark' or (investment.method == 'comparison' and computed.investment.from_cash_flow)
    require: >-
      documented(investment.benchmark.evidence) and (
        affirmed('internal_benchmark') if investment.benchmark.source == 'internal'
        else investment.benchmark.source != 'other' or affirmed('other_benchmark'))
    fix:
      en: >-
        Cite public data. The company's own rate needs the statement internal_benchmark (no one else could
        build the project, and it was used for three years); any other, other_benchmark (no listed origin applies).
      es: >-
        Cite datos públicos. La tasa propia requiere la declaración internal_benchmark (nadie más podría construir
        el proyecto y se usó durante tres años); cualquier otra, other_benchmark (no aplica ningún origen previsto).
    examples:
      - {expect: pass}
      - {expect: missing, set: {investment.benchmark.source: internal}}
      - {expect: fail, set: {investment.benchmark.source: internal, statements.internal_benchmark: {answer: false}}}
      - {expect: pass, set: {investment.benchmark.source: other, statements.other_benchmark: {answer: true, evidence: design}}}
      - {expect: missing, unset: [investment.benchmark.evidence]}
      - {expect: pass, set: {investment.method: comparison}}
      - {expect: not_applicable, set: {investment.method: none}}

  - id: acm0001/benchmark-fits
    title: {en: The rate suits the kind of IRR and its tax basis, es: La tasa corresponde al tipo de TIR y a su base fiscal}
    source: &fit {document: additionality-tool, section: {en: "Annex, 5 and 9 to 11", es: "Anexo, 5 y 9 a 11"}}
    test: investment
    stage: validation
    applies: *rate-used
    require: >-
      investment.benchmark.source not in constants.unfit_benchmarks[investment.indicator]
      and investment.after_tax == investment.benchmark.after_tax
    fix:
      en: Set a project IRR against a lending rate or cost of capital, an equity IRR against a return on equity, and both on one side of tax.
      es: Compare la TIR del proyecto con una tasa de crédito o costo de capital, y la del capital propio con su rendimiento exigido, ambas antes o después de impuestos.
    examples:
      - {expect: pass}
      - {expect: fail, set: {investment.benchmark.source: equity_return}}
      - {expect: fail, set: {investment.benchmark.source: wacc, investment.indicator: equity_irr}}
      - {expect: fail, set: {investment.benchmark.after_tax: false}}
      - {expect: missing, unset: [investment.indicator]}
      - {expect: pass, set: {investment.method: comparison}}
      - {expect: not_applicable, set: {investment.method: none}}

  - id: acm0001/benchmark-adds-up
    title: {en: The rate is no more than its components, es: La tasa no supera la suma de sus componentes}
    source: *origin
    test: investment
    stage: validation
    applies: computed.investment.by_return and has(investment.benchmark.source) and investment.benchmark.source == 'bonds_plus_premium'
    require: investment.benchmark.rate - sum(part.rate for part in investment.benchmark.parts) <= constants.rate_rounding
    fix: {en: "List the bond rate and each premium, and use their sum.", es: "Enumere la tasa del bono y cada prima, y use su suma."}
    examples:
      - {expect: pass}
      - {expect: pass, set: {investment.benchmark.rate: 0.001, investment.benchmark.parts: [{id: bond, rate: 0}]}}
      - {expect: fail, set: {investment.benchmark.rate: 0.001005, investment.benchmark.parts: [{id: bond, rate: 0}]}}
      - {expect: missing, unset: [investment.benchmark.parts]}
      - {expect: not_applicable, set: {investment.benchmark: {source: official}}}

  - id: acm0001/assessment-covers-life
    title:
      en: The analysis covers the operating life, or credits the assets left
      es: El análisis cubre la vida útil o abona el valor de los activos restantes
    source: &span {document: additionality-tool, section: {en: "Annex, 3 and 4", es: "Anexo, 3 y 4"}}
    test: investment
    stage: validation
    applies: computed.investment.by_return
    require: computed.investment.assessed_years >= design.lifetime_years or investment.residual_value > 0
    fix:
      en: Extend the analysis to the operating life, or add the assets' fair value in its last year.
      es: Extienda el análisis a la vida útil o sume en su último año el valor razonable de los activos.
    setup: {set: {investment.residual_value: 0}}
    examples:
      - {expect: pass, set: {design.lifetime_years: 15}}
      - {expect: fail, set: {design.lifetime_years: 16}}
      - {expect: pass, set: {design.lifetime_years: 16, investment.residual_value: 1}}
      - {expect: missing, unset: [design.lifetime_years]}

  - id: acm0001/assessment-length
    title: {en: The analysis spans 10 to 20 years, es: El análisis abarca de 10 a 20 años}
    source: *span
    test: investment
    stage: validation
    severity: advisory
    applies: computed.investment.by_return
    require: constants.assessment_years.least <= computed.investment.assessed_years <= constants.assessment_years.most
    fix: {en: Justify a shorter or longer span., es: Justifique un plazo más corto o más largo.}
    setup: {set: {investment.cash_flow: []}}
    examples:
      - {expect: pass, set: {investment.assessment_years: 10}}
      - {expect: pass, set: {investment.assessment_years: 20}}
      - {expect: fail, set: {investment.assessment_years: 9}}
      - {expect: fail, set: {investment.assessment_years: 21}}
      - {expect: missing}

  - id: acm0001/inputs-sourced
    title: {en: The inputs of the analysis are listed with their sources, es: Los datos del análisis se enumeran con sus fuentes}
    source: &inputs {document: additionality-tool, section: {en: "Step 2c, 7 to 9", es: "Paso 2c, 7 a 9"}}
    test: investment
    stage: validation
    applies: computed.investment.by_return
    require: investment.inputs != [] and all(documented(entry.evidence) for entry in investment.inputs)
    fix: {en: "List costs, prices and rates, each with its source and date.", es: "Enumere costos, precios y tasas, cada uno con su fuente y fecha."}
    examples:
      - {expect: pass}
      - {expect: fail, set: {investment.inputs: []}}
      - {expect: missing, unset: [investment.inputs.0.evidence]}

  - id: acm0001/analysis-complete
    title:
      en: The analysis has every cost and revenue, subsidies included, and no sunk cost or credit revenue
      es: El análisis incluye todo costo e ingreso, subsidios incluidos, sin costos hundidos ni ingresos por bonos
    source: *inputs
    test: investment
    stage: validation
    applies: investment.method != 'none'
    statement: analysis_complete
    examples:
      - {expect: not_applicable, set: {investment.method: none}}

  - id: acm0001/investment-adds-up
    title: {en: The investment items add up to the total, es: Las partidas de inversión suman el total}
    source: *inputs
    test: investment
    stage: validation
    severity: advisory
    applies: computed.investment.by_return and has(investment.total_investment)
    require: >-
      abs(sum(entry.value for entry in investment.inputs if entry.kind == 'investment') - investment.total_investment)
      <= constants.amount_rounding * investment.total_investment
    fix: {en: "List every item, in the currency of the total.", es: "Enumere todas las partidas, en la moneda del total."}
    setup: {set: {investment.total_investment: 100000, investment.inputs: [{id: plant, kind: investment}]}}
    examples:
      - {expect: pass, set: {investment.inputs.0.value: 100500}}
      - {expect: fail, set: {investment.inputs.0.value: 99499}}
      - {expect: missing}

  - id: acm0001/cash-flow-investment
    title: {en: The cash flow spends no more than the total investment, es: El flujo de efectivo no gasta más que la inversión total}
    source: *inputs
    test: investment
    stage: validation
    applies: computed.investment.by_return and computed.investment.from_cash_flow
    require: >-
      sum(row.investment for row in investment.cash_flow) - investment.total_investment
      <= constants.amount_rounding * investment.total_investment
    message:
      en: The cash flow invests {sum(row.investment for row in investment.cash_flow):0}, but the total investment is {investment.total_investment:0}.
      es: El flujo invierte {sum(row.investment for row in investment.cash_flow):0}, pero la inversión total es {investment.total_investment:0}.
    fix:
      en: State the total, overhauls included, and keep the cash flow within it. A padded investment lowers the return.
      es: Indique el total, con los mantenimientos mayores, y ajuste el flujo a él. Una inversión inflada reduce el rendimiento.
    examples:
      - {expect: pass, set: {investment.cash_flow.0.investment: 1115000}}
      - {expect: fail, set: {investment.cash_flow.0.investment: 1115001}}
      - {expect: missing, unset: [investment.total_investment]}

  - id: acm0001/decision-before-start
    title: {en: The investment decision is dated by the start, es: La decisión de inversión no es posterior al inicio}
    source: &timing {document: additionality-tool, section: {en: "Annex, 6", es: "Anexo, 6"}}
    test: investment
    stage: validation
    severity: advisory
    applies: computed.investment.by_return
    require: investment.decision_date <= project.start_date
    fix:
      en: Give the date of the decision. Until then, inputs are compared with the start date.
      es: Indique la fecha de la decisión. Mientras tanto, los datos se comparan con la fecha de inicio.
    examples:
      - {expect: pass, set: {investment.decision_date: 2011-03-01}}
      - {expect: fail, set: {investment.decision_date: 2011-03-02}}
      - {expect: missing, unset: [investment.decision_date]}

  - id: acm0001/input-before-decision
    title: {en: The input was known at the investment decision, es: El dato se conocía al decidir la inversión}
    source: *timing
    test: investment
    stage: validation
    severity: advisory
    for_each: investment.inputs
    as: entry
    applies: computed.investment.by_return
    require: entry.date <= project.start_date and (not has(investment.decision_date) or entry.date <= investment.decision_date)
    message:
      en: It dates from {entry.date}, after the decision, which was taken by {min(investment.decision_date, project.start_date) if has(investment.decision_date) else project.start_date}.
      es: Data del {entry.date}, después de la decisión, tomada a más tardar el {min(investment.decision_date, project.start_date) if has(investment.decision_date) else project.start_date}.
    fix:
      en: Use the value that was known then, or show that the later one does not change the conclusion.
      es: Use el valor que se conocía entonces, o demuestre que el posterior no cambia la conclusión.
    examples:
      - {expect: pass, set: {investment.inputs.0.date: 2011-02-10}}
      - {expect: fail, set: {investment.inputs.0.date: 2011-02-11}}
      - {expect: pass, set: {investment.inputs.0.date: 2011-03-01}, unset: [investment.decision_date]}
      - {expect: fail, set: {investment.inputs.0.date: 2011-03-02}, unset: [investment.decision_date]}
      - {expect: missing, unset: [investment.inputs.0.date]}

coverage:
  - source: *origin
    stage: validation
    summary: {en: The benchmark is standard in the market., es: La tasa de referencia es la habitual en el mercado.}
    rules: [acm0001/benchmark-source, acm0001/benchmark-adds-up]
    verifier: {en: Whether the risk premium reflects this kind of project., es: Si la prima de riesgo refleja este tipo de proyecto.}
  - source: *fit
    stage: validation
    summary: {en: "Tax, depreciation and financing match the indicator.", es: "Impuestos, depreciación y financiamiento concuerdan con el indicador."}
    rules: [acm0001/benchmark-fits]
    figures: [net_cash_flow]
  - source: *span
    stage: validation
    summary: {en: The period of assessment and the assets' final value., es: El plazo de evaluación y el valor final de los activos.}
    rules: [acm0001/assessment-covers-life, acm0001/assessment-length]
    verifier: {en: Whether that value is a fair one., es: Si ese valor es razonable.}
  - source: *inputs
    stage: validation
    summary: {en: All costs and revenues are included and sourced., es: Se incluyen todos los costos e ingresos con sus fuentes.}
    rules: [acm0001/inputs-sourced, acm0001/analysis-complete, acm0001/investment-adds-up, acm0001/cash-flow-investment]
    verifier: {en: Whether revenue and operating cost follow from the listed inputs., es: Si los ingresos y el costo de operación resultan de los datos enumerados.}
  - source: *timing
    stage: validation
    summary: {en: Inputs were valid at the investment decision., es: Los datos eran válidos al decidir la inversión.}
    rules: [acm0001/decision-before-start, acm0001/input-before-decision]
  - source: {document: additionality-tool, section: {en: "Annex, 7", es: "Anexo, 7"}}
    stage: validation
    summary: {en: A restarted project counts earlier assets at recoverable value., es: Un proyecto reanudado cuenta los activos previos a su valor recuperable.}
    verifier: {en: It rests on a specialist's valuation., es: Depende del avalúo de un especialista.}
