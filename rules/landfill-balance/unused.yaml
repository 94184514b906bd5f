# The fields that every landfill protocol passes over, and why.
format: 1
unused:
  - fields:
      - devices.*.log
      - devices.*.logs
      - devices.*.totals
      - devices.*.totals_table
      - devices.*.in_service
      - lines
      - total_meter
      - exclusions
      - design_changes
    stage: validation
    reason:
      en: What the plant did is read at verification.
      es: Lo que hizo la planta se lee en la verificación.

  - fields:
      - instruments.*.checks
      - instruments.*.in_service
      - instruments.*.in_use
      - instruments.*.basis
      - instruments.*.moisture_tests
      - instruments.*.portable
      - instruments.*.permissible_error_percent
    stage: validation
    reason:
      en: How the instruments served and were checked is read at verification.
      es: El servicio y las comprobaciones de los instrumentos se leen en la verificación.

  - fields:
      - electricity.generated_mwh
      - electricity.generated_mwh_by_year
      - electricity.consumed_mwh
      - electricity.consumed_mwh_by_year
    stage: validation
    reason:
      en: These are the amounts of a monitored period. Those of an estimate go in its years.
      es: Son las cantidades de un periodo monitoreado. Las de una estimación van en sus años.

  - fields:
      - landfill.composition
      - landfill.climate
      - landfill.depth_m
      - landfill.high_water_table
      - landfill.mcf
      - landfill.docf
      - landfill.half_life_years
      - landfill.methane_fraction
    stage: verification
    when: "not computed.site_yield.has_waste_history"
    reason:
      en: Without landfill.waste_by_year_t there is no forecast to compare the meters with.
      es: Sin landfill.waste_by_year_t no hay proyección con la cual cotejar los medidores.

  - fields:
      - devices|pre_project_devices|lines|total_meter.*.log|logs.*.columns.nitrogen
    stage: verification
    reason:
      en: Nitrogen is taken to be the rest of the gas.
      es: Se toma como nitrógeno el resto del gas.

  - fields:
      - total_meter.log|logs.*.columns.running|flame|power|hours_run|flare_temperature
      - total_meter.log|logs.*.columns.exhaust_oxygen|exhaust_methane|carbon_dioxide|carbon_monoxide|oxygen|hydrogen
    stage: verification
    reason:
      en: The header gives only flow and methane. A device's readings go in its own log.
      es: El cabezal solo aporta flujo y metano. Las lecturas de un dispositivo van en su propio registro.

  - fields:
      - log|logs.*.columns.exhaust_oxygen|exhaust_methane|carbon_dioxide|carbon_monoxide|oxygen|hydrogen
    stage: verification
    within: devices.*
    when: >-
      item.type != 'enclosed_flare' or item.efficiency_method == 'default'
    reason:
      en: Only an enclosed flare whose efficiency is measured takes an analysis of its exhaust and gas.
      es: Solo una antorcha cerrada de eficiencia medida usa el análisis de su escape y su gas.

  - fields:
      - capacity_mw
    stage: verification
    within: devices.*
    when: >-
      item.type not in ['lean_burn_engine', 'rich_burn_engine', 'large_gas_turbine', 'microturbine', 'fuel_cell']
    reason:
      en: Only a generator has a rated output.
      es: Solo un generador tiene potencia nominal.

  - fields:
      - log.columns.gas_pressure
    stage: verification
    within: devices|lines.*
    when: >-
      item.log.columns.flow.unit not in ['m3/h', 'm3/min', 'm3/d', 'acfm', 'm3', 'acf']
      and not (has(instruments) and any(has(meter.basis) and meter.basis == 'dry' for meter in instruments))
    reason:
      en: The flow is at normal conditions already, and no reading is on a dry basis.
      es: El flujo ya está en condiciones normales y ninguna lectura es en base seca.

  - fields: [moisture_tests]
    stage: verification
    within: instruments.*
    when: item.measures != 'flow'
    reason:
      en: Moisture tests go with the flow meter whose gas they describe.
      es: Las pruebas de humedad van con el medidor de flujo cuyo gas describen.
