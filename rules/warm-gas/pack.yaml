# For a protocol that says nothing itself of gas too warm to be dry. It needs meter-logs.
format: 1
rules:
  - id: meter-logs/gas-dry
    title: {en: Gas that is taken as dry stayed below 60 °C, es: El gas que se toma como seco no llegó a 60 °C}
    source: {document: dictamen, section: {en: Plausibility, es: Verosimilitud}}
    test: meter-data
    stage: verification
    severity: advisory
    for_each: computed.gas_bases
    as: line
    applies: has(line.warmest_gas_c) and line.taken_as_dry
    require: line.warmest_gas_c < constants.dry_gas_below_c
    message:
      en: The gas reached {line.warmest_gas_c:1} °C. A wet flow times a dry fraction overstates its methane.
      es: El gas alcanzó {line.warmest_gas_c:1} °C. Un flujo húmedo por una fracción seca exagera su metano.
    fix:
      en: State the basis of the flow meter and the analyser, or give the meter's moisture_tests.
      es: Indique basis en el medidor de flujo y en el analizador, o las moisture_tests del medidor.
    never: [missing]
    examples:
      - {expect: pass, set: {computed.gas_bases: [{taken_as_dry: true, warmest_gas_c: 59.9}]}}
      - {expect: fail, set: {computed.gas_bases: [{taken_as_dry: true, warmest_gas_c: 60}]}}
      - {expect: not_applicable, set: {computed.gas_bases: [{taken_as_dry: false, warmest_gas_c: 60}]}}
