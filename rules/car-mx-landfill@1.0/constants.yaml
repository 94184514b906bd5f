format: 1
constants:
  qualifying_devices:
    value:
      [open_flare, enclosed_flare, lean_burn_engine, rich_burn_engine, large_gas_turbine,
       microturbine, fuel_cell, boiler, furnace, pipeline, dedicated_pipeline, tanker_truck,
       vehicle_fuel]
    title: {en: Devices and uses that qualify, es: Dispositivos y usos que cumplen con el protocolo}
    source: {section: "2.1"}
  earliest_start:
    value: 2008-08-15
    title: {en: Earliest start date, es: Primera fecha de inicio admitida}
    source: {section: "3.2"}
  grace_ends:
    value: 2010-06-30
    title: {en: Last day to list a pre-existing project, es: Último día para inscribir un proyecto preexistente}
    source: {section: "3.2"}
  listing_months:
    value: 6
    title: {en: Months from start to submittal, es: Meses entre el inicio y la presentación}
    source: {section: "3.2"}
  excused_breaches:
    value: [administrative, act_of_nature]
    title: {en: Breaches that void no credit, es: Incumplimientos que no anulan créditos}
    source: {section: "3.3.2.2"}
  attestation_months:
    value: 12
    title: {en: Months between attestations of compliance, es: Meses entre ratificaciones de cumplimiento}
    source: {section: "3.3.2"}

  gwp:
    symbol: GWP
    value: 21
    unit: tCO2e/tCH4
    title: {en: Global warming potential of methane, es: Potencial de calentamiento global del metano}
    source: &equation-1 {section: {en: Equation 5.1, es: Ecuación 5.1}}
  oxidation:
    symbol: OX
    value: {soil: 0.10, synthetic: 0}
    title: {en: Methane that the cover would oxidise, es: Metano que oxidaría la cubierta}
    source: *equation-1
  nom_083_discount:
    symbol: NOM_discount
    value: 0.07
    title: {en: Discount for what NOM-083 requires, es: Descuento por lo que exige la NOM-083}
    source: *equation-1
  listed_discounts:
    value: [0, 0.05, 0.10, 0.15, 0.20, 0.25]
    title: {en: Values that DF may take, es: Valores que puede tomar DF}
    source: *equation-1
  sampling_discount:
    symbol: DF
    value: {continuous: 0, daily: 0.10, weekly: 0.10, monthly: 0.20}
    title: {en: Discount for how often methane is measured, es: Descuento según la frecuencia con que se mide el metano}
    source: {section: "6"}
  negative_year_earns_zero:
    value: true
    title: {en: A year of negative reductions earns zero, es: Un año con reducciones negativas obtiene cero}
    source: {section: {en: Box 1, es: Cuadro 1}}
  methane_density:
    symbol: D_CH4
    value: 0.717
    unit: kg/Nm3
    title: {en: Density of methane at 0 °C and 1 atm, es: Densidad del metano a 0 °C y 1 atm}
    source: &equation-2 {section: {en: Equation 5.2, es: Ecuación 5.2}}
  default_efficiency:
    symbol: DE
    value:
      enclosed_flare: 0.995
      open_flare: 0.960
      lean_burn_engine: 0.936
      rich_burn_engine: 0.995
      large_gas_turbine: 0.995
      microturbine: 0.995
      boiler: 0.98
      pipeline: 0.98
      vehicle_fuel: 0.95
    title: {en: Default destruction efficiency, es: Eficiencia de destrucción por defecto}
    source: *equation-2
  source_test_months:
    value: 12
    title: {en: Months between source tests, es: Meses entre pruebas en la fuente}
    source: &table {section: {en: Table 6.1, es: Tabla 6.1}}

  flow_step_minutes:
    value: 15
    unit: min
    title: {en: Longest time between readings of a flow rate, es: Tiempo máximo entre lecturas de flujo instantáneo}
    source: {section: "6"}
  total_step_minutes:
    value: 1440
    unit: min
    title: {en: Longest time between readings of accumulated gas, es: Tiempo máximo entre lecturas de biogás acumulado}
    source: {section: "6"}
  operation_step_minutes:
    value: 60
    unit: min
    title: {en: Longest time between records of operation, es: Tiempo máximo entre registros de operación}
    source: *table
  default_operating_c:
    value: 500
    unit: °C
    title:
      en: Dictamen's lowest operating temperature of a flare without a specification
      es: Temperatura mínima de operación que Dictamen asigna a un quemador sin especificación
    source: {section: "6"}
  sample_spacing_hours:
    value: 6
    unit: h
    title:
      en: Spacing from which Dictamen takes a log's methane readings for samples
      es: Separación desde la que Dictamen toma por muestras las lecturas de metano de un registro
    source: {section: "6"}
  weekly_spacing_days:
    value: 10
    title:
      en: Longest median spacing, in days, that Dictamen takes for weekly sampling
      es: Mayor separación mediana, en días, que Dictamen considera muestreo semanal
    source: {section: "6"}
  monthly_sampling_ends:
    value: 2010-01-01
    title: {en: First day on which monthly samples no longer do, es: Primer día en que ya no bastan las muestras mensuales}
    source: {section: "6"}
  field_check_months:
    value: 3
    title: {en: Months between field checks, es: Meses entre comprobaciones en campo}
    source: {section: "6"}
  calibration_months:
    value: 12
    title: {en: Months between calibrations, es: Meses entre calibraciones}
    source: {section: "6"}
  drift_tolerance_percent:
    value: 5
    unit: "%"
    title: {en: Error allowed in a check, es: Margen de error permitido en una comprobación}
    source: &annex {section: {en: Annex C, es: Anexo C}}
  substitution_bands:
    value:
      - {under_hours: 6, window_hours: 4}
      - {up_to_hours: 24, window_hours: 24, confidence: 0.90}
      - {up_to_hours: 168, window_hours: 72, confidence: 0.95}
    title: {en: How a gap of each length is filled, es: Cómo se sustituye un vacío según su duración}
    source: *annex
  normal_operation_tolerance:
    value: 0.2
    title:
      en: Departure that Dictamen still takes for normal operation
      es: Desviación que Dictamen aún considera operación normal
    source: *annex
  plant_policy:
    value:
      enclosed_flare: &flare {signs: [flare_temperature, flame, running, power, hours_run]}
      open_flare: *flare
      burner: &other {signs: [running, flame, power, hours_run], otherwise: [flare_temperature]}
      delivery: *other
      operating_c: $default_operating_c
      reading_before: true
      bands: $substitution_bands
      normal_operation_tolerance: $normal_operation_tolerance
      sampling:
        apart_hours: $sample_spacing_hours
        weekly_spacing_days: $weekly_spacing_days
        monthly_ends: $monthly_sampling_ends
      drift_tolerance_percent: $drift_tolerance_percent
    title: {en: How the plant's readings are judged, es: Cómo se juzgan las lecturas de la planta}
    source: {section: {en: 6 and Annex C, es: 6 y anexo C}}

  reporting_months:
    value: 12
    title: {en: Months in the longest reporting period, es: Meses del periodo de reporte más largo}
    source: {section: "7.3"}
  crediting_years:
    value: 10
    title: {en: Years of the crediting period, es: Años del periodo de crédito}
    source: {section: "7.4"}
  years_from_creation:
    value: 10
    title: {en: Years to keep a record from its creation, es: Años de conservación desde la generación}
    source: {section: "7.2"}
  years_from_verification:
    value: 7
    title: {en: Years to keep a record from the last verification, es: Años de conservación desde la última verificación}
    source: {section: "7.2"}
  permit_years:
    value: 3
    title: {en: Years of permits before the start, es: Años de permisos anteriores al inicio}
    source: {section: "7.2"}
