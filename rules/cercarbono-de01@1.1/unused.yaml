# The fields that this protocol passes over, and why.
format: 1
unused:
  - fields: [electricity.transmission_loss]
    reason:
      en: The methodology adds no losses to the electricity.
      es: La metodología no añade pérdidas a la electricidad.

  - fields: [fuels.*.density_kg_per_l]
    reason:
      en: The factor is taken for the unit of the quantity, with no conversion.
      es: El factor se toma por unidad de la cantidad, sin conversión.

  - fields: [waste_samples, trucks.unloaded_t, trucks.unloaded_t_by_year]
    stage: validation
    reason:
      en: What was measured in a period is read at verification.
      es: Lo medido en un periodo se lee en la verificación.

  - fields: [trucks.project_loss, ex_ante.flare_efficiency, ex_ante.flare_shares, ex_ante.years.*.consumed_mwh]
    stage: verification
    reason:
      en: At verification the measured value takes its place.
      es: En la verificación lo sustituye el valor medido.

  - fields: [heat]
    when: "not any(device.use == 'heat' for device in computed.equipment)"
    reason:
      en: No listed device makes heat.
      es: Ningún dispositivo de la lista produce calor.

  - fields: [gas_grid]
    when: "not any(device.use == 'gas_grid' for device in computed.equipment)"
    reason:
      en: No listed device feeds the gas grid.
      es: Ningún dispositivo de la lista alimenta la red de gas.

  - fields: [pipeline]
    when: "not any(device.use == 'pipeline' for device in computed.equipment)"
    reason:
      en: No listed device feeds a dedicated pipeline.
      es: Ningún dispositivo de la lista alimenta una tubería dedicada.

  - fields: [trucks]
    when: "not any(device.use == 'trucks' for device in computed.equipment)"
    reason:
      en: No listed device loads trucks.
      es: Ningún dispositivo de la lista carga carrotanques.

  - fields: [methane_ncv_mj_per_t]
    when: "len(computed.supplies) == 0"
    reason:
      en: The gas displaces no fuel.
      es: El biogás no desplaza ningún combustible.

  - fields: [electricity.off_grid]
    when: "electricity.displaces in ['grid', 'future_grid']"
    reason:
      en: The electricity displaces the grid's.
      es: La electricidad desplaza la de la red.

  - fields: [electricity.grid_tco2_per_mwh, electricity.grid_factors_by_year]
    when: "electricity.displaces in ['off_grid', 'future_off_grid']"
    reason:
      en: The electricity displaces that of an off-grid zone, which has its own factor.
      es: La electricidad desplaza la de una zona no interconectada, que tiene su propio factor.

  - fields:
      - log|logs.*.columns.running|power|hours_run
    stage: verification
    within: devices.*
    when: >-
      item.type in ['open_flare', 'enclosed_flare', 'passive_flare']
    reason:
      en: A flare is judged by its flame.
      es: Una antorcha se juzga por su llama.

  - fields:
      - specification
      - log|logs.*.columns.flare_temperature
    stage: verification
    within: devices.*
    when: >-
      item.type in ['open_flare', 'passive_flare']
    reason:
      en: Only an enclosed flare is held to its manufacturer's ranges and temperature.
      es: Solo a una antorcha cerrada se le exigen los rangos del fabricante y la temperatura.

  - fields:
      - specification
      - efficiency_method
    stage: verification
    within: devices.*
    when: >-
      item.type not in ['open_flare', 'enclosed_flare', 'passive_flare']
    reason:
      en: Only a flare has ranges to keep and an efficiency to set.
      es: Solo una antorcha tiene rangos que cumplir y una eficiencia que fijar.

  - fields:
      - log|logs.*.columns.running|flame|power|hours_run
    stage: verification
    within: devices.*
    when: >-
      item.type in ['pipeline', 'dedicated_pipeline', 'tanker_truck', 'vehicle_fuel']
    reason:
      en: Gas that leaves the site counts as metered.
      es: El biogás que sale del sitio cuenta según se mide.

  - fields:
      - devices|lines|total_meter.*.log|logs.*.methane_samples
    stage: verification
    reason:
      en: The methodology asks for a continuous analyser. Days without its readings earn nothing.
      es: La metodología exige un analizador continuo. Los días sin sus lecturas no acreditan.
