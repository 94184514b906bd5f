# The fields that every version of ACM0001 passes over, and why.
format: 1
unused:
  - fields: [devices, instruments, thermal, required_destruction]
    stage: validation
    reason:
      en: It is read at verification. Validation reads design, ex_ante and monitoring_plan.
      es: Se lee en la verificación. La validación lee design, ex_ante y monitoring_plan.

  - fields:
      - boundary
      - grid
      - milestones
      - alternatives
      - baseline.required_share
      - baseline.existing_share
      - investment
      - barriers
      - common_practice
      - public_funding
      - environment
      - stakeholders
      - monitoring_plan
      - design.lifetime_years
      - design.generating_hours
      - design.heat_rate_mmbtu_per_mwh
      - design.gas_mmbtu_per_m3
      - design.flare.rated_efficiency
      - design.flare.specification
      - design.flare.temperature_c
      - design.flare.count
      - ex_ante.flare_efficiency
      - ex_ante.methane_fraction
      - ex_ante.heat_tco2_per_tj
      - ex_ante.declared
      - ex_ante.years.*.share_to_power
      - ex_ante.years.*.share_to_heat
      - ex_ante.years.*.share_to_gas_grid
      - ex_ante.years.*.consumed_mwh
      - ex_ante.years.*.heat_tj
      - landfill.oxidising_cover
    stage: verification
    reason:
      en: It is judged at validation. Verification compares only the design's uses, flare, capacity, capture and generation with the plant.
      es: Se juzga en la validación. La verificación solo coteja con la planta los usos, la antorcha, la capacidad, la captura y la generación del diseño.

  - fields:
      - investment.cash_flow
      - investment.residual_value
      - investment.declared_irr
      - investment.declared_irr_with_credits
      - investment.declared_sensitivities
      - investment.declared_break_even
      - investment.benchmark
      - investment.inputs
      - investment.indicator
      - investment.after_tax
      - investment.tax_rate
      - investment.assessment_years
      - investment.decision_date
    stage: validation
    when: "not computed.investment.by_return"
    reason:
      en: The method of analysis compares no returns.
      es: El método de análisis no compara rendimientos.

  - fields: [investment.rival]
    stage: validation
    when: "investment.method != 'comparison'"
    reason:
      en: Only an investment comparison has an alternative's cash flow.
      es: Solo una comparación de inversiones lleva el flujo de una alternativa.

  - fields: [investment.other_income, alternatives.*.cost]
    stage: validation
    when: "investment.method != 'simple_cost'"
    reason:
      en: Only a simple cost analysis reads it.
      es: Solo lo lee un análisis de costo simple.

  - fields:
      - investment.assessment_years
      - investment.declared_sensitivities
      - investment.declared_break_even
      - investment.declared_irr_with_credits
    stage: validation
    when: "computed.investment.from_cash_flow"
    reason:
      en: With a cash flow, the span and the variations are computed from it.
      es: Si hay flujo de efectivo, el plazo y las variaciones se calculan a partir de él.

  - fields: [investment.tax_rate, investment.cash_flow.*.depreciation, investment.rival.cash_flow.*.depreciation]
    stage: validation
    when: "not investment.after_tax"
    reason:
      en: The analysis is before tax.
      es: El análisis es antes de impuestos.

  - fields:
      - investment.cash_flow.*.loans
      - investment.cash_flow.*.interest
      - investment.rival.cash_flow.*.loans
      - investment.rival.cash_flow.*.interest
    stage: validation
    when: "investment.indicator != 'equity_irr'"
    reason:
      en: A project IRR leaves financing out.
      es: La TIR del proyecto excluye el financiamiento.

  - fields: [ex_ante.heat_tco2_per_tj]
    stage: validation
    when: "not computed.estimate.credits_heat"
    reason:
      en: No year of the estimate has heat.
      es: Ningún año de la estimación tiene calor.

  - fields: [electricity.captive_tco2_per_mwh]
    when: "electricity.scenario == 'grid'"
    reason:
      en: The project draws only on the grid.
      es: El proyecto solo se abastece de la red.

  - fields: [electricity.use_default_factor]
    when: "electricity.scenario == 'captive'"
    reason:
      en: The project draws nothing from the grid.
      es: El proyecto no se abastece de la red.

  - fields: [ncv_gj_per_unit, tco2_per_gj]
    within: fuels.*
    when: "has(item.carbon_fraction) and item.unit not in ['MJ', 'GJ', 'TJ']"
    reason:
      en: The fuel's carbon content is used in its place.
      es: En su lugar se usa el contenido de carbono del combustible.

  - fields: [ncv_gj_per_unit, carbon_fraction]
    within: fuels.*
    when: "item.unit in ['MJ', 'GJ', 'TJ']"
    reason:
      en: The quantity is an energy already.
      es: La cantidad ya es una energía.

  - fields: [density_kg_per_l]
    within: fuels.*
    when: "not has(item.carbon_fraction)"
    reason:
      en: A density serves only with carbon_fraction. The calorific value is taken for the unit of the quantity.
      es: La densidad solo sirve con carbon_fraction. El poder calorífico se toma por unidad de la cantidad.

  - fields:
      - specification
      - log|logs.*.columns.flare_temperature
    stage: verification
    within: devices.*
    when: >-
      item.type != 'enclosed_flare'
    reason:
      en: Only an enclosed flare is held to its manufacturer's ranges and temperature.
      es: Solo a una antorcha cerrada se le exigen los rangos del fabricante y la temperatura.

  - fields:
      - log|logs.*.columns.running|power|hours_run
    stage: verification
    within: devices.*
    when: >-
      item.type in ['open_flare', 'passive_flare']
    reason:
      en: An open flare is judged by its flame.
      es: Una antorcha abierta se juzga por su llama.

  - fields:
      - log|logs.*.columns.flame|power|hours_run
    stage: verification
    within: devices.*
    when: >-
      item.type == 'pipeline'
    reason:
      en: A pipeline's operation is read from running.
      es: La operación de un gasoducto se lee de running.

  - fields:
      - design.flare.efficiency_method
    stage: verification
    reason:
      en: Each flare's own efficiency_method applies.
      es: Se aplica el efficiency_method de cada antorcha.

  - fields:
      - efficiency_method
    stage: verification
    within: devices.*
    when: >-
      item.type not in ['open_flare', 'enclosed_flare', 'passive_flare']
    reason:
      en: Only a flare has an efficiency to set.
      es: Solo una antorcha tiene una eficiencia que fijar.

  - fields:
      - devices|lines|total_meter.*.log|logs.*.methane_samples
    stage: verification
    reason:
      en: The methodology asks for a continuous analyser. Days without its readings earn nothing.
      es: La metodología exige un analizador continuo. Los días sin sus lecturas no acreditan.
