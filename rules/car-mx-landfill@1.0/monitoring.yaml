# Section 6: the plan, and what is measured how often.
format: 1
rules:
  - id: car-landfill/plan-data-frequency
    title: {en: The monitoring plan says how often data are taken, es: El plan de monitoreo indica con qué frecuencia se obtienen los datos}
    source: &monitoring {section: "6"}
    test: monitoring-plan
    statement: plan_data_frequency
  - id: car-landfill/plan-record-keeping
    title: {en: The monitoring plan says how records are kept, es: El plan de monitoreo indica cómo se conservan los registros}
    source: *monitoring
    test: monitoring-plan
    statement: plan_record_keeping
  - id: car-landfill/plan-calibration
    title: {en: The monitoring plan says how often instruments are calibrated, es: El plan de monitoreo indica con qué frecuencia se calibran los instrumentos}
    source: *monitoring
    test: monitoring-plan
    statement: plan_calibration
  - id: car-landfill/plan-roles
    title: {en: The monitoring plan gives the role responsible for each task, es: El plan de monitoreo asigna un responsable a cada actividad}
    source: *monitoring
    test: monitoring-plan
    statement: plan_roles
  - id: car-landfill/plan-quality
    title:
      en: The monitoring plan provides for quality assurance and control of data and calibration
      es: El plan de monitoreo prevé el aseguramiento y control de calidad de los datos y la calibración
    source: *monitoring
    test: monitoring-plan
    statement: plan_quality_control
  - id: car-landfill/plan-regulatory-test
    title:
      en: The monitoring plan has a way to repeat the regulatory test each year
      es: El plan de monitoreo prevé cómo repetir cada año la prueba reglamentaria
    source: *monitoring
    test: monitoring-plan
    statement: plan_regulatory_test

  - id: car-landfill/run-as-recommended
    title:
      en: Each component, and each instrument, is run and maintained as its maker recommends
      es: Cada componente y cada instrumento se opera y mantiene como recomienda su fabricante
    source: *monitoring
    test: measurement
    stage: verification
    statement: run_as_recommended

  - id: car-landfill/flow-frequency
    title:
      en: Flow is recorded every 15 minutes, or accumulated and recorded daily
      es: El flujo se registra cada 15 minutos, o se acumula y registra a diario
    source: *monitoring
    test: measurement
    stage: verification
    for_each: computed.metered_devices
    as: device
    require: >-
      device.step_minutes
      <= (constants.total_step_minutes if device.totalised else constants.flow_step_minutes)
    message:
      en: The flow is recorded only every {device.step_minutes} minutes.
      es: El flujo solo se registra cada {device.step_minutes} minutos.
    fix:
      en: Export the logger's own readings or its totaliser, not averages over longer intervals.
      es: Exporte las lecturas originales del registrador o su totalizador, no promedios de intervalos mayores.
    examples:
      - {expect: pass, set: {computed.metered_devices: [{step_minutes: 15, totalised: false}]}}
      - {expect: fail, set: {computed.metered_devices: [{step_minutes: 16, totalised: false}]}}
      - {expect: pass, set: {computed.metered_devices: [{step_minutes: 1440, totalised: true}]}}
      - {expect: fail, set: {computed.metered_devices: [{step_minutes: 1441, totalised: true}]}}
      - {expect: missing, unset: [devices.0.log]}

  - id: car-landfill/methane-frequency
    title:
      en: Methane is measured continuously or weekly, or monthly before 2010
      es: El metano se mide de forma continua o semanal, o mensual antes de 2010
    source: *monitoring
    test: measurement
    stage: verification
    for_each: computed.project_devices
    as: device
    require: device.methane_method != 'monthly' or period.end < constants.monthly_sampling_ends
    message:
      en: Methane is sampled less often than weekly. From 2010 a week without a sample earns nothing.
      es: El metano se muestrea menos de una vez por semana. Desde 2010 no se acredita la semana sin muestra.
    fix:
      en: Map the analyser's column, or give every portable sample under methane_samples.
      es: Asigne la columna del analizador, o aporte todas las muestras portátiles en methane_samples.
    examples:
      - {expect: pass}
      - {expect: pass, set: {period: {end: 2009-12-31}, computed.project_devices: &monthly [{methane_method: monthly}]}}
      - {expect: fail, set: {period: {end: 2010-01-01}, computed.project_devices: *monthly}}
      - {expect: missing, unset: [total_meter.log.columns.methane]}

  - id: car-landfill/operation-hourly
    title: {en: The device's operation is recorded every hour, es: La operación del dispositivo se registra cada hora}
    source: &table {section: {en: Table 6.1, es: Tabla 6.1}}
    test: measurement
    stage: verification
    basis: computed
    for_each: computed.project_devices
    as: device
    require: >-
      device.operation_logged
      and (device.step_minutes <= constants.operation_step_minutes or affirmed('hourly_operation_records'))
    message:
      en: Operation is recorded every {device.step_minutes} minutes, and no hourly records stand behind it.
      es: La operación se registra cada {device.step_minutes} minutos, sin registros horarios que la respalden.
    fix:
      en: >-
        Map flare_temperature for an enclosed flare, that or flame for an open one, and running, power or
        hours_run for any other device. If rows are further apart than an hour, affirm hourly_operation_records: hourly
        records show the device at work throughout each row marked so.
      es: >-
        Asigne flare_temperature a un quemador cerrado, esa columna o flame a uno abierto, y running, power u
        hours_run a los demás dispositivos. Si las filas distan más de una hora, afirme hourly_operation_records: hay
        registros horarios de que el dispositivo operó durante toda fila marcada así.
    setup: {set: {statements.hourly_operation_records: {answer: "no"}}}
    examples:
      - {expect: pass, set: {computed.project_devices.0.step_minutes: 60}}
      - {expect: fail, set: {computed.project_devices.0.step_minutes: 61}}
      - expect: pass
        set:
          computed.project_devices.0.step_minutes: 1440
          statements.hourly_operation_records: {answer: "yes", evidence: plan}
      - {expect: missing, unset: [devices.0.log.columns.flare_temperature]}

  - id: car-landfill/low-operating-temperature
    title:
      en: An operating temperature below 500 °C is the one that the flare's maker specifies
      es: Una temperatura de operación menor de 500 °C es la que especifica el fabricante del quemador
    source: *monitoring
    test: measurement
    stage: verification
    applies: any(device.operating_c < constants.default_operating_c for device in computed.metered_devices)
    statement: low_temperature_specified
    setup: {set: {devices.0.specification.temperature_c: [499.9, 1100]}}
    examples:
      - {expect: not_applicable, set: {devices.0.specification.temperature_c: [500, 1100]}}

  - id: car-landfill/same-basis
    title:
      en: The basis of flow and methane is stated, so that both are taken on the same one
      es: Se indica la base del flujo y del metano, para tomar ambos sobre la misma
    source: *table
    test: measurement
    stage: verification
    for_each: computed.project_devices
    as: device
    require: given(device.bases)
    fix:
      en: State each instrument's basis. A wet flow is then brought to the basis of a dry methane fraction.
      es: Indique la base de cada instrumento. Un flujo húmedo se lleva entonces a la base de una fracción seca.
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: pass, set: {instruments.0.basis: dry}}
      - {expect: missing, unset: [instruments.0.basis]}

  - id: car-landfill/gaps-unforeseen
    title:
      en: The gaps that were filled were limited, not chronic, and unforeseen
      es: Los vacíos sustituidos fueron limitados, no crónicos e imprevistos
    source: {section: {en: Annex C, es: Anexo C}}
    test: measurement
    stage: verification
    applies: computed.substituted_gaps > 0
    statement: gaps_unforeseen
    setup: {set: {computed.substituted_gaps: 1}}
    examples:
      - {expect: not_applicable, set: {computed.substituted_gaps: 0}}

  - id: car-landfill/energy-records
    title:
      en: Electricity and fuels come from monthly meter or purchase records
      es: La electricidad y los combustibles provienen de mediciones o compras mensuales
    source: *table
    test: measurement
    stage: verification
    statement: monthly_energy_records
