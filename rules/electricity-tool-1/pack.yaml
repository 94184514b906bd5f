# Emissions of the electricity that a project consumes, at both stages.
format: 1
documents:
  electricity-tool:
    en: CDM electricity consumption tool v1
    es: Herramienta del MDL para el consumo de electricidad v1

constants:
  default_transmission_loss:
    value: 0.2
    symbol: TDL
    title:
      en: Default transmission and distribution losses
      es: Pérdidas predeterminadas de transmisión y distribución
    source: &losses {document: electricity-tool, section: {en: Section III, es: Sección III}}
  oldest_loss_data_years:
    value: 5
    title: {en: Greatest age of data on losses, es: Antigüedad máxima del dato de pérdidas}
    source: *losses
  default_consumption_tco2_per_mwh:
    value: 1.3
    symbol: EF_EL
    unit: tCO2/MWh
    title:
      en: Default factor of the electricity consumed
      es: Factor predeterminado de la electricidad consumida
    source: {document: electricity-tool, section: {en: Options A2 and B2, es: Opciones A2 y B2}}

symbols:
  PE_EC:
    title: {en: Emissions from electricity consumed, es: Emisiones por consumo de electricidad}
    unit: tCO2
    source: {document: electricity-tool, section: {en: Equation 1, es: Ecuación 1}}

readings:
  grid-and-captive:
    point:
      en: With both the grid and a captive plant, the tool has three cases, by which supply the project affects.
      es: Con red y planta cautiva a la vez, la herramienta da tres casos, según el suministro que el proyecto afecte.
    reading:
      en: Case C.III, which the tool prescribes in doubt. The higher of the two factors applies, with losses.
      es: El caso C.III, que la herramienta prescribe en caso de duda. Se aplica el mayor de los dos factores, con pérdidas.
    source: {document: electricity-tool, section: {en: Scenario C, es: Escenario C}}

rules:
  - id: acm0001/electricity-scenario
    title: {en: The source of the electricity consumed is stated, es: Se indica el origen de la electricidad consumida}
    source: &scope {document: electricity-tool, section: {en: Section I, es: Sección I}}
    test: quantification
    require: given(electricity.scenario)
    fix:
      en: Say whether the project draws on the grid, on a fossil plant of its own, or on both.
      es: Indique si el proyecto se abastece de la red, de una planta fósil propia o de ambas.
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: missing, unset: [electricity.scenario]}

  - id: acm0001/captive-factor
    title: {en: The captive plant's own factor is documented, es: El factor propio de la planta cautiva está documentado}
    source: &captive {document: electricity-tool, section: {en: Option B1, es: Opción B1}}
    test: quantification
    applies: has(electricity.captive_tco2_per_mwh)
    require: documented(electricity.captive_evidence)
    fix:
      en: Cite the plant's fuel and output records, or leave the factor out to take the default.
      es: Cite los registros de combustible y generación de la planta, u omita el factor para usar el predeterminado.
    never: [fail]
    examples:
      - {expect: pass, set: {electricity.captive_tco2_per_mwh: 0.8, electricity.captive_evidence: design}}
      - {expect: missing, set: {electricity.captive_tco2_per_mwh: 0.8}}
      - {expect: not_applicable}

  - id: acm0001/transmission-loss
    title:
      en: Losses below the default rest on recent national data
      es: Las pérdidas inferiores a las predeterminadas se basan en datos nacionales recientes
    source: *losses
    test: quantification
    applies: >-
      has(electricity.transmission_loss)
      and electricity.transmission_loss < constants.default_transmission_loss
      and electricity.scenario != 'captive'
    require: >-
      year(period.start) - electricity.transmission_loss_year <= constants.oldest_loss_data_years
      and documented(electricity.transmission_loss_evidence)
    fault:
      en: The grid's losses do not rest on recent, documented data.
      es: Las pérdidas de la red no se basan en datos recientes y documentados.
    fix:
      en: Cite technical losses no more than five years old, with their year, or use the default of 20 %.
      es: Cite pérdidas técnicas de no más de cinco años, con su año, o use el valor predeterminado de 20 %.
    setup: {set: {electricity.transmission_loss: 0.199, electricity.transmission_loss_evidence: design}}
    examples:
      - {expect: pass, set: {electricity.transmission_loss_year: 2007}}
      - {expect: fail, set: {electricity.transmission_loss_year: 2006}}
      - {expect: missing}
      - {expect: not_applicable, set: {electricity.transmission_loss: 0.2}}
      - {expect: not_applicable, set: {electricity.scenario: captive}}

coverage:
  - source: *scope
    summary: {en: One of three supply scenarios applies., es: Aplica uno de tres escenarios de suministro.}
    rules: [acm0001/electricity-scenario]
    verifier:
      en: The tool does not cover electricity from a renewable plant on the site.
      es: La herramienta no cubre la electricidad de una planta renovable en el sitio.
  - source: {document: electricity-tool, section: {en: "Equation 1; options A1, A2, B2; scenario C", es: "Ecuación 1; opciones A1, A2, B2; escenario C"}}
    summary: {en: Consumption times its factor and losses., es: Consumo por su factor y sus pérdidas.}
    figures: [PE_EC]
  - source: *captive
    summary: {en: A captive plant's factor follows from its fuels and output., es: El factor de una planta cautiva resulta de sus combustibles y su generación.}
    rules: [acm0001/captive-factor]
    verifier:
      en: The factor, and any allocation to heat, is taken as documented and is not recomputed.
      es: El factor, y cualquier asignación al calor, se toma como está documentado y no se recalcula.
  - source: {document: electricity-tool, section: {en: Options B3 and B4, es: Opciones B3 y B4}}
    summary: {en: A captive plant may be counted by its fuel or its capacity., es: Una planta cautiva puede contarse por su combustible o su capacidad.}
    verifier:
      en: Enter B3 as a fuel, and B4 as 8,760 hours at rated capacity; only a site visit confirms either.
      es: B3 se captura como combustible y B4 como 8760 horas a capacidad nominal; solo una visita lo confirma.
  - source: *losses
    summary: {en: Losses are the default or recent national data., es: Las pérdidas son las predeterminadas o datos nacionales recientes.}
    rules: [acm0001/transmission-loss]
