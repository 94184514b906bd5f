# The span and the inputs of the investment analysis.
format: 1
rules:
  - id: acm0001/assessment-covers-life
    title:
      en: The analysis covers the operating life, or credits the assets left
      es: El análisis cubre la vida útil o abona el valor de los activos restantes
    source: &span {document: additionality-tool, section: {en: "Annex, paragraphs 3 and 4", es: "Anexo, párrafos 3 y 4"}}
    test: investment
    stage: validation
    applies: computed.investment.by_return
    require: >-
      computed.investment.assessed_years >= design.lifetime_years
      or (investment.residual_value > 0 and affirmed('residual_value_fair'))
    fault:
      en: The analysis ends before the plant's life does, without a fair value for what remains.
      es: El análisis termina antes que la vida útil, sin abonar un valor justo por los activos restantes.
    fix:
      en: Extend the analysis to the operating life, or add the assets' fair value in its last year and answer the statement residual_value_fair.
      es: Extienda el análisis a la vida útil o sume en su último año el valor razonable de los activos y responda la declaración residual_value_fair.
    setup: {set: {investment.residual_value: 0, statements.residual_value_fair: {answer: true, evidence: design}}}
    examples:
      - {expect: pass, set: {design.lifetime_years: 15}}
      - {expect: fail, set: {design.lifetime_years: 16}}
      - {expect: pass, set: {design.lifetime_years: 16, investment.residual_value: 1}}
      - {expect: missing, unset: [design.lifetime_years]}
      - {expect: missing, set: {design.lifetime_years: 16, investment.residual_value: 1}, unset: [statements.residual_value_fair]}

  - id: acm0001/assessment-length
    title: {en: The analysis spans 10 to 20 years, es: El análisis abarca de 10 a 20 años}
    source: *span
    test: investment
    stage: validation
    severity: advisory
    applies: computed.investment.by_return
    require: constants.assessment_years.least <= computed.investment.assessed_years <= constants.assessment_years.most
    fault:
      en: The analysis covers too few or too many years.
      es: El análisis abarca muy pocos años, o demasiados.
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
    source: &inputs {document: additionality-tool, section: {en: "Step 2c, paragraphs 7 to 9", es: "Paso 2c, párrafos 7 a 9"}}
    test: investment
    stage: validation
    applies: computed.investment.by_return
    require: investment.inputs != [] and all(documented(entry.evidence) for entry in investment.inputs)
    fault:
      en: The analysis does not list its inputs with their sources.
      es: El análisis no enumera sus datos con sus fuentes.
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
    title: {en: The total investment is no more than its items, es: La inversión total no supera la suma de sus partidas}
    source: *inputs
    test: investment
    stage: validation
    applies: computed.investment.by_return
    require: >-
      investment.total_investment - sum(entry.value for entry in investment.inputs if entry.kind == 'investment')
      <= constants.amount_rounding * investment.total_investment
    message:
      en: >-
        The total investment is {investment.total_investment:0}, but its items add up to
        {sum(entry.value for entry in investment.inputs if entry.kind == 'investment'):0}.
      es: >-
        La inversión total es {investment.total_investment:0}, pero sus partidas suman
        {sum(entry.value for entry in investment.inputs if entry.kind == 'investment'):0}.
    fix: {en: "State the total and list every item, in one currency.", es: "Indique el total y enumere todas las partidas, en una sola moneda."}
    setup: {set: {investment.total_investment: 100000, investment.inputs: [{id: plant, kind: investment}]}}
    examples:
      - {expect: pass, set: {investment.inputs.0.value: 99500}}
      - {expect: fail, set: {investment.inputs.0.value: 99499}}
      - {expect: missing}

  - id: acm0001/cash-flow-investment
    title: {en: The cash flow spends no more than the total investment, es: El flujo de efectivo no gasta más que la inversión total}
    source: *inputs
    test: investment
    stage: validation
    applies: &flow computed.investment.by_return and computed.investment.from_cash_flow
    require: >-
      sum(row.investment for row in investment.cash_flow) - investment.total_investment
      <= constants.amount_rounding * investment.total_investment
    message:
      en: The cash flow invests {sum(row.investment for row in investment.cash_flow):0}, but the total investment is {investment.total_investment:0}.
      es: El flujo de efectivo invierte {sum(row.investment for row in investment.cash_flow):0}, pero la inversión total es {investment.total_investment:0}.
    fix:
      en: State the total, overhauls included, and keep the cash flow within it. A padded investment lowers the return.
      es: Indique el total, con los mantenimientos mayores, y ajuste a él el flujo de efectivo. Una inversión inflada reduce el rendimiento.
    examples:
      - {expect: pass, set: {investment.cash_flow.0.investment: 1115000}}
      - {expect: fail, set: {investment.cash_flow.0.investment: 1115001}}
      - {expect: missing, unset: [investment.total_investment]}

  - id: acm0001/cash-flow-revenue
    title: {en: The cash flow earns whenever the estimate delivers energy, es: El flujo de efectivo tiene ingresos siempre que la estimación entrega energía}
    source: *inputs
    test: investment
    stage: validation
    applies: *flow
    require: computed.investment.unpaid_years == []
    message:
      en: "The estimate delivers energy, but the cash flow has no revenue, in: {computed.investment.unpaid_years}."
      es: "La estimación entrega energía, pero el flujo de efectivo no tiene ingresos, en: {computed.investment.unpaid_years}."
    fix:
      en: Use the same years in both, and count the sales or the purchases saved as revenue.
      es: Use los mismos años en ambos y cuente como ingresos las ventas o las compras evitadas.
    examples:
      - {expect: pass}
      - {expect: fail, set: {investment.cash_flow.2.revenue: 0}}
      - {expect: missing, unset: [ex_ante.years]}

  - id: acm0001/decision-before-start
    title: {en: The investment decision is dated by the start, es: La decisión de inversión no es posterior al inicio}
    source: &timing {document: additionality-tool, section: {en: "Annex, paragraph 6", es: "Anexo, párrafo 6"}}
    test: investment
    stage: validation
    severity: advisory
    applies: computed.investment.by_return
    require: investment.decision_date <= project.start_date
    fault:
      en: The investment decision is dated after the project's start.
      es: La decisión de inversión es posterior al inicio del proyecto.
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
      en: This input is dated {entry.date}, but the investment was decided no later than {min(investment.decision_date, project.start_date) if has(investment.decision_date) else project.start_date}.
      es: El dato es del {entry.date}, pero la inversión se decidió a más tardar el {min(investment.decision_date, project.start_date) if has(investment.decision_date) else project.start_date}.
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
  - source: *span
    stage: validation
    summary: {en: The period of assessment and the assets' final value., es: El plazo de evaluación y el valor final de los activos.}
    rules: [acm0001/assessment-covers-life, acm0001/assessment-length]
    verifier: {en: Whether that value is a fair one., es: Si ese valor es razonable.}
  - source: *inputs
    stage: validation
    summary: {en: All costs and revenues are included and sourced., es: Se incluyen todos los costos e ingresos con sus fuentes.}
    rules:
      - acm0001/inputs-sourced
      - acm0001/analysis-complete
      - acm0001/investment-adds-up
      - acm0001/cash-flow-investment
      - acm0001/cash-flow-revenue
    verifier: {en: "Whether the listed inputs are right, and the revenue from heat or gas.", es: "Si los datos enumerados son correctos, y los ingresos por calor o gas."}
  - source: *timing
    stage: validation
    summary: {en: Inputs were valid at the investment decision., es: Los datos eran válidos al decidir la inversión.}
    rules: [acm0001/decision-before-start, acm0001/input-before-decision]
  - source: {document: additionality-tool, section: {en: "Annex, paragraph 7", es: "Anexo, párrafo 7"}}
    stage: validation
    summary: {en: A restarted project counts earlier assets at recoverable value., es: Un proyecto reanudado cuenta los activos previos a su valor recuperable.}
    verifier: {en: It rests on a specialist's valuation., es: Depende del avalúo de un especialista.}
