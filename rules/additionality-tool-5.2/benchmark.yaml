# The benchmark, and the kind of return that is set against it.
format: 1
rules:
  - id: acm0001/benchmark-source
    title: {en: The rate has an accepted and documented origin, es: La tasa tiene un origen admitido y documentado}
    source: &origin {document: additionality-tool, section: {en: "Step 2b, paragraphs 5 and 6; annex, paragraphs 12 to 14", es: "Paso 2b, párrafos 5 y 6; anexo, párrafos 12 a 14"}}
    test: investment
    stage: validation
    applies: &rate-used >-
      investment.method == 'benchmark' or (investment.method == 'comparison' and computed.investment.from_cash_flow)
    require: >-
      documented(investment.benchmark.evidence) and (
        affirmed('internal_benchmark') if investment.benchmark.source == 'internal'
        else investment.benchmark.source != 'other' or affirmed('other_benchmark'))
    fault:
      en: The benchmark's source is not shown to be an admitted one.
      es: No se demuestra que el origen de la tasa de referencia sea admisible.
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
    source: &fit {document: additionality-tool, section: {en: "Annex, paragraphs 5 and 9 to 11", es: "Anexo, párrafos 5 y 9 a 11"}}
    test: investment
    stage: validation
    applies: *rate-used
    require: >-
      investment.benchmark.source not in constants.unfit_benchmarks[investment.indicator]
      and investment.after_tax == investment.benchmark.after_tax
    fault:
      en: The benchmark does not match the kind of IRR, or its tax basis.
      es: La tasa de referencia no corresponde al tipo de TIR o a su base fiscal.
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
    fault:
      en: The benchmark is above the sum of its parts.
      es: La tasa de referencia supera la suma de sus componentes.
    fix: {en: "List the bond rate and each premium, and use their sum.", es: "Enumere la tasa del bono y cada prima, y use su suma."}
    examples:
      - {expect: pass}
      - {expect: pass, set: {investment.benchmark.rate: 0.001, investment.benchmark.parts: [{id: bond, rate: 0}]}}
      - {expect: fail, set: {investment.benchmark.rate: 0.001005, investment.benchmark.parts: [{id: bond, rate: 0}]}}
      - {expect: missing, unset: [investment.benchmark.parts]}
      - {expect: not_applicable, set: {investment.benchmark: {source: official}}}

  - id: acm0001/loans-repaid
    title: {en: The cash flow repays no more than it borrows, es: El flujo de efectivo no amortiza más de lo que recibe en préstamo}
    source: *fit
    test: investment
    stage: validation
    applies: computed.investment.by_return and computed.investment.from_cash_flow and investment.indicator == 'equity_irr'
    require: -sum(row.loans for row in investment.cash_flow) <= constants.amount_rounding * investment.total_investment
    fault:
      en: The cash flow repays more than it borrows.
      es: El flujo de efectivo amortiza más de lo que recibe en préstamo.
    fix:
      en: Enter each loan in the year it is drawn. Without it the debt is paid twice, as investment and as repayment.
      es: Registre cada préstamo en el año en que se recibe. Sin él, la deuda se paga dos veces, como inversión y como amortización.
    setup: {set: {investment.indicator: equity_irr}}
    examples:
      - {expect: pass, set: {investment.cash_flow: [{year: 2011, loans: 100000}, {year: 2012, loans: -115000}]}}
      - {expect: fail, set: {investment.cash_flow: [{year: 2011, loans: 100000}, {year: 2012, loans: -115001}]}}
      - {expect: missing}
      - {expect: not_applicable, set: {investment.indicator: project_irr}}

coverage:
  - source: *origin
    stage: validation
    summary: {en: The benchmark is standard in the market., es: La tasa de referencia es la habitual en el mercado.}
    rules: [acm0001/benchmark-source, acm0001/benchmark-adds-up]
    verifier: {en: Whether the risk premium reflects this kind of project., es: Si la prima de riesgo refleja este tipo de proyecto.}
  - source: *fit
    stage: validation
    summary: {en: "Tax, depreciation and financing match the indicator.", es: "Impuestos, depreciación y financiamiento concuerdan con el indicador."}
    rules: [acm0001/benchmark-fits, acm0001/loans-repaid]
    figures: [net_cash_flow]
