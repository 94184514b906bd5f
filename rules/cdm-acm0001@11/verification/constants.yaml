# The flaring tool's values, and those of the monitoring methodology.
format: 1
constants:
  flare_hot_above_c:
    value: 500
    unit: °C
    title:
      en: Exhaust temperature above which an enclosed flare operates
      es: Temperatura de escape por encima de la cual opera una antorcha cerrada
    source: &step6 {document: flaring-tool, section: {en: Step 6, es: Paso 6}}
  flare_operating_minutes:
    value: 40
    symbol: t_min
    unit: min
    title:
      en: Minutes of operation that decide an hour
      es: Minutos de operación que deciden una hora
    source: *step6
  open_flare_efficiency:
    value: 0.5
    symbol: η_open
    title: {en: Default efficiency of an open flare, es: Eficiencia predeterminada de una antorcha abierta}
    source: *step6
  flare_efficiency_within_specification:
    value: 0.9
    symbol: η_within
    title:
      en: Default efficiency of an enclosed flare within its specification
      es: Eficiencia predeterminada de una antorcha cerrada dentro de su especificación
    source: *step6
  flare_efficiency_outside_specification:
    value: 0.5
    symbol: η_outside
    title:
      en: Default efficiency of an enclosed flare outside its specification
      es: Eficiencia predeterminada de una antorcha cerrada fuera de su especificación
    source: *step6

  flare_methane_density_kg_per_m3:
    value: 0.716
    symbol: ρ_CH4
    unit: kg/m3
    title:
      en: Density of methane in the flaring tool
      es: Densidad del metano en la herramienta de quema en antorcha
    source: {document: flaring-tool, section: {en: Table 1, es: Tabla 1}}
  flare_overheats_above_c:
    value: 700
    unit: °C
    title:
      en: Exhaust temperature above which the tool suspects poor operation
      es: Temperatura de escape por encima de la cual la herramienta sospecha mala operación
    source: &thermocouple {document: flaring-tool, section: {en: "Section III, T_flare", es: "Sección III, T_flare"}}
  thermocouple_interval_months:
    value: 12
    title:
      en: Months within which a thermocouple is calibrated or replaced
      es: Meses en que debe calibrarse o reemplazarse un termopar
    source: *thermocouple
  gas_moist_above_c:
    value: 60
    unit: °C
    title:
      en: Gas temperature above which its moisture matters
      es: Temperatura del gas por encima de la cual importa su humedad
    source: {document: flaring-tool, section: {en: Step 5, es: Paso 5}}
  longest_recording_interval_minutes:
    value: 60
    unit: min
    title: {en: Longest time between readings, es: Tiempo máximo entre lecturas}
    source: {section: B.7.1}

  # A flare with a meter of its own is judged by the tool's clock hours, and not interval by interval.
  plant_policy:
    value:
      enclosed_flare:
        signs: [flare_temperature]
        hot_above_c: $flare_hot_above_c
        only_shared: true
      open_flare: {signs: [flame], only_shared: true}
      burner: {signs: [running, power, hours_run, flame]}
      delivery: {signs: [running]}
      whole_hours: true
      methane_lasts_minutes: $longest_recording_interval_minutes
      renewed_by: [calibration, replacement]
      corrected: [flow, methane, gas_pressure, gas_temperature, flare_temperature, exhaust_oxygen, exhaust_methane]
      drift_tolerance_percent: 5
      own_tolerance: true
      late_calibration: corrected
      header_excess: deducted
    title: {en: How the plant is judged, es: Cómo se evalúa la planta}
    source: {section: B.7.1}
