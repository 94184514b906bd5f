# Sections 6.3.2 to 6.3.5: the electricity and fuels that the gas displaces.
format: 1
rules:
  - id: cercarbono/electricity-system
    title:
      en: The supply that the project's electricity displaces is identified
      es: Se identifica el suministro que desplaza la electricidad del proyecto
    source: {section: "6.3.2"}
    test: quantification
    applies: computed.energy.delivered_mwh > 0
    require: given(electricity.displaces)
    fix:
      en: Say whether it is the interconnected grid, an off-grid zone, or a zone with no supply yet.
      es: Indique si es la red interconectada, una zona no interconectada o una zona aún sin servicio.
    never: [fail]
    examples:
      - {expect: pass, set: {computed.energy.delivered_mwh: 0.5}}
      - {expect: missing, unset: [electricity.displaces]}
      - &no-power {expect: not_applicable, set: {computed.energy.delivered_mwh: 0}}

  - id: cercarbono/displacement-shown
    title:
      en: Evidence shows that the energy was taken up, and would otherwise come from the supply or fuel named
      es: Hay evidencia de que la energía se aprovecha y de que, sin el proyecto, vendría del suministro o combustible indicado
    source: {section: "2, 6.3.2–6.3.5"}
    test: baseline
    applies: computed.energy.delivered_mwh > 0 or len(computed.supplies) > 0
    statement: displacement_shown
    examples:
      - {expect: pass, set: {computed.energy.delivered_mwh: 0}}
      - {expect: pass, set: {computed.energy.delivered_mwh: 0.5, heat.tco2_per_unit: 0}}
      - {expect: not_applicable, set: {computed.energy.delivered_mwh: 0, heat.tco2_per_unit: 0}}

  - id: cercarbono/generation-possible
    title:
      en: The electricity delivered is no more than the best plant makes of the methane behind it
      es: La electricidad entregada no supera la que obtendría la mejor planta del metano con que se generó
    replaces: landfill-balance/generation-possible
    source: {section: "4.2"}
    test: quantification
    for_each: computed.generation
    as: span
    require: span.delivered_mwh <= span.most_burnt_t * constants.methane_mwh_per_t * constants.usual_efficiency.possible
    message:
      en: >-
        {span.delivered_mwh:1} MWh cannot come from {span.most_burnt_t:1} t of methane sent to
        generators.
      es: >-
        No se pueden obtener {span.delivered_mwh:1} MWh de {span.most_burnt_t:1} t de metano
        enviadas a generación.
    fix: &in-mwh
      en: Check that the electricity is in MWh, not kWh, that every generator is listed, and that gas from elsewhere is declared.
      es: Revise que la electricidad esté en MWh, no en kWh, que figuren todos los generadores y que se declare el gas de otro origen.
    setup: &one-tonne {set: {computed.generation: [{most_burnt_t: 1}]}}
    examples:
      - {expect: pass, set: {computed.generation.0.delivered_mwh: 8.4}}
      - {expect: fail, set: {computed.generation.0.delivered_mwh: 8.41}}
      - {expect: missing}

  - id: cercarbono/generation-usual
    title:
      en: The generators turn at most half of the methane's energy into electricity
      es: Los generadores convierten en electricidad como máximo la mitad de la energía del metano
    replaces: landfill-balance/generation-usual
    source: {section: "4.2"}
    test: quantification
    severity: advisory
    for_each: computed.generation
    as: span
    require: span.delivered_mwh <= span.most_burnt_t * constants.usual_mwh_per_t
    message:
      en: "{span.delivered_mwh:1} MWh from {span.most_burnt_t:1} t of methane is an efficiency above 50 %."
      es: "Obtener {span.delivered_mwh:1} MWh de {span.most_burnt_t:1} t de metano supone una eficiencia mayor del 50 %."
    fix: *in-mwh
    setup: *one-tonne
    examples:
      - {expect: pass, set: {computed.generation.0.delivered_mwh: 7}}
      - {expect: fail, set: {computed.generation.0.delivered_mwh: 7.01}}
      - {expect: missing}

  - id: cercarbono/electricity-factor
    title:
      en: The factor of the displaced electricity is of a possible size
      es: El factor de la electricidad desplazada tiene una magnitud posible
    source: {section: "4.2"}
    test: quantification
    applies: computed.energy.delivered_mwh > 0
    require: computed.displaced_tco2_per_mwh <= constants.highest_tco2_per_mwh
    fault:
      en: The factor of the displaced electricity is impossibly high.
      es: El factor de la electricidad desplazada es más alto de lo posible.
    fix:
      en: Check that the factor is in tonnes of CO2, not kilograms, and for the right unit.
      es: Revise que el factor esté en toneladas de CO2, no en kilogramos, y en la unidad correcta.
    setup: {set: {computed.energy.delivered_mwh: 0.5}}
    examples:
      - {expect: pass, set: {electricity.grid_tco2_per_mwh: 2}}
      - {expect: fail, set: {electricity.grid_tco2_per_mwh: 2.01}}
      - {expect: fail, set: {electricity.grid_factors_by_year: {2025: 381}}}
      - {expect: missing, unset: [electricity.grid_tco2_per_mwh]}
      - *no-power

  - id: cercarbono/zone-weights
    title:
      en: The weights of the zone's two margins add up to 1
      es: Las ponderaciones de los dos márgenes de la zona suman 1
    source: {section: "6.3.2.2"}
    test: quantification
    applies: &off-grid has(electricity.displaces) and electricity.displaces in ['off_grid', 'future_off_grid']
    require: electricity.off_grid.operating_margin_weight + electricity.off_grid.build_margin_weight == 1
    fault:
      en: The weights of the zone's two margins do not add up to 1.
      es: Las ponderaciones de los dos márgenes de la zona no suman 1.
    fix:
      en: Take both weights from the CDM grid tool, such as 0.5 and 0.5.
      es: Tome ambas ponderaciones de la herramienta del MDL para redes, como 0.5 y 0.5.
    setup:
      set:
        electricity.displaces: off_grid
        electricity.off_grid: {operating_margin_weight: 0.75, build_margin_weight: 0.25}
    examples:
      - {expect: pass}
      - {expect: fail, set: {electricity.off_grid.build_margin_weight: 0.2501}}
      - {expect: fail, set: {electricity.off_grid.build_margin_weight: 0.2499}}
      - {expect: missing, unset: [electricity.off_grid]}
      - &on-grid {expect: not_applicable, set: {electricity.displaces: grid}}

  - id: cercarbono/zone-baseline
    title:
      en: The zone's data come from its operator, and allow for its generators reaching the end of their life
      es: Los datos de la zona provienen de su operador y prevén el fin de la vida útil de sus generadores
    source: {section: "6.3.2.2"}
    test: baseline
    applies: *off-grid
    statement: zone_baseline
    setup: {set: {electricity.displaces: off_grid}}
    examples: [*on-grid]

  - id: cercarbono/unserved-zone
    title:
      en: For a zone with no supply, the baseline chosen is the likeliest and the most conservative
      es: En una zona sin servicio, la línea base elegida es la más probable y la más conservadora
    source: {section: "6.3.2.2"}
    test: baseline
    applies: has(electricity.displaces) and electricity.displaces in ['future_grid', 'future_off_grid']
    statement: unserved_zone
    setup: {set: {electricity.displaces: future_grid}}
    examples: [*on-grid]

  - id: cercarbono/displacement-inputs
    title:
      en: The fuel that this use of the gas displaces is described
      es: Se describe el combustible que desplaza este uso del biogás
    source: {section: 6.3.3–6.3.5}
    test: quantification
    for_each: computed.supplies
    as: supply
    require: >-
      given(supply.ncv_mj_per_unit) and given(supply.tco2_per_unit)
      and (supply.use == 'heat' or given(supply.network_loss))
    fix:
      en: >-
        Give the fuel's heating value and emission factor and, if the gas leaves the site, its
        network's losses. If no fossil fuel is displaced, set tco2_per_unit to 0.
      es: >-
        Indique el poder calorífico y el factor de emisión del combustible y, si el biogás sale del
        sitio, las pérdidas de su red. Si no se desplaza combustible fósil, ponga tco2_per_unit en 0.
    never: [fail]
    setup: &trucks
      set:
        devices: [{id: a, type: tanker_truck}]
        trucks: {ncv_mj_per_unit: 5000, tco2_per_unit: 1, network_loss: 0}
      unset: [instruments]
    examples:
      - {expect: pass}
      - {expect: pass, set: {devices.0.type: boiler}}
      - {expect: missing, unset: [trucks.network_loss]}
      - {expect: missing, unset: [trucks]}
      - {expect: not_applicable, set: {trucks: {tco2_per_unit: 0}}}
      - {expect: not_applicable, set: {devices.0.type: open_flare}}

  - id: cercarbono/displaced-fuel-factor
    title:
      en: The displaced fuel's CO2 for its energy is of a possible size
      es: El CO2 del combustible desplazado, para su energía, tiene una magnitud posible
    source: {section: "4.2"}
    test: quantification
    for_each: computed.supplies
    as: supply
    require: supply.tco2_per_unit / supply.ncv_mj_per_unit <= constants.highest_tco2_per_mj
    fault:
      en: The displaced fuel's CO2 is impossibly high for its energy.
      es: El CO2 del combustible desplazado es más alto de lo posible para su energía.
    fix:
      en: Check that the factor is in tonnes of CO2 and the heating value in MJ, both for the same unit.
      es: Revise que el factor esté en toneladas de CO2 y el poder calorífico en MJ, ambos por la misma unidad.
    setup: *trucks
    examples:
      - {expect: pass}
      - {expect: fail, set: {trucks.tco2_per_unit: 1.001}}
      - {expect: missing, unset: [trucks.tco2_per_unit]}

  - id: cercarbono/avoided-leaks
    title:
      en: The leaks avoided in the displaced fuel's network are of a possible size
      es: Las pérdidas evitadas en la red del combustible desplazado tienen una magnitud posible
    source: {section: "4.2"}
    test: quantification
    for_each: computed.supplies
    as: supply
    applies: supply.use != 'heat' and supply.network_loss > 0
    require: >-
      supply.network_loss <= constants.highest_network_loss
      and supply.methane_in_fuel <= constants.highest_methane_in_fuel
    fault:
      en: The displaced fuel's network losses, or its methane content, are impossibly high.
      es: Las pérdidas en la red del combustible desplazado, o su contenido de metano, superan lo posible.
    fix:
      en: >-
        Check that the losses are a fraction, as 0.005 for 0.5 %, and that the density and heating
        value are for the fuel's own unit and state.
      es: >-
        Revise que las pérdidas sean una fracción, como 0.005 para 0.5 %, y que la densidad y el
        poder calorífico correspondan a la unidad y al estado del combustible.
    setup:
      set:
        devices: [{id: a, type: pipeline}]
        gas_grid: {unit: m3, ncv_mj_per_unit: 36, density_kg_per_m3: 0.75, methane_fraction: 0.9, network_loss: 0.1}
      unset: [instruments]
    examples:
      - {expect: pass}
      - {expect: fail, set: {gas_grid.network_loss: 0.1001}}
      - {expect: fail, set: {gas_grid.density_kg_per_m3: 750}}
      - {expect: pass, set: {computed.supplies.0.methane_in_fuel: 1.1}}
      - {expect: fail, set: {computed.supplies.0.methane_in_fuel: 1.101}}
      - {expect: missing, unset: [gas_grid.density_kg_per_m3]}
      - {expect: not_applicable, set: {gas_grid.network_loss: 0}}
      - {expect: not_applicable, set: {devices.0.type: boiler}}

  - id: cercarbono/methane-heating-value
    title:
      en: Methane's heating value is a net one
      es: El poder calorífico del metano es el inferior
    source: {section: "9"}
    test: quantification
    applies: len(computed.supplies) > 0
    require: methane_ncv_mj_per_t <= constants.highest_methane_mj_per_t
    fault:
      en: The heating value of methane is above its net value.
      es: El poder calorífico del metano supera el inferior.
    fix:
      en: Give the net calorific value, about 50,000 MJ/t, not the gross one.
      es: Indique el poder calorífico inferior, de unos 50 000 MJ/t, y no el superior.
    setup: *trucks
    examples:
      - {expect: pass, set: {methane_ncv_mj_per_t: 50400}}
      - {expect: fail, set: {methane_ncv_mj_per_t: 50401}}
      - {expect: missing, unset: [methane_ncv_mj_per_t]}
      - {expect: not_applicable, set: {devices.0.type: open_flare}}
