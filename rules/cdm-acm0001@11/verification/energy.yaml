# The baseline's deduction and the energy claimed.
format: 1
rules:
  - id: acm0001/required-destruction
    title:
      en: The methane that had to be destroyed anyway is stated
      es: Se indica el metano que de todos modos era obligatorio destruir
    source: &equation1 {section: {en: "B.6.1, equation 1", es: "B.6.1, ecuación 1"}}
    test: baseline
    stage: verification
    basis: declared
    require: given(required_destruction.methane_t) or len(required_destruction.methane_t_by_year) > 0
    fix:
      en: Give the tonnes that a regulation or contract required in the period, or 0 if none sets an amount.
      es: Indique las toneladas que exigía una norma o un contrato en el periodo, o 0 si ninguno fija una cantidad.
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: pass, set: {required_destruction: {methane_t_by_year: {"2012": 1}}}}
      - {expect: missing, set: {required_destruction: {methane_t_by_year: {}}}}
      - {expect: missing, unset: [required_destruction]}

  - id: acm0001/heat-stated
    title: {en: The heat generated is stated, es: Se indica el calor generado}
    source: *equation1
    test: quantification
    stage: verification
    applies: any(device.type in ['boiler', 'furnace'] and (device.in_use if has(device.in_use) else true) for device in devices)
    require: given(thermal.generated_tj) or len(thermal.generated_tj_by_year) > 0
    fix:
      en: Give the heat that displaced fossil fuel and that fuel's emission factor, or 0 to claim none.
      es: Indique el calor que desplazó combustible fósil y el factor de emisión de este, o 0 si no se reclama.
    never: [fail]
    setup: {set: {devices.1.type: boiler}}
    examples:
      - {expect: pass, set: {thermal.generated_tj: 0}}
      - {expect: pass, set: {thermal.generated_tj_by_year: {"2012": 0.1}}}
      - {expect: missing, set: {thermal.generated_tj_by_year: {}}}
      - {expect: missing}
      - {expect: not_applicable, set: {devices.1.type: microturbine}}

  - id: acm0001/energy-from-the-gas
    title:
      en: The energy claimed could have come from the gas
      es: La energía declarada pudo provenir del gas
    source: *equation1
    test: quantification
    stage: verification
    applies: computed.energy.output_gj > 0
    require: >-
      computed.energy.output_gj
      <= (computed.energy.burnt_for_energy_t + computed.beside_metered_t) * constants.methane_heat_gj_per_t
    message:
      en: >-
        {computed.energy.output_gj:0} GJ of electricity and heat are claimed, but the methane metered to
        generators and heaters held {computed.energy.burnt_for_energy_t * constants.methane_heat_gj_per_t:0} GJ.
      es: >-
        Se declaran {computed.energy.output_gj:0} GJ de electricidad y calor, pero el metano medido hacia
        generadores y calderas contenía {computed.energy.burnt_for_energy_t * constants.methane_heat_gj_per_t:0} GJ.
    fix:
      en: Check the units (MWh, TJ), and count only the energy made from the gas in this period.
      es: Revise las unidades (MWh, TJ) y cuente solo la energía producida con el biogás en este periodo.
    examples:
      - {expect: pass, set: {computed.energy: {output_gj: 530, burnt_for_energy_t: 10}, computed.beside_metered_t: 0}}
      - {expect: pass, set: {computed.energy: {output_gj: 583, burnt_for_energy_t: 10}, computed.beside_metered_t: 1}}
      - {expect: fail, set: {computed.energy: {output_gj: 531, burnt_for_energy_t: 10}, computed.beside_metered_t: 0}}
      - {expect: fail, set: {computed.energy: {output_gj: 0.5, burnt_for_energy_t: 0}, computed.beside_metered_t: 0}}
      - {expect: fail, set: {electricity.generated_mwh: 90000}}
      - {expect: missing, unset: [electricity.generated_mwh]}
      - {expect: not_applicable, set: {electricity.generated_mwh: 0}}

  - id: acm0001/electricity-from-the-gas
    title:
      en: The electricity claimed is within what the best plant would make of the gas
      es: La electricidad declarada no supera la que daría el gas en la mejor central
    source: *equation1
    test: quantification
    stage: verification
    applies: computed.energy.generated_mwh > 0
    require: >-
      all(span.delivered_mwh <= span.most_burnt_t * constants.methane_net_mwh_per_t * constants.usual_efficiency.possible
          for span in computed.generation)
    message:
      en: >-
        {computed.strongest_generation.delivered_mwh:0} MWh are claimed for {computed.strongest_generation.id}, but no plant
        makes that much of {computed.strongest_generation.most_burnt_t:1} t of methane.
      es: >-
        Se declaran {computed.strongest_generation.delivered_mwh:0} MWh en {computed.strongest_generation.id}, pero ninguna planta
        obtiene tanto de {computed.strongest_generation.most_burnt_t:1} t de metano.
    fix:
      en: Count only the net electricity made from the gas in this period, and declare any gas from elsewhere.
      es: Cuente solo la electricidad neta producida con el biogás en este periodo y declare cualquier gas de otro origen.
    examples:
      - {expect: pass, set: {computed.energy.generated_mwh: 0.5, computed.generation: [{most_burnt_t: 100, delivered_mwh: 834}]}}
      - {expect: fail, set: {computed.generation: [{most_burnt_t: 100, delivered_mwh: 835}]}}
      - {expect: fail, set: {electricity.generated_mwh: 250}}
      - {expect: missing, unset: [electricity.generated_mwh]}
      - {expect: not_applicable, set: {electricity.generated_mwh: 0}}

  - id: acm0001/supplemental-gas-counted
    title:
      en: Supplemental natural gas is counted among the fuels
      es: El gas natural suplementario se cuenta entre los combustibles
    source: {section: {en: "B.6.1, equation 8", es: "B.6.1, ecuación 8"}}
    test: quantification
    stage: verification
    for_each: computed.gas_meters
    as: meter
    applies: has(meter.peak_supplemental_flow) and meter.peak_supplemental_flow > 0
    require: figures.PE_FC > 0
    message:
      en: The log shows supplemental gas, but no emissions from fuels are counted.
      es: El registro muestra gas suplementario, pero no se cuentan emisiones por combustibles.
    fix:
      en: Add the natural gas to fuels. It is not taken from the log.
      es: Añada el gas natural a fuels. No se toma del registro.
    setup: {set: {computed.gas_meters.0.peak_supplemental_flow: 0.5}}
    examples:
      - {expect: pass, set: {figures.PE_FC: 0.5}}
      - {expect: fail, set: {fuels: []}}
      - {expect: missing, unset: [fuels]}
      - {expect: not_applicable, set: {computed.gas_meters.0.peak_supplemental_flow: 0}}
