# Automatic additionality, which the methodology's simplified procedure takes from this tool.
format: 1
documents:
  positive-list-tool:
    en: CDM positive lists tool v4 (TOOL32), as restated in the Bergama report
    es: Herramienta del MDL de listas positivas v4 (TOOL32), según la expone el informe de Bergama

constants:
  listed_uses:
    value: [flare, electricity, boiler, air_heater, other_heat]
    title: {en: Uses on the positive list, es: Usos incluidos en la lista positiva}
    source: &listed {section: {en: "5.1.1 (pages 58 and 69)", es: "5.1.1 (páginas 58 y 69)"}}
  listed_capacity_mw:
    value: 10
    unit: MW
    title: {en: Largest capacity on the positive list, es: Capacidad máxima de la lista positiva}
    source: *listed
  list_valid_until:
    value: 2025-03-10
    title: {en: Last day of the positive list, es: Último día de la lista positiva}
    source: &validity {section: {en: Paragraph 6 (page 57), es: Párrafo 6 (página 57)}}

readings:
  listed-uses:
    point:
      en: Any one listed use is said to suffice, but the project must apply listed technologies only.
      es: Se dice que basta cualquiera de los usos de la lista, pero el proyecto debe aplicar solo tecnologías de la lista.
    reading:
      en: Every use must be listed, so a flare does not carry a plant above 10 MW or a gas supply.
      es: Todos los usos deben estar en la lista, así que una antorcha no ampara una planta de más de 10 MW ni un suministro de gas.
    source: *listed
  list-validity:
    point:
      en: The list has a last day and no grace period, but the restatement does not say which date must meet it.
      es: La lista tiene un último día y no hay periodo de gracia, pero la exposición no dice qué fecha debe cumplirlo.
    reading:
      en: The day of submission. The Bergama report takes the project's start, which is usually earlier.
      es: El día de la presentación. El informe de Bergama toma el inicio del proyecto, que suele ser anterior.
    source: *validity

rules:
  - id: positive-list/gas-not-used-before
    title: {en: Without the project the gas was only vented or flared, es: Sin el proyecto el biogás solo se liberaba o se quemaba}
    source: *listed
    test: positive-list
    stage: validation
    applies: &chosen additionality.procedure == 'positive_list'
    require: baseline.earlier_gas != 'used' and documented(baseline.evidence)
    fault:
      en: It is not shown that the gas was only released or flared before the project.
      es: No se demuestra que antes del proyecto el biogás solo se liberara o se quemara.
    fix: &stepwise
      en: Complete the data, or show additionality by the stepwise procedure.
      es: Complete los datos o demuestre la adicionalidad con el procedimiento por pasos.
    setup: &listed-project {set: {additionality.procedure: positive_list}}
    examples:
      - {expect: pass}
      - {expect: fail, set: {baseline.earlier_gas: used}}
      - {expect: missing, unset: [baseline.evidence]}
      - {expect: not_applicable, set: {additionality.procedure: stepwise}}

  - id: positive-list/uses
    title:
      en: The gas is only flared, burnt for heat, or burnt for electricity in at most 10 MW
      es: El biogás solo se quema en antorcha, genera calor o genera electricidad con 10 MW como máximo
    source: *listed
    test: positive-list
    stage: validation
    reading: listed-uses
    applies: *chosen
    require: >-
      all(use in constants.listed_uses for use in design.uses)
      and ('electricity' not in design.uses or design.capacity_mw <= constants.listed_capacity_mw)
    fault:
      en: A use of the gas, or the generating capacity, is outside the positive list.
      es: Un uso del biogás, o la capacidad de generación, queda fuera de la lista positiva.
    fix: *stepwise
    setup: *listed-project
    examples:
      - {expect: pass, set: {design.capacity_mw: 10}}
      - {expect: fail, set: {design.capacity_mw: 10.1}}
      - {expect: fail, set: {design.uses: [flare, gas_network]}}
      - {expect: pass, set: {design.uses: [flare]}, unset: [design.capacity_mw]}
      - {expect: missing, unset: [design.capacity_mw]}

  - id: positive-list/in-force
    title: {en: The project was submitted while the list was valid, es: El proyecto se presentó durante la vigencia de la lista}
    source: *validity
    test: positive-list
    stage: validation
    reading: list-validity
    applies: *chosen
    require: project.submitted_date <= constants.list_valid_until
    message:
      en: The project was submitted on {project.submitted_date}; the list was valid until {constants.list_valid_until}.
      es: El proyecto se presentó el {project.submitted_date}; la lista estuvo vigente hasta el {constants.list_valid_until}.
    fix: *stepwise
    setup: *listed-project
    examples:
      - {expect: pass, set: {project.submitted_date: 2025-03-10}}
      - {expect: fail, set: {project.submitted_date: 2025-03-11}}
      - {expect: missing, unset: [project.submitted_date]}

coverage:
  - source: *listed
    stage: validation
    summary: {en: Some uses of gas that was not used before are additional., es: Ciertos usos de un biogás que no se aprovechaba son adicionales.}
    rules: [positive-list/gas-not-used-before, positive-list/uses]
  - source: *validity
    stage: validation
    summary: {en: The list has a last day., es: La lista tiene un último día.}
    rules: [positive-list/in-force]
