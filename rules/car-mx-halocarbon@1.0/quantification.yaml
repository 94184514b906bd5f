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
    leave_out: computed.ineligible_material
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
    leave_out: computed.ineligible_material
    applies: has(container.moisture_of_saturation) or not has(container.moisture_ppm)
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
      - {expect: not_applicable, set: {containers: [{moisture_ppm: 20}]}}
  - id: car-halocarbon/moisture-ppm
    title:
      en: Its water content is at most 75 % of its saturation point
      es: Su contenido de agua es como máximo el 75 % de su punto de saturación
    source: {section: "5.1"}
    test: quantification
    stage: verification
    reading: moisture
    for_each: containers
    as: container
    leave_out: computed.ineligible_material
    applies: has(container.moisture_ppm) or has(container.moisture_saturation_ppm)
    require: container.moisture_ppm <= constants.moisture_limit * container.moisture_saturation_ppm
    message:
      en: Its {container.moisture_ppm} ppm of water are {container.moisture_ppm / container.moisture_saturation_ppm:%0} of saturation, above {constants.moisture_limit:%}.
      es: Sus {container.moisture_ppm} ppm de agua son el {container.moisture_ppm / container.moisture_saturation_ppm:%0} de la saturación, más del {constants.moisture_limit:%}.
    fix:
      en: Copy both figures from the laboratory's report. If it is above the limit, consult the Reserve.
      es: Copie ambas cifras del informe del laboratorio. Si supera el límite, consulte a la Reserva.
    setup: {set: {containers: [{moisture_ppm: 60}]}}
    examples:
      - {expect: pass, set: {containers.0.moisture_saturation_ppm: 80}}
      - {expect: fail, set: {containers.0.moisture_saturation_ppm: 79.9}}
      - {expect: missing}

  - id: car-halocarbon/saturation-usual
    title: {en: Its saturation point is that of a refrigerant, es: Su punto de saturación es el de un refrigerante}
    source: {section: "5.1"}
    test: quantification
    stage: verification
    severity: advisory
    for_each: containers
    as: container
    leave_out: computed.ineligible_material
    applies: has(container.moisture_saturation_ppm)
    require: container.moisture_saturation_ppm <= constants.highest_saturation_ppm
    message:
      en: A saturation point of {container.moisture_saturation_ppm} ppm is more water than these refrigerants dissolve, and lets a wet sample pass.
      es: Un punto de saturación de {container.moisture_saturation_ppm} ppm es más agua de la que disuelven estos refrigerantes, y deja pasar una muestra húmeda.
    fix:
      en: Copy it from the laboratory's report, in ppm by mass.
      es: Cópielo del informe del laboratorio, en ppm en masa.
    never: [missing]
    examples:
      - {expect: pass, set: {containers: [{moisture_saturation_ppm: 10000}]}}
      - {expect: fail, set: {containers: [{moisture_saturation_ppm: 10001}]}}
      - {expect: not_applicable, set: {containers: [{moisture_ppm: 60}]}}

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
  - id: car-halocarbon/stock-loss-possible
    title: {en: The stock's loss is one that a sealed stock can have, es: La pérdida es posible en una reserva sellada}
    source: {section: {en: Equation 5.2, es: Ecuación 5.2}}
    test: quantification
    stage: verification
    for_each: computed.site_rates
    as: stock
    require: stock.annual_loss <= constants.annual_loss_limit.possible
    message: &loss
      en: Going from {stock.start_kg} to {stock.end_kg} kg in {stock.years} years is a loss of {stock.annual_loss:%1} a year. No source in Table 5.1 that leaks loses more than {constants.annual_loss_limit.usual:%2}.
      es: Pasar de {stock.start_kg} a {stock.end_kg} kg en {stock.years} años es perder el {stock.annual_loss:%1} anual. Ninguna fuente con fugas de la Tabla 5.1 pierde más del {constants.annual_loss_limit.usual:%2}.
    fix: &weighings
      en: Check both weighings, their unit, and the years between them.
      es: Revise los dos pesajes, su unidad y los años entre ambos.
    setup: &stocked {set: {containers: [{scenario: 4, stock: {start_kg: 100, years: 1}}]}}
    examples:
      - {expect: pass, set: {containers.0.stock.end_kg: 50}}
      - {expect: fail, set: {containers.0.stock.end_kg: 49.9}}
      - {expect: missing}
  - id: car-halocarbon/stock-loss-usual
    title: {en: The stock lost no more than leaking equipment does, es: La reserva no perdió más que un equipo con fugas}
    source: {section: {en: "Equation 5.2, Table 5.1", es: "Ecuación 5.2, Tabla 5.1"}}
    test: quantification
    stage: verification
    severity: advisory
    for_each: computed.site_rates
    as: stock
    applies: stock.annual_loss <= constants.annual_loss_limit.possible
    require: stock.annual_loss <= constants.annual_loss_limit.usual
    message: *loss
    fix: *weighings
    setup: *stocked
    examples:
      - {expect: pass, set: {computed.site_rates: [{annual_loss: 0.1625}]}}
      - {expect: fail, set: {containers.0.stock.end_kg: 83.7}}
      - {expect: fail, set: {containers.0.stock.end_kg: 50}}
      - {expect: not_applicable, set: {containers.0.stock.end_kg: 49.9}}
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
  - id: car-halocarbon/fill-has-liquid
    title: {en: Its mass is more than its vapour alone would weigh, es: Su masa supera lo que pesaría su vapor por sí solo}
    source: *fill
    test: quantification
    stage: verification
    for_each: computed.fills
    as: container
    applies: container.level_computed
    require: container.fill_level >= 0
    message:
      en: Its fill level comes to {container.fill_level:%1}, less than empty.
      es: Su nivel de llenado resulta de {container.fill_level:%1}, menos que vacío.
    fix:
      en: Check its volume, net mass and densities, in L, kg and kg/L. If it held only vapour, leave out fill.
      es: Revise su volumen, su masa neta y las densidades, en L, kg y kg/L. Si solo contenía vapor, omita fill.
    setup: *filled
    examples:
      - {expect: pass, set: {containers.0.net_mass_kg: 3}}
      - {expect: fail, set: {containers.0.net_mass_kg: 2.9}}
      - {expect: missing}
  - id: car-halocarbon/densities-possible
    title: {en: Its densities are those of a refrigerant, es: Sus densidades son las de un refrigerante}
    source: *fill
    test: quantification
    for_each: containers
    as: container
    leave_out: computed.ineligible_material
    applies: has(container.fill.liquid_density_kg_per_l) or has(container.fill.vapor_density_kg_per_l)
    require: >-
      (not has(container.fill.liquid_density_kg_per_l) or constants.possible_density.liquid_from
        <= container.fill.liquid_density_kg_per_l <= constants.possible_density.liquid_to)
      and (not has(container.fill.vapor_density_kg_per_l) or constants.possible_density.vapor_from
        <= container.fill.vapor_density_kg_per_l <= constants.possible_density.vapor_to)
    message:
      en: >-
        No refrigerant has these densities: a liquid weighs {constants.possible_density.liquid_from} to
        {constants.possible_density.liquid_to} kg/L, and a vapour {constants.possible_density.vapor_from} to {constants.possible_density.vapor_to}.
      es: >-
        Ningún refrigerante tiene estas densidades: un líquido pesa de {constants.possible_density.liquid_from} a
        {constants.possible_density.liquid_to} kg/L y un vapor, de {constants.possible_density.vapor_from} a {constants.possible_density.vapor_to}.
    fix:
      en: Give both in kg/L. A figure in kg/m3 is a thousand times larger.
      es: Indique ambas en kg/L. Una cifra en kg/m3 es mil veces mayor.
    never: [missing]
    examples:
      - {expect: pass, set: {containers: [{fill: {liquid_density_kg_per_l: 0.3, vapor_density_kg_per_l: 0.0002}}]}}
      - {expect: pass, set: {containers: [{fill: {liquid_density_kg_per_l: 1.8, vapor_density_kg_per_l: 0.6}}]}}
      - {expect: fail, set: {containers: [{fill: {liquid_density_kg_per_l: 0.299}}]}}
      - {expect: fail, set: {containers: [{fill: {liquid_density_kg_per_l: 1.801}}]}}
      - {expect: fail, set: {containers: [{fill: {vapor_density_kg_per_l: 0.000199}}]}}
      - {expect: fail, set: {containers: [{fill: {vapor_density_kg_per_l: 0.601}}]}}
  - id: car-halocarbon/liquid-density-usual
    title: {en: Its liquid density fits its species, es: La densidad de su líquido corresponde a sus especies}
    source: *fill
    test: quantification
    stage: verification
    severity: advisory
    for_each: computed.fills
    as: container
    applies: has(container.usual_deviation)
    require: container.usual_deviation <= constants.usual_density_tolerance
    message:
      en: Its species weigh about {container.usual_liquid_kg_per_l:2} kg/L as a liquid at 20 °C. The density given differs by {container.usual_deviation:%0}.
      es: Sus especies pesan cerca de {container.usual_liquid_kg_per_l:2} kg/L en estado líquido a 20 °C. La densidad indicada difiere en un {container.usual_deviation:%0}.
    fix:
      en: Confirm the density and the composition with the laboratory. A low density overstates the fill level.
      es: Confirme con el laboratorio la densidad y la composición. Una densidad baja exagera el nivel de llenado.
    never: [missing]
    examples:
      - {expect: pass, set: {computed.fills: [{usual_deviation: 0.15}]}}
      - {expect: fail, set: {computed.fills: [{usual_deviation: 0.151}]}}
      - {expect: fail, set: {containers: [{composition: R-12, fill: {liquid_density_kg_per_l: 1.0}}]}}
  - id: car-halocarbon/densities-at-hand
    title: {en: The densities that it needs are at hand, es: Se dispone de las densidades que necesita}
    source: *fill
    test: quantification
    stage: verification
    severity: advisory
    for_each: computed.fills
    as: container
    require: not container.lacks_coolprop
    message:
      en: Its densities are to come from CoolProp, which is not installed, so its tonnes are not computed.
      es: Sus densidades deben proceder de CoolProp, que no está instalado, así que no se calculan sus toneladas.
    fix:
      en: Install Dictamen with its thermo extra, or give both of the laboratory's densities.
      es: Instale Dictamen con su complemento thermo o indique las dos densidades del laboratorio.
    examples:
      - {expect: pass}
      - {expect: fail, set: {computed.fills: [{lacks_coolprop: true}]}}
      - {expect: missing, unset: [containers]}
  - id: car-halocarbon/fill-data-used
    title: {en: Its fill data give a fill level, es: Sus datos de llenado dan un nivel de llenado}
    source: {section: "5.3"}
    test: quantification
    stage: verification
    severity: advisory
    for_each: computed.fills
    as: container
    applies: not container.lacks_coolprop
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
