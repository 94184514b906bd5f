# The measurements behind each container's figures.
format: 1
rules:
  - id: car-halocarbon/analysis
    title: {en: A laboratory determined its composition and residue, es: Un laboratorio determinó su composición y su residuo}
    source: {section: "5.1"}
    test: quantification
    stage: verification
    for_each: containers
    as: container
    require: documented(container.analysis_evidence) and given(container.high_boiling_residue)
    fix:
      en: Cite the laboratory's report, and give the high boiling residue that it found.
      es: Cite el informe del laboratorio e indique el residuo de alta ebullición que encontró.
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: missing, unset: [containers.0.analysis_evidence]}
      - {expect: missing, unset: [containers.0.high_boiling_residue]}
  - id: car-halocarbon/composition-total
    title: {en: Its mass fractions add up to no more than 1, es: Sus fracciones en masa no suman más de 1}
    source: {section: "5.1"}
    test: quantification
    for_each: computed.contents
    as: container
    require: container.excess_share <= constants.composition_rounding
    message:
      en: Its mass fractions add up to {1 + container.excess_share:%}.
      es: Sus fracciones en masa suman {1 + container.excess_share:%}.
    fix:
      en: Copy the analysis again. Give a blend by its name or by its species, not both.
      es: Vuelva a copiar el análisis. Indique una mezcla por su nombre o por sus especies, no de ambas formas.
    examples:
      - {expect: pass, set: {containers: [{composition: {R12: 0.9, R11: 0.105}}]}}
      - {expect: fail, set: {containers: [{composition: {R12: 0.9, R11: 0.10501}}]}}
      - {expect: fail, set: {containers: [{composition: {R-410A: 1, R-32: 0.5}}]}}
      - {expect: missing, set: {containers: [{id: A}]}}
  # Leaving a little CFC-11 out of the analysis can lift the vapour risk deduction off all the rest.
  - id: car-halocarbon/composition-whole
    title: {en: Its composition accounts for all the refrigerant, es: Su composición abarca todo el refrigerante}
    source: {section: "5.1, 5.3"}
    test: quantification
    stage: verification
    severity: advisory
    for_each: computed.contents
    as: container
    require: container.unidentified_share <= constants.composition_rounding
    message:
      en: "{container.unidentified_share:%1} is not identified. It earns nothing, and may hide a species that changes the vapour risk."
      es: El {container.unidentified_share:%1} queda sin identificar. No genera reducciones y puede ocultar una especie que cambie el riesgo de vapor.
    fix:
      en: Give every species that the laboratory found, as a fraction of the mass without the residue.
      es: Indique todas las especies que encontró el laboratorio, como fracción de la masa sin el residuo.
    examples:
      - {expect: pass, set: {containers: [{composition: {R12: 0.995}}]}}
      - {expect: fail, set: {containers: [{composition: {R12: 0.99499}}]}}
      - {expect: missing, set: {containers: [{id: A}]}}
  - id: car-halocarbon/moisture
    title: {en: Moisture is at most 75 % of saturation, es: La humedad es como máximo el 75 % de la saturación}
    source: {section: "5.1"}
    test: quantification
    stage: verification
    reading: moisture
    for_each: containers
    as: container
    require: container.moisture_of_saturation <= constants.moisture_limit
    message:
      en: Its moisture is {container.moisture_of_saturation:%} of saturation, above {constants.moisture_limit:%}.
      es: Su humedad es el {container.moisture_of_saturation:%} de la saturación, más del {constants.moisture_limit:%}.
    fix:
      en: Give the laboratory's result as a share of saturation. If it is above the limit, consult the Reserve.
      es: Indique el resultado del laboratorio como fracción de la saturación. Si supera el límite, consulte a la Reserva.
    examples:
      - {expect: pass, set: {containers.0.moisture_of_saturation: 0.75}}
      - {expect: fail, set: {containers.0.moisture_of_saturation: 0.751}}
      - {expect: missing, unset: [containers.0.moisture_of_saturation]}

  - id: car-halocarbon/site-rate-sealed
    title:
      en: The stock behind a site-specific rate stayed sealed
      es: La reserva en que se basa la tasa específica del sitio permaneció sellada
    source: {section: "5.1"}
    test: quantification
    stage: verification
    for_each: computed.site_rates
    as: stock
    require: documented(stock.sealed_evidence)
    fix:
      en: Cite a listed document showing that nothing was added or drawn off after the first weighing.
      es: Cite un documento listado que muestre que no se agregó ni se extrajo nada tras el primer pesaje.
    never: [fail]
    examples: &site-rate-examples
      - {expect: pass}
      - {expect: missing, set: {containers: [{scenario: 4}]}}
      - {expect: missing, set: {containers: [{scenario: 1, stock: {years: 2}}]}}
      - {expect: missing, set: {containers: [{scenario: 8, retrofit_system: other}]}}
      - {expect: not_applicable, set: {containers: [{scenario: 1}]}}
  - id: car-halocarbon/site-rate-approved
    title: {en: The Reserve approved the site-specific rate, es: La Reserva aprobó la tasa específica del sitio}
    source: {section: "5.1"}
    test: quantification
    stage: verification
    for_each: computed.site_rates
    as: stock
    require: documented(stock.approval_evidence)
    fix: {en: Cite the Reserve's approval of the rate., es: Cite la aprobación de la tasa por la Reserva.}
    never: [fail]
    examples: *site-rate-examples
  - id: car-halocarbon/site-rate-quantities
    title:
      en: The stock did not grow, and still held all that is credited
      es: La reserva no aumentó y aún contenía todo lo que se acredita
    source: {section: {en: Equation 5.2, es: Ecuación 5.2}}
    test: quantification
    stage: verification
    for_each: computed.site_rates
    as: stock
    require: stock.credited_kg <= stock.end_kg <= stock.start_kg
    message:
      en: The stock went from {stock.start_kg} to {stock.end_kg} kg, and {stock.credited_kg} kg are credited.
      es: La reserva pasó de {stock.start_kg} a {stock.end_kg} kg y se acreditan {stock.credited_kg} kg.
    fix: {en: Check both weighings of the stock., es: Revise los dos pesajes de la reserva.}
    setup:
      set:
        containers: [{scenario: 4, net_mass_kg: 100, high_boiling_residue: 0.1, composition: R-11}]
    examples:
      - {expect: pass, set: {containers.0.stock: {start_kg: 90, end_kg: 90}}}
      - {expect: fail, set: {containers.0.stock: {start_kg: 99, end_kg: 100}}}
      - {expect: fail, set: {containers.0.stock: {start_kg: 120, end_kg: 89}}}
      - {expect: missing}

  - id: car-halocarbon/fill-possible
    title: {en: Its contents fit in its volume, es: Su contenido cabe en su volumen}
    source: &fill {section: {en: Equation 5.7, es: Ecuación 5.7}}
    test: quantification
    stage: verification
    for_each: computed.fills
    as: container
    applies: container.level_computed
    require: container.fill_level <= 1.0
    message:
      en: Its fill level comes to {container.fill_level:%1}, more than it can hold.
      es: Su nivel de llenado resulta de {container.fill_level:%1}, más de lo que le cabe.
    fix: {en: "Check its volume, net mass and densities.", es: "Revise su volumen, su masa neta y las densidades."}
    setup: &filled
      set:
        containers: [{fill: {volume_l: 100, liquid_density_kg_per_l: 1.3, vapor_density_kg_per_l: 0.03}}]
    examples:
      - {expect: pass, set: {containers.0.net_mass_kg: 130}}
      - {expect: fail, set: {containers.0.net_mass_kg: 130.1}}
      - {expect: missing}
  - id: car-halocarbon/fill-data-used
    title: {en: Its fill data give a fill level, es: Sus datos de llenado dan un nivel de llenado}
    source: {section: "5.3"}
    test: quantification
    stage: verification
    severity: advisory
    for_each: computed.fills
    as: container
    require: container.level_computed
    message:
      en: "{container.density_basis}, so the default deduction of {constants.default_vapor_risk:%} applies."
      es: "{container.density_basis}, por lo que se aplica la deducción predeterminada del {constants.default_vapor_risk:%}."
    fix:
      en: Give the volume and both of the laboratory's densities, or a sample temperature with the thermo extra installed.
      es: Indique el volumen y las dos densidades del laboratorio, o la temperatura de la muestra con el complemento thermo instalado.
    setup: *filled
    examples:
      - {expect: pass}
      - {expect: fail, unset: [containers.0.fill.volume_l]}
      - {expect: fail, unset: [containers.0.fill.vapor_density_kg_per_l]}
      - {expect: missing, unset: [containers]}
  - id: car-halocarbon/densities-agree
    title: {en: The laboratory's densities agree with CoolProp's, es: Las densidades del laboratorio concuerdan con las de CoolProp}
    source: *fill
    test: quantification
    stage: verification
    severity: advisory
    for_each: computed.fills
    as: container
    applies: container.cross_checked
    require: >-
      container.liquid_deviation <= constants.density_tolerance.liquid
      and container.vapor_deviation <= constants.density_tolerance.vapor
    message:
      en: >-
        CoolProp gives {container.modelled_liquid_kg_per_l:3} kg/L for the liquid and
        {container.modelled_vapor_kg_per_l:4} for the vapour. The densities used differ by
        {container.liquid_deviation:%1} and {container.vapor_deviation:%1}.
      es: >-
        CoolProp da {container.modelled_liquid_kg_per_l:3} kg/L para el líquido y
        {container.modelled_vapor_kg_per_l:4} para el vapor. Las densidades usadas difieren en
        {container.liquid_deviation:%1} y {container.vapor_deviation:%1}.
    fix:
      en: Confirm the densities, their unit and the sample temperature with the laboratory.
      es: Confirme con el laboratorio las densidades, su unidad y la temperatura de la muestra.
    setup: {set: {computed.fills: [{cross_checked: true, liquid_deviation: 0.03, vapor_deviation: 0.15}]}}
    examples:
      - {expect: pass}
      - {expect: fail, set: {computed.fills.0.liquid_deviation: 0.0301}}
      - {expect: fail, set: {computed.fills.0.vapor_deviation: 0.1501}}
      - {expect: missing, unset: [computed.fills]}

  - id: car-halocarbon/substitute-outweighs
    title:
      en: It still reduces emissions if its substitute leaks for ten years
      es: Sigue reduciendo emisiones si su sustituto se fuga durante diez años
    source: {section: {en: Equation 5.5, es: Ecuación 5.5}}
    test: quantification
    stage: verification
    severity: advisory
    for_each: computed.substituted
    as: container
    require: container.accumulated_net_tco2e >= 0
    message:
      en: With the substitute's leaks accumulated over ten years, its reductions are {container.accumulated_net_tco2e:1} tCO2e.
      es: Con las fugas del sustituto acumuladas a diez años, sus reducciones son de {container.accumulated_net_tco2e:1} tCO2e.
    fix:
      en: Confirm in the adopted protocol how the substitute's leak rate applies.
      es: Confirme en el protocolo adoptado cómo se aplica la tasa de fuga del sustituto.
    examples:
      - {expect: pass, set: {computed.substituted: [{accumulated_net_tco2e: 0}]}}
      - {expect: fail, set: {computed.substituted: [{accumulated_net_tco2e: -0.1}]}}
      - expect: fail
        set:
          containers:
            - {scenario: 5, recovered_date: 2021-11-03, net_mass_kg: 100, high_boiling_residue: 0, composition: R-22}
      - {expect: missing, unset: [containers.0.net_mass_kg]}
