# What the tool adds to the annex that it grew from. `additionality-tool-7` carries that annex over.
format: 1
documents:
  investment-tool:
    en: CDM investment analysis tool v6 (TOOL27)
    es: Herramienta del MDL para el análisis de inversión v6 (TOOL27)

constants:
  shortest_assessment_years:
    value: 10
    title:
      en: Fewest years of an analysis that ends before the operating life
      es: Mínimo de años de un análisis que termina antes que la vida útil
    source: &span {section: {en: Paragraph 6, es: Párrafo 6}}
  after_tax_benchmarks:
    value: [wacc, equity_return]
    title: {en: Benchmarks that are after tax, es: Tasas de referencia que son después de impuestos}
    source: &tax {section: {en: Paragraphs 9 and 20, es: Párrafos 9 y 20}}

rules:
  - id: investment/at-least-ten-years
    title:
      en: An analysis shorter than the operating life spans at least 10 years
      es: Un análisis más corto que la vida útil abarca al menos 10 años
    source: *span
    test: investment
    stage: validation
    applies: &by-return additionality.procedure == 'stepwise' and computed.investment.by_return
    require: computed.investment.assessed_years >= min(design.lifetime_years, constants.shortest_assessment_years)
    message:
      en: The analysis spans {computed.investment.assessed_years} years of an operating life of {design.lifetime_years}.
      es: El análisis abarca {computed.investment.assessed_years} años de una vida útil de {design.lifetime_years}.
    fix: {en: Extend it to 10 years or to the operating life., es: Extiéndalo a 10 años o a la vida útil.}
    examples:
      - {expect: pass, set: {computed.investment.assessed_years: 10}}
      - {expect: fail, set: {computed.investment.assessed_years: 9}}
      - {expect: pass, set: {computed.investment.assessed_years: 8, design.lifetime_years: 8}}
      - {expect: missing, unset: [design.lifetime_years]}
      - {expect: not_applicable, set: {additionality.procedure: positive_list}}

  - id: investment/after-tax
    title:
      en: A market cost of capital or of equity is set against cash flows after tax
      es: Un costo de capital o de capital propio de mercado se compara con flujos de efectivo después de impuestos
    source: *tax
    test: investment
    stage: validation
    applies: >-
      additionality.procedure == 'stepwise' and computed.investment.by_return
      and has(investment.benchmark.source) and investment.benchmark.source in constants.after_tax_benchmarks
    require: investment.after_tax
    fault:
      en: A cost of capital is compared with a cash flow before tax.
      es: Un costo de capital se compara con un flujo de efectivo antes de impuestos.
    fix: {en: Redo the analysis after tax., es: Rehaga el análisis después de impuestos.}
    setup: {set: {investment.benchmark.source: wacc}}
    examples:
      - {expect: pass}
      - {expect: fail, set: {investment.after_tax: false}}
      - {expect: missing, unset: [investment.after_tax]}
      - {expect: not_applicable, set: {investment.benchmark.source: lending_rate}}

coverage:
  - source: *span
    stage: validation
    summary: {en: The analysis spans the operating life or at least 10 years., es: El análisis abarca la vida útil o al menos 10 años.}
    rules: [investment/at-least-ten-years]
  - source: *tax
    stage: validation
    summary: {en: Market benchmarks are after tax., es: Las tasas de mercado son después de impuestos.}
    rules: [investment/after-tax]
  - source: {section: {en: Paragraphs 17 to 27; appendix, es: Párrafos 17 a 27; apéndice}}
    stage: validation
    summary:
      en: The cost of equity, the cost of debt, their weights and inflation.
      es: El costo del capital propio, el de la deuda, sus ponderaciones y la inflación.
    verifier:
      en: >-
        The benchmark is taken as documented. Later versions of the tool, which were not seen, may give
        other default returns than the appendix of version 6.
      es: >-
        La tasa de referencia se toma como está documentada. Las versiones posteriores de la herramienta,
        que no se consultaron, pueden dar otros rendimientos que el apéndice de la versión 6.
