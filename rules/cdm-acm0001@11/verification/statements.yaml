# What only a reader of the monitoring report and its records can judge.
format: 1
rules:
  - id: acm0001/monitoring-followed-plan
    title:
      en: The period was monitored as the registered plan lays down, by the people it names
      es: El periodo se monitoreó según el plan registrado y por las personas que este designa
    source: {section: B.7.2}
    test: monitoring
    stage: verification
    statement: monitoring_followed_plan

  - id: acm0001/requirements-unchanged
    title:
      en: The deduction reflects the regulations and contracts in force in the period
      es: La deducción refleja las normas y los contratos vigentes en el periodo
    source: {section: {en: "B.6.1, equation 2", es: "B.6.1, ecuación 2"}}
    test: baseline
    stage: verification
    statement: requirements_unchanged

  - id: acm0001/grid-factor-as-registered
    title:
      en: The grid factor is the one that the design document fixes, or is updated as it lays down
      es: El factor de la red es el que fija el documento de diseño, o se actualizó como este dispone
    source: {document: grid-tool, section: {en: Steps 2 and 4, es: Pasos 2 y 4}}
    test: quantification
    stage: verification
    statement: grid_factor_as_registered
    applies: computed.energy.generated_mwh > 0
    setup: {set: {computed.energy.generated_mwh: 0.5}}
    examples:
      - {expect: not_applicable, set: {computed.energy.generated_mwh: 0}}

  - id: acm0001/same-moisture-basis
    title:
      en: Flow and methane are on the same basis, wet or dry
      es: El flujo y el metano están en la misma base, húmeda o seca
    source: {section: B.7.1}
    test: monitoring
    stage: verification
    applies: not computed.bases_settled
    statement: same_moisture_basis
    examples:
      - {expect: not_applicable, set: {computed.bases_settled: true}}

  - id: acm0001/methane-measured-directly
    title:
      en: Methane is measured directly and continuously, not inferred from other gases
      es: El metano se mide de forma directa y continua, sin inferirlo de otros gases
    source: {section: B.7.1}
    test: monitoring
    stage: verification
    statement: methane_measured_directly

  - id: acm0001/analysers-checked
    title:
      en: The analysers had zero and span checks against a certified gas
      es: Los analizadores se comprobaron en cero y en un valor típico con un gas certificado
    source: {document: flaring-tool, section: {en: Section III, es: Sección III}}
    test: monitoring
    stage: verification
    statement: analysers_checked

  - id: acm0001/records-archived
    title:
      en: All monitored data are archived electronically until two years after crediting ends
      es: Todos los datos monitoreados se archivan en forma electrónica hasta dos años después de la acreditación
    source: {section: B.7.2}
    test: monitoring
    stage: verification
    statement: records_archived

  - id: acm0001/flared-gas-qualifies
    title:
      en: The gas flared comes from the waste, and holds no fuel but methane, carbon monoxide and hydrogen
      es: El gas quemado proviene de los residuos y no contiene más combustibles que metano, monóxido de carbono e hidrógeno
    source: {document: flaring-tool, section: {en: Section I, es: Sección I}}
    test: eligibility
    stage: verification
    statement: flared_gas_qualifies
    applies: any(device.type in ['enclosed_flare', 'open_flare', 'passive_flare'] for device in devices)
    examples:
      - {expect: not_applicable, set: {devices.0.type: boiler, devices.3.type: boiler}}

  - id: acm0001/flares-as-registered
    title:
      en: Each flare's type, efficiency method and specification are those of the design document
      es: El tipo, el método de eficiencia y la especificación de cada antorcha son los del documento de diseño
    source: {document: flaring-tool, section: {en: Section II, es: Sección II}}
    test: monitoring
    stage: verification
    statement: flares_as_registered
    applies: any(device.type in ['enclosed_flare', 'open_flare', 'passive_flare'] for device in devices)
    examples:
      - {expect: not_applicable, set: {devices.0.type: boiler, devices.3.type: boiler}}

  - id: acm0001/thermocouple-type
    title:
      en: The exhaust temperature is measured with a type N thermocouple
      es: La temperatura de escape se mide con un termopar tipo N
    source: {document: flaring-tool, section: {en: "Section III, T_flare", es: "Sección III, T_flare"}}
    test: monitoring
    stage: verification
    statement: thermocouple_type
    applies: any(device.type == 'enclosed_flare' and (device.in_use if has(device.in_use) else true) for device in devices)
    examples:
      - {expect: not_applicable, set: {devices.0.type: open_flare}}

  - id: acm0001/exhaust-sampling
    title:
      en: The exhaust is sampled at 80 % of the flare's height, with probes fit for its heat
      es: El escape se muestrea al 80 % de la altura de la antorcha, con sondas aptas para su temperatura
    source: {document: flaring-tool, section: {en: "Section III, t_O2", es: "Sección III, t_O2"}}
    test: monitoring
    stage: verification
    statement: exhaust_sampling
    applies: >-
      any(device.type == 'enclosed_flare' and device.efficiency_method == 'measured'
          and (device.in_use if has(device.in_use) else true) for device in devices)
    setup: {set: {devices.0.efficiency_method: measured}}
    examples:
      - {expect: not_applicable, set: {devices.0.efficiency_method: default}}

  - id: acm0001/electricity-cross-checked
    title:
      en: The electricity readings agree with the invoices for purchases and sales
      es: Las lecturas de electricidad concuerdan con las facturas de compra y venta
    source: {section: B.7.1}
    test: monitoring
    stage: verification
    statement: electricity_cross_checked
    may_not_apply: true

  - id: acm0001/fuel-cross-checked
    title:
      en: The fuel was metered, and agrees with purchases and stock changes
      es: El combustible se midió y concuerda con las compras y los cambios de existencias
    source: {document: fuel-tool, section: {en: Section III, es: Sección III}}
    test: monitoring
    stage: verification
    statement: fuel_cross_checked
    applies: len(fuels) > 0
    setup: {set: {fuels: [{fuel: diesel}]}}
    examples:
      - {expect: not_applicable, set: {fuels: []}}

  - id: acm0001/heat-displaced-fossil-fuel
    title:
      en: The heat displaced fossil fuel in a boiler or an air heater, not a kiln, at the emission factor given
      es: El calor desplazó combustible fósil en una caldera o un calentador de aire, no en un horno, con el factor indicado
    source: {section: B.2}
    test: baseline
    stage: verification
    statement: heat_displaced_fossil_fuel
    applies: computed.energy.heat_tj > 0
    setup: {set: {thermal.generated_tj: 0.01}}
    examples:
      - {expect: not_applicable, set: {thermal.generated_tj: 0}}
