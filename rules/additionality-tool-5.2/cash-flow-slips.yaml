# The cash flow against the rest of the dossier. Each departure that lowers the return is an
# advisory with the IRR once it is undone; the analysis fails if its conclusion rests on them.
# The tool sets no tolerances, so each is Dictamen's own, with its reason in its title.
format: 1
constants:
  undepreciated_share:
    value: 0.05
    title:
      en: Dictamen's own tolerance for investment that is neither depreciated nor left at the end, for fees and rounding
      es: Tolerancia propia de Dictamen a la inversión que ni se deprecia ni queda al final, por trámites y redondeo
    source: &own {document: dictamen, section: {en: Cash flows, es: Flujos de efectivo}}
  write_off_years:
    value: 10
    title:
      en: Years over which Dictamen restores depreciation, the shortest usual assessment
      es: Años en que Dictamen repone la depreciación, el menor plazo de evaluación habitual
    source: *own
  least_share_of_sales:
    value: 0.9
    title:
      en: Dictamen's own floor for revenue against energy times tariff, leaving room for losses and royalties
      es: Mínimo propio de Dictamen para los ingresos frente a energía por tarifa, con margen para pérdidas y regalías
    source: *own
  least_share_of_later_revenue:
    value: 0.75
    title:
      en: Dictamen's own floor for revenue after the estimate against the gas left, leaving room for an engine retired
      es: Mínimo propio de Dictamen para los ingresos tras la estimación frente al biogás restante, con margen para retirar un motor
    source: *own
  cost_growth:
    value: 0.06
    title:
      en: Yearly rise in costs that Dictamen takes for inflation without asking
      es: Aumento anual de los costos que Dictamen toma por inflación sin preguntar
    source: *own
  most_times_listed_cost:
    value: 1.25
    title:
      en: Dictamen's own ceiling on operating cost against its listed items, leaving room for minor ones
      es: Tope propio de Dictamen del costo de operación frente a sus partidas, con margen para las menores
    source: *own
  highest_interest_rate:
    value: 0.3
    title:
      en: Dictamen's own ceiling on yearly interest against the debt, beyond usual project loans
      es: Tope propio de Dictamen de los intereses anuales frente a la deuda, más que un crédito habitual
    source: *own
  highest_usual_rates:
    value: {tax: 0.5, benchmark: 0.3}
    title:
      en: Dictamen's own thresholds, above usual income taxes and required returns
      es: Umbrales propios de Dictamen, por encima de los impuestos y rendimientos exigidos habituales
    source: *own

symbols:
  audited: {title: {en: The cash flow is complete, es: El flujo de efectivo está completo}}
  slip_found: {title: {en: It departs from the rest of the dossier, es: Se aparta del resto del expediente}}
  slip_count: {title: {en: Departures of the cash flow, es: Desviaciones del flujo de efectivo}}
  best_npv: {title: {en: "Net present value once corrected, in the best variation", es: "Valor presente neto corregido, en la mejor variación"}}
  sells_power: {title: {en: The estimate generates electricity, es: La estimación genera electricidad}}
  has_tariff: {title: {en: A tariff is listed in the analysis's currency, es: Hay una tarifa en la moneda del análisis}}

rules:
  - id: acm0001/unattractive-corrected
    title:
      en: The conclusion holds when the cash flow follows the rest of the dossier
      es: La conclusión se mantiene cuando el flujo de efectivo concuerda con el resto del expediente
    source: &inputs {document: additionality-tool, section: {en: "Step 2c, paragraphs 7 to 9", es: "Paso 2c, párrafos 7 a 9"}}
    test: investment
    stage: validation
    applies: computed.investment.audited and computed.investment.corrected.slip_count > 0
    require: computed.investment.corrected.best_npv < computed.investment.npv_to_beat
    message:
      en: >-
        With its departures from the dossier undone, the cash flow has an IRR of {computed.investment.corrected.irr:%1}
        (uncorrected: {computed.investment.recomputed_irr:%1}). Its net present value at {investment.benchmark.rate:%} is then
        {computed.investment.corrected.npv:0}, and {computed.investment.corrected.best_npv:0} in the best variation,
        which is not below {computed.investment.npv_to_beat:0}.
      es: >-
        Corregidas sus desviaciones del expediente, el flujo de efectivo tiene una TIR de {computed.investment.corrected.irr:%1}
        (sin corregir: {computed.investment.recomputed_irr:%1}). Su valor presente neto al {investment.benchmark.rate:%} es entonces
        {computed.investment.corrected.npv:0}, y {computed.investment.corrected.best_npv:0} en la mejor variación,
        que no es inferior a {computed.investment.npv_to_beat:0}.
    fix:
      en: Correct the columns that the advisories of this analysis name, or show the validator why they are right.
      es: Corrija las columnas que señalan las advertencias de este análisis, o demuestre al validador que son correctas.
    never: [missing]
    examples:
      - {expect: pass, set: {investment.cash_flow.12.revenue: 0}}
      - {expect: fail, set: {investment.inputs.4.value: 170}}
      - {expect: fail, set: {investment.cash_flow.12.revenue: 0, computed.investment.corrected.best_npv: 0}}
      - {expect: not_applicable}

  - id: acm0001/investment-depreciated
    title:
      en: The investment is depreciated, or is left at the end
      es: La inversión se deprecia o queda al final
    source: &written-off {document: additionality-tool, section: {en: "Annex, paragraphs 4 and 5", es: "Anexo, párrafos 4 y 5"}}
    test: investment
    stage: validation
    severity: advisory
    applies: computed.investment.audited
    require: not computed.investment.slips.depreciation.slip_found
    message:
      en: >-
        The cash flow invests {sum(row.investment for row in investment.cash_flow):0}, depreciates {computed.investment.slips.depreciation.stated:0}
        and leaves {investment.residual_value:0}. With the investment written off over {constants.write_off_years} years,
        the IRR is {computed.investment.slips.depreciation.irr:%1} (uncorrected: {computed.investment.recomputed_irr:%1}).
      es: >-
        El flujo de efectivo invierte {sum(row.investment for row in investment.cash_flow):0}, deprecia {computed.investment.slips.depreciation.stated:0}
        y deja {investment.residual_value:0}. Con la inversión depreciada en {constants.write_off_years} años,
        la TIR es {computed.investment.slips.depreciation.irr:%1} (sin corregir: {computed.investment.recomputed_irr:%1}).
    fix:
      en: Depreciate it as the tax law allows, and put what is not written off in residual_value.
      es: Depréciela como permite la ley fiscal y ponga lo no depreciado en residual_value.
    never: [missing]
    examples:
      - {expect: pass, set: {investment.cash_flow.2.depreciation: 50000}}
      - {expect: fail, set: {investment.cash_flow.2.depreciation: 49999}}
      - {expect: not_applicable, set: {investment.cash_flow: []}}

  - id: acm0001/revenue-follows-tariff
    title:
      en: Revenue is no less than the energy times its tariff
      es: Los ingresos no son menores que la energía por su tarifa
    source: *inputs
    test: investment
    stage: validation
    severity: advisory
    applies: computed.investment.audited
    require: not computed.investment.slips.tariff.slip_found
    message:
      en: >-
        In {computed.investment.slips.tariff.span} the cash flow earns {computed.investment.slips.tariff.stated:0}, but the energy
        of the estimate earns {computed.investment.slips.tariff.expected:0} at the lowest listed tariff. With that revenue
        the IRR is {computed.investment.slips.tariff.irr:%1} (uncorrected: {computed.investment.recomputed_irr:%1}).
      es: >-
        En {computed.investment.slips.tariff.span} el flujo de efectivo ingresa {computed.investment.slips.tariff.stated:0}, pero la energía
        de la estimación rinde {computed.investment.slips.tariff.expected:0} a la menor tarifa indicada. Con esos ingresos
        la TIR es {computed.investment.slips.tariff.irr:%1} (sin corregir: {computed.investment.recomputed_irr:%1}).
    fix:
      en: Use the same energy and tariff throughout. Enter royalties and charges as costs.
      es: Use la misma energía y tarifa en todo el análisis. Registre regalías y cargos como costos.
    never: [missing]
    examples:
      - {expect: pass, set: {investment.cash_flow.2.revenue: 748711}}
      - {expect: fail, set: {investment.cash_flow.2.revenue: 748709}}
      - {expect: fail, set: {investment.inputs.4.value: 0.15, investment.inputs.4.unit: US$ per kWh}}
      - {expect: not_applicable, set: {investment.cash_flow: []}}

  - id: acm0001/revenue-while-costs-run
    title:
      en: Revenue goes on after the crediting period, while costs run
      es: Los ingresos siguen tras el periodo de acreditación, mientras hay costos
    source: &span {document: additionality-tool, section: {en: "Annex, paragraph 3", es: "Anexo, párrafo 3"}}
    test: investment
    stage: validation
    severity: advisory
    applies: computed.investment.audited
    require: not computed.investment.slips.later_revenue.slip_found
    message:
      en: >-
        In {computed.investment.slips.later_revenue.span} operating costs run and the cash flow earns {computed.investment.slips.later_revenue.stated:0},
        but the gas that is left would earn {computed.investment.slips.later_revenue.expected:0}. With that revenue
        the IRR is {computed.investment.slips.later_revenue.irr:%1} (uncorrected: {computed.investment.recomputed_irr:%1}).
      es: >-
        En {computed.investment.slips.later_revenue.span} hay costos de operación y el flujo de efectivo ingresa {computed.investment.slips.later_revenue.stated:0},
        pero el biogás restante rendiría {computed.investment.slips.later_revenue.expected:0}. Con esos ingresos
        la TIR es {computed.investment.slips.later_revenue.irr:%1} (sin corregir: {computed.investment.recomputed_irr:%1}).
    fix:
      en: Count the energy of every year of operation. The analysis does not end with the crediting period.
      es: Cuente la energía de todos los años de operación. El análisis no termina con el periodo de acreditación.
    never: [missing]
    examples:
      - {expect: pass, set: {investment.cash_flow.8.revenue: 450000}}
      - {expect: fail, set: {investment.cash_flow.8.revenue: 400000}}
      - {expect: pass, set: {investment.cash_flow.15.revenue: 90000, investment.cash_flow.15.operating_cost: 45000}}
      - {expect: not_applicable, set: {investment.cash_flow: []}}

  - id: acm0001/cost-follows-inputs
    title:
      en: Operating cost is no more than its listed items
      es: El costo de operación no supera sus partidas
    source: *inputs
    test: investment
    stage: validation
    severity: advisory
    applies: computed.investment.audited
    require: not computed.investment.slips.running_cost.slip_found
    message:
      en: >-
        In {computed.investment.slips.running_cost.span} operation costs {computed.investment.slips.running_cost.stated:0}, but the listed items
        come to at most {computed.investment.slips.running_cost.expected:0}, with inflation. At that cost
        the IRR is {computed.investment.slips.running_cost.irr:%1} (uncorrected: {computed.investment.recomputed_irr:%1}).
      es: >-
        En {computed.investment.slips.running_cost.span} la operación cuesta {computed.investment.slips.running_cost.stated:0}, pero las partidas
        suman a lo sumo {computed.investment.slips.running_cost.expected:0}, con inflación. Con ese costo
        la TIR es {computed.investment.slips.running_cost.irr:%1} (sin corregir: {computed.investment.recomputed_irr:%1}).
    fix:
      en: List every operating cost among the inputs. Enter overhauls as investment.
      es: Incluya todo costo de operación entre los datos. Registre los mantenimientos mayores como inversión.
    never: [missing]
    examples:
      - {expect: pass, set: {investment.cash_flow.2.operating_cost: 372000}}
      - {expect: fail, set: {investment.cash_flow.2.operating_cost: 373000}}
      - {expect: pass, set: {investment.cash_flow.2.operating_cost: 373000, investment.inputs.2.unit: USD/month}}
      - {expect: not_applicable, set: {investment.cash_flow: []}}

  - id: acm0001/no-sunk-spending
    title:
      en: The cash flow spends nothing before the decision
      es: El flujo de efectivo no gasta nada antes de la decisión
    source: &timing {document: additionality-tool, section: {en: "Annex, paragraph 6", es: "Anexo, párrafo 6"}}
    test: investment
    stage: validation
    severity: advisory
    applies: computed.investment.audited
    require: not computed.investment.slips.sunk_spending.slip_found
    message:
      en: >-
        The cash flow invests {computed.investment.slips.sunk_spending.stated:0} in {computed.investment.slips.sunk_spending.span},
        before the investment was decided. Without that sunk cost
        the IRR is {computed.investment.slips.sunk_spending.irr:%1} (uncorrected: {computed.investment.recomputed_irr:%1}).
      es: >-
        El flujo de efectivo invierte {computed.investment.slips.sunk_spending.stated:0} en {computed.investment.slips.sunk_spending.span},
        antes de decidirse la inversión. Sin ese costo hundido
        la TIR es {computed.investment.slips.sunk_spending.irr:%1} (sin corregir: {computed.investment.recomputed_irr:%1}).
    fix:
      en: Leave out what was spent before the decision, or correct the decision and start dates.
      es: Excluya lo gastado antes de la decisión, o corrija las fechas de decisión y de inicio.
    never: [missing]
    examples:
      - {expect: pass, set: {investment.decision_date: 2011-12-31}}
      - {expect: fail, set: {investment.decision_date: 2012-01-01}}
      - {expect: not_applicable, set: {investment.cash_flow: []}}

  - id: acm0001/interest-follows-debt
    title:
      en: Interest is in proportion to the debt
      es: Los intereses guardan proporción con la deuda
    source: &equity {document: additionality-tool, section: {en: "Annex, paragraph 10", es: "Anexo, párrafo 10"}}
    test: investment
    stage: validation
    severity: advisory
    applies: computed.investment.audited
    require: not computed.investment.slips.interest.slip_found
    message:
      en: >-
        In {computed.investment.slips.interest.span} the cash flow pays {computed.investment.slips.interest.stated:0} of interest, where
        {constants.highest_interest_rate:%} of the debt is {computed.investment.slips.interest.expected:0}. At that interest
        the IRR is {computed.investment.slips.interest.irr:%1} (uncorrected: {computed.investment.recomputed_irr:%1}).
      es: >-
        En {computed.investment.slips.interest.span} el flujo de efectivo paga {computed.investment.slips.interest.stated:0} de intereses, cuando el
        {constants.highest_interest_rate:%} de la deuda es {computed.investment.slips.interest.expected:0}. Con esos intereses
        la TIR es {computed.investment.slips.interest.irr:%1} (sin corregir: {computed.investment.recomputed_irr:%1}).
    fix:
      en: Enter each loan in the year in which it is drawn, and interest only on what is owed.
      es: Registre cada préstamo en el año en que se recibe, e intereses solo sobre lo adeudado.
    never: [missing]
    setup:
      set:
        investment.indicator: equity_irr
        investment.cash_flow:
          - {year: 2011, investment: 1000, revenue: 0, operating_cost: 0, depreciation: 0, loans: 500, interest: 0}
          - {year: 2012, investment: 0, revenue: 900, operating_cost: 0, depreciation: 1000, loans: -500}
    examples:
      - {expect: pass, set: {investment.cash_flow.1.interest: 150}}
      - {expect: fail, set: {investment.cash_flow.1.interest: 151}}
      - {expect: not_applicable, set: {investment.cash_flow: []}}

  - id: acm0001/tariff-listed
    title: {en: The tariff is listed so that revenue can be checked, es: La tarifa figura de modo que puedan comprobarse los ingresos}
    source: *inputs
    test: investment
    stage: validation
    severity: advisory
    applies: computed.investment.audited and computed.investment.sells_power
    require: computed.investment.has_tariff
    message:
      en: No input is a price of electricity in the analysis's currency, so revenue was not compared with the energy.
      es: Ningún dato es un precio de la electricidad en la moneda del análisis, así que los ingresos no se cotejaron con la energía.
    fix:
      en: Add an input of kind price whose unit is the currency per MWh or kWh, such as USD/MWh.
      es: Agregue un dato de tipo price cuya unidad sea la moneda por MWh o kWh, como USD/MWh.
    never: [missing]
    examples:
      - {expect: pass}
      - {expect: fail, set: {investment.inputs.4.unit: MXN/MWh}}
      - {expect: fail, set: {investment.inputs.4.unit: USD/tCO2e}}

  - id: acm0001/rates-usual
    title: {en: The tax rate and the benchmark are of a usual size, es: El impuesto y la tasa de referencia tienen una magnitud habitual}
    source: *own
    test: investment
    stage: validation
    severity: advisory
    applies: computed.investment.by_return and has(investment.benchmark.rate)
    require: >-
      investment.benchmark.rate <= constants.highest_usual_rates.benchmark
      and (not has(investment.tax_rate) or investment.tax_rate <= constants.highest_usual_rates.tax)
    fault:
      en: The tax rate or the benchmark is unusually high.
      es: El impuesto o la tasa de referencia es más alto de lo habitual.
    fix:
      en: Compare both with their sources. A higher rate makes any project look unattractive.
      es: Coteje ambas con sus fuentes. Una tasa mayor hace que cualquier proyecto parezca poco atractivo.
    examples:
      - {expect: pass, set: {investment.benchmark.rate: 0.3, investment.tax_rate: 0.5}}
      - {expect: fail, set: {investment.benchmark.rate: 0.301}}
      - {expect: fail, set: {investment.tax_rate: 0.501}}
      - {expect: missing, unset: [investment.method]}

coverage:
  - source: *inputs
    stage: validation
    summary: {en: Revenue and costs follow from the estimate and the inputs., es: Los ingresos y costos resultan de la estimación y de los datos.}
    rules:
      - acm0001/unattractive-corrected
      - acm0001/revenue-follows-tariff
      - acm0001/tariff-listed
      - acm0001/cost-follows-inputs
      - acm0001/rates-usual
  - source: *span
    stage: validation
    summary: {en: The assessment is not limited to the crediting period., es: La evaluación no se limita al periodo de acreditación.}
    rules: [acm0001/revenue-while-costs-run]
  - source: *written-off
    stage: validation
    summary: {en: Tax is on profit after depreciation., es: El impuesto grava la utilidad después de la depreciación.}
    rules: [acm0001/investment-depreciated]
  - source: *timing
    stage: validation
    summary: {en: Spending before the decision is sunk., es: Lo gastado antes de la decisión es un costo hundido.}
    rules: [acm0001/no-sunk-spending]
  - source: *equity
    stage: validation
    summary: {en: An equity IRR bears the cost of its debt., es: La TIR del capital propio soporta el costo de su deuda.}
    rules: [acm0001/interest-follows-debt]
