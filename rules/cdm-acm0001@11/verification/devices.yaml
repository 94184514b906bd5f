# What each device must declare and log.
format: 1
rules:
  - id: acm0001/devices-listed
    title: {en: The devices that received gas are listed, es: Se enumeran los dispositivos que recibieron gas}
    source: {section: {en: "B.6.1, equation 3", es: "B.6.1, ecuación 3"}}
    test: monitoring
    stage: verification
    require: len(devices) > 0
    fault:
      en: No device is listed.
      es: No se enumera ningún dispositivo.
    fix:
      en: List every flare, engine, boiler and pipeline under devices, and under lines any that share a meter.
      es: Enumere en devices cada antorcha, motor, caldera y gasoducto, y en lines los que compartan medidor.
    setup: {unset: [instruments, lines, exclusions]}
    examples:
      - {expect: pass, set: {devices: [{id: flare}]}}
      - {expect: fail, set: {devices: []}}
      - {expect: missing, unset: [devices]}

  - id: acm0001/device-type
    title:
      en: The gas is flared, burnt for energy or fed to the gas network
      es: El gas se quema en antorcha, genera energía o se inyecta a la red de gas
    source: {section: {en: "B.6.1, equation 3", es: "B.6.1, ecuación 3"}}
    test: eligibility
    stage: verification
    for_each: devices
    as: device
    require: device.type not in ['dedicated_pipeline', 'tanker_truck', 'vehicle_fuel']
    message:
      en: "Equation 3 has no term for this use of the gas: {device.type}."
      es: "La ecuación 3 no tiene un término para este uso del gas: {device.type}."
    fix:
      en: Give the device's type. For gas piped to a user, list the engine or boiler that burns it.
      es: Indique el tipo. Si el gas se envía a un usuario, enumere el motor o la caldera que lo quema.
    examples:
      - {expect: pass}
      - {expect: pass, set: {devices.1.type: pipeline}}
      - {expect: fail, set: {devices.1.type: tanker_truck}}
      - {expect: missing, unset: [devices.0.type]}

  - id: acm0001/flare-method
    title:
      en: The flare's efficiency is set in a way that the tool allows
      es: La eficiencia de la antorcha se fija como lo permite la herramienta
    source: &procedure {document: flaring-tool, section: {en: Section II, es: Sección II}}
    test: monitoring
    stage: verification
    for_each: devices
    as: device
    leave_out: computed.standby_devices
    applies: device.type in ['enclosed_flare', 'open_flare', 'passive_flare']
    require: >-
      given(device.efficiency_method) if device.type == 'enclosed_flare'
      else not has(device.efficiency_method) or device.efficiency_method == 'default'
    message:
      en: The efficiency of an open flare cannot be measured, so its default value was used.
      es: La eficiencia de una antorcha abierta no se puede medir; se usó su valor predeterminado.
    fix:
      en: Set efficiency_method as in the design document. Only an enclosed flare may be measured.
      es: Indique efficiency_method según el documento de diseño. Solo se mide una antorcha cerrada.
    examples:
      - {expect: pass}
      - {expect: pass, set: {devices.0.efficiency_method: measured}}
      - {expect: pass, set: {devices.0.type: open_flare}}
      - {expect: fail, set: {devices.0.type: open_flare, devices.0.efficiency_method: measured}}
      - {expect: missing, unset: [devices.0.efficiency_method]}
      - {expect: not_applicable, set: {devices.0.type: boiler, devices.3.type: boiler}}

  - id: acm0001/flare-specification
    title:
      en: The manufacturer's ranges of temperature and flow are given
      es: Se indican los rangos de temperatura y flujo del fabricante
    source: *procedure
    test: monitoring
    stage: verification
    for_each: devices
    as: device
    leave_out: computed.standby_devices
    applies: device.type == 'enclosed_flare' and device.efficiency_method == 'default'
    require: given(device.specification.temperature_c) and given(device.specification.flow_nm3_per_h)
    fix:
      en: Give both ranges from the flare's data sheet. Without them no hour earns more than 50 %.
      es: Indique ambos rangos de la ficha técnica. Sin ellos ninguna hora acredita más del 50 %.
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: missing, unset: [devices.0.specification.temperature_c]}
      - {expect: missing, unset: [devices.0.specification.flow_nm3_per_h]}
      - {expect: not_applicable, set: {devices.0.efficiency_method: measured}}

  - id: acm0001/gas-logged
    title:
      en: Flow and methane are logged for each device and for all the gas captured
      es: Se registran el flujo y el metano de cada dispositivo y de todo el gas captado
    source: &parameters {section: B.7.1}
    test: monitoring
    stage: verification
    for_each: computed.gas_meters
    as: meter
    require: meter.gas_logged
    fix:
      en: Give its flow, and its own methane or the header's. Portable samples do not replace the analyser.
      es: Aporte su flujo, y su metano o el del cabezal. Las muestras portátiles no suplen al analizador.
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: missing, unset: [total_meter.log]}
      - {expect: missing, unset: [total_meter.log.columns.methane]}

  - id: acm0001/operation-logged
    title: {en: The device's operation is logged, es: Se registra la operación del dispositivo}
    source: *parameters
    test: monitoring
    stage: verification
    for_each: computed.gas_meters
    as: meter
    applies: meter.is_device
    require: meter.operation_logged
    fix:
      en: >-
        Map flare_temperature for an enclosed flare, with exhaust_oxygen and exhaust_methane if it is
        measured; flame for an open flare; running, power or hours_run for any other device. Until
        then it earns nothing.
      es: >-
        Asigne flare_temperature a una antorcha cerrada, con exhaust_oxygen y exhaust_methane si se
        mide; flame a una abierta; running, power o hours_run a cualquier otro dispositivo.
        Mientras tanto no acredita.
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: missing, unset: [devices.0.log.columns.flare_temperature]}
      - {expect: missing, unset: [devices.1.log.columns.power]}
      - {expect: missing, set: {devices.0.type: open_flare}}
      - {expect: missing, set: {devices.0.efficiency_method: measured}}

  - id: acm0001/recording-interval
    title: {en: Readings are recorded at least hourly, es: Las lecturas se registran al menos cada hora}
    source: *parameters
    test: monitoring
    stage: verification
    for_each: computed.gas_meters
    as: meter
    require: meter.recording_minutes <= constants.longest_recording_interval_minutes
    message:
      en: The log has a row every {meter.recording_minutes} minutes.
      es: El registro tiene una fila cada {meter.recording_minutes} minutos.
    fix:
      en: Export the logger's own readings, not daily or shift summaries.
      es: Exporte las lecturas propias del registrador, no resúmenes diarios o por turno.
    examples:
      - {expect: pass, set: {computed.gas_meters.0.recording_minutes: 60}}
      - {expect: fail, set: {computed.gas_meters.0.recording_minutes: 61}}
      - {expect: missing, unset: [devices.0.log]}

  - id: acm0001/flare-not-overheated
    title: {en: The flare's exhaust stayed at or below 700 °C, es: El escape de la antorcha no superó los 700 °C}
    source: {document: flaring-tool, section: {en: "Section III, T_flare", es: "Sección III, T_flare"}}
    test: monitoring
    stage: verification
    severity: advisory
    for_each: computed.gas_meters
    as: meter
    applies: meter.is_enclosed
    require: meter.peak_flare_c <= constants.flare_overheats_above_c
    message:
      en: >-
        The exhaust reached {meter.peak_flare_c:0} °C. The tool warns that this may mean a flare that
        is poorly operated or too small for its flow.
      es: >-
        El escape alcanzó {meter.peak_flare_c:0} °C. La herramienta advierte que puede indicar una
        antorcha mal operada o insuficiente para su flujo.
    fix:
      en: Show that the manufacturer intends such temperatures where the thermocouple sits.
      es: Demuestre que el fabricante prevé esas temperaturas en el punto donde está el termopar.
    examples:
      - {expect: pass, set: {computed.gas_meters.0.peak_flare_c: 700}}
      - {expect: fail, set: {computed.gas_meters.0.peak_flare_c: 701}}
      - {expect: missing, unset: [devices.0.log]}
      - {expect: not_applicable, set: {devices.0.type: open_flare}}

  - id: acm0001/exhaust-analyser-responds
    title: {en: The exhaust analyser detects methane, es: El analizador del escape detecta metano}
    source: {document: flaring-tool, section: {en: "Section III, fv_CH4,FG", es: "Sección III, fv_CH4,FG"}}
    test: monitoring
    stage: verification
    severity: advisory
    for_each: computed.gas_meters
    as: meter
    applies: meter.is_measured
    require: meter.peak_exhaust_methane > 0
    message:
      en: Every reading is zero, which credits 100 %. An analyser that is off would log the same.
      es: Todas las lecturas son cero, lo que acredita el 100 %. Un analizador apagado registraría lo mismo.
    fix:
      en: Show its checks against a standard gas, and export the readings without rounding.
      es: Presente sus comprobaciones con un gas patrón y exporte las lecturas sin redondear.
    setup: {set: {devices.0.efficiency_method: measured}}
    examples:
      - {expect: pass, set: {computed.gas_meters.0.peak_exhaust_methane: 0.5}}
      - {expect: fail, set: {computed.gas_meters.0.peak_exhaust_methane: 0}}
      - {expect: missing}
      - {expect: not_applicable, set: {devices.0.efficiency_method: default}}

  - id: acm0001/gas-not-moist
    title:
      en: The gas was too cool for its moisture to matter
      es: El gas no estuvo tan caliente como para que importe su humedad
    source: {document: flaring-tool, section: {en: Step 5, es: Paso 5}}
    test: monitoring
    stage: verification
    severity: advisory
    for_each: computed.gas_meters
    as: meter
    applies: has(meter.peak_gas_c) and meter.taken_as_dry
    require: meter.peak_gas_c < constants.gas_moist_above_c
    message:
      en: The gas reached {meter.peak_gas_c:1} °C. A wet flow times a dry fraction overstates its methane.
      es: El gas alcanzó {meter.peak_gas_c:1} °C. Un flujo húmedo por una fracción seca exagera su metano.
    fix:
      en: State the basis of the flow meter and the analyser, or give the meter's moisture_tests.
      es: Indique basis en el medidor de flujo y en el analizador, o las moisture_tests del medidor.
    never: [missing]
    examples:
      - {expect: pass, set: {computed.gas_meters.0.peak_gas_c: 59.9}}
      - {expect: fail, set: {computed.gas_meters.0.peak_gas_c: 60}}
      - {expect: not_applicable}
