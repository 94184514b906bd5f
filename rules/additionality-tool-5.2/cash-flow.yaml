# The investment analysis: its constants, figures, tables and readings.
format: 1
constants:
  sensitivity_range:
    value: 0.1
    title: {en: Least variation of each parameter, es: Variación mínima de cada parámetro}
    source: &range {document: additionality-tool, section: {en: "Annex, paragraph 17", es: "Anexo, párrafo 17"}}
  sensitivity_share:
    value: 0.2
    title: {en: Share above which a parameter is varied, es: Peso a partir del cual se varía un parámetro}
    source: {document: additionality-tool, section: {en: "Annex, paragraph 16", es: "Anexo, párrafo 16"}}
  assessment_years:
    value: {least: 10, most: 20}
    title: {en: Usual years of assessment, es: Años de evaluación habituales}
    source: {document: additionality-tool, section: {en: "Annex, paragraph 3", es: "Anexo, párrafo 3"}}
  unfit_benchmarks:
    value: {project_irr: [equity_return], equity_irr: [lending_rate, wacc]}
    title: {en: Benchmarks that do not suit the indicator, es: Tasas que no corresponden al indicador}
    source: {document: additionality-tool, section: {en: "Annex, paragraph 11", es: "Anexo, párrafo 11"}}
  rate_rounding:
    value: 0.001
    title: {en: Rounding allowed in a rate, es: Redondeo admitido en una tasa}
    source: &tolerances {document: dictamen, section: {en: Tolerances, es: Tolerancias}}
  amount_rounding:
    value: 0.005
    title: {en: Rounding allowed in a total, es: Redondeo admitido en un total}
    source: *tolerances

symbols:
  NPV:
    title: &npv {en: Net present value without credits, es: Valor presente neto sin bonos de carbono}
    source: &step-2c {document: additionality-tool, section: {en: Step 2c, es: Paso 2c}}
  NPV_alternative: {title: {en: Net present value of the alternative, es: Valor presente neto de la alternativa}, source: *step-2c}
  IRR: {title: &irr {en: Internal rate of return without credits, es: Tasa interna de retorno sin bonos de carbono}, source: *step-2c}
  npv_root: {symbol: r_0, title: {en: Rate at which the net present value is zero, es: Tasa a la que el valor presente neto es cero}}
  years_elapsed: {symbol: t, title: {en: Years since the first, es: Años desde el primero}}
  net_cash_flow: {symbol: CF, title: &net {en: Net cash flow, es: Flujo neto de efectivo}}
  project_npv: {title: *npv}
  recomputed_irr: {title: *irr}
  npv_to_beat: {title: {en: Value at which it becomes attractive, es: Valor al que resulta atractivo}}
  irr_count: {title: {en: Rates of return of the cash flow, es: Tasas de retorno del flujo de efectivo}}
  by_return: {title: {en: The analysis compares returns, es: El análisis compara rendimientos}}
  from_cash_flow: {title: {en: There is a cash flow, es: Hay flujo de efectivo}}
  assessed_years: {title: {en: Years of operation assessed, es: Años de operación evaluados}}
  unpaid_years: {title: {en: Years with energy and no revenue, es: Años con energía y sin ingresos}}
  hurdle_rate: {title: {en: Rate to stay below, es: Tasa que no debe alcanzarse}}
  variations: {title: {en: Sensitivities, es: Sensibilidades}}
  parameter_share: {title: {en: Share of all costs or revenue, es: Peso en los costos o ingresos totales}}
  varied_npv: {title: {en: Net present value with the change, es: Valor presente neto con la variación}}

texts:
  cash_flow: {en: Cash flow without credits, es: Flujo de efectivo sin bonos de carbono}
  cash_flow_note:
    en: Depreciation only lowers the tax. The last year's net flow includes the value of the assets.
    es: La depreciación solo reduce el impuesto. El flujo neto del último año incluye el valor de los activos.
  cash_year: {en: Year, es: Año}
  cash_investment: {en: Investment, es: Inversión}
  cash_revenue: {en: Revenue, es: Ingresos}
  cash_operating_cost: {en: Operating cost, es: Costo de operación}
  cash_depreciation: {en: Depreciation, es: Depreciación}
  cash_loans: {en: Net loans, es: Préstamos netos}
  cash_interest: {en: Interest, es: Intereses}
  cash_tax: {en: Tax, es: Impuesto}
  cash_net: *net
  sensitivity: {en: Sensitivity and break-even, es: Sensibilidad y punto de equilibrio}
  sensitivity_parameter: {en: Parameter, es: Parámetro}
  sensitivity_less: {en: IRR at −10 %, es: TIR con −10 %}
  sensitivity_more: {en: IRR at +10 %, es: TIR con +10 %}
  sensitivity_npv: {en: NPV in the better case, es: VPN en el mejor caso}
  break_even: {en: Change that breaks even, es: Variación de equilibrio}
  sensitivity_note:
    en: Revenue stands for both price and output. A blank means no single IRR, or no change that breaks even.
    es: Los ingresos representan precio y producción. Una celda vacía indica que no hay una TIR única o una variación de equilibrio.
  declared_returns: {en: Returns as declared, es: Rendimientos declarados}
  declared_returns_note:
    en: The dossier has no cash flow, so none of these was recomputed.
    es: El expediente no tiene flujo de efectivo, así que ninguno se recalculó.
  declared_case: {en: Case, es: Caso}
  declared_change: {en: Change, es: Variación}
  declared_irr: {en: IRR, es: TIR}
  declared_benchmark: {en: Benchmark, es: Tasa de referencia}
  declared_rival: {en: The alternative compared, es: Alternativa comparada}
  declared_base: {en: Without credits, es: Sin bonos de carbono}
  declared_with_credits: {en: With credits, es: Con bonos de carbono}
  declared_even: {en: "{parameter}, to break even", es: "{parameter}, para el equilibrio"}

readings:
  tax-losses:
    point:
      en: The tool does not say how a year's loss is taxed.
      es: La herramienta no dice cómo tributa un año con pérdidas.
    reading:
      en: Losses are carried forward without limit, which raises the return. The assets' final value is not taxed.
      es: Las pérdidas se amortizan en años posteriores sin límite, lo que eleva el rendimiento. El valor final de los activos no tributa.
    source: {document: additionality-tool, section: {en: "Annex, paragraph 5", es: "Anexo, párrafo 5"}}
  irr-not-unique:
    point:
      en: The cash flow has no internal rate of return, or several.
      es: El flujo de efectivo no tiene tasa interna de retorno, o tiene varias.
    reading:
      en: Its net present value at the benchmark decides, which agrees with the IRR wherever there is just one.
      es: Decide su valor presente neto a la tasa de referencia, que coincide con la TIR cuando esta es única.
    source: *step-2c
  sensitivity-strict:
    point:
      en: The tool lets a validator accept a variation that passes the benchmark, if it is unlikely.
      es: La herramienta permite al validador aceptar una variación que supere la tasa de referencia, si es improbable.
    reading:
      en: Such a variation fails until a verifier accepts it. In a comparison only the project is varied.
      es: Esa variación no cumple mientras un verificador no la acepte. En una comparación solo se varía el proyecto.
    source: *range
