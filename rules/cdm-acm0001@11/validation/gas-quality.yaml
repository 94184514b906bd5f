# The gas and the generators that a design assumes, against each other.
format: 1
constants:
  methane_mmbtu_per_m3:
    value: {least: 0.029, most: 0.0396}
    unit: MMBtu/m3
    title:
      en: Dictamen's own range for the heat of methane, from below its net value when warm to 5 % above its gross value at 0 °C
      es: Intervalo propio de Dictamen para el calor del metano, desde menos que el inferior en caliente hasta 5 % sobre el superior a 0 °C
    source: &balance {document: dictamen, section: {en: Physical balance, es: Balance físico}}
  usual_methane_fraction:
    value: {least: 0.25, most: 0.7}
    title:
      en: Dictamen's own range for landfill gas, which hardly burns below it and is upgraded gas above it
      es: Intervalo propio de Dictamen para el biogás, que apenas arde por debajo y es gas depurado por encima
    source: *balance

rules:
  - id: acm0001/heat-content-possible
    title: {en: The gas holds no more heat than its methane, es: El biogás no contiene más calor que su metano}
    source: *balance
    test: quantification
    stage: validation
    applies: has(design.gas_mmbtu_per_m3)
    require: design.gas_mmbtu_per_m3 <= ex_ante.methane_fraction * constants.methane_mmbtu_per_m3.most
    message:
      en: Gas with {ex_ante.methane_fraction:%} methane holds less than {ex_ante.methane_fraction * constants.methane_mmbtu_per_m3.most:4} MMBtu/m3, not {design.gas_mmbtu_per_m3}.
      es: Un biogás con {ex_ante.methane_fraction:%} de metano contiene menos de {ex_ante.methane_fraction * constants.methane_mmbtu_per_m3.most:4} MMBtu/m3, no {design.gas_mmbtu_per_m3}.
    fix: &content
      en: Give the heat of the landfill gas, not of pure methane, at the methane content that the estimate assumes.
      es: Indique el calor del biogás, no el del metano puro, con el contenido de metano que supone la estimación.
    examples:
      - {expect: pass, set: {design.gas_mmbtu_per_m3: 0.0198}}
      - {expect: fail, set: {design.gas_mmbtu_per_m3: 0.0199}}
      - {expect: missing, unset: [ex_ante.methane_fraction]}
      - {expect: not_applicable, unset: [design.gas_mmbtu_per_m3]}

  - id: acm0001/heat-content-usual
    title: {en: The gas holds the heat of its methane, es: El biogás contiene el calor de su metano}
    source: *balance
    test: quantification
    stage: validation
    severity: advisory
    applies: has(design.gas_mmbtu_per_m3)
    require: design.gas_mmbtu_per_m3 >= ex_ante.methane_fraction * constants.methane_mmbtu_per_m3.least
    message:
      en: Gas with {ex_ante.methane_fraction:%} methane holds more than {ex_ante.methane_fraction * constants.methane_mmbtu_per_m3.least:4} MMBtu/m3, not {design.gas_mmbtu_per_m3}.
      es: Un biogás con {ex_ante.methane_fraction:%} de metano contiene más de {ex_ante.methane_fraction * constants.methane_mmbtu_per_m3.least:4} MMBtu/m3, no {design.gas_mmbtu_per_m3}.
    fix: *content
    examples:
      - {expect: pass, set: {design.gas_mmbtu_per_m3: 0.0145}}
      - {expect: fail, set: {design.gas_mmbtu_per_m3: 0.0144}}
      - {expect: missing, unset: [ex_ante.methane_fraction]}

  - id: acm0001/methane-content-usual
    title: {en: The methane content assumed is that of landfill gas, es: El contenido de metano supuesto es el de un biogás de relleno}
    source: *balance
    test: quantification
    stage: validation
    severity: advisory
    applies: has(ex_ante.methane_fraction)
    require: constants.usual_methane_fraction.least <= ex_ante.methane_fraction <= constants.usual_methane_fraction.most
    fault:
      en: The assumed methane content is unusual for landfill gas.
      es: El contenido de metano supuesto no es el habitual en un biogás de relleno.
    fix:
      en: Give the methane in the raw gas, by volume. It is usually about 0.5.
      es: Indique el metano del biogás crudo, en volumen. Suele ser cerca de 0.5.
    never: [missing]
    examples:
      - {expect: pass, set: {ex_ante.methane_fraction: 0.25}}
      - {expect: pass, set: {ex_ante.methane_fraction: 0.7}}
      - {expect: fail, set: {ex_ante.methane_fraction: 0.249}}
      - {expect: fail, set: {ex_ante.methane_fraction: 0.701}}

coverage:
  - source: *balance
    stage: validation
    summary: {en: The gas's heat follows from its methane., es: El calor del biogás resulta de su metano.}
    rules: [acm0001/heat-content-possible, acm0001/heat-content-usual, acm0001/methane-content-usual]
