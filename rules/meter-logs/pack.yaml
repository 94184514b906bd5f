# What every protocol with meter logs checks before it trusts them. The thresholds are ours.
format: 1
documents:
  dictamen-logs:
    en: Dictamen's own checks of meter logs
    es: Comprobaciones propias de Dictamen sobre los registros de medición

tests:
  - {id: meter-data, title: {en: Meter data, es: Datos de medición}}

constants:
  lowest_plausible_methane:
    value: 0.01
    title:
      en: Methane share below which a percentage is taken for a fraction
      es: Proporción de metano bajo la cual un porcentaje se toma por fracción
    source: &units {section: {en: Units, es: Unidades}}
  lowest_plausible_pressure_kpa:
    value: 50
    unit: kPa
    title:
      en: Pressure below which an absolute reading is taken for gauge
      es: Presión bajo la cual una lectura absoluta se toma por manométrica
    source: *units
  capacity_allowance:
    value: 0.05
    title:
      en: Dictamen's allowance for meter error above a device's capacity
      es: Margen de Dictamen por error del medidor sobre la capacidad del dispositivo
    source: *units
  most_incomplete_share:
    value: 0.1
    title:
      en: Share of the period without readings that Dictamen points out
      es: Proporción del periodo sin lecturas que Dictamen señala
    source: {section: {en: Rows, es: Filas}}
  frozen_sensor:
    value: {hours: 24, rows: 12}
    title:
      en: Shortest unchanged stretch that Dictamen points out
      es: Tramo sin variación más corto que Dictamen señala
    source: &patterns {section: {en: Patterns, es: Patrones}}
  copied_stretch:
    value: {hours: 6, rows: 24}
    title:
      en: Shortest repeated stretch that Dictamen points out
      es: Tramo repetido más corto que Dictamen señala
    source: *patterns

symbols:
  logs: {title: {en: Meter logs, es: Registros de medición}}
  readable: {title: {en: The log can be read, es: El registro se puede leer}}
  rows: {title: {en: Rows in the period, es: Filas en el periodo}}
  outside_rows: {title: {en: Rows outside the period, es: Filas fuera del periodo}}
  unit_mistakes: {title: {en: Columns in a doubtful unit, es: Columnas con unidad dudosa}}
  suspect_units: {title: {en: Doubtful units, es: Unidades dudosas}}
  peak_flow: {title: {en: Highest flow logged, es: Flujo máximo registrado}, unit: Nm3/h}
  capacity: {title: {en: Capacity of the device, es: Capacidad del dispositivo}, unit: Nm3/h}
  conflicting_rows: {title: {en: Rows that contradict another, es: Filas que contradicen a otra}}
  impossible_readings: {title: {en: Impossible readings, es: Lecturas imposibles}}
  nonexistent_rows: {title: {en: Rows at a time that the clock skipped, es: Filas con una hora que el reloj saltó}}
  incomplete_share: {title: {en: Share of the period without readings, es: Proporción del periodo sin lecturas}}
  twin_devices: {title: {en: Devices with the same readings, es: Dispositivos con las mismas lecturas}}
  frozen_stretches: {title: {en: Stretches without change, es: Tramos sin variación}}
  copied_stretches: {title: {en: Repeated stretches, es: Tramos repetidos}}
  checked_before_use: {title: {en: Checked by its first day of use, es: Comprobado a más tardar el primer día de uso}}
  unchecked_since: {title: {en: Start of the longest wait for a check, es: Inicio del mayor lapso sin comprobación}}
  unchecked_until: {title: {en: End of the longest wait for a check, es: Fin del mayor lapso sin comprobación}}

texts:
  unit_fraction_as_percent: {en: a fraction is declared as a percentage, es: una fracción se declara como porcentaje}
  unit_percent_as_fraction: {en: a percentage is declared as a fraction, es: un porcentaje se declara como fracción}
  unit_gauge_as_absolute: {en: a gauge pressure is declared as absolute, es: una presión manométrica se declara como absoluta}
  unit_absolute_as_gauge: {en: an absolute pressure is declared as gauge, es: una presión absoluta se declara como manométrica}
  spans: {en: Excluded and adjusted spans, es: Lapsos excluidos y ajustados}
  span_device: {en: Device, es: Dispositivo}
  span_start: {en: From, es: Desde}
  span_end: {en: To, es: Hasta}
  span_cause: {en: Cause, es: Causa}
  span_method: {en: Method, es: Método}
  span_tonnes: {en: Effect, es: Efecto}
  span_file: {en: File, es: Archivo}
  span_rows: {en: Rows, es: Filas}
  timeline: {en: "Flow and methane: {device}", es: "Flujo y metano: {device}"}
  timeline_flow: {en: Gas flow, es: Flujo de biogás}
  timeline_methane: {en: Methane, es: Metano}
  timeline_means:
    en: Each point is the mean of several rows, as logged. The figures use every row.
    es: Cada punto promedia varias filas, tal como se registraron. Los cálculos usan todas las filas.
  waterfall: {en: From metered methane to creditable tonnes, es: Del metano medido a las toneladas acreditables}
  waterfall_metered: {en: Metered methane, es: Metano medido}
  waterfall_reductions: {en: Emission reductions, es: Reducciones de emisiones}
  waterfall_negative_years: {en: Negative reductions count as zero, es: Las reducciones negativas cuentan como cero}
  waterfall_rounding: {en: Rounding down to whole tonnes, es: Redondeo a toneladas enteras}
  waterfall_creditable: {en: Creditable tonnes, es: Toneladas acreditables}
