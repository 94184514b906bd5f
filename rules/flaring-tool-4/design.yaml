# The flare as a design document describes it.
format: 1
rules:
  - id: acm0001/assumed-flare-efficiency
    title: {en: The flare efficiency assumed is one the flare can earn, es: La eficiencia supuesta es alcanzable con esa antorcha}
    source: &options {section: {en: "Paragraphs 18 to 27, and 38", es: "Párrafos 18 a 27, y 38"}}
    test: quantification
    stage: validation
    applies: "has(ex_ante.flare_efficiency) and 'flare' in design.uses"
    require: ex_ante.flare_efficiency <= computed.best_flare_efficiency
    message:
      en: The estimate assumes {ex_ante.flare_efficiency:%}, but this flare can earn at most {computed.best_flare_efficiency:%}.
      es: La estimación supone {ex_ante.flare_efficiency:%}, pero esta antorcha puede acreditar como máximo {computed.best_flare_efficiency:%}.
    fix:
      en: >-
        Assume at most 50 % for an open flare and 90 % for an enclosed one, or its rating if it will be measured.
        Take off 5 points for tests twice a year, and 10 for a low flare.
      es: >-
        Suponga como máximo 50 % en antorcha abierta y 90 % en cerrada, o su valor nominal si se medirá.
        Reste 5 puntos si se probará dos veces al año y 10 si es baja.
    examples:
      - {expect: pass, set: {ex_ante.flare_efficiency: 0.9}}
      - {expect: fail, set: {ex_ante.flare_efficiency: 0.901}}
      - {expect: pass, set: {ex_ante.flare_efficiency: 0.8, design.flare.low_height: true}}
      - {expect: fail, set: {ex_ante.flare_efficiency: 0.801, design.flare.low_height: true}}
      - {expect: fail, set: {ex_ante.flare_efficiency: 0.501, design.flare.type: open_flare}}
      - {expect: pass, set: {ex_ante.flare_efficiency: 0.98, design.flare.efficiency_method: measured}}
      - expect: pass
        set: {ex_ante.flare_efficiency: 0.93, design.flare.efficiency_method: measured, design.flare.tested_twice_a_year: true}
      - expect: fail
        set: {ex_ante.flare_efficiency: 0.931, design.flare.efficiency_method: measured, design.flare.tested_twice_a_year: true}
      - {expect: missing, unset: [design.flare.low_height]}
      - {expect: not_applicable, unset: [ex_ante.flare_efficiency]}

  - id: acm0001/specification-planned
    title:
      en: An enclosed flare has its height, its option and its manufacturer's specification
      es: Una antorcha cerrada indica su altura, su opción y la especificación del fabricante
    source: &specification {section: {en: "Paragraphs 2, 4 and 19; table 2", es: "Párrafos 2, 4 y 19; tabla 2"}}
    test: monitoring
    stage: validation
    applies: "'flare' in design.uses and design.flare.type == 'enclosed_flare'"
    require: >-
      given(design.flare.specification.temperature_c) and given(design.flare.specification.flow_nm3_per_h)
      and given(design.flare.low_height)
      and (design.flare.efficiency_method == 'default' or given(design.flare.maintenance_days))
    fix:
      en: Give the ranges of temperature and flow, whether it is low and, if it will be measured, its maintenance schedule.
      es: Indique los rangos de temperatura y flujo, si es baja y, si se medirá, su programa de mantenimiento.
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: missing, unset: [design.flare.specification.flow_nm3_per_h]}
      - {expect: missing, set: {design.flare.efficiency_method: measured}}
      - {expect: not_applicable, set: {design.flare.type: open_flare}}

  - id: acm0001/assumed-within-specification
    title: {en: The temperature assumed is within the flare's specification, es: La temperatura supuesta está dentro de la especificación de la antorcha}
    source: *options
    test: quantification
    stage: validation
    severity: advisory
    applies: has(design.flare.temperature_c) and has(design.flare.specification.temperature_c)
    require: >-
      min(design.flare.specification.temperature_c) <= design.flare.temperature_c
      <= max(design.flare.specification.temperature_c)
    message:
      en: The design assumes {design.flare.temperature_c} °C, outside the flare's range. Such a minute earns nothing.
      es: El diseño supone {design.flare.temperature_c} °C, fuera del rango de la antorcha. Un minuto así no acredita nada.
    fix: {en: Confirm the range with the manufacturer., es: Confirme el rango con el fabricante.}
    never: [missing]
    setup: {set: {design.flare.specification.temperature_c: [600, 900]}}
    examples:
      - {expect: pass, set: {design.flare.temperature_c: 600}}
      - {expect: pass, set: {design.flare.temperature_c: 900}}
      - {expect: fail, set: {design.flare.temperature_c: 599}}
      - {expect: fail, set: {design.flare.temperature_c: 901}}

symbols:
  best_flare_efficiency: {title: {en: Most that the flare can earn, es: Eficiencia máxima acreditable de la antorcha}}

coverage:
  - source: *options
    stage: validation
    summary: {en: The flare's assumed performance., es: El desempeño supuesto de la antorcha.}
    rules: [acm0001/assumed-flare-efficiency, acm0001/assumed-within-specification]
    figures: [PE_flare]
  - source: *specification
    stage: validation
    summary: {en: "The design names the flare's type, option and specification.", es: "El diseño indica el tipo, la opción y la especificación de la antorcha."}
    rules: [acm0001/specification-planned]
