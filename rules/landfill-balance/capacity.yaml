# The gas of an estimate against the devices that are to take it.
format: 1
constants:
  richest_usual_gas:
    value: 0.6
    title:
      en: Methane content at which Dictamen sizes a gas whose content is not stated; landfills seldom give more
      es: Contenido de metano con que Dictamen calcula un biogás que no lo declara; un relleno rara vez da más
    source: &balance {section: {en: Physical balance, es: Balance físico}}

symbols:
  intakes: {title: {en: Uses of the gas, es: Usos del biogás}}
  intake_nm3_per_h: {title: {en: Gas that the equipment can take, es: Biogás que admiten los equipos}, unit: Nm3/h}
  planned_nm3_per_h: {title: {en: Gas planned in the fullest year, es: Biogás previsto en el año de mayor flujo}, unit: Nm3/h}
  least_nm3_per_h: {title: {en: Least gas that holds the methane planned, es: Biogás mínimo que contiene el metano previsto}, unit: Nm3/h}

rules:
  - id: landfill-balance/gas-within-capacity
    title: {en: The equipment can take the gas that the estimate sends it, es: Los equipos admiten el biogás que les asigna la estimación}
    source: *balance
    test: balance
    stage: validation
    for_each: computed.intakes
    as: use
    applies: has(computed.intakes) and has(use.intake_nm3_per_h) and has(use.least_nm3_per_h)
    require: use.least_nm3_per_h <= constants.balance_allowance * use.intake_nm3_per_h
    message:
      en: In {use.fullest_year} the estimate sends it at least {use.least_nm3_per_h:0} Nm3/h while it runs, but it can take {use.intake_nm3_per_h:0} Nm3/h.
      es: En {use.fullest_year} la estimación le asigna al menos {use.least_nm3_per_h:0} Nm3/h mientras opera, pero admite {use.intake_nm3_per_h:0} Nm3/h.
    fix: &fit
      en: List all the equipment with its capacity, or plan less gas for this use. Check that the waste is in tonnes.
      es: Enumere todos los equipos con su capacidad, o prevea menos biogás para este uso. Revise que los residuos estén en toneladas.
    never: [missing]
    setup: &flare {set: {computed.intakes: [{id: flare, intake_nm3_per_h: 1000, least_nm3_per_h: 900, planned_nm3_per_h: 900}]}}
    examples:
      - {expect: pass, set: {computed.intakes.0.least_nm3_per_h: 1050}}
      - {expect: fail, set: {computed.intakes.0.least_nm3_per_h: 1051}}
      - {expect: not_applicable, unset: [computed.intakes.0.intake_nm3_per_h]}

  - id: landfill-balance/gas-fits-as-planned
    title: {en: The equipment is sized for the gas at its planned methane content, es: Los equipos alcanzan para el biogás con el contenido de metano previsto}
    source: *balance
    test: balance
    stage: validation
    severity: advisory
    for_each: computed.intakes
    as: use
    applies: >-
      has(computed.intakes) and not (has(use.intake_nm3_per_h) and has(use.least_nm3_per_h)
      and use.least_nm3_per_h > constants.balance_allowance * use.intake_nm3_per_h)
    require: use.planned_nm3_per_h <= constants.balance_allowance * use.intake_nm3_per_h
    message:
      en: In {use.fullest_year} the estimate sends it {use.planned_nm3_per_h:0} Nm3/h, and it can take {use.intake_nm3_per_h:0} Nm3/h. Only a richer gas would fit.
      es: En {use.fullest_year} la estimación le asigna {use.planned_nm3_per_h:0} Nm3/h, y admite {use.intake_nm3_per_h:0} Nm3/h. Solo cabría un biogás más rico.
    fix: *fit
    setup: *flare
    examples:
      - {expect: pass, set: {computed.intakes.0.planned_nm3_per_h: 1050, computed.intakes.0.least_nm3_per_h: 1050}}
      - {expect: fail, set: {computed.intakes.0.planned_nm3_per_h: 1051}}
      - {expect: not_applicable, set: {computed.intakes.0.least_nm3_per_h: 1051}}
      - {expect: missing, unset: [computed.intakes.0.intake_nm3_per_h]}

coverage:
  - source: *balance
    stage: validation
    summary: {en: Planned gas fits the equipment., es: El biogás previsto cabe en los equipos.}
    rules: [landfill-balance/gas-within-capacity, landfill-balance/gas-fits-as-planned]
