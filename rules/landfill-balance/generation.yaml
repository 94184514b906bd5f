# Electricity against the methane that made it.
format: 1
constants:
  usual_efficiency:
    value: {least: 0.18, most: 0.5, possible: 0.6}
    title:
      en: Dictamen's own thresholds for net electrical efficiency, below a microturbine's, above the best engine's, and a combined cycle's
      es: Umbrales propios de Dictamen para la eficiencia eléctrica neta, menor que la de una microturbina, mayor que la del mejor motor, y la de un ciclo combinado
    source: &balance {section: {en: Physical balance, es: Balance físico}}

symbols:
  generation: {title: {en: Spans with electricity, es: Lapsos con electricidad}}
  weakest_generation: {title: {en: Span with least electricity for its methane, es: Lapso con menos electricidad para su metano}}
  delivered_mwh: {title: {en: Electricity delivered, es: Electricidad entregada}, unit: MWh}
  beside_metered_t: {title: {en: "Other gas in the generators, and gas in the holes of their logs", es: "Otro gas en los generadores, y el de los huecos de sus registros"}, unit: tCH4}
  burnt_t: {title: {en: "Methane burnt in the generators, with any other gas", es: "Metano quemado en los generadores, con cualquier otro gas"}, unit: tCH4}
  most_burnt_t: {title: {en: "Methane burnt in the generators, allowing for holes in the logs", es: "Metano quemado en los generadores, con los huecos de los registros"}, unit: tCH4}

rules:
  - id: landfill-balance/generation-possible
    title: {en: The gas could give the electricity, es: El biogás alcanza para la electricidad}
    source: *balance
    test: balance
    for_each: computed.generation
    as: span
    applies: has(computed.generation)
    require: span.delivered_mwh <= span.most_burnt_t * constants.methane_net_mwh_per_t * constants.usual_efficiency.possible
    message:
      en: No plant makes {span.delivered_mwh:1} MWh of {span.most_burnt_t:1} t of methane.
      es: Ninguna planta obtiene {span.delivered_mwh:1} MWh de {span.most_burnt_t:1} t de metano.
    fix: &in-mwh
      en: Check that the electricity is in MWh, not kWh, that every generator is listed, and that gas from elsewhere is declared.
      es: Revise que la electricidad esté en MWh, no en kWh, que figuren todos los generadores y que se declare el gas de otro origen.
    setup: &hundred {set: {computed.generation: [{most_burnt_t: 100}]}}
    examples:
      - {expect: pass, set: {computed.generation.0.delivered_mwh: 834}}
      - {expect: fail, set: {computed.generation.0.delivered_mwh: 835}}
      - {expect: missing}

  - id: landfill-balance/generation-usual
    title: {en: The generators turn at most half of the gas's energy into electricity, es: Los generadores convierten en electricidad como máximo la mitad de la energía del gas}
    source: *balance
    test: balance
    severity: advisory
    for_each: computed.generation
    as: span
    applies: >-
      has(computed.generation) and has(span.delivered_mwh) and has(span.most_burnt_t)
      and span.delivered_mwh <= span.most_burnt_t * constants.methane_net_mwh_per_t * constants.usual_efficiency.possible
    require: span.delivered_mwh <= span.most_burnt_t * constants.methane_net_mwh_per_t * constants.usual_efficiency.most
    message:
      en: "{span.delivered_mwh:1} MWh from {span.most_burnt_t:1} t of methane is an efficiency of {span.delivered_mwh / span.most_burnt_t / constants.methane_net_mwh_per_t:%0}, more than any engine's."
      es: "Obtener {span.delivered_mwh:1} MWh de {span.most_burnt_t:1} t de metano supone una eficiencia de {span.delivered_mwh / span.most_burnt_t / constants.methane_net_mwh_per_t:%0}, mayor que la de cualquier motor."
    fix: *in-mwh
    never: [missing]
    setup: *hundred
    examples:
      - {expect: pass, set: {computed.generation.0.delivered_mwh: 695}}
      - {expect: fail, set: {computed.generation.0.delivered_mwh: 696}}
      - {expect: fail, set: {computed.generation.0.delivered_mwh: 834}}
      - {expect: not_applicable, set: {computed.generation.0.delivered_mwh: 835}}

  - id: landfill-balance/generation-not-too-low
    title: {en: The gas counted as used for power gives its electricity, es: El biogás que cuenta como usado en generación rinde su electricidad}
    source: *balance
    test: balance
    severity: advisory
    applies: has(computed.weakest_generation)
    require: >-
      computed.weakest_generation.delivered_mwh
      >= computed.weakest_generation.burnt_t * constants.methane_net_mwh_per_t * constants.usual_efficiency.least
    message:
      en: >-
        In {computed.weakest_generation.id} the generators take {computed.weakest_generation.burnt_t:1} t of methane for
        {computed.weakest_generation.delivered_mwh:1} MWh, an efficiency of
        {computed.weakest_generation.delivered_mwh / computed.weakest_generation.burnt_t / constants.methane_net_mwh_per_t:%0}.
        Gas that counts as used for power may have been flared or vented.
      es: >-
        En {computed.weakest_generation.id} los generadores reciben {computed.weakest_generation.burnt_t:1} t de metano para
        {computed.weakest_generation.delivered_mwh:1} MWh, una eficiencia de
        {computed.weakest_generation.delivered_mwh / computed.weakest_generation.burnt_t / constants.methane_net_mwh_per_t:%0}.
        Parte del gas que cuenta como usado en generación pudo ir a la antorcha o al aire.
    fix:
      en: Check each device's type, the gas sent to the generators, and that all their electricity is stated.
      es: Revise el tipo de cada dispositivo, el gas enviado a los generadores y que conste toda su electricidad.
    never: [missing]
    examples:
      - {expect: pass, set: {computed.weakest_generation: {burnt_t: 100, delivered_mwh: 250.2}}}
      - {expect: fail, set: {computed.weakest_generation: {burnt_t: 100, delivered_mwh: 250}}}
      - {expect: not_applicable, set: {computed.weakest_generation: null}}

coverage:
  - source: *balance
    summary: {en: Electricity is in proportion to its methane., es: La electricidad guarda proporción con su metano.}
    rules: [landfill-balance/generation-possible, landfill-balance/generation-usual, landfill-balance/generation-not-too-low]
